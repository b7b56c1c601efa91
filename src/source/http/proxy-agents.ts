/** Loaded only when a proxy applies. */
import type { ClientRequest } from 'node:http';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { keptIn } from '../../base/once.js';

/** Without a timeout, a proxy that never answers would keep the process alive. */
const OPTIONS = { keepAlive: true, timeout: 60_000 };

interface Agents {
  readonly http: HttpProxyAgent<string>;
  readonly https: HttpsProxyAgent<string>;
}

const known = new Map<string, Agents>();

/** Many proxies tunnel only to port 443, so plain HTTP is forwarded instead. */
export function agentsFor(proxy: string): Agents {
  return keptIn(known, proxy, () => ({
    http: markingHandshakes(new HttpProxyAgent(proxy, OPTIONS)),
    https: markingHandshakes(new HttpsProxyAgent(proxy, OPTIONS)).on('proxyConnect', failIfRefused),
  }));
}

/** The agent would pass the proxy's refusal on as if the server had sent it. */
function failIfRefused({ statusCode }: { statusCode: number }, request: ClientRequest): void {
  if (statusCode === 200) return;
  request.destroy(new Error(`the proxy refused the connection with HTTP status ${statusCode}`));
}

/**
 * The agents hand a socket over during its TLS handshake. Node 24 refuses one that has unread bytes,
 * as after a quick answer to that handshake, unless it is marked as still connecting.
 */
function markingHandshakes<Agent extends Agents[keyof Agents]>(agent: Agent): Agent {
  const connect = agent.connect.bind(agent);
  agent.connect = async (...[request, options]: Parameters<Agents['http']['connect']>) => {
    const socket = await connect(request, options);
    if (!('encrypted' in socket)) return socket;
    const unmark = (): unknown => Object.assign(socket, { connecting: false });
    // The socket goes to the request, or to the pool if that has ended meanwhile.
    request.once('socket', unmark);
    return Object.assign(socket.once('free', unmark), { connecting: true });
  };
  return agent;
}

/** Loaded only when a proxy applies. */
import { fetch, ProxyAgent } from 'undici';
import { keptIn } from '../../base/once.js';

const agents = new Map<string, ProxyAgent>();

export async function fetchThrough(uri: string, url: URL, init: object): Promise<Response> {
  // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
  const dispatcher = keptIn(agents, uri, () => new ProxyAgent({ uri, proxyTunnel: false }));
  // An agent works only with the `fetch` of its own version, whose types are not the global ones.
  return (await fetch(url, { ...init, dispatcher })) as unknown as Response;
}

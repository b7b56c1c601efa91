/** Loaded only when a proxy applies. */
import { fetch, ProxyAgent } from 'undici';

const agents = new Map<string, ProxyAgent>();

export async function fetchThrough(uri: string, url: URL, init: object): Promise<Response> {
  // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
  const dispatcher = agents.get(uri) ?? new ProxyAgent({ uri, proxyTunnel: false });
  agents.set(uri, dispatcher);
  // An agent works only with the `fetch` of its own version, whose types are not the global ones.
  return (await fetch(url, { ...init, dispatcher })) as unknown as Response;
}

/** Every request that we send from Node. Its own `fetch` takes longer to start than a dozen of these. */
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { addAbortSignal, pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import clients from 'follow-redirects';
import type { Answer, FetchOptions } from './download.js';

const DECODERS = new Map<string | undefined, () => Transform>([
  ['gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);
const DEFAULT_HEADERS = { 'user-agent': 'api-compat', 'accept-encoding': 'gzip' };

/** An error that has no listener would end the process. Whoever waits or reads is told of it too. */
const ignore = (): void => undefined;

/** A redirect to another origin ends the use of `authorization`. `proxy` serves the redirects too. */
export async function request(
  url: URL,
  { method, headers, body, redirect, signal }: FetchOptions,
  proxy: string | undefined,
): Promise<Answer> {
  const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
  const sent = clients[url.protocol === 'https:' ? 'https' : 'http'].request(url, {
    method,
    headers: { ...DEFAULT_HEADERS, ...length, ...headers },
    signal,
    agents: proxy ? (await import('./proxy-agents.js')).agentsFor(proxy) : undefined,
    followRedirects: redirect !== 'manual',
    // The library itself still trusts a subdomain.
    beforeRedirect(options: object) {
      const next = options as { href: string; headers: Record<string, string> };
      if (new URL(next.href).origin !== url.origin) delete next.headers.authorization;
    },
  });
  sent.on('error', ignore).end(body);
  const [response] = await once(sent, 'response', { signal });
  const stream = decoded(response).on('error', ignore);
  // Node takes a body of no stated length for complete, however its connection ends.
  if (signal) addAbortSignal(signal, stream);
  sent.on('error', (error) => response.complete || stream.destroy(error));
  return {
    url: response.responseUrl,
    status: response.statusCode,
    headers: new Map(Object.entries(response.headers).map(([name, value]) => [name, `${value}`])),
    body: Object.assign(stream, { cancel: () => stream.destroy() }),
  };
}

function decoded(response: IncomingMessage): Readable {
  const { statusCode, headers } = response;
  const isEmpty = statusCode === 204 || headers['content-length'] === '0';
  const decoder = isEmpty ? undefined : DECODERS.get(headers['content-encoding']?.toLowerCase());
  return decoder ? pipeline(response, decoder(), ignore) : response;
}

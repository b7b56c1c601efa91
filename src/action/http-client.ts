/**
 * As much of `fetch` as Octokit needs, on `node:http`. Node's own `fetch` compiles an HTTP parser
 * from WebAssembly on first use, which takes a sixth of a small run.
 */
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { MOST_REDIRECTS, REDIRECTS } from '../source/http/download.js';

export interface HttpRequest {
  readonly method: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string | undefined;
  readonly signal: AbortSignal;
}

export interface HttpResponse {
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  readonly headers: Iterable<[string, string]> & { get(name: string): string | null | undefined };
  /** Throws if it is cut off. */
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array> | null;
}

export async function sendRequest(address: string, first: HttpRequest): Promise<HttpResponse> {
  // After a long comparison, this lets Node close the connections that have been idle for too long.
  await setTimeout();
  let [url, request] = [new URL(address), first];
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const message = await exchange(url, request);
    const { statusCode: status = 0, headers } = message;
    if (!REDIRECTS.has(status) || headers.location === undefined) return responseOf(message, url);
    message.resume();
    const next = new URL(headers.location, url);
    request = redirected(request, status, next.origin === url.origin);
    url = next;
  }
  throw new Error(`the server redirects more than ${MOST_REDIRECTS} times`);
}

async function exchange(url: URL, { body, ...options }: HttpRequest): Promise<IncomingMessage> {
  const { request } = await (url.protocol === 'http:' ? import('node:http') : import('node:https'));
  const headers = { ...options.headers, 'accept-encoding': 'gzip' };
  const sent = request(url, { ...options, headers }).end(body);
  // Once the response has begun, its body reports any error.
  sent.on('error', () => undefined);
  const [message] = await once(sent, 'response');
  return message;
}

/** The rules of `fetch`: the token stays with its origin, and only 307 and 308 repeat a POST. */
function redirected(request: HttpRequest, status: number, isSameOrigin: boolean): HttpRequest {
  const { authorization: _, ...others } = request.headers;
  const headers = isSameOrigin ? request.headers : others;
  const becomesGet = status === 303 || (status < 303 && request.method === 'POST');
  return { ...request, headers, ...(becomesGet && { method: 'GET', body: undefined }) };
}

async function responseOf(message: IncomingMessage, url: URL): Promise<HttpResponse> {
  const headers = new Map(
    Object.entries(message.headers).map(([name, value]) => [name, String(value)]),
  );
  const body =
    headers.get('content-encoding') === 'gzip'
      ? pipeline(message, (await import('node:zlib')).createGunzip(), () => undefined)
      : message;
  const { statusCode: status = 0, statusMessage: statusText = '' } = message;
  return { url: url.href, status, statusText, headers, body };
}

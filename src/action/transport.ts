/** How the Action's requests reach GitHub, and how long they may take. */

import { arrayBuffer, text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { ignoreInputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { type Answer, type FetchOptions, rootCause } from '../source/http/download.js';
import { proxyFor } from '../source/http/proxy.js';
import { request } from '../source/http/request.js';
import { context } from './job-context.js';
import { withoutToken } from './token.js';

const SILENCE_MS = 60_000;
const REQUEST_MS = 120_000;
const DOWNLOAD_MS = 600_000;
/** Each request has its retries, and a run may make hundreds. This bounds their sum. */
const OUTAGE_MS = 120_000;
/** A server may close a connection that has been idle for longer. */
const IDLE_MS = 1000;

/** An answer did not come, or did not end, in time. */
export class StallError extends Error {}

/** Requests have stalled for so long that no more are sent. */
export class OutageError extends Error {}

/** When a request first stalled, unless one has been answered since. */
let stalledAt: number | undefined;
let lastSentAt = Date.now();

/** As much of a `Response` as Octokit reads. */
interface OctokitAnswer extends Omit<Answer, 'body'> {
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Like the runner itself, this uses no proxy for its own machine, and none that is not HTTP. */
function runnersProxyFor(url: URL): string | undefined {
  try {
    return /^(?:localhost$|127\.|\[::1\])/.test(url.hostname) ? undefined : proxyFor(url);
  } catch (error) {
    return ignoreInputError(error);
  }
}

/** Honours the runner's proxy settings. A redirect to another origin drops the token. */
export async function fetchStream(
  address: string,
  { method, headers, body }: FetchOptions,
  ms = DOWNLOAD_MS,
): Promise<OctokitAnswer> {
  const url = new URL(address);
  if (url.origin !== new URL(context.apiUrl).origin) {
    throw new Error(`refused to send the token to ${url.origin}`);
  }
  // After a long comparison, this lets Node close the connections that have been idle for too long.
  if (Date.now() - lastSentAt > IDLE_MS) await pause();
  lastSentAt = Date.now();
  const limit = new AbortController();
  const { signal } = limit;
  const endAfter = (delay: number, what: string): NodeJS.Timeout =>
    setTimeout(() => limit.abort(new StallError(`${what} ${delay / 1000} s`)), delay).unref();
  const total = endAfter(ms, "GitHub's answer was not complete after");
  const silence = endAfter(SILENCE_MS, 'GitHub sent nothing for');
  const fail = (error: unknown): never => explained(signal.reason ?? error);
  const options = { method, headers, body: body && withoutToken(body), signal };
  const answer = await request(url, options, runnersProxyFor(url)).catch(fail);

  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of answer.body ?? []) {
        silence.refresh();
        yield chunk;
      }
    } catch (error) {
      fail(error);
    } finally {
      for (const timer of [total, silence]) clearTimeout(timer);
    }
  }
  return withBody(answer, chunks());
}

/** Octokit shows only an error's own message, and Node often gives the reason in its cause. */
function explained(error: unknown): never {
  throw error instanceof StallError ? error : new Error(rootCause(error));
}

function withBody(answer: Omit<Answer, 'body'>, body: OctokitAnswer['body']): OctokitAnswer {
  // Node's types leave out that these also take an array.
  const chunks = body as AsyncIterable<Uint8Array>;
  return { ...answer, body, text: () => text(chunks), arrayBuffer: () => arrayBuffer(chunks) };
}

/**
 * Octokit takes a body that was cut off for an empty one. Reading it here makes that an error,
 * which is retried.
 */
export async function fetchWhole(
  url: string,
  options: FetchOptions,
  ms = REQUEST_MS,
): Promise<OctokitAnswer> {
  if (stalledAt !== undefined && Date.now() - stalledAt > OUTAGE_MS) {
    throw new OutageError('GitHub has not answered for minutes; run the job again later');
  }
  try {
    const response = await whole(await fetchStream(url, options, ms));
    stalledAt = undefined;
    return response;
  } catch (error) {
    if (error instanceof StallError) stalledAt ??= Date.now();
    throw error;
  }
}

async function whole(response: OctokitAnswer): Promise<OctokitAnswer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw new StallError("GitHub's answer does not end");
    chunks.push(chunk);
  }
  return withBody(response, chunks);
}

/** How the Action's requests reach GitHub, and how long they may take. */

import { setTimeout as pause } from 'node:timers/promises';
import { ignoreInputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { endingOn, rootCause } from '../source/http/download.js';
import { fetchVia, proxyFor } from '../source/http/proxy.js';
import { context } from './job-context.js';
import { withoutToken } from './token.js';

const SILENCE_MS = 60_000;
const REQUEST_MS = 120_000;
const DOWNLOAD_MS = 600_000;
/** Each request has its retries, and a run may make hundreds. This bounds their sum. */
const OUTAGE_MS = 120_000;

/** An answer did not come, or did not end, in time. */
export class StallError extends Error {}

/** Requests have stalled for so long that no more are sent. */
export class OutageError extends Error {}

/** When a request first stalled, unless one has been answered since. */
let stalledAt: number | undefined;

/** Like the runner itself, this uses no proxy for its own machine, and none that is not HTTP. */
function runnersProxyFor(url: URL): string | undefined {
  try {
    return /^(?:localhost$|127\.|\[::1\])/.test(url.hostname) ? undefined : proxyFor(url);
  } catch (error) {
    return ignoreInputError(error);
  }
}

/** Honours the runner's proxy settings. On a redirect to another origin, fetch drops the token. */
export async function fetchStream(
  url: string,
  init: RequestInit,
  ms = DOWNLOAD_MS,
): Promise<Response> {
  if (new URL(url).origin !== new URL(context.apiUrl).origin) {
    throw new Error(`refused to send the token to ${new URL(url).origin}`);
  }
  const target = new URL(url);
  const body = typeof init.body === 'string' ? withoutToken(init.body) : init.body;
  // After a long comparison, this lets Node close the connections that have been idle for too long.
  await pause();
  const limit = new AbortController();
  const { signal } = limit;
  const endAfter = (delay: number, what: string): NodeJS.Timeout =>
    setTimeout(() => limit.abort(new StallError(`${what} ${delay / 1000} s`)), delay).unref();
  endAfter(ms, "GitHub's answer was not complete after");
  const silence = endAfter(SILENCE_MS, 'GitHub sent nothing for');
  const response = await fetchVia(runnersProxyFor(target), target, { ...init, body, signal }).catch(
    explained,
  );
  return withBody(
    response,
    response.body && endingOn(signal, response.body, () => silence.refresh()),
  );
}

/** Octokit shows only an error's own message, and Node often gives the reason in its cause. */
function explained(error: unknown): never {
  throw error instanceof StallError ? error : new Error(rootCause(error));
}

function withBody(response: Response, body: ReadableStream | null): Response {
  return Object.defineProperty(new Response(body, response), 'url', { value: response.url });
}

/**
 * Octokit takes a body that was cut off for an empty one. Reading it here makes that an error,
 * which is retried.
 */
export async function fetchWhole(
  url: string,
  init: RequestInit,
  ms = REQUEST_MS,
): Promise<Response> {
  if (stalledAt !== undefined && Date.now() - stalledAt > OUTAGE_MS) {
    throw new OutageError('GitHub has not answered for minutes; run the job again later');
  }
  try {
    const response = await whole(await fetchStream(url, init, ms));
    stalledAt = undefined;
    return response;
  } catch (error) {
    if (error instanceof StallError) stalledAt ??= Date.now();
    return explained(error);
  }
}

async function whole(response: Response): Promise<Response> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw new StallError("GitHub's answer does not end");
    chunks.push(chunk);
  }
  // As a stream, because a `Response` would copy the bytes of a large spec twice more.
  const body = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  return withBody(response, chunks.length > 0 ? body : null);
}

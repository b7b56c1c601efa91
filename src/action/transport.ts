/** How the Action's requests reach GitHub. */
import { setTimeout } from 'node:timers/promises';
import { rootCause } from '../source/http/download.js';
import { context } from './job-context.js';
import { withoutToken } from './token.js';

const REQUEST_MS = 120_000;
const DOWNLOAD_MS = 600_000;
const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

/** Honours the runner's proxy settings. On a redirect to another origin, fetch drops the token. */
export async function fetchStream(
  url: string,
  init: RequestInit,
  ms = DOWNLOAD_MS,
): Promise<Response> {
  if (new URL(url).origin !== new URL(context.apiUrl).origin) {
    throw new Error(`refused to send the token to ${new URL(url).origin}`);
  }
  // The toolkit's fetch brings a second HTTP client, which is slow to load.
  const send: typeof fetch = PROXY_VARIABLES.some((name) => process.env[name])
    ? (await import('@actions/github/lib/utils')).defaults.request?.fetch
    : fetch;
  const body = typeof init.body === 'string' ? withoutToken(init.body) : init.body;
  // After a long comparison, this lets Node close the connections that have been idle for too long.
  await setTimeout();
  return send(url, { ...init, body, signal: AbortSignal.timeout(ms) }).catch(explained);
}

/** Octokit shows only an error's own message, and Node often gives the reason in its cause. */
function explained(error: unknown): never {
  throw new Error(rootCause(error));
}

/**
 * Octokit takes a body that was cut off for an empty one. Reading it here makes that an error,
 * which is retried.
 */
export async function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  const response = await fetchStream(url, init, REQUEST_MS);
  const chunks: Uint8Array[] = [];
  try {
    for await (const chunk of response.body ?? []) chunks.push(chunk);
  } catch (error) {
    explained(error);
  }
  // As a stream, because a `Response` would copy the bytes of a large spec twice more.
  const body = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  const whole = new Response(chunks.length > 0 ? body : null, response);
  return Object.defineProperty(whole, 'url', { value: response.url });
}

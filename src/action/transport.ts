/** How the Action's requests reach GitHub. */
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
  return send(url, { ...init, body, signal: AbortSignal.timeout(ms) });
}

/**
 * Octokit takes a body that was cut off for an empty one. Reading it here makes that an error,
 * which is retried.
 */
export async function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  const response = await fetchStream(url, init, REQUEST_MS);
  const chunks: Uint8Array[] = [];
  for await (const chunk of response.body ?? []) chunks.push(chunk);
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

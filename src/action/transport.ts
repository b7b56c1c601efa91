/** How the Action's requests reach GitHub. */
import { rootCause } from '../source/http/download.js';
import { type HttpRequest, type HttpResponse, sendRequest } from './http-client.js';
import { context } from './job-context.js';
import { withoutToken } from './token.js';

const REQUEST_MS = 120_000;
const DOWNLOAD_MS = 600_000;
const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

type OctokitRequest = Omit<HttpRequest, 'signal'>;

interface WholeResponse extends HttpResponse {
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBufferLike>;
}

/** Honours the runner's proxy settings. A redirect to another origin drops the token. */
async function send(url: string, request: OctokitRequest, ms: number): Promise<HttpResponse> {
  if (new URL(url).origin !== new URL(context.apiUrl).origin) {
    throw new Error(`refused to send the token to ${new URL(url).origin}`);
  }
  // The toolkit's fetch brings a second HTTP client, which is slow to load.
  const client: typeof sendRequest = PROXY_VARIABLES.some((name) => process.env[name])
    ? (await import('@actions/github/lib/utils')).defaults.request?.fetch
    : sendRequest;
  const { method, headers } = request;
  const body = request.body && withoutToken(request.body);
  return client(url, { method, headers, body, signal: AbortSignal.timeout(ms) });
}

/** Octokit takes a body that was cut off for an empty one. Here that is an error, which is retried. */
async function readWhole(response: HttpResponse): Promise<WholeResponse> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of response.body ?? []) chunks.push(chunk);
  return {
    ...withoutBody(response),
    body: chunks,
    text: async () => Buffer.concat(chunks).toString(),
    arrayBuffer: async () => new Uint8Array(Buffer.concat(chunks)).buffer,
  };
}

function withoutBody({ url, status, statusText, headers }: HttpResponse): HttpResponse {
  return { url, status, statusText, headers, body: null };
}

/** Octokit shows only an error's own message, and Node often gives the reason in its cause. */
function explained(error: unknown): never {
  throw new Error(rootCause(error));
}

export function fetchWhole(url: string, request: OctokitRequest): Promise<WholeResponse> {
  return send(url, request, REQUEST_MS).then(readWhole).catch(explained);
}

/** For a download that may not fit in memory. Only the body of a failure is read here. */
export function fetchStream(url: string, request: OctokitRequest): Promise<HttpResponse> {
  return send(url, request, DOWNLOAD_MS)
    .then((response) => (response.status < 300 ? response : readWhole(response)))
    .catch(explained);
}

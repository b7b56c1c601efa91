/** One download: bounded in time and size, and with credentials only for the origin that was asked. */
import { ForbiddenError, InputError } from '../../base/errors.js';
import { readStream } from '../../base/limits.js';

const TIMEOUT_SECONDS = 60;
const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const ACCEPT = 'application/json, application/yaml, */*;q=0.5';

/** As much of the standard `fetch` as we use. In Node, request.ts provides it. */
export type Fetch = (url: URL, options: FetchOptions) => Promise<Answer>;

export interface FetchOptions {
  readonly method?: string;
  /** By lower-case name. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly redirect?: 'manual';
  readonly signal?: AbortSignal;
}

export interface Answer {
  /** Where the last redirect led. */
  readonly url: string;
  readonly status: number;
  readonly headers: Iterable<[string, string]> & { get(name: string): string | null | undefined };
  readonly body: (AsyncIterable<Uint8Array> & { cancel(): unknown }) | null;
}

/** The headers and limits for requests to one origin. */
export interface Access {
  readonly origin?: string;
  /** By lower-case name. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly timeoutSeconds?: number;
  readonly maxBytes?: number;
}

export interface Network {
  /** The hosts from which references may be fetched. */
  readonly allowedHosts?: readonly string[];
  /** Called only for URLs that the user gave, so a `$ref` in a spec cannot obtain credentials. */
  readonly accessTo?: (origin: string) => Access;
  /** Defaults to the global `fetch`, for browsers. */
  readonly fetch?: Fetch;
}

export interface DownloadOptions {
  readonly fetch?: Fetch;
  readonly access?: Access;
  /** Throws for a URL that must not be fetched. */
  readonly check?: (url: URL, isRedirect: boolean) => void;
}

export interface Download {
  readonly bytes: Uint8Array;
  /** Where the last redirect led. */
  readonly url: URL;
}

/** The URL for display: without user, password and query, which may hold secrets. */
export function shownUrl(address: string): string {
  // A password with a bare `/`, `?` or `#` makes the URL malformed.
  const user = URL.canParse(address) ? /\/\/[^/]*@/ : /\/\/.*@/s;
  return address.replace(user, '//').replace(/\?[^#]*/, '');
}

export function parseUrl(address: string, file: string, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new ForbiddenError('only well-formed http and https URLs are read', {
      file: shownUrl(file),
    });
  }
  if (url.username || url.password) {
    throw new InputError('a URL cannot carry a user name or password', { file: shownUrl(file) });
  }
  return url;
}

/** Undefined for HTTP 404 and 410. `file` is the name to use in errors. */
export async function download(
  url: URL,
  file: string,
  options: DownloadOptions,
): Promise<Download | undefined> {
  const { timeoutSeconds = TIMEOUT_SECONDS } = options.access ?? {};
  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  try {
    return await follow(url, file, options, signal);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = signal.aborted ? `it timed out after ${timeoutSeconds} s` : rootCause(error);
    throw new InputError(`the download failed: ${reason}`, { file });
  }
}

async function follow(
  start: URL,
  file: string,
  { fetch: send = fetch, access = {}, check }: DownloadOptions,
  signal: AbortSignal,
): Promise<Download | undefined> {
  let url = start;
  let credentials = access.headers;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    check?.(url, redirects > 0);
    // Credentials stay dropped, or the other origin could redirect them back to a path of its
    // choice.
    if (url.origin !== access.origin) credentials = undefined;
    const headers = { accept: ACCEPT, ...credentials };
    const response = await send(url, { redirect: 'manual', signal, headers });
    const { status, body } = response;
    if (status >= 200 && status < 300) {
      return { url, bytes: await readStream(body ?? [], file, access.maxBytes) };
    }
    await body?.cancel();
    if (status === 404 || status === 410) return undefined;
    const location = response.headers.get('location');
    if (!REDIRECTS.has(status) || !location) {
      const advice =
        status === 401 || status === 403 ? credentialsHint(url, credentials, access) : '';
      throw new InputError(`the server answered with HTTP status ${status}${advice}`, { file });
    }
    url = parseUrl(location, file, url);
  }
  throw new InputError(`the server redirects more than ${MOST_REDIRECTS} times`, { file });
}

function credentialsHint(url: URL, sent: Access['headers'], access: Access): string {
  if (sent) return ': it refused the credentials';
  if (access.headers) return `: no credentials are carried over to ${url.origin}`;
  return `: no credentials were sent to ${url.origin}`;
}

/** The reason is at the end of the `cause` chain. Of a dropped connection, Node says only "aborted". */
export function rootCause(error: unknown): string {
  const { message, code, cause } = error as Error & { code?: string };
  if (code === 'ECONNRESET') return 'the other side closed the connection';
  return cause instanceof Error ? rootCause(cause) : message || code || String(error);
}

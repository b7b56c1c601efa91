import { setTimeout } from 'node:timers/promises';
import { debug, info } from '@actions/core';
import { Octokit, type RestEndpointMethodTypes } from '@octokit/rest';
import { InputError } from '../base/errors.js';
import { limitConcurrency } from '../base/tasks.js';
import { context } from './job-context.js';
import { withoutToken } from './token.js';
import { fetchWhole, OutageError } from './transport.js';

const RETRIES = 3;
/** GitHub's secondary rate limit allows 100, shared by all jobs that use the token. */
const REQUESTS_AT_ONCE = 10;
const LONGEST_WAIT_SECONDS = 90;
const NOT_JSON = 'with something other than JSON, such as the page of a proxy or of an outage';

export interface GitHub {
  readonly api: Octokit;
  readonly repo: { readonly owner: string; readonly repo: string };
}

interface RequestError extends Error {
  readonly status: number;
  readonly response?: {
    readonly headers: Record<string, string | undefined>;
    readonly data?: unknown;
  };
}

interface GraphqlError {
  readonly type?: string;
  readonly message?: string;
}

/** For a request that its caller repeats, because it must look again before each try. */
export const ONE_TRY = { request: { retries: 0 } };

/**
 * Writes are not spaced out. GitHub asks for a second between them only when they are many, and a run
 * makes about six at most, and no more than two at once.
 */
export function connect(token: string): GitHub {
  const api = new Octokit({
    auth: token,
    baseUrl: context.apiUrl,
    userAgent: 'api-compat',
    log: { debug: () => undefined, info: debug, warn: debug, error: debug },
    request: { fetch: fetchWhole },
  });
  api.hook.before('request', (options) => {
    options.headers['x-github-api-version'] = '2022-11-28';
  });
  const limited = limitConcurrency(REQUESTS_AT_ONCE);
  api.hook.wrap('request', (request, options) =>
    withRetries(async () => {
      const response = await limited(async () => request(options));
      if (options.request?.parseSuccessResponseBody !== false) requireJson(response);
      throwTransientGraphqlError(response);
      return response;
    }, options.request?.retries),
  );
  return { api, repo: context.repo };
}

/** `send` may be several requests with `ONE_TRY`, such as a look at what exists and then a write. */
export async function withRetries<T>(
  send: (isRetry: boolean) => Promise<T>,
  retries = RETRIES,
): Promise<T> {
  for (let retryCount = 0; ; retryCount++) {
    try {
      return await send(retryCount > 0);
    } catch (error) {
      const seconds = retryCount < retries ? secondsBeforeRetry(error, retryCount) : undefined;
      if (seconds === undefined) throw error;
      const cause =
        isRequestError(error) && isRateLimit(error)
          ? "GitHub's rate limit is reached"
          : `A request failed (${explainFailure(error)})`;
      info(`${cause}. Trying again in ${Math.ceil(seconds)} s.`);
      await setTimeout(seconds * 1000);
    }
  }
}

/** A proxy or a maintenance page answers with status 200 too, and Octokit passes its text on. */
function requireJson({ status, data }: { readonly status: number; readonly data: unknown }): void {
  if (status !== 204 && !isJson(data)) throw new Error(`GitHub answered ${status} ${NOT_JSON}`);
}

function isJson(data: unknown): boolean {
  return typeof data === 'object' && data !== null && !(data instanceof ArrayBuffer);
}

/** GraphQL answers a rate limit or a server error with status 200. This gives them REST's status. */
function throwTransientGraphqlError(response: { data?: { errors?: GraphqlError[] } }): void {
  for (const { type, message } of response.data?.errors ?? []) {
    if (type === 'RATE_LIMITED') throw Object.assign(new Error(message), { status: 429, response });
    if (message?.includes('Something went wrong while executing your query')) {
      throw Object.assign(new Error(message), { status: 500, response });
    }
  }
}

function isRequestError(error: unknown): error is RequestError {
  return error instanceof Error && 'status' in error && typeof error.status === 'number';
}

function isRateLimit(error: RequestError): boolean {
  return error.status === 429 || (error.status === 403 && /rate limit/i.test(error.message));
}

function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return isRequestError(error) && statuses.includes(error.status) && !isRateLimit(error);
}

/** GitHub will not give this to the token, for whatever reason. */
export function isRefusal(error: unknown): boolean {
  return hasStatus(error, 403, 404);
}

/** For `.catch`, where an answer with one of these statuses only means that there is no result. */
export function unlessStatus(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasStatus(error, ...statuses)) throw error;
  };
}

export const unlessRefused = unlessStatus(403, 404);

/** A 403 has other causes too, such as a locked conversation, an archived repository or an IP allow list. */
export function lacksPermission(error: unknown): boolean {
  return hasStatus(error, 403) && /Resource not accessible by/i.test(String(error));
}

/** A 404 does not say whether the thing is missing or hidden from the token. */
export function mayLackPermission(error: unknown): boolean {
  return lacksPermission(error) || hasStatus(error, 404);
}

/** How long to wait before another try, or undefined when that would not help. */
export function secondsBeforeRetry(error: unknown, retryCount: number): number | undefined {
  if (!isRequestError(error) || retryCount >= RETRIES) return undefined;
  if (error.cause instanceof OutageError) return undefined;
  if (!isRateLimit(error)) {
    // Octokit gives a dropped connection the status 500.
    return error.status >= 500 || error.status === 408 ? (retryCount + 1) ** 2 : undefined;
  }
  const headers = error.response?.headers ?? {};
  const untilReset = Number(headers['x-ratelimit-reset']) - Date.now() / 1000 + 1;
  const seconds =
    Number(headers['retry-after']) || (headers['x-ratelimit-remaining'] === '0' ? untilReset : 60);
  return seconds <= LONGEST_WAIT_SECONDS ? Math.max(seconds, 1) : undefined;
}

/** The cause of a failure, on one line. */
export function explainFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const line = withoutToken(message)
    .replace(/ - https?:\S+$/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 300);
  if (!isRequestError(error) || !error.response) return line;
  return `GitHub answered ${error.status} ${isJson(error.response.data) ? line : NOT_JSON}`;
}

/** Runs a read that the comparison cannot do without, and says what failed if it does. */
export async function needed<T>(
  what: string,
  permission: string,
  read: () => Promise<T>,
): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const advice = mayLackPermission(error) ? ` Does the token have "${permission}"?` : '';
    throw new InputError(
      `could not read ${what}: ${explainFailure(error).replace(/\.$/, '')}.${advice}`,
    );
  }
}

export type LivePull = RestEndpointMethodTypes['pulls']['get']['response']['data'];

export async function livePull(
  { api, repo }: GitHub,
  number: number,
  more = {},
): Promise<LivePull> {
  return (await api.rest.pulls.get({ ...repo, pull_number: number, ...more })).data;
}

/** What a status means among the responses of one operation. */

import type { Responses } from '../../model/openapi/api.js';

/** HTTP gives these no body, whatever the spec lists. */
export const BODILESS = /^(?:1..|[23]04)$/;

function rangeOf(status: string): string {
  return `${status[0]}XX`;
}

/**
 * The key that applies to a status without its own entry: its range, such as `4XX`, or `default`.
 */
export function coverOf(status: string, { byStatus }: Responses): string | undefined {
  return [rangeOf(status), 'default'].find((key) => byStatus.has(key));
}

export function hasBody({ byStatus }: Responses, status: string): boolean {
  return (byStatus.get(status)?.response?.content?.types.length ?? 0) > 0;
}

/** An operation that has no 2xx succeeds by redirecting or by switching protocols. */
export function isSuccess(status: string, { byStatus }: Responses): boolean {
  if (status.startsWith('2')) return true;
  return /^[13]/.test(status) && ![...byStatus.keys()].some((other) => other.startsWith('2'));
}

export function hasSuccess(responses: Responses): boolean {
  return [...responses.byStatus.keys()].some((status) => isSuccess(status, responses));
}

/**
 * Whether the entry only names a failure, as `429: {description: Slow down}` beside a `default`
 * does. Its author does not mean that the usual error body and headers are missing there.
 */
export function isOnlyNamed(status: string, responses: Responses): boolean {
  return (
    !hasBody(responses, status) &&
    !isSuccess(status, responses) &&
    [rangeOf(status), 'default'].some((key) => key !== status && responses.byStatus.has(key))
  );
}

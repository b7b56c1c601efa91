/** Runs the two further comparisons that show which changes against a baseline are inherited. */
import { InputError } from '../base/errors.js';
import { shortcuts } from '../base/shortcuts.js';
import { code } from '../base/text.js';
import type { PolicyResult } from '../policy/apply.js';
import { withInherited } from '../policy/inherited.js';
import type { ApiResult } from '../report/build.js';
import type { ApiSides } from './compare-api.js';

/** An API at the commit that the change under test starts from. */
export interface StartingPoint {
  readonly commit: string;
  /** From the baseline to that commit. Undefined when neither has the API. */
  readonly earlier?: ApiSides;
  /** From that commit to the new side. Undefined when neither has the API. */
  readonly own?: ApiSides;
}

type CheckedApi = ApiResult & PolicyResult;

/** Where the starting point cannot be read, every change counts as the change under test's own. */
export async function withoutInheritedBlame<Result extends CheckedApi>(
  result: Result,
  start: StartingPoint | InputError,
  check: (api: ApiSides) => Promise<CheckedApi>,
): Promise<Result> {
  if (result.changes.every(({ level }) => level === 'info')) return result;
  try {
    if (start instanceof InputError) throw start;
    const own = start.own && (await check(start.own));
    const isUnchanged = !own || (shortcuts.enabled && own.status === 'unchanged');
    const earlier = isUnchanged ? result : start.earlier && (await check(start.earlier));
    const split = { earlier: earlier?.changes ?? [], own: own?.changes ?? [] };
    return { ...result, changes: withInherited(result.changes, split, start.commit) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `Some of these changes may have been there before this one, but the commit that it starts from could not be compared: ${code(error.message)}.`;
    return { ...result, notes: [...result.notes, { message }] };
  }
}

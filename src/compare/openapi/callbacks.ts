import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { matchInPasses, withSameKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import type { Callback, Operation } from '../../model/openapi/api.js';
import { phrase, within } from '../../model/subject.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { retirementOf } from '../core/retirement.js';
import type { OperationMatch } from './endpoints.js';

/** Reports the callbacks that were removed, added or moved, and returns the pairs to compare. */
export function compareCallbacks(
  outer: ComparisonContext,
  owners: OldNew<Operation>,
  isUnchanged: (match: OperationMatch) => boolean,
): { context: ComparisonContext; match: OperationMatch }[] {
  const lists = mapSides(owners, (operation) => operation.callbacks());
  if (lists.old.length + lists.new.length === 0) return [];
  const differences = outer.differencesOf(lists, () => {
    // An operation with a callback of its own has its own list, which repeats the shared ones.
    outer.state.recorder.countMembers(Math.max(lists.old.length, lists.new.length));
    const passes = CALLBACK_KEYS.map(withSameKey);
    const { found, ...unmatched } = matchInPasses(lists, passes, (next) => [next]);
    const edited = [...found].filter(
      ([old, next]) => !isUnchanged({ old: old.operation, new: next.operation }),
    );
    return { edited, ...unmatched };
  });
  const { edited, removed, added } = differences;
  // Each operation has changes of its own for these, so none can stand for another.
  outer.state.recorder.countMembers(removed.length + added.length);
  for (const callback of removed) reportUnmatchedCallback(outer, owners, callback, 'old');
  for (const callback of added) reportUnmatchedCallback(outer, owners, callback, 'new');
  const context = outer.enterList(differences, edited.length);
  if (!context) return [];
  return edited.map(([old, next]) => {
    const match = { old: old.operation, new: next.operation };
    const inner = context.enterOpposite(`callback ${next.name}`, IN_CALLBACK);
    compareCallbackUrls(inner, match);
    return { context: inner, match };
  });
}

/** Tried in order. A callback's name is never sent, so its method and URL count for more. */
const CALLBACK_KEYS = [
  ({ name, operation }: Callback): string => `${name} ${operation.name}`,
  ({ operation }: Callback): string => operation.name,
  ({ name, operation }: Callback): string => `${name} ${operation.method}`,
];

function reportUnmatchedCallback(
  context: ComparisonContext,
  owners: OldNew<Operation>,
  { name, operation }: Callback,
  side: Side,
): void {
  const isGone = side === 'old';
  const owner = owners[side].subject;
  context
    .enterOpposite(`callback ${name}`, IN_CALLBACK)
    .report(isGone ? 'callback-removed' : 'callback-added', within(owner, 'callback', name), {
      message: `callback ${code(name)} was ${isGone ? 'removed from' : 'added to'} ${phrase(owner)}`,
      detail: isGone ? `Subscribers no longer get ${code(operation.name)}.` : undefined,
      [isGone ? 'before' : 'after']: operation.name,
      ...nodesOf(owners, 'callbacks'),
      [side]: operation.node,
      retirement: isGone ? retirementOf(operation) : undefined,
    });
}

function compareCallbackUrls(context: ComparisonContext, match: OldNew<Operation>): void {
  if (match.old.path === match.new.path) return;
  context.report('callback-url-changed', match.new.subject, {
    message: `${phrase(match.new.subject)} now goes to ${code(match.new.path)}`,
    detail: `Subscribers wait for it at ${code(match.old.path)}.`,
    before: match.old.path,
    after: match.new.path,
    ...nodesOf(mapSides(match, ({ pathItem }) => pathItem)),
  });
}

const IN_CALLBACK = { kind: 'operation', isInCallback: true } as const;

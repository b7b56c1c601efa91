import { mapSides, type OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Callback, Operation } from '../../model/openapi/api.js';
import { phrase, within } from '../../model/subject.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { retirementOf } from '../core/deprecation.js';
import type { OperationMatch } from './match-operations.js';

/** A callback's name does not travel, so its URL decides first. Reports those without a partner. */
export function matchCallbacks(
  context: ComparisonContext,
  owners: OldNew<Operation>,
): { context: ComparisonContext; match: OperationMatch }[] {
  const before = owners.old.callbacks();
  const after = owners.new.callbacks();
  if (before.length + after.length === 0) return [];
  const pairs: OldNew<Callback>[] = [];
  const [removed, added] = [new Set(before), new Set(after)];
  const keys = [
    ({ name, operation }: Callback): string => `${name} ${operation.name}`,
    ({ operation }: Callback): string => operation.name,
    ({ name, operation }: Callback): string => `${name} ${operation.method}`,
  ];
  for (const keyOf of keys) {
    const byKey = new Map([...added].map((callback) => [keyOf(callback), callback]));
    for (const callback of removed) {
      const partner = byKey.get(keyOf(callback));
      if (!partner || !added.delete(partner)) continue;
      removed.delete(callback);
      pairs.push({ old: callback, new: partner });
    }
  }
  const nodes = nodesOf(owners, 'callbacks');
  for (const [side, callbacks] of [
    ['old', removed],
    ['new', added],
  ] as const) {
    for (const { name, operation } of callbacks) {
      const isGone = side === 'old';
      const owner = owners[side].subject;
      context
        .answer(`callback ${name}`)
        .report(isGone ? 'callback-removed' : 'callback-added', within(owner, 'callback', name), {
          message: `callback ${code(name)} was ${isGone ? 'removed from' : 'added to'} ${phrase(owner)}`,
          detail: isGone ? `Subscribers no longer get ${code(operation.name)}.` : undefined,
          [isGone ? 'before' : 'after']: operation.name,
          ...nodes,
          [side]: operation.node,
          retirement: isGone ? retirementOf(operation) : undefined,
        });
    }
  }
  return pairs.map((pair) => {
    const match = mapSides(pair, ({ operation }) => operation);
    const inner = context.answer(`callback ${pair.new.name}`);
    if (match.old.path !== match.new.path) {
      inner.report('callback-url-changed', match.new.subject, {
        message: `${phrase(match.new.subject)} now goes to ${code(match.new.path)}`,
        detail: `Subscribers wait for it at ${code(match.old.path)}.`,
        before: match.old.path,
        after: match.new.path,
        ...nodesOf(mapSides(match, ({ pathItem }) => pathItem)),
      });
    }
    return { context: inner, match };
  });
}

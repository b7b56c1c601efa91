/**
 * Chooses among operations that share a method and a URL template: `/v1/{name}` beside
 * `/v1/{name_1}`, or `/crates` beside `/crates?comp=list`.
 */

import { groupBy } from '../../base/group-by.js';
import { lookupBy } from '../../base/lookup.js';
import type { OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import type { Operation } from '../../model/openapi/api.js';
import { pathParameter, patternOf } from '../../model/openapi/read-route.js';
import { parameterKey } from '../../model/parameter-key.js';
import { textsOf } from '../../model/reader-context.js';

type OverloadPair = OldNew<Operation>;

/** By parameter key, the values that every request has, such as `comp=list`. */
const fixedValuesOf = oncePer(({ parameters, route }: Operation) => {
  const fixed = new Map<string, string>();
  for (const { key, required, location, schema } of parameters.all) {
    const node = required && location !== 'path' ? schema.node.follow() : undefined;
    const [only, ...others] = textsOf(node?.get('const') ?? node?.get('enum'));
    if (only !== undefined && others.length === 0) fixed.set(key, only);
  }
  for (const [name, value] of route.constants) fixed.set(parameterKey('query', name), value);
  return fixed;
});

function patternsOf({ route, parameters }: Operation): string {
  return route.expanded.placeholders
    .map(({ name, pattern, spansSegments }) =>
      [pattern ?? patternOf(pathParameter(parameters.all, name)), spansSegments === true].join(),
    )
    .join('\n');
}

function haveSameId({ old, new: next }: OverloadPair): boolean {
  return old.operationId !== undefined && old.operationId === next.operationId;
}

function declares({ parameters }: Operation, key: string): boolean {
  return parameters.all.some((one) => one.key === key);
}

/** False if the keys' suffixes show that the two operations answer different requests. */
export function mayBeSameOverload(candidate: OverloadPair): boolean {
  const { old, new: next } = candidate;
  if (old.route.suffix === next.route.suffix) return true;
  const [before, after] = [fixedValuesOf(old), fixedValuesOf(next)];
  const inQuery = (name: string): string => parameterKey('query', name);
  for (const [name, value] of next.route.constants) {
    if (before.get(inQuery(name)) !== value) return false;
  }
  if (haveSameId(candidate)) return true;
  return (
    [...before].every(([key, value]) => (after.get(key) ?? value) === value) &&
    [...old.route.constants.keys()].every((name) => {
      return after.has(inQuery(name)) || declares(next, inQuery(name));
    })
  );
}

const FEW_OVERLOADS = 8;

/** The overloads of a URL by what tells them apart. The `pivot` is a parameter such as `Action`. */
const indexOf = oncePer((overloads: readonly { readonly operation: Operation }[]) => {
  const keys = overloads.flatMap(({ operation }) => [...fixedValuesOf(operation).keys()]);
  const [[pivot = ''] = []] = [...groupBy(keys, (key) => key).values()].sort(
    (a, b) => b.length - a.length,
  );
  return { pivot, find: lookupBy(overloads, ({ operation }) => marksOf(operation, pivot)) };
});

function marksOf(operation: Operation, pivot: string): (string | undefined)[] {
  const { route, operationId } = operation;
  const value = fixedValuesOf(operation).get(pivot);
  const id = operationId === undefined ? [] : [`id ${operationId}`];
  return [`suffix ${route.suffix}`, ...id, value === undefined ? value : `value ${value}`];
}

/** Leaves out only overloads for which `mayBeSameOverload` is false. A URL can have hundreds. */
export function likelyOverloads<T extends { readonly operation: Operation }>(
  old: Operation,
  overloads: readonly T[] = [],
): readonly T[] {
  if (overloads.length <= FEW_OVERLOADS) return overloads;
  const { pivot, find } = indexOf(overloads);
  if (!fixedValuesOf(old).has(pivot)) return overloads;
  return find([...marksOf(old, pivot), undefined]) as T[];
}

/** What is sent counts for more than what the operations are called. */
function scoreOf(candidate: OverloadPair): number {
  const { old, new: next } = candidate;
  const [before, after] = [fixedValuesOf(old), fixedValuesOf(next)];
  const evidence = [
    before.size === after.size && [...before].every(([key, value]) => after.get(key) === value),
    patternsOf(old) === patternsOf(next),
    old.route.suffix !== '' && old.route.suffix === next.route.suffix,
    haveSameId(candidate),
    old.path === next.path,
  ];
  return evidence.reduce((score, holds) => score * 2 + Number(holds), 0);
}

/**
 * Whether a new operation that is already matched also serves this old one. If their keys differ in
 * query or fragment, it must declare all the old one's required parameters outside the path, and at
 * least one of them as optional.
 */
function mayShare({ old, new: next }: OverloadPair): boolean {
  if (old.route.suffix === next.route.suffix) return true;
  const required = old.parameters.all.filter((one) => one.required && one.location !== 'path');
  const isOptional = (key: string): boolean =>
    next.parameters.all.some((one) => one.key === key && !one.required);
  return (
    required.every(({ key }) => declares(next, key)) && required.some(({ key }) => isOptional(key))
  );
}

/** The best candidate for each old operation. Two share a new one only if no other is left. */
export function chooseOverloads<T extends OverloadPair>(all: readonly T[]): Map<Operation, T> {
  const candidates = all.filter(mayBeSameOverload);
  const byOld = groupBy(candidates, ({ old }) => old);
  const byNew = groupBy(candidates, ({ new: next }) => next);
  const chosen = new Map<Operation, T>();
  const contested: { candidate: T; score: number }[] = [];
  for (const candidate of candidates) {
    const isAlone =
      byOld.get(candidate.old)?.length === 1 && byNew.get(candidate.new)?.length === 1;
    if (isAlone) chosen.set(candidate.old, candidate);
    else contested.push({ candidate, score: scoreOf(candidate) });
  }
  contested.sort((a, b) => b.score - a.score);
  const taken = new Set<Operation>();
  for (const { candidate } of contested) {
    if (chosen.has(candidate.old) || taken.has(candidate.new)) continue;
    chosen.set(candidate.old, candidate);
    taken.add(candidate.new);
  }
  for (const { candidate } of contested) {
    if (!chosen.has(candidate.old) && mayShare(candidate)) chosen.set(candidate.old, candidate);
  }
  return chosen;
}

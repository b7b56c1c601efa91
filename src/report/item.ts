/** The unit that reports list: one cause, with every change that it makes. */

import { groupBy } from '../base/group-by.js';
import { byText, code } from '../base/text.js';
import type { ReportedApi, ReportedChange } from './report.js';
import { type DisplayLevel, displayLevelOf } from './verdict.js';

/** One change, or the same edit made in several places. */
export interface Item {
  readonly displayLevel: DisplayLevel;
  /** The change whose message and example are shown for the item. */
  readonly lead: ReportedChange;
  /** All of them, the lead first. */
  readonly changes: readonly ReportedChange[];
  readonly operations: ReadonlySet<string>;
  /**
   * A `sweep` is one edit that is made all over the spec, such as a prefix for every path. `removals`
   * is a list of removed operations, each of which must be seen by name.
   */
  readonly form: 'plain' | 'sweep' | 'removals';
  readonly title: string;
  /** What a list of the changes says about each, in their order. */
  readonly rows: readonly string[];
}

/** Under a `form` and a `title` of its own, an item leaves out the hint that fits only its lead. */
export function itemOf(
  changes: readonly ReportedChange[],
  own?: Pick<Item, 'form' | 'title'> & Partial<Pick<Item, 'rows'>>,
): Item {
  const first = changes[0] as ReportedChange;
  return {
    displayLevel: displayLevelOf(first),
    lead: own ? { ...first, hint: undefined } : first,
    changes,
    operations: operationsOf(changes),
    form: own?.form ?? 'plain',
    title: own?.title ?? first.message,
    rows: own?.rows ?? changes.map(({ subject }) => code(subject)),
  };
}

/** How many changes the items stand for. */
export function sizeOf(items: readonly Pick<Item, 'changes'>[]): number {
  return items.reduce((sum, { changes }) => sum + changes.length, 0);
}

export function operationsOf(changes: readonly ReportedChange[]): Set<string> {
  const operations = new Set<string>();
  for (const { affects } of changes) for (const { operation } of affects) operations.add(operation);
  return operations;
}

export function isOutsideContract({
  level,
  category,
}: Pick<ReportedChange, 'level' | 'category'>): boolean {
  return level === 'info' && (category === 'annotation' || category === 'unclassified');
}

export function isAboutOperation({ subject, affects }: ReportedChange): boolean {
  return subject === affects[0]?.operation;
}

/** Changes can share an item only if policy says the same about each. */
export function standingOf(change: ReportedChange): string {
  const { level, accepted, baselines, remedy, retirement, declaration } = change;
  return JSON.stringify([level, accepted, baselines, remedy, retirement, declaration]);
}

/** By path, then by method, so that the operations of one resource stand together. */
export function byPath(a: string, b: string): number {
  const pathOf = (operation: string): string => operation.slice(operation.indexOf(' ') + 1);
  return byText(pathOf(a), pathOf(b)) || byText(a, b);
}

/** Gives the tags of the API's operations that a change affects. */
export function tagFinder({ tags = [] }: ReportedApi): (operation: string) => string[] {
  const pairs = tags.flatMap(({ name, operations }) =>
    operations.map((operation) => ({ name, operation })),
  );
  const byOperation = groupBy(pairs, ({ operation }) => operation);
  return (operation) => byOperation.get(operation)?.map(({ name }) => name) ?? [];
}

/** The unit that reports list: one cause, with every change that it makes. */
import type { ReportedChange } from './report.js';
import { type DisplayLevel, displayLevelOf } from './verdict.js';

/** One change, or the same edit made in several places. */
export interface Item {
  readonly displayLevel: DisplayLevel;
  /** The change whose message and example are shown for the item. */
  readonly lead: ReportedChange;
  /** All of them, the lead first. */
  readonly changes: readonly ReportedChange[];
  readonly operations: ReadonlySet<string>;
  /** Set on a list of removed operations, each of which must be seen by name. */
  readonly isRemovalList?: boolean;
  /** Set on one edit that is made all over the spec, such as a prefix for every path. */
  readonly sweep?: {
    readonly title: string;
    /** What the edit did to each of the changes, in their order. */
    readonly rows: readonly string[];
  };
}

export function itemOf(changes: readonly ReportedChange[]): Item {
  const lead = changes[0] as ReportedChange;
  return { displayLevel: displayLevelOf(lead), lead, changes, operations: operationsOf(changes) };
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
export function standingOf({
  level,
  accepted,
  baselines,
  remedy,
  retirement,
}: ReportedChange): string {
  return JSON.stringify([level, accepted, baselines, remedy, retirement]);
}

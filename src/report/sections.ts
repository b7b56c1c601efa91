/** Groups the report for display: by API, then by level, with related changes as one item. */

import { groupBy } from '../base/group-by.js';
import { spansOf } from '../base/text.js';
import { canonical } from '../document/json/equality.js';
import type { RenderOptions } from './options.js';
import { byPath } from './order.js';
import type { Affected, Report, ReportedApi, ReportedChange, Summary } from './report.js';
import { blocks, DISPLAY_LEVELS, type DisplayLevel, displayLevelOf, summaryOf } from './verdict.js';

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
}

export interface Section {
  readonly displayLevel: DisplayLevel;
  readonly items: readonly Item[];
}

export interface ApiSections {
  readonly api: ReportedApi;
  readonly summary: Summary;
  /** How many operations a change above info reaches. */
  readonly affected: number;
  readonly sections: readonly Section[];
}

export interface OperationGroup {
  readonly operation: string;
  /** The worst first, each with its first use in the operation. */
  readonly entries: readonly { readonly change: ReportedChange; readonly at?: Affected }[];
}

/** Stands for the operation of a change that reaches none, such as an edit to the API's title. */
export const WHOLE_API = '';

const SHORTEST_REMOVAL_LIST = 4;

export function isListed(change: ReportedChange, options: RenderOptions): boolean {
  return !options.onlyBreaking || blocks(displayLevelOf(change));
}

/** The APIs in the worst state come first. */
export function sectionsOf(report: Report, options: RenderOptions): ApiSections[] {
  const byApi = groupBy(report.changes, ({ api }) => api);
  const allApis = report.apis.map((api) => {
    const changes = byApi.get(api.name) ?? [];
    const listed = groupBy(
      changes.filter((change) => isListed(change, options)),
      displayLevelOf,
    );
    return {
      api,
      summary: summaryOf(changes),
      affected: operationsOf(changes.filter(({ level }) => level !== 'info')).size,
      sections: DISPLAY_LEVELS.filter((displayLevel) => listed.has(displayLevel)).map(
        (displayLevel) => ({
          displayLevel,
          items: itemsOf(listed.get(displayLevel) ?? []),
        }),
      ),
    };
  });
  const rank = ({ summary }: ApiSections): number =>
    [...DISPLAY_LEVELS.map((displayLevel) => summary[displayLevel]), 1].findIndex(
      (count) => count > 0,
    );
  return allApis.sort((a, b) => rank(a) - rank(b));
}

export function isTouched({ api, summary }: ApiSections): boolean {
  const cameOrWent = api.status === 'added' || api.status === 'removed';
  return cameOrWent || DISPLAY_LEVELS.some((displayLevel) => summary[displayLevel] > 0);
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

function itemsOf(changes: readonly ReportedChange[]): Item[] {
  const items = [...groupBy(changes, editOf).values()].map((group): Item => {
    const lead = group[0] as ReportedChange;
    return {
      displayLevel: displayLevelOf(lead),
      lead,
      changes: group,
      operations: operationsOf(group),
    };
  });
  return items.sort(byImportance);
}

/** Many removed operations read better as one list than as the same paragraph many times. */
export function withRemovalLists(items: readonly Item[]): Item[] {
  const groups = groupBy(items, (item) => {
    const { kind, rule, detail, baselines } = item.lead;
    const isRemoval = kind === 'remove' && isAboutOperation(item.lead);
    const isExplained = item.displayLevel !== 'info' && item.displayLevel !== 'accepted';
    return isRemoval && isExplained ? `${rule} ${detail} ${baselines}` : item.lead.id;
  });
  return [...groups.values()].flatMap((group) => {
    if (group.length < SHORTEST_REMOVAL_LIST) return group;
    const changes = group.map(({ lead }) => lead);
    const { displayLevel, lead } = group[0] as Item;
    const operations = operationsOf(changes);
    return {
      displayLevel,
      lead: { ...lead, hint: undefined },
      changes,
      operations,
      isRemovalList: true,
    };
  });
}

function byImportance(a: Item, b: Item): number {
  if (tierOf(a) !== tierOf(b)) return tierOf(a) - tierOf(b);
  if (tierOf(a) === 0) return byPath(a.lead.subject, b.lead.subject);
  return b.operations.size - a.operations.size;
}

/** Added and removed operations come first, and edits outside the contract last. */
function tierOf({ lead }: Item): number {
  if (isOutsideContract(lead)) return 2;
  return lead.kind !== 'update' && isAboutOperation(lead) ? 0 : 1;
}

export function isOutsideContract({
  level,
  category,
}: Pick<ReportedChange, 'level' | 'category'>): boolean {
  return level === 'info' && (category === 'annotation' || category === 'unclassified');
}

function isAboutOperation({ subject, affects }: ReportedChange): boolean {
  return subject === affects[0]?.operation;
}

/** A key that is equal for changes that differ only in where they are made. */
function editOf(change: ReportedChange): string {
  const { rule, subject, before, after, hint, accepted } = change;
  const hasValues = before !== undefined || after !== undefined;
  // Added or removed operations are never grouped: each is listed by name.
  if (isAboutOperation(change) && (!hasValues || change.kind !== 'update')) return change.id;
  const operation = change.affects[0]?.operation ?? subject;
  // A long subject is cut short in a message.
  const withoutSubject = (message = ''): string[] =>
    spansOf(message).map(({ text, isCode }) =>
      isCode && subject.includes(text.replace(/…$/, '')) ? '' : text,
    );
  return canonical([
    rule,
    lastNameIn(subject.replace(operation, '')),
    withoutSubject(change.message),
    withoutSubject(hint),
    [before, after].map((value) => (value === undefined ? [] : [value])),
    [accepted?.reason ?? null, accepted?.until ?? null],
    change.baselines ?? null,
  ]);
}

/** `wood` for `Crate.wood`. */
function lastNameIn(subject: string): string {
  return subject.slice(Math.max(subject.lastIndexOf('.'), subject.lastIndexOf(' ')) + 1);
}

/** The same changes under each operation that they reach, the worst hit first. */
export function byOperation({ sections }: ApiSections): OperationGroup[] {
  const groups = new Map<string, { change: ReportedChange; at?: Affected }[]>();
  for (const change of sections.flatMap(({ items }) => items.flatMap((item) => item.changes))) {
    for (const at of change.affects.length > 0 ? change.affects : [undefined]) {
      const operation = at?.operation ?? WHOLE_API;
      const entries = groups.get(operation) ?? [];
      if (entries.at(-1)?.change !== change) entries.push({ change, at });
      groups.set(operation, entries);
    }
  }
  const rank = ({ entries }: OperationGroup): number =>
    DISPLAY_LEVELS.indexOf(entries[0] ? displayLevelOf(entries[0].change) : 'info');
  return [...groups]
    .map(([operation, entries]) => ({ operation, entries }))
    .sort((a, b) => rank(a) - rank(b) || byPath(a.operation, b.operation));
}

/** Groups the report for display: by API, then by level, with related changes as one item. */

import { groupBy } from '../base/group-by.js';
import { canonical } from '../document/json/equality.js';
import { lastNameIn } from '../rules/identity.js';
import { sortedByHarm } from './harm.js';
import { type Item, isAboutOperation, itemOf, operationsOf, standingOf } from './item.js';
import type { RenderOptions } from './options.js';
import { byPath } from './order.js';
import type { Affected, Report, ReportedApi, ReportedChange, Summary } from './report.js';
import { sweepsAmong } from './sweeps.js';
import { blocks, DISPLAY_LEVELS, type DisplayLevel, displayLevelOf, summaryOf } from './verdict.js';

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

/** Up to this many blocking items start open. */
export const MOST_OPEN = 3;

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
      itemsOf(changes).filter(({ lead }) => isListed(lead, options)),
      ({ displayLevel }) => displayLevel,
    );
    return {
      api,
      summary: summaryOf(changes),
      affected: operationsOf(changes.filter(({ level }) => level !== 'info')).size,
      sections: DISPLAY_LEVELS.filter((displayLevel) => listed.has(displayLevel)).map(
        (displayLevel) => ({
          displayLevel,
          items: listed.get(displayLevel) ?? [],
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

export function hasChanges({ api, summary }: ApiSections): boolean {
  const cameOrWent = api.status === 'added' || api.status === 'removed';
  return cameOrWent || DISPLAY_LEVELS.some((displayLevel) => summary[displayLevel] > 0);
}

function itemsOf(changes: readonly ReportedChange[]): Item[] {
  const sweeps = sweepsAmong(changes);
  const swept = new Set(sweeps.flatMap((item) => item.changes));
  const others = groupBy(
    changes.filter((change) => !swept.has(change)),
    itemKeyOf,
  );
  return sortedByHarm([...sweeps, ...[...others.values()].map(itemOf)]);
}

/** Many removed operations read better as one list than as the same paragraph many times. */
export function withRemovalLists(items: readonly Item[]): Item[] {
  const groups = groupBy(items, (item) => {
    const { kind, rule } = item.lead;
    const isRemoval = kind === 'remove' && isAboutOperation(item.lead) && !item.sweep;
    const isExplained = item.displayLevel !== 'info' && item.displayLevel !== 'accepted';
    return isRemoval && isExplained ? `${rule} ${standingOf(item.lead)}` : item;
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

/** Equal for changes that make one edit in several places, and of which the report says the same. */
function itemKeyOf(change: ReportedChange): string {
  const { edit, subject, before, after, affects } = change;
  const hasValues = before !== undefined || after !== undefined;
  // Added or removed operations are never grouped: each is listed by name.
  if (isAboutOperation(change) && (!hasValues || change.kind !== 'update')) return change.id;
  return canonical([
    edit,
    lastNameIn(subject, affects[0]?.operation),
    [before, after].map((value) => (value === undefined ? [] : [value])),
    standingOf(change),
    change.successor ?? change.hint !== undefined,
    isInEvent(change),
  ]);
}

function isInEvent({ site, affects: [first] }: ReportedChange): boolean {
  return first?.path !== undefined && (site?.operationKind === 'webhook' || !!site?.isInCallback);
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

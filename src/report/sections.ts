/** Groups the report for display: by API, then by level, with related changes as one item. */

import { groupBy } from '../base/group-by.js';
import { oncePer } from '../base/once.js';
import { plural } from '../base/prose.js';
import { canonical } from '../document/json/equality.js';
import { findRule } from '../rules/catalogue/index.js';
import { lastNameIn } from '../rules/identity.js';
import { victimsOf } from './consumers.js';
import {
  byPath,
  type Item,
  isAboutOperation,
  isOutsideContract,
  itemOf,
  operationsOf,
  standingOf,
} from './item.js';
import type { RenderOptions } from './options.js';
import type { Affected, Report, ReportedApi, ReportedChange, Summary } from './report.js';
import { sweepsAmong } from './sweeps.js';
import {
  blocks,
  DISPLAY_LEVELS,
  type DisplayLevel,
  displayLevelOf,
  summaryOf,
  worstOf,
} from './verdict.js';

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

interface OperationGroup {
  /** Empty for the changes that reach none, such as an edit to the API's title. */
  readonly operation: string;
  /** The worst first, each with its first use in the operation. */
  readonly entries: readonly { readonly change: ReportedChange; readonly at?: Affected }[];
}

/** Up to this many blocking items start open. */
export const MOST_OPEN = 3;

const SHORTEST_REMOVAL_LIST = 4;

export function isListed(change: ReportedChange, options: RenderOptions): boolean {
  return !options.onlyBreaking || blocks(displayLevelOf(change));
}

/** Kept with the copy of the report that `rendererOf` makes, so that several formats share the work. */
const itemsByApi = oncePer((report: Report) => {
  const byApi = groupBy(report.changes, ({ api }) => api);
  return report.apis.map((api) => {
    const changes = byApi.get(api.name) ?? [];
    return {
      api,
      summary: summaryOf(changes),
      affected: operationsOf(changes.filter(({ level }) => level !== 'info')).size,
      items: itemsOf(changes),
    };
  });
});

/** The APIs in the worst state come first. */
export function sectionsOf(report: Report, options: RenderOptions): ApiSections[] {
  const allApis = itemsByApi(report).map(({ items: all, ...counted }) => {
    const listed = groupBy(
      all.filter(({ lead }) => isListed(lead, options)),
      ({ displayLevel }) => displayLevel,
    );
    return {
      ...counted,
      sections: DISPLAY_LEVELS.flatMap((displayLevel) => {
        const items = listed.get(displayLevel);
        return items ? { displayLevel, items } : [];
      }),
    };
  });
  const rank = (each: ApiSections): number =>
    isEmpty(each) ? DISPLAY_LEVELS.length : DISPLAY_LEVELS.indexOf(worstOf(each.summary));
  return allApis.sort((a, b) => rank(a) - rank(b));
}

function isEmpty({ summary }: ApiSections): boolean {
  return DISPLAY_LEVELS.every((displayLevel) => summary[displayLevel] === 0);
}

export function hasChanges(each: ApiSections): boolean {
  return each.api.status === 'added' || each.api.status === 'removed' || !isEmpty(each);
}

function itemsOf(changes: readonly ReportedChange[]): Item[] {
  const sweeps = sweepsAmong(changes);
  const swept = new Set(sweeps.flatMap((item) => item.changes));
  const others = groupBy(
    changes.filter((change) => !swept.has(change)),
    itemKeyOf,
  );
  return sortedByHarm([...sweeps, ...[...others.values()].map((same) => itemOf(same))]);
}

/** Many removed operations read better as one list than as the same paragraph many times. */
export function withRemovalLists(items: readonly Item[]): Item[] {
  const groups = groupBy(items, (item) => {
    const { kind, rule } = item.lead;
    const isRemoval = kind === 'remove' && isAboutOperation(item.lead) && item.form === 'plain';
    const isExplained = item.displayLevel !== 'info' && item.displayLevel !== 'accepted';
    return isRemoval && isExplained ? `${rule} ${standingOf(item.lead)}` : item;
  });
  return [...groups.values()].flatMap((group) => {
    if (group.length < SHORTEST_REMOVAL_LIST) return group;
    const changes = group.map(({ lead }) => lead);
    const noun = changes[0]?.site?.operationKind === 'webhook' ? 'webhook' : 'operation';
    return itemOf(changes, {
      form: 'removals',
      title: `${plural(changes.length, noun)} were removed`,
    });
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
      const operation = at?.operation ?? '';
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

/** The order of a section's items: what hurts most comes first. */
const TIERS = [
  'known consumer',
  'operation',
  'removal or refusal',
  'weaker-response',
  'growth',
  'outside the contract',
] as const;

function tierOf({ lead, changes }: Item): (typeof TIERS)[number] {
  const { rule, kind, level } = lead;
  if (isOutsideContract(lead)) return 'outside the contract';
  if (victimsOf(changes).length > 0) return 'known consumer';
  if (kind !== 'update' && isAboutOperation(lead)) return 'operation';
  // Safe changes do no harm, so they all share the lowest tier.
  return level === 'info' ? 'growth' : (findRule(rule)?.harm ?? 'removal or refusal');
}

/** Within a tier, operations are in the order of their paths, and the rest by their reach. */
function sortedByHarm(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, tier: tierOf(item) }))
    .sort((a, b) => {
      if (a.tier !== b.tier) return TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier);
      if (a.tier === 'operation') return byPath(a.item.lead.subject, b.item.lead.subject);
      return b.item.operations.size - a.item.operations.size;
    })
    .map(({ item }) => item);
}

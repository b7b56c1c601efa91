/**
 * Data for the page's script. As HTML it would be too large, so the script builds elements on
 * demand.
 */
import { visible } from '../../base/text.js';
import { occurrenceMessage } from '../advice.js';
import { messageText } from '../escape.js';
import type { Item } from '../item.js';
import { labelOf, urlOf } from '../locations.js';
import type { RenderOptions } from '../options.js';
import type { Report, ReportedChange } from '../report.js';
import { gapLine } from '../sources.js';
import { tagFinder } from '../tags.js';
import { type Excerpt, excerptOf } from './excerpts.js';

export interface SideData {
  readonly label: string;
  readonly url?: string;
  readonly excerpt?: Excerpt;
}

export type FilterName = 'rule' | 'tag' | 'consumer';

/** The values by which the overview counts and filters a change. */
export type FilterValues = Readonly<Record<FilterName, readonly string[]>>;

export interface ChangeData extends FilterValues {
  readonly id: string;
  readonly subject: string;
  readonly old?: SideData;
  readonly new?: SideData;
  /** Three indexes into `names` for each use: the operation, the site and the path. */
  readonly affects: readonly number[];
}

export interface PageData {
  readonly names: readonly string[];
  /** The changes of each item, in the order of the page. */
  readonly items: readonly (readonly ChangeData[])[];
}

export function pageDataOf(
  report: Report,
  items: readonly Item[],
  options: RenderOptions,
): PageData {
  const tagFinders = new Map(report.apis.map((api) => [api.name, tagFinder(api)]));
  const tagsOf = ({ api, affects }: ReportedChange): string[] => {
    const tags = new Set<string>();
    const find = tagFinders.get(api);
    for (const { operation } of affects) for (const tag of find?.(operation) ?? []) tags.add(tag);
    return [...tags].map(visible);
  };
  const indexes = new Map<string, number>();
  const indexOf = (name: string): number => {
    const index = indexes.get(name) ?? indexes.size;
    indexes.set(name, index);
    return index;
  };
  const sideOf = (change: ReportedChange, side: 'old' | 'new'): SideData | undefined => {
    const given = change[side];
    if (!given) return undefined;
    const other = change[side === 'old' ? 'new' : 'old'];
    const position = { ...given, line: gapLine(other, given) ?? given.line };
    return {
      label: visible(labelOf(position, false)),
      url: urlOf({ side, position }, options.links),
      excerpt: excerptOf(given, other),
    };
  };
  const data = items.map((item) =>
    item.changes.map((change, index) => ({
      id: change.id,
      subject: item.sweep ? messageText(occurrenceMessage(item, index)) : visible(change.subject),
      rule: [visible(change.rule)],
      tag: tagsOf(change),
      consumer: (change.consumers ?? []).map(({ name }) => visible(name)),
      old: sideOf(change, 'old'),
      new: sideOf(change, 'new'),
      affects: change.affects.flatMap((at) => [at.operation, at.in, at.path ?? ''].map(indexOf)),
    })),
  );
  return { names: [...indexes.keys()].map(visible), items: data };
}

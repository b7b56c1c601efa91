/** Turns a report into release notes for the API's users: what changed for them, and nothing else. */

import { findRule, type RuleId } from '../../rules/catalogue/index.js';
import { occurrenceMessage, titleOf } from '../advice.js';
import { isGrowth } from '../harm.js';
import { isMajorStep } from '../headline.js';
import { type Item, isOutsideContract, itemOf } from '../item.js';
import { byPath } from '../order.js';
import type { Report, ReportedApi, ReportedChange } from '../report.js';
import { sectionsOf } from '../sections.js';
import { tagFinder } from '../tags.js';
import { isGap } from '../verdict.js';

export const CHANGELOG_SECTIONS = [
  'breaking',
  'deprecated',
  'added',
  'changed',
  'removed',
] as const;

export interface ChangelogEntry {
  section: (typeof CHANGELOG_SECTIONS)[number];
  api: string;
  /** A tag that all its operations have. */
  tag?: string;
  operations: string[];
  /** Names from the spec stand between backticks. */
  message: string;
  /** For an edit that was made in many places: one line for each. */
  places?: string[];
  /** The reason for which the change was accepted. */
  migration?: string;
}

/** About the document, and not about what a client can send or get. */
const FOR_AUTHORS: readonly string[] = [
  'component-added',
  'covered-status-added',
  'covered-status-removed',
  'graphql-type-dropped',
  'old-reference-dangling',
  'operation-id-added',
  'security-scheme-restated',
  'sunset-too-soon',
  'unread-content-harmless',
] satisfies RuleId[];

/** An edit in fewer places is listed under each of them. */
const FEWEST_PLACES = 4;
/**
 * Reasons that are no migration advice: an approval by label, and the placeholder that earlier
 * releases suggested for `accept` entries.
 */
const NO_MIGRATION = /^approved with the label |^Say why this is safe\.?$/;

function isForUsers(change: ReportedChange): boolean {
  const { rule, category } = change;
  if (/^api-(?:added|removed)$/.test(rule) && / with 0 operations$/.test(change.message))
    return false;
  if (FOR_AUTHORS.includes(rule) || isGap(change)) return false;
  return category !== 'annotation' && !isOutsideContract(change);
}

export function gapsOf({ changes }: Report): string[] {
  return changes.filter(isGap).map(({ message }) => `${message}.`);
}

function sectionOf(change: ReportedChange, api: ReportedApi): ChangelogEntry['section'] {
  const { level, rule, kind, category } = change;
  // A new major version lets a break pass the check, and its users have to hear of it all the more.
  const isAllowedBreak =
    level === 'warning' &&
    findRule(rule)?.level === 'breaking' &&
    isMajorStep(api.oldVersion, api.newVersion);
  if (level === 'breaking' || level === 'undecided' || isAllowedBreak) return 'breaking';
  if (category === 'deprecation')
    return rule === 'deprecation-withdrawn' ? 'changed' : 'deprecated';
  if (isGrowth(change) && kind === 'add') return 'added';
  // Such as a new `default` or `enum`, which adds a keyword and no feature.
  if (/-(?:default|enum|format)-(?:added|removed)$|^security-removed$/.test(rule)) return 'changed';
  return ({ add: 'added', remove: 'removed', update: 'changed' } as const)[kind];
}

function migrationOf({ accepted }: ReportedChange): string | undefined {
  return accepted?.inherited || NO_MIGRATION.test(accepted?.reason ?? '')
    ? undefined
    : accepted?.reason;
}

/** Of a hint, only a likely new name helps the API's users. */
function messageOf(item: Item): string {
  const RENAME = /^(?:It may have been renamed|This looks like a rename) to (`[^`]+`)/;
  const successor = RENAME.exec(item.lead.hint ?? '')?.[1];
  return successor ? `${titleOf(item)}. It may have been renamed to ${successor}` : titleOf(item);
}

/** A property that is added to a shared schema is one change in requests and one in responses. */
function withTwinsJoined(entries: readonly ChangelogEntry[]): ChangelogEntry[] {
  const DIRECTION = / (?:in|to|from) (?:requests|responses)$/;
  const joined = new Map<string, ChangelogEntry>();
  for (const [index, entry] of entries.entries()) {
    const { section, message, migration, places } = entry;
    const stem = message.replace(DIRECTION, '');
    const key =
      stem === message || places ? String(index) : JSON.stringify([section, stem, migration]);
    const twin = joined.get(key);
    if (!twin) {
      joined.set(key, entry);
      continue;
    }
    twin.operations = [...new Set([...twin.operations, ...entry.operations])];
    if (twin.message !== message) twin.message = message.replace(/\w+$/, 'requests and responses');
  }
  return [...joined.values()];
}

export function entriesOf(report: Report): ChangelogEntry[] {
  const changes = report.changes.filter(isForUsers);
  return sectionsOf({ ...report, changes }, {}).flatMap(({ api, sections }) => {
    const tagsOf = tagFinder(api);
    const items = sections
      .flatMap((section) => section.items)
      .flatMap((item) =>
        item.sweep || item.changes.length >= FEWEST_PLACES
          ? item
          : item.changes.map((change) => itemOf([change])),
      );
    const entries = items.map((item): ChangelogEntry => {
      const places = item.changes.map((_, index) => occurrenceMessage(item, index));
      return {
        section: sectionOf(item.lead, api),
        // The report tells two APIs with one title apart by their files, which users never see.
        api: api.name.replace(` (${api.newFile ?? api.oldFile})`, ''),
        operations: [...item.operations].filter(Boolean),
        message: messageOf(item),
        places: places.length > 1 ? places : undefined,
        migration: migrationOf(item.lead),
      };
    });
    return withTwinsJoined(entries).map((entry) => {
      const operations = entry.operations.sort(byPath);
      const tag = tagsOf(operations[0] ?? '').find((name) =>
        operations.every((operation) => tagsOf(operation).includes(name)),
      );
      return { ...entry, tag };
    });
  });
}

/** Turns a report into release notes for the API's users: what changed for them, and nothing else. */

import { groupBy } from '../../base/group-by.js';
import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import { findRule, isGap } from '../../rules/catalogue/index.js';
import { isDefinedIn } from '../../rules/identity.js';
import { isBlocking } from '../../rules/rule.js';
import { titleOf } from '../advice.js';
import { byPath, type Item, isOutsideContract, itemOf, tagFinder } from '../item.js';
import type { Report, ReportedApi, ReportedChange } from '../report.js';
import { sectionsOf } from '../sections.js';

export const CHANGELOG_SECTIONS = [
  'breaking',
  'deprecated',
  'added',
  'changed',
  'removed',
  'corrections',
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
  /** For a correction, in place of `migration`. */
  reason?: string;
}

/** With what the layout of the Markdown goes by. */
export interface DetailedEntry extends ChangelogEntry {
  /** Set if the message or the places name every operation, so that no line above has to. */
  namesItsPlace: boolean;
  /** For a new optional property. `messages` is "requests", "responses" or both. */
  newProperty?: { owner: string; name: string; messages: string };
}

/** An edit in fewer places is listed under each of them. */
const FEWEST_PLACES = 4;
/** Stored entries may have this reason, which reports once suggested. */
const PLACEHOLDER = /^Say why this is safe\.?$/;

function isForUsers(change: ReportedChange): boolean {
  // A document without operations was added or removed.
  if (change.isApiWide && change.kind !== 'update' && change.affects.length === 0) return false;
  if (findRule(change.rule)?.releaseNotes === 'omitted' || isGap(change)) return false;
  return change.category !== 'annotation' && !isOutsideContract(change);
}

export function gapsOf({ changes }: Report): string[] {
  return changes.filter(isGap).map(({ message }) => `${message}.`);
}

function sectionOf(change: ReportedChange, api: ReportedApi): ChangelogEntry['section'] {
  const { level, kind, category, accepted } = change;
  if (accepted?.correction) return 'corrections';
  const rule = findRule(change.rule);
  // A new major version lets a break pass the check, and its users have to hear of it all the more.
  const isInMajor =
    level === 'warning' && rule?.level === 'breaking' && api.versionStep === 'major';
  if (isBlocking(level) || change.isAllowedByVersion || isInMajor) return 'breaking';
  if (rule?.releaseNotes === 'changed') return 'changed';
  if (category === 'deprecation') return 'deprecated';
  return ({ add: 'added', remove: 'removed', update: 'changed' } as const)[kind];
}

function reasonOf({ accepted }: ReportedChange): string | undefined {
  return accepted?.by === 'config' && !PLACEHOLDER.test(accepted.reason)
    ? accepted.reason
    : undefined;
}

function messageOf(title: string, { lead, form }: Item): string {
  const successor =
    form === 'plain' &&
    !lead.accepted?.correction &&
    lead.successor &&
    `It may have been renamed to ${code(lead.successor)}`;
  const notice = lead.notice && `The reason given is ${code(lead.notice)}`;
  return [title, successor, notice].filter(Boolean).join('. ');
}

/**
 * A schema's change has `/crates/{id} path parameter id` as its subject. Users read
 * "path parameter `id`", and its owner only where no list of operations says as much.
 */
function withParameterNamed(text: string, change: ReportedChange, needsOwner: boolean): string {
  const { subject, site, property, affects } = change;
  const noun = `${site?.location} parameter`;
  const start = ` ${subject}`.indexOf(` ${noun} `);
  if (start === -1) return text;
  const [owner, name] = [subject.slice(0, start).trim(), subject.slice(start + noun.length + 1)];
  const own = property ? `${code(name)} in the ${site?.location}` : `${noun} ${code(name)}`;
  const isImplied = !needsOwner && (owner === site?.path || owner === affects[0]?.operation);
  return text.replaceAll(code(subject), () =>
    owner && !isImplied ? `${own} of ${code(owner)}` : own,
  );
}

/** `twin` is the same edit in responses, which then shares the entry. */
function entryOf(item: Item, twin: Item | undefined, api: ReportedApi): DetailedEntry {
  const { lead, changes } = item;
  const { subject, property: name, site, affects } = lead;
  const operations = [...new Set([...item.operations, ...(twin?.operations ?? [])])].filter(
    Boolean,
  );
  const [first] = affects;
  const isPlain = site?.operationKind === 'http' && !site.isInCallback && changes.length === 1;
  const isListed = (operation: string): boolean =>
    changes.length > 1
      ? changes.some((change) => isDefinedIn(change.subject, operation))
      : isDefinedIn(subject, operation) && (first?.path === undefined || subject === operation);
  const isNewProperty = findRule(lead.rule)?.releaseNotes === 'new-property' && isPlain && name;
  const namesItsPlace = lead.isApiWide || operations.every(isListed);
  const title = (twin && lead.twin?.message) || titleOf(item);
  const bySubject = new Map(changes.map((change) => [code(change.subject), change]));
  const placeOf = (row: string): string =>
    withParameterNamed(row, bySubject.get(row) ?? lead, true);
  return {
    section: sectionOf(lead, api),
    // The report tells two APIs with one title apart by their files, which users never see.
    api: api.name.replace(` (${api.newFile ?? api.oldFile})`, ''),
    operations: operations.sort(byPath),
    message: messageOf(withParameterNamed(title, lead, namesItsPlace || changes.length > 1), item),
    places: changes.length > 1 ? item.rows.map(placeOf) : undefined,
    [lead.accepted?.correction ? 'reason' : 'migration']: reasonOf(lead),
    namesItsPlace,
    newProperty: isNewProperty
      ? {
          owner: subject.slice(0, -name.length - 1),
          name,
          messages: twin ? 'requests and responses' : `${site.direction}s`,
        }
      : undefined,
  };
}

/** Two rules may report one edit to a keyword, as when it is undecided for some messages. */
function withoutRepeats(items: readonly Item[], api: ReportedApi): Item[] {
  const groups = groupBy(items, (item) => {
    const { subject, before, after, site, affects } = item.lead;
    const [first] = affects;
    if (item.changes.length > 1 || first?.path === undefined || !before || !after) return item;
    return canonical([subject, before, after, site?.direction ?? '', toldAs(item, api)]);
  });
  return [...groups.values()].map((group) => ({
    ...(group[0] as Item),
    operations: new Set(group.flatMap(({ operations }) => [...operations])),
  }));
}

function toldAs({ lead }: Item, api: ReportedApi): string {
  return `${sectionOf(lead, api)} ${reasonOf(lead)}`;
}

/** Each item with its twin, if they would be told alike. The pair stands where the first of them did. */
function withTwins(items: readonly Item[], api: ReportedApi): [Item, Item?][] {
  const single = new Map(
    items.flatMap((item) => (item.changes.length === 1 ? [[item.lead.id, item]] : [])),
  );
  const pairs = new Map<Item, [Item, Item]>();
  for (const item of single.values()) {
    const twin = single.get(item.lead.twin?.id ?? '');
    if (!twin || pairs.has(twin) || toldAs(twin, api) !== toldAs(item, api)) continue;
    const pair: [Item, Item] = [item, twin];
    pairs.set(item, pair).set(twin, pair);
  }
  return [...new Set(items.map((item): [Item, Item?] => pairs.get(item) ?? [item]))];
}

export function entriesOf(report: Report): DetailedEntry[] {
  const changes = report.changes.filter(isForUsers);
  return sectionsOf({ ...report, changes }, {}).flatMap(({ api, sections }) => {
    const tagsOf = tagFinder(api);
    const items = sections
      .flatMap((section) => section.items)
      .flatMap((item) =>
        item.form === 'sweep' || item.changes.length >= FEWEST_PLACES
          ? item
          : item.changes.map((change) => itemOf([change])),
      );
    return withTwins(withoutRepeats(items, api), api).map(([item, twin]) => {
      const entry = entryOf(item, twin, api);
      const tag = tagsOf(entry.operations[0] ?? '').find((name) =>
        entry.operations.every((operation) => tagsOf(operation).includes(name)),
      );
      return { ...entry, tag };
    });
  });
}

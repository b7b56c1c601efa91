/** Release notes as Markdown in the form of keepachangelog.com, or as JSON. */
import { groupBy } from '../../base/group-by.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { printableJson } from '../escape.js';
import { inline, paragraphs } from '../markdown/syntax.js';
import { nameOf } from '../names.js';
import { byPath, byText } from '../order.js';
import type { Report } from '../report.js';
import { CHANGELOG_SECTIONS, type ChangelogEntry, entriesOf, gapsOf } from './entries.js';

export interface ChangelogOptions {
  /** `markdown` by default. */
  readonly format?: 'markdown' | 'json';
  /** The section's title. By default the new spec's version if that changed, and otherwise `Unreleased`. */
  readonly version?: string;
  /** `YYYY-MM-DD`, written after the version. */
  readonly date?: string;
}

export interface Release {
  version: string;
  date?: string;
  notes: string[];
  entries: ChangelogEntry[];
}

export const UNRELEASED = 'Unreleased';

const MOST_OPERATIONS = 4;

export function releaseOf(report: Report, { version, date }: ChangelogOptions = {}): Release {
  const raised = report.apis.filter(({ oldVersion, newVersion }) => oldVersion !== newVersion);
  const [only, other] = new Set(raised.map(({ newVersion }) => newVersion));
  return {
    version: version ?? (other === undefined ? only : undefined) ?? UNRELEASED,
    date,
    notes: gapsOf(report),
    entries: entriesOf(report),
  };
}

/** The release notes for one comparison: one section of a changelog, ending in a line break. */
export function renderChangelog(report: Report, options: ChangelogOptions = {}): string {
  const { format = 'markdown' } = options;
  if (format !== 'markdown' && format !== 'json') {
    throw new TypeError(`Unknown format "${format}". Use markdown or json.`);
  }
  const release = releaseOf(report, options);
  return format === 'json' ? asJson([release]) : `${asMarkdown(release, report.apis.length > 1)}\n`;
}

/** A whole changelog. `releases` has the latest first. */
export function renderHistory(releases: readonly Release[], format: 'markdown' | 'json'): string {
  if (format === 'json') return asJson(releases);
  const namesApis = hasSeveralApis(releases);
  return `${paragraphs(['# Changelog', ...releases.map((each) => asMarkdown(each, namesApis))])}\n`;
}

export function hasSeveralApis(releases: readonly Release[]): boolean {
  return new Set(releases.flatMap(({ entries }) => entries.map(({ api }) => api))).size > 1;
}

function asJson(releases: readonly Release[]): string {
  return `${printableJson({ schemaVersion: 1, releases }, 2)}\n`;
}

function asMarkdown(release: Release, namesApis: boolean): string {
  return paragraphs([headingOf(release), bodyOf(release, namesApis)]);
}

export function headingOf({ version, date }: Release): string {
  return `## [${inline(nameOf(version))}]${date ? ` - ${inline(date)}` : ''}`;
}

export function bodyOf({ notes, entries }: Release, namesApis: boolean): string {
  const sections = CHANGELOG_SECTIONS.flatMap((section) => {
    const own = entries.filter((entry) => entry.section === section);
    const title = section.replace(/^./, (first) => first.toUpperCase());
    return own.length > 0 ? [`### ${title}`, ...tagBlocks(own, namesApis)] : [];
  });
  return paragraphs([
    ...notes.map(inline),
    notes.length + entries.length === 0 && 'No changes to the API.',
    ...sections,
  ]);
}

/** Entries without a single common tag come first, with no tag heading. */
function tagBlocks(entries: readonly ChangelogEntry[], namesApis: boolean): string[] {
  const groups = groupBy(entries, ({ api, tag }) =>
    [namesApis && api, tag].flatMap((name) => (name ? nameOf(name) : [])).join(': '),
  );
  return [...groups]
    .sort(([a], [b]) => byText(a.toLowerCase(), b.toLowerCase()))
    .map(([title, own]) => paragraphs([title && `#### ${inline(title)}`, operationList(own)]));
}

/** Each entry is listed once, under all the operations that it affects. */
function operationList(entries: readonly ChangelogEntry[]): string {
  const groups = groupBy(entries, (entry) =>
    namesItsPlace(entry) ? entry : entry.operations.join('\n'),
  );
  const firstOf = (group: readonly ChangelogEntry[]): string => group[0]?.operations[0] ?? '';
  return [...groups.values()]
    .sort((a, b) => byPath(firstOf(a), firstOf(b)))
    .flatMap((group) => {
      const [first] = group as [ChangelogEntry];
      if (namesItsPlace(first)) return entryLines(first);
      const title = listOf(first.operations.map(code), 'and', MOST_OPERATIONS);
      return [
        `- ${inline(title)}`,
        ...withPropertiesJoined(group)
          .flatMap(entryLines)
          .map((line) => `  ${line}`),
      ];
    })
    .join('\n');
}

/** "`Crate` has new properties in responses: `lid` and `size`", in place of a line for each. */
function withPropertiesJoined(entries: readonly ChangelogEntry[]): ChangelogEntry[] {
  const parsed = entries.map((entry) => {
    // The operation is named in the line above.
    const message = entry.message.replaceAll(`\`${entry.operations[0]} `, '`');
    const [, owner, name = '', messages] =
      /^`([^`]+)\.([^`.]+)` was added to (requests|responses|requests and responses)$/.exec(
        message,
      ) ?? [];
    return {
      entry: { ...entry, message },
      name,
      start: owner && !entry.migration && `${code(owner)} has new properties in ${messages}`,
    };
  });
  return [...groupBy(parsed, ({ start, entry }) => start || entry)].map(([start, group]) => {
    const { entry } = group[0] as (typeof parsed)[number];
    const names = listOf(group.map(({ name }) => code(name)).sort(), 'and', group.length);
    return group.length > 1 ? { ...entry, message: `${start}: ${names}` } : entry;
  });
}

/** True for "`GET /crates` was added", which needs no line above it that names the operation. */
function namesItsPlace({ operations, message, places = [] }: ChangelogEntry): boolean {
  const listed = places.join(' ');
  return (
    message.startsWith('The API ') ||
    operations.every((name) => message.includes(code(name)) || listed.includes(name))
  );
}

function entryLines({ message, places = [], migration }: ChangelogEntry): string[] {
  const details = [
    ...(migration ? [`Migration: ${migration.replace(/\s+/g, ' ')}`] : []),
    ...places,
  ];
  const sentence = message.replace(/^[a-z]/, (first) => first.toUpperCase());
  return [`- ${inline(sentence)}.`, ...details.map((detail) => `  - ${inline(detail)}`)];
}

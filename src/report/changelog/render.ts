/** Release notes as Markdown in the form of keepachangelog.com, or as JSON. */

import { groupBy } from '../../base/group-by.js';
import { listOf } from '../../base/prose.js';
import { byText, code } from '../../base/text.js';
import { nameOf, printableJson } from '../escape.js';
import { byPath } from '../item.js';
import { inline, paragraphs } from '../markdown/syntax.js';
import { type StoredReport, withStructure } from '../stored.js';
import {
  CHANGELOG_SECTIONS,
  type ChangelogEntry,
  type DetailedEntry,
  entriesOf,
  gapsOf,
} from './entries.js';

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
  entries: DetailedEntry[];
}

export const UNRELEASED = 'Unreleased';

const MOST_OPERATIONS = 4;
const CORRECTIONS_MEAN = 'The API already behaved this way. Only its description has changed.';

export function releaseOf(given: StoredReport, { version, date }: ChangelogOptions = {}): Release {
  const report = withStructure(given);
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
export function renderChangelog(report: StoredReport, options: ChangelogOptions = {}): string {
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

/** A release as the JSON format has it. */
export type PublishedRelease = Omit<Release, 'entries'> & { entries: ChangelogEntry[] };

export function publishedRelease(release: Release): PublishedRelease {
  const entries = release.entries.map(({ namesItsPlace, newProperty, ...entry }) => entry);
  return { ...release, entries };
}

function asJson(releases: readonly Release[]): string {
  return `${printableJson({ schemaVersion: 1, releases: releases.map(publishedRelease) }, 2)}\n`;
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
    const lead = section === 'corrections' && CORRECTIONS_MEAN;
    return own.length > 0 ? [`### ${title}`, lead, ...tagBlocks(own, namesApis)] : [];
  });
  return paragraphs([
    ...notes.map(inline),
    notes.length + entries.length === 0 && 'No changes to the API.',
    ...sections,
  ]);
}

/** Entries without a single common tag come first, with no tag heading. */
function tagBlocks(entries: readonly DetailedEntry[], namesApis: boolean): string[] {
  const groups = groupBy(entries, ({ api, tag }) =>
    [namesApis && api, tag].flatMap((name) => (name ? nameOf(name) : [])).join(': '),
  );
  return [...groups]
    .sort(([a], [b]) => byText(a.toLowerCase(), b.toLowerCase()))
    .map(([title, own]) => paragraphs([title && `#### ${inline(title)}`, operationList(own)]));
}

/** Each entry is listed once, under all the operations that it affects. */
function operationList(entries: readonly DetailedEntry[]): string {
  const groups = groupBy(entries, (entry) =>
    entry.namesItsPlace ? entry : entry.operations.join('\n'),
  );
  const firstOf = (group: readonly DetailedEntry[]): string => group[0]?.operations[0] ?? '';
  return [...groups.values()]
    .sort((a, b) => byPath(firstOf(a), firstOf(b)))
    .flatMap((group) => {
      const [first] = group as [DetailedEntry];
      if (first.namesItsPlace) return entryLines(first);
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
function withPropertiesJoined(entries: readonly DetailedEntry[]): DetailedEntry[] {
  // The operation is named in the line above.
  const shortened = (text: string): string =>
    text.replaceAll(`\`${entries[0]?.operations[0]} `, '`');
  const groups = groupBy(entries, (entry) => {
    const { newProperty, migration, reason } = entry;
    if (!newProperty || migration || reason) return entry;
    return `${code(newProperty.owner)} has new properties in ${newProperty.messages}`;
  });
  return [...groups].map(([start, group]) => {
    const [entry] = group as [DetailedEntry];
    const names = group.map(({ newProperty }) => code(newProperty?.name ?? '')).sort();
    const joined = group.length > 1 && `${start}: ${listOf(names, 'and', names.length)}`;
    return { ...entry, message: shortened(joined || entry.message) };
  });
}

function entryLines({ message, places = [], migration, reason }: DetailedEntry): string[] {
  const note = migration ? `Migration: ${migration}` : reason && `Reason: ${reason}`;
  const details = [...(note ? [note.replace(/\s+/g, ' ')] : []), ...places];
  const sentence = message.replace(/^[a-z]/, (first) => first.toUpperCase());
  return [`- ${inline(sentence)}.`, ...details.map((detail) => `  - ${inline(detail)}`)];
}

/**
 * Adds releases to a changelog that people edit too. What is written carries a stamp, and only notes
 * whose stamp shows the same origin and no edit are ever replaced.
 */

import { applyEdits, type JSONPath, modify } from 'jsonc-parser';
import { InputError } from '../../base/errors.js';
import { lineBreakOf, splitMark } from '../../base/splice.js';
import { isObject } from '../../document/json/value.js';
import { idOf } from '../../rules/change-id.js';
import { escapedJson } from '../escape.js';
import {
  bodyOf,
  headingOf,
  type PublishedRelease,
  publishedRelease,
  type Release,
  UNRELEASED,
} from './render.js';

interface ChangelogUpdate {
  readonly file: string;
  /** The latest first. */
  readonly releases: readonly Release[];
  /** Equal for two runs if the later one's notes take the place of the earlier one's. */
  readonly origin: string;
  readonly namesApis: boolean;
}

/** A level 1 or 2 heading and the text below it. The first section has no heading. */
interface ChangelogSection {
  heading: string;
  text: string;
  readonly version?: string | undefined;
}

const BLOCK = /^<!-- api-compat (\w+) -->\r?\n(.*?)^<!-- \/api-compat (\w+) -->(?:\r?\n|$)/gms;
const LINKS_AT_END = /^(?:\[[^\]\n]+\]:.*(?:\s*\n|\s*$))+(?![\s\S])/m;
const { compare } = new Intl.Collator('en', { numeric: true });

/** Formatters and checkouts change white space. */
function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '');
}

function checksumOf(text: string): string {
  return idOf(withoutSpace(text));
}

/** The tag `v1.0.0` and a heading `1.0.0` are one release. */
function versionKey(version: string): string {
  return version.toLowerCase().replace(/^v(?=\d)/, '');
}

function isSameRelease(version: string, other: string | undefined): boolean {
  return other !== undefined && versionKey(version) === versionKey(other);
}

function isUnreleased(version: string | undefined): boolean {
  return isSameRelease(UNRELEASED, version);
}

function comesBefore(version: string, other: string): boolean {
  if (isUnreleased(version) || isUnreleased(other)) return !isUnreleased(other);
  const [one, two] = [versionKey(version), versionKey(other)];
  // A prerelease is older than its release.
  if (one.startsWith(`${two}-`) || two.startsWith(`${one}-`)) return one.length < two.length;
  return compare(one, two) > 0;
}

/** Where a new release goes among those of a file, which has the latest first. */
function placeFor(version: string, others: readonly { readonly version?: string }[]): number {
  const later = others.findIndex((other) => other.version && comesBefore(version, other.version));
  return later < 0 ? others.length : later;
}

/** As for the earliest tag of a shallow clone: no reason to give up the notes that are there. */
function wasNotCompared({ entries, notes }: PublishedRelease): boolean {
  return entries.length === 0 && notes.length > 0;
}

function editedByHand({ version }: PublishedRelease, file: string): InputError {
  return new InputError(
    `the notes for ${version} were edited after api-compat wrote them, and would now change, so nothing was written. Move your text out of them, and delete them`,
    { file },
  );
}

function sectionsIn(text: string): ChangelogSection[] {
  let section: ChangelogSection = { heading: '', text: '' };
  const sections = [section];
  let closing: RegExp | undefined;
  for (const line of text.split(/(?<=\n)/)) {
    const fence = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (closing) closing = closing.test(line) ? undefined : closing;
    else if (fence) closing = new RegExp(`^ {0,3}${fence}+\\s*$`);
    else if (/^ {0,3}<!--(?!.*-->)/.test(line)) closing = /-->/;
    else if (/^##? /.test(line)) {
      section = { heading: line, text: '', version: versionIn(line) };
      sections.push(section);
      continue;
    }
    section.text += line;
  }
  return sections;
}

function versionIn(heading: string): string | undefined {
  const match = /\[(.+?)\]|# +(?:(?:version|release) +)?(v?\d[\w.+-]*|unreleased)/i.exec(heading);
  return (match?.[1] ?? match?.[2])?.replace(/[`\\]/g, '');
}

export function updatedMarkdown(former: string, update: ChangelogUpdate): string {
  const text = withReleases(former, update);
  if (withReleases(text, update) === text) return text;
  throw new InputError(
    'the notes cannot be added safely, as happens when a code fence or a comment is not closed, so nothing was written',
    { file: update.file },
  );
}

function withReleases(former: string, update: ChangelogUpdate): string {
  const { file, releases, origin, namesApis } = update;
  const lineBreak = lineBreakOf(former);
  const [mark] = splitMark(former);
  const links = LINKS_AT_END.exec(former)?.[0] ?? '';
  const sections = sectionsIn(former.slice(mark.length, former.length - links.length));
  const blocksIn = (section: ChangelogSection) => [...section.text.matchAll(BLOCK)];
  /** Makes a section end in an empty line, so that something can follow it. */
  const close = (section: ChangelogSection | undefined): void => {
    while (section && !/^$|\n\r?\n$/.test(section.heading + section.text)) {
      section.text += lineBreak;
    }
  };
  const grown = new Set<ChangelogSection>();

  for (const release of releases) {
    const [title, body] = [headingOf(release), bodyOf(release, namesApis)];
    const sum = checksumOf(body);
    const lines = [`<!-- api-compat ${origin} -->`, '', body, '', `<!-- /api-compat ${sum} -->`];
    const block = `${lines.join('\n')}\n`.replaceAll('\n', lineBreak);
    const version = versionIn(title) ?? release.version;
    const section = sections.find((each) => isSameRelease(version, each.version));
    if (!section) {
      const at = placeFor(version, sections);
      const added = { heading: title + lineBreak, text: lineBreak + block, version };
      close(sections[at - 1]);
      sections.splice(at, 0, added);
      grown.add(added);
      continue;
    }
    if (wasNotCompared(release)) continue;
    const own = blocksIn(section).find(([, from]) => from === origin);
    if (own) {
      const [whole, , content = '', stamped] = own;
      if (stamped !== sum && checksumOf(content) !== stamped) throw editedByHand(release, file);
      if (stamped !== sum) section.text = section.text.replace(whole, () => block);
    } else if (
      release.entries.length > 0 &&
      !withoutSpace(section.text).includes(withoutSpace(body))
    ) {
      close(section);
      section.text += block;
      grown.add(section);
    }
    if (release.date && /^## \[[^\]]+\]\s*$/.test(section.heading)) {
      section.heading = section.heading.replace(']', `] - ${release.date}`);
    }
  }

  // What was unreleased is now in a release.
  if (!releases.some(({ version }) => isUnreleased(version))) {
    for (const section of sections.filter(({ version }) => isUnreleased(version))) {
      for (const [whole, from, content = '', stamped] of blocksIn(section)) {
        if (from !== origin || checksumOf(content) !== stamped) continue;
        section.text = section.text.replace(whole + lineBreak, '').replace(whole, '');
      }
    }
  }
  for (const section of grown) if (links || section !== sections.at(-1)) close(section);
  return mark + sections.map(({ heading, text }) => heading + text).join('') + links;
}

type StoredRelease = Partial<PublishedRelease> & { version: string; stamp?: string };

function storedReleases(text: string, file: string): StoredRelease[] {
  try {
    const { schemaVersion, releases } = JSON.parse(text);
    const isRelease = (each: never): boolean =>
      isObject(each) && typeof (each as StoredRelease).version === 'string';
    if (schemaVersion === 1 && releases.every(isRelease)) return releases;
  } catch {
    // Refused below.
  }
  throw new InputError(
    'this is not a changelog in the JSON format of api-compat, so nothing was written; name another file',
    { file },
  );
}

/** The text is spliced, so that its layout, and whatever else it holds, stay. */
export function updatedJson(former: string, { file, releases, origin }: ChangelogUpdate): string {
  let [mark, text] = splitMark(former);
  const stored = storedReleases(text, file);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  const set = (path: JSONPath, value: unknown, isArrayInsertion = false): void => {
    const options = { formattingOptions, isArrayInsertion };
    const edits = modify(text, ['releases', ...path], value, options);
    text = applyEdits(
      text,
      edits.map((edit) => ({ ...edit, content: escapedJson(edit.content) })),
    );
  };
  const sumOf = ({ notes, entries }: Partial<PublishedRelease>): string =>
    idOf(JSON.stringify([notes, entries]));
  const stampOf = (release: Partial<PublishedRelease>): string => `${origin}-${sumOf(release)}`;

  for (const release of releases.map(publishedRelease)) {
    const stamp = stampOf(release);
    const same = stored.filter(({ version }) => isSameRelease(release.version, version));
    const own = same.find((each) => each.stamp?.startsWith(`${origin}-`));
    if (same.length > 0 && wasNotCompared(release)) continue;
    if (own) {
      const at = stored.indexOf(own);
      if (release.date && !own.date) set([at, 'date'], release.date);
      if (own.stamp === stamp) continue;
      if (own.stamp !== stampOf(own)) throw editedByHand(release, file);
      const { notes, entries } = release;
      for (const [key, value] of Object.entries({ notes, entries, stamp })) set([at, key], value);
    } else if (
      !same.some((each) => release.entries.length === 0 || sumOf(each) === sumOf(release))
    ) {
      const at = placeFor(release.version, stored);
      stored.splice(at, 0, release);
      set([at], { ...release, stamp }, true);
    }
  }
  if (!releases.some(({ version }) => isUnreleased(version))) {
    const at = stored.findIndex((each) => {
      const { version, date, notes, entries, stamp, ...added } = each;
      return isUnreleased(version) && stamp === stampOf(each) && Object.keys(added).length === 0;
    });
    if (at >= 0) set([at], undefined);
  }
  return mark + text;
}

/**
 * Finds the files that describe one API: its JSON and YAML forms, a bundle, the copy in a generated
 * client. Every copy is still compared; pipeline/copies.ts then reports what they share once.
 */
import { posix } from 'node:path';
import { InputError } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { keptIn, oncePer } from '../base/once.js';
import { shapeOf } from '../base/path-template.js';
import { languageOf, loadLanguage } from '../compare/languages.js';
import { loadDocument } from '../document/load.js';
import type { Node } from '../document/node.js';
import {
  areSeparateServices,
  byOriginality,
  isArchived,
  isDerived,
  stemOf,
  versionIn,
} from '../source/discovery/layout.js';
import { areFormatVersions, fingerprintAt, overlap } from '../source/discovery/moves.js';
import { isInTree, type TrackedSpec } from '../source/git/tree.js';
import type { SpecFingerprint } from '../source/sniff.js';
import type { PlannedApi } from './planning.js';

interface ApiIdentity {
  readonly title: unknown;
  readonly version: string | undefined;
  readonly isSwagger: boolean;
  readonly operations: ReadonlySet<string>;
  /** Hosts with their base paths. */
  readonly addresses: readonly string[];
}

/** A generator may leave out a few operations, and a copy may lag a little. */
const LEAST_OVERLAP = 0.9;

/** Sets `original`. A deleted file whose API lives on in a copy is compared with that copy. */
export async function withCopies(apis: readonly PlannedApi[]): Promise<PlannedApi[]> {
  const revised = new Map<PlannedApi, PlannedApi>();
  const inGit = apis.filter(({ old }) => isInTree(old));
  for (const sameBaseline of groupBy(inGit, ({ old }) => old?.source).values()) {
    const apiOf = new Map(sameBaseline.map((api) => [api.old as TrackedSpec, api]));
    for (const files of await groupCopies([...apiOf.keys()])) {
      const group = files.map((file) => apiOf.get(file) as PlannedApi);
      const remaining = group.filter((api) => api.new);
      // When all copies are deleted, the API's removal is reported once.
      const original = remaining[0]?.new?.entry ?? files[0]?.entry;
      for (const api of group) {
        const heir = api.new ? undefined : remaining.find((other) => mayReplace(other, api));
        if (heir) revised.set(api, { ...heir, old: api.old, original, isDeletedCopy: true });
        else if (api.new || remaining.length === 0) revised.set(api, { ...api, original });
      }
    }
  }
  return apis.map((api) => revised.get(api) ?? api);
}

/** An archived release, such as `archive/api.yaml`, is no heir to a spec in use. */
function mayReplace(heir: PlannedApi, deleted: PlannedApi): boolean {
  const [kept = '', lost = ''] = [heir.new?.entry, deleted.old?.entry];
  return !isArchived(kept) || isArchived(lost) || posix.dirname(kept) === posix.dirname(lost);
}

/** The groups of two or more files of one API, each with its likely original first. */
export async function groupCopies(files: readonly TrackedSpec[]): Promise<TrackedSpec[][]> {
  if (files.length < 2) return [];
  const sorted = files.toSorted((a, b) => byOriginality(a.entry, b.entry));
  const prints = await Promise.all(sorted.map(fingerprintAt));
  const groups: TrackedSpec[][] = [];
  const groupsByKey = new Map<string, TrackedSpec[][]>();
  for (const [index, file] of sorted.entries()) {
    const { offered, wanted } = searchKeysOf(file, prints[index] as SpecFingerprint);
    let own: TrackedSpec[] | undefined;
    for (const group of new Set(wanted.flatMap((key) => groupsByKey.get(key) ?? []))) {
      if (!own && (await isCopy(group[0] as TrackedSpec, file))) own = group;
    }
    if (own) {
      // Swagger 2.0 beside OpenAPI 3 is mostly a conversion for older tools, and says less.
      const isBetter = await isNewerFormat(file, own[0] as TrackedSpec);
      own.splice(isBetter ? 0 : own.length, 0, file);
      continue;
    }
    const group = [file];
    groups.push(group);
    for (const key of offered) keptIn(groupsByKey, key, () => []).push(group);
  }
  return groups.filter((group) => group.length > 1);
}

/**
 * Only files that share a key are parsed. Unrelated services often share a file name, or a path
 * such as `/health`, so neither is a key by itself.
 */
function searchKeysOf(
  { entry }: TrackedSpec,
  { title, format, paths }: SpecFingerprint,
): Record<'offered' | 'wanted', string[]> {
  const sorted = [...paths].sort();
  const ends = [`first ${sorted[0]}`, `last ${sorted.at(-1)}`];
  const keys = [ends.join(' '), ...[stemOf(entry), ...ends].map((key) => `${key} ${title}`)];
  const beside = (isSwagger: boolean): string[] =>
    ends.map((end) => `${end} ${posix.dirname(entry)} ${isSwagger}`);
  const byTitle = `title ${title}`;
  return {
    offered: [...keys, ...beside(format === 'v2'), byTitle],
    wanted: [...keys, ...beside(format !== 'v2'), ...(isDerived(entry) ? [byTitle] : [])],
  };
}

async function isNewerFormat(file: TrackedSpec, other: TrackedSpec): Promise<boolean> {
  if (posix.dirname(file.entry) !== posix.dirname(other.entry)) return false;
  return !(await identityOf(file))?.isSwagger && !!(await identityOf(other))?.isSwagger;
}

async function isCopy(one: TrackedSpec, other: TrackedSpec): Promise<boolean> {
  if (areSeparateServices(one.entry, other.entry)) return false;
  const [first, second] = [versionIn(one.entry), versionIn(other.entry)];
  if (first && second && first !== second) {
    const prints = [one, other].map(fingerprintAt);
    if (!areFormatVersions(await Promise.all(prints))) return false;
  }
  const [a, b] = [await identityOf(one), await identityOf(other)];
  if (!a || !b) return false;
  const shared = overlap(a.operations, b.operations);
  if (stemOf(one.entry) === stemOf(other.entry)) return a.title === b.title && shared > 0;
  const areServedApart =
    a.addresses.length > 0 &&
    b.addresses.length > 0 &&
    !a.addresses.some((address) => b.addresses.includes(address));
  if (areServedApart) return false;
  // A generated client may be some releases behind: it has another version, and fewer operations.
  const isBehind =
    isDerived(other.entry) &&
    !isDerived(one.entry) &&
    [...b.operations].every((name) => a.operations.has(name));
  if (isBehind && a.title === b.title && shared >= 0.5) return true;
  // Two generators, one for each format, rarely agree on the title.
  const isConversion =
    a.isSwagger !== b.isSwagger && posix.dirname(one.entry) === posix.dirname(other.entry);
  const isNamedAlike = a.title === b.title && a.version === b.version;
  return shared >= LEAST_OVERLAP && (isNamedAlike || isConversion);
}

/** Whether `whole` has every operation of `part`. */
export async function hasOperationsOf(whole: TrackedSpec, part: TrackedSpec): Promise<boolean> {
  const [all, some] = [await identityOf(whole), await identityOf(part)];
  return !!all && !!some && [...some.operations].every((name) => all.operations.has(name));
}

/** Undefined for a spec that cannot be read, and for a JSON Schema, which has nothing to go by. */
const identityOf = oncePer(async (file: TrackedSpec): Promise<ApiIdentity | undefined> => {
  try {
    const document = await loadDocument(file);
    const { root } = document;
    const isGraphql = root.file.isSdl || (root.get('data') ?? root).get('__schema');
    if (!isGraphql && !root.get('info')) return undefined;
    await loadLanguage(document);
    const summary = languageOf(document).summarize(document, 'backward');
    return {
      title: root.get('info')?.get('title')?.value,
      version: summary.version,
      isSwagger: root.get('swagger') !== undefined,
      operations: new Set(summary.operations('old').map(({ name }) => shapeOf(name))),
      addresses: addressesOf(root),
    };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
});

/** Without the placeholders that generators write when a spec names no server. */
function addressesOf(root: Node): string[] {
  const textAt = (node: Node, key: string): string => String(node.get(key)?.value ?? '');
  const servers = root.get('servers');
  const members = servers
    ? [...servers.items(), ...[...servers.entries()].map(([, one]) => one)]
    : [];
  return [root, ...members]
    .map((node) => textAt(node, 'url') + textAt(node, 'host') + textAt(node, 'basePath'))
    .map((address) => address.replace(/^(?:\w+:)?\/\/|\/+$/g, ''))
    .filter((address) => address !== '' && address !== 'localhost');
}

/**
 * Which `accept` entries are for an API. The change under test chooses the API's new title, path
 * and name, so none of those may earn it an entry that was written for another API.
 */
import { normalisePath, relativeName } from '../base/paths.js';
import { CONFIG_NAMES, listedIn, type Policy } from './policy.js';
import type { AcceptEntry } from './settings.js';

/** An API's root files in one comparison, as paths from the config's root. A gateway has none. */
interface ApiRoots {
  readonly old?: string | undefined;
  readonly new?: string | undefined;
  /** For a GraphQL schema: each entry's `namingPath` that stands for that side. */
  readonly oldAliases?: readonly string[];
  readonly newAliases?: readonly string[];
  /** The config of the revision that `old` comes from. */
  readonly oldConfig?: Policy | undefined;
}

export interface ApiFacts {
  /** Its name in the config. */
  readonly name: string | undefined;
  /** That of the old spec. */
  readonly title: string | undefined;
  /** For each baseline of the API and of its copies. */
  readonly roots: readonly ApiRoots[];
  /** The file that stands for it. Of two loose files, whose names may be temporary, none does. */
  readonly file: string | undefined;
}

export interface AcceptScope {
  /** What a new entry has as its `api`. */
  readonly acceptAs: string;
  covers(entry: AcceptEntry): boolean;
}

const SPEC_FILE = /\.(?:json|ya?ml|graphqls?|gql)$/i;

/** An entry's `api` read as a path, which starts at the file that holds the entry. */
function pathIn(policy: Policy, entry: AcceptEntry): string | undefined {
  if (entry.api === undefined) return undefined;
  const folder = policy.nodeOf(entry)?.file.name.replace(/[^/]*$/, '') ?? '';
  return normalisePath(folder + entry.api.replaceAll('\\', '/'));
}

/** The path or glob that an entry means: the `spec` of the API that it names, or else its own. */
export function namingPath(policy: Policy, entry: AcceptEntry): string | undefined {
  if (entry.api === undefined) return undefined;
  const { apis, gateways } = listedIn(policy);
  const [api, other] = [...apis, ...gateways].filter(({ name }) => name === entry.api);
  if (other || (api && 'services' in api)) return undefined;
  return (api?.spec ?? pathIn(policy, entry))?.replace(/\/$/, '') || '.';
}

/** The same for one entry in two revisions of a config, whatever its words. */
export function entryKey(policy: Policy, entry: AcceptEntry): string {
  return `${entry.id} ${pathIn(policy, entry) ?? ''}`;
}

/** Whether an entry that `merged` lacks calls its API neither by a file nor by a configured name. */
export function hasNewEntryByTitle(policy: Policy, merged: Policy | undefined): boolean {
  const known = new Set(merged?.acceptEntries.map((entry) => entryKey(merged, entry)));
  const { apis, gateways } = listedIn(policy);
  const names = new Set([undefined, ...[...apis, ...gateways].map(({ name }) => name)]);
  return policy.acceptEntries.some(
    (entry) =>
      !names.has(entry.api) &&
      !SPEC_FILE.test(entry.api ?? '') &&
      !known.has(entryKey(policy, entry)),
  );
}

export function acceptScopeOf(api: ApiFacts, policy: Policy): AcceptScope {
  const { roots, file } = api;
  const name = roots.some((each) => wasAnothersName(api.name, each)) ? undefined : api.name;
  const oldFiles = roots.flatMap(({ old }) => old ?? []);
  const newFiles = roots.flatMap(({ new: next }) => next ?? []);
  const files = [...oldFiles, ...newFiles.filter((next) => !wasAnothersFile(next, roots))];
  const { apis, gateways } = listedIn(policy);
  const listed = [...apis, ...gateways];
  const named = (text: string | undefined) => listed.filter((each) => text && each.name === text);
  // In a repository, a title must not pass for the name or the file of another API.
  const isMistakable = named(api.title).length > 0 || SPEC_FILE.test(api.title ?? '');
  const title = file !== undefined && isMistakable ? undefined : api.title;

  // The name of a folder or a glob is shared by all its specs.
  const isOwnName = named(name).every((each) => 'services' in each || files.includes(each.spec));
  const ownName = named(name).length > 0 && isOwnName ? name : undefined;
  const ownFile = [file, ...newFiles, ...oldFiles].find((each) => each && files.includes(each));
  const path = ownFile && (relativeName(ownFile, policy.ownFile ?? CONFIG_NAMES[0]) || '.');
  return {
    acceptAs: ownName ?? (file === undefined ? title : undefined) ?? (path || api.name || 'API'),
    covers: (entry) =>
      entry.api === undefined ||
      entry.api === name ||
      entry.api === title ||
      files.includes(pathIn(policy, entry) ?? '') ||
      meansSchema(entry, roots, policy),
  };
}

/** An entry that a baseline has keeps the meaning that it had there. */
function meansSchema(entry: AcceptEntry, roots: readonly ApiRoots[], policy: Policy): boolean {
  const path = namingPath(policy, entry);
  const isAmong = (aliases: readonly string[] = []): boolean => aliases.includes(path ?? '');
  if (!roots.some(({ oldAliases, newAliases }) => isAmong(oldAliases) || isAmong(newAliases)))
    return false;
  return roots.every(({ old, oldAliases = [], oldConfig }) => {
    if (old === undefined || !oldConfig) return true;
    return oldConfig.acceptEntries
      .filter((former) => former.id === entry.id && former.api === entry.api)
      .filter((former) => pathIn(oldConfig, former) === pathIn(policy, entry))
      .every((former) => oldAliases.includes(namingPath(oldConfig, former) ?? ''));
  });
}

/** Whether the baseline has entries for this name, and meant another API by it. */
function wasAnothersName(name: string | undefined, { old, oldConfig }: ApiRoots): boolean {
  if (!name || !oldConfig?.acceptEntries.some(({ api }) => api === name)) return false;
  if (old !== undefined) return oldConfig.forApi([old]).name !== name;
  return !listedIn(oldConfig).gateways.some((gateway) => gateway.name === name);
}

/** Whether a baseline has entries for this file, while the API was somewhere else. */
function wasAnothersFile(file: string, roots: readonly ApiRoots[]): boolean {
  return roots.some(
    ({ old, oldConfig }) =>
      old !== undefined &&
      oldConfig?.acceptEntries.some((entry) => pathIn(oldConfig, entry) === file),
  );
}

/**
 * Resolves a revision as the user wrote it to a commit, in a local clone or through GitHub's API.
 */

import { InputError } from '../../base/errors.js';
import { normalisePath } from '../../base/paths.js';
import type { Spec } from '../source.js';
import type { Revision } from './baseline.js';
import type { Tree } from './tree.js';

/** Stands for the parent of a repository's first commit, and for what came before its first release. */
export const NO_COMMIT = '';

/** The commit under test in a run for a tag. */
export interface TaggedCommit {
  readonly commit: string;
  /** The tag that started the run, or all those of the commit where that is unknown. */
  readonly tags: readonly string[];
  /** Set for a shallow clone, where the absence of earlier tags proves nothing. */
  readonly mayLackTags?: boolean;
}

/** What an author wrote about a change: a commit's message, or a pull request's title and body. */
export interface ChangeMessage {
  readonly text: string;
  readonly pullRequest?: number;
  /** For a pull request, the commit that it was merged as. */
  readonly commit?: string;
  readonly parents?: readonly string[];
}

export interface Commits {
  /** Undefined when there is no such branch, tag or commit. */
  resolve(name: string): Promise<string | undefined>;
  /** The names of the tags that start with `prefix`, which is how `pattern` starts. */
  tags(prefix: string, pattern: string): Promise<string[]>;
  /** Undefined unless the run is for a tag. */
  tagged?(): Promise<TaggedCommit | undefined>;
  /**
   * The merge base of the change under test with `commit`, or by default with its target branch.
   */
  mergeBase(commit?: string): Promise<string>;
  /** About what came after `base`, up to `head` or else the change under test. The latest first. */
  messages(base: string, head?: string): Promise<ChangeMessage[]>;
  tree(commit: string): Promise<Tree>;
}

export interface Resolved {
  readonly commit: string;
  /** What the report calls it: for a pattern, the tag that was found. */
  readonly name: string;
}

export async function resolveRevision(revision: Revision, commits: Commits): Promise<Resolved> {
  const commitOf = async (name: string): Promise<string> => {
    const commit = await commits.resolve(name);
    if (commit !== undefined) return commit;
    throw new InputError(`the revision "${name}" is not a branch, tag or commit`);
  };
  switch (revision.kind) {
    case 'named':
      return { name: revision.name, commit: await commitOf(revision.name) };
    case 'merge-base': {
      const { branch } = revision;
      const commit = await commits.mergeBase(branch && (await commitOf(branch)));
      return { name: branch ? `${branch}...` : 'merge-base', commit };
    }
    case 'latest-tag': {
      const { pattern } = revision;
      const tags = await commits.tags(pattern.slice(0, pattern.indexOf('*')), pattern);
      const tagged = await commits.tagged?.();
      if (tagged) return releaseBefore(tagged, tags, pattern, commitOf);
      const name = latestRelease(tags, pattern);
      if (name !== undefined) return { name, commit: await commitOf(`refs/tags/${name}`) };
      throw noReleaseError(pattern);
    }
  }
}

/** The highest lower release on another commit. Few tags are resolved, since each may be a request. */
async function releaseBefore(
  own: TaggedCommit,
  tags: readonly string[],
  pattern: string,
  commitOf: (name: string) => Promise<string>,
): Promise<Resolved> {
  const releases = releaseTags(tags, pattern).reverse();
  const tagCommit = (tag: string): Promise<string> => commitOf(`refs/tags/${tag}`);
  /** A floating tag such as `v2` stands for the release that it points at. */
  async function exact(tag: string): Promise<string> {
    for (const other of releases.filter((name) => name.startsWith(`${tag}.`))) {
      if ((await tagCommit(other)) === (await tagCommit(tag))) return other;
    }
    return tag;
  }
  // A pre-release such as `v2.0.0-rc.1` has the version that it leads to.
  const start = new RegExp(`^${releaseSyntax(pattern)}`);
  const [version] = (await Promise.all(own.tags.map(exact)))
    .flatMap((tag) => start.exec(tag)?.filter((text) => /\d/.test(text)) ?? [])
    .sort((a, b) => compareVersions(b, a));
  const isLower = (tag: string): boolean => !version || compareVersions(tag, version) < 0;
  for (const name of releases.filter(isLower)) {
    const commit = await tagCommit(name);
    if (commit !== own.commit && isLower(await exact(name))) return { name, commit };
  }
  if (!version && releases.length === 0) throw noReleaseError(pattern);
  if (!own.mayLackTags) return { name: 'no earlier release', commit: NO_COMMIT };
  throw new InputError(
    `the clone is shallow, and has no earlier release that matches "${pattern}"; run "git fetch --unshallow --tags"`,
  );
}

/** `v1` for `refs/tags/v1`. Undefined for any other ref. */
export function tagIn(ref: string): string | undefined {
  return /^refs\/tags\/(.+)/.exec(ref)?.[1];
}

export function noReleaseError(pattern: string): InputError {
  return new InputError(
    `no release tag matches "${pattern}"; * stands for the numbers of a version, and a clone must have fetched its tags`,
  );
}

/**
 * The tags that match, the highest last. `*` matches only version numbers, so `v*` skips `v2.0.0-rc1` and
 * `vendor-1`.
 */
export function releaseTags(tags: readonly string[], pattern: string): string[] {
  const release = new RegExp(`^${releaseSyntax(pattern)}(?:\\+[\\w.-]+)?$`);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return tags
    .filter((tag) => release.test(tag))
    .sort((a, b) => compareVersions(a, b) || compare(a, b));
}

function releaseSyntax(pattern: string): string {
  const literals = pattern.split(/\*+/).map((text) => text.replace(/[^\w/]/g, '\\$&'));
  return literals.join('v?[\\d._-]*');
}

/** By their numbers, where `v2` is `v2.0.0`. */
function compareVersions(one: string, other: string): number {
  const [a = [], b = []] = [one, other].map((tag) => tag.split('+')[0]?.match(/\d+/g) ?? []);
  const differences = [...a, ...b].map((_, at) => Number(a[at] ?? 0) - Number(b[at] ?? 0));
  return differences.find(Boolean) ?? 0;
}

export function latestRelease(tags: readonly string[], pattern: string): string | undefined {
  return releaseTags(tags, pattern).at(-1);
}

/** `REV:path`. The path starts at the repository's root. */
export async function specAt(
  { name, commit }: Resolved,
  path: string,
  commits: Commits,
): Promise<Resolved & { readonly spec: Spec }> {
  const entry = normalisePath(path.replaceAll('\\', '/')).replace(/\/$/, '');
  const source = await commits.tree(commit);
  const file = `${name}:${entry}`;
  if (await source.isTracked(entry)) return { name: file, commit, spec: { source, entry } };
  throw new InputError("the revision has no such file; paths start at the repository's root", {
    file,
  });
}

/**
 * Resolves a revision as the user wrote it to a commit, in a local clone or through GitHub's API.
 */

import { InputError } from '../../base/errors.js';
import { normalisePath } from '../../base/paths.js';
import type { Spec } from '../source.js';
import type { Revision } from './baseline.js';
import type { Tree } from './tree.js';

export interface Commits {
  /** Undefined when there is no such branch, tag or commit. */
  resolve(name: string): Promise<string | undefined>;
  /** The names of the tags that start with `prefix`, which is how `pattern` starts. */
  tags(prefix: string, pattern: string): Promise<string[]>;
  /**
   * The merge base of the change under test with `commit`, or by default with its target branch.
   */
  mergeBase(commit?: string): Promise<string>;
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
      const name = latestRelease(tags, pattern);
      if (name !== undefined) return { name, commit: await commitOf(`refs/tags/${name}`) };
      throw noReleaseError(pattern);
    }
  }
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
  const literals = pattern.split(/\*+/).map((text) => text.replace(/[^\w/]/g, '\\$&'));
  const release = new RegExp(`^${literals.join('v?[\\d._-]*')}(?:\\+[\\w.-]+)?$`);
  const numbersOf = (tag: string): string => tag.split('+')[0]?.match(/\d+/g)?.join('.') ?? '';
  const { compare } = new Intl.Collator('en', { numeric: true });
  return tags
    .filter((tag) => release.test(tag))
    .sort((a, b) => compare(numbersOf(a), numbersOf(b)) || compare(a, b));
}

export function latestRelease(tags: readonly string[], pattern: string): string | undefined {
  return releaseTags(tags, pattern).at(-1);
}

/** `REV:path`. The path starts at the repository's root. */
export async function specAt(
  revision: Revision,
  path: string,
  commits: Commits,
): Promise<Resolved & { readonly spec: Spec }> {
  const { name, commit } = await resolveRevision(revision, commits);
  const entry = normalisePath(path.replaceAll('\\', '/')).replace(/\/$/, '');
  const source = await commits.tree(commit);
  const file = `${name}:${entry}`;
  if (await source.isTracked(entry)) return { name: file, commit, spec: { source, entry } };
  throw new InputError("the revision has no such file; paths start at the repository's root", {
    file,
  });
}

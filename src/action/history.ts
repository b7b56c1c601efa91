import { info } from '@actions/core';
import { once } from '../base/once.js';
import { plural } from '../base/prose.js';
import { closestListing, editedFiles, holdsMostOf } from '../source/git/plain-checkout.js';
import { missingSubmodule, type Repository } from '../source/git/repository.js';
import {
  type Contents,
  entryOf,
  type Listing,
  type Tree,
  type TreeEntry,
  treeOf,
} from '../source/git/tree.js';
import { withEdits, workingTree } from '../source/git/working-tree.js';
import { defaultBranch } from './event.js';
import { type GitHub, hasStatus, needed } from './github.js';
import { RemoteBlobs } from './remote-blobs.js';
import type { PlainCheckout } from './workspace.js';

const CONTENTS = 'contents: read';
/**
 * How many files are fetched one by one before the tarball is downloaded instead. The limit is
 * higher with a clone, which already has most of the tarball's content.
 */
const BLOBS_BESIDE_A_CLONE = 100;
const BLOBS_WITHOUT_A_CLONE = 25;

/**
 * The repository's commits and files: from the clone where it has them, else through the API.
 * Nothing is ever fetched into the clone. What cannot be read is an error, never an absence.
 */
export class History {
  private readonly remote: RemoteBlobs;
  private readonly trees = new Map<string, Promise<Tree>>();
  private closest?: Promise<string>;

  constructor(
    private readonly github: GitHub,
    private readonly clone: Repository | undefined,
    private readonly plain?: PlainCheckout,
  ) {
    this.remote = new RemoteBlobs(github, clone ? BLOBS_BESIDE_A_CLONE : BLOBS_WITHOUT_A_CLONE);
  }

  async checkedOut(): Promise<string | undefined> {
    if (!this.plain) return this.clone?.head();
    const commit = await this.closestCommit(this.plain);
    return holdsMostOf(this.plain.root, (await this.tree(commit)).files) ? commit : undefined;
  }

  /** The parent is tried too, so that a checkout of the base branch does not pass for the change. */
  private closestCommit({ root, commits }: PlainCheckout): Promise<string> {
    this.closest ??= this.parents(commits[0]).then(async (parents) => {
      const all = [...commits, ...parents.slice(0, 1)];
      const listings = await Promise.all(all.map(async (each) => (await this.tree(each)).files));
      return all[closestListing(root, listings)] ?? commits[0];
    });
    return this.closest;
  }

  async parents(commit: string): Promise<string[]> {
    const { api, repo } = this.github;
    return (
      (await this.clone?.parents(commit)) ??
      needed(`commit ${shortSha(commit)}`, CONTENTS, async () => {
        const { data } = await api.rest.git.getCommit({ ...repo, commit_sha: commit });
        return data.parents.map((parent) => parent.sha);
      })
    );
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const { api, repo } = this.github;
    return (
      (await this.clone?.mergeBase(base, head)) ??
      needed(`the merge base of ${shortSha(base)} and ${shortSha(head)}`, CONTENTS, async () => {
        const query = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
        return (await api.rest.repos.compareCommitsWithBasehead(query)).data.merge_base_commit.sha;
      })
    );
  }

  /** The branch's current commit on GitHub. In the clone, that name may be a fork's branch. */
  tipOf(branch: string): Promise<string> {
    const { api, repo } = this.github;
    return needed(`the branch "${branch}"`, CONTENTS, async () => {
      return (await api.rest.git.getRef({ ...repo, ref: `heads/${branch}` })).data.object.sha;
    });
  }

  /** The default branch's files. Like the workflow, they count as reviewed. */
  readonly defaultTree = once(async () =>
    this.tree(await this.tipOf(await defaultBranch(this.github))),
  );

  /** The commit of a ref that may not exist, such as `pull/7/merge`. */
  refTarget(ref: string): Promise<string | undefined> {
    const { api, repo } = this.github;
    return needed(`the ref "${ref}"`, CONTENTS, async () => {
      try {
        return (await api.rest.git.getRef({ ...repo, ref })).data.object.sha;
      } catch (error) {
        if (hasStatus(error, 404)) return undefined;
        throw error;
      }
    });
  }

  /** The commit that a branch, tag or commit id names on GitHub, or else in the clone. */
  resolve(revision: string): Promise<string | undefined> {
    const { api, repo } = this.github;
    return needed(`the revision "${revision}"`, CONTENTS, async () => {
      try {
        return (await api.rest.repos.getCommit({ ...repo, ref: revision, per_page: 1 })).data.sha;
      } catch (error) {
        if (hasStatus(error, 404, 422)) return this.clone?.resolve(revision);
        throw error;
      }
    });
  }

  /** From GitHub, because a checkout has no tags unless it has all history. */
  tags(prefix: string): Promise<string[]> {
    const { api, repo } = this.github;
    return needed('the tags', CONTENTS, async () => {
      const query = { ...repo, ref: `tags/${prefix}` };
      const refs = await api.paginate(api.rest.git.listMatchingRefs, query);
      return refs.map(({ ref }) => ref.slice('refs/tags/'.length));
    });
  }

  tree(commit: string): Promise<Tree> {
    const tree =
      this.trees.get(commit) ??
      needed(`the files of commit ${shortSha(commit)}`, CONTENTS, async () => {
        const files = await this.list(commit);
        return treeOf(files, this.contentsOf(commit, files));
      });
    this.trees.set(commit, tree);
    return tree;
  }

  /**
   * Like `tree`, but with what earlier steps of the job changed, if the commit is checked out, or
   * `alternative` in its place.
   */
  async workspace(commit: string, alternative = commit): Promise<Tree> {
    const tree = await this.tree(commit);
    const { plain } = this;
    const present = plain ? await this.closestCommit(plain) : await this.checkedOut();
    const isCheckedOut = present === commit || present === alternative;
    if (plain && isCheckedOut) {
      const edited = editedFiles(plain.root, (await this.tree(present)).files);
      info(
        `The workspace has no clone. ${plural(edited.length, 'edited file')} in it will be read.`,
      );
      return withEdits(plain.root, edited, tree.files, this.contentsOf(commit, tree.files));
    }
    if (!this.clone || !isCheckedOut) {
      info(`Commit ${shortSha(commit)} is not checked out, so the workspace's files are not read.`);
      return tree;
    }
    return workingTree(this.clone, tree.files, this.contentsOf(commit, tree.files));
  }

  private contentsOf(commit: string, files: Listing): Contents {
    return {
      blob: async (id, path) =>
        (await this.clone?.object(id)) ?? this.remote.read({ id: commit, files }, id, path),
      submodule: async (folder, pinned) => this.clone?.submodule(folder, pinned),
      lfsObject: async (hash) => this.clone?.lfsObject(hash),
      inSubmodule: async (folder, pinned, path) => {
        if (!this.clone) throw missingSubmodule(folder, pinned, path);
        return this.clone.inSubmodule(folder, pinned, path);
      },
    };
  }

  /** GitHub cuts a listing at 100,000 entries; a tree that large is read a folder at a time. */
  private async list(treeOrCommit: string): Promise<Listing> {
    const local = await this.clone?.list(treeOrCommit);
    if (local) return local;
    const { api, repo } = this.github;
    const query = { ...repo, tree_sha: treeOrCommit };
    const { data: fullTree } = await api.rest.git.getTree({ ...query, recursive: 'true' });
    const listed = fullTree.truncated ? (await api.rest.git.getTree(query)).data : fullTree;
    if (listed.truncated) throw new Error('a folder holds more files than GitHub will list');
    const files = new Map<string, TreeEntry>();
    for (const { path, mode, type, sha } of listed.tree) {
      if (type !== 'tree') files.set(path, entryOf(mode, sha));
      else if (fullTree.truncated) {
        for (const [name, entry] of await this.list(sha)) files.set(`${path}/${name}`, entry);
      }
    }
    return files;
  }
}

export function shortSha(commit: string): string {
  return commit.slice(0, 7);
}

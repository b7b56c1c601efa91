import { existsSync, readdirSync } from 'node:fs';
import { info, warning } from '@actions/core';
import { keptIn, once } from '../base/once.js';
import { plural } from '../base/prose.js';
import { withoutCommands } from '../report/escape.js';
import { closestListing, editedFiles, holdsMostOf } from '../source/git/plain-checkout.js';
import { GitError } from '../source/git/process.js';
import { Repository } from '../source/git/repository.js';
import type { ChangeMessage } from '../source/git/revisions.js';
import {
  type Contents,
  entryOf,
  type Listing,
  type Tree,
  type TreeEntry,
  treeOf,
} from '../source/git/tree.js';
import { withEdits, workingTree } from '../source/git/working-tree.js';
import { defaultBranch, type Trigger } from './event.js';
import { type GitHub, needed, unlessStatus } from './github.js';
import { workspacePath } from './inputs.js';
import { context } from './job-context.js';
import { RemoteBlobs } from './remote-blobs.js';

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
  private readonly logs = new Map<string, Promise<ChangeMessage[]>>();
  private readonly trees = new Map<string, Promise<Tree>>();

  constructor(
    readonly github: GitHub,
    readonly clone?: Repository,
    private readonly plain?: PlainCheckout,
  ) {
    this.remote = new RemoteBlobs(github, clone ? BLOBS_BESIDE_A_CLONE : BLOBS_WITHOUT_A_CLONE);
  }

  async checkedOut(): Promise<string | undefined> {
    const commit = await this.closestCommit();
    if (!this.plain || !commit) return commit;
    return holdsMostOf(this.plain.root, (await this.tree(commit)).files) ? commit : undefined;
  }

  /** The parent is tried too, so that a checkout of the base branch does not pass for the change. */
  private readonly closestCommit = once(async () => {
    if (!this.plain) return this.clone?.head();
    const { root, commits } = this.plain;
    const all = [...commits, ...(await this.parents(commits[0])).slice(0, 1)];
    const listings = await Promise.all(all.map(async (each) => (await this.tree(each)).files));
    return all[closestListing(root, listings)] ?? commits[0];
  });

  async parents(commit: string): Promise<string[]> {
    return (
      (await this.clone?.parents(commit)) ??
      this.ask(`commit ${shortSha(commit)}`, async ({ api, repo }) => {
        const { data } = await api.rest.git.getCommit({ ...repo, commit_sha: commit });
        return data.parents.map((parent) => parent.sha);
      })
    );
  }

  async mergeBase(base: string, head: string): Promise<string> {
    return (
      (await this.clone?.mergeBase(base, head)) ??
      this.ask(
        `the merge base of ${shortSha(base)} and ${shortSha(head)}`,
        async ({ api, repo }) => {
          const query = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
          return (await api.rest.repos.compareCommitsWithBasehead(query)).data.merge_base_commit
            .sha;
        },
      )
    );
  }

  /** The branch's current commit on GitHub. In the clone, that name may be a fork's branch. */
  tipOf(branch: string): Promise<string> {
    return this.ask(`the branch "${branch}"`, async ({ api, repo }) => {
      return (await api.rest.git.getRef({ ...repo, ref: `heads/${branch}` })).data.object.sha;
    });
  }

  /** The default branch's files. Like the workflow, they count as reviewed. */
  readonly defaultTree = once(async () =>
    this.tree(await this.tipOf(await defaultBranch(this.github))),
  );

  /** The commit of a ref that may not exist, such as `pull/7/merge`. */
  refTarget(ref: string): Promise<string | undefined> {
    return this.ask(`the ref "${ref}"`, async ({ api, repo }) => {
      const found = await api.rest.git.getRef({ ...repo, ref }).catch(unlessStatus(404));
      return found?.data.object.sha;
    });
  }

  /** The commit that a branch, tag or commit id names on GitHub, or else in the clone. */
  resolve(revision: string): Promise<string | undefined> {
    return this.ask(`the revision "${revision}"`, async ({ api, repo }) => {
      const query = { ...repo, ref: revision, per_page: 1 };
      const found = await api.rest.repos.getCommit(query).catch(unlessStatus(404, 422));
      return found ? found.data.sha : this.clone?.resolve(revision);
    });
  }

  /** From GitHub, because a checkout has no tags unless it has all history. */
  async tags(prefix: string): Promise<string[]> {
    return (await this.refs(`tags/${prefix}`, 'the tags')).map((ref) => ref.slice('tags/'.length));
  }

  /** The refs that start with `prefix`. None is written with `refs/`. */
  refs(prefix: string, what = 'the branches'): Promise<string[]> {
    return this.ask(what, async ({ api, repo }) => {
      const refs = await api.paginate(api.rest.git.listMatchingRefs, { ...repo, ref: prefix });
      return refs.map(({ ref }) => ref.slice('refs/'.length));
    });
  }

  /** Of the commits that `head` has and `base` lacks, the latest first. */
  messages(base: string, head: string): Promise<ChangeMessage[]> {
    const basehead = `${base}...${head}`;
    const fromGitHub = async ({ api, repo }: GitHub): Promise<ChangeMessage[]> => {
      const messages: ChangeMessage[] = [];
      for (let page = 1; ; page++) {
        const query = { ...repo, basehead, per_page: 100, page };
        const { data } = await api.rest.repos.compareCommitsWithBasehead(query);
        for (const { sha, commit, parents } of data.commits) {
          messages.push({
            commit: sha,
            parents: parents.map(({ sha }) => sha),
            text: commit.message,
          });
        }
        if (data.commits.length === 0 || messages.length >= data.total_commits) {
          return messages.reverse();
        }
      }
    };
    return keptIn(this.logs, basehead, async () => {
      const local = await this.clone?.messages(base, head);
      return local ?? this.ask(`the commits since ${shortSha(base)}`, fromGitHub);
    });
  }

  tree(commit: string): Promise<Tree> {
    return keptIn(this.trees, commit, () =>
      this.ask(`the files of commit ${shortSha(commit)}`, async () => {
        const files = await this.list(commit);
        return treeOf(files, this.contentsOf(commit, files));
      }),
    );
  }

  /**
   * Like `tree`, but with what earlier steps of the job changed, if the commit is checked out, or
   * `alternative` in its place.
   */
  async workspace(commit: string, alternative = commit): Promise<Tree> {
    const tree = await this.tree(commit);
    const { plain } = this;
    const present = await this.closestCommit();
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

  private ask<T>(what: string, read: (github: GitHub) => Promise<T>): Promise<T> {
    return needed(what, 'contents: read', () => read(this.github));
  }

  private contentsOf(commit: string, files: Listing): Contents {
    return {
      blob: async (id, path) =>
        (await this.clone?.object(id)) ?? this.remote.read({ id: commit, files }, id, path),
      submodule: async (folder, pinned) => this.clone?.submodule(folder, pinned),
      lfsObject: async (hash) => this.clone?.lfsObject(hash),
    };
  }

  /** GitHub cuts a listing at 100,000 entries; a tree that large is read a folder at a time. */
  private async list(treeOrCommit: string): Promise<Listing> {
    // Asking for the object starts no process, and a shallow clone lacks most commits.
    const local =
      (await this.clone?.object(treeOrCommit)) && (await this.clone?.list(treeOrCommit));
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

/** Files in the workspace, with no clone to say which commit they are of. */
interface PlainCheckout {
  readonly root: string;
  /** What a workflow may have checked out, starting with the default. */
  readonly commits: readonly [string, ...string[]];
}

/** By what the workspace holds: a clone, files that git cannot describe, or nothing. */
export async function openHistory(github: GitHub, trigger: Trigger): Promise<History> {
  const root = workspacePath();
  const clone = await openClone(trigger);
  if (trigger.isPrivileged || (await clone?.head())) return new History(github, clone);
  const hasFiles = existsSync(root) && readdirSync(root).length > 0;
  const plain = { root, commits: [context.sha, trigger.commit] } as const;
  return new History(github, clone, hasFiles ? plain : undefined);
}

/** In a `container:` job the clone belongs to the runner's user, and git would refuse it. */
const workspaceClone = once(() =>
  Repository.at(workspacePath(), { offline: true, trustedRoot: workspacePath() }),
);

/** Starts git while GitHub is asked about the event. An error is kept for whoever needs the answer. */
export function prepareHistory(): void {
  workspaceClone()
    .then((clone) => Promise.all([clone?.head(), clone?.object(context.sha)]))
    .catch(() => undefined);
}

async function openClone(trigger: Trigger): Promise<Repository | undefined> {
  try {
    return await workspaceClone();
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (error.isNotInstalled) return undefined;
    if (!trigger.isPrivileged) throw error;
    // A privileged job reads only commits, and GitHub has those too.
    warning(withoutCommands(`The clone is not used, because ${error.message}`));
    return undefined;
  }
}

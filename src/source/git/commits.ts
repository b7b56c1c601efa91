import { InputError } from '../../base/errors.js';
import { once } from '../../base/once.js';
import type { Repository } from './repository.js';
import {
  type ChangeMessage,
  type Commits,
  NO_COMMIT,
  type Resolved,
  type TaggedCommit,
} from './revisions.js';
import { type Tree, treeOf } from './tree.js';
import { editedPaths } from './working-tree.js';

/** In a fork, `upstream` is where the change is going. */
const REMOTES = ['upstream', 'origin'];
const USUAL_BRANCHES = ['main', 'master', 'trunk'];
const DEFAULT_BRANCHES = [
  ...REMOTES.flatMap((remote) =>
    ['HEAD', ...USUAL_BRANCHES].map((name) => `refs/remotes/${remote}/${name}`),
  ),
  ...USUAL_BRANCHES.map((name) => `refs/heads/${name}`),
];

/** The commits of a local clone. Nothing is fetched. */
export class LocalCommits implements Commits {
  constructor(
    private readonly repository: Repository,
    private readonly options: {
      /** The branch that the change is going to, if not the default branch. */
      readonly target?: string | undefined;
      /** Set in CI, where the change is in HEAD itself, which therefore cannot be its base. */
      readonly isHeadUnderTest?: boolean;
      /** The tag that started the CI job, if the server says so. */
      readonly tag?: string | undefined;
      /** The commit that the change starts from, where that is known. */
      readonly base?: string;
    } = {},
  ) {}

  resolve(name: string): Promise<string | undefined> {
    return this.repository.resolve(name);
  }

  async tags(prefix: string): Promise<string[]> {
    return (await this.tagNames()).filter((name) => name.startsWith(prefix));
  }

  readonly tagged = once(async (): Promise<TaggedCommit | undefined> => {
    const { repository, options } = this;
    const commit = options.isHeadUnderTest && (await repository.head());
    const tags = commit ? await this.tagNames('--points-at=HEAD') : [];
    if (!commit || tags.length === 0) return undefined;
    const pushed = tags.filter((name) => name === options.tag);
    // Edits are a change on top of the release, unless a job for its tag made them.
    if (pushed.length === 0 && (await editedPaths(repository)).length > 0) return undefined;
    const mayLackTags = await repository.isShallow();
    return { commit, tags: pushed.length > 0 ? pushed : tags, mayLackTags };
  });

  async mergeBase(commit?: string): Promise<string> {
    if (commit === undefined) return (await this.defaultBase()).commit;
    return (await this.repository.head()) === undefined ? commit : this.forkFrom(commit);
  }

  /** The merge base with the target branch. For a commit of that branch under test, its parent. */
  readonly defaultBase = once(async (): Promise<Resolved> => {
    const { repository, options } = this;
    if (options.base) return { name: options.base, commit: options.base };
    const head = await repository.head();
    if (head === undefined) return { name: 'HEAD', commit: NO_COMMIT };
    const branch = options.target ?? (await this.defaultBranches())[0];
    if (branch === undefined)
      throw new InputError(
        'the default branch is unknown; run "git remote set-head origin --auto", or pass --base BRANCH...',
      );
    const commit = await this.forkFrom(branch);
    if (commit !== head || !options.isHeadUnderTest) {
      return { name: branch.replace(/^refs\/(?:heads|remotes)\//, ''), commit };
    }
    const [parent] = (await repository.parents(head)) ?? [];
    if (parent === undefined) return { name: 'HEAD', commit };
    if (await repository.resolve(parent)) return { name: 'HEAD~1', commit: parent };
    throw new InputError(
      'HEAD is on the default branch, and the clone lacks the commit before it; fetch two commits or more, or name a baseline with --base',
    );
  });

  private async forkFrom(other: string): Promise<string> {
    const { repository } = this;
    const head = (await repository.head()) ?? NO_COMMIT;
    const tip = await repository.resolve(other);
    if (tip === head) return head;
    // During a merge, the working tree already holds the changes of both parents.
    const heads = [head, (await repository.resolve('MERGE_HEAD')) ?? []].flat();
    const base = await repository.output('merge-base', other, ...heads);
    // When one commit descends from the other, missing history cannot hide a later merge base.
    if (base && (base === tip || (base === head && heads.length === 1))) return base;
    if (await repository.isShallow()) {
      throw new InputError(
        'the clone is shallow, so the merge base is unknown; run "git fetch --unshallow", or name a commit with --base',
      );
    }
    if (base) return base;
    throw new InputError(`HEAD shares no history with ${other}; name a baseline with --base`);
  }

  /**
   * Where HEAD left `name`, if that is the default branch, here or on a remote. Undefined also when
   * an earlier commit of that branch is checked out, as for a rollback.
   */
  async forkFromDefaultBranch(name: string): Promise<string | undefined> {
    const fullNameOf = (revision: string): Promise<string | undefined> =>
      this.repository.output('rev-parse', '--verify', '--quiet', '--symbolic-full-name', revision);
    const branchOf = (ref = ''): string | undefined =>
      /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1];
    const tip = await this.resolve(name);
    const branch = tip && branchOf(await fullNameOf(name));
    const [first] = branch ? await this.defaultBranches() : [];
    if (!first || branch !== branchOf(await fullNameOf(first))) return undefined;
    const fork = await this.mergeBase(tip);
    const isRollback = fork === (await this.resolve('HEAD')) && !branchOf(await fullNameOf('HEAD'));
    return isRollback ? undefined : fork;
  }

  /** What the target branch has already is not this change's to declare. */
  async messages(base: string, head?: string): Promise<ChangeMessage[]> {
    if (head === undefined || base === NO_COMMIT) return [];
    const others = this.options.target ? [await this.mergeBase()] : [];
    const messages = await this.repository.messages(base, head, ...others);
    if (messages) return messages;
    throw new InputError('the clone lacks commits since the baseline; run "git fetch --unshallow"');
  }

  async tree(commit: string): Promise<Tree> {
    if (commit === NO_COMMIT) return treeOf(new Map(), this.repository);
    const tree = await this.repository.tree(commit);
    if (!tree) throw new InputError(`the files of commit ${commit} are not in the clone`);
    return tree;
  }

  private async defaultBranches(): Promise<string[]> {
    const existing = await this.refs('%(refname)', ...DEFAULT_BRANCHES);
    return DEFAULT_BRANCHES.filter((name) => existing.includes(name));
  }

  private tagNames(...flags: string[]): Promise<string[]> {
    return this.refs('%(refname:strip=2)', ...flags, 'refs/tags');
  }

  private async refs(format: string, ...patterns: string[]): Promise<string[]> {
    const lines = await this.repository.output('for-each-ref', `--format=${format}`, ...patterns);
    return lines?.match(/.+/g) ?? [];
  }
}

import { InputError } from '../../base/errors.js';
import type { Repository } from './repository.js';
import type { Commits } from './revisions.js';
import { type Tree, treeOf } from './tree.js';

/** Stands for the parent of a repository's first commit. */
export const NO_COMMIT = '';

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
  /** `start` is the default merge base, for a change that does not target the default branch. */
  constructor(
    private readonly repository: Repository,
    private readonly start?: string,
  ) {}

  resolve(name: string): Promise<string | undefined> {
    return this.repository.resolve(name);
  }

  async tags(prefix: string): Promise<string[]> {
    const names = await this.refs('%(refname:strip=2)', 'refs/tags');
    return names.filter((name) => name.startsWith(prefix));
  }

  async mergeBase(commit?: string): Promise<string> {
    const { repository, start } = this;
    if (commit === undefined && start !== undefined) return start;
    const head = await repository.resolve('HEAD');
    if (head === undefined) return commit ?? NO_COMMIT;
    const other = commit ?? (await this.defaultBranch());
    const tip = await repository.resolve(other);
    if (tip === head) return head;
    // During a merge, the working tree already holds the changes of both parents.
    const heads = [head, (await repository.resolve('MERGE_HEAD')) ?? []].flat();
    const base = (await repository.output('merge-base', other, ...heads))?.trim();
    // When one commit descends from the other, missing history cannot hide a later merge base.
    if (base && (base === tip || (base === head && heads.length === 1))) return base;
    if ((await repository.output('rev-parse', '--is-shallow-repository'))?.trim() !== 'false') {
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
    const fullNameOf = async (revision: string): Promise<string | undefined> =>
      (
        await this.repository.output(
          'rev-parse',
          '--verify',
          '--quiet',
          '--symbolic-full-name',
          revision,
        )
      )?.trim();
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

  private async defaultBranch(): Promise<string> {
    const [branch] = await this.defaultBranches();
    if (branch) return branch;
    throw new InputError(
      'the default branch is unknown; run "git remote set-head origin --auto", or pass --base BRANCH...',
    );
  }

  private async refs(format: string, ...patterns: string[]): Promise<string[]> {
    const lines = await this.repository.output('for-each-ref', `--format=${format}`, ...patterns);
    return lines?.match(/.+/g) ?? [];
  }
}

/** Follows a repository's specs back through its history, and plans the check of each commit. */
import { foldersAbove } from '../base/paths.js';
import { ParseCache } from '../document/parse/parse.js';
import type { ApiInput, RunOptions } from '../pipeline/run.js';
import { filesOfRepository } from '../plan/consumer-files.js';
import { type CheckPlan, withPlan } from '../plan/plan.js';
import { specsOn } from '../plan/planning.js';
import type { Project } from '../plan/project.js';
import type { Policy } from '../policy/policy.js';
import type { Settings } from '../policy/settings.js';
import { hasSpecName } from '../source/discovery/layout.js';
import { contentOf } from '../source/discovery/reachable-files.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { LocalCommits } from '../source/git/commits.js';
import type { PastCommit } from '../source/git/history.js';
import type { Repository } from '../source/git/repository.js';
import { treeOf } from '../source/git/tree.js';
import { projectAt } from './repository.js';

/** Neighbouring commits share most of their text, but keeping all of it would fill the heap. */
const COMMITS_PER_CACHE = 10;

export interface PastPlan {
  readonly apis: readonly ApiInput[];
  readonly policy: Policy;
  readonly options: RunOptions;
}

/** The commits must be given from the latest to the earliest. */
export class PastSpecs {
  /** What the specs have read at any commit so far, with the folders, which may be links or submodules. */
  private readonly watched = new Set<string>();
  private readonly todaysNames = new Map<string, string>();
  private readonly policy: Policy;
  private cache = new ParseCache();
  private planned = 0;

  constructor(
    private readonly repository: Repository,
    private readonly project: Project,
    today: Policy,
    private readonly specs: readonly string[],
  ) {
    const asCommitted = <T extends Settings>(one: T): T => ({ ...one, generate: undefined });
    const { gateways, services } = today;
    this.policy = {
      ...today,
      appliesToPast: true,
      forApi: (files) => asCommitted(today.forApi(files.map((file) => this.todaysName(file)))),
      gateways: gateways.map(asCommitted),
      services: services && { ...services, gateways: services.gateways.map(asCommitted) },
    };
  }

  /** Learns which files today's specs read. */
  start(head: string): Promise<void> {
    return this.plan(head, undefined, async () => undefined);
  }

  todaysName(file: string): string {
    return this.todaysNames.get(file) ?? file;
  }

  isWatched(file: string): boolean {
    return this.watched.has(file);
  }

  /** A spec that no longer exists is first met in the commit that deleted it. */
  async mayBeChangedBy({ changes }: PastCommit): Promise<boolean> {
    if (changes.some(({ path }) => this.watched.has(path))) return true;
    for (const { path, deleted: id } of changes) {
      if (id === undefined || !hasSpecName(path)) continue;
      const alone = treeOf(new Map([[path, { id, kind: 'file' }]]), this.repository);
      if ((await contentOf(alone, path).catch(() => 'other')) === 'spec') return true;
    }
    return false;
  }

  /** As for a pull request into `parent`. Without `commit`, the new side is the working tree. */
  async plan<T>(
    parent: string,
    commit: string | undefined,
    use: (plan: PastPlan) => Promise<T>,
  ): Promise<T> {
    const { repository, policy, specs } = this;
    if (++this.planned % COMMITS_PER_CACHE === 0) this.cache = new ParseCache();
    repository.forgetTreesBut(commit ?? parent);
    const commits = new LocalCommits(repository, { base: parent });
    const baseName = async (): Promise<string> => parent;
    const now = { ...this.project, commits, baseName, cache: this.cache, isPast: true };
    const project = await projectAt(now, commit);
    const request = { specs, base: [MERGE_BASE], formerNames: [...this.todaysNames.keys()] };
    return withPlan(request, project, policy, async (plan) => {
      await this.learnFrom(plan);
      const consumers = { find: filesOfRepository(project, repository.root) };
      return use({ apis: plan.apis, policy, options: { ...plan.options, consumers } });
    });
  }

  private async learnFrom({ apis, reaches }: CheckPlan): Promise<void> {
    const specs = apis.flatMap((api) => [
      ...specsOn('new', api),
      ...(api.isUnchanged ? [] : specsOn('old', api)),
    ]);
    for (const file of await reaches.filesOf(specs)) {
      for (const path of [file, ...foldersAbove(file)]) this.watched.add(path);
    }
    for (const { old, new: next, isDeletedCopy } of apis) {
      if (!old || !next || old.entry === next.entry || isDeletedCopy) continue;
      this.todaysNames.set(old.entry, this.todaysName(next.entry));
    }
  }
}

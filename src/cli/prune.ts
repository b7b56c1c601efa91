/**
 * Which entries `accept --prune` may remove. An entry is the migration note of the next release, so
 * it stays until a release has it, and then for as long as a check finds its change.
 */

import { InputError } from '../base/errors.js';
import { formerConfig } from '../plan/configs.js';
import { Acceptances, hasExpired } from '../policy/accept.js';
import { entryKey } from '../policy/accept-scope.js';
import type { Policy } from '../policy/policy.js';
import type { AcceptEntry } from '../policy/settings.js';
import type { Report } from '../report/report.js';
import { findRule } from '../rules/catalogue/index.js';
import { LocalCommits } from '../source/git/commits.js';
import { Repository } from '../source/git/repository.js';
import { latestRelease, type Resolved } from '../source/git/revisions.js';
import type { Tree } from '../source/git/tree.js';
import type { Arguments } from './arguments.js';
import { withCheck } from './check.js';
import { type PlannedRun, reportOf } from './comparison.js';

/** What a comparison tells `accept`: its changes, and what became of the config's entries. */
export interface Findings {
  readonly policy: Policy;
  /** Absent when there was nothing to compare. */
  readonly report?: Report;
  readonly acceptances: Acceptances;
}

export async function findingsIn(planned: PlannedRun, date: string): Promise<Findings> {
  const acceptances = new Acceptances(date);
  return { policy: planned.policy, report: await reportOf(planned, { acceptances }), acceptances };
}

export interface Pruning {
  readonly removed: readonly AcceptEntry[];
  /** Entries that match nothing here and stay all the same. */
  readonly kept: { readonly entries: readonly AcceptEntry[]; readonly why: string }[];
}

/** `findings` are those of `args`, whose `config` is an absolute path. */
export async function pruningOf(
  entries: readonly AcceptEntry[],
  findings: Findings,
  args: Arguments & { readonly date: string },
): Promise<Pruning> {
  const { policy, acceptances } = findings;
  const expired = entries.filter((entry) => hasExpired(entry, args.date));
  const settled = new Set([...expired, ...acceptances.matched()]);
  let idle = entries.filter((entry) => !settled.has(entry));
  const kept: Pruning['kept'] = [];
  const keep = (why: string, isKept: (key: string) => boolean): void => {
    const entries = idle.filter((entry) => isKept(entryKey(policy, entry)));
    if (entries.length > 0) kept.push({ entries, why });
    idle = idle.filter((entry) => !entries.includes(entry));
  };
  if (idle.length === 0) return { removed: expired, kept };
  try {
    refuseGaps(findings);
    const { name, commit, tree } = await lastRelease(args.tags);
    const config = await formerConfig(policy, tree);
    const released = new Set(config?.acceptEntries.map((entry) => entryKey(config, entry)));
    keep(`not in ${name} yet, so the next release notes may need it`, (key) => !released.has(key));
    // The check that the config describes, and the comparison behind the next release notes.
    for (const base of [undefined, [commit]]) {
      if (idle.length === 0) break;
      const other = await withCheck(
        { ...args, operands: [], base, target: undefined, headers: undefined },
        (planned) => findingsIn(planned, args.date),
      );
      refuseGaps(other);
      const needed = other.acceptances.matched().map((entry) => entryKey(other.policy, entry));
      keep(`still a change against ${base ? name : "the config's base"}`, (key) =>
        needed.includes(key),
      );
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    keep(error.message, () => true);
  }
  return { removed: [...expired, ...idle], kept };
}

function refuseGaps({ report }: Findings): void {
  const gap = report?.changes.find(({ rule }) => findRule(rule)?.uncompared);
  if (gap) throw new InputError(`the comparison is incomplete: ${gap.message}`);
}

/** Where nothing is ever tagged, what is merged counts as released. */
async function lastRelease(pattern: string | undefined): Promise<Resolved & { tree: Tree }> {
  const repository = await Repository.open(process.cwd());
  if (!repository) throw new InputError('without a repository, it is unknown what was released');
  const commits = new LocalCommits(repository);
  const tags = await commits.tags('');
  const name = latestRelease(tags, pattern ?? 'v*');
  const tagged = name && (await commits.resolve(`refs/tags/${name}`));
  if (tagged) return { name, commit: tagged, tree: await commits.tree(tagged) };
  if (pattern || tags.length > 0 || (await repository.isShallow())) {
    throw new InputError(
      `no release tag here matches ${pattern ?? 'v*'}; fetch the tags, or give their pattern as --tags`,
    );
  }
  const base = await commits.defaultBase();
  return { ...base, tree: await commits.tree(base.commit) };
}

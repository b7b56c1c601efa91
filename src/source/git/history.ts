/** The commits of the checked-out branch, with the files that each one changed. */
import type { Repository } from './repository.js';

export interface PastCommit {
  readonly commit: string;
  readonly parent: string;
  /** `YYYY-MM-DD`. */
  readonly date: string;
  readonly subject: string;
  /** Against the first parent. `deleted` is git's hash of a file that the commit removes. */
  readonly changes: { readonly path: string; readonly deleted?: string }[];
}

const COMMITS_AT_ONCE = 250;

/** Each flag that seems needless overrides a setting that a user's git config may have. */
const LOG = [
  ...['-c', 'log.diffMerges=first-parent', 'log', '--first-parent', '-m', '--min-parents=1'],
  ...['--raw', '-z', '--no-abbrev', '--no-renames', '--ignore-submodules=none', '--no-color'],
  ...['--no-show-signature', '--encoding=UTF-8', '--format=%H %cs %P%x00%s'],
];

/** Follows first parents, the latest commit first. It ends before a commit that has no parent here. */
export async function* historyOf(repository: Repository): AsyncGenerator<PastCommit> {
  let start = await repository.head();
  while (start) {
    const page = commitsIn(await repository.run(...LOG, `-${COMMITS_AT_ONCE}`, start, '--'));
    yield* page;
    start = page[COMMITS_AT_ONCE - 1]?.parent;
  }
}

/** The fields come in pairs: a commit and its subject, or `:MODE MODE OLD NEW STATUS` and a path. */
function commitsIn(log: string): PastCommit[] {
  const commits: PastCommit[] = [];
  for (const [, facts = '', text = ''] of log.matchAll(/\n?([^\0]+)\0([^\0]*)\0/gy)) {
    if (facts.startsWith(':')) {
      const [, , old, , status] = facts.split(' ');
      commits.at(-1)?.changes.push({ path: text, deleted: status === 'D' ? old : undefined });
    } else {
      const [commit = '', date = '', parent = ''] = facts.split(' ');
      commits.push({ commit, date, parent, subject: text, changes: [] });
    }
  }
  return commits;
}

/**
 * Where a run shows the breaks of several contributions, allows each break that its own contribution
 * declared. As for a label, that contribution is compared once more, to learn which breaks are its own.
 */
import { code } from '../base/text.js';
import { declarationsIn } from '../policy/declarations.js';
import type { Report, ReportedChange } from '../report/report.js';
import { summaryOf, verdictOf } from '../report/verdict.js';
import { LEVELS } from '../rules/rule.js';
import type { ChangeMessage } from '../source/git/revisions.js';
import { whyUnverified } from './approval.js';
import { ChangeSet } from './change-set.js';
import type { CheckContext } from './check-context.js';
import { type Compared, compareUnder } from './comparison.js';
import { type Contribution, contributionsOf, messagesOf } from './contributions.js';
import { latestPulls, pullsBeforePush } from './merged-pulls.js';
import type { Revisions } from './revisions.js';

export async function withMergedDeclarations(
  { report: found, settings }: Compared,
  context: CheckContext,
): Promise<Report> {
  const { github, history, trigger, revisions } = context;
  let report = found;
  const isOpen = ({ passesWith, accepted }: ReportedChange): boolean =>
    !accepted && !!passesWith?.includes('declaration');
  const isBlocked = (): boolean => report.changes.some(isOpen);

  async function reportAt(commits: Contribution, more: Partial<Revisions>): Promise<Report> {
    const { oldCommit, newCommit } = commits;
    const newTree = await history.tree(newCommit);
    const { configSource, newCommit: laterBase } = revisions;
    const then = { configSource, laterBase, oldCommit, newCommit, newTree, ...more };
    return (await compareUnder(settings.policy, { ...context, revisions: then })).report;
  }

  async function allowOwnBreaks(one: Contribution, within?: ChangeSet): Promise<void> {
    const messages = isBlocked() ? await messagesOf(one, context) : [];
    if (declarationsIn(messages).length === 0) return;
    const more = { messages: async () => messages, startCommit: async () => one.oldCommit };
    const own = await reportAt(one, more);
    report = withAllowed(
      report,
      own,
      (change) => isOpen(change) && (within?.covers(change, found) ?? true),
    );
  }

  try {
    const all = isBlocked() ? await contributionsOf(context) : undefined;
    if (all && all.length > 1) for (const one of all) await allowOwnBreaks(one);
    const hasBaselines = found.apis.some(({ baselines }) => baselines);
    if (!all || trigger.kind !== 'commit' || !hasBaselines || !isBlocked()) return report;

    // Against a release, each later push shows the declared break again.
    const { oldCommit } = revisions;
    const messages = (base: string): Promise<ChangeMessage[]> =>
      messagesOf({ oldCommit: base, newCommit: oldCommit }, context);
    const before = await reportAt({ oldCommit, newCommit: oldCommit }, { messages });
    report = withAllowed(report, before, isOpen);
    // A baseline outside git has no commits since it, and a squash may have dropped a declaration.
    const inherited = new ChangeSet().add(before, before.changes);
    if (!report.changes.some((one) => isOpen(one) && inherited.covers(one, found))) return report;
    const latest = await latestPulls(github, trigger.branch);
    for (const pull of await pullsBeforePush(context, latest, found)) {
      const [base = pull.commit] = await history.parents(pull.commit);
      const fork = await history.mergeBase(base, pull.head.sha);
      await allowOwnBreaks({ oldCommit: fork, newCommit: pull.head.sha, pull }, inherited);
    }
    return report;
  } catch (error) {
    const message = `What was merged here could not be searched for a ${code('BREAKING CHANGE')}: ${whyUnverified(error)}.`;
    return { ...report, notes: [{ message }, ...report.notes] };
  }
}

/** Gives each of the `candidates` the level and the declaration that it has in the report `own`. */
function withAllowed(
  report: Report,
  own: Report,
  isCandidate: (change: ReportedChange) => boolean,
): Report {
  const declared = own.changes.filter(({ declaration, accepted }) => declaration && !accepted);
  const byId = new Map(declared.map((change) => [change.id, change]));
  const known = new ChangeSet().add(own, declared);
  const changes = report.changes.map((change) => {
    const same = isCandidate(change) && byId.get(change.id);
    if (!same) return change;
    const { level, detail, declaration, isAllowedByVersion } = same;
    const { passesWith, ...rest } = change;
    const allowed = { ...rest, level, detail, declaration, isAllowedByVersion };
    return known.covers(allowed, report) ? allowed : change;
  });
  const apis = new Map(report.apis.map(({ name }, at) => [name, at]));
  const rank = ({ api, level }: ReportedChange): number =>
    (apis.get(api) ?? 0) * LEVELS.length + LEVELS.indexOf(level);
  const summary = summaryOf(changes);
  const sorted = changes.sort((a, b) => rank(a) - rank(b));
  return { ...report, verdict: verdictOf(summary), summary, changes: sorted };
}

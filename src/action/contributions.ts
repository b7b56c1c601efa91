/**
 * What the change under test consists of, and what its authors wrote about it. A push or a group in
 * the merge queue may hold several contributions, and each speaks only for itself.
 */
import { info } from '@actions/core';
import { keptIn, oncePer } from '../base/once.js';
import { withoutCommands } from '../report/escape.js';
import type { ChangeMessage } from '../source/git/revisions.js';
import type { CheckContext } from './check-context.js';
import { queueEntryOf, type Trigger } from './event.js';
import { explainFailure, type GitHub, livePull } from './github.js';
import { latestPulls, type MergedPull, pullsOfPush } from './merged-pulls.js';

type DescribedPull = Pick<MergedPull, 'number' | 'title' | 'body' | 'head'>;

/** A pull request, another merge, or a run of plain commits. */
export interface Contribution {
  readonly oldCommit: string;
  readonly newCommit: string;
  readonly pull?: DescribedPull | undefined;
}

/** The pull request that brought a commit in, or `pusher` if it was pushed directly. Undefined if unknown. */
type AuthorOf = (message: ChangeMessage) => DescribedPull | 'pusher' | undefined;

/** Without pull requests fewer breaks are declared, so a failure to read them passes nothing. */
function unread(error: unknown): undefined {
  info(
    withoutCommands(
      `Pull requests could not be searched for declarations: ${explainFailure(error)}`,
    ),
  );
}

const contributions = new WeakMap<Trigger, Promise<Contribution[] | undefined>>();
const mergedPulls = oncePer((github: GitHub) => latestPulls(github).catch(unread));

/** The latest first. Undefined for a run that may check a release, and so answers for all commits. */
export function contributionsOf(context: CheckContext): Promise<Contribution[] | undefined> {
  const { trigger, revisions } = context;
  return keptIn(contributions, trigger, async () => {
    const { oldCommit, newCommit } = revisions;
    if (trigger.kind === 'pull-request') {
      const { number, title, body, head } = trigger.pull;
      return [{ oldCommit, newCommit, pull: { number, title, body, head: { sha: head } } }];
    }
    if (trigger.kind === 'merge-group')
      return split(context, await authorsInQueue(trigger, context));
    if (!trigger.before || !trigger.branch) return undefined;
    const pulls = await pullsOfPush(context, trigger.branch).catch(unread);
    return split(context, ({ commit = '', parents = [] }) => {
      const own = pulls?.get(commit);
      return own?.[0] ?? (own && parents.length < 2 ? 'pusher' : undefined);
    });
  });
}

/** Goes down the first parents. */
async function split(
  { history, revisions }: CheckContext,
  authorOf: AuthorOf,
): Promise<Contribution[]> {
  const log = await history.messages(revisions.oldCommit, revisions.newCommit);
  const byCommit = new Map(log.map((message) => [message.commit, message]));
  const all: Contribution[] = [];
  let former: number | string | undefined;
  for (let at = byCommit.get(revisions.newCommit); at; at = byCommit.get(at.parents?.[0])) {
    const { commit = '', parents: [oldCommit = commit] = [] } = at;
    const author = authorOf(at);
    const pull = author === 'pusher' ? undefined : author;
    const key = author === 'pusher' ? author : (pull?.number ?? commit);
    const newCommit = (key === former && all.pop()?.newCommit) || commit;
    all.push({ oldCommit, newCommit, pull });
    former = key;
  }
  return all;
}

/** Each entry of the queue has a branch, whose name holds its number and the commit that it follows. */
async function authorsInQueue(
  {
    commit,
    parent,
    branch,
    pullNumber,
    follows = parent,
  }: Extract<Trigger, { kind: 'merge-group' }>,
  { github, history }: CheckContext,
): Promise<AuthorOf> {
  const numbers = new Map([[follows, undefined as number | undefined]]);
  const prefix = `heads/gh-readonly-queue/${branch}/`;
  for (const name of follows === parent ? [] : await history.refs(prefix)) {
    const { pullNumber: number, follows: start } = queueEntryOf(name);
    if (start && !numbers.has(start)) numbers.set(start, undefined);
    numbers.set((await history.refTarget(name)) ?? '', number);
  }
  numbers.set(commit, pullNumber);
  const pulls = new Map<string, DescribedPull | undefined>();
  for (const [last, number] of numbers) {
    pulls.set(last, number === undefined ? number : await livePull(github, number).catch(unread));
  }
  let pull: DescribedPull | undefined;
  return ({ commit = '' }) => {
    if (pulls.has(commit)) pull = pulls.get(commit);
    return pull;
  };
}

/** See `Commits.messages`. Several contributions have none in common. */
export async function messagesOfRun(context: CheckContext, base: string): Promise<ChangeMessage[]> {
  const { newCommit } = context.revisions;
  const [only, other] = (await contributionsOf(context)) ?? [{ oldCommit: base, newCommit }];
  return only && !other ? messagesOf(only, context) : [];
}

export async function messagesOf(
  { oldCommit, newCommit, pull }: Contribution,
  { github, history }: CheckContext,
): Promise<ChangeMessage[]> {
  const log = await history.messages(oldCommit, newCommit);
  if (pull) {
    // A squash may have dropped what the pull request's commits said.
    const isKept = log.some(({ commit }) => commit === pull.head.sha);
    const own = isKept ? [] : await history.messages(oldCommit, pull.head.sha);
    return [messageOf(pull), ...log, ...own];
  }
  const merged = log.length > 0 ? await mergedPulls(github) : [];
  const byCommit = new Map(merged?.map((one) => [one.commit, one]));
  return log.flatMap((message) => {
    const one = byCommit.get(message.commit ?? '');
    return one ? [{ ...message, ...messageOf(one) }, message] : message;
  });
}

function messageOf({ number, title, body }: DescribedPull): ChangeMessage {
  return { pullRequest: number, text: `${title}\n\n${body ?? ''}` };
}

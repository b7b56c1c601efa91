import { debug, info } from '@actions/core';
import type { PullRequest } from './event.js';
import {
  explainFailure,
  type GitHub,
  livePull,
  ONE_TRY,
  secondsBeforeRetry,
  unlessStatus,
  withRetries,
} from './github.js';
import { type Marker, readMarker, writeMarker } from './marker.js';

const WORKFLOW_BOT = 'github-actions[bot]';

interface CommentDraft {
  readonly marker: Marker;
  readonly text: string;
  /** When false, a comment that exists is still brought up to date. */
  readonly mayCreate: boolean;
}

/**
 * Creates or updates our one comment on the pull request. Each retry lists the comments again,
 * because a write that seemed to fail may have succeeded, and the head may have moved meanwhile.
 */
export async function keepComment(
  github: GitHub,
  pull: PullRequest,
  { marker, text, mayCreate }: CommentDraft,
): Promise<void> {
  const { api } = github;
  const request = { ...github.repo, ...ONE_TRY };
  const thread = { ...request, issue_number: pull.number };
  let login: string | undefined;
  let hasCreated = false;

  async function ownComments(): Promise<{ id: number; digest?: string }[]> {
    const own = [];
    const all = await api.paginate(api.rest.issues.listComments, { ...thread, per_page: 100 });
    for (const { id, body, user } of all) {
      const found = readMarker(body ?? '');
      if (found?.name !== marker.name) continue;
      login ??= await whoAmI(github);
      if (user?.login === login) own.push({ id, digest: found.digest });
    }
    return own.sort((a, b) => a.id - b.id);
  }

  async function bringUpToDate(): Promise<unknown> {
    // If concurrent runs each created a comment, all of them keep the oldest and delete the rest.
    const [kept, ...extras] = await ownComments();
    for (const { id } of extras) {
      // The other run may be quicker.
      await api.rest.issues.deleteComment({ ...request, comment_id: id }).catch(unlessStatus(404));
    }
    if (kept ? kept.digest === marker.digest : !mayCreate || hasCreated) return;
    if ((await livePull(github, pull.number, ONE_TRY)).head.sha !== pull.head) {
      return info(
        'The pull request has a newer commit, so the comment is left to the run for that one.',
      );
    }
    const body = `${writeMarker(marker)}\n${text}`;
    if (kept) return api.rest.issues.updateComment({ ...request, body, comment_id: kept.id });
    const { data } = await api.rest.issues.createComment({ ...thread, body });
    hasCreated = true;
    login = data.user?.login ?? login;
    return bringUpToDate();
  }

  await withRetries(bringUpToDate);
}

/** The token's login. REST's `/user` works only for personal tokens, and GraphQL also for an App's. */
async function whoAmI({ api }: GitHub): Promise<string> {
  try {
    return (await api.graphql<{ viewer: { login: string } }>('{ viewer { login } }')).viewer.login;
  } catch (error) {
    if (secondsBeforeRetry(error, 0) !== undefined) throw error;
    debug(`Taking the token for the workflow's own: ${explainFailure(error)}`);
    return WORKFLOW_BOT;
  }
}

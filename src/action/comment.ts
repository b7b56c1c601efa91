import { debug, info } from '@actions/core';
import type { PullRequest } from './event.js';
import {
  explainFailure,
  type GitHub,
  hasStatus,
  ONE_TRY,
  secondsBeforeRetry,
  withRetries,
} from './github.js';
import { type Marker, readMarker, writeMarker } from './marker.js';

const WORKFLOW_BOT = 'github-actions[bot]';

export interface CommentDraft {
  readonly marker: Marker;
  readonly text: string;
  /** When false, a comment that exists is still brought up to date. */
  readonly mayCreate: boolean;
}

interface Posted {
  readonly id: number;
  readonly digest?: string;
}

/**
 * Creates or updates our one comment on the pull request. Each retry lists the comments again,
 * because a write that seemed to fail may have succeeded, and the head may have moved meanwhile.
 */
export async function keepComment(
  github: GitHub,
  pull: PullRequest,
  draft: CommentDraft,
): Promise<void> {
  const thread = new Thread(github, pull, draft);
  await withRetries(() => thread.bringUpToDate());
}

class Thread {
  private login?: string;
  private hasCreated = false;

  constructor(
    private readonly github: GitHub,
    private readonly pull: PullRequest,
    private readonly draft: CommentDraft,
  ) {}

  async bringUpToDate(): Promise<void> {
    const { api, repo } = this.github;
    const { marker, text, mayCreate } = this.draft;
    // If concurrent runs each created a comment, all of them keep the oldest and delete the rest.
    const [kept, ...extras] = await this.ownComments();
    for (const extra of extras) await this.remove(extra);

    const isCurrent = kept ? kept.digest === marker.digest : !mayCreate || this.hasCreated;
    if (isCurrent || (await this.hasNewerCommit())) return;
    const write = { ...repo, body: `${writeMarker(marker)}\n${text}`, ...ONE_TRY };
    if (kept) {
      await api.rest.issues.updateComment({ ...write, comment_id: kept.id });
      return;
    }
    const { data } = await api.rest.issues.createComment({
      ...write,
      issue_number: this.pull.number,
    });
    this.hasCreated = true;
    this.login = data.user?.login ?? this.login;
    await this.bringUpToDate();
  }

  private async ownComments(): Promise<Posted[]> {
    const { api, repo } = this.github;
    const query = { ...repo, issue_number: this.pull.number, per_page: 100, ...ONE_TRY };
    const own: Posted[] = [];
    for (const { id, body, user } of await api.paginate(api.rest.issues.listComments, query)) {
      const marker = readMarker(body ?? '');
      if (marker?.name !== this.draft.marker.name) continue;
      this.login ??= await this.whoAmI();
      if (user?.login === this.login) own.push({ id, digest: marker.digest });
    }
    return own.sort((a, b) => a.id - b.id);
  }

  /**
   * The token's login. REST's `/user` works only for personal tokens, and GraphQL also for an
   * App's.
   */
  private async whoAmI(): Promise<string> {
    try {
      const query = '{ viewer { login } }';
      return (await this.github.api.graphql<{ viewer: { login: string } }>(query)).viewer.login;
    } catch (error) {
      if (secondsBeforeRetry(error, 0) !== undefined) throw error;
      debug(`Taking the token for the workflow's own: ${explainFailure(error)}`);
      return WORKFLOW_BOT;
    }
  }

  private async hasNewerCommit(): Promise<boolean> {
    const { api, repo } = this.github;
    const { data } = await api.rest.pulls.get({
      ...repo,
      pull_number: this.pull.number,
      ...ONE_TRY,
    });
    if (data.head.sha === this.pull.head) return false;
    info('The pull request has a newer commit, so the comment is left to the run for that one.');
    return true;
  }

  private async remove({ id }: Posted): Promise<void> {
    const { api, repo } = this.github;
    try {
      await api.rest.issues.deleteComment({ ...repo, comment_id: id, ...ONE_TRY });
    } catch (error) {
      // The other run was quicker.
      if (!hasStatus(error, 404)) throw error;
    }
  }
}

import { randomUUID } from 'node:crypto';
import type { Annotation } from '../report/annotations.js';
import { type GitHub, ONE_TRY, unlessRefused, withRetries } from './github.js';

const ANNOTATIONS_PER_REQUEST = 50;
/** Nobody reads more than these, and GitHub's rate limit punishes many writes in a row. */
const MOST_ANNOTATIONS = 250;
const LONGEST_TITLE = 200;
const LONGEST_MESSAGE = 16_000;

interface CheckRun {
  readonly name: string;
  readonly commit: string;
  readonly passes: boolean;
  readonly title: string;
  readonly summary: string;
  readonly annotations: readonly Annotation[];
}

interface PostedRun {
  readonly id: number;
  readonly annotationCount: number;
}

/**
 * Always a new run, complete from the start: annotations cannot be taken off an earlier one, and a
 * job that dies leaves none pending.
 */
export async function postCheckRun(github: GitHub, check: CheckRun): Promise<void> {
  const { api, repo } = github;
  const annotations = check.annotations.slice(0, MOST_ANNOTATIONS).map((each) => ({
    path: each.path,
    start_line: each.line,
    end_line: each.line,
    annotation_level: each.level,
    title: each.title,
    message: each.message.slice(0, LONGEST_MESSAGE),
  }));
  const externalId = randomUUID();

  async function postNextBatch(run: PostedRun | undefined): Promise<PostedRun> {
    const start = run?.annotationCount ?? 0;
    const output = {
      title: (check.title.split('\n', 1)[0] ?? '').slice(0, LONGEST_TITLE),
      summary: check.summary,
      annotations: annotations.slice(start, start + ANNOTATIONS_PER_REQUEST),
    };
    const write = { ...repo, output, ...ONE_TRY };
    const { data } = run
      ? await api.rest.checks.update({ ...write, check_run_id: run.id })
      : await api.rest.checks.create({
          ...write,
          name: check.name,
          head_sha: check.commit,
          external_id: externalId,
          status: 'completed',
          conclusion: check.passes ? 'success' : 'failure',
        });
    return { id: data.id, annotationCount: start + output.annotations.length };
  }

  let posted: PostedRun | undefined;
  while (!posted || posted.annotationCount < annotations.length) {
    const before: PostedRun | undefined = posted;
    posted = await withRetries(async (isRetry): Promise<PostedRun> => {
      // A write whose answer was lost may have taken effect, and repeating it would double it.
      const found = isRetry ? await findRun(github, check, externalId) : undefined;
      const hasArrived = found && (!before || found.annotationCount > before.annotationCount);
      return hasArrived ? found : postNextBatch(before);
    });
  }
}

async function findRun(
  { api, repo }: GitHub,
  { name, commit }: CheckRun,
  externalId: string,
): Promise<PostedRun | undefined> {
  const query = { ...repo, ref: commit, check_name: name, filter: 'all', per_page: 100 } as const;
  // Two check runs are better than none.
  const runs = await api
    .paginate(api.rest.checks.listForRef, { ...query, ...ONE_TRY })
    .catch(unlessRefused);
  const run = runs?.find(({ external_id }) => external_id === externalId);
  return run && { id: run.id, annotationCount: run.output.annotations_count };
}

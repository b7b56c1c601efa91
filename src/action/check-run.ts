import type { Annotation } from '../report/annotations.js';
import type { GitHub } from './github.js';

const ANNOTATIONS_PER_REQUEST = 50;
/** Nobody reads more than these, and GitHub's rate limit punishes many writes in a row. */
const MOST_ANNOTATIONS = 250;
const LONGEST_TITLE = 200;
const LONGEST_MESSAGE = 16_000;

export interface CheckRun {
  readonly name: string;
  readonly commit: string;
  readonly passes: boolean;
  readonly title: string;
  readonly summary: string;
  readonly annotations: readonly Annotation[];
}

/**
 * Always a new run, complete from the start: annotations cannot be taken off an earlier one, and a
 * job that dies leaves none pending.
 */
export async function postCheckRun({ api, repo }: GitHub, check: CheckRun): Promise<void> {
  const annotations = check.annotations.slice(0, MOST_ANNOTATIONS).map((each) => ({
    path: each.path,
    start_line: each.line,
    end_line: each.line,
    annotation_level: each.level,
    title: each.title,
    message: each.message.slice(0, LONGEST_MESSAGE),
  }));
  const nextOutput = () => ({
    title: (check.title.split('\n', 1)[0] ?? '').slice(0, LONGEST_TITLE),
    summary: check.summary,
    annotations: annotations.splice(0, ANNOTATIONS_PER_REQUEST),
  });
  const { data } = await api.rest.checks.create({
    ...repo,
    name: check.name,
    head_sha: check.commit,
    status: 'completed',
    conclusion: check.passes ? 'success' : 'failure',
    output: nextOutput(),
  });
  while (annotations.length > 0) {
    await api.rest.checks.update({ ...repo, check_run_id: data.id, output: nextOutput() });
  }
}

/** What becomes of a changed file, and the undecided change for one that could not be compared. */
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import type { ApiInput } from '../pipeline/run.js';
import { CONFIG_NAMES } from '../policy/policy.js';
import type { LeftOutFile } from '../report/report.js';
import type { Planning } from './planning.js';
import { startOfNotCompared } from './starting-point.js';

type Obstacle = 'lfs' | 'submodule' | 'template' | 'untracked' | 'unplanned';

/** For a changed file that is or may be an API description. */
export type FileOutcome = { readonly file: string } & (
  | { readonly outcome: 'compared' }
  | { readonly outcome: 'left-out'; readonly reason: LeftOutFile['reason'] | 'asked' }
  | {
      readonly outcome: 'not-compared';
      readonly obstacle: Obstacle;
      /** The files that are at fault, if not this one. */
      readonly others?: readonly string[];
      /** Hashes of the content that was not compared. */
      readonly before?: string | undefined;
      readonly after?: string | undefined;
    }
);

const DETAILS: Readonly<Record<Obstacle, (others: string) => string>> = {
  lfs: () =>
    `It is in Git LFS, and the clone lacks one of its versions. Check out with ${code('lfs: true')}, and get the base's version with ${code('git lfs fetch')}.`,
  submodule: () =>
    `It lies in a submodule that is not checked out with both of its commits. Check out with ${code('submodules: true')} and ${code('fetch-depth: 0')}.`,
  template: () =>
    `It is a template that cannot be read as it stands, and no spec rendered from it changed. Commit the rendered spec, or set ${code('generate')} to the command that writes it.`,
  untracked: (others) =>
    `It refers to ${others}, which git does not track, so there is no old version. Commit what it refers to, or set ${code('generate')} to a command that writes that and bundles the spec.`,
  unplanned: () =>
    `It belongs to none of the APIs that are checked. List it under ${code('apis')}.`,
};

export async function notComparedApis(
  outcomes: readonly FileOutcome[],
  planning: Planning,
): Promise<ApiInput[]> {
  const { policy } = planning;
  const apis: ApiInput[] = [];
  for (const outcome of outcomes) {
    if (outcome.outcome !== 'not-compared') continue;
    const { file, obstacle, others = [], before, after } = outcome;
    const wayOut = `If it is no API to check, list it under ${code('exclude')} in ${code(policy.ownFile ?? CONFIG_NAMES[0])}.`;
    const fault = {
      rule: 'spec-not-compared',
      subject: file,
      message: `${code(file)} ${obstacle === 'untracked' ? 'may have changed' : 'changed'}, and could not be compared`,
      detail: `${DETAILS[obstacle](listOf(others.map(code)))} ${wayOut}`,
      // They go into the id, so that accepting this edit accepts no later one.
      before,
      after,
      uses: [],
    } as const;
    // Any edit may have changed an untracked file.
    const start = obstacle === 'untracked' ? undefined : await startOfNotCompared(file, planning);
    apis.push({ name: file, settings: policy.forApi([file]), faults: [fault], start });
  }
  return apis;
}

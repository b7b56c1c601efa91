import { type ApiInput, run } from '../pipeline/run.js';
import { filesOfRepository } from '../plan/consumer-files.js';
import { withPlan } from '../plan/plan.js';
import { NO_POLICY } from '../policy/policy.js';
import type { Report } from '../report/report.js';
import { isTree } from '../source/git/tree.js';
import type { History } from './history.js';
import { type ActionInputs, workspacePath } from './inputs.js';
import { withoutLaterApis } from './later-apis.js';
import { networkFor } from './network.js';
import { type ComparedRevisions, projectOf } from './project.js';

export interface Compared {
  readonly report: Report;
  readonly oldCommit: string;
  readonly newCommit: string;
  /** Specs that a command wrote, to which no link can lead. */
  readonly generated: ReadonlySet<string>;
}

export async function compareSides(
  given: ActionInputs,
  sides: ComparedRevisions,
  history: History,
  isPrivileged: boolean,
): Promise<Compared> {
  const { oldCommit, newCommit } = sides;
  const { settings, note } = await withoutLaterApis(given, sides, history);
  const compared = settings
    ? await comparePlanned(settings, sides, history, isPrivileged)
    : {
        report: await run([], { policy: given.policy, model: given.model }),
        oldCommit,
        newCommit,
        generated: new Set<string>(),
      };
  const notes = [sides.note ?? [], note ?? []].flat().map((message) => ({ message }));
  return {
    ...compared,
    report: { ...compared.report, notes: [...notes, ...compared.report.notes] },
  };
}

async function comparePlanned(
  settings: ActionInputs,
  sides: ComparedRevisions,
  history: History,
  isPrivileged: boolean,
): Promise<Compared> {
  const { policy = NO_POLICY, model, validate = true } = settings;
  const network = await networkFor(settings, history, isPrivileged);
  const project = projectOf(sides, history, { network, isPrivileged });
  return withPlan(settings, project, policy, async ({ apis: inputs, options }) => {
    const report = await run(inputs, {
      policy,
      model,
      preset: settings.preset,
      validate,
      ...network,
      ...options,
      consumers: {
        given: settings.consumers.map((files) => ({ files })),
        areComplete: settings.consumersComplete,
        find: filesOfRepository(
          sides.newTree,
          () => history.tree(sides.oldCommit),
          workspacePath(),
        ),
      },
      skipsUnchanged: true,
    });
    const { oldCommit, newCommit } = sides;
    return { report, oldCommit, newCommit, generated: generatedIn(inputs) };
  });
}

function generatedIn(inputs: readonly ApiInput[]): Set<string> {
  const specs = inputs.flatMap((api) => api.new ?? api.services?.new.map(({ spec }) => spec) ?? []);
  return new Set(specs.filter(({ source }) => !isTree(source)).map(({ entry }) => entry));
}

import { type ApiInput, type RunOptions, run } from '../pipeline/run.js';
import { filesOfRepository } from '../plan/consumer-files.js';
import { withPlan } from '../plan/plan.js';
import type { Policy } from '../policy/policy.js';
import type { Report } from '../report/report.js';
import { isTree } from '../source/git/tree.js';
import type { CheckContext } from './check-context.js';
import { type CheckSettings, withPolicy, workspacePath } from './inputs.js';
import { withoutLaterApis } from './later-apis.js';
import { projectOf } from './project.js';

export interface Compared {
  readonly report: Report;
  readonly settings: CheckSettings;
  /** Specs that a command wrote, to which no link can lead. */
  readonly generated: ReadonlySet<string>;
}

export async function compareUnder(policy: Policy, context: CheckContext): Promise<Compared> {
  const settings = withPolicy(context.inputs, policy);
  const { settings: narrowed, note } = await withoutLaterApis(settings, context);
  const { model, preset, validate = true } = settings;
  const notes = [context.revisions.note ?? [], note ?? []].flat().map((message) => ({ message }));
  async function compare(apis: readonly ApiInput[], options: RunOptions): Promise<Compared> {
    const found = await run(apis, { model, ...options });
    const report = { ...found, notes: [...notes, ...found.notes] };
    return { report, settings, generated: generatedIn(apis) };
  }
  if (!narrowed) return compare([], { policy });

  const project = await projectOf(narrowed, context);
  const consumers = {
    given: settings.consumers.map((files) => ({ files })),
    areComplete: settings.consumersComplete,
    find: filesOfRepository(project, workspacePath()),
  };
  return withPlan(narrowed, project, narrowed.policy, ({ apis, options }) =>
    compare(apis, { ...options, preset, validate, consumers, skipsUnchanged: true }),
  );
}

function generatedIn(inputs: readonly ApiInput[]): Set<string> {
  const specs = inputs.flatMap((api) => api.new ?? api.services?.new.map(({ spec }) => spec) ?? []);
  return new Set(specs.filter(({ source }) => !isTree(source)).map(({ entry }) => entry));
}

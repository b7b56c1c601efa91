import { type ApiInput, run } from '../pipeline/run.js';
import { withPlan } from '../plan/plan.js';
import { isUnchangedSpec } from '../plan/unchanged.js';
import { NO_POLICY } from '../policy/policy.js';
import type { Report, ReportedApi } from '../report/report.js';
import type { Tree } from '../source/git/tree.js';
import { networkOf } from '../source/http/hosts.js';
import type { Source } from '../source/source.js';
import type { History } from './history.js';
import type { ActionInputs } from './inputs.js';
import { withoutLaterApis } from './later-apis.js';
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
    : { report: await run([], given), oldCommit, newCommit, generated: new Set<string>() };
  const notes = [sides.note ?? [], note ?? []].flat().map((message) => ({ message }));
  return {
    ...compared,
    report: { ...compared.report, notes: [...notes, ...compared.report.notes] },
  };
}

function comparePlanned(
  settings: ActionInputs,
  sides: ComparedRevisions,
  history: History,
  isPrivileged: boolean,
): Promise<Compared> {
  const { policy = NO_POLICY, model, validate = true, allowedHosts, headers, base } = settings;
  const network = networkOf({ allowedHosts, hosts: policy.hosts, headers, named: base });
  const project = projectOf(sides, history, { network, isPrivileged });
  return withPlan(settings, project, policy, async (inputs) => {
    // A single spec is never skipped, so that the check fails if that spec is unreadable.
    const isLone = new Set(inputs.map(entryOf)).size === 1;
    // An extension's `transform` may point a reference at any file.
    const maySkip = !isLone && !policy.extensions.some(({ transform }) => transform);
    const skips = await Promise.all(inputs.map((api) => maySkip && isSkippable(api)));
    const isRead = new Set(inputs.filter((_, index) => !skips[index]).map(entryOf));
    const touched = inputs.filter((api) => isRead.has(entryOf(api)));
    const report = await run(touched, {
      policy,
      model,
      preset: settings.preset,
      validate,
      ...network,
    });
    const unread = new Set(inputs.map(entryOf).filter((entry) => !isRead.has(entry)));
    const apis = [...report.apis, ...[...unread].map((file) => unreadApi(file ?? '', policy))];
    const { oldCommit, newCommit } = sides;
    return { report: { ...report, apis }, oldCommit, newCommit, generated: generatedIn(inputs) };
  });
}

function entryOf(api: ApiInput): string | undefined {
  return api.new?.entry;
}

function isTree(source: Source): source is Tree {
  return 'files' in source;
}

async function isSkippable({ old, new: next }: ApiInput): Promise<boolean> {
  if (!old || !next || !isTree(old.source) || !isTree(next.source)) return false;
  return isUnchangedSpec({ ...old, source: old.source }, { ...next, source: next.source });
}

function generatedIn(inputs: readonly ApiInput[]): Set<string> {
  const specs = inputs.flatMap((api) => api.new ?? api.services?.new.map(({ spec }) => spec) ?? []);
  return new Set(specs.filter(({ source }) => !isTree(source)).map(({ entry }) => entry));
}

function unreadApi(file: string, policy: ActionInputs['policy']): ReportedApi {
  // The name of a glob's entry would not be unique.
  const name = policy?.apis.findLast(({ spec }) => spec === file)?.name ?? file;
  const files = { oldFile: file, newFile: file };
  return { name, status: 'unchanged', ...files, suggestedBump: 'none', operations: 0 };
}

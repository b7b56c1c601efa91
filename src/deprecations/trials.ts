/**
 * Tries each removal: the deprecated thing is cut from a copy of the spec, and the usual check
 * judges that. So the answer follows the config, and is the check's own.
 */
import { caught, InputError } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { keptIn } from '../base/once.js';
import { WORK_LIMITS } from '../base/work-limits.js';
import type { ComparisonResult } from '../compare/core/result.js';
import type { FileSet } from '../document/file-set.js';
import type { Node } from '../document/node.js';
import { referencedNodes } from '../document/reach.js';
import type { ServiceInput } from '../pipeline/compare-api.js';
import type { ApiInput, RunOptions } from '../pipeline/run.js';
import type { Report, ReportedChange } from '../report/report.js';
import { findRule, isGap } from '../rules/catalogue/index.js';
import { isBlocking } from '../rules/rule.js';
import type { Marked, Reference } from './marked.js';
import { addressesAround, specWithout } from './without.js';

export interface TrialOptions extends RunOptions {
  /** Runs the check. */
  check(apis: readonly ApiInput[], options: RunOptions): Promise<Report>;
}

export interface SurveyedApi {
  readonly input: ApiInput;
  readonly services: readonly (ServiceInput & { readonly document: FileSet })[];
  readonly marked: readonly Marked[];
  readonly references: readonly Reference[];
}

/** What the check said of one removal. */
export interface Trial {
  readonly changes: readonly ReportedChange[];
  readonly isIgnored?: boolean;
  /** Why the check gave no answer. */
  readonly failure?: string | undefined;
}

interface RoundResult {
  readonly report: Report;
  /** What the report calls each API. */
  readonly names: readonly string[];
  readonly answers: ReadonlyMap<Marked, Trial>;
  /** Something blocks that points at none of the removals, so it is unknown which one caused it. */
  readonly hasStrayBreak: boolean;
}

/** Many removals share a check. One that it leaves unanswered is tried again without the others. */
export async function trialsOf(
  apis: readonly SurveyedApi[],
  options: TrialOptions,
): Promise<Map<Marked, Trial>> {
  const trials = new Map<Marked, Trial>();
  for (const one of apis.flatMap(({ marked }) => marked))
    if (one.cuts.length === 0) trials.set(one, { changes: [] });

  async function attempt(round: readonly Marked[]): Promise<void> {
    const found = await checkWithout(new Set(round), apis, options).catch(caught(InputError));
    if (round.length > 1 && (found instanceof InputError || found.hasStrayBreak)) {
      await attempt(round.slice(0, round.length >> 1));
      await attempt(round.slice(round.length >> 1));
    } else if (found instanceof InputError) {
      for (const one of round) trials.set(one, { changes: [], failure: found.reason });
    } else if (found.answers.size === 0) {
      for (const one of round) trials.set(one, { changes: [] });
    } else for (const [one, trial] of found.answers) trials.set(one, trial);
  }

  const untried = (): Marked[][] =>
    apis.map(({ marked }) => marked.filter((one) => !trials.has(one)));
  const mostRounds = mostRoundsFor(apis);
  for (let rounds = 0; rounds < mostRounds; rounds++) {
    const round = untried().flatMap(independentAmong);
    if (round.length === 0) break;
    await attempt(round);
  }
  const failure = `the limit of ${mostRounds} rounds of checks was reached`;
  for (const one of untried().flat()) trials.set(one, { changes: [], failure });
  return trials;
}

function mostRoundsFor(apis: readonly SurveyedApi[]): number {
  const keys = apis
    .flatMap(({ services }) => services.flatMap(({ document }) => [...document.files.values()]))
    .reduce((sum, { parsed }) => sum + parsed.referenceIndex.keyCount, 1);
  return Math.max(WORK_LIMITS.removalRounds, Math.floor(WORK_LIMITS.removalKeys / keys));
}

const anchorsOf = ({ anchors, cuts }: Marked): Node[] => [...anchors, ...cuts];

/** Removing an operation would hide who uses a property of its response, so they are tried apart. */
function independentAmong(candidates: readonly Marked[]): Marked[] {
  // Addresses: of all that may go out of use in this round, and of all that holds a removal.
  const [reached, enclosing] = [new Set<string>(), new Set<string>()];
  // Reached, and known to lead to no removal. Many operations may lead to the same schemas.
  const clear = new Set<string>();
  return candidates.filter((one) => {
    const around = anchorsOf(one).flatMap(addressesAround);
    if (around.some((address) => reached.has(address))) return false;
    const own = [one.node, ...(one.holds ?? [])];
    const direct = [...anchorsOf(one), ...own].map(({ address }) => address);
    let hidesAnother = direct.some((address) => enclosing.has(address));
    const isExcluded = ({ address }: Node): boolean => {
      hidesAnother ||= enclosing.has(address);
      return hidesAnother || clear.has(address);
    };
    const referenced = own
      .flatMap((node) => referencedNodes(node, isExcluded))
      .map(({ address }) => address);
    if (hidesAnother) return false;
    for (const address of around) enclosing.add(address);
    for (const address of [...direct, ...referenced]) reached.add(address);
    if (!referenced.some((address) => enclosing.has(address)))
      for (const address of referenced) clear.add(address);
    return true;
  });
}

/** Checks the specs against their copies without `round`, and gives each removal its changes. */
export async function checkWithout(
  round: ReadonlySet<Marked>,
  apis: readonly SurveyedApi[],
  options: TrialOptions,
): Promise<RoundResult> {
  const inputs = await Promise.all(apis.map((api) => inputWithout(round, api)));
  const compared: ComparisonResult[] = [];
  const report = await options.check(inputs, {
    ...options,
    onCompared: (one) => compared.push(one),
  });
  const names = inputs.map(({ name, new: next }, index) => {
    const file = compared[index]?.new?.root.file.name;
    const own = report.apis.find((api) => (next ? api.newFile === file : api.name === name));
    return own?.name ?? name ?? '';
  });
  const reported = groupBy(report.changes, ({ api, id }) => `${id} ${api}`);
  const answers = new Map<Marked, Trial>();
  const explained = new Set<ReportedChange>();
  for (const [index, { marked }] of apis.entries()) {
    const tried = marked.filter((one) => round.has(one));
    const byAnchor = new Map(tried.flatMap((one) => anchorsOf(one).map((at) => [at.address, one])));
    const changes = compared[index]?.changes ?? [];
    const gap = changes.find(isGap);
    if (gap) throw new InputError(gap.message);
    const ids = new Map<Marked, Set<string>>();
    for (const change of changes) {
      for (const { id, old, level } of change.parts ?? [change]) {
        const at = old && addressesAround(old).find((address) => byAnchor.has(address));
        const owner = at ? byAnchor.get(at) : round.size === 1 && level !== 'info' && tried[0];
        if (owner)
          keptIn(ids, owner, () => new Set<string>())
            .add(id)
            .add(change.id);
      }
    }
    for (const [one, own] of ids) {
      const changes = [...own].flatMap((id) => reported.get(`${id} ${names[index]}`) ?? []);
      for (const change of changes) explained.add(change);
      answers.set(one, { changes, isIgnored: changes.length === 0 });
    }
  }
  const hasStrayBreak = report.changes.some(
    (change) =>
      isBlocking(change.level) && !explained.has(change) && !findRule(change.rule)?.isAboutRelease,
  );
  return { report, names, answers, hasStrayBreak };
}

async function inputWithout(
  round: ReadonlySet<Marked>,
  { input: { name, settings, services: isGateway }, services, marked, references }: SurveyedApi,
): Promise<ApiInput> {
  const cuts = marked.flatMap((one) => (round.has(one) ? one.cuts : []));
  const next: ServiceInput[] = [];
  for (const { spec, prefix, document } of services) {
    const cut = cuts.length > 0 ? await specWithout(spec, document, cuts, references) : spec;
    next.push({ spec: cut, prefix });
  }
  if (isGateway) return { name, settings, services: { old: services, new: next } };
  return { name, settings, old: services[0]?.spec, new: next[0]?.spec };
}

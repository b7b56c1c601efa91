/**
 * Answers "what can we remove now?" by trying it: each deprecated thing is cut from a copy of the
 * spec, and the usual check judges that. So the answer follows the config, and is the check's own.
 */
import { caught, InputError } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { keptIn, oncePer } from '../base/once.js';
import { listOf } from '../base/prose.js';
import { byText, code } from '../base/text.js';
import { dayOf } from '../compare/core/deprecation.js';
import type { ComparisonResult } from '../compare/core/result.js';
import type { FileSet } from '../document/file-set.js';
import { kindOf } from '../document/kind.js';
import type { Node } from '../document/node.js';
import { ParseCache } from '../document/parse/parse.js';
import { locate } from '../document/positions.js';
import { referencedNodes } from '../document/reach.js';
import { asWritten } from '../document/refs/bundled.js';
import type { ServiceInput } from '../pipeline/compare-api.js';
import { loadNewSide } from '../pipeline/load-sides.js';
import type { ApiInput, RunOptions } from '../pipeline/run.js';
import { victimsOf } from '../report/consumers.js';
import { nameOf } from '../report/escape.js';
import type { Report, ReportedChange } from '../report/report.js';
import { blocks, displayLevelOf, type FailOn } from '../report/verdict.js';
import { findRule } from '../rules/catalogue/index.js';
import { isBlocking, LEVELS } from '../rules/rule.js';
import { withRemoteReferences } from '../source/http/url.js';
import type { Deprecation, DeprecationListing } from './listing.js';
import { findMarked, type Marked, type Reference } from './marked.js';
import { addressesAround, specWithout } from './without.js';

export interface SurveyOptions extends RunOptions {
  readonly date: string;
  readonly failOn: FailOn;
  /** Files that are no spec of their own, but may be a part of one. */
  readonly others: readonly string[];
  /** Runs the check. */
  check(apis: readonly ApiInput[], options: RunOptions): Promise<Report>;
}

interface SurveyedApi {
  readonly input: ApiInput;
  readonly services: readonly (ServiceInput & { readonly document: FileSet })[];
  readonly marked: readonly Marked[];
  readonly references: readonly Reference[];
}

/** What the check said of one removal. */
interface Trial {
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

/** Only the new side of each input is read. A flaw in it is an error. */
export async function surveyDeprecations(
  inputs: readonly ApiInput[],
  given: SurveyOptions,
): Promise<DeprecationListing> {
  const options = { ...given, cache: new ParseCache(), validate: false };
  const apis: SurveyedApi[] = [];
  for (const input of inputs) apis.push(await surveyed(input, options));
  const { report, names } = await checkWithout(new Set(), apis, options);
  const trials = await trialsOf(apis, options);

  const lines = locate(apis.flatMap(({ marked }) => marked.map(({ node }) => node)));
  const knowsUse = !!report.consumers?.some(({ matched }) => matched > 0);
  const deprecations = apis.flatMap(({ marked }, index) =>
    marked.flatMap((one): Deprecation[] => {
      const trial = trials.get(one) as Trial;
      if (trial.isIgnored) return [];
      const { kind, subject, node, sunset, notice } = one;
      const { file, pointer } = asWritten(node);
      const day = dayOf(sunset ?? '');
      const reason = obstacleOf(one, trial, options);
      return [
        {
          ...{ api: names[index] ?? '', kind, subject },
          ...{ file: file.name, pointer, line: lines.get(node)?.line },
          ...{ sunset, overdue: day !== undefined && day <= options.date, notice },
          ...{ removable: reason === undefined, reason },
          level: LEVELS.find((level) => trial.changes.some((change) => change.level === level)),
          ...(knowsUse && usersOf(trial.changes)),
        },
      ];
    }),
  );
  return {
    schemaVersion: 1,
    date: options.date,
    apis: report.apis.map(({ name }) => name),
    deprecations: deprecations.sort(
      (a, b) => byText(a.api, b.api) || byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0),
    ),
    ignored: trials.size - deprecations.length,
    skipped: options.others.filter(
      (name) => !apis.some(({ services }) => services.some((one) => one.document.files.has(name))),
    ),
    consumers: report.consumers,
  };
}

async function surveyed(
  input: ApiInput,
  options: SurveyOptions & { readonly cache: ParseCache },
): Promise<SurveyedApi> {
  const services: SurveyedApi['services'][number][] = [];
  for (const one of input.services?.new ?? (input.new ? [{ spec: input.new, prefix: '' }] : [])) {
    const spec = withRemoteReferences(one.spec, options);
    services.push({ ...one, spec, document: await loadNewSide(spec, options.cache) });
  }
  const documents = services.map(({ document, prefix }) =>
    prefix ? { ...document, pathPrefix: prefix } : document,
  );
  const [first] = documents;
  if (!first || kindOf(first) !== 'graphql') return { input, services, ...findMarked(documents) };
  const { findMarkedInGraphQl } = await import('./graphql.js');
  return { input, services, marked: findMarkedInGraphQl(first), references: [] };
}

/** Many removals share a check. One that it leaves unanswered is tried again without the others. */
async function trialsOf(
  apis: readonly SurveyedApi[],
  options: SurveyOptions,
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

  for (;;) {
    const open = apis.map(({ marked }) => marked.filter((one) => !trials.has(one)));
    const round = open.flatMap(independentAmong);
    if (round.length === 0) return trials;
    await attempt(round);
  }
}

const anchorsOf = ({ anchors, cuts }: Marked): Node[] => [...anchors, ...cuts];

/** The addresses of all that may go out of use with it. */
const reachOf = oncePer((marked: Marked): string[] => {
  const own = [marked.node, ...(marked.holds ?? [])];
  const reached = own.flatMap((node) => referencedNodes(node));
  return [...anchorsOf(marked), ...own, ...reached].map(({ address }) => address);
});

/** Removing an operation would hide who uses a property of its response, so they are tried apart. */
function independentAmong(candidates: readonly Marked[]): Marked[] {
  const [reached, enclosing] = [new Set<string>(), new Set<string>()];
  return candidates.filter((one) => {
    const around = anchorsOf(one).flatMap(addressesAround);
    if (around.some((address) => reached.has(address))) return false;
    if (reachOf(one).some((address) => enclosing.has(address))) return false;
    for (const address of around) enclosing.add(address);
    for (const address of reachOf(one)) reached.add(address);
    return true;
  });
}

async function checkWithout(
  round: ReadonlySet<Marked>,
  apis: readonly SurveyedApi[],
  options: SurveyOptions,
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
    const gap = changes.find(({ rule }) => findRule(rule)?.uncompared === 'api');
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

/** Why it cannot be removed now. Undefined if it can. */
function obstacleOf(
  { need, sunset }: Marked,
  { changes, failure }: Trial,
  { date, failOn }: SurveyOptions,
): string | undefined {
  const gate = failOn === 'warning' ? failOn : 'breaking';
  const first = changes.find((change) => blocks(displayLevelOf(change), gate));
  // A promise or a known user stands in the way even where the config would let the removal pass.
  const sunsets = [sunset, ...changes.map(({ retirement }) => retirement?.sunset)];
  const days = sunsets.flatMap((text) => dayOf(text ?? '') ?? []);
  const last = days.sort().at(-1);
  const users = victimsOf(changes).map(nameOf);
  const reasons = [
    last && last > date && `It is promised until ${last}.`,
    users.length > 0 && `It is still used by ${listOf(users)}.`,
    need,
    failure && `Its removal could not be judged: ${code(failure)}.`,
  ].filter(Boolean);
  if (reasons.length > 0 || !first) return reasons.join(' ') || undefined;
  if (first.level === 'warning')
    return `Its removal is a warning, and ${code('fail-on')} is ${code('warning')}.`;
  const why = first.detail ?? findRule(first.rule)?.reason ?? '';
  return `A check would block with: ${first.message}. ${why}`.trim();
}

/** Each consumer once. Nothing where their files cannot show a use, as for a webhook. */
function usersOf(changes: readonly ReportedChange[]): Pick<Deprecation, 'consumers' | 'callers'> {
  const all = changes.flatMap(({ consumers = [] }) => consumers);
  const isObservable = changes.some(
    ({ consumers, site }) => consumers && site?.operationKind !== 'webhook' && !site?.isInCallback,
  );
  if (all.length === 0 && !isObservable) return {};
  const users = victimsOf(changes);
  return {
    consumers: users.flatMap(
      (user) => all.find(({ name, evidence }) => name === user && evidence !== 'calls') ?? [],
    ),
    callers: [...new Set(all.map(({ name }) => name))].filter((name) => !users.includes(name)),
  };
}

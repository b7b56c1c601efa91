/** The whole pipeline: load, compare, apply policy, report. */

import { InputError, ignoreInputError } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { keptIn } from '../base/once.js';
import { code } from '../base/text.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { ParseCache } from '../document/parse/parse.js';
import { Acceptances, type RepositoryFacts } from '../policy/accept.js';
import { acceptScopeOf, hasNewEntryByTitle } from '../policy/accept-scope.js';
import { type AddEvidence, applyPolicy, type PolicyResult } from '../policy/apply.js';
import type { BaselineRef } from '../policy/baselines.js';
import { mergeSettings, withoutPresets } from '../policy/config/layers.js';
import type { DeclarationSearch } from '../policy/declarations.js';
import { Hooks } from '../policy/hooks.js';
import { type ApiPolicy, CONFIG_NAMES, NO_POLICY, type Policy } from '../policy/policy.js';
import type { Settings } from '../policy/settings.js';
import { withCorrections } from '../policy/versions.js';
import { type ApiResult, buildReport } from '../report/build.js';
import type { LeftOutFile, Report } from '../report/report.js';
import type { Change } from '../rules/change.js';
import type { Network } from '../source/http/download.js';
import type { Spec } from '../source/source.js';
import { apiFactsOf, type NamesSchema } from './api-facts.js';
import { type ApiSides, compareApi, type Progress, readOldSide } from './compare-api.js';
import { type ConsumerOptions, RunConsumers } from './consumers.js';
import { type FileResult, mergeCopies } from './copies.js';
import { type StartingPoint, withoutInheritedBlame } from './inherited.js';

export interface ApiInput extends ApiSides {
  /** Defaults to the policy's settings for the API's files. */
  readonly settings?: ApiPolicy;
  /** Inputs for one API, each with a baseline of its own, are reported as one. */
  readonly baseline?: BaselineRef | undefined;
  /**
   * Changes against the baseline that the starting point already has do not block. An error says
   * why that point is unknown.
   */
  readonly start?: StartingPoint | InputError | undefined;
  /** For `versioning: conventional-commits`. Two given specs have no commits, and so lack this. */
  readonly findDeclaration?: () => Promise<DeclarationSearch>;
  /** Git has the same hash for all that both sides read. It then passes even if it cannot be read. */
  readonly isUnchanged?: boolean;
  /** The old side is a copy that was deleted, and the new side is the file that remains. */
  readonly isDeletedCopy?: boolean;
  /** Shared by the copies of one spec: the root file under which their common changes are listed. */
  readonly original?: string | undefined;
  /** Found by its content or by a pattern, so it may be no API at all. */
  readonly isDiscovered?: boolean;
}

/** An option that is given wins over the policy. */
export interface RunOptions extends Pick<Settings, 'model' | 'compatibility'>, Network {
  readonly policy?: Policy;
  /** Added to the policy's presets. The policy's own settings override both. */
  readonly preset?: Settings['preset'];
  /** The policy's presets are dropped, and `preset` takes their place. */
  readonly replacesPresets?: boolean;
  /** Share one between runs of the same inputs under other presets, and each is compared once. */
  readonly comparisons?: Map<ApiSides, Promise<ApiResult>>;
  /** `YYYY-MM-DD`, against which sunsets and acceptances are checked. Today in UTC when absent. */
  readonly date?: string;
  readonly validate?: boolean;
  readonly consumers?: ConsumerOptions;
  readonly base?: Report['base'];
  readonly leftOut?: readonly LeftOutFile[];
  /** Holds what has been parsed already. */
  readonly cache?: ParseCache;
  /** Not comparing an API that `isUnchanged` saves time, but leaves its title unknown. */
  readonly skipsUnchanged?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Gets the documents of each comparison, which the report does not keep. */
  readonly onCompared?: (comparison: ComparisonResult) => void;
  /** Present for a check of a repository, where every spec is named from its root. */
  readonly repository?: RepositoryFacts;
  /** Of two given specs, whether one is read from git. */
  readonly isTracked?: (spec: Spec) => boolean;
  /** With it, an `accept` entry covers a schema under any of its names. */
  readonly namesSchema?: NamesSchema;
  /** Afterwards, it knows what became of each `accept` entry. */
  readonly acceptances?: Acceptances;
}

type BaselineResult = ApiResult & PolicyResult & { readonly baseline: BaselineRef | undefined };

export async function run(apis: readonly ApiInput[], options: RunOptions = {}): Promise<Report> {
  const { policy = NO_POLICY, date = new Date().toISOString().slice(0, 10) } = options;
  const { validate = policy.validate, skipsUnchanged, cache = new ParseCache() } = options;
  const consumers = new RunConsumers(options.consumers, policy, async () => {
    const known: ComparisonResult[] = [];
    for (const api of apis) {
      const { name, extensions = [] } = settingsOf(api);
      const hooks = new Hooks([...policy.extensions, ...extensions]);
      // A spec that cannot be read is reported when its own turn comes.
      const found = await readOldSide(api, { ...options, hooks, cache }).catch(ignoreInputError);
      if (found) known.push({ ...found, name: api.name ?? name ?? found.name });
    }
    return known;
  });

  async function resultOf(
    inputs: readonly ApiInput[],
    settings: ApiPolicy,
    evidenceFor?: (api: ComparisonResult) => AddEvidence,
  ): Promise<ApiResult> {
    const { model = settings.model ?? 'practical', compatibility = settings.compatibility } =
      options;
    const { comparisons } = options;
    const shared = { ...options, model, compatibility, validate, cache };
    const check = async (
      api: ApiSides,
      { findDeclaration }: ApiInput,
      onCompared?: RunOptions['onCompared'],
    ) => {
      const hooks = new Hooks([...policy.extensions, ...(settings.extensions ?? [])]);
      const compare = () => compareApi(api, { ...shared, hooks, wantsProbes: !!evidenceFor });
      const found = await (comparisons ? keptIn(comparisons, api, compare) : compare());
      onCompared?.(found);
      const named = { ...found, name: api.name ?? settings.name ?? found.name, model };
      const addEvidence = evidenceFor?.(named);
      const applied = await applyPolicy(named, {
        settings,
        date,
        hooks,
        addEvidence,
        findDeclaration,
      });
      return { ...named, ...applied, notes: [...(found.notes ?? []), ...applied.notes] };
    };
    const perBaseline: BaselineResult[] = [];
    for (const api of inputs) {
      const found = { ...(await check(api, api, options.onCompared)), baseline: api.baseline };
      const checkOther = (sides: ApiSides) => check(sides, api);
      perBaseline.push(
        api.start ? await withoutInheritedBlame(found, api.start, checkOther) : found,
      );
    }
    return combineResults(perBaseline);
  }

  function settingsOf({ old, new: next, settings }: ApiInput): ApiPolicy {
    const configured = settings ?? policy.forApi([next?.entry ?? [], old?.entry ?? []].flat());
    const overrides = { 'consumers-complete': options.consumers?.areComplete };
    const own = options.replacesPresets ? withoutPresets(configured) : configured;
    return mergeSettings<ApiPolicy>([{ preset: options.preset }, own, overrides]);
  }

  // Only an API that is read can say whether an entry means it by its title.
  const maySkip = skipsUnchanged && !hasNewEntryByTitle(policy, options.repository?.mergedConfig);
  const files: FileResult[] = [];
  for (const inputs of groupBy(apis, apiKeyOf).values()) {
    const [first] = inputs as [ApiInput];
    const file = fileOf(first);
    const settings = settingsOf(first);
    // An API with consumers is read all the same, to count the interactions that match it.
    const isSkipped = first.isUnchanged && maySkip && !consumers.areNamed(settings);
    const result = isSkipped
      ? skippedResult(first, policy)
      : await resultOf(inputs, settings, await consumers.of(settings)).catch(
          async (error: unknown) => {
            if (!(error instanceof InputError)) throw error;
            if (first.isUnchanged) return skippedResult(first, policy);
            throw first.isDiscovered ? withWayOut(error, file ?? '', policy) : error;
          },
        );
    files.push({ result, settings, file, original: first.original, sides: inputs });
  }

  options.onProgress?.({ step: 'reporting' });
  const { acceptances = new Acceptances(date), isTracked = () => !!options.repository } = options;
  const accepted: FileResult[] = [];
  for (const file of mergeCopies(files)) {
    const facts = await apiFactsOf(file, files, policy, isTracked, options.namesSchema);
    const scope = acceptScopeOf(facts, policy);
    const changes = acceptances.apply(file.result.changes, file.settings.accept ?? [], scope);
    accepted.push({ ...file, result: { ...file.result, changes, acceptAs: scope.acceptAs } });
  }
  const results = accepted.map((file) => withCorrectedVersion(file, accepted));
  const model = options.model ?? policy.forApi([]).model ?? 'practical';
  const deletions = apis.flatMap(({ old, new: next, isDeletedCopy }) =>
    isDeletedCopy && old && next
      ? `The deleted ${code(old.entry)} was compared with its copy ${code(next.entry)}.`
      : [],
  );
  const notes = [
    ...[...new Set(deletions)].map((message) => ({ message })),
    ...policy.notes,
    ...consumers.notes(),
    ...acceptances.notes(policy, options.repository),
  ];
  return buildReport(results, { ...options, model, notes, consumers: consumers.counts() });
}

/** What a copy shares with its original is listed, and so corrected, under the original. */
function withCorrectedVersion(own: FileResult, all: readonly FileResult[]): ApiResult {
  const { result, original, settings } = own;
  const correctedIn = ({ result }: FileResult): Change[] =>
    result.changes.filter(({ accepted }) => accepted?.correction);
  const originals = all.filter(
    (one) => original !== undefined && one.file === original && one.settings.name === settings.name,
  );
  const corrected = new Set([
    ...correctedIn(own).map(({ id }) => id),
    ...originals.flatMap(correctedIn).flatMap(({ aliasIds = [] }) => aliasIds),
  ]);
  if (corrected.size === 0 || !result.demands) return result;
  return { ...result, ...withCorrections(result.changes, result.demands, corrected) };
}

function skippedResult(api: ApiInput, { apis }: Policy): ApiResult {
  const file = api.new?.entry ?? '';
  // The name of a glob's entry would not be unique.
  const name = apis.findLast(({ spec }) => spec === file)?.name ?? file;
  return { name, status: 'unchanged', skippedFile: file, operations: 0, changes: [] };
}

function withWayOut(error: InputError, file: string, { ownFile }: Policy): InputError {
  if (!error.place) return error;
  const advice = `If ${file} is not an API to check, list it under "exclude" in ${ownFile ?? CONFIG_NAMES[0]}`;
  return new InputError(`${error.reason.replace(/\.$/, '')}. ${advice}`, error.place);
}

function apiKeyOf(api: ApiInput): unknown {
  if (!api.baseline) return api;
  return api.services ? `gateway ${api.name}` : `spec ${fileOf(api)}`;
}

function fileOf({ old, new: next, isDeletedCopy }: ApiInput): string | undefined {
  return (isDeletedCopy ? old : (next ?? old))?.entry;
}

/**
 * Combines one API's results. The old file and version are those of the first baseline that was
 * compared.
 */
async function combineResults(all: readonly BaselineResult[]): Promise<ApiResult> {
  const lead = all.find(({ status }) => status === 'compared') ?? (all[0] as BaselineResult);
  if (!lead.baseline) return lead;
  // Two patterns may find one tag.
  const byName = new Map(all.map((one) => [one.baseline?.name ?? '', one]));
  const baselines = [...byName].map(([name, { baseline, old, oldVersion: version }]) => {
    return { name, commit: baseline?.commit, file: old?.root.file.name, version };
  });
  if (byName.size === 1) return { ...lead, baselines };
  const { combineBaselines } = await import('../policy/baselines.js');
  return { ...lead, ...combineBaselines(byName), baselines };
}

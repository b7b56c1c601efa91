/** The whole pipeline: load, compare, apply policy, report. */

import { groupBy } from '../base/group-by.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { ParseCache } from '../document/parse/parse.js';
import { Acceptances } from '../policy/accept.js';
import { applyPolicy, type PolicyResult } from '../policy/apply.js';
import type { BaselineRef } from '../policy/baselines.js';
import { mergeSettings } from '../policy/config/layers.js';
import { Hooks } from '../policy/hooks.js';
import { type ApiPolicy, NO_POLICY, type Policy } from '../policy/policy.js';
import type { Settings } from '../policy/settings.js';
import { type ApiResult, buildReport } from '../report/build.js';
import type { Report } from '../report/report.js';
import type { Network } from '../source/http/download.js';
import { type ApiSides, compareApi, type Progress } from './compare-api.js';
import { type StartingPoint, withoutInheritedBlame } from './inherited.js';

export type { Progress };

export interface ApiInput extends ApiSides {
  /** Defaults to the policy's settings for the API's files. */
  readonly settings?: ApiPolicy;
  /** Inputs for one API, each with a baseline of its own, are reported as one. */
  readonly baseline?: BaselineRef | undefined;
  /** Changes against the baseline that the starting point already has do not block. */
  readonly findStart?: () => Promise<StartingPoint | undefined>;
}

/** An option that is given wins over the policy. */
export interface RunOptions extends Pick<Settings, 'model' | 'compatibility'>, Network {
  readonly policy?: Policy;
  /** Added to the policy's presets. The policy's own settings override both. */
  readonly preset?: Settings['preset'];
  /** `YYYY-MM-DD`, against which sunsets and acceptances are checked. Today in UTC when absent. */
  readonly date?: string;
  readonly validate?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Gets the documents of each comparison, which the report does not keep. */
  readonly onCompared?: (comparison: ComparisonResult) => void;
}

type BaselineResult = ApiResult & PolicyResult & { readonly baseline: BaselineRef | undefined };

export async function run(apis: readonly ApiInput[], options: RunOptions = {}): Promise<Report> {
  const { policy = NO_POLICY, date = new Date().toISOString().slice(0, 10) } = options;
  const { validate = policy.validate } = options;
  const cache = new ParseCache();
  const acceptances = new Acceptances(date);
  const results: ApiResult[] = [];
  for (const inputs of groupBy(apis, apiKeyOf).values()) {
    const [first] = inputs as [ApiInput];
    const files = [first.new?.entry ?? [], first.old?.entry ?? []].flat();
    const configured = first.settings ?? policy.forApi(files);
    const settings = mergeSettings<ApiPolicy>([{ preset: options.preset }, configured]);
    const { model = settings.model ?? 'practical', compatibility = settings.compatibility } =
      options;
    const acceptedIds = (settings.accept ?? []).map(({ id }) => id);
    const check = async (api: ApiSides, onCompared?: RunOptions['onCompared']) => {
      const hooks = new Hooks(policy.extensions);
      const compareOptions = {
        ...options,
        model,
        compatibility,
        validate,
        hooks,
        cache,
        acceptedIds,
      };
      const found = await compareApi(api, compareOptions);
      onCompared?.(found);
      const named = { ...found, name: api.name ?? settings.name ?? found.name, model };
      return { ...named, ...(await applyPolicy(named, { settings, date, hooks })) };
    };
    const perBaseline: BaselineResult[] = [];
    for (const api of inputs) {
      const found = { ...(await check(api, options.onCompared)), baseline: api.baseline };
      perBaseline.push(
        api.findStart ? await withoutInheritedBlame(found, api.findStart, check) : found,
      );
    }
    const result = await combineResults(perBaseline);
    results.push({ ...result, changes: acceptances.apply(result.changes, settings.accept ?? []) });
  }
  options.onProgress?.({ step: 'reporting' });
  const model = options.model ?? policy.forApi([]).model ?? 'practical';
  return buildReport(results, { model, notes: [...policy.notes, ...acceptances.notes(policy)] });
}

function apiKeyOf(api: ApiInput): unknown {
  if (!api.baseline) return api;
  return api.services ? `gateway ${api.name}` : `spec ${(api.new ?? api.old)?.entry}`;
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

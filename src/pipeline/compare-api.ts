/** Loads and compares the two sides of one API, before any policy. */

import { digestOf } from '#sha256';
import { groupBy } from '../base/group-by.js';
import type { OldNew } from '../base/old-new.js';
import { shortcuts } from '../base/shortcuts.js';
import type { Compatibility } from '../compare/core/language.js';
import { type ChangeDraft, Recorder } from '../compare/core/recorder.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { compareDocuments, describeDocument } from '../compare/documents.js';
import type { Document } from '../document/document.js';
import type { FileSet } from '../document/file-set.js';
import { canonical } from '../document/json/equality.js';
import type { ParseCache } from '../document/parse/parse.js';
import { haveSameFiles } from '../document/same-files.js';
import type { Hooks } from '../policy/hooks.js';
import type { Policy } from '../policy/policy.js';
import type { ApiResult } from '../report/build.js';
import { findRule } from '../rules/catalogue/index.js';
import { idOf } from '../rules/change-id.js';
import type { Model } from '../rules/rule.js';
import type { Network } from '../source/http/download.js';
import { withRemoteReferences } from '../source/http/url.js';
import type { Spec } from '../source/source.js';
import { loadNewSide, loadOldSide } from './load-sides.js';

export interface ServiceInput {
  readonly spec: Spec;
  /** Empty, or with a slash at the start and none at the end. */
  readonly prefix: string;
}

/** Without `old` the API is new; without `new` it was deleted. A gateway has `services` instead. */
export interface ApiSides {
  readonly name?: string;
  readonly old?: Spec;
  readonly new?: Spec;
  /** The config of the revision that the old side comes from. */
  readonly oldConfig?: Policy | undefined;
  readonly services?: OldNew<readonly ServiceInput[]>;
  /** What could not be compared. With neither side, that is the whole API. */
  readonly faults?: readonly ChangeDraft[];
}

export interface Progress {
  readonly step: 'reading' | 'comparing' | 'validating' | 'reporting';
  /** The root file of the current API. */
  readonly file?: string;
}

interface CompareApiOptions extends Network {
  readonly model: Model;
  readonly compatibility?: Compatibility;
  readonly validate?: boolean;
  readonly wantsProbes: boolean;
  readonly hooks: Hooks;
  readonly cache: ParseCache;
  readonly onProgress?: (progress: Progress) => void;
}

export async function compareApi(api: ApiSides, options: CompareApiOptions): Promise<ApiResult> {
  const { faults = [] } = api;
  if (!api.old && !api.new && !api.services) {
    const nothing = uncompared(undefined, undefined, api.name);
    const result = withFaults(nothing, faults, options);
    return { ...result, status: 'not-compared', skippedFile: api.name };
  }
  const result = api.services
    ? await compareGateway(api.name ?? 'API', api.services, options)
    : await compareSpecs(api, options);
  const status = faults.length > 0 && result.status === 'unchanged' ? 'compared' : result.status;
  return { ...withFaults(result, faults, options), status };
}

async function compareSpecs(api: ApiSides, options: CompareApiOptions): Promise<ApiResult> {
  const { cache, onProgress } = options;
  const file = (api.new ?? api.old)?.entry;
  onProgress?.({ step: 'reading', file });
  const next = api.new && (await loadNewSide(prepared(api.new, 'new', options), cache));
  const oldSide = api.old && (await loadOldSide(prepared(api.old, 'old', options), cache));
  const old = oldSide?.document;
  const isSame = old && next && haveSameFiles(old, next);
  if (isSame && shortcuts.enabled) return { ...uncompared(old, next, file), status: 'unchanged' };

  onProgress?.({ step: 'comparing', file });
  const isComparable = old !== undefined || oldSide === undefined;
  const comparison = isComparable
    ? compareDocuments(old, next, options)
    : uncompared(old, next, file);

  const faults = [...(oldSide?.faults ?? [])];
  if (options.validate && next) {
    onProgress?.({ step: 'validating', file });
    faults.push(...(await introducedProblems(old, next)));
  }
  const status = !api.old ? 'added' : !api.new ? 'removed' : isSame ? 'unchanged' : 'compared';
  const contents = { old: [oldSide ?? {}], new: [{ document: next }] };
  return { ...withContentIds(withFaults(comparison, faults, options), contents), status };
}

/** The API as it was, with no comparison. */
export async function readOldSide(
  api: ApiSides,
  options: Network & Pick<CompareApiOptions, 'hooks' | 'cache'>,
): Promise<ComparisonResult | undefined> {
  const side = api.old && (await loadOldSide(prepared(api.old, 'old', options), options.cache));
  return side?.document && uncompared(side.document, side.document);
}

async function compareGateway(
  name: string,
  inputs: OldNew<readonly ServiceInput[]>,
  options: CompareApiOptions,
): Promise<ApiResult> {
  const { compareGateways } = await import('../compare/gateway.js');
  const { cache, onProgress } = options;
  const faults: ChangeDraft[] = [];
  const old: { document: FileSet; prefix: string }[] = [];
  const next: typeof old = [];
  const oldContents: SpecContent[] = [];
  for (const { spec, prefix } of inputs.old) {
    const side = await loadOldSide(prepared(spec, 'old', options), cache);
    faults.push(...side.faults);
    oldContents.push({ ...side, prefix });
    if (side.document) old.push({ document: side.document, prefix });
  }
  const oldByFile = groupBy(old, ({ document }) => document.root.file.name);
  for (const { spec, prefix } of inputs.new) {
    onProgress?.({ step: 'reading', file: spec.entry });
    const document = await loadNewSide(prepared(spec, 'new', options), cache);
    next.push({ document, prefix });
    const before = oldByFile.get(spec.entry)?.[0]?.document;
    // Without this service's own old spec, there is no way to know which problems are new.
    if (options.validate && before && !(shortcuts.enabled && haveSameFiles(before, document))) {
      faults.push(...(await introducedProblems(before, document)));
    }
  }
  onProgress?.({ step: 'comparing', file: name });
  const comparison = compareGateways(name, { old, new: next }, options);
  const status = inputs.old.length > 0 ? 'compared' : 'added';
  const contents = { old: oldContents, new: next };
  return { ...withContentIds(withFaults(comparison, faults, options), contents), status };
}

async function introducedProblems(
  old: Document | undefined,
  next: Document,
): Promise<ChangeDraft[]> {
  return (await import('../validation/introduced.js')).introducedProblems(old, next);
}

function prepared(
  spec: Spec,
  side: 'old' | 'new',
  options: Network & Pick<CompareApiOptions, 'hooks'>,
): Spec {
  return options.hooks.transforming(withRemoteReferences(spec, options), side);
}

function withFaults(
  comparison: ComparisonResult,
  faults: readonly ChangeDraft[],
  { model }: CompareApiOptions,
): ComparisonResult {
  const recorder = new Recorder(model);
  for (const fault of faults) recorder.record(fault);
  return { ...comparison, changes: [...comparison.changes, ...recorder.changes()] };
}

function uncompared(
  old: Document | undefined,
  next: Document | undefined,
  file = 'API',
): ComparisonResult {
  const { name = file, version, operations = 0 } = next ? describeDocument(next) : {};
  const oldVersion = old && version;
  return { name, old, new: next, oldVersion, newVersion: version, operations, changes: [] };
}

/** A spec, or one service of a gateway. Of a malformed spec there are only the files' bytes. */
interface SpecContent {
  readonly document?: FileSet;
  readonly bytes?: readonly Uint8Array[];
  readonly prefix?: string;
}

const CARRIAGE_RETURN = 13;

/**
 * A change that says "this was not compared" names no edit, so its id is made to cover the content of
 * both specs. File names and line endings are left out: they differ between front ends and checkouts.
 */
function withContentIds(
  comparison: ComparisonResult,
  sides: OldNew<readonly SpecContent[]>,
): ComparisonResult {
  let content: string | undefined;
  const changes = comparison.changes.map((change) => {
    if (!findRule(change.rule)?.uncompared) return change;
    content ??= digestOf(JSON.stringify([sides.old.map(digestsOf), sides.new.map(digestsOf)]));
    return { ...change, id: idOf(`${change.id} ${content}`) };
  });
  return { ...comparison, changes };
}

function digestsOf({ document, bytes = [], prefix = '' }: SpecContent): string[] {
  const texts = [...(document?.files.values() ?? [])].map(({ parsed }) => {
    // The value of a GraphQL file is only an outline, and that of a prose file is its text.
    const value = parsed.sdl ? (parsed.text ?? '') : parsed.value;
    return typeof value === 'string' ? value.replaceAll('\r', '') : canonical(value);
  });
  const unparsed = bytes.map((file) => file.filter((byte) => byte !== CARRIAGE_RETURN));
  return [prefix, ...[...texts, ...unparsed].map(digestOf)];
}

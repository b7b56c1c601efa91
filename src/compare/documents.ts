/** The entry point of the comparison: two documents of any kind in, their changes out. */

import type { Side } from '../base/old-new.js';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import type { Document } from '../document/document.js';
import type { Model } from '../rules/rule.js';
import { siteOf } from '../rules/site.js';
import type { ApiSummary, Compatibility, MatchingHooks } from './core/language.js';
import { Recorder } from './core/recorder.js';
import type { ComparisonResult } from './core/result.js';
import { languageOf, refuseDifferentKinds } from './languages.js';

export interface Description {
  readonly name: string;
  readonly version: string | undefined;
  readonly operations: number;
}

export function describeDocument(document: Document): Description {
  const summary = languageOf(document).summarize(document, 'backward');
  return { name: summary.name, version: summary.version, operations: countOperations(summary) };
}

function countOperations(api: ApiSummary): number {
  return api.size ?? api.operations('new').length;
}

/** For any kind but OpenAPI, `loadLanguage` must have been awaited first. */
export function compareDocuments(
  old: Document | undefined,
  next: Document | undefined,
  options: {
    readonly model: Model;
    readonly compatibility?: Compatibility;
    readonly hooks?: MatchingHooks;
    readonly wantsProbes?: boolean;
  },
): ComparisonResult {
  const { model, compatibility = 'backward', hooks } = options;
  if (old && next) refuseDifferentKinds(old, next);
  const [before, after] = [old, next].map(
    (document) => document && languageOf(document).summarize(document, compatibility),
  );
  const api = after ?? before;
  if (!api) throw new TypeError('compareDocuments needs at least one document');
  const recorder = new Recorder(model);
  recorder.wantsProbes = options.wantsProbes ?? false;
  let operations = countOperations(api);
  if (old && next) {
    const compare = () =>
      languageOf(next).compare({ old, new: next }, recorder, { compatibility, hooks });
    operations += recorder.withinLimits(compare)?.removed ?? 0;
  } else reportAddedOrRemovedApi(api, after ? 'new' : 'old', recorder);
  return {
    name: api.name,
    old,
    new: next,
    oldVersion: before?.version,
    newVersion: after?.version,
    operations,
    operationNames: [before?.operations('old') ?? [], after?.operations('new') ?? []]
      .flat()
      .map(({ name }) => name),
    changes: recorder.changes(),
  };
}

/** One change for the whole API, instead of one for each operation. */
function reportAddedOrRemovedApi(api: ApiSummary, side: Side, recorder: Recorder): void {
  const all = api.operations(side);
  const size = plural(all.length, 'operation');
  const isNew = side === 'new';
  recorder.record({
    rule: isNew ? 'api-added' : 'api-removed',
    subject: api.name,
    isApiWide: true,
    message: `The API ${code(api.name)} ${isNew ? 'is new' : 'was removed'}, with ${size}`,
    detail: isNew ? undefined : 'Every client of it breaks.',
    [side]: api.node,
    uses: all.map((operation) => ({ site: siteOf(operation) })),
  });
}

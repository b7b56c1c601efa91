import type { Side } from '../base/old-new.js';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import type { Document } from '../document/document.js';
import type { Model } from '../rules/rule.js';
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
  const outline = languageOf(document).summarize(document, 'backward');
  return { name: outline.name, version: outline.version, operations: sizeOf(outline) };
}

function sizeOf(api: ApiSummary): number {
  return api.size ?? api.operations('new').length;
}

/** Documents of any kind but OpenAPI must have come through `sides.ts`, which loads their reader. */
export function compareDocuments(
  old: Document | undefined,
  next: Document | undefined,
  options: {
    readonly model: Model;
    readonly compatibility?: Compatibility;
    readonly hooks?: MatchingHooks;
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
  let operations = sizeOf(api);
  if (old && next) {
    operations += languageOf(next).compare({ old, new: next }, recorder, {
      compatibility,
      hooks,
    }).removed;
  } else reportWholeApi(api, after ? 'new' : 'old', recorder);
  return {
    name: api.name,
    old,
    new: next,
    oldVersion: before?.version,
    newVersion: after?.version,
    operations,
    changes: recorder.changes(),
  };
}

/** An API that only one side has. */
function reportWholeApi(api: ApiSummary, side: Side, recorder: Recorder): void {
  const all = api.operations(side);
  const size = plural(all.length, 'operation');
  const isNew = side === 'new';
  recorder.record({
    rule: isNew ? 'api-added' : 'api-removed',
    subject: api.name,
    message: `The API ${code(api.name)} ${isNew ? 'is new' : 'was removed'}, with ${size}`,
    detail: isNew ? undefined : 'Every client of it breaks.',
    [side]: api.node,
    uses: all.map((operation) => ({ site: { operation, in: 'operation' } })),
  });
}

/** What each kind of document brings: a reader and a comparison. All but OpenAPI load on first use. */

import { InputError } from '../base/errors.js';
import type { Document } from '../document/document.js';
import { type DocumentKind, kindOf } from '../document/kind.js';
import type { Node } from '../document/node.js';
import type { OperationRef } from '../rules/change.js';
import type { Pair, Side } from './core/context.js';
import type { Recorder } from './core/recorder.js';
import { openApi } from './openapi/apis.js';
import type { MatchingHooks } from './openapi/match-operations.js';

/** For a stand-alone JSON Schema: whether new readers must take old data, the reverse, or both. */
export type Compatibility = 'backward' | 'forward' | 'full';

export interface Outline {
  readonly name: string;
  readonly version: string | undefined;
  readonly node: Node;
  /** How many operations it has, where counting them is cheaper than listing them. */
  readonly size?: number;
  /** With their nodes on the given side. */
  operations(side: Side): OperationRef[];
}

export interface Language {
  /** Throws an `InputError` for a document that makes no sense. */
  outline(document: Document, compatibility: Compatibility): Outline;
  /** Records every change, and counts the operations that only the old document has. */
  compare(
    documents: Pair<Document>,
    recorder: Recorder,
    options: { readonly compatibility: Compatibility; readonly hooks?: MatchingHooks },
  ): { removed: number };
}

const LOADERS: Record<DocumentKind, () => Promise<Language>> = {
  openapi: async () => openApi,
  asyncapi: async () => (await import('./asyncapi/apis.js')).asyncApi,
  'json-schema': async () => (await import('./json-schema/schemas.js')).jsonSchema,
  graphql: async () => (await import('./graphql/schemas.js')).graphQl,
};

const NOUNS: Record<DocumentKind, string> = {
  openapi: 'an OpenAPI description',
  asyncapi: 'an AsyncAPI description',
  'json-schema': 'a JSON Schema',
  graphql: 'a GraphQL schema',
};

const loaded = new Map<DocumentKind, Language>([['openapi', openApi]]);

export async function loadLanguage(document: Document): Promise<void> {
  const kind = kindOf(document);
  if (!loaded.has(kind)) loaded.set(kind, await LOADERS[kind]());
}

export function languageOf(document: Document): Language {
  const language = loaded.get(kindOf(document));
  if (!language) throw new TypeError('loadLanguage must come first');
  return language;
}

export function refuseDifferentKinds(old: Document, next: Document): void {
  const [before, after] = [kindOf(old), kindOf(next)];
  if (before === after) return;
  throw new InputError(
    `this is ${NOUNS[after]}, but the old spec, ${old.root.file.name}, is ${NOUNS[before]}; only documents of one kind can be compared`,
    { file: next.root.file.name },
  );
}

/** The reader and comparison for each kind of document. All but OpenAPI load on first use. */

import { InputError } from '../base/errors.js';
import type { Document } from '../document/document.js';
import { type DocumentKind, kindOf } from '../document/kind.js';
import type { Language } from './core/language.js';
import { openApi } from './openapi/apis.js';

const LOADERS: Record<DocumentKind, () => Promise<Language>> = {
  openapi: async () => openApi,
  asyncapi: async () => (await import('./asyncapi/apis.js')).asyncApi,
  'json-schema': async () => (await import('./json-schema/schemas.js')).jsonSchema,
  graphql: async () => (await import('./graphql/schemas.js')).graphQl,
};

const NOUNS: Record<DocumentKind, string> = {
  openapi: 'an OpenAPI spec',
  asyncapi: 'an AsyncAPI spec',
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

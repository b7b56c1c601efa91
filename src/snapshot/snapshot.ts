/** The text of a snapshot, checked against its source before anyone relies on it. */
import { DUMP_SCHEMA, defineScalarTag, dump, NOT_RESOLVED } from 'js-yaml';
import { InputError } from '../base/errors.js';
import { compareDocuments } from '../compare/documents.js';
import { ExactNumber } from '../document/json/exact-number.js';
import { stringify } from '../document/json/stringify.js';
import type { JsonObject } from '../document/json/value.js';
import { kindOf } from '../document/kind.js';
import { ParseCache } from '../document/parse/parse.js';
import { loadNewSide } from '../pipeline/load-sides.js';
import { memorySource } from '../source/memory.js';
import type { Spec } from '../source/source.js';
import { bundle } from './bundle.js';

export type Syntax = 'json' | 'yaml';

const DECIMAL = /^[-+]?(?=\.?\d)\d*(?:\.\d*)?(?:e[-+]?\d+)?$/i;

function yamlOf(content: JsonObject): string {
  // js-yaml leaves a scalar unquoted only if it would parse back as the same type. So exact numbers
  // get a marker prefix that a custom tag recognises, removed afterwards. Numeric strings are
  // quoted.
  const mark = `exact-${crypto.randomUUID()}-`;
  const exact = defineScalarTag('!exact', {
    implicit: true,
    resolve: (text) => (text.startsWith(mark) || DECIMAL.test(text) ? text : NOT_RESOLVED),
    identify: (value) => value instanceof ExactNumber,
    represent: (value) => mark + value,
  });
  const options = { schema: DUMP_SCHEMA.withTags(exact), noRefs: true, lineWidth: -1 };
  return dump(content, options).replaceAll(mark, '');
}

export async function snapshotOf(spec: Spec, syntax: Syntax): Promise<string> {
  const source = await loadNewSide(spec, new ParseCache());
  const location = { file: spec.entry };
  if (kindOf(source) !== 'openapi') {
    throw new InputError('only an OpenAPI or Swagger description can have a snapshot', location);
  }
  const content = bundle(source);
  const text = syntax === 'json' ? `${stringify(content, 2)}\n` : yamlOf(content);
  const entry = `snapshot.${syntax}`;
  const copy = await loadNewSide(
    { entry, source: memorySource({ [entry]: text }) },
    new ParseCache(),
  );
  const { changes } = compareDocuments(copy, source, { model: 'strict' });
  const difference = changes.find(
    ({ level, category }) => level !== 'info' || category === 'contract',
  );
  if (!difference) return text;
  throw new InputError(
    `no snapshot was written, because it would differ from its source: ${difference.message}. Please report this`,
    location,
  );
}

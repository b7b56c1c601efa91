/**
 * Idioms: ways in which generators write a schema whose letter is not what its author means. The
 * practical model rewrites each schema object with this table, from top to bottom, before reading
 * it. docs/semantics.md has examples, and says who writes them.
 */

import { jsonEqual } from '../../../document/json/equality.js';
import { isObject, type JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { DialectRules } from '../dialects.js';
import { withImpliedType, withTypeBesideNull } from './implied-type.js';
import { without } from './keywords.js';
import {
  asNullBranch,
  NULLABLE_KEYWORDS,
  withNullableKeyword,
  withNullFromMember,
  withNullFromType,
} from './null.js';
import { asQuotedNumber, LIMIT_KEYWORDS, withoutMachineLimits } from './numbers.js';
import { withFormatAlias, withFormatFromEncoding, withoutSlashes } from './strings.js';

export interface Idiom {
  /** It is tried only on a schema that has one of these. */
  readonly keywords: readonly string[];
  /** For the report's notes. */
  readonly note: string;
  /** The keywords as they are meant; undefined if the schema does not use the idiom. */
  rewrite(schema: JsonObject, node: Node, rules: DialectRules): JsonObject | undefined;
}

/** Stands among an idiom's keywords for an option of a `oneOf`, whatever keywords it has. */
const ANY_OPTION = 'option of oneOf';

const IDIOMS: readonly Idiom[] = [
  {
    keywords: ['oneOf', 'anyOf', 'enum'],
    note: 'An empty `oneOf`, `anyOf` or `enum` was read as no constraint.',
    rewrite: (schema) => without(schema, ['oneOf', 'anyOf', 'enum'], isEmptyList),
  },
  {
    keywords: ['not'],
    note: '`not: {}` was read as `false`.',
    rewrite: (schema) =>
      isNotAnything(schema) ? { ...without(schema, ['not']), type: [] } : undefined,
  },
  {
    keywords: [ANY_OPTION],
    note: 'A request body that is `oneOf` any object and a reference was read as the reference.',
    rewrite: (_, node) => (isBodyPlaceholder(node) ? { type: [] } : undefined),
  },
  {
    keywords: [...NULLABLE_KEYWORDS, 'type'],
    note: 'A branch of a union that says only that it is nullable was read as `null`.',
    rewrite: asNullBranch,
  },
  {
    keywords: ['allOf', 'type'],
    note: 'A member of `allOf` that says only that it is nullable was read as making the whole schema nullable.',
    rewrite: withNullFromMember,
  },
  {
    keywords: NULLABLE_KEYWORDS,
    note: '`nullable: true` was read as allowing `null`, though this version has no such keyword.',
    rewrite: withNullableKeyword,
  },
  {
    keywords: ['type'],
    note: '`null` in `type` was read as allowed, though an `enum` or a subschema beside it leaves it out.',
    rewrite: withNullFromType,
  },
  {
    keywords: ['type'],
    note: '`type: "null"` beside `properties`, `items` or a subschema was read as that schema or `null`.',
    rewrite: withTypeBesideNull,
  },
  {
    keywords: [
      'properties',
      'patternProperties',
      'additionalProperties',
      'required',
      'items',
      'prefixItems',
    ],
    note: 'A schema with `properties`, `required` or `items` and no `type` was read as an object or array.',
    rewrite: withImpliedType,
  },
  {
    keywords: ['type', 'anyOf', 'oneOf', 'pattern'],
    note: 'A string beside a number was read as the same number in quotes.',
    rewrite: asQuotedNumber,
  },
  {
    keywords: LIMIT_KEYWORDS,
    note: 'A bound that is only the range of a machine’s numbers was read as no limit.',
    rewrite: withoutMachineLimits,
  },
  {
    keywords: ['pattern'],
    note: 'A `pattern` between slashes was read without them.',
    rewrite: withoutSlashes,
  },
  {
    keywords: ['format'],
    note: 'A `format` was read by its usual name: `base64` as `byte`, `guid` as `uuid`.',
    rewrite: withFormatAlias,
  },
  {
    keywords: ['contentEncoding'],
    note: '`contentEncoding` was read as the `format` of the string.',
    rewrite: withFormatFromEncoding,
  },
  {
    keywords: ['x-speakeasy-unknown-values'],
    note: 'An `enum` with `x-speakeasy-unknown-values: allow` was read as open.',
    rewrite: (schema) =>
      schema['x-speakeasy-unknown-values'] === 'allow' && schema.enum !== undefined
        ? { ...schema, 'x-extensible-enum': true }
        : undefined,
  },
];

/** By keyword, the positions of its idioms in the table as a bit mask. Most schemas need none of them. */
const IDIOMS_BY_KEYWORD = new Map<string, number>();
IDIOMS.forEach(({ keywords }, index) => {
  for (const key of keywords)
    IDIOMS_BY_KEYWORD.set(key, (IDIOMS_BY_KEYWORD.get(key) ?? 0) | (1 << index));
});

/** The keywords of a schema object as its author means them. `onUse` is called for each idiom in it. */
export function asMeant(
  node: Node,
  rules: DialectRules,
  onUse?: (idiom: Idiom) => void,
): JsonObject {
  let schema = node.value as JsonObject;
  let candidates = node.parent?.key === 'oneOf' ? (IDIOMS_BY_KEYWORD.get(ANY_OPTION) ?? 0) : 0;
  for (const key in schema) {
    const isPlainType = key === 'type' && typeof schema.type === 'string' && schema.type !== 'null';
    if (!isPlainType) candidates |= IDIOMS_BY_KEYWORD.get(key) ?? 0;
  }
  for (let index = 0; candidates >> index !== 0; index++) {
    const idiom = IDIOMS[index] as Idiom;
    const rewritten = candidates & (1 << index) && idiom.rewrite(schema, node, rules);
    if (!rewritten) continue;
    onUse?.(idiom);
    schema = rewritten;
  }
  return schema;
}

/** `{not: {}}`, which is how OpenAPI 3.0 has to write `false`. */
export function isNotAnything(schema: unknown): boolean {
  if (!isObject(schema)) return false;
  return schema.not === true || (isObject(schema.not) && Object.keys(schema.not).length === 0);
}

/** swag writes each body as `oneOf: [{type: object}, $ref]`. Read literally, a valid body matches both and is refused. */
function isBodyPlaceholder({ value, key, parent: list }: Node): boolean {
  if (key !== '0' || !jsonEqual(value, { type: 'object' })) return false;
  const isPair = list?.get(1)?.reference !== undefined && !list.get(2);
  return isPair && /\/requestBody\/content\/[^/]+\/schema\/oneOf$/.test(list.pointer);
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/**
 * Idioms: ways in which generators write a schema whose letter is not what its author means. The
 * practical model rewrites each schema object with this table, from top to bottom, before reading
 * it. docs/idioms.md has an example of each, and says who writes it.
 */
import { isObject, type JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { DialectRules } from '../dialects.js';
import { withImpliedType, withTypeBesideNull } from './implied-type.js';
import { without } from './keywords.js';
import { asNullBranch, withNullableKeyword, withNullFromMember, withNullFromType } from './null.js';
import { asQuotedNumber, withoutMachineLimits } from './numbers.js';
import { withFormatAlias, withFormatFromEncoding, withoutSlashes } from './strings.js';

export interface Idiom {
  /** For the report's notes. */
  readonly note: string;
  /** The keywords as they are meant; undefined if the schema does not use the idiom. */
  rewrite(schema: JsonObject, node: Node, rules: DialectRules): JsonObject | undefined;
}

const IDIOMS: readonly Idiom[] = [
  {
    note: 'An empty `oneOf`, `anyOf` or `enum` was read as no constraint.',
    rewrite: (schema) => without(schema, ['oneOf', 'anyOf', 'enum'], isEmptyList),
  },
  {
    note: '`not: {}` was read as `false`.',
    rewrite: (schema) =>
      isNotAnything(schema) ? { ...without(schema, ['not']), type: [] } : undefined,
  },
  {
    note: 'A branch of a union that says only that it is nullable was read as `null`.',
    rewrite: asNullBranch,
  },
  {
    note: 'A member of `allOf` that says only that it is nullable was read as making the whole schema nullable.',
    rewrite: withNullFromMember,
  },
  {
    note: '`nullable: true` was read as allowing `null`, though this version has no such keyword.',
    rewrite: withNullableKeyword,
  },
  {
    note: '`null` in `type` was read as allowed, though an `enum` or a subschema beside it leaves it out.',
    rewrite: withNullFromType,
  },
  {
    note: '`type: "null"` beside `properties`, `items` or a subschema was read as that schema or `null`.',
    rewrite: withTypeBesideNull,
  },
  {
    note: 'A schema with `properties`, `required` or `items` and no `type` was read as an object or array.',
    rewrite: withImpliedType,
  },
  {
    note: 'A string beside a number was read as the same number in quotes.',
    rewrite: asQuotedNumber,
  },
  {
    note: 'A bound that is only the range of a machine’s numbers was read as no limit.',
    rewrite: withoutMachineLimits,
  },
  {
    note: 'A `pattern` between slashes was read without them.',
    rewrite: withoutSlashes,
  },
  {
    note: 'A `format` was read by its usual name: `base64` as `byte`, `guid` as `uuid`.',
    rewrite: withFormatAlias,
  },
  {
    note: '`contentEncoding` was read as the `format` of the string.',
    rewrite: withFormatFromEncoding,
  },
  {
    note: 'An `enum` with `x-speakeasy-unknown-values: allow` was read as open.',
    rewrite: (schema) =>
      schema['x-speakeasy-unknown-values'] === 'allow' && schema.enum !== undefined
        ? { ...schema, 'x-extensible-enum': true }
        : undefined,
  },
];

/** The keywords of a schema object as its author means them. `onUse` is called for each idiom in it. */
export function asMeant(
  node: Node,
  rules: DialectRules,
  onUse?: (idiom: Idiom) => void,
): JsonObject {
  let schema = node.value as JsonObject;
  for (const idiom of IDIOMS) {
    const rewritten = idiom.rewrite(schema, node, rules);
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

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

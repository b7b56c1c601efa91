/** Where the dialects of JSON Schema differ. */
import type { Dialect } from '../input.js';

export interface DialectRules {
  /** Keywords of other dialects, which assert nothing in this one. */
  readonly ignored: ReadonlySet<string>;
  /** Whether keywords beside `$ref` apply. */
  readonly hasRefSiblings: boolean;
  /** Whether items that match `contains` count as evaluated. */
  readonly containsEvaluates: boolean;
  /**
   * An API description is read leniently: keywords of other dialects apply, and common mistakes are
   * read as they were meant. Ignoring them would hide breaks.
   */
  readonly isOpenApi: boolean;
  readonly nullableKeywords: readonly string[];
}

const SINCE_06 = ['const', 'contains', 'propertyNames'];
const SINCE_07 = ['if', 'then', 'else'];
const SINCE_2019 = [
  'dependentRequired',
  'dependentSchemas',
  'minContains',
  'maxContains',
  'unevaluatedItems',
  'unevaluatedProperties',
  '$recursiveRef',
];
const SINCE_2020 = ['prefixItems', '$dynamicRef'];

function draft(hasRefSiblings: boolean, ...ignored: string[][]): DialectRules {
  return {
    ignored: new Set(['discriminator', ...ignored.flat()]),
    hasRefSiblings,
    containsEvaluates: !ignored.includes(SINCE_2020),
    isOpenApi: false,
    nullableKeywords: [],
  };
}

function openApi(hasRefSiblings: boolean, nullableKeywords: string[]): DialectRules {
  return {
    ignored: new Set(),
    hasRefSiblings,
    containsEvaluates: true,
    isOpenApi: true,
    nullableKeywords,
  };
}

export const DIALECTS: Record<Dialect, DialectRules> = {
  'draft-04': draft(false, SINCE_06, SINCE_07, SINCE_2019, SINCE_2020),
  'draft-06': draft(false, SINCE_07, SINCE_2019, SINCE_2020),
  'draft-07': draft(false, SINCE_2019, SINCE_2020),
  '2019-09': draft(true, SINCE_2020),
  '2020-12': draft(true, ['additionalItems', '$recursiveRef']),
  'swagger-2.0': openApi(false, ['x-nullable', 'nullable']),
  'openapi-3.0': openApi(false, ['nullable', 'x-nullable']),
  'openapi-3.1': openApi(true, []),
};

const DIALECT_MARKS: [mark: RegExp, dialect: Dialect][] = [
  [/draft-0[0-4]/, 'draft-04'],
  [/draft-06/, 'draft-06'],
  [/draft-07/, 'draft-07'],
  [/2019-09/, '2019-09'],
  [/2020-12/, '2020-12'],
  [/spec\.openapis\.org\/oas\/3\.[1-9]/, 'openapi-3.1'],
];

/** The dialect that a `$schema` names, if it is one that we know. */
export function dialectNamed(uri: unknown): Dialect | undefined {
  return DIALECT_MARKS.find(([mark]) => typeof uri === 'string' && mark.test(uri))?.[1];
}

export const FACET_KEYWORDS: ReadonlySet<string> = new Set([
  ...['type', 'enum', 'const', 'format', 'pattern', 'minLength', 'maxLength'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['items', 'prefixItems', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems'],
  ...['contains', 'minContains', 'maxContains'],
  ...['properties', 'patternProperties', 'additionalProperties', 'propertyNames'],
  ...['required', 'minProperties', 'maxProperties'],
]);

/** Keywords that apply other schemas to the same value. */
export const APPLICATORS: ReadonlySet<string> = new Set([
  ...['$ref', '$dynamicRef', '$recursiveRef', 'allOf', 'anyOf', 'oneOf', 'not'],
  ...['if', 'then', 'else', 'dependencies', 'dependentRequired', 'dependentSchemas'],
  ...['unevaluatedItems', 'unevaluatedProperties'],
]);

/** Not reported as annotations: any effect that they have shows up in the formula. */
export const SILENT_KEYWORDS: ReadonlySet<string> = new Set([
  ...['$schema', '$id', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary'],
  ...['$defs', 'definitions', 'discriminator', 'readOnly', 'writeOnly'],
]);

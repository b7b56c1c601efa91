/** Each keyword, tightened by the smallest step. A slip in an equality check or at a bound hides just these. */
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compare, isSubschema } from '../../src/index.js';

const schemaOf = (keywords) => load(`{${keywords}}`);

async function verdictOf(old, next) {
  const sides = [old, next].map((keywords) => ({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    properties: { it: schemaOf(keywords) },
  }));
  return (await compare(...sides, { model: 'strict' })).verdict;
}

test.each([
  ['type: number, minimum: 0', 'type: number, exclusiveMinimum: 0'],
  ['type: number, maximum: 0', 'type: number, exclusiveMaximum: 0'],
  ['type: integer, minimum: 0', 'type: integer, minimum: 1'],
  ['type: integer, maximum: 1', 'type: integer, maximum: 0'],
  ['type: number, minimum: 0.25', 'type: number, exclusiveMinimum: 0.25'],
  ['type: number, multipleOf: 2', 'type: number, multipleOf: 4'],
  ['type: number', 'type: integer'],
  ['type: string, minLength: 1', 'type: string, minLength: 2'],
  ['type: string, maxLength: 2', 'type: string, maxLength: 1'],
  ['type: string, pattern: ^a', 'type: string, pattern: ^ab'],
  ['type: array, minItems: 1', 'type: array, minItems: 2'],
  ['type: array, maxItems: 2', 'type: array, maxItems: 1'],
  ['type: array, uniqueItems: false', 'type: array, uniqueItems: true'],
  ['contains: {const: 1}, minContains: 1', 'contains: {const: 1}, minContains: 2'],
  ['contains: {const: 1}, maxContains: 2', 'contains: {const: 1}, maxContains: 1'],
  ['contains: {enum: [1, 2]}', 'contains: {enum: [1]}'],
  ['prefixItems: [{enum: [1, 2]}]', 'prefixItems: [{enum: [1]}]'],
  ['type: object, minProperties: 1', 'type: object, minProperties: 2'],
  ['type: object, maxProperties: 2', 'type: object, maxProperties: 1'],
  ['propertyNames: {maxLength: 2}', 'propertyNames: {maxLength: 1}'],
  ['patternProperties: {a: {enum: [1, 2]}}', 'patternProperties: {a: {enum: [1]}}'],
  ['additionalProperties: {enum: [1, 2]}', 'additionalProperties: {enum: [1]}'],
  ['required: [a]', 'required: [a, b]'],
  ['not: {enum: [1]}', 'not: {enum: [1, 2]}'],
  ['anyOf: [{minimum: 0}, {maximum: 0}]', 'oneOf: [{minimum: 0}, {maximum: 0}]'],
  ['if: {minimum: 0}, then: {maximum: 2}', 'if: {minimum: 0}, then: {maximum: 1}'],
  ['if: {minimum: 0}, else: {minimum: -2}', 'if: {minimum: 0}, else: {minimum: -1}'],
])('from {%s} to {%s} breaks, and back does not', async (wide, narrow) => {
  expect(await verdictOf(wide, narrow)).toBe('breaking');
  expect(await verdictOf(narrow, wide)).toBe('compatible');
  expect(isSubschema(schemaOf(wide), schemaOf(narrow)).verdict).toBe('no');
  expect(isSubschema(schemaOf(narrow), schemaOf(wide)).verdict).toBe('yes');
});

test.each([
  ['enum: [1, 2]', 'enum: [1, 3]'],
  ['required: [a, b]', 'required: [a, c]'],
])('from {%s} to {%s}, which is as long, breaks', async (old, next) => {
  expect(await verdictOf(old, next)).toBe('breaking');
});

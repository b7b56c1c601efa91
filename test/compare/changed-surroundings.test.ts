/** The operation keeps its text, but what surrounds it gives that text another meaning. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';

const DONE = 'responses: {204: {description: Done}}';
const spec = (version, rest) =>
  `{openapi: ${version}, info: {title: Depot, version: '1'}, ${rest}}`;
const sending = (schema) =>
  `paths: {/a: {post: {requestBody: {content: {application/json: {schema: ${schema}}}}, ${DONE}}}}`;

async function breaksOf(old, next) {
  const { changes } = await compare(old, next);
  return changes.filter(({ level }) => level === 'breaking').map(({ rule }) => rule);
}

test('another dialect gives effect to the keywords beside a $ref', async () => {
  const rest = `${sending("{$ref: '#/components/schemas/Name', maxLength: 3}")},
    components: {schemas: {Name: {type: string}}}`;
  const [old, next] = ['3.0.3', '3.1.0'].map((version) => ({ text: spec(version, rest) }));
  expect(await breaksOf(old, next)).toEqual(['request-length-tightened']);
});

test('another $id around a schema leads its $ref to another file', async () => {
  const side = (id) => ({
    text: spec(
      '3.1.0',
      `${sending("{$ref: '#/components/schemas/Load/properties/net'}")},
      components: {schemas: {Load: {$id: ${id}, properties: {net: {$ref: weight.yaml}}}}}`,
    ),
    files: { 'us/weight.yaml': 'type: number', 'metric/weight.yaml': '{type: number, maximum: 9}' },
  });
  expect(await breaksOf(side('us/load.yaml'), side('metric/load.yaml'))).toEqual([
    'request-range-tightened',
  ]);
});

test('an unchanged $id is the base of a $ref to an edited file', async () => {
  const side = (weight) => ({
    text: spec('3.1.0', sending('{$id: metric/load.yaml, properties: {net: {$ref: weight.yaml}}}')),
    files: { 'weight.yaml': 'type: string', 'metric/weight.yaml': weight },
  });
  expect(await breaksOf(side('type: number'), side('{type: number, maximum: 9}'))).toEqual([
    'request-range-tightened',
  ]);
});

test('another path template puts its parameters in another order', async () => {
  const side = (path) => ({
    text: spec(
      '3.1.0',
      `paths: {'${path}': {get: {${DONE}, parameters: [
        {name: dock, in: path, required: true, schema: {type: string}},
        {name: crate, in: path, required: true, schema: {type: integer}}]}}}`,
    ),
  });
  expect(await breaksOf(side('/{dock}/{crate}'), side('/{crate}/{dock}'))).toEqual([
    'path-placeholders-reordered',
  ]);
});

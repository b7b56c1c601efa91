/** Every part that looks for schemas finds them in the same places. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { specAnswering } from '../support/small-spec.js';

const reportOf = (make, old, next) =>
  compare({ text: JSON.stringify(make(old)) }, { text: JSON.stringify(make(next)) });
const levelsOf = ({ changes }) => changes.map(({ level }) => level);
const notesOf = ({ notes }) => notes.map(({ message }) => message).join('\n');

test.each(['lid', 'default', 'enum', 'const', 'examples'])(
  'a list of `items` in the property `%s` shows the dialect',
  async (name) => {
    const schema = (additionalItems) => ({
      type: 'object',
      properties: { [name]: { type: 'array', items: [{ type: 'string' }], additionalItems } },
    });
    expect(levelsOf(await reportOf(schema, true, false))).toContain('breaking');
  },
);

test.each(['example', 'x-sample'])('a list of `items` in `%s` shows no dialect', async (key) => {
  const schema = (type) => ({ type: 'array', prefixItems: [{ type }], [key]: [{ items: [1] }] });
  expect(levelsOf(await reportOf(schema, 'string', 'integer'))).toContain('breaking');
});

test.each([
  ['items', (schema) => ({ type: 'array', items: schema })],
  ['additionalItems', (schema) => ({ type: 'array', items: [{}], additionalItems: schema })],
  ['unevaluatedItems', (schema) => ({ type: 'array', unevaluatedItems: schema })],
  ['dependencies', (schema) => ({ type: 'object', dependencies: { lid: schema } })],
])('an idiom under `%s` gets its note', async (_, around) => {
  const spec = (pattern) => specAnswering(around({ type: 'string', pattern }));
  expect(notesOf(await reportOf(spec, '/^a$/', '/^b$/'))).toContain('between slashes');
});

test.each(['properties', 'patternProperties', 'dependentSchemas'])(
  'an intrinsic function is found under the name `title` in `%s`',
  async (keyword) => {
    const spec = (type) =>
      specAnswering({ type: 'object', [keyword]: { title: { 'Fn::If': ['Big', { type }, {}] } } });
    const report = await reportOf(spec, 'string', 'integer');
    expect(notesOf(report)).toContain('needs CloudFormation');
    expect(levelsOf(report)).toContain('undecided');
  },
);

test('a list of `items` shows the dialect from an extension that is referred to', async () => {
  const schema = (additionalItems) => ({
    allOf: [{ $ref: '#/x-types/Pair' }],
    'x-types': { Pair: { type: 'array', items: [{ type: 'string' }], additionalItems } },
  });
  expect(levelsOf(await reportOf(schema, true, false))).toContain('breaking');
});

/** Of Avro that cannot be read, a hash is all that keeps one accepted edit from accepting another. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { asyncApi } from '../support/specs.js';

const schemaFormat = 'application/vnd.apache.avro;version=1.9.0';
const record = (name, type, more = {}) => ({
  type: 'record',
  name,
  fields: [{ name: 'it', type }],
  ...more,
});

/** Crate, in the root file, refers to lid.avsc, which refers to label.avsc. */
function side({ crate = {}, lid = {}, label = record('Label', 'string') } = {}) {
  const schema = record('Crate', [{ $ref: 'lid.avsc' }, 'Undefined'], crate);
  const files = {
    'lid.avsc': JSON.stringify(record('Lid', { $ref: 'label.avsc' }, lid)),
    'label.avsc': JSON.stringify(label),
  };
  return {
    text: JSON.stringify(asyncApi({ message: { payload: { schemaFormat, schema } } })),
    files,
  };
}

async function idOf(old, next) {
  const { changes } = await compare(old, next);
  expect(changes.map(({ rule }) => rule)).toEqual(['message-schema-unread']);
  return changes[0].id;
}

const DOCUMENTED = { label: record('Label', 'string', { doc: 'On the lid' }) };
const REPLACED = { label: record('Barcode', 'long') };

test('accepting a doc edit in a referenced file does not accept replacing its record', async () => {
  const config = { accept: [{ id: await idOf(side(), side(DOCUMENTED)), reason: 'Only a doc' }] };
  expect((await compare(side(), side(DOCUMENTED), { config })).verdict).toBe('compatible');
  expect((await compare(side(), side(REPLACED), { config })).verdict).toBe('undecided');
});

test('each edit has its own id, in whichever files it is made', async () => {
  const crate = { doc: 'Wooden' };
  const edits = [
    { crate },
    { lid: crate },
    DOCUMENTED,
    { crate, ...DOCUMENTED },
    { crate, ...REPLACED },
  ];
  const ids = await Promise.all(edits.map((edit) => idOf(side(), side(edit))));
  expect(new Set(ids).size).toBe(edits.length);
});

test('the order of keys in a referenced file does not change the id', async () => {
  const label = Object.fromEntries(Object.entries(DOCUMENTED.label).reverse());
  expect(await idOf(side(), side({ label }))).toBe(await idOf(side(), side(DOCUMENTED)));
});

test('each edit to the keys beside the top `$ref` has its own id', async () => {
  const beside = (keys) => ({
    text: JSON.stringify(
      asyncApi({ message: { payload: { schemaFormat, schema: { $ref: 'lid.avsc', ...keys } } } }),
    ),
    files: { 'lid.avsc': JSON.stringify(record('Lid', 'string')) },
  });
  const documented = await idOf(beside({}), beside({ doc: 'Wooden' }));
  expect(await idOf(beside({}), beside({ fields: [] }))).not.toBe(documented);
});

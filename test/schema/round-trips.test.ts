/** A spec keeps its discriminators' tags when a tool splits, bundles or dereferences it. */
import { join } from 'node:path';
import { bundle, dereference } from '@readme/openapi-parser';
import { dump } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/index.js';
import { scratchFolder } from '../support/scratch.js';
import { bothWays } from '../support/shortcuts.js';

const [STRING, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties) => ({ type: 'object', properties });
const byKind = (mapping?) => ({
  discriminator: { propertyName: 'kind', ...(mapping && { mapping }) },
});
const mappingTo = (drum) => ({ crate: ref('Crate').$ref, [drum]: ref('Drum').$ref });
const child = (properties) => ({ allOf: [ref('Load'), object(properties)] });
const BASE = { ...object({ kind: STRING }), required: ['kind'] };
const CRATE = object({ kind: STRING, slats: INTEGER });
const DRUM = object({ kind: STRING, litres: INTEGER });

/** Each takes a word that is, or implies, the second variant's tag. */
const SHAPES = {
  'a union with implicit tags': (drum) => ({
    Load: { oneOf: [ref('Crate'), ref(drum)], ...byKind() },
    Crate: CRATE,
    [drum]: DRUM,
  }),
  'a union with a mapping': (drum) => ({
    Load: { oneOf: [ref('Crate'), ref('Drum')], ...byKind(mappingTo(drum)) },
    Crate: CRATE,
    Drum: DRUM,
  }),
  'a union of equal variants': (drum) => ({
    Load: { oneOf: [ref('Crate'), ref('Drum')], ...byKind(mappingTo(drum)) },
    Crate: CRATE,
    Drum: CRATE,
  }),
  'a parent with implicit tags': (drum) => ({
    Load: { ...BASE, ...byKind() },
    Crate: child({ slats: INTEGER }),
    [drum]: child({ litres: INTEGER }),
  }),
  'a parent with a mapping': (drum) => ({
    Load: { ...BASE, ...byKind(mappingTo(drum)) },
    Crate: child({ slats: INTEGER }),
    Drum: child({ litres: INTEGER }),
  }),
  'variants that extend their union and hold it': (drum) => ({
    Load: { ...BASE, oneOf: [ref('Crate'), ref('Drum')], ...byKind(mappingTo(drum)) },
    Crate: child({ inner: ref('Load') }),
    Drum: child({ litres: INTEGER }),
  }),
};

/** Each named schema is sent and returned by an operation of its own. */
function specWith(schemas) {
  const paths = Object.keys(schemas).map((name, index) => {
    const body = { content: { 'application/json': { schema: ref(name) } } };
    const responses = { 200: { description: 'Stored', ...body } };
    return [`/loads-${index}`, { put: { requestBody: body, responses } }];
  });
  const info = { title: 'Depot', version: '1' };
  const spec = {
    openapi: '3.0.3',
    info,
    paths: Object.fromEntries(paths),
    components: { schemas },
  };
  return JSON.parse(JSON.stringify(spec));
}

function splitIntoFiles({ components, ...root }) {
  const files = Object.entries({ openapi: root, ...components.schemas }).map(([name, value]) => [
    `${name}.json`,
    JSON.stringify(value).replace(/#\/components\/schemas\/(\w+)/g, './$1.json'),
  ]);
  return join(scratchFolder(Object.fromEntries(files)), 'openapi.json');
}

/** Makes equal values one object, which a YAML writer then writes as aliases. */
function shareEqualValues(spec) {
  const seen = new Map();
  return JSON.parse(JSON.stringify(spec), (_, value) => {
    const text = JSON.stringify(value);
    if (!seen.has(text)) seen.set(text, value);
    return seen.get(text);
  });
}

/** As Redocly dereferences: a copy of the top level, with the members shared. */
function copyTopLevels(spec) {
  const { schemas } = spec.components;
  const holders = [];
  JSON.stringify(spec, (_, value) => (value?.$ref && holders.push(value) ? undefined : value));
  for (const holder of holders) {
    Object.assign(holder, schemas[holder.$ref.split('/').at(-1)]);
    delete holder.$ref;
  }
  return spec;
}

const asText = (spec) => ({ text: JSON.stringify(spec) });
const TOOLS = {
  'split into files': splitIntoFiles,
  bundled: async (spec) => asText(await bundle(spec)),
  'dereferenced, as YAML': async (spec) => ({ text: dump(await dereference(spec)) }),
  'dereferenced, as JSON': async (spec) => asText(await dereference(spec)),
  'dereferenced by shallow copies': (spec) => ({ text: dump(copyTopLevels(spec)) }),
  'written with aliases': (spec) => ({ text: dump(shareEqualValues(spec)) }),
};

async function alarms(before, after, model?) {
  const { changes } = await compare(before, after, { model });
  return changes.filter(({ level }) => level !== 'info');
}

describe.each(Object.entries(SHAPES))('%s', (shape, schemas) => {
  // JSON cannot hold a cycle.
  const fitsJson = !/hold it/.test(shape);
  const tools = Object.entries(TOOLS).filter(([name]) => fitsJson || !name.endsWith('JSON'));

  it.each(tools)('means the same when %s', async (_, rewrite) => {
    const original = asText(specWith(schemas('Drum')));
    const rewritten = await rewrite(specWith(schemas('Drum')));
    for (const model of ['practical', 'strict']) {
      expect(await alarms(original, rewritten, model)).toEqual([]);
      expect(await alarms(rewritten, original, model)).toEqual([]);
    }
  });

  it.each(tools)('breaks by a new tag when %s', async (_, rewrite) => {
    const before = await rewrite(specWith(schemas('Drum')));
    const after = await rewrite(specWith(schemas('Keg')));
    const examples = (await alarms(before, after))
      .filter(({ level }) => level === 'breaking')
      .map(({ witness }) => JSON.stringify(witness.example).match(/Drum|Keg/)?.[0]);
    expect(new Set(examples)).toEqual(new Set(['Drum', 'Keg']));
  });
});

it('a null branch beside a reference is still one beside its copy', async () => {
  const spec = () =>
    specWith({ Load: { anyOf: [{ type: 'object', nullable: true }, ref('Drum')] }, Drum: DRUM });
  const copied = await TOOLS['dereferenced, as JSON'](spec());
  expect(await alarms(asText(spec()), copied)).toEqual([]);
  expect(await alarms(copied, asText(spec()))).toEqual([]);
});

it('an alias of a subtype has a tag of its own', async () => {
  const withSubtypes = (...names) => ({
    Load: { ...BASE, ...byKind() },
    ...Object.fromEntries(names.map((name) => [name, child({ size: STRING })])),
  });
  const aliased = (...names) => TOOLS['written with aliases'](specWith(withSubtypes(...names)));
  expect(
    await alarms(asText(specWith(withSubtypes('Crate', 'Drum'))), aliased('Crate', 'Drum')),
  ).toEqual([]);
  expect(await alarms(aliased('Crate', 'Drum'), aliased('Crate', 'Keg'))).not.toEqual([]);
});

it('a described reference to a parent is not taken for a subtype that adds nothing', async () => {
  const holding = (litres) =>
    asText({
      ...specWith({ Pallet: {} }),
      components: {
        schemas: {
          Pallet: object({ load: { allOf: [ref('Load')] } }),
          Load: { ...BASE, ...byKind() },
          Crate: { allOf: [ref('Load')] },
          Drum: child({ litres }),
        },
      },
    });
  expect(await alarms(holding(INTEGER), holding(STRING))).toMatchObject([
    { subject: 'Drum.litres' },
    { subject: 'Drum.litres' },
  ]);
});

it.each([
  ['split into files', "file's name as its implicit tag"],
  ['dereferenced, as JSON', 'written inline'],
])('a spec that is %s gets one note, with or without shortcuts', async (tool, words) => {
  const spec = () => specWith(SHAPES['a union with implicit tags']('Drum'));
  const rewritten = await TOOLS[tool](spec());
  const notes = async () => (await compare(asText(spec()), rewritten)).notes;
  expect(await bothWays(notes)).toMatchObject([{ message: expect.stringContaining(words) }]);
});

import { describe, expect, test } from 'vitest';
import { merge } from '../../src/index.js';
import { marksIn } from '../support/merged.js';
import { bothWays } from '../support/shortcuts.js';
import { compareTexts, specText } from '../support/specs.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const orNull = (schema, more = {}) => ({ anyOf: [schema, { type: 'null' }], ...more });
const described = (description) => ({ ...text, description });
const ROOT = { components: { schemas: { Dock: object({ town: text }), Id: text } } };

/** The changes above info, each as `level rule`, and for a rename with both names. */
async function alarms(setting, before, after, options?) {
  const [old, next] = [before, after].map((side) => specText(setting, side, ROOT));
  const report = await bothWays(() => compareTexts(old, next, options));
  return report.changes
    .filter(({ level, accepted }) => level !== 'info' && !accepted)
    .map(({ level, rule, before, after }) =>
      rule.endsWith('renamed') ? `${level} ${before} > ${after}` : `${level} ${rule}`,
    )
    .sort();
}

const time = { ...text, format: 'date-time' };
const EVIDENT = [
  ['another case', 'shelf_code', text, 'shelfCode', text],
  ['another order', 'date_packed', text, 'packedDate', text],
  ['a corrected spelling', 'adress', text, 'address', text],
  ['a longer name', 'size', text, 'page_size', text],
  ['a description', 'note', described('Printed on the lid'), 'motto'],
  [
    "Go's comment",
    'note',
    described('Note is on the lid'),
    'motto',
    described('Motto is on the lid'),
  ],
  ['an example', 'note', { ...text, example: 'This way up' }, 'motto'],
  ['a reference', 'origin', ref('Dock'), 'home'],
  ['a list of references', 'stops', { type: 'array', items: ref('Dock') }, 'route'],
  ['a reference that becomes nullable', 'origin', ref('Dock'), 'home', orNull(ref('Dock'))],
  ['an enum', 'wood', { enum: ['oak', 'ash'] }, 'timber'],
  ['a format', 'packed', time, 'filled'],
  [
    "a limit beside pydantic's titles",
    'note',
    orNull({ ...text, maxLength: 200 }, { title: 'Note' }),
    'motto',
    orNull({ ...text, maxLength: 200 }, { title: 'Motto' }),
  ],
];
const long = { type: 'integer', format: 'int64', minimum: 0 };
const NOT_EVIDENT = [
  ['a primitive type', 'wood', text, 'colour'],
  ['a machine type', 'slats', long, 'nails'],
  ['a name for a primitive type', 'maker', ref('Id'), 'shelf'],
  ['words, with another type', 'shelf_code', text, 'shelfCode', { type: 'integer' }],
  ['a word, with contrasting names', 'min_size', text, 'max_size'],
  ['a word, with other numbers', 'line1', text, 'line2'],
  ['a filler word', 'maker_id', text, 'shelf_id'],
  ['most letters of a short word', 'gate', text, 'gale'],
  [
    'a format, with unrelated descriptions',
    'packed',
    { ...time, description: 'When it was filled' },
    'expires',
    { ...time, description: 'Last day of storage' },
  ],
];
const asRow = ([why, from, schema, to, other = schema]) => [why, from, schema, to, other];
const query = (name, schema, more = {}) => ({
  parameters: [{ name, in: 'query', schema, ...more }],
});

const SITES = {
  'request property': ['request', (name, schema) => object({ id: text, [name]: schema })],
  'response property': ['response', (name, schema) => object({ id: text, [name]: schema })],
  parameter: ['operation', (name, schema) => query(name, schema, { style: 'pipeDelimited' })],
  header: [
    'operation',
    (name, schema) => ({ responses: { 200: { headers: { [name]: { schema } } } } }),
  ],
};

describe.each(Object.entries(SITES))('an optional %s', (_, [setting, spec]) => {
  test.each(EVIDENT.map(asRow))('is renamed, given %s', async (_, from, schema, to, other) => {
    const [before, after] = [spec(from, schema), spec(to, other)];
    // A property that also gains or loses null has a second change.
    const besideNull = async (...sides) =>
      (await alarms(setting, ...sides)).filter((alarm) => !alarm.endsWith('-nullable'));
    expect(await besideNull(before, after)).toEqual([`breaking ${from} > ${to}`]);
    expect(await besideNull(after, before)).toEqual([`breaking ${to} > ${from}`]);
  });

  test.each(NOT_EVIDENT.map(asRow))(
    'is removed, given only %s',
    async (_, from, schema, to, other) => {
      expect(await alarms(setting, spec(from, schema), spec(to, other))).toEqual([
        expect.stringMatching(/^breaking \S+-removed$/),
      ]);
    },
  );

  test.each([
    [undefined, 'warning'],
    ['2027-01-01', 'breaking'],
  ])('that was deprecated until %s is renamed as %s', async (sunset, level) => {
    const before = spec('shelf_code', { ...text, deprecated: true, 'x-sunset': sunset });
    expect(await alarms(setting, before, spec('shelfCode', text))).toEqual([
      `${level} shelf_code > shelfCode`,
    ]);
  });
});

describe.each(['request', 'response'])('in a %s', (direction) => {
  const FORMS = {
    'that is required': (name) => object({ [name]: text }, { required: [name] }),
    'of a closed object': (name) => object({ [name]: text }, { additionalProperties: false }),
    'beside a map': (name) => object({ [name]: text }, { additionalProperties: text }),
    'of a nullable object': (name) => orNull(object({ [name]: text })),
    'under allOf': (name) => ({ allOf: [ref('Dock'), object({ [name]: text })] }),
    'of a variant': (name) => ({
      oneOf: [
        object({ kind: { const: 'a' }, [name]: text }, { required: ['kind'] }),
        object({ kind: { const: 'b' } }, { required: ['kind'] }),
      ],
    }),
  };

  test.each(Object.entries(FORMS))('renaming a property %s is one change', async (_, form) => {
    for (const model of ['practical', 'strict']) {
      expect(await alarms(direction, form('shelf_code'), form('shelfCode'), { model })).toEqual([
        'breaking shelf_code > shelfCode',
      ]);
    }
  });

  test('each of several renames finds its partner, in any order', async () => {
    const before = object({ shelf_code: text, shelf_name: text, wood: text });
    const after = object({ colour: text, shelfName: text, shelfCode: text });
    expect(await alarms(direction, before, after)).toEqual([
      `breaking ${direction}-property-removed`,
      'breaking shelf_code > shelfCode',
      'breaking shelf_name > shelfName',
    ]);
  });

  test.each([
    ['reference', ref('Dock')],
    ['enum', { enum: ['read', 'write'] }],
    ['description', described('No description yet')],
  ])('the %s that the siblings share is no evidence', async (_, schema) => {
    const [before, after] = ['wood', 'colour'].map((name) =>
      object({ a: schema, b: schema, [name]: schema }),
    );
    expect(await alarms(direction, before, after)).toEqual([
      `breaking ${direction}-property-removed`,
    ]);
  });

  const crate = (more = {}) => object({ id: text, wood: text }, more);
  test.each([
    ['an envelope', crate(), object({ data: crate() })],
    ['an envelope with other members', crate(), object({ data: orNull(crate()), took: text })],
    ['two envelopes', crate(), object({ data: object({ attributes: crate() }) })],
    ['an envelope, by reference', ref('Dock'), object({ data: ref('Dock') })],
    [
      'a closed envelope that is required',
      crate({ required: ['id'], additionalProperties: false }),
      object(
        { data: crate({ required: ['id'] }) },
        { required: ['data'], additionalProperties: false },
      ),
    ],
  ])('moving a body into %s, or out, is one break', async (_, bare, wrapped) => {
    const breaks = async (before, after) =>
      (await alarms(direction, before, after)).filter((one) => one.startsWith('breaking'));
    expect(await breaks(bare, wrapped)).toEqual(['breaking envelope-added']);
    // The envelope's other members are lost, and not moved.
    const lost = wrapped.properties.took ? [`breaking ${direction}-property-removed`] : [];
    expect(await breaks(wrapped, bare)).toEqual(['breaking envelope-removed', ...lost]);
  });
});

test('a list that moves into an envelope, or out, is one change that names it', async () => {
  const list = { type: 'array', items: ref('Dock') };
  const [bare, wrapped] = [list, object({ total: text, docks: list })].map((schema) =>
    specText('response', schema, ROOT),
  );
  expect((await compareTexts(bare, wrapped)).changes).toMatchObject([
    { level: 'breaking', hint: 'The list moved into `docks`.' },
  ]);
  expect((await compareTexts(wrapped, bare)).changes).toMatchObject([
    { level: 'breaking', hint: 'The list moved out of `docks`.' },
  ]);
});

test('a schema that is sent both ways has one rename', async () => {
  const content = { 'application/json': { schema: ref('Crate') } };
  const [before, after] = ['shelf_code', 'shelfCode'].map((name) => ({
    requestBody: { content },
    responses: { 200: { content } },
    $root: { components: { schemas: { Crate: object({ [name]: text }) } } },
  }));
  expect(await alarms('operation', before, after)).toEqual(['breaking shelf_code > shelfCode']);
});

test.each(['query', 'header', 'formData'])('a Swagger 2.0 parameter in %s', async (where) => {
  const [before, after] = ['note', 'motto'].map((name) => ({
    parameters: [{ name, in: where, ...described('Printed on the lid') }],
    $root: { swagger: '2.0', components: undefined },
  }));
  expect(await alarms('operation', before, after)).toEqual(['breaking note > motto']);
});

test('1,500 properties are all renamed', async () => {
  const wide = (nameOf) =>
    object(Object.fromEntries(Array.from({ length: 1500 }, (_, at) => [nameOf(at), text])));
  const sides = [wide((at) => `slat_${at}`), wide((at) => `slat${1499 - at}`)];
  const { changes } = await compareTexts(...sides.map((side) => specText('response', side)));
  expect(changes.filter(({ before, after }) => before.replace('_', '') === after)).toHaveLength(
    1500,
  );
});

describe('policy', () => {
  const optional = ['shelf_code', 'shelfCode'].map((name) => object({ [name]: text }));
  const required = [optional[0], { ...optional[1], required: ['shelfCode'] }];
  const parameters = [query('shelf_code', text), query('shelfCode', text, { required: true })];
  const wrapped = [optional[0], object({ data: optional[0] })];
  const RENAME = 'breaking shelf_code > shelfCode';
  const ADDITION = 'breaking request-required-property-added';

  // The ids are those of the removals and additions that the one change stands for.
  test.each([
    ['the removal', 'request', required, '51934716dbed', []],
    ['the required addition', 'request', required, 'b0f16c9cd4e9', []],
    ['the optional addition', 'request', optional, '2e282a53455e', [RENAME]],
    ['the removal of a parameter', 'operation', parameters, '53e4864608db', []],
    ['the required parameter', 'operation', parameters, 'bc5f59c7e481', []],
    ['a removal into an envelope', 'request', wrapped, '51934716dbed', []],
  ])('an entry that accepted %s', async (_, setting, pair, id, left) => {
    const config = { accept: [{ id, reason: 'Agreed.' }] };
    expect(await alarms(setting, ...pair, { config })).toEqual(left);
  });

  test.each([
    [{ ignore: [{ properties: 'shelf_code' }] }, optional, []],
    [{ ignore: [{ properties: 'shelf_code' }] }, wrapped, []],
    [{ ignore: [{ properties: 'shelf_code' }] }, required, [ADDITION]],
    [{ ignore: [{ properties: 'shelfCode' }] }, optional, [RENAME]],
    [{ ignore: [{ rules: 'property-renamed' }] }, optional, []],
    [{ rules: { 'request-property-removed': 'info' } }, optional, []],
    [{ rules: { 'request-property-removed': 'warning' } }, optional, [RENAME]],
    [{ rules: { 'property-renamed': 'off' } }, optional, ['breaking request-property-removed']],
    [{ preset: ['sdk', 'tolerant'] }, optional, [RENAME]],
  ])('%j, case %#', async (config, pair, left) => {
    expect(await alarms('request', ...pair, { config })).toEqual(left);
  });

  test('a deprecation does not let a new required name pass', async () => {
    const before = object({ shelf_code: { ...text, deprecated: true } });
    expect(await alarms('request', before, required[1])).toEqual([
      ADDITION,
      'warning request-property-removed',
    ]);
  });

  test.each([
    ['a property', 'request', [{ ...optional[0], required: ['shelf_code'] }, required[1]]],
    ['a parameter', 'operation', [query('shelf_code', text), query('shelfCode', text)]],
    [
      'an envelope',
      'request',
      [object({ a: text, b: text }), object({ data: object({ a: text, b: text }) })],
    ],
  ])('the merged document marks every edit of %s as breaking', async (_, setting, pair) => {
    const { document } = await merge(...pair.map((side) => ({ text: specText(setting, side) })));
    const marks = Object.entries(marksIn(document)).map(([pointer, { level }]) => [pointer, level]);
    expect(marks).not.toEqual([]);
    expect(marks.filter(([, level]) => level !== 'breaking')).toEqual([]);
  });
});

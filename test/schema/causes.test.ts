import { describe, expect, it } from 'vitest';
import { compare } from '../../src/index.js';
import { compareTexts, specText } from '../support/specs.js';

const [STRING, INTEGER, NUMBER] = ['string', 'integer', 'number'].map((type) => ({ type }));
const object = (properties, more) => ({ type: 'object', properties, ...more });
const list = (items, more) => ({ type: 'array', items, ...more });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const using = (schema, schemas, openapi = '3.1.0') => ({
  ...schema,
  $root: { openapi, components: { schemas } },
});

async function changes(setting, before, after, options?) {
  return (await compareTexts(specText(setting, before), specText(setting, after), options)).changes;
}

/** "rule subject" for each change above info. */
async function alarms(...given) {
  const above = (await changes(...given)).filter(({ level }) => level !== 'info');
  return above.map(({ rule, subject }) => `${rule} ${subject.replace('POST /crates ', '')}`);
}

describe('causes', () => {
  it('are all told, each at its place, with the value and the whole message', async () => {
    const crate = (wood, most) =>
      using(list(ref('Crate')), {
        Crate: object(
          {
            id: { ...STRING, examples: ['c-1'] },
            wood: { enum: wood },
            note: { ...STRING, maxLength: most },
          },
          { required: ['id'] },
        ),
      });
    expect(await changes('response', crate(['oak'], 2), crate(['oak', 'ash'], 3))).toMatchObject([
      { subject: 'Crate.note', before: 2, after: 3, witness: { value: 'str' } },
      {
        subject: 'Crate.wood',
        before: ['oak'],
        after: ['oak', 'ash'],
        new: { pointer: '/components/schemas/Crate/properties/wood/enum/1' },
        affects: [{ operation: 'POST /crates', path: '$[*].wood' }],
        witness: { value: 'ash', example: [{ id: 'c-1', wood: 'ash' }] },
      },
    ]);
  });

  it('in a base are told once, however many schemas extend it', async () => {
    const family = (required) =>
      using(object({ box: ref('Box'), drum: ref('Drum') }), {
        Base: object({ id: STRING }, { required }),
        Box: { allOf: [ref('Base'), object({ sides: INTEGER })] },
        Drum: { allOf: [ref('Base'), object({ litres: NUMBER })] },
      });
    expect(await alarms('request', family([]), family(['id']))).toEqual([
      'request-property-became-required Base.id',
    ]);
  });

  it('are told at a reference that was pointed elsewhere, not at its untouched target', async () => {
    const schemas = { User: object({ id: INTEGER }), Guest: object({ id: STRING }) };
    const crate = (name) =>
      using(ref('Crate'), { ...schemas, Crate: object({ owner: ref(name), packer: ref(name) }) });
    expect(await alarms('response', crate('User'), crate('Guest'))).toEqual([
      'response-type-changed Crate.owner.id',
      'response-type-changed Crate.packer.id',
    ]);
  });

  it('in two variants that share a title are two', async () => {
    const variant = (name, size) =>
      object({ [name]: STRING, size }, { title: 'Crate', required: [name] });
    const union = (size) => ({ anyOf: [variant('box', size), variant('drum', size)] });
    expect(await alarms('request', union(NUMBER), union(INTEGER))).toEqual([
      'request-type-changed body(Crate 1).size',
      'request-type-changed body(Crate 2).size',
    ]);
  });

  it('under one `if` are told inside `then`', async () => {
    const crate = (litres) =>
      object(
        { kind: STRING },
        { if: { properties: { kind: { const: 'drum' } } }, then: { properties: { litres } } },
      );
    expect(await alarms('request', crate(NUMBER), crate(INTEGER))).toEqual([
      'request-type-changed body(then).litres',
    ]);
  });

  it('include a name that only a condition of the sender declares', async () => {
    const condition = {
      if: { required: ['lid'] },
      then: object({ lid: object({ size: STRING }) }),
    };
    const crate = (lid) => object({ lid: object(lid) }, condition);
    const after = crate({ wood: STRING, size: { maxLength: 2 } });
    expect(await alarms('request', crate({ wood: STRING }), after)).toHaveLength(1);
  });

  it('are none where another variant takes over, and a warning where no value can be sent', async () => {
    const sized = (size) => object({ size });
    const halves = {
      anyOf: [sized({ ...INTEGER, maximum: 4 }), sized({ ...INTEGER, minimum: 5 })],
    };
    expect(await alarms('request', sized(INTEGER), halves)).toEqual([]);
    const empty = (size) => object({ size }, { maxProperties: 0 });
    expect(await alarms('request', empty(NUMBER), empty(INTEGER))).toEqual([
      'request-contradiction-changed body.size',
    ]);
  });

  it('include a receiver that has come to allow nothing', async () => {
    const union = {
      oneOf: [
        object({ a: STRING }, { required: ['a'] }),
        object({ b: STRING }, { required: ['b'] }),
      ],
    };
    expect(await alarms('request', union, { type: 'object', const: 'oak' })).toEqual([
      'request-type-changed body',
    ]);
  });

  it('include null, where the receiver’s list has come to be empty', async () => {
    expect(await alarms('request', { enum: [null] }, { enum: [] }, { model: 'strict' })).toContain(
      'request-became-not-nullable body',
    );
  });

  it('name a new choice between required properties, and not one of its options', async () => {
    const crate = (size, more) => object({ box: STRING, drum: STRING, size }, more);
    const choice = { anyOf: [{ required: ['box'] }, { required: ['drum'] }] };
    expect(await alarms('request', crate(NUMBER), crate(INTEGER, choice))).toEqual([
      'request-condition-tightened body',
      'request-type-changed body.size',
    ]);
  });

  it('are none when variants that list the same properties are respelled and reordered', async () => {
    const options = [{ required: ['a'] }, { required: ['a', 'b'], maxProperties: 2 }];
    const before = object({ a: { enum: [1, 2] }, b: STRING }, { anyOf: options });
    const after = object(
      { a: { oneOf: [{ const: 1 }, { const: 2 }] }, b: STRING },
      { anyOf: options.toReversed() },
    );
    expect(await alarms('request', before, after)).toEqual([]);
  });

  it('are none when unions that stack inside a recursive schema are reordered', async () => {
    const tree = (inOrder) => {
      const label = { oneOf: inOrder([{}, { properties: { kind: { const: 'leaf' } } }]) };
      const oneOf = inOrder([{ properties: { label } }, {}]);
      return using(ref('Tree'), {
        Tree: { items: false, additionalProperties: ref('Tree'), oneOf },
      });
    };
    const [before, after] = [tree((options) => options), tree((options) => options.toReversed())];
    expect(await changes('response', before, after)).toEqual([]);
  });

  describe('beside variants that `unevaluatedProperties` closes', () => {
    const variant = (kind, more) =>
      object({ kind: { const: kind }, ...more }, { required: ['kind'] });
    const closed = (oneOf, more) => ({ unevaluatedProperties: false, oneOf, ...more });
    const [box, tube] = [variant('box', { lid: STRING }), variant('tube')];
    const crate = (schema) => using(ref('Crate'), { Crate: schema });
    const rules = async (...given) => (await changes(...given)).map(({ rule }) => rule);

    it('are none when a variant is split, though its union overlaps another branch', async () => {
      const within = (variants) => crate({ oneOf: [{ uniqueItems: true }, closed(variants)] });
      const split = { allOf: [variant('box'), { properties: { lid: STRING } }] };
      expect(await changes('response', within([box, tube]), within([split, tube]))).toEqual([]);
    });

    it('do not include the keyword when only a note changes', async () => {
      const [before, after] = ['Old', 'New'].map((description) =>
        crate(closed([box, tube], { description })),
      );
      expect(await rules('response', before, after)).toEqual(['documentation-changed']);
    });

    const ifBox = (more) => ({ if: variant('box', more), then: variant('box') });
    it.each([
      ['the test of a condition', ifBox({ lid: STRING }), ifBox()],
      ['a condition that is gone', { if: variant('box'), then: box }, {}],
      ['a dependent schema that is gone', { dependentSchemas: { kind: box } }, {}],
      ['both a test and its case', { if: box, then: box }, ifBox()],
    ])('include a name that was evaluated only by %s', async (_, wider, narrower) => {
      const [withLid, without] = [wider, narrower].map((more) =>
        crate(object({ kind: STRING }, { unevaluatedProperties: false, ...more })),
      );
      const above = async (...given) =>
        (await changes(...given)).filter(({ level }) => level !== 'info');
      expect(await above('request', withLid, without)).toMatchObject([
        { rule: 'request-property-refused', witness: { example: { kind: 'box', lid: 'string' } } },
      ]);
      expect(await above('response', without, withLid, { model: 'strict' })).toMatchObject([
        { rule: 'response-forbidden-property-added', level: 'breaking' },
      ]);
      expect(await above('response', without, withLid)).toMatchObject([
        { rule: 'response-closed-object-extended' },
      ]);
    });

    it('are none when the keyword comes, and a condition evaluates all that is sent', async () => {
      const open = { type: 'object', if: {}, then: box };
      const held = { ...open, unevaluatedProperties: INTEGER };
      const found = await changes('request', crate(open), crate(held));
      expect(found.filter(({ level }) => level === 'breaking')).toEqual([]);
    });

    it('include a name that only another variant had', async () => {
      const without = crate(closed([box, tube]));
      const withLid = crate(closed([box, variant('tube', { lid: STRING })]));
      expect(await rules('response', without, withLid)).toEqual([
        'response-closed-object-extended',
      ]);
      expect(await rules('request', withLid, without)).toEqual(['request-property-refused']);
      expect(await rules('request', without, withLid)).toEqual(['request-property-added']);
    });
  });

  it('are none when a value passes by a name that only another variant declares', async () => {
    const lidded = { required: ['lid'] };
    const before = { anyOf: [{ properties: { lid: { const: 'flat' } } }, lidded] };
    const after = { type: 'object', anyOf: [{ properties: { size: INTEGER } }, lidded] };
    const found = await changes('response', before, after);
    expect(found.filter(({ level }) => level === 'breaking')).toEqual([]);
  });

  it('name the first value of an enum that had none', async () => {
    const crate = (oneOf) =>
      using(object({ wood: { oneOf: [{ type: 'null' }, ref('Wood')] } }), {
        Wood: { ...STRING, oneOf },
      });
    expect(
      await alarms('response', crate([]), crate([{ const: 'oak' }]), { model: 'strict' }),
    ).toEqual(['response-enum-value-added Wood']);
    expect(await alarms('response', crate([]), crate([{ const: 'oak' }]))).toEqual([]);
  });

  it('point out a likely rename, and spare a deprecated property', async () => {
    const [removal] = await changes(
      'response',
      object({ mass: INTEGER }),
      object({ weight: INTEGER }),
    );
    expect(removal.hint).toBe('This looks like a rename to `weight`, which has the same schema.');
    const before = object(
      { id: STRING, mass: { ...INTEGER, deprecated: true } },
      { required: ['mass'] },
    );
    expect(await changes('response', before, object({ id: STRING }))).toMatchObject([
      { rule: 'response-required-property-removed', level: 'warning' },
    ]);
  });

  it('do not include properties that an object leaves to its variants', async () => {
    const tagged = (kind, more) => object({ kind, ...more }, { required: ['kind'] });
    const whole = tagged({ enum: ['box', 'drum'] }, { sides: INTEGER, litres: NUMBER });
    const split = {
      oneOf: [
        tagged({ const: 'box' }, { sides: INTEGER }),
        tagged({ const: 'drum' }, { litres: NUMBER }),
      ],
    };
    for (const setting of ['request', 'response'])
      expect(await alarms(setting, whole, split)).toEqual([]);
  });
});

describe('OpenAPI’s keywords', () => {
  it.each([
    ['$ref', { ...ref('Wood'), nullable: true }],
    ['allOf', { allOf: [ref('Wood')], nullable: true }],
    ['an enum without null', { ...STRING, enum: ['oak'], nullable: true }],
  ])('nullable admits null beside %s', async (_, nullable) => {
    const schemas = { Wood: { ...STRING, enum: ['oak'] } };
    const [before, after] = [ref('Wood'), nullable].map((wood) =>
      using(object({ wood }), schemas, '3.0.3'),
    );
    expect(await alarms('response', before, after)).toEqual([
      'response-became-nullable 200 body.wood',
    ]);
    const respelled = using(object({ wood: { enum: ['oak', null] } }), {});
    expect([
      await alarms('request', after, respelled),
      await alarms('response', after, respelled),
    ]).toEqual([[], []]);
  });

  it('readOnly in one member of allOf lifts `required` in another', async () => {
    const crate = (required) => ({
      allOf: [object({ id: { ...STRING, readOnly: true } }), { required }],
    });
    expect(await alarms('request', crate([]), crate(['id']))).toEqual([]);
    expect(await alarms('response', crate(['id']), crate([]))).toEqual([
      'response-property-became-optional 200 body.id',
    ]);
  });

  const pet = object(
    { kind: STRING },
    { required: ['kind'], discriminator: { propertyName: 'kind' } },
  );
  const child = (properties) => ({ allOf: [ref('Pet'), object(properties)] });
  const pets = (children, parent = pet) => using(ref('Pet'), { Pet: parent, ...children });

  it('a discriminator reaches the schemas that extend its parent', async () => {
    const cats = (lives) => pets({ Cat: child({ lives }) });
    expect(await changes('response', cats(INTEGER), cats(NUMBER))).toMatchObject([
      { subject: 'Cat.lives', witness: { example: { kind: 'Cat', lives: 0.5 } } },
    ]);
    expect(
      await alarms(
        'response',
        cats(INTEGER),
        pets({ Cat: child({ lives: INTEGER }), Dog: child({}) }),
      ),
    ).toEqual(['response-variant-added Pet']);
  });

  it('an implicit tag makes a rename breaking, unless a mapping keeps it', async () => {
    const [before, after] = [pets({ Cat: child({}) }), pets({ Feline: child({}) })];
    expect(await alarms('request', before, after)).toEqual(['request-variant-removed Pet']);
    const mapped = {
      ...pet,
      discriminator: { propertyName: 'kind', mapping: { Cat: 'Feline', Pet: 'Pet' } },
    };
    expect(await alarms('request', before, pets({ Feline: child({}) }, mapped))).toEqual([]);
  });

  it('a variant may extend the union that lists it', async () => {
    const both = (lives) =>
      pets(
        { Cat: child({ lives }), Dog: child({ barks: INTEGER }) },
        { ...pet, oneOf: [ref('Cat'), ref('Dog')] },
      );
    expect(await alarms('request', both(NUMBER), both(INTEGER))).toEqual([
      'request-type-changed Cat.lives',
    ]);
    const direct = (lives) => ({ ...both(lives), ...ref('Cat') });
    expect(await changes('request', direct(NUMBER), direct(INTEGER))).toMatchObject([
      { witness: { example: { kind: 'Cat', lives: 0.5 } } },
    ]);
  });

  it('a variant that pins its own tag is believed over its name', async () => {
    const union = (lives) =>
      using(
        { oneOf: [ref('Cat')], discriminator: { propertyName: 'kind' } },
        { Cat: object({ kind: { const: 'cat' }, lives }, { required: ['kind'] }) },
      );
    expect(await alarms('request', union(NUMBER), union(INTEGER))).toEqual([
      'request-type-changed Cat.lives',
    ]);
  });

  it.each([
    [INTEGER, { ...INTEGER, format: 'int64' }, []],
    [NUMBER, { ...NUMBER, format: 'double' }, []],
    [INTEGER, { ...NUMBER, format: 'float' }, []],
    [INTEGER, { ...INTEGER, format: 'int32' }, ['request-format-tightened body']],
    [
      { ...INTEGER, format: 'uint64' },
      { ...INTEGER, format: 'int64' },
      ['request-format-tightened body'],
    ],
    [{ ...INTEGER, minimum: 0, maximum: 9 }, { ...INTEGER, format: 'int32' }, []],
    [{ ...STRING, format: 'byte' }, { ...STRING, contentEncoding: 'base64' }, []],
    [{ ...STRING, enum: [1, 2] }, { ...STRING, enum: ['1'] }, ['request-enum-value-removed body']],
    [
      object({ id: STRING }),
      object({ id: { ...STRING, required: true } }),
      ['request-property-became-required body.id'],
    ],
  ])('%j to %j', async (before, after, expected) => {
    expect(await alarms('request', before, after)).toEqual(expected);
  });

  it('an enum that x-ms-enum declares open may grow', async () => {
    const open = (values) => ({ ...STRING, enum: values, 'x-ms-enum': { modelAsString: true } });
    expect(await changes('response', open(['oak']), open(['oak', 'ash']))).toMatchObject([
      { rule: 'open-enum-changed' },
    ]);
  });
});

describe('as text', () => {
  it.each([
    [{ type: 'boolean' }, { enum: ['true', 'false'] }],
    [{ enum: [1, 2] }, { enum: ['1', '2'] }],
    [
      { ...INTEGER, minimum: 1, maximum: 99 },
      { ...STRING, pattern: '^\\d+$', maxLength: 2 },
    ],
    [
      { ...STRING, pattern: '^[1-9]\\d?$' },
      { ...INTEGER, minimum: 1, maximum: 99 },
    ],
    [list(INTEGER), list(STRING)],
    [list(INTEGER, { maxItems: 1 }), INTEGER],
    [{ type: ['integer', 'null'] }, INTEGER],
    [{ anyOf: [INTEGER, { enum: ['all'] }] }, STRING],
    [{ anyOf: [INTEGER, { type: 'null' }] }, { anyOf: [list(INTEGER), { type: 'null' }] }],
    [{}, STRING],
  ])('%j passes for %j', async (before, after) => {
    expect(await alarms('query', before, after)).toEqual([]);
  });

  it.each([
    [{ ...INTEGER, minimum: 1, maximum: 100 }, { ...STRING, maxLength: 2 }, 100],
    [{ ...STRING, pattern: '^[1-9]\\d?$' }, { ...INTEGER, maximum: 98 }, '99'],
    [INTEGER, { ...STRING, format: 'uuid' }, 1],
    [list(INTEGER), INTEGER, [1, 1]],
    [NUMBER, list(INTEGER), 0.5],
    [{ enum: [1, 2] }, { enum: ['1'] }, 2],
  ])('%j does not pass for %j', async (before, after, value) => {
    const breaks = (await changes('query', before, after)).filter(
      ({ level }) => level === 'breaking',
    );
    expect(breaks.map(({ witness }) => witness.value)).toEqual([value]);
  });
});

describe('two files with one text', () => {
  it('each lead to their own neighbours', async () => {
    const side = (litres) => ({
      text: specText(
        'response',
        object({ box: { $ref: 'box/it.json' }, drum: { $ref: 'drum/it.json' } }),
      ),
      files: {
        'box/it.json': JSON.stringify(object({ size: { $ref: 'size.json' } })),
        'drum/it.json': JSON.stringify(object({ size: { $ref: 'size.json' } })),
        'box/size.json': JSON.stringify(INTEGER),
        'drum/size.json': JSON.stringify(litres),
      },
    });
    expect((await compare(side(INTEGER), side(NUMBER))).changes).toMatchObject([
      { new: { file: 'drum/size.json' }, affects: [{ path: '$.drum.size' }] },
    ]);
  });
});

describe.each(['^f_N', '_sN$', 'kNx'])('among 30 patterns such as %s', (form) => {
  const labels = (edited) => ({
    type: 'object',
    patternProperties: Object.fromEntries(
      Array.from({ length: 30 }, (_, at) => [
        form.replace('N', String(at)),
        { ...STRING, maxLength: at === 1 ? edited : 9 },
      ]),
    ),
  });

  it('a wider limit passes', async () => {
    expect(await alarms('request', labels(9), labels(20))).toEqual([]);
  });

  it('a narrower limit is a break with an example', async () => {
    const [change, ...others] = await changes('request', labels(9), labels(3));
    expect([change.rule, others]).toEqual(['request-length-tightened', []]);
    expect(Object.keys(change.witness.example)).toEqual([
      expect.stringMatching(form.replace('N', '1')),
    ]);
  });
});

describe('among 20 `contains`', () => {
  const parts = (edited) => ({
    type: 'array',
    allOf: Array.from({ length: 20 }, (_, at) => ({
      contains: object(
        { kind: { const: at }, name: { ...STRING, maxLength: at === 1 ? edited : 9 } },
        { required: ['kind'] },
      ),
    })),
  });

  it('a wider limit passes', async () => {
    expect(await alarms('request', parts(9), parts(20))).toEqual([]);
  });

  it('a narrower limit is a break, with an item for each', async () => {
    const [{ level, witness }] = await changes('request', parts(9), parts(3));
    expect(level).toBe('breaking');
    expect(witness.value).toHaveLength(20);
    expect(witness.value).toContainEqual({ kind: 1, name: 'string' });
  });
});

it('knows a long value of an enum in any order of its keys', async () => {
  const [label, note] = ['x'.repeat(600), { lines: ['y'.repeat(600)] }];
  const before = { enum: [{ label, note }, 1] };
  expect(await alarms('request', before, { enum: [1, 2, { note, label }] })).toEqual([]);
  const edited = { enum: [{ label, note: { lines: ['y'.repeat(601)] } }, 1] };
  expect(await alarms('request', before, edited)).toEqual(['request-enum-value-removed body']);
});

describe('the practical model', () => {
  it('sees the names that a second pattern for the same property declares', async () => {
    const labels = (second, properties) => ({
      patternProperties: { '^x-': { required: ['size'] }, [second]: { properties } },
    });
    const overlapping = [labels('-box$', {}), labels('-box$', { size: INTEGER })];
    const [change] = (await changes('request', ...overlapping)).filter(({ witness }) => witness);
    expect(change.level).toBe('breaking');
    expect(Object.keys(change.witness.example)).toEqual([expect.stringMatching(/^x-(.*-)?box$/)]);
    expect(await alarms('request', labels('^y-', {}), labels('^y-', { size: INTEGER }))).toEqual(
      [],
    );
  });

  it.each([{}, { maxContains: 1 }])(
    'sees the names that `contains` declares, with %j',
    async (most) => {
      const crates = (sealed) => ({
        contains: { properties: { sealed } },
        minContains: 0,
        ...most,
        unevaluatedItems: { minProperties: 2 },
      });
      // Under `not`, no items are paired, and it takes a search of the whole.
      const found = await changes('request', crates({}), { not: { not: crates(STRING) } });
      const examples = found.flatMap(({ witness }) => witness?.example ?? []);
      expect(examples).toContainEqual({ sealed: expect.anything() });
    },
  );

  it('does not count an item against maxContains because its extra names are tolerated', async () => {
    const crates = (size, maxContains) =>
      list(object({ size: INTEGER, wood: STRING }), {
        contains: object({ size }, { additionalProperties: false }),
        maxContains,
      });
    const split = {
      anyOf: [
        { ...INTEGER, maximum: 0 },
        { ...INTEGER, minimum: 1 },
      ],
    };
    expect(await alarms('response', crates(INTEGER, 1), crates(split, 1))).toEqual([]);
    expect(await alarms('response', crates(INTEGER, 1), crates(split, 2))).toEqual([
      'response-contains-loosened 200 body',
    ]);
  });
});

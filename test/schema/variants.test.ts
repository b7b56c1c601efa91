/** Variants that are added to a union, removed from it, or edited while it still lists them. */
import { describe, expect, it } from 'vitest';
import { compareTexts, specText } from '../support/specs.js';

const [STRING, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, required?) => ({ type: 'object', properties, required });
const listOf = (items) => ({ type: 'array', items });

const LOADS = {
  Crate: object({ slats: INTEGER }),
  Drum: object({ litres: INTEGER }),
  Sack: object({ weave: STRING }),
  Tub: object({ slats: INTEGER, litres: INTEGER }),
};
const [Crate, Drum, Sack, Tub] = Object.keys(LOADS).map(ref);

/** Each side is a body and the named schemas that differ from `LOADS`. */
async function changes(setting, before, after, options = {}) {
  const [old, next] = [before, after].map(([body, schemas]) =>
    specText(setting, { ...body, $root: { components: { schemas: { ...LOADS, ...schemas } } } }),
  );
  return (await compareTexts(old, next, options)).changes;
}

const rulesOf = (found) => found.map(({ level, rule }) => `${level} ${rule}`);
const alarmsOf = (found) => rulesOf(found.filter(({ level }) => level !== 'info'));

describe.each(['oneOf', 'anyOf'])('an untagged %s in a response', (keyword) => {
  const union = (...options) => ({ [keyword]: options });

  describe.each([
    ['by reference', union(Crate, Drum), union(Crate, Drum, Sack)],
    ['inline', union(LOADS.Crate, LOADS.Drum), union(LOADS.Sack, LOADS.Crate, LOADS.Drum)],
    ['beside a single schema', Crate, union(Crate, Sack)],
    ['with known properties', union(Crate, Drum), union(Crate, Drum, Tub)],
    ['that is a list', union(listOf(Crate), STRING), union(listOf(Crate), STRING, listOf(Sack))],
    [
      'in a nested union',
      union(STRING, union(Crate, Drum)),
      union(STRING, union(Crate, Drum, Sack)),
    ],
  ])('with one more variant %s', (_, fewer, more) => {
    it.each([undefined, 'tolerant'])(
      'warns of the addition under the preset %s',
      async (preset) => {
        expect(alarmsOf(await changes('response', [fewer], [more], { preset }))).toContain(
          'warning response-variant-covered',
        );
      },
    );

    it('passes the removal', async () => {
      expect(rulesOf(await changes('response', [more], [fewer]))).toEqual([
        'info response-variant-removed',
      ]);
    });
  });

  it('passes a removal beside a safe edit', async () => {
    const edited = { Crate: object({ slats: INTEGER, wood: STRING }) };
    const found = await changes(
      'response',
      [union(Crate, Drum, Sack)],
      [union(Crate, Drum), edited],
    );
    expect(rulesOf(found)).toContain('info response-variant-removed');
    expect(alarmsOf(found)).toEqual([]);
  });

  it('still blocks a variant that no old one accepts', async () => {
    expect(
      alarmsOf(await changes('response', [union(Crate, Drum)], [union(Crate, Drum, STRING)])),
    ).toEqual(['breaking response-variant-added']);
  });

  it('passes an object that is split into variants', async () => {
    expect(await changes('response', [Tub], [union(LOADS.Crate, LOADS.Drum)])).not.toContainEqual(
      expect.objectContaining({ rule: 'response-variant-covered' }),
    );
  });
});

it('warns when a response comes to match two old branches', async () => {
  const [a, b] = [object({ a: STRING }, ['a']), object({ b: STRING }, ['b'])];
  const both = object({ a: STRING, b: STRING }, ['a', 'b']);
  expect(alarmsOf(await changes('response', [{ oneOf: [a, b] }], [both]))).toContain(
    'warning response-variants-overlap',
  );
});

describe('a variant that is still listed', () => {
  const tagged = (kind) => object({ kind: { const: kind } }, ['kind']);
  const Rail = tagged('rail');
  const body = { anyOf: [{ enum: ['auto'] }, ref('Rail'), tagged('road')] };
  const parent = (rail) => ({
    Way: {
      ...object({ kind: STRING }),
      discriminator: { propertyName: 'kind', mapping: { [rail]: 'Rail', road: 'Road' } },
    },
    Rail: { allOf: [ref('Way'), object({ line: STRING })] },
    Road: { allOf: [ref('Way'), object({ plate: STRING })] },
  });
  const EDITS = {
    type: [
      [body, { Rail }],
      [body, { Rail: { type: 'string', minLength: 5 } }],
    ],
    union: [
      [body, { Rail }],
      [body, { Rail: { oneOf: [tagged('tram'), tagged('metro')] } }],
    ],
    nothing: [
      [body, { Rail }],
      [body, { Rail: false }],
    ],
    tag: [
      [ref('Way'), parent('rail')],
      [ref('Way'), parent('train')],
    ],
    untyped: [
      [body, { Rail: { ...Rail, type: undefined } }],
      [body, { Rail }],
    ],
  };

  it.each([
    [
      'type',
      'practical',
      'The variant `Rail` of `POST /crates body` changed from `object` to `string` in requests',
    ],
    ['union', 'practical', 'The variant `Rail` of `POST /crates body` accepts less in requests'],
    [
      'nothing',
      'practical',
      'The variant `Rail` of `POST /crates body` now allows no value here in requests',
    ],
    ['tag', 'practical', 'The variant `Rail` of `Way` accepts less in requests'],
    [
      'untyped',
      'strict',
      'The variant `Rail` of `POST /crates body` changed from any type to `object` in requests',
    ],
  ])('is reported as edited: %s, %s', async (edit, model, message) => {
    const [before, after] = EDITS[edit];
    const inRequests = await changes('request', before, after, { model });
    const inResponses = await changes('response', after, before, { model });
    expect(inRequests).toContainEqual(expect.objectContaining({ level: 'breaking', message }));
    expect(inResponses).toContainEqual(expect.objectContaining({ level: 'breaking' }));
    const messages = [...inRequests, ...inResponses].map((change) => change.message);
    expect(messages.join('\n')).not.toContain('be the variant `Rail`');
  });
});

import { describe, expect, it } from 'vitest';
import { compareTexts, specText } from '../support/specs.js';

const [STRING, INTEGER, NUMBER] = ['string', 'integer', 'number'].map((type) => ({ type }));
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const having = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const byKind = (mapping?) => ({ discriminator: { propertyName: 'kind', mapping } });
const parent = (mapping?) => ({ ...having({ kind: STRING }), ...byKind(mapping) });
const child = (properties) => ({ allOf: [ref('Pet'), having(properties)] });
const either = (...names) => ({ oneOf: names.map(ref) });

const MAPPED = { cat: 'Cat', dog: 'Dog' };
const cat = { Cat: child({ lives: INTEGER }) };

/** The first schema is the body. In each, `size` is sent with the tag that follows its name. */
const HIERARCHIES = [
  [
    'a mapping leads to a union whose options extend the parent',
    'dog',
    (size) => ({
      Pet: parent(MAPPED),
      ...cat,
      Dog: { anyOf: [child({ size }), child({ sled: STRING })] },
    }),
  ],
  [
    'a union maps variants whose parent maps none',
    'dog',
    (size) => ({
      Any: { ...either('Cat', 'Dog'), ...byKind(MAPPED) },
      Pet: parent(),
      ...cat,
      Dog: child({ size }),
    }),
  ],
  [
    'a parent maps variants whose union maps none',
    'dog',
    (size) => ({
      Any: { ...either('Cat', 'Dog'), ...byKind() },
      Pet: parent(MAPPED),
      ...cat,
      Dog: child({ size }),
    }),
  ],
  [
    'a variant is a union with a discriminator of the same property',
    'Poodle',
    (size) => ({
      Any: { ...either('Cat', 'Dog'), ...byKind() },
      Cat: having({ lives: INTEGER }),
      Dog: { ...either('Poodle', 'Husky'), ...byKind() },
      Poodle: having({ size }),
      Husky: having({ sled: STRING }),
    }),
  ],
  [
    'both unions map the inner variants',
    'poodle',
    (size) => ({
      Any: { ...either('Cat', 'Dog'), ...byKind({ poodle: 'Dog', husky: 'Dog' }) },
      Cat: having({ lives: INTEGER }),
      Dog: { ...either('Poodle', 'Husky'), ...byKind({ poodle: 'Poodle', husky: 'Husky' }) },
      Poodle: having({ size }),
      Husky: { type: 'object' },
    }),
  ],
  [
    'a variant is a union whose options pin their tags',
    'poodle',
    (size) => ({
      Any: { ...either('Cat', 'Dog'), ...byKind(MAPPED) },
      Cat: having({ lives: INTEGER }),
      Dog: either('Poodle', 'Husky'),
      Poodle: having({ kind: { const: 'poodle' }, size }),
      Husky: having({ kind: { const: 'husky' } }),
    }),
  ],
];

describe.each(['practical', 'strict'])('in the %s model', (model) => {
  async function alarms(before, after) {
    const [old, current] = [before, after].map((schemas) =>
      specText('request', {
        ...ref(Object.keys(schemas)[0]),
        $root: { openapi: '3.1.0', components: { schemas } },
      }),
    );
    const { changes } = await compareTexts(old, current, { model });
    return changes.filter(({ level }) => level !== 'info');
  }

  it.each(HIERARCHIES)('a break is found where %s', async (_, kind, schemas) => {
    expect(await alarms(schemas(NUMBER), schemas(INTEGER))).toMatchObject([
      { rule: 'request-type-changed', witness: { example: { kind, size: 0.5 } } },
    ]);
    expect(await alarms(schemas(INTEGER), schemas(NUMBER))).toEqual([]);
  });

  it('the tag of a mapped union travels', async () => {
    const pets = (tag) => ({
      Pet: parent({ cat: 'Cat', [tag]: 'Dog' }),
      ...cat,
      Dog: either('Poodle', 'Husky'),
      Poodle: child({ curls: INTEGER }),
      Husky: child({ sled: STRING }),
    });
    const found = await alarms(pets('dog'), pets('hound'));
    expect(found).toMatchObject([{ level: 'breaking', witness: { example: { kind: 'dog' } } }]);
  });

  it("a union's mapping keeps a renamed variant, whatever its parent implies", async () => {
    const pets = (name, tag) => ({
      Any: { ...either('Cat', name), ...byKind({ cat: 'Cat', [tag]: name }) },
      Pet: parent(),
      ...cat,
      [name]: child({ size: NUMBER }),
    });
    expect(await alarms(pets('Dog', 'dog'), pets('Hound', 'dog'))).toEqual([]);
    expect(await alarms(pets('Dog', 'dog'), pets('Dog', 'hound'))).toMatchObject([
      { level: 'breaking', witness: { example: { kind: 'dog' } } },
    ]);
  });

  it('parents and unions that all lead to each other give an answer', async () => {
    const tangle = (size) => ({
      E: { allOf: [ref('A')], ...byKind({ a: 'A', b: 'B' }) },
      A: { allOf: [ref('C')], ...byKind({ b: 'B', c: 'C', d: 'D' }) },
      B: { ...having({ size }), allOf: [ref('B')], anyOf: [ref('A'), ref('C')] },
      C: { type: 'object', discriminator: { propertyName: 'sort', mapping: { c: 'C', d: 'D' } } },
      D: { allOf: [ref('B')], anyOf: [ref('D'), ref('B')] },
    });
    const found = await alarms(tangle(NUMBER), tangle(INTEGER));
    expect(found.map(({ witness }) => witness?.example?.size)).toContain(0.5);
  });
});

/** Random schemas over a small vocabulary, so that their keywords often interact. */
import fc from 'fast-check';

const NAMES = ['a', 'b', 'c', 'ab'];
const PATTERNS = ['^a', 'b$', '^[ab]*$', '^a+$', '^.{2}$', 'c', '^(a|b)c?$', '^$'];
const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];

const name = fc.constantFrom(...NAMES);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 });
const count = fc.integer({ min: 0, max: 3 });
const number = fc.constantFrom(-1, 0, 0.5, 1, 1.5, 2, 3, 4, 6);
const text = fc.constantFrom('', 'a', 'b', 'c', 'aa', 'ab', 'ac', 'abc', 'bbbb', '💥');
const scalar = fc.oneof(fc.constant(null), fc.boolean(), number, text, text);
export const record = (key, member, minKeys = 0) =>
  fc.dictionary(key, member, { minKeys, maxKeys: 3, noNullPrototype: true });

export const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 4 }),
    record(fc.constantFrom(...NAMES, 'z'), tie('value')),
  ),
})).value;

export const one = (keyword, arbitrary) => arbitrary.map((given) => ({ [keyword]: given }));
const distinct = (member) =>
  fc.uniqueArray(member, { minLength: 1, maxLength: 3, selector: (v) => JSON.stringify(v) });

const plainKeyword = fc.oneof(
  { weight: 4, arbitrary: one('type', fc.constantFrom(...TYPES)) },
  one('type', distinct(fc.constantFrom(...TYPES))),
  one('enum', distinct(scalar)),
  one('const', fc.oneof(scalar, scalar, value)),
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'].map((k) => one(k, number)),
  one('multipleOf', fc.constantFrom(0.5, 1, 1.5, 2, 3)),
  ...['Length', 'Items', 'Properties'].flatMap((k) => [
    one(`min${k}`, count),
    one(`max${k}`, count),
  ]),
  one('pattern', fc.constantFrom(...PATTERNS)),
  fc.constant({ uniqueItems: true }),
  { weight: 2, arbitrary: one('required', names) },
  one('dependentRequired', record(name, names, 1)),
);

const merged = (keyword) =>
  fc.array(keyword, { minLength: 1, maxLength: 3 }).map((parts) => Object.assign({}, ...parts));

/** `inner` describes a property or an item, and `same` the value itself. */
function applicator(inner, same) {
  const list = fc.array(same, { minLength: 1, maxLength: 3 });
  const closing = fc.oneof(fc.constant(false), inner);
  const object = fc.record({
    type: fc.constant('object'),
    properties: record(name, inner, 1),
    required: names,
  });
  const tagged = fc.array(object, { minLength: 2, maxLength: 3 }).map((variants) =>
    variants.map((variant, index) => ({
      ...variant,
      properties: { ...variant.properties, c: { const: 'abc'[index] } },
      required: ['c'],
    })),
  );
  return fc.oneof(
    { weight: 3, arbitrary: one('properties', record(name, inner, 1)) },
    { weight: 3, arbitrary: object },
    { weight: 2, arbitrary: one('additionalProperties', closing) },
    one('patternProperties', record(fc.constantFrom(...PATTERNS), inner, 1)),
    one('propertyNames', merged(plainKeyword)),
    { weight: 2, arbitrary: one('items', closing) },
    one('prefixItems', fc.array(inner, { minLength: 1, maxLength: 2 })),
    fc.record(
      { contains: inner, minContains: count, maxContains: count },
      { requiredKeys: ['contains'] },
    ),
    ...['allOf', 'anyOf', 'anyOf', 'oneOf'].map((keyword) => one(keyword, list)),
    one('oneOf', tagged),
    one('not', same),
    fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if', 'then'] }),
    one('dependentSchemas', record(name, same, 1)),
    one('unevaluatedProperties', closing),
    one('unevaluatedItems', closing),
  );
}

function schemaOf(depth) {
  if (depth === 0) return merged(plainKeyword);
  const same = schemaOf(depth - 1);
  const inner = fc.oneof({ weight: 8, arbitrary: same }, fc.constant({ $ref: '#' }));
  return merged(fc.oneof(plainKeyword, applicator(inner, same)));
}

export const plain = (arbitrary) => arbitrary.map((made) => JSON.parse(JSON.stringify(made)));

export const schema = plain(fc.oneof(schemaOf(1), schemaOf(2), schemaOf(2)));

const IN_MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
const IN_LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const ALONE = ['items', 'contains', 'additionalProperties', 'not', 'if', 'then', 'else'];

/** The schema and every schema object inside it. */
export function subschemasOf(root) {
  if (typeof root !== 'object') return [];
  const children = [
    ...IN_MAPS.flatMap((keyword) => Object.values(root[keyword] ?? {})),
    ...IN_LISTS.flatMap((keyword) => root[keyword] ?? []),
    ...ALONE.flatMap((keyword) => root[keyword] ?? []),
  ];
  return [root, ...children.flatMap(subschemasOf)];
}

/** An API description reads `type: string, enum: [1]` as `"1"`, where JSON Schema allows nothing. */
export function hasUnquotedValues(root) {
  if (typeof root !== 'object' || root === null) return false;
  const listed = [...(Array.isArray(root.enum) ? root.enum : []), root.const];
  const isText = [root.type].flat().every((type) => type === 'string' || type === 'null');
  const isUnquoted = (given) => typeof given === 'number' || typeof given === 'boolean';
  return (isText && listed.some(isUnquoted)) || Object.values(root).some(hasUnquotedValues);
}

function apply(root, { where, which, how, added }) {
  const all = subschemasOf(root);
  const target = all[where % all.length];
  const keyword = Object.keys(target)[which % Object.keys(target).length];
  const old = target[keyword];
  if (how === 'add' || keyword === undefined) Object.assign(target, added);
  else if (how === 'drop' || keyword === 'const') delete target[keyword];
  else if (typeof old === 'number') target[keyword] = old + 1;
  else if (Array.isArray(old) && old.length > 1) old.splice(which % old.length, 1);
  else if (IN_MAPS.includes(keyword)) delete old[Object.keys(old)[0]];
  else Object.assign(target, added);
}

/** A schema and a small edit of it, in either order. */
export function nearMissOf(original, added) {
  const how = fc.constantFrom('drop', 'nudge', 'nudge', 'add');
  const edit = fc.record({ where: fc.nat(), which: fc.nat(), how, added });
  return fc
    .tuple(original, fc.array(edit, { minLength: 1, maxLength: 2 }), fc.boolean())
    .map(([before, edits, isSwapped]) => {
      const edited = structuredClone(before);
      for (const each of edits) apply(edited, structuredClone(each));
      return isSwapped ? [edited, before] : [before, edited];
    });
}

const nearMiss = nearMissOf(schema, plain(fc.oneof(plainKeyword, schemaOf(1))));

export const pair = fc.oneof(fc.tuple(schema, schema), nearMiss, nearMiss);

/** `PROPERTY_SCALE=100 npm test` tries a hundred times as many cases, and `PROPERTY_SEED` other ones. */
export function runs(count) {
  return { numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1) };
}

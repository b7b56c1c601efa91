/** Plants one edit in a schema that a message of an OpenAPI 3 spec reaches, and lets Ajv judge it. */
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { compareDocuments } from '../../src/compare/documents.js';
import { standaloneDocument } from '../../src/document/standalone.js';
import { childSchemas, plainSchema } from './plain-schema.js';

const has = (schema, ...types) => [schema.type].flat().some((type) => types.includes(type));
const isFree = (schema) => has(schema, 'string') && !schema.enum && schema.const === undefined;
const nth = (list, pick) => list[pick % list.length];
const optionalIn = ({ properties = {}, required = [] }) =>
  Object.keys(properties).filter((name) => !required.includes(name));

/** Each gives the keywords to lay over a schema, or nothing if it does not apply. */
const EDITS = {
  type: (s) => has(s, 'string', 'integer', 'number') && !s.enum && { type: 'boolean' },
  'list for a value': (s) => has(s, 'string', 'boolean') && !s.enum && { type: 'array' },
  fractions: (s) => s.type === 'integer' && { type: 'number' },
  length: (s) => isFree(s) && { maxLength: (s.maxLength ?? 41) - 1 },
  pattern: (s) => isFree(s) && !s.pattern && { pattern: '^[a-z]+$' },
  'new enum': (s) => isFree(s) && !s.format && { enum: ['oak'] },
  maximum: (s) => has(s, 'integer', 'number') && { maximum: Math.min(s.maximum ?? 1e3, 1e3) - 1 },
  items: (s) => has(s, 'array') && { maxItems: (s.maxItems ?? 3) - 1 },
  'value less': (s, n) => s.enum?.length > 1 && { enum: s.enum.toSpliced(n % s.enum.length, 1) },
  'value more': (s) => typeof s.enum?.[0] === 'string' && { enum: [...s.enum, 'oak'] },
  constant: (s) => typeof s.const === 'string' && { const: 'oak' },
  required: (s, n) =>
    optionalIn(s).length > 0 && { required: [...(s.required ?? []), nth(optionalIn(s), n)] },
  optional: (s, n) =>
    s.required?.length > 0 && { required: s.required.toSpliced(n % s.required.length, 1) },
  'new property': (s) =>
    s.properties && {
      properties: { ...s.properties, oak: { type: 'string' } },
      required: [...(s.required ?? []), 'oak'],
    },
  'option less': (s, n) => {
    const key = s.oneOf ? 'oneOf' : 'anyOf';
    return s[key]?.length > 1 && { [key]: s[key].toSpliced(n % s[key].length, 1) };
  },
};

/** Every edit that can be planted in a JSON body. `pick` chooses among names, values and options. */
export function plantings(spec, pick) {
  const found = [];
  const seen = { request: new Set(), response: new Set() };
  // A discriminator requires its tag and fixes its values, whatever the variant says of them.
  const tags = [...JSON.stringify(spec).matchAll(/"propertyName":"([^"]+)/g)].map(([, tag]) => tag);
  const isOverruled = ({ key, value }, edit, { required }) =>
    required
      ? tags.some((tag) => required.includes(tag) !== !!value.required?.includes(tag))
      : tags.includes(key) && ['length', 'pattern', 'value more'].includes(edit);
  const visit = (body, direction) => {
    const root = body?.follow()?.get('content')?.get('application/json')?.get('schema');
    const hides = direction === 'request' ? 'readOnly' : 'writeOnly';
    const queue = root ? [root] : [];
    for (const written of queue) {
      const node = written.follow();
      if (typeof node?.value !== 'object' || written.value[hides] || node.value[hides]) continue;
      if (seen[direction].size === seen[direction].add(node.value).size) continue;
      queue.push(...childSchemas(node));
      for (const [name, edit] of Object.entries(EDITS)) {
        const keywords = edit(node.value, pick);
        if (keywords && !isOverruled(node, name, keywords))
          found.push({ name, keywords, direction, root, node });
      }
    }
  };
  for (const [, item] of standaloneDocument(spec).root.get('paths').entries()) {
    for (const [, operation] of item.entries()) {
      visit(operation.get('requestBody'), 'request');
      for (const [, body] of operation.get('responses')?.entries() ?? []) visit(body, 'response');
    }
  }
  return found;
}

/** A spec with only this message and the schemas that it refers to, and where `marked` is in it. */
function excerpt({ openapi, components }, { root, direction }, marked, replacement) {
  const write = (value) => JSON.stringify(value, (_, one) => (one === marked ? replacement : one));
  const content = { 'application/json': { schema: root.value } };
  const post =
    direction === 'request' ? { requestBody: { content } } : { responses: { 200: { content } } };
  const texts = new Map([['', write({ '/crates': { post } })]]);
  for (const text of texts.values()) {
    for (const [, name] of text.matchAll(/"#\/components\/schemas\/([^"/]+)/g))
      if (!texts.has(name)) texts.set(name, write(components.schemas[name]));
  }
  const [[, paths], ...schemas] = [...texts].map(([name, text]) => [name, JSON.parse(text)]);
  return standaloneDocument({
    openapi,
    paths,
    components: { schemas: Object.fromEntries(schemas) },
  });
}

const SCALARS = [null, true, 0, 1, 1.5, 100, 500, 1000, 'oak', 'Oak 1', [], {}];
const FORMATTED = ['2026-01-02', '2026-01-02T03:04:05Z', 'https://example.com/a', 'a@example.com'];

/** Values in and around a schema. The first one is likely to be valid. */
function valuesNear(written, depth) {
  const node = written?.follow();
  if (typeof node?.value !== 'object' || depth < -4) return [null];
  const { value: schema } = node;
  const inner = (child) => valuesNear(child, depth - 1);
  const some = (list) => (depth > 0 ? list : list.slice(0, 1));
  const options = ['oneOf', 'anyOf'].flatMap((key) => node.get(key)?.items() ?? []);
  const values = [...(schema.enum ?? []), ...(schema.const === undefined ? [] : [schema.const])];
  values.push(...some(options).flatMap((option) => valuesNear(option, depth)));
  const members = (node.get('allOf')?.items() ?? []).map((member) => inner(member)[0]);
  if (schema.properties || members.length > 1) {
    const names = (depth > 0 ? Object.keys(schema.properties ?? {}) : schema.required) ?? [];
    const own = names.map((name) => [name, inner(node.get('properties')?.get(name))[0]]);
    const full = Object.assign({}, ...members, Object.fromEntries(own));
    const keep = (test) => Object.fromEntries(Object.entries(full).filter(([key]) => test(key)));
    const needed = (key) => !names.includes(key) || schema.required?.includes(key);
    const lacking = names.map((name) => keep((key) => key !== name && needed(key)));
    values.push(keep(needed), ...lacking);
  }
  values.push(...members);
  if (has(schema, 'array')) {
    const [item] = inner(node.get('items'));
    for (const count of [schema.minItems ?? 0, Math.min(schema.maxItems ?? 3, 1000)])
      values.push(Array(count).fill(item));
  }
  if (has(schema, 'string')) {
    if (schema.format)
      values.push(FORMATTED[['date', 'date-time', 'uri', 'email'].indexOf(schema.format)] ?? '1');
    values.push('a'.repeat(Math.min(schema.maxLength ?? 41, 1e4)));
  }
  if (has(schema, 'integer', 'number')) values.push(schema.minimum ?? 1, schema.maximum ?? 1);
  if (has(schema, 'boolean')) values.push(true);
  if (has(schema, 'object')) values.push({});
  return some([...values, ...SCALARS]);
}

const ajv = addFormats(
  new Ajv({ strict: false, validateSchema: false, logger: false, code: { optimize: false } }),
);

/**
 * The edit goes from the spec to its edited copy, or back if `isUndone`. Ajv judges the edited
 * schema by itself, so an edit counts even where a union around it accepts the value.
 */
export function plant(spec, planting, isUndone) {
  const { node, keywords, direction } = planting;
  const sides = [node.value, { ...node.value, ...keywords }];
  if (isUndone) sides.reverse();
  const [before, after] = sides.map((side) => excerpt(spec, planting, node.value, side));
  const { changes } = compareDocuments(before, after, { model: 'practical' });
  const refusedValues = () => {
    const nodes = (direction === 'request' ? sides : sides.toReversed()).map((schema) =>
      standaloneDocument({ schema, components: spec.components }).root.get('schema'),
    );
    const [sends, accepts] = nodes.map((one) => ajv.compile(plainSchema(one, direction, true)));
    // A sender uses only the names that it lists, so the values come from its schema.
    return valuesNear(nodes[0], 1).filter((value) => sends(value) && !accepts(value));
  };
  return { changes, refusedValues };
}

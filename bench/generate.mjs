/** Pairs of specs in which one size can grow while the others stay. The same sizes give the same files. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dump } from 'js-yaml';

const DEFAULTS = { operations: 20, schemas: 20, variants: 3, values: 5, changes: 8 };
const BRANCHING = 4;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const body = (schema) => ({ content: { 'application/json': { schema } } });

/** A mix of edits: some break requests, some break responses, and some break nothing. */
const EDITS = [
  (schema) => Object.assign(schema.properties.name, { maxLength: 40 }),
  (schema) => schema.properties.state.enum.push('archived'),
  (schema) => Object.assign(schema.properties, { note: { type: 'string' } }),
  (schema) => schema.required.push('count'),
];

/** The records form trees, one for each operation, and each record also refers to its parent. */
function record(index, { schemas, roots }, refer) {
  const children = times(BRANCHING, (child) => roots + index * BRANCHING + child)
    .filter((child) => child < schemas)
    .map((child) => [`parts${child}`, { type: 'array', items: refer(`Record${child}`) }]);
  const parent = Math.floor((index - roots) / BRANCHING);
  return {
    type: 'object',
    description: `Record number ${index}, with the parts that belong to it.`,
    required: ['id', 'name'],
    properties: {
      id: { type: 'string', format: 'uuid' },
      name: { type: 'string', minLength: 1, maxLength: 80 + index },
      count: { type: 'integer', minimum: 0 },
      state: { type: 'string', enum: ['open', 'closed'] },
      ...(parent >= 0 && { parent: refer(`Record${parent}`) }),
      ...Object.fromEntries(children),
    },
  };
}

function variant(index) {
  return {
    type: 'object',
    required: ['kind'],
    properties: {
      kind: { type: 'string', enum: [`kind-${index}`] },
      [`detail${index}`]: { type: 'string', maxLength: 100 },
    },
  };
}

/** Inline variants without a discriminator. The new side changes every one of them. */
function untaggedUnion(count, refer, isNew) {
  const options = times(count, (index) => ({
    type: 'object',
    required: [`detail${index}`],
    properties: { [`detail${index}`]: { type: 'string' }, code: refer('Code') },
  }));
  return { anyOf: isNew ? options.reverse() : options };
}

/** A base with a discriminator, whose variants extend it and hold it again, as filters do. */
function recursiveUnion(count, refer, isNew) {
  const filters = times(count, (index) => {
    const inner = index % 2 ? refer('Event') : { allOf: [refer('Event')], description: 'Nested.' };
    const type = isNew && index === 0 ? 'integer' : 'string';
    const own = { properties: { inner, [`operand${index}`]: { type } } };
    return [`Filter${index}`, { allOf: [refer('Event'), own] }];
  });
  const base = {
    type: 'object',
    required: ['kind'],
    properties: { kind: { type: 'string' } },
    discriminator: { propertyName: 'kind' },
    oneOf: filters.map(([name]) => refer(name)),
  };
  return [['Event', base], ...filters];
}

/** An object whose required properties all get new names. */
function renamedObject(count, isNew) {
  const names = times(count, (index) => (isNew ? `item_${index}_code` : `item${index}Code`));
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'string' }]));
  return [['Code', { type: 'object', required: names, properties }]];
}

/** An `allOf` of many members, or a chain in which each extends the next. Every tenth changes. */
function composedObject(count, refer, isNew, isChain) {
  const parts = times(count, (index) => {
    const maxLength = isNew && index % 10 === 9 ? 40 : 80;
    const own = {
      type: 'object',
      properties: { [`field${index}`]: { type: 'string', maxLength } },
    };
    const extendsNext = isChain && index + 1 < count;
    return [`Part${index}`, extendsNext ? { allOf: [refer(`Part${index + 1}`), own] } : own];
  });
  const members = (isChain ? parts.slice(0, 1) : parts).map(([name]) => refer(name));
  return [...parts, ['Code', { allOf: members }]];
}

function schemasOf(sizes, refer, isNew) {
  const records = times(sizes.schemas, (index) => record(index, sizes, refer));
  const variants = times(sizes.variants, variant);
  const branches = variants.map((_, index) => refer(`Event${index}`));
  const codes = times(sizes.values, (index) => `code-${index}`);
  for (let index = 0; index < (sizes.properties ?? 0); index++) {
    records[0].properties[`field${index}`] = { type: isNew ? 'integer' : 'string' };
  }
  if (isNew) {
    const edits = Math.min(sizes.changes, sizes.schemas);
    for (let edit = 0; edit < edits; edit++) {
      EDITS[edit % EDITS.length](records[Math.floor((edit * sizes.schemas) / edits)]);
    }
    // The order changes too, so that neither variants nor values can be paired by position.
    variants[0].required.push('detail0');
    branches.reverse().shift();
    codes.reverse().splice(0, 1, 'code-new');
  }
  return Object.fromEntries([
    ...records.map((schema, index) => [`Record${index}`, schema]),
    ...variants.map((schema, index) => [`Event${index}`, schema]),
    ['Event', sizes.untagged ? untaggedUnion(sizes.untagged, refer, isNew) : { oneOf: branches }],
    ...(sizes.recursive ? recursiveUnion(sizes.recursive, refer, isNew) : []),
    ['Code', { type: 'string', enum: codes }],
    ...(sizes.renamed ? renamedObject(sizes.renamed, isNew) : []),
    ...(sizes.members ? composedObject(sizes.members, refer, isNew, false) : []),
    ...(sizes.chain ? composedObject(sizes.chain, refer, isNew, true) : []),
  ]);
}

function pathItem(operationId, schema) {
  const parameters = [
    { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
    { name: 'limit', in: 'query', schema: { type: 'integer', minimum: 1, maximum: 100 } },
  ];
  const responses = { 200: { description: 'Stored.', ...body(schema) } };
  return { put: { operationId, parameters, requestBody: body(schema), responses } };
}

/** The files of one side, by name without extension. */
function side(sizes, { extension, split }, isNew) {
  const referFrom = (folder) => (name) => ({
    $ref: split ? `${folder}${name}.${extension}` : `#/components/schemas/${name}`,
  });
  const refer = referFrom('schemas/');
  const schemas = schemasOf(sizes, referFrom('./'), isNew);
  const paths = Object.fromEntries([
    ...times(sizes.operations, (index) => [
      `/records-${index}/{id}`,
      pathItem(`putRecord${index}`, refer(`Record${index % sizes.roots}`)),
    ]),
    ['/events/{id}', pathItem('putEvent', refer('Event'))],
    ['/codes/{id}', pathItem('putCode', refer('Code'))],
  ]);
  const root = { openapi: '3.0.3', info: { title: 'Generated', version: '1.0.0' }, paths };
  if (!split) return [['openapi', { ...root, components: { schemas } }]];
  const files = Object.entries(schemas).map(([name, schema]) => [`schemas/${name}`, schema]);
  return [['openapi', root], ...files];
}

function write(file, value) {
  const isJson = file.endsWith('.json');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, isJson ? JSON.stringify(value, null, 2) : dump(value, { noRefs: true }));
  return file;
}

/** `changes` counts the records that are edited. With `split`, each schema is a file. */
export function generatePair(folder, { extension = 'json', split = false, ...given }) {
  const sizes = { ...DEFAULTS, ...given };
  sizes.roots = Math.min(sizes.operations, sizes.schemas);
  const folders = [join(folder, 'old'), join(folder, 'new')];
  const [old, next] = folders.map((place, index) => {
    const files = side(sizes, { extension, split }, index === 1);
    return files.map(([name, value]) => write(join(place, `${name}.${extension}`), value))[0];
  });
  return { old, new: next, folders: split ? folders : undefined };
}

/** A JSON spec with its paths, webhooks and components repeated under new names. */
function repeated(text, copies) {
  const spec = JSON.parse(text);
  const sectionsOf = (document) => {
    const { securitySchemes: _, ...components } = document.components;
    return [document.paths, document['x-webhooks'] ?? {}, ...Object.values(components)];
  };
  const sections = sectionsOf(spec);
  for (let copy = 1; copy < copies; copy++) {
    const renamed = text
      .replace(/"#\/components\/\w+\//g, `$&copy${copy}-`)
      .replace(/"operationId": *"/g, `$&copy${copy}-`);
    for (const [index, section] of sectionsOf(JSON.parse(renamed)).entries()) {
      const prefix = index === 0 ? `/copy${copy}` : `copy${copy}-`;
      for (const [name, value] of Object.entries(section)) sections[index][prefix + name] = value;
    }
  }
  return spec;
}

export function repeatPair(folder, pair, copies) {
  const [old, next] = ['old', 'new'].map((name) =>
    write(join(folder, `${name}.json`), repeated(readFileSync(pair[name], 'utf8'), copies)),
  );
  return { old, new: next };
}

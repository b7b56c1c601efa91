/** Where two features of planning meet: a break is found, and a harmless edit passes. */
import { describe, expect, test } from 'vitest';
import { broken, spec, UNRELATED, woods } from '../action/specs.js';
import { hostProject } from '../support/hosted-project.js';
import { GENERATOR, listing, localProject } from '../support/local-project.js';
import { CONFIG, checkInMemory } from './in-memory.js';

const [WHOLE, CUT] = [spec(), spec(['crates'])];
const YARD = { 'yard/api.yaml': spec(['barges'], { title: 'Yard' }) };
const REMOVED = ['operation-removed GET /pallets'];
const raw = (text) => `${text}{% if a %}: [\n`;
const titled = (title, ...paths) => spec(paths, { title });

async function reportOf(before, edits, specs = []) {
  const old = { ...YARD, ...before };
  return (await checkInMemory(old, { ...old, ...edits }, { specs })).report;
}

async function faultsOf(before, edits, specs = []) {
  const { changes } = await reportOf(before, edits, specs);
  return changes.flatMap(({ rule, subject, level }) =>
    level === 'info' ? [] : `${rule} ${subject}`,
  );
}

describe('a move', () => {
  test.for([
    ['only the title', titled('Depot', 'x', 'y'), 'old.yaml'],
    ['exactly half of the paths', titled('Store', 'crates', 'y'), 'old.yaml'],
    ['a third of the paths', titled('Store', 'crates', 'x', 'y'), undefined],
  ])('with %s in common', async ([, text, origin]) => {
    // Another extension, since the same one adds to the score.
    const { apis } = await reportOf({ 'old.yaml': WHOLE }, { 'old.yaml': null, 'new.yml': text });
    expect(apis.find(({ newFile }) => newFile === 'new.yml').oldFile).toBe(origin);
  });

  test.for([
    ['in a client', undefined, 'clients/ts/api.yaml', 'Depot'],
    ['that is excluded', 'exclude: [examples]', 'examples/api.yaml', 'Depot API'],
    ['outside the glob', 'apis: [{ spec: "spec/*" }]', 'examples/api.yaml', 'Depot API'],
  ])('is not hidden by a stale copy %s', async ([, config, copy, title]) => {
    const before = { [CONFIG]: config ?? null, 'spec/api.yaml': WHOLE };
    const moved = { 'spec/api.yaml': null, 'spec/depot.yaml': titled(title, 'crates') };
    expect(await faultsOf(before, { ...moved, [copy]: `${WHOLE}# Copy\n` })).toEqual(REMOVED);
  });

  test('is not confused with a new service of the same title', async () => {
    const edits = { 'api.yaml': null, 'services/a/api.yaml': WHOLE, 'services/b/api.yaml': CUT };
    expect(await faultsOf({ 'api.yaml': WHOLE }, edits)).toEqual([]);
  });

  test('into an excluded folder is a removal, and out of one an addition', async () => {
    const config = { [CONFIG]: 'exclude: [drafts]' };
    const move = (from, to) => faultsOf({ ...config, [from]: WHOLE }, { [from]: null, [to]: CUT });
    expect(await move('api.yaml', 'drafts/api.yaml')).toEqual(['api-removed Depot']);
    expect(await move('drafts/api.yaml', 'api.yaml')).toEqual([]);
  });

  test('is followed into a gateway that the change sets up', async () => {
    const config = 'apis: [{ name: All, services: [{ spec: yard/api.yaml }, { spec: b.yaml }] }]';
    const edits = { [CONFIG]: config, 'a.yaml': null, 'b.yaml': CUT };
    expect(await faultsOf({ 'a.yaml': WHOLE }, edits)).toEqual(REMOVED);
  });

  test('is followed where the config points at a copy and the original stays', async () => {
    const before = { [CONFIG]: 'apis: [{ spec: a.yaml }]', 'a.yaml': WHOLE };
    const config = { [CONFIG]: 'apis: [{ spec: b.yaml }]' };
    expect(await faultsOf(before, { ...config, 'b.yaml': CUT })).toEqual(REMOVED);
    expect(await faultsOf(before, { ...config, 'b.yaml': titled('Docks', 'x') })).toEqual([]);
  });
});

describe('a template', () => {
  test("is not covered by another service's spec with its title", async () => {
    const files = (own, other) => ({
      'services/a/api.tpl.yaml': own,
      'services/b/api.yaml': other,
    });
    expect(await faultsOf(files(WHOLE, CUT), files(CUT, WHOLE))).toEqual(REMOVED);
  });

  test('is not covered by a spec that is rendered for the first time', async () => {
    const edits = { 'api.tpl.yaml': CUT, 'api.yaml': CUT };
    expect(await faultsOf({ 'api.tpl.yaml': WHOLE }, edits)).toEqual(REMOVED);
  });

  test('may go while its rendered spec stays', async () => {
    const before = { 'api.yaml': WHOLE, 'api.yaml.j2': raw(WHOLE) };
    expect(await faultsOf(before, { 'api.yaml.j2': null })).toEqual([]);
  });

  test('changes with a file that it refers to, and each edit has its own id', async () => {
    const before = { 'a.yaml.j2': raw(spec(['a'], { schema: 'w.yaml' })), 'w.yaml': woods('oak') };
    const changeTo = async (wood) => (await reportOf(before, { 'w.yaml': woods(wood) })).changes[0];
    const [one, other] = [await changeTo('ash'), await changeTo('elm')];
    expect([one.rule, one.id === other.id]).toEqual(['spec-not-compared', false]);
  });
});

describe('a deleted spec that another one referred to', () => {
  const HEAD = "openapi: 3.0.3\ninfo: { title: Depot, version: '1' }\npaths:\n";
  const mounting = (...paths) => ({
    'api.yaml':
      HEAD + paths.map((name) => `  /${name}: { $ref: 'part.yaml#/paths/~1${name}' }\n`).join(''),
    'part.yaml': titled('Part', 'crates', 'pallets'),
  });

  test('is a part, if that one had all its operations', async () => {
    const before = mounting('crates', 'pallets');
    expect(await faultsOf(before, { 'part.yaml': null, 'api.yaml': WHOLE })).toEqual([]);
    expect(await faultsOf(before, { 'part.yaml': null, 'api.yaml': CUT })).toEqual(REMOVED);
  });

  test('is otherwise an API', async () => {
    const edits = { 'part.yaml': null, 'api.yaml': CUT };
    expect(await faultsOf(mounting('crates'), edits)).toEqual(['api-removed Part']);
  });
});

describe("a service's config", () => {
  test('is obeyed where the service has the name of a test folder', async () => {
    const config = 'rules: { operation-added: breaking }';
    const before = { [`fixtures/${CONFIG}`]: config, 'fixtures/api.yaml': CUT };
    expect(await faultsOf(before, { 'fixtures/api.yaml': WHOLE })).toHaveLength(1);
  });

  test('must name the spec that its command writes', async () => {
    const before = { [`depot/${CONFIG}`]: 'generate: make', 'depot/api.yaml': WHOLE };
    await expect(faultsOf(before, UNRELATED)).rejects.toThrow('must be listed under "apis"');
  });
});

describe('GraphQL', () => {
  const server = (more) => `type Query { crate: Crate } type Crate { id: ID ${more} }`;
  const ROOT = 'type Query { a: Int }';

  test.for([
    ['server/a.graphql', 'test/more.graphql', ['.']],
    ['web/server/a.graphql', 'web/client/more.graphql', []],
    ['schema.graphql', 'src/relay/extensions.graphql', []],
    ['src/data/schema.graphql', 'src/relay/extensions.graphql', []],
    ['server/a.graphql', 'dashboard/more.graphql', ['**/*.graphql']],
  ])('a field of %s does not live on in %s', async ([own, other, specs]) => {
    const edits = { [own]: server(''), [other]: 'extend type Crate { lid: Int }' };
    const faults = await faultsOf({ [own]: server('lid: Int') }, edits, specs);
    expect(faults).toEqual(['graphql-field-removed Crate.lid']);
  });

  test.for([[[]], [['s']]])('a file of directives is checked: %j', async ([specs]) => {
    const directive = (type) => ({ 's/d.graphql': `directive @format(as: ${type}) on FIELD` });
    const before = { 's/a.graphql': ROOT, ...directive('Int') };
    expect(await faultsOf(before, directive('Int!'), specs)).toHaveLength(1);
  });

  test.for([
    ['s/directives.graphql', 'directive @format on FIELD'],
    ['s/client.graphql', 'extend type Query { client: Client } type Client { id: ID }'],
  ])('definitions may move to %s', async ([name, text]) => {
    const before = { 's/a.graphql': `${ROOT}\n${text}` };
    expect(await faultsOf(before, { 's/a.graphql': ROOT, [name]: text })).toEqual([]);
  });

  test('a schema with only root types may be renamed', async () => {
    const edits = { 'a.graphql': null, 's/b.graphql': `${ROOT}\n` };
    expect(await faultsOf({ 'a.graphql': ROOT }, edits)).toEqual([]);
  });
});

describe('with named baselines', () => {
  test('an API that is retired with its own baseline is a removal', async (t) => {
    const entry = (name) => `- { spec: ${name}/api.yaml, base: ${name}/released.yaml }\n`;
    const project = await hostProject(t, {
      ...YARD,
      'yard/released.yaml': YARD['yard/api.yaml'],
      'depot/api.yaml': CUT,
      'depot/released.yaml': CUT,
      [CONFIG]: `apis:\n${entry('yard')}${entry('depot')}`,
    });
    const pull = project.openPull({ [CONFIG]: `apis:\n${entry('yard')}`, 'depot/api.yaml': null });
    const job = await pull.run();
    expect([job.status, broken(job)]).toEqual([1, ['GET /crates']]);
  });

  /** Released as `v1`, then edited on `main`, then in the working tree. */
  async function statusOf(released, merged, own) {
    const project = localProject();
    project.commit({ ...YARD, ...released }, 'v1');
    project.commit(merged);
    project.write(own);
    return (await project.run(['--base', 'v*', '--target', 'main'])).status;
  }

  test("a deleted original answers for its copy's break", async () => {
    expect(await statusOf({ 'a.yaml': WHOLE }, { 'a.yml': CUT }, { 'a.yaml': null })).toBe(1);
  });

  test('what cannot be compared blocks only the change that edits it', async () => {
    const [first, second] = [WHOLE, CUT].map((text) => ({ 'a.yaml.j2': raw(text) }));
    expect(await statusOf(first, second, UNRELATED)).toBe(0);
    expect(await statusOf(first, UNRELATED, second)).toBe(2);
  });
});

test('a generated spec keeps its past when it is committed at another path', async () => {
  const project = localProject({
    [CONFIG]: 'apis: [{ spec: build/api.json, generate: node generate.cjs }]',
    'generate.cjs': GENERATOR,
    'routes.txt': 'crates pallets',
  });
  project.write({ [CONFIG]: 'apis: [{ spec: api.json }]', 'api.json': listing('crates') });
  project.git('add', '-A');
  expect((await project.report()).broken).toEqual(['GET /pallets']);
});

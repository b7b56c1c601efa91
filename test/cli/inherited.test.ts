import { describe, expect, test } from 'vitest';
import { GENERATOR, listing, localProject } from '../support/local-project.js';

/** `POST /crates` takes one of these woods. */
function woods(...names) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Wood' } } };
  const post = { requestBody: { content }, responses: { 200: { description: 'OK' } } };
  const components = { schemas: { Wood: { enum: names } } };
  return { 'api.json': listing('crates', { paths: { '/crates': { post } }, components }) };
}
const paths = (names) => ({ 'api.json': listing(names) });

/** The release, then a commit to main, and then the edits of a branch. */
function branchAfter(released, merged, edits) {
  const project = localProject();
  project.commit(released, 'v1.0.0');
  project.commit(merged);
  project.git('checkout', '-q', '-b', 'topic');
  project.commit(edits);
  return project;
}

async function standing(project, ...args) {
  const { status, changes } = await project.report(args);
  const subjects = (isInherited) =>
    changes
      .filter(({ level, accepted }) => level !== 'info' && !!accepted?.inherited === isInherited)
      .map(({ subject }) => subject);
  return { status, own: subjects(false), inherited: subjects(true) };
}

const AGAINST_RELEASE = ['--base', 'v*', '--target', 'main'];
const gateway = 'apis: [{ name: edge, services: [{ spec: api.json }] }]';
const generating = 'apis: [{ spec: build/api.json, generate: node generate.cjs }]';
const yard = listing('cranes', { info: { title: 'Yard', version: '1' } });

describe('--target', () => {
  test.for([
    [
      'a safe edit to the same enum',
      [woods('oak', 'ash', 'elm'), woods('oak', 'ash'), woods('oak', 'ash', 'fir')],
      { status: 0, own: [], inherited: ['Wood'] },
    ],
    [
      'a removal behind a release that cannot be read',
      [{ 'api.json': `${listing('crates')}}` }, paths('crates docks'), paths('crates')],
      { status: 2, own: ['old spec'], inherited: [] },
    ],
    [
      'an addition behind a release that cannot be read',
      [{ 'api.json': `${listing('crates')}}` }, paths('crates'), paths('crates docks')],
      { status: 0, own: [], inherited: ['old spec'] },
    ],
    [
      'a further value removed',
      [woods('oak', 'ash', 'elm'), woods('oak', 'ash'), woods('oak')],
      { status: 1, own: ['Wood'], inherited: [] },
    ],
    [
      'the removal of what was never released',
      [paths('crates ships'), paths('crates docks'), paths('crates')],
      { status: 0, own: [], inherited: ['GET /ships'] },
    ],
    [
      'an API that main deleted',
      [{ ...paths('crates'), 'yard.json': yard }, { 'yard.json': null }, paths('crates ships')],
      { status: 0, own: [], inherited: [expect.any(String)] },
    ],
    [
      'an API that main moved and the branch deletes',
      [
        { ...paths('crates'), 'yard.json': yard },
        { 'yard.json': null, 'moved.json': yard },
        { 'moved.json': null },
      ],
      { status: 1, own: [expect.any(String)], inherited: [] },
    ],
    [
      'a gateway',
      [
        { ...paths('crates ships docks'), '.api-compat.yml': gateway },
        paths('crates ships'),
        paths('crates'),
      ],
      { status: 1, own: ['GET /ships'], inherited: ['GET /docks'] },
    ],
    [
      'a generated spec',
      [
        {
          '.api-compat.yml': generating,
          'generate.cjs': GENERATOR,
          'routes.txt': 'crates ships docks',
        },
        { 'routes.txt': 'crates ships' },
        { 'routes.txt': 'crates' },
      ],
      { status: 1, own: ['GET /ships'], inherited: ['GET /docks'] },
    ],
  ])('%s', async ([, commits, expected]) => {
    expect(await standing(branchAfter(...commits), ...AGAINST_RELEASE)).toEqual(expected);
  });

  test('a break that spreads to another operation blocks, and names it', async () => {
    const withKeyOn = (...names) => {
      const spec = JSON.parse(listing('crates pallets'));
      const Key = { name: 'X-Key', in: 'header', required: true, schema: { type: 'string' } };
      for (const name of names) {
        spec.paths[name].get.parameters = [{ $ref: '#/components/parameters/Key' }];
      }
      return { 'api.json': JSON.stringify({ ...spec, components: { parameters: { Key } } }) };
    };
    const project = branchAfter(
      withKeyOn(),
      withKeyOn('/crates'),
      withKeyOn('/crates', '/pallets'),
    );
    const { status, changes } = await project.report(AGAINST_RELEASE);
    expect([status, changes]).toMatchObject([
      1,
      [{ hint: expect.stringContaining('spreads it to `GET /pallets`.') }],
    ]);
  });

  test('a config that points an API at another spec inherits nothing', async () => {
    const config = (spec) => ({
      '.api-compat.yml': `apis: [{ spec: ${spec}, base: 'v*:api.json' }]`,
    });
    const released = {
      ...paths('crates ships'),
      'lite.json': listing('crates'),
      ...config('api.json'),
    };
    const project = branchAfter(released, {}, config('lite.json'));
    expect(await standing(project, '--target', 'main')).toMatchObject({ status: 1, inherited: [] });
  });

  test('a start that cannot be read inherits nothing, and a note says so', async () => {
    const project = branchAfter(paths('crates ships'), { 'api.json': '{' }, paths('crates'));
    const { status, notes } = await project.report(AGAINST_RELEASE);
    expect([status, notes[0].message]).toEqual([
      1,
      expect.stringContaining('could not be compared'),
    ]);
  });

  test('is needed against a release, and must exist', async () => {
    const project = branchAfter(paths('crates ships'), paths('crates'), {});
    expect(await standing(project, '--base', 'v*')).toMatchObject({ status: 1, inherited: [] });
    expect((await project.run(['--target', 'mian'])).stderr).toContain('"mian" is not a branch');
  });
});

test("the default branch's later additions block a rollback, but not a branch", async () => {
  const project = localProject(paths('crates'));
  project.git('branch', 'topic');
  project.commit(paths('crates docks'));
  project.git('checkout', '-q', 'topic');
  expect(await standing(project, '--base', 'main')).toEqual({
    status: 0,
    own: [],
    inherited: ['GET /docks'],
  });
  project.git('checkout', '-q', '--detach');
  expect(await standing(project, '--base', 'main')).toMatchObject({ status: 1, inherited: [] });
});

import { describe, expect, test } from 'vitest';
import {
  answering,
  api,
  body,
  inFolder,
  judged,
  levelsOf,
  notesOf,
  object,
  removal,
} from './depot.js';

function store(isNew) {
  const broken = { type: isNew ? 'integer' : 'string' };
  const post = {
    parameters: [
      { name: 'size', in: 'query', required: isNew },
      { name: 'id', in: 'path', required: true },
    ],
    requestBody: body(broken, 'text/plain'),
    security: [{ oauth: isNew ? ['read', 'write'] : ['read'] }],
    responses: {
      200: body(object(isNew ? { id: broken } : { id: broken, wood: {} }, isNew ? [] : ['wood'])),
      ...(isNew ? {} : { 201: {} }),
      default: body(broken),
    },
  };
  const oauth = { type: 'oauth2', flows: {} };
  return api({ '/store/{id}/crates': { post } }, { components: { securitySchemes: { oauth } } });
}
const STORE = [store(false), store(true)];
const placeOf = ({ rule, subject, affects: [{ in: place, path }] }) =>
  [place, path?.slice(2) || (rule.includes('property') && subject.split('.').at(-1))]
    .filter(Boolean)
    .join(' ');

describe('.diffignore', () => {
  const [ID, WOOD] = ['id', 'wood'].map((name) => `response 200 application/json ${name}`);
  const DEFAULT = 'response default application/json';
  const dropped = async (text, files = {}) => {
    const { report } = await inFolder(STORE, {
      '.diffignore': `version: 1.0.0\n${text}`,
      ...files,
    });
    const kept = new Set(report.changes.map(({ id }) => id));
    const gone = (await judged(STORE)).changes.filter(({ id }) => !kept.has(id));
    return { places: gone.map(placeOf).sort(), notes: notesOf(report), left: kept.size };
  };

  test.each([
    ['parameters: [size]', ['query parameter size']],
    ['parameters: [other]', []],
    ['request: { content: { "text/html, text/plain": $ } }', ['request body text/plain']],
    ['response: { 201: { new: true }, 200: { new: true } }', ['response 201']],
    ['response: { 201: { new: false } }', []],
    ['response: { 200: { content: $ } }', [ID, WOOD]],
    [
      'response: { 200: { content: { application/json: { schema: { properties: [wood] } } } } }',
      [WOOD],
    ],
    ['response: $', [ID, WOOD, 'response 201', DEFAULT]],
    ['security: { oauth: [write] }', ['security']],
    ['security: { oauth: [read] }', []],
    ['security: $', ['security']],
  ])('%s', async (entry, places) => {
    const text = `paths:\n  /other, /store/*/crates:\n    get, post:\n      ${entry}`;
    expect(await dropped(text)).toMatchObject({ places, notes: [] });
  });

  test.each([
    ['/store/**: $', 0],
    ['/**: { $: $ }', 0],
    ['/store/{key}/crates: { post: $ }', 0],
    ['/store/*: $', 7],
    ['/**: { get: $ }', 7],
  ])('%s leaves %i changes', async (entry, left) => {
    expect((await dropped(`paths:\n  ${entry}`)).left).toBe(left);
  });

  test('extends the bundled default', async () => {
    expect((await dropped('extends: .default')).places).toEqual([DEFAULT]);
  });

  test('extends a file, and replaces its entry of the same path', async () => {
    const base = 'version: 1.0.0\npaths:\n  /store/**: $\n  /**: { $: { parameters: $ } }';
    const text = 'extends: base.yaml\npaths:\n  /store/**: { post: { security: $ } }';
    expect(await dropped(text, { 'base.yaml': base })).toMatchObject({
      places: ['query parameter size', 'security'],
      notes: [expect.stringContaining('4: The entry `/store/**` replaces')],
    });
  });

  test('names each entry that it cannot honour', async () => {
    const text =
      'extends: .company\nservers: $\npaths:\n  store: $\n  /**:\n    fetch: $\n    post:\n      responses: $\n      request: all';
    const { places, notes } = await dropped(text);
    expect(places).toEqual([]);
    expect(
      notes.map((note) => /^\d+: The entry `(.*?)` has no effect/.exec(note)[0]).sort(),
    ).toEqual([
      '10: The entry `paths > /** > post > request` has no effect',
      '2: The entry `extends` has no effect',
      '3: The entry `servers` has no effect',
      '5: The entry `paths > store` has no effect',
      '7: The entry `paths > /** > fetch` has no effect',
      '9: The entry `paths > /** > post > responses` has no effect',
    ]);
  });

  test('needs its version', async () => {
    const { stderr } = await inFolder(STORE, { '.diffignore': 'paths: {}' });
    expect(stderr).toContain('.diffignore:1:1: a .diffignore needs "version: 1.0.0"');
  });
});

test.each([
  [[{}], [{ oauth: ['read'] }], { oauth: 'read' }, true],
  [[{}], [{ oauth: ['read'], key: [] }], { oauth: 'read' }, false],
  [[{ key: [] }, { oauth: ['read'] }], [{ key: [] }], { oauth: 'read' }, true],
  [[{ key: [] }, { oauth: ['read'] }], [{ oauth: ['read'] }], { oauth: 'read' }, false],
  [[{ oauth: ['read', 'write'] }], [{ oauth: ['read'] }], { oauth: 'write' }, true],
])(
  'security from %j to %j without %j is no change: %s',
  async (before, after, scopes, isIgnored) => {
    const securitySchemes = {
      oauth: { type: 'oauth2', flows: {} },
      key: { type: 'apiKey', in: 'query', name: 'key' },
    };
    const pair = [before, after].map((security) =>
      api({ '/a': answering({}, { security }) }, { components: { securitySchemes } }),
    );
    const { changes, ignored = 0 } = await judged(pair, { ignore: [{ scopes }] });
    expect([changes.length, ignored]).toEqual(isIgnored ? [0, 1] : [1, 0]);
  },
);

describe('.swagger-diff', () => {
  const judgedBy = (pair, config) =>
    inFolder(pair, { '.swagger-diff': JSON.stringify(config, null, 2) });

  test.each([
    [{}, '2.0.0', 'warning'],
    [{}, '1.1.0', 'breaking'],
    [{}, 'next', 'warning'],
    [{ default: { breaks: 3 } }, 'next', 'breaking'],
    [{ changes: { breaks: 1 }, default: { breaks: 3 } }, 'next', 'info'],
    [{ changes: { breaks: { minor: 2 } } }, '1.1.0', 'warning'],
    [{ changes: { breaks: 0 }, rules: { 'delete-path': 3 } }, '2.0.0', 'breaking'],
    [{ rules: { 'delete-path': { patch: 0 } } }, '1.0.1', undefined],
    [{ rules: { 'delete-path': { patch: 0 } } }, '1.1.0', 'breaking'],
    [{ rules: { 'delete-path': 1, 'delete-method': 2 } }, '1.1.0', 'warning'],
  ])('under %j, a removal in %s is %s', async (config, version, level) => {
    const { report } = await judgedBy(removal('1.0.0', version), config);
    expect(report.changes.map((change) => change.level)).toEqual(level ? [level] : []);
  });

  test('by its defaults, even an addition needs a new version', async () => {
    const added = async (version) =>
      levelsOf((await judgedBy(removal(version, '1.0.0').toReversed(), {})).report);
    expect([await added('1.0.0'), await added('1.1.0')]).toEqual([
      ['operation-added breaking'],
      ['operation-added info'],
    ]);
  });

  test('names each entry that it cannot honour', async () => {
    const rules = { 'add-definition': 3, 'delete-path': { prerelease: 0 } };
    const { report } = await judgedBy(removal(), { skipDiffPostProcessing: true, rules });
    expect(notesOf(report)).toEqual([
      expect.stringMatching(/^2: .*`skipDiffPostProcessing` has no effect/),
      expect.stringMatching(/^4: .*`rules.add-definition` has no effect/),
      expect.stringMatching(/^6: .*`rules.delete-path.prerelease` has no effect/),
      expect.stringMatching(/^5: .*`delete-path` and `delete-method` are one rule here/),
    ]);
  });

  test('a level out of range is an error', async () => {
    const { stderr } = await judgedBy(removal(), { changes: { breaks: 4 } });
    expect(stderr).toContain('.swagger-diff:3:5: changes.breaks must be a level from 0 to 3');
  });

  test('is known by its content under another name, and lies beneath the config', async () => {
    const theirs = '{ "rules": { "delete-path": 1 } }';
    const named = await inFolder(removal(), { 'diff.json': theirs }, ['--config', 'diff.json']);
    expect(levelsOf(named.report)).toEqual(['operation-removed info']);
    const ours = { rules: { 'operation-removed': 'warning' } };
    const both = await inFolder(removal(), { '.swagger-diff': theirs, '.api-compat.yml': ours });
    expect(levelsOf(both.report)).toEqual(['operation-removed warning']);
  });
});

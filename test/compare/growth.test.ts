/** Inputs that once cost the square of their size, or more. bench/shapes.mjs measures the slopes. */
import { expect, onTestFinished, test } from 'vitest';
import { SHAPES } from '../../bench/shapes.mjs';
import { LIMITS } from '../../src/base/limits.js';
import { WORK_LIMITS } from '../../src/base/work-limits.js';
import { bothWays } from '../support/shortcuts.js';
import { compareTexts } from '../support/specs.js';

function lower(limits) {
  const before = { ...WORK_LIMITS };
  Object.assign(WORK_LIMITS, limits);
  onTestFinished(() => void Object.assign(WORK_LIMITS, before));
}

const FIRST = (index) => index === 0;
const ALL = () => true;

function compareShape(name, size, isEdited, options = {}) {
  const [old, next] = [() => false, isEdited].map((edits) => {
    const side = SHAPES[name][1](size, (index, before, after) => (edits(index) ? after : before));
    return typeof side === 'string' ? side : JSON.stringify(side);
  });
  return compareTexts(old, next, options);
}

test.each([
  ['media-types', 600, FIRST, { breaking: 1 }],
  ['media-parameters', 600, ALL, { breaking: 600, info: 600 }],
  ['servers-and-operations', 1000, ALL, { warning: 1 }],
  ['base-paths-and-operations', 1000, FIRST, { breaking: 1 }],
  ['security-and-operations', 1000, ALL, { breaking: 1 }],
  ['schemes-renamed', 1000, ALL, {}],
  ['path-overloads', 1000, FIRST, { breaking: 1, info: 1 }],
  ['brokers-and-channels', 1000, FIRST, { info: 1 }],
  ['headers-and-operations', 1000, FIRST, { info: 1 }],
  ['headers-replaced-and-operations', 1000, FIRST, { breaking: 1, info: 1 }],
  ['media-types-and-operations', 1000, FIRST, { breaking: 1 }],
  ['callback-urls-and-operations', 1000, FIRST, { info: 1 }],
  ['brokers-of-channels', 1000, ALL, { warning: 1000 }],
  ['security-alternatives', 2000, FIRST, { breaking: 1 }],
  ['unevaluated-chain', 1000, ALL, { breaking: 1 }],
  ['allof-required', 3000, FIRST, { breaking: 1 }],
  ['shared-enum', 1000, ALL, { breaking: 2 }],
  ['nested-oneof', 100, FIRST, { breaking: 1 }],
  ['pattern-properties', 30, ALL, { breaking: 1 }],
  ['doubling-chain', 40, ALL, { breaking: 40 }],
  ['tuple-items', 300, ALL, { breaking: 300 }],
  ['messages-renamed', 500, ALL, { breaking: 1000 }],
  ['channels-renamed', 1000, ALL, { breaking: 1000, info: 1000 }],
  ['graphql-default-chain', 100, ALL, { warning: 100 }],
  ['graphql-input-chain', 3000, FIRST, { breaking: 1 }],
  ['graphql-output-chain', 3000, FIRST, { breaking: 1 }],
])('%s, %i of them', async (name, size, isEdited, counts) => {
  const { summary } = await compareShape(name, size, isEdited);
  expect(summary).toMatchObject({ breaking: 0, undecided: 0, ...counts });
});

test.each(['graphql-descriptions', 'related-descriptions'])(
  'safe changes use up no limit: %s',
  async (name) => {
    const whole = await compareShape(name, 30, ALL);
    lower({ uses: 10, reportedUses: 400 });
    const { verdict, changes, notes } = await compareShape(name, 30, ALL);
    expect(verdict).toBe('compatible');
    expect(notes.at(-1).message).toMatch(/harmless change lists at most (?:1|10) affected/);
    const most = changes[0].affects.length;
    expect(changes).toEqual(
      whole.changes.map((change) => ({ ...change, affects: change.affects.slice(0, most) })),
    );
  },
);

test('past the limit on tracing, a safe change is listed with its nearest message', async () => {
  lower({ traced: 10 });
  const { verdict, changes } = await compareShape('described-chain', 20, ALL);
  expect(verdict).toBe('compatible');
  expect(changes.find(({ subject }) => subject === 'S19.f').affects[0].path).toBe(
    `$${'.next'.repeat(19)}.f`,
  );
  expect(changes).toHaveLength(20);
});

test('a change that is raised is not ignored for the few uses that were looked for', async () => {
  lower({ reportedUses: 30 });
  const operations = Array.from({ length: 30 }, (_, at) => [`query t${at}`, `query one${at}`]);
  const config = {
    rules: { 'documentation-changed': 'breaking' },
    ignore: [{ operations: operations.flat().slice(1) }],
  };
  const { summary } = await compareShape('graphql-descriptions', 30, ALL, { config });
  expect(summary.breaking).toBe(30);
});

test.each([
  'media-types',
  'servers-and-operations',
  'base-paths-and-operations',
  'scopes-and-operations',
  'avro-and-channels',
  'brokers-and-channels',
  'security-and-operations',
  'headers-and-operations',
  'headers-replaced-and-operations',
  'swagger-headers-and-operations',
  'links-and-operations',
  'media-types-and-operations',
  'callback-and-operations',
  'enum-and-parameters',
  'dependencies',
])('%s: the shortcuts change nothing', async (name) => {
  for (const isEdited of [FIRST, ALL]) {
    const { changes } = await bothWays(() => compareShape(name, 12, isEdited));
    expect(changes).not.toEqual([]);
  }
});

test.each(['shared-enum', 'nullable-enum'])(
  '%s: a long enum is compared alike in each wrapper',
  async (name) => {
    const { changes } = await bothWays(() => compareShape(name, 40, ALL));
    expect(changes.map(({ rule, affects }) => [rule, affects.length])).toEqual([
      ['request-enum-value-removed', 1],
      ['response-constant-changed', 1],
    ]);
  },
);

test.each(['related-breaks', 'related-nullable-breaks', 'graphql-related-breaks'])(
  '%s: past the limit, all are reported with their nearest messages',
  async (name) => {
    const whole = await compareShape(name, 30, ALL);
    lower({ uses: 500 });
    const { changes, notes } = await compareShape(name, 30, ALL);
    expect(notes.at(-1).message).toContain('each far-reaching change lists at most 10');
    const breaks = (all) => all.filter(({ level }) => level === 'breaking');
    expect(changes.map(({ rule }) => rule)).toContain('comparison-incomplete');
    expect(
      breaks(changes)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(
      breaks(whole.changes)
        .map(({ id }) => id)
        .sort(),
    );
    expect(breaks(changes).map(({ affects }) => affects.length)).toEqual(Array(30).fill(10));
  },
);

const gapIn = ({ changes }) => changes.find(({ rule }) => rule === 'comparison-incomplete')?.detail;

test.each([
  'headers-replaced-and-operations',
  'brokers-moved-and-channels',
  'security-alternatives',
])('%s: only a long list of broken members reaches the limit', async (name) => {
  lower({ members: 50 });
  expect(gapIn(await compareShape(name, 25, ALL))).toBeUndefined();
  expect(gapIn(await compareShape(name, 60, FIRST))).toBeUndefined();
  expect(gapIn(await compareShape(name, 60, ALL))).toContain('50 repeated members');
});

test.each([
  'headers-and-operations',
  'swagger-headers-and-operations',
  'callback-urls-and-operations',
])('%s: past the limit, safe edits pass, and list their first operations', async (name) => {
  const whole = await compareShape(name, 60, ALL);
  lower({ members: 50 });
  const { verdict, changes, notes } = await compareShape(name, 60, ALL);
  expect(verdict).toBe('compatible');
  expect(notes.at(-1).message).toContain('harmless change lists at most 10');
  expect(changes).toHaveLength(60);
  expect(changes).toEqual(
    whole.changes.map((change) => ({ ...change, affects: change.affects.slice(0, 10) })),
  );
});

test('an edit to a shared list is not ignored for the operations that were compared', async () => {
  lower({ members: 50 });
  const config = {
    rules: { 'documentation-changed': 'breaking' },
    ignore: [{ operations: Array.from({ length: 59 }, (_, at) => `POST /r${at}`) }],
  };
  const { summary } = await compareShape('headers-and-operations', 60, ALL, { config });
  expect(summary.breaking).toBe(60);
});

test.each([
  ['media-types-and-operations', {}, true],
  ['media-types-and-operations', { 'request-length-tightened': 'off' }, false],
  ['headers-and-operations', { 'documentation-changed': 'warning' }, true],
])('%s under the rules %j: is incomplete past the limit: %s', async (name, rules, expected) => {
  lower({ members: 50 });
  const report = await compareShape(name, 60, ALL, { config: { rules } });
  expect(gapIn(report)?.includes('too many affected messages') ?? false).toBe(expected);
  expect(report.verdict === 'compatible').toBe(!expected);
});

test('a safe change that is raised is incomplete if its uses were not all looked for', async () => {
  const config = { rules: { 'documentation-changed': 'warning' } };
  expect((await compareShape('related-descriptions', 30, ALL, { config })).verdict).toBe(
    'compatible',
  );
  lower({ reportedUses: 400 });
  expect((await compareShape('related-descriptions', 30, ALL, { config })).verdict).toBe(
    'undecided',
  );
});

test('past the limit, each operation still has the changes that are named after it', async () => {
  const [old, next] = ['Old.', 'New.'].map((text) =>
    SHAPES['callback-urls-and-operations'][1](60, (_, before, after) =>
      text === 'New.' ? after : before,
    ),
  );
  next.components.callbacks.Added = { '{$url}': { post: { responses: {} } } };
  for (const { post } of Object.values(next.paths))
    post.callbacks = { ...post.callbacks, added: { $ref: '#/components/callbacks/Added' } };
  lower({ members: 50 });
  const { changes, notes } = await compareTexts(JSON.stringify(old), JSON.stringify(next));
  expect(notes.at(-1).message).toContain('at most 10');
  expect(changes.filter(({ rule }) => rule === 'callback-added')).toHaveLength(60);
});

test('operations in which a field has moved do not stand for one in which it is gone', async () => {
  lower({ members: 50 });
  const size = { type: 'integer' };
  const sideWith = (properties, parameters) => {
    const schema = { $ref: '#/components/schemas/Form' };
    const types = Array.from({ length: 60 }, (_, at) => `multipart/form-data; v=${at}`);
    const content = Object.fromEntries(types.map((type) => [type, { schema }]));
    const requestBody = { $ref: '#/components/requestBodies/Form' };
    const paths = Array.from({ length: 20 }, (_, at) => [
      `/r${at}`,
      { post: { parameters: at < 19 ? parameters : [], requestBody, responses: {} } },
    ]);
    return JSON.stringify({
      openapi: '3.1.0',
      info: { title: 'Forms', version: '1' },
      paths: Object.fromEntries(paths),
      components: {
        requestBodies: { Form: { content } },
        schemas: { Form: { type: 'object', properties } },
      },
    });
  };
  const { changes } = await compareTexts(
    sideWith({ size, name: {} }, []),
    sideWith({ name: {} }, [{ name: 'size', in: 'query', schema: size }]),
  );
  const removal = changes.find(({ rule }) => rule === 'request-property-removed');
  expect(new Set(removal.affects.map(({ operation }) => operation))).toEqual(
    new Set(['POST /r19']),
  );
});

test('a path with very many undeclared placeholders has one note for them', async () => {
  const { notes } = await compareShape('path-length', 60, ALL);
  expect(notes.map(({ message }) => message.slice(0, 15))).toEqual(
    Array(2).fill('60 placeholders'),
  );
});

test('a long list that no other operation has uses up no limit', async () => {
  lower({ members: 0 });
  expect(gapIn(await compareShape('parameters', 60, ALL))).toBeUndefined();
});

test('past the limit on what references to an operation repeat, the spec is refused', async () => {
  const before = { ...LIMITS };
  Object.assign(LIMITS, { repeatedParts: 50 });
  onTestFinished(() => void Object.assign(LIMITS, before));
  expect((await compareShape('path-item-and-paths', 40, FIRST)).summary.breaking).toBe(1);
  await expect(compareShape('path-item-and-paths', 60, FIRST)).rejects.toThrow('limit of 50 param');
});

test.each([
  ['condition-chain', 80, 'practical'],
  ['conditions', 150, 'practical'],
  ['allof-required', 210, 'practical'],
  ['constrained-enum', 200, 'practical'],
  ['untagged-oneof', 120, 'strict'],
])('%s: work that grows faster than the schema counts as steps', async (name, size, model) => {
  lower({ steps: 3_000_000 });
  expect(gapIn(await compareShape(name, 20, ALL, { model }))).toBeUndefined();
  expect(gapIn(await compareShape(name, size, ALL, { model }))).toContain('search steps');
});

test.each(['callback-urls-and-operations', 'security-alternatives', 'conditions'])(
  '%s: the report is the same without the shortcuts',
  async (name) => {
    for (const edits of [FIRST, ALL]) await bothWays(() => compareShape(name, 5, edits));
  },
);

test('a callback that is written alike is compared if its security scheme changed', async () => {
  const post = (more) => ({ post: { responses: { 204: { description: '' } }, ...more } });
  const calling = (item) => post({ callbacks: { c: { '{$url}': item } } });
  const secured = post({ security: [{ key: [] }] });
  for (const item of [calling(secured), calling(calling(secured))]) {
    const [old, next] = ['A', 'B'].map((name) =>
      JSON.stringify({
        openapi: '3.1.0',
        info: { title: 'Depot', version: '1' },
        paths: { '/a': item },
        components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name } } },
      }),
    );
    expect((await bothWays(() => compareTexts(old, next))).summary.breaking).toBe(1);
  }
});

test('among many nested unions, a new overlap is found with and without the shortcuts', async () => {
  const side = (required) => {
    const spec = SHAPES['nested-oneof'][1](34, (_, before) => before);
    // The innermost variant now needs only the name that the one beside it has.
    spec.components.schemas.S34 = { type: 'object', required: [required] };
    return JSON.stringify(spec);
  };
  const { changes } = await bothWays(() => compareTexts(side('end'), side('k0')));
  expect(changes.map(({ rule }) => rule).join()).toContain('overlap');
});

test('past the limit on example queries, breaks are still reported', async () => {
  lower({ queryChecks: 1 });
  const { changes } = await compareShape('graphql-arguments', 30, ALL);
  expect(changes.map(({ level }) => level)).toEqual(Array(30).fill('breaking'));
  expect(changes.filter(({ witness }) => witness)).toHaveLength(20);
});

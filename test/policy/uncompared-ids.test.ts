/** Accepting what could not be compared or decided must not accept a later edit. */
import { describe, expect, onTestFinished, test } from 'vitest';
import { WORK_LIMITS } from '../../src/base/work-limits.js';
import { compare } from '../../src/index.js';
import { answering, api, inFolder, object, ref } from './depot.js';

const text = { type: 'string' };
const json = (spec) => JSON.stringify(spec, null, 1);
const spec = (properties, schemas = {}) =>
  api({ '/crates': answering(object(properties)) }, { schemas });
const given = (side) => (typeof side === 'string' ? { text: side } : side);

async function idOf(rule, old, next) {
  const { changes } = await compare(given(old), given(next));
  return changes.find((change) => change.rule === rule).id;
}

function limitWork(limits) {
  const before = { ...WORK_LIMITS };
  Object.assign(WORK_LIMITS, limits);
  onTestFinished(() => void Object.assign(WORK_LIMITS, before));
}

describe('an old spec that cannot be read', () => {
  const RULE = 'old-spec-unreadable';
  const [full, cut] = [spec({ id: text, wood: text }), spec({ id: text })].map(json);
  const broken = `${full}\n<<<<<<< HEAD\n`;

  test('is accepted for one pair only', async () => {
    const config = { accept: [{ id: await idOf(RULE, broken, full), reason: 'A repair.' }] };
    const verdictOn = async (old, next) =>
      (await compare({ text: old }, { text: next }, { config })).verdict;
    expect(await verdictOn(broken, full)).toBe('compatible');
    expect(await verdictOn(broken, cut)).toBe('undecided');
    expect(await verdictOn(broken.replace('wood', 'size'), full)).toBe('undecided');
  });

  test('has one id in the CLI and the library, with any line endings and file names', async () => {
    const { report } = await inFolder(
      [broken, full].map((one) => one.replaceAll('\n', '\r\n')),
      {},
    );
    expect(report.changes).toMatchObject([{ id: await idOf(RULE, broken, full) }]);
  });

  test('has an id that covers an object given in its place', async () => {
    expect(await idOf(RULE, { routes: 1 }, full)).not.toBe(await idOf(RULE, { routes: 2 }, full));
  });

  test('has an id that covers the files which the new spec refers to', async () => {
    const split = (wood) => ({
      text: json(spec({ wood: { $ref: 'wood.json' } })),
      files: { 'wood.json': json(wood) },
    });
    expect(await idOf(RULE, broken, split(text))).not.toBe(await idOf(RULE, broken, split({})));
  });
});

describe('a comparison that stops early', () => {
  const RULE = 'comparison-incomplete';

  test('has an id for each pair of GraphQL schemas', async () => {
    limitWork({ uses: 0 });
    const schema = (fields) => ({
      name: 'schema.graphql',
      text: `type Query {\n crate: Crate\n}\ntype Crate { ${fields} }`,
    });
    const old = schema('id: ID a: Int b: Int c: Int');
    const next = schema('id: ID');
    const id = await idOf(RULE, old, next);
    expect(await idOf(RULE, old, schema('id: Int'))).not.toBe(id);
    expect(await idOf(RULE, old, { ...next, text: next.text.replaceAll('\n', '\r\n') })).toBe(id);
  });

  test('blocks in a document without operations too', async () => {
    limitWork({ steps: 1 });
    const library = (maxLength) => json(api({}, { schemas: { Id: { ...text, maxLength } } }));
    const id = await idOf(RULE, library(5), library(4));
    expect(await idOf(RULE, library(5), library(3))).not.toBe(id);
  });
});

test('a dangling reference has an id for each repair', async () => {
  const old = json(spec({ wood: ref('Gone') }));
  const idFor = (wood) => idOf('old-reference-dangling', old, json(spec({ wood })));
  expect(await idFor(text)).not.toBe(await idFor({ type: 'integer' }));
});

test('an undecided schema has an id for each edit, whatever else changes', async () => {
  const guarded = (pattern, more = {}) =>
    json(
      spec(
        { wood: { ...text, not: ref('Banned') }, ...more },
        { Banned: { ...text, pattern, description: json(more) } },
      ),
    );
  const idFor = (next) => idOf('response-schema-undecided', guarded('^(a+)\\1$'), next);
  const id = await idFor(guarded('^(a+)\\1{1}$'));
  expect(await idFor(guarded('^(a+)\\1{1}(b)\\2$'))).not.toBe(id);
  expect(await idFor(guarded('^(a+)\\1{1}$', { size: text }))).toBe(id);
});

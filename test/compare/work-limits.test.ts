/** Each limit is lowered, so that a small spec reaches it. cli/limits.test.ts has a real small heap. */
import { expect, onTestFinished, test } from 'vitest';
import { WORK_LIMITS } from '../../src/base/work-limits.js';
import { isSubschema } from '../../src/schema/index.js';
import { compareTexts } from '../support/specs.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const object = (entries) => ({ type: 'object', properties: Object.fromEntries(entries) });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

function lower(limits) {
  const before = { ...WORK_LIMITS };
  Object.assign(WORK_LIMITS, limits);
  onTestFinished(() => void Object.assign(WORK_LIMITS, before));
}

function spec(schemas, operations = 1) {
  const content = { 'application/json': { schema: ref('S0') } };
  const item = { post: { requestBody: { content }, responses: { 204: { description: '' } } } };
  const paths = Object.fromEntries(times(operations, (n) => [`/p${n}`, item]));
  const info = { title: 'Depot', version: '1' };
  return JSON.stringify({ openapi: '3.1.0', info, paths, components: { schemas } });
}

/** Every link allows more, which is safe. The last may hold a break. */
function chain(maxLength, last = maxLength, length = 30) {
  const link = (n) => {
    const isLast = n === length - 1;
    const text = ['text', { type: 'string', maxLength: isLast ? last : maxLength }];
    return [`S${n}`, object(isLast ? [text] : [text, ['next', ref(`S${n + 1}`)]])];
  };
  return Object.fromEntries(times(length, link));
}

const incomplete = ({ changes }) => changes.find(({ rule }) => rule === 'comparison-incomplete');

test('within the limits, the break at the end of the chain is found', async () => {
  const report = await compareTexts(spec(chain(10), 5), spec(chain(20, 5), 5));
  expect([report.summary.breaking, report.summary.undecided]).toEqual([1, 0]);
});

test.each([
  [{ pairs: 10 }, 'limit of 10 pairs of changed schemas'],
  [{ steps: 20 }, 'limit of 20 search steps'],
])('past %j the report is incomplete, and never compatible', async (limits, reason) => {
  lower(limits);
  const report = await compareTexts(spec(chain(10), 5), spec(chain(20, 5), 5));
  expect(report.verdict).not.toBe('compatible');
  expect(incomplete(report)).toMatchObject({
    level: 'undecided',
    detail: expect.stringContaining(reason),
  });
});

test.each([
  [{ traced: 20 }, 'limit of 20 steps from changes to their operations'],
  [{ uses: 20 }, 'limit of 20 affected messages'],
])('only changes that are not safe use up %j', async (limits, reason) => {
  lower(limits);
  const [narrow, wide] = [spec(chain(10), 5), spec(chain(20), 5)];
  expect(incomplete(await compareTexts(wide, narrow)).detail).toContain(reason);
  expect((await compareTexts(narrow, wide)).verdict).toBe('compatible');
});

test('searches that each run out of steps end together, and a simple edit after them is decided', async () => {
  lower({ steps: 9_000_000 });
  const patterns = (tail) =>
    times(200, (n) => [`p${n}`, { type: 'string', pattern: `^[ab]*a${tail}x{${n}}$` }]);
  const side = (tail, type) => spec({ S0: object([...patterns(tail), ['size', { type }]]) });
  const report = await compareTexts(side('[ab]{40}', 'number'), side('[ab]{39}[ab]', 'integer'));
  expect(incomplete(report).detail).toContain('9,000,000 search steps');
  expect(report.changes[0]).toMatchObject({ subject: 'S0.size', level: 'breaking' });
});

test('pairs that equality no longer remembers are compared in full', async () => {
  const compare = () => compareTexts(spec(chain(10)), spec(chain(10, 5)));
  const whole = await compare();
  lower({ equalityPairs: 3 });
  expect(await compare()).toEqual(whole);
});

test('a report that would be too large lists fewer messages, and says so', async () => {
  lower({ reportedUses: 400 });
  const report = await compareTexts(spec(chain(10), 50), spec(chain(20), 50));
  expect(report.verdict).toBe('compatible');
  expect(report.changes.map(({ affects }) => affects.length)).toEqual(Array(30).fill(10));
  expect(report.notes.at(-1).message).toContain('at most 10 affected messages');
});

test('isSubschema proves nothing from a part of the pairs', () => {
  const deep = (type) => ({
    $ref: '#/$defs/S0',
    $defs: Object.fromEntries(
      times(1001, (n) => [
        `S${n}`,
        n < 1000 ? object([['next', { $ref: `#/$defs/S${n + 1}` }]]) : { type },
      ]),
    ),
  });
  lower({ pairs: 10 });
  expect(isSubschema(deep('number'), deep('integer')).verdict).toBe('unknown');
});

test.each([
  ['the body', (schema) => schema, 'S0'],
  ['an envelope', (schema) => ({ ...object([['data', schema]]), required: ['data'] }), 'S0.data'],
])('300 required properties that are renamed in %s share one example', async (_, wrap, parent) => {
  const wide = (name) => {
    const names = times(300, name);
    return spec({
      S0: wrap({ ...object(names.map((one) => [one, { type: 'string' }])), required: names }),
    });
  };
  const { changes } = await compareTexts(
    wide((n) => `item${n}Code`),
    wide((n) => `item_${n}_code`),
  );
  expect(changes.map(({ subject }) => subject).sort()).toEqual(
    times(300, (n) => `${parent}.item${n}Code`).sort(),
  );
  expect(new Set(changes.map(({ witness }) => witness.example)).size).toBe(1);
});

import avsc from 'avsc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { asyncApi } from '../support/specs.js';

const schemaFormat = 'application/vnd.apache.avro;version=1.9.0';
const spec = (action, schema) =>
  asyncApi({ action, message: { payload: { schemaFormat, schema } } });
const crate = (...fields) => ({ type: 'record', name: 'Crate', fields });
const it = (type, more?) => crate({ name: 'it', type, ...more });
const woods = (symbols, more?) => it({ type: 'enum', name: 'Wood', symbols, ...more });
const time = (unit) => it({ type: 'long', logicalType: `timestamp-${unit}` });
const money = (scale) => it({ type: 'bytes', logicalType: 'decimal', precision: 9, scale });

async function worstOf(before, after) {
  const levels = (await compare(before, after)).changes.map(({ level }) => level);
  return ['breaking', 'undecided', 'warning', 'info'].find((level) => levels.includes(level));
}

test.each([
  ['a doc', it('int'), it('int', { doc: 'Slats' }), 'info', 'info'],
  ['a new field', crate(), it('int'), 'breaking', 'info'],
  ['a lost field', it('int'), crate(), 'warning', 'breaking'],
  ['a lost field with a default', it('int', { default: 1 }), crate(), 'warning', 'warning'],
  ['an alias', it('int'), it('int', { name: 'that', aliases: ['it'] }), 'info', 'breaking'],
  ['a promotion', it('int'), it('long'), 'info', 'breaking'],
  ['a new branch', it('int'), it(['null', 'int']), 'info', 'breaking'],
  ['a new symbol', woods(['OAK']), woods(['OAK', 'ASH']), 'info', 'breaking'],
  [
    'a symbol with a default',
    woods(['OAK'], { default: 'OAK' }),
    woods(['OAK', 'ASH']),
    'info',
    'warning',
  ],
  ['another unit', time('millis'), time('micros'), 'breaking', 'breaking'],
  ['another scale', money(2), money(3), 'breaking', 'breaking'],
  ['a first logical type', it('long'), time('millis'), 'warning', 'warning'],
  ['a namespace', crate(), { ...crate(), namespace: 'depot' }, 'warning', 'warning'],
  ['a recursive type', it(['null', 'Crate']), it(['Crate']), 'breaking', 'info'],
  ['an undefined type', it('int'), it('Lid'), 'undecided', 'undecided'],
  ['a wrong default', crate(), it('int', { default: 'four' }), 'undecided', 'undecided'],
  ['another spelling', it('int'), it({ type: 'int' }), undefined, undefined],
])('%s', async (_, before, after, received, sent) => {
  expect(await worstOf(spec('receive', before), spec('receive', after))).toBe(received);
  expect(await worstOf(spec('send', before), spec('send', after))).toBe(sent);
});

test('a break names its field and who cannot read it', async () => {
  const [before, after] = ['int', 'long'].map((items) =>
    spec('send', it(['null', { ...it({ type: 'array', items }), name: 'Lid' }])),
  );
  expect((await compare(before, after)).changes).toMatchObject([
    {
      message: 'Avro field `Lid.it` went from `array<int>` to `array<long>`',
      detail: 'An old client cannot read the `long` that the application writes.',
      new: { pointer: expect.stringMatching(/fields\/0\/type\/1\/fields\/0\/type$/) },
    },
  ]);
});

test.each([
  [it('string'), it('long'), 'breaking'],
  [it('int'), it('long'), 'info'],
  [{ type: 'string' }, { type: 'long' }, 'breaking'],
  ['string', ['null', 'string'], 'info'],
  [{ type: 'object' }, it('long'), 'undecided'],
])('the Kafka key %j becomes %j', async (before, after, level) => {
  const keyed = (key) => asyncApi({ message: { bindings: { kafka: { key } } } });
  expect(await worstOf(keyed(before), keyed(after))).toBe(level);
});

test('a pair breaks exactly when avsc cannot resolve it', async () => {
  const primitive = fc.constantFrom('int', 'long', 'double', 'string', 'bytes');
  const single = fc.oneof(
    primitive,
    primitive.map((items) => ({ type: 'array', items })),
    primitive.map((values) => ({ type: 'map', values })),
    fc.constantFrom(4, 8).map((size) => ({ type: 'fixed', name: 'Seal', size })),
    fc
      .subarray(['OAK', 'ASH'], { minLength: 1 })
      .map((symbols) => ({ type: 'enum', name: 'Wood', symbols })),
  );
  const schema = fc.oneof(
    single.map((type) => it(type)),
    single.map((type) => it(['null', type], { default: null })),
    primitive.map((type) => it(type, { name: 'that', aliases: ['it'] })),
    fc.constant(crate()),
  );
  const seen = new Set();
  const agrees = fc.asyncProperty(schema, schema, async (written, read) => {
    const [writer, reader] = [written, read].map((one) => avsc.Type.forSchema(one));
    let resolves = true;
    try {
      reader.createResolver(writer);
    } catch {
      resolves = false;
    }
    seen.add(resolves);
    const level = await worstOf(spec('receive', written), spec('receive', read));
    expect(level === 'breaking').toBe(!resolves);
    expect(level === undefined).toBe(JSON.stringify(written) === JSON.stringify(read));
  });
  await fc.assert(agrees, { seed: 1, numRuns: 300 });
  expect(seen.size).toBe(2);
});

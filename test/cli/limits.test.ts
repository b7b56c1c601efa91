/** Each refusal runs in a small heap, and `runCli` ends a process that hangs. */
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/base/limits.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { textAnswering } from '../support/small-spec.js';

const nodeFlags = ['--max-old-space-size=128'];
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const laughs = (levels) =>
  `a0: &a0 [x]\n${times(levels, (at) => `a${at + 1}: &a${at + 1} [${times(10, () => `*a${at}`)}]\n`).join('')}`;
const referringTo = (count) =>
  textAnswering({ allOf: times(count, (at) => ({ $ref: `${at}.yaml` })) });

function compareWith(files) {
  const cwd = scratchFolder({ old: textAnswering({}), ...files });
  if (files.new === '') truncateSync(join(cwd, 'new'), LIMITS.fileBytes + 1);
  return runCli(['old', 'new'], { cwd, nodeFlags });
}

test.each([
  ['size', { new: '' }, /limit of 256 MB/],
  ['files', { new: referringTo(LIMITS.files + 1) }, /limit of 50,000 files/],
  [
    'nested JSON',
    { new: `${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}` },
    /limit of 512 levels/,
  ],
  ['unclosed JSON', { new: '{"a":'.repeat(100_000) }, /limit of 512 levels/],
  ['nested YAML', { new: `a: ${'['.repeat(100_000)}` }, /limit of 512 levels/],
  [
    'nesting through aliases',
    { new: `a0: &a0 x\n${times(600, (at) => `a${at + 1}: &a${at + 1} [*a${at}]\n`).join('')}` },
    /limit of 512 levels/,
  ],
  ['aliases', { new: laughs(30) }, /new:\d+:\d+: YAML aliases expand/],
  [
    'aliases of a long text',
    { new: `a: &a ${'x'.repeat(1e6)}\nb: [${times(10_000, () => '*a')}]` },
    /YAML aliases expand/,
  ],
  [
    'merge keys',
    { new: `a: &a {${times(5000, (at) => `k${at}: 1`)}}\nb: [${times(5000, () => '{<<: *a}')}]` },
    /YAML aliases expand/,
  ],
  [
    'aliases spread over files',
    {
      new: referringTo(2000),
      ...Object.fromEntries(times(2000, (at) => [`${at}.yaml`, `${laughs(6)}# ${at}`])),
    },
    /YAML aliases expand/,
  ],
])('past the limit on %s', async (_, files, message) => {
  const { status, stderr } = await compareWith(files);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('a schema nested just within the limit is compared', async () => {
  const nested = (type) =>
    times(500, () => 0).reduce((items) => ({ type: 'array', items }), { type });
  const { status, stderr } = await compareWith({
    old: textAnswering(nested('integer')),
    new: textAnswering(nested('string')),
  });
  expect(stderr).toBe('');
  expect([1, 2]).toContain(status);
});

test('a comparison that outgrows the heap ends with a report that says so', async () => {
  const ring = (length) => {
    const link = (at) => ({
      properties: {
        next: { $ref: `#/$defs/S${(at + 1) % length}` },
        text: { maxLength: at ? 9 : 5 },
      },
    });
    const $defs = Object.fromEntries(times(length, (at) => [`S${at}`, link(at)]));
    return JSON.stringify({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      $ref: '#/$defs/S0',
      $defs,
    });
  };
  const { status, stdout } = await compareWith({ old: ring(2003), new: ring(2011) });
  expect(stdout).toContain('ran short of memory');
  expect(status).toBe(2);
});

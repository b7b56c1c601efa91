import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.js';
import { specAnswering } from '../support/small-spec.js';

function largeSpec(changed) {
  const many = Array.from({ length: 600 }, (_, at) => [`S${at}`, {}]);
  return specAnswering(
    {},
    { components: { schemas: { ...Object.fromEntries(many), ...changed } } },
  );
}

/** Runs a copy of the bundle, whose worker file `alter` may change. */
async function warningsWith(alter) {
  const dist = scratchFolder();
  cpSync(process.env.API_COMPAT_DIST, dist, { recursive: true });
  alter(join(dist, 'validator.js'));
  const { compare } = await import(pathToFileURL(join(dist, 'index.js')).href);
  const old = largeSpec({ S1: { type: 'text' } });
  const next = largeSpec({ S1: { type: 'text', title: 'Old fault' }, S2: { minLength: -1 } });
  const { changes, notes } = await compare(old, next, { validate: true });
  expect(notes).toEqual([]);
  return changes.filter(({ level }) => level === 'warning').map((change) => change.new.pointer);
}

test('a large spec is validated in the worker', async () => {
  const log = join(scratchFolder(), 'log');
  const spy = `;require('node:worker_threads').parentPort.on('message', () =>
    require('node:fs').appendFileSync(${JSON.stringify(log)}, 'asked '));`;
  const warnings = await warningsWith((file) => writeFileSync(file, spy, { flag: 'a' }));
  expect(warnings).toEqual(['/components/schemas/S2/minLength']);
  expect(readFileSync(log, 'utf8')).toContain('asked');
});

test('and with the same result when the worker cannot start', async () => {
  expect(await warningsWith(rmSync)).toEqual(['/components/schemas/S2/minLength']);
});

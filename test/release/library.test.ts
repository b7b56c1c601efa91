import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { bundleBrowser } from '../../scripts/bundle-browser.mjs';
import { writeDeclarations } from '../../scripts/declarations.mjs';
import { scratchFolder } from '../support/scratch.js';
import { missing } from './fixtures.js';

const EXPORTS = ['ExactNumber', 'InputError', 'compare', 'isSubschema', 'merge', 'render'];

const functionsOf = (module) =>
  Object.keys(module).filter((key) => typeof module[key] === 'function');

/** In a process of its own, because Vitest finds more names in CommonJS than Node does. */
function importedNames(file) {
  const script = `const url = require('node:url').pathToFileURL(process.argv[1]);
    import(url).then((module) => console.log(Object.keys(module).join(' ')))`;
  const { stdout } = spawnSync(process.execPath, ['-e', script, file], { encoding: 'utf8' });
  return stdout.trim().split(' ');
}

test('package.json keeps its command and entry points', () => {
  const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(Object.keys(bin)).toContain('api-compat');
  expect(
    missing(['.', './browser', './browser/*', './package.json'], Object.keys(exports)),
  ).toEqual([]);
});

test('the Node build keeps its exports, for import and for require', () => {
  const file = join(process.env.API_COMPAT_DIST, 'index.js');
  expect(missing(EXPORTS, importedNames(file))).toEqual([]);
  expect(missing(EXPORTS, functionsOf(createRequire(file)(file)))).toEqual([]);
});

test('the browser build keeps its exports, as a module and as the global ApiCompat', async () => {
  const folder = scratchFolder();
  await bundleBrowser(folder);
  const script = readFileSync(join(folder, 'api-compat.global.js'), 'utf8');
  const library = runInNewContext(`${script};ApiCompat`, { TextDecoder, TextEncoder, URL });
  expect(missing(EXPORTS, functionsOf(library))).toEqual([]);
  expect(missing(EXPORTS, importedNames(join(folder, 'api-compat.js')))).toEqual([]);
});

test('code written against the released types still compiles', () => {
  const folder = scratchFolder();
  writeDeclarations(folder);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'preserve',
    types: [],
    skipDefaultLibCheck: true,
    paths: { 'api-compat': [join(folder, 'index.d.ts')] },
  };
  const files = [resolve('test/release/consumer.ts')];
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const tsc = ['node_modules/typescript/bin/tsc', '--project', folder];
  const { status, stdout } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

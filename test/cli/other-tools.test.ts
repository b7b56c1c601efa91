import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments.js';
import { listing } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const parse = (line) => parseArguments(line.split(' '));

test.each([
  ['-c a -s b', { pair: ['a', 'b'] }],
  ['--server b --client a --all --signal-exit-code', { pair: ['a', 'b'] }],
  ['--old-api=a --new-api=b', { pair: ['a', 'b'] }],
  ['--old a -c a --new b', { pair: ['a', 'b'] }],
  ['a b --format JSON', { format: 'json' }],
  ['a b --header-style', { style: 'headers', format: 'markdown' }],
  ['a b --folding-block-quotes-style -o r.html', { style: 'folding', format: undefined }],
  ['-c a -s b --output report', { output: 'report.html' }],
  ['-c a -s b -o report --format json', { output: 'report' }],
  ['-c a -s b -o -', { output: '-' }],
  ['a b -o report', { output: 'report' }],
])('%s', (line, expected) => {
  expect(parse(line)).toMatchObject(expected);
});

test.each([
  ['-c a --old x -s b', 'the old spec is given twice'],
  ['-c a -s b -s x', 'the new spec is given twice'],
  ['-c a', 'go together'],
  // swagger-diff's -c is its config, and openapi-comparator's -o its old spec.
  ['a b -c config.json', 'go together'],
  ['-o a --new b', 'go together'],
  ['check -c a -s b', 'go together'],
  ['-c a -s', '-s needs a value'],
  ['a b --all --only-breaking', 'exclude each other'],
  ['a b --header-style --style folding', 'the style is given twice'],
])('%s is refused', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test("a command line for compaREST gives the verdict and the file, even if a spec has a command's name", async () => {
  const cwd = scratchFolder({ rules: listing('crates vans'), 'new.json': listing('crates') });
  const args = '-c rules -s new.json --only-breaking -o report'.split(' ');
  expect((await runCli(args, { cwd })).status).toBe(1);
  expect(readdirSync(cwd).sort()).toEqual(['new.json', 'report.html', 'rules']);
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain('GET /vans');
});

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { inFolder, removal } from './depot.js';

const read = (path) => readFileSync(path, 'utf8');
const manual = read('docs/configuration.md');
const schema = JSON.parse(read('schemas/config.schema.json'));
const validate = addFormats(new Ajv({ strict: false })).compile(schema);

test.each([...manual.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => text))(
  'example %# of the manual is valid for editors and for the CLI',
  async (text) => {
    expect(validate(load(text))).toBe(true);
    const files = { '.api-compat.yml': text, 'policies/company.yml': '', 'policies/team.yml': '' };
    expect(await inFolder(removal(), files)).toMatchObject({ status: 1, stderr: '' });
  },
);

test('the manual names every key', () => {
  const keys = Object.keys({ ...schema.properties, ...schema.definitions.ignore.properties });
  expect(keys.filter((key) => !manual.includes(`\`${key}\``))).toEqual(['$schema']);
});

const [, ...tools] = read('docs/migrating.md').split('\n## Rule ids')[0].split('\n## ');

test.each(tools.map((text) => [text.split('\n')[0], text]))(
  'the example for %s does what it says',
  async (_, text) => {
    const [, name, config] = /```yaml\n# (\S+)\n(.*?)```/s.exec(text) ?? [];
    const [, command, status, phrase] = /```sh\napi-compat (.*)\n# exits (\d): (.*)/.exec(text);
    const cwd = scratchFolder(name ? { [name]: config } : {});
    cpSync('examples', join(cwd, 'examples'), { recursive: true });
    const result = await runCli(command.split(' '), { cwd });
    expect(result.stdout + result.stderr).toContain(phrase);
    expect(result.stdout).not.toContain('has no effect');
    expect(result.status).toBe(Number(status));
  },
);

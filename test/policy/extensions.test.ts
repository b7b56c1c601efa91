import { expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';
import { schemaErrorsOf } from '../report/report-schema.js';
import { runCli } from '../support/run-cli.js';
import { textAnswering } from '../support/small-spec.js';
import { api, inFolder, judged, levelsOf, removal } from './depot.js';

const extended = (pair, extension, config?) => judged(pair, config, { extensions: [extension] });

test('the example works through the CLI, and the manual shows it as it is', async () => {
  const cwd = 'examples/extension';
  const { status, stdout } = await runCli(['old.yaml', 'new.yaml', '--format', 'json'], { cwd });
  const report = JSON.parse(stdout);
  expect([status, report.ignored, schemaErrorsOf(report)]).toEqual([1, 1, []]);
  expect(levelsOf(report)).toEqual([
    'depot/rate-limit-lowered breaking',
    'operation-rerouted info',
  ]);
  expect(report.changes[0]).toMatchObject({
    message: 'The rate limit of `GET /stock/crates/{id}` fell from 100 to 10 (ask the API guild)',
    new: { file: 'new.yaml', line: 6 },
  });
});

const ownRule = {
  rules: {
    'acme/pallets': {
      level: 'warning',
      check: ({ operations }) =>
        operations
          .filter((pair) => !pair.new)
          .map(({ old }) => ({ subject: old.name, message: '<b>Gone</b>\n@all', operation: old })),
    },
  },
};

test("the config applies to an extension's rule as to any other", async () => {
  const under = async (config) =>
    (await extended(removal(), ownRule, config)).changes.find(
      ({ rule }) => rule === 'acme/pallets',
    );
  const { id, level } = await under({ rules: { 'acme/pallets': 'breaking' } });
  expect(level).toBe('breaking');
  expect(await under({ ignore: [{ operations: '/pallets' }] })).toBeUndefined();
  expect((await under({ accept: [{ id, reason: 'Fine.' }] })).accepted).toEqual({
    by: 'config',
    reason: 'Fine.',
  });
  await expect(under({ rules: { 'acme/palets': 'off' } })).rejects.toThrow('mean acme/pallets?');
});

test.each(['text', 'markdown', 'html', 'sarif', 'junit'])(
  'its finding stays text in %s',
  async (format) => {
    const text = render(await extended(removal(), ownRule), format);
    expect(text).toContain('Gone');
    expect(text).not.toMatch(
      format === 'markdown' || format === 'html' ? /(?<!`)<b>Gone/ : /^@all/m,
    );
  },
);

test('transform gets a copy of every file, and lines still lead into the text', async () => {
  const text = textAnswering({ $ref: 'wood.yaml' });
  const side = (woods) => ({ text, files: { 'wood.yaml': `type: string\nenum: [${woods}]` } });
  const seen = [];
  const transform = (document, { side, file, isRoot }) => {
    seen.push(`${side} ${file} ${isRoot} ${document.touched}`);
    document.touched = true;
    return isRoot ? undefined : { enum: document.enum.map((wood) => wood.toLowerCase()) };
  };
  const { changes } = await compare(side('oak'), side('OAK, ASH'), { extensions: [{ transform }] });
  expect(changes).toMatchObject([{ after: ['oak', 'ash'], new: { file: 'wood.yaml', line: 2 } }]);
  expect(seen.sort()).toEqual([
    'new openapi.yaml true undefined',
    'new wood.yaml false undefined',
    'old openapi.yaml true undefined',
    'old wood.yaml false undefined',
  ]);
});

test('operations that an extension matches are compared in full', async () => {
  const item = (name, type, marks = {}) => ({
    get: { parameters: [{ name, in: 'path', required: true, schema: { type } }], ...marks },
  });
  const pair = [
    api({ '/v1/boxes/{id}': item('id', 'string') }),
    api({ '/crates/{key}': item('key', 'integer', { deprecated: true }) }),
  ];
  const report = await extended(pair, { matchOperation: (_, [only]) => only });
  expect(levelsOf(report).sort()).toEqual([
    'operation-deprecated info',
    'operation-rerouted info',
    'path-parameter-renamed info',
    'request-type-changed breaking',
  ]);
});

test('reclassify has the last word, and reword keeps the id', async () => {
  const [plain] = (await judged(removal())).changes;
  const extension = { reclassify: () => 'breaking', reword: () => ({ detail: 'Call us.' }) };
  const { changes } = await extended(removal(), extension, { levels: { breaking: 'info' } });
  expect(changes).toEqual([{ ...plain, detail: 'Call us.' }]);
});

test.each([
  [{ reclasify() {} }, 'has the unknown hook reclasify (did you mean reclassify?)'],
  [{ rules: { own: {} } }, 'write its id as prefix/rule-name'],
  [{ rules: { 'a/b': { level: 'info' } } }, 'needs a check function'],
  [{ rules: { 'a/b': { level: 'info', check: () => [{}] } } }, 'needs a subject and a message'],
  [{ reclassify: () => 'error' }, 'must reclassify to breaking, warning, info or off'],
  [{ reword: () => 'text' }, 'must reword to { message, detail }'],
  [{ matchOperation: (old) => old }, 'must return one of the candidates'],
  [
    { name: 'late', async transform() {} },
    'the extension late failed in transform: it returned a promise',
  ],
])('a faulty extension is an error: %#', async (extension, message) => {
  await expect(extended(removal(), extension)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});

test.each([
  [
    'export default { reword() { throw new Error("Oops") } }',
    'the extension m.mjs failed in reword: Oops',
  ],
  ['export const a = 1', 'the extension m.mjs must export an object as its default'],
  ['export default {', '.api-compat.yml:1:1: the module m.mjs cannot be loaded: '],
])('the module %j fails the CLI in one line', async (module, message) => {
  const files = { '.api-compat.yml': 'modules: m.mjs', 'm.mjs': module };
  const { status, stderr } = await inFolder(removal(), files);
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringContaining(message), '']]);
});

/** The commands in the manual print what it shows. After a change in wording, run this with `-u`. */
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { scratchFolder } from '../support/scratch.js';
import { replayed } from '../support/transcript.js';

const read = (page) => readFileSync(page, 'utf8');
const expectAsShown = (page, cwd) =>
  expect(replayed(read(page), cwd)).toMatchFileSnapshot(resolve(page));

describe.skipIf(process.platform === 'win32')('the commands of', () => {
  test('the walk-through', () => expectAsShown('docs/getting-started.md', scratchFolder()));

  test('the troubleshooting page', () => {
    const cwd = scratchFolder();
    replayed(read('docs/getting-started.md').split('\n## 2.')[0], cwd);
    return expectAsShown('docs/troubleshooting.md', cwd);
  });

  test.each(['README.md', 'docs/release-notes.md', 'docs/consumers.md', 'docs/engine.md'])(
    '%s',
    (page) => {
      const cwd = scratchFolder();
      cpSync('examples', join(cwd, 'examples'), { recursive: true });
      return expectAsShown(page, cwd);
    },
  );
});

describe('the page on policies', () => {
  const page = read('docs/policy.md');
  const api = (paths) => ({ openapi: '3.1.0', info: { title: 'Depot', version: '1.0.0' }, paths });
  const get = (fields) =>
    api({ '/a': { get: { responses: { 204: { description: 'OK' } }, ...fields } } });
  const asking = (schema, required = false) =>
    get({
      parameters: [{ name: 'q', in: 'query', required, schema: { type: 'string', ...schema } }],
    });
  const giving = (properties) =>
    get({
      responses: {
        200: {
          description: 'OK',
          content: { 'application/json': { schema: { type: 'object', properties } } },
        },
      },
    });
  const [two, three] = [
    ['x', 'y'],
    ['x', 'y', 'z'],
  ].map((values) => giving({ a: { enum: values } }));
  const EDITS = {
    'An operation is removed': [get({}), api({})],
    'A deprecated operation is removed': [get({ deprecated: true }), api({})],
    'A request needs a new parameter': [get({}), asking({}, true)],
    "A request's limit is tightened": [asking({}), asking({ maxLength: 3 })],
    'An optional parameter is removed': [asking({}), get({})],
    'An optional response property is removed': [two, giving({})],
    "A response's enum gains a value": [two, three],
    "A response's limit on length, count or range is loosened": [3, 9].map((maxLength) =>
      giving({ a: { type: 'string', maxLength } }),
    ),
    "A response's enum loses a value": [three, two],
    'A response gains a property': [giving({}), two],
    'A default value changes': [asking({ default: 'x' }), asking({ default: 'y' })],
    'An `operationId` changes': [get({ operationId: 'a' }), get({ operationId: 'b' })],
  };
  const rows = page.match(/^\| An? .*/gm).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const published = [...page.split('## Following')[1].matchAll(/```yaml\n(.*?)```/gs)].map(
    ([, text]) => load(text),
  );
  const resultOf = async (edit, options) => {
    const { summary } = await compare(...EDITS[edit], options);
    return summary.breaking ? 'blocks' : summary.warning ? 'warning' : 'safe';
  };

  test.each(rows)('%s', async (edit, ...cells) => {
    const presets = [undefined, 'tolerant', 'sdk'];
    expect(await Promise.all(presets.map((preset) => resultOf(edit, { preset })))).toEqual(
      cells.slice(0, 3),
    );
    for (const [at, stance] of cells.slice(3).entries()) {
      const blocks = (await resultOf(edit, { config: published[at] })) === 'blocks';
      if (stance !== '') expect(blocks).toBe(stance === 'breaking');
    }
  });
});

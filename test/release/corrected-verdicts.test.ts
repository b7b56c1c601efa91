/** The ids are those that 0.1.0 printed for edits that now have another rule or other values. */
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { specText } from '../support/specs.js';

async function expectAccepted([before, after], id) {
  const { changes } = await compare(before, after, {
    config: { accept: [{ id, reason: 'Agreed' }] },
  });
  const alarms = changes.filter(({ level }) => level !== 'info');
  expect(alarms).toMatchObject([{ accepted: { reason: 'Agreed' } }]);
}

test.each([
  ['auth-alternative-dropped', '3eed8a2cda61'],
  ['scope-added-beside-other-scheme', '1f580d583728'],
  ['broker-paired-with-neighbour', '4e1bcd5c2067'],
  ['sunset-cut-short', 'c17e5fedd0dc'],
])('the case %s is still accepted by %s', async (name, id) => {
  await expectAccepted(
    ['old', 'new'].map((side) => `test/cases/${name}/${side}/openapi.yaml`),
    id,
  );
});

test.each([
  ['security', 'one of two issuers is dropped', '13fb63fd3449'],
  ['messages', 'a bodiless success is added beside a default for errors', '677ba1a702df'],
  ['messages', 'an XML root is inlined under another name', '962d1d8eed15'],
  ['sunsets', "a request property's sunset is brought forward", 'a08499b14ed0'],
])('%s: %s, and is still accepted by %s', async (file, name, id) => {
  const pair = load(readFileSync(`test/fixtures/verdicts/${file}.yaml`, 'utf8'))[name];
  await expectAccepted(
    [pair.old, pair.new].map((side) => ({ text: specText(pair.in, side, pair.root) })),
    id,
  );
});

test('hiding a GraphQL field is still accepted by the id of the changed directives', async () => {
  const sides = ['', '@inaccessible'].map((mark) => ({
    text: `type Query { a: Int b: Int ${mark} }`,
  }));
  await expectAccepted(sides, '203dbf88561f');
});

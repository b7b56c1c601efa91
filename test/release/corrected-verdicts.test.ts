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

/** All the changes above info that 0.1.0 gave for edits that are now named after another place. */
const RENAMED = {
  'change-named-after-unedited-component': ['8c7f3e5cd400'],
  'change-named-after-unedited-component-2': [
    '0d5b82a126a7',
    '14e52d1ee205',
    'fc6dcef9bb7c',
    '879002acdb15',
    'a51c44827e86',
    '689a85e42820',
  ],
  'dropped-scope-told-as-needed': ['eccd6b2011a0'],
  'new-variant-told-as-removed-properties': ['3fb7dac172a4', '88a7d4571654', '59171b93f26b'],
  'security-blames-unchanged-scheme': ['025943fb5f55'],
  'security-edit-told-per-alternative': ['166890dbf3d7', 'a164e600a7a7', 'e871ba193f19'],
  'shared-enum-in-union-repeated': ['b7182a5a2aca', '0dd0489d5df7', '2a525ad58cfa'],
  'tag-change-told-as-removed-variants': ['2f49ce096a61', '91e66263346c'],
  'unchanged-component-blamed': ['fc6dcef9bb7c', '879002acdb15'],
  'type-changed-behind-nullable': ['8262489e0475', '8c6c138120ca', 'd4be80bca729'],
};

test.each(Object.entries(RENAMED))(
  'the case %s is accepted by its former ids, and each of them counts',
  async (name, ids) => {
    const [before, after] = ['old', 'new'].map((side) => `test/cases/${name}/${side}/openapi.yaml`);
    const accept = ids.map((id) => ({ id, reason: 'Agreed' }));
    const { summary, notes } = await compare(before, after, { config: { accept } });
    expect(summary).toMatchObject({ breaking: 0, warning: 0 });
    expect(notes.filter(({ message }) => message.includes('matches no change'))).toEqual([]);
  },
);

test('accepting one of the properties that were lost together accepts no other', async () => {
  const name = 'unchanged-component-blamed';
  const [before, after] = ['old', 'new'].map((side) => `test/cases/${name}/${side}/openapi.yaml`);
  const { summary } = await compare(before, after, {
    config: { accept: [{ id: RENAMED[name][0], reason: 'Agreed' }] },
  });
  expect(summary).toMatchObject({ accepted: 1, breaking: 1 });
});

/** Schemas that no plain `$ref` names must be compared, kept in a snapshot, and noticed by the skip of unchanged specs. */
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { Reaches } from '../../src/plan/reach.js';
import { snapshotOf } from '../../src/snapshot/snapshot.js';
import { treeOf } from '../../src/source/git/tree.js';
import { memorySource } from '../../src/source/memory.js';
import { withoutShortcuts } from '../support/shortcuts.js';

const entry = 'api.yaml';
const inputOf = ({ [entry]: text, ...files }) => ({ name: entry, text, files });

async function alarms(old, next) {
  const { changes } = await compare(inputOf(old), inputOf(next));
  return changes.filter(({ level }) => level !== 'info').map(({ rule }) => rule);
}

/** A file's text serves as its hash, and `-> name` is a symbolic link. */
function revision(files) {
  const listing = Object.entries(files).map(([name, text]) => [
    name,
    text.startsWith('-> ') ? { id: text.slice(3), kind: 'symlink' } : { id: text, kind: 'file' },
  ]);
  return { entry, source: treeOf(new Map(listing), { blob: async (id) => Buffer.from(id) }) };
}

const isSkipped = (old, next) =>
  new Reaches().isUnchanged({ old: revision(old), new: revision(next) });

function expectSeen(old, next, rule) {
  test('is compared, with and without shortcuts', async () => {
    expect(await alarms(old, next)).toEqual([rule]);
    expect(await withoutShortcuts(() => alarms(old, next))).toEqual([rule]);
  });

  test('is skipped only while its files are unchanged', async () => {
    expect(await isSkipped(old, { ...old, 'README.md': 'Depot' })).toBe(true);
    expect(await isSkipped(old, next)).toBe(false);
  });
}

const LOAD = 'api.yaml#/components/schemas/Load';
const subtype = (required, parent = LOAD) =>
  `{allOf: [{$ref: '${parent}'}, {properties: {weight: {type: number}}, required: [${required}]}]}`;
const loads = (discriminator, schemas = '') => `
openapi: 3.2.0
info: {title: Depot, version: '1'}
paths:
  /loads:
    post:
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Load'}}}}
      responses: {204: {description: Stored}}
components:
  schemas:
    Load:
      type: object
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, ${discriminator}}
    ${schemas}`;
const CRATE = `Crate: ${subtype('')}`;

describe.each([
  [
    'by name',
    (required) => ({
      [entry]: loads(
        'mapping: {crate: Crate}, defaultMapping: Other',
        `${CRATE}\n    Other: ${subtype(required)}`,
      ),
    }),
  ],
  [
    'by the name of a component in another file',
    (required) => ({
      [entry]: loads('defaultMapping: Other', 'Other: {$ref: other.yaml}'),
      'other.yaml': subtype(required),
    }),
  ],
  [
    'by a fragment outside the components',
    (required) => ({
      [entry]: `${loads("mapping: {crate: Crate}, defaultMapping: '#/x-other'", CRATE)}\nx-other: ${subtype(required)}`,
    }),
  ],
  [
    'by a file and a fragment',
    (required) => ({
      [entry]: loads("mapping: {crate: Crate}, defaultMapping: 'more.yaml#/Other'", CRATE),
      'more.yaml': `Other: ${subtype(required)}`,
    }),
  ],
  [
    'by a file, with no mapping and no other subtype',
    (required) => ({
      [entry]: loads('defaultMapping: other.yaml'),
      'other.yaml': subtype(required),
    }),
  ],
  [
    'by a file beside a parent in another folder',
    (required) => ({
      [entry]: loads('').replace(/Load:\n.*/s, 'Load: {$ref: loads/load.yaml}'),
      'loads/load.yaml':
        '{type: object, discriminator: {propertyName: kind, defaultMapping: other.yaml}}',
      'loads/other.yaml': subtype(required, 'load.yaml'),
    }),
  ],
])('the subtype that defaultMapping gives %s', (_, write) => {
  const [old, next] = [write('kind'), write('kind, weight')];
  expectSeen(old, next, 'request-property-became-required');

  test('is kept in a snapshot', async () => {
    const snapshot = { [entry]: await snapshotOf({ entry, source: memorySource(old) }, 'yaml') };
    expect(await alarms(snapshot, old)).toEqual([]);
    expect(await alarms(snapshot, next)).toEqual(['request-property-became-required']);
  });
});

const DRAFT_4 = "$schema: 'http://json-schema.org/draft-04/schema#'";
const metric = (key) =>
  `properties: {load: {${key}: metric/load.json, properties: {net: {$ref: weight.json}}}}`;
const weights = (more) => ({
  'weight.json': '{"type": "string"}',
  'metric/weight.json': `{"type": "number"${more}}`,
});
const REFERRING = loads('').replace(/Load:\n.*/s, 'Load: {$ref: load.yaml}');

describe.each([
  ['id in the root file', { [entry]: `{${DRAFT_4}, ${metric('id')}}` }],
  ['id at the top', { [entry]: `{${DRAFT_4}, id: metric/load.json, items: {$ref: weight.json}}` }],
  [
    'id in a file without $schema',
    { [entry]: `{${DRAFT_4}, items: {$ref: load.yaml}}`, 'load.yaml': metric('id') },
  ],
  [
    'id in a file of an OpenAPI spec',
    { [entry]: REFERRING, 'load.yaml': `{${DRAFT_4}, ${metric('id')}}` },
  ],
  ['$id in a file of an OpenAPI spec', { [entry]: REFERRING, 'load.yaml': metric('$id') }],
])('a file that is named relative to %s', (_, files) => {
  const [old, next] = ['', ', "maximum": 10'].map((more) => ({ ...files, ...weights(more) }));
  expectSeen(old, next, 'request-range-tightened');

  if (files[entry] !== REFERRING) return;
  test('is kept in a snapshot', async () => {
    const snapshot = { [entry]: await snapshotOf({ entry, source: memorySource(old) }, 'json') };
    expect(await alarms(snapshot, old)).toEqual([]);
    expect(await alarms(snapshot, next)).toEqual(['request-range-tightened']);
  });
});

describe.each(['payload', 'headers'])('an Avro schema eight files below the %s', (member) => {
  const write = (type) => ({
    [entry]: `{asyncapi: 3.0.0, info: {title: Depot, version: '1'},
      operations: {weigh: {action: send, channel: {$ref: '#/channels/crates'}}},
      channels: {crates: {messages: {Weighed: {${member}:
        {schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: {$ref: 0.avsc}}}}}}}`,
    ...Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6].map((n) => [
        `${n}.avsc`,
        `{"type": "array", "items": {"$ref": "${n + 1}.avsc"}}`,
      ]),
    ),
    '7.avsc': `{"type": "${type}"}`,
  });
  expectSeen(write('int'), write('string'), 'avro-schema-incompatible');
});

describe('a spec is not skipped', () => {
  const [root, load] = [{ [entry]: REFERRING }, 'type: object'];
  const linked = (text) => ({ ...root, 'load.yaml': '-> real.yaml', 'real.yaml': text });
  const inLinkedFolder = (text) => ({
    [entry]: REFERRING.replace('load.yaml', 'shared/load.yaml'),
    shared: '-> real',
    'real/load.yaml': text,
  });
  test.each([
    ['when a referenced file is deleted', { ...root, 'load.yaml': load }, root],
    ['when a missing file appears', root, { ...root, 'load.yaml': load }],
    ['when a file behind a link changes', linked(load), linked('type: array')],
    ['when a file in a linked folder changes', inLinkedFolder(load), inLinkedFolder('type: array')],
  ])('%s', async (_, old, next) => {
    expect(await isSkipped(old, next)).toBe(false);
  });
});

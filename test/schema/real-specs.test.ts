/**
 * The engine on real specs: GitHub's, from npm. `REAL_PAIRS` may name other pairs instead, as
 * `old.yaml,new.yaml` with a space between pairs.
 */
import { createRequire } from 'node:module';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { compareDocuments } from '../../src/compare/documents.js';
import { stringify } from '../../src/document/json/stringify.js';
import { loadDocument } from '../../src/document/load.js';
import { fileSpec } from '../../src/source/disk/files.js';
import { childSchemas, plainSchema } from './plain-schema.js';
import { REWRITES } from './rewrites.js';

const fromNpm = (name) =>
  createRequire(import.meta.url).resolve(`@octokit/openapi/generated/${name}.json`);
const PAIRS = process.env.REAL_PAIRS?.split(' ').map((pair) => pair.split(',')) ?? [
  [fromNpm('ghes-3.17'), fromNpm('ghes-3.19')],
];
const load = (path) => loadDocument(fileSpec(path));
const alarmsOf = ({ changes }) => changes.filter(({ level }) => level !== 'info');

/** Every schema object that an operation uses. */
function usedSchemas(document) {
  const [schemas, seen] = [[], new Set()];
  const queue = ['paths', 'x-webhooks']
    .flatMap((key) => document.root.get(key) ?? [])
    .map((n) => [n, false]);
  for (const [written, isSchema] of queue) {
    const node = written.follow();
    if (typeof node?.value !== 'object' || seen.has(node.value)) continue;
    seen.add(node.value);
    if (isSchema) schemas.push(node);
    const members = node.entries().filter(([key]) => !/^(x-|example)/.test(key));
    const children = isSchema
      ? childSchemas(node)
      : [...node.items(), ...members.map(([, n]) => n)];
    for (const child of children) queue.push([child, isSchema || child.key === 'schema']);
  }
  return schemas;
}

function rewriteInPlace(document) {
  let count = 0;
  for (const node of usedSchemas(document)) {
    const root = node.resolve('#').value;
    if (!root.components) root.$defs ??= {};
    const [home, prefix] = root.$defs
      ? [root.$defs, '#/$defs']
      : [root.components.schemas, '#/components/schemas'];
    const define = (part) => {
      home[`Part${++count}`] = part;
      return { $ref: `${prefix}/Part${count}` };
    };
    for (const rewrite of Object.values(REWRITES)) rewrite(node.value, define);
  }
  return count;
}

function bodySchema(operation, { status, mediaType }) {
  const responses = operation.get('responses');
  const message = status
    ? (responses.get(status) ?? responses.get('default'))
    : operation.get('requestBody');
  return message.follow().get('content').get(mediaType).get('schema');
}

describe.each(PAIRS)('%s', { timeout: 600_000 }, (oldPath, newPath) => {
  it('raises no alarm against a rewrite of itself, one way in each model', async () => {
    const [original, rewritten] = [await load(newPath), await load(newPath)];
    expect(rewriteInPlace(rewritten)).toBeGreaterThan(100);
    for (const [model, ...sides] of [
      ['practical', original, rewritten],
      ['strict', rewritten, original],
    ]) {
      const alarms = alarmsOf(compareDocuments(...sides, { model }));
      expect(
        alarms.map(({ rule, message, detail }) => `${model} ${rule} ${message} ${detail}`),
      ).toEqual([]);
    }
  });

  it('has every break in a body confirmed by Ajv, and leaves under 1% undecided', async () => {
    const alarms = alarmsOf(
      compareDocuments(await load(oldPath), await load(newPath), { model: 'practical' }),
    );
    expect(alarms.filter(({ level }) => level === 'undecided').length).toBeLessThan(
      alarms.length / 100,
    );
    const inBodies = alarms.filter(
      ({ level, uses: [first] }) => level === 'breaking' && first?.site.mediaType && first.path,
    );
    expect(inBodies.length).toBeGreaterThan(0);
    const ajv = addFormats(
      new Ajv({
        strict: false,
        validateSchema: false,
        unicodeRegExp: false,
        logger: false,
        inlineRefs: false,
        code: { optimize: false },
      }),
    );
    const unconfirmed = inBodies.filter(({ witness, uses: [{ site }] }) => {
      const sides = site.direction === 'request' ? ['old', 'new'] : ['new', 'old'];
      const example = JSON.parse(stringify(witness.example));
      const [isSent, isAccepted] = sides.map((side, isReceiver) => {
        const schema = plainSchema(
          bodySchema(site.operation[side], site),
          site.direction,
          isReceiver,
        );
        return ajv.compile(schema)(example);
      });
      return !isSent || isAccepted;
    });
    console.info(
      `${inBodies.length - unconfirmed.length} of ${inBodies.length} witnesses confirmed`,
    );
    expect(unconfirmed.map(({ message }) => message)).toEqual([]);
  });
});

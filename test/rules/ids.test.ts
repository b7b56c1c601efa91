import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digestOf as inBrowser } from '../../src/base/sha256.js';
import { digestOf as inNode } from '../../src/base/sha256-node.js';
import { catalogue } from '../../src/rules/catalogue/index.js';
import { identityOf, idOf } from '../../src/rules/change-id.js';

test('an id is the start of the SHA-256 of the rule, scope, subject and values', () => {
  const change = { rule: 'a-rule', subject: 'Größe 📦\ud800', after: { b: [1], a: null } };
  const identity = identityOf(change, 'request');
  expect(identity).toBe('["a-rule","request","Größe 📦\\ud800",[],[{"a":null,"b":[1]}]]');
  expect(idOf(identity)).toBe(createHash('sha256').update(identity).digest('hex').slice(0, 12));
});

test.each(['', 'Größe 📦\ud800', new Uint8Array([0, 255])])(
  'a browser hashes %j as Node does',
  (content) => {
    expect(inBrowser(content)).toBe(inNode(content));
  },
);

test('every rule id is spelled out where it is reported, so that a search finds it', () => {
  const source = readdirSync('src', { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.ts') && !name.startsWith('rules/catalogue/'))
    .map((name) => readFileSync(`src/${name}`, 'utf8'))
    .join('\n');
  const ids = Object.keys(catalogue);
  expect(ids).toContain('request-range-tightened');
  expect(ids.filter((id) => !source.includes(`'${id}'`))).toEqual([]);
});

import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { identityOf, idOf } from '../../src/rules/change-id.js';

test('an id is the same for the only change of a run and for one of a thousand', () => {
  const change = { rule: 'a-rule', subject: 'Größe 📦\ud800', after: { b: [1], a: null } };
  const identity = identityOf(change, 'request');
  expect(identity).toBe('["a-rule","request","Größe 📦\\ud800",[],[{"a":null,"b":[1]}]]');
  const ids = new Set([idOf(identity), idOf(identity, 1000)]);
  expect([...ids]).toEqual([createHash('sha256').update(identity).digest('hex').slice(0, 12)]);
});

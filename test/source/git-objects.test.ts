import { spawn } from 'node:child_process';
import { expect, test } from 'vitest';
import { blobId, ObjectReader } from '../../src/source/git/objects.js';
import { localProject } from '../support/local-project.js';

test('objects that are missing are told together, after those that are there', async () => {
  const { root } = localProject({ 'oak.txt': 'oak', 'empty.txt': '' });
  const reader = new ObjectReader((args) => spawn('git', args, { cwd: root }));
  const answers = [];
  await Promise.all(
    ['ash', 'oak', 'elm', ''].map(async (text) => {
      const bytes = await reader.read(blobId(Buffer.from(text), ''));
      answers.push([text, bytes?.length]);
    }),
  );
  expect(answers).toEqual([
    ['oak', 3],
    ['', 0],
    ['ash', undefined],
    ['elm', undefined],
  ]);
  expect(await reader.read(blobId(Buffer.from('fir'), ''))).toBeUndefined();
  reader.close();
});

test('a missing object is told before a large one has been read', async () => {
  const large = 'oak '.repeat(1_000_000);
  const { root } = localProject({ 'oak.txt': large });
  const reader = new ObjectReader((args) => spawn('git', args, { cwd: root }));
  const sizes = [];
  await Promise.all(
    ['ash', large, 'elm'].map(async (text) => {
      const bytes = await reader.read(blobId(Buffer.from(text), ''));
      sizes.push(bytes?.length);
    }),
  );
  expect(sizes).toEqual([undefined, large.length, undefined]);
  reader.close();
});

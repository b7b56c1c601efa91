import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ForbiddenError } from '../../src/base/errors.js';
import { LIMITS } from '../../src/base/limits.js';
import { directorySource, fileSpec } from '../../src/source/disk/files.js';
import { scratchFolder } from '../support/scratch.js';

function repository() {
  const folder = scratchFolder({
    'repo/.git/config': 'private',
    'repo/api/openapi.yaml': 'root',
    'repo/shared/a.yaml': 'shared',
    'repo-other/b.yaml': 'private',
  });
  symlinkSync('../shared/a.yaml', join(folder, 'repo/api/inner.yaml'));
  symlinkSync('../../repo-other/b.yaml', join(folder, 'repo/api/outer.yaml'));
  symlinkSync('../../repo-other', join(folder, 'repo/api/outer'));
  symlinkSync('../.git', join(folder, 'repo/api/git'));
  return join(folder, 'repo');
}

const readers = {
  fileSpec: (root) => (name) =>
    fileSpec(join(root, 'api/openapi.yaml')).source.read(join(root, name)),
  directorySource: (root) => (name) => directorySource(root).read(name),
};

test.each(Object.keys(readers))('%s reads the repository and nothing else', async (kind) => {
  const read = readers[kind](repository());
  expect(String(await read('shared/a.yaml'))).toBe('shared');
  expect(String(await read('api/inner.yaml'))).toBe('shared');
  expect(await read('api/none/none.yaml')).toBeUndefined();
  expect(await read('api/openapi.yaml/under')).toBeUndefined();
  const outside = ['../repo-other/b.yaml', '../none/c.yaml', 'api/outer.yaml', 'api/outer/b.yaml'];
  for (const name of outside) await expect(read(name)).rejects.toThrow(/outside the repository/);
  for (const name of ['.git/config', '.GIT/config', 'api/git/config']) {
    await expect(read(name)).rejects.toThrow(/inside \.git/);
  }
  await expect(read('api')).rejects.toThrow(/a folder/);
});

test('a root file that is a link out of its repository is refused', async () => {
  const { source, entry } = fileSpec(join(repository(), 'api/outer.yaml'));
  await expect(source.read(entry)).rejects.toThrow(ForbiddenError);
});

test("outside a repository, a spec reaches its own folder's tree", async () => {
  const folder = scratchFolder({ 'api/a.yaml': '', 'api/sub/b.yaml': 'b', 'c.yaml': 'private' });
  const { source } = fileSpec(join(folder, 'api/a.yaml'));
  expect(String(await source.read(join(folder, 'api/sub/b.yaml')))).toBe('b');
  await expect(source.read(join(folder, 'c.yaml'))).rejects.toThrow(/spec's own folder/);
});

test('a file past the size limit is refused unread', async () => {
  const folder = scratchFolder({ 'big.json': '' });
  truncateSync(join(folder, 'big.json'), LIMITS.fileBytes + 1);
  await expect(directorySource(folder).read('big.json')).rejects.toThrow(/limit of 256 MB/);
});

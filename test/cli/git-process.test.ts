import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { listing, localProject } from '../support/local-project.js';
import { CLI } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const FROM_DISK = ['-c', 'protocol.file.allow=always'];

function installHook({ root }, before = '') {
  mkdirSync(join(root, '.git/hooks'));
  const script = `#!/bin/sh\n${before}\n"${process.execPath}" "${CLI}" check >&2`;
  writeFileSync(join(root, '.git/hooks/pre-commit'), script, { mode: 0o755 });
}

describe.skipIf(process.platform === 'win32')('git', () => {
  test('in the hook of a linked worktree reads a submodule, also from a subfolder', () => {
    const shared = localProject({ 'item.json': '{ "get": { "responses": {} } }' });
    const paths = { '/crates': { $ref: '../shared/item.json' } };
    const project = localProject();
    project.git(...FROM_DISK, 'submodule', 'add', '-q', shared.root, 'shared');
    project.commit({ 'api/openapi.json': listing('crates', { paths }) });
    installHook(project, 'cd api');
    const linked = join(scratchFolder(), 'linked');
    project.git('worktree', 'add', '-q', '-b', 'topic', linked);
    git(linked, ...FROM_DISK, 'submodule', 'update', '-q', '--init');
    const commit = (text) => {
      writeFileSync(join(linked, 'api/openapi.json'), text);
      git(linked, 'commit', '-qam', 'Edit');
    };
    commit(listing('crates', { paths, tags: [] }));
    expect(() => commit(listing('pallets'))).toThrow('GET /crates');
  });

  test('and the shell are never those that the repository holds', async () => {
    const mark = join(scratchFolder(), 'ran');
    const planted = ['git', 'bash', 'bin/git', 'bin/bash'];
    const project = localProject({ 'api.txt': listing('crates') });
    project.write(Object.fromEntries(planted.map((name) => [name, `#!/bin/sh\n: > "${mark}"`])));
    for (const name of planted) chmodSync(join(project.root, name), 0o755);
    const PATH = ['.', '', 'bin', join(project.root, 'bin'), process.env.PATH].join(delimiter);
    const args = ['api.json', '--generate', 'cp api.txt api.json'];
    const { status } = await project.run(args, { env: { PATH } });
    expect([status, existsSync(mark)]).toEqual([0, false]);
  });
});

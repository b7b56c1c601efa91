import { join, relative } from 'node:path';
import { InputError } from '../base/errors.js';
import { DOCS_URL, HOME_REF, HOME_REPOSITORY } from '../base/home.js';
import { plural } from '../base/prose.js';
import { filterAsync } from '../base/tasks.js';
import { visible } from '../base/text.js';
import { groupCopies } from '../plan/copies.js';
import { CONFIG_NAMES } from '../policy/policy.js';
import { findSpecs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { hasSpecName } from '../source/discovery/layout.js';
import { directorySource } from '../source/disk/files.js';
import { createUserFile } from '../source/disk/write-file.js';
import { Repository } from '../source/git/repository.js';
import type { Tree } from '../source/git/tree.js';
import { editedPaths, withEdits } from '../source/git/working-tree.js';
import type { Source } from '../source/source.js';
import { type Arguments, usageError } from './arguments.js';
import { print } from './output.js';

const WORKFLOW_FILE = '.github/workflows/api-compat.yml';
const WORKFLOW = `name: API compatibility
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
permissions: { contents: read, pull-requests: write, checks: write }
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${HOME_REPOSITORY}@${HOME_REF}
`;

function configFor(specs: readonly string[]): string {
  const written = (path: string): string =>
    /^[a-z_][\w./-]*$/i.test(path) ? path : JSON.stringify(path);
  return `# yaml-language-server: $schema=https://raw.githubusercontent.com/${HOME_REPOSITORY}/${HOME_REF}/schemas/config.schema.json
# Every key is explained at ${DOCS_URL}/configuration.md
version: 1

# Every spec in the repository is checked, also one that is added later. To leave some out:
# exclude: [examples]

# With this list, only the specs on it are checked, and each can have settings of its own.
# apis:
${specs.map((path) => `#   - spec: ${written(path)}`).join('\n')}

# Whatever is removed must have been marked deprecated in an earlier change. If your clients allow
# new enum values and variants in responses:
# preset: tolerant

model: practical
fail-on: breaking

# versioning: semver
# rules:
#   operation-id-changed: breaking
# ignore:
#   - extensions: x-internal
`;
}

/** The working tree as it will be once the untracked specs are added. */
async function treeWithUntracked(repository: Repository, files: readonly string[]): Promise<Tree> {
  const committed = (await repository.list('HEAD')) ?? new Map();
  const untracked = files.filter((path) => !committed.has(path) && hasSpecName(path));
  const paths = [...(await editedPaths(repository)), ...untracked];
  return withEdits(repository.root, paths, committed, repository);
}

/** One line for each API, with its copies. */
async function apiLines(tree: Tree, specs: readonly string[]): Promise<string[]> {
  const groups = await groupCopies(specs.map((entry) => ({ source: tree, entry })));
  return specs.flatMap((path) => {
    const [original = path, ...copies] =
      groups
        .find((group) => group.some(({ entry }) => entry === path))
        ?.map(({ entry }) => entry) ?? [];
    if (original !== path) return [];
    return [`  ${path}`, ...copies.map((copy) => `    and its copy ${copy}`)];
  });
}

export async function initCommand(args: Arguments): Promise<number> {
  if (args.operands.length > 0) throw usageError('init takes no argument');
  const repository = await Repository.open(process.cwd());
  if (!repository) throw new InputError('init needs a git repository; run "git init" first');
  const files = (await repository.listed('--others', '--exclude-standard')).sort();
  const tree = await treeWithUntracked(repository, files);
  // An unreadable file, such as a link out of the repository, could not be checked either.
  const source = directorySource(repository.root);
  const read: Source['read'] = (file) => source.read(file).catch(() => undefined);
  const specs = await findSpecs([tree], []).catch(noneIfNothingFound);
  if (specs.length === 0) {
    throw new InputError(
      `found no spec among the files outside dependencies and tests. If your build writes the spec, name it under "apis" in ${CONFIG_NAMES[0]}, with the command as "generate": see ${DOCS_URL}/builds.md`,
    );
  }
  const [workflow] = await filterAsync(
    files.filter((file) => file.startsWith('.github/workflows/')),
    async (file) => /uses:\s*\S*\/api-compat@/.test(new TextDecoder().decode(await read(file))),
  );
  const [config] = await filterAsync(CONFIG_NAMES, read);

  const lines = [`Found ${plural(specs.length, 'spec')}:`, ...(await apiLines(tree, specs))];
  for (const [file, text] of [
    [config ?? CONFIG_NAMES[0], configFor(specs)],
    [workflow ?? WORKFLOW_FILE, WORKFLOW],
  ] as const) {
    const path = relative(process.cwd(), join(repository.root, file));
    lines.push(createUserFile(path, text) ? `Wrote ${path}` : `Kept ${path}, which exists`);
  }
  print(`${lines.map(visible).join('\n')}\n`);
  return 0;
}

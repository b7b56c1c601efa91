/** `api-compat init`: writes a config and a workflow, and shows what they would have done so far. */
import { join, relative } from 'node:path';
import { caught, InputError, NotFoundError } from '../base/errors.js';
import { DOCS_URL } from '../base/home.js';
import { plural } from '../base/prose.js';
import { filterAsync } from '../base/tasks.js';
import { visible } from '../base/text.js';
import { previewOf } from '../document/parse/decode.js';
import { groupCopies } from '../plan/copies.js';
import { type Selection, selectionOf } from '../plan/selection.js';
import { CONFIG_NAMES, type Policy } from '../policy/policy.js';
import { withoutCommands } from '../report/escape.js';
import { replaySummary } from '../report/replay.js';
import { findSpecs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { hasSpecName } from '../source/discovery/layout.js';
import { directorySource } from '../source/disk/files.js';
import { createUserFile } from '../source/disk/write-file.js';
import { Repository } from '../source/git/repository.js';
import type { Tree } from '../source/git/tree.js';
import { editedPaths, withEdits } from '../source/git/working-tree.js';
import type { Source } from '../source/source.js';
import { type Arguments, usageError } from './arguments.js';
import { policyOf } from './comparison.js';
import { configText, WORKFLOW_FILE, workflowText, yamlOf } from './init-files.js';
import { oasdiffSetupOf } from './init-oasdiff.js';
import { print } from './output.js';
import { replayHistory } from './replay.js';
import { withLocalServices } from './service-configs.js';

const APIS_SHOWN = 10;
/** A long history of large specs must not hold up the first step. */
const REPLAY_SECONDS = 10;

export async function initCommand(args: Arguments): Promise<number> {
  if (args.operands.length > 0) throw usageError('init takes no argument');
  const repository = await Repository.open(process.cwd());
  if (!repository) throw new InputError('init needs a git repository; run "git init" first');
  const { root } = repository;
  const start = process.cwd();
  // The Action takes its config from there, wherever this command is run.
  process.chdir(root);
  const files = (await repository.listed('--others', '--exclude-standard')).sort();
  const tree = await treeWithUntracked(repository, files);
  const currentPolicy = async (): Promise<Policy> =>
    withLocalServices(await policyOf(args), args, tree, root);
  const selection = await selectionOf({ specs: [], base: [] }, await currentPolicy());
  const specs = await specsOf(selection, tree);
  const apis = await apisOf(selection, specs, tree);
  if (apis.length === 0) {
    throw new InputError(
      `found no spec among the files outside dependencies and tests. If your build writes the spec, name it under "apis" in ${CONFIG_NAMES[0]}, with the command as "generate": see ${DOCS_URL}/builds.md`,
    );
  }

  // An unreadable file, such as a link out of the repository, could not be checked either.
  const disk = directorySource(root);
  const read: Source['read'] = (file) => disk.read(file).catch(() => undefined);
  const textOf = async (file: string): Promise<string> =>
    previewOf((await read(file)) ?? new Uint8Array());
  const workflowsWith = (pattern: RegExp): Promise<string[]> =>
    filterAsync(
      files.filter((file) => file.startsWith('.github/workflows/')),
      async (file) => pattern.test(await textOf(file)),
    );
  const [workflow = WORKFLOW_FILE] = await workflowsWith(/^[^#\n]*uses:\s*\S*\/api-compat@/m);
  const [config = CONFIG_NAMES[0]] = await filterAsync(CONFIG_NAMES, read);
  const { carried, left } = await oasdiffSetupOf({ read }, files, await workflowsWith(/oasdiff/));

  const more = apis.length - APIS_SHOWN;
  const lines = [
    `Found ${plural(apis.flat().length, 'spec')}:`,
    ...apis.slice(0, APIS_SHOWN).flatMap((api) => api.map((line) => `  ${line}`)),
    ...(more > 0 ? [`  and ${plural(more, 'more API')}`] : []),
  ];
  const create = (file: string, text: string): boolean => {
    const [path, name] = [join(root, file), relative(start, join(root, file))];
    const isNew = createUserFile(path, text);
    lines.push(isNew ? `Wrote ${name}` : `Kept ${name}, which exists`);
    return isNew;
  };
  const isNew = create(config, configText(specs.slice(0, APIS_SHOWN), carried));
  const runsCommands = selection.generated.length > 0 || selection.gateways.some((g) => g.generate);
  if (create(workflow, workflowText(runsCommands)) && runsCommands) {
    lines.push('Add steps to it that install what "generate" needs.');
  }
  if (carried && Object.keys(carried.config).length > 0) {
    const settings = yamlOf(carried.config).match(/.+/g) ?? [];
    const heading = isNew
      ? `Carried over from ${carried.file}:`
      : `To carry over ${carried.file}, ${config} needs:`;
    lines.push('', heading, ...settings.map((line) => `  ${line}`));
  }
  if (left.length > 0) lines.push('', 'Not carried over:', ...left.map((line) => `  ${line}`));
  printLines(lines);

  if (await repository.head())
    printLines(await evidenceOf(repository, await currentPolicy(), args));
  return 0;
}

function printLines(lines: readonly string[]): void {
  print(withoutCommands(lines.map((line) => `${visible(line)}\n`).join('')));
}

/** The working tree as it will be once the untracked specs and configs are added. */
async function treeWithUntracked(repository: Repository, files: readonly string[]): Promise<Tree> {
  const committed = (await repository.list('HEAD')) ?? new Map();
  const untracked = files.filter((path) => !committed.has(path) && hasSpecName(path));
  const paths = [...(await editedPaths(repository)), ...untracked];
  return withEdits(repository.root, paths, committed, repository);
}

/** The specs in git that a check would compare. */
async function specsOf({ by, tracked, excluded }: Selection, tree: Tree): Promise<string[]> {
  const find = (patterns: readonly string[]): Promise<string[]> =>
    findSpecs([tree], [...patterns, ...excluded.map((pattern) => `!${pattern}`)]);
  const discovered = by === 'discovery' ? await find([]).catch(noneIfNothingFound) : [];
  return [...new Set([...discovered, ...(tracked.length > 0 ? await find(tracked) : [])])];
}

/** For each API, one line for each of its specs. */
async function apisOf(
  { generated, gateways }: Selection,
  specs: readonly string[],
  tree: Tree,
): Promise<string[][]> {
  const plain = specs.filter((spec) => !generated.includes(spec));
  const groups = await groupCopies(plain.map((entry) => ({ source: tree, entry })));
  const copiesOf = new Map(groups.map(([original, ...copies]) => [original?.entry, copies]));
  const copies = new Set([...copiesOf.values()].flat().map(({ entry }) => entry));
  return [
    ...plain
      .filter((spec) => !copies.has(spec))
      .map((spec) => [
        spec,
        ...(copiesOf.get(spec) ?? []).map(({ entry }) => `  and its copy ${entry}`),
      ]),
    ...generated.map((spec) => [`${spec}, which "generate" writes`]),
    ...gateways.map(({ name, services }) => [`${name}, of ${plural(services.length, 'service')}`]),
  ];
}

/** The files are written by now, so a history that cannot be read is no failure. */
async function evidenceOf(
  repository: Repository,
  policy: Policy,
  args: Arguments,
): Promise<string[]> {
  const replay = await replayHistory(repository, policy, args, REPLAY_SECONDS).catch(
    caught(InputError),
  );
  // The specs are not in git yet.
  if (replay instanceof NotFoundError) return [];
  if (replay instanceof InputError) return ['', `The history was not replayed: ${replay.message}`];
  const hasMore = replay.commits.some(({ verdict }) => verdict !== 'compatible');
  const next =
    'No preset was set for you. "api-compat replay" shows these commits and their rules.';
  return ['', ...replaySummary(replay), ...(hasMore ? [next] : [])];
}

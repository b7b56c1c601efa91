/** `api-compat replay`: checks past commits as if each had been a pull request under today's config. */
import { resolve } from 'node:path';
import { caught, InputError } from '../base/errors.js';
import { foldersAbove } from '../base/paths.js';
import { listOf } from '../base/prose.js';
import { refuseCompleteWithoutConsumers } from '../pipeline/options.js';
import type { RunOptions } from '../pipeline/run.js';
import { selectionOf } from '../plan/selection.js';
import { presetsIn } from '../policy/config/layers.js';
import { listedIn, type Policy } from '../policy/policy.js';
import { listed, PRESET_NAMES, type Preset } from '../policy/settings.js';
import { printableJson } from '../report/escape.js';
import { type Replay, type ReplayedCommit, replayOf, replayText } from '../report/replay.js';
import type { Report } from '../report/report.js';
import { blocks, displayLevelOf, type FailOn } from '../report/verdict.js';
import { findSpecs } from '../source/discovery/find-specs.js';
import { historyOf, type PastCommit } from '../source/git/history.js';
import { Repository } from '../source/git/repository.js';
import { type Arguments, usageError } from './arguments.js';
import { specPatternOf } from './check.js';
import { networkFor, policyOf, reportOf } from './comparison.js';
import { formatOf, writeOutput } from './output.js';
import { type PastPlan, PastSpecs } from './past-specs.js';
import { progressLine } from './progress.js';
import { localProject, localTree, pathFrom } from './repository.js';
import { withLocalServices } from './service-configs.js';

const DEFAULT_COMMITS = 50;

export async function replayCommand(args: Arguments): Promise<number> {
  const format = formatOf(args);
  if (format !== 'text' && format !== 'json') throw usageError('a replay is text or json');
  const repository = await Repository.open(process.cwd());
  if (!repository) throw new InputError('replay needs a git repository');
  const { root } = repository;
  const tree = await localTree(repository);
  const policy = await withLocalServices(await policyOf(args), args, tree, root);
  const fromRoot = {
    ...args,
    operands: args.operands.map((operand) => specPatternOf(operand, root, policy)),
    consumers: args.consumers?.map((pattern) => pathFrom(root, pattern)),
    output: args.output === undefined || args.output === '-' ? '-' : resolve(args.output),
  };
  process.chdir(root);
  const replay = await replayHistory(repository, policy, fromRoot);
  writeOutput('The replay', fromRoot, () =>
    format === 'json' ? `${printableJson(replay, 2)}\n` : replayText(replay),
  );
  return 0;
}

/** Paths in `args` start at the repository's root. No commit is started after `seconds`. */
export async function replayHistory(
  repository: Repository,
  policy: Policy,
  args: Arguments,
  seconds = Number.POSITIVE_INFINITY,
): Promise<Replay> {
  const { last = DEFAULT_COMMITS, operands: specs, failOn = policy.failOn ?? 'breaking' } = args;
  const deadline = Date.now() + seconds * 1000;
  refuseCompleteWithoutConsumers(args, policy, (name) => `--${name}`);
  const head = await repository.head();
  if (head === undefined) throw new InputError('the repository has no commit to replay');
  const project = await localProject(repository, networkFor(args, policy, []));
  const { by, tracked, generated } = await selectionOf({ specs, base: [] }, policy);
  // In the past a pattern may match nothing, but today that is a mistake.
  if (tracked.length > 0 || (by === 'discovery' && generated.length === 0))
    await findSpecs([project.newTree, await project.commits.tree(head)], tracked);
  const past = new PastSpecs(repository, project, policy, specs);
  await past.start(head);

  const presets = otherPresets(policy, args);
  const run: ReplayRun = { args, presets, past, failOn: failOn === 'never' ? 'breaking' : failOn };
  const commits: ReplayedCommit[] = [];
  const failures: InputError[] = [];
  const progress = args.silent ? undefined : progressLine(process.stderr);
  let isCutShort = false;
  try {
    for await (const next of historyOf(repository)) {
      if (!(await past.mayBeChangedBy(next))) continue;
      const file = `commit ${commits.length + 1} of at most ${last}, from ${next.date}`;
      progress?.show({ step: 'comparing', file });
      const found = await past
        .plan(next.parent, next.commit, (plan) => resultOf(next, plan, run))
        .catch(caught(InputError));
      if (found instanceof InputError) failures.push(found);
      if (found) commits.push(found instanceof InputError ? unreadable(next, found) : found);
      isCutShort = commits.length < last && commits.length > 0 && Date.now() > deadline;
      if (commits.length >= last || isCutShort) break;
    }
  } finally {
    progress?.clear();
  }
  // What fails every commit, and lies in no spec, is a fault in the flags or the config.
  const [failure] = failures;
  const alike = failures.filter((one) => one.message === failure?.message);
  if (failure && alike.length === commits.length && !past.isWatched(failure.place?.file ?? '')) {
    throw failure;
  }

  const isShallow = await repository.isShallow();
  const notes = [
    isCutShort &&
      `It stopped there after ${seconds} seconds. "api-compat replay" goes further back.`,
    isShallow &&
      'The clone is shallow, so earlier commits are missing. Get them with "git fetch --unshallow".',
    generated.length > 0 &&
      `No "generate" command was run, so ${listOf(generated)} counted only where it is committed.`,
    failOn === 'never' && 'With "fail-on: never" nothing blocks. This counts as "breaking" does.',
  ];
  const facts = { isShallow, notes: notes.filter((note) => note !== false) };
  return replayOf(commits, presets, facts);
}

/** All of them, unless every API is under the same one. */
function otherPresets(policy: Policy, { preset }: Arguments): Preset[] {
  const { apis, gateways } = listedIn(policy);
  const all = [policy.forApi([]), ...apis.map(({ spec }) => policy.forApi([spec])), ...gateways];
  const inForce = new Set(
    all.flatMap((settings): readonly Preset[] => {
      const own = [...listed(preset), ...presetsIn(settings)];
      return own.length > 0 ? own : ['deprecate-first'];
    }),
  );
  return PRESET_NAMES.filter((name) => inForce.size > 1 || !inForce.has(name));
}

interface ReplayRun {
  readonly args: Arguments;
  readonly presets: readonly Preset[];
  readonly failOn: FailOn;
  readonly past: PastSpecs;
}

/** Undefined when the commit turns out to change none of the specs. */
async function resultOf(
  { commit, date, subject }: PastCommit,
  plan: PastPlan,
  { args, presets, failOn, past }: ReplayRun,
): Promise<ReplayedCommit | undefined> {
  const given = args.consumers?.map((files) => ({ files }));
  const { consumers } = plan.options;
  const options: RunOptions = {
    ...plan.options,
    consumers: consumers && { ...consumers, given, areComplete: args.consumersComplete },
    // A sunset is judged as on the day of the commit.
    date: args.date ?? date,
    skipsUnchanged: true,
    comparisons: new Map(),
  };
  const planned = { ...plan, options, args: { ...args, silent: true } };
  const blockersIn = ({ changes }: Report): Report['changes'] =>
    changes.filter((change) => blocks(displayLevelOf(change), failOn));

  const report = await reportOf(planned);
  const changed = report.apis.filter(({ status }) => status !== 'unchanged');
  if (changed.length === 0) return undefined;
  const blocksUnder: Preset[] = [];
  for (const preset of presets) {
    const other = await reportOf(planned, { preset, replacesPresets: true });
    if (blockersIn(other).length > 0) blocksUnder.push(preset);
  }
  // A title may change over the years, and two APIs may share one. So each goes by its gateway's
  // name, its root file, or its folder of GraphQL files.
  const lasting = new Set(plan.apis.flatMap((one) => [one.name, (one.new ?? one.old)?.entry]));
  const files = new Map(
    changed.map(({ name, oldFile = name, newFile = oldFile }) => {
      const own = [name, newFile, ...foldersAbove(newFile)].find((one) => lasting.has(one));
      return [name, past.todaysName(own ?? newFile)];
    }),
  );
  const blockers = blockersIn(report).map(({ id, api, rule, level, message }) => {
    return { id, api: files.get(api) ?? api, rule, level, message };
  });
  const { verdict, summary } = report;
  const outcome = { verdict, blocks: blockers.length > 0, blocksUnder };
  return { commit, date, subject, ...outcome, apis: [...files.values()], summary, blockers };
}

function unreadable({ commit, date, subject }: PastCommit, error: InputError): ReplayedCommit {
  const nothing = { blocks: false, blocksUnder: [], apis: [], blockers: [] };
  return { commit, date, subject, verdict: 'unreadable', error: error.message, ...nothing };
}

import { dirname, resolve } from 'node:path';
import { caught } from '../base/errors.js';
import { isUrl } from '../base/paths.js';
import type { ConsumerOptions } from '../pipeline/consumers.js';
import { filesOfRepository } from '../plan/consumer-files.js';
import { withPlan } from '../plan/plan.js';
import type { PlanRequest, Project } from '../plan/project.js';
import type { Policy } from '../policy/policy.js';
import { isFile } from '../source/disk/files.js';
import { GitError } from '../source/git/process.js';
import { Repository } from '../source/git/repository.js';
import { type Arguments, usageError } from './arguments.js';
import { compareAndReport } from './compare.js';
import { networkFor, type PlannedRun, policyOf, type WithPlannedRun } from './comparison.js';
import { localProject, localTree, pathFrom, withPathFromRoot } from './repository.js';
import { withLocalServices } from './service-configs.js';

export function checkCommand(args: Arguments): Promise<number> {
  // `accept` would take two specs for an old and a new one.
  const operands = args.operands.length === 1 ? args.operands : [];
  return withCheck(args, (planned) => compareAndReport(planned, operands));
}

/** Compares the working tree with its baselines. */
export const withCheck: WithPlannedRun = async (given, use) => {
  const { args, request, project, policy, consumers } = await localCheck(given);
  return withPlan(request, project, policy, ({ apis, options }) =>
    use({ apis, args, policy, options: { ...options, consumers } }),
  );
};

interface LocalCheck extends Pick<PlannedRun, 'args' | 'policy'> {
  readonly request: PlanRequest;
  readonly project: Project;
  readonly consumers: ConsumerOptions;
}

/** Moves to the repository's root, from which files are then named. */
export async function localCheck(args: Arguments): Promise<LocalCheck> {
  const { operands, base = [], generate } = args;
  if (operands.some((operand) => operand === '-' || isUrl(operand))) {
    throw usageError('two specs are needed when one is a URL or standard input');
  }
  const [first] = operands;
  const folder = first !== undefined && isFile(first) ? dirname(resolve(first)) : process.cwd();
  // A baseline outside git works without the repository, so a failure is kept until git is needed.
  const opened = await repositoryFor(folder).catch(caught(GitError));
  const repository = opened instanceof GitError ? undefined : opened;
  const here = pathFrom(process.cwd(), folder).startsWith('..') ? folder : process.cwd();
  const root = repository?.root ?? here;
  const top = await policyOf(args);
  const tree = repository && (await localTree(repository));
  const policy = tree ? await withLocalServices(top, args, tree, root) : top;
  const request = {
    specs: operands.map((operand) => specPatternOf(operand, root, policy)),
    base: base.map((text) => (isFile(text) ? pathFrom(root, text) : withPathFromRoot(text, root))),
    generate,
  };
  const output = args.output === undefined || args.output === '-' ? '-' : resolve(args.output);
  const given = args.consumers?.map((pattern) => ({ files: pathFrom(root, pattern) }));
  process.chdir(root);
  const network = networkFor(args, policy, base);
  const project = await localProject(opened, network, args.target);
  const find = filesOfRepository(project, root);
  const consumers = { given, areComplete: args.consumersComplete, find };
  return { args: { ...args, output }, request, project, policy, consumers };
}

/** The working directory's repository, or that of `folder` if it is outside. */
async function repositoryFor(folder: string): Promise<Repository | undefined> {
  const own = await Repository.open(process.cwd());
  return own && !pathFrom(own.root, folder).startsWith('..') ? own : Repository.open(folder);
}

export function specPatternOf(operand: string, root: string, { apis, gateways }: Policy): string {
  if (operand.startsWith('!')) return `!${pathFrom(root, operand.slice(1))}`;
  const isName = [...apis, ...gateways].some(({ name }) => name === operand);
  return isName && !isFile(operand) ? operand : pathFrom(root, operand);
}

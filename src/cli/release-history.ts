/** Compares each release tag with the one before it, and the working tree with the last. */
import { existsSync } from 'node:fs';
import { caught, InputError } from '../base/errors.js';
import { code } from '../base/text.js';
import { withPlan } from '../plan/plan.js';
import type { Project } from '../plan/project.js';
import { listedIn, type Policy } from '../policy/policy.js';
import { type Release, releaseOf, UNRELEASED } from '../report/changelog/render.js';
import type { Report } from '../report/report.js';
import { findSpecs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { Repository } from '../source/git/repository.js';
import { noReleaseError, releaseTags } from '../source/git/revisions.js';
import { type Arguments, usageError } from './arguments.js';
import { specPatternOf } from './check.js';
import { networkFor, policyOf, reportOf } from './comparison.js';
import { withPastReasons } from './past-reasons.js';
import { progressLine } from './progress.js';
import { localProject, localTree, projectAt } from './repository.js';
import { withLocalServices } from './service-configs.js';

interface TaggedVersion {
  readonly version: string;
  readonly date?: string;
  /** Absent for the working tree. */
  readonly commit?: string;
}

interface HistoryRun {
  readonly args: Arguments;
  readonly policy: Policy;
  readonly project: Project;
  readonly repository: Repository;
  readonly specs: readonly string[];
}

/** The latest comes first. */
export async function releaseHistory(pattern: string, args: Arguments): Promise<Release[]> {
  const repository = await Repository.open(process.cwd());
  if (!repository) throw new InputError('--tags needs a git repository');
  const history = await historyRunOf(repository, args);
  const versions: TaggedVersion[] = [
    ...(await taggedVersions(repository, pattern)),
    { version: UNRELEASED },
  ];
  const progress = args.silent ? undefined : progressLine(process.stderr);
  const releases: Release[] = [];
  let base: TaggedVersion | undefined;
  let failure: InputError | undefined;
  try {
    for (const [index, next] of versions.entries()) {
      const { version, date, commit } = next;
      progress?.show({
        step: 'comparing',
        file: `${version} (${index + 1} of ${versions.length})`,
      });
      try {
        const report = await compareVersions(base ?? next, next, history);
        const release = releaseOf(report, { version, date });
        const ownNotes = release.notes.length;
        if (!base) release.notes.push('The earliest version in this changelog.');
        else if (base !== versions[index - 1])
          release.notes.push(`Changes since ${code(base.version)}.`);
        if (commit || release.entries.length + ownNotes > 0) releases.push(release);
        base = next;
      } catch (error) {
        // An old release cannot be fixed, so it only gets a note. An error in the working tree is
        // thrown, if there is a release to compare it with.
        if (!(error instanceof InputError) || (!commit && base)) throw error;
        failure = error;
        const note = `The spec of this version cannot be read, so its changes are listed with the next: ${code(error.message)}`;
        if (base || (await hasSpec(next, history)))
          releases.push({ version, date, notes: [note], entries: [] });
      }
    }
  } finally {
    progress?.clear();
  }
  if (!base) throw failure;
  return releases.reverse();
}

/** The report for `changelog [spec...] v1.0.0 v2.0.0`. Undefined unless the operands end in two revisions. */
export async function reportBetweenRevisions(args: Arguments): Promise<Report | undefined> {
  const [operands, versions] = [args.operands.slice(0, -2), args.operands.slice(-2)];
  if (versions.length < 2 || versions.some((one) => one.includes(':') || existsSync(one)))
    return undefined;
  const repository = await Repository.open(process.cwd());
  const [old, next] = await Promise.all(
    versions.map(async (version) => ({ version, commit: await repository?.resolve(version) })),
  );
  if (!repository || !old?.commit || !next) return undefined;
  if (operands.length > 0) {
    // In a list of APIs, one may be called like a branch.
    const policy = await policyOf(args);
    if (versions.some((one) => isApiName(one, policy))) return undefined;
  }
  if (!next.commit) throw new InputError(`"${next.version}" is not a revision in this repository`);
  const history = await historyRunOf(repository, { ...args, operands });
  // A past revision may lack a listed API, so the plan would pass over a mistyped path.
  const paths = history.specs.filter((spec) => !isApiName(spec, history.policy));
  const { commits } = history.project;
  if (paths.some((path) => !path.startsWith('!')))
    await findSpecs([await commits.tree(next.commit), await commits.tree(old.commit)], paths);
  return compareVersions(old, next, history);
}

function isApiName(text: string, policy: Policy): boolean {
  const { apis, gateways } = listedIn(policy);
  return [...apis, ...gateways].some(({ name }) => name === text);
}

async function historyRunOf(repository: Repository, args: Arguments): Promise<HistoryRun> {
  if (args.base || args.target) throw usageError('a changelog of tags takes no --base or --target');
  const tree = await localTree(repository);
  const policy = await withLocalServices(await policyOf(args), args, tree, repository.root);
  if (args.generate || [policy.forApi([]), ...policy.apis].some(({ generate }) => generate)) {
    throw new InputError(
      'a changelog of tags reads specs from git, and runs no "generate" command. For one release, use api-compat changelog --base TAG',
    );
  }
  const specs = args.operands.map((operand) => specPatternOf(operand, repository.root, policy));
  const project = await localProject(repository, networkFor(args, policy, []));
  return { args, policy, project, repository, specs };
}

/** An annotated tag has its own date, and any other has its commit's. */
async function taggedVersions(repository: Repository, pattern: string): Promise<TaggedVersion[]> {
  const format = '--format=%(refname:strip=2) %(creatordate:short)';
  const lines = (await repository.run('for-each-ref', format, 'refs/tags')).match(/.+/g) ?? [];
  const dates = new Map(lines.map((line) => line.split(' ') as [string, string]));
  const versions: TaggedVersion[] = [];
  for (const version of releaseTags([...dates.keys()], pattern)) {
    const commit = await repository.resolve(`refs/tags/${version}`);
    if (commit) versions.push({ version, date: dates.get(version), commit });
  }
  if (versions.length === 0) throw noReleaseError(pattern);
  // A commit is one release, named by its highest tag and not by a floating one such as `v2`.
  const highest = new Map(versions.map((one) => [one.commit, one]));
  return versions.filter((one) => highest.get(one.commit) === one);
}

/** False for a release from before the spec was written. */
async function hasSpec(
  { commit }: TaggedVersion,
  { project, policy, specs }: HistoryRun,
): Promise<boolean> {
  if (!commit) return false;
  const patterns = specs.length > 0 ? specs : policy.apis.map(({ spec }) => spec);
  const tree = await project.commits.tree(commit);
  const found = await findSpecs([tree], patterns)
    .catch(noneIfNothingFound)
    .catch(caught(InputError));
  return found instanceof InputError || found.length > 0;
}

async function compareVersions(
  old: TaggedVersion,
  next: TaggedVersion,
  history: HistoryRun,
): Promise<Report> {
  const { args, project, repository, specs } = history;
  // Today's consumers say nothing about an old release.
  const policy: Policy = {
    ...history.policy,
    forApi: (files) => ({ ...history.policy.forApi(files), consumers: [] }),
  };
  const then = await projectAt(project, next.commit);
  // The earliest version is compared with itself, to learn whether it can be read.
  const skipsUnchanged = old !== next;
  const request = { specs, base: [old.commit ?? 'HEAD'] };
  return withPlan(request, then, policy, async ({ apis, options }) => {
    const planned = {
      apis: skipsUnchanged ? apis : apis.map((api) => ({ ...api, isUnchanged: false })),
      args: { ...args, date: next.date ?? args.date, silent: true },
      policy,
      options: { ...options, leftOut: undefined, skipsUnchanged, validate: false },
    };
    return reportOf(await withPastReasons(planned, repository, next.commit));
  });
}

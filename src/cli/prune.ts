/**
 * Which entries `accept --prune` may remove. An entry does not say which comparison it is for, so
 * one that matches nothing goes only if no check of the repository could need it.
 */
import { InputError } from '../base/errors.js';
import type { ComparisonResult } from '../compare/core/result.js';
import type { UnusedEntry } from '../policy/accept.js';
import type { Policy } from '../policy/policy.js';
import type { Report } from '../report/report.js';
import { isGap } from '../report/verdict.js';
import type { Change } from '../rules/change.js';
import { repositoryOf } from '../source/disk/files.js';
import type { Arguments } from './arguments.js';
import { withCheck } from './check.js';
import { type PlannedRun, reportOf } from './comparison.js';
import { EXPRESSION, workflowChecks } from './workflow-checks.js';

export interface Findings {
  readonly policy: Policy;
  /** Absent when there was nothing to compare. */
  readonly report?: Report;
  readonly unused: readonly UnusedEntry[];
  /** The changes before the config ignored any. */
  readonly found: readonly Change[];
}

export interface Pruning {
  readonly removed: readonly UnusedEntry[];
  /** Why entries that matched nothing stay, if some do. */
  readonly doubt?: string;
}

export async function findingsIn(planned: PlannedRun): Promise<Findings> {
  let unused: readonly UnusedEntry[] = [];
  const compared: ComparisonResult['changes'][] = [];
  const report = await reportOf(planned, {
    onCompared: ({ changes }) => compared.push(changes),
    onUnusedEntries: (entries) => {
      unused = entries;
    },
  });
  return { policy: planned.policy, report, unused, found: compared.flat() };
}

/** `findings` are those of `args`, whose `config` is an absolute path. */
export async function pruningOf(findings: Findings, args: Arguments): Promise<Pruning> {
  const expired = findings.unused.filter(({ isExpired }) => isExpired);
  if (expired.length === findings.unused.length) return { removed: expired };
  try {
    if (args.operands.length > 0) {
      throw new InputError('two specs do not show what other comparisons need');
    }
    const needed = new Set([findings, ...(await otherChecks(args))].flatMap(idsNeededBy));
    const isNeeded = ({ entry, isExpired }: UnusedEntry): boolean =>
      !isExpired && needed.has(entry.id);
    const doubt = findings.unused.some(isNeeded)
      ? 'their changes are ignored here, or are found in another API or by another check'
      : undefined;
    return { removed: findings.unused.filter((unused) => !isNeeded(unused)), doubt };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { removed: expired, doubt: error.message };
  }
}

function idsNeededBy({ report, found }: Findings): string[] {
  const changes = [...(report?.changes ?? []), ...found];
  const gap = changes.find((change) => isGap(change) || change.rule === 'old-reference-dangling');
  if (gap) throw new InputError(`the comparison is incomplete: ${gap.message}`);
  return [...changes.map(({ id }) => id), ...found.flatMap(({ aliasIds = [] }) => aliasIds)];
}

/** The check that the config describes, and that of each workflow. */
async function otherChecks(given: Arguments): Promise<Findings[]> {
  const root = repositoryOf(process.cwd());
  if (!root) throw new InputError('one baseline does not show what other comparisons need');
  const { config, date, silent, allowedHosts } = given;
  const keyOf = (args: Arguments): string => {
    const { operands, base, target, generate, model, preset, compatibility, validate } = args;
    const settings = [model, String(preset ?? ''), compatibility, validate];
    return JSON.stringify([operands, base, target, generate, settings]);
  };
  const checks = [{ file: 'the config', args: { operands: [] } }, ...(await workflowChecks(root))];
  const done = new Set([keyOf(given)]);
  const all: Findings[] = [];
  for (const { file, args: own } of checks) {
    const args: Arguments = { ...own, flags: [], config, date, silent, allowedHosts };
    if (done.has(keyOf(args))) continue;
    done.add(keyOf(args));
    try {
      // `--base` and `--generate` stand in for what cannot be taken from a workflow.
      if (args.base?.some((text) => EXPRESSION.test(text))) {
        if (given.base) continue;
        throw new InputError('its base is an expression, so give its value as --base');
      }
      if (args.generate && !given.generate) {
        throw new InputError('it generates the spec, so give the command as --generate');
      }
      const headers = String(args.base) === String(given.base) ? given.headers : undefined;
      const generate = args.generate && given.generate;
      all.push(await withCheck({ ...args, headers, generate }, findingsIn));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`the check of ${file} cannot be repeated here: ${error.message}`);
    }
  }
  return all;
}

/** `api-compat accept`: edits the config's `accept` list. */

import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { listOf, plural } from '../base/prose.js';
import { visible } from '../base/text.js';
import { findConfigs, rootFor } from '../pipeline/local-policy.js';
import type { UnusedEntry } from '../policy/accept.js';
import { type EntryPath, withAcceptEdits } from '../policy/config/edit-accept.js';
import { matchesName } from '../policy/glob.js';
import { CONFIG_NAMES, type Policy } from '../policy/policy.js';
import type { AcceptEntry } from '../policy/settings.js';
import { blockersOf } from '../report/accepting.js';
import type { Report, ReportedChange } from '../report/report.js';
import { isGap } from '../report/verdict.js';
import { repositoryOf } from '../source/disk/files.js';
import { writeAtomically } from '../source/disk/write-file.js';
import { type AcceptRequest, acceptRequestOf } from './accept-request.js';
import type { Arguments } from './arguments.js';
import { withCheck } from './check.js';
import { withPair } from './compare.js';
import { policyOf, reportOf } from './comparison.js';
import { print } from './standard-output.js';

interface Findings {
  readonly policy: Policy;
  /** Absent when there was nothing to compare. */
  readonly report?: Report;
  readonly unused: readonly UnusedEntry[];
}

interface Removal {
  readonly path: EntryPath;
  readonly line: string;
}

export async function acceptCommand(given: Arguments): Promise<number> {
  const request = acceptRequestOf(given);
  const start = process.cwd();
  const isNew = given.config !== undefined && !existsSync(given.config);
  const args = { ...given, operands: request.specs, config: isNew ? undefined : given.config };
  // Both are found first, since a check moves to the repository's root.
  const root = rootFor(args.config ?? findConfigs()[0]);
  const named = isNew ? resolve(given.config ?? '') : undefined;

  const findings = await findingsOf(args, request);
  const { ownFile } = findings.policy;
  const file =
    named ?? (ownFile ? join(root, ownFile) : join(repositoryOf(start) ?? start, CONFIG_NAMES[0]));
  const name = relative(start, file);
  const changes = chosenChanges(request, findings, args);
  const { reason = '', until } = request;
  const add = [...changes.keys()].map((id) => (until ? { id, reason, until } : { id, reason }));
  const removals = named ? [] : removalsOf(request, findings, new Set(changes.keys()));

  const lines = [
    ...[...changes].map(([id, change]) =>
      change
        ? `Accepted ${id}: ${change.message}`
        : `Accepted ${id} (not verified: there are no changes here in which to look it up)`,
    ),
    ...removals.flatMap(({ line }) => line || []),
  ];
  if (add.length + removals.length > 0) {
    const remove = removals.map(({ path }) => path);
    writeAtomically(file, withAcceptEdits(textOf(file, name), name, { add, remove }));
    lines.push(`Wrote ${name}. Commit it${add.length > 0 ? ' with the change' : ''}.`);
  } else lines.push(request.prune ? 'No entry was removed.' : 'There is nothing to accept.');
  if (!args.silent) print(`${lines.map(visible).join('\n')}\n`);
  return 0;
}

async function findingsOf(
  args: Arguments,
  { ids, all, prune, specs }: AcceptRequest,
): Promise<Findings> {
  const isPair = specs.length === 2;
  // Ids that come from a report elsewhere need no specs here.
  const isOptional = ids.length > 0 && !all && !prune && specs.length === 0 && !args.base;
  if (isOptional && repositoryOf(process.cwd()) === undefined) {
    return { policy: await policyOf(args), unused: [] };
  }
  return (isPair ? withPair : withCheck)(args, async (planned) => {
    let unused: readonly UnusedEntry[] = [];
    const onUnusedEntries = (entries: readonly UnusedEntry[]): void => {
      unused = entries;
    };
    const report = await reportOf(planned, { onUnusedEntries });
    return { policy: planned.policy, report, unused };
  });
}

/** By id. A change is undefined when there is no comparison in which to look it up. */
function chosenChanges(
  { ids, all, rules }: AcceptRequest,
  { report, policy }: Findings,
  { failOn = policy.failOn }: Arguments,
): Map<string, ReportedChange | undefined> {
  const byId = new Map(report?.changes.map((change) => [change.id, change]));
  const unknown = byId.size > 0 ? ids.filter((id) => !byId.has(id)) : [];
  if (unknown.length > 0) {
    throw new InputError(
      `no change here has the id ${listOf(unknown, 'or')}. Run api-compat to see the ids; if the report came from another comparison, give accept the same specs or --base`,
    );
  }
  const blockers = all && report ? blockersOf(report, failOn) : [];
  const chosen = blockers.filter(
    ({ rule }) => rules?.some((glob) => matchesName(glob, rule)) ?? true,
  );
  if (chosen.length === 0 && blockers.length > 0) {
    const found = [...new Set(blockers.map(({ rule }) => rule))].sort();
    throw new InputError(
      `no blocking change has the rule ${listOf(rules ?? [], 'or')}. What blocks has ${plural(found.length, 'rule')}: ${found.join(', ')}`,
    );
  }
  return new Map([...ids, ...chosen.map(({ id }) => id)].map((id) => [id, byId.get(id)]));
}

/** The unused entries for `--prune`, and those that a new entry replaces. Only the config's own file is edited. */
function removalsOf(
  { prune, specs }: AcceptRequest,
  { policy, report, unused }: Findings,
  added: ReadonlySet<string>,
): Removal[] {
  const removalOf = (entry: AcceptEntry, line: string): Removal[] => {
    const node = policy.nodeOf(entry);
    return node && node.file.name === policy.ownFile ? [{ path: node.path, line }] : [];
  };
  // An entry that matches nothing in one spec may be needed by another.
  const isPartial = specs.length === 1 || (specs.length === 2 && policy.apis.length > 1);
  if (prune && (isPartial || report?.changes.some(isGap))) {
    throw new InputError(
      `--prune has to see every change, ${isPartial ? 'so name no spec' : 'and this comparison is incomplete'}`,
    );
  }
  const pruned = (prune ? unused : []).filter(({ entry }) => !added.has(entry.id));
  return [
    ...(policy.forApi([]).accept ?? [])
      .filter(({ id }) => added.has(id))
      .flatMap((entry) => removalOf(entry, '')),
    ...pruned.flatMap(({ entry, isExpired }) =>
      removalOf(
        entry,
        `Removed ${entry.id}, which ${isExpired ? 'has expired' : 'matches no change'}: ${entry.reason}`,
      ),
    ),
  ];
}

function textOf(file: string, name: string): string {
  if (!existsSync(file)) return 'version: 1\n';
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(file));
  } catch {
    throw new InputError('accept edits only a file in UTF-8; save it so, or edit it by hand', {
      file: name,
    });
  }
}

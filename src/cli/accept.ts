/** `api-compat accept`: edits the config's `accept` list. */

import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { listOf, plural } from '../base/prose.js';
import { visible } from '../base/text.js';
import { decodeForEditing } from '../document/parse/decode.js';
import { findConfigs, rootFor } from '../pipeline/local-policy.js';
import { type PlacedEntry, withAcceptEdits } from '../policy/config/edit-accept.js';
import { matchesName } from '../policy/glob.js';
import { CONFIG_NAMES, type Policy } from '../policy/policy.js';
import type { AcceptEntry } from '../policy/settings.js';
import { blockersOf } from '../report/accepting.js';
import type { ReportedChange } from '../report/report.js';
import { repositoryOf } from '../source/disk/files.js';
import { editUserFile } from '../source/disk/write-file.js';
import { type AcceptRequest, acceptRequestOf } from './accept-request.js';
import type { Arguments } from './arguments.js';
import { withCheck } from './check.js';
import { withPair } from './compare.js';
import { policyOf } from './comparison.js';
import { type Findings, findingsIn, type Pruning, pruningOf } from './prune.js';
import { print } from './standard-output.js';

export async function acceptCommand(given: Arguments): Promise<number> {
  const request = acceptRequestOf(given);
  const start = process.cwd();
  const isNew = given.config !== undefined && !existsSync(given.config);
  const args = { ...given, operands: request.specs, config: isNew ? undefined : given.config };
  // Both are found first, since a check moves to the repository's root.
  const root = rootFor(args.config ?? findConfigs()[0]);
  const named = isNew ? resolve(given.config ?? '') : undefined;

  const findings = await findingsOf(args, request);
  const { policy } = findings;
  const { ownFile } = policy;
  const file =
    named ?? (ownFile ? join(root, ownFile) : join(repositoryOf(start) ?? start, CONFIG_NAMES[0]));
  const name = relative(start, file);
  const place = (entry: AcceptEntry): PlacedEntry | undefined => {
    const node = named ? undefined : policy.nodeOf(entry);
    if (!node || node.file.name !== ownFile) return undefined;
    return { section: node.path.slice(0, -2), entry };
  };

  const lines: string[] = [];
  const changes = chosenChanges(request, findings, args);
  const set = [...changes].flatMap(([id, change]) => {
    const entries = entriesFor(id, request, findings, place);
    const until = entries[0]?.entry.until;
    const what = `Accepted ${id}${until && !request.until ? `, still until ${until}` : ''}`;
    lines.push(
      change
        ? `${what}: ${change.message}`
        : `${what} (not verified: there are no changes here in which to look it up)`,
    );
    return entries;
  });
  const unused = findings.unused.filter(({ entry }) => place(entry) && !changes.has(entry.id));
  const { removed, doubt }: Pruning = request.prune
    ? await pruningOf({ ...findings, unused }, { ...args, config: file })
    : { removed: [] };
  for (const { entry, isExpired } of removed) {
    const why = isExpired ? 'has expired' : 'matches no change';
    lines.push(`Removed ${entry.id}, which ${why}: ${entry.reason}`);
  }
  if (doubt) {
    const kept = unused.filter((each) => !removed.includes(each)).map(({ entry }) => entry.id);
    lines.push(`Kept ${listOf(kept)}: ${doubt}`);
  }

  if (set.length + removed.length > 0) {
    const edits = { set, remove: removed.flatMap(({ entry }) => place(entry) ?? []) };
    const edit = (bytes: Uint8Array | undefined): string =>
      withAcceptEdits(bytes ? decodeForEditing(bytes, name) : 'version: 1\n', name, edits);
    await editUserFile(file, edit, { mayBeInput: true });
    lines.push(`Wrote ${name}. Commit it${set.length > 0 ? ' with the change' : ''}.`);
  } else lines.push(request.prune ? 'No entry was removed.' : 'There is nothing to accept.');
  if (!args.silent) print(`${lines.map(visible).join('\n')}\n`);
  return 0;
}

async function findingsOf(
  args: Arguments,
  { ids, all, prune, specs }: AcceptRequest,
): Promise<Findings> {
  // Ids that come from a report elsewhere need no specs here.
  const isOptional = ids.length > 0 && !all && !prune && specs.length === 0 && !args.base;
  if (isOptional && repositoryOf(process.cwd()) === undefined) {
    return { policy: await policyOf(args), unused: [], found: [] };
  }
  return (specs.length === 2 ? withPair : withCheck)(args, findingsIn);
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

/**
 * The entries that accept an id. Those that the config's own file has are reworded where they are,
 * so that one under an API does not come to cover the others, and a temporary one stays temporary.
 */
function entriesFor(
  id: string,
  { reason = '', until, date }: AcceptRequest,
  findings: Findings,
  place: (entry: AcceptEntry) => PlacedEntry | undefined,
): PlacedEntry[] {
  const entries = new Map<string, PlacedEntry>();
  for (const listed of listingsOf(id, findings)) {
    const valid = listed.findLast((entry) => entry.until === undefined || date <= entry.until);
    if (!until && !valid && listed.length > 0) {
      throw new InputError(
        `${id} was accepted until ${listed.at(-1)?.until}. Give a later day with --until, or delete its entry to accept it for good`,
      );
    }
    const own = listed.flatMap((entry) => place(entry) ?? []);
    const former = own.length > 0 ? own : [{ section: [], entry: valid }];
    for (const { section, entry } of former) {
      const last = until ?? entry?.until;
      entries.set(section.join('/'), {
        section,
        entry: { id, reason, ...(last && { until: last }) },
      });
    }
  }
  return [...entries.values()];
}

/** For each API that has the change, the entries that apply to it. Without such an API, all with that id. */
function listingsOf(id: string, { policy, report }: Findings): AcceptEntry[][] {
  const names = report?.changes.filter((change) => change.id === id).map(({ api }) => api);
  const settings = (report?.apis ?? [])
    .filter(({ name }) => names?.includes(name))
    .map(
      ({ name, newFile = [], oldFile = [] }) =>
        policy.gateways.find((gateway) => gateway.name === name) ??
        policy.forApi([newFile, oldFile].flat()),
    );
  const lists = settings.map(({ accept = [] }) => accept);
  return (lists.length > 0 ? lists : [allEntries(policy)]).map((list) =>
    list.filter((entry) => entry.id === id),
  );
}

function allEntries(policy: Policy): AcceptEntry[] {
  const sections = [policy.forApi([]), ...policy.apis, ...policy.gateways];
  return sections.flatMap(({ accept = [] }) => accept);
}

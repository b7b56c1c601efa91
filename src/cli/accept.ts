/** `api-compat accept`: edits the config's `accept` list. */

import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import { visible } from '../base/text.js';
import { decodeForEditing } from '../document/parse/decode.js';
import { findConfigs, localHost, rootFor } from '../pipeline/local-policy.js';
import { Acceptances, hasExpired } from '../policy/accept.js';
import { type PlacedEntry, withAcceptEdits } from '../policy/config/edit-accept.js';
import { CONFIG_NAMES, type Policy } from '../policy/policy.js';
import type { AcceptEntry } from '../policy/settings.js';
import { wordsFor } from '../report/accepting.js';
import { repositoryOf } from '../source/disk/files.js';
import { editUserFile } from '../source/disk/write-file.js';
import {
  type AcceptRequest,
  type AcceptTarget,
  acceptRequestOf,
  apisMeant,
  targetsOf,
} from './accept-request.js';
import type { Arguments } from './arguments.js';
import { withCheck } from './check.js';
import { withPair } from './compare.js';
import { policyOf } from './comparison.js';
import { print } from './output.js';
import { type Findings, findingsIn, type Pruning, pruningOf } from './prune.js';

export async function acceptCommand(given: Arguments): Promise<number> {
  const request = acceptRequestOf(given);
  const start = process.cwd();
  const isNew = given.config !== undefined && !existsSync(given.config);
  const args = { ...given, operands: request.specs, config: isNew ? undefined : given.config };
  // Both are found first, since a check moves to the repository's root.
  const root = rootFor(args.config ?? findConfigs()[0]);
  const named = isNew ? resolve(given.config ?? '') : undefined;

  const findings = await findingsOf(args, request, named);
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
  const { date } = request;
  const set = targetsOf(request, findings.report, args.failOn ?? policy.failOn).flatMap(
    (target) => {
      const entries = entriesFor(target, request, findings, place);
      const { until, api, correction } = entries[0]?.entry ?? {};
      const kind = correction ? `${request.correction ? '' : ', still'} as a correction` : '';
      const what = `Accepted ${target.id}${kind}${until && !request.until ? `, still until ${until}` : ''}`;
      const words =
        target.change?.message ??
        'not verified, as there are no changes here in which to look it up';
      lines.push(`${what}, for ${api ?? 'every API'}: ${words}`);
      return entries;
    },
  );
  const isSet = ({ id, api }: AcceptEntry): boolean =>
    set.some(({ entry }) => entry.id === id && entry.api === api);
  const others = entriesMeant(request, findings).filter((entry) => place(entry) && !isSet(entry));
  const { removed, kept }: Pruning = request.prune
    ? await pruningOf(others, findings, { ...args, config: file, date })
    : { removed: [], kept: [] };
  for (const entry of removed) {
    const why = hasExpired(entry, date) ? 'has expired' : 'was released';
    lines.push(`Removed ${entry.id}, which ${why}: ${entry.reason}`);
  }
  for (const { entries, why } of kept) {
    lines.push(`Kept ${listOf(entries.map(({ id }) => id))}: ${why}`);
  }

  if (set.length + removed.length > 0) {
    const edits = { set, remove: removed.flatMap((entry) => place(entry) ?? []) };
    const edit = (bytes: Uint8Array | undefined): string =>
      withAcceptEdits(bytes ? decodeForEditing(bytes, name) : 'version: 1\n', name, edits);
    await editUserFile(file, edit, { mayBeInput: true });
    lines.push(`Wrote ${name}. Commit it${set.length > 0 ? ' with the change' : ''}.`);
  } else lines.push(request.prune ? 'No entry was removed.' : 'There is nothing to accept.');
  if (!args.silent) print(`${lines.map(visible).join('\n')}\n`);
  return 0;
}

/** With `--api`, those that are for that API alone. */
function entriesMeant({ api }: AcceptRequest, findings: Findings): readonly AcceptEntry[] {
  const { policy, report, acceptances } = findings;
  if (api === undefined || !report) return policy.acceptEntries;
  const entries = apisMeant(api, report).flatMap(({ acceptAs = '' }) =>
    acceptances.entriesFor(acceptAs),
  );
  return entries.filter((entry) => entry.api !== undefined);
}

/** `newConfig` is the path of a config that is yet to be written. */
async function findingsOf(
  args: Arguments,
  { ids, all, prune, specs, date }: AcceptRequest,
  newConfig: string | undefined,
): Promise<Findings> {
  // Ids that come from a report elsewhere need no specs here.
  const isOptional = ids.length > 0 && !all && !prune && specs.length === 0 && !args.base;
  if (isOptional && repositoryOf(process.cwd()) === undefined) {
    return { policy: await policyOf(args), acceptances: new Acceptances(date) };
  }
  const host = newConfig && localHost(rootFor(newConfig));
  // A new config gives no API a name, and its paths start at its own folder.
  const fresh: Partial<Policy> = host
    ? { ownFile: host.nameOf(newConfig), nameOf: host.nameOf, apis: [], services: undefined }
    : {};
  return (specs.length === 2 ? withPair : withCheck)(args, (planned) =>
    findingsIn({ ...planned, policy: { ...planned.policy, ...fresh } }, date),
  );
}

/**
 * The entries that accept a change. Those that the config's own file has are reworded where they
 * are, so that they cover what they did, and stay temporary or a correction.
 */
function entriesFor(
  { id, api, change }: AcceptTarget,
  { reason = '', until, correction, date }: AcceptRequest,
  { policy, report, acceptances }: Findings,
  place: (entry: AcceptEntry) => PlacedEntry | undefined,
): PlacedEntry[] {
  const covering =
    report && api
      ? acceptances.entriesFor(api)
      : policy.acceptEntries.filter((entry) => !api || entry.api === api);
  const listed = covering.filter((entry) => entry.id === id);
  const valid = listed.findLast((entry) => !hasExpired(entry, date));
  if (!until && !valid && listed.length > 0) {
    throw new InputError(
      `${id} was accepted until ${listed.at(-1)?.until}. Give a later day with --until, or delete its entry to accept it for good`,
    );
  }
  const own = listed.flatMap((entry) => place(entry) ?? []);
  const words = change && wordsFor(change);
  const added = { id, api, change: words, reason, until: valid?.until };
  const entries: PlacedEntry[] = own.length > 0 ? own : [{ section: [], entry: added }];
  const isCorrection = correction ?? (valid ?? listed.at(-1))?.correction;
  return entries.map(({ section, entry }) => ({
    section,
    entry: {
      ...entry,
      reason,
      until: until ?? entry.until,
      // `false` is written only over `true`.
      correction: isCorrection || (entry.correction ? false : undefined),
    },
  }));
}

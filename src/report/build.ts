/**
 * Builds the report from comparison results: plain data, in an order that depends only on the
 * specs.
 */

import { groupBy } from '../base/group-by.js';
import { keptIn } from '../base/once.js';
import { relativeName } from '../base/paths.js';
import { plural } from '../base/prose.js';
import { byText } from '../base/text.js';
import { NEAREST_USES, WORK_LIMITS } from '../base/work-limits.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { canonical } from '../document/json/equality.js';
import type { Node } from '../document/node.js';
import { locate } from '../document/positions.js';
import { asWritten } from '../document/refs/bundled.js';
import type { PolicyResult } from '../policy/apply.js';
import type { PolicyNote } from '../policy/policy.js';
import { bumpFor, versionFacts } from '../policy/versions.js';
import { docsUrl } from '../rules/catalogue/index.js';
import type { Change, Use, Witness } from '../rules/change.js';
import { idOf } from '../rules/change-id.js';
import { editOf } from '../rules/identity.js';
import { type Category, LEVELS, type Model } from '../rules/rule.js';
import type { OperationRef, Site } from '../rules/site.js';
import { enclosingValueOf } from './example.js';
import { byPath } from './item.js';
import { operationNames } from './operation-names.js';
import type {
  Affected,
  LeftOutFile,
  Note,
  Position,
  Report,
  ReportedApi,
  ReportedBaseline,
  ReportedChange,
  ReportedConsumer,
  ReportedSite,
} from './report.js';
import { attachSource } from './sources.js';
import { summaryOf, verdictOf } from './verdict.js';

export type ApiResult = ComparisonResult &
  Partial<PolicyResult> & {
    readonly status: ReportedApi['status'];
    readonly model?: Model;
    readonly baselines?: readonly ReportedBaseline[];
    readonly copies?: readonly string[];
    readonly acceptAs?: string;
    /** The root file of an API that was not read, and so has no documents. */
    readonly skippedFile?: string;
    /** The baseline that `old` comes from. */
    readonly baseline?: { readonly name: string } | undefined;
  };

type PositionOf = (node: Node | undefined, baseline?: string) => Position | undefined;

const SIDES = ['old', 'new'] as const;
const CATEGORIES: readonly Category[] = ['contract', 'deprecation', 'annotation', 'unclassified'];

export function buildReport(
  results: readonly ApiResult[],
  options: {
    readonly model: Model;
    readonly notes?: readonly PolicyNote[];
    readonly consumers?: ReportedConsumer[] | undefined;
    readonly base?: Report['base'];
    readonly leftOut?: readonly LeftOutFile[];
  },
): Report {
  const { model, notes = [] } = options;
  const positionOf = positionsFor(results, notes);
  const named = withUniqueNames(results);
  const listing = listingOf(results.flatMap((result) => result.changes));
  const editIds = new Map<string, string>();
  const changes = named.flatMap((result) => {
    const twins = twinsAmong(result.changes);
    return result.changes
      .toSorted(inOrder)
      .map((change) =>
        reported(change, twins.get(change), result, positionOf, listing.mostOf(change), editIds),
      );
  });
  const summary = summaryOf(changes);
  const ignored = results.reduce((sum, result) => sum + (result.ignored ?? 0), 0);
  return withoutUndefined({
    schemaVersion: 1,
    verdict: verdictOf(summary),
    model,
    summary,
    ignored: ignored || undefined,
    base: options.base,
    leftOut: options.leftOut?.length ? [...options.leftOut] : undefined,
    apis: named.map((result) => reportedApi(result, model)),
    consumers: options.consumers?.toSorted((a, b) => byText(a.name, b.name)),
    changes,
    notes: [
      ...notes.map(({ message, node }) => withoutUndefined({ message, new: positionOf(node) })),
      ...named.flatMap((result) => notesOf(result, positionOf)),
      ...listing.notes,
    ],
  });
}

interface UseListing {
  /** How many of its uses a change lists. */
  mostOf(change: Change): number;
  readonly notes: readonly Note[];
}

/** All uses, unless the report would then be too large to write. A long path counts as several. */
function listingOf(changes: readonly Change[]): UseListing {
  // Safe changes all list as few as those whose other uses were not looked for.
  const nearest = changes.reduce(
    (least, { uses, hasMoreUses }) =>
      hasMoreUses ? Math.min(least, uses.length, NEAREST_USES) : least,
    Infinity,
  );
  const within = (most: number, { level, hasMoreUses }: Change): number =>
    level === 'info' || hasMoreUses ? Math.min(most, nearest) : most;
  const sizeWith = (most: number): number => {
    let size = 0;
    for (const change of changes) {
      const { uses } = change;
      for (let at = Math.min(uses.length, within(most, change)) - 1; at >= 0; at--)
        size += 1 + ((uses[at]?.path?.length ?? 0) >> 8);
    }
    return size;
  };
  const most = [Infinity, 1000, 100, 10].find((n) => sizeWith(n) <= WORK_LIMITS.reportedUses) ?? 1;
  const isBreakCut = changes.some(({ level, hasMoreUses }) => hasMoreUses && level !== 'info');
  const counted = isBreakCut ? '' : ' The verdict counts them all.';
  const noteOn = (what: string, count: number): Note => ({
    message: `The report would be too large, so each ${what} lists at most ${plural(count, 'affected message')}.${counted}`,
  });
  return {
    mostOf: (change) => within(most, change),
    notes: [
      ...(most < Infinity ? [noteOn('change', most)] : []),
      ...(nearest < most
        ? [noteOn(isBreakCut ? 'far-reaching change' : 'harmless change', nearest)]
        : []),
    ],
  };
}

function positionsFor(results: readonly ApiResult[], notes: readonly PolicyNote[]): PositionOf {
  const nodes = notes.map(({ node }) => node);
  for (const result of results) {
    for (const change of result.changes) nodes.push(change.old, change.new);
    for (const side of SIDES) {
      for (const { node } of result[side]?.assumptions ?? []) nodes.push(node);
    }
  }
  const lines = locate(nodes.filter((node) => node !== undefined));
  return (node, baseline) => {
    if (!node) return undefined;
    const { file, pointer } = asWritten(node);
    const position = withoutUndefined({ file: file.name, pointer, ...lines.get(node), baseline });
    attachSource(position, file);
    return position;
  };
}

/** APIs that share a title get their file name appended. */
function withUniqueNames(results: readonly ApiResult[]): ApiResult[] {
  const byName = groupBy(results, ({ name }) => name);
  const taken = new Set<string>();
  const isSkipped = ({ skippedFile }: ApiResult): number => Number(skippedFile !== undefined);
  return results
    .toSorted(
      (a, b) =>
        isSkipped(a) - isSkipped(b) || byText(a.name, b.name) || byText(fileOf(a), fileOf(b)),
    )
    .map((result) => {
      const file = fileOf(result);
      const isShared = byName.get(result.name)?.length !== 1;
      const wanted = isShared && file ? `${result.name} (${file})` : result.name;
      // A deleted copy has the same new file as the spec that remains.
      const oldFile = result.old?.root.file.name ?? file;
      let name = taken.has(wanted) && oldFile !== file ? `${result.name} (${oldFile})` : wanted;
      for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
      taken.add(name);
      return { ...result, name };
    });
}

function fileOf(result: ApiResult): string {
  return (result.new ?? result.old)?.root.file.name ?? result.skippedFile ?? '';
}

function reportedApi(result: ApiResult, model: Model): ReportedApi {
  const { move, suggestedBump = bumpFor(result.changes) } = result;
  const api = withoutUndefined({
    name: result.name,
    status: result.status,
    oldFile: result.old?.root.file.name ?? result.skippedFile,
    newFile: result.new?.root.file.name ?? result.skippedFile,
    copies: result.copies && [...result.copies],
    ...picked(result, 'acceptAs', 'oldVersion', 'newVersion'),
    suggestedBump,
    ...(move && versionFacts(move, suggestedBump)),
    operations: result.operations,
    tags: tagsOf(result.changes),
    baselines: result.baselines?.map(withoutUndefined),
    ignored: result.ignored || undefined,
    model: result.model === model ? undefined : result.model,
  });
  if (result.operationNames) operationNames.set(api, result.operationNames);
  return api;
}

function tagsOf(changes: readonly Change[]): ReportedApi['tags'] {
  const operations = new Set<OperationRef>();
  const add = ({ site }: Use): unknown => operations.add(site.operation);
  for (const { uses } of changes) uses.forEach(add);
  const tagged = [...operations].flatMap(({ name, tags }) => tags.map((tag) => ({ tag, name })));
  const tags = [...groupBy(tagged, ({ tag }) => tag)].map(([tag, members]) => ({
    name: tag,
    operations: [...new Set(members.map(({ name }) => name))].sort(byPath),
  }));
  return tags.length > 0 ? tags.sort((a, b) => byText(a.name, b.name)) : undefined;
}

function reported(
  change: Change,
  twin: ReportedChange['twin'],
  api: ApiResult,
  positionOf: PositionOf,
  mostUses: number,
  editIds: Map<string, string>,
): ReportedChange {
  const edit = editOf(change);
  // Field by field, since spreads take several times as long on thousands of changes.
  return withoutUndefined({
    id: change.id,
    api: api.name,
    rule: change.rule,
    level: change.level,
    kind: change.kind,
    category: change.category,
    subject: change.subject,
    edit: keptIn(editIds, edit, () => idOf(edit)),
    isApiWide: change.isApiWide,
    property: change.property,
    successor: change.successor,
    retirement: change.retirement && picked(change.retirement, 'deprecated', 'sunset'),
    notice: change.notice,
    twin,
    isAllowedByVersion: change.isAllowedByVersion,
    declaration: change.declaration,
    passesWith: change.accepted ? undefined : change.passesWith,
    message: change.message,
    detail: change.detail,
    hint: change.hint,
    remedy: change.level === 'info' ? undefined : change.remedy,
    docs: docsUrl(change.rule),
    before: change.before,
    after: change.after,
    old: positionOf(change.old, change.baselines?.[0] ?? api.baseline?.name),
    new: positionOf(change.new),
    site: change.uses[0] && reportedSite(change.uses[0].site),
    // Never sorted: the witness belongs to the first use.
    affects: change.uses.slice(0, mostUses).map(affected),
    witness: witnessOf(change),
    accepted: change.accepted,
    baselines: change.baselines && [...change.baselines],
    consumers: change.consumers && change.level !== 'info' ? [...change.consumers] : undefined,
  });
}

function witnessOf({ witness, uses: [first] }: Change): Witness | undefined {
  if (!witness || witness.wire !== undefined || !first?.site.onWire) return witness;
  const enclosing = enclosingValueOf(witness, first.path);
  return enclosing === undefined ? witness : { ...witness, wire: first.site.onWire(enclosing) };
}

function affected({ site, path }: Use): Affected {
  const operation = site.operation.name;
  return path === undefined ? { operation, in: site.in } : { operation, in: site.in, path };
}

function reportedSite(site: Site): ReportedSite {
  const { operation, kind, direction, status, location, mediaType, isInCallback } = site;
  const { kind: operationKind, method, path } = operation;
  return withoutUndefined({
    operationKind,
    kind,
    direction,
    method,
    path,
    status,
    location,
    mediaType,
    isInCallback,
  });
}

/** An edit to a schema that requests and responses share is one change in each. */
function twinsAmong(changes: readonly Change[]): Map<Change, ReportedChange['twin']> {
  const placeOf = (change: Change): string => {
    const { subject, kind, form = '', before = null, after = null } = change;
    const pointers = SIDES.map((side) => change[side]?.pointer ?? '');
    return canonical([subject, kind, form, pointers, before, after]);
  };
  const inRequests = changes.filter(({ messageForBoth }) => messageForBoth !== undefined);
  const subjects = new Set(inRequests.map(({ subject }) => subject));
  const inResponses = groupBy(
    changes.filter(
      ({ subject, uses }) => subjects.has(subject) && uses[0]?.site.direction === 'response',
    ),
    placeOf,
  );
  return new Map(
    inRequests.map((change) => {
      const [twin] = inResponses.get(placeOf(change)) ?? [];
      return [change, twin && { id: twin.id, message: change.messageForBoth ?? '' }];
    }),
  );
}

/** An assumption that was made on both sides becomes one note. */
function notesOf(result: ApiResult, positionOf: PositionOf): Note[] {
  const notes = new Map<string, Note>();
  for (const side of SIDES) {
    const root = result[side]?.root.file;
    for (const { node, message, isGeneral } of result[side]?.assumptions ?? []) {
      const file = root ? relativeName(node.file.name, root.name) : '';
      const key = isGeneral ? message : [message, file, node.pointer].join('\0');
      const note = notes.get(key) ?? { message, api: result.name };
      note[side] = positionOf(node, side === 'old' ? result.baseline?.name : undefined);
      notes.set(key, note);
    }
  }
  const assumed = [...notes].sort(([a], [b]) => byText(a, b)).map(([, note]) => note);
  return [
    ...(result.notes ?? []).map(({ message }) => ({ message, api: result.name })),
    ...assumed,
  ];
}

function inOrder(a: Change, b: Change): number {
  return (
    LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) ||
    CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) ||
    byText(a.subject, b.subject) ||
    byText(a.rule, b.rule) ||
    byText(a.id, b.id)
  );
}

/** The named fields that are set, in this order. */
function picked<T, Key extends keyof T>(fields: T, ...keys: Key[]): Pick<T, Key> {
  const present = {} as Pick<T, Key>;
  for (const key of keys) if (fields[key] !== undefined) present[key] = fields[key];
  return present;
}

function withoutUndefined<T extends object>(fields: T): T {
  const present = {} as T;
  for (const key in fields) if (fields[key] !== undefined) present[key] = fields[key];
  return present;
}

/**
 * Builds the merged document: the new one, with removed values kept and a mark on each edit. A
 * structural diff of the two sides finds the edits, and the report's changes give them their
 * levels.
 */

import { InputError } from '../../base/errors.js';
import type { ComparisonResult } from '../../compare/core/result.js';
import { isObject, type Json, type JsonObject, setMember } from '../../document/json/value.js';
import { referenceTo } from '../../document/pointer.js';
import { findRule } from '../../rules/catalogue/index.js';
import type { Report, ReportedChange } from '../report.js';
import { DISPLAY_LEVELS } from '../verdict.js';
import { assignChanges, targetOf } from './assign-changes.js';
import { asSingleValue } from './join-files.js';
import type { Mark, MarkEntry, MarkedChange } from './mark.js';
import { MergedNode } from './merged-node.js';

interface MarkedValue {
  readonly value: Json;
  readonly entry?: MarkEntry;
}

/** `report` must be that of these two sides alone. */
export async function mergedDocument(
  sides: Pick<ComparisonResult, 'old' | 'new'>,
  report: Report,
  markKey = '$diff',
): Promise<JsonObject> {
  if (typeof markKey !== 'string' || markKey === '') {
    throw new InputError('the mark key must be a text that is not empty');
  }
  const filesKey = `${markKey}-files`;
  if (sides.old?.root.get(filesKey) || sides.new?.root.get(filesKey)) throw keyInUse(filesKey);
  const old = sides.old && (await asSingleValue(sides.old, filesKey));
  const next = sides.new && (await asSingleValue(sides.new, filesKey));
  const located = report.changes.map((change) => ({
    change,
    old: change.old && old?.pathTo(change.old),
    new: change.new && next?.pathTo(change.new),
  }));
  // An envelope is not the successor of a property that moved into it.
  const links = located.flatMap((one) =>
    findRule(one.change.rule)?.joins === 'envelope'
      ? [
          { ...one, old: undefined },
          { ...one, new: undefined },
        ]
      : [one],
  );
  const root = new MergedNode(old?.value, next?.value, links);
  assignChanges(root, located);

  function write(node: MergedNode): MarkedValue {
    const mark = markOf(node);
    const isRemoved = node.next === undefined;
    if (node !== root && !node.mayHoldMarks) {
      return { value: copy(node.value, isRemoved), entry: mark };
    }
    const members = node.members.map((member) => [member.slot?.key ?? '', write(member)] as const);
    const entries = members.flatMap(([key, { entry }]) => (entry ? [[key, entry] as const] : []));
    if (Array.isArray(node.value)) {
      const items = Object.fromEntries(entries);
      const entry = entries.length === 0 ? mark : mark ? { ...mark, items } : { items };
      return { value: members.map(([, { value }]) => value), entry };
    }
    if (!isObject(node.value)) return { value: node.value, entry: mark };
    const values = members.map(([key, { value }]) => [key, value] as const);
    const value = objectOf(values, isRemoved);
    // As in a JSON pointer, the empty text names the document itself.
    if (node === root && mark) entries.unshift(['', mark]);
    if (entries.length > 0) setMember(value, markKey, Object.fromEntries(entries) as JsonObject);
    return { value, entry: mark };
  }

  function copy(value: Json, isRemoved: boolean): Json {
    if (Array.isArray(value)) return value.map((item) => copy(item, isRemoved));
    if (!isObject(value)) return value;
    const members = Object.entries(value).map(([k, each]) => [k, copy(each, isRemoved)] as const);
    return objectOf(members, isRemoved);
  }

  /** Builds an object. A removed `$ref` is updated if its target has a new name or index. */
  function objectOf(members: readonly (readonly [string, Json])[], isRemoved: boolean): JsonObject {
    const object: JsonObject = Object.fromEntries(members);
    if (Object.hasOwn(object, markKey)) throw keyInUse(markKey);
    const target = isRemoved ? targetOf(object, 'old', root) : undefined;
    return target && hasMoved(target) ? { ...object, ...referenceTo(target.path) } : object;
  }

  return write(root).value as JsonObject;
}

function keyInUse(key: string): InputError {
  return new InputError(`the spec itself has the key ${key}, so choose another key for the marks`);
}

function hasMoved({ slot }: MergedNode): boolean {
  return slot !== undefined && (slot.key !== slot.oldKey || hasMoved(slot.parent));
}

function markOf(node: MergedNode): Mark | undefined {
  const { edit, renamedFrom } = node;
  if (!edit && node.changes.size === 0) return undefined;
  const rank = ({ level, accepted }: ReportedChange): number =>
    DISPLAY_LEVELS.indexOf(level) + (accepted ? DISPLAY_LEVELS.length : 0);
  const changes = [...node.changes].sort((a, b) => rank(a) - rank(b));
  const [worst] = changes;
  const isAdded = node.old === undefined && changes.every(({ kind }) => kind === 'add');
  const action = edit ?? (node.next === undefined ? 'remove' : isAdded ? 'add' : 'update');
  const followed = node.old === undefined && action === 'update' ? node.predecessor : undefined;
  const before = node.isReplaced ? node.old : followed;
  return {
    action,
    level: worst?.level ?? 'none',
    ...(worst?.accepted && { accepted: true }),
    ...(before !== undefined && { before }),
    ...(renamedFrom !== undefined && { renamedFrom }),
    changes: changes.map(brief),
  };
}

function brief({ id, rule, level, message, accepted }: ReportedChange): MarkedChange {
  return { id, rule, level, message, ...(accepted && { accepted }) };
}

/** Assigns each reported change to the nodes of the merged document that show it. */

import { groupBy } from '../../base/group-by.js';
import { oncePer } from '../../base/once.js';
import { percentDecoded } from '../../base/paths.js';
import { canonical } from '../../document/json/equality.js';
import { isObject, type Json } from '../../document/json/value.js';
import { pathOf } from '../../document/pointer.js';
import { findRule } from '../../rules/catalogue/index.js';
import type { ReportedChange } from '../report.js';
import type { MergedNode, Paths } from './merged-node.js';

interface Located extends Paths {
  readonly change: ReportedChange;
}

/** By value, in canonical form. */
type EditsByValue = ReadonlyMap<string, MergedNode[]>;
type EditFinder = (holder: MergedNode) => EditsByValue;

const PROSE = /^(?:description|summary|title|examples?|externalDocs)$/;

export function assignChanges(root: MergedNode, changes: readonly Located[]): void {
  const referrers = editedReferences(root);
  const assigned = changes.map((located) => ({
    change: located.change,
    nodes: nodesFor(located, root, referrers),
  }));
  for (const { change, nodes } of assigned) for (const node of nodes) assign(change, node);
  // Find all further edits before assigning any, so that the order of the changes does not matter.
  const editsIn = oncePer(unexplainedEdits);
  const explained = assigned.map(({ change, nodes }) => ({
    change,
    nodes: nodes.flatMap((node) => editsExplainedBy(change, node, editsIn)),
  }));
  for (const { change, nodes } of explained) for (const node of nodes) assign(change, node);
}

/** An added or removed subtree also gets the changes of everything inside it. */
function assign(change: ReportedChange, node: MergedNode): void {
  node.changes.add(change);
  let outer: MergedNode | undefined = node;
  while (outer && !outer.edit && (outer.old === undefined || outer.next === undefined)) {
    outer = outer.slot?.parent;
  }
  outer?.changes.add(change);
}

/**
 * The nodes that show a change. On the side that lacks an element, the change points at its nearest
 * ancestor.
 */
function nodesFor(
  located: Located,
  root: MergedNode,
  referrers: Map<MergedNode, MergedNode[]>,
): MergedNode[] {
  const { kind } = located.change;
  const old = located.old && root.at('old', located.old);
  const next = located.new && root.at('new', located.new);
  if (!old || !next) return [old ?? next ?? root];
  if (old.holds(next)) return [next];
  if (next.holds(old) && old.next === undefined) return [old];

  // A change points at a definition, but what was added or removed may be a `$ref` to it.
  const [element, holder] = kind === 'add' ? [next, old] : [old, next];
  const references = (referrers.get(element) ?? []).filter(
    (node) => holder.holds(node) && (kind === 'add' ? node.old : node.next) === undefined,
  );
  if (kind !== 'update' && references.length > 0) {
    return element.old === undefined || element.next === undefined
      ? [...references, element]
      : references;
  }
  if (kind === 'update' && typeof old.old !== 'object' && old.slot?.oldKey === next.slot?.key) {
    next.predecessor = old.old;
  }
  return old.next === undefined ? [old, next] : [next];
}

/** The node that a `$ref` of one side points to. Only `#/...` references are resolved. */
export function targetOf(
  holder: Json,
  side: 'old' | 'new',
  root: MergedNode,
): MergedNode | undefined {
  const reference = isObject(holder) ? holder.$ref : undefined;
  if (typeof reference !== 'string' || !reference.startsWith('#/')) return undefined;
  const path = pathOf(percentDecoded(reference.slice(1)));
  const target = root.at(side, path);
  return target.path.length === path.length ? target : undefined;
}

/** The `$ref`s that were added or removed, keyed by each node that they lead to. */
function editedReferences(root: MergedNode): Map<MergedNode, MergedNode[]> {
  const referrers = new Map<MergedNode, MergedNode[]>();
  const queue = [root];
  for (const node of queue) {
    const side = node.old === undefined ? 'new' : node.next === undefined ? 'old' : undefined;
    if (side || node.mayHoldMarks) for (const member of node.members) queue.push(member);
    const passed = new Set<MergedNode>();
    let target = side && targetOf(node.value, side, root);
    while (side && target && !passed.has(target)) {
      passed.add(target);
      if (!referrers.get(target)?.push(node)) referrers.set(target, [node]);
      target = targetOf((side === 'old' ? target.old : target.next) ?? null, side, root);
    }
  }
  return referrers;
}

/**
 * One change may stand for several edits: for more values of the same list, for a property's entry
 * in `required`, for the properties that moved with it, or for the members of a field that the report does not point at one by one.
 */
function editsExplainedBy(
  change: ReportedChange,
  node: MergedNode,
  editsIn: EditFinder,
): MergedNode[] {
  const { parent, key } = node.slot ?? {};
  if (!parent) return [];
  const alike = (edits: EditsByValue, values: readonly Json[]): MergedNode[] =>
    withValues(edits, values).filter(({ edit }) => edit === node.edit);
  const stated = [change.before ?? [], change.after ?? []].flat();
  if (node.edit && Array.isArray(parent.value)) return alike(editsIn(parent), stated);
  const schema = parent.slot?.key === 'properties' ? parent.slot.parent : undefined;
  if (node.edit && schema && findRule(change.rule)?.joins === 'envelope') {
    const names = new Set([...stated, key ?? '']);
    const moved = parent.members.filter(({ edit, slot }) => edit && names.has(slot?.key ?? ''));
    return [...moved, ...withValues(editsIn(schema), [...names])];
  }
  if (schema && findRule(change.rule)?.joins === 'rename')
    return withValues(editsIn(schema), stated);
  if (node.edit) return schema ? alike(editsIn(schema), [key ?? '']) : [];

  const edits = editsIn(node);
  const named = withValues(edits, stated);
  if (named.length > 0 || change.kind !== 'update') return named;
  const all = [...edits.values()].flat();
  const prose = all.filter(({ slot }) => PROSE.test(slot?.key ?? ''));
  if (change.category === 'annotation') return prose.length > 0 ? prose : all;
  return all.filter(({ slot }) => !PROSE.test(slot?.key ?? ''));
}

function withValues(edits: EditsByValue, values: readonly Json[]): MergedNode[] {
  return edits.size === 0 ? [] : values.flatMap((value) => edits.get(canonical(value)) ?? []);
}

/** The edits that have no change yet, among a node's members and the items of its array members. */
function unexplainedEdits(holder: MergedNode): EditsByValue {
  const unexplained = holder.members
    .flatMap((member) => (Array.isArray(member.value) && !member.edit ? member.members : member))
    .filter((member) => member.edit && member.changes.size === 0);
  // An enum may be written as a union of constants.
  return groupBy(unexplained, ({ value }) =>
    canonical((isObject(value) ? value.const : undefined) ?? value),
  );
}

/**
 * Equality of an old and a new node, through `$ref`s to any depth. It serves every shortcut that
 * skips unchanged nodes, and the comparison of content that has no rules of its own, such as Avro.
 */

import { PairGrades } from '../../base/bisimulation.js';
import type { OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { shortcuts } from '../../base/shortcuts.js';
import { ComposedNode } from '../composed-node.js';
import type { Document } from '../document.js';
import { jsonEqual } from '../json/equality.js';
import { ExactNumber } from '../json/exact-number.js';
import { isObject, type Json, type JsonObject, own } from '../json/value.js';
import { Node, type SpecFile } from '../node.js';
import { reachesUnnamedSchemas } from './discriminator.js';

/** The same text, with references of the same spelling that lead to unchanged nodes. */
const UNCHANGED = 0;
/**
 * Equal once references are replaced by their targets, but not safe to skip. The name in a reference
 * can be a discriminator's tag, and a discriminator or `$dynamicRef` reaches schemas that it does not name.
 */
const EQUAL = 1;
const DIFFERENT = 2;

/** The walk reads plain values, which is several times as fast as making a node for each. */
interface Walk {
  /** The nodes against which a reference in the old and in the new value is resolved. */
  readonly oldBase: Node;
  readonly newBase: Node;
  /** The walk stops at this grade. */
  readonly limit: number;
  /** In the value of an example, a `$ref` is compared as text. */
  readonly isInExample: boolean;
  readonly gradeTargets: (old: Node, next: Node) => number;
}

function gradeNodes(
  old: Node,
  next: Node,
  limit: number,
  gradeTargets: Walk['gradeTargets'],
): number {
  if (!(old instanceof ComposedNode || next instanceof ComposedNode)) {
    const walk = { oldBase: old, newBase: next, limit, isInExample: false, gradeTargets };
    return gradeShared(old, next, walk) ?? gradeValues(old.value, next.value, walk, old.key);
  }
  // Its members come from several files, and each resolves references against its own.
  const members = old.entries();
  if (!isObject(old.value) || !isObject(next.value) || members.length !== next.entries().length) {
    return DIFFERENT;
  }
  return members.reduce((grade, [key, member]) => {
    const other = next.get(key);
    if (grade >= limit) return grade;
    return other ? Math.max(grade, gradeNodes(member, other, limit, gradeTargets)) : DIFFERENT;
  }, EQUAL);
}

/** A file or piece that both sides share needs no walk: only the targets of its references can differ. */
function gradeShared(old: Node, next: Node, walk: Walk): number | undefined {
  const { value } = old;
  if (value !== next.value || typeof value !== 'object' || !shortcuts.enabled) return undefined;
  const references = old.file.plainReferencesIn?.(value);
  if (!references || !next.file.plainReferencesIn?.(value)) return undefined;
  let grade = UNCHANGED;
  for (const reference of references) {
    grade = Math.max(grade, gradeReferences(reference, reference, walk));
    if (grade >= walk.limit) break;
  }
  return grade;
}

/** `key` is the one under which the values stand. */
function gradeValues(
  old: Json | undefined,
  next: Json | undefined,
  walk: Walk,
  key?: string,
): number {
  if (typeof old !== 'object' && typeof next !== 'object') {
    return old === next ? UNCHANGED : DIFFERENT;
  }
  if (Array.isArray(old) && Array.isArray(next)) return gradeLists(old, next, walk);
  if (isReference(old) !== isReference(next)) return gradeInlined(old, next, walk);
  if (isObject(old) && isObject(next))
    return gradeObjects(old, next, within(old, next, walk), key === 'properties');
  const isScalar = old === null || old instanceof ExactNumber;
  return isScalar && jsonEqual(old, next) ? UNCHANGED : DIFFERENT;
}

function gradeLists(old: readonly Json[], next: readonly Json[], walk: Walk): number {
  if (old.length !== next.length) return DIFFERENT;
  let grade = UNCHANGED;
  for (let index = 0; index < old.length && grade < walk.limit; index++) {
    grade = Math.max(grade, gradeValues(old[index], next[index], walk));
  }
  return grade;
}

function gradeObjects(
  old: JsonObject,
  next: JsonObject,
  walk: Walk,
  areProperties: boolean,
): number {
  let grade = UNCHANGED;
  let size = 0;
  for (const key in old) {
    size++;
    const member = old[key];
    const other = key === '__proto__' ? own(next, key) : next[key];
    if (key === '$ref' && typeof member === 'string') {
      grade = Math.max(grade, gradeReferences(member, other as string, walk));
    } else {
      if (reachesUnnamedSchemas(key, member)) grade = Math.max(grade, EQUAL);
      const isExample =
        key === 'value' && !areProperties && !isReference(member) && !isReference(other);
      const inner = isExample ? { ...walk, isInExample: true } : walk;
      grade = Math.max(grade, gradeValues(member, other, inner, key));
    }
    if (grade >= walk.limit) return grade;
  }
  if (old !== next) for (const _ in next) size--;
  return old === next || size === 0 ? grade : DIFFERENT;
}

function isReference(value: Json | undefined): value is JsonObject & { $ref: string } {
  return typeof (value as JsonObject | null | undefined)?.$ref === 'string';
}

/** Inside a schema with an `$id` (`id` in draft 4), references are resolved against that schema. */
function within(old: JsonObject, next: JsonObject, walk: Walk): Walk {
  const oldBase = walk.oldBase.file.identifiedSchema?.(old);
  const newBase = walk.newBase.file.identifiedSchema?.(next);
  if (!oldBase && !newBase) return walk;
  return { ...walk, oldBase: oldBase ?? walk.oldBase, newBase: newBase ?? walk.newBase };
}

function gradeReferences(old: string, next: string, walk: Walk): number {
  // Not `UNCHANGED`: what is called `value` may also be something other than an example.
  if (walk.isInExample) return old === next ? EQUAL : DIFFERENT;
  const oldTarget = walk.oldBase.resolve(old);
  const newTarget = walk.newBase.resolve(next);
  if (!oldTarget || !newTarget) return oldTarget === newTarget && old === next ? EQUAL : DIFFERENT;
  return Math.max(old === next ? UNCHANGED : EQUAL, walk.gradeTargets(oldTarget, newTarget));
}

/** One side has a reference, and the other has the value written out. */
function gradeInlined(old: Json | undefined, next: Json | undefined, walk: Walk): number {
  if (walk.limit <= EQUAL || walk.isInExample) return DIFFERENT;
  const oldTarget = definitionOf(old, walk.oldBase);
  const newTarget = definitionOf(next, walk.newBase);
  if (!oldTarget || !newTarget) return DIFFERENT;
  return Math.max(EQUAL, walk.gradeTargets(oldTarget, newTarget));
}

/** One node for each inline value, so that a cycle through it is recognised. */
const inlineNodes = oncePer((_: SpecFile) => new Map<Json, Node>());

/** Undefined if the reference dangles or loops, or has other keys beside it that its target lacks. */
function definitionOf(value: Json | undefined, base: Node): Node | undefined {
  if (value === undefined) return undefined;
  if (isReference(value)) {
    const target = Object.keys(value).length === 1 ? base.resolve(value.$ref) : undefined;
    // One step at a time, because the next reference may have keys beside it.
    return target?.follow() ? target : undefined;
  }
  const known = inlineNodes(base.file);
  if (!known.has(value)) known.set(value, new Node(value, base.file, base));
  return known.get(value);
}

/** Remembers the targets of references, so each pair of them is compared once, cycles included. */
export class NodeEquality {
  private readonly targets = new PairGrades<Node>({
    worst: DIFFERENT,
    // The node, not its value: both sides may share a parsed value whose references differ.
    identity: (target) => target,
    inspect: (old, next, link) =>
      gradeNodes(old, next, DIFFERENT, (oldTarget, newTarget) => {
        link(oldTarget, newTarget);
        return UNCHANGED;
      }),
  });

  /** In two dialects the same text can mean different things, so nothing is then unchanged. */
  constructor(private readonly isSameDialect: boolean) {}

  /** Whether they say the same, be it inline or by reference. */
  areEqual(old: Node | undefined, next: Node | undefined): boolean {
    if (!old || !next) return old === next;
    return gradeNodes(old, next, DIFFERENT, this.gradeTargets) < DIFFERENT;
  }

  /** Whether comparing them is sure to find nothing, and may be skipped. */
  isUnchanged(old: Node | undefined, next: Node | undefined): boolean {
    if (!old || !next || !this.isSameDialect || !shortcuts.enabled) return false;
    if (this.isInUnchangedPiece(old, next)) return true;
    return gradeNodes(old, next, EQUAL, this.gradeTargets) === UNCHANGED;
  }

  /** Spares the walk through an operation whose whole path both sides share. */
  private isInUnchangedPiece(old: Node, next: Node): boolean {
    const { parent: piece, key = '', value } = old;
    if (value !== next.value || !piece || piece.value !== next.parent?.value) return false;
    // A node that a reader made up is no part of its parent.
    const isMember = (piece.value as JsonObject)[key] === value;
    if (!isMember || !piece.file.plainReferencesIn?.(piece.value)) return false;
    return this.gradeTargets(piece, next.parent) === UNCHANGED;
  }

  private readonly gradeTargets = (old: Node, next: Node): number => this.targets.grade(old, next);
}

const equalities = oncePer((_: Document) => oncePer((_: Document) => new NodeEquality(true)));

/** For two documents of one dialect. Validation and the comparison share it, and what it has found. */
export function equalityOf(documents: OldNew<Document>): NodeEquality {
  return equalities(documents.old)(documents.new);
}

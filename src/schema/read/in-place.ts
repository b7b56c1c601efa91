/**
 * Facts about a schema that depend on its in-place applicators (`$ref`, `allOf`, `oneOf`, `if` and
 * so on): which properties are hidden, and whether a discriminator can be reached, or a cycle closes.
 */

import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { Cycles } from './cycles.js';

export type HidingKeyword = 'readOnly' | 'writeOnly';

/** The `readOnly` or `writeOnly` properties that are left out of a message, by name. */
export type Hidden = ReadonlyMap<string, Node> | undefined;

const MEMBER_KEYWORDS = new Set([
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'dependentSchemas',
  'dependencies',
]);

/**
 * The members of `allOf`, `anyOf` or `oneOf`. The list may be a reference: in a dereferenced
 * recursive schema it is a YAML alias inside its own anchor, which is parsed as one.
 */
export function membersUnder(node: Node, keyword: string): Node[] {
  return node.get(keyword)?.follow()?.items() ?? [];
}

/** The target of `$ref` and the members of `allOf`. */
export function conjunctsOf(node: Node): Node[] {
  const { reference } = node;
  const target = reference === undefined ? undefined : node.resolve(reference);
  const members = membersUnder(node, 'allOf');
  return target ? [target, ...members] : members;
}

/** The schema and its conjuncts at any depth, nearest first. */
export function* withConjuncts(node: Node): Generator<Node> {
  const seen = new Set<Json>([node.value]);
  const queue = [node];
  for (const next of queue) {
    yield next;
    for (const conjunct of conjunctsOf(next)) {
      if (!seen.has(conjunct.value)) queue.push(conjunct);
      seen.add(conjunct.value);
    }
  }
}

function hasMembers(value: Json): boolean {
  if (typeof value !== 'object') return false;
  for (const key in value) {
    if (key === '$ref' || key === 'allOf' || MEMBER_KEYWORDS.has(key)) return true;
  }
  return false;
}

function membersOf(node: Node): Node[] {
  const members = conjunctsOf(node);
  for (const key in node.value as JsonObject) {
    const child = MEMBER_KEYWORDS.has(key) ? node.get(key) : undefined;
    if (!child) continue;
    if (key.endsWith('Of')) for (const item of membersUnder(node, key)) members.push(item);
    else if (key.startsWith('depend'))
      for (const [, member] of child.entries()) members.push(member);
    else members.push(child);
  }
  return members;
}

export function isHidden(property: Node, keyword: HidingKeyword): boolean {
  // The cast is safe: on a boolean or a list, these keys are just undefined.
  const value = property.value as JsonObject | null;
  const own = value?.[keyword];
  if (!value || own !== undefined) return own === true;
  // Nearly every property is inline or one reference away.
  if (value.$ref === undefined && value.allOf === undefined) return false;
  const target = typeof value.$ref === 'string' ? property.resolve(value.$ref)?.value : value;
  if (isObject(target) && (target.$ref ?? target.allOf ?? value.allOf) === undefined) {
    return target[keyword] === true;
  }
  for (const node of withConjuncts(property)) {
    const flag = isObject(node.value) ? node.value[keyword] : undefined;
    if (typeof flag === 'boolean') return flag;
  }
  return false;
}

export function mergeHidden(a: Hidden, b: Hidden): Hidden {
  if (!a || !b || a === b) return a ?? b;
  return [...b.keys()].every((name) => a.has(name)) ? a : new Map([...b, ...a]);
}

/**
 * Computes a result for a schema from the results for its members, with memoisation. It uses an
 * explicit stack, because a chain of references may be very long.
 */
class MemberFold<T> {
  private readonly known = new Map<Json, T>();

  constructor(
    private readonly membersOf: (node: Node) => Node[],
    /** The results for a member that closes a cycle, and for a boolean schema. */
    private readonly defaults: { readonly circular: T; readonly plain: T },
    private readonly combine: (node: Node, members: T[]) => T,
  ) {}

  of(start: Node): T {
    if (!this.known.has(start.value)) this.compute(start);
    return this.resultOf(start);
  }

  private readonly resultOf = ({ value }: Node): T =>
    this.known.has(value) ? (this.known.get(value) as T) : this.defaults.plain;

  private compute(start: Node): void {
    const { known, defaults } = this;
    const stack: { node: Node; members: Node[] | undefined }[] = [];
    stack.push({ node: start, members: undefined });
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { node, members } = top;
      if (members) known.set(node.value, this.combine(node, members.map(this.resultOf)));
      if (members || known.has(node.value) || !isObject(node.value)) {
        stack.pop();
        continue;
      }
      known.set(node.value, defaults.circular);
      top.members = this.membersOf(node);
      for (const member of top.members) stack.push({ node: member, members: undefined });
    }
  }
}

export class InPlace {
  private readonly cycles = new Cycles((node) =>
    membersOf(node).filter(({ value }) => hasMembers(value)),
  );
  private readonly discriminators = new MemberFold(
    membersOf,
    { circular: true, plain: false },
    (node, members) => members.includes(true) || this.hasDiscriminator(node),
  );
  private readonly hidden = new MemberFold<Hidden>(
    conjunctsOf,
    { circular: undefined, plain: undefined },
    (node, members) => members.reduce(mergeHidden, this.ownHidden(node)),
  );

  constructor(
    private readonly hides: HidingKeyword | undefined,
    private readonly hasDiscriminator: (node: Node) => boolean,
  ) {}

  /** Whether a member leads back to the schema that applies it, with no property or item between. */
  leadsBack(member: Node, node: Node): boolean {
    return hasMembers(member.value) && this.cycles.leadsBack(member, node);
  }

  /** False only if no schema applied in place from here has or inherits a discriminator. */
  leadsToDiscriminator(node: Node): boolean {
    return this.discriminators.of(node);
  }

  hiddenIn(node: Node): Hidden {
    return this.hides && this.hidden.of(node);
  }

  private ownHidden(node: Node): Hidden {
    const { hides } = this;
    const properties = node.get('properties')?.follow()?.entries();
    const hidden = properties?.filter(([, property]) => hides && isHidden(property, hides));
    return hidden?.length ? new Map(hidden) : undefined;
  }
}

import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { withCommas } from '../base/prose.js';
import { code } from '../base/text.js';
import { pastUsualLength } from '../base/work-limits.js';
import type { Document } from '../document/document.js';
import { intrinsicIn, intrinsicText, isIntrinsic } from '../document/intrinsics.js';
import { isNumber, isObject, type Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { locationOf } from '../document/positions.js';
import { type Subject, sharedSubject } from './subject.js';

/** A scalar as text: YAML turns an unquoted name or version into a number. */
export function textOf(node: Node | undefined): string | undefined {
  const value = typeof node?.value === 'object' ? node.follow()?.value : node?.value;
  if (value === undefined || typeof value === 'string') return value;
  return typeof value === 'boolean' || isNumber(value) ? String(value) : intrinsicText(value);
}

export function flagOf(node: Node | undefined): boolean | undefined {
  if (node === undefined || typeof node.value === 'boolean')
    return node?.value as boolean | undefined;
  const text = textOf(node)?.toLowerCase();
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

export function textsOf(node: Node | undefined): string[] {
  const list = node?.follow();
  const items = Array.isArray(list?.value) ? list.items() : [list];
  return items.map(textOf).filter((text) => text !== undefined);
}

/** An object's members, with those of any object that it refers to. The nearest one wins. */
export function membersOf(node: Node | undefined): [string, Node][] {
  if (node?.reference === undefined) return node?.entries() ?? [];
  const members = new Map<string, Node>();
  const seen = new Set<Json>();
  for (let link: Node | undefined = node; link && !seen.has(link.value); ) {
    seen.add(link.value);
    for (const [key, member] of link.entries()) {
      if (key !== '$ref' && !members.has(key)) members.set(key, member);
    }
    link = link.reference === undefined ? undefined : link.resolve(link.reference);
  }
  return [...members];
}

export function isExtension(key: string): boolean {
  return key.startsWith('x-');
}

/** The state of reading one document: the shared components read so far. */
export class ReaderContext {
  readonly sharedInUse = new Set<string>();
  /** How many parameters, responses, media types and the like have been read. */
  objectsRead = 0;
  private readonly referenced = new Set<Json>();
  private repeated = 0;
  private readonly definitions = new Map<string, Map<Json, unknown>>();

  constructor(
    readonly document: Document,
    readonly isSwagger: boolean,
    /** Passes over `Fn::If` and its like in maps and lists, for a caller that reports them itself. */
    private readonly skipsIntrinsics = false,
  ) {}

  assume(node: Node, message: string): void {
    this.document.assume(node, message);
  }

  /** Notes a `$ref` where the standard allows none. It is followed all the same. */
  tolerateReference(node: Node | undefined, what: string): void {
    if (node?.reference === undefined) return;
    const message = `${code('$ref')} stands in place of ${what}, where the standard allows none; each such reference was followed.`;
    this.assume(node, message);
  }

  /** Follows references to an object; undefined if one dangles. Null counts as an empty object. */
  object(node: Node | undefined, noun: string, name?: string): Node | undefined {
    this.objectsRead++;
    const target = node?.follow();
    if (!target || isObject(target.value) || isBlank(target.value)) return target;
    const what = name === undefined ? noun : `${noun} ${code(name)}`;
    throw errorAt(target, `${what} must be an object, but it is ${kindOf(target.value)}`);
  }

  /** Calls back for each member of a map, following a `$ref` to the map. */
  each(node: Node | undefined, callback: (member: Node, key: string) => void): void {
    if (!node) return;
    const unlessSkipped = (member: Node, key: string): void => {
      if (!this.skipsIntrinsics || !isIntrinsic(key, member.value)) callback(member, key);
    };
    if (node.reference === undefined && isObject(node.value)) {
      node.forEach(unlessSkipped);
      return;
    }
    const what = code(node.key ?? '');
    this.tolerateReference(node, what);
    this.object(node, what);
    for (const [key, member] of membersOf(node)) unlessSkipped(member, key);
  }

  members(node: Node | undefined): Node[] {
    const members: Node[] = [];
    this.each(node, (member) => void members.push(member));
    return members;
  }

  map(node: Node | undefined): [string, Node][] {
    return node ? this.members(node).map((member) => [member.key as string, member]) : [];
  }

  /** The items of the list under a key. A list that an item refers to is spliced in. */
  list(node: Node | undefined): Node[] {
    if (!node) return [];
    const items = node.items();
    if (items.length > 0 && !items.some(leadsToList)) return items;
    const what = code(node.key ?? '');
    this.tolerateReference(node, what);
    const target = node.follow();
    if (!target || isBlank(target.value)) return [];
    if (this.skipsIntrinsics && intrinsicIn(target.value)) return [];
    if (!Array.isArray(target.value)) {
      throw errorAt(target, `${what} must be a list, but it is ${kindOf(target.value)}`);
    }
    return target.items().flatMap((item) => {
      const inner = item.follow();
      if (!Array.isArray(inner?.value)) return [item];
      this.tolerateReference(item, `several items of ${what}`);
      return inner.items();
    });
  }

  /** Reads a definition once, however many references lead to it. */
  once<T>(kind: string, definition: Node, read: () => T): T {
    let known = this.definitions.get(kind);
    if (!known) {
      known = new Map();
      this.definitions.set(kind, known);
    }
    let result = known.get(definition.value) as T | undefined;
    if (result !== undefined) return result;
    result = read();
    if (isObject(definition.value)) known.set(definition.value, result);
    return result;
  }

  /** An operation's parts are named after its path, so each `$ref` to it has them all read again. */
  countReference(operation: Node, parts: number): void {
    if (this.referenced.has(operation.value)) this.repeated += pastUsualLength(parts);
    this.referenced.add(operation.value);
    if (this.repeated <= LIMITS.repeatedParts) return;
    const limit = `the limit of ${withCommas(LIMITS.repeatedParts)} parameters and other parts`;
    throw errorAt(operation, `references to operations such as this one repeat more than ${limit}`);
  }

  /** The subject of a shared component, which is also marked as in use. */
  shared(definition: Node, noun: string, name?: string): Subject {
    const subject = sharedSubject(definition, this.document, noun, name);
    this.sharedInUse.add(subject.definedAt);
    return subject;
  }
}

export function errorAt(node: Node, reason: string): InputError {
  return new InputError(reason, locationOf(node));
}

export function dangles(node: Node | undefined): boolean {
  return node !== undefined && node.follow() === undefined;
}

function leadsToList(node: Node): boolean {
  return Array.isArray(node.follow()?.value);
}

/** Generators mix up empty lists and maps, and an empty YAML value is null. */
function isBlank(value: Json): boolean {
  return value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}

function kindOf(value: Json): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  return isNumber(value) ? 'a number' : `a ${typeof value}`;
}

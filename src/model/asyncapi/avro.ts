/** Reads an Avro schema, through `$ref`s and with the node of each part. */

import { code } from '../../base/text.js';
import { jsonEqual } from '../../document/json/equality.js';
import { isNumber, isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { textOf, textsOf } from '../reader-context.js';

export const AVRO = 'application/vnd.apache.avro';

export interface AvroType {
  /** A primitive's name, or `record`, `enum`, `fixed`, `array`, `map` or `union`. */
  readonly kind: string;
  readonly node: Node;
  /** The full name of a record, enum or fixed. */
  readonly name?: string;
  /** A union's branches, or the one type of an array's items or a map's values. */
  readonly members: readonly AvroType[];
  readonly fields: AvroField[];
}

export interface AvroField {
  readonly name: string;
  readonly node: Node;
  readonly type: AvroType;
}

const isText = (value: Json): boolean => typeof value === 'string';

/** Each primitive, with the test for its default. */
const PRIMITIVES = new Map<string, (value: Json) => boolean>([
  ['null', (value) => value === null],
  ['boolean', (value) => typeof value === 'boolean'],
  ...['int', 'long', 'float', 'double'].map((kind) => [kind, isNumber] as const),
  ...['bytes', 'string'].map((kind) => [kind, isText] as const),
]);

/** `$ref`s can make a schema endless, or multiply it. */
const LIMITS = { depth: 200, types: 100_000 };

class InvalidAvro extends Error {}

/** The type, or why the schema is not valid Avro. */
export function readAvro(node: Node): AvroType | string {
  try {
    return new AvroReader().read(node, '', 0);
  } catch (error) {
    if (error instanceof InvalidAvro) return error.message;
    throw error;
  }
}

function refuse(reason: string): never {
  throw new InvalidAvro(reason);
}

function fullName(name: string, namespace: string): string {
  return name.includes('.') || !namespace ? name.replace(/^\./, '') : `${namespace}.${name}`;
}

function listIn(owner: Node, key: string, name: string): Node[] {
  const list = owner.get(key)?.follow();
  return Array.isArray(list?.value) ? list.items() : refuse(`${code(name)} has no list of ${key}`);
}

function refuseRepeats(names: readonly string[]): void {
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) refuse(`${code(repeated)} is listed twice`);
}

function isValueOf({ kind, node, members }: AvroType, value: Json): boolean {
  if (kind === 'union') return members.some((member) => isValueOf(member, value));
  if (kind === 'enum') return textsOf(node.get('symbols')).some((symbol) => symbol === value);
  if (kind === 'array') return Array.isArray(value);
  return (PRIMITIVES.get(kind) ?? (kind === 'fixed' ? isText : isObject))(value);
}

function followed(written: Node): Node {
  const node = written.follow() ?? refuse('a reference leads nowhere');
  for (
    let link = written;
    link.reference !== undefined;
    link = link.resolve(link.reference) ?? node
  ) {
    if (link.entries().length > 1) refuse(`it has keys beside a ${code('$ref')}`);
  }
  return node;
}

class AvroReader {
  private readonly named = new Map<string, AvroType>();
  private count = 0;

  read(written: Node | undefined, namespace: string, depth: number): AvroType {
    if (depth > LIMITS.depth || ++this.count > LIMITS.types) refuse('it is too large');
    const node = followed(written ?? refuse('a type is missing'));
    const inner = (member: Node | undefined): AvroType => this.read(member, namespace, depth + 1);
    if (Array.isArray(node.value)) {
      const members = node.items().map(inner);
      if (members.some(({ kind }) => kind === 'union')) refuse('a union holds a union');
      refuseRepeats(members.map(({ name, kind }) => name ?? kind));
      return { kind: 'union', node, members, fields: [] };
    }
    const kind = isObject(node.value) ? node.get('type')?.value : node.value;
    if (kind === null) refuse(`the type ${code('null')} lacks its quotes`);
    if (typeof kind !== 'string') {
      const isWrapper = node.entries().length === 1;
      return isWrapper ? inner(node.get('type')) : refuse(`a ${code('type')} is not a name`);
    }
    if (PRIMITIVES.has(kind)) return { kind, node, members: [], fields: [] };
    if (kind === 'array' || kind === 'map') {
      const members = [inner(node.get(kind === 'map' ? 'values' : 'items'))];
      return { kind, node, members, fields: [] };
    }
    if (['record', 'enum', 'fixed'].includes(kind))
      return this.define(kind, node, namespace, depth);
    const known = this.named.get(fullName(kind, namespace)) ?? this.named.get(kind);
    return known ?? refuse(`the type ${code(kind)} is not defined in it`);
  }

  private define(kind: string, node: Node, outer: string, depth: number): AvroType {
    const written = textOf(node.get('name')) ?? refuse(`a type of kind ${code(kind)} has no name`);
    const name = fullName(written, textOf(node.get('namespace')) ?? outer);
    const known = this.named.get(name);
    if (known) {
      // A definition is met again when two `$ref`s lead to it, or a bundler has copied it.
      const isSame = known.node.file === node.file && jsonEqual(known.node.value, node.value);
      return isSame ? known : refuse(`${code(name)} is defined twice`);
    }
    const type: AvroType = { kind, node, name, members: [], fields: [] };
    this.named.set(name, type);
    if (kind === 'fixed' && !Number.isInteger(node.get('size')?.value))
      refuse(`${code(name)} has no size`);
    if (kind === 'enum') {
      refuseRepeats(
        listIn(node, 'symbols', name).map(
          (symbol) => textOf(symbol) ?? refuse(`a symbol of ${code(name)} is not a name`),
        ),
      );
      checkDefault({ name, node, type });
    }
    const namespace = name.slice(0, Math.max(name.lastIndexOf('.'), 0));
    for (const member of kind === 'record' ? listIn(node, 'fields', name).map(followed) : []) {
      const field = {
        name: textOf(member.get('name')) ?? refuse(`a field of ${code(name)} has no name`),
        node: member,
        type: this.read(member.get('type'), namespace, depth + 1),
      };
      checkDefault(field);
      type.fields.push(field);
    }
    refuseRepeats(type.fields.map((field) => field.name));
    return type;
  }
}

function checkDefault({ name, node, type }: AvroField): void {
  const fallback = node.get('default');
  if (fallback && !isValueOf(type, fallback.value))
    refuse(`the default of ${code(name)} is not of its type`);
}

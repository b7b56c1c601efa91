import { ExactNumber } from './json/exact-number.js';
import { isObject, type Json, type JsonObject } from './json/value.js';

/** One parsed file, among the files of one side. */
export interface SpecFile {
  readonly name: string;
  /** The decoded text; undefined when the caller gave a parsed object. */
  readonly text: string | undefined;
  /** Whether it is written in GraphQL's schema language. */
  readonly isSdl?: boolean;
  /**
   * Resolves one reference, honouring `$id` and `$anchor`. Returns the same node each time, or
   * undefined if it dangles.
   */
  resolve(reference: string, from: Node): Node | undefined;
  /** The node of a schema in this file whose `$id` is the base for the references inside it. */
  identifiedSchema?(value: Json): Node | undefined;
  /**
   * For the value of the file or of one of its pieces: the text of each `$ref` in it, if it depends
   * on their targets and on nothing else.
   */
  plainReferencesIn?(value: Json): ReadonlySet<string> | undefined;
}

/** A parsed value with its file and path. Nodes are made on demand, so for identity use `value`. */
export class Node {
  constructor(
    readonly value: Json,
    readonly file: SpecFile,
    readonly parent?: Node,
    readonly key?: string,
  ) {}

  get(key: string | number): Node | undefined {
    const { value } = this;
    if (typeof value !== 'object' || value === null) return undefined;
    if (Array.isArray(value)) {
      const item = /^\d+$/.test(String(key)) ? value[Number(key)] : undefined;
      return item === undefined ? undefined : new Node(item, this.file, this, String(key));
    }
    // Most lookups miss, so the cheap test for absence comes before `hasOwn`.
    const child = (value as JsonObject)[key];
    if (child === undefined || !Object.hasOwn(value, key) || value instanceof ExactNumber)
      return undefined;
    return new Node(child, this.file, this, String(key));
  }

  /** The members of an object; none for any other value. */
  forEach(visit: (member: Node, key: string) => void): void {
    const { value, file } = this;
    if (!isObject(value)) return;
    for (const key in value) visit(new Node(value[key] as Json, file, this, key), key);
  }

  entries(): [string, Node][] {
    const entries: [string, Node][] = [];
    this.forEach((member, key) => void entries.push([key, member]));
    return entries;
  }

  /** The items of an array; none for any other value. */
  items(): Node[] {
    const { value, file } = this;
    if (!Array.isArray(value)) return [];
    return value.map((item, index) => new Node(item, file, this, String(index)));
  }

  /** The text of this node's `$ref`, if it has one. */
  get reference(): string | undefined {
    const reference = (this.value as JsonObject | null)?.$ref;
    return typeof reference === 'string' ? reference : undefined;
  }

  resolve(reference: string): Node | undefined {
    return this.file.resolve(reference, this);
  }

  /** The end of the chain of `$ref`s from here; undefined when it dangles or loops. */
  follow(): Node | undefined {
    const { reference } = this;
    if (reference === undefined) return this;
    let node = this.file.resolve(reference, this);
    if (node?.reference === undefined) return node;
    const seen = new Set<Json>();
    while (node?.reference !== undefined) {
      if (seen.has(node.value)) return undefined;
      seen.add(node.value);
      node = node.resolve(node.reference);
    }
    return node;
  }

  /** The keys from the file's root to here. */
  get path(): string[] {
    const keys: string[] = [];
    for (let node: Node | undefined = this; node?.key !== undefined; node = node.parent) {
      keys.push(node.key);
    }
    return keys.reverse();
  }

  get pointer(): string {
    let pointer = '';
    for (let node: Node | undefined = this; node?.key !== undefined; node = node.parent) {
      pointer = `/${escapedKey(node.key)}${pointer}`;
    }
    return pointer;
  }

  /** The file and the pointer, which identify the node among those of one side. */
  get address(): string {
    return `${this.file.name}#${this.pointer}`;
  }
}

/** A key as a token of a JSON pointer. */
export function escapedKey(key: string): string {
  return /[~/]/.test(key) ? key.replace(/~/g, '~0').replace(/\//g, '~1') : key;
}

/** The name of the node's file, without its folder and extension. */
export function fileStem(node: Node): string {
  const { name } = node.file;
  const start = name.lastIndexOf('/') + 1;
  const dot = name.lastIndexOf('.');
  return name.slice(start, dot < start ? undefined : dot);
}

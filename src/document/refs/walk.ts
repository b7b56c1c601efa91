/** The walk through a spec and its `$ref`s, which knows from the grammar what each object is. */
import { isObject, type Json } from '../json/value.js';
import type { Node, SpecFile } from '../node.js';
import { type Keys, keysOfItems, keysUnder } from './grammar.js';

export type WalkStart = readonly [node: Node | undefined, keys: Keys];

interface Visitor {
  /** Called for each `$ref`, with no target if it dangles. Says whether to walk the target. */
  follows(target: Node | undefined, from: Node, keys: Keys): boolean;
  /** Called for each object, perhaps again. Returns the nodes that it leads to without a `$ref`. */
  visit?(node: Node, keys: Keys): readonly WalkStart[];
  /** The keys of a member, or undefined to pass over it. By default, data is passed over. */
  under?(keys: Keys, key: string, member: Node): Keys | undefined;
  /** Members are taken in the order of their keys, and not as they are written. */
  readonly isSorted?: boolean;
}

export function outsideData(keys: Keys, key: string): Keys | undefined {
  const under = keysUnder(keys, key);
  return under === 'data' ? undefined : under;
}

/** Walks each start to its end before the next. Targets join the queue, so a chain needs no stack. */
export function walk(starts: readonly WalkStart[], visitor: Visitor): void {
  const { follows, visit, under = outsideData, isSorted } = visitor;
  const queue: [Node, Keys][] = [];
  // By file, because files of equal text share their values.
  const queued = new Map<SpecFile, Map<Json, Keys[]>>();

  function add([node, keys]: WalkStart): void {
    if (!node) return;
    const inFile = queued.get(node.file) ?? new Map<Json, Keys[]>();
    const known = inFile.get(node.value) ?? [];
    if (known.includes(keys)) return;
    queued.set(node.file, inFile.set(node.value, [...known, keys]));
    queue.push([node, keys]);
  }

  function descend(node: Node, keys: Keys): void {
    const { value, reference } = node;
    for (const item of node.items()) descend(item, keysOfItems(keys));
    if (!isObject(value)) return;
    if (reference !== undefined) {
      const target = node.resolve(reference);
      if (follows(target, node, keys)) add([target, keys]);
    }
    visit?.(node, keys).forEach(add);
    for (const key of isSorted ? Object.keys(value).sort() : Object.keys(value)) {
      const member = typeof value[key] === 'object' ? node.get(key) : undefined;
      const inner = member && under(keys, key, member);
      if (inner) descend(member, inner);
    }
  }

  starts.forEach(add);
  for (const [node, keys] of queue) descend(node, keys);
}

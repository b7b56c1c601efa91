/** Finds the references of a spec that the comparison follows, and all that they lead to. */

import type { Document } from '../document/document.js';
import { isObject, type Json } from '../document/json/value.js';
import type { Node, SpecFile } from '../document/node.js';
import { mappingEntries } from '../document/refs/discriminator.js';
import { type Keys, keysUnder } from '../document/refs/grammar.js';
import { readApi } from '../model/openapi/read-api.js';
import { errorAt } from '../model/reader-context.js';
import { APPLICATORS, dynamicTargets, FACET_KEYWORDS } from '../schema/index.js';

/**
 * Edits to an object, by key: the node that the reference must now point to, or undefined to drop
 * the key.
 */
export type MemberEdits = Map<string, Node | undefined>;

export interface Reach {
  /** By file, because files of equal text share their values. */
  readonly edits: ReadonlyMap<SpecFile, ReadonlyMap<Json, MemberEdits>>;
  readonly targets: readonly Node[];
}

interface WalkState {
  /** Undefined in an extension or an example, where a `$ref` counts if it leads somewhere. */
  readonly keys: Keys | undefined;
  readonly inSchema: boolean;
}

const STARTS_SCHEMA = new Set(['schema', 'itemSchema', 'schemas', 'definitions']);
/** Followed in addition to facets and applicators. Under any other keyword, a `$ref` is data. */
const FOLLOWED_IN_SCHEMA = new Set(['$defs', 'definitions', 'description', 'title']);
const LITERALS = new Set(['default', 'const', 'enum']);
/** Dropped from a snapshot: they would change how the rewritten references resolve. */
const IDENTIFIERS = ['$id', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$self'];

export function reachOf(document: Document): Reach {
  const { root } = document;
  const { components } = readApi(document).schemas;
  const edits = new Map<SpecFile, Map<Json, MemberEdits>>();
  const targets: Node[] = [];
  const queue: [Node, WalkState][] = [[root, { keys: 'keywords', inSchema: false }]];
  const queued = new Set<string>();

  function edit({ file, value }: Node, key: string, target?: Node): void {
    const inFile = edits.get(file) ?? new Map<Json, MemberEdits>();
    edits.set(file, inFile.set(value, (inFile.get(value) ?? new Map()).set(key, target)));
  }

  function redirect(holder: Node, key: string, target: Node | undefined, context: WalkState): void {
    if (!target) return;
    edit(holder, key, target);
    // The walk covers the whole root file, so a reference to it from an extension or example adds
    // nothing.
    if (target.file === root.file && !context.keys) return;
    const queueKey = [target.file.name, target.pointer, context.keys, context.inSchema].join('\0');
    if (queued.has(queueKey)) return;
    queued.add(queueKey);
    targets.push(target);
    queue.push([target, context]);
  }

  function visitKeywords(node: Node, context: WalkState): void {
    for (const key of IDENTIFIERS) if (typeof node.get(key)?.value === 'string') edit(node, key);
    for (const key of ['$dynamicRef', '$recursiveRef']) {
      const reference = node.get(key);
      const [target, ...rivals] = reference ? dynamicTargets(reference, root) : [];
      if (reference && rivals.length > 0) {
        throw errorAt(reference, `a snapshot of several files cannot keep this ${key}`);
      }
      redirect(node, key, target, context);
    }
    const discriminator = node.get('discriminator');
    const entries = discriminator ? mappingEntries(discriminator, components) : [];
    for (const { entry, target, isName } of entries) {
      if (isName || !entry.parent) continue;
      redirect(entry.parent, entry.key ?? '', target, { keys: 'keywords', inSchema: true });
    }
  }

  function visit(node: Node, context: WalkState): void {
    const { reference } = node;
    for (const item of node.items()) {
      visit(item, context.keys ? { ...context, keys: 'keywords' } : context);
    }
    if (!isObject(node.value)) return;
    if (reference !== undefined) redirect(node, '$ref', node.resolve(reference), context);
    if (context.keys === 'keywords') visitKeywords(node, context);
    for (const [key, child] of node.entries()) {
      const inner = typeof child.value === 'object' && contextUnder(context, key, child);
      if (inner) visit(child, inner);
    }
  }

  for (const [node, context] of queue) visit(node, context);
  return { edits, targets };
}

/**
 * The walk's state for the value under `key`. Undefined if that value is data, whose `$ref`s are
 * not followed.
 */
function contextUnder(
  { keys, inSchema }: WalkState,
  key: string,
  child: Node,
): WalkState | undefined {
  if (!keys) return key === 'value' && !child.reference ? undefined : { keys, inSchema };
  if (keys !== 'keywords') return { keys: keysUnder(keys, key), inSchema };
  if (LITERALS.has(key) && !(key === 'enum' && child.reference)) return undefined;
  const isFollowed = FACET_KEYWORDS.has(key) || APPLICATORS.has(key) || FOLLOWED_IN_SCHEMA.has(key);
  if (inSchema && !isFollowed) return undefined;
  const under = keysUnder(keys, key);
  return { keys: under, inSchema: inSchema || STARTS_SCHEMA.has(key) };
}

/** Finds the references of a spec that the comparison follows, and all that they lead to. */

import type { Document } from '../document/document.js';
import type { Json } from '../document/json/value.js';
import type { Node, SpecFile } from '../document/node.js';
import { mappingEntries } from '../document/refs/discriminator.js';
import {
  areKeywords,
  DEFINITIONS,
  type Keys,
  keysUnder,
  LITERALS,
} from '../document/refs/grammar.js';
import { type WalkStart, walk } from '../document/refs/walk.js';
import { readApi } from '../model/openapi/read-api.js';
import { errorAt } from '../model/reader-context.js';
import { APPLICATORS, dynamicTargets, FACET_KEYWORDS } from '../schema/index.js';

/**
 * Edits to an object, by key: the node that the reference must now point to, or undefined to drop
 * the key.
 */
type MemberEdits = Map<string, Node | undefined>;

export interface Reach {
  /** By file, because files of equal text share their values. */
  readonly edits: ReadonlyMap<SpecFile, ReadonlyMap<Json, MemberEdits>>;
  readonly targets: readonly Node[];
}

/** Followed in addition to facets and applicators. Under any other keyword, a `$ref` is data. */
const FOLLOWED_IN_SCHEMA = new Set([...DEFINITIONS, 'description', 'title']);
/** Dropped from a snapshot: they would change how the rewritten references resolve. */
const IDENTIFIERS = ['$id', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$self'];

export function reachOf(document: Document): Reach {
  const { root } = document;
  const { components } = readApi(document).schemas;
  const edits = new Map<SpecFile, Map<Json, MemberEdits>>();
  const targets: Node[] = [];

  function edit({ file, value }: Node, key: string, target?: Node): void {
    const inFile = edits.get(file) ?? new Map<Json, MemberEdits>();
    edits.set(file, inFile.set(value, (inFile.get(value) ?? new Map()).set(key, target)));
  }

  /** Says whether the target has to be walked. */
  function redirect(holder: Node, key: string, target: Node | undefined, keys: Keys): boolean {
    if (!target) return false;
    edit(holder, key, target);
    targets.push(target);
    // The walk covers the whole root file, so a reference to it from an extension or example adds
    // nothing.
    return target.file !== root.file || keys !== 'data';
  }

  function visit(node: Node, keys: Keys): WalkStart[] {
    if (!areKeywords(keys)) return [];
    const starts: WalkStart[] = [];
    for (const key of IDENTIFIERS) if (typeof node.get(key)?.value === 'string') edit(node, key);
    for (const key of ['$dynamicRef', '$recursiveRef']) {
      const reference = node.get(key);
      const [target, ...rivals] = reference ? dynamicTargets(reference, root) : [];
      if (reference && rivals.length > 0) {
        throw errorAt(reference, `a snapshot of several files cannot keep this ${key}`);
      }
      if (redirect(node, key, target, keys)) starts.push([target, keys]);
    }
    const discriminator = node.get('discriminator');
    const entries = discriminator ? mappingEntries(discriminator, components) : [];
    for (const { entry, target, isName } of entries) {
      if (isName || !entry.parent) continue;
      if (redirect(entry.parent, entry.key ?? '', target, keys)) starts.push([target, 'schema']);
    }
    return starts;
  }

  walk([[root, 'keywords']], {
    follows: (target, from, keys) => redirect(from, '$ref', target, keys),
    visit,
    under: followedUnder,
  });
  return { edits, targets };
}

/** In an extension or an example a `$ref` counts if it leads somewhere, but not in a value. */
function followedUnder(keys: Keys, key: string, member: Node): Keys | undefined {
  if (keys === 'data' && key === 'value' && !member.reference) return undefined;
  if (areKeywords(keys) && LITERALS.has(key) && !(key === 'enum' && member.reference))
    return undefined;
  const isFollowed = FACET_KEYWORDS.has(key) || APPLICATORS.has(key) || FOLLOWED_IN_SCHEMA.has(key);
  return keys === 'schema' && !isFollowed ? undefined : keysUnder(keys, key);
}

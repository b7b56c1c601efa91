/** Bundles a spec's files into one value. The result depends only on their content. */

import { InputError } from '../base/errors.js';
import { isUrl, relativeName } from '../base/paths.js';
import type { Document } from '../document/document.js';
import { LoadedFile } from '../document/file-set.js';
import { isObject, type Json, type JsonObject, setMember } from '../document/json/value.js';
import type { Node, SpecFile } from '../document/node.js';
import { referencedFiles } from '../document/reach.js';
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
import { SNAPSHOT_KEY } from '../source/snapshot-key.js';

const FORMAT_VERSION = 1;

/** The paths in a file that references lead to, as a trie. */
interface ReferencedPaths {
  isTarget?: boolean;
  readonly members: Map<string, ReferencedPaths>;
}

/** A reference such as `openapi.yaml#/Crate` in openapi.yaml would dangle under the snapshot's name. */
function namesItself(file: SpecFile): boolean {
  return file instanceof LoadedFile && referencedFiles(file).includes(file.name);
}

export function bundle(document: Document): JsonObject {
  const { root } = document;
  const content = root.value as JsonObject;
  if (document.files.size === 1 && !namesItself(root.file)) {
    return { ...content, [SNAPSHOT_KEY]: content[SNAPSHOT_KEY] ?? { version: FORMAT_VERSION } };
  }
  if (content[SNAPSHOT_KEY] !== undefined) {
    const reason = 'this is a snapshot that was edited to refer to other files';
    throw new InputError(reason, { file: root.file.name });
  }
  const { edits, targets } = reachOf(document);
  const nameOf = ({ name }: SpecFile): string =>
    isUrl(name) && !isUrl(root.file.name) ? name : relativeName(name, root.file.name);

  function referenceTo({ file, path }: Node): string {
    const keys = file === root.file ? path : [SNAPSHOT_KEY, 'files', nameOf(file), ...path];
    return `#${keys.map((key) => `/${fragmentToken(key)}`).join('')}`;
  }

  function copy(node: Node): Json {
    const { value, file } = node;
    if (Array.isArray(value)) return node.items().map(copy);
    if (!isObject(value)) return value;
    const changed = edits.get(file)?.get(value);
    const result: JsonObject = {};
    for (const [key, child] of node.entries()) {
      const target = changed?.get(key);
      if (target) setMember(result, key, referenceTo(target));
      else if (!changed?.has(key)) setMember(result, key, copy(child));
    }
    return result;
  }

  /**
   * Copies the referenced subtrees. Their ancestors keep their scalar fields, such as a parameter's
   * `name`.
   */
  function selected(node: Node, selection: ReferencedPaths | undefined): Json {
    if (!selection) return {};
    if (selection.isTarget) return copy(node);
    const selectedChild = (child: Node): Json =>
      selected(child, selection.members.get(child.key ?? ''));
    if (Array.isArray(node.value)) return node.items().map(selectedChild);
    const result: JsonObject = {};
    for (const [key, child] of node.entries()) {
      const isPlain = typeof child.value !== 'object' && !key.startsWith('$');
      if (selection.members.has(key)) setMember(result, key, selectedChild(child));
      else if (isPlain) setMember(result, key, child.value);
    }
    return result;
  }

  const files = selectionsOf(targets.filter(({ file }) => file !== root.file))
    .map(([top, selection]) => [nameOf(top.file), selected(top, selection)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const snapshot = { version: FORMAT_VERSION, files: Object.fromEntries(files) };
  return { ...(copy(root) as JsonObject), [SNAPSHOT_KEY]: snapshot };
}

/** Groups the targets by file. Each entry has the file's root node and its referenced paths. */
function selectionsOf(targets: readonly Node[]): [Node, ReferencedPaths][] {
  const byFile = new Map<SpecFile, [Node, ReferencedPaths]>();
  for (const target of targets) {
    let top = target;
    while (top.parent) top = top.parent;
    const entry: [Node, ReferencedPaths] = byFile.get(top.file) ?? [top, { members: new Map() }];
    byFile.set(top.file, entry);
    let [, selection] = entry;
    for (const key of target.path) {
      const member = selection.members.get(key) ?? { members: new Map() };
      selection.members.set(key, member);
      selection = member;
    }
    selection.isTarget = true;
  }
  return [...byFile.values()];
}

/** Escapes a key as a JSON pointer token inside a URI fragment. */
function fragmentToken(key: string): string {
  const token = key.replaceAll('~', '~0').replaceAll('/', '~1');
  // Half of a surrogate pair has no escape.
  return token.replace(/\P{Surrogate}+/gu, (text) => encodeURI(text).replaceAll('#', '%23'));
}

/**
 * Edits to an object, by key: the node that the reference must now point to, or undefined to drop
 * the key.
 */
type MemberEdits = Map<string, Node | undefined>;

interface Reach {
  /** By file, because files of equal text share their values. */
  readonly edits: ReadonlyMap<SpecFile, ReadonlyMap<Json, MemberEdits>>;
  readonly targets: readonly Node[];
}

/** Followed in addition to facets and applicators. Under any other keyword, a `$ref` is data. */
const FOLLOWED_IN_SCHEMA = new Set([...DEFINITIONS, 'description', 'title']);
/** Dropped from a snapshot: they would change how the rewritten references resolve. */
const IDENTIFIERS = ['$id', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$self'];

/** Finds the references that the comparison follows, and all that they lead to. */
function reachOf(document: Document): Reach {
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

/**
 * The named schemas of a document, since a schema's name is its implicit tag. Tools move names
 * around without meaning to change a tag:
 *
 * - Splitting turns `components/schemas/Cat` into `Cat.yaml`.
 * - Dereferencing replaces each `$ref` to `Cat` with a *copy*, and leaves the original in place.
 * - A YAML writer turns one of two equal schemas into an alias, so that they share a parsed value.
 */

import { groupBy } from '../../../base/group-by.js';
import { oncePer } from '../../../base/once.js';
import { fileRootsOf, LoadedFile } from '../../../document/file-set.js';
import { isObject, type Json } from '../../../document/json/value.js';
import { fileStem, type Node } from '../../../document/node.js';
import { NodeEquality } from '../../../document/refs/equality.js';
import { NAMED_SCHEMAS, SUBSCHEMA_MAPS, SUBSCHEMAS } from '../../../document/refs/grammar.js';
import type { SchemaContext } from '../../input.js';
import { APPLICATORS, FACET_KEYWORDS } from '../dialects.js';
import { withConjuncts } from '../in-place.js';
import type { Variant } from './variant.js';

/** A copy may differ in these at any depth. */
const PROSE = new Set([
  'description',
  'summary',
  'example',
  'examples',
  'externalDocs',
  '$comment',
]);
const INNER_PROSE = new Set([...PROSE, 'title']);
/** At its top also in the marks that are often written beside the `$ref` that it replaced. */
const BESIDE_REFERENCE = new Set([...PROSE, 'readOnly', 'writeOnly']);

/** The file's name or the node's key. Undefined inside another schema, as under `oneOf` or `items`. */
function nameAt(node: Node): string | undefined {
  const { key, parent } = node;
  if (key === undefined) return fileStem(node);
  if (NAMED_SCHEMAS.has(parent?.key ?? '')) return key;
  const isKeyword = key === 'schema' || FACET_KEYWORDS.has(key) || APPLICATORS.has(key);
  const isMember = Array.isArray(parent?.value) || parent?.key === 'properties';
  return isKeyword || isMember ? undefined : key;
}

/** What the references of a document lead to outside its root file. A bundler names these. */
function targetsInOtherFiles({ document }: SchemaContext): Set<Node> {
  const targets = new Set<Node>();
  for (const root of fileRootsOf(document)) {
    if (!(root.file instanceof LoadedFile)) continue;
    const { references, mappings } = root.file.parsed.referenceIndex;
    for (const reference of [...references, ...mappings]) {
      const target = root.resolve(reference);
      if (target && target.file !== document.root.file) targets.add(target);
    }
  }
  return targets;
}

/** Equal for a copy and its original, and different for most other pairs. */
function fingerprintOf(node: Node): string {
  const names = new Set<string>();
  for (const conjunct of withConjuncts(node)) {
    conjunct
      .get('properties')
      ?.follow()
      ?.forEach((property, name) => {
        const declared = property.follow();
        const pinned = (declared?.get('const') ?? declared?.get('enum')?.get(0))?.value;
        names.add(typeof pinned === 'string' ? `${name}=${pinned}` : name);
      });
  }
  return [...names].sort().join();
}

const byFingerprint = oncePer((variants: Variant[]) =>
  groupBy(variants, ({ node }) => fingerprintOf(node)),
);

function keywordsOf({ value }: Node, ignored: ReadonlySet<string>): string[] {
  return Object.keys(value as object).filter((key) => !ignored.has(key));
}

/** Like a fingerprint, but cheaper and coarser. */
function keywordSignature(node: Node): string {
  return keywordsOf(node, BESIDE_REFERENCE).sort().join();
}

export class Definitions {
  /** The map of named schemas. */
  readonly components: Node | undefined;
  readonly all: Variant[] = [];
  private readonly byId = new Map<Json, Variant>();
  /** For a value that several definitions share: the id of each after the first, by location. */
  private readonly aliases = new Map<Json, Map<string, Json>>();
  private readonly originals = new Map<Json, readonly Variant[]>();
  private readonly equality = new NodeEquality(true);
  private byName: Map<string | undefined, Variant[]> | undefined;
  private byKeywords: Map<string, Variant[]> | undefined;

  constructor(context: SchemaContext) {
    const { components } = context;
    this.components = components;
    for (const [name, entry] of components?.entries() ?? []) {
      // A reference to another named schema defines nothing of its own.
      const isSynonym =
        entry.reference?.startsWith('#') &&
        entry.resolve(entry.reference)?.parent?.value === components?.value;
      this.add(isSynonym ? undefined : entry.follow(), name);
    }
    for (const target of targetsInOtherFiles(context)) {
      if (target.reference === undefined) this.add(target, nameAt(target));
    }
  }

  private add(node: Node | undefined, name: string | undefined): void {
    if (!node || name === undefined || !isObject(node.value)) return;
    const first = this.byId.get(node.value);
    if (first && first.node.address !== node.address) {
      const ids = this.aliases.get(node.value) ?? new Map<string, Json>();
      if (!ids.has(node.address)) ids.set(node.address, {});
      this.aliases.set(node.value, ids);
    }
    const id = this.idOf(node);
    if (this.byId.has(id)) return;
    const isFileName = !node.parent && !this.components?.get(name);
    const variant: Variant = { node, id, name, namedBy: isFileName ? 'file' : undefined };
    this.byId.set(id, variant);
    this.all.push(variant);
  }

  /** The node's value, except that a definition written as a YAML alias has an id of its own. */
  idOf(node: Node): Json {
    const ids = this.aliases.size > 0 ? this.aliases.get(node.value) : undefined;
    return ids?.get(node.address) ?? node.value;
  }

  /** The definition that the node is, or else the node as a variant without a name. */
  variantAt(node: Node): Variant {
    const id = this.idOf(node);
    return this.byId.get(id) ?? { node, id, name: undefined };
  }

  /** Undefined unless exactly one definition has the name. */
  named(name: string): Variant | undefined {
    this.byName ??= groupBy(this.all, (variant) => variant.name);
    const namesakes = this.byName.get(name);
    return namesakes?.length === 1 ? namesakes[0] : undefined;
  }

  /** The variant that a `$ref` names. Undefined for a `$ref` into another schema, or none. */
  referencedBy(option: Node): Variant | undefined {
    const { reference } = option;
    const [target, node] = [reference && option.resolve(reference), option.follow()];
    if (!target || !node) return undefined;
    const own = nameAt(target);
    if (own === undefined) return undefined;
    const isComponent = target.parent && target.parent.value === this.components?.value;
    const defined = isComponent ? undefined : this.byId.get(this.idOf(target));
    return defined ?? { node, id: this.idOf(node), name: own };
  }

  /** The definitions of which the node may be a copy, likeliest first. */
  originalsOf(node: Node): readonly Variant[] {
    let originals = this.originals.get(node.value);
    if (!originals) {
      originals = this.findOriginals(node);
      this.originals.set(node.value, originals);
    }
    return originals;
  }

  private findOriginals(node: Node): Variant[] {
    if (this.byId.has(node.value)) {
      const ids = [node.value, ...(this.aliases.get(node.value)?.values() ?? [])];
      return ids.flatMap((id) => this.byId.get(id) ?? []);
    }
    this.byKeywords ??= groupBy(this.all, (variant) => keywordSignature(variant.node));
    const candidates = this.byKeywords.get(keywordSignature(node));
    const alike = ((candidates && byFingerprint(candidates).get(fingerprintOf(node))) || []).filter(
      (variant) => this.haveSameKeywords(node, variant.node),
    );
    const isExact = (variant: Variant): boolean => this.isExactCopy(node, variant);
    // Some tools copy only the top level, so shared members tell two equal definitions apart.
    const sharesMembers = ({ node: original }: Variant): boolean =>
      node
        .entries()
        .every(([key, member]) => member.follow()?.value === original.get(key)?.follow()?.value);
    return [...new Set([...alike.filter(sharesMembers), ...alike.filter(isExact), ...alike])];
  }

  isExactCopy(node: Node, original: Variant): boolean {
    return node.value === original.node.value || this.equality.areEqual(node, original.node);
  }

  private haveSameKeywords(a: Node, b: Node, ignored = BESIDE_REFERENCE): boolean {
    const keywords = keywordsOf(a, ignored);
    return (
      keywords.length === keywordsOf(b, ignored).length &&
      keywords.every((key) => this.haveSameValue(key, a.get(key), b.get(key)))
    );
  }

  private haveSameValue(keyword: string, a: Node | undefined, b: Node | undefined): boolean {
    if (this.equality.areEqual(a, b)) return true;
    if (!a || !b || !(SUBSCHEMA_MAPS.has(keyword) || SUBSCHEMAS.has(keyword))) return false;
    const membersOf = (node: Node): Map<string | undefined, Node> => {
      if (SUBSCHEMA_MAPS.has(keyword)) return new Map(node.entries());
      return new Map(
        (Array.isArray(node.value) ? node.items() : [node]).map((one) => [one.key, one]),
      );
    };
    const [own, others] = [membersOf(a), membersOf(b)];
    const isAlike = ([key, member]: [string | undefined, Node]): boolean => {
      const other = others.get(key);
      if (this.equality.areEqual(member, other)) return true;
      const isSchema = other && isObject(other.value) && isObject(member.value);
      return !!isSchema && this.haveSameKeywords(member, other, INNER_PROSE);
    };
    return own.size === others.size && [...own].every(isAlike);
  }
}

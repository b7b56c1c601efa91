/**
 * A discriminator puts tag values on the wire. Each variant is read together with the tags that
 * select it, whether it is a member of a union or extends its parent with `allOf`.
 */
import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { type Body, facets, NOTHING, Schema, valueSet } from '../../formula/schema.js';
import type { SchemaReading } from '../context.js';
import { retyped } from '../facets.js';
import { declaredOutline, InnerTags } from './inner-tags.js';
import type { Variant } from './variant.js';

/** Where a variant is read. */
interface Place {
  /** Whether it stands for its own keywords, and not for its subtypes too. */
  readonly isBase: boolean;
  /** Whether the discriminator with this owner gives no tags here. */
  readonly isSilent: (owner: Json) => boolean;
}

export interface Tagging {
  readonly tag: Schema;
  /** The owners of the discriminators inside the variant that give it no tags. */
  readonly overruled: readonly Json[];
}

export class Discriminator {
  readonly owner: Node;
  private readonly nameNode: Node | undefined;
  private readonly mapped = new Map<Json, { node: Node; tags: string[] }>();
  private readonly fallback: Json | undefined;

  constructor(
    node: Node,
    private readonly components: Node | undefined,
  ) {
    this.owner = node.parent as Node;
    // In Swagger 2.0 the discriminator is the property's name alone.
    this.nameNode = typeof node.value === 'string' ? node : node.get('propertyName');
    for (const [tag, entry] of node.get('mapping')?.entries() ?? []) {
      const target = this.targetOf(entry);
      if (!target) continue;
      const known = this.mapped.get(target.value) ?? { node: target, tags: [] };
      known.tags.push(tag);
      this.mapped.set(target.value, known);
    }
    this.fallback = this.targetOf(node.get('defaultMapping'))?.value;
  }

  get targets(): Node[] {
    return [...this.mapped.values()].map(({ node }) => node);
  }

  private targetOf(entry: Node | undefined): Node | undefined {
    if (typeof entry?.value !== 'string') return undefined;
    return (this.components?.get(entry.value) ?? entry.resolve(entry.value))?.follow();
  }

  get property(): string | undefined {
    const name = this.nameNode?.value;
    return typeof name === 'string' ? name : undefined;
  }

  isFallback(variant: Node): boolean {
    return variant.value === this.fallback;
  }

  tagsFor({ node, name }: Variant): readonly string[] {
    const alias = node.get('x-discriminator-value') ?? node.get('x-ms-discriminator-value');
    const implicit = alias ? String(alias.value) : name;
    return this.mapped.get(node.value)?.tags ?? (implicit === undefined ? [] : [implicit]);
  }

  /** What a value must carry to be taken for this variant. */
  tagging(variant: Variant, reading: SchemaReading, place: Place): Tagging | undefined {
    const { property } = this;
    if (property === undefined) return undefined;
    const { node } = variant;
    const provenance = { origin: this.owner, isSenders: reading.view.isSenders };
    const ofTag = { ...provenance, origin: this.nameNode };
    const tags = this.tagsFor(variant);
    if (this.isFallback(node)) {
      const taken = [...this.mapped.values()].flatMap((other) => other.tags);
      const excluded = valueSet(taken.filter((tag) => !tags.includes(tag)));
      const properties = new Map([[property, facets({ excluded }, ofTag)]]);
      return { tag: facets({ properties }, provenance), overruled: [] };
    }
    if (tags.length === 0) return undefined;
    const overruled = this.overruledIn(node, property, tags, reading, place);
    const read = (): Body => {
      const values = overruled ? selectedValues(node, property, tags, reading) : [];
      // A variant that pins its tag to other values is believed; the parent is then abstract.
      if (values.length === 0 && node.value === this.owner.value) return NOTHING.body;
      const tag = values.length > 0 ? facets({ values: valueSet(values) }, ofTag) : undefined;
      const properties = tag && { properties: new Map([[property, tag]]) };
      return facets({ required: [property], ...properties }).body;
    };
    return { tag: new Schema(read, provenance), overruled: overruled ?? [] };
  }

  /**
   * Two discriminators of one property may disagree on a variant, which would leave it no value.
   * Then a mapping here overrules the inner ones. Undefined where it is this one that gives way.
   */
  private overruledIn(
    variant: Node,
    property: string,
    tags: readonly string[],
    reading: SchemaReading,
    { isBase, isSilent }: Place,
  ): Json[] | undefined {
    const own = this.owner.value;
    const inner = new InnerTags(property, reading, (owner) => owner === own || isSilent(owner));
    if (!inner.refuse(variant, tags, isBase)) return [];
    const isPinned = new InnerTags(property, reading, () => true).refuse(variant, tags, isBase);
    return this.mapped.has(variant.value) && !isPinned ? [...inner.givers] : undefined;
  }
}

function selectedValues(
  variant: Node,
  property: string,
  tags: readonly string[],
  reading: SchemaReading,
): Json[] {
  const { types, values } = declaredOutline(variant, property, reading);
  if (values) return [...values.values()].filter((value) => tags.includes(String(value)));
  return tags.flatMap((tag) => retyped(tag, types) ?? []);
}

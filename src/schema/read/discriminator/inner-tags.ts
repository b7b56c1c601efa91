/**
 * Finds the tags that a variant's own unions and hierarchy allow, to detect a conflict with an
 * outer discriminator. For example, `Pet` maps "cat" to `Cat`, which is itself a union that maps
 * only "lion" and "tiger".
 */

import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { approximate } from '../../formula/approximation.js';
import { type Approximation, allOf } from '../../formula/schema.js';
import type { SchemaReaderContext } from '../context.js';
import { withConjuncts } from '../in-place.js';
import type { Discriminator } from './discriminator.js';
import type { VariantReader } from './inheritance.js';
import { unionKeyword } from './union-variants.js';
import type { Variant } from './variant.js';

/** A superset of the allowed tags; undefined if any tag may be allowed. */
type Tags = readonly string[] | undefined;

/** Below this depth of nested unions, any tag counts as allowed. */
const MAX_DEPTH = 20;

/** The types and values that a schema, with its `$ref` and `allOf`, allows for the property. */
export function approximateProperty(
  node: Node,
  property: string,
  reader: SchemaReaderContext,
): Approximation {
  const declarations = [...withConjuncts(node)].flatMap(
    (conjunct) => conjunct.get('properties')?.follow()?.get(property) ?? [],
  );
  return approximate(allOf(declarations.map((declaration) => reader.schemaAt(declaration))));
}

export class InnerTags {
  /** The owners of the discriminators that contributed tags. */
  readonly contributors = new Set<Json>();
  private readonly known = new Map<Json, Tags>();

  constructor(
    private readonly property: string,
    private readonly reader: VariantReader,
    private readonly isSettled: (owner: Json) => boolean,
  ) {}

  /** Whether the variant's family or options allow none of these tags. */
  excludesAll(variant: Node, tags: readonly string[], isBase: boolean): boolean {
    const allowed =
      (isBase ? undefined : this.familyTags(variant, 0)) ?? this.unionTags(variant, 0);
    return allowed !== undefined && !allowed.some((tag) => tags.includes(tag));
  }

  private allowedTags(node: Node, depth: number): Tags {
    const key = this.reader.inheritance.meaningOf(node);
    if (this.known.has(key) || depth > MAX_DEPTH) return this.known.get(key);
    this.known.set(key, undefined);
    const tags = this.familyTags(node, depth) ?? this.ownTags(node, depth);
    this.known.set(key, tags);
    return tags;
  }

  private ownTags(node: Node, depth: number): Tags {
    const { values } = approximateProperty(node, this.property, this.reader);
    return values ? [...values.values()].map(String) : this.unionTags(node, depth);
  }

  private familyTags(node: Node, depth: number): Tags {
    const family = this.reader.inheritance.familyOf(node);
    if (!family || !this.assignsTags(family.discriminator)) return undefined;
    return unionOfTags(family.variants, (variant) =>
      this.withTagsFrom(family.discriminator, variant, this.ownTags(variant.node, depth + 1)),
    );
  }

  private unionTags(node: Node, depth: number): Tags {
    for (const conjunct of withConjuncts(node)) {
      const keyword = unionKeyword(conjunct);
      if (!keyword) continue;
      const { inheritance } = this.reader;
      const discriminator = inheritance.discriminatorOf(conjunct);
      const options = inheritance.optionsOf(conjunct, keyword);
      // A variant that extends its own union by `allOf` selects itself, not the other options.
      const itself = conjunct === node ? undefined : options.for(node);
      const tags = unionOfTags(itself ? [itself] : options.all, ({ option, variant }) => {
        const own = this.allowedTags(option.follow() ?? option, depth + 1);
        const isTagged = variant && discriminator && this.assignsTags(discriminator);
        return isTagged ? this.withTagsFrom(discriminator, variant, own) : own;
      });
      if (tags) return tags;
    }
    return undefined;
  }

  private assignsTags({ property, owner }: Discriminator): boolean {
    return property === this.property && !this.isSettled(owner.value);
  }

  private withTagsFrom(discriminator: Discriminator, variant: Variant, own: Tags): Tags {
    const tags = discriminator.tagsFor(variant);
    if (tags.length === 0 || discriminator.isFallback(variant)) return own;
    this.contributors.add(discriminator.owner.value);
    return [...tags, ...(own ?? [])];
  }
}

function unionOfTags<T>(options: readonly T[], tagsOf: (option: T) => Tags): Tags {
  const all = new Set<string>();
  for (const option of options) {
    const tags = tagsOf(option);
    if (!tags) return undefined;
    for (const tag of tags) all.add(tag);
  }
  return [...all];
}

/** The tags that a variant's own unions and parents give it, which a discriminator above may contradict. */
import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { approximate } from '../../formula/approximation.js';
import { type Approximation, allOf } from '../../formula/schema.js';
import type { SchemaReaderContext } from '../context.js';
import { withConjuncts } from '../in-place.js';
import type { Discriminator } from './discriminator.js';
import type { VariantReader } from './inheritance.js';
import { optionFor, type Variant, variantAt } from './variant.js';

/** At least all that are allowed; undefined where any may be. */
type Tags = readonly string[] | undefined;

/** Unions are not nested this deeply on purpose, and what lies below counts as open. */
const DEEPEST = 20;

/** What a schema and those that it extends say of the property. */
export function declaredOutline(
  node: Node,
  property: string,
  reading: SchemaReaderContext,
): Approximation {
  const declarations = [...withConjuncts(node)].flatMap(
    (conjunct) => conjunct.get('properties')?.get(property) ?? [],
  );
  return approximate(allOf(declarations.map((declaration) => reading.schemaAt(declaration))));
}

export class InnerTags {
  /** The owners of the discriminators that gave tags. */
  readonly givers = new Set<Json>();
  private readonly known = new Map<Json, Tags>();

  constructor(
    private readonly property: string,
    private readonly reading: VariantReader,
    private readonly isSilent: (owner: Json) => boolean,
  ) {}

  /** Whether the variant's family or options leave none of these tags. */
  refuse(variant: Node, tags: readonly string[], isBase: boolean): boolean {
    const allowed = (isBase ? undefined : this.ofFamily(variant, 0)) ?? this.ofUnions(variant, 0);
    return allowed !== undefined && !allowed.some((tag) => tags.includes(tag));
  }

  private of(node: Node, depth: number): Tags {
    if (this.known.has(node.value) || depth > DEEPEST) return this.known.get(node.value);
    this.known.set(node.value, undefined);
    const tags = this.ofFamily(node, depth) ?? this.ofBase(node, depth);
    this.known.set(node.value, tags);
    return tags;
  }

  private ofBase(node: Node, depth: number): Tags {
    const { values } = declaredOutline(node, this.property, this.reading);
    return values ? [...values.values()].map(String) : this.ofUnions(node, depth);
  }

  private ofFamily(node: Node, depth: number): Tags {
    const family = this.reading.familyOf(node);
    if (!family || !this.speaks(family.discriminator)) return undefined;
    return joined(family.variants, (variant) =>
      this.given(family.discriminator, variant, this.ofBase(variant.node, depth + 1)),
    );
  }

  private ofUnions(node: Node, depth: number): Tags {
    for (const conjunct of withConjuncts(node)) {
      const list = conjunct.get('oneOf') ?? conjunct.get('anyOf');
      if (!list) continue;
      const discriminator = this.reading.discriminatorOf(conjunct);
      // A variant that extends its own union is that variant, and none of the others.
      const itself = conjunct === node ? undefined : optionFor(list, node.value);
      const tags = joined(itself ? [itself] : list.items(), (option) => {
        const variant = variantAt(option);
        const own = this.of(variant?.node ?? option, depth + 1);
        const isTagged = variant && discriminator && this.speaks(discriminator);
        return isTagged ? this.given(discriminator, variant, own) : own;
      });
      if (tags) return tags;
    }
    return undefined;
  }

  private speaks({ property, owner }: Discriminator): boolean {
    return property === this.property && !this.isSilent(owner.value);
  }

  private given(giver: Discriminator, variant: Variant, own: Tags): Tags {
    const tags = giver.tagsFor(variant);
    if (tags.length === 0 || giver.isFallback(variant.node)) return own;
    this.givers.add(giver.owner.value);
    return [...tags, ...(own ?? [])];
  }
}

function joined<T>(options: readonly T[], tagsOf: (option: T) => Tags): Tags {
  const all = new Set<string>();
  for (const option of options) {
    const tags = tagsOf(option);
    if (!tags) return undefined;
    for (const tag of tags) all.add(tag);
  }
  return [...all];
}

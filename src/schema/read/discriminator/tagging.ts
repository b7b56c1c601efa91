/**
 * A discriminator puts tag values on the wire. Each variant is read together with the tags that
 * select it, whether it is a member of a union or extends its parent with `allOf`.
 */
import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { type FormulaBody, facets, NOTHING, Schema, valueSet } from '../../formula/schema.js';
import type { SchemaReaderContext } from '../context.js';
import { coerce } from '../facets.js';
import type { Discriminator } from './discriminator.js';
import type { VariantReader } from './inheritance.js';
import { approximateProperty, InnerTags } from './inner-tags.js';
import type { Variant } from './variant.js';

/** Where a variant is read. */
interface VariantContext {
  /** Whether it stands for its own keywords, and not for its subtypes too. */
  readonly isBase: boolean;
  /** Whether the discriminator with this owner gives no tags here. */
  readonly isSettled: (owner: Json) => boolean;
}

export interface Tagging {
  readonly tag: Schema;
  /** The owners of the discriminators inside the variant that give it no tags. */
  readonly overruled: readonly Json[];
}

/** What a value must carry to be taken for this variant. */
export function taggingOf(
  discriminator: Discriminator,
  variant: Variant,
  reader: VariantReader,
  context: VariantContext,
): Tagging | undefined {
  const { property } = discriminator;
  if (property === undefined) return undefined;
  const { node } = variant;
  const provenance = { origin: discriminator.owner, declaresNames: reader.view.declaresNames };
  const ofTag = { ...provenance, origin: discriminator.nameNode };
  const tags = discriminator.tagsFor(variant);
  if (discriminator.isFallback(node)) {
    const taken = discriminator.mappedTags;
    const excluded = valueSet(taken.filter((tag) => !tags.includes(tag)));
    const properties = new Map([[property, facets({ excluded }, ofTag)]]);
    return { tag: facets({ properties }, provenance), overruled: [] };
  }
  if (tags.length === 0) return undefined;
  const overruled = overruledDiscriminators(discriminator, node, property, tags, reader, context);
  const read = (): FormulaBody => {
    const values = overruled ? typedTagValues(node, property, tags, reader) : [];
    // A variant that pins its tag to other values is believed; the parent is then abstract.
    if (values.length === 0 && node.value === discriminator.owner.value) return NOTHING.body;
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
function overruledDiscriminators(
  discriminator: Discriminator,
  variant: Node,
  property: string,
  tags: readonly string[],
  reader: VariantReader,
  { isBase, isSettled }: VariantContext,
): Json[] | undefined {
  const own = discriminator.owner.value;
  const inner = new InnerTags(property, reader, (owner) => owner === own || isSettled(owner));
  if (!inner.excludesAll(variant, tags, isBase)) return [];
  const isPinned = new InnerTags(property, reader, () => true).excludesAll(variant, tags, isBase);
  return discriminator.isMapped(variant) && !isPinned ? [...inner.contributors] : undefined;
}

function typedTagValues(
  variant: Node,
  property: string,
  tags: readonly string[],
  reader: SchemaReaderContext,
): Json[] {
  const { types, values } = approximateProperty(variant, property, reader);
  if (values) return [...values.values()].filter((value) => tags.includes(String(value)));
  return tags.flatMap((tag) => coerce(tag, types) ?? []);
}

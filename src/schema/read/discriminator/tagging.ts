/**
 * Turns a discriminator into assertions. With `propertyName: kind`, the variant `Cat` is read as
 * `allOf: [Cat, {required: [kind], properties: {kind: {const: Cat}}}]`, whether it is an option of
 * a union or extends its parent.
 */

import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import {
  type FormulaBody,
  facets,
  NOTHING,
  OBJECT,
  Schema,
  valueSet,
} from '../../formula/schema.js';
import type { SchemaReaderContext } from '../context.js';
import { coerce } from '../facets.js';
import type { Discriminator } from './discriminator.js';
import type { VariantReader } from './inheritance.js';
import { approximateProperty, InnerTags } from './inner-tags.js';
import type { Variant } from './variant.js';

interface VariantContext {
  /** Whether the variant means only its own keywords, without its subtypes. */
  readonly isBase: boolean;
  /** Whether the discriminator of this schema object is already applied or overruled. */
  readonly isSettled: (owner: Json) => boolean;
  /**
   * Whether the union has `type: object` beside it. The tag then repeats that, since only objects
   * are disjoint by their tags, and a variant may have no type but the one that it inherits.
   */
  readonly isObject?: boolean;
}

export interface Tagging {
  readonly tag: Schema;
  /** The owners of the discriminators inside the variant that this one overrules. */
  readonly overruled: readonly Json[];
}

const NAMING_NOTES = {
  file: "A variant in a file of its own is read as having the file's name as its implicit tag.",
  copy: 'A variant that is written inline is read as having the tag that it would have behind a `$ref`.',
  mapping: "A discriminator's mapping that leads nowhere is read as the schema of that name.",
};

/** One note for the whole document, since a tool that wrote one variant so wrote them all so. */
export function noteNaming(kind: keyof typeof NAMING_NOTES, reader: SchemaReaderContext): void {
  reader.recordAssumption(reader.context.document.root, NAMING_NOTES[kind]);
}

/** The constraint on the tag property that selects this variant; undefined if there is none. */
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
  const isNamedByFile = variant.namedBy === 'file' && !discriminator.isTarget(variant);
  if (isNamedByFile) noteNaming('file', reader);
  if (variant.namedBy === 'copy') noteNaming('copy', reader);
  if (discriminator.isMappedByName(variant)) noteNaming('mapping', reader);
  if (discriminator.isFallback(variant)) {
    const taken = discriminator.mappedTags;
    const excluded = valueSet(taken.filter((tag) => !tags.includes(tag)));
    const properties = new Map([[property, facets({ excluded }, ofTag)]]);
    return { tag: facets({ properties }, provenance), overruled: [] };
  }
  if (tags.length === 0) return undefined;
  const overruled = overruledDiscriminators(
    discriminator,
    variant,
    property,
    tags,
    reader,
    context,
  );
  const read = (): FormulaBody => {
    const values = overruled ? typedTagValues(node, property, tags, reader) : [];
    // If the variant's own `enum` excludes its tags, the `enum` wins. A parent like that is
    // abstract, and allows no value itself.
    if (values.length === 0 && node.value === discriminator.owner.value) return NOTHING.body;
    const tag = values.length > 0 ? facets({ values: valueSet(values) }, ofTag) : undefined;
    const properties = tag && { properties: new Map([[property, tag]]) };
    const types = context.isObject && { types: OBJECT };
    return facets({ required: [property], ...properties, ...types }).body;
  };
  return { tag: new Schema(read, provenance), overruled: overruled ?? [] };
}

/**
 * An outer and an inner discriminator of one property may give a variant different tags, so that no
 * value could match. The outer one wins if it maps the variant explicitly. Returns the owners that
 * it overrules, or undefined if the inner one wins.
 */
function overruledDiscriminators(
  discriminator: Discriminator,
  variant: Variant,
  property: string,
  tags: readonly string[],
  reader: VariantReader,
  { isBase, isSettled }: VariantContext,
): Json[] | undefined {
  const own = discriminator.owner.value;
  const inner = new InnerTags(property, reader, (owner) => owner === own || isSettled(owner));
  if (!inner.excludesAll(variant.node, tags, isBase)) return [];
  const isPinned = new InnerTags(property, reader, () => true).excludesAll(
    variant.node,
    tags,
    isBase,
  );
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

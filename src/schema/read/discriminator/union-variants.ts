/**
 * Finds the variant for each option of a union with a discriminator. By the standard, only a `$ref`
 * is one, so dereferencing a spec would take away all its tags. An inline option is therefore a
 * variant too if, in this order:
 *
 * 1. it is a copy of a named schema;
 * 2. it lists the values of the tag property itself;
 * 3. it is the only option left, and one mapping is left too.
 */

import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { withConjuncts } from '../in-place.js';
import type { Definitions } from './definitions.js';
import type { Discriminator } from './discriminator.js';
import type { Variant } from './variant.js';

export interface UnionOption {
  readonly option: Node;
  readonly variant: Variant | undefined;
}

export function unionKeyword(node: Node): 'oneOf' | 'anyOf' | undefined {
  return (['oneOf', 'anyOf'] as const).find((keyword) => node.get(keyword));
}

/** A bare `type: object` or `type: "null"` can equal an unrelated named schema by chance. */
function hasStructure(node: Node): boolean {
  return ['properties', 'allOf', 'oneOf', 'anyOf'].some((keyword) => node.get(keyword));
}

function tagDeclarations(node: Node, { property = '' }: Discriminator): Node[] {
  return [...withConjuncts(node)].flatMap(
    (conjunct) => conjunct.get('properties')?.follow()?.get(property) ?? [],
  );
}

function listedTags(node: Node, discriminator: Discriminator): string[] {
  return tagDeclarations(node, discriminator)
    .flatMap((declaration) => [...withConjuncts(declaration)])
    .flatMap((schema) => schema.get('const') ?? schema.get('enum')?.follow()?.items() ?? [])
    .map(({ value }) => String(value));
}

function variantsOf(
  options: readonly Node[],
  discriminator: Discriminator,
  definitions: Definitions,
): (Variant | undefined)[] {
  const referenced = options.map((option) => definitions.referencedBy(option));
  const taken = new Set(referenced.map((variant) => variant?.id));
  const variants = options.map((option, position): Variant | undefined => {
    const node = option.follow();
    if (referenced[position] || !node) return referenced[position];
    const itself = definitions.variantAt(node);
    const originals = definitions.originalsOf(node).filter(({ id }) => !taken.has(id));
    const original =
      [...originals, itself].find((one) => !taken.has(one.id) && discriminator.isTarget(one)) ??
      (hasStructure(node) ? originals[0] : undefined);
    taken.add(original?.id);
    if (original) return { ...original, node, namedBy: 'copy' };
    const tags = listedTags(node, discriminator);
    return tags.length > 0 ? { ...itself, tags, namedBy: 'copy' } : undefined;
  });
  const [last, ...others] = options.flatMap((option, position) => {
    const node = variants[position] ? undefined : option.follow();
    return node && tagDeclarations(node, discriminator).length > 0 ? { node, position } : [];
  });
  if (!last || others.length > 0) return variants;
  const used = new Set(
    variants.flatMap((variant) => (variant ? discriminator.tagsFor(variant) : [])),
  );
  const [tags, ...rivals] = discriminator.tagGroups.filter(
    (group) => !group.some((tag) => used.has(tag)),
  );
  if (tags && rivals.length === 0) {
    variants[last.position] = { ...definitions.variantAt(last.node), tags, namedBy: 'copy' };
  }
  return variants;
}

/** The options of one `oneOf` or `anyOf`. Without a discriminator, none has a variant. */
export class UnionOptions {
  readonly all: readonly UnionOption[];
  private byTarget: Map<Json, UnionOption> | undefined;

  constructor(
    options: readonly Node[],
    discriminator: Discriminator | undefined,
    private readonly definitions: Definitions,
  ) {
    const variants = discriminator ? variantsOf(options, discriminator, definitions) : [];
    this.all = options.map((option, position) => ({ option, variant: variants[position] }));
  }

  /** The first option that is this schema, refers to it, or is a copy of the same definition. */
  for(schema: Node): UnionOption | undefined {
    const { definitions } = this;
    this.byTarget ??= this.indexByTarget();
    const { byTarget } = this;
    const { id, name } = definitions.variantAt(schema);
    const own = byTarget.get(id);
    if (own || name !== undefined || !schema.get('allOf')) return own;
    return definitions.originalsOf(schema).flatMap((one) => byTarget.get(one.id) ?? [])[0];
  }

  private indexByTarget(): Map<Json, UnionOption> {
    const byTarget = new Map<Json, UnionOption>();
    for (const listed of this.all.toReversed()) {
      const target = listed.option.follow();
      if (target) byTarget.set(this.definitions.idOf(target), listed);
      if (listed.variant) byTarget.set(listed.variant.id, listed);
    }
    return byTarget;
  }
}

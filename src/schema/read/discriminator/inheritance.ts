/**
 * Inheritance in OpenAPI: a parent has a discriminator and no union, and subtypes extend it by
 * `allOf`. A reference to `Pet` then means "`Pet`, `Cat` or `Dog`", and so does a copy of `Pet`.
 */

import { isObject, type Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { SchemaContext } from '../../input.js';
import type { SchemaReaderContext } from '../context.js';
import { conjunctsOf, membersUnder, withConjuncts } from '../in-place.js';
import { Definitions } from './definitions.js';
import { Discriminator } from './discriminator.js';
import { UnionOptions, unionKeyword } from './union-variants.js';
import type { Variant } from './variant.js';

/** The schemas that a reference to one type of a hierarchy allows: itself and its descendants. */
export interface Family {
  readonly discriminator: Discriminator;
  readonly variants: readonly Variant[];
}

/** A reader that also knows the discriminators of its document. */
export interface VariantReader extends SchemaReaderContext {
  readonly inheritance: Inheritance;
}

/** Whether the node is `allOf: [X]` and no more, which is also how a `$ref` gets a description. */
function onlyWraps(node: Node): boolean {
  return membersUnder(node, 'allOf').length === 1 && !node.get('properties');
}

export class Inheritance {
  private readonly definitions: Definitions;
  /** By the id of a variant. */
  private readonly families = new Map<Json, Family>();
  private readonly discriminators = new Map<Json, Discriminator>();
  private readonly unions = {
    oneOf: new Map<Json, UnionOptions>(),
    anyOf: new Map<Json, UnionOptions>(),
  };
  private children: Map<Json, Variant[]> | undefined;

  /** In plain JSON Schema, `discriminator` is not a keyword. */
  constructor(
    context: SchemaContext,
    private readonly hasDiscriminators: boolean,
  ) {
    this.definitions = new Definitions(context);
    for (const variant of hasDiscriminators ? this.definitions.all : []) {
      const discriminator = this.ownDiscriminator(variant.node);
      if (discriminator) this.register(variant, discriminator);
    }
  }

  discriminatorOf(owner: Node): Discriminator | undefined {
    const declared = this.hasDiscriminators ? owner.get('discriminator') : undefined;
    if (!declared) return undefined;
    const discriminator =
      this.discriminators.get(owner.value) ?? new Discriminator(declared, this.definitions);
    this.discriminators.set(owner.value, discriminator);
    return discriminator;
  }

  optionsOf(union: Node, keyword: 'oneOf' | 'anyOf'): UnionOptions {
    let options = this.unions[keyword].get(union.value);
    if (!options) {
      const list = membersUnder(union, keyword);
      options = new UnionOptions(list, this.discriminatorOf(union), this.definitions);
      this.unions[keyword].set(union.value, options);
    }
    return options;
  }

  /** Whether the union has a discriminator, and the node is one of its variants or a copy of one. */
  hasVariant(union: Node, node: Node): boolean {
    const keyword = this.discriminatorOf(union) && unionKeyword(union);
    return keyword !== undefined && this.optionsOf(union, keyword).for(node) !== undefined;
  }

  familyOf(node: Node): Family | undefined {
    const known = this.families.size > 0 ? this.families.get(this.originalId(node)) : undefined;
    if (known || !isObject(node.value) || node.value.discriminator === undefined) return known;
    // A parent outside the named schemas has only the children that its mapping lists.
    const discriminator = this.ownDiscriminator(node);
    const variants = discriminator?.targets;
    return discriminator && variants?.length ? { discriminator, variants } : undefined;
  }

  /** Whether the node has a family only because it is a copy of a named schema. */
  isCopyInFamily(node: Node): boolean {
    const id = this.originalId(node);
    return id !== this.definitions.idOf(node) && this.families.has(id);
  }

  /**
   * A key that two nodes share if they mean the same. That is their value, except for two subtypes
   * of which one is a YAML alias of the other: their tags differ.
   */
  meaningOf(node: Node): Json {
    const id = this.definitions.idOf(node);
    if (id === node.value || this.families.has(id)) return id;
    const [, ...parents] = withConjuncts(node);
    return parents.some((parent) => this.discriminatorOf(parent)) ? id : node.value;
  }

  /** The id of the node's original if it is a copy of a parent or a subtype, and else its own. */
  private originalId(node: Node): Json {
    const { definitions } = this;
    const { value } = node;
    const mayBeCopy = isObject(value) && (value.allOf ?? value.discriminator) !== undefined;
    if (!mayBeCopy) return definitions.idOf(node);
    const itself = definitions.variantAt(node);
    const [original] = itself.name === undefined ? definitions.originalsOf(node) : [];
    if (!original) return itself.id;
    // `allOf: [$ref Pet]` means any pet, even if some subtype adds nothing and so looks the same.
    const isWrapper =
      onlyWraps(node) &&
      (membersUnder(node, 'allOf')[0]?.reference !== undefined ||
        !definitions.isExactCopy(node, original));
    return isWrapper ? itself.id : original.id;
  }

  /** The discriminator of a parent: on the schema itself, or on an inline member of its `allOf`. */
  private ownDiscriminator(node: Node): Discriminator | undefined {
    const { value } = node;
    if (!isObject(value) || value.oneOf !== undefined || value.anyOf !== undefined)
      return undefined;
    if (value.discriminator !== undefined) return this.discriminatorOf(node);
    for (const member of membersUnder(node, 'allOf')) {
      const discriminator = this.ownDiscriminator(member);
      // In a copy of the parent, it is inherited.
      if (discriminator && this.definitions.originalsOf(member).length === 0) return discriminator;
    }
    return undefined;
  }

  private register(root: Variant, discriminator: Discriminator): void {
    const mapped = discriminator.targets;
    const hierarchy = this.withDescendants([root, ...mapped]);
    if (hierarchy.length < 2) return;
    const isAbstract = mapped.length > 0 && !discriminator.isTarget(root);
    this.families.set(root.id, { discriminator, variants: hierarchy.slice(+isAbstract) });
    for (const variant of this.withDescendants([root]).slice(1)) {
      if (this.ownDiscriminator(variant.node)) continue;
      this.families.set(variant.id, { discriminator, variants: this.withDescendants([variant]) });
    }
  }

  private withDescendants(first: readonly Variant[]): Variant[] {
    this.children ??= this.findChildren();
    const found = new Map<Json, Variant>();
    const queue = [...first];
    for (const variant of queue) {
      if (found.has(variant.id)) continue;
      found.set(variant.id, variant);
      queue.push(...(this.children.get(variant.id) ?? []));
    }
    return [...found.values()];
  }

  private findChildren(): Map<Json, Variant[]> {
    const children = new Map<Json, Variant[]>();
    for (const child of this.definitions.all) {
      for (const conjunct of conjunctsOf(child.node)) {
        const parent = conjunct.follow();
        if (!parent) continue;
        const id = this.originalId(parent);
        if (!children.get(id)?.push(child)) children.set(id, [child]);
      }
    }
    return children;
  }
}

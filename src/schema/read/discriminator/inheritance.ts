/**
 * Inheritance in OpenAPI: a parent has a discriminator and no union, and subtypes extend it by
 * `allOf`. A reference to `Pet` then means "`Pet`, `Cat` or `Dog`".
 */

import { isObject, type Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { SchemaReaderContext } from '../context.js';
import { conjunctsOf } from '../in-place.js';
import { Discriminator } from './discriminator.js';
import type { Variant } from './variant.js';

/** The schemas that a reference to one type of a hierarchy allows: itself and its descendants. */
export interface Family {
  readonly discriminator: Discriminator;
  readonly variants: readonly Variant[];
}

/** A reader that also knows the discriminators of its document. */
export interface VariantReader extends SchemaReaderContext {
  discriminatorOf(union: Node): Discriminator | undefined;
  familyOf(parent: Node): Family | undefined;
}

function inheritedDiscriminator(node: Node): Node | undefined {
  const { value } = node;
  if (!isObject(value) || value.oneOf !== undefined || value.anyOf !== undefined) return undefined;
  if (value.discriminator !== undefined) return node.get('discriminator');
  const inline = node.get('allOf')?.items() ?? [];
  return inline.map(inheritedDiscriminator).find((found) => found !== undefined);
}

export class Inheritance {
  private readonly families = new Map<Json, Family>();
  private readonly discriminators = new Map<Json, Discriminator>();
  private readonly named: Variant[] = [];
  private children: Map<Json, Variant[]> | undefined;

  constructor(private readonly components: Node | undefined) {
    for (const [name, entry] of components?.entries() ?? []) {
      // An alias of another named schema is no subtype of its own.
      const isAlias =
        entry.reference?.startsWith('#') &&
        entry.resolve(entry.reference)?.parent?.value === components?.value;
      const node = isAlias ? undefined : entry.follow();
      if (node) this.named.push({ name, node });
    }
    for (const variant of this.named) {
      const discriminator = inheritedDiscriminator(variant.node);
      if (discriminator) this.register(variant, this.discriminatorAt(discriminator));
    }
  }

  discriminatorAt(node: Node): Discriminator {
    const owner = (node.parent as Node).value;
    const discriminator =
      this.discriminators.get(owner) ?? new Discriminator(node, this.components);
    this.discriminators.set(owner, discriminator);
    return discriminator;
  }

  familyOf(node: Node): Family | undefined {
    const known = this.families.size > 0 ? this.families.get(node.value) : undefined;
    if (known || !isObject(node.value) || node.value.discriminator === undefined) return known;
    // A parent outside the named schemas has only the children that its mapping lists.
    const own = inheritedDiscriminator(node);
    const discriminator = own && this.discriminatorAt(own);
    const variants = discriminator?.targets.map((target) => ({ node: target, name: undefined }));
    return discriminator && variants?.length ? { discriminator, variants } : undefined;
  }

  private register(root: Variant, discriminator: Discriminator): void {
    const mapped = discriminator.targets.map((node) => ({ node, name: undefined }));
    const hierarchy = this.withDescendants([root, ...mapped]);
    if (hierarchy.length < 2) return;
    const isAbstract =
      mapped.length > 0 && !mapped.some(({ node }) => node.value === root.node.value);
    this.families.set(root.node.value, { discriminator, variants: hierarchy.slice(+isAbstract) });
    for (const variant of this.withDescendants([root]).slice(1)) {
      const variants = this.withDescendants([variant]);
      if (!inheritedDiscriminator(variant.node)) {
        this.families.set(variant.node.value, { discriminator, variants });
      }
    }
  }

  private withDescendants(first: readonly Variant[]): Variant[] {
    this.children ??= this.findChildren();
    const found = new Map<Json, Variant>();
    const queue = [...first];
    for (const variant of queue) {
      if (found.has(variant.node.value)) continue;
      found.set(variant.node.value, variant);
      queue.push(...(this.children.get(variant.node.value) ?? []));
    }
    return [...found.values()];
  }

  private findChildren(): Map<Json, Variant[]> {
    const children = new Map<Json, Variant[]>();
    for (const child of this.named) {
      for (const conjunct of conjunctsOf(child.node)) {
        const parent = conjunct.follow()?.value;
        if (parent === undefined) continue;
        if (children.has(parent)) children.get(parent)?.push(child);
        else children.set(parent, [child]);
      }
    }
    return children;
  }
}

/** A Discriminator Object: the property that holds the tag, and the tags of each variant. */

import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { mappingEntries } from '../../../document/refs/discriminator.js';
import type { Variant } from './variant.js';

export class Discriminator {
  /** The schema object that has the `discriminator` keyword. */
  readonly owner: Node;
  readonly nameNode: Node | undefined;
  private readonly mapped = new Map<Json, { node: Node; tags: string[] }>();
  private readonly fallback: Node | undefined;

  constructor(node: Node, components: Node | undefined) {
    this.owner = node.parent as Node;
    // In Swagger 2.0 the discriminator is the property's name alone.
    this.nameNode = typeof node.value === 'string' ? node : node.get('propertyName');
    for (const { tag, target } of mappingEntries(node, components)) {
      const variant = target?.follow();
      if (!variant) continue;
      if (tag === undefined) this.fallback = variant;
      else {
        const known = this.mapped.get(variant.value) ?? { node: variant, tags: [] };
        known.tags.push(tag);
        this.mapped.set(variant.value, known);
      }
    }
  }

  /** The variants that `mapping` and `defaultMapping` name. */
  get targets(): Node[] {
    const targets = [...this.mapped.values()].map(({ node }) => node);
    return this.fallback && !this.isMapped(this.fallback) ? [...targets, this.fallback] : targets;
  }

  get property(): string | undefined {
    const name = this.nameNode?.value;
    return typeof name === 'string' ? name : undefined;
  }

  get mappedTags(): string[] {
    return [...this.mapped.values()].flatMap(({ tags }) => tags);
  }

  isMapped(variant: Node): boolean {
    return this.mapped.has(variant.value);
  }

  isFallback(variant: Node): boolean {
    return variant.value === this.fallback?.value;
  }

  tagsFor({ node, name }: Variant): readonly string[] {
    const alias = node.get('x-discriminator-value') ?? node.get('x-ms-discriminator-value');
    const implicit = alias ? String(alias.value) : name;
    return this.mapped.get(node.value)?.tags ?? (implicit === undefined ? [] : [implicit]);
  }
}

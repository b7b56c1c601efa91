/** A Discriminator Object: the property that holds the tag, and the tags of each variant. */

import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { mappingEntries } from '../../../document/refs/discriminator.js';
import type { Definitions } from './definitions.js';
import type { Variant } from './variant.js';

/** `Cat` for `#/components/schemas/Cat`, `./Cat.yaml` and `Cat`. */
function lastNameIn(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1).replace(/\.(?:json|ya?ml)$/i, '');
}

export class Discriminator {
  /** The schema object that has the `discriminator` keyword. */
  readonly owner: Node;
  readonly nameNode: Node | undefined;
  /** By the variant's id, or by the text of a mapping that leads nowhere. */
  private readonly mapped = new Map<Json, { variant: Variant | undefined; tags: string[] }>();
  private readonly fallback: Variant | undefined;
  /** The ids of the variants that are mapped only by the last name in a dangling reference. */
  private readonly foundByName = new Set<Json>();

  constructor(node: Node, definitions: Definitions) {
    this.owner = node.parent as Node;
    // In Swagger 2.0 the discriminator is the property's name alone.
    this.nameNode = typeof node.value === 'string' ? node : node.get('propertyName');
    for (const { tag, entry, target } of mappingEntries(node, definitions.components)) {
      const schema = target?.follow();
      // Tools that split or bundle a spec often leave its mappings as they were.
      const variant = schema
        ? definitions.variantAt(schema)
        : definitions.named(lastNameIn(String(entry.value)));
      if (variant && !schema) this.foundByName.add(variant.id);
      if (tag === undefined) this.fallback = variant;
      else {
        const key = variant?.id ?? entry.value;
        const known = this.mapped.get(key) ?? { variant, tags: [] };
        known.tags.push(tag);
        this.mapped.set(key, known);
      }
    }
  }

  /** The variants that `mapping` and `defaultMapping` name. */
  get targets(): Variant[] {
    const targets = [...this.mapped.values()].flatMap(({ variant }) => variant ?? []);
    return this.fallback && !this.isMapped(this.fallback) ? [...targets, this.fallback] : targets;
  }

  get property(): string | undefined {
    const name = this.nameNode?.value;
    return typeof name === 'string' ? name : undefined;
  }

  get mappedTags(): string[] {
    return [...this.mapped.values()].flatMap(({ variant, tags }) => (variant ? tags : []));
  }

  /** The tags in `mapping`, grouped by what they lead to. */
  get tagGroups(): string[][] {
    return [...this.mapped.values()].map(({ tags }) => tags);
  }

  isMapped({ id }: Variant): boolean {
    return this.mapped.has(id);
  }

  isMappedByName({ id }: Variant): boolean {
    return this.foundByName.has(id);
  }

  isFallback({ id }: Variant): boolean {
    return id === this.fallback?.id;
  }

  isTarget(variant: Variant): boolean {
    return this.isMapped(variant) || this.isFallback(variant);
  }

  tagsFor({ node, id, name, tags }: Variant): readonly string[] {
    const alias = node.get('x-discriminator-value') ?? node.get('x-ms-discriminator-value');
    const implicit = alias ? String(alias.value) : name;
    return tags ?? this.mapped.get(id)?.tags ?? (implicit === undefined ? [] : [implicit]);
  }
}

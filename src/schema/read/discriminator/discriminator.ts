/** A Discriminator Object: the property that holds the tag, and the tags that select each variant. */
import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { Variant } from './variant.js';

export class Discriminator {
  readonly owner: Node;
  readonly nameNode: Node | undefined;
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

  get mappedTags(): string[] {
    return [...this.mapped.values()].flatMap(({ tags }) => tags);
  }

  isMapped(variant: Node): boolean {
    return this.mapped.has(variant.value);
  }

  isFallback(variant: Node): boolean {
    return variant.value === this.fallback;
  }

  tagsFor({ node, name }: Variant): readonly string[] {
    const alias = node.get('x-discriminator-value') ?? node.get('x-ms-discriminator-value');
    const implicit = alias ? String(alias.value) : name;
    return this.mapped.get(node.value)?.tags ?? (implicit === undefined ? [] : [implicit]);
  }
}

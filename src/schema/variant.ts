import type { Node } from '../document/node.js';

/** A schema that a tag can select, with the name that implies its tag. */
export interface Variant {
  readonly node: Node;
  readonly name: string | undefined;
}

/** An option of a union is a variant that a tag can select if it is a reference. */
export function variantAt(option: Node): Variant | undefined {
  const { reference } = option;
  const node = reference === undefined ? undefined : option.follow();
  return node && { node, name: option.resolve(reference as string)?.key };
}

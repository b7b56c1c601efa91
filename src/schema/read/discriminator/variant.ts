import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';

/** A schema that a tag can select, with the name that implies its tag. */
export interface Variant {
  readonly node: Node;
  readonly name: string | undefined;
}

/** Undefined for an inline option: a discriminator can select only a reference. */
export function variantAt(option: Node): Variant | undefined {
  const { reference } = option;
  const node = reference === undefined ? undefined : option.follow();
  return node && { node, name: option.resolve(reference as string)?.key };
}

const optionsByTarget = new WeakMap<object, Map<Json | undefined, Node>>();

/** The first option in the list of a union that is, or refers to, this schema. */
export function optionFor(list: Node, schema: Json): Node | undefined {
  if (!Array.isArray(list.value)) return undefined;
  let options = optionsByTarget.get(list.value);
  if (!options) {
    options = new Map(
      list
        .items()
        .toReversed()
        .map((option) => [option.follow()?.value, option]),
    );
    optionsByTarget.set(list.value, options);
  }
  return options.get(schema);
}

/** The one reading of "is it deprecated, and until when?". */
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import type { Retirement } from '../../rules/change.js';
import type { Site } from '../../rules/site.js';
import { withConjuncts } from '../../schema/index.js';

/** Bounds the search for marks in unions that hold themselves. */
const DEEPEST_UNION = 3;

/** The first of the fields that the node has, also through `$ref` and `allOf`. */
function fieldOf(node: Node, ...names: string[]): Node | undefined {
  const conjuncts = [...withConjuncts(node)];
  return names.flatMap((name) => conjuncts.flatMap((one) => one.get(name) ?? []))[0];
}

/** Whether the value of `deprecated` or `x-deprecated` says so. People also write it in quotes. */
export function saysDeprecated(field: Node | undefined): boolean {
  return flagOf(field) === true;
}

/** Swagger 2.0 has `deprecated` only on operations; elsewhere people write `x-deprecated`. */
export function isDeprecated(node: Node): boolean {
  return saysDeprecated(fieldOf(node, 'deprecated', 'x-deprecated'));
}

/** What the spec announces about an element or a schema. A parameter's mark may be on its schema. */
export function retirementOf({ node }: Pick<Element, 'node'>, depth = 0): Retirement {
  const marked = [node, node.get('schema') ?? []].flat();
  const sunset = textOf(marked.map((one) => fieldOf(one, 'x-sunset')).find((date) => date));
  if (marked.some(isDeprecated)) return { deprecated: true, sunset };
  // A union is deprecated if all its branches are, null aside.
  const branches = marked
    .flatMap((one) => (depth < DEEPEST_UNION && fieldOf(one, 'anyOf', 'oneOf')?.items()) || [])
    .filter((branch) => branch.get('type')?.value !== 'null');
  const parts: Retirement[] = [];
  for (const branch of branches) {
    const part = retirementOf({ node: branch }, depth + 1);
    if (!part.deprecated) return { deprecated: false, sunset };
    parts.push(part);
  }
  const whole = retirementOfAll(parts);
  return { deprecated: whole.deprecated, sunset: sunset ?? whole.sunset };
}

/** Undefined unless it is deprecated. */
export function deprecationOf(node: Node): Retirement | undefined {
  const retirement = retirementOf({ node });
  return retirement.deprecated ? retirement : undefined;
}

export function operationRetirement({ operation: { kind, old } }: Site): Retirement | undefined {
  const isOperation = kind === 'http' || kind === 'webhook' || kind === 'exchange';
  return old && isOperation ? deprecationOf(old) : undefined;
}

/** For parts that go together: deprecated only if all were, and promised until the last sunset. */
export function retirementOfAll(parts: readonly Retirement[]): Retirement {
  const sunsets = parts.flatMap(({ sunset }) => sunset ?? []);
  return {
    deprecated: parts.length > 0 && parts.every(({ deprecated }) => deprecated),
    sunset: sunsets.sort().at(-1),
  };
}

/** A whole, such as a body, is deprecated by a mark of its own or by one on each of its parts. */
export function retirementOfWhole(
  whole: Pick<Element, 'node'>,
  parts: readonly Pick<Element, 'node'>[],
): Retirement {
  const own = retirementOf(whole);
  return own.deprecated ? own : retirementOfAll(parts.map((part) => retirementOf(part)));
}

/** Finds the conjuncts that concern some property names. An `allOf` may have thousands of others. */

import { oncePer } from '../../base/once.js';
import { hasOnly } from './conjunction.js';
import { type FacetSchema, type Facets, OBJECT, type Schema } from './schema.js';

/** Up to this many conjuncts, looking at each is quicker than an index. */
export const FEW_CONJUNCTS = 32;

type Select = <T extends Schema>(conjuncts: readonly T[], names: readonly string[]) => readonly T[];

/**
 * The selector keeps the order. It drops a conjunct that passes `isOnlyAboutListed` and lists none
 * of the names: for the name `a`, it drops `{properties: {b: …}}`.
 */
function selector(isOnlyAboutListed: (facets: Facets) => boolean): Select {
  const indexOf = oncePer((conjuncts: readonly Schema[]) => {
    const listing = new Map<string, number[]>();
    const general: number[] = [];
    conjuncts.forEach(({ body }, at) => {
      if (body.kind !== 'facets' || !isOnlyAboutListed(body)) general.push(at);
      else
        for (const name of body.properties?.keys() ?? []) {
          if (!listing.get(name)?.push(at)) listing.set(name, [at]);
        }
    });
    return { listing, general };
  });
  return <T extends Schema>(conjuncts: readonly T[], names: readonly string[]): readonly T[] => {
    if (conjuncts.length <= FEW_CONJUNCTS) return conjuncts;
    const { listing, general } = indexOf(conjuncts);
    const positions = new Set(general.concat(names.flatMap((name) => listing.get(name) ?? [])));
    return [...positions].sort((a, b) => a - b).map((at) => conjuncts[at] as T);
  };
}

const aboutProperties = selector(
  (facets) => !(facets.patternProperties ?? facets.additionalProperties),
);

/** At least the conjuncts that constrain the property. */
export function conjunctsAbout(
  conjuncts: readonly FacetSchema[],
  name: string,
): readonly FacetSchema[] {
  return aboutProperties(conjuncts, [name]);
}

/** At least the conjuncts that can refuse an object which has no other names than these. */
export const conjunctsForObject = selector(
  (facets) => (facets.types & OBJECT) !== 0 && hasOnly(facets, 'properties'),
);

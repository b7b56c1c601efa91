/**
 * Narrows a huge union to the few branches that are worth comparing with a schema, so that matching
 * stays linear.
 */

import { kindsOf, tagsOf } from '../../formula/approximation.js';
import { FEW_BRANCHES } from '../../formula/branch-index.js';
import { conjunctionOf, keywordValues, mentionedNames } from '../../formula/conjunction.js';
import { InvertedIndex } from '../../formula/inverted-index.js';
import type { Schema } from '../../formula/schema.js';
import { type Branch, MAX_COMBINATIONS } from '../branches.js';

const MAX_DEPTH = 2;

/**
 * Index keys for a schema's kinds, patterns, property names and tags, such as `.kind="cat"`.
 * Equivalent schemas have the same traits.
 */
function traitsOf(schema: Schema, traits = new Set<string>(), path = '', depth = 0): Set<string> {
  const { facets } = conjunctionOf(schema);
  traits.add(`${path}:${kindsOf(schema)}`);
  for (const pattern of keywordValues(facets, 'pattern')) traits.add(`${path}/${pattern}`);
  for (const name of mentionedNames(facets)) traits.add(`${path}.${name}`);
  for (const { name, values } of tagsOf(schema)) {
    if (values.size === 1) traits.add(`${path}.${name}=${values.keys().next().value}`);
  }
  if (depth === MAX_DEPTH) return traits;
  for (const items of keywordValues(facets, 'items'))
    traitsOf(items, traits, `${path}[]`, depth + 1);
  for (const properties of keywordValues(facets, 'properties')) {
    // An object with one property is a wrapper, which is better identified by its content.
    const [only] = properties.size === 1 ? properties : [];
    if (only) traitsOf(only[1], traits, `${path}.${only[0]}`, depth + 1);
  }
  return traits;
}

export class Shortlist {
  private byTrait: InvertedIndex | undefined = undefined;

  constructor(private readonly branches: readonly Branch[]) {}

  /** A superset of the branches that are equivalent to the schema. */
  mayEqual(schema: Schema): readonly Branch[] {
    this.byTrait ??= this.index();
    const [rarest = ''] = this.byTrait.rarestFirst(traitsOf(schema));
    return this.byTrait.of(rarest).map((position) => this.branches[position] as Branch);
  }

  /**
   * A few branches that share the schema's rarest traits. If too many do, those near
   * `relativePosition` (0 to 1) in the list are taken.
   */
  nearest(schema: Schema, relativePosition: number): readonly Branch[] {
    const { branches } = this;
    // Branches that come from multiplying unions share most traits, so all of them are kept.
    if (branches.length <= MAX_COMBINATIONS) return branches;
    this.byTrait ??= this.index();
    const chosen = new Set<number>();
    for (const trait of this.byTrait.rarestFirst(traitsOf(schema))) {
      const positions = this.byTrait.of(trait);
      const room = FEW_BRANCHES - chosen.size;
      const start = Math.min(
        relativePosition * positions.length - room / 2,
        positions.length - room,
      );
      const first = Math.max(0, Math.round(start));
      for (const position of positions.slice(first, first + room)) chosen.add(position);
    }
    return [...chosen].sort((a, b) => a - b).map((position) => branches[position] as Branch);
  }

  private index(): InvertedIndex {
    const byTrait = new InvertedIndex();
    for (const [position, { schema }] of this.branches.entries()) {
      for (const trait of traitsOf(schema)) byTrait.add(trait, position);
    }
    return byTrait;
  }
}

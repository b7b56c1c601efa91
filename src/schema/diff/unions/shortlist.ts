/** Of many branches, the few that are worth holding against a schema, so that pairing stays linear. */

import { kindsOf, tagsOf } from '../../formula/approximation.js';
import { FEW } from '../../formula/branch-index.js';
import { conjunctionOf, gather, mentionedNames } from '../../formula/conjunction.js';
import { Postings } from '../../formula/inverted-index.js';
import type { Schema } from '../../formula/schema.js';
import { type Branch, MOST_COMBINATIONS } from '../branches.js';

const DEEPEST = 2;

/** Its kinds, patterns, names and tags, and those of what it wraps. Equal schemas have the same. */
function traitsOf(schema: Schema, traits = new Set<string>(), path = '', depth = 0): Set<string> {
  const { facets } = conjunctionOf(schema);
  traits.add(`${path}:${kindsOf(schema)}`);
  for (const pattern of gather(facets, 'pattern')) traits.add(`${path}/${pattern}`);
  for (const name of mentionedNames(facets)) traits.add(`${path}.${name}`);
  for (const { name, values } of tagsOf(schema)) {
    if (values.size === 1) traits.add(`${path}.${name}=${values.keys().next().value}`);
  }
  if (depth === DEEPEST) return traits;
  for (const items of gather(facets, 'items')) traitsOf(items, traits, `${path}[]`, depth + 1);
  for (const properties of gather(facets, 'properties')) {
    // A wrapper says little by its own name.
    const [only] = properties.size === 1 ? properties : [];
    if (only) traitsOf(only[1], traits, `${path}.${only[0]}`, depth + 1);
  }
  return traits;
}

export class Shortlist {
  private byTrait: Postings | undefined = undefined;

  constructor(private readonly branches: readonly Branch[]) {}

  /** All that are equal to it are among these. */
  mayEqual(schema: Schema): readonly Branch[] {
    this.byTrait ??= this.index();
    const [rarest = ''] = this.byTrait.rarestFirst(traitsOf(schema));
    return this.byTrait.of(rarest).map((position) => this.branches[position] as Branch);
  }

  /** A few that share its rarest traits. Where too many do, those at about `share` of their list. */
  nearest(schema: Schema, share: number): readonly Branch[] {
    const { branches } = this;
    // The combinations of stacked unions have most traits in common, and are all kept.
    if (branches.length <= MOST_COMBINATIONS) return branches;
    this.byTrait ??= this.index();
    const chosen = new Set<number>();
    for (const trait of this.byTrait.rarestFirst(traitsOf(schema))) {
      const positions = this.byTrait.of(trait);
      const room = FEW - chosen.size;
      const start = Math.min(share * positions.length - room / 2, positions.length - room);
      const first = Math.max(0, Math.round(start));
      for (const position of positions.slice(first, first + room)) chosen.add(position);
    }
    return [...chosen].sort((a, b) => a - b).map((position) => branches[position] as Branch);
  }

  private index(): Postings {
    const byTrait = new Postings();
    for (const [position, { schema }] of this.branches.entries()) {
      for (const trait of traitsOf(schema)) byTrait.add(trait, position);
    }
    return byTrait;
  }
}

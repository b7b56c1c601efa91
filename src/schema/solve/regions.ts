/**
 * Groups the property names that no conjunct mentions into *regions*, by the patterns that they
 * match. `patternProperties: {"^x-": A}` gives two: the names that start with "x-", and the rest.
 * Each pattern can double their number, so they are found one at a time, and only where needed.
 */

import { conjunctionOf, keywordValues } from '../formula/conjunction.js';
import type { DeclaredNames } from '../formula/declared-names.js';
import {
  type FacetSchema,
  type Facets,
  facets,
  type Schema,
  STRING,
  valueSet,
} from '../formula/schema.js';
import { enforcedAdditional } from '../formula/validate.js';
import type { Search } from './search.js';

export type SomeProperty = NonNullable<Facets['someProperty']>;

export interface Region {
  readonly nameGoal: readonly Schema[];
  readonly valueGoal: readonly Schema[];
}

/** A pattern, with the names that match it and those that do not. */
interface PatternSplit {
  readonly pattern: string;
  readonly inside: Schema;
  readonly outside: Schema;
}

/** The names that are left after the first `decided` splits. */
interface Part {
  readonly decided: number;
  readonly goal: readonly Schema[];
  readonly matched: readonly string[];
}

export class Regions {
  private readonly anyName: readonly Schema[];
  private readonly splits: readonly PatternSplit[];

  constructor(
    private readonly conjuncts: readonly FacetSchema[],
    listed: ReadonlySet<string>,
    private readonly declared: DeclaredNames | undefined,
    private readonly search: Search,
  ) {
    const unlisted = facets({ types: STRING, excluded: valueSet(listed), isPropertyName: true });
    this.anyName = [unlisted, ...keywordValues(conjuncts, 'propertyNames')];
    const patterns = keywordValues(conjuncts, 'patternProperties').flatMap((map) => [
      ...map.keys(),
    ]);
    this.splits = [...new Set(patterns)].map((pattern) => ({
      pattern,
      inside: facets({ pattern }),
      outside: facets({ notPattern: pattern }),
    }));
  }

  /** The regions that may be sent. With `wanted`, some that cannot hold it are left out. */
  *each(wanted?: SomeProperty): Generator<Region> {
    if (!this.mayHold(wanted, [])) return;
    const start = wanted ? [...this.anyName, wanted.name] : this.anyName;
    const splits = this.splits.filter(({ inside }) => this.hasName([...start, inside]));
    const stack: Part[] = [{ decided: 0, goal: start, matched: [] }];
    for (let part = stack.pop(); part; part = stack.pop()) {
      const { decided, goal, matched } = part;
      if (decided > 0 && !(this.mayHold(wanted, matched) && this.hasName(goal))) continue;
      const split = splits[decided];
      if (split) {
        stack.push(
          {
            decided: decided + 1,
            goal: [...goal, split.inside],
            matched: [...matched, split.pattern],
          },
          { decided: decided + 1, goal: [...goal, split.outside], matched },
        );
      } else if (this.isSent(matched)) yield this.regionOf(matched);
    }
  }

  private hasName(goal: readonly Schema[]): boolean {
    return this.search.solve(goal).kind !== 'none';
  }

  /**
   * False if the wanted value is ruled out under any name that matches these patterns. A further
   * pattern may declare more names in the value, so this search allows them all.
   */
  private mayHold(wanted: SomeProperty | undefined, matched: readonly string[]): boolean {
    if (!wanted || this.splits.length === 0) return true;
    const patterns = [...keywordValues(conjunctionOf(wanted.name).facets, 'pattern'), ...matched];
    const schemas = this.conjuncts.flatMap(({ body }) => schemasMatching(body, patterns));
    return this.search.solveWithAnyNames([...schemas, wanted.value]).kind !== 'none';
  }

  private isSent(matched: readonly string[]): boolean {
    const { declared } = this;
    return declared?.others !== 'listed' || matched.some((one) => declared.patterns.includes(one));
  }

  private regionOf(matched: readonly string[]): Region {
    const sides = this.splits.map(({ pattern, inside, outside }) =>
      matched.includes(pattern) ? inside : outside,
    );
    return {
      nameGoal: [...this.anyName, ...sides],
      valueGoal: this.conjuncts.flatMap(({ body }) => {
        const schemas = schemasMatching(body, matched);
        return schemas.length > 0
          ? schemas
          : (enforcedAdditional(body, this.search.strictness) ?? []);
      }),
    };
  }
}

function schemasMatching({ patternProperties }: Facets, patterns: readonly string[]): Schema[] {
  return patterns.flatMap((pattern) => patternProperties?.get(pattern) ?? []);
}

/**
 * Finds the shortest array that satisfies a conjunction of facets.
 *
 * A *plan* gives each position a goal, and counts the matches of each `contains`. Plans grow one
 * item at a time, breadth-first. For `{items: A, contains: C}`, the first item is either "A and C"
 * (count 1, complete) or just "A" (count 0). Past the longest `prefixItems` all positions have the
 * same schemas, so an item that changes no count is useless and the search ends.
 */

import type { Json } from '../../document/json/value.js';
import {
  countRange,
  keywordValues,
  prefixLength,
  schemasForIndex,
} from '../formula/conjunction.js';
import { oversized } from '../formula/oversized.js';
import { type Contains, type FacetSchema, not, type Schema } from '../formula/schema.js';
import { firstFound, found, NONE, type SearchResult, unknown } from '../search-result.js';
import { assignDistinctValues, distinctValues } from './distinct-values.js';
import { findSeries } from './many-values.js';
import type { Search } from './search.js';

/** A longer array is described, not built. */
const MAX_ITEMS = 100_000;
/** Up to this many values are listed, to prove that too few exist for unique items. */
const FEW_VALUES = 300;
/** Each `contains` doubles the number of plans, so with more than these a guess comes first. */
const FEW_COUNTERS = 5;
/** How many items the guess gives one `contains`. */
const MOST_GUESSED = 300;

type Goal = readonly Schema[];

/** A linked list: the last item's goal, and the plan `before` it. */
interface Plan {
  readonly length: number;
  readonly counts: readonly number[];
  readonly goal: Goal;
  readonly before: Plan | undefined;
}

function goalsOf(last: Plan): Goal[] {
  const goals: Goal[] = [];
  for (let plan = last; plan.before; plan = plan.before) goals.push(plan.goal);
  return goals.reverse();
}

class ArraySearch {
  private readonly counters: Contains[];
  private readonly min: number;
  private readonly max: number;
  /** From this index on, all positions have the same schemas. */
  private readonly uniformFrom: number;
  private undecided = NONE;

  constructor(
    private readonly conjuncts: readonly FacetSchema[],
    private readonly search: Search,
  ) {
    this.counters = keywordValues(conjuncts, 'contains');
    ({ min: this.min, max: this.max } = countRange(conjuncts, 'Items'));
    this.uniformFrom = Math.max(prefixLength(conjuncts), ...this.counters.map(({ from }) => from));
  }

  run(): SearchResult {
    const isUnique = keywordValues(this.conjuncts, 'uniqueItems').length > 0;
    const repeats = keywordValues(this.conjuncts, 'repeatsItem').length > 0;
    if (this.min > this.max || (isUnique && repeats)) return NONE;
    if (this.counters.some(({ min, max }) => min > max)) return NONE;
    if (this.min > MAX_ITEMS) return this.tooLongToBuild(isUnique);
    let outcome = this.counters.length > FEW_COUNTERS ? this.withItemForEach() : undefined;
    if (outcome) return outcome;
    if (repeats)
      outcome = firstFound(this.duplicatePositions(), (positions) =>
        this.withDuplicateAt(positions),
      );
    else if (isUnique) outcome = this.withUniqueItems();
    else outcome = firstFound(this.plans(this.min, true), (plan) => this.itemsFor(goalsOf(plan)));
    return outcome.kind === 'none' ? this.undecided : outcome;
  }

  /** After the prefix, gives each `contains` items of its own. Undefined if that settles nothing. */
  private withItemForEach(): SearchResult | undefined {
    const { conjuncts, counters, search, uniformFrom } = this;
    const goalAt = (index: number): Goal => [
      ...schemasForIndex(conjuncts, index),
      ...counters.flatMap(({ schema, from, max }) =>
        max === 0 && from <= index ? not(schema) : [],
      ),
    ];
    const goals = Array.from({ length: uniformFrom }, (_, index) => goalAt(index));
    for (const { schema, min } of counters.filter(({ min }) => min > 0)) {
      const goal = [...goalAt(uniformFrom), schema];
      // With any names, since another `contains` may declare one that the item needs.
      if (uniformFrom === 0 && search.solveWithAnyNames(goal).kind === 'none') return NONE;
      for (let count = Math.min(min, MOST_GUESSED); count > 0; count--) goals.push(goal);
    }
    const guess = this.itemsFor(goals);
    const fits = guess.kind === 'found' && search.validator.acceptsAll(conjuncts, guess.value);
    return fits === true ? guess : undefined;
  }

  /** A short array that meets the prefixes and `contains`, followed by items that change no count. */
  private tooLongToBuild(isUnique: boolean): SearchResult {
    const { conjuncts, search, min: size } = this;
    const each = schemasForIndex(conjuncts, size - 1);
    if (search.solve(each).kind === 'none') return NONE;
    const undecided = unknown(`an example would need ${size} items`);
    if (this.counters.some(({ min }) => min > MAX_ITEMS)) return undecided;
    const [plan] = this.plans(this.uniformFrom, true);
    if (!plan) return this.undecided;
    const limited = this.counters.filter(({ max }) => max < size);
    const filler = [...each, ...limited.map(({ schema }) => not(schema))];
    const goals = [...goalsOf(plan), filler];
    const first = isUnique ? assignDistinctValues(goals, search) : this.itemsFor(goals);
    if (first.kind === 'found' && (!isUnique || findSeries(filler, size, search))) {
      const satisfies = isUnique ? new Set(conjuncts.map(({ body }) => body)) : undefined;
      return found(oversized({ type: 'array', size, sample: first.value as Json[], satisfies }));
    }
    if (!isUnique) return undecided;
    const { values, end } = distinctValues(each, FEW_VALUES, search);
    const hasTooFew = values.length < FEW_VALUES && end.kind === 'none';
    return hasTooFew && this.uniformFrom + values.length < size ? NONE : undecided;
  }

  private itemsFor(goals: readonly Goal[]): SearchResult {
    const items: Json[] = [];
    for (const goal of goals) {
      const outcome = this.search.solve(goal);
      if (outcome.kind !== 'found') return outcome;
      items.push(outcome.value);
    }
    return found(items);
  }

  /** Dropping an item never breaks uniqueness, so only minimal plans need to be tried. */
  private withUniqueItems(): SearchResult {
    const [first] = this.plans(this.min, true);
    if (!first) return NONE;
    const outcome = assignDistinctValues(goalsOf(first), this.search);
    if (outcome.kind === 'found' || this.counters.length === 0) return outcome;
    return firstFound(this.plans(this.min, false), (plan) =>
      assignDistinctValues(goalsOf(plan), this.search),
    );
  }

  /**
   * The positions to try for two equal items. Items past the prefix can be reordered, so only the
   * first two of those are needed.
   */
  private *duplicatePositions(): Generator<[number, number]> {
    for (let second = 1; second <= this.uniformFrom + 1 && second < this.max; second++) {
      for (let first = 0; first < second; first++) yield [first, second];
    }
  }

  private withDuplicateAt([first, second]: [number, number]): SearchResult {
    return firstFound(this.plans(Math.max(this.min, second + 1), false), (plan) => {
      const goals = goalsOf(plan);
      const shared = [...(goals[first] as Goal), ...(goals[second] as Goal)];
      return this.itemsFor(goals.with(first, shared).with(second, shared));
    });
  }

  /**
   * The complete plans, shortest first. `merge` keeps one plan for each set of counts, which is
   * enough when the items do not depend on each other.
   */
  private *plans(min: number, merge: boolean): Generator<Plan> {
    const fixed = Math.max(min, this.uniformFrom);
    const counts = this.counters.map(() => 0);
    const queue: Plan[] = [{ length: 0, counts, goal: [], before: undefined }];
    const seen = new Set<string>();
    for (const plan of queue) {
      const isMet = this.counters.every((counter, i) => (plan.counts[i] as number) >= counter.min);
      if (isMet && plan.length >= min) yield plan;
      else if (plan.length < this.max) {
        for (const next of this.extensions(plan)) {
          const key = `${Math.min(next.length, fixed)}:${next.counts.join()}`;
          const makesNoProgress = plan.length >= fixed && next.counts.join() === plan.counts.join();
          if (makesNoProgress || (merge && seen.has(key))) continue;
          seen.add(key);
          queue.push(next);
        }
      }
    }
  }

  private extensions(before: Plan): Plan[] {
    const index = before.length;
    let options = [{ goal: schemasForIndex(this.conjuncts, index), counts: [] as number[] }];
    for (const [i, { schema, from, min, max }] of this.counters.entries()) {
      const count = before.counts[i] as number;
      const isIrrelevant = index < from || (count >= min && max === Infinity);
      options = options.flatMap(({ goal, counts }) => {
        this.search.budget.spend();
        if (isIrrelevant) return [{ goal, counts: [...counts, count] }];
        const missed = {
          goal: max === Infinity ? goal : [...goal, not(schema)],
          counts: [...counts, count],
        };
        const matched = { goal: [...goal, schema], counts: [...counts, count + 1] };
        return count < max ? [matched, missed] : [missed];
      });
    }
    return options
      .filter(({ goal }) => {
        const outcome = this.search.solve(goal);
        if (outcome.kind === 'unknown') this.undecided = outcome;
        return outcome.kind === 'found';
      })
      .map(({ goal, counts }) => ({ length: index + 1, counts, goal, before }));
  }
}

export function findArray(conjuncts: readonly FacetSchema[], search: Search): SearchResult {
  return new ArraySearch(conjuncts, search).run();
}

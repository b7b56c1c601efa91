/**
 * Searches for a value that satisfies a *goal*: a list of formulas that must all hold. A is a
 * subschema of B exactly when the goal [A, not B] has no solution.
 *
 * A flattened goal has facets and *choices* (unions, `if` and `not`).
 *
 * 1. Solve the facets alone, type by type, to get a candidate.
 * 2. Validate the candidate against the choices. If it passes all of them, it is the answer.
 * 3. Otherwise expand one choice into its alternatives (alternatives.ts), and search again with
 *    each alternative added to the goal. So a union is expanded only if it matters.
 *
 *     goal       [{type: string, maxLength: 10}, not {maxLength: 3}, not {pattern: "^s"}]
 *     candidate  "string" passes the first `not` and fails the second
 *     expand     add {type: string, notPattern: "^s"}; the new candidate "other" passes
 *
 * Properties and items are goals of their own, so a recursive schema can meet a goal again inside
 * itself. JSON values are finite, so the inner goal is assumed to have no solution. Results that
 * rely on that are *provisional*: they are kept if the outer goal has no solution either, and
 * dropped otherwise.
 */

import { isObject, type Json } from '../../document/json/value.js';
import { Budget, SearchLimitError, type TotalBudget } from '../budget.js';
import { suggestedValues } from '../formula/annotations.js';
import {
  approximate,
  areDisjoint,
  intersectValues,
  requiredOf,
  tagValuesOf,
} from '../formula/approximation.js';
import { conjunctionOf, flatten, keywordValues } from '../formula/conjunction.js';
import { mayDeclareNames } from '../formula/declared-names.js';
import type { FormulaEquivalence } from '../formula/equivalence.js';
import {
  ARRAY,
  allOf,
  BOOLEAN,
  type Conjunction,
  EVERY_TYPE,
  type FacetSchema,
  NOTHING,
  NULL,
  NUMBER,
  OBJECT,
  objectWith,
  oneValue,
  type Schema,
  STRING,
  unwrapped,
  type ValueSet,
} from '../formula/schema.js';
import { enforcedProperties, type Strictness, type Truth, Validator } from '../formula/validate.js';
import { firstFound, found, NONE, type SearchResult, unknown } from '../search-result.js';
import { alternativesOf } from './alternatives.js';
import { findArray } from './array.js';
import { findNumber } from './number.js';
import { findObject } from './object.js';
import type { Search } from './search.js';
import { findString } from './string.js';

const MAX_STEPS = 2_000_000;
const MAX_DEPTH = 400;
/** Past this, the results of earlier searches are forgotten, to bound the memory. */
const MAX_MEMOS = 200_000;
/**
 * With this many negated variants, trying each tag value is faster than expanding each negation.
 */
const MANY_VARIANTS = 6;

const NONE_EXPANDED: ReadonlySet<Schema> = new Set();

export interface SolverOptions {
  readonly strictness: Strictness;
  /** Whether names that the sender does not declare are left out of the search. */
  readonly declaredOnly: boolean;
  readonly equivalence: FormulaEquivalence;
  readonly total: TotalBudget;
}

/** A cached result. It is provisional until the goal at depth `dependsOn` is finished. */
interface Memo {
  readonly outcome: SearchResult;
  dependsOn: number;
}

/** The ids of a goal's members. */
type Key = string | number;

export class Solver implements Search {
  readonly budget: Budget;
  readonly strictness: Strictness;
  readonly validator: Validator;
  private readonly memo = new Map<Key, Memo>();
  private readonly alternatives = new WeakMap<Schema, Schema[] | undefined>();
  /** How often each choice has failed in this search. */
  private readonly failures = new Map<Schema, number>();
  private readonly provisional: Key[] = [];
  private dependsOn = Infinity;
  private depth = 0;
  private declaredOnly: boolean;

  constructor(private readonly options: SolverOptions) {
    this.budget = new Budget(options.total);
    this.strictness = options.strictness;
    this.declaredOnly = options.declaredOnly;
    this.validator = new Validator(options.strictness, this.budget);
  }

  /** Runs one search with a fresh budget. A value is validated before it is returned. */
  find(goal: readonly Schema[], steps = MAX_STEPS): SearchResult {
    this.budget.refill(steps);
    this.failures.clear();
    if (this.memo.size > MAX_MEMOS) this.memo.clear();
    try {
      const outcome = this.solve(goal);
      if (outcome.kind !== 'found') return outcome;
      const truth = this.validator.acceptsAll(goal, outcome.value);
      return truth === true ? outcome : unknown(truth || 'the value found did not pass its check');
    } catch (error) {
      if (!(error instanceof SearchLimitError)) throw error;
      this.dropProvisional(0);
      [this.depth, this.dependsOn] = [0, Infinity];
      return unknown(error.message);
    }
  }

  accepts(schema: Schema, value: Json): Truth {
    this.budget.refill(MAX_STEPS);
    try {
      return this.validator.accepts(schema, value);
    } catch (error) {
      if (error instanceof SearchLimitError) return error.message;
      throw error;
    }
  }

  solve(goal: readonly Schema[]): SearchResult {
    this.budget.spend();
    const members = goal.length > 1 ? [...new Set(goal.map(unwrapped))] : goal.map(unwrapped);
    const only = members.length === 1 ? members[0] : undefined;
    const ids =
      only?.id ??
      members
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .join();
    const key = this.declaredOnly ? ids : `${ids}+`;
    const known = this.memo.get(key);
    if (known) {
      this.dependsOn = Math.min(this.dependsOn, known.dependsOn);
      return known.outcome;
    }
    const { depth, dependsOn: outer } = this;
    // `provisional` past `mark` will hold this goal and the inner results that are not final.
    const mark = this.provisional.length;
    this.provisional.push(key);
    this.memo.set(key, { outcome: NONE, dependsOn: depth });
    this.dependsOn = Infinity;
    const outcome = this.search(only ? conjunctionOf(only) : flatten(members), NONE_EXPANDED);
    const isFinal = outcome.kind === 'found' || this.dependsOn >= depth;
    const dependsOn = isFinal ? Infinity : this.dependsOn;
    if (outcome.kind !== 'none') this.dropProvisional(mark);
    for (let inner = mark; inner < this.provisional.length; inner++) {
      (this.memo.get(this.provisional[inner] as Key) as Memo).dependsOn = dependsOn;
    }
    if (isFinal) while (this.provisional.length > mark) this.provisional.pop();
    else if (outcome.kind === 'unknown') this.provisional.push(key);
    this.memo.set(key, { outcome, dependsOn });
    this.dependsOn = Math.min(outer, dependsOn);
    return outcome;
  }

  private dropProvisional(mark: number): void {
    while (this.provisional.length > mark) this.memo.delete(this.provisional.pop() as Key);
  }

  private search(conjunction: Conjunction, expanded: ReadonlySet<Schema>): SearchResult {
    this.budget.spend(10 + conjunction.all.length);
    if (++this.depth > MAX_DEPTH) throw new SearchLimitError('the schemas are nested too deeply');
    const outcome = this.solveConjunction(conjunction, expanded);
    this.depth--;
    return outcome;
  }

  private solveConjunction(conjunction: Conjunction, expanded: ReadonlySet<Schema>): SearchResult {
    const choices =
      expanded.size === 0
        ? conjunction.rest
        : conjunction.rest.filter((choice) => !expanded.has(choice));
    const { types, values } = approximateConjunction(conjunction);
    if (types === 0) return NONE;
    const suggested = suggestedValues(conjunction.all);
    if (values) {
      const lists = [suggested, values.values()];
      return firstFound(lists, (list) => this.firstAccepted(list, conjunction.leaves));
    }
    if (choices.some((choice) => this.contradicts(choice, conjunction))) return NONE;
    const example = this.firstAccepted(suggested, conjunction.leaves);
    if (example.kind === 'found') return example;

    if (choices.length === 0) return this.findByType(conjunction.facets, types, suggested);

    const declaring = this.declaredOnly
      ? this.likeliestToFail(choices.filter(mayDeclareNames))
      : undefined;
    const candidate = this.findByType(conjunction.facets, types, suggested);
    if (candidate.kind === 'none') {
      // The value may need a property, at any depth, that only an unexpanded choice declares.
      if (!declaring || this.solveWithAnyNames(conjunction.facets).kind === 'none') return NONE;
      return this.expandChoice(declaring, conjunction, expanded);
    }
    let undecided = candidate.kind === 'unknown' ? candidate : undefined;
    const failed = choices.filter((choice) => {
      if (candidate.kind !== 'found') return true;
      const truth = this.validator.accepts(choice, candidate.value);
      if (typeof truth === 'string') undecided = { kind: 'unknown', reason: truth };
      return truth !== true;
    });
    if (candidate.kind === 'found' && declaring) {
      if (hasUnlistedName(candidate.value, conjunction.facets)) failed.push(declaring);
    }
    const byTag = candidate.kind === 'found' && failed.length > 0 && tagCases(conjunction, choices);
    if (byTag) return this.tryCases(conjunction, byTag, expanded);

    const expandable = failed.filter((choice) => this.alternativesOf(choice));
    const failedBefore =
      expandable.length > 0 ? choices.filter((choice) => this.failures.has(choice)) : [];
    const choice = this.likeliestToFail([...expandable, ...failedBefore]);
    if (!choice) return undecided ?? candidate;
    return this.expandChoice(choice, conjunction, expanded);
  }

  solveWithAnyNames(goal: readonly Schema[]): SearchResult {
    const { declaredOnly } = this;
    this.declaredOnly = false;
    try {
      return this.solve(goal);
    } finally {
      this.declaredOnly = declaredOnly;
    }
  }

  private expandChoice(
    choice: Schema,
    conjunction: Conjunction,
    expanded: ReadonlySet<Schema>,
  ): SearchResult {
    const cases = this.alternativesOf(choice) ?? [];
    const outcome = this.tryCases(conjunction, cases, new Set([...expanded, choice]));
    if (outcome.kind === 'none') this.failures.set(choice, (this.failures.get(choice) ?? 0) + 1);
    return outcome;
  }

  /**
   * Negations first, since they are what makes most goals unsatisfiable. Then the choice that has
   * failed most often, which would otherwise be retried under every combination of the others.
   */
  private likeliestToFail(choices: readonly Schema[]): Schema | undefined {
    const negations = choices.filter(({ body }) => body.kind === 'not');
    const count = (choice: Schema): number => this.failures.get(choice) ?? 0;
    return (negations.length > 0 ? negations : choices).toSorted((a, b) => count(b) - count(a))[0];
  }

  private tryCases(
    conjunction: Conjunction,
    cases: readonly Schema[],
    expanded: ReadonlySet<Schema>,
  ): SearchResult {
    const context = allOf(conjunction.facets);
    return firstFound(cases, (alternative) => {
      this.budget.spend();
      if (this.isRuledOut(alternative, context)) return NONE;
      return this.search(flatten([...conjunction.all, alternative]), expanded);
    });
  }

  /** A cheap pre-check: a large object has many violations, and most are plainly impossible. */
  private isRuledOut(alternative: Schema, context: Schema): boolean {
    const { body } = alternative;
    const [only] =
      body.kind === 'facets' && body.isSynthetic && body.types === OBJECT
        ? (body.properties ?? [])
        : [];
    if (!only) return areDisjoint(context, alternative);
    const [name, value] = only;
    const isPresent = requiredOf(context).has(name);
    if (value === NOTHING) return isPresent;
    if (!isPresent && !requiredOf(alternative).has(name)) return false;
    return conjunctionOf(context).facets.some(({ body }) => {
      const asserted = enforcedProperties(body, this.options.strictness)?.get(name);
      return (
        asserted !== undefined &&
        value.body.kind === 'not' &&
        this.areEquivalent(asserted, value.body.member)
      );
    });
  }

  private areEquivalent(a: Schema, b: Schema): boolean {
    const { equivalence } = this.options;
    const known = equivalence.size;
    const areEquivalent = equivalence.areEquivalent(a, b);
    this.budget.spend(1 + equivalence.size - known);
    return areEquivalent;
  }

  private alternativesOf(choice: Schema): Schema[] | undefined {
    if (!this.alternatives.has(choice)) {
      this.alternatives.set(choice, alternativesOf(choice, this.strictness, this.budget.total));
    }
    return this.alternatives.get(choice);
  }

  /** Whether the choice is `not X` while the conjunction asserts something equivalent to X. */
  private contradicts({ body }: Schema, conjunction: Conjunction): boolean {
    if (body.kind !== 'not') return false;
    this.budget.total.spend(conjunction.leaves.length);
    const negated = unwrapped(body.member);
    // `not (A and B)` is expanded to `not A` or `not B`, so comparing leaves is enough.
    const { kind } = negated.body;
    return (kind === 'facets' ? conjunction.facets : conjunction.rest).some(
      (asserted) =>
        asserted.body.kind === kind &&
        !areDisjoint(asserted, negated) &&
        this.areEquivalent(asserted, negated),
    );
  }

  private firstAccepted(values: Iterable<Json>, schemas: readonly Schema[]): SearchResult {
    return firstFound(values, (value) => {
      const truth = this.validator.acceptsAll(schemas, value);
      if (typeof truth === 'string') return unknown(truth);
      return truth ? found(value) : NONE;
    });
  }

  private findByType(
    conjuncts: readonly FacetSchema[],
    types: number,
    suggested: readonly Json[],
  ): SearchResult {
    const isOneType = (types & (types - 1)) === 0 || types === NUMBER;
    if (isOneType) return this.findOfType(conjuncts, types, suggested);
    return firstFound(typeSearchOrder(conjuncts), (type) =>
      this.findOfType(conjuncts, type & types, suggested),
    );
  }

  private findOfType(
    conjuncts: readonly FacetSchema[],
    type: number,
    suggested: readonly Json[],
  ): SearchResult {
    switch (type) {
      case 0:
        return NONE;
      case NULL:
        return this.firstAccepted([null], conjuncts);
      case BOOLEAN:
        return this.firstAccepted([true, false], conjuncts);
      case STRING:
        return findString(conjuncts, suggested, this);
      case ARRAY:
        return findArray(conjuncts, this);
      case OBJECT:
        return findObject(conjuncts, this.declaredOnly, this);
      default:
        return findNumber(conjuncts, type, this);
    }
  }
}

function approximateConjunction({ leaves }: Conjunction): ReturnType<typeof approximate> {
  if (leaves.length === 1) return approximate(leaves[0] as Schema);
  let types = EVERY_TYPE;
  let values: ValueSet | undefined;
  for (const leaf of leaves) {
    const approximation = approximate(leaf);
    types &= approximation.types;
    if (approximation.values) values = intersectValues(values, approximation.values);
  }
  return { types, values, emptyEnumTypes: 0 };
}

/** Without a `type`, the keywords suggest which type gives the most natural witness. */
function typeSearchOrder(conjuncts: readonly FacetSchema[]): number[] {
  if (conjuncts.some(({ body }) => body.properties || body.required)) {
    return [OBJECT, STRING, NUMBER, BOOLEAN, ARRAY, NULL];
  }
  if (conjuncts.some(({ body }) => body.items))
    return [ARRAY, STRING, NUMBER, BOOLEAN, OBJECT, NULL];
  return [STRING, NUMBER, BOOLEAN, OBJECT, ARRAY, NULL];
}

function hasUnlistedName(value: Json, conjuncts: readonly FacetSchema[]): boolean {
  if (!isObject(value)) return false;
  const listed = keywordValues(
    conjuncts.filter(({ declaresNames }) => declaresNames),
    'properties',
  );
  return Object.keys(value).some((name) => !listed.some((names) => names.has(name)));
}

/** Splits the goal by the values of a tag that many negated variants have; else undefined. */
function tagCases(conjunction: Conjunction, choices: readonly Schema[]): Schema[] | undefined {
  const negated = choices.flatMap(({ body }) => (body.kind === 'not' ? [body.member] : []));
  if (negated.length < MANY_VARIANTS) return undefined;
  const context = allOf(conjunction.facets);
  if (approximate(context).types !== OBJECT) return undefined;
  for (const name of requiredOf(context)) {
    const values = tagValuesOf(context, name);
    if (!values || values.size < 2) continue;
    if (negated.filter((variant) => tagValuesOf(variant, name)).length < MANY_VARIANTS) continue;
    return [...values.values()].map((value) => objectWith(name, oneValue(value)));
  }
  return undefined;
}

/**
 * The search for a value that satisfies a conjunction of formulas. A is a subschema of B exactly
 * when no value satisfies A and not B.
 *
 * The facets of a goal are solved directly, type by type. The candidate is then held against the
 * goal's choices, and the search branches only on a choice that the candidate fails: so a union is
 * expanded only as far as it matters. Values are finite, so a goal that is met again inside itself
 * has no solution there. That answer is provisional until the outer goal has ended the same way.
 */
import { isObject, type Json } from '../../document/json/value.js';
import { Budget, GaveUp } from '../budget.js';
import { suggestedValues } from '../formula/annotations.js';
import { approximate, areDisjoint, common, requiredOf, tagOf } from '../formula/approximation.js';
import { conjunctionOf, flatten, gather } from '../formula/conjunction.js';
import { mayDeclare } from '../formula/declared-names.js';
import type { FormulaEquivalence } from '../formula/equivalence.js';
import {
  ARRAY,
  allOf,
  BOOLEAN,
  type Conjunction,
  EVERY_TYPE,
  type FacetSchema,
  having,
  NOTHING,
  NULL,
  NUMBER,
  OBJECT,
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

const STEPS = 2_000_000;
const DEEPEST = 400;
/** From this many refused variants on, trying each tag value beats refuting them one by one. */
const MANY_VARIANTS = 6;

const UNSETTLED: ReadonlySet<Schema> = new Set();

export interface SolverOptions {
  readonly reading: Strictness;
  /** Whether names that the sender does not declare are left out of the search. */
  readonly declaredOnly: boolean;
  readonly equivalence: FormulaEquivalence;
}

/** An answer that holds if the goal at depth `leansOn` turns out to have no solution. */
interface Memo {
  readonly outcome: SearchResult;
  leansOn: number;
}

/** The ids of a goal's members. */
type Key = string | number;

export class Solver implements Search {
  readonly budget = new Budget();
  readonly reading: Strictness;
  readonly validator: Validator;
  private readonly memo = new Map<Key, Memo>();
  private readonly alternatives = new WeakMap<Schema, Schema[] | undefined>();
  /** How often each choice has failed in this search. */
  private readonly failures = new Map<Schema, number>();
  private readonly provisional: Key[] = [];
  private leansOn = Infinity;
  private depth = 0;
  private declaredOnly: boolean;

  constructor(private readonly options: SolverOptions) {
    this.reading = options.reading;
    this.declaredOnly = options.declaredOnly;
    this.validator = new Validator(options.reading, this.budget);
  }

  /** One question, with a budget of its own. A value is validated before it is given out. */
  find(goal: readonly Schema[], steps = STEPS): SearchResult {
    this.budget.refill(steps);
    this.failures.clear();
    try {
      const outcome = this.solve(goal);
      if (outcome.kind !== 'found') return outcome;
      const truth = this.validator.acceptsAll(goal, outcome.value);
      return truth === true ? outcome : unknown(truth || 'the value found did not pass its check');
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      this.forget(0);
      [this.depth, this.leansOn] = [0, Infinity];
      return unknown(error.message);
    }
  }

  accepts(schema: Schema, value: Json): Truth {
    this.budget.refill(STEPS);
    try {
      return this.validator.accepts(schema, value);
    } catch (error) {
      if (error instanceof GaveUp) return error.message;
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
      this.leansOn = Math.min(this.leansOn, known.leansOn);
      return known.outcome;
    }
    const { depth, leansOn: outer } = this;
    const mark = this.provisional.length;
    this.provisional.push(key);
    this.memo.set(key, { outcome: NONE, leansOn: depth });
    this.leansOn = Infinity;
    const outcome = this.search(only ? conjunctionOf(only) : flatten(members), UNSETTLED);
    const isFinal = outcome.kind === 'found' || this.leansOn >= depth;
    const leansOn = isFinal ? Infinity : this.leansOn;
    if (outcome.kind !== 'none') this.forget(mark);
    for (let inner = mark; inner < this.provisional.length; inner++) {
      (this.memo.get(this.provisional[inner] as Key) as Memo).leansOn = leansOn;
    }
    if (isFinal) while (this.provisional.length > mark) this.provisional.pop();
    else if (outcome.kind === 'unknown') this.provisional.push(key);
    this.memo.set(key, { outcome, leansOn });
    this.leansOn = Math.min(outer, leansOn);
    return outcome;
  }

  private forget(mark: number): void {
    while (this.provisional.length > mark) this.memo.delete(this.provisional.pop() as Key);
  }

  private search(parts: Conjunction, settled: ReadonlySet<Schema>): SearchResult {
    this.budget.spend(10 + parts.all.length);
    if (++this.depth > DEEPEST) throw new GaveUp('the schemas are nested too deeply');
    const outcome = this.decide(parts, settled);
    this.depth--;
    return outcome;
  }

  private decide(parts: Conjunction, settled: ReadonlySet<Schema>): SearchResult {
    const choices =
      settled.size === 0 ? parts.rest : parts.rest.filter((choice) => !settled.has(choice));
    const { types, values } = joinedOutline(parts);
    if (types === 0) return NONE;
    const suggested = suggestedValues(parts.all);
    if (values) return this.firstAccepted(suggested.concat([...values.values()]), parts.leaves);
    if (choices.some((choice) => this.contradicts(choice, parts))) return NONE;
    const natural = this.firstAccepted(suggested, parts.leaves);
    if (natural.kind === 'found') return natural;

    if (choices.length === 0) return this.findByType(parts.facets, types, suggested);

    const declaring = this.declaredOnly
      ? this.likeliestToFail(choices.filter(mayDeclare))
      : undefined;
    const candidate = this.findByType(parts.facets, types, suggested);
    if (candidate.kind === 'none') {
      // The value may need a name, at any depth, that only a choice still open declares.
      if (!declaring || this.withAnyNames(parts.facets).kind === 'none') return NONE;
      return this.choose(declaring, parts, settled);
    }
    let doubt = candidate.kind === 'unknown' ? candidate : undefined;
    const failed = choices.filter((choice) => {
      if (candidate.kind !== 'found') return true;
      const truth = this.validator.accepts(choice, candidate.value);
      if (typeof truth === 'string') doubt = { kind: 'unknown', reason: truth };
      return truth !== true;
    });
    if (candidate.kind === 'found' && declaring) {
      if (hasUnlistedName(candidate.value, parts.facets)) failed.push(declaring);
    }
    const byTag = candidate.kind === 'found' && failed.length > 0 && tagCases(parts, choices);
    if (byTag) return this.branch(parts, byTag, settled);

    const open = failed.filter((choice) => this.alternativesOf(choice));
    const suspects = open.length > 0 ? choices.filter((choice) => this.failures.has(choice)) : [];
    const choice = this.likeliestToFail([...open, ...suspects]);
    if (!choice) return doubt ?? candidate;
    return this.choose(choice, parts, settled);
  }

  private withAnyNames(goal: readonly Schema[]): SearchResult {
    this.declaredOnly = false;
    try {
      return this.solve(goal);
    } finally {
      this.declaredOnly = true;
    }
  }

  private choose(choice: Schema, parts: Conjunction, settled: ReadonlySet<Schema>): SearchResult {
    const cases = this.alternativesOf(choice) ?? [];
    const outcome = this.branch(parts, cases, new Set([...settled, choice]));
    if (outcome.kind === 'none') this.failures.set(choice, (this.failures.get(choice) ?? 0) + 1);
    return outcome;
  }

  /**
   * Refusals come first, since they are what makes most goals impossible; then the choice that has
   * failed most often, or it would be tried again under every combination of the others.
   */
  private likeliestToFail(choices: readonly Schema[]): Schema | undefined {
    const refusals = choices.filter(({ body }) => body.kind === 'not');
    const count = (choice: Schema): number => this.failures.get(choice) ?? 0;
    return (refusals.length > 0 ? refusals : choices).toSorted((a, b) => count(b) - count(a))[0];
  }

  private branch(
    parts: Conjunction,
    cases: readonly Schema[],
    settled: ReadonlySet<Schema>,
  ): SearchResult {
    const context = allOf(parts.facets);
    return firstFound(cases, (alternative) => {
      this.budget.spend();
      if (this.isRuledOut(alternative, context)) return NONE;
      return this.search(flatten([...parts.all, alternative]), settled);
    });
  }

  /** A large object can be violated in many ways, nearly all of them plainly impossible. */
  private isRuledOut(alternative: Schema, context: Schema): boolean {
    const { body } = alternative;
    const [only] =
      body.kind === 'facets' && body.isDerived && body.types === OBJECT
        ? (body.properties ?? [])
        : [];
    if (!only) return areDisjoint(context, alternative);
    const [name, value] = only;
    const isPresent = requiredOf(context).has(name);
    if (value === NOTHING) return isPresent;
    if (!isPresent && !requiredOf(alternative).has(name)) return false;
    return conjunctionOf(context).facets.some(({ body }) => {
      const held = enforcedProperties(body, this.options.reading)?.get(name);
      return (
        held !== undefined && value.body.kind === 'not' && this.areTwins(held, value.body.member)
      );
    });
  }

  private areTwins(a: Schema, b: Schema): boolean {
    const { equivalence } = this.options;
    const known = equivalence.size;
    const areTwins = equivalence.areEquivalent(a, b);
    this.budget.spend(1 + equivalence.size - known);
    return areTwins;
  }

  private alternativesOf(choice: Schema): Schema[] | undefined {
    if (!this.alternatives.has(choice)) {
      this.alternatives.set(choice, alternativesOf(choice, this.reading));
    }
    return this.alternatives.get(choice);
  }

  /** Equal first: a goal that demands a schema and refuses its twin is impossible. */
  private contradicts({ body }: Schema, parts: Conjunction): boolean {
    if (body.kind !== 'not') return false;
    const refused = unwrapped(body.member);
    // A conjunction is refused one member at a time, so only the members need looking at.
    const { kind } = refused.body;
    return (kind === 'facets' ? parts.facets : parts.rest).some(
      (held) =>
        held.body.kind === kind && !areDisjoint(held, refused) && this.areTwins(held, refused),
    );
  }

  private firstAccepted(values: readonly Json[], schemas: readonly Schema[]): SearchResult {
    if (values.length === 0) return NONE;
    return firstFound(values, (value) => {
      const truth = this.validator.acceptsAll(schemas, value);
      if (typeof truth === 'string') return unknown(truth);
      return truth ? found(value) : NONE;
    });
  }

  private findByType(
    parts: readonly FacetSchema[],
    types: number,
    suggested: readonly Json[],
  ): SearchResult {
    const isOneType = (types & (types - 1)) === 0 || types === NUMBER;
    if (isOneType) return this.findOfType(parts, types, suggested);
    return firstFound(naturalOrder(parts), (type) =>
      this.findOfType(parts, type & types, suggested),
    );
  }

  private findOfType(
    parts: readonly FacetSchema[],
    type: number,
    suggested: readonly Json[],
  ): SearchResult {
    switch (type) {
      case 0:
        return NONE;
      case NULL:
        return this.firstAccepted([null], parts);
      case BOOLEAN:
        return this.firstAccepted([true, false], parts);
      case STRING:
        return findString(parts, suggested, this);
      case ARRAY:
        return findArray(parts, this);
      case OBJECT:
        return findObject(parts, this.declaredOnly, this);
      default:
        return findNumber(parts, type, this);
    }
  }
}

function joinedOutline({ leaves }: Conjunction): ReturnType<typeof approximate> {
  if (leaves.length === 1) return approximate(leaves[0] as Schema);
  let types = EVERY_TYPE;
  let values: ValueSet | undefined;
  for (const leaf of leaves) {
    const approximation = approximate(leaf);
    types &= approximation.types;
    if (approximation.values) values = common(values, approximation.values);
  }
  return { types, values, unfilled: 0 };
}

/** A schema that forgets its `type` still shows by its keywords which one it means. */
function naturalOrder(parts: readonly FacetSchema[]): number[] {
  if (parts.some(({ body }) => body.properties || body.required)) {
    return [OBJECT, STRING, NUMBER, BOOLEAN, ARRAY, NULL];
  }
  if (parts.some(({ body }) => body.items)) return [ARRAY, STRING, NUMBER, BOOLEAN, OBJECT, NULL];
  return [STRING, NUMBER, BOOLEAN, OBJECT, ARRAY, NULL];
}

function hasUnlistedName(value: Json, parts: readonly FacetSchema[]): boolean {
  if (!isObject(value)) return false;
  const listed = gather(
    parts.filter(({ isSenders }) => isSenders),
    'properties',
  );
  return Object.keys(value).some((name) => !listed.some((names) => names.has(name)));
}

/** One case for each value of a tag on which many refused variants depend. */
function tagCases(parts: Conjunction, choices: readonly Schema[]): Schema[] | undefined {
  const refused = choices.flatMap(({ body }) => (body.kind === 'not' ? [body.member] : []));
  if (refused.length < MANY_VARIANTS) return undefined;
  const context = allOf(parts.facets);
  if (approximate(context).types !== OBJECT) return undefined;
  for (const name of requiredOf(context)) {
    const values = tagOf(context, name);
    if (!values || values.size < 2) continue;
    if (refused.filter((variant) => tagOf(variant, name)).length < MANY_VARIANTS) continue;
    return [...values.values()].map((value) => having(name, oneValue(value)));
  }
  return undefined;
}

/**
 * *Lifts* a witness from a child pair to its parent. Across a property or item, the witness is
 * wrapped in a value that the parent's sender allows: "string" becomes
 * `{"id": 1, "name": "string"}`. From a branch to its union, it is checked against the parent's
 * whole receiver.
 */

import { shortcuts } from '../../base/shortcuts.js';
import { pastUsualLength } from '../../base/work-limits.js';
import { isObject, type Json, own } from '../../document/json/value.js';
import { requiredOf } from '../formula/approximation.js';
import { conjunctionOf, flatten, listedProperties } from '../formula/conjunction.js';
import { conjunctsForObject, FEW_CONJUNCTS } from '../formula/name-index.js';
import { Oversized } from '../formula/oversized.js';
import {
  ANYTHING,
  allOf,
  arrayWith,
  not,
  objectWith,
  objectWithSome,
  oneValue,
  type Schema,
} from '../formula/schema.js';
import type { SearchResult } from '../search-result.js';
import type { HarmlessReason } from './finding.js';
import type { Edge, ValueStep } from './pair.js';
import type { Prover } from './prover.js';

/** No example is built around a witness that lies deeper than this. */
const MAX_EXAMPLE_DEPTH = 60;
/** An example for an item of a tuple needs all the items before it. This is about what each costs. */
const ITEM_STEPS = 200;
/** About what it costs to check a witness against one of the parent's conditions, on both sides. */
const CONDITION_STEPS = 400;

/** A witness, lifted as far as some pair. */
export interface LiftedWitness {
  readonly goal: readonly Schema[];
  readonly value: Json;
  /** The original witness, once `value` wraps it. */
  readonly inner?: { readonly value: Json };
  readonly depth: number;
  /** Like `goal`, but with the inner value free to be any witness instead of the chosen one. */
  readonly looseGoal?: Schema;
  /** From `value` down to `inner`. */
  readonly steps?: readonly ValueStep[];
  /** The property of `value` that holds the refused value. */
  readonly name?: string | undefined;
}

/** `blocked`: the parent does not send the witness, or accepts it. `unknown`: lifting gave up. */
export type LiftResult = LiftedWitness | 'blocked' | 'unknown';

function containing(step: ValueStep, value: Schema): Schema {
  if (step.kind === 'property') return objectWith(step.name, value);
  if (step.kind === 'item') return arrayWith(step.index, value);
  return objectWithSome(step.name, value);
}

/** Undefined where a step does not say which member it takes. */
function valueAt(whole: Json, steps: readonly ValueStep[]): Json | undefined {
  let value: Json | undefined = whole;
  for (const step of steps) {
    if (step.kind === 'item' && Array.isArray(value)) value = value[step.index];
    else if (step.kind === 'property' && isObject(value)) value = own(value, step.name);
    else return undefined;
  }
  return value;
}

export function harmlessReasonAt(
  prover: Prover,
  { parent, step, rivals }: Edge,
  { name, value }: LiftedWitness,
): HarmlessReason | undefined {
  const reason = rivals?.reasonFor(value, name);
  if (reason || !prover.isPractical) return reason;
  const holding = step ? containing(step, ANYTHING) : ANYTHING;
  const allowsNothing = (schema: Schema): boolean =>
    prover.literal.find([schema, holding]).kind === 'none';
  return allowsNothing(parent.sender) && allowsNothing(parent.receiver)
    ? 'contradiction'
    : undefined;
}

interface Wrapping {
  readonly value: Json;
  readonly goal: readonly Schema[];
  readonly outcome: SearchResult;
}

/** The findings of a wide object often share one witness. */
const lastWrapping = new WeakMap<Edge, Wrapping>();

/**
 * Builds an example for an object with very many `allOf` members. Only the members that concern
 * this property or a required one are searched. Undefined if the full search is needed.
 */
function inWideObject(
  prover: Prover,
  edge: Edge,
  step: ValueStep,
  value: Json,
): SearchResult | undefined {
  const wholes = [edge.parent.sender, edge.branch];
  // Where most members require a name, few could be left out.
  const isWide = wholes.some(
    (whole) => conjunctionOf(whole).leaves.length > FEW_CONJUNCTS + requiredOf(whole).size,
  );
  if (!isWide || step.kind !== 'property' || !shortcuts.enabled) return undefined;
  const names = new Set([step.name, ...wholes.flatMap((whole) => [...requiredOf(whole)])]);
  const members = wholes.flatMap((whole) =>
    conjunctsForObject(conjunctionOf(whole).leaves, [...names]),
  );
  // Whether an unlisted name may be sent depends on all the members.
  if (!listedProperties(flatten(members).facets).has(step.name)) return undefined;
  const outcome = prover.find([...members, containing(step, oneValue(value))]);
  if (outcome.kind !== 'found' || outcome.value instanceof Oversized) return undefined;
  return Object.keys(outcome.value as object).every((name) => names.has(name))
    ? outcome
    : undefined;
}

function wrapped(prover: Prover, edge: Edge, step: ValueStep, value: Json): Wrapping {
  const last = lastWrapping.get(edge);
  if (last?.value === value) return last;
  const goal = [edge.parent.sender, edge.branch, containing(step, oneValue(value))];
  const outcome = inWideObject(prover, edge, step, value) ?? prover.find(goal);
  const wrapping = { value, goal, outcome };
  lastWrapping.set(edge, wrapping);
  return wrapping;
}

export function lift(prover: Prover, edge: Edge, below: LiftResult): LiftResult {
  if (typeof below === 'string') return below;
  const { parent, branch, step, isGuarded } = edge;
  if (step) {
    const cost = step.kind === 'item' ? pastUsualLength(step.index) * ITEM_STEPS : 0;
    if (below.depth >= MAX_EXAMPLE_DEPTH || !prover.total.affords(cost)) return 'unknown';
    const { goal, outcome } = wrapped(prover, edge, step, below.value);
    if (outcome.kind !== 'found') return outcome.kind === 'none' ? 'blocked' : 'unknown';
    const name = step.kind === 'property' ? step.name : undefined;
    const looseGoal = allOf([
      parent.sender,
      branch,
      containing(step, below.looseGoal ?? allOf(below.goal)),
    ]);
    return {
      goal,
      looseGoal,
      value: outcome.value,
      inner: below.inner ?? below,
      depth: below.depth + 1,
      name,
      steps: [step, ...(below.steps ?? [])],
    };
  }
  const conditions = conjunctionOf(parent.receiver).rest.length;
  if (!prover.total.affords(pastUsualLength(conditions) * CONDITION_STEPS)) return 'unknown';
  const goal = [parent.sender, branch, ...below.goal, ...(isGuarded ? [not(parent.receiver)] : [])];
  const isSent = (schema: Schema): boolean => prover.literal.accepts(schema, below.value) === true;
  if (isSent(parent.sender) && isSent(branch) && prover.accepts(parent, below.value) === false) {
    return { ...below, goal };
  }
  const effect = prover.findRefusal(goal, parent);
  if (effect.kind === 'refused') return { ...below, goal, value: effect.value };
  if (effect.kind !== 'safe') return 'unknown';
  if (isSent(parent.sender) && isSent(branch) && edge.rivals?.onlyTolerate(below.value))
    return { ...below, goal: [parent.sender, branch, ...below.goal] };
  if (!isGuarded || !below.looseGoal) return 'blocked';
  // Another variant may accept only this particular witness. Search again with `looseGoal`.
  const looserGoal = [parent.sender, branch, below.looseGoal, not(parent.receiver)];
  const other = prover.findRefusal(looserGoal, parent);
  if (other.kind !== 'refused') return 'blocked';
  const value = valueAt(other.value, below.steps ?? []);
  if (value === undefined) return 'blocked';
  return {
    ...below,
    goal: looserGoal,
    looseGoal: allOf(looserGoal),
    value: other.value,
    inner: { value },
  };
}

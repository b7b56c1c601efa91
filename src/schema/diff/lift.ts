/**
 * Carries a witness up one edge: it is wrapped into a value that the parent's sender allows, and at
 * a guarded edge checked against the parent's receiver.
 */
import { isObject, type Json, own } from '../../document/json/value.js';
import {
  ANYTHING,
  allOf,
  having,
  havingItem,
  havingSome,
  not,
  oneValue,
  type Schema,
} from '../formula/schema.js';
import type { Edge, ValueStep } from './pair.js';
import type { Prover } from './prover.js';

/** No example is built around a witness that lies deeper than this. */
const DEEPEST_EXAMPLE = 60;

/**
 * Why a value that is refused where the finding is breaks no message: another variant takes it by
 * ignoring the property, or a schema around it contradicts itself and so lets nothing through.
 */
export type HarmlessReason = 'other variant' | 'contradiction';

/** A witness on its way up. */
export interface Carried {
  readonly goal: readonly Schema[];
  readonly value: Json;
  /** The value where the finding is, once it has been wrapped. */
  readonly inner?: { readonly value: Json };
  readonly depth: number;
  /** What `goal` would be if the values inside were not fixed yet. */
  readonly open?: Schema;
  /** From `value` down to `inner`. */
  readonly steps?: readonly ValueStep[];
  /** The property of `value` that holds the fault. */
  readonly name?: string | undefined;
}

export type Passage = Carried | 'blocked' | 'unbuilt';

function wrapped(step: ValueStep, value: Schema): Schema {
  if (step.kind === 'property') return having(step.name, value);
  if (step.kind === 'item') return havingItem(step.index, value);
  return havingSome(step.name, value);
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

export function excuseAt(
  prover: Prover,
  { parent, step, isOverlooked }: Edge,
  { name, value }: Carried,
): HarmlessReason | undefined {
  if (name !== undefined && isOverlooked?.(name, value)) return 'other variant';
  if (!prover.isPractical) return undefined;
  const holding = step ? wrapped(step, ANYTHING) : ANYTHING;
  const isShut = (schema: Schema): boolean =>
    prover.literal.find([schema, holding]).kind === 'none';
  return isShut(parent.sender) && isShut(parent.receiver) ? 'contradiction' : undefined;
}

export function lift(prover: Prover, edge: Edge, below: Passage): Passage {
  if (typeof below === 'string') return below;
  const { parent, branch, step, isGuarded } = edge;
  if (step) {
    if (below.depth >= DEEPEST_EXAMPLE) return 'unbuilt';
    const goal = [parent.sender, branch, wrapped(step, oneValue(below.value))];
    const outcome = prover.find(goal);
    if (outcome.kind !== 'found') return outcome.kind === 'none' ? 'blocked' : 'unbuilt';
    const name = step.kind === 'property' ? step.name : undefined;
    const open = allOf([parent.sender, branch, wrapped(step, below.open ?? allOf(below.goal))]);
    return {
      goal,
      open,
      value: outcome.value,
      inner: below.inner ?? below,
      depth: below.depth + 1,
      name,
      steps: [step, ...(below.steps ?? [])],
    };
  }
  const goal = [parent.sender, branch, ...below.goal, ...(isGuarded ? [not(parent.receiver)] : [])];
  const isSent = (schema: Schema): boolean => prover.literal.accepts(schema, below.value) === true;
  if (isSent(parent.sender) && isSent(branch) && prover.accepts(parent, below.value) === false) {
    return { ...below, goal };
  }
  const effect = prover.refusal(goal, parent);
  if (effect.kind === 'refused') return { ...below, goal, value: effect.value };
  if (effect.kind !== 'safe') return 'unbuilt';
  if (!isGuarded || !below.open) return 'blocked';
  // Another variant may accept this witness only because of the values that were chosen around it.
  const freer = [parent.sender, branch, below.open, not(parent.receiver)];
  const other = prover.refusal(freer, parent);
  if (other.kind !== 'refused') return 'blocked';
  const value = valueAt(other.value, below.steps ?? []);
  if (value === undefined) return 'blocked';
  return { ...below, goal: freer, open: allOf(freer), value: other.value, inner: { value } };
}

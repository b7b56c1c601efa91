/** The three answers of a search, and the budget that makes every search end. */
import type { Json } from '../document/json/value.js';

export type Outcome =
  | { readonly kind: 'found'; readonly value: Json }
  /** A proof that no value exists. */
  | { readonly kind: 'none' }
  | { readonly kind: 'unknown'; readonly reason: string };

export const NONE: Outcome = { kind: 'none' };

export function found(value: Json): Outcome {
  return { kind: 'found', value };
}

export function unknown(reason: string): Outcome {
  return { kind: 'unknown', reason };
}

/** The first value found; else a doubt, if there was one; else the proof that there is none. */
export function firstFound<T>(options: Iterable<T>, attempt: (option: T) => Outcome): Outcome {
  let result = NONE;
  for (const option of options) {
    const outcome = attempt(option);
    if (outcome.kind === 'found') return outcome;
    if (result.kind === 'none') result = outcome;
  }
  return result;
}

/** Ends a whole search at once. The message is the reason for the answer `unknown`. */
export class GaveUp extends Error {}

/** Work is counted in steps, not seconds, so that every machine gives the same answer. */
export class Budget {
  private steps = 0;
  private left = 0;

  refill(steps: number): void {
    this.steps = steps;
    this.left = steps;
  }

  spend(steps = 1): void {
    this.left -= steps;
    if (this.left < 0) throw new GaveUp(`the search ran past its limit of ${this.steps} steps`);
  }
}

/** The solvers that a comparison uses, configured for the practical or the strict model. */

import type { Json } from '../../document/json/value.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import type { Model } from '../../rules/rule.js';
import { TotalBudget } from '../budget.js';
import { FormulaEquivalence } from '../formula/equivalence.js';
import { allOf, type Schema } from '../formula/schema.js';
import type { Truth } from '../formula/validate.js';
import type { SearchResult } from '../search-result.js';
import { Solver } from '../solve/solver.js';
import { findRefusedText } from '../solve/text.js';
import { acceptsAsText } from '../solve/text-spelling.js';
import { type Effect, SAFE } from './finding.js';
import { isText, type ValueEncoding } from './pair.js';

export interface Receiving {
  readonly receiver: Schema;
  readonly encoding: ValueEncoding;
}

export interface ProverOptions {
  readonly model: Model;
  readonly isLenient: boolean;
}

export class Prover {
  readonly equivalence: FormulaEquivalence;
  readonly isPractical: boolean;
  /** Whether closed objects and `oneOf` are taken as most clients and servers take them: loosely. */
  readonly isLenient: boolean;
  /** Applies the model's assumptions and tolerances. */
  readonly solver: Solver;
  /** Enforces every keyword, but still uses only declared names in the practical model. */
  readonly literal: Solver;
  /** Enforces every keyword, and may use any property name. */
  readonly unrestricted: Solver;

  constructor(
    { model, isLenient }: ProverOptions,
    equality: NodeEquality,
    readonly isSenderOld = true,
    readonly total = new TotalBudget(),
  ) {
    this.equivalence = new FormulaEquivalence(equality);
    this.isPractical = model === 'practical';
    this.isLenient = isLenient;
    const options = { declaredOnly: this.isPractical, equivalence: this.equivalence, total };
    this.solver = new Solver({ ...options, strictness: 'model' });
    this.literal = new Solver({ ...options, strictness: 'literal' });
    this.unrestricted = new Solver({ ...options, strictness: 'literal', declaredOnly: false });
  }

  /** Searches under the model, but prefers a witness that an ordinary validator would confirm. */
  find(goal: readonly Schema[]): SearchResult {
    const outcome = this.solver.find(goal);
    if (outcome.kind !== 'found' || !this.isPractical) return outcome;
    const whole = allOf(goal);
    if (this.literal.accepts(whole, outcome.value) === true) return outcome;
    const exact = this.literal.find(goal);
    const serves = exact.kind === 'found' && this.solver.accepts(whole, exact.value) === true;
    return serves ? exact : outcome;
  }

  accepts({ receiver, encoding }: Receiving, value: Json): Truth {
    return isText(encoding)
      ? acceptsAsText({ receiver, encoding, solver: this.solver }, value)
      : this.solver.accepts(receiver, value);
  }

  /**
   * `goal` describes sent values that are refused as JSON. Sent as text, some may still be
   * accepted.
   */
  findRefusal(goal: readonly Schema[], { receiver, encoding }: Receiving): Effect {
    const outcome = isText(encoding)
      ? findRefusedText(goal, { receiver, encoding, solver: this.solver })
      : this.find(goal);
    if (outcome.kind === 'found') return { kind: 'refused', goal, value: outcome.value };
    return outcome.kind === 'none' ? SAFE : { kind: 'undecided', reason: outcome.reason };
  }
}

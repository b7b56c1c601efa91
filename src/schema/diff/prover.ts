/** The questions that a comparison asks of the solver, in one of the two models. */
import type { Json } from '../../document/json/value.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import type { Model } from '../../rules/rule.js';
import { FormulaEquivalence } from '../formula/equivalence.js';
import { allOf, type Schema } from '../formula/schema.js';
import type { Truth } from '../formula/validate.js';
import type { SearchResult } from '../search-result.js';
import { Solver } from '../solve/solver.js';
import { acceptsAsText, findRefusedText } from '../solve/text.js';
import { type Effect, SAFE } from './finding.js';
import { isText, type ValueEncoding } from './pair.js';

export interface Receiving {
  readonly receiver: Schema;
  readonly encoding: ValueEncoding;
}

export class Prover {
  readonly equivalence: FormulaEquivalence;
  readonly isPractical: boolean;
  readonly solver: Solver;
  /** Forgives nothing. */
  readonly literal: Solver;
  /** Forgives nothing, and uses names that the sender does not declare. */
  readonly unrestricted: Solver;

  constructor(model: Model, equality: NodeEquality) {
    this.equivalence = new FormulaEquivalence(equality);
    this.isPractical = model === 'practical';
    const options = { declaredOnly: this.isPractical, equivalence: this.equivalence };
    this.solver = new Solver({ ...options, strictness: 'model' });
    this.literal = new Solver({ ...options, strictness: 'literal' });
    this.unrestricted = new Solver({ ...options, strictness: 'literal', declaredOnly: false });
  }

  /** Where it can, a value that any validator would agree on, whatever the model forgives. */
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
      ? acceptsAsText(this.solver, receiver, value)
      : this.solver.accepts(receiver, value);
  }

  /** The goal describes values that are sent, and that the receiver refuses as JSON. */
  findRefusal(goal: readonly Schema[], { receiver, encoding }: Receiving): Effect {
    const outcome = isText(encoding)
      ? findRefusedText(goal, receiver, this.solver)
      : this.find(goal);
    if (outcome.kind === 'found') return { kind: 'refused', goal, value: outcome.value };
    return outcome.kind === 'none' ? SAFE : { kind: 'undecided', reason: outcome.reason };
  }
}

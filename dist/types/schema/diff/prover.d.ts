/** The solvers that a comparison uses, configured for the practical or the strict model. */
import type { Json } from '../../document/json/value.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import type { Model } from '../../rules/rule.js';
import { TotalBudget } from '../budget.js';
import { FormulaEquivalence } from '../formula/equivalence.js';
import { type Schema } from '../formula/schema.js';
import type { Truth } from '../formula/validate.js';
import type { SearchResult } from '../search-result.js';
import { Solver } from '../solve/solver.js';
import { type Effect } from './finding.js';
import { type ValueEncoding } from './pair.js';
export interface Receiving {
    readonly receiver: Schema;
    readonly encoding: ValueEncoding;
}
export interface ProverOptions {
    readonly model: Model;
    readonly isLenient: boolean;
}
export declare class Prover {
    readonly isSenderOld: boolean;
    readonly total: TotalBudget;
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
    constructor({ model, isLenient }: ProverOptions, equality: NodeEquality, isSenderOld?: boolean, total?: TotalBudget);
    /** Searches under the model, but prefers a witness that an ordinary validator would confirm. */
    find(goal: readonly Schema[]): SearchResult;
    accepts({ receiver, encoding }: Receiving, value: Json): Truth;
    /**
     * `goal` describes sent values that are refused as JSON. Sent as text, some may still be
     * accepted.
     */
    findRefusal(goal: readonly Schema[], { receiver, encoding }: Receiving): Effect;
}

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
import { type Json } from '../../document/json/value.js';
import { Budget, type TotalBudget } from '../budget.js';
import type { FormulaEquivalence } from '../formula/equivalence.js';
import { type Schema } from '../formula/schema.js';
import { type Strictness, type Truth, Validator } from '../formula/validate.js';
import { type SearchResult } from '../search-result.js';
import type { Search } from './search.js';
export interface SolverOptions {
    readonly strictness: Strictness;
    /** Whether names that the sender does not declare are left out of the search. */
    readonly declaredOnly: boolean;
    readonly equivalence: FormulaEquivalence;
    readonly total: TotalBudget;
}
export declare class Solver implements Search {
    private readonly options;
    readonly budget: Budget;
    readonly strictness: Strictness;
    readonly validator: Validator;
    private readonly memo;
    private readonly alternatives;
    /** How often each choice has failed in this search. */
    private readonly failures;
    private readonly provisional;
    private dependsOn;
    private depth;
    private declaredOnly;
    constructor(options: SolverOptions);
    /** Runs one search with a fresh budget. A value is validated before it is returned. */
    find(goal: readonly Schema[], steps?: number): SearchResult;
    accepts(schema: Schema, value: Json): Truth;
    solve(goal: readonly Schema[]): SearchResult;
    private dropProvisional;
    private search;
    private solveConjunction;
    solveWithAnyNames(goal: readonly Schema[]): SearchResult;
    private expandChoice;
    /**
     * Negations first, since they are what makes most goals unsatisfiable. Then the choice that has
     * failed most often, which would otherwise be retried under every combination of the others.
     */
    private likeliestToFail;
    private tryCases;
    /** A cheap pre-check: a large object has many violations, and most are plainly impossible. */
    private isRuledOut;
    private areEquivalent;
    private alternativesOf;
    /** Whether the choice is `not X` while the conjunction asserts something equivalent to X. */
    private contradicts;
    private firstAccepted;
    private findByType;
    private findOfType;
}

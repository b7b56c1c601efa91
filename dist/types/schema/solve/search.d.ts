import type { Budget } from '../budget.js';
import type { Schema } from '../formula/schema.js';
import type { Strictness, Validator } from '../formula/validate.js';
import type { SearchResult } from '../search-result.js';
/** What the search for a value of one type needs from the solver. */
export interface Search {
    readonly budget: Budget;
    readonly strictness: Strictness;
    readonly validator: Validator;
    /** A value that satisfies all of the goal, within the budget of the search in progress. */
    solve(goal: readonly Schema[]): SearchResult;
    /** The same, but its objects may also have names that the sender does not declare. */
    solveWithAnyNames(goal: readonly Schema[]): SearchResult;
}

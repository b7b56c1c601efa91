/** Structural equality of two formulas, through references and cycles. */
import { PairGrades } from '../../base/bisimulation.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import { type Schema } from './schema.js';
/** The same assertions, but an annotation such as `description` differs. */
export declare const EQUIVALENT = 1;
export declare const DIFFERENT = 2;
export declare class FormulaEquivalence extends PairGrades<Schema> {
    constructor(equality: NodeEquality);
    grade(a: Schema, b: Schema): number;
    /** Whether comparing them is sure to find nothing, and may be skipped. */
    isUnchanged(a: Schema, b: Schema): boolean;
    /** Whether they have the same assertions and the same annotations. */
    areIdentical(a: Schema, b: Schema): boolean;
    /** True proves that both allow the same values; false proves nothing. */
    areEquivalent(a: Schema, b: Schema): boolean;
}

/**
 * Grades how much two nodes of possibly cyclic graphs differ, such as two recursive schemas. This
 * is a bisimulation: each reachable pair is inspected once, without recursion, and its grade is
 * then propagated to the pairs that depend on it. A cycle with no difference on it has grade 0.
 */
/** Declares that the pair being inspected depends on the pair `a`, `b`. */
type Link<T> = (a: T, b: T) => void;
interface Grading<T> {
    /** The grade of things that plainly differ. A pair gets it, uninspected, once there are too many. */
    readonly worst: number;
    identity(thing: T): unknown;
    /**
     * A cheap check that a pair and everything it depends on are equal. Not repeated once it fails.
     */
    isPlainlyAlike?(a: T, b: T): boolean;
    /** The pair's own grade, 0 for no difference. Calls `link` for each pair that it depends on. */
    inspect(a: T, b: T, link: Link<T>): number;
}
export declare class PairGrades<T> {
    private readonly grading;
    /** How many pairs have been looked at. */
    size: number;
    private readonly entries;
    private readonly pending;
    private current;
    constructor(grading: Grading<T>);
    /** The highest grade of any pair that these two lead to. */
    grade(a: T, b: T): number;
    private propagateGrades;
    private readonly link;
    /** Finds or creates the pair's entry. Undefined if the cheap check shows it to be equal. */
    private entry;
}
export {};

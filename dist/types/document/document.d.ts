import type { Node, SpecFile } from './node.js';
/**
 * How a flaw in a spec was interpreted, such as a duplicate key. It becomes a note in the report.
 */
export interface Assumption {
    readonly node: Node;
    /** One sentence, with text from the spec quoted by `code()`. */
    readonly message: string;
    /** It holds for the whole document, and `node` is only the first place. */
    readonly isGeneral?: boolean;
}
/**
 * A message is kept once for `each` node that it is given with, or only at the `first`. A `general`
 * one is also kept at the first, and is a single note even if the two sides have it in other places.
 */
type AssumptionScope = 'each' | 'first' | 'general';
interface AssumptionLog {
    readonly assumptions: readonly Assumption[];
    /** Later layers call this as they meet imperfections of their own. */
    readonly assume: (node: Node, message: string, scope?: AssumptionScope) => void;
}
export declare function assumptionLog(assumptions?: Assumption[]): AssumptionLog;
/** One side with all its files loaded, so resolving a reference is synchronous. */
export interface Document extends AssumptionLog {
    readonly root: Node;
    /** The folder or glob that names a GraphQL schema in several files. The root is the first of them. */
    readonly collection?: string;
    /** See `Spec.isPartial`. */
    readonly isPartial?: boolean;
    /** What a gateway puts before the paths of this service. */
    readonly pathPrefix?: string;
    /** Turns idioms off, so that tests can check the practical model against a validator. */
    readonly isLiteralForOracle?: boolean;
    readonly files: ReadonlyMap<string, SpecFile>;
}
export {};

/**
 * Equality of an old and a new node, through `$ref`s to any depth. It serves every shortcut that
 * skips unchanged nodes, and the comparison of content that has no rules of its own, such as Avro.
 */
import type { OldNew } from '../../base/old-new.js';
import type { Document } from '../document.js';
import { Node } from '../node.js';
/** Remembers the targets of references, so each pair of them is compared once, cycles included. */
export declare class NodeEquality {
    private readonly isSameDialect;
    private readonly targets;
    /** In two dialects the same text can mean different things, so nothing is then unchanged. */
    constructor(isSameDialect: boolean);
    /** Whether they say the same, be it inline or by reference. */
    areEqual(old: Node | undefined, next: Node | undefined): boolean;
    /** Whether comparing them is sure to find nothing, and may be skipped. */
    isUnchanged(old: Node | undefined, next: Node | undefined): boolean;
    /** Spares the walk through an operation whose whole path both sides share. */
    private isInUnchangedPiece;
    private readonly gradeTargets;
}
/** For two documents of one dialect. Validation and the comparison share it, and what it has found. */
export declare function equalityOf(documents: OldNew<Document>): NodeEquality;

/** Where the dialects of JSON Schema differ. */
import type { Dialect } from '../input.js';
export interface DialectRules {
    /** Keywords of other dialects, which assert nothing in this one. */
    readonly ignored: ReadonlySet<string>;
    /** Whether keywords beside `$ref` apply. */
    readonly hasRefSiblings: boolean;
    /** Whether items that match `contains` count as evaluated. */
    readonly containsEvaluates: boolean;
    /**
     * An API description is read leniently: keywords of other dialects apply, and common mistakes are
     * read as they were meant. Ignoring them would hide breaks.
     */
    readonly isOpenApi: boolean;
    readonly nullableKeywords: readonly string[];
}
export declare const DIALECTS: Record<Dialect, DialectRules>;
/** The dialect that a `$schema` names, if it is one that we know. */
export declare function dialectNamed(uri: unknown): Dialect | undefined;
export declare const FACET_KEYWORDS: ReadonlySet<string>;
/** Keywords that apply other schemas to the same value. */
export declare const APPLICATORS: ReadonlySet<string>;
/** Not reported as annotations: any effect that they have shows up in the formula. */
export declare const SILENT_KEYWORDS: ReadonlySet<string>;

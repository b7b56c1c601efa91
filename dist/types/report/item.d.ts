/** The unit that reports list: one cause, with every change that it makes. */
import type { ReportedApi, ReportedChange } from './report.js';
import { type DisplayLevel } from './verdict.js';
/** One change, or the same edit made in several places. */
export interface Item {
    readonly displayLevel: DisplayLevel;
    /** The change whose message and example are shown for the item. */
    readonly lead: ReportedChange;
    /** All of them, the lead first. */
    readonly changes: readonly ReportedChange[];
    readonly operations: ReadonlySet<string>;
    /**
     * A `sweep` is one edit that is made all over the spec, such as a prefix for every path. `removals`
     * is a list of removed operations, each of which must be seen by name.
     */
    readonly form: 'plain' | 'sweep' | 'removals';
    readonly title: string;
    /** What a list of the changes says about each, in their order. */
    readonly rows: readonly string[];
}
/** Under a `form` and a `title` of its own, an item leaves out the hint that fits only its lead. */
export declare function itemOf(changes: readonly ReportedChange[], own?: Pick<Item, 'form' | 'title'> & Partial<Pick<Item, 'rows'>>): Item;
/** How many changes the items stand for. */
export declare function sizeOf(items: readonly Pick<Item, 'changes'>[]): number;
export declare function operationsOf(changes: readonly ReportedChange[]): Set<string>;
export declare function isOutsideContract({ level, category, }: Pick<ReportedChange, 'level' | 'category'>): boolean;
export declare function isAboutOperation({ subject, affects }: ReportedChange): boolean;
/** Changes can share an item only if policy says the same about each. */
export declare function standingOf(change: ReportedChange): string;
/** By path, then by method, so that the operations of one resource stand together. */
export declare function byPath(a: string, b: string): number;
/** Gives the tags of the API's operations that a change affects. */
export declare function tagFinder({ tags }: ReportedApi): (operation: string) => string[];

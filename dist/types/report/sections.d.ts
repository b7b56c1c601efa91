/** Groups the report for display: by API, then by level, with related changes as one item. */
import { type Item } from './item.js';
import type { RenderOptions } from './options.js';
import type { Affected, Report, ReportedApi, ReportedChange, Summary } from './report.js';
import { type DisplayLevel } from './verdict.js';
export interface Section {
    readonly displayLevel: DisplayLevel;
    readonly items: readonly Item[];
}
export interface ApiSections {
    readonly api: ReportedApi;
    readonly summary: Summary;
    /** How many operations a change above info reaches. */
    readonly affected: number;
    readonly sections: readonly Section[];
}
interface OperationGroup {
    /** Empty for the changes that reach none, such as an edit to the API's title. */
    readonly operation: string;
    /** The worst first, each with its first use in the operation. */
    readonly entries: readonly {
        readonly change: ReportedChange;
        readonly at?: Affected;
    }[];
}
/** Up to this many blocking items start open. */
export declare const MOST_OPEN = 3;
export declare function isListed(change: ReportedChange, options: RenderOptions): boolean;
/** The APIs in the worst state come first. */
export declare function sectionsOf(report: Report, options: RenderOptions): ApiSections[];
export declare function hasChanges(each: ApiSections): boolean;
/** Many removed operations read better as one list than as the same paragraph many times. */
export declare function withRemovalLists(items: readonly Item[]): Item[];
/** The same changes under each operation that they reach, the worst hit first. */
export declare function byOperation({ sections }: ApiSections): OperationGroup[];
export {};

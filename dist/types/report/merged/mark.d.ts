/** The marks of a merged document, as users get them. Fields are added, never renamed or removed. */
import type { Json } from '../../document/json/value.js';
import type { Kind, Level } from '../../rules/rule.js';
import type { ReportedChange } from '../report.js';
export type MarkedChange = Pick<ReportedChange, 'id' | 'rule' | 'level' | 'message' | 'accepted'>;
export interface Mark {
    readonly action: Kind;
    /** The worst among `changes`, those that are not accepted first. `none` when there are none. */
    readonly level: Level | 'none';
    /** Set when every one of `changes` is accepted. */
    readonly accepted?: true;
    /** The value that this one replaced. */
    readonly before?: Json;
    /** The key that it had in the old document. */
    readonly renamedFrom?: string;
    readonly changes: readonly MarkedChange[];
}
/** An array cannot hold the marks of its items, so its own entry does, by index. */
export type MarkEntry = (Mark | {
    readonly action?: undefined;
}) & {
    readonly items?: Marks;
};
/** What stands under the mark key of an object: an entry for each member that changed. */
export type Marks = Readonly<Record<string, MarkEntry>>;

/**
 * A JSON report that was stored by 0.1.0 has no structured fields. They are recovered here from its
 * text, and only here, so that it renders as it did.
 */
import type { Acceptance, Report, ReportedChange } from './report.js';
type Lacking<T, Key extends keyof T> = Omit<T, Key> & Partial<Pick<T, Key>>;
interface StoredChange extends Lacking<Omit<ReportedChange, 'accepted'>, 'edit'> {
    accepted?: Lacking<Acceptance, 'by'>;
}
/** The report of this or any earlier release. */
export interface StoredReport extends Omit<Report, 'changes'> {
    changes: StoredChange[];
}
export declare function withStructure(report: StoredReport): Report;
export {};

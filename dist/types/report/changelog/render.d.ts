import type { Report } from '../report.js';
import { type ChangelogEntry } from './entries.js';
export interface ChangelogOptions {
    /** `markdown` by default. */
    readonly format?: 'markdown' | 'json';
    /** The section's title. By default the new spec's version if that changed, and otherwise `Unreleased`. */
    readonly version?: string;
    /** `YYYY-MM-DD`, written after the version. */
    readonly date?: string;
}
export interface Release {
    version: string;
    date?: string;
    notes: string[];
    entries: ChangelogEntry[];
}
export declare const UNRELEASED = "Unreleased";
export declare function releaseOf(report: Report, { version, date }?: ChangelogOptions): Release;
/** The release notes for one comparison: one section of a changelog, ending in a line break. */
export declare function renderChangelog(report: Report, options?: ChangelogOptions): string;
/** A whole changelog. `releases` has the latest first. */
export declare function renderHistory(releases: readonly Release[], format: 'markdown' | 'json'): string;

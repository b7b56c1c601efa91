/** Release notes as Markdown in the form of keepachangelog.com, or as JSON. */
import { type StoredReport } from '../stored.js';
import { type ChangelogEntry, type DetailedEntry } from './entries.js';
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
    entries: DetailedEntry[];
}
export declare const UNRELEASED = "Unreleased";
export declare function releaseOf(given: StoredReport, { version, date }?: ChangelogOptions): Release;
/** The release notes for one comparison: one section of a changelog, ending in a line break. */
export declare function renderChangelog(report: StoredReport, options?: ChangelogOptions): string;
/** A whole changelog. `releases` has the latest first. */
export declare function renderHistory(releases: readonly Release[], format: 'markdown' | 'json'): string;
export declare function hasSeveralApis(releases: readonly Release[]): boolean;
/** A release as the JSON format has it. */
export type PublishedRelease = Omit<Release, 'entries'> & {
    entries: ChangelogEntry[];
};
export declare function publishedRelease(release: Release): PublishedRelease;
export declare function headingOf({ version, date }: Release): string;
export declare function bodyOf({ notes, entries }: Release, namesApis: boolean): string;

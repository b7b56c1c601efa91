/** Turns a report into release notes for the API's users: what changed for them, and nothing else. */
import type { Report } from '../report.js';
export declare const CHANGELOG_SECTIONS: readonly ['breaking', 'deprecated', 'added', 'changed', 'removed', 'corrections'];
export interface ChangelogEntry {
    section: (typeof CHANGELOG_SECTIONS)[number];
    api: string;
    /** A tag that all its operations have. */
    tag?: string;
    operations: string[];
    /** Names from the spec stand between backticks. */
    message: string;
    /** For an edit that was made in many places: one line for each. */
    places?: string[];
    /** The reason for which the change was accepted. */
    migration?: string;
    /** For a correction, in place of `migration`. */
    reason?: string;
}
/** With what the layout of the Markdown goes by. */
export interface DetailedEntry extends ChangelogEntry {
    /** Set if the message or the places name every operation, so that no line above has to. */
    namesItsPlace: boolean;
    /** For a new optional property. `messages` is "requests", "responses" or both. */
    newProperty?: {
        owner: string;
        name: string;
        messages: string;
    };
}
export declare function gapsOf({ changes }: Report): string[];
export declare function entriesOf(report: Report): DetailedEntry[];

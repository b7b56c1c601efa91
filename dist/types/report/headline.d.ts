/** The words that open a report, shared by every format. */
import type { Report, ReportedApi, Summary } from './report.js';
import type { ApiSections } from './sections.js';
import { type DisplayLevel, type FailOn } from './verdict.js';
type LevelWord = 'icon' | 'label' | 'title' | 'noun';
export declare const WORDS: Readonly<Record<DisplayLevel, Record<LevelWord, string>>>;
export declare const UNDECIDED_MEANS = "These could be neither proved safe nor shown to break a client, so a person has to review them.";
/** One line of plain text, short enough for the title of a check. */
export declare function headline(report: Report): string;
/** The headline with its code spans, for formats that render them. */
export declare function headlineMessage(report: Report): string;
/** Such as "2 breaking changes" and "1 warning"; nothing for a count of zero. */
export declare function countsOf(summary: Summary, displayLevels?: readonly DisplayLevel[]): string[];
/** The sentences under the headline. Empty for none. */
export declare function headlineRemark(report: Report, failOn?: FailOn): string;
/** What the settings did to the result. */
export declare function settingsRemark(report: Report, failOn?: FailOn): string;
export declare function baseRemark({ base, apis }: Report): string | undefined;
export declare function unchangedRemark(apis: number, changed: number): string;
/** Such as "1.0.0 → 1.1.0, major version bump needed". */
export declare function versionMessage(api: ReportedApi, prefix?: string): string;
/** What follows an API's name in its own line. */
export declare function apiFacts({ api, affected }: ApiSections): string[];
export {};

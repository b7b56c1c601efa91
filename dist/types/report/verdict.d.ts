import type { Acceptance, Report, ReportedChange, Summary, Verdict } from './report.js';
export type FailOn = 'breaking' | 'warning' | 'never';
/** The heading under which a change is counted and shown: its level, or `accepted`. */
export type DisplayLevel = keyof Summary;
export declare const DISPLAY_LEVELS: readonly DisplayLevel[];
export declare function displayLevelOf(change: ReportedChange): DisplayLevel;
export declare function summaryOf(changes: readonly ReportedChange[]): Summary;
export declare function worstOf(summary: Summary): DisplayLevel;
export declare function verdictOf(summary: Summary): Verdict;
export declare function blocks(displayLevel: DisplayLevel, failOn?: FailOn): boolean;
/**
 * Whether to show it first: everything that fails the check, and breaks even under `fail-on:
 * never`.
 */
export declare function isUrgent(displayLevel: DisplayLevel, failOn?: FailOn): boolean;
/** 1 when a change blocks, but 2 when something is undecided and nothing is breaking. */
export declare function exitCode(report: Report, failOn: FailOn): 0 | 1 | 2;
/** A copy in which more changes are accepted. One that was accepted before keeps its reason. */
export declare function withAccepted(report: Report, accept: (change: ReportedChange) => Acceptance | undefined): Report;

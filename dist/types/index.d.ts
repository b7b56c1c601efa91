/** The library. What is exported here stays as it is for good. */
import type { JsonObject } from './document/json/value.js';
import type { CompareOptions, MergeOptions } from './library/options.js';
import type { Report } from './report/report.js';
import { type SpecInput } from './source/spec-input.js';
export { InputError } from './base/errors.js';
export { ExactNumber } from './document/json/exact-number.js';
export type { Json, JsonObject } from './document/json/value.js';
export type { ChangeView, CustomRule, Extension, OperationView, RuleContext, RuleFinding, } from './policy/extension.js';
export type { Config } from './policy/settings.js';
export { type ChangelogOptions, renderChangelog } from './report/changelog/render.js';
export type { Mark, MarkEntry, MarkedChange, Marks } from './report/merged/mark.js';
export { type Format, type RenderOptions, render } from './report/render.js';
export type { Acceptance, Affected, Bump, LeftOutFile, Note, Position, Report, ReportedApi, ReportedBase, ReportedBaseline, ReportedChange, ReportedConsumer, ReportedSite, Summary, Verdict, } from './report/report.js';
export type { AffectedConsumer, Witness } from './rules/change.js';
export type { Category, Kind, Level, Model } from './rules/rule.js';
export { isSubschema, type SubschemaOptions, type SubschemaResult } from './schema/index.js';
export type { SpecInput, SpecText } from './source/spec-input.js';
export type { CompareOptions, MergeOptions };
/**
 * Reports what the new spec changes for the clients of the old one.
 * Rejects with an `InputError` when a spec cannot be read.
 */
export declare function compare(oldSpec: SpecInput, newSpec: SpecInput, options?: CompareOptions): Promise<Report>;
/** Compares, and also gives the new document with removed parts kept and each edit marked. */
export declare function merge(oldSpec: SpecInput, newSpec: SpecInput, options?: MergeOptions): Promise<{
    document: JsonObject;
    report: Report;
}>;

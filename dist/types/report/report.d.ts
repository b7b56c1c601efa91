/** The report as users get it. Fields are added, never renamed or removed. */
import type { Bump, VersionStep } from '../policy/settings.js';
import type { Acceptance, AffectedConsumer, Change, Retirement } from '../rules/change.js';
import type { Model } from '../rules/rule.js';
import type { OperationKind, OperationRef, Site } from '../rules/site.js';
export type Verdict = 'breaking' | 'undecided' | 'compatible';
export type { Acceptance, Bump };
export interface Position {
    file: string;
    pointer: string;
    /** From 1. Absent when the spec was given as a parsed object. */
    line?: number;
    column?: number;
    /** On the old side of an API that has `baselines`: the name of the one that holds the file. */
    baseline?: string;
}
/** Fields that the report takes over as they are. */
type Copied<T, Key extends keyof T> = {
    -readonly [Each in keyof Pick<T, Key>]: T[Each];
};
/** What `operation` and `in` say, for programs. */
export interface ReportedSite extends Copied<Site, 'kind' | 'direction' | 'status' | 'location' | 'mediaType' | 'isInCallback'>, Copied<OperationRef, 'method' | 'path'> {
    operationKind: OperationKind;
}
export interface Affected {
    operation: string;
    in: string;
    /** A JSONPath inside the message. */
    path?: string;
}
export interface ReportedChange extends Copied<Change, 'id' | 'rule' | 'level' | 'kind' | 'category' | 'subject' | 'isApiWide'>, Copied<Change, 'property' | 'successor' | 'notice' | 'isAllowedByVersion' | 'passesWith' | 'declaration'>, Copied<Change, 'message' | 'detail' | 'hint' | 'remedy' | 'before' | 'after' | 'witness'> {
    api: string;
    /** Equal for changes that do the same thing, wherever they do it. */
    edit: string;
    /** For a removal: what the old spec had announced. */
    retirement?: Copied<Retirement, 'deprecated' | 'sunset'>;
    /** On a change in requests: the change that the same edit makes in responses, and words for both. */
    twin?: {
        id: string;
        message: string;
    };
    docs: string;
    old?: Position;
    new?: Position;
    /** Of the first of `affects`, which is the one that the witness is for. */
    site?: ReportedSite;
    affects: Affected[];
    /** An accepted change keeps its level, and counts only under `summary.accepted`. */
    accepted?: Acceptance;
    /** Where its API has several baselines: the names of those against which it has its level. */
    baselines?: string[];
    /** On a change above `info`, when consumers were given: those it affects, the strongest evidence first. */
    consumers?: AffectedConsumer[];
}
export interface ReportedConsumer {
    name: string;
    /** How many interactions its files hold. */
    interactions: number;
    /** How many of them match an operation of an old spec. */
    matched: number;
}
export interface ReportedBaseline {
    /** Such as a tag, a URL or a path. For a pattern or the latest version, the one that was found. */
    name: string;
    commit?: string;
    /** Absent when the baseline does not have the API. */
    file?: string;
    version?: string;
}
export interface ReportedApi {
    /** Unique within a report. */
    name: string;
    status: 'compared' | 'unchanged' | 'added' | 'removed' | 'not-compared';
    oldFile?: string;
    newFile?: string;
    /** Other files that describe this API and have no change of their own. */
    copies?: string[];
    /** The `api` of an `accept` entry for one of its changes. */
    acceptAs?: string;
    oldVersion?: string;
    newVersion?: string;
    /** How the version moved. */
    versionStep?: VersionStep;
    suggestedBump: Bump;
    /** Set where a semantic version rose by less than `suggestedBump`. */
    isBumpTooSmall?: true;
    operations: number;
    /** For each tag, those of its operations that a change affects. Absent when there are none. */
    tags?: {
        name: string;
        operations: string[];
    }[];
    /** Present when baselines were named. */
    baselines?: ReportedBaseline[];
    /** How many of its changes were ignored or switched off. Absent when none was. */
    ignored?: number;
    /** Present when it is not the report's. */
    model?: Model;
}
/** Something the reader should know that is no change, such as how an imperfect spec was read. */
export interface Note {
    message: string;
    api?: string;
    old?: Position;
    new?: Position;
}
/** The revision that APIs without named baselines were compared with. */
export interface ReportedBase {
    /** Such as `origin/main`. Where that is a branch, `commit` is the merge base with it. */
    name: string;
    commit: string;
    /** Set when it is the commit that is checked out, and no tracked file was edited. */
    isSameAsNew?: true;
}
/** A changed spec that was not checked, though nobody excluded it. */
export interface LeftOutFile {
    file: string;
    reason: 'unlisted' | 'test-or-dependency' | 'submodule' | 'new-unreadable';
}
export interface Summary {
    breaking: number;
    undecided: number;
    warning: number;
    info: number;
    accepted: number;
}
export interface Report {
    schemaVersion: 1;
    verdict: Verdict;
    model: Model;
    summary: Summary;
    apis: ReportedApi[];
    changes: ReportedChange[];
    notes: Note[];
    /** Present for a check of a repository against its default baseline. */
    base?: ReportedBase;
    /** Absent when there are none. */
    leftOut?: LeftOutFile[];
    /** Present when consumers were given. */
    consumers?: ReportedConsumer[];
    /** How many changes were ignored or switched off. They are in no other count. Absent when none was. */
    ignored?: number;
    /** Present when the pull request edits the config. */
    configChange?: {
        files: string[];
        isApplied: boolean;
        /** Present when the check passes, but would fail under the base branch's config. */
        isDecisive?: boolean;
        /** Present when the base branch's config was used because `approvers` is set. */
        needsApproval?: boolean;
    };
}

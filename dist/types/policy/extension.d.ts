/** What a module or a caller of the library can add. Every hook is synchronous. */
import type { Json, JsonObject } from '../document/json/value.js';
import type { Change } from '../rules/change.js';
import type { Kind } from '../rules/rule.js';
import type { ConfiguredLevel } from './settings.js';
export interface OperationView {
    /** `GET /crates` */
    readonly name: string;
    readonly method: string;
    readonly path: string;
    readonly operationId: string | undefined;
    readonly tags: readonly string[];
    /** The Operation Object as written. Do not edit it. */
    readonly definition: Readonly<JsonObject>;
}
export interface ChangeView extends Pick<Change, 'id' | 'rule' | 'level' | 'kind' | 'category' | 'subject'>, Pick<Change, 'message' | 'detail' | 'before' | 'after'> {
    readonly api: string;
    readonly affects: readonly {
        readonly operation: string;
        readonly in: string;
        readonly path?: string;
    }[];
}
export interface RuleContext {
    readonly api: string;
    /** The root files. Do not edit them. */
    readonly old: Readonly<JsonObject>;
    readonly new: Readonly<JsonObject>;
    /** Operations as they were matched. One that was added or removed lacks a side. */
    readonly operations: readonly {
        readonly old?: OperationView;
        readonly new?: OperationView;
    }[];
}
export interface RuleFinding {
    /** With the rule, `before` and `after`, it makes the change's id. */
    readonly subject: string;
    /** One line. Backticks set off code. */
    readonly message: string;
    readonly detail?: string;
    readonly before?: Json;
    readonly after?: Json;
    /** One of the context's. It gives the change its line, and lets `ignore` apply. */
    readonly operation?: OperationView;
    /** A JSON pointer into the root files, for a line of its own. */
    readonly pointer?: string;
}
export interface CustomRule {
    readonly level: 'breaking' | 'warning' | 'info';
    /** `update` when absent. */
    readonly kind?: Kind;
    check(context: RuleContext): Iterable<RuleFinding>;
}
export interface Extension {
    /** For error messages. A module is named by its path. */
    readonly name?: string;
    /** An id has a prefix of your own, as in `acme/rate-limit-lowered`. */
    readonly rules?: Readonly<Record<`${string}/${string}`, CustomRule>>;
    /** Gets a copy of each file of a spec, and edits it or returns another. */
    transform?(document: JsonObject, context: {
        readonly side: 'old' | 'new';
        readonly file: string;
        readonly isRoot: boolean;
    }): JsonObject | undefined | void;
    /** The new operation that takes an old one's place. Undefined leaves it to the usual matching. */
    matchOperation?(old: OperationView, candidates: readonly OperationView[]): OperationView | undefined;
    /** Has the last word on a change's level. Undefined keeps it. */
    reclassify?(change: ChangeView): ConfiguredLevel | undefined;
    reword?(change: ChangeView): {
        readonly message?: string;
        readonly detail?: string;
    } | undefined;
}

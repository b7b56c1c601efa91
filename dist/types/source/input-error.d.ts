export interface InputPlace {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
}
/** A fault in what the user gave us. Front ends print its message, and no stack trace. */
export declare class InputError extends Error {
    readonly reason: string;
    readonly place?: InputPlace | undefined;
    readonly name: string;
    constructor(reason: string, place?: InputPlace | undefined);
}
/** The file was fetched, but what it holds cannot be read as a spec. */
export declare class MalformedError extends InputError {
    readonly name: string;
}
/** A name that a spec may never read, such as one outside the repository. */
export declare class ForbiddenError extends InputError {
    readonly name: string;
}
/** A command of the user's failed. Front ends show the end of what it printed. */
export declare class CommandError extends InputError {
    readonly output: string;
    readonly name: string;
    constructor(reason: string, output: string);
}
export declare const NEVER_SETTLED = "the run ended with no result. An extension may be waiting for a promise that never settles.";

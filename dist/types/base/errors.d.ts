export interface InputLocation {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
}
/** An error in the user's input. Front ends print its message, and no stack trace. */
export declare class InputError extends Error {
    readonly reason: string;
    readonly place?: InputLocation | undefined;
    readonly name: string;
    constructor(reason: string, place?: InputLocation | undefined);
}
/** The file was fetched, but its content cannot be parsed as a spec. */
export declare class MalformedError extends InputError {
    readonly name: string;
}
/** What the user named does not exist. */
export declare class NotFoundError extends InputError {
}
/** A file that a spec is not allowed to read, such as one outside the repository. */
export declare class ForbiddenError extends InputError {
    readonly name: string;
}
/** A file whose content the clone lacks, because it is in Git LFS or in a submodule. */
export declare class UnavailableError extends InputError {
}
/** A command of the user's failed. Front ends show the end of what it printed. */
export declare class CommandError extends InputError {
    readonly output: string;
    readonly name: string;
    constructor(reason: string, output: string);
}
/** For `.catch`, where bad input only means that there is no result. */
export declare function ignoreInputError(error: unknown): undefined;
/** For `.catch`, where a file that may not be read counts as missing. */
export declare function unlessForbidden(error: unknown): undefined;
/** For `.catch`, where an error of this class is a result like any other. */
export declare function caught<Known>(kind: new (...args: never[]) => Known): (error: unknown) => Known;

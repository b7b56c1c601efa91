/**
 * Reads files at one revision. A name is a normalised POSIX path or an absolute URL, and is what
 * reports show as `file`.
 */
export interface Source {
    /** Undefined only when the file is known not to exist; any other failure throws. */
    read(name: string): Promise<Uint8Array | undefined>;
    /**
     * Lists a folder recursively, skipping `node_modules`. Empty if it is not a folder. `.` is the
     * root.
     */
    list?(folder: string): Promise<string[]>;
    /** The name after symbolic links are followed. The file need not exist. */
    realPath?(name: string): Promise<string>;
}
/** One side of a comparison: a root file, and where it and the files it refers to are read from. */
export interface Spec {
    readonly source: Source;
    readonly entry: string;
    /**
     * Files that were handed over with `entry`. Those in SDL belong to a GraphQL schema, and where
     * `entry` is a folder or a glob, no others do.
     */
    readonly companions?: readonly string[];
    /** For a GraphQL schema: a type that it uses may be one that the server supplies. */
    readonly isPartial?: boolean;
    /** The content of `entry`, when the caller has parsed it already. */
    readonly parsed?: object;
    /** Gets a copy of each file that holds an object, and returns what is compared in its place. */
    readonly transform?: (content: object, file: string) => object;
}
/** An entry of the config's `hosts`. In its texts, `$NAME` stands for an environment variable. */
export interface HostSettings {
    readonly headers?: Readonly<Record<string, string>>;
    readonly username?: string;
    readonly password?: string;
    readonly 'timeout-seconds'?: number;
    readonly 'max-megabytes'?: number;
}
export interface FoundFile {
    readonly name: string;
    /** Equal ids prove equal content. */
    readonly id?: string | undefined;
    read(): Promise<Uint8Array>;
}
/** The files that a pattern matches now, and in the revision that the change under test starts from. */
export type FindFiles = (pattern: string) => Promise<{
    readonly current: readonly FoundFile[];
    readonly base: readonly FoundFile[];
    /** Set in a repository where that revision cannot be found. */
    readonly isBaseUnknown?: boolean;
}>;

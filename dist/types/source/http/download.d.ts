/** As much of the standard `fetch` as we use. In Node, request.ts provides it. */
export type Fetch = (url: URL, options: FetchOptions) => Promise<Answer>;
export interface FetchOptions {
    readonly method?: string;
    /** By lower-case name. */
    readonly headers?: Readonly<Record<string, string>>;
    readonly body?: string;
    readonly redirect?: 'manual';
    readonly signal?: AbortSignal;
}
export interface Answer {
    /** Where the last redirect led. */
    readonly url: string;
    readonly status: number;
    readonly headers: Iterable<[string, string]> & {
        get(name: string): string | null | undefined;
    };
    readonly body: (AsyncIterable<Uint8Array> & {
        cancel(): unknown;
    }) | null;
}
/** The headers and limits for requests to one origin. */
export interface Access {
    readonly origin?: string;
    /** By lower-case name. */
    readonly headers?: Readonly<Record<string, string>>;
    readonly timeoutSeconds?: number;
    readonly maxBytes?: number;
}
export interface Network {
    /** The hosts from which references may be fetched. */
    readonly allowedHosts?: readonly string[];
    /** Called only for URLs that the user gave, so a `$ref` in a spec cannot obtain credentials. */
    readonly accessTo?: (origin: string) => Access;
    /** Defaults to the global `fetch`, for browsers. */
    readonly fetch?: Fetch;
}
export interface DownloadOptions {
    readonly fetch?: Fetch;
    readonly access?: Access;
    /** Throws for a URL that must not be fetched. */
    readonly check?: (url: URL, isRedirect: boolean) => void;
}
export interface Download {
    readonly bytes: Uint8Array;
    /** Where the last redirect led. */
    readonly url: URL;
}
/** The URL for display: without user, password and query, which may hold secrets. */
export declare function shownUrl(address: string): string;
export declare function parseUrl(address: string, file: string, base?: URL): URL;
/** Undefined for HTTP 404 and 410. `file` is the name to use in errors. */
export declare function download(url: URL, file: string, options: DownloadOptions): Promise<Download | undefined>;
/** The reason is at the end of the `cause` chain. Of a dropped connection, Node says only "aborted". */
export declare function rootCause(error: unknown): string;

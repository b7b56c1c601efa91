import { type Json } from './json/value.js';
/** One parsed file, among the files of one side. */
export interface SpecFile {
    readonly name: string;
    /** The decoded text; undefined when the caller gave a parsed object. */
    readonly text: string | undefined;
    /** Whether it is written in GraphQL's schema language. */
    readonly isSdl?: boolean;
    /**
     * Resolves one reference, honouring `$id` and `$anchor`. Returns the same node each time, or
     * undefined if it dangles.
     */
    resolve(reference: string, from: Node): Node | undefined;
    /** The node of a schema in this file whose `$id` is the base for the references inside it. */
    identifiedSchema?(value: Json): Node | undefined;
    /**
     * For the value of the file or of one of its pieces: the text of each `$ref` in it, if it depends
     * on their targets and on nothing else.
     */
    plainReferencesIn?(value: Json): ReadonlySet<string> | undefined;
}
/** A parsed value with its file and path. Nodes are made on demand, so for identity use `value`. */
export declare class Node {
    readonly value: Json;
    readonly file: SpecFile;
    readonly parent?: Node | undefined;
    readonly key?: string | undefined;
    constructor(value: Json, file: SpecFile, parent?: Node | undefined, key?: string | undefined);
    get(key: string | number): Node | undefined;
    /** The members of an object; none for any other value. */
    forEach(visit: (member: Node, key: string) => void): void;
    entries(): [string, Node][];
    /** The items of an array; none for any other value. */
    items(): Node[];
    /** The text of this node's `$ref`, if it has one. */
    get reference(): string | undefined;
    resolve(reference: string): Node | undefined;
    /** The end of the chain of `$ref`s from here; undefined when it dangles or loops. */
    follow(): Node | undefined;
    /** The keys from the file's root to here. */
    get path(): string[];
    get pointer(): string;
    /** The file and the pointer, which identify the node among those of one side. */
    get address(): string;
}
/** A key as a token of a JSON pointer. */
export declare function escapedKey(key: string): string;
/** The name of the node's file, without its folder and extension. */
export declare function fileStem(node: Node): string;

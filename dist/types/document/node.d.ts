import { type Json } from './json.js';
/** One parsed file, among the files of one side. */
export interface SpecFile {
    readonly name: string;
    /** The decoded text; undefined when the caller gave a parsed object. */
    readonly text: string | undefined;
    /** Whether it is written in GraphQL's schema language. */
    readonly isSdl?: boolean;
    /** The target of one reference, `$id` and `$anchor` honoured: each time the same node. Undefined when it dangles. */
    resolve(reference: string, from: Node): Node | undefined;
}
/** A value and its place. Nodes are cheap and not unique: for identity, use `value`. */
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
}
/** A key as a token of a JSON pointer. */
export declare function escapedKey(key: string): string;

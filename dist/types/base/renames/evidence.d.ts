/** Weighs the evidence that a removed and an added property or parameter are the same one. */
/** What identifies a value, apart from its name. Whether it may be null does not count. */
export interface Traits {
    /** Such as `string` or `array of object`. */
    readonly type: string;
    /** The names of an object's properties, or the values of an enum. */
    readonly members: ReadonlySet<string>;
    /** The name of the definition that an object or an enum refers to. */
    readonly reference?: string | undefined;
    readonly format?: string | undefined;
    /** Such as `maxLength 200`. */
    readonly constraints: readonly string[];
    readonly description?: string | undefined;
    readonly title?: string | undefined;
    /** As JSON text. */
    readonly example?: string | undefined;
}
/** A member of an object or a list of parameters that only one side has. */
export interface RenameCandidate {
    readonly traits: Traits;
    readonly words: readonly string[];
    /** The words of its description or title, with its own name masked. */
    readonly prose: readonly string[];
    /** What it shares with members that both sides have, and so does not identify it. */
    readonly common: {
        readonly prose: boolean;
        readonly members: boolean;
        readonly format: boolean;
    };
    /** Equal for two members that follow the same kept member at the same distance. */
    readonly position: string;
}
interface RenameEvidence {
    readonly weight: number;
    /** Such as "the same description". */
    readonly reasons: readonly string[];
}
/** The weight from which a rename is evident. */
export declare const EVIDENT = 6;
/** `isOnlyPair`: nothing else of their type was removed or added. Undefined for unlike schemas. */
export declare function weigh(a: RenameCandidate, b: RenameCandidate, isOnlyPair: boolean): RenameEvidence | undefined;
/** The same type, and for objects and enums the same definition or mostly the same members. */
export declare function areAlike(a: Traits, b: Traits): boolean;
export {};

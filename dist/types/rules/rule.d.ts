/** The worst first. */
export declare const LEVELS: readonly ['breaking', 'undecided', 'warning', 'info'];
export type Level = (typeof LEVELS)[number];
export type Model = 'practical' | 'strict';
export type Kind = 'add' | 'remove' | 'update';
export type Category = 'contract' | 'deprecation' | 'annotation' | 'unclassified';
/** Whether a change of this level fails a check with the default settings. */
export declare function isBlocking(level: string): boolean;
/** An entry of the catalogue, with all that is true of the rule. Its id is its key there. */
export interface Rule {
    readonly level: Level;
    /** The level in the strict model, where it differs. */
    readonly strictLevel?: Level;
    /** The level under a preset. Without an entry, `sdk` makes every removal breaking. */
    readonly presets?: {
        readonly sdk?: 'breaking' | 'info';
        readonly tolerant?: 'warning' | 'info';
    };
    readonly kind: Kind;
    /** `contract` when absent. */
    readonly category?: Category;
    /**
     * Set if the change only says that the API, or a part of it, was not compared. Its id then holds a
     * digest of both specs, so that accepting it does not accept a later edit.
     */
    readonly uncompared?: 'api' | 'part';
    /**
     * Reports list these after removals and refusals. `weaker-response`: a response is still sent, but
     * guarantees less. `growth`: it holds something new, which breaks only clients that refuse the unknown.
     */
    readonly harm?: 'weaker-response' | 'growth';
    /**
     * By default the release notes go by `kind`. `omitted`: it is about the document, and not the API.
     * `changed`: it adds or removes a keyword, and no feature. `new-property`: those of a schema share a line.
     */
    readonly releaseNotes?: 'omitted' | 'changed' | 'new-property';
    /** What its example shows, if not a refused value or query. */
    readonly example?: 'missing-property' | 'valid-query';
    /** It stands for removals and additions. An envelope is no successor of what moved into it. */
    readonly joins?: 'rename' | 'envelope';
    /**
     * For the `scopes` of `ignore`: what `before` and `after` hold. `demanded`: what clients send, and
     * the alternatives that are now wanted. `refused`: what they send. `listed`: each side's alternatives.
     */
    readonly scopes?: 'demanded' | 'refused' | 'listed';
    /** Many such changes may be one edit: to the start or end of all paths, or to how values are spelled. */
    readonly sweep?: 'paths' | 'values';
    /** It takes away a part of something. If that was deprecated, it gets the level of its removal. */
    readonly takesAway?: true;
    /** Though only info, it is checked against consumers, and breaks if one of them is refused. */
    readonly isRaisedByConsumers?: true;
    /** It is about a whole release, so it does not make an inherited change worse. */
    readonly isAboutRelease?: true;
    /** It is about the repository and not the API, so versions and consumers have no bearing on it. */
    readonly isAboutRepository?: true;
    /** What happened, as a short sentence without a full stop. */
    readonly title: string;
    /** Who is hurt and how, or why nobody is. */
    readonly reason: string;
    /** How to make the change compatibly. Every rule above info has one. */
    readonly remedy?: string;
}

import type { Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import type { Category, Kind, Level } from './rule.js';
import type { Site } from './site.js';
/** A site that a change affects. */
export interface Use {
    readonly site: Site;
    /** The shortest JSONPath to the change inside the message. */
    readonly path?: string;
    /** Set where the change is inside a deprecated part of the message. */
    readonly within?: Retirement | undefined;
}
export interface Witness {
    /** A value at the change's path that may be sent and is then refused. */
    readonly value: Json;
    /** A whole message that contains the value, for the change's first use. */
    readonly example?: Json;
    /** The value as it is sent, where that is not JSON. Defaults to `Site.onWire` of the value. */
    readonly wire?: string;
    /** The property that tells the value's variant. */
    readonly tag?: string;
    /** Set where the value is a GraphQL query. */
    readonly isQuery?: true;
}
/** What the old spec had announced about an element that is now removed. */
export interface Retirement {
    readonly deprecated: boolean;
    /** `x-sunset`, as written. */
    readonly sunset?: string;
    /** The mark is not its own, but on what holds it or leads to it. */
    readonly isIndirect?: boolean;
    /** The format has no way to give a sunset date. */
    readonly isUndatable?: boolean;
}
/** A body, parameter or header that a consumer really sends or expects. */
export interface MessageValue {
    readonly value: Json;
    /** For text that may hold a list: what separates its items. */
    readonly delimiter?: string | undefined;
}
/**
 * How a change touches a message. `refused`: the new spec refuses it for this change. `relied-on`:
 * it holds what the change takes away. `held`: it holds what changed, and may or may not cope.
 */
export type Touch = 'refused' | 'relied-on' | 'held';
/** The strongest evidence first. No touch at all comes last. */
export declare const TOUCHES: readonly (Touch | undefined)[];
export declare function strongestTouch(touches: readonly (Touch | undefined)[]): Touch | undefined;
/** Tests a value at one of a change's sites. Undefined if the change does not touch it. */
export type Probe = (site: Site, value: MessageValue) => Touch | undefined;
/** A consumer that a change affects, with the strongest evidence that its files hold. */
export interface AffectedConsumer {
    readonly name: string;
    /**
     * `refused`: the new spec refuses one of its requests. `sends`, `needs`: its request holds, or it
     * expects, the very thing that changed. `calls`: it only calls an affected operation.
     */
    readonly evidence: 'refused' | 'sends' | 'needs' | 'calls';
    /** How many of its interactions give that evidence. The fields below name the first. */
    readonly interactions: number;
    readonly file: string;
    readonly line?: number;
    /** A pact's description, a GraphQL operation's name, or a recording's `entry 12`. */
    readonly interaction: string;
    /** Present when only the base revision of the file holds the interaction. */
    readonly onlyInBase?: true;
}
/** A recorded change, before policy is applied and before its lines are looked up. */
export interface Change {
    readonly id: string;
    /** The ids of changes that it stands for, as in a copy. An `accept` entry for one applies to it. */
    readonly aliasIds?: readonly string[];
    readonly rule: string;
    readonly level: Level;
    readonly kind: Kind;
    readonly category: Category;
    /** The thing that changed, named by where it is defined: `Crate.wood`. */
    readonly subject: string;
    /** The name of the property that was added, removed or required. */
    readonly property?: string;
    /** Set where the subject is the API, or a setting that its operations inherit. */
    readonly isApiWide?: true | undefined;
    /** In GraphQL: the names that make up the subject, such as a type, a field and an argument. */
    readonly coordinate?: readonly string[] | undefined;
    /** Tells apart edits with the same rule and values, such as those to two keywords. */
    readonly form?: string | undefined;
    /** What the edit comes to, where `before` and `after` also hold what it left alone. */
    readonly gist?: Json | undefined;
    /** For a removal: the name of what has most likely taken its place. */
    readonly successor?: string | undefined;
    /** For a new deprecation: the reason that the spec gives. */
    readonly notice?: string | undefined;
    /** What changed, as a headline without a full stop. Names from the spec are in `code()` spans. */
    readonly message: string;
    /** For a schema in requests: the message if responses have the same edit. */
    readonly messageForBoth?: string | undefined;
    /** Who breaks, or why the change is undecided, in whole sentences. */
    readonly detail?: string;
    /** A guess that helps the reader, such as a likely rename. */
    readonly hint?: string;
    /** Set by policy, in place of the rule's advice. */
    readonly remedy?: string;
    readonly before?: Json;
    readonly after?: Json;
    /** If one side lacks the subject, that side's node is the nearest one that exists. */
    readonly old?: Node;
    readonly new?: Node;
    readonly uses: readonly Use[];
    /**
     * Set where `uses` holds only the first of them, as the report has no room for more. Nothing may
     * then be excused on the ground that it is true of every use.
     */
    readonly hasMoreUses?: boolean | undefined;
    readonly witness?: Witness;
    /** Set on a removal, and on whatever takes away a part of something deprecated. */
    readonly retirement?: Retirement;
    /** For a rename, an envelope or properties lost together: the removals and additions that it stands for. */
    readonly parts?: readonly Change[];
    /** Where an API has several baselines: those against which the change has its level. */
    readonly baselines?: readonly string[];
    /** For a change in a schema, if consumers were given. They keep the whole comparison in memory. */
    readonly probes?: readonly Probe[];
    /** The strongest evidence first. */
    readonly consumers?: readonly AffectedConsumer[];
    /** `relied-on` by a consumer, or `unused`: in operations that none calls, though they call others. */
    readonly usage?: 'relied-on' | 'unused';
    /** Set by policy where it would block, but for the step that the version takes. */
    readonly isAllowedByVersion?: true;
    /** Set by policy on a change that blocks: what would let it pass, short of accepting it. */
    readonly passesWith?: ('tolerant' | 'declaration')[];
    /** Set by policy where it would block, but for this. */
    readonly declaration?: Declaration;
    /** Set by policy. */
    readonly accepted?: Acceptance;
}
/** Where an author has declared a break: in a commit, or in a pull request. */
export interface Declaration {
    commit?: string;
    pullRequest?: number;
    /** The header with its `!`, or the start of the footer. */
    text: string;
}
export interface Acceptance {
    /** By an `accept` entry, by the label, or because the commit that the change starts from has it. */
    by: 'config' | 'label' | 'history';
    /** For `config`, the user's own words. */
    reason: string;
    until?: string;
    /** For `config`: the server already behaved so, and only the spec changes. */
    correction?: true;
    /** For `label`: the login of who set it. */
    approver?: string;
    /** Set for `history`. */
    inherited?: true;
}

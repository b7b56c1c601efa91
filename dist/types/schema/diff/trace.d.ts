/**
 * Traces each finding from its pair up to the messages that it affects.
 *
 * - A *root* is a pair that describes a whole message.
 * - An edge is *guarded* if a break in the child need not be a break in the parent.
 * - To *lift* a witness is to turn it into one for the parent pair (lift.ts).
 * - An edge is *blocked* if a witness could not be lifted across it.
 *
 *     sender    {properties: {code: {type: string, maxLength: 10}}}
 *     receiver  {properties: {code: {anyOf: [{type: string, maxLength: 5}, {pattern: "^s"}]}}}
 *
 *     message --.code--> union --guarded--> string branch, where maxLength refuses "string"
 *
 * 1. Walk breadth-first from the finding's pair against the edges (message-finder.ts). That gives
 *    the shortest path from each root, here `$.code`.
 * 2. At a guarded edge, lift the witness. The second option accepts "string", so `lift` searches
 *    for another that the whole union refuses, such as "othera". If there is none, the edge is
 *    blocked and the walk does not cross it.
 * 3. Lift the witness to the nearest root, for an example message: `{"code": "othera"}`.
 * 4. When all findings are traced, search the parent of each blocked edge as a whole, unless a
 *    break is already reported there. A value found becomes an `unexplained` finding, which is
 *    traced in turn. So a guard never hides a break.
 * 5. A parent that refuses nothing, and under which nothing is reported, has swallowed an edit. It
 *    goes to `account` (silence.ts).
 */
import { type Json } from '../../document/json/value.js';
import { type HarmlessReason, type SchemaFinding } from './finding.js';
import { type MessagePath } from './message-finder.js';
import { type Redirection, type SchemaPair } from './pair.js';
import type { Prover } from './prover.js';
export interface TracedFinding {
    readonly pair: SchemaPair;
    readonly finding: SchemaFinding;
    readonly redirection: Redirection | undefined;
    /** Nearest first. */
    readonly paths: readonly MessagePath[];
    /** `paths` may be only the nearest. That is so where the receiver refuses nothing, or past a limit. */
    readonly hasMorePaths?: boolean;
    /** `value` is the refused value. `example` is a whole message that holds it, for `paths[0]`. */
    readonly witness?: {
        readonly value: Json;
        readonly example?: Json;
    } | undefined;
    readonly harmlessReason?: HarmlessReason | undefined;
}
/** The finding for a pair whose edit nothing reports; undefined if it needs none. */
type Accountant = (pair: SchemaPair) => SchemaFinding | undefined;
export declare function traceFindings(pairs: readonly SchemaPair[], prover: Prover, account?: Accountant): TracedFinding[];
export {};

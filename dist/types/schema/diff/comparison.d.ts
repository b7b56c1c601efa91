/** The engine's entry point: add each message's two schemas, then ask for the findings. */
import { NodeEquality } from '../../document/refs/equality.js';
import type { MessageValue, Touch } from '../../rules/change.js';
import type { Model } from '../../rules/rule.js';
import type { Direction } from '../../rules/site.js';
import type { SchemaContext, SchemaInput, Wire } from '../input.js';
import { SchemaReader } from '../read/reader.js';
import type { ByRole } from '../roles.js';
import { Prover } from './prover.js';
import { type TracedFinding } from './trace.js';
export declare function equalityBetween(a: SchemaContext, b: SchemaContext): NodeEquality;
/** Compares all the messages of one direction, which share their readers and their pair graph. */
export declare class SchemaComparison {
    private readonly contexts;
    private readonly direction;
    private readonly equality;
    private readonly options;
    private readonly reading;
    private readonly excused;
    /** By role, since both sides may share a parsed value. */
    private readonly untyped;
    private readonly inputs;
    readers: ByRole<SchemaReader>;
    prover: Prover;
    private pairs;
    private probe;
    constructor(contexts: ByRole<SchemaContext>, direction: Direction, model: Model, equality?: NodeEquality);
    private createReaders;
    /** Messages are numbered from 0 in the order in which they are added. */
    add(inputs: ByRole<SchemaInput>, wire: Wire): void;
    findings(): TracedFinding[];
    /** How one of the `findings` touches a real value of the message with this number. */
    touchOf(traced: TracedFinding, message: number, value: MessageValue): Touch | undefined;
    private buildGraph;
    /** Notes each contradiction. Returns whether a name or an implied type was newly excused. */
    private handleContradictions;
    private noteIdioms;
    /**
     * An example is valid for the sender by construction. Keep it only if the receiver refuses it.
     */
    private dropUnconfirmedExample;
}

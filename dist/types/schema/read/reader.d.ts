/**
 * Reads schemas of any dialect into formulas, lazily and normally once for each schema object.
 *
 * A member of `allOf` or of a union is read again, in a scope (scope.ts), only where the enclosing
 * schemas change its meaning:
 * - they mark one of its properties `readOnly` or `writeOnly`;
 * - a discriminator has already selected the variant;
 * - it refers back to them with no property or item in between. The cycle is cut where it closes:
 *   the inner A is `true` in `A: {allOf: [A, B]}`, and `false` in `A: {anyOf: [A, B]}`.
 */
import type { Node } from '../../document/node.js';
import { Schema } from '../formula/schema.js';
import type { SchemaContext, SchemaInput } from '../input.js';
import type { View } from './context.js';
import { type DialectRules } from './dialects.js';
import { Inheritance, type VariantReader } from './discriminator/inheritance.js';
import { type Scope } from './scope.js';
export declare class SchemaReader implements VariantReader {
    readonly context: SchemaContext;
    readonly view: View;
    readonly rules: DialectRules;
    private readonly noneSettled;
    private readonly plain;
    private readonly inPlace;
    readonly inheritance: Inheritance;
    private readonly inputs;
    private readonly readPlain;
    private exact;
    private newSide;
    private scopedReads;
    constructor(context: SchemaContext, view: View);
    read(input: SchemaInput): Schema;
    schemaAt(node: Node, scope?: Scope): Schema;
    countedSchemaAt(node: Node): Schema;
    recordAssumption(node: Node, message: string): void;
    private readerIn;
    private provenance;
    private readInput;
    private readBody;
    private readNonObject;
    private classifyKeywords;
    private opaqueKeywords;
    /** Reads a parent with a discriminator as the union of its variants, each with its tag. */
    private readFamily;
    private memberReaderFor;
    private readInCycle;
    private spendScopedReads;
    /** A reader without tolerances, for `not` and `if`: accepting more there would refuse more. */
    private exactReader;
}

/** Questions that compare/ asks about a single schema, such as its types or a sample value. */
import type { Traits } from '../base/renames/evidence.js';
import type { Json } from '../document/json/value.js';
import type { Prover } from './diff/prover.js';
import { type TypeName } from './formula/schema.js';
import type { Field, SchemaInput, Wire } from './input.js';
import { SchemaReader } from './read/reader.js';
/** Questions about one side's schemas, as they apply to messages in one direction. */
export interface SchemaQueries {
    /** The types that the schema may hold; all of them if it does not say. */
    types(schema: SchemaInput): TypeName[];
    /** The properties that an object schema declares, through `$ref` and `allOf`. */
    fields(schema: SchemaInput): Field[];
    /** `fields`, plus the properties of each option of a union. */
    possibleFields(schema: SchemaInput): Field[];
    /** The value of an unlisted name, if the object is a map or free-form and may hold that name. */
    mapEntry(schema: SchemaInput, name: string): Field | undefined;
    /** What identifies its value, as evidence of a rename. */
    traits(schema: SchemaInput): Traits;
    /** Undefined when that cannot be decided. */
    accepts(schema: SchemaInput, value: Json, wire: Wire): boolean | undefined;
    /** True only if the schema provably accepts every non-empty string. */
    acceptsAnyText(schema: SchemaInput): boolean;
    /** A small, natural value that also satisfies `also`, a 2020-12 schema without references. */
    sample(schema: SchemaInput, also?: Json): {
        value: Json;
    } | 'none' | 'unknown';
}
export declare function schemaQueries(reader: SchemaReader, prover: Prover): SchemaQueries;

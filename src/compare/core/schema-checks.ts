import type { Json } from '../../document/json/value.js';
import type { Untouched } from '../../document/refs/untouched.js';
import type { Direction, Site } from '../../rules/change.js';
import type { TypeName } from '../../schema/formula/schema.js';
import type { Field, SchemaInput, Wire } from '../../schema/input.js';

export type { TypeName };

/** Questions about one side's schemas, as they apply to messages in one direction. */
export interface SchemaQueries {
  /** The types that the schema may hold; all of them if it does not say. */
  types(schema: SchemaInput): TypeName[];
  /** The properties that an object schema declares, through `$ref` and `allOf`. */
  fields(schema: SchemaInput): Field[];
  /** Those, and the properties of each option of a union. */
  possibleFields(schema: SchemaInput): Field[];
  /** Undefined when it cannot be told. */
  accepts(schema: SchemaInput, value: Json, wire: Wire): boolean | undefined;
  /** Whether it is sure to take every string that is not empty. */
  acceptsAnyText(schema: SchemaInput): boolean;
  /** A small, natural value that also satisfies `also`, a JSON Schema 2020-12 without references. */
  sample(schema: SchemaInput, also?: Json): { value: Json } | 'none' | 'unknown';
}

/** What the comparison of contracts asks of the engine. */
export interface SchemaChecks {
  /** Shared with the engine, so that nothing is walked twice. */
  readonly untouched: Untouched;
  /** Queues a pair. Every cause inside it is later recorded once, with all the sites that it reaches. */
  compare(
    before: SchemaInput,
    after: SchemaInput,
    site: Site & { readonly direction: Direction },
    wire: Wire,
  ): void;
  on(side: 'old' | 'new', direction: Direction): SchemaQueries;
  /** Settles all that was queued, and records the changes. Called once, at the end. */
  finish(): void;
}

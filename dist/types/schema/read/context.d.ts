/** What the modules in read/ need from the `SchemaReader`. */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { SchemaContext } from '../input.js';
import type { DialectRules } from './dialects.js';
import type { HidingKeyword } from './in-place.js';
import type { Repairs } from './repairs.js';
/** How to read schemas for one role, direction and model. */
export interface View {
    /** Properties with this keyword are left out: `readOnly` for requests, else `writeOnly`. */
    readonly hides?: HidingKeyword | undefined;
    /** Copied to the formula of each `oneOf`. */
    readonly overlap: 'refused' | 'tolerated';
    /** Whether `additionalProperties: false` and `unevaluatedProperties: false` go unenforced. */
    readonly toleratesExtras?: boolean;
    /** Whether `int64` and `double` go unenforced. */
    readonly ignoresDefaultFormats?: boolean;
    /** Set for a sender in the practical model. See formula/declared-names.ts. */
    readonly declaresNames?: boolean;
    /** Set for the old side: what the new one has in place of each dangling reference. */
    readonly repairs?: Repairs | undefined;
    /**
     * Which formats assert. An unknown one asserts nothing under `known`, and is opaque under `all`.
     */
    readonly formats: 'none' | 'known' | 'all';
    /** Whether schemas are read as their authors mean them. See idioms/table.ts. */
    readonly readsIdioms?: boolean;
    /** By schema object, the required names that can have no value. See diff/contradictions.ts. */
    readonly excused?: ReadonlyMap<Json, ReadonlySet<string>>;
    /** The schema objects whose implied type gives way to a stated one. See diff/contradictions.ts. */
    readonly untyped?: ReadonlySet<Json>;
}
export interface SchemaReaderContext {
    readonly context: SchemaContext;
    readonly rules: DialectRules;
    readonly view: View;
    /** Reads a subschema that applies to a nested value, such as a property or an item. */
    schemaAt(node: Node): Schema;
    /** `schemaAt` for a `contains` that has a `maxContains`. */
    countedSchemaAt(node: Node): Schema;
    /** Notes in the report how a malformed schema was interpreted. */
    recordAssumption(node: Node, message: string): void;
}

/**
 * The formula that every dialect is read into: `all`, `any`, `not` and `if` over *facets*. Facets
 * are the keywords of one schema object that constrain a value directly.
 *
 *     {type: string, maxLength: 5, not: {const: ""}}
 *     all(facets{types: STRING, maxLength: 5}, not(facets{values: [""]}))
 *
 * As in JSON Schema, a keyword for one type ignores values of other types. A formula may refer to
 * itself, but only through a property or an item.
 */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { type Bound, type Decimal } from './decimal.js';
/** Sets of types are bit masks. A number is an integer or a fraction. */
export declare const NULL = 1;
export declare const BOOLEAN = 2;
export declare const INTEGER = 4;
export declare const FRACTION = 8;
export declare const STRING = 16;
export declare const ARRAY = 32;
export declare const OBJECT = 64;
export declare const NUMBER: number;
export declare const SCALAR: number;
export declare const EVERY_TYPE: number;
export declare const TYPES_BY_NAME: {
    readonly object: 64;
    readonly array: 32;
    readonly string: 16;
    readonly number: number;
    readonly integer: 4;
    readonly boolean: 2;
    readonly null: 1;
};
export type TypeName = keyof typeof TYPES_BY_NAME;
export declare function typeNames(types: number): TypeName[];
export declare function typeOf(value: Json): number;
/** A set of JSON values, by their `valueKey`. */
export type ValueSet = ReadonlyMap<string, Json>;
export declare function valueSet(values: Iterable<Json>): ValueSet;
/** Between `min` and `max` of the items from index `from` on match the schema. */
export interface Contains {
    readonly schema: Schema;
    readonly from: number;
    readonly min: number;
    readonly max: number;
}
/** A class, so that all instances share one V8 object shape: facets are on the hottest path. */
export declare class Facets {
    readonly kind = "facets";
    types: number;
    values?: ValueSet;
    minimum?: Bound;
    maximum?: Bound;
    multipleOf?: Decimal;
    minLength?: number;
    maxLength?: number;
    pattern?: string;
    format?: string;
    prefixItems?: readonly Schema[];
    items?: Schema;
    contains?: Contains;
    minItems?: number;
    maxItems?: number;
    uniqueItems?: boolean;
    properties?: ReadonlyMap<string, Schema>;
    patternProperties?: ReadonlyMap<string, Schema>;
    additionalProperties?: Schema;
    propertyNames?: Schema;
    required?: readonly string[];
    minProperties?: number;
    maxProperties?: number;
    /** Scalars only. */
    excluded?: ValueSet;
    notMultipleOf?: Decimal;
    notPattern?: string;
    repeatsItem?: boolean;
    someProperty?: {
        readonly name: Schema;
        readonly value: Schema;
    };
    /** Properties left out in this direction: `readOnly` in a request, `writeOnly` in a response. */
    hidden?: ReadonlyMap<string, Node>;
    /** Names taken out of `required` because they can have no value. See diff/contradictions.ts. */
    excused?: readonly string[];
    /** `additionalProperties` is `false`, but the practical model assumes that clients ignore it. */
    toleratesExtras?: boolean;
    /** The same for `properties`, where they stand for `unevaluatedProperties: false`. */
    toleratesListed?: boolean;
    /** A receiver's `int64` or `double`, which is enforced only at `literal` strictness. */
    isDefaultFormat?: boolean;
    /** Built to violate the schema of one property, which is the only name in `required`. */
    isPropertyViolation?: boolean;
    /** The string is a property name, so a witness should look like one. */
    isPropertyName?: boolean;
    /** `properties` was built by the engine, so its names do not count as declared by the spec. */
    isSynthetic?: boolean;
}
export interface Union {
    readonly kind: 'any';
    readonly members: readonly Schema[];
    /** Set for a `oneOf`: whether a value that matches two members is invalid, or only warned of. */
    readonly overlap?: 'refused' | 'tolerated';
}
export interface Condition {
    readonly kind: 'if';
    readonly test: Schema;
    readonly then: Schema;
    readonly otherwise: Schema;
}
/** A schema that the engine cannot analyse. Two are equal if `key` and `members` are. */
export interface Opaque {
    readonly kind: 'opaque';
    readonly key: string;
    readonly reason: string;
    readonly members?: readonly Schema[];
}
export type FormulaBody = Facets | Union | Condition | {
    readonly kind: 'all';
    readonly members: readonly Schema[];
} | {
    readonly kind: 'not';
    readonly member: Schema;
} | Opaque
/** A reference that leads nowhere, which is reported when the document is loaded. */
 | {
    readonly kind: 'dangling';
    readonly reference: string;
};
export interface Provenance {
    /** The schema object that this was read from, or that holds the keyword. */
    readonly origin?: Node | undefined;
    /** The keyword that a formula stands for, where it is not the whole object. */
    readonly keyword?: string | undefined;
    /** Set on a sender's formulas in the practical model. See declared-names.ts. */
    readonly declaresNames?: boolean | undefined;
}
/** A formula. Its body is read on first use, one level at a time, so it may be cyclic or deep. */
export declare class Schema implements Provenance {
    readonly id: number;
    readonly origin: Node | undefined;
    readonly keyword: string | undefined;
    readonly declaresNames: boolean;
    /** The keywords of `origin` that assert nothing. Set when the body is read. */
    annotationKeys: readonly string[];
    /** `origin`, if the formula depends on that node alone and not on the schemas around it. */
    written: Node | undefined;
    conjunction?: Conjunction;
    approximation?: Approximation;
    required?: ReadonlySet<string>;
    tags?: readonly Tag[];
    suggested?: readonly Json[];
    complement?: Schema;
    /** The last formula found to have the same source, references included. */
    identicalTo?: Schema;
    private known;
    private read;
    constructor(content: FormulaBody | ((schema: Schema) => FormulaBody), provenance?: Provenance);
    get body(): FormulaBody;
    private readBody;
}
export type FacetValues = Partial<Omit<Facets, 'kind'>>;
export declare function facets(values: FacetValues, provenance?: Provenance): Schema;
export declare const ANYTHING: Schema;
export declare const NOTHING: Schema;
export declare function allOf(members: readonly Schema[], provenance?: Provenance): Schema;
export declare function anyOf(members: readonly Schema[], provenance?: Provenance): Schema;
/** Returns the same object for the same member, so that the solver's memo can hit. */
export declare function not(member: Schema): Schema;
export declare function oneValue(value: Json): Schema;
/** Objects that have the property, with a value that matches the schema. */
export declare function objectWith(name: string, value: Schema, provenance?: Provenance): Schema;
/** Objects that have some property whose name and value match the two schemas. */
export declare function objectWithSome(name: Schema, value: Schema): Schema;
export declare function objectWithout(name: string, provenance?: Provenance): Schema;
/** Arrays that have an item at the index, which matches the schema. */
export declare function arrayWith(index: number, item: Schema, provenance?: Provenance): Schema;
/** Skips wrappers that add nothing, such as a bare `$ref` or an `allOf` of one. */
export declare function unwrapped(schema: Schema): Schema;
export type FacetSchema = Schema & {
    readonly body: Facets;
};
/** A formula, flattened. See conjunction.ts. */
export interface Conjunction {
    /** The formula and everything under it through `allOf` and `$ref`, outermost first. */
    readonly all: readonly Schema[];
    /** The members of `all` that are not conjunctions themselves: `facets`, then `rest`. */
    readonly leaves: readonly Schema[];
    readonly facets: readonly FacetSchema[];
    /** The other leaves: unions, negations, conditions, and opaque or dangling formulas. */
    readonly rest: readonly Schema[];
}
/** A superset of the values that a formula allows. See approximation.ts. */
export interface Approximation {
    readonly types: number;
    readonly values: ValueSet | undefined;
    /** The types of an `enum: []`. Generators write that for an enum that has no values yet. */
    readonly emptyEnumTypes?: number;
}
/** A required property with listed values, which can identify a branch of a union. */
export interface Tag {
    readonly name: string;
    readonly values: ValueSet;
}

/** Validates a value against a formula. */
import { type Json } from '../../document/json/value.js';
import { type Budget } from '../budget.js';
import { type Facets, type Schema, type Union } from './schema.js';
/** Three-valued logic: a string means "unknown", and gives the reason. */
export type Truth = boolean | string;
/**
 * `model` skips the checks that the reader marked as tolerated: overlap in `oneOf`, closed objects
 * and default number formats. `literal` enforces them, as an ordinary validator does.
 */
export type Strictness = 'model' | 'literal';
export declare function isExclusive(union: Union, strictness: Strictness): boolean;
export declare function enforcedFormat(facets: Facets, strictness: Strictness): string | undefined;
export declare function enforcedAdditional(facets: Facets, strictness: Strictness): Schema | undefined;
export declare function enforcedProperties(facets: Facets, strictness: Strictness): Facets['properties'];
/** The schemas that the facets apply to a property, or the reason why that is unknown. */
export declare function schemasForKey(facets: Facets, name: string, strictness: Strictness): readonly Schema[] | string;
export declare function codePointCount(text: string): number;
export declare class Validator {
    private readonly strictness;
    private readonly budget;
    private depth;
    /** Cached, because the solver validates an inner object again at each level that wraps it. */
    private readonly known;
    constructor(strictness: Strictness, budget: Budget);
    acceptsAll(schemas: readonly Schema[], value: Json): Truth;
    accepts(schema: Schema, value: Json): Truth;
    private checkWithinDepth;
    private check;
    private checkFacets;
    private checkNumber;
    private checkString;
    private checkArray;
    private checkObject;
}

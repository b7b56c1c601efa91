/** Annotations: the keywords that assert nothing, such as `description`, `default` and `x-*`. */
import { type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { type Schema } from './schema.js';
/** Lists that name the values of an `enum`, in its order. */
export declare const ENUM_NAME_KEYWORDS: string[];
/** A `$ref` is followed in `description` and `title`. In any other annotation it is plain data. */
export declare function annotationValue(origin: Node, key: string): Json | undefined;
export declare function sameAnnotations(a: Schema, b: Schema): boolean;
/** Maps each annotation keyword to the schema object that sets it. The outermost wins. */
export declare function annotationOwners(schemas: readonly Schema[]): Map<string, Node>;
/** Puts what is written beside a `$ref` before what it leads to, whatever the order of `allOf`. */
export declare function nearestFirst(schemas: readonly Schema[]): Schema[];
/** The spec's own scalar examples and defaults, which make a witness look natural. */
export declare function suggestedValues(schemas: readonly Schema[]): readonly Json[];

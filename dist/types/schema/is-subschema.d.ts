import { type Json } from '../document/json/value.js';
import type { Dialect } from './input.js';
export interface SubschemaOptions {
    /** Whether `format` is an assertion. A format with no defined meaning can then give `unknown`. */
    readonly formats?: boolean;
    /** The dialect of a schema that has no `$schema`. The default is `2020-12`. */
    readonly dialect?: Dialect;
}
export type SubschemaResult = {
    verdict: 'yes';
} | {
    verdict: 'no';
    witness: Json;
} | {
    verdict: 'unknown';
    reason: string;
};
/** Whether every value that `a` allows is allowed by `b`, as JSON Schema defines it. */
export declare function isSubschema(a: object | boolean, b: object | boolean, options?: SubschemaOptions): SubschemaResult;

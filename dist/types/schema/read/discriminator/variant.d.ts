import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
/** A schema that a tag can select. */
export interface Variant {
    readonly node: Node;
    /** The identity of the definition that `node` is, or is a copy of. See `Definitions.idOf`. */
    readonly id: Json;
    /** The tag that it has unless it is mapped. */
    readonly name: string | undefined;
    /** Set for an inline option whose tags do not follow from a definition. */
    readonly tags?: readonly string[];
    /** Where the name comes from, if not from a reference to a named schema. */
    readonly namedBy?: 'file' | 'copy' | undefined;
}

import type { Node } from '../document/node.js';
import type { SchemaContext } from '../schema/index.js';
import type { Element } from './element.js';
import type { SecurityScheme } from './security.js';

/** What OpenAPI and AsyncAPI descriptions have in common. */
export interface ApiDescription extends Element {
  readonly name: string;
  readonly version: string | undefined;
  readonly schemas: SchemaContext;
  /** The `definedAt` of each shared component that is used, and the `sharedKey` of each such parameter. */
  readonly sharedInUse: ReadonlySet<string>;
  /** The security schemes that its operations and servers ask for. */
  readonly schemesInUse: readonly SecurityScheme[];
  /** Whether a field was not understood. Edits to such a field have rules of their own. */
  readonly isUnread?: (field: Node) => boolean;
}

import type { NodeEquality } from '../../document/refs/equality.js';
import type { Direction, Site } from '../../rules/change.js';
import type { SchemaInput, SchemaQueries, Wire } from '../../schema/index.js';

/** What the comparison of contracts asks of the engine. */
export interface SchemaChecks {
  /** Shared with the engine, so that nothing is walked twice. */
  readonly equality: NodeEquality;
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

import type { NodeEquality } from '../../document/refs/equality.js';
import type { Direction, Site } from '../../rules/site.js';
import type { SchemaInput, SchemaQueries, Wire } from '../../schema/index.js';

/** How the comparison of two APIs uses the subtyping engine. */
export interface SchemaChecks {
  /** Shared with the engine, so that nothing is walked twice. */
  readonly equality: NodeEquality;
  /**
   * Queues two schemas. `finish` records each change in them once, with all the sites it affects.
   */
  compare(
    before: SchemaInput,
    after: SchemaInput,
    site: Site & { readonly direction: Direction },
    wire: Wire,
  ): void;
  on(side: 'old' | 'new', direction: Direction): SchemaQueries;
  /** Compares all queued schemas and records the changes. Called once, at the end. */
  finish(): void;
}

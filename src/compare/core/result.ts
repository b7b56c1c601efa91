import type { Document } from '../../document/document.js';
import type { Operation } from '../../model/openapi/api.js';
import type { Change } from '../../rules/change.js';

/** What comparing the two sides of one API yields. A new or deleted API lacks one side. */
export interface ComparisonResult {
  readonly name: string;
  readonly old?: Document;
  readonly new?: Document;
  readonly oldVersion?: string;
  readonly newVersion?: string;
  /** How many operations either side has. */
  readonly operations: number;
  /** Those of both sides, perhaps with repeats. */
  readonly operationNames?: readonly string[];
  /** For a gateway, whose `old` holds only files: the operations at their public paths. */
  readonly oldOperations?: readonly Operation[];
  readonly changes: readonly Change[];
}

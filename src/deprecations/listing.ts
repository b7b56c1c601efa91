/** The result of `api-compat deprecations`, as its JSON has it. Fields are added, never renamed or removed. */
import type { ReportedConsumer } from '../report/report.js';
import type { AffectedConsumer } from '../rules/change.js';
import type { Level } from '../rules/rule.js';

export type DeprecatedKind =
  | 'operation'
  | 'webhook'
  | 'callback'
  | 'parameter'
  | 'header'
  | 'request-body'
  | 'security-scheme'
  | 'schema'
  | 'property'
  | 'variant'
  | 'enum-value'
  | 'channel'
  | 'message'
  | 'reply'
  | 'type'
  | 'field'
  | 'argument'
  | 'input-field';

export interface Deprecation {
  api: string;
  kind: DeprecatedKind;
  subject: string;
  file: string;
  pointer: string;
  line?: number;
  /** `x-sunset`, as written. */
  sunset?: string;
  /** Whether the day of its sunset has come. */
  overdue: boolean;
  /** The reason that a GraphQL schema gives. */
  notice?: string;
  /** Whether it can go now: a check would pass, no sunset lies ahead, and no consumer is shown to use it. */
  removable: boolean;
  /** Why not. */
  reason?: string;
  /** The worst that a check would report. Absent if it would report nothing. */
  level?: Level;
  /** Those that are shown to use it. Absent where that is unknown, and empty for none. */
  consumers?: AffectedConsumer[];
  /** The other consumers that call an operation which has it. A recording does not show what is read. */
  callers?: string[];
}

export interface DeprecationListing {
  schemaVersion: 1;
  /** The day against which sunsets were checked. */
  date: string;
  /** The names of the APIs that were searched. */
  apis: string[];
  deprecations: Deprecation[];
  /** How many more there are whose removal the config ignores. */
  ignored: number;
  /** Files that may be specs and were not searched, such as templates. */
  skipped: string[];
  /** Present when consumers were given. */
  consumers?: ReportedConsumer[];
}

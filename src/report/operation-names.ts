/**
 * The names of all of an API's operations, changed or not. Like the sources, they are kept beside
 * the report, so a report that was read back from JSON has none.
 */
import type { ReportedApi } from './report.js';

export const operationNames = new WeakMap<ReportedApi, readonly string[]>();

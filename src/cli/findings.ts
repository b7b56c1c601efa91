/** What a comparison tells `accept`: its changes, and what became of the config's entries. */
import { Acceptances } from '../policy/accept.js';
import type { Policy } from '../policy/policy.js';
import type { Report } from '../report/report.js';
import { type PlannedRun, reportOf } from './comparison.js';

export interface Findings {
  readonly policy: Policy;
  /** Absent when there was nothing to compare. */
  readonly report?: Report;
  readonly acceptances: Acceptances;
}

export async function findingsIn(planned: PlannedRun, date: string): Promise<Findings> {
  const acceptances = new Acceptances(date);
  return { policy: planned.policy, report: await reportOf(planned, { acceptances }), acceptances };
}

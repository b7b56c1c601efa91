import { WORK_LIMITS } from '../../base/work-limits.js';
import type { SchemaFinding } from './finding.js';
import type { SchemaPair } from './pair.js';

/**
 * Whether the findings with this effect, times the messages that each plainly reaches, are more than
 * `limit`. Counting builds no paths, so it takes a small part of the time that tracing would.
 */
export function reachesMoreThan(
  limit: number,
  effect: 'safe' | 'refused',
  pairs: readonly SchemaPair[],
  messageCount: number,
): boolean {
  const all = pairs.reduce((sum, { findings }) => sum + findings.length, 0);
  if (all * messageCount <= limit) return false;
  const visitedFrom = new Int32Array(pairs.length).fill(-1);
  let [uses, steps] = [0, 0];
  for (const start of pairs) {
    const counts = (finding: SchemaFinding): boolean =>
      finding.effect.kind === effect && !start.inbound.some((edge) => edge.suppresses?.(finding));
    const findings = start.findings.filter(counts).length;
    const reached = findings > 0 ? [start] : [];
    visitedFrom[start.index] = start.index;
    for (const { messages, inbound } of reached) {
      uses += findings * messages.length;
      steps += inbound.length;
      for (const { parent, isGuarded } of inbound) {
        // Only a search can tell whether a break passes a guard.
        if (visitedFrom[parent.index] === start.index || (isGuarded && effect === 'refused'))
          continue;
        visitedFrom[parent.index] = start.index;
        reached.push(parent);
      }
    }
    if (uses > limit || steps > WORK_LIMITS.traced) break;
  }
  return uses > limit;
}

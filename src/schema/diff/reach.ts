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
  const reachOf = reachCounter(pairs, effect);
  let [uses, steps] = [0, 0];
  for (const start of pairs) {
    const counts = (finding: SchemaFinding): boolean =>
      finding.effect.kind === effect && !start.inbound.some((edge) => edge.suppresses?.(finding));
    const findings = start.findings.filter(counts).length;
    if (findings === 0) continue;
    const reach = reachOf(start.index);
    uses += findings * reach.messages;
    steps += reach.steps;
    if (uses > limit || steps > WORK_LIMITS.traced) break;
  }
  return uses > limit;
}

/** Walks up from a pair by index, since millions of steps through the pairs themselves take seconds. */
function reachCounter(
  pairs: readonly SchemaPair[],
  effect: 'safe' | 'refused',
): (start: number) => { messages: number; steps: number } {
  // Only a search can tell whether a break passes a guard.
  const parentsOf = pairs.map(({ inbound }) =>
    inbound
      .filter((edge) => !edge.isGuarded || effect === 'safe')
      .map(({ parent }) => parent.index),
  );
  const messagesOf = pairs.map(({ messages }) => messages.length);
  const visitedFrom = new Int32Array(pairs.length).fill(-1);
  const reached = new Int32Array(pairs.length);
  return (start) => {
    let [messages, steps, end] = [0, 0, 1];
    reached[0] = start;
    visitedFrom[start] = start;
    for (let next = 0; next < end; next++) {
      const pair = reached[next] as number;
      const parents = parentsOf[pair] as number[];
      messages += messagesOf[pair] as number;
      steps += parents.length;
      for (let at = 0; at < parents.length; at++) {
        const parent = parents[at] as number;
        if (visitedFrom[parent] !== start) reached[end++] = parent;
        visitedFrom[parent] = start;
      }
    }
    return { messages, steps };
  };
}

/**
 * One edit can be proved to break in one message, and be undecided or harmless in another. It is
 * told once, at its worst, with all the messages.
 */

import { groupBy } from '../../base/group-by.js';
import { canonical } from '../../document/json/equality.js';
import type { Effect, SchemaFinding } from '../../schema/index.js';
import type { ChangeDraft } from '../core/recorder.js';

interface ToldFinding {
  readonly finding: SchemaFinding;
  readonly draft: ChangeDraft;
}

const WORST_FIRST: readonly Effect['kind'][] = ['refused', 'undecided', 'tolerated'];

export function withoutEchoes<Told extends ToldFinding>(all: readonly Told[]): Told[] {
  const rankOf = ({ finding }: Told): number => WORST_FIRST.indexOf(finding.effect.kind);
  const groups = groupBy(all, (told) => (rankOf(told) < 0 ? told : keyOf(told)));
  return [...groups.values()].flatMap((group) => {
    const best = Math.min(...new Set(group.map(rankOf)));
    const [lead, ...equals] = group.filter((told) => rankOf(told) === best) as [Told, ...Told[]];
    const echoes = group.filter((told) => rankOf(told) > best);
    // The recorder joins drafts of one identity, and keeps the words and the witness of the first.
    const retold = echoes.map(({ draft: { uses, probes } }) => ({
      ...lead,
      draft: { ...lead.draft, uses, probes },
    }));
    return [lead, ...equals, ...retold];
  });
}

function keyOf({ finding: { difference, at }, draft }: ToldFinding): string {
  const { subject, before = null, after = null } = draft;
  const places = [at.sender ?? draft.old, at.receiver ?? draft.new].map(
    (node) => node?.address ?? '',
  );
  return canonical([subject, difference.kind, places, before, after]);
}

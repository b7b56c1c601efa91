/** Leaves a finding out where another change reports it, or where nothing was lost. */

import { groupBy } from '../../base/group-by.js';
import type { Use } from '../../rules/change.js';
import { identityOf } from '../../rules/change-id.js';
import type { Effect, SchemaFinding } from '../../schema/index.js';
import type { ChangeDraft } from '../core/recorder.js';

/**
 * The draft without the messages in which the field only moved, or which lose nothing by its
 * removal. Undefined if no message is left.
 */
export function whereFelt(
  draft: ChangeDraft | undefined,
  { difference, effect }: SchemaFinding,
): ChangeDraft | undefined {
  if (!draft) return undefined;
  const name = 'name' in difference && difference.only ? difference.name : undefined;
  const isMoved = ({ site, path }: Use): boolean =>
    name !== undefined &&
    site.movedFields?.has(name) === true &&
    ['$', `$.${name}`, `$[${JSON.stringify(name)}]`].includes(path ?? '');
  const isOmission = draft.retirement !== undefined && effect.kind === 'safe';
  if (name === undefined && !isOmission) return draft;
  const uses = draft.uses.filter((use) => !isMoved(use) && !(isOmission && use.site.isSpecialCase));
  if (uses.length === draft.uses.length || (uses.length === 0 && draft.hasMoreUses)) return draft;
  // A witness belongs to the first use.
  const witness = uses[0] === draft.uses[0] ? draft.witness : undefined;
  return uses.length > 0 ? { ...draft, uses, witness } : undefined;
}

interface ToldFinding {
  readonly finding: SchemaFinding;
  readonly draft: ChangeDraft;
}

const WORST_FIRST: readonly Effect['kind'][] = ['refused', 'undecided', 'tolerated'];

/**
 * One edit can be proved to break in one message, and be undecided or harmless in another. It is
 * reported once, at its worst, with all the messages.
 */
export function withoutEchoes<Told extends ToldFinding>(all: readonly Told[]): Told[] {
  const rankOf = ({ finding }: Told): number => WORST_FIRST.indexOf(finding.effect.kind);
  const groups = groupBy(all, (told) => (rankOf(told) < 0 ? told : keyOf(told)));
  return [...groups.values()].flatMap((group) => {
    const worst = Math.min(...new Set(group.map(rankOf)));
    const [lead, ...equals] = group.filter((told) => rankOf(told) === worst) as [Told, ...Told[]];
    const echoes = group.filter((told) => rankOf(told) > worst);
    // The recorder joins drafts of one identity, and keeps the words and the witness of the first.
    const retold = echoes.map(({ draft: { uses, hasMoreUses, probes } }) => ({
      ...lead,
      draft: { ...lead.draft, uses, hasMoreUses, probes },
    }));
    return [lead, ...equals, ...retold];
  });
}

function keyOf({ finding: { difference, at }, draft }: ToldFinding): string {
  const { subject, before = null, after = null } = draft;
  const places = [at.sender ?? draft.old, at.receiver ?? draft.new].map(
    (node) => node?.address ?? '',
  );
  return identityOf({ rule: difference.kind, subject, before, after }, places.join('\0'));
}

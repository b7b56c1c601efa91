/** Joins the removals and additions that make up a rename or an envelope into one change. */

import { listOf } from '../../base/prose.js';
import { areAlike } from '../../base/renames/evidence.js';
import { code } from '../../base/text.js';
import { isObject } from '../../document/json/value.js';
import type { Direction } from '../../rules/site.js';
import {
  NULL,
  otherRole,
  type PropertyMove,
  type SchemaComparison,
  type SchemaFinding,
  schemaQueries,
  typeNames,
} from '../../schema/index.js';
import type { ChangeDraft } from '../core/recorder.js';
import { renameHint } from '../core/renames.js';
import { retirementOfAll } from '../core/retirement.js';
import { beforeAndAfter, oldRole } from './wording-context.js';

/** `drafts` are those of the move's findings. Without a removal among them, they stay as they are. */
export function joinMove(
  move: PropertyMove,
  drafts: readonly ChangeDraft[],
  direction: Direction,
): readonly ChangeDraft[] {
  const removals = drafts.filter(({ retirement }) => retirement);
  const [removal] = removals;
  const addition = drafts.find(({ retirement }) => !retirement);
  if (!removal) return drafts;
  // A witness belongs to the first use, so the draft that has one supplies the first uses.
  const witnessed = drafts.find(({ witness }) => witness?.example !== undefined);
  const shared = {
    old: removal.old,
    new: addition?.new ?? removal.new,
    uses: [...(witnessed?.uses ?? []), ...removal.uses],
    hasMoreUses: witnessed?.hasMoreUses || removal.hasMoreUses,
    witness: witnessed?.witness,
    retirement: retirementOfAll(removals.flatMap(({ retirement }) => retirement ?? [])),
    parts: drafts,
    probes: removal.probes && drafts.flatMap(({ probes = [] }) => probes),
  };
  if (move.kind === 'rename') {
    const [before, after] = beforeAndAfter(move.names, direction);
    const { subject, scope } = removal;
    const wording = {
      message: `${code(subject)} was renamed to ${code(after)}`,
      detail: 'Old clients know it only by its old name.',
      hint: renameHint(move.reasons),
    };
    return [{ rule: 'property-renamed', subject, scope, before, after, ...wording, ...shared }];
  }
  const isAdded = move.only !== oldRole(direction);
  const envelope = isAdded ? addition : removal;
  if (!envelope) return drafts;
  const { subject, scope } = envelope;
  const names = listOf(move.names.map(code));
  return [
    {
      rule: isAdded ? 'envelope-added' : 'envelope-removed',
      subject,
      scope,
      message: `${names} moved ${isAdded ? 'into' : 'out of'} ${code(subject)}`,
      detail: `Old clients know ${move.names.length > 1 ? 'them' : 'it'} only ${isAdded ? 'outside' : 'inside'} ${code(move.name)}.`,
      [isAdded ? 'before' : 'after']: move.names.toSorted(),
      ...shared,
    },
  ];
}

/** A list in an envelope is already one change, of its type. This hint names the envelope. */
export function listEnvelopeHint(
  { difference, near }: SchemaFinding,
  { readers, prover }: SchemaComparison,
  direction: Direction,
): string | undefined {
  if (difference.kind !== 'type') return undefined;
  const typeOf = (mask: number): string => typeNames(mask & ~NULL).join();
  const outer = typeOf(difference.types.sender) === 'object' ? 'sender' : 'receiver';
  const inner = otherRole(outer);
  const isObjectAndList =
    typeOf(difference.types[outer]) === 'object' && typeOf(difference.types[inner]) === 'array';
  // A Swagger 2.0 parameter or form has no schema object to read.
  const areSchemas = Object.values(near).every(({ value }) => isObject(value) && !value.in);
  if (!isObjectAndList || !areSchemas) return undefined;
  const list = schemaQueries(readers[inner], prover).traits({ kind: 'schema', node: near[inner] });
  const queries = schemaQueries(readers[outer], prover);
  const [envelope, other] = queries
    .fields({ kind: 'schema', node: near[outer] })
    .filter(({ schema }) => areAlike(queries.traits(schema), list));
  if (!envelope || other) return undefined;
  return `The list moved ${outer === oldRole(direction) ? 'out of' : 'into'} ${code(envelope.name)}.`;
}

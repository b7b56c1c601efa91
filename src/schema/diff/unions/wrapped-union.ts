/**
 * Compares two wrappers around a wide union, such as a `$ref` with a description or `X or null`,
 * by descending to the unions themselves.
 *
 * Each wrapper is a pair of its own. If each expanded the union again, n variants that each hold
 * the union in a wrapper, as filters and syntax trees do, would take n² matches.
 */

import { approximate } from '../../formula/approximation.js';
import { FEW_BRANCHES } from '../../formula/branch-index.js';
import { conjunctionOf, hasOnly } from '../../formula/conjunction.js';
import { NULL, type Schema } from '../../formula/schema.js';
import type { ByRole } from '../../roles.js';
import type { Inspection } from '../inspection.js';
import { compareAnnotations } from '../keywords/annotations.js';

interface UnionWrapper {
  readonly wrappers: readonly Schema[];
  readonly core: Schema;
  readonly addsNull: boolean;
}

function allowsJustNull(schema: Schema): boolean {
  const { facets, rest } = conjunctionOf(schema);
  const hasOnlyTypes = rest.length === 0 && facets.every(({ body }) => hasOnly(body));
  return hasOnlyTypes && approximate(schema).types === NULL;
}

function unwrap(schema: Schema): UnionWrapper {
  const wrappers: Schema[] = [];
  let addsNull = false;
  for (let core = schema; ; ) {
    const { body } = core;
    const members = body.kind === 'all' || body.kind === 'any' ? body.members : [];
    const isNullable = body.kind === 'any' && members.length === 2 && members.some(allowsJustNull);
    const inner = isNullable ? members.filter((member) => !allowsJustNull(member)) : members;
    if (!inner[0] || inner.length > 1) return { wrappers, core, addsNull };
    addsNull ||= isNullable;
    wrappers.push(core);
    core = inner[0];
  }
}

function hasWideUnion({ core, addsNull }: UnionWrapper): boolean {
  const isWide = conjunctionOf(core).rest.some(
    ({ body }) => body.kind === 'any' && body.members.length > FEW_BRANCHES,
  );
  return isWide && !(addsNull && approximate(core).types & NULL);
}

/** Whether the pair leaves its unions to a child pair, so that no check should expand them here. */
export function wrapsWideUnions({ sender, receiver }: ByRole<Schema>): boolean {
  if (conjunctionOf(sender).rest.length === 0 || conjunctionOf(receiver).rest.length === 0)
    return false;
  const [sent, accepted] = [unwrap(sender), unwrap(receiver)];
  const isWrapped = sent.wrappers.length + accepted.wrappers.length > 0;
  return (
    isWrapped && sent.addsNull === accepted.addsNull && hasWideUnion(sent) && hasWideUnion(accepted)
  );
}

/** Returns false if the pair needs the full comparison. */
export function descendToWideUnions(inspection: Inspection): boolean {
  if (!wrapsWideUnions(inspection)) return false;
  const [sent, accepted] = [unwrap(inspection.sender), unwrap(inspection.receiver)];
  const sources = ({ wrappers, core }: UnionWrapper): Schema[] => [
    ...wrappers,
    ...conjunctionOf(core).all,
  ];
  compareAnnotations(inspection, { sender: sources(sent), receiver: sources(accepted) });
  inspection.descend({
    sender: sent.core,
    receiver: accepted.core,
    written: { sender: lastReference(sent), receiver: lastReference(accepted) },
    branch: sent.core,
    isGuarded: false,
    suppresses: ({ difference }) => difference.kind === 'annotation',
  });
  return true;
}

/** The `$ref` in the wrappers, which shows whether it now leads to another definition. */
function lastReference({ wrappers, core }: UnionWrapper): Schema {
  return wrappers.findLast(({ origin }) => origin?.reference !== undefined) ?? core;
}

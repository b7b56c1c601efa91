/** What two objects say of the names that neither lists. */

import { approximate } from '../../formula/approximation.js';
import { gather, isUnconstrained, listedProperties } from '../../formula/conjunction.js';
import { declaredNames } from '../../formula/declared-names.js';
import {
  ANYTHING,
  allOf,
  anyOf,
  type FacetSchema,
  facets,
  havingSome,
  not,
  type Schema,
  STRING,
} from '../../formula/schema.js';
import { enforcedAdditional } from '../../formula/validate.js';
import type { ByRole, Role } from '../../roles.js';
import { otherNames } from '../../solve/alternatives.js';
import { type Effect, FORGIVEN, type Others, SAFE } from '../finding.js';
import { type Inspection, type KeywordLocation, keywordLocation } from '../inspection.js';
import { exemptNames } from './unevaluated.js';

interface Remainder {
  /** The parts with a constraint on `additionalProperties`. */
  readonly parts: readonly FacetSchema[];
  readonly values: Schema;
  readonly others: Others;
  readonly patterns: ReadonlySet<string>;
}

function remainderOf(at: Inspection, role: Role): Remainder {
  const all = at.parts[role].facets;
  const parts = all.filter(({ body }) => !isUnconstrained(body.additionalProperties ?? ANYTHING));
  const values = at.formulas.all(gather(parts, 'additionalProperties'));
  const patterns = new Set(gather(all, 'patternProperties').flatMap((map) => [...map.keys()]));
  if (parts.length === 0) return { parts, values, patterns, others: 'open' };
  return { parts, values, patterns, others: approximate(values).types === 0 ? 'closed' : 'map' };
}

export function explainOtherNames(at: Inspection): void {
  const [sent, accepted] = [remainderOf(at, 'sender'), remainderOf(at, 'receiver')];
  const patterns = new Set([...sent.patterns, ...accepted.patterns]);
  if (sent.others === 'open' && accepted.others === 'open' && patterns.size === 0) return;
  const listed = (['sender', 'receiver'] as const).flatMap((role) => [
    ...listedProperties(at.parts[role].facets).keys(),
    ...exemptNames(at, role),
  ]);
  const dividesAlike = (role: Remainder): boolean =>
    role.patterns.size === patterns.size &&
    role.parts.every(({ body }) => (body.patternProperties?.size ?? 0) === patterns.size);
  if (!dividesAlike(sent) || !dividesAlike(accepted)) {
    explainBySearch(at, listed, sent, accepted);
    return;
  }
  for (const pattern of patterns) {
    const valuesOf = (role: Role): Schema =>
      at.formulas.all(
        gather(at.parts[role].facets, 'patternProperties').flatMap((map) => map.get(pattern) ?? []),
      );
    const [sender, receiver] = [valuesOf('sender'), valuesOf('receiver')];
    // Before the search for an overlap, which only a changed pattern needs.
    if (at.prover.equivalence.isUnchanged(sender, receiver)) continue;
    at.descend({
      sender,
      receiver,
      step: { kind: 'key', name: allOf([otherNames(listed), facets({ pattern })]) },
      isGuarded: true,
      isPartial: at.prover.isPractical && overlapsAnother(at, pattern, patterns),
    });
  }
  explainRemainder(at, otherNames(listed, patterns), sent, accepted);
}

function overlapsAnother(at: Inspection, pattern: string, patterns: ReadonlySet<string>): boolean {
  const others = [...patterns].filter((other) => other !== pattern);
  if (others.length === 0) return false;
  const matching = (pattern: string): Schema => facets({ types: STRING, pattern });
  return at.prover.solver.find([matching(pattern), anyOf(others.map(matching))]).kind !== 'none';
}

function explainRemainder(
  at: Inspection,
  name: Schema,
  sent: Remainder,
  accepted: Remainder,
): void {
  const enforced = accepted.parts.flatMap(({ body }) => enforcedAdditional(body, 'model') ?? []);
  const receiver = at.formulas.all(enforced);
  const isOpenToSome = enforced.length > 0 && approximate(receiver).types !== 0;
  if (sent.others === 'map' && isOpenToSome) {
    at.descend({ sender: sent.values, receiver, step: { kind: 'key', name } });
    return;
  }
  if (sent.others === accepted.others) return;
  let effect: Effect = SAFE;
  if (sent.others !== 'closed' && enforced.length > 0) {
    effect = at.refusal(havingSome(name, not(receiver)));
    if (effect.kind === 'safe' && at.prover.isPractical) effect = FORGIVEN;
  } else if (sent.others !== 'closed' && accepted.others === 'closed') {
    if (declaredNames(at.parts.sender.facets).others !== 'listed') effect = FORGIVEN;
  }
  const spot = ({ parts }: Remainder): KeywordLocation | undefined =>
    keywordLocation(parts[0], 'additionalProperties', 'unevaluatedProperties');
  const others: ByRole<Others> = { sender: sent.others, receiver: accepted.others };
  at.report({ kind: 'others', others }, effect, { sender: spot(sent), receiver: spot(accepted) });
}

/** The two sides divide the names by different patterns, so there are no pairs to descend into. */
function explainBySearch(
  at: Inspection,
  listed: string[],
  sent: Remainder,
  accepted: Remainder,
): void {
  const unlisted = otherNames(listed);
  const violations = at.parts.receiver.facets.flatMap(({ body }) => {
    const additional = enforcedAdditional(body, 'model');
    const unmatched = otherNames(listed, body.patternProperties?.keys());
    return [
      ...[...(body.patternProperties ?? [])].map(([pattern, value]) =>
        havingSome(allOf([unlisted, facets({ pattern })]), not(value)),
      ),
      ...(additional ? [havingSome(unmatched, not(additional))] : []),
    ];
  });
  const spot = (role: Role): KeywordLocation | undefined =>
    keywordLocation(
      at.parts[role].facets.find(({ body }) => body.patternProperties),
      'patternProperties',
    );
  const patternsOf = ({ patterns }: Remainder): string[] | undefined =>
    patterns.size > 0 ? [...patterns] : undefined;
  const values = { sender: patternsOf(sent), receiver: patternsOf(accepted) };
  at.report(
    { kind: 'clause', keyword: 'patternProperties', values },
    at.refusal(anyOf(violations)),
    {
      sender: spot('sender'),
      receiver: spot('receiver'),
    },
  );
}

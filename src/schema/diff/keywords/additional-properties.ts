/**
 * Compares `additionalProperties` and `patternProperties`, for the names that neither object lists.
 */

import { jsonEqual } from '../../../document/json/equality.js';
import { approximate } from '../../formula/approximation.js';
import { isUnconstrained, keywordValues, listedProperties } from '../../formula/conjunction.js';
import { declaredNames } from '../../formula/declared-names.js';
import {
  ANYTHING,
  allOf,
  anyOf,
  type FacetSchema,
  facets,
  not,
  OBJECT,
  objectWithSome,
  type Schema,
  STRING,
} from '../../formula/schema.js';
import { enforcedAdditional } from '../../formula/validate.js';
import type { ByRole, Role } from '../../roles.js';
import { namesOtherThan } from '../../solve/alternatives.js';
import { acceptsUntypedText } from '../../solve/text-formula.js';
import { type AdditionalPolicy, type Effect, SAFE, TOLERATED } from '../finding.js';
import { type Inspection, type KeywordLocation, keywordLocation } from '../inspection.js';
import { encodingAfter, isText } from '../pair.js';
import { effectOnOtherNames, findRefusalOfNames } from './invited-names.js';
import { exemptNames } from './unevaluated.js';

interface UnlistedNames {
  /** The conjuncts that constrain `additionalProperties`. */
  readonly conjuncts: readonly FacetSchema[];
  readonly values: Schema;
  readonly others: AdditionalPolicy;
  readonly patterns: ReadonlySet<string>;
}

function unlistedNamesOf(inspection: Inspection, role: Role): UnlistedNames {
  const all = inspection.conjunctions[role].facets;
  const conjuncts = all.filter(
    ({ body }) => !isUnconstrained(body.additionalProperties ?? ANYTHING),
  );
  const values = inspection.formulas.all(keywordValues(conjuncts, 'additionalProperties'));
  const patterns = new Set(
    keywordValues(all, 'patternProperties').flatMap((map) => [...map.keys()]),
  );
  if (conjuncts.length === 0) return { conjuncts, values, patterns, others: 'open' };
  return {
    conjuncts,
    values,
    patterns,
    others: approximate(values).types === 0 ? 'closed' : 'map',
  };
}

export function compareAdditionalProperties(inspection: Inspection): void {
  const [sent, accepted] = [
    unlistedNamesOf(inspection, 'sender'),
    unlistedNamesOf(inspection, 'receiver'),
  ];
  const patterns = new Set([...sent.patterns, ...accepted.patterns]);
  if (sent.others === 'open' && accepted.others === 'open' && patterns.size === 0) return;
  const listed = (['sender', 'receiver'] as const).flatMap((role) => [
    ...listedProperties(inspection.conjunctions[role].facets).keys(),
    ...exemptNames(inspection, role),
  ]);
  const usesAllPatterns = (names: UnlistedNames): boolean =>
    names.patterns.size === patterns.size &&
    names.conjuncts.every(({ body }) => (body.patternProperties?.size ?? 0) === patterns.size);
  if (!usesAllPatterns(sent) || !usesAllPatterns(accepted)) {
    compareBySearch(inspection, listed, sent, accepted);
    return;
  }
  for (const pattern of patterns) {
    const patternSchema = (role: Role): Schema =>
      inspection.formulas.all(
        keywordValues(inspection.conjunctions[role].facets, 'patternProperties').flatMap(
          (map) => map.get(pattern) ?? [],
        ),
      );
    const [sender, receiver] = [patternSchema('sender'), patternSchema('receiver')];
    // Checked here to skip `overlapsAnother`, a search that only a changed pattern needs.
    if (inspection.prover.equivalence.isUnchanged(sender, receiver)) continue;
    inspection.descend({
      sender,
      receiver,
      step: { kind: 'key', name: allOf([namesOtherThan(listed), facets({ pattern })]) },
      isGuarded: true,
      needsParentSearch:
        inspection.prover.isPractical && overlapsAnother(inspection, pattern, patterns),
    });
  }
  compareUnmatchedNames(inspection, namesOtherThan(listed, patterns), sent, accepted);
}

function overlapsAnother(
  inspection: Inspection,
  pattern: string,
  patterns: ReadonlySet<string>,
): boolean {
  const others = [...patterns].filter((other) => other !== pattern);
  if (others.length === 0) return false;
  const matching = (pattern: string): Schema => facets({ types: STRING, pattern });
  return (
    inspection.prover.solver.find([matching(pattern), anyOf(others.map(matching))]).kind !== 'none'
  );
}

/** Whether the object's members are sent as text, and `values` refuses none for its content. */
function takesAnyText({ pair, prover }: Inspection, values: Schema): boolean {
  const encoding = encodingAfter(pair.encoding, { kind: 'key', name: ANYTHING });
  const mayBeJson = encoding === 'part' && approximate(values).types & OBJECT;
  return isText(encoding) && !mayBeJson && acceptsUntypedText(values, prover.solver);
}

function compareUnmatchedNames(
  inspection: Inspection,
  name: Schema,
  sent: UnlistedNames,
  accepted: UnlistedNames,
): void {
  const enforced = accepted.conjuncts.flatMap(
    ({ body }) => enforcedAdditional(body, 'model') ?? [],
  );
  const receiver = inspection.formulas.all(enforced);
  const isOpenToSome = enforced.length > 0 && approximate(receiver).types !== 0;
  if (sent.others === 'map' && isOpenToSome) {
    inspection.descend({ sender: sent.values, receiver, step: { kind: 'key', name } });
    return;
  }
  if (sent.others === accepted.others) return;
  const { isLenient, isPractical } = inspection.prover;
  let effect: Effect = SAFE;
  if (sent.others !== 'closed' && enforced.length > 0) {
    if (sent.others === 'map' || !takesAnyText(inspection, receiver)) {
      const violation = objectWithSome(name, not(receiver));
      effect = inspection.findRefusal(violation);
      if (effect.kind === 'safe' && isLenient) effect = TOLERATED;
      else if (effect.kind === 'safe' && isPractical)
        effect = effectOnOtherNames(inspection, violation);
    }
  } else if (sent.others !== 'closed' && accepted.others === 'closed') {
    const { facets } = inspection.conjunctions.sender;
    const isLimited = keywordValues(facets, 'propertyNames').length > 0;
    const sendsOthers = isLimited
      ? inspection.findRefusal(objectWithSome(name, ANYTHING)).kind !== 'safe'
      : declaredNames(facets).others !== 'listed';
    if (sendsOthers) effect = TOLERATED;
  }
  const shutOut = accepted.others === 'closed' ? takeNamesShutOut(inspection) : [];
  const location = ({ conjuncts }: UnlistedNames): KeywordLocation | undefined =>
    keywordLocation(conjuncts[0], 'additionalProperties', 'unevaluatedProperties');
  const others: ByRole<AdditionalPolicy> = { sender: sent.others, receiver: accepted.others };
  const names = shutOut.map(({ name }) => name);
  inspection.report({ kind: 'others', others, names }, shutOut[0]?.effect ?? effect, {
    sender: location(sent),
    receiver: location(accepted),
  });
}

/**
 * Closing an object also refuses the properties that it has only through `$ref` or `allOf`. They were
 * not edited, so their findings are withdrawn in favour of the one for the closing.
 */
function takeNamesShutOut({ pair: { findings } }: Inspection): { name: string; effect: Effect }[] {
  return findings.slice().flatMap((finding) => {
    const { difference, effect, at } = finding;
    if (difference.kind !== 'property' || difference.only || effect.kind !== 'refused') return [];
    if (!jsonEqual(at.sender?.value, at.receiver?.value)) return [];
    findings.splice(findings.indexOf(finding), 1);
    return { name: difference.name, effect };
  });
}

/**
 * The roles use different patterns, so no child pairs line up. One search covers all unlisted
 * names.
 */
function compareBySearch(
  inspection: Inspection,
  listed: string[],
  sent: UnlistedNames,
  accepted: UnlistedNames,
): void {
  const unlisted = namesOtherThan(listed);
  const isUntyped = sent.others === 'open' && sent.patterns.size === 0;
  const violating = (name: Schema, values: Schema): Schema[] =>
    isUntyped && takesAnyText(inspection, values) ? [] : [objectWithSome(name, not(values))];
  const violations = inspection.conjunctions.receiver.facets.flatMap(({ body }) => {
    const additional = enforcedAdditional(body, 'model');
    const unmatched = namesOtherThan(listed, body.patternProperties?.keys());
    return [
      ...[...(body.patternProperties ?? [])].flatMap(([pattern, value]) =>
        violating(allOf([unlisted, facets({ pattern })]), value),
      ),
      ...(additional ? violating(unmatched, additional) : []),
    ];
  });
  const location = (role: Role): KeywordLocation | undefined =>
    keywordLocation(
      inspection.conjunctions[role].facets.find(({ body }) => body.patternProperties),
      'patternProperties',
    );
  const patternsOf = ({ patterns }: UnlistedNames): string[] | undefined =>
    patterns.size > 0 ? [...patterns] : undefined;
  const values = { sender: patternsOf(sent), receiver: patternsOf(accepted) };
  inspection.report(
    { kind: 'clause', keyword: 'patternProperties', values },
    findRefusalOfNames(inspection, anyOf(violations)),
    {
      sender: location('sender'),
      receiver: location('receiver'),
    },
  );
}

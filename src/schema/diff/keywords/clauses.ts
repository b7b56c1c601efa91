/**
 * Compares *clauses*: keywords such as `not`, `if` and `contains`, which have no child pair. Each
 * changed clause takes one search, and gives one finding.
 */

import { groupBy } from '../../../base/group-by.js';
import { once } from '../../../base/once.js';
import { pastUsualLength } from '../../../base/work-limits.js';
import { jsonEqual } from '../../../document/json/equality.js';
import type { Json } from '../../../document/json/value.js';
import { requiredOf, tagValuesOf } from '../../formula/approximation.js';
import { conjunctionOf, listedProperties } from '../../formula/conjunction.js';
import { ARRAY, type Condition, facets, not, OBJECT, type Schema } from '../../formula/schema.js';
import { conditionallyEvaluatedName } from '../../read/unevaluated.js';
import type { Role } from '../../roles.js';
import { type Effect, SAFE } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';
import { findRefusalOfNames } from './invited-names.js';
import { holdsOnBothSides, isReportedAsProperty } from './unevaluated.js';

/** About what each conjunct adds to the cost of comparing a pair. */
const CASE_CONJUNCT_STEPS = 1000;

function clausesOf(inspection: Inspection, role: Role, shared: number): Schema[] {
  const clauses = [...inspection.conjunctions[role].rest];
  for (const { body, origin } of inspection.conjunctions[role].facets) {
    const { contains, propertyNames, excluded } = body;
    if (contains && shared & ARRAY)
      clauses.push(facets({ contains }, { origin, keyword: 'contains' }));
    if (propertyNames && shared & OBJECT) {
      clauses.push(facets({ propertyNames }, { origin, keyword: 'propertyNames' }));
    }
    if (excluded) clauses.push(facets({ excluded }, { origin, keyword: 'discriminator' }));
  }
  return clauses;
}

/** The clause's source, which distinguishes two changes to the same keyword. */
function writtenValue(clause: Schema | undefined): Json | undefined {
  if (!clause) return undefined;
  const { body, keyword = '', origin } = clause;
  const firstRequired = (schema: Schema): string =>
    conjunctionOf(schema).facets[0]?.body.required?.[0] ?? '';
  if (body.kind === 'if' && keyword === 'dependentRequired') {
    return { [firstRequired(body.test)]: [firstRequired(body.then)] };
  }
  const keys = { if: ['if', 'then', 'else'], contains: ['contains', 'minContains', 'maxContains'] }[
    keyword
  ];
  if (!keys) return (origin?.get(keyword) ?? origin?.get('dependencies'))?.value ?? keyword;
  return Object.fromEntries(
    origin?.entries().flatMap(([key, { value }]) => (keys.includes(key) ? [[key, value]] : [])) ??
      [],
  );
}

/** The same for conditions whose tests are equivalent, and for all other clauses. */
function testKeyOf({ body }: Schema): string {
  if (body.kind !== 'if') return '';
  const names = [...listedProperties(conjunctionOf(body.test).facets).keys()].sort();
  const tags = names.map((name) => [
    name,
    [...(tagValuesOf(body.test, name)?.keys() ?? [])].sort(),
  ]);
  return JSON.stringify([[...requiredOf(body.test)].sort(), tags]);
}

export function compareClauses(inspection: Inspection, shared: number): void {
  const { equivalence } = inspection.prover;
  const [sent, accepted] = [
    clausesOf(inspection, 'sender', shared),
    clausesOf(inspection, 'receiver', shared),
  ];
  const unmatched = new Set(sent);
  const byTest = once(() => groupBy(sent, testKeyOf));
  const withTestOf = (receiver: Schema): Schema[] => byTest().get(testKeyOf(receiver)) ?? [];
  const changed = accepted.filter((receiver, index) => {
    const isEquivalent = (one: Schema | undefined): boolean =>
      one !== undefined && equivalence.areEquivalent(one, receiver);
    const equivalent = isEquivalent(sent[index])
      ? sent[index]
      : withTestOf(receiver).find(isEquivalent);
    if (equivalent) unmatched.delete(equivalent);
    if (equivalent?.body.kind === 'if') descendIntoCases(inspection, equivalent, receiver);
    return !equivalent;
  });
  for (const receiver of changed) {
    const { body, keyword } = receiver;
    const hasSameKeyword = (sender: Schema): boolean =>
      unmatched.has(sender) &&
      sender.keyword === keyword &&
      conditionallyEvaluatedName(sender) === conditionallyEvaluatedName(receiver);
    const sameTest = withTestOf(receiver).find(
      (sender) =>
        hasSameKeyword(sender) &&
        body.kind === 'if' &&
        sender.body.kind === 'if' &&
        equivalence.areEquivalent(sender.body.test, body.test),
    );
    const sender =
      keyword === 'dependentRequired' ? undefined : (sameTest ?? sent.find(hasSameKeyword));
    if (sender) unmatched.delete(sender);
    if (sender && sender === sameTest) descendIntoCases(inspection, sender, receiver);
    else reportClause(inspection, sender, receiver, shared);
  }
  for (const sender of unmatched) reportClause(inspection, sender, undefined, shared);
}

export function reportClause(
  inspection: Inspection,
  sender: Schema | undefined,
  receiver: Schema | undefined,
  types: number,
): void {
  const either = receiver ?? sender;
  const keyword = either?.keyword ?? 'anyOf';
  const isUnreadable = either?.body.kind === 'opaque' && !either.keyword;
  const values = { sender: writtenValue(sender), receiver: writtenValue(receiver) };
  const refusalOf = (...violation: Schema[]): Effect =>
    keyword === 'propertyNames'
      ? findRefusalOfNames(inspection, ...violation)
      : inspection.findRefusal(...violation);
  const effect = receiver ? refusalOf(facets({ types }), not(receiver)) : SAFE;
  const clauses = [sender ?? [], receiver ?? []].flat();
  const isRedundant = (clause: Schema): boolean =>
    isReportedAsProperty(inspection, clause, effect) ||
    (effect.kind === 'safe' && holdsOnBothSides(inspection, clause));
  // The clauses of `unevaluated*` change with the branches beside it, which report their own edits.
  const isAsWritten =
    keyword.startsWith('unevaluated') && jsonEqual(values.sender, values.receiver);
  if ((isAsWritten && effect.kind === 'safe') || clauses.every(isRedundant)) return;
  inspection.report(
    isUnreadable ? { kind: 'unexplained' } : { kind: 'clause', keyword, values },
    effect,
    {
      sender: keywordLocation(sender, keyword, 'dependencies'),
      receiver: keywordLocation(receiver, keyword, 'dependencies'),
    },
  );
}

/** When the `if` is the same, `then` is compared with `then`, and `else` with `else`. */
function descendIntoCases(inspection: Inspection, sender: Schema, receiver: Schema): void {
  const [sent, accepted] = [sender.body as Condition, receiver.body as Condition];
  for (const key of ['then', 'otherwise'] as const) {
    // Not a shortcut: with the same case on both sides, a finding would repeat the parent's.
    if (inspection.prover.equivalence.areIdentical(sent[key], accepted[key])) continue;
    // A case repeats all that is around it, so nested cases cost the square of their depth.
    const around = inspection.conjunctions.sender.facets.length;
    inspection.prover.total.spend(pastUsualLength(around) * CASE_CONJUNCT_STEPS);
    const caseOf = (condition: Condition, role: Role): Schema => {
      const test = key === 'then' ? condition.test : not(condition.test);
      return inspection.formulas.all([
        condition[key],
        ...inspection.conjunctions[role].facets,
        test,
      ]);
    };
    inspection.descend({
      sender: caseOf(sent, 'sender'),
      receiver: caseOf(accepted, 'receiver'),
      isGuarded: true,
    });
  }
}

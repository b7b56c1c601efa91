/** Every way in which the sender may authenticate must satisfy one that the receiver accepts. */

import { groupBy } from '../../base/group-by.js';
import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { once, oncePer } from '../../base/once.js';
import { listOf } from '../../base/prose.js';
import { shortcuts } from '../../base/shortcuts.js';
import { code } from '../../base/text.js';
import { pastUsualLength, WORK_LIMITS, WorkLimitError } from '../../base/work-limits.js';
import { canonical, jsonEqual } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';
import type { Operation } from '../../model/openapi/api.js';
import type { Alternative, Credential, Security } from '../../model/security.js';
import { phrase, within } from '../../model/subject.js';
import { type ComparisonContext, changedSubject, nodesOf } from '../core/context.js';
import type { ChangeDraft } from '../core/recorder.js';
import {
  fits,
  matchKeysOf,
  type SchemeTest,
  sameCredentialTest,
  wireKeyOf,
} from './match-schemes.js';
import { compareSchemes, describeScheme, reportCredentialChange } from './schemes.js';

function sends(alternative: Alternative, key: string): boolean {
  return alternative.some(({ scheme }) => fits(scheme.sends, key));
}

export function alwaysSent({ alternatives }: Security, key: string): boolean {
  return alternatives.every((alternative) => sends(alternative, key));
}

export function sometimesSent({ alternatives }: Security, key: string): boolean {
  return alternatives.some((alternative) => sends(alternative, key));
}

function orByName(matches: SchemeTest): SchemeTest {
  return (one, other) => one.name === other.name || matches(one, other);
}

/** Two requirements, and how their schemes match. */
interface RequirementPair {
  readonly security: OldNew<Security>;
  readonly matches: SchemeTest;
  /** The sender's required parameters, which may carry what the receiver calls a credential. */
  readonly headers: readonly string[];
}

const scopesOf = oncePer(({ scopes }: Credential) => new Set(scopes));

/** The credentials and scopes that `wanted` asks for and `sent` lacks. */
function missingFrom(
  sent: Alternative,
  wanted: Alternative,
  matches: SchemeTest,
  headers: readonly string[] = [],
): { credentials: Credential[]; scopes: string[] } {
  const credentials: Credential[] = [];
  const scopes: string[] = [];
  for (const credential of wanted) {
    const held = sent.filter(({ scheme }) => matches(scheme, credential.scheme));
    if (held.length === 0 && !headers.some((key) => fits(key, credential.scheme.sends)))
      credentials.push(credential);
    else {
      for (const scope of credential.scopes)
        if (!held.some((one) => scopesOf(one).has(scope))) scopes.push(scope);
    }
  }
  return { credentials, scopes };
}

function satisfies(
  sent: Alternative,
  wanted: Alternative,
  matches: SchemeTest,
  headers?: readonly string[],
): boolean {
  const { credentials, scopes } = missingFrom(sent, wanted, matches, headers);
  return credentials.length + scopes.length === 0;
}

function areEquivalent(one: Alternative, other: Alternative, matches: SchemeTest): boolean {
  return satisfies(one, other, orByName(matches)) && satisfies(other, one, orByName(matches));
}

/** By a credential that each asks for. One that asks for none is found by `undefined`. */
const lookupIn = oncePer((alternatives: readonly Alternative[]) =>
  lookupBy<Alternative, string | undefined>(alternatives, ([first]) =>
    first ? matchKeysOf(first.scheme) : [undefined],
  ),
);

/** Leaves out alternatives that `sent` cannot satisfy. */
function candidatesFor(
  sent: Alternative,
  wanted: readonly Alternative[],
  headers: readonly string[] = [],
): readonly Alternative[] {
  if (!shortcuts.enabled) return wanted;
  const keys = sent.flatMap(({ scheme }) => matchKeysOf(scheme));
  return lookupIn(wanted)([undefined, ...keys, ...headers.map(wireKeyOf)]);
}

function hasEquivalent(
  one: Alternative,
  among: readonly Alternative[],
  matches: SchemeTest,
): boolean {
  return candidatesFor(one, among).some((other) => areEquivalent(one, other, matches));
}

export function compareSecurity(
  outer: ComparisonContext,
  operations: OldNew<Pick<Operation, 'security' | 'parameters'>>,
): void {
  const security = mapSides(operations, (operation) => operation.security);
  if (isOpen(security.old) && isOpen(security.new)) return;
  if (shortcuts.enabled && areAlike(outer, security)) return;
  const context = outer.enter('security', { kind: 'security' });
  const headers = operations[context.sender].parameters.all
    .filter(({ required, key }) => required && sometimesSent(security[context.receiver], key))
    .map(({ key }) => key);
  context.compareShared([security.old, security.new, headers.join('\n')], () =>
    compareRequirements(context, security, headers),
  );
}

function compareRequirements(
  context: ComparisonContext,
  security: OldNew<Security>,
  headers: readonly string[],
): void {
  const pair = { security, headers, matches: sameCredentialTest(context, security) };
  const refused = security[context.sender].alternatives.filter(
    (alternative) => !compareIfAccepted(context, pair, alternative),
  );
  // Each refusal tells all that the receiver accepts.
  const told = pastUsualLength(security[context.receiver].alternatives.length) * refused.length;
  if (told > WORK_LIMITS.members) throw new WorkLimitError('members');
  const offer = once(() => offerOf(context, pair));
  const drafts = refused.map((alternative) => draftRefusal(context, pair, alternative, offer()));
  // One edit, such as a credential that every alternative gains, is one change.
  const byEdit = groupBy([...refused.entries()], ([index]) =>
    canonical([drafts[index]?.rule ?? '', drafts[index]?.gist ?? index]),
  );
  for (const group of byEdit.values()) {
    const same = group.map(([index]) => drafts[index] as ChangeDraft);
    context.state.recorder.record(
      joined(
        same,
        group.map(([, alternative]) => alternative),
      ),
    );
  }
  if (refused.length === 0) reportRelaxation(context, pair);
}

function joined(drafts: readonly ChangeDraft[], alternatives: readonly Alternative[]): ChangeDraft {
  const first = drafts[0] as ChangeDraft;
  if (drafts.length === 1) return first;
  return {
    ...first,
    detail: `Old clients authenticate by ${describeAll(alternatives)}, which is no longer enough.`,
    before: drafts.map(({ before }) => before ?? null),
  };
}

/** Compares an alternative's schemes with those that accept it. False if the receiver refuses it. */
function compareIfAccepted(
  context: ComparisonContext,
  { security, matches, headers }: RequirementPair,
  sent: Alternative,
): boolean {
  const wanted = candidatesFor(sent, security[context.receiver].alternatives, headers);
  let accepting = wanted.filter((other) => satisfies(sent, other, matches, headers));
  if (accepting.length === 0) {
    const redefined = wanted.find((other) => satisfies(sent, other, orByName(matches), headers));
    if (!redefined) return false;
    accepting = [redefined];
  }
  const partners = accepting.flat().map(({ scheme }) => scheme);
  for (const { scheme } of sent) {
    const namesake = partners.find(({ name }) => name === scheme.name);
    if (namesake && !matches(scheme, namesake)) reportCredentialChange(context, scheme, namesake);
    else {
      const alike = partners.filter((other) => matches(scheme, other));
      context.compareShared([scheme, ...alike], () => compareSchemes(context, scheme, alike));
    }
  }
  return true;
}

/** The same requirements in the same order, of schemes that are defined alike. */
export function areAlike(
  { equality }: ComparisonContext,
  { old, new: next }: OldNew<Security>,
): boolean {
  const isSame = (before: Credential, after: Credential | undefined): boolean =>
    before.scheme.name === after?.scheme.name &&
    before.scheme.sends === after.scheme.sends &&
    jsonEqual(before.scopes as string[], after.scopes as string[]) &&
    equality.areEqual(before.scheme.node, after.scheme.node);
  return (
    old.alternatives.length === next.alternatives.length &&
    old.alternatives.every((alternative, index) => {
      const other = next.alternatives[index];
      return (
        alternative.length === other?.length &&
        alternative.every((one, at) => isSame(one, other[at]))
      );
    })
  );
}

function isOpen({ alternatives }: Security): boolean {
  return alternatives.every((alternative) => alternative.length === 0);
}

function describe(alternative: Alternative): string {
  const texts = alternative.map(({ scheme, scopes }) =>
    scopes.length > 0 ? `${code(scheme.name)} with ${listOf(scopes.map(code))}` : code(scheme.name),
  );
  return texts.length > 0 ? texts.join(' together with ') : 'no credentials';
}

function describeAll(alternatives: readonly Alternative[]): string {
  return listOf(alternatives.map(describe), 'or');
}

function asJson(alternative: Alternative): Json {
  return Object.fromEntries(
    alternative.map(({ scheme, scopes }) => [scheme.name, [...scopes].sort()]),
  );
}

/** What the receiver accepts, as every refusal tells it. */
interface Offer {
  readonly json: Json;
  readonly words: string;
  /** The alternatives that the old side did not have. */
  readonly added: readonly Alternative[];
}

function offerOf(context: ComparisonContext, { security, matches }: RequirementPair): Offer {
  const wanted = security[context.receiver].alternatives;
  const added = wanted.filter((other) => !hasEquivalent(other, security.old.alternatives, matches));
  return { json: wanted.map(asJson), words: describeAll(wanted), added };
}

function draftRefusal(
  context: ComparisonContext,
  { security, matches, headers }: RequirementPair,
  sent: Alternative,
  offer: Offer,
): ChangeDraft {
  const owner = changedSubject(security);
  const subject = within(owner, 'security');
  const facts = { before: asJson(sent), after: offer.json, ...nodesOf(security) };
  if (!context.clientSends) {
    return context.draft('subscriber-security-changed', subject, {
      message: `${phrase(owner)} may now come with ${describe(sent)}`,
      gist: facts.before,
      detail: `Old subscribers accept only ${offer.words}.`,
      ...facts,
      before: facts.after,
      after: facts.before,
    });
  }
  if (sent.length === 0) {
    return context.draft('security-added', subject, {
      message: `${phrase(owner)} now needs authentication`,
      gist: [],
      detail: `Old clients may call without credentials, and now need ${offer.words}.`,
      ...facts,
    });
  }
  // Only a new alternative can be a stricter form of the refused one. If there is none, the refused
  // one was simply removed.
  const missing = offer.added.map((other) => ({
    other,
    ...missingFrom(sent, other, orByName(matches), headers),
  }));
  const [scoped] = missing
    .filter(({ credentials }) => credentials.length === 0)
    .sort((a, b) => a.scopes.length - b.scopes.length);
  const extended = missing.find(({ other }) => satisfies(other, sent, orByName(matches)));
  if (scoped) {
    return context.draft('security-scope-added', subject, {
      message: `${phrase(owner)} now needs the ${scoped.scopes.length === 1 ? 'scope' : 'scopes'} ${listOf(scoped.scopes.map(code))}`,
      gist: scoped.scopes,
      detail: `Old clients authenticate by ${describe(sent)}, and now need ${offer.words}.`,
      ...facts,
    });
  }
  if (extended) {
    return context.draft('security-credential-added', subject, {
      message: `${phrase(owner)} now also needs ${describe(extended.credentials)}`,
      gist: asJson(extended.credentials),
      detail: `Old clients authenticate by ${describe(sent)} alone.`,
      ...facts,
    });
  }
  return context.draft('security-alternative-removed', subject, {
    message: `${phrase(owner)} no longer accepts ${describe(sent)}`,
    gist: facts.before,
    detail: `Old clients send ${listOf(sent.map(({ scheme }) => describeScheme(scheme)))}, and now need ${offer.words}.`,
    ...facts,
  });
}

/**
 * For when no sender is refused: reports that the receiver accepts more or the sender uses less.
 */
function reportRelaxation(
  context: ComparisonContext,
  { security, matches }: RequirementPair,
): void {
  const [before, after] = [security.old.alternatives, security.new.alternatives];
  const lost = before.filter((one) => !hasEquivalent(one, after, matches));
  const gained = after.filter((one) => !hasEquivalent(one, before, matches));
  if (lost.length + gained.length === 0) return;
  const owner = changedSubject(security);
  const becameOpen = context.clientSends && gained.some((alternative) => alternative.length === 0);
  const verb = context.clientSends ? 'accepts' : 'comes with';
  const outcome =
    lost.length === 0
      ? `now also ${verb} ${describeAll(gained)}`
      : `now ${verb} ${describeAll(after)}`;
  context.report(becameOpen ? 'security-removed' : 'security-relaxed', within(owner, 'security'), {
    message: `${phrase(owner)} ${becameOpen ? 'no longer needs authentication' : outcome}`,
    before: before.map(asJson),
    after: after.map(asJson),
    ...nodesOf(security),
  });
}

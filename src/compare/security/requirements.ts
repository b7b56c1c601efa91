/** Every way in which the sender may authenticate must satisfy one that the receiver accepts. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { jsonEqual } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';
import type { Operation } from '../../model/openapi/api.js';
import type { Alternative, Credential, Security, SecurityScheme } from '../../model/security.js';
import { phrase, within } from '../../model/subject.js';
import { type ComparisonContext, changedSubject, nodesOf } from '../core/context.js';
import { compareSchemes, describeScheme, reportCredentialChange } from './schemes.js';

const AUTHORIZATION = 'header authorization';

/**
 * Compares two `SecurityScheme.sends`. An API key in `Authorization` fits any scheme of that
 * header, because that is how Swagger 2.0 specs describe a bearer token.
 */
function fits(sent: string, wanted: string): boolean {
  if (sent === wanted) return true;
  const [header, scheme] = sent === AUTHORIZATION ? [sent, wanted] : [wanted, sent];
  return header === AUTHORIZATION && scheme.startsWith('authorization ');
}

function sends(alternative: Alternative, key: string): boolean {
  return alternative.some(({ scheme }) => fits(scheme.sends, key));
}

export function alwaysSent({ alternatives }: Security, key: string): boolean {
  return alternatives.every((alternative) => sends(alternative, key));
}

export function sometimesSent({ alternatives }: Security, key: string): boolean {
  return alternatives.some((alternative) => sends(alternative, key));
}

type SchemeTest = (sent: SecurityScheme, wanted: SecurityScheme) => boolean;

/** Schemes match if they send the same thing. An undefined scheme can only match by name. */
const matchesOnWire: SchemeTest = (sent, wanted) =>
  fits(sent.sends, wanted.sends) || (sent.name === wanted.name && !(sent.type && wanted.type));
const matchesOnWireOrByName: SchemeTest = (sent, wanted) =>
  matchesOnWire(sent, wanted) || sent.name === wanted.name;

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
    else
      scopes.push(
        ...credential.scopes.filter((scope) => !held.some((one) => one.scopes.includes(scope))),
      );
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

export function compareSecurity(
  outer: ComparisonContext,
  operations: OldNew<Pick<Operation, 'security' | 'parameters'>>,
): void {
  const security = mapSides(operations, (operation) => operation.security);
  if (isOpen(security.old) && isOpen(security.new)) return;
  if (areAlike(outer, security)) return;
  const context = outer.enter('security');
  const [sent, wanted] = [
    security[context.sender].alternatives,
    security[context.receiver].alternatives,
  ];
  // A required parameter may carry what the other side calls a credential.
  const headers = operations[context.sender].parameters.all
    .filter(({ required }) => required)
    .map(({ key }) => key);
  const refused: Alternative[] = [];
  for (const alternative of sent) {
    const accepted = wanted.filter((other) =>
      satisfies(alternative, other, matchesOnWire, headers),
    );
    const redefined =
      accepted.length > 0
        ? undefined
        : wanted.find((other) => satisfies(alternative, other, matchesOnWireOrByName, headers));
    if (accepted.length === 0 && !redefined) refused.push(alternative);
    for (const { scheme } of alternative) {
      const partners = (redefined ? [redefined] : accepted).flat().map((one) => one.scheme);
      const namesake = partners.find(({ name }) => name === scheme.name);
      if (namesake && !matchesOnWire(scheme, namesake))
        reportCredentialChange(context, scheme, namesake);
      else
        compareSchemes(
          context,
          scheme,
          partners.filter((other) => matchesOnWire(scheme, other)),
        );
    }
  }
  for (const alternative of refused) reportRefusal(context, security, alternative, headers);
  if (refused.length === 0) reportRelaxation(context, security);
}

/** The same requirements in the same order, of schemes that are defined alike. */
function areAlike({ equality }: ComparisonContext, { old, new: next }: OldNew<Security>): boolean {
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

function reportRefusal(
  context: ComparisonContext,
  security: OldNew<Security>,
  sent: Alternative,
  headers: readonly string[],
): void {
  const owner = changedSubject(security);
  const subject = within(owner, 'security');
  const wanted = security[context.receiver].alternatives;
  const facts = { before: asJson(sent), after: wanted.map(asJson), ...nodesOf(security) };
  if (!context.clientSends) {
    context.report('subscriber-security-changed', subject, {
      message: `${phrase(owner)} may now come with ${describe(sent)}`,
      detail: `Old subscribers accept only ${describeAll(wanted)}.`,
      ...facts,
      before: facts.after,
      after: facts.before,
    });
    return;
  }
  if (sent.length === 0) {
    context.report('security-added', subject, {
      message: `${phrase(owner)} now needs authentication`,
      detail: `Old clients may call without credentials, and now need ${describeAll(wanted)}.`,
      ...facts,
    });
    return;
  }
  const missing = wanted.map((other) => ({
    other,
    ...missingFrom(sent, other, matchesOnWireOrByName, headers),
  }));
  const [scoped] = missing
    .filter(({ credentials }) => credentials.length === 0)
    .sort((a, b) => a.scopes.length - b.scopes.length);
  const extended = missing.find(({ other }) => satisfies(other, sent, matchesOnWireOrByName));
  if (scoped) {
    context.report('security-scope-added', subject, {
      message: `${phrase(owner)} now needs the ${scoped.scopes.length === 1 ? 'scope' : 'scopes'} ${listOf(scoped.scopes.map(code))}`,
      detail: `Old clients authenticate by ${describe(sent)}, which is no longer enough.`,
      ...facts,
    });
  } else if (extended) {
    context.report('security-credential-added', subject, {
      message: `${phrase(owner)} now also needs ${describe(extended.credentials)}`,
      detail: `Old clients authenticate by ${describe(sent)} alone.`,
      ...facts,
    });
  } else {
    context.report('security-alternative-removed', subject, {
      message: `${phrase(owner)} no longer accepts ${describe(sent)}`,
      detail: `Old clients send ${listOf(sent.map(({ scheme }) => describeScheme(scheme)))}, and now need ${describeAll(wanted)}.`,
      ...facts,
    });
  }
}

/**
 * For when no sender is refused: reports that the receiver accepts more or the sender uses less.
 */
function reportRelaxation(context: ComparisonContext, security: OldNew<Security>): void {
  const [before, after] = [security.old.alternatives, security.new.alternatives];
  const lacksEqual =
    (others: readonly Alternative[]) =>
    (one: Alternative): boolean =>
      !others.some(
        (other) =>
          satisfies(one, other, matchesOnWireOrByName) &&
          satisfies(other, one, matchesOnWireOrByName),
      );
  const [lost, gained] = [before.filter(lacksEqual(after)), after.filter(lacksEqual(before))];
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

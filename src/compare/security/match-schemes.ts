/**
 * Decides whether the credential of an old scheme also serves a new one. Sending the same header is
 * not enough: a spec that uses both `staff` and `personalToken` says that those are two credentials.
 */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairInPasses, withFirstMatch } from '../../base/pairing.js';
import { type Security, type SecurityScheme, schemesOf } from '../../model/security.js';
import type { ComparisonContext } from '../core/context.js';

/** Takes one scheme of each side, in either order. */
export type SchemeTest = (one: SecurityScheme, other: SecurityScheme) => boolean;

const AUTHORIZATION = 'header authorization';

/**
 * Compares two `SecurityScheme.sends`. An API key in `Authorization` fits any scheme of that
 * header, because that is how Swagger 2.0 specs describe a bearer token.
 */
export function fits(sent: string, wanted: string): boolean {
  if (sent === wanted) return true;
  const [header, scheme] = sent === AUTHORIZATION ? [sent, wanted] : [wanted, sent];
  return header === AUTHORIZATION && scheme.startsWith('authorization ');
}

/** Whether they send the same thing. An undefined scheme can only match by name. */
const matchesOnWire: SchemeTest = (one, other) =>
  fits(one.sends, other.sends) || (one.name === other.name && !(one.type && other.type));

/** Each way to get a token: the discovery URL, and every flow with its URLs. */
function issuersOf({ discoveryUrl, flows }: SecurityScheme): string[] {
  const ways = [...flows].flatMap(([name, { urls }]) => {
    const endpoints = [...urls].filter(([field]) => field !== 'refreshUrl');
    return endpoints.length > 0 ? [`${name} ${endpoints.join(' ')}`] : [];
  });
  return discoveryUrl === undefined ? ways : [discoveryUrl, ...ways];
}

const shareIssuer: SchemeTest = (one, other) =>
  issuersOf(one).some((issuer) => issuersOf(other).includes(issuer));

const areDefinedAlike: SchemeTest = (one, other) =>
  one.type === other.type &&
  one.sends === other.sends &&
  (issuersOf(one).length + issuersOf(other).length === 0 || shareIssuer(one, other));

/** Follows each scheme in use to its new name, by the strongest evidence first. */
function successorsOf(
  { equality }: ComparisonContext,
  inUse: OldNew<readonly SecurityScheme[]>,
): Map<string, string> {
  const tests: SchemeTest[] = [
    (old, next) => old.name === next.name && areDefinedAlike(old, next),
    (old, next) => old.type !== undefined && equality.areEqual(old.node, next.node),
    areDefinedAlike,
    (old, next) => old.name === next.name,
    (old, next) => old.type === next.type && matchesOnWire(old, next),
  ];
  const distinct = mapSides(inUse, (schemes) =>
    new Map(schemes.map((scheme) => [scheme.name, scheme])).values(),
  );
  const pairs = pairInPasses(distinct, tests.map(withFirstMatch));
  return new Map([...pairs].map(([old, next]) => [old.name, next.name]));
}

/** The test for the schemes of two requirements: whether they stand for the same credential. */
export function sameCredentialTest(
  context: ComparisonContext,
  security: OldNew<Security>,
): SchemeTest {
  const listed = mapSides(security, (one) => schemesOf([one]));
  const { apis } = context.state;
  // A callback's schemes are not among those of its API.
  const successors = successorsOf(context, {
    old: [...apis.old.schemesInUse, ...listed.old],
    new: [...apis.new.schemesInUse, ...listed.new],
  });
  const predecessors = new Map([...successors].map(([before, after]) => [after, before]));
  const oldSchemes = new Set(security.old.alternatives.flat().map(({ scheme }) => scheme));
  return (one, other) => {
    if (!matchesOnWire(one, other)) return false;
    const [old, next] = oldSchemes.has(one) ? [one, other] : [other, one];
    if (old.name === next.name || shareIssuer(old, next)) return true;
    if (successors.has(old.name)) return successors.get(old.name) === next.name;
    const predecessor = predecessors.get(next.name);
    if (predecessor === undefined) return true;
    // Two schemes with the same definition may be merged into one, unless the old requirement
    // listed both, which shows that they are different credentials.
    return areDefinedAlike(old, next) && !listed.old.some(({ name }) => name === predecessor);
  };
}

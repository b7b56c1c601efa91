/**
 * Decides whether the credential of an old scheme also serves a new one. Sending the same header is
 * not enough: a spec that uses both `staff` and `personalToken` says that those are two credentials.
 */

import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { type PairingPass, pairInPasses, withFirstMatch } from '../../base/pairing.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import type { ApiDescription } from '../../model/description.js';
import { type Security, type SecurityScheme, schemesOf } from '../../model/security.js';
import type { ComparisonContext, ComparisonState } from '../core/context.js';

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

/** A key to look credentials up by. Two for which `fits` is true have the same key. */
export function wireKeyOf(sends: string): string {
  return sends.startsWith('authorization ') ? AUTHORIZATION : sends;
}

/** Two schemes that match, on the wire or by name, share one of these. */
export function matchKeysOf({ name, sends }: SecurityScheme): string[] {
  return [name, wireKeyOf(sends)];
}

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
function successionOf(
  equality: NodeEquality,
  inUse: OldNew<readonly SecurityScheme[]>,
): Record<'successors' | 'predecessors', Map<string, string>> {
  const byName = ({ name }: SecurityScheme): string[] => [name];
  const bySends = ({ sends }: SecurityScheme): string[] => [sends];
  const passes: PairingPass<SecurityScheme>[] = [
    withFirstMatch(areDefinedAlike, byName),
    withFirstMatch(
      (old, next) => old.type !== undefined && equality.areEqual(old.node, next.node),
      bySends,
    ),
    withFirstMatch(areDefinedAlike, bySends),
    withFirstMatch(() => true, byName),
    withFirstMatch((old, next) => old.type === next.type && matchesOnWire(old, next), matchKeysOf),
  ];
  const distinct = mapSides(inUse, (schemes) =>
    new Map(schemes.map((scheme) => [scheme.name, scheme])).values(),
  );
  const pairs = [...pairInPasses(distinct, passes)];
  return {
    successors: new Map(pairs.map(([old, next]) => [old.name, next.name])),
    predecessors: new Map(pairs.map(([old, next]) => [next.name, old.name])),
  };
}

const schemesIn = oncePer(({ schemesInUse }: ApiDescription) => new Set(schemesInUse));

const successionInApi = oncePer(({ apis, schemas }: ComparisonState) =>
  successionOf(
    schemas.equality,
    mapSides(apis, ({ schemesInUse }) => [...schemesInUse]),
  ),
);

/** The test for the schemes of two requirements: whether they stand for the same credential. */
export function sameCredentialTest(
  context: ComparisonContext,
  security: OldNew<Security>,
): SchemeTest {
  const listed = mapSides(security, (one) => schemesOf([one]));
  const { apis } = context.state;
  // A callback's schemes are not among those of its API.
  const areOwn = (side: Side): boolean =>
    listed[side].every((one) => schemesIn(apis[side]).has(one));
  const { successors, predecessors } =
    areOwn('old') && areOwn('new')
      ? successionInApi(context.state)
      : successionOf(context.equality, {
          old: [...apis.old.schemesInUse, ...listed.old],
          new: [...apis.new.schemesInUse, ...listed.new],
        });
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

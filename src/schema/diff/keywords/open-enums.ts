/**
 * An *open enum* lists the values that are known so far, and allows others. It is written with
 * `x-extensible-enum`, with a flag beside `enum`, or as a union of an enum and a plain string. By the
 * letter its list asserts nothing, so the other checks do not see it.
 */
import { oncePer } from '../../../base/once.js';
import { isObject, type Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { approximate } from '../../formula/approximation.js';
import { conjunctionOf } from '../../formula/conjunction.js';
import {
  facets,
  NULL,
  NUMBER,
  type Schema,
  STRING,
  type ValueSet,
  valueSet,
} from '../../formula/schema.js';
import { valueKey } from '../../formula/value-key.js';
import type { Role } from '../../roles.js';
import { allowsAllOfItsTypes, withoutCatchAll } from '../catch-all.js';
import { SAFE, type SchemaFinding, TOLERATED } from '../finding.js';
import { type Inspection, type KeywordLocation, keywordLocation } from '../inspection.js';

interface KnownValues {
  /** Without null. */
  readonly values: ValueSet;
  readonly form: 'closed' | 'declared' | 'union';
  readonly location: KeywordLocation | undefined;
}

const LIST_KEYWORDS = ['x-extensible-enum', 'enum'];

function nonNull(values: Iterable<Json>): ValueSet {
  return valueSet([...values].filter((value) => value !== null));
}

/** Many schemas may wrap one long enum. */
const nonNullIn = oncePer((values: ValueSet) =>
  values.has(valueKey(null)) ? nonNull(values.values()) : values,
);

/** An `enum` is among the annotations if it is open, or if it stands beside a `$ref` that hides it. */
function declaredListOf({ origin, annotationKeys }: Schema): Node | undefined {
  return LIST_KEYWORDS.filter((key) => annotationKeys.includes(key))
    .map((key) => origin?.get(key))
    .find((list) => Array.isArray(list?.value) && (list.key !== 'enum' || !origin?.reference));
}

function knownValuesOf(inspection: Inspection, role: Role): KnownValues | undefined {
  const schema = inspection[role];
  const { types, values } = approximate(schema);
  if (types & ~(STRING | NUMBER | NULL)) return undefined;
  const branches = inspection.formulas.branchingOf(schema).branches.map((branch) => branch.schema);
  const sources = [schema, ...branches].flatMap((one) => conjunctionOf(one).all);
  const enumerating = sources.find(({ body }) => body.kind === 'facets' && body.values);
  const location = keywordLocation(enumerating, 'enum', 'const', 'oneOf', 'anyOf');
  if (values) return { values: nonNullIn(values), form: 'closed', location };

  const list = sources.map(declaredListOf).find((found) => found);
  if (list) {
    // Zalando's guidelines also allow `{value: oak, description: …}`.
    const items = list
      .items()
      .map(({ value }) => (isObject(value) ? (value.value ?? null) : value));
    return {
      values: nonNull(items),
      form: 'declared',
      location: { owner: list.parent, node: list },
    };
  }
  const isEnumOrCatchAll = (one: Schema): boolean =>
    !!approximate(one).values || allowsAllOfItsTypes(one);
  const listed = branches.every(isEnumOrCatchAll) && approximate(withoutCatchAll(schema)).values;
  return listed ? { values: nonNull(listed.values()), form: 'union', location } : undefined;
}

function isAboutList({ difference }: SchemaFinding): boolean {
  return difference.kind === 'annotation' && LIST_KEYWORDS.includes(difference.key);
}

/**
 * `compareRest` runs the usual checks of the pair. Returns false, without calling it, if neither
 * role has an open enum whose values can be compared.
 */
export function compareOpenEnums(inspection: Inspection, compareRest: () => void): boolean {
  const accepted = knownValuesOf(inspection, 'receiver');
  const sent = accepted && knownValuesOf(inspection, 'sender');
  if (!sent || !accepted) return false;
  if (accepted.form === 'closed') {
    if (sent.form === 'closed' || inspection.newRole !== 'sender') return false;
    compareOpenedEnum(inspection, sent, accepted);
    return true;
  }
  compareRest();
  const lists = { sender: [...sent.values.values()], receiver: [...accepted.values.values()] };
  const locations = { sender: sent.location, receiver: accepted.location };
  const values = [...sent.values].flatMap(([key, value]) =>
    accepted.values.has(key) ? [] : [value],
  );
  if (values.length > 0 && inspection.newRole === 'receiver') {
    const { findings } = inspection.pair;
    findings.splice(0, findings.length, ...findings.filter((finding) => !isAboutList(finding)));
    inspection.report({ kind: 'values', only: 'sender', values, lists }, TOLERATED, locations);
  } else if (
    accepted.form === 'union' &&
    (values.length > 0 || sent.values.size !== accepted.values.size)
  ) {
    inspection.report({ kind: 'annotation', key: 'enum', values: lists }, SAFE, locations);
  }
  return true;
}

/** A response's enum was declared open. That is a warning, and only the listed values can break. */
function compareOpenedEnum(inspection: Inspection, sent: KnownValues, accepted: KnownValues): void {
  const locations = { sender: sent.location, receiver: accepted.location };
  const values = [...accepted.values.values()];
  inspection.report({ kind: 'enum', only: 'receiver', values }, TOLERATED, locations);
  const listed = facets(
    { values: valueSet([...sent.values.values(), null]) },
    { origin: sent.location?.owner },
  );
  const sender =
    sent.form === 'union'
      ? withoutCatchAll(inspection.sender)
      : inspection.formulas.all([inspection.sender, listed]);
  inspection.descend({
    sender,
    receiver: inspection.receiver,
    branch: sender,
    isGuarded: false,
    suppresses: isAboutList,
  });
}

/** Compares `type`, nullability, `enum` and `const`. */

import { keptIn, oncePer } from '../../../base/once.js';
import { shortcuts } from '../../../base/shortcuts.js';
import { pastUsualLength } from '../../../base/work-limits.js';
import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { approximate } from '../../formula/approximation.js';
import { conjunctionOf, hasOnly } from '../../formula/conjunction.js';
import type { FacetSchema } from '../../formula/schema.js';
import {
  EVERY_TYPE,
  facets,
  NULL,
  not,
  type Schema,
  typeOf,
  type ValueSet,
  valueSet,
} from '../../formula/schema.js';
import { valueKey } from '../../formula/value-key.js';
import type { ByRole, Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import { type Effect, SAFE } from '../finding.js';
import {
  type Inspection,
  isSameLocation,
  type KeywordLocation,
  keywordLocation,
} from '../inspection.js';
import { isText, type ValueEncoding } from '../pair.js';

/** The types as written: `type: number` with `enum: [1]` is a number, not an integer. */
function statedTypes(inspection: Inspection, role: Role): number {
  const stated = inspection.conjunctions[role].facets.reduce(
    (mask, { body }) => mask & body.types,
    EVERY_TYPE,
  );
  const { types } = approximate(inspection[role]);
  const isPlain = stated !== EVERY_TYPE && inspection.conjunctions[role].rest.length === 0;
  return isPlain ? (stated & ~NULL) | (types & NULL) : types;
}

function typeLocations(
  inspection: Inspection,
  ...keywords: string[]
): ByRole<KeywordLocation | undefined> {
  const location = (role: Role): KeywordLocation | undefined => {
    const { facets, rest } = inspection.conjunctions[role];
    const union = rest.find(({ body }) => body.kind === 'any');
    const typed = facets.find(({ body }) => body.types !== EVERY_TYPE || body.values);
    return keywordLocation(union ?? typed, ...keywords);
  };
  return { sender: location('sender'), receiver: location('receiver') };
}

/** `ignored` are the types that the caller compares in another way. */
export function compareTypes(
  inspection: Inspection,
  ignored: number,
  types: ByRole<number> = {
    sender: statedTypes(inspection, 'sender'),
    receiver: statedTypes(inspection, 'receiver'),
  },
): void {
  const differing = (types.sender ^ types.receiver) & ~ignored;
  const refusalOf = (mask: number): Effect =>
    mask & types.sender ? inspection.findRefusal(facets({ types: mask & types.sender })) : SAFE;
  const isAnything = types.sender === EVERY_TYPE || types.receiver === EVERY_TYPE;
  const covered = isAnything ? differing : differing & ~NULL;
  if (differing & ~NULL) {
    const locations = typeLocations(inspection, 'type', 'oneOf', 'anyOf');
    inspection.report({ kind: 'type', types }, refusalOf(covered), locations);
  }
  if (differing & NULL && !(isAnything && differing & ~NULL)) {
    const only = types.sender & NULL ? 'sender' : 'receiver';
    const locations = typeLocations(inspection, 'nullable', 'x-nullable', 'type', 'oneOf', 'anyOf');
    const effect = refusalOf(NULL);
    const isSent = only === 'receiver' || effect.kind !== 'safe';
    if (isSent && !isText(inspection.pair.encoding))
      inspection.report({ kind: 'null', only }, effect, locations);
  }
}

/** Caches where each value is in an enum, since many schemas may refer to the same one. */
const itemsFound = oncePer((_list: Schema) => new Map<string, Node | undefined>());

function enumLocation(list: Schema | undefined, value?: Json): KeywordLocation | undefined {
  const location = keywordLocation(list, 'enum', 'const', 'oneOf', 'anyOf');
  if (!list || !location || value === undefined) return location;
  const key = valueKey(value);
  const found = itemsFound(list);
  const isItem = (option: Node): boolean => {
    const written = list.keyword ? option.get('const')?.value : option.value;
    return written !== undefined && valueKey(written) === key;
  };
  if (!found.has(key)) found.set(key, location.node?.items().find(isItem));
  return { owner: location.owner, node: found.get(key) ?? location.node };
}

function enumsOf(inspection: Inspection, role: Role): FacetSchema[] {
  return inspection.conjunctions[role].facets
    .filter(({ body, origin }) => body.values && origin)
    .sort((a, b) => (a.body.values?.size ?? 0) - (b.body.values?.size ?? 0));
}

const withoutNull = oncePer((values: ValueSet) =>
  [...values.values()].filter((value) => value !== null),
);

const knownBeyond = oncePer((_own: ValueSet) =>
  oncePer((_other: ValueSet) => new Map<number, Json[]>()),
);

/** The values of these types that only `own` has. */
function valuesBeyond(own: ValueSet, other: ValueSet, types: number): Json[] {
  return keptIn(knownBeyond(own)(other), types, () =>
    [...own]
      .filter(([key, value]) => !other.has(key) && typeOf(value) & types)
      .map(([, value]) => value),
  );
}

const oneAmong = oncePer((values: readonly Json[]) => facets({ values: valueSet(values) }));

/** Whether the schema accepts exactly the values of its approximation. */
function isPlainEnum(schema: Schema): boolean {
  const { leaves } = conjunctionOf(schema);
  return leaves.every(({ body }) => body.kind === 'facets' && hasOnly(body, 'values'));
}

/** About what it costs to check a value against both schemas, and to report it. */
const VALUE_STEPS = 150;

const knownRefused = oncePer((_lost: Json[]) => new Map<ValueEncoding, Json[]>());

/** Those of the `lost` values that are sent and refused. Plain wrappers of an enum share the answer. */
function refusedAmong(
  { sender, pair, prover }: Inspection,
  lost: Json[],
  accepted: ValueSet,
): Json[] {
  const find = (): Json[] =>
    lost.filter(
      (value) =>
        prover.solver.accepts(sender, value) !== false && prover.accepts(pair, value) !== true,
    );
  const isShared =
    shortcuts.enabled &&
    approximate(pair.receiver).values === accepted &&
    [sender, pair.receiver].every(isPlainEnum);
  if (isShared) return keptIn(knownRefused(lost), pair.encoding, find);
  prover.total.spend(pastUsualLength(lost.length) * VALUE_STEPS);
  return find();
}

/** Reports values that only one role has, at the enum that lacks them and at its counterpart. */
export function reportValues(
  inspection: Inspection,
  only: Role,
  values: readonly Json[],
  lists: ByRole<Json[]>,
): void {
  const [first] = values;
  if (first === undefined) return;
  const other = otherRole(only);
  const enumWithout = enumsOf(inspection, other).find(
    ({ body }) => !body.values?.has(valueKey(first)),
  );
  const own = enumsOf(inspection, only);
  const enumWith = own.find(({ origin }) => isSameLocation(origin, enumWithout?.origin)) ?? own[0];
  const effect = only === 'sender' ? inspection.findRefusal(oneAmong(values)) : SAFE;
  inspection.report({ kind: 'values', only, values, lists }, effect, {
    [only]: enumLocation(enumWith, first),
    [other]: enumLocation(enumWithout),
  });
}

/** Compares the enum values of the types that both roles allow. `compareTypes` covers the rest. */
export function compareValues(inspection: Inspection): void {
  const [sent, accepted] = [
    approximate(inspection.sender).values,
    approximate(inspection.receiver).values,
  ];
  const shared = statedTypes(inspection, 'sender') & statedTypes(inspection, 'receiver') & ~NULL;
  if (shared === 0) return;
  if (sent && accepted) {
    const lists = { sender: withoutNull(sent), receiver: withoutNull(accepted) };
    reportValues(
      inspection,
      'sender',
      refusedAmong(inspection, valuesBeyond(sent, accepted, shared), accepted),
      lists,
    );
    reportValues(inspection, 'receiver', valuesBeyond(accepted, sent, shared), lists);
    compareConstantAnnotations(inspection);
  } else if (accepted) {
    const effect = inspection.findRefusal(
      facets({ types: shared }),
      not(facets({ values: accepted })),
    );
    inspection.report({ kind: 'enum', only: 'receiver', values: withoutNull(accepted) }, effect, {
      receiver: enumLocation(enumsOf(inspection, 'receiver')[0]),
    });
  } else if (sent) {
    inspection.report({ kind: 'enum', only: 'sender', values: withoutNull(sent) }, SAFE, {
      sender: enumLocation(enumsOf(inspection, 'sender')[0]),
    });
  }
}

/** In a union of constants each value has its own title and description. */
function compareConstantAnnotations(inspection: Inspection): void {
  const constantsOf = (role: Role): [string, Schema][] =>
    inspection.conjunctions[role].facets
      .flatMap((list) => inspection.formulas.constants.get(list) ?? [])
      .map((constant) => [[...(approximate(constant).values?.keys() ?? [])].join(), constant]);
  const receivers = new Map(constantsOf('receiver'));
  for (const [key, sender] of constantsOf('sender')) {
    const receiver = receivers.get(key);
    if (receiver) {
      inspection.descend({
        sender,
        receiver,
        suppresses: ({ difference }) => difference.kind !== 'annotation',
      });
    }
  }
}

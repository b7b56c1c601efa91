/** Differences in which types and which listed values may travel. */

import { oncePer } from '../../../base/once.js';
import { canonical } from '../../../document/json/equality.js';
import type { Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { approximate } from '../../formula/approximation.js';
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
import type { ByRole, Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import { type Effect, SAFE } from '../finding.js';
import {
  type Inspection,
  isSamePlace,
  type KeywordLocation,
  keywordLocation,
} from '../inspection.js';
import { isText } from '../pair.js';

/** As the spec states them: `type: number` with `enum: [1]` is a number. */
function statedTypes(at: Inspection, role: Role): number {
  const stated = at.parts[role].facets.reduce((mask, { body }) => mask & body.types, EVERY_TYPE);
  const { types } = approximate(at[role]);
  const isPlain = stated !== EVERY_TYPE && at.parts[role].rest.length === 0;
  return isPlain ? (stated & ~NULL) | (types & NULL) : types;
}

function typeSpots(at: Inspection, ...keywords: string[]): ByRole<KeywordLocation | undefined> {
  const spot = (role: Role): KeywordLocation | undefined => {
    const { facets, rest } = at.parts[role];
    const union = rest.find(({ body }) => body.kind === 'any');
    const typed = facets.find(({ body }) => body.types !== EVERY_TYPE || body.values);
    return keywordLocation(union ?? typed, ...keywords);
  };
  return { sender: spot('sender'), receiver: spot('receiver') };
}

/** `ignored` are the types that the caller compares in another way. */
export function explainTypes(
  at: Inspection,
  ignored: number,
  types: ByRole<number> = {
    sender: statedTypes(at, 'sender'),
    receiver: statedTypes(at, 'receiver'),
  },
): void {
  const differing = (types.sender ^ types.receiver) & ~ignored;
  const refusalOf = (mask: number): Effect =>
    mask & types.sender ? at.refusal(facets({ types: mask & types.sender })) : SAFE;
  const isAnything = types.sender === EVERY_TYPE || types.receiver === EVERY_TYPE;
  const covered = isAnything ? differing : differing & ~NULL;
  if (differing & ~NULL) {
    const spots = typeSpots(at, 'type', 'oneOf', 'anyOf');
    at.report({ kind: 'type', types }, refusalOf(covered), spots);
  }
  if (differing & NULL && !(isAnything && differing & ~NULL)) {
    const only = types.sender & NULL ? 'sender' : 'receiver';
    const spots = typeSpots(at, 'nullable', 'x-nullable', 'type', 'oneOf', 'anyOf');
    const effect = refusalOf(NULL);
    const isSent = only === 'receiver' || effect.kind !== 'safe';
    if (isSent && !isText(at.pair.encoding)) at.report({ kind: 'null', only }, effect, spots);
  }
}

/** One list may be reached through many schemas that only add a description to it. */
const itemsFound = oncePer((_list: Schema) => new Map<string, Node | undefined>());

function listSpot(list: Schema | undefined, value?: Json): KeywordLocation | undefined {
  const spot = keywordLocation(list, 'enum', 'const', 'oneOf', 'anyOf');
  if (!list || !spot || value === undefined) return spot;
  const key = canonical(value);
  const found = itemsFound(list);
  const isItem = (option: Node): boolean => {
    const written = list.keyword ? option.get('const')?.value : option.value;
    return written !== undefined && canonical(written) === key;
  };
  if (!found.has(key)) found.set(key, spot.node?.items().find(isItem));
  return { owner: spot.owner, node: found.get(key) ?? spot.node };
}

function listsOf(at: Inspection, role: Role): FacetSchema[] {
  return at.parts[role].facets
    .filter(({ body, origin }) => body.values && origin)
    .sort((a, b) => (a.body.values?.size ?? 0) - (b.body.values?.size ?? 0));
}

const withoutNull = oncePer((values: ValueSet) =>
  [...values.values()].filter((value) => value !== null),
);

const valuesBeyond = oncePer((own: ValueSet) =>
  oncePer((other: ValueSet) => [...own].filter(([key]) => !other.has(key)).map(([, v]) => v)),
);

/** Reports values that only one side has, at the list that leaves them out and its counterpart. */
export function reportValues(
  at: Inspection,
  only: Role,
  values: readonly Json[],
  lists: ByRole<Json[]>,
): void {
  const [first] = values;
  if (first === undefined) return;
  const other = otherRole(only);
  const lacking = listsOf(at, other).find(({ body }) => !body.values?.has(canonical(first)));
  const own = listsOf(at, only);
  const having = own.find(({ origin }) => isSamePlace(origin, lacking?.origin)) ?? own[0];
  const effect = only === 'sender' ? at.refusal(facets({ values: valueSet(values) })) : SAFE;
  at.report({ kind: 'values', only, values, lists }, effect, {
    [only]: listSpot(having, first),
    [other]: listSpot(lacking),
  });
}

/** The values of the shared types; the others are a matter of type. */
export function explainValues(at: Inspection): void {
  const [sent, accepted] = [approximate(at.sender).values, approximate(at.receiver).values];
  const shared = statedTypes(at, 'sender') & statedTypes(at, 'receiver') & ~NULL;
  if (shared === 0) return;
  if (sent && accepted) {
    const beyond = (own: ValueSet, other: ValueSet): Json[] =>
      valuesBeyond(own)(other).filter((value) => typeOf(value) & shared);
    const isRefused = (value: Json): boolean =>
      at.prover.solver.accepts(at.sender, value) !== false &&
      at.prover.accepts(at.pair, value) !== true;
    const lists = { sender: withoutNull(sent), receiver: withoutNull(accepted) };
    reportValues(at, 'sender', beyond(sent, accepted).filter(isRefused), lists);
    reportValues(at, 'receiver', beyond(accepted, sent), lists);
    explainLabels(at);
  } else if (accepted) {
    const effect = at.refusal(facets({ types: shared }), not(facets({ values: accepted })));
    at.report({ kind: 'enum', only: 'receiver', values: withoutNull(accepted) }, effect, {
      receiver: listSpot(listsOf(at, 'receiver')[0]),
    });
  } else if (sent) {
    at.report({ kind: 'enum', only: 'sender', values: withoutNull(sent) }, SAFE, {
      sender: listSpot(listsOf(at, 'sender')[0]),
    });
  }
}

/** In a union of constants each value has its own title and description. */
function explainLabels(at: Inspection): void {
  const labelsOf = (role: Role): [string, Schema][] =>
    at.parts[role].facets
      .flatMap((list) => at.formulas.labels.get(list) ?? [])
      .map((label) => [[...(approximate(label).values?.keys() ?? [])].join(), label]);
  const receivers = new Map(labelsOf('receiver'));
  for (const [key, sender] of labelsOf('sender')) {
    const receiver = receivers.get(key);
    if (receiver) {
      at.descend({ sender, receiver, mutes: ({ difference }) => difference.kind !== 'note' });
    }
  }
}

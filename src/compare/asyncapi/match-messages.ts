/** Pairs messages by name and then by payload, since a message's name is never sent. */

import { lookupBy } from '../../base/lookup.js';
import type { OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { type PairingPass, pairInPasses, withFirstMatch, withSameKey } from '../../base/pairing.js';
import { canonical } from '../../document/json/equality.js';
import type { Message } from '../../model/asyncapi/application.js';
import { withConjuncts } from '../../schema/index.js';
import type { ComparisonContext } from '../core/context.js';

export interface MessageMatching {
  readonly pairs: OldNew<Message>[];
  readonly removed: Message[];
  readonly added: Message[];
}

/** Bounds the trial comparisons for one list of messages. */
const MOST_TRIALS = 200;

/** The names of a payload's properties, each with its `const` if it has one. */
const shapeOf = oncePer(({ payload }: Message): Set<string> => {
  const avroFields = payload.foreignFormat
    ? payload.node?.follow()?.get('fields')?.items()
    : undefined;
  if (avroFields)
    return new Set(avroFields.map((field) => canonical(field.get('name')?.value ?? null)));
  const conjuncts = payload.node ? [...withConjuncts(payload.node)] : [];
  const properties = conjuncts.flatMap((conjunct) => conjunct.get('properties')?.entries() ?? []);
  return new Set(
    properties.map(([name, schema]) => `${name} ${canonical(schema.get('const')?.value ?? null)}`),
  );
});

/** Messages that share a name or have equal payloads share one of these keys. */
export const searchKeysOf = oncePer(({ names, payload }: Message): string[] => {
  const conjuncts = payload.node ? [...withConjuncts(payload.node)] : [];
  const properties = conjuncts.flatMap((one) => one.get('properties')?.follow()?.entries() ?? []);
  const shape = properties.map(([name, schema]) => [
    name,
    schema.follow()?.get('const')?.value ?? null,
  ]);
  return [...names, canonical(shape.map(canonical).sort())];
});

const searchIn = oncePer((messages: readonly Message[]) => lookupBy(messages, searchKeysOf));

/** Whether a message of one list has the name or the payload of one of the other. */
export function shareMessage(
  { equality }: ComparisonContext,
  lists: OldNew<readonly Message[]>,
): boolean {
  return lists.old.some((message) => {
    const { names, payload } = message;
    return searchIn(lists.new)(searchKeysOf(message)).some(
      (other) =>
        other.names.some((name) => names.includes(name)) ||
        (payload.node !== undefined && equality.areEqual(payload.node, other.payload.node)),
    );
  });
}

function areAlike(before: Message, after: Message): boolean {
  const [left, right] = [shapeOf(before), shapeOf(after)];
  const shared = [...left].filter((property) => right.has(property)).length;
  return 2 * shared > Math.max(left.size, right.size);
}

/** `isHarmless` is true for a pair that has no change above info. */
export function matchMessages(
  context: ComparisonContext,
  lists: OldNew<readonly Message[]>,
  isHarmless: (pair: OldNew<Message>) => boolean,
): MessageMatching {
  const left = { old: new Set(lists.old), new: new Set(lists.new) };
  const pairs: OldNew<Message>[] = [];
  const take = (pair: OldNew<Message>): void => {
    pairs.push(pair);
    left.old.delete(pair.old);
    left.new.delete(pair.new);
  };
  const { equality } = context;
  const byNames = ({ names }: Message): readonly string[] => names;
  const passes: PairingPass<Message>[] = [
    withSameKey(({ names }) => names[0]),
    withFirstMatch(() => true, byNames),
    withFirstMatch(
      (before, after) => equality.areEqual(before.payload.node, after.payload.node),
      searchKeysOf,
    ),
    withFirstMatch(areAlike, shapeOf),
  ];
  if (lists.old.length === 1 && lists.new.length === 1) passes.push(withFirstMatch(() => true));
  for (const [old, next] of pairInPasses(lists, passes)) take({ old, new: next });
  // An unpaired message of the sender may still be valid as one that the receiver knows.
  let trials = 0;
  for (const sent of left[context.sender]) {
    if (trials >= MOST_TRIALS) break;
    const fitting = lists[context.receiver]
      .map((known) => (context.clientSends ? { old: sent, new: known } : { old: known, new: sent }))
      .find((pair) => trials++ < MOST_TRIALS && isHarmless(pair));
    if (fitting) take(fitting);
  }
  return { pairs, removed: [...left.old], added: [...left.new] };
}

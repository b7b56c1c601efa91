/** Weighs the evidence that a removed and an added property or parameter are the same one. */

import { type NameRelation, relationOf } from './names.js';

/** What identifies a value, apart from its name. Whether it may be null does not count. */
export interface Traits {
  /** Such as `string` or `array of object`. */
  readonly type: string;
  /** The names of an object's properties, or the values of an enum. */
  readonly members: ReadonlySet<string>;
  /** The name of the definition that an object or an enum refers to. */
  readonly reference?: string | undefined;
  readonly format?: string | undefined;
  /** Such as `maxLength 200`. */
  readonly constraints: readonly string[];
  readonly description?: string | undefined;
  readonly title?: string | undefined;
  /** As JSON text. */
  readonly example?: string | undefined;
}

/** A member of an object or a list of parameters that only one side has. */
export interface RenameCandidate {
  readonly traits: Traits;
  readonly words: readonly string[];
  /** The words of its description or title, with its own name masked. */
  readonly prose: readonly string[];
  /** What it shares with members that both sides have, and so does not identify it. */
  readonly common: { readonly prose: boolean; readonly members: boolean; readonly format: boolean };
  /** Equal for two members that follow the same kept member at the same distance. */
  readonly position: string;
}

interface RenameEvidence {
  readonly weight: number;
  /** Such as "the same description". */
  readonly reasons: readonly string[];
}

/** The weight from which a rename is evident. */
export const EVIDENT = 6;

type Clue = readonly [weight: number, reason?: string];

const NAME_CLUES: Record<NameRelation, Clue> = {
  'same words': [10, 'names of the same words'],
  respelled: [7, 'names of nearly the same spelling'],
  extended: [3, 'similar names'],
  overlapping: [3, 'similar names'],
  contrasting: [-3],
  unrelated: [0],
};

/** `isOnlyPair`: nothing else of their type was removed or added. Undefined for unlike schemas. */
export function weigh(
  a: RenameCandidate,
  b: RenameCandidate,
  isOnlyPair: boolean,
): RenameEvidence | undefined {
  const relation = relationOf(a.words, b.words);
  const isAlike =
    relation === 'same words' ? a.traits.type === b.traits.type : areAlike(a.traits, b.traits);
  if (!isAlike) return undefined;
  const clues: Clue[] = [
    NAME_CLUES[relation],
    // The longer the name that another extends, the less likely it is chance.
    [relation === 'extended' ? Math.min(a.words.length, b.words.length, 3) : 0],
    proseClue(a, b),
    ...schemaClues(a, b),
    a.position === b.position ? [2, 'the same position'] : [0],
    // `owner_name` and `owner_email` share a word and a place. That alone must not be enough.
    [isOnlyPair && relation !== 'overlapping' ? 1 : 0],
  ];
  return {
    weight: clues.reduce((sum, [weight]) => sum + weight, 0),
    reasons: clues.flatMap(([, reason]) => reason ?? []),
  };
}

/** The same type, and for objects and enums the same definition or mostly the same members. */
export function areAlike(a: Traits, b: Traits): boolean {
  if (a.type !== b.type) return false;
  if (a.reference !== undefined && a.reference === b.reference) return true;
  return a.members.size === 0 || b.members.size === 0 || overlap(a.members, b.members) >= 0.5;
}

/** From 0 to 1: the share of all their elements that both sets have. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const element of a) if (b.has(element)) shared++;
  return shared === 0 ? 0 : shared / (a.size + b.size - shared);
}

function proseClue(a: RenameCandidate, b: RenameCandidate): Clue {
  if (a.prose.length === 0 || b.prose.length === 0) return [0];
  if (a.common.prose || b.common.prose) return [0];
  const { description } = a.traits;
  const isSame =
    (description !== undefined && description === b.traits.description) ||
    a.prose.join() === b.prose.join();
  if (isSame) return [6, 'the same description'];
  const shared = overlap(new Set(a.prose), new Set(b.prose));
  if (shared >= 0.7) return [3, 'similar descriptions'];
  return [shared < 0.25 ? -3 : 0];
}

function schemaClues(first: RenameCandidate, second: RenameCandidate): Clue[] {
  const [a, b] = [first.traits, second.traits];
  const unlessCommon = (trait: 'members' | 'format', weight: number): number =>
    first.common[trait] || second.common[trait] ? 1 : weight;
  const clues: Clue[] = [];
  if (a.reference !== undefined && a.reference === b.reference) {
    clues.push([unlessCommon('members', 5), 'a reference to the same schema']);
  } else if (a.members.size > 0 && overlap(a.members, b.members) === 1) {
    const what = a.type.endsWith('object') ? 'properties' : 'values';
    clues.push([unlessCommon('members', a.members.size > 1 ? 5 : 3), `the same ${what}`]);
  }
  if (a.format && b.format)
    clues.push(a.format === b.format ? [unlessCommon('format', 3), 'the same format'] : [-3]);
  if (a.constraints.length > 0 && a.constraints.join() === b.constraints.join()) {
    clues.push([a.constraints.length > 1 ? 5 : 3, 'the same constraints']);
  }
  if (a.example !== undefined && a.example === b.example) {
    // Many unrelated members have `true` or `1` as their example.
    clues.push([/^(?:true|false|\d|"string")$/.test(a.example) ? 1 : 5, 'the same example']);
  }
  return clues;
}

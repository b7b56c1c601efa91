/** What the wording of a finding starts from and yields. */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import type { Direction } from '../../rules/change.js';
import type { ByRole, Difference, Effect, Role } from '../../schema/index.js';

export interface WordingContext {
  readonly direction: Direction;
  readonly effect: Effect;
  /** The subject, in a code span. */
  readonly it: string;
  /** "in requests", or what the messages are called where they are not plain ones. */
  readonly inMessages: string;
  readonly at: ByRole<Node | undefined>;
}

export interface Wording {
  readonly rule: RuleId;
  readonly message: string;
  readonly detail?: string | undefined;
  readonly hint?: string | undefined;
  readonly before?: Json | undefined;
  readonly after?: Json | undefined;
  /** Tells apart changes of one rule and subject, such as two keywords. */
  readonly aspect?: string;
}

/** The differences of one kind. */
export type DifferenceOf<Kind> = Extract<Difference, { kind: Kind }>;

export function oldSide(direction: Direction): Role {
  return direction === 'request' ? 'sender' : 'receiver';
}

/** The old side's and the new side's. */
export function inTime<T>(sides: ByRole<T>, direction: Direction): [before: T, after: T] {
  return direction === 'request' ? [sides.sender, sides.receiver] : [sides.receiver, sides.sender];
}

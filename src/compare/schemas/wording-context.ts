/** The input and output of wording, which turns an engine's finding into a rule and a message. */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import type { Direction } from '../../rules/site.js';
import type { ByRole, Difference, Effect, Role } from '../../schema/index.js';

export interface WordingContext {
  readonly direction: Direction;
  readonly effect: Effect;
  /** The subject, in a code span. */
  readonly subject: string;
  /** "in requests", "in responses", or another name for the messages, such as "in events". */
  readonly inMessages: string;
  readonly at: ByRole<Node | undefined>;
  /** Each side's schema, also where it lacks the keyword. */
  readonly near: ByRole<Node>;
}

export interface Wording {
  readonly rule: RuleId;
  readonly message: string;
  readonly detail?: string | undefined;
  readonly hint?: string | undefined;
  readonly successor?: string | undefined;
  /** Tells apart wordings with one rule and the same values. Unlike `aspect`, it is not in the id. */
  readonly form?: string | undefined;
  readonly before?: Json | undefined;
  readonly after?: Json | undefined;
  /** See `ChangeDraft.isProved`. */
  readonly isProved?: true | undefined;
  /** Set if different edits to the subject get this same wording. */
  readonly isVague?: true;
  /** Goes into the id, to separate changes with the same rule and subject, such as two keywords. */
  readonly aspect?: string;
}

/** The differences of one kind. */
export type DifferenceOf<Kind> = Extract<Difference, { kind: Kind }>;

/** Old clients send requests and receive responses. */
export function oldRole(direction: Direction): Role {
  return direction === 'request' ? 'sender' : 'receiver';
}

/** Reorders a sender's and a receiver's values into old, then new. */
export function beforeAndAfter<T>(sides: ByRole<T>, direction: Direction): [before: T, after: T] {
  return direction === 'request' ? [sides.sender, sides.receiver] : [sides.receiver, sides.sender];
}

/** What the engine finds between a sender's schema and a receiver's. It has no wording. */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { ByRole, Role } from '../roles.js';

export type LimitKeyword =
  | 'minimum'
  | 'maximum'
  | 'multipleOf'
  | 'minLength'
  | 'maxLength'
  | 'pattern'
  | 'format'
  | 'minItems'
  | 'maxItems'
  | 'uniqueItems'
  | 'minProperties'
  | 'maxProperties';

/** What an object says of the names that it does not list. */
export type AdditionalPolicy = 'open' | 'closed' | 'map';

interface PropertyDifference {
  readonly name: string;
  /** The side that lists the property, where just one does. */
  readonly only: Role | undefined;
  /** The other side has it too, but as `readOnly` or `writeOnly`. */
  readonly isHidden: boolean;
  /** A property of the same shape that only the other side lists. */
  readonly renameCandidate: string | undefined;
}

export type Difference =
  | { readonly kind: 'type'; readonly types: ByRole<number> }
  | { readonly kind: 'null'; readonly only: Role }
  /** Both sides list their values, and `only` has these `values` besides. */
  | {
      readonly kind: 'values';
      readonly only: Role;
      readonly values: readonly Json[];
      readonly lists: ByRole<Json[]>;
    }
  /** Just one side lists its values. */
  | { readonly kind: 'enum'; readonly only: Role; readonly values: readonly Json[] }
  | {
      readonly kind: 'limit';
      readonly keyword: LimitKeyword;
      readonly limits: ByRole<Json | undefined>;
    }
  | ({ readonly kind: 'required'; readonly by: Role } & PropertyDifference)
  | ({ readonly kind: 'property' } & PropertyDifference)
  | { readonly kind: 'others'; readonly others: ByRole<AdditionalPolicy> }
  | {
      readonly kind: 'variant';
      readonly only: Role;
      readonly variant: Node | undefined;
      /** The witness's tag, if the receiver has no variant for it. */
      readonly tag?: { readonly name: string; readonly value: Json } | undefined;
    }
  | { readonly kind: 'overlap' }
  /** A keyword whose value is a schema or a condition, such as `not` or `contains`. */
  | { readonly kind: 'clause'; readonly keyword: string; readonly values: ByRole<Json | undefined> }
  | { readonly kind: 'annotation'; readonly key: string; readonly values: ByRole<Json | undefined> }
  /** The last resort: no one keyword accounts for the value that is refused. */
  | { readonly kind: 'unexplained' };

export type Effect =
  /** Every value that satisfies `goal` is sent and refused; `value` is one. */
  | { readonly kind: 'refused'; readonly goal: readonly Schema[]; readonly value: Json }
  | { readonly kind: 'undecided'; readonly reason: string }
  /** Nothing is refused in the practical model, though it might be if read to the letter. */
  | { readonly kind: 'tolerated'; readonly value?: Json }
  | { readonly kind: 'safe' };

export const SAFE: Effect = { kind: 'safe' };
export const TOLERATED: Effect = { kind: 'tolerated' };

export interface SchemaFinding {
  readonly difference: Difference;
  readonly effect: Effect;
  /** The keyword or property on each side that has it. */
  readonly at: ByRole<Node | undefined>;
  /** On each side, the schema object nearest to it. */
  readonly near: ByRole<Node>;
}

/** What the other schemas that apply to a value change about the reading of one of them. */
import type { Json } from '../../document/json/value.js';
import type { Schema } from '../formula/schema.js';
import type { MemberRelation } from './applicators.js';
import type { Hidden } from './in-place.js';

export interface Ancestor {
  readonly value: Json;
  /** How the next schema on the way here bears on this one. */
  readonly relation: MemberRelation;
  readonly outer: Ancestor | undefined;
}

export interface Scope {
  readonly hidden: Hidden;
  /** Whether a parent stands for its own keywords, and not for its whole family. */
  readonly isBase: boolean;
  readonly settled: SettledDiscriminators;
  readonly ancestors: Ancestor | undefined;
  readonly known: Map<Json, Schema>;
}

/**
 * The discriminators, by their owners, that have no more to say of the value: they have selected its
 * variant, or are overruled.
 */
export class SettledDiscriminators {
  readonly plain = this.scope(undefined, false);
  readonly base = this.scope(undefined, true);
  private readonly next = new Map<Json, SettledDiscriminators>();

  constructor(readonly owners: readonly Json[] = []) {}

  readonly includes = (owner: Json): boolean => this.owners.includes(owner);

  /** The same owners give the same selection, so that its scopes are shared. */
  with(owners: readonly Json[]): SettledDiscriminators {
    return owners.reduce<SettledDiscriminators>((settled, owner) => settled.withOne(owner), this);
  }

  private withOne(owner: Json): SettledDiscriminators {
    if (this.includes(owner)) return this;
    const settled = this.next.get(owner) ?? new SettledDiscriminators([...this.owners, owner]);
    this.next.set(owner, settled);
    return settled;
  }

  scope(hidden: Hidden, isBase: boolean, ancestors?: Ancestor): Scope {
    return { hidden, isBase, settled: this, ancestors, known: new Map() };
  }
}

/** The bearings on the way from the ancestor to here; undefined if it is no ancestor. */
export function cycleTo(value: Json, ancestors: Scope['ancestors']): MemberRelation[] | undefined {
  const relations: MemberRelation[] = [];
  for (let ancestor = ancestors; ancestor; ancestor = ancestor.outer) {
    relations.push(ancestor.relation);
    if (ancestor.value === value) return relations;
  }
  return undefined;
}

/** The ancestors from which the way here leads through a conjunct. */
export function extendersOf(ancestors: Scope['ancestors']): Json[] {
  const extenders: Json[] = [];
  for (let ancestor = ancestors; ancestor; ancestor = ancestor.outer) {
    if (extenders.length > 0 || ancestor.relation === 'conjunct') extenders.push(ancestor.value);
  }
  return extenders;
}

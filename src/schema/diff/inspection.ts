/**
 * The context that the checks in keywords/ and unions/ get for one pair. A check can search for a
 * refused value (`findRefusal`), record a finding (`report`), or add a child pair (`descend`).
 */

import type { Node } from '../../document/node.js';
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, NO_SCHEMAS } from '../formula/conjunction.js';
import { mayDeclareNames } from '../formula/declared-names.js';
import { conjunctsAbout } from '../formula/name-index.js';
import { ANYTHING, type Conjunction, type FacetSchema, type Schema } from '../formula/schema.js';
import { type Strictness, schemasForKey } from '../formula/validate.js';
import type { ByRole, Role } from '../roles.js';
import { otherRole } from '../roles.js';
import type { FormulaCache } from './branches.js';
import type { Difference, Effect } from './finding.js';
import type { Edge, SchemaPair, ValueStep } from './pair.js';
import type { Prover } from './prover.js';

/** A child pair to add, with the fields of the `Edge` that leads to it. */
export interface Descent extends ByRole<Schema> {
  readonly step?: ValueStep | undefined;
  readonly branch?: Schema;
  readonly isGuarded?: boolean;
  readonly suppresses?: Edge['suppresses'];
  readonly rivals?: Edge['rivals'];
  /** The two schemas as they are written, where `sender` and `receiver` are built from them. */
  readonly written?: ByRole<Schema>;
  readonly needsParentSearch?: boolean;
  readonly skipsCatchAll?: boolean;
}

export type EdgeFlags = Pick<Edge, 'branch' | 'isGuarded' | 'needsParentSearch'>;

export interface GraphOptions {
  /** The role of the new side: the receiver of a request, the sender of a response. */
  readonly newRole: Role;
  readonly readsIdioms: boolean;
}

export interface Graph extends GraphOptions {
  readonly prover: Prover;
  readonly formulas: FormulaCache;
  link(parent: SchemaPair, descent: Descent, guard: EdgeFlags): void;
}

/** A schema object, and the keyword or property in it. */
export interface KeywordLocation {
  readonly owner: Node | undefined;
  readonly node: Node | undefined;
}

export function keywordLocation(
  schema: Schema | undefined,
  ...keywords: string[]
): KeywordLocation | undefined {
  const owner = schema?.origin;
  const node = keywords.map((keyword) => owner?.get(keyword)).find((found) => found);
  return schema && { owner, node: node ?? owner };
}

/**
 * Whether two nodes have the same JSON pointer. Two whole files need the same base name instead,
 * since the sides may lie in different folders.
 */
export function isSameLocation(a: Node | undefined, b: Node | undefined): boolean {
  let x = a;
  let y = b;
  while (x?.parent && y?.parent && x.key === y.key) {
    x = x.parent;
    y = y.parent;
  }
  if (!x || !y || x.parent || y.parent) return false;
  const fileName = ({ file }: Node): string => file.name.slice(file.name.lastIndexOf('/') + 1);
  return x !== a || fileName(x) === fileName(y);
}

export class Inspection implements ByRole<Schema> {
  readonly prover: Prover;
  readonly formulas: FormulaCache;
  readonly conjunctions: ByRole<Conjunction>;
  /** The sender has an enum, union, `not` or `if`, so it may not send all that a child allows. */
  readonly senderHasExtraConstraints: boolean;

  constructor(
    private readonly graph: Graph,
    readonly pair: SchemaPair,
    readonly sender: Schema,
    readonly receiver: Schema,
  ) {
    this.prover = graph.prover;
    this.formulas = graph.formulas;
    this.conjunctions = { sender: conjunctionOf(sender), receiver: conjunctionOf(receiver) };
    this.senderHasExtraConstraints =
      this.conjunctions.sender.rest.length > 0 || approximate(sender).values !== undefined;
  }

  get newRole(): Role {
    return this.graph.newRole;
  }

  get readsIdioms(): boolean {
    return this.graph.readsIdioms;
  }

  /** The schema that a role's facets apply to a property, or the reason why that is unknown. */
  propertySchema(role: Role, name: string, strictness: Strictness = 'model'): Schema | string {
    const facets = conjunctsAbout(this.conjunctions[role].facets, name);
    let schemas = NO_SCHEMAS;
    for (let index = 0; index < facets.length; index++) {
      const own = schemasForKey((facets[index] as FacetSchema).body, name, strictness);
      if (typeof own === 'string') return own;
      schemas = schemas.length === 0 ? own : schemas.concat(own);
    }
    return this.formulas.all(
      schemas.length < 2 ? schemas : schemas.filter((one) => one !== ANYTHING),
    );
  }

  /** Searches for a value that the sender may send and that satisfies `violation`. */
  findRefusal(...violation: Schema[]): Effect {
    const { pair, sender } = this;
    const effect = this.prover.findRefusal([...new Set([pair.sender, sender]), ...violation], pair);
    return effect.kind === 'refused' ? { ...effect, violation } : effect;
  }

  report(
    difference: Difference,
    effect: Effect,
    locations: Partial<ByRole<KeywordLocation | undefined>>,
  ): void {
    const near = (role: Role): Node => {
      const other = locations[otherRole(role)]?.owner;
      const { all, facets } = this.conjunctions[role];
      return (
        locations[role]?.owner ??
        all.find(({ origin }) => isSameLocation(origin, other))?.origin ??
        facets.find(({ origin }) => origin)?.origin ??
        this.pair.near[role]
      );
    };
    this.pair.findings.push({
      difference,
      effect,
      at: { sender: locations.sender?.node, receiver: locations.receiver?.node },
      near: { sender: near('sender'), receiver: near('receiver') },
    });
  }

  descend(descent: Descent): void {
    if (this.prover.equivalence.isUnchanged(descent.sender, descent.receiver)) return;
    this.graph.link(this.pair, descent, {
      branch: descent.branch ?? this.sender,
      isGuarded: descent.isGuarded ?? this.senderHasExtraConstraints,
      needsParentSearch:
        descent.needsParentSearch ||
        (!descent.branch && this.conjunctions.sender.rest.some(mayDeclareNames)),
    });
  }
}

/**
 * A schema that allows no value makes every edit in it literally safe, and does the same to each
 * object that requires it. The usual cause is a slip, such as a stale name in the `required` of a
 * closed object.
 *
 * So the required names that can have no value are *excused*: the comparison runs again, and its
 * searches may leave those properties out. Likewise a type that was only implied gives way to a
 * stated one. An edit to a schema that still allows nothing is a warning.
 */

import { groupBy } from '../../base/group-by.js';
import { keptIn, oncePer } from '../../base/once.js';
import { shortcuts } from '../../base/shortcuts.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import { approximate, requiredOf } from '../formula/approximation.js';
import { conjunctionOf, keywordValues, listedProperties } from '../formula/conjunction.js';
import {
  ARRAY,
  EVERY_TYPE,
  OBJECT,
  type Schema,
  type Union,
  unwrapped,
} from '../formula/schema.js';
import { schemasForKey } from '../formula/validate.js';
import { otherRole, type Role } from '../roles.js';
import type { SearchResult } from '../search-result.js';
import { isFalse } from './keywords/contradiction.js';
import type { SchemaPair } from './pair.js';
import type { PairGraph } from './pair-graph.js';
import { plainSatisfiability } from './satisfiable.js';
import { wrapsWideUnions } from './unions/wrapped-union.js';

/** A contradiction is plain to see, so a search that takes longer than this has met something else. */
const SEARCH_STEPS = 20_000;

export interface Contradiction {
  readonly role: Role;
  /** Where the note points. */
  readonly node: Node;
  readonly message: string;
  /** The name to excuse, and the schema objects that require it. */
  readonly excuse?: { readonly name: string; readonly owners: readonly Node[] } | undefined;
}

const NO_VALUE = 'This schema contradicts itself: as written, it allows no value.';

class ContradictionFinder {
  private readonly searched = new Map<Schema, SearchResult['kind']>();
  private readonly isPlainlySatisfiable: (schema: Schema) => boolean;

  constructor(private readonly graph: PairGraph) {
    const findsValue = (scalar: Schema): boolean => this.search(scalar) === 'found';
    this.isPlainlySatisfiable = plainSatisfiability(graph.formulas, findsValue);
  }

  private search(written: Schema): SearchResult['kind'] {
    const schema = unwrapped(written);
    const { solver } = this.graph.prover;
    return keptIn(this.searched, schema, () => solver.find([schema], SEARCH_STEPS).kind);
  }

  isEmpty(schema: Schema): boolean {
    if (shortcuts.enabled && this.isPlainlySatisfiable(schema)) return false;
    return this.search(schema) === 'none';
  }

  /**
   * The outermost schema object in this formula that contradicts itself. A combination that the
   * engine made, such as a variant with another's tag, may rightly be empty.
   */
  culpritIn(schema: Schema): Schema | undefined {
    if (!this.isEmpty(schema) || isFalse(schema)) return undefined;
    const isWritten = ({ origin, keyword }: Schema): boolean => !!origin && keyword === undefined;
    return conjunctionOf(schema).all.find((one) => isWritten(one) && this.isEmpty(one));
  }

  find(pair: SchemaPair, role: Role): Contradiction[] {
    const unions = wrapsWideUnions(pair) ? [] : this.graph.formulas.branchingOf(pair[role]).unions;
    const options = unions.flatMap(({ body }) => (body as Union).members);
    const culprits = [pair[role], ...options].flatMap((schema) => this.culpritIn(schema) ?? []);
    if (culprits.length === 0) return [];
    // A receiver that the edit itself made contradictory refuses everything, and that is a break.
    const isIntroduced =
      role === 'receiver' && role === this.graph.newRole && !this.hasAny(pair, otherRole(role));
    return culprits
      .flatMap((culprit) => this.explain(culprit, role))
      .map((found) => (isIntroduced ? { ...found, excuse: undefined } : found));
  }

  private hasAny(pair: SchemaPair, role: Role): boolean {
    return this.find(pair, role).length > 0;
  }

  private explain(culprit: Schema, role: Role): Contradiction[] {
    const names = this.impossibleNames(culprit);
    if (names.length === 0) return [{ role, ...this.innermost(culprit) }];
    return names.map(({ name, object }) => {
      const requiring = conjunctionOf(object).facets.filter(({ body }) =>
        body.required?.includes(name),
      );
      const owners = requiring.flatMap(({ origin }) => origin ?? []);
      return { role, ...this.innermost(object, name), excuse: { name, owners } };
    });
  }

  /** The required properties that can have no value, in each branch. */
  private impossibleNames(schema: Schema): { name: string; object: Schema }[] {
    const { formulas } = this.graph;
    const objects = formulas.branchingOf(schema).branches.map((branch) => branch.schema);
    const isImpossible = (object: Schema, name: string): boolean => {
      const applied = conjunctionOf(object).facets.map(({ body }) =>
        schemasForKey(body, name, 'model'),
      );
      return this.isEmpty(
        formulas.all(applied.flatMap((one) => (typeof one === 'string' ? [] : one))),
      );
    };
    return objects
      .filter((object) => approximate(object).types & OBJECT)
      .flatMap((object) =>
        [...requiredOf(object)]
          .filter((name) => isImpossible(object, name))
          .map((name) => ({ name, object })),
      );
  }

  /** Follows required properties down to the schema that is itself at fault. */
  private innermost(
    object: Schema,
    name?: string,
    seen = new Set<Schema>(),
  ): Pick<Contradiction, 'node' | 'message'> {
    const { all, facets } = conjunctionOf(object);
    const origin = (unwrapped(object).origin ?? all.find((one) => one.origin)?.origin) as Node;
    if (name === undefined) return { node: origin, message: NO_VALUE };
    const property = listedProperties(facets).get(name)?.body.properties?.get(name);
    const inner = property && unwrapped(property);
    if (inner && !seen.has(inner) && this.culpritIn(inner)) {
      const [next] = this.impossibleNames(inner);
      return this.innermost(next?.object ?? inner, next?.name, seen.add(inner));
    }
    const list = facets.find(({ body }) => body.required?.includes(name))?.origin?.get('required');
    const why =
      inner && seen.has(inner)
        ? 'so each value would have to hold another without end'
        : 'but no value is allowed for it';
    return {
      node: list?.items().find(({ value }) => value === name) ?? list ?? origin,
      message: `This schema contradicts itself: ${code(name)} is required, ${why}.`,
    };
  }
}

const finderFor = oncePer((graph: PairGraph) => new ContradictionFinder(graph));

/** Of a graph that is complete. */
export const changedPairs = oncePer(({ pairs, prover }: PairGraph): readonly SchemaPair[] => {
  // Innermost first, so that the search of a deep chain finds the answer for its next link cached.
  return pairs
    .toReversed()
    .filter(({ sender, receiver }) => !prover.equivalence.areEquivalent(sender, receiver));
});

/** The contradictions in the schemas on the way to a changed assertion. */
export function findContradictions(graph: PairGraph): Contradiction[] {
  const finder = finderFor(graph);
  return changedPairs(graph).flatMap((pair) => [
    ...finder.find(pair, 'sender'),
    ...finder.find(pair, 'receiver'),
  ]);
}

/** The schemas of the properties and items that several conjuncts describe. */
function redeclaredIn(schema: Schema, { formulas }: PairGraph): Schema[] {
  const { facets } = conjunctionOf(schema);
  if (facets.length < 2) return [];
  const properties = facets.flatMap(({ body }) => [...(body.properties ?? [])]);
  const byName = [...groupBy(properties, ([name]) => name).values()];
  return [keywordValues(facets, 'items'), ...byName.map((all) => all.map(([, one]) => one))]
    .filter((members) => members.length > 1)
    .map((members) => formulas.all(members));
}

/** The schema objects without a `type` that are read as another type than is stated for their value. */
export function findOverruledTypes(graph: PairGraph, role: Role): Node[] {
  const isImplied = ({ body, origin, keyword }: Schema): boolean =>
    body.kind === 'facets' &&
    !keyword &&
    body.types !== EVERY_TYPE &&
    (body.types & (OBJECT | ARRAY)) !== 0 &&
    origin?.get('type') === undefined;
  const overruledIn = (schema: Schema): Node[] => {
    if (approximate(schema).types !== 0) return [];
    const { leaves } = conjunctionOf(schema);
    const stated = leaves.reduce(
      (types, leaf) => (isImplied(leaf) ? types : types & approximate(leaf).types),
      EVERY_TYPE,
    );
    const isOverruled = (leaf: Schema): boolean =>
      isImplied(leaf) && !(approximate(leaf).types & stated);
    return stated === 0 ? [] : leaves.filter(isOverruled).flatMap(({ origin }) => origin ?? []);
  };
  return changedPairs(graph)
    .flatMap(({ [role]: schema }) => [schema, ...redeclaredIn(schema, graph)])
    .flatMap(overruledIn);
}

/** Whether the pair's sender allows no value, though its author meant it to. */
export function hasContradictorySender(graph: PairGraph, { sender, inbound }: SchemaPair): boolean {
  if (finderFor(graph).culpritIn(sender)) return true;
  // Two members of `allOf` may each declare a property, in ways that exclude each other.
  return inbound.some(({ step }) => step) && finderFor(graph).isEmpty(sender) && !isFalse(sender);
}

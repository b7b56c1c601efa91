/**
 * Expands a schema's unions into *branches*. An *option* is a member of a union as written; a
 * branch is an option together with everything else that applies to the value.
 *
 *     schema    {required: [id], oneOf: [A, B]}
 *     branches  A and {required: [id]};  B and {required: [id]}
 *
 * A schema without a union is its own only branch.
 */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, hasOnly, NO_SCHEMAS } from '../formula/conjunction.js';
import { allOf, facets, NULL, type Schema, type Union, unwrapped } from '../formula/schema.js';

/** Several unions on one value multiply. Past these limits they are left whole, for the solver. */
export const MAX_COMBINATIONS = 256;
const MAX_EXPANSIONS = 100_000;

/** Nested unions multiply too, so the limit depends on how many options were actually written. */
function maxExpansions(writtenOptions: number): number {
  return Math.min(2 * MAX_COMBINATIONS + writtenOptions ** 2, MAX_EXPANSIONS);
}

export interface Branch {
  readonly schema: Schema;
  /** The option as it is written in its union; the whole schema if there is none. */
  readonly option: Schema;
  /** The branch whose option holds this one's union, if that is nested. */
  readonly outer?: Branch | undefined;
  /** The nearest `oneOf`s on the way to this branch. */
  readonly oneOfs: readonly Schema[];
  /** Set where the option allows several kinds of value, and this branch has one of them. */
  readonly isOneKind?: boolean;
}

export interface Branching {
  readonly branches: readonly Branch[];
  /** The unions that were expanded. */
  readonly unions: readonly Schema[];
}

/** Returns the same formula for the same members, so that pairs can be memoised by identity. */
export class FormulaCache {
  private readonly formulas = new Map<string, Schema>();
  private readonly branchings = new Map<Schema, Branching>();
  private readonly annotationHolders = new Map<Schema, Schema>();
  private readonly options = new Map<Schema, readonly Schema[]>();
  /** Maps the enum that `optionsOf` made from a union of constants to the original options. */
  readonly constants = new Map<Schema, readonly Schema[]>();

  /** `isListElsewhere` says whether a definition with one value has several on the other side. */
  constructor(private readonly isListElsewhere: (definition: Node) => boolean = () => false) {}

  all(members: readonly Schema[]): Schema {
    const distinct = members.length < 2 ? members : [...new Set(members)];
    if (distinct.length < 2) return allOf(distinct);
    const key = distinct.map(({ id }) => id).join();
    let formula = this.formulas.get(key);
    if (!formula) {
      formula = allOf(distinct);
      this.formulas.set(key, formula);
    }
    return formula;
  }

  branchingOf(schema: Schema): Branching {
    let branching = this.branchings.get(schema);
    if (!branching) {
      branching = this.expand(schema);
      this.branchings.set(schema, branching);
    }
    return branching;
  }

  private expand(whole: Schema): Branching {
    const unexpanded: Branch = { schema: whole, option: whole, oneOfs: NO_SCHEMAS };
    if (conjunctionOf(whole).rest.length === 0) {
      return { branches: approximate(whole).types === 0 ? [] : [unexpanded], unions: NO_SCHEMAS };
    }
    const branches: Branch[] = [];
    const unions = new Set<Schema>();
    const seen = new Set<Schema>();
    const written = new Set<unknown>();
    const stack = [unexpanded];
    for (let branch = stack.pop(); branch; branch = stack.pop()) {
      const { schema } = branch;
      if (seen.has(unwrapped(schema))) continue;
      if (seen.add(unwrapped(schema)).size > maxExpansions(written.size)) {
        return { branches: [unexpanded], unions: [] };
      }
      const { all, leaves, rest } = conjunctionOf(schema);
      const open = rest.filter(isWrittenUnion);
      const combinations = open.reduce((n, union) => n * this.optionsOf(union).length, 1);
      const union = open[0];
      if (!union || (open.length > 1 && combinations > MAX_COMBINATIONS)) {
        if (approximate(schema).types !== 0) branches.push(branch);
        continue;
      }
      unions.add(union);
      // The outer schema's annotations are compared once, by `comparePair`. Those of a nested union
      // are kept with each of its branches.
      const annotated =
        branch === unexpanded
          ? []
          : all.filter(
              (s) => s.annotationKeys.length > 0 && (s === union || s.body.kind === 'all'),
            );
      const others = [
        ...leaves.filter((leaf) => leaf !== union),
        ...annotated.map((s) => this.annotationsOnly(s)),
      ];
      const options = this.optionsOf(union);
      const oneOfs = isOneOf(union) ? [union, ...branch.oneOfs.slice(0, 3)] : branch.oneOfs;
      for (const option of options.toReversed()) {
        written.add(option.origin?.value ?? option);
        // Under `nullable` or a union of one, the outer option still names the branch.
        const namesBranch =
          branch === unexpanded || (union.keyword !== undefined && options.length > 1);
        stack.push({
          schema: this.all([option, ...others]),
          option: namesBranch ? option : branch.option,
          outer: !namesBranch ? branch.outer : branch === unexpanded ? undefined : branch,
          oneOfs,
        });
      }
    }
    return { branches, unions: [...unions] };
  }

  /** A schema that asserts nothing, and has the annotations of the given one. */
  private annotationsOnly(schema: Schema): Schema {
    let holder = this.annotationHolders.get(schema);
    if (!holder) {
      holder = allOf([], schema);
      holder.annotationKeys = schema.annotationKeys;
      this.annotationHolders.set(schema, holder).set(holder, holder);
    }
    return holder;
  }

  /** The union's options, with constants merged: `oneOf: [{const: a}, {const: b}]` is an enum. */
  private optionsOf(union: Schema): readonly Schema[] {
    let options = this.options.get(union);
    if (options) return options;
    const { members } = union.body as Union;
    const constants = new Set(
      members.filter((option) => {
        const definition = isConstantOption(option) ? definitionOf(option) : false;
        return definition === undefined || (definition && !this.isListElsewhere(definition));
      }),
    );
    options = members;
    if (constants.size > 1 || (constants.size === members.length && !isReference(members[0]))) {
      const values = new Map<string, Json>();
      for (const constant of constants)
        approximate(constant).values?.forEach((value, key) => void values.set(key, value));
      const merged = facets({ values }, { origin: union.origin, keyword: union.keyword });
      this.constants.set(merged, [...constants]);
      options = [merged, ...members.filter((member) => !constants.has(member))];
    }
    this.options.set(union, options);
    return options;
  }
}

function isWrittenUnion({ body, keyword }: Schema): boolean {
  return body.kind === 'any' && !keyword?.startsWith('unevaluated');
}

export function isOneOf({ body }: Schema): boolean {
  return body.kind === 'any' && body.overlap !== undefined;
}

function isReference(schema: Schema | undefined): boolean {
  return schema?.origin?.reference !== undefined;
}

/**
 * Whether the option only lists values. A `$ref` to an enum stays a branch, so that its changes are
 * reported under its own name.
 */
function isConstantOption(option: Schema): boolean {
  const { types, values } = approximate(option);
  if (!values?.size || types === NULL || (values.size > 1 && isReference(option))) return false;
  const { facets, rest } = conjunctionOf(option);
  return rest.length === 0 && facets.every(({ body }) => hasOnly(body, 'values'));
}

/** The target of a schema that is only a reference, with or without annotations beside it. */
export function definitionOf(schema: Schema): Node | undefined {
  let definition: Node | undefined;
  let current: Schema | undefined = schema;
  while (current?.body.kind === 'all') {
    const members: readonly Schema[] = current.body.members;
    const first = members[0];
    // A variant plus its discriminator's tag is still a reference to that variant.
    const isTagged = members.length === 2 && members[1]?.origin?.get('discriminator') !== undefined;
    if (members.length > 1 && !isTagged) break;
    if (isReference(current) && !isTagged) definition = first?.origin;
    current = first;
  }
  return definition;
}

/**
 * An index of a union's branches by tag value, to find those that may overlap a schema without
 * testing each one.
 */

import { oncePer } from '../../base/once.js';
import { isObject, type Json, own } from '../../document/json/value.js';
import {
  approximate,
  areDisjoint,
  FEW_VALUES,
  requiredOf,
  tagsOf,
  tagValuesOf,
} from './approximation.js';
import { InvertedIndex } from './inverted-index.js';
import { OBJECT, type Schema, type ValueSet } from './schema.js';
import { valueKey } from './value-key.js';

/** Up to this many branches, testing each one is cheaper than building an index. */
export const FEW_BRANCHES = 32;

/** The required property that takes the most distinct values across the branches. */
function mostSelectiveTag(branches: readonly Schema[]): string | undefined {
  if (branches.filter((branch) => approximate(branch).types & OBJECT).length < 2) return undefined;
  const seen = new Map<string, Set<string>>();
  for (const branch of branches) {
    for (const { name, values } of tagsOf(branch)) {
      seen.set(name, (seen.get(name) ?? new Set<string>()).add([...values.keys()].join()));
    }
  }
  const [best] = [...seen].sort(([, a], [, b]) => b.size - a.size);
  return best && best[1].size > 1 ? best[0] : undefined;
}

interface RequiredNameIndex {
  /** Each branch, filed under its rarest required property. */
  readonly byName: InvertedIndex;
  readonly withoutRequired: readonly number[];
}

function indexByRequiredName(branches: readonly Schema[]): RequiredNameIndex {
  const [everyName, byName] = [new InvertedIndex(), new InvertedIndex()];
  const withoutRequired: number[] = [];
  for (const [position, branch] of branches.entries()) {
    for (const name of requiredOf(branch)) everyName.add(name, position);
  }
  for (const [position, branch] of branches.entries()) {
    const [rarest] = everyName.rarestFirst(requiredOf(branch));
    if (rarest === undefined) withoutRequired.push(position);
    else byName.add(rarest, position);
  }
  return { byName, withoutRequired };
}

export class BranchIndex {
  readonly tag: string | undefined;
  private readonly allPositions: readonly number[];
  private readonly byKey = new InvertedIndex();
  private readonly unkeyed: number[] = [];
  private byRequiredName: RequiredNameIndex | undefined = undefined;

  constructor(readonly branches: readonly Schema[]) {
    this.tag = mostSelectiveTag(branches);
    this.allPositions = [...branches.keys()];
    for (const [position, branch] of branches.entries()) {
      const keys = this.keysOf(branch);
      if (!keys) this.unkeyed.push(position);
      for (const key of keys?.keys() ?? []) this.byKey.add(key, position);
    }
  }

  /** The positions of the branches that may share a value with the schema, in ascending order. */
  overlapping(schema: Schema): number[] {
    return this.candidatesFor(schema).filter((position) => this.mayOverlap(schema, position));
  }

  /** A lazy `overlapping`, for a caller that stops early. */
  *eachOverlapping(schema: Schema): Generator<number> {
    for (const position of this.candidatesFor(schema)) {
      if (this.mayOverlap(schema, position)) yield position;
    }
  }

  /** `overlapping`, but free to omit branches that require a property outside `names`. */
  overlappingWithin(schema: Schema, names: ReadonlySet<string>): number[] {
    const candidates = this.candidatesFor(schema);
    if (candidates.length <= FEW_BRANCHES) return this.overlapping(schema);
    return this.candidatesWithin(names).filter((position) => this.mayOverlap(schema, position));
  }

  /** The branches that may accept the value. Every other branch is sure to refuse it. */
  mayAccept(value: Json): readonly Schema[] {
    const { branches, tag, unkeyed } = this;
    if (unkeyed.length === branches.length) {
      if (!isObject(value) || branches.length <= FEW_BRANCHES) return branches;
      return this.candidatesWithin(Object.keys(value)).map((at) => branches[at] as Schema);
    }
    const keyValue = tag === undefined ? value : isObject(value) ? own(value, tag) : undefined;
    const keys = keyValue === undefined ? [] : [valueKey(keyValue)];
    return this.byKey.ofAny(keys, unkeyed).map((position) => branches[position] as Schema);
  }

  private mayOverlap(schema: Schema, position: number): boolean {
    return !areDisjoint(schema, this.branches[position] as Schema);
  }

  private candidatesFor(schema: Schema): readonly number[] {
    const keys = this.keysOf(schema);
    return keys ? this.byKey.ofAny(keys.keys(), this.unkeyed) : this.allPositions;
  }

  /** Leaves out the branches whose rarest required property is not among `names`. */
  private candidatesWithin(names: Iterable<string>): readonly number[] {
    this.byRequiredName ??= indexByRequiredName(this.branches);
    const { byName, withoutRequired } = this.byRequiredName;
    return byName.ofAny(names, withoutRequired);
  }

  /**
   * The values of the schema's tag, or the schema's own listed values if the union has no tag. Two
   * schemas with disjoint keys are disjoint.
   */
  private keysOf(schema: Schema): ValueSet | undefined {
    const { types, values } = approximate(schema);
    // Testing each of a few branches is quicker than listing a long enum for every union around it.
    const isLong = (values?.size ?? 0) > FEW_VALUES && this.branches.length <= FEW_BRANCHES;
    if (this.tag === undefined) return isLong ? undefined : values;
    return types === OBJECT && requiredOf(schema).has(this.tag)
      ? tagValuesOf(schema, this.tag)
      : undefined;
  }
}

export const branchIndexOf: (branches: readonly Schema[]) => BranchIndex = oncePer(
  (branches) => new BranchIndex(branches),
);

/** The pairs of branches that may share a value. */
export function* overlappingPairs(branches: readonly Schema[]): Generator<[Schema, Schema]> {
  const index = branchIndexOf(branches);
  for (const [position, branch] of branches.entries()) {
    for (const other of index.eachOverlapping(branch)) {
      if (other > position) yield [branch, branches[other] as Schema];
    }
  }
}

/**
 * A cheap over-approximation of a schema: its types, its values if they are few, and its tags. It
 * proves most branches of a union disjoint without a search, and finds the rest through an index.
 */
import { canonical, type Json } from '../document/json.js';
import { partsOf, requiredNames } from './parts.js';
import { EVERY_TYPE, NULL, OBJECT, type Schema, typeOf, type ValueSet } from './schema.js';

export interface Outline {
  readonly types: number;
  readonly values: ValueSet | undefined;
  /** Generators write an enum with no values yet as an empty list. It still has these types. */
  readonly unfilled?: number;
}

const DEEPEST = 50;
const OPEN: Outline = { types: EVERY_TYPE, values: undefined, unfilled: 0 };
const ONLY_NULL: ValueSet = new Map([[canonical(null), null]]);

export function common(a: ValueSet | undefined, b: ValueSet | undefined): ValueSet | undefined {
  if (!a || !b) return a ?? b;
  const few = a.size <= b.size ? a : b;
  const many = few === a ? b : a;
  for (const key of few.keys()) {
    if (!many.has(key)) return new Map([...few].filter(([other]) => many.has(other)));
  }
  return few;
}

export function outlineOf(schema: Schema, depth = 0): Outline {
  if (schema.outline) return schema.outline;
  if (depth > DEEPEST) return OPEN;
  let types = EVERY_TYPE;
  let values: ValueSet | undefined;
  let unfilled = 0;
  const { leaves } = partsOf(schema);
  for (let index = 0; index < leaves.length; index++) {
    const { body } = leaves[index] as Schema;
    if (body.kind !== 'facets' && body.kind !== 'any') continue;
    const part = body.kind === 'any' ? joined(body.members, depth + 1) : body;
    types &= part.types;
    if (part.values) values = common(values, part.values);
    unfilled |= part.values?.size === 0 ? part.types : ((part as Outline).unfilled ?? 0);
  }
  if (!values && types === NULL) values = ONLY_NULL;
  unfilled &= types & ~NULL;
  schema.outline =
    values || types === 0
      ? listed(types, values ?? new Map(), unfilled)
      : { types, values, unfilled };
  return schema.outline;
}

/** The types and the values narrow each other. */
function listed(types: number, given: ValueSet, unfilled: number): Outline {
  let present = 0;
  given.forEach((value) => {
    present |= typeOf(value);
  });
  const values =
    present & ~types ? new Map([...given].filter(([, value]) => typeOf(value) & types)) : given;
  return { types: (types & present) | unfilled, values, unfilled };
}

function joined(members: readonly Schema[], depth: number): Outline {
  if (members.length === 0) return { types: EVERY_TYPE, values: new Map() };
  let types = 0;
  let unfilled = 0;
  let values: Map<string, Json> | undefined = new Map();
  for (const member of members) {
    const outline = outlineOf(member, depth);
    types |= outline.types;
    unfilled |= outline.unfilled ?? 0;
    if (!outline.values) values = undefined;
    else outline.values.forEach((value, key) => void values?.set(key, value));
  }
  return { types, values, unfilled };
}

export function requiredOf(schema: Schema): ReadonlySet<string> {
  schema.required ??= requiredNames(partsOf(schema).facets);
  return schema.required;
}

/** The values of a property, if they are few. */
export function tagOf(schema: Schema, name: string): ValueSet | undefined {
  let values: ValueSet | undefined;
  const { facets } = partsOf(schema);
  for (let index = 0; index < facets.length; index++) {
    const property = facets[index]?.body.properties?.get(name);
    if (property) values = common(values, outlineOf(property).values);
  }
  return values;
}

/** True only if no value matches both. */
export function areDisjoint(a: Schema, b: Schema): boolean {
  const first = outlineOf(a);
  const second = outlineOf(b);
  const types = first.types & second.types;
  if (types === 0) return true;
  if (first.values && second.values) return !overlap(first.values, second.values);
  if (types !== OBJECT) return false;
  return differInTag(a, b) || differInTag(b, a);
}

export interface Tag {
  readonly name: string;
  readonly values: ValueSet;
}

/** The required properties whose values are few. */
export function tagsOf(schema: Schema): readonly Tag[] {
  if (schema.tags) return schema.tags;
  const tags: Tag[] = [];
  for (const name of requiredOf(schema)) {
    const values = tagOf(schema, name);
    if (values) tags.push({ name, values });
  }
  schema.tags = tags;
  return tags;
}

function differInTag(a: Schema, b: Schema): boolean {
  const tags = tagsOf(a);
  for (let index = 0; index < tags.length; index++) {
    const { name, values } = tags[index] as Tag;
    const other = tagOf(b, name);
    if (other !== undefined && !overlap(values, other)) return true;
  }
  return false;
}

export function overlap(a: ValueSet, b: ValueSet): boolean {
  if (a.size > b.size) return overlap(b, a);
  for (const key of a.keys()) if (b.has(key)) return true;
  return false;
}

/** The required property that takes the most distinct values across the branches. */
function bestTag(branches: readonly Schema[]): string | undefined {
  if (branches.filter((branch) => outlineOf(branch).types & OBJECT).length < 2) return undefined;
  const seen = new Map<string, Set<string>>();
  for (const branch of branches) {
    for (const { name, values } of tagsOf(branch)) {
      seen.set(name, (seen.get(name) ?? new Set<string>()).add([...values.keys()].join()));
    }
  }
  const [best] = [...seen].sort(([, a], [, b]) => b.size - a.size);
  return best && best[1].size > 1 ? best[0] : undefined;
}

/** Finds the branches that a schema may share a value with, without looking at them all. */
export class BranchIndex {
  readonly tag: string | undefined;
  private readonly byKey = new Map<string, number[]>();
  private readonly unkeyed: number[] = [];

  constructor(private readonly branches: readonly Schema[]) {
    this.tag = bestTag(branches);
    for (const [position, branch] of branches.entries()) {
      const keys = this.keysOf(branch);
      if (!keys) this.unkeyed.push(position);
      for (const key of keys?.keys() ?? []) {
        const positions = this.byKey.get(key);
        if (positions) positions.push(position);
        else this.byKey.set(key, [position]);
      }
    }
  }

  /** Positions, in order. */
  overlapping(schema: Schema): number[] {
    const keys = this.keysOf(schema);
    const candidates = new Set(keys ? this.unkeyed : this.branches.keys());
    for (const key of keys?.keys() ?? []) {
      for (const position of this.byKey.get(key) ?? []) candidates.add(position);
    }
    return [...candidates]
      .sort((a, b) => a - b)
      .filter((position) => !areDisjoint(schema, this.branches[position] as Schema));
  }

  /** Two schemas that both have keys, and share none, share no value. */
  private keysOf(schema: Schema): ValueSet | undefined {
    const { types, values } = outlineOf(schema);
    if (this.tag === undefined) return values;
    return types === OBJECT && requiredOf(schema).has(this.tag)
      ? tagOf(schema, this.tag)
      : undefined;
  }
}

const indexes = new WeakMap<readonly Schema[], BranchIndex>();

export function indexOf(branches: readonly Schema[]): BranchIndex {
  let index = indexes.get(branches);
  if (!index) {
    index = new BranchIndex(branches);
    indexes.set(branches, index);
  }
  return index;
}

/** The pairs of branches that may share a value. */
export function* overlappingPairs(branches: readonly Schema[]): Generator<[Schema, Schema]> {
  const index = indexOf(branches);
  for (const [position, branch] of branches.entries()) {
    for (const other of index.overlapping(branch)) {
      if (other > position) yield [branch, branches[other] as Schema];
    }
  }
}

/**
 * The core language. Every dialect is read into a boolean formula over *facets*: the assertions of
 * one schema object that look at a value directly. A facet of one type says nothing about values
 * of another. A formula may refer to itself, but only through a property or an item.
 */

import { canonical } from '../../document/json/equality.js';
import { ExactNumber } from '../../document/json/exact-number.js';
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { type Bound, type Decimal, decimal, isMultiple, ONE } from './decimal.js';

/** Sets of types are bit masks. A number is an integer or a fraction. */
export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
export const NUMBER = INTEGER | FRACTION;
export const SCALAR = NULL | BOOLEAN | NUMBER | STRING;
export const EVERY_TYPE = SCALAR | ARRAY | OBJECT;

export const TYPES_BY_NAME = {
  object: OBJECT,
  array: ARRAY,
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  null: NULL,
} as const;

export type TypeName = keyof typeof TYPES_BY_NAME;

const TYPE_NAMES = Object.keys(TYPES_BY_NAME) as TypeName[];

export function typeNames(types: number): TypeName[] {
  return TYPE_NAMES.filter((name) => {
    if (name === 'number') return (types & FRACTION) !== 0;
    if (name === 'integer') return (types & NUMBER) === INTEGER;
    return (types & TYPES_BY_NAME[name]) !== 0;
  });
}

export function typeOf(value: Json): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return Number.isInteger(value) ? INTEGER : FRACTION;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value === null) return NULL;
  if (value instanceof ExactNumber) return isMultiple(decimal(value), ONE) ? INTEGER : FRACTION;
  return Array.isArray(value) ? ARRAY : OBJECT;
}

/** Values by their canonical text. */
export type ValueSet = ReadonlyMap<string, Json>;

export function valueSet(values: Iterable<Json>): ValueSet {
  const set = new Map<string, Json>();
  for (const value of values) set.set(canonical(value), value);
  return set;
}

/** Between `min` and `max` of the items from index `from` on match the schema. */
export interface Contains {
  readonly schema: Schema;
  readonly from: number;
  readonly min: number;
  readonly max: number;
}

/** A class, so that all facets have one layout: they are read far more often than anything else. */
export class Facets {
  readonly kind = 'facets';
  types: number = EVERY_TYPE;
  values?: ValueSet = undefined;
  minimum?: Bound = undefined;
  maximum?: Bound = undefined;
  multipleOf?: Decimal = undefined;
  minLength?: number = undefined;
  maxLength?: number = undefined;
  pattern?: string = undefined;
  format?: string = undefined;
  prefixItems?: readonly Schema[] = undefined;
  items?: Schema = undefined;
  contains?: Contains = undefined;
  minItems?: number = undefined;
  maxItems?: number = undefined;
  uniqueItems?: boolean = undefined;
  properties?: ReadonlyMap<string, Schema> = undefined;
  patternProperties?: ReadonlyMap<string, Schema> = undefined;
  additionalProperties?: Schema = undefined;
  propertyNames?: Schema = undefined;
  required?: readonly string[] = undefined;
  minProperties?: number = undefined;
  maxProperties?: number = undefined;

  // Negation needs these, which JSON Schema has no keyword for.
  /** Scalars only. */
  excluded?: ValueSet = undefined;
  notMultipleOf?: Decimal = undefined;
  notPattern?: string = undefined;
  repeatsItem?: boolean = undefined;
  someProperty?: { readonly name: Schema; readonly value: Schema } = undefined;

  // These say how the facets above are meant.
  /** Properties that are no part of a message in this direction. */
  hidden?: ReadonlyMap<string, Node> = undefined;
  /** The object is closed, but by a client that does not enforce it. */
  toleratesExtras?: boolean = undefined;
  /** The listed properties are forbidden as extras, by such a client. */
  toleratesListed?: boolean = undefined;
  /** The format is what a number without one is taken to have, so it refuses nothing. */
  isDefaultFormat?: boolean = undefined;
  /** The one required property is there only to carry a value that the receiver refuses. */
  isPropertyViolation?: boolean = undefined;
  /** The string is the name of a property, and should look like one. */
  isPropertyName?: boolean = undefined;
  /** The properties are listed only to exempt them, not to declare them. */
  isSynthetic?: boolean = undefined;
}

export interface Union {
  readonly kind: 'any';
  readonly members: readonly Schema[];
  /** For a `oneOf`: whether a second match is `refused`, or only `frowned` upon. */
  readonly overlap?: 'refused' | 'tolerated';
}

export interface Condition {
  readonly kind: 'if';
  readonly test: Schema;
  readonly then: Schema;
  readonly otherwise: Schema;
}

/** What cannot be reasoned about. Two with one `key`, and members alike, mean the same. */
export interface Opaque {
  readonly kind: 'opaque';
  readonly key: string;
  readonly reason: string;
  readonly members?: readonly Schema[];
}

export type FormulaBody =
  | Facets
  | Union
  | Condition
  | { readonly kind: 'all'; readonly members: readonly Schema[] }
  | { readonly kind: 'not'; readonly member: Schema }
  | Opaque
  /** A reference that leads nowhere, which is reported when the document is loaded. */
  | { readonly kind: 'dangling'; readonly reference: string };

export interface Provenance {
  /** The schema object that this was read from, or that holds the keyword. */
  readonly origin?: Node | undefined;
  /** The keyword that a formula stands for, where it is not the whole object. */
  readonly keyword?: string | undefined;
  /** In the practical model, a sender uses only the names that its own formulas mention. */
  readonly declaresNames?: boolean | undefined;
}

const NO_ANNOTATIONS: readonly string[] = [];
const BEING_READ: FormulaBody = {
  kind: 'opaque',
  key: 'itself',
  reason: 'a schema defines itself',
};
let lastId = 0;

/** A formula. Its body is read on first use, one level at a time, so cycles and depth cost nothing. */
export class Schema implements Provenance {
  readonly id: number = ++lastId;
  readonly origin: Node | undefined;
  readonly keyword: string | undefined;
  readonly declaresNames: boolean;
  /** The keys of `origin` that assert nothing. Set when the body is read. */
  annotationKeys: readonly string[] = NO_ANNOTATIONS;
  /** `origin`, if this is all that it says and no more. */
  written: Node | undefined = undefined;

  // What other modules work out about a formula is kept on it, which is cheaper than a WeakMap.
  conjunction?: Conjunction = undefined;
  approximation?: Approximation = undefined;
  required?: ReadonlySet<string> = undefined;
  tags?: readonly Tag[] = undefined;
  suggested?: readonly Json[] = undefined;
  complement?: Schema = undefined;
  /** The last one that was found to be written alike, with all that it refers to. */
  identicalTo?: Schema = undefined;

  private known: FormulaBody | undefined;
  private read: ((schema: Schema) => FormulaBody) | undefined;

  constructor(content: FormulaBody | ((schema: Schema) => FormulaBody), provenance?: Provenance) {
    this.origin = provenance?.origin;
    this.keyword = provenance?.keyword;
    this.declaresNames = provenance?.declaresNames ?? false;
    this.known = typeof content === 'function' ? undefined : content;
    this.read = typeof content === 'function' ? content : undefined;
  }

  get body(): FormulaBody {
    return this.known ?? this.readBody();
  }

  private readBody(): FormulaBody {
    this.known = BEING_READ;
    this.known = this.read?.(this) ?? BEING_READ;
    this.read = undefined;
    return this.known;
  }
}

export type FacetValues = Partial<Omit<Facets, 'kind'>>;

export function facets(values: FacetValues, provenance?: Provenance): Schema {
  return new Schema(Object.assign(new Facets(), values), provenance);
}

export const ANYTHING = new Schema({ kind: 'all', members: [] });
export const NOTHING = facets({ types: 0 });

export function allOf(members: readonly Schema[], provenance?: Provenance): Schema {
  if (members.length <= 1 && !provenance) return members[0] ?? ANYTHING;
  return new Schema({ kind: 'all', members }, provenance);
}

export function anyOf(members: readonly Schema[], provenance?: Provenance): Schema {
  return new Schema({ kind: 'any', members }, provenance);
}

/** The same formula for the same member, so that goals built from it can be memoised. */
export function not(member: Schema): Schema {
  if (!member.complement) {
    member.complement = new Schema(
      { kind: 'not', member },
      { declaresNames: member.declaresNames },
    );
    member.complement.complement = member;
  }
  return member.complement;
}

export function oneValue(value: Json): Schema {
  return facets({ values: valueSet([value]) });
}

/** Objects that have the property, with a value that matches the schema. */
export function objectWith(name: string, value: Schema, provenance?: Provenance): Schema {
  return facets(
    { types: OBJECT, required: [name], properties: new Map([[name, value]]), isSynthetic: true },
    provenance,
  );
}

/** Objects that have some property whose name and value match the two schemas. */
export function objectWithSome(name: Schema, value: Schema): Schema {
  return facets({ types: OBJECT, someProperty: { name, value } });
}

export function objectWithout(name: string, provenance?: Provenance): Schema {
  return facets(
    { types: OBJECT, properties: new Map([[name, NOTHING]]), isSynthetic: true },
    provenance,
  );
}

/** Arrays that have an item at the index, which matches the schema. */
export function arrayWith(index: number, item: Schema, provenance?: Provenance): Schema {
  const prefixItems = [...new Array<Schema>(index).fill(ANYTHING), item];
  return facets({ types: ARRAY, minItems: index + 1, prefixItems }, provenance);
}

/** The schema behind a chain of references that say nothing of their own. */
export function unwrapped(schema: Schema): Schema {
  let current = schema;
  for (;;) {
    const { body } = current;
    const only = body.kind === 'all' && body.members.length === 1 ? body.members[0] : undefined;
    if (!only || current.annotationKeys.length > 0) return current;
    current = only;
  }
}
export type FacetSchema = Schema & { readonly body: Facets };
export interface Conjunction {
  /** The formula and all that it is a conjunction of, outermost first. */
  readonly all: readonly Schema[];
  /** Those that are not conjunctions themselves: `facets`, then `rest`. */
  readonly leaves: readonly Schema[];
  readonly facets: readonly FacetSchema[];
  readonly rest: readonly Schema[];
}
export interface Approximation {
  readonly types: number;
  readonly values: ValueSet | undefined;
  /** Generators write an enum with no values yet as an empty list. It still has these types. */
  readonly emptyEnumTypes?: number;
}
export interface Tag {
  readonly name: string;
  readonly values: ValueSet;
}

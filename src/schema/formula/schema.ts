/**
 * The formula that every dialect is read into: `all`, `any`, `not` and `if` over *facets*. Facets
 * are the keywords of one schema object that constrain a value directly.
 *
 *     {type: string, maxLength: 5, not: {const: ""}}
 *     all(facets{types: STRING, maxLength: 5}, not(facets{values: [""]}))
 *
 * As in JSON Schema, a keyword for one type ignores values of other types. A formula may refer to
 * itself, but only through a property or an item.
 */

import { ExactNumber } from '../../document/json/exact-number.js';
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { type Bound, type Decimal, decimal, isMultiple, ONE } from './decimal.js';
import { Oversized } from './oversized.js';
import { valueKey } from './value-key.js';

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
  if (value instanceof Oversized) return TYPES_BY_NAME[value.description.type];
  return Array.isArray(value) ? ARRAY : OBJECT;
}

/** A set of JSON values, by their `valueKey`. */
export type ValueSet = ReadonlyMap<string, Json>;

export function valueSet(values: Iterable<Json>): ValueSet {
  const set = new Map<string, Json>();
  for (const value of values) set.set(valueKey(value), value);
  return set;
}

/** Between `min` and `max` of the items from index `from` on match the schema. */
export interface Contains {
  readonly schema: Schema;
  readonly from: number;
  readonly min: number;
  readonly max: number;
}

/** A class, so that all instances share one V8 object shape: facets are on the hottest path. */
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

  // The negations of `enum`, `multipleOf`, `pattern`, `uniqueItems` and `additionalProperties`.
  /** Scalars only. */
  excluded?: ValueSet = undefined;
  notMultipleOf?: Decimal = undefined;
  notPattern?: string = undefined;
  repeatsItem?: boolean = undefined;
  someProperty?: { readonly name: Schema; readonly value: Schema } = undefined;

  // These change how the facets above are interpreted.
  /** Properties left out in this direction: `readOnly` in a request, `writeOnly` in a response. */
  hidden?: ReadonlyMap<string, Node> = undefined;
  /** Names taken out of `required` because they can have no value. See diff/contradictions.ts. */
  excused?: readonly string[] = undefined;
  /** `additionalProperties` is `false`, but the practical model assumes that clients ignore it. */
  toleratesExtras?: boolean = undefined;
  /** The same for `properties`, where they stand for `unevaluatedProperties: false`. */
  toleratesListed?: boolean = undefined;
  /** A receiver's `int64` or `double`, which is enforced only at `literal` strictness. */
  isDefaultFormat?: boolean = undefined;
  /** Built to violate the schema of one property, which is the only name in `required`. */
  isPropertyViolation?: boolean = undefined;
  /** The string is a property name, so a witness should look like one. */
  isPropertyName?: boolean = undefined;
  /** `properties` was built by the engine, so its names do not count as declared by the spec. */
  isSynthetic?: boolean = undefined;
}

export interface Union {
  readonly kind: 'any';
  readonly members: readonly Schema[];
  /** Set for a `oneOf`: whether a value that matches two members is invalid, or only warned of. */
  readonly overlap?: 'refused' | 'tolerated';
}

export interface Condition {
  readonly kind: 'if';
  readonly test: Schema;
  readonly then: Schema;
  readonly otherwise: Schema;
}

/** A schema that the engine cannot analyse. Two are equal if `key` and `members` are. */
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
  /** Set on a sender's formulas in the practical model. See declared-names.ts. */
  readonly declaresNames?: boolean | undefined;
}

const NO_ANNOTATIONS: readonly string[] = [];
const BEING_READ: FormulaBody = {
  kind: 'opaque',
  key: 'itself',
  reason: 'a schema defines itself',
};
let lastId = 0;

/** A formula. Its body is read on first use, one level at a time, so it may be cyclic or deep. */
export class Schema implements Provenance {
  readonly id: number = ++lastId;
  readonly origin: Node | undefined;
  readonly keyword: string | undefined;
  readonly declaresNames: boolean;
  /** The keywords of `origin` that assert nothing. Set when the body is read. */
  annotationKeys: readonly string[] = NO_ANNOTATIONS;
  /** `origin`, if the formula depends on that node alone and not on the schemas around it. */
  written: Node | undefined = undefined;

  // Caches for other modules. Fields are cheaper than a WeakMap.
  conjunction?: Conjunction = undefined;
  approximation?: Approximation = undefined;
  required?: ReadonlySet<string> = undefined;
  tags?: readonly Tag[] = undefined;
  suggested?: readonly Json[] = undefined;
  complement?: Schema = undefined;
  /** The last formula found to have the same source, references included. */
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

/** Returns the same object for the same member, so that the solver's memo can hit. */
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

/** Skips wrappers that add nothing, such as a bare `$ref` or an `allOf` of one. */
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
/** A formula, flattened. See conjunction.ts. */
export interface Conjunction {
  /** The formula and everything under it through `allOf` and `$ref`, outermost first. */
  readonly all: readonly Schema[];
  /** The members of `all` that are not conjunctions themselves: `facets`, then `rest`. */
  readonly leaves: readonly Schema[];
  readonly facets: readonly FacetSchema[];
  /** The other leaves: unions, negations, conditions, and opaque or dangling formulas. */
  readonly rest: readonly Schema[];
}
/** A superset of the values that a formula allows. See approximation.ts. */
export interface Approximation {
  readonly types: number;
  readonly values: ValueSet | undefined;
  /** The types of an `enum: []`. Generators write that for an enum that has no values yet. */
  readonly emptyEnumTypes?: number;
}
/** A required property with listed values, which can identify a branch of a union. */
export interface Tag {
  readonly name: string;
  readonly values: ValueSet;
}

/**
 * Reads the facets of one schema object, in any dialect: the keywords that are not in-place
 * applicators.
 */

import { code } from '../../base/text.js';
import { type ExactNumber, parseNumber } from '../../document/json/exact-number.js';
import { isNumber, isObject, type Json, type JsonObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { type Bound, type BoundSign, decimal, tighter } from '../formula/decimal.js';
import { isDefaultNumberFormat } from '../formula/formats.js';
import {
  ARRAY,
  allOf,
  BOOLEAN,
  EVERY_TYPE,
  Facets,
  NULL,
  NUMBER,
  Schema,
  STRING,
  TYPES_BY_NAME,
  typeOf,
  valueSet,
} from '../formula/schema.js';
import { valueKey } from '../formula/value-key.js';
import type { SchemaReaderContext, View } from './context.js';
import { isNotAnything } from './idioms/table.js';
import { type Hidden, isHidden } from './in-place.js';

const TYPES = new Map<Json, number>([...Object.entries(TYPES_BY_NAME), ['file', STRING]]);
const NUMERAL = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;

/** Undefined if the name is no type. */
function typeNamed(name: Json): number | undefined {
  // An unquoted `null` in a YAML list of types means the name.
  return TYPES.get(name) ?? TYPES.get(String(name).toLowerCase());
}

export function typesNamed(type: Json): number | undefined {
  if (!Array.isArray(type)) return typeNamed(type);
  const types = type.map(typeNamed);
  return types.includes(undefined) ? undefined : types.reduce((a = 0, b = 0) => a | b, 0);
}

export function isOpenEnum(schema: JsonObject): boolean {
  const microsoft = schema['x-ms-enum'];
  return (
    (isObject(microsoft) && microsoft.modelAsString === true) ||
    schema['x-extensible-enum'] === true
  );
}

/** Converts between "1" and 1, or "true" and true, to get one of the types; else undefined. */
export function coerce(value: Json, types: number): Json | undefined {
  if (typeOf(value) & types) return value;
  if (typeof value !== 'string') {
    return types & STRING && typeOf(value) & (NUMBER | BOOLEAN) ? String(value) : undefined;
  }
  if (types & BOOLEAN && (value === 'true' || value === 'false')) return value === 'true';
  const number = NUMERAL.test(value) ? parseNumber(value) : undefined;
  return number !== undefined && typeOf(number) & types ? number : undefined;
}

/**
 * Whether this `additionalProperties` or `unevaluatedProperties` forbids other properties, and is
 * ignored because the practical model assumes that clients tolerate them in a response.
 */
export function isToleratedClosure(value: Json, { toleratesExtras, readsIdioms }: View): boolean {
  return !!toleratesExtras && (value === false || (!!readsIdioms && isNotAnything(value)));
}

class FacetReader {
  readonly facets = new Facets();

  constructor(
    private readonly node: Node,
    private readonly raw: JsonObject,
    private readonly reader: SchemaReaderContext,
    private hidden: Hidden,
  ) {}

  read(keywords: readonly string[]): Facets {
    for (let index = 0; index < keywords.length; index++) {
      const keyword = keywords[index] as string;
      this.readKeyword(keyword, this.raw[keyword] as Json);
    }
    const { facets, hidden } = this;
    if (hidden) {
      if (this.raw.properties !== undefined) facets.hidden = hidden;
      if (facets.required) facets.required = facets.required.filter((name) => !hidden.has(name));
    }
    const excused = this.reader.view.excused?.get(this.node.value);
    if (excused) {
      facets.excused = facets.required?.filter((name) => excused.has(name));
      facets.required = facets.required?.filter((name) => !excused.has(name));
    }
    if (facets.required?.length === 0) facets.required = undefined;
    // A `const` outside its `enum` allows nothing, unlike the placeholder `enum: []`.
    if (facets.values?.size === 0 && keywords.includes('const')) facets.types = 0;
    if (facets.values && this.reader.rules.isOpenApi) this.repairEnum();
    return facets;
  }

  private readKeyword(keyword: string, value: Json): void {
    const { facets } = this;
    switch (keyword) {
      case 'type':
        facets.types = typesNamed(value) ?? EVERY_TYPE;
        if (value === 'file') facets.format = 'binary';
        break;
      case 'enum':
        this.restrictValues(this.listAt(keyword, value), keyword);
        break;
      case 'const':
        this.restrictValues([value], keyword);
        break;
      case 'contentEncoding':
      case 'format':
        this.readFormat(keyword === 'format' ? value : 'byte');
        break;
      case 'pattern':
        if (typeof value === 'string' || isNumber(value)) facets.pattern = String(value);
        else this.ignore(keyword, 'a string');
        break;
      case 'minimum':
      case 'exclusiveMinimum':
        this.readBound('minimum', keyword, this.raw.exclusiveMinimum, 1);
        break;
      case 'maximum':
      case 'exclusiveMaximum':
        this.readBound('maximum', keyword, this.raw.exclusiveMaximum, -1);
        break;
      case 'multipleOf': {
        const step = decimal(this.number(keyword) ?? 0);
        if (step.units > 0n) facets.multipleOf = step;
        break;
      }
      case 'minLength':
      case 'minItems':
      case 'minProperties': {
        const count = Math.ceil(Number(this.number(keyword) ?? 0));
        if (count > 0) facets[keyword] = count;
        break;
      }
      case 'maxLength':
      case 'maxItems':
      case 'maxProperties': {
        const count = Math.floor(Number(this.number(keyword) ?? Infinity));
        if (count !== Infinity) facets[keyword] = count;
        break;
      }
      case 'uniqueItems':
        if (value === true) facets.uniqueItems = true;
        break;
      case 'required':
        this.readRequired(value);
        break;
      case 'properties':
        this.readProperties();
        break;
      default:
        this.readSubschemas(keyword, value);
    }
  }

  private readSubschemas(keyword: string, value: Json): void {
    const { facets, reader } = this;
    const child = this.node.get(keyword) as Node;
    switch (keyword) {
      case 'patternProperties':
        facets.patternProperties = new Map(
          this.followed(keyword)
            .entries()
            .map(([pattern, node]) => [pattern, reader.schemaAt(node)]),
        );
        break;
      case 'additionalProperties':
        facets.additionalProperties = reader.schemaAt(child);
        if (isToleratedClosure(value, reader.view)) facets.toleratesExtras = true;
        break;
      case 'propertyNames':
        facets.propertyNames = reader.schemaAt(child);
        break;
      case 'items':
      case 'prefixItems': {
        const list = keyword === 'items' ? child : this.followed(keyword);
        if (Array.isArray(list.value))
          facets.prefixItems = list.items().map((n) => reader.schemaAt(n));
        else if (keyword === 'items') facets.items = reader.schemaAt(child);
        break;
      }
      case 'additionalItems':
        if (Array.isArray(this.raw.items)) facets.items = reader.schemaAt(child);
        break;
      case 'contains': {
        const count = (key: string): number | ExactNumber | undefined =>
          reader.rules.ignored.has(key) ? undefined : this.number(key);
        const min = Number(count('minContains') ?? 1);
        const max = Number(count('maxContains') ?? Infinity);
        const schema = max === Infinity ? reader.schemaAt(child) : reader.countedSchemaAt(child);
        facets.contains = { schema, from: 0, min, max };
        break;
      }
    }
  }

  private readProperties(): void {
    const { reader } = this;
    const { hides } = reader.view;
    const properties = new Map<string, Schema>();
    this.followed('properties').forEach((node, name) => {
      if (this.hidden?.has(name)) return;
      if (hides && isHidden(node, hides)) {
        this.hidden = new Map(this.hidden).set(name, node);
        return;
      }
      properties.set(name, reader.schemaAt(node));
      if ((node.value as JsonObject | null)?.required === true && reader.rules.isOpenApi) {
        this.require([name]);
        const message = `${code('required: true')} on the property ${code(name)} was read as if its object listed it under ${code('required')}.`;
        reader.recordAssumption(node.get('required') as Node, message);
      }
    });
    if (properties.size > 0) this.facets.properties = properties;
  }

  private readRequired(value: Json): void {
    if (typeof value === 'boolean') return;
    const names = this.listAt('required', value);
    if (Array.isArray(names)) this.require(names.map(String));
    else this.ignore('required', 'a list');
  }

  private require(names: readonly string[]): void {
    this.facets.required = [...new Set(this.facets.required?.concat(names) ?? names)];
  }

  private readFormat(format: Json): void {
    const { view } = this.reader;
    if (typeof format !== 'string' || view.formats === 'none') return;
    this.facets.format = format;
    if (view.ignoresDefaultFormats && isDefaultNumberFormat(format))
      this.facets.isDefaultFormat = true;
  }

  private readBound(
    facet: 'minimum' | 'maximum',
    keyword: string,
    exclusiveness: Json | undefined,
    sign: BoundSign,
  ): void {
    const limit = typeof this.raw[keyword] === 'boolean' ? undefined : this.number(keyword);
    if (limit === undefined) return;
    const exclusive = keyword !== facet || exclusiveness === true;
    const bound = tighter(this.facets[facet], { limit: decimal(limit), exclusive }, sign);
    this.facets[facet] = bound as Bound;
  }

  private restrictValues(list: Json, keyword: string): void {
    if (!Array.isArray(list)) {
      this.ignore(keyword, 'a list');
      return;
    }
    const earlier = this.facets.values;
    this.facets.values = valueSet(earlier ? list.filter((v) => earlier.has(valueKey(v))) : list);
  }

  /**
   * Repairs an `enum` whose values do not fit `type`. Taken literally it could allow no value,
   * which would hide every change to it.
   */
  private repairEnum(): void {
    const { facets, node, reader } = this;
    if (facets.types === EVERY_TYPE) return;
    const values = [...(facets.values?.values() ?? [])];
    const types = facets.types & ~NULL;
    const hasWrongType = (value: Json): boolean => value !== null && !(typeOf(value) & types);
    if (!values.some(hasWrongType)) return;
    // From 3.1 on, schemas are plain JSON Schema, so a literal reading repairs only missing YAML quotes.
    if (!reader.view.readsIdioms && reader.rules.hasRefSiblings && types !== STRING) return;
    if (types === ARRAY && !values.some(Array.isArray)) {
      const listed = new Schema(Object.assign(new Facets(), { values: valueSet(values) }), {
        origin: node,
      });
      facets.items = facets.items
        ? allOf([facets.items, listed], { origin: node.get('items') })
        : listed;
      facets.values = undefined;
      reader.recordAssumption(
        node,
        'The listed values were read as those of the items, since none is a list.',
      );
      return;
    }
    // `type: string` with `enum: [1, 2]` lacks quotes, and `type: integer` with `["1"]` has too
    // many.
    const isQuotingMistake = types === STRING || !values.some((value) => typeOf(value) & types);
    const repaired = values.map((value) => coerce(value, types) ?? value);
    if (!isQuotingMistake || repaired.every((value, index) => value === values[index])) return;
    facets.values = valueSet(repaired);
    const as = types === STRING ? 'as strings' : 'without their quotes';
    reader.recordAssumption(node, `The listed values were read ${as}, as the type says.`);
  }

  private listAt(keyword: string, value: Json): Json {
    return Array.isArray(value) ? value : this.followed(keyword).value;
  }

  private followed(keyword: string): Node {
    const node = this.node.get(keyword) as Node;
    return node.follow() ?? node;
  }

  private number(keyword: string): number | ExactNumber | undefined {
    const value = this.raw[keyword];
    const number = value === undefined ? undefined : coerce(value, NUMBER);
    if (isNumber(number) && (typeof number !== 'number' || Number.isFinite(number))) return number;
    if (value !== undefined) this.ignore(keyword, 'a number');
    return undefined;
  }

  private ignore(keyword: string, expected: string): void {
    const message = `${code(keyword)} was ignored, because it is not ${expected}.`;
    this.reader.recordAssumption(this.node.get(keyword) as Node, message);
  }
}

/**
 * `schema` is the node's value, perhaps with its idioms rewritten. `hidden` has the properties that
 * another conjunct marks `readOnly` or `writeOnly`.
 */
export function readFacets(
  node: Node,
  schema: JsonObject,
  keywords: readonly string[],
  reader: SchemaReaderContext,
  hidden: Hidden,
): Facets {
  return new FacetReader(node, schema, reader, hidden).read(keywords);
}

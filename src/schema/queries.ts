/** Questions that compare/ asks about a single schema, such as its types or a sample value. */

import type { Traits } from '../base/renames/evidence.js';
import type { Json } from '../document/json/value.js';
import { standaloneDocument } from '../document/standalone.js';
import type { Prover } from './diff/prover.js';
import { approximate, requiredOf } from './formula/approximation.js';
import { conditionalFacets, conjunctionOf, listedProperties } from './formula/conjunction.js';
import { holdsOversized } from './formula/oversized.js';
import {
  ANYTHING,
  allOf,
  facets,
  NULL,
  not,
  OBJECT,
  type Schema,
  STRING,
  type TypeName,
  typeNames,
} from './formula/schema.js';
import { traitsOf } from './formula/traits.js';
import { schemasForKey } from './formula/validate.js';
import type { Field, SchemaInput, Wire } from './input.js';
import { SchemaReader } from './read/reader.js';

/** Questions about one side's schemas, as they apply to messages in one direction. */
export interface SchemaQueries {
  /** The types that the schema may hold; all of them if it does not say. */
  types(schema: SchemaInput): TypeName[];
  /** The properties that an object schema declares, through `$ref` and `allOf`. */
  fields(schema: SchemaInput): Field[];
  /** `fields`, plus the properties of each option of a union. */
  possibleFields(schema: SchemaInput): Field[];
  /** The value of an unlisted name, if the object is a map or free-form and may hold that name. */
  mapEntry(schema: SchemaInput, name: string): Field | undefined;
  /** What identifies its value, as evidence of a rename. */
  traits(schema: SchemaInput): Traits;
  /** Undefined when that cannot be decided. */
  accepts(schema: SchemaInput, value: Json, wire: Wire): boolean | undefined;
  /** True only if the schema provably accepts every non-empty string. */
  acceptsAnyText(schema: SchemaInput): boolean;
  /** A small, natural value that also satisfies `also`, a 2020-12 schema without references. */
  sample(schema: SchemaInput, also?: Json): { value: Json } | 'none' | 'unknown';
}

function optionsOf(schema: Schema): Schema[] {
  return conjunctionOf(schema).rest.flatMap(({ body }) =>
    body.kind === 'any' ? body.members : [],
  );
}

function possibleFieldsOf(schema: Schema): Field[] {
  const schemas = new Set([schema]);
  for (const one of schemas) for (const option of optionsOf(one)) schemas.add(option);
  return [...schemas].reverse().flatMap(fieldsOf);
}

/** A nullable object has the fields of the object. */
function withoutNull(schema: Schema): Schema {
  const nonNull = optionsOf(schema).filter((option) => approximate(option).types !== NULL);
  return nonNull.length === 1 ? allOf([schema, ...nonNull]) : schema;
}

function fieldsOf(schema: Schema): Field[] {
  const object = withoutNull(schema);
  const { facets } = conjunctionOf(object);
  return [...listedProperties(facets).keys()].flatMap((name) => {
    const members = facets
      .flatMap(({ body }) => body.properties?.get(name)?.origin ?? [])
      .map((node): SchemaInput => ({ kind: 'schema', node }));
    const [first] = members;
    if (!first) return [];
    const input: SchemaInput =
      members.length > 1 ? { kind: 'all', node: first.node, members } : first;
    return [{ name, required: requiredOf(object).has(name), schema: input }];
  });
}

function mapEntryOf(object: Schema, name: string, { node }: SchemaInput): Field | undefined {
  const { facets, rest } = conjunctionOf(withoutNull(object));
  const found = facets.flatMap<Schema | string>(({ body }) => schemasForKey(body, name, 'literal'));
  const members = found.flatMap((one): SchemaInput[] =>
    typeof one !== 'string' && one.origin ? [{ kind: 'schema', node: one.origin }] : [],
  );
  const isMap =
    members.length > 0 ||
    (listedProperties(facets).size === 0 && !facets.some(({ body }) => body.patternProperties)) ||
    facets.some(({ origin }) => origin?.get('additionalProperties')?.value === true);
  const isConditional = rest.some((clause) =>
    listedProperties(conditionalFacets([clause], false)).has(name),
  );
  // Keys that are compared one by one cannot show that together they are too many.
  const isCounted = facets.some(({ body }) => body.maxProperties !== undefined);
  if (!isMap || isConditional || isCounted || members.length < found.length) return undefined;
  const schema = members.length > 1 ? { kind: 'all' as const, node, members } : members[0];
  return { name, required: requiredOf(object).has(name), schema: schema ?? { kind: 'any', node } };
}

export function schemaQueries(reader: SchemaReader, prover: Prover): SchemaQueries {
  return {
    types: (input) => typeNames(approximate(reader.read(input)).types),
    fields: (input) => (input.kind === 'fields' ? [...input.fields] : fieldsOf(reader.read(input))),
    possibleFields: (input) =>
      input.kind === 'fields' ? [...input.fields] : possibleFieldsOf(reader.read(input)),
    mapEntry(input, name) {
      const object = reader.read(input);
      const holding = prover.find([object, facets({ types: OBJECT, required: [name] })]);
      return holding.kind === 'found' ? mapEntryOf(object, name, input) : undefined;
    },
    traits: (input) => traitsOf(reader.read(input)),
    accepts(input, value, encoding) {
      const truth = prover.accepts({ receiver: reader.read(input), encoding }, value);
      return typeof truth === 'string' ? undefined : truth;
    },
    acceptsAnyText: (input) =>
      prover.find([facets({ types: STRING, minLength: 1 }), not(reader.read(input))]).kind ===
      'none',
    sample(input, also) {
      let constraint = ANYTHING;
      if (also !== undefined) {
        const document = standaloneDocument(also);
        const context = { document, dialect: '2020-12', components: undefined } as const;
        constraint = new SchemaReader(context, { overlap: 'refused', formats: 'known' }).schemaAt(
          document.root,
        );
      }
      const outcome = prover.find([reader.read(input), constraint]);
      if (outcome.kind !== 'found') return outcome.kind;
      return holdsOversized(outcome.value) ? 'unknown' : { value: outcome.value };
    },
  };
}

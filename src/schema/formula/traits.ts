/** Reads from a formula what identifies its value apart from the name, as evidence of a rename. */

import { oncePer } from '../../base/once.js';
import type { Traits } from '../../base/renames/evidence.js';
import { canonical } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';
import { annotationOwners, annotationValue } from './annotations.js';
import { approximate } from './approximation.js';
import { conjunctionOf, flatten, keywordValues, listedProperties } from './conjunction.js';
import {
  ARRAY,
  type Conjunction,
  EVERY_TYPE,
  FRACTION,
  INTEGER,
  NULL,
  type Schema,
  typeNames,
} from './schema.js';

/** Generators write these on every number, or on every value of a machine type. */
const COMMONPLACE =
  /^(?:u?int\d*|float|double|(?:minimum|minItems|minLength) [01]|default (?:null|true|false|0|""|\[\]|\{\}))$/;

const CONSTRAINTS = [
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'pattern'],
  ...['minLength', 'maxLength', 'minItems', 'maxItems', 'default'],
];

/** The conjuncts of a schema, and those of the one option that is left of a union without null. */
export function nonNullConjunction(schema: Schema): Conjunction {
  const schemas = new Set([schema]);
  for (const one of schemas) {
    for (const { body } of conjunctionOf(one).rest) {
      const options = body.kind === 'any' ? body.members : [];
      const [only, other] = options.filter((option) => approximate(option).types !== NULL);
      if (only && !other) schemas.add(only);
    }
  }
  return schemas.size === 1 ? conjunctionOf(schema) : flatten([...schemas]);
}

function typeText(schema: Schema): string {
  const types = approximate(schema).types | NULL;
  if (types === EVERY_TYPE) return 'any';
  return typeNames((types & INTEGER ? types | FRACTION : types) & ~NULL).join(' or ');
}

function membersOf(schema: Schema, { facets }: Conjunction): Set<string> {
  const members = new Set((approximate(schema).values ?? listedProperties(facets)).keys());
  if (approximate(schema).values) members.delete('null');
  return members;
}

/** The last segment of the first `$ref`, which stays the same when a spec is split into files. */
function referenceOf({ all }: Conjunction): string | undefined {
  const reference = all.find(({ origin }) => origin?.reference)?.origin?.reference;
  return reference?.replace(/^.*[/#]|\.(?:json|ya?ml)$/g, '');
}

function constraintsOf(all: readonly Schema[]): string[] {
  const written = CONSTRAINTS.flatMap((keyword) => {
    const node = all.map(({ origin }) => origin?.get(keyword)).find((found) => found);
    return node ? [`${keyword} ${canonical(node.value)}`] : [];
  });
  return written.filter((text) => !COMMONPLACE.test(text));
}

/** The annotations written at the property itself. A definition's describe all of its uses. */
function ownAnnotations({ all }: Conjunction): (key: string) => Json | undefined {
  const reference = all.findIndex(({ origin }) => origin?.reference !== undefined);
  const owners = annotationOwners(reference < 0 ? all : all.slice(0, reference + 1));
  return (key) => {
    const owner = owners.get(key) ?? (all[0]?.origin?.get(key) && all[0].origin);
    return owner && annotationValue(owner, key);
  };
}

export const traitsOf = oncePer((schema: Schema): Traits => {
  const outer = nonNullConjunction(schema);
  const isList = (approximate(schema).types & ~NULL) === ARRAY;
  const item = isList ? keywordValues(outer.facets, 'items')[0] : undefined;
  const inner = item ? nonNullConjunction(item) : outer;
  const members = membersOf(item ?? schema, inner);
  const annotation = ownAnnotations(outer);
  const text = (key: string): string | undefined => {
    const value = annotation(key);
    return typeof value === 'string' && value.trim() !== '' ? value : undefined;
  };
  const example = annotation('example') ?? annotation('examples');
  const format = inner.all.map(({ origin }) => origin?.get('format')?.value).find((one) => one);
  // A name for a plain string, such as `UUID`, says no more than its format does.
  const isCompound = members.size > 0 || inner.rest.length > 0;
  return {
    type: item ? `array of ${typeText(item)}` : typeText(schema),
    members,
    reference: isCompound ? (referenceOf(inner) ?? referenceOf(outer)) : undefined,
    format: typeof format === 'string' && !COMMONPLACE.test(format) ? format : undefined,
    constraints: members.size > 0 ? [] : constraintsOf(outer.all.concat(inner.all)),
    description: text('description'),
    title: text('title'),
    example: example === undefined || example === null ? undefined : canonical(example),
  };
});

/**
 * An exploded form object, like 3.2's `querystring`, is sent as its properties (`wood=oak&size=2`),
 * without its own name. When parameters move into or out of such an object, each side's parameters
 * are compared as one object.
 */

import { mapSides, type OldNew, type Side } from '../../../base/old-new.js';
import { pairEntries } from '../../../base/pairing.js';
import { code } from '../../../base/text.js';
import type { Element } from '../../../model/element.js';
import { covers, FORM } from '../../../model/media-type.js';
import type { Parameter, Parameters } from '../../../model/openapi/api.js';
import { FORM_FIELD, formText } from '../../../model/openapi/wire-text.js';
import { phrase, within } from '../../../model/subject.js';
import type { SchemaInput, SchemaQueries } from '../../../schema/index.js';
import { type ComparisonContext, nodesOf } from '../../core/context.js';
import { compareSerialization, shapesOf, type TextValue } from './serialization.js';

/** One side's exploded objects, and its plain parameters that the other side's objects describe. */
interface SpreadGroup {
  readonly spread: readonly Parameter[];
  readonly named: readonly Parameter[];
}

/** Returns the parameters that need no further comparison. */
export function compareSpreadObjects(
  context: ComparisonContext,
  lists: OldNew<Parameters>,
  unmatched: OldNew<readonly Parameter[]>,
  owners: OldNew<Element>,
): Set<Parameter> {
  const settled = new Set<Parameter>();
  for (const location of ['query', 'cookie']) {
    const isHere = (one: Parameter): boolean =>
      one.location.replace('querystring', 'query') === location;
    if (!unmatched.old.some(isHere) && !unmatched.new.some(isHere)) continue;
    const spreadOn = (side: Side): Parameter[] =>
      lists[side].all.filter((one) => isHere(one) && isSpread(one, context.queries(side)));
    const spread = { old: spreadOn('old'), new: spreadOn('new') };
    const groupOn = (side: Side, other: Side): SpreadGroup => {
      const loose = unmatched[side].filter((one) => isHere(one) && !spread[side].includes(one));
      const takes = namesTaken(spread[other], context.queries(other));
      const otherNames = new Set(unmatched[other].filter(isHere).map(({ name }) => name));
      // An object that shares no name with the other side was simply added or removed.
      const isRelated = (object: Parameter): boolean => {
        const names = context
          .queries(side)
          .fields(object.schema)
          .map(({ name }) => name);
        const takesAnyName = names.length === 0 || object.location === 'querystring';
        return (
          takesAnyName ||
          !unmatched[side].includes(object) ||
          names.some((name) => takes(name) || otherNames.has(name))
        );
      };
      return {
        spread: spread[side].filter(isRelated),
        named: loose.filter(({ name }) => takes(name)),
      };
    };
    const groups = { old: groupOn('old', 'new'), new: groupOn('new', 'old') };
    const members = mapSides(groups, (group) => [...group.spread, ...group.named]);
    const isRegrouped = (['old', 'new'] as const).some((side) =>
      members[side].some((one) => unmatched[side].includes(one)),
    );
    if (!isRegrouped || members.old.length === 0 || members.new.length === 0) continue;
    compareGroups(
      context.enter(`${location} parameters`, { kind: 'parameters', location, onWire: formText }),
      groups,
      owners,
      location,
    );
    for (const parameter of [...members.old, ...members.new]) settled.add(parameter);
  }
  return settled;
}

function isSpread({ location, serialization, schema }: Parameter, queries: SchemaQueries): boolean {
  const { style, explode, mediaType } = serialization;
  if (location === 'querystring') return mediaType !== undefined && covers(FORM, mediaType);
  const isExploded = mediaType === undefined && explode && (style === 'form' || style === 'cookie');
  return isExploded && shapesOf(schema, queries).has('object');
}

/** Tests whether any of the objects declares a name, or accepts every name. */
function namesTaken(
  objects: readonly Parameter[],
  queries: SchemaQueries,
): (name: string) => boolean {
  const declared = objects.map(({ schema }) => queries.fields(schema).map(({ name }) => name));
  const takesAll = objects.some(
    ({ location }, index) => location === 'querystring' || declared[index]?.length === 0,
  );
  const names = new Set(declared.flat());
  return (name) => takesAll || names.has(name);
}

function compareGroups(
  context: ComparisonContext,
  groups: OldNew<SpreadGroup>,
  owners: OldNew<Element>,
  location: string,
): void {
  const nodes = nodesOf(owners, 'parameters');
  const schemaOn = (side: Side): SchemaInput => {
    const { spread, named } = groups[side];
    const members = spread.map(({ schema }) => schema);
    if (named.length > 0) members.push({ kind: 'fields', node: nodes[side], fields: named });
    return members.length === 1 && members[0]
      ? members[0]
      : { kind: 'all', node: nodes[side], members };
  };
  context.compareSchemas(schemaOn('old'), schemaOn('new'), 'text');

  const values = {
    old: valuesByName(groups.old, context.queries('old')),
    new: valuesByName(groups.new, context.queries('new')),
  };
  for (const [, old, next] of pairEntries(values)) {
    if (old && next) compareSerialization(context, { old, new: next });
  }

  // An optional object may be left out, even if it has required properties.
  const [sender, receiver] = [groups[context.sender], groups[context.receiver]];
  const optional = sender.spread.filter(({ required }) => !required);
  const omissible = new Set(
    optional.flatMap(({ schema }) =>
      context
        .queries(context.sender)
        .fields(schema)
        .filter(({ required }) => required)
        .map(({ name }) => name),
    ),
  );
  const needed = [
    ...receiver.named,
    ...receiver.spread
      .filter(({ required }) => required)
      .flatMap(({ schema }) => context.queries(context.receiver).fields(schema)),
  ];
  for (const { name } of needed.filter((field) => field.required && omissible.has(field.name))) {
    const subject = within(owners.new.subject, `${location} parameter`, name);
    context.report(
      context.clientSends ? 'parameter-became-required' : 'response-header-became-optional',
      subject,
      {
        message: `${phrase(subject)} is now ${context.clientSends ? 'required' : 'optional'}`,
        detail: 'The sender may leave out the whole object that holds it.',
        ...nodes,
      },
    );
  }
}

function valuesByName(
  { spread, named }: SpreadGroup,
  queries: SchemaQueries,
): Map<string, TextValue> {
  const values = new Map<string, TextValue>(named.map((parameter) => [parameter.name, parameter]));
  for (const object of spread) {
    for (const { name, schema } of queries.fields(object.schema)) {
      const serialization = object.content?.encodings.get(name)?.serialization ?? FORM_FIELD;
      values.set(name, {
        ...object,
        subject: within(object.subject, 'field', name),
        name,
        schema,
        serialization,
      });
    }
  }
  return values;
}

/** Finds a switch between plain query parameters and a non-form `querystring`, such as JSON. */
export function findQueryFormatChange(
  unmatched: OldNew<readonly Parameter[]>,
): OldNew<Parameter> | undefined {
  const found = mapSides(unmatched, (list) =>
    list.find(({ location }) => location.startsWith('query')),
  );
  const { old, new: next } = found;
  if (!old || !next || old.location === next.location) return undefined;
  return { old, new: next };
}

export function reportQueryFormatChange(context: ComparisonContext, pair: OldNew<Parameter>): void {
  const { old: before, new: after } = mapSides(pair, ({ serialization, location }) =>
    location === 'query' ? FORM : (serialization.mediaType ?? FORM),
  );
  const subject = within(pair.new.listedIn.subject, 'the query string');
  context.report('serialization-changed', subject, {
    message: `${phrase(subject)} is now written as ${code(after)}`,
    detail: `Old clients know it as ${code(before)}.`,
    before,
    after,
    ...nodesOf(pair),
  });
}

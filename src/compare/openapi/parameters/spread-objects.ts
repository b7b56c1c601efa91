/**
 * An exploded form object, like 3.2's `querystring`, spreads its properties over the query: its own
 * name never travels. Where parameters move into or out of one, each side is compared as one object.
 */

import { type Pair, pairOf, type Side } from '../../../base/old-new.js';
import { code } from '../../../base/text.js';
import type { Part } from '../../../model/element.js';
import { covers, FORM } from '../../../model/media-type.js';
import type { Parameter, Parameters } from '../../../model/openapi/api.js';
import { FORM_FIELD, formText } from '../../../model/openapi/wire-text.js';
import { phrase, within } from '../../../model/subject.js';
import type { SchemaInput, SchemaQueries } from '../../../schema/index.js';
import { nodesOf, type Visit } from '../../core/context.js';
import { compareSerialization, shapesOf, type TextValue } from './serialization.js';

interface Group {
  readonly spread: readonly Parameter[];
  readonly named: readonly Parameter[];
}

/** Returns the parameters that need no further comparison. */
export function compareSpreadObjects(
  visit: Visit,
  lists: Pair<Parameters>,
  unmatched: Pair<readonly Parameter[]>,
  owners: Pair<Part>,
): Set<Parameter> {
  const settled = new Set<Parameter>();
  for (const location of ['query', 'cookie']) {
    const isHere = (one: Parameter): boolean =>
      one.location.replace('querystring', 'query') === location;
    if (!unmatched.old.some(isHere) && !unmatched.new.some(isHere)) continue;
    const spreadOn = (side: Side): Parameter[] =>
      lists[side].all.filter((one) => isHere(one) && isSpread(one, visit.queries(side)));
    const spread = { old: spreadOn('old'), new: spreadOn('new') };
    const groupOn = (side: Side, other: Side): Group => {
      const loose = unmatched[side].filter((one) => isHere(one) && !spread[side].includes(one));
      const takes = namesTaken(spread[other], visit.queries(other));
      const otherNames = new Set(unmatched[other].filter(isHere).map(({ name }) => name));
      // An object that shares no name with the other side is a parameter that came or went.
      const isRelated = (object: Parameter): boolean => {
        const names = visit
          .queries(side)
          .fields(object.schema)
          .map(({ name }) => name);
        const isWhole = names.length === 0 || object.location === 'querystring';
        return (
          isWhole ||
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
    const members = pairOf(groups, (group) => [...group.spread, ...group.named]);
    const isRegrouped = (['old', 'new'] as const).some((side) =>
      members[side].some((one) => unmatched[side].includes(one)),
    );
    if (!isRegrouped || members.old.length === 0 || members.new.length === 0) continue;
    compareGroups(
      visit.enter(`${location} parameters`, { onWire: formText }),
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

/** Whether one of the objects has something to say about a name. */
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
  visit: Visit,
  groups: Pair<Group>,
  owners: Pair<Part>,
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
  visit.compareSchemas(schemaOn('old'), schemaOn('new'), 'text');

  const after = valuesOf(groups.new, visit.queries('new'));
  for (const [name, before] of valuesOf(groups.old, visit.queries('old'))) {
    const partner = after.get(name);
    if (partner) compareSerialization(visit, { old: before, new: partner });
  }

  // An optional object may be left out whole, required properties and all.
  const [sender, receiver] = [groups[visit.sender], groups[visit.receiver]];
  const optional = sender.spread.filter(({ required }) => !required);
  const omissible = new Set(
    optional.flatMap(({ schema }) =>
      visit
        .queries(visit.sender)
        .fields(schema)
        .filter(({ required }) => required)
        .map(({ name }) => name),
    ),
  );
  const needed = [
    ...receiver.named,
    ...receiver.spread
      .filter(({ required }) => required)
      .flatMap(({ schema }) => visit.queries(visit.receiver).fields(schema)),
  ];
  for (const { name } of needed.filter((field) => field.required && omissible.has(field.name))) {
    const place = within(owners.new.place, `${location} parameter`, name);
    visit.report(
      visit.clientSends ? 'parameter-became-required' : 'response-header-became-optional',
      place,
      {
        message: `${phrase(place)} is now ${visit.clientSends ? 'required' : 'optional'}`,
        detail: 'The sender may leave out the whole object that holds it.',
        ...nodes,
      },
    );
  }
}

function valuesOf({ spread, named }: Group, queries: SchemaQueries): Map<string, TextValue> {
  const values = new Map<string, TextValue>(named.map((parameter) => [parameter.name, parameter]));
  for (const object of spread) {
    for (const { name, schema } of queries.fields(object.schema)) {
      const serialization = object.content?.encodings.get(name)?.serialization ?? FORM_FIELD;
      values.set(name, {
        ...object,
        place: within(object.place, 'field', name),
        name,
        schema,
        serialization,
      });
    }
  }
  return values;
}

/** A `querystring` that is no form and separate parameters cannot read each other's text. */
export function rereadQuery(unmatched: Pair<readonly Parameter[]>): Pair<Parameter> | undefined {
  const found = pairOf(unmatched, (list) =>
    list.find(({ location }) => location.startsWith('query')),
  );
  const { old, new: next } = found;
  if (!old || !next || old.location === next.location) return undefined;
  return { old, new: next };
}

export function reportRereadQuery(visit: Visit, pair: Pair<Parameter>): void {
  const { old: before, new: after } = pairOf(pair, ({ serialization, location }) =>
    location === 'query' ? FORM : (serialization.mediaType ?? FORM),
  );
  const place = within(pair.new.listedIn.place, 'the query string');
  visit.report('serialization-changed', place, {
    message: `${phrase(place)} is now written as ${code(after)}`,
    detail: `Old clients know it as ${code(before)}.`,
    before,
    after,
    ...nodesOf(pair),
  });
}

/** Parameters and headers, whoever sends them. */

import { groupBy } from '../../../base/group-by.js';
import { type Pair, pairOf, type Side } from '../../../base/old-new.js';
import { code } from '../../../base/text.js';
import { canonical } from '../../../document/json/equality.js';
import type { Part } from '../../../model/element.js';
import { isJson, wireOf } from '../../../model/media-type.js';
import { type Parameter, type Parameters, sharedKey } from '../../../model/openapi/api.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { fillIn } from '../../../model/path-template.js';
import { label, type Place, phrase, within } from '../../../model/subject.js';
import type { Site } from '../../../rules/change.js';
import type { SchemaInput, Wire } from '../../../schema/index.js';
import {
  compareAnnotations,
  compareOverrides,
  fields,
  isInlineKeyword,
} from '../../core/annotations.js';
import { nodesOf, type Visit } from '../../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS, retirementOf } from '../../core/deprecation.js';
import { compareEncodings, MEDIA_TYPE_FIELDS } from '../encodings.js';
import { withBracketsAligned } from './bracketed-names.js';
import { asSent, compareSerialization, escapedText } from './serialization.js';
import { compareSpreadObjects, reportRereadQuery, rereadQuery } from './spread-objects.js';

const PARAMETER_FIELDS = fields(
  ...['name', 'in', 'required', 'schema', 'content', 'style', 'explode', 'collectionFormat'],
  ...['allowEmptyValue', 'allowReserved', ...DEPRECATION_FIELDS],
);

export interface Surroundings {
  /** The operations or responses that have the parameters. */
  readonly owners: Pair<Part>;
  /** The old path template. */
  readonly path?: string;
  /** The new name of each old placeholder. Path parameters without a partner are the URL's business. */
  readonly placeholders?: ReadonlyMap<string, string>;
  /** Whether that side's security requirement describes what the other side has as a parameter. */
  readonly isCredential?: (key: string, side: Side) => boolean;
}

export function compareParameters(
  visit: Visit,
  written: Pair<Parameters>,
  around: Surroundings,
): void {
  if (written.old.all.length + written.new.all.length === 0) return;
  const lists = withBracketsAligned(visit, written);
  const byKey = new Map<string, Parameter>();
  for (const parameter of lists.new.all) byKey.set(parameter.key, parameter);
  const pairs: Pair<Parameter>[] = [];
  const removed: Parameter[] = [];
  for (const parameter of lists.old.all) {
    const isInPath = parameter.location === 'path';
    const key = isInPath
      ? parameterKey('path', around.placeholders?.get(parameter.name) ?? '/')
      : parameter.key;
    const partner = byKey.get(key);
    byKey.delete(key);
    if (partner) pairs.push({ old: parameter, new: partner });
    else if (!isInPath) removed.push(parameter);
  }
  const added = [...byKey.values()].filter(({ location }) => location !== 'path');
  const settled =
    removed.length + added.length > 0
      ? compareSpreadObjects(visit, lists, { old: removed, new: added }, around.owners)
      : undefined;
  for (const pair of pairs) {
    if (!settled?.has(pair.old) && !pair.old.ignored && !pair.new.ignored)
      comparePair(visit, pair, around.path);
  }
  if (!settled) return;
  const counts = (parameter: Parameter, other: Side): boolean =>
    lists[other].complete &&
    !settled.has(parameter) &&
    !around.isCredential?.(parameter.key, other);
  const unmatched = {
    old: removed.filter((one) => counts(one, 'new')),
    new: added.filter((one) => counts(one, 'old')),
  };
  reportUnmatched(visit, unmatched, around.owners);
}

function visitOf(visit: Visit, { location, name }: Parameter, onWire?: Site['onWire']): Visit {
  const noun = visit.site?.status === undefined ? `${location} parameter` : location;
  return visit.enter(`${noun} ${name}`, { parameter: name, onWire });
}

function writerOf(parameter: Parameter, path = ''): Site['onWire'] {
  return (value) => {
    const text = escapedText(parameter, value);
    if (parameter.location !== 'path') return asSent(parameter, text);
    return fillIn(path, (name) => (name === parameter.name ? text : undefined));
  };
}

/** The parameter as an entry of the list that holds it, wherever it is defined. */
function listedPlace({ place, listedIn }: Parameter): Place {
  return within(listedIn.place, place.noun.replace('shared ', ''), place.name);
}

function comparePair(outer: Visit, written: Pair<Parameter>, path?: string): void {
  if (outer.isUntouched(written.old.listedIn.node, written.new.listedIn.node)) return;
  const pair = outer.isRepointed(written)
    ? { old: written.old, new: { ...written.new, place: listedPlace(written.new) } }
    : written;
  const visit = visitOf(outer, pair.new, writerOf(pair[outer.sender], path));
  const { place, required } = pair.new;
  if (pair.old.required !== required) {
    const breaks = pair[visit.receiver].required;
    const kind = visit.clientSends ? 'parameter' : 'response-header';
    visit.report(`${kind}-became-${required ? 'required' : 'optional'}`, place, {
      message: `${phrase(place)} is now ${required ? 'required' : 'optional'}`,
      detail: breaks
        ? required
          ? 'Old clients may leave it out.'
          : 'Old clients count on getting it.'
        : undefined,
      ...nodesOf(pair, 'required'),
    });
  }
  if (pair.old.name !== pair.new.name && pair.new.location === 'path') {
    visit.report('path-parameter-renamed', place, {
      message: `${phrase(place)} was called ${code(pair.old.name)} before`,
      before: pair.old.name,
      after: pair.new.name,
      ...nodesOf(pair, 'name'),
    });
  }
  compareSerialization(visit, pair);
  visit.compareSchemas(oldSchemaOf(visit, pair), pair.new.schema, wireFor(pair));
  const [before, after] = [pair.old.content, pair.new.content];
  if (before && after) {
    compareEncodings(visit, { old: before, new: after }, compareParameters);
    compareAnnotations(visit, { old: before, new: after }, MEDIA_TYPE_FIELDS);
  }
  compareDeprecation(visit, pair, 'parameter-deprecated');
  const isInline = pair.old.schema.kind === 'inline' || pair.new.schema.kind === 'inline';
  compareAnnotations(
    visit,
    pair,
    (field) => PARAMETER_FIELDS(field) || (isInline && isInlineKeyword(field)),
  );
  if (pair.new.node !== pair.new.listedIn.node)
    compareOverrides(
      visit,
      pairOf(pair, ({ listedIn }) => listedIn.node),
      listedPlace(pair.new),
    );
}

/** An empty segment makes another URL, so a path parameter loses nothing with the empty string. */
function oldSchemaOf(
  visit: Visit,
  { old: { location, schema }, new: next }: Pair<Parameter>,
): SchemaInput {
  if (location !== 'path') return schema;
  const [before, after] = [visit.queries('old'), visit.queries('new')];
  const dropsEmpty =
    before.types(schema).join() === 'string' &&
    before.accepts(schema, '', 'text') === true &&
    after.accepts(next.schema, '', 'text') === false &&
    after.sample(next.schema, { type: 'string', maxLength: 1 }) !== 'none';
  if (!dropsEmpty) return schema;
  const { node } = schema;
  return { kind: 'all', node, members: [schema, { kind: 'string', node, minLength: 1 }] };
}

function wireFor(pair: Pair<Parameter>): Wire {
  const [before, after] = [pair.old.serialization.mediaType, pair.new.serialization.mediaType];
  if (before === undefined || after === undefined) return 'text';
  return isJson(before) === isJson(after) ? wireOf(after) : 'text';
}

function outlineOf({ location, schema, required }: Parameter): string {
  const { node, kind } = schema;
  return canonical([
    location,
    required,
    (kind === 'inline' ? node.get('type')?.value : kind === 'any' ? null : node.value) ?? null,
  ]);
}

function reportUnmatched(visit: Visit, unmatched: Pair<Parameter[]>, owners: Pair<Part>): void {
  const added = new Set(unmatched.new);
  const reread = rereadQuery(unmatched);
  if (reread) {
    reportRereadQuery(visitOf(visit, reread.new), reread);
    added.delete(reread.new);
  }
  const byName = groupBy(unmatched.new, ({ name }) => name.toLowerCase());
  const [lostOutlines, outlines] = [
    groupBy(unmatched.old, outlineOf),
    groupBy(unmatched.new, outlineOf),
  ];
  for (const parameter of unmatched.old) {
    if (reread && parameter.location.startsWith('query')) continue;
    const moved = byName
      .get(parameter.name.toLowerCase())
      ?.find(({ location }) => location !== parameter.location);
    if (moved && visit.clientSends && !moved.ignored && added.delete(moved)) {
      reportMove(visit, { old: parameter, new: moved });
      continue;
    }
    const outline = outlineOf(parameter);
    const isUnique = lostOutlines.get(outline)?.length === 1 && outlines.get(outline)?.length === 1;
    reportRemoval(visit, parameter, owners, isUnique ? outlines.get(outline)?.[0] : undefined);
  }
  for (const parameter of added) reportAddition(visit, parameter, owners);
}

/**
 * A shared parameter that the other side lacks altogether is one cause, however many list it.
 * If the other side has it too, then it is this list that changed.
 */
function causeFor(
  visit: Visit,
  parameter: Parameter,
  other: Side,
): { place: Place; tail: (word: string) => string } {
  const { place, listedIn } = parameter;
  if (place.definedAt && !visit.contracts.apis[other].sharedInUse.has(sharedKey(parameter))) {
    return { place, tail: () => '' };
  }
  return {
    place: listedPlace(parameter),
    tail: (word) => ` ${word} ${phrase(listedIn.place)}`,
  };
}

function nearestList({ node }: Part): Part['node'] {
  return node.get('parameters') ?? node.get('headers') ?? node;
}

function reportRemoval(
  visit: Visit,
  parameter: Parameter,
  owners: Pair<Part>,
  successor?: Parameter,
): void {
  const { place, tail } = causeFor(visit, parameter, 'new');
  const fromServer = parameter.required
    ? 'required-response-header-removed'
    : 'response-header-removed';
  const rule = visit.clientSends ? 'parameter-removed' : fromServer;
  const details = {
    'parameter-removed': 'Old clients may still send it, and it no longer has an effect.',
    'required-response-header-removed': 'Old clients count on getting it.',
    'response-header-removed': 'Old clients that read it no longer get it.',
  };
  visitOf(visit, parameter).report(parameter.ignored ? 'unclassified-change' : rule, place, {
    message: `${label(place)} was removed${tail('from')}`,
    detail: parameter.ignored ? IGNORED : details[rule],
    hint: successor && `It may have been renamed to ${code(successor.name)}.`,
    before: parameter.name,
    old: place.definedAt ? parameter.node : parameter.listedIn.node,
    new: nearestList(owners.new),
    retirement: parameter.ignored ? undefined : retirementOf(parameter),
  });
}

const IGNORED =
  'OpenAPI ignores a header of this name: media types and security schemes describe it.';

function reportAddition(visit: Visit, parameter: Parameter, owners: Pair<Part>): void {
  const { place, tail } = causeFor(visit, parameter, 'old');
  const fromClient = parameter.required ? 'required-parameter-added' : 'optional-parameter-added';
  const rule = visit.clientSends ? fromClient : 'response-header-added';
  const detail = rule === 'required-parameter-added' ? 'Old clients do not send it.' : undefined;
  visitOf(visit, parameter).report(parameter.ignored ? 'unclassified-change' : rule, place, {
    message: `${parameter.required ? 'required' : 'optional'} ${label(place)} was added${tail('to')}`,
    detail: parameter.ignored ? IGNORED : detail,
    after: parameter.name,
    old: nearestList(owners.old),
    new: place.definedAt ? parameter.node : parameter.listedIn.node,
  });
}

function reportMove(visit: Visit, pair: Pair<Parameter>): void {
  const { place, required, location } = pair.new;
  const subject = place.definedAt
    ? pair.old.place
    : within(pair.new.listedIn.place, pair.old.place.noun, pair.old.name);
  visitOf(visit, pair.old).report(
    required ? 'required-parameter-moved' : 'parameter-moved',
    subject,
    {
      message: `${phrase(subject)} moved to ${code(`in: ${location}`)}`,
      detail: `Old clients send it in the old place, so ${required ? 'their requests are refused' : 'it has no effect'}.`,
      before: pair.old.location,
      after: location,
      ...nodesOf(pair, 'in'),
    },
  );
}

/** Parameters and headers, whoever sends them. */

import { groupBy } from '../../../base/group-by.js';
import { mapSides, type OldNew, type Side } from '../../../base/old-new.js';
import { code } from '../../../base/text.js';
import { canonical } from '../../../document/json/equality.js';
import type { Element } from '../../../model/element.js';
import { isJson, wireOf } from '../../../model/media-type.js';
import { type Parameter, type Parameters, sharedKey } from '../../../model/openapi/api.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { fillIn } from '../../../model/path-template.js';
import { label, phrase, type Subject, within } from '../../../model/subject.js';
import type { Site } from '../../../rules/change.js';
import type { SchemaInput, Wire } from '../../../schema/index.js';
import {
  compareAnnotations,
  compareOverrides,
  fields,
  isInlineKeyword,
} from '../../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS, retirementOf } from '../../core/deprecation.js';
import { compareEncodings, MEDIA_TYPE_FIELDS } from '../encodings.js';
import { withBracketsAligned } from './bracketed-names.js';
import { asSent, compareSerialization, escapedText } from './serialization.js';
import { compareSpreadObjects, reportRereadQuery, rereadQuery } from './spread-objects.js';

const PARAMETER_FIELDS = fields(
  ...['name', 'in', 'required', 'schema', 'content', 'style', 'explode', 'collectionFormat'],
  ...['allowEmptyValue', 'allowReserved', ...DEPRECATION_FIELDS],
);

export interface ParameterContext {
  /** The operations or responses that have the parameters. */
  readonly owners: OldNew<Element>;
  /** The old path template. */
  readonly path?: string;
  /** The new name of each old placeholder. Path parameters without a partner are the URL's business. */
  readonly placeholders?: ReadonlyMap<string, string>;
  /** Whether that side's security requirement describes what the other side has as a parameter. */
  readonly isCredential?: (key: string, side: Side) => boolean;
}

export function compareParameters(
  context: ComparisonContext,
  written: OldNew<Parameters>,
  around: ParameterContext,
): void {
  if (written.old.all.length + written.new.all.length === 0) return;
  const lists = withBracketsAligned(context, written);
  const byKey = new Map<string, Parameter>();
  for (const parameter of lists.new.all) byKey.set(parameter.key, parameter);
  const pairs: OldNew<Parameter>[] = [];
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
      ? compareSpreadObjects(context, lists, { old: removed, new: added }, around.owners)
      : undefined;
  for (const pair of pairs) {
    if (!settled?.has(pair.old) && !pair.old.ignored && !pair.new.ignored)
      comparePair(context, pair, around.path);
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
  reportUnmatched(context, unmatched, around.owners);
}

function contextFor(
  context: ComparisonContext,
  { location, name }: Parameter,
  onWire?: Site['onWire'],
): ComparisonContext {
  const noun = context.site?.status === undefined ? `${location} parameter` : location;
  return context.enter(`${noun} ${name}`, { parameter: name, onWire });
}

function writerOf(parameter: Parameter, path = ''): Site['onWire'] {
  return (value) => {
    const text = escapedText(parameter, value);
    if (parameter.location !== 'path') return asSent(parameter, text);
    return fillIn(path, (name) => (name === parameter.name ? text : undefined));
  };
}

/** The parameter as an entry of the list that holds it, wherever it is defined. */
function listedPlace({ subject, listedIn }: Parameter): Subject {
  return within(listedIn.subject, subject.noun.replace('shared ', ''), subject.name);
}

function comparePair(outer: ComparisonContext, written: OldNew<Parameter>, path?: string): void {
  if (outer.equality.isUnchanged(written.old.listedIn.node, written.new.listedIn.node)) return;
  const pair = outer.isRepointed(written)
    ? { old: written.old, new: { ...written.new, subject: listedPlace(written.new) } }
    : written;
  const context = contextFor(outer, pair.new, writerOf(pair[outer.sender], path));
  const { subject, required } = pair.new;
  if (pair.old.required !== required) {
    const breaks = pair[context.receiver].required;
    const kind = context.clientSends ? 'parameter' : 'response-header';
    context.report(`${kind}-became-${required ? 'required' : 'optional'}`, subject, {
      message: `${phrase(subject)} is now ${required ? 'required' : 'optional'}`,
      detail: breaks
        ? required
          ? 'Old clients may leave it out.'
          : 'Old clients count on getting it.'
        : undefined,
      ...nodesOf(pair, 'required'),
    });
  }
  if (pair.old.name !== pair.new.name && pair.new.location === 'path') {
    context.report('path-parameter-renamed', subject, {
      message: `${phrase(subject)} was called ${code(pair.old.name)} before`,
      before: pair.old.name,
      after: pair.new.name,
      ...nodesOf(pair, 'name'),
    });
  }
  compareSerialization(context, pair);
  context.compareSchemas(oldSchemaOf(context, pair), pair.new.schema, wireFor(pair));
  const [before, after] = [pair.old.content, pair.new.content];
  if (before && after) {
    compareEncodings(context, { old: before, new: after }, compareParameters);
    compareAnnotations(context, { old: before, new: after }, MEDIA_TYPE_FIELDS);
  }
  compareDeprecation(context, pair, 'parameter-deprecated');
  const isInline = pair.old.schema.kind === 'inline' || pair.new.schema.kind === 'inline';
  compareAnnotations(
    context,
    pair,
    (field) => PARAMETER_FIELDS(field) || (isInline && isInlineKeyword(field)),
  );
  if (pair.new.node !== pair.new.listedIn.node)
    compareOverrides(
      context,
      mapSides(pair, ({ listedIn }) => listedIn.node),
      listedPlace(pair.new),
    );
}

/** An empty segment makes another URL, so a path parameter loses nothing with the empty string. */
function oldSchemaOf(
  context: ComparisonContext,
  { old: { location, schema }, new: next }: OldNew<Parameter>,
): SchemaInput {
  if (location !== 'path') return schema;
  const [before, after] = [context.queries('old'), context.queries('new')];
  const dropsEmpty =
    before.types(schema).join() === 'string' &&
    before.accepts(schema, '', 'text') === true &&
    after.accepts(next.schema, '', 'text') === false &&
    after.sample(next.schema, { type: 'string', maxLength: 1 }) !== 'none';
  if (!dropsEmpty) return schema;
  const { node } = schema;
  return { kind: 'all', node, members: [schema, { kind: 'string', node, minLength: 1 }] };
}

function wireFor(pair: OldNew<Parameter>): Wire {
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

function reportUnmatched(
  context: ComparisonContext,
  unmatched: OldNew<Parameter[]>,
  owners: OldNew<Element>,
): void {
  const added = new Set(unmatched.new);
  const reread = rereadQuery(unmatched);
  if (reread) {
    reportRereadQuery(contextFor(context, reread.new), reread);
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
    if (moved && context.clientSends && !moved.ignored && added.delete(moved)) {
      reportMove(context, { old: parameter, new: moved });
      continue;
    }
    const outline = outlineOf(parameter);
    const isUnique = lostOutlines.get(outline)?.length === 1 && outlines.get(outline)?.length === 1;
    reportRemoval(context, parameter, owners, isUnique ? outlines.get(outline)?.[0] : undefined);
  }
  for (const parameter of added) reportAddition(context, parameter, owners);
}

/**
 * A shared parameter that the other side lacks altogether is one cause, however many list it.
 * If the other side has it too, then it is this list that changed.
 */
function causeFor(
  context: ComparisonContext,
  parameter: Parameter,
  other: Side,
): { subject: Subject; tail: (word: string) => string } {
  const { subject, listedIn } = parameter;
  if (subject.definedAt && !context.state.apis[other].sharedInUse.has(sharedKey(parameter))) {
    return { subject, tail: () => '' };
  }
  return {
    subject: listedPlace(parameter),
    tail: (word) => ` ${word} ${phrase(listedIn.subject)}`,
  };
}

function nearestList({ node }: Element): Element['node'] {
  return node.get('parameters') ?? node.get('headers') ?? node;
}

function reportRemoval(
  context: ComparisonContext,
  parameter: Parameter,
  owners: OldNew<Element>,
  successor?: Parameter,
): void {
  const { subject, tail } = causeFor(context, parameter, 'new');
  const fromServer = parameter.required
    ? 'required-response-header-removed'
    : 'response-header-removed';
  const rule = context.clientSends ? 'parameter-removed' : fromServer;
  const details = {
    'parameter-removed': 'Old clients may still send it, and it no longer has an effect.',
    'required-response-header-removed': 'Old clients count on getting it.',
    'response-header-removed': 'Old clients that read it no longer get it.',
  };
  contextFor(context, parameter).report(parameter.ignored ? 'unclassified-change' : rule, subject, {
    message: `${label(subject)} was removed${tail('from')}`,
    detail: parameter.ignored ? IGNORED : details[rule],
    hint: successor && `It may have been renamed to ${code(successor.name)}.`,
    before: parameter.name,
    old: subject.definedAt ? parameter.node : parameter.listedIn.node,
    new: nearestList(owners.new),
    retirement: parameter.ignored ? undefined : retirementOf(parameter),
  });
}

const IGNORED =
  'OpenAPI ignores a header of this name: media types and security schemes describe it.';

function reportAddition(
  context: ComparisonContext,
  parameter: Parameter,
  owners: OldNew<Element>,
): void {
  const { subject, tail } = causeFor(context, parameter, 'old');
  const fromClient = parameter.required ? 'required-parameter-added' : 'optional-parameter-added';
  const rule = context.clientSends ? fromClient : 'response-header-added';
  const detail = rule === 'required-parameter-added' ? 'Old clients do not send it.' : undefined;
  contextFor(context, parameter).report(parameter.ignored ? 'unclassified-change' : rule, subject, {
    message: `${parameter.required ? 'required' : 'optional'} ${label(subject)} was added${tail('to')}`,
    detail: parameter.ignored ? IGNORED : detail,
    after: parameter.name,
    old: nearestList(owners.old),
    new: subject.definedAt ? parameter.node : parameter.listedIn.node,
  });
}

function reportMove(context: ComparisonContext, pair: OldNew<Parameter>): void {
  const { required, location } = pair.new;
  const subject = pair.new.subject.definedAt
    ? pair.old.subject
    : within(pair.new.listedIn.subject, pair.old.subject.noun, pair.old.name);
  contextFor(context, pair.old).report(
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

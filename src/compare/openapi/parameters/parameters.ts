/** Compares lists of parameters or response headers, and each pair in them. */

import { groupBy } from '../../../base/group-by.js';
import { mapSides, type OldNew, type Side } from '../../../base/old-new.js';
import { once } from '../../../base/once.js';
import { pairByKey } from '../../../base/pairing.js';
import { fillIn } from '../../../base/path-template.js';
import { code } from '../../../base/text.js';
import type { Element } from '../../../model/element.js';
import { isJson, wireOf } from '../../../model/media-type.js';
import type { Parameter, Parameters } from '../../../model/openapi/api.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { phrase } from '../../../model/subject.js';
import type { Site } from '../../../rules/site.js';
import { byDirection } from '../../../rules/site.js';
import type { SchemaInput, Wire } from '../../../schema/index.js';
import {
  compareAnnotations,
  compareOverrides,
  fields,
  isInlineKeyword,
} from '../../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS } from '../../core/deprecation.js';
import { compareEncodings, MEDIA_TYPE_FIELDS } from '../encodings.js';
import { withBracketsAligned } from './bracketed-names.js';
import type { FormMoves } from './form-moves.js';
import { enterParameter, listEntrySubject } from './naming.js';
import { asSent, compareSerialization, escapedText } from './serialization.js';
import { compareSpreadObjects } from './spread-objects.js';
import { isSentUnasked } from './transport-headers.js';
import { reportUnmatchedParameters } from './unmatched.js';

const PARAMETER_FIELDS = fields(
  ...['name', 'in', 'required', 'schema', 'content', 'style', 'explode', 'collectionFormat'],
  ...['allowEmptyValue', 'allowReserved', ...DEPRECATION_FIELDS],
);

export interface ParameterContext {
  /** The operations or responses that have the parameters. */
  readonly owners: OldNew<Element>;
  /** The old path template. */
  readonly path?: string;
  /** The new name of each old placeholder in the path. */
  readonly placeholders?: ReadonlyMap<string, string>;
  /** Whether that side's security requirement describes what the other side has as a parameter. */
  readonly isCredential?: (key: string, side: Side) => boolean;
  readonly formMoves?: FormMoves;
}

export function compareParameters(
  outer: ComparisonContext,
  written: OldNew<Parameters>,
  options: ParameterContext,
): void {
  if (written.old.all.length + written.new.all.length === 0) return;
  const found = outer.differencesOf(written, () =>
    findDifferences(outer, written, options.placeholders),
  );
  const { lists, edited, removed, added } = found;
  const count = edited.length + removed.length + added.length;
  const context = outer.enterList(found, count, options.owners.new.subject);
  if (!context) return;
  const settled =
    removed.length + added.length > 0
      ? compareSpreadObjects(context, lists, { old: removed, new: added }, options.owners)
      : undefined;
  for (const pair of edited) {
    if (!settled?.has(pair.old) && !pair.old.ignored && !pair.new.ignored)
      compareParameter(context, pair, options.path);
  }
  if (!settled) return;
  const counts = (parameter: Parameter, other: Side): boolean =>
    lists[other].complete &&
    !settled.has(parameter) &&
    !options.isCredential?.(parameter.key, other) &&
    !options.formMoves?.claim(parameter, other === 'old' ? 'new' : 'old');
  const unmatched = {
    old: removed.filter(
      (one) => (one.required || !context.site?.isSpecialCase) && counts(one, 'new'),
    ),
    new: added.filter((one) => counts(one, 'old')),
  };
  reportUnmatchedParameters(
    context,
    mapSides(lists, ({ all }) => all),
    unmatched,
    options.owners,
  );
}

interface ParameterDifferences {
  readonly lists: OldNew<Parameters>;
  readonly edited: readonly OldNew<Parameter>[];
  readonly removed: Parameter[];
  readonly added: Parameter[];
}

/**
 * Pairs by location and name, and path parameters by their placeholder. A path parameter is never
 * removed or added: that changes the URL, which is reported for the operation.
 */
function findDifferences(
  context: ComparisonContext,
  written: OldNew<Parameters>,
  placeholders: ParameterContext['placeholders'],
): ParameterDifferences {
  const lists = withBracketsAligned(context, written);
  const byKey = once(() => groupBy(lists.new.all, ({ key }) => key));
  const keyOf = ({ location, name, key }: Parameter, side: Side): string | undefined => {
    if (location === 'header') {
      // A response may list both `X-A` and `x-a`, so the same spelling is preferred.
      const alike = byKey().get(key) ?? [];
      return `${key} ${(alike.find((other) => other.name === name) ?? alike.at(-1))?.name}`;
    }
    if (side === 'new' || location !== 'path') return key;
    const newName = placeholders?.get(name);
    return newName === undefined ? undefined : parameterKey('path', newName);
  };
  const { kept, removed, added } = pairByKey(
    mapSides(lists, ({ all }) => all),
    keyOf,
    { manyToOne: true },
  );
  const isOutsidePath = ({ location }: Parameter): boolean => location !== 'path';
  return {
    lists,
    edited: kept.filter((pair) => !isUnchanged(context, pair)),
    removed: removed.filter(isOutsidePath),
    added: added.filter(isOutsidePath),
  };
}

/** Shows a witness as it is sent: `size=2`, `X-Limit: 5` or `/crates/2`. */
function writerOf(parameter: Parameter, path = ''): Site['onWire'] {
  return (value) => {
    const text = escapedText(parameter, value);
    if (parameter.location !== 'path') return asSent(parameter, text);
    return fillIn(path, (name) => (name === parameter.name ? text : undefined));
  };
}

/**
 * A shortcut. The path key can add to what the parameter's node says: `{id:[0-9]+}` limits its
 * schema, and `?size={size}` makes it required.
 */
function isUnchanged(context: ComparisonContext, { old, new: next }: OldNew<Parameter>): boolean {
  const hasKeyPattern = old.schema.kind === 'all' || next.schema.kind === 'all';
  if (hasKeyPattern || old.required !== next.required) return false;
  return context.equality.isUnchanged(old.listedIn.node, next.listedIn.node);
}

function compareParameter(
  outer: ComparisonContext,
  written: OldNew<Parameter>,
  path?: string,
): void {
  const pair = outer.isRepointed(written)
    ? { old: written.old, new: { ...written.new, subject: listEntrySubject(written.new) } }
    : written;
  const context = enterParameter(outer, pair.new, writerOf(pair[outer.sender], path));
  const { subject } = pair.new;
  if (pair.old.required !== pair.new.required) reportRequiredChange(context, pair);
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
  const isInline = [pair.old, pair.new].some(
    ({ node, schema }) => schema.kind !== 'any' && schema.node === node,
  );
  compareAnnotations(
    context,
    pair,
    (field) => PARAMETER_FIELDS(field) || (isInline && isInlineKeyword(field)),
  );
  if (pair.new.node !== pair.new.listedIn.node)
    compareOverrides(
      context,
      mapSides(pair, ({ listedIn }) => listedIn.node),
      listEntrySubject(pair.new),
    );
}

function reportRequiredChange(context: ComparisonContext, pair: OldNew<Parameter>): void {
  const { subject, required } = pair.new;
  const rule = required
    ? byDirection(context.direction, 'parameter-became-required', 'response-header-became-required')
    : byDirection(
        context.direction,
        'parameter-became-optional',
        'response-header-became-optional',
      );
  const harm = required ? 'Old clients may leave it out.' : 'Old clients count on getting it.';
  const isDemanded = pair[context.receiver].required;
  const isMet = required && isDemanded && isSentUnasked(pair.new, context.site);
  context.report(isMet ? 'transport-header-changed' : rule, subject, {
    message: `${phrase(subject)} is now ${required ? 'required' : 'optional'}`,
    detail: isDemanded && !isMet ? harm : undefined,
    ...nodesOf(pair, 'required'),
  });
}

/**
 * The old schema, without the empty string if a path parameter now refuses that. An empty segment
 * is a different URL, so no client sent it.
 */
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

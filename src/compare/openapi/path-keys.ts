/** Compares what the path keys of two matched operations say beyond their URL template. */

import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { pairInPasses, withFirstMatch, withSameKey } from '../../base/pairing.js';
import {
  bindSegment,
  fillIn,
  joinPath,
  placeholdersOf,
  segmentsOf,
  shapeOf,
} from '../../base/path-template.js';
import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import type { Operation, Parameter, Parameters } from '../../model/openapi/api.js';
import {
  mayMatchSlash,
  type PathTemplate,
  type Placeholder,
} from '../../model/openapi/path-key.js';
import {
  impliedParameter,
  pathParameter,
  patternOf,
  withWholePattern,
} from '../../model/openapi/read-route.js';
import { flagOf } from '../../model/reader-context.js';
import { within } from '../../model/subject.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import type { OperationMatch } from './endpoints.js';

/** Fields of a path parameter that say that its slashes are sent unescaped. */
const SLASH_FLAGS = ['allowReserved', 'x-ms-skip-url-encoding', 'x-multi-segment'];

const VAGUE_NAME = /^(?:id|uuid|name|key|slug|arg|param)\d*$/;

/** The templates whose placeholders line up. Resource names are written out only if they must be. */
export function templatesOf(match: OperationMatch): OldNew<PathTemplate> {
  const plain = mapSides(match, ({ route }) => route.template);
  const expanded = mapSides(match, ({ route }) => route.expanded);
  if (match.isDeclared || (plain.old === expanded.old && plain.new === expanded.new)) return plain;
  const shape = (side: Side): string =>
    shapeOf(joinPath(match.basePaths?.[side] ?? '', plain[side].text));
  return shape('old') === shape('new') ? plain : expanded;
}

/** Maps each old placeholder's name to its name in the new template, if it has one. */
export function placeholderNames(match: OperationMatch): Map<string, string> {
  return isReordered(match)
    ? namesInOrder(mapSides(templatesOf(match), ({ text }) => text))
    : namesByPosition(match);
}

/** `depotId` and `depot_id` are one name. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, '');
}

/**
 * Whether a name now stands for another part of the URL. One that says nothing may pass to another
 * placeholder in a mere rename, as from `/{id}/{crateId}` to `/{depotId}/{id}`.
 */
function isReordered(match: OperationMatch): boolean {
  if (match.isDeclared || match.old.path === match.new.path) return false;
  const byPosition = [...namesByPosition(match)];
  const names = new Map(byPosition.map(([a, b]) => [plainName(a), plainName(b)]));
  const all = mapSides(templatesOf(match), ({ text }) => placeholdersOf(text).map(plainName));
  if (Object.values(all).some((list) => new Set(list).size < list.length)) return false;
  const hasMoved = [...names].some(
    ([before, after]) =>
      before !== after &&
      all.new.includes(before) &&
      (names.get(after) === before || !VAGUE_NAME.test(before)),
  );
  if (!hasMoved) return false;
  // If different kinds of value all keep their places, only their names were corrected.
  const kinds = byPosition.map(([a, b]) => [kindOf(match.old, a), kindOf(match.new, b)]);
  return kinds.some(([a, b]) => a !== b) || new Set(kinds.flat()).size < kinds.length;
}

function kindOf({ parameters }: Operation, name: string): string {
  const schema = pathParameter(parameters.all, name)?.schema.node.follow();
  return canonical(
    ['type', 'format', 'pattern', 'enum'].map((key) => schema?.get(key)?.value ?? null),
  );
}

export function reportReorderedPlaceholders(
  context: ComparisonContext,
  match: OperationMatch,
): void {
  if (!isReordered(match)) return;
  const { old: before, new: after } = mapSides(match, ({ path }) => path);
  context.report('path-placeholders-reordered', match.old.subject, {
    message: `the placeholders of ${code(match.old.name)} changed places: the path is now ${code(after)}`,
    detail: 'Old clients put a value where the server now reads another.',
    before,
    after,
    ...nodesOf(mapSides(match, ({ pathItem }) => pathItem)),
  });
}

function namesByPosition(match: OperationMatch): Map<string, string> {
  const paths = mapSides(templatesOf(match), ({ text }) => text);
  const names = new Map<string, string>();
  if (paths.old === paths.new)
    return new Map(placeholdersOf(paths.old).map((name) => [name, name]));
  if (match.isDeclared) return namesInOrder(paths);
  const after = segmentsOf(joinPath(match.basePaths?.new ?? '', paths.new));
  segmentsOf(joinPath(match.basePaths?.old ?? '', paths.old)).forEach((segment, index) => {
    const template = after[index] ?? '';
    const isReshaped = shapeOf(template) !== shapeOf(segment);
    const bound = isReshaped ? [...(bindSegment(template, segment) ?? [])] : [];
    placeholdersOf(segment).forEach((name, position) => {
      const next = isReshaped
        ? bound.find(([, text]) => text === `{${name}}`)?.[0]
        : placeholdersOf(template)[position];
      if (next !== undefined) names.set(name, next);
    });
  });
  return names;
}

/** For paths whose segments do not line up: equal names pair first, and the rest in order. */
function namesInOrder(paths: OldNew<string>): Map<string, string> {
  return pairInPasses(mapSides(paths, placeholdersOf), [
    withSameKey((name) => name),
    withSameKey(plainName),
    withFirstMatch(() => true),
  ]);
}

/** Each old placeholder that has a counterpart, with that counterpart. */
function pairPlaceholders(match: OperationMatch): OldNew<Placeholder>[] {
  const templates = templatesOf(match);
  const names = placeholderNames(match);
  return templates.old.placeholders.flatMap((old) => {
    const next = templates.new.placeholders.find(({ name }) => name === names.get(old.name));
    return next ? [{ old, new: next }] : [];
  });
}

/**
 * Each side's parameters, plus those that its path key implies: the wildcards of a resource name,
 * and query constants such as `?comp=list`. So moving one between key and `parameters` is no
 * change.
 */
export function alignedParameters(match: OperationMatch): OldNew<Parameters> {
  const templates = templatesOf(match);
  const pairs = pairPlaceholders(match);
  const aligned = (side: Side, other: Side): Parameters => {
    const operation = match[side];
    const { route, parameters } = operation;
    const wildcards = templates[side].placeholders
      .filter((one) => !route.template.placeholders.includes(one))
      .map(({ name }) => impliedParameter(operation, { location: 'path', name, required: true }));
    const constants = route.suffix === match[other].route.suffix ? [] : constantsOf(operation);
    const all = [...parameters.all, ...wildcards, ...constants];
    return {
      ...parameters,
      all: side === 'old' ? all.map((one) => asRouted(one, match, pairs)) : all,
    };
  };
  return { old: aligned('old', 'new'), new: aligned('new', 'old') };
}

/** An old parameter, limited to what its router let through, if a pattern moved to or from the key. */
function asRouted(
  parameter: Parameter,
  match: OperationMatch,
  pairs: readonly OldNew<Placeholder>[],
): Parameter {
  const pair =
    parameter.location === 'path' && pairs.find(({ old }) => old.name === parameter.name);
  if (!pair || pair.old.pattern !== undefined) return parameter;
  // A `pattern` that moves into the key was meant for the whole value.
  const own = pair.new.pattern === undefined ? undefined : patternOf(parameter);
  if (own !== undefined) return withWholePattern(parameter, own);
  // `{name=**}` is respelled as `pattern: .+`, and `{name=*}` as `[^/]+`.
  const next = patternOf(pathParameter(match.new.parameters.all, pair.new.name)) ?? '';
  const wildcard = pair.old.spansSegments ? /^\^?\.[+*]\$?$/ : /^\^?\[\^\/\]\+\$?$/;
  const isRouterSyntax = pair.old.spansSegments || pair.old.written !== pair.old.name;
  return isRouterSyntax && wildcard.test(next) ? withWholePattern(parameter, next) : parameter;
}

/** The constants in the key's query that no parameter declares. */
function constantsOf(operation: Operation): Parameter[] {
  return [...operation.route.constants]
    .map(([name, value]) =>
      impliedParameter(operation, { location: 'query', name, required: true }, { enum: [value] }),
    )
    .filter(({ key }) => !operation.parameters.all.some((one) => one.key === key));
}

/** Whether the keys differ in more than the names of their placeholders. */
export function isRespelled(match: OperationMatch): boolean {
  const { old, new: next } = match;
  if (old.path === next.path) return false;
  const syntaxOf = ({ route }: Operation): string[] => [
    route.suffix,
    ...route.template.placeholders
      .map(({ name, written }) => written.replace(name, ''))
      .filter(Boolean),
  ];
  const templates = templatesOf(match);
  const isExpanded = templates.old !== old.route.template || templates.new !== next.route.template;
  return isExpanded || syntaxOf(old).join() !== syntaxOf(next).join();
}

function acceptsSlashes({ parameters }: Operation, placeholder: Placeholder): boolean {
  const parameter = pathParameter(parameters.all, placeholder.name);
  return (
    placeholder.spansSegments === true ||
    mayMatchSlash(patternOf(parameter) ?? '') ||
    SLASH_FLAGS.some((field) => flagOf(parameter?.node.get(field)) === true)
  );
}

/** Reports the placeholders that took several segments and now take one. Returns whether any did. */
export function reportNarrowedPlaceholders(
  context: ComparisonContext,
  match: OperationMatch,
): boolean {
  if (match.old.path === match.new.path) return false;
  const narrowed = pairPlaceholders(match).filter(
    (pair) => pair.old.spansSegments && !acceptsSlashes(match.new, pair.new),
  );
  for (const { old, new: next } of narrowed) {
    const [before, after] = [`{${old.written}}`, `{${next.written}}`];
    const url = fillIn(templatesOf(match).old.text, (name) =>
      name === old.name ? 'a/b' : undefined,
    );
    context.report(
      'path-placeholder-narrowed',
      within(match.old.subject, 'placeholder', old.name),
      {
        message: `${code(before)} in ${code(match.old.name)} became ${code(after)}, which matches only one segment`,
        detail: 'Old clients may send a value with slashes, and that URL is no longer served.',
        before,
        after,
        witness: old.pattern === undefined ? { value: `${match.old.method} ${url}` } : undefined,
        ...nodesOf(mapSides(match, ({ pathItem }) => pathItem)),
      },
    );
  }
  return narrowed.length > 0;
}

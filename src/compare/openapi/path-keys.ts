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
    const all =
      side === 'old' ? parameters.all.map((one) => asRouted(one, match, pairs)) : parameters.all;
    const wildcards = templates[side].placeholders
      .filter((one) => !route.template.placeholders.includes(one))
      .map(({ name }) => impliedParameter(operation, { location: 'path', name, required: true }));
    const constants = route.suffix === match[other].route.suffix ? [] : constantsOf(operation);
    return { ...parameters, all: [...all, ...wildcards, ...constants] };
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

/** Reads an operation's path key together with the parameters that fill it in. */

import { plural } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { USUAL_LENGTH } from '../../base/work-limits.js';
import type { JsonObject } from '../../document/json/value.js';
import { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { parameterKey } from '../parameter-key.js';
import { type ReaderContext, textOf } from '../reader-context.js';
import { within } from '../subject.js';
import type { Parameter, Parameters, Route } from './api.js';
import { expandResourceNames, type PathKey, type Placeholder, parsePathKey } from './path-key.js';
import { readParameter } from './read-parameters.js';

const NO_CONSTANTS: Route['constants'] = new Map();
const IN_QUERY = { style: 'form', explode: true };

/** For a webhook's name or a callback's URL expression, which is no path. */
export function literalRoute(text: string): Route {
  const template = { text, placeholders: [] };
  return { template, expanded: template, suffix: '', constants: NO_CONSTANTS };
}

export interface KeyedOperation extends Element {
  readonly path: string;
  readonly pathItem: Node;
  /** False under `x-ms-paths`, where a query only keeps the keys apart. */
  readonly sendsQuery: boolean;
}

/** The route, and the parameters with exactly one for each placeholder. */
export function readRoute(
  operation: KeyedOperation,
  declared: Parameters,
  reader: ReaderContext,
): { route: Route; parameters: Parameter[] } {
  const key = parsePathKey(operation.path, (name) => !!pathParameter(declared.all, name));
  const { template, suffix } = key;
  const listed = suffix ? withQueryOf(key, declared.all, operation) : declared.all;
  const parameters = fitToPath(
    { ...declared, all: listed },
    template.placeholders,
    operation,
    reader,
  );
  const expanded = expandResourceNames(
    template,
    ({ name, pattern }) => pattern ?? patternOf(pathParameter(parameters, name)),
  );
  const sent = operation.sendsQuery ? key.query : [];
  const constants = suffix
    ? new Map(sent.flatMap((entry) => ('value' in entry ? [[entry.name, entry.value]] : [])))
    : NO_CONSTANTS;
  const route = { template, expanded, suffix, constants };
  noteAssumptions(route, operation, reader);
  return { route, parameters };
}

function noteAssumptions(
  { template, expanded, suffix }: Route,
  { pathItem, sendsQuery }: KeyedOperation,
  reader: ReaderContext,
): void {
  if (expanded !== template) {
    reader.assume(
      pathItem,
      `A placeholder that holds a resource name, such as ${code('shelves/*')}, was read as those segments of the path.`,
    );
  } else if (template.placeholders.some((one) => one.written !== one.name || one.spansSegments)) {
    reader.assume(
      pathItem,
      `A placeholder in a router's syntax, such as ${code('{proxy+}')} or ${code('{id:[0-9]+}')}, was read as that router reads it.`,
    );
  }
  if (!suffix) return;
  reader.assume(
    pathItem,
    sendsQuery
      ? `A query in a key of ${code('paths')} was read as part of the request, and a fragment as a label that is not sent.`
      : `A query in a key of ${code('x-ms-paths')} was read as a label that is not sent.`,
  );
}

export function pathParameter(all: readonly Parameter[], name: string): Parameter | undefined {
  return all.find((one) => one.location === 'path' && one.name === name);
}

export function patternOf(parameter: Parameter | undefined): string | undefined {
  return textOf(parameter?.schema.node.follow()?.get('pattern'));
}

/** Limits a path parameter to the values that match `pattern` as a whole, as a router does. */
export function withWholePattern(parameter: Parameter, pattern: string): Parameter {
  const { node, name, schema } = parameter;
  const bare = pattern.replace(/^\^|(?<!\\)\$$/g, '');
  const value = { name, in: 'path', pattern: bare.includes('|') ? `^(?:${bare})$` : `^${bare}$` };
  const limit = {
    kind: 'inline',
    node: new Node(value, node.file, node.parent, node.key),
  } as const;
  return { ...parameter, schema: { kind: 'all', node: schema.node, members: [schema, limit] } };
}

/** A parameter that only the path key shows. It takes any text, unless `limits` say otherwise. */
export function impliedParameter(
  owner: Element,
  { location, name, required }: Pick<Parameter, 'location' | 'name' | 'required'>,
  limits?: JsonObject,
): Parameter {
  const value = { name, in: location, required, type: 'string', ...limits };
  const node = new Node(value, owner.node.file, owner.node, 'parameters');
  return {
    node,
    subject: within(owner.subject, `${location} parameter`, name),
    key: parameterKey(location, name),
    name,
    location,
    required,
    allowEmptyValue: false,
    ignored: false,
    schema: { kind: 'inline', node },
    serialization: location === 'path' ? { style: 'simple', explode: false } : IN_QUERY,
    content: undefined,
    listedIn: { node, subject: owner.subject },
  };
}

/** `?label={text}` is the query parameter `label`, also if `text` is declared `in: path`. */
function withQueryOf(
  { query, template }: PathKey,
  declared: readonly Parameter[],
  operation: KeyedOperation,
): readonly Parameter[] {
  let all = declared;
  for (const entry of query) {
    if (!('placeholder' in entry)) continue;
    const { name, required, placeholder } = entry;
    const key = parameterKey('query', name);
    if (all.some((one) => one.key === key)) continue;
    const written = pathParameter(all, placeholder);
    const fields = { location: 'query', name, required };
    if (written) {
      const isInPathToo = template.placeholders.some((one) => one.name === placeholder);
      const others = all.filter((one) => isInPathToo || one !== written);
      all = [...others, { ...written, ...fields, key, serialization: IN_QUERY }];
    } else if (operation.sendsQuery) all = [...all, impliedParameter(operation, fields)];
  }
  return all;
}

function fitToPath(
  { all, complete }: Parameters,
  placeholders: readonly Placeholder[],
  { node, subject, path }: KeyedOperation,
  reader: ReaderContext,
): Parameter[] {
  const undeclared = new Map(placeholders.map((one) => [one.name, one]));
  const limited = (parameter: Parameter, { pattern }: Placeholder): Parameter =>
    pattern === undefined ? parameter : withWholePattern(parameter, pattern);
  const fitted: Parameter[] = [];
  for (const parameter of all) {
    const { location, name, listedIn } = parameter;
    const placeholder = undeclared.get(name);
    if (location !== 'path') fitted.push(parameter);
    else if (placeholder) {
      undeclared.delete(name);
      fitted.push(limited(parameter, placeholder));
    } else {
      reader.assume(
        listedIn.node,
        `The path parameter ${code(name)} has no placeholder in ${code(path)}, so it was left out.`,
      );
    }
  }
  if (!complete) return fitted;
  for (const note of notesOnUndeclared([...undeclared.keys()], path)) reader.assume(node, note);
  for (const [name, placeholder] of undeclared) {
    const value = { name, in: 'path', schema: { type: 'string' } };
    const implied = readParameter(
      new Node(value, node.file, node.parent, node.key),
      subject,
      reader,
    );
    if (implied) fitted.push(limited(implied, placeholder));
  }
  return fitted;
}

/** Each note holds the whole path, so very many placeholders share one. */
function notesOnUndeclared(names: readonly string[], path: string): string[] {
  if (names.length > USUAL_LENGTH) {
    const many = plural(names.length, 'placeholder');
    return [`${many} in ${code(path)} are not declared, so they were read as any text.`];
  }
  return names.map(
    (name) =>
      `The placeholder ${code(`{${name}}`)} in ${code(path)} is not declared, so it was read as any text.`,
  );
}

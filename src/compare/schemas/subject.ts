/**
 * Names a schema by where it is defined: `Crate.wood`, or `POST /crates body.tags[]`. Change ids
 * are built from these names, so they are frozen, and leave out what is only spelling.
 */

import { groupBy } from '../../base/group-by.js';
import { relativeName } from '../../base/paths.js';
import type { Document } from '../../document/document.js';
import { stringify } from '../../document/json/stringify.js';
import { isObject } from '../../document/json/value.js';
import { kindOf } from '../../document/kind.js';
import type { Node, SpecFile } from '../../document/node.js';
import { isMethod } from '../../model/openapi/read-operations.js';
import { textsOf } from '../../model/reader-context.js';
import { APPLICATORS, FACET_KEYWORDS, withConjuncts } from '../../schema/index.js';

/** The keywords that show that a node, in a file of unknown kind, is a schema. */
const SUBSCHEMA_KEYWORDS = new Set([
  ...['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'allOf', 'anyOf', 'oneOf'],
  ...['if', 'then', 'else', 'dependentSchemas', 'discriminator'],
]);

function lineageOf(node: Node): Node[] {
  const lineage: Node[] = [];
  for (let next: Node | undefined = node; next; next = next.parent) lineage.push(next);
  return lineage.reverse();
}

function stemOf(node: Node): string {
  return (node.file.name.split('/').at(-1) ?? '').replace(/\.[^.]*$/, '');
}

function typeText(option: Node): string {
  return [option.follow()?.get('type')?.value ?? 'object'].flat().join(' or ');
}

function tagText(option: Node): string | undefined {
  for (const part of withConjuncts(option)) {
    for (const [name, property] of part.get('properties')?.entries() ?? []) {
      const listed = property.get('enum')?.value;
      const only = Array.isArray(listed) && listed.length === 1 ? listed[0] : undefined;
      const value = property.get('const')?.value ?? only;
      if (value !== undefined && typeof value !== 'object') return `${name}=${value}`;
    }
  }
  return undefined;
}

function constantText(option: Node): string | undefined {
  const values = option.get('enum')?.items() ?? [option.get('const') ?? []].flat();
  const [first] = values;
  return first && stringify(first.value) + (values.length > 1 ? ', …' : '');
}

function ownName(option: Node): string {
  const { reference } = option;
  const target = reference === undefined ? undefined : option.resolve(reference);
  if (target) return target.key ?? stemOf(target);
  const title = option.get('title')?.value;
  const named = tagText(option) ?? (typeof title === 'string' ? title : undefined);
  return named ?? constantText(option) ?? typeText(option);
}

interface OptionName {
  readonly name: string;
  readonly isOnlyOfType: boolean;
}

/** By file, because the two sides may share a union whose references lead to different things. */
const optionNames = new WeakMap<SpecFile, Map<object, OptionName[]>>();

/** Options that would share a name are numbered. */
function nameInUnion(option: Node): OptionName | undefined {
  const union = option.parent;
  if (!Array.isArray(union?.value) || (union.key !== 'oneOf' && union.key !== 'anyOf'))
    return undefined;
  const inFile = optionNames.get(union.file) ?? new Map<object, OptionName[]>();
  let names = inFile.get(union.value);
  if (!names) {
    const found: OptionName[] = [];
    const byType = groupBy(union.items(), typeText);
    for (const [name, namesakes] of groupBy(union.items(), ownName)) {
      for (const [index, one] of namesakes.entries()) {
        found[Number(one.key)] = {
          name: namesakes.length > 1 ? `${name} ${index + 1}` : name,
          isOnlyOfType: byType.get(typeText(one))?.length === 1,
        };
      }
    }
    names = found;
    optionNames.set(union.file, inFile.set(union.value, names));
  }
  return names[Number(option.key)];
}

/** What to call an option of a union: its component, its tag, its title or its type. */
export function variantName(option: Node): string {
  return nameInUnion(option)?.name ?? option.key ?? stemOf(option);
}

/** The only option of its type needs no label. */
function optionSuffix(option: Node): string {
  return nameInUnion(option)?.isOnlyOfType ? '' : `(${variantName(option)})`;
}

/** `nodes` lead from a schema into it. */
function schemaPath(nodes: readonly Node[]): string {
  let path = '';
  for (let index = 0; index < nodes.length; index++) {
    const { key, value, parent } = nodes[index] as Node;
    const isList = Array.isArray(value);
    const isMap = key === 'properties' || key === 'patternProperties' || key === 'dependentSchemas';
    const member = isList || isMap ? nodes[++index] : undefined;
    if (key === 'properties') path += member ? `.${member.key}` : '';
    else if (key === 'patternProperties') path += member ? '.*' : '';
    else if (key === 'additionalProperties' || key === 'unevaluatedProperties') path += '.*';
    else if (key === 'items' || key === 'prefixItems') path += `[${member?.key ?? ''}]`;
    else if (key === 'additionalItems' || key === 'unevaluatedItems') path += '[]';
    else if (key === 'oneOf' || key === 'anyOf') path += member ? optionSuffix(member) : '';
    else if (key === 'then' || key === 'else') path += `(${key})`;
    else if (key === 'dependentSchemas') path += member ? `(with ${member.key})` : '';
    else if (key === 'discriminator')
      return `${path}.${isObject(value) ? value.propertyName : value}`;
    else if (key !== 'allOf' || !parent) break;
  }
  return path;
}

function isParameter({ value }: Node): boolean {
  return isObject(value) && typeof value.in === 'string' && typeof value.name === 'string';
}

/** A list of parameters stands for the object that its `formData` fields make up. */
function isSwaggerForm(node: Node): boolean {
  const isField = (item: Node): boolean => item.follow()?.get('in')?.value === 'formData';
  return node.key === 'parameters' && node.items().some(isField);
}

export function subjectOf(node: Node, document: Document): { subject: string; scope: string } {
  const lineage = lineageOf(node);
  const file = relativeName(node.file.name, document.root.file.name);
  const kind = kindOf(document);
  if (kind === 'asyncapi' || kind === 'json-schema') {
    const start = file === '' ? (kind === 'json-schema' ? ['$'] : []) : [stemOf(node)];
    return { subject: subjectOutsideHttp(lineage, start, kind === 'asyncapi'), scope: file };
  }
  const isDescription = ['openapi', 'swagger'].some((key) => lineage[0]?.get(key));
  let words = isDescription ? [] : [stemOf(node)];
  let scope = file;
  let index = 0;
  for (; index < lineage.length; index++) {
    const current = lineage[index] as Node;
    const { key, parent } = current;
    const holder = parent?.key;
    const isNamed = holder === 'schemas' || holder === 'definitions' || holder === '$defs';
    if (isNamed || key === 'schema' || key === 'itemSchema') {
      if (isNamed && key !== undefined) words = [key];
      // Swagger 2.0 has no `content` to make this a body.
      else if (parent?.parent?.key === 'responses') words.push('body');
      const isNested = ['$defs', 'definitions'].includes(lineage[index + 1]?.key ?? '');
      if (isNested) continue;
      index++;
      break;
    }
    if (key !== undefined && SUBSCHEMA_KEYWORDS.has(key) && holder !== 'headers') break;
    if (isParameter(current)) {
      const [where, name] = [current.get('in')?.value, current.get('name')?.value];
      const isShared = !Array.isArray(parent?.value);
      if (isShared) [words, scope] = [[], `${file}#${key ?? ''}`];
      words.push(
        where === 'body'
          ? 'body'
          : where === 'formData'
            ? `body.${name}`
            : `${where} parameter ${name}`,
      );
    } else if (key !== undefined) {
      words = withKey(words, current, isDescription);
      if (holder === 'paths') words = [(document.pathPrefix ?? '') + key];
    }
  }
  if (isSwaggerForm(node)) words.push('body');
  return { subject: words.join(' ') + schemaPath(lineage.slice(index)), scope };
}

/** Keys of an AsyncAPI document that only lead on to a name. */
const ASYNC_STRUCTURE = new Set([
  ...['components', 'channels', 'operations', 'messages', 'message', 'schemas', 'schema'],
  ...['messageTraits', 'traits', 'bindings', 'messageBindings', 'channelBindings'],
]);

/** `$.port` or `Crate.wood` in a JSON Schema; also `CrateShipped payload.id` in AsyncAPI. */
function subjectOutsideHttp(lineage: readonly Node[], start: string[], isAsync: boolean): string {
  let words = start;
  let index = 1;
  for (; index < lineage.length; index++) {
    const { key = '', parent } = lineage[index] as Node;
    const holder = parent?.key ?? '';
    const isMessageList = key === 'oneOf' && holder === 'message';
    if (['definitions', '$defs', 'schemas'].includes(holder)) words = [key];
    else if (key === 'definitions' || key === '$defs' || isMessageList) continue;
    else if (SUBSCHEMA_KEYWORDS.has(key) && holder !== 'channels' && holder !== 'messages') break;
    else if (!isAsync || FACET_KEYWORDS.has(key) || APPLICATORS.has(key)) {
      if (!['channels', 'messages', 'parameters'].includes(holder)) break;
      words = [...words, key];
    } else if (Array.isArray(parent?.value)) {
      words = [...words, ...textsOf((lineage[index] as Node).get('name'))];
    } else if (!ASYNC_STRUCTURE.has(key))
      words = [...words, key === 'parameters' ? 'parameter' : key];
  }
  return words.join(' ') + schemaPath(lineage.slice(index));
}

/** The name so far, after one more key on the way to a schema. */
function withKey(
  words: string[],
  { key = '', parent, value }: Node,
  isDescription: boolean,
): string[] {
  const holder = parent?.key;
  const last = words.at(-1) ?? '';
  if (holder === 'content')
    return last.includes('parameter ') || last.startsWith('header ') ? words : [...words, 'body'];
  if (holder === 'headers') return [...words, `header ${key}`];
  if (holder === 'webhooks' || holder === 'x-webhooks') return [`webhook ${key}`];
  if (holder === 'callbacks') return [...words, `callback ${key}`];
  if (last.startsWith('/') && (isMethod(key) || holder === 'additionalOperations'))
    return [...words.slice(0, -1), `${isMethod(key) ? key.toUpperCase() : key} ${last}`];
  if (key === 'parameters' && Array.isArray(value)) return words;
  // At the top of a file, `query` is a method and `Query` a name.
  const isStructure = STRUCTURE.has(key) || (isMethod(key) && key === key.toLowerCase());
  const isComponent =
    parent?.parent?.key === 'components' ||
    (!isDescription && holder === undefined && !isStructure);
  if (holder === 'paths' || isComponent) return [key];
  return holder === 'responses' ? [...words, key] : words;
}

const STRUCTURE = new Set([
  'content',
  'requestBody',
  'responses',
  'parameters',
  'headers',
  'callbacks',
  'components',
]);

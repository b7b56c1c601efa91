/**
 * Names a schema by where it is defined: `Crate.wood`, or `POST /crates body.tags[]`. Change ids
 * are built from these names, so they must never change. They omit mere structure, such as `allOf`.
 */

import { groupBy } from '../../base/group-by.js';
import { relativeName } from '../../base/paths.js';
import type { Document } from '../../document/document.js';
import { stringify } from '../../document/json/stringify.js';
import { isObject } from '../../document/json/value.js';
import { kindOf } from '../../document/kind.js';
import { fileStem, type Node, type SpecFile } from '../../document/node.js';
import {
  DEFINITIONS,
  NAMED_SCHEMAS,
  SUBSCHEMA_MAPS,
  SUBSCHEMAS,
} from '../../document/refs/grammar.js';
import { isMethod, methodOf } from '../../model/openapi/methods.js';
import { textsOf } from '../../model/reader-context.js';
import { APPLICATORS, FACET_KEYWORDS, withConjuncts } from '../../schema/index.js';

/** The keywords that show that a node, in a file of unknown kind, is a schema. */
const SUBSCHEMA_KEYWORDS = new Set(
  [...SUBSCHEMAS, ...SUBSCHEMA_MAPS, 'discriminator'].filter(
    // `schemaPath` has no step for these, and a file of schemas may well use one as a name.
    (key) => !['not', 'contains', 'propertyNames', 'dependencies'].includes(key),
  ),
);

function pathFromRoot(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let next: Node | undefined = node; next; next = next.parent) nodes.push(next);
  return nodes.reverse();
}

function typeText(variant: Node): string {
  return [variant.follow()?.get('type')?.value ?? 'object'].flat().join(' or ');
}

/** `kind=oak`, from the first property that has a single value. */
function tagText(variant: Node): string | undefined {
  for (const conjunct of withConjuncts(variant)) {
    for (const [name, property] of conjunct.get('properties')?.entries() ?? []) {
      const listed = property.get('enum')?.value;
      const only = Array.isArray(listed) && listed.length === 1 ? listed[0] : undefined;
      const value = property.get('const')?.value ?? only;
      if (value !== undefined && typeof value !== 'object') return `${name}=${value}`;
    }
  }
  return undefined;
}

function constantText(variant: Node): string | undefined {
  const values = variant.get('enum')?.items() ?? [variant.get('const') ?? []].flat();
  const [first] = values;
  return first && stringify(first.value) + (values.length > 1 ? ', …' : '');
}

function ownName(variant: Node): string {
  const { reference } = variant;
  const target = reference === undefined ? undefined : variant.resolve(reference);
  if (target) return target.key ?? fileStem(target);
  const title = variant.get('title')?.value;
  const named = tagText(variant) ?? (typeof title === 'string' ? title : undefined);
  return named ?? constantText(variant) ?? typeText(variant);
}

interface VariantLabel {
  readonly name: string;
  readonly isOnlyOfType: boolean;
}

/** A cache by file, since both sides may share a union's value while its references differ. */
const variantLabels = new WeakMap<SpecFile, Map<object, VariantLabel[]>>();

/** Undefined outside a union. Variants that would share a name are numbered. */
function labelInUnion(variant: Node): VariantLabel | undefined {
  const union = variant.parent;
  if (!Array.isArray(union?.value) || (union.key !== 'oneOf' && union.key !== 'anyOf'))
    return undefined;
  const inFile = variantLabels.get(union.file) ?? new Map<object, VariantLabel[]>();
  let names = inFile.get(union.value);
  if (!names) {
    const found: VariantLabel[] = [];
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
    variantLabels.set(union.file, inFile.set(union.value, names));
  }
  return names[Number(variant.key)];
}

/** The name of a union's variant: its component, its tag, its title or its type. */
export function variantName(variant: Node): string {
  return labelInUnion(variant)?.name ?? variant.key ?? fileStem(variant);
}

/** `(Oak)` in `Crate.wood(Oak).age`. Empty for the only variant of its type. */
function variantSuffix(variant: Node): string {
  return labelInUnion(variant)?.isOnlyOfType ? '' : `(${variantName(variant)})`;
}

/**
 * The path, such as `.tags[].name`, along `nodes`, which lead from a schema to a node inside it.
 */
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
    else if (key === 'oneOf' || key === 'anyOf') path += member ? variantSuffix(member) : '';
    else if (key === 'then' || key === 'else') path += `(${key})`;
    else if (key === 'dependentSchemas') path += member ? `(with ${member.key})` : '';
    else if (key === 'discriminator')
      return `${path}.${isObject(value) ? value.propertyName : value}`;
    else if (DEFINITIONS.has(key ?? '')) continue;
    else if (isAmbiguous(nodes[index] as Node)) path += `/${key}`;
    else if (key !== 'allOf' || !parent) break;
  }
  return path;
}

/** A key that names no part of a schema, and that has such a key beside it: `Order` and `Invoice`. */
function isAmbiguous({ key = '', parent }: Node): boolean {
  const isName = (name: string): boolean =>
    !FACET_KEYWORDS.has(name) &&
    !APPLICATORS.has(name) &&
    !STRUCTURE.has(name) &&
    !NO_NAMES.has(name) &&
    isObject(parent?.get(name)?.value);
  return (
    isObject(parent?.value) &&
    isName(key) &&
    Object.keys(parent.value).some((name) => name !== key && isName(name))
  );
}

/** `Item`, or `Order/Item` if a definition beside `Order` has an `Item` too. */
function definitionName({ key = '', parent: list }: Node): string {
  const owner = list?.parent;
  const hasNamesake = owner?.parent
    ?.entries()
    .some(([name, other]) => name !== owner.key && other.get(list?.key ?? '')?.get(key));
  return hasNamesake || (owner?.parent && list?.key === owner.parent.key && owner.parent.get(key))
    ? `${owner?.key}/${key}`
    : key;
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
  const nodes = pathFromRoot(node);
  const file = relativeName(node.file.name, document.root.file.name);
  const kind = kindOf(document);
  if (kind === 'asyncapi' || kind === 'json-schema') {
    const start = file === '' ? (kind === 'json-schema' ? ['$'] : []) : [fileStem(node)];
    return { subject: subjectOutsideHttp(nodes, start, kind === 'asyncapi'), scope: file };
  }
  const isDescription = ['openapi', 'swagger'].some((key) => nodes[0]?.get(key));
  let words = isDescription ? [] : [fileStem(node)];
  let scope = file;
  let index = 0;
  for (; index < nodes.length; index++) {
    const current = nodes[index] as Node;
    const { key, parent } = current;
    const holder = parent?.key;
    const isNamed = NAMED_SCHEMAS.has(holder ?? '');
    if (isNamed || key === 'schema' || key === 'itemSchema') {
      if (isNamed && key !== undefined) words = [definitionName(current)];
      // Swagger 2.0 has no `content` to make this a body.
      else if (parent?.parent?.key === 'responses') words.push('body');
      const isNested = DEFINITIONS.has(nodes[index + 1]?.key ?? '');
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
  return { subject: words.join(' ') + schemaPath(nodes.slice(index)), scope };
}

/** Keys of an AsyncAPI document that are left out of subjects. */
const ASYNC_STRUCTURE = new Set([
  ...['components', 'channels', 'operations', 'messages', 'message', 'schemas', 'schema'],
  ...['messageTraits', 'traits', 'bindings', 'messageBindings', 'channelBindings'],
]);

/** `$.port` or `Crate.wood` in a JSON Schema; also `CrateShipped payload.id` in AsyncAPI. */
function subjectOutsideHttp(nodes: readonly Node[], start: string[], isAsync: boolean): string {
  let words = start;
  let index = 1;
  for (; index < nodes.length; index++) {
    const { key = '', parent } = nodes[index] as Node;
    const holder = parent?.key ?? '';
    const isMessageList = key === 'oneOf' && holder === 'message';
    if (NAMED_SCHEMAS.has(holder)) words = [definitionName(nodes[index] as Node)];
    else if (DEFINITIONS.has(key) || isMessageList) continue;
    else if (SUBSCHEMA_KEYWORDS.has(key) && holder !== 'channels' && holder !== 'messages') break;
    else if (!isAsync || FACET_KEYWORDS.has(key) || APPLICATORS.has(key)) {
      if (!['channels', 'messages', 'parameters'].includes(holder)) break;
      words = [...words, key];
    } else if (Array.isArray(parent?.value)) {
      words = [...words, ...textsOf((nodes[index] as Node).get('name'))];
    } else if (!ASYNC_STRUCTURE.has(key))
      words = [...words, key === 'parameters' ? 'parameter' : key];
  }
  return words.join(' ') + schemaPath(nodes.slice(index));
}

/** Extends an OpenAPI subject's words by one more key on the way from the root to a schema. */
function withKey(words: string[], node: Node, isDescription: boolean): string[] {
  const { key = '', parent, value } = node;
  const holder = parent?.key;
  const last = words.at(-1) ?? '';
  if (holder === 'content')
    return last.includes('parameter ') || last.startsWith('header ') ? words : [...words, 'body'];
  if (holder === 'headers') return [...words, `header ${key}`];
  if (holder === 'webhooks' || holder === 'x-webhooks') return [`webhook ${key}`];
  if (holder === 'callbacks') return [...words, `callback ${key}`];
  if (last.startsWith('/') && (isMethod(key) || holder === 'additionalOperations'))
    return [...words.slice(0, -1), `${methodOf(key) ?? key} ${last}`];
  if (key === 'parameters' && Array.isArray(value)) return words;
  // At the top of a file, `query` is a method and `Query` a name.
  const isStructure = STRUCTURE.has(key) || (isMethod(key) && key === key.toLowerCase());
  const isComponent =
    parent?.parent?.key === 'components' ||
    (!isDescription && holder === undefined && !isStructure);
  if (holder === 'paths' || isComponent) return [key];
  if (holder === 'responses') return [...words, key];
  return isAmbiguous(node) ? [...words.slice(0, -1), `${last}/${key}`] : words;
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

/** Keys with an object under them that do not tell one schema from another. */
const NO_NAMES = new Set([
  ...['info', 'paths', 'x-ms-paths', 'webhooks', 'x-webhooks', 'schemas', 'definitions', '$defs'],
  ...['schema', 'itemSchema', 'encoding', 'requestBodies', 'pathItems', 'mediaTypes'],
  ...['additionalOperations', 'example', 'examples', 'default', 'xml', 'externalDocs'],
]);

/**
 * Parses GraphQL SDL into a JSON tree, so that types and fields have pointers and positions as in
 * any other file: `/types/Crate/fields/slats/arguments/first`.
 */
import {
  type ASTNode,
  type ConstDirectiveNode,
  type DocumentNode,
  GraphQLError,
  isExecutableDefinitionNode,
  Kind,
  parse,
  print,
} from 'graphql';
import { MalformedError } from '../../base/errors.js';
import { isObject, type Json, type JsonObject, own, setMember } from '../json/value.js';
import { malformedAt, positionsAt } from './lines.js';
import { type Parsed, TOO_DEEP } from './parsed.js';
import { indexReferences } from './scan.js';

export function parseSdl(text: string, file: string): Parsed {
  const syntax = syntaxOf(text, file);
  // Queries and fragments are often kept beside a schema, but do not belong to it.
  const sdl = syntax.definitions.filter((definition) => !isExecutableDefinitionNode(definition));
  const offsets = new Map<Json | undefined, number>();

  /** An extension in the same file joins the definition that it extends. */
  function enter(holder: JsonObject, key: string, node: ASTNode): void {
    const entry = objectAt(holder, key);
    if (!offsets.has(entry)) offsets.set(entry, offsetOf(node));
    Object.assign(entry, factsOf(node, entry));
    for (const [group, members] of membersOf(node)) {
      for (const member of members) enter(objectAt(entry, group), member.name.value, member);
    }
  }

  const value: JsonObject = {};
  for (const node of sdl) {
    if (!('name' in node && node.name)) enter(value, 'schema', node);
    else {
      const group = node.kind.startsWith('Directive') ? 'directives' : 'types';
      enter(objectAt(value, group), node.name.value, node);
    }
  }

  function offsetAt(path: readonly string[]): number {
    let [current, offset]: [Json | undefined, number] = [value, 0];
    for (const key of path) {
      current = isObject(current) ? own(current, key) : undefined;
      offset = offsets.get(current) ?? offset;
    }
    return offset;
  }

  const referenceIndex = indexReferences(value, () => new MalformedError(TOO_DEEP, { file }));
  const positionsOf: Parsed['positionsOf'] = (paths) => positionsAt(text, paths.map(offsetAt));
  return { value, text, sdl, referenceIndex, remarks: [], aliasedValues: 0, positionsOf };
}

export function syntaxOf(text: string, file: string): DocumentNode {
  if (!/^[ \t,]*[^\s#,]/m.test(text)) return { kind: Kind.DOCUMENT, definitions: [] };
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw new MalformedError(TOO_DEEP, { file });
    if (!(error instanceof GraphQLError)) throw error;
    const reason = error.message.replace(/^Syntax Error: |\.$/g, '');
    const [offset = 0] = error.positions ?? [];
    throw malformedAt(`this is not valid GraphQL: ${reason}`, file, text, offset);
  }
}

function objectAt(holder: JsonObject, key: string): JsonObject {
  if (!isObject(own(holder, key))) setMember(holder, key, {});
  return own(holder, key) as JsonObject;
}

/** The offset of the node's name, because its description may start many lines above. */
function offsetOf(node: ASTNode): number {
  return ('name' in node ? node.name?.loc?.start : undefined) ?? node.loc?.start ?? 0;
}

type NamedNode = ASTNode & { readonly name: { readonly value: string } };

function membersOf(node: ASTNode): [group: string, members: readonly NamedNode[]][] {
  if ('fields' in node) return [['fields', node.fields ?? []]];
  if ('arguments' in node) return [['arguments', node.arguments ?? []]];
  const isEnum = node.kind === Kind.ENUM_TYPE_DEFINITION || node.kind === Kind.ENUM_TYPE_EXTENSION;
  return isEnum ? [['values', node.values ?? []]] : [];
}

function factsOf(node: ASTNode, known: JsonObject): JsonObject {
  const facts: JsonObject = {};
  const add = (key: string, items: readonly string[] = []): void => {
    if (items.length > 0) facts[key] = [...[known[key] ?? []].flat(), ...items];
  };
  const kind = /^(\w+)Type(?:Definition|Extension)$/.exec(node.kind)?.[1];
  if (kind) facts.kind = kind === 'InputObject' ? 'input' : kind.toLowerCase();
  if ('description' in node && node.description) facts.description = node.description.value;
  if ('type' in node) facts.type = typeText(node.type);
  if ('defaultValue' in node && node.defaultValue) facts.default = print(node.defaultValue);
  if ('repeatable' in node && node.repeatable) facts.repeatable = true;
  if ('interfaces' in node) add('implements', node.interfaces?.map(typeText));
  if ('types' in node) add('members', node.types?.map(typeText));
  if ('locations' in node) add('locations', node.locations.map(typeText));
  if ('directives' in node) add('directives', (node.directives as ConstDirectiveNode[]).map(print));
  for (const { operation, type } of ('operationTypes' in node && node.operationTypes) || []) {
    facts[operation] = type.name.value;
  }
  return facts;
}

/** What `print` gives, at a fraction of its cost. */
function typeText(node: ASTNode): string {
  if (node.kind === Kind.NON_NULL_TYPE) return `${typeText(node.type)}!`;
  if (node.kind === Kind.LIST_TYPE) return `[${typeText(node.type)}]`;
  if (node.kind === Kind.NAMED_TYPE) return node.name.value;
  return node.kind === Kind.NAME ? node.value : print(node);
}

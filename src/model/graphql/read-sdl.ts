/** Joins the files of a schema as servers do, which is more leniently than the standard. */
import {
  type ASTNode,
  buildASTSchema,
  type DefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
  isInputType,
  isInterfaceType,
  isObjectType,
  isOutputType,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  isUnionType,
  Kind,
  type NamedTypeNode,
  specifiedScalarTypes,
} from 'graphql';
import { InputError } from '../../base/errors.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Document } from '../../document/document.js';
import { LoadedFile } from '../../document/file-set.js';
import type { Node } from '../../document/node.js';
import { malformedAt } from '../../document/parse/lines.js';
import { TOO_DEEP } from '../../document/parse/parsed.js';
import {
  findHidden,
  type HiddenDefinitions,
  type SdlDefinition,
  withoutHidden,
} from './inaccessible.js';

/** Scalars that AppSync and Apollo Federation supply, which schemas use without defining them. */
const SUPPLIED_SCALAR =
  /^(?:AWS(?:Date|Time|DateTime|Timestamp|Email|JSON|Phone|URL|IPAddress)|_Any|_?FieldSet|(?:federation|link)__\w+)$/;

type ErrorFactory = (node: ASTNode | null | undefined, reason: string) => InputError;

export interface BuiltSchema {
  /** As clients see it, without what is hidden. */
  readonly schema: GraphQLSchema;
  /** The root node of each file. */
  readonly tops: readonly Node[];
  /** The definitions as written. */
  readonly written: readonly SdlDefinition[];
  readonly hidden: HiddenDefinitions;
}

export function buildFromSdl(document: Document): BuiltSchema {
  const files = [...document.files.values()].filter((file) => file instanceof LoadedFile);
  const errorFor: ErrorFactory = (node, reason) => {
    const file = files.find(({ text }) => text === node?.loc?.source.body);
    if (!file?.text || !node?.loc) return new InputError(reason, { file: document.root.file.name });
    return malformedAt(reason, file.name, file.text, node.loc.start);
  };
  const written = files.flatMap(({ parsed }) => parsed.sdl ?? []);
  const hidden = findHidden(written as SdlDefinition[]);
  const definitions = withoutHidden(
    [...mergeDefinitions(written, errorFor), ...suppliedTypes(written, document, errorFor)],
    hidden,
  );
  let schema: GraphQLSchema;
  try {
    schema = buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValid: true });
  } catch (error) {
    // A default may take on the defaults of its own fields, and so on down a chain of input types.
    if (error instanceof RangeError) throw errorFor(undefined, TOO_DEEP);
    const node = error instanceof GraphQLError ? error.nodes?.[0] : undefined;
    throw errorFor(node, `this is not a valid GraphQL schema: ${(error as Error).message}`);
  }
  refuseMisplacedTypes(schema, errorFor);
  const tops = files.map(({ fileResource }) => fileResource.root);
  return { schema, tops, written: written as SdlDefinition[], hidden };
}

/** The first mention of a type defines it and every other extends it, whichever has `extend`. */
function mergeDefinitions(
  definitions: readonly DefinitionNode[],
  errorFor: ErrorFactory,
): DefinitionNode[] {
  const kinds = new Map<string, string>();
  const isExtension = ({ kind }: DefinitionNode): boolean => kind.endsWith('Extension');
  const ordered = definitions.toSorted((a, b) => Number(isExtension(a)) - Number(isExtension(b)));
  return ordered.map((node) => {
    if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) return node;
    const kind = node.kind.replace(/Definition|Extension/, '');
    const known = kinds.get(node.name.value);
    if (known !== undefined && known !== kind) {
      throw errorFor(node.name, `${code(node.name.value)} is defined as two kinds of type`);
    }
    kinds.set(node.name.value, kind);
    return { ...node, kind: kind + (known ? 'Extension' : 'Definition') } as DefinitionNode;
  });
}

/**
 * Defines the supplied scalars that are used. Any other undefined type is an error, except in a
 * partial schema, where it is taken for a type with nothing in it.
 */
function suppliedTypes(
  definitions: readonly DefinitionNode[],
  { isPartial, root, assume }: Document,
  errorFor: ErrorFactory,
): DefinitionNode[] {
  const known = new Set(specifiedScalarTypes.map(({ name }) => name));
  const kinds = new Map<string, Kind.INTERFACE_TYPE_DEFINITION | Kind.OBJECT_TYPE_DEFINITION>();
  for (const node of definitions) {
    if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) known.add(node.name.value);
    for (const { name } of ('interfaces' in node && node.interfaces) || [])
      kinds.set(name.value, Kind.INTERFACE_TYPE_DEFINITION);
    const roots = ('operationTypes' in node && node.operationTypes) || [];
    const members = ('types' in node && node.types) || roots.map(({ type }) => type);
    for (const { name } of members) kinds.set(name.value, Kind.OBJECT_TYPE_DEFINITION);
  }
  const supplied: DefinitionNode[] = [];
  const unknown: string[] = [];
  for (const { name } of definitions.flatMap(typesUsedIn)) {
    if (known.has(name.value) || name.value.startsWith('__')) continue;
    if (!SUPPLIED_SCALAR.test(name.value)) unknown.push(code(name.value));
    if (unknown.length > 0 && !isPartial) {
      const advice = 'name a schema in several files by their folder or a glob';
      throw errorFor(name, `the type ${code(name.value)} is not defined; ${advice}`);
    }
    known.add(name.value);
    supplied.push({ kind: kinds.get(name.value) ?? Kind.SCALAR_TYPE_DEFINITION, name });
  }
  if (unknown.length > 0) {
    const message = `Not defined in this schema, and so compared only by name: ${listOf(unknown.sort())}.`;
    assume(root, message, 'general');
  }
  return supplied;
}

function typesUsedIn(node: ASTNode): NamedTypeNode[] {
  if (node.kind === Kind.NAMED_TYPE) return [node];
  const inner: (ASTNode | readonly ASTNode[] | undefined)[] = [
    'type' in node ? node.type : undefined,
    'fields' in node ? node.fields : undefined,
    'arguments' in node ? node.arguments : undefined,
    'interfaces' in node ? node.interfaces : undefined,
    'types' in node ? node.types : undefined,
    'operationTypes' in node ? node.operationTypes : undefined,
  ];
  return inner.flat().flatMap((child) => (child ? typesUsedIn(child) : []));
}

/** The comparison assumes that no input type is used as an output, or the reverse. */
function refuseMisplacedTypes(schema: GraphQLSchema, errorFor: ErrorFactory): void {
  for (const type of Object.values(schema.getTypeMap())) {
    const hasFields = isObjectType(type) || isInterfaceType(type);
    const outputs = hasFields ? Object.values(type.getFields()) : [];
    const inputs = isInputObjectType(type)
      ? Object.values(type.getFields())
      : outputs.flatMap(({ args }) => args);
    const wrong =
      outputs.find((field) => !isOutputType(field.type)) ??
      inputs.find((input) => !isInputType(input.type));
    if (wrong) {
      const wanted = 'args' in wrong ? 'an output' : 'an input';
      throw errorFor(
        wrong.astNode?.type,
        `${code(getNamedType(wrong.type).name)} is not ${wanted} type`,
      );
    }
    if (hasFields && !type.getInterfaces().every(isInterfaceType)) {
      throw errorFor(
        type.astNode?.name,
        `${code(type.name)} implements a type that is no interface`,
      );
    }
    if (isUnionType(type) && !type.getTypes().every(isObjectType)) {
      throw errorFor(type.astNode?.name, `a member of ${code(type.name)} is not an object type`);
    }
  }
}

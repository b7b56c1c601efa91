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
import { code } from '../../base/text.js';
import type { Document } from '../../document/document.js';
import { LoadedFile } from '../../document/file-set.js';
import type { Node } from '../../document/node.js';
import { malformedAt } from '../../document/parse/lines.js';

/** Scalars that AppSync and Apollo Federation supply, so that schemas use them undefined. */
const SUPPLIED_SCALAR =
  /^(?:AWS(?:Date|Time|DateTime|Timestamp|Email|JSON|Phone|URL|IPAddress)|_Any|_?FieldSet|(?:federation|link)__\w+)$/;

type Fault = (node: ASTNode | null | undefined, reason: string) => InputError;

/** The schema, and the top of each file. */
export function buildFromSdl(document: Document): [GraphQLSchema, Node[]] {
  const files = [...document.files.values()].filter((file) => file instanceof LoadedFile);
  const fault: Fault = (node, reason) => {
    const file = files.find(({ text }) => text === node?.loc?.source.body);
    if (!file?.text || !node?.loc) return new InputError(reason, { file: document.root.file.name });
    return malformedAt(reason, file.name, file.text, node.loc.start);
  };
  const written = files.flatMap(({ parsed }) => parsed.sdl ?? []);
  const definitions = [...joined(written, fault), ...suppliedScalars(written, fault)];
  let schema: GraphQLSchema;
  try {
    schema = buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValid: true });
  } catch (error) {
    const node = error instanceof GraphQLError ? error.nodes?.[0] : undefined;
    throw fault(node, `this is not a valid GraphQL schema: ${(error as Error).message}`);
  }
  refuseMisplacedTypes(schema, fault);
  return [schema, files.map(({ fileResource: whole }) => whole.root)];
}

/** The first mention of a type defines it and every other extends it, whichever has `extend`. */
function joined(definitions: readonly DefinitionNode[], fault: Fault): DefinitionNode[] {
  const kinds = new Map<string, string>();
  const isExtension = ({ kind }: DefinitionNode): boolean => kind.endsWith('Extension');
  const ordered = definitions.toSorted((a, b) => Number(isExtension(a)) - Number(isExtension(b)));
  return ordered.map((node) => {
    if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) return node;
    const kind = node.kind.replace(/Definition|Extension/, '');
    const known = kinds.get(node.name.value);
    if (known !== undefined && known !== kind) {
      throw fault(node.name, `${code(node.name.value)} is defined as two kinds of type`);
    }
    kinds.set(node.name.value, kind);
    return { ...node, kind: kind + (known ? 'Extension' : 'Definition') } as DefinitionNode;
  });
}

/** Any other type that is used without a definition is an error. */
function suppliedScalars(definitions: readonly DefinitionNode[], fault: Fault): DefinitionNode[] {
  const known = new Set(specifiedScalarTypes.map(({ name }) => name));
  for (const node of definitions) {
    if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) known.add(node.name.value);
  }
  const supplied: DefinitionNode[] = [];
  for (const { name } of definitions.flatMap(typesUsedIn)) {
    if (known.has(name.value) || name.value.startsWith('__')) continue;
    if (!SUPPLIED_SCALAR.test(name.value)) {
      const advice = 'name a schema in several files by their folder or a glob';
      throw fault(name, `the type ${code(name.value)} is not defined; ${advice}`);
    }
    known.add(name.value);
    supplied.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name });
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

/** The comparison rests on inputs and outputs being apart. */
function refuseMisplacedTypes(schema: GraphQLSchema, fault: Fault): void {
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
      const role = 'args' in wrong ? 'an output' : 'an input';
      throw fault(
        wrong.astNode?.type,
        `${code(getNamedType(wrong.type).name)} is not ${role} type`,
      );
    }
    if (hasFields && !type.getInterfaces().every(isInterfaceType)) {
      throw fault(type.astNode?.name, `${code(type.name)} implements a type that is no interface`);
    }
    if (isUnionType(type) && !type.getTypes().every(isObjectType)) {
      throw fault(type.astNode?.name, `a member of ${code(type.name)} is not an object type`);
    }
  }
}

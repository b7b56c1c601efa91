/**
 * Apollo Federation's `@inaccessible`, which leaves an element out of the schema that clients see.
 * https://specs.apollo.dev/inaccessible/v0.2/
 */
import {
  type ConstDirectiveNode,
  type DefinitionNode,
  Kind,
  type NamedTypeNode,
  type NameNode,
  type TypeNode,
  valueFromASTUntyped,
} from 'graphql';
import { isObject, type Json } from '../../document/json/value.js';
import { type Coordinate, coordinateName } from './coordinate.js';

/** The syntax of a definition, or of a field, argument or enum value in it. */
export interface SdlDefinition {
  readonly kind: Kind;
  readonly name?: NameNode;
  readonly directives?: readonly ConstDirectiveNode[];
  readonly type?: TypeNode;
  readonly fields?: readonly SdlDefinition[];
  readonly arguments?: readonly SdlDefinition[];
  readonly values?: readonly SdlDefinition[];
  readonly interfaces?: readonly NamedTypeNode[];
  readonly types?: readonly NamedTypeNode[];
  readonly operationTypes?: readonly SdlDefinition[];
}

export interface HiddenDefinitions {
  /** By the name of each coordinate. */
  readonly marked: ReadonlyMap<string, Coordinate>;
  /** The names of the types that hidden elements refer to. */
  readonly usedTypes: ReadonlySet<string>;
}

const MEMBER_LISTS = ['fields', 'arguments', 'values'] as const;

function coordinateOf({ kind, name }: SdlDefinition, parent?: Coordinate): Coordinate {
  const own = name?.value ?? '';
  if (parent) return [...parent, own];
  return [kind === Kind.DIRECTIVE_DEFINITION ? `@${own}` : own];
}

/** Calls back for each element, parents first. `schema` has the empty name. */
function forEachDefinition(
  elements: readonly SdlDefinition[],
  callback: (element: SdlDefinition, coordinate: Coordinate) => void,
  parent?: Coordinate,
): void {
  for (const element of elements) {
    const coordinate = coordinateOf(element, parent);
    callback(element, coordinate);
    for (const key of MEMBER_LISTS) forEachDefinition(element[key] ?? [], callback, coordinate);
  }
}

/** The directives on `schema` and on every `extend schema`. */
export function schemaDirectivesOf(definitions: readonly SdlDefinition[]): ConstDirectiveNode[] {
  return definitions.flatMap(({ kind, directives = [] }) =>
    kind === Kind.SCHEMA_DEFINITION || kind === Kind.SCHEMA_EXTENSION ? directives : [],
  );
}

/** What the directive is called here: `@link` may rename it, or the prefix of its specification. */
function directiveNames(definitions: readonly SdlDefinition[]): Set<string> {
  let [name, prefix] = ['inaccessible', 'federation'];
  for (const link of schemaDirectivesOf(definitions)) {
    const given = (key: string): Json | undefined => {
      const value = link.arguments?.find((argument) => argument.name.value === key)?.value;
      return value && (valueFromASTUntyped(value) as Json);
    };
    const url = given('url') ?? given('feature');
    const linked = /^https:\/\/specs\.apollo\.dev\/(federation|inaccessible)\//.exec(
      typeof url === 'string' ? url : '',
    )?.[1];
    if (!linked) continue;
    const alias = given('as');
    if (typeof alias === 'string' && linked === 'federation') prefix = alias;
    else if (typeof alias === 'string') name = alias;
    for (const item of [given('import')].flat()) {
      if (isObject(item) && item.name === '@inaccessible' && typeof item.as === 'string')
        name = item.as.replace(/^@/, '');
    }
  }
  return new Set([name, `${prefix}__inaccessible`]);
}

function typeNameOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : typeNameOf(type.type);
}

/** One mark hides an element, however many files define or extend it. */
export function findHidden(definitions: readonly SdlDefinition[]): HiddenDefinitions {
  const names = directiveNames(definitions);
  const marked = new Map<string, Coordinate>();
  forEachDefinition(definitions, ({ name, directives }, coordinate) => {
    if (name && directives?.some((directive) => names.has(directive.name.value)))
      marked.set(coordinateName(coordinate), coordinate);
  });
  const usedTypes = new Set<string>();
  const hidden = new Set(marked.keys());
  forEachDefinition(marked.size > 0 ? definitions : [], (element, coordinate) => {
    const [owner, ...members] = coordinate;
    const parent = coordinateName([owner, ...members.slice(0, -1)]);
    if (!hidden.has(coordinateName(coordinate)) && !hidden.has(parent)) return;
    hidden.add(coordinateName(coordinate));
    for (const type of [element.type ?? [], element.types ?? [], element.interfaces ?? []].flat())
      usedTypes.add(typeNameOf(type));
  });
  return { marked, usedTypes };
}

/**
 * The definitions as clients see them. Apollo refuses a visible field of a hidden type. Here it goes
 * with its type, and so is reported as removed.
 */
export function withoutHidden(
  definitions: readonly DefinitionNode[],
  { marked }: HiddenDefinitions,
): readonly DefinitionNode[] {
  const isVisible = (type: TypeNode | undefined): boolean => !type || !marked.has(typeNameOf(type));
  const visibleOf = (elements: readonly SdlDefinition[], parent?: Coordinate): SdlDefinition[] =>
    elements.flatMap((element) => {
      const coordinate = coordinateOf(element, parent);
      if (marked.has(coordinateName(coordinate)) || !isVisible(element.type)) return [];
      const visible = { ...element };
      for (const key of [...MEMBER_LISTS, 'operationTypes'] as const) {
        const members = element[key];
        if (members) visible[key] = visibleOf(members, coordinate);
      }
      for (const key of ['interfaces', 'types'] as const) {
        if (element[key]) visible[key] = element[key].filter(isVisible);
      }
      return [visible];
    });
  return marked.size > 0
    ? (visibleOf(definitions as readonly SdlDefinition[]) as DefinitionNode[])
    : definitions;
}

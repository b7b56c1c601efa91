/** Which types a query can name or use, and which only through what is deprecated. */
import {
  type ConstDirectiveNode,
  DEFAULT_DEPRECATION_REASON,
  type GraphQLDirective,
  type GraphQLNamedType,
  getNamedType,
  isAbstractType,
  isInputType,
  isObjectType,
  isUnionType,
  valueFromASTUntyped,
} from 'graphql';
import { groupBy } from '../../base/group-by.js';
import type { SdlDefinition } from './inaccessible.js';
import type { GraphQlApi } from './read-schema.js';
import { edgesFrom, fieldsOf, OPERATIONS, type QueryStep, type Usage, usageOf } from './routes.js';

type Directed = Pick<SdlDefinition, 'directives'>;

export interface Member {
  readonly description?: string | null;
  readonly deprecationReason?: string | null;
  readonly astNode?: Directed | null;
  readonly extensionASTNodes?: readonly Directed[];
}

export function directivesOn({ astNode, extensionASTNodes = [] }: Member): ConstDirectiveNode[] {
  return [astNode, ...extensionASTNodes].flatMap((node) => node?.directives ?? []);
}

/** The standard has no `@deprecated` for types, so graphql-js does not read it there. Servers do. */
export function deprecationReasonOf(member: Member): string | undefined {
  if (typeof member.deprecationReason === 'string') return member.deprecationReason;
  const mark = directivesOn(member).find(({ name }) => name.value === 'deprecated');
  const reason = mark?.arguments?.find(({ name }) => name.value === 'reason')?.value;
  return mark && String((reason && valueFromASTUntyped(reason)) ?? DEFAULT_DEPRECATION_REASON);
}

/** The standard way to retire an object type is to deprecate all its fields. */
export function isDeprecated(member: Member | undefined): boolean {
  const fields = isObjectType(member) ? fieldsOf(member) : [];
  if (fields.length > 0 && fields.every(isDeprecated)) return true;
  return member !== undefined && deprecationReasonOf(member) !== undefined;
}

export function isDeprecatedStep(step: QueryStep): boolean {
  if (step.kind === 'fragment') return false;
  return isDeprecated(step.field) || (step.kind === 'field' && isDeprecated(step.argument));
}

const IN_QUERIES =
  /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|(?:INLINE_)?FRAGMENT\w*|VARIABLE_DEFINITION)$/;

export function isForQueries({ locations }: GraphQLDirective): boolean {
  return locations.some((location) => IN_QUERIES.test(location));
}

/** Other subgraphs may lead to an entity, which is a type with a `@key`. */
export function isEntity(type: GraphQLNamedType): boolean {
  return directivesOn(type).some(({ name }) => /^(?:\w+__)?key$/.test(name.value));
}

/**
 * `named`: by any valid query, even in a fragment that never applies. `served`: by one that sends or
 * gets a value of the type. `current`: the same, without anything deprecated.
 */
type Way = 'named' | 'served' | 'current';

export class TypeReach {
  private readonly known = new Map<Way, Record<Usage, Set<GraphQLNamedType>>>();

  constructor(private readonly api: GraphQlApi) {}

  has(way: Way, type: GraphQLNamedType, usage?: Usage): boolean {
    const found = this.known.get(way) ?? this.search(way);
    this.known.set(way, found);
    return usage ? found[usage].has(type) : found.input.has(type) || found.output.has(type);
  }

  /** Whether the type is deprecated, or all that leads to it is. */
  isRetired(type: GraphQLNamedType, usage?: Usage): boolean {
    if (isDeprecated(type)) return true;
    return !this.has('current', type, usage) && this.has('served', type, usage);
  }

  private search(way: Way): Record<Usage, Set<GraphQLNamedType>> {
    const { schema, written } = this.api;
    const found = { input: new Set<GraphQLNamedType>(), output: new Set<GraphQLNamedType>() };
    const queue = new Set<GraphQLNamedType>();
    const returned = new Set<GraphQLNamedType>();
    const enter = (type: GraphQLNamedType, usage: Usage, isFragment = false): void => {
      if (way === 'current' && isDeprecated(type)) return;
      found[usage].add(type);
      queue.add(type);
      if (isFragment || returned.has(type) || !isAbstractType(type)) return;
      returned.add(type);
      for (const member of schema.getPossibleTypes(type)) enter(member, usage);
    };

    const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
    const roots = new Set<unknown>(OPERATIONS.map((operation) => schema.getRootType(operation)));
    const mentions = groupBy(written, ({ name }) => name?.value);
    const isOnlyExtended = ({ name }: GraphQLNamedType): boolean =>
      mentions.get(name)?.every(({ kind }) => kind.endsWith('Extension')) ?? false;
    // Without `Query`, this is a part of a schema, whose other parts may use any type.
    const isPart = !schema.getQueryType();
    for (const type of types) {
      if (isPart || roots.has(type) || isEntity(type) || isOnlyExtended(type))
        enter(type, isInputType(type) ? 'input' : 'output');
    }
    for (const argument of schema
      .getDirectives()
      .flatMap((one) => (isForQueries(one) ? one.args : []))) {
      if (way !== 'current' || !isDeprecated(argument)) enter(getNamedType(argument.type), 'input');
    }

    const unions = groupBy(
      types
        .filter(isUnionType)
        .flatMap((union) => union.getTypes().map((member) => ({ union, member }))),
      ({ member }) => member,
    );
    for (const type of queue) {
      for (const { step, to } of edgesFrom(type, schema)) {
        const isFragment = step.kind === 'fragment';
        // An object seen as its interface is still that object, and none of its siblings.
        if (way !== 'named' && isFragment && isObjectType(to)) continue;
        if (way !== 'current' || !isDeprecatedStep(step)) enter(to, usageOf(step), isFragment);
      }
      if (way === 'named' && isObjectType(type))
        for (const { union } of unions.get(type) ?? []) enter(union, 'output');
    }
    return found;
  }
}

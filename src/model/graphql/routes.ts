/** How a query gets from a root field to a type: through fields, fragments, arguments and input fields. */
import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  type OperationTypeNode,
} from 'graphql';

export type OutputField = GraphQLField<unknown, unknown>;
export type Input = GraphQLArgument | GraphQLInputField;

export type QueryStep =
  /** Selects a field; with `argument`, goes on into that argument instead of the result. */
  | { readonly kind: 'field'; readonly field: OutputField; readonly argument?: Input }
  | { readonly kind: 'fragment'; readonly on: GraphQLNamedType }
  | { readonly kind: 'input'; readonly field: Input };

/** A root field, which is what GraphQL has for an operation. */
export interface RootField {
  readonly operation: OperationTypeNode;
  readonly root: GraphQLObjectType;
  readonly field: OutputField;
}

export interface QueryRoute {
  readonly rootField: RootField;
  /** From the root field on. */
  readonly steps: readonly QueryStep[];
}

interface TypeEdge {
  readonly from: GraphQLNamedType;
  readonly step: QueryStep;
  readonly to: GraphQLNamedType;
}

export const OPERATIONS = ['query', 'mutation', 'subscription'] as OperationTypeNode[];

export function fieldsOf(type: GraphQLNamedType): OutputField[] {
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
}

export function rootFieldsOf(schema: GraphQLSchema): RootField[] {
  return OPERATIONS.flatMap((operation) => {
    const root = schema.getRootType(operation);
    return root ? fieldsOf(root).map((field) => ({ operation, root, field })) : [];
  });
}

function edgesThrough(from: GraphQLNamedType, field: OutputField): TypeEdge[] {
  return [undefined, ...field.args].map((argument) => ({
    from,
    step: { kind: 'field', field, argument },
    to: getNamedType((argument ?? field).type),
  }));
}

export function edgesFrom(from: GraphQLNamedType, schema: GraphQLSchema): TypeEdge[] {
  if (isInputObjectType(from)) {
    return Object.values(from.getFields()).map((field) => ({
      from,
      step: { kind: 'input', field },
      to: getNamedType(field.type),
    }));
  }
  const fragments = [
    ...(isAbstractType(from) ? schema.getPossibleTypes(from) : []),
    ...(isObjectType(from) || isInterfaceType(from) ? from.getInterfaces() : []),
  ];
  return [
    ...fieldsOf(from).flatMap((field) => edgesThrough(from, field)),
    ...fragments.map((on): TypeEdge => ({ from, step: { kind: 'fragment', on }, to: on })),
  ];
}

export type Usage = 'input' | 'output';

export class Routes {
  readonly rootFields: readonly RootField[];
  private readonly incoming = new Map<GraphQLNamedType, TypeEdge[]>();
  private readonly rootEdges: { readonly rootField: RootField; readonly edges: TypeEdge[] }[];
  private readonly known = new Map<string, QueryRoute[]>();

  constructor(readonly schema: GraphQLSchema) {
    this.rootFields = rootFieldsOf(schema);
    this.rootEdges = this.rootFields.map((rootField) => ({
      rootField,
      edges: edgesThrough(rootField.root, rootField.field),
    }));
    for (const type of Object.values(schema.getTypeMap())) {
      for (const edge of type.name.startsWith('__') ? [] : edgesFrom(type, schema)) {
        if (!this.incoming.get(edge.to)?.push(edge)) this.incoming.set(edge.to, [edge]);
      }
    }
  }

  /** Whether any field returns the type, or any argument or input field takes it. */
  isUsedAs(usage: Usage, type: GraphQLNamedType): boolean {
    const isTaken = (argument: Input): boolean => getNamedType(argument.type) === type;
    return (
      this.edgesInto(type, usage).length > 0 ||
      (usage === 'input' && this.schema.getDirectives().some(({ args }) => args.some(isTaken)))
    );
  }

  /** The types that name this one, in a field, an argument, a union or after `implements`. */
  usersOf(type: GraphQLNamedType): GraphQLNamedType[] {
    return this.edgesInto(type)
      .filter(
        ({ step, from }) => step.kind !== 'fragment' || isUnionType(from) || isInterfaceType(type),
      )
      .map(({ from }) => from);
  }

  /** The shortest route from each root field that leads to the type, the shortest of all first. */
  to(type: GraphQLNamedType, usage?: Usage): QueryRoute[] {
    const key = `${type.name} ${usage}`;
    const routes = this.known.get(key) ?? this.search(type, usage);
    this.known.set(key, routes);
    return routes;
  }

  private edgesInto(type: GraphQLNamedType, usage?: Usage): TypeEdge[] {
    const edges = this.incoming.get(type) ?? [];
    return usage
      ? edges.filter(({ step }) => step.kind !== 'fragment' && usageOf(step) === usage)
      : edges;
  }

  /** Searches backwards from the target, breadth first, so one search serves every root field. */
  private search(target: GraphQLNamedType, usage: Usage | undefined): QueryRoute[] {
    const onward = new Map<GraphQLNamedType, readonly QueryStep[]>([[target, []]]);
    for (const [type, steps] of onward) {
      for (const { from, step } of this.edgesInto(type, type === target ? usage : undefined)) {
        const rest = onward.has(from) ? undefined : prependStep(from, step, steps);
        if (rest) onward.set(from, rest);
      }
    }
    const routes = this.rootEdges.flatMap(({ rootField, edges }) => {
      const ways = edges.flatMap(({ step, to }) => {
        const isOtherUsage = to === target && usage !== undefined && usageOf(step) !== usage;
        const rest = isOtherUsage ? undefined : onward.get(to);
        return rest ? [{ rootField, steps: [step, ...rest] }] : [];
      });
      return ways.sort(byLength).slice(0, 1);
    });
    return routes.sort(byLength);
  }
}

/**
 * Prepends a step, unless the route would go from an object up to an interface and down to a
 * sibling.
 */
function prependStep(
  from: GraphQLNamedType,
  step: QueryStep,
  steps: readonly QueryStep[],
): readonly QueryStep[] | undefined {
  const isDetour = step.kind === 'fragment' && isObjectType(from) && steps[0]?.kind === 'fragment';
  return isDetour ? undefined : [step, ...steps];
}

export function usageOf(step: QueryStep): Usage {
  return step.kind === 'input' || (step.kind === 'field' && step.argument) ? 'input' : 'output';
}

function byLength(a: QueryRoute, b: QueryRoute): number {
  return a.steps.length - b.steps.length;
}

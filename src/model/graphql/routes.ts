/** How a query gets from a root field to a type: through fields, fragments, arguments and input fields. */
import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isObjectType,
  isUnionType,
  type OperationTypeNode,
} from 'graphql';
import { groupBy } from '../../base/group-by.js';
import { keptIn, oncePer } from '../../base/once.js';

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

/** Steps as a linked list, so that all the routes to a type share their ends. */
interface StepList {
  readonly step: QueryStep;
  readonly rest: StepList | undefined;
  readonly last: QueryStep;
  /** Set by `pathBeforeLast`. */
  path: string | undefined;
}

function trailOf(step: QueryStep, rest?: StepList): StepList {
  return { step, rest, last: rest?.last ?? step, path: rest ? undefined : '' };
}

/** The JSONPath of all steps but the last. */
export function pathBeforeLast(trail: StepList): string {
  const open: StepList[] = [];
  let known = trail;
  for (; known.path === undefined; known = known.rest as StepList) open.push(known);
  let { path } = known;
  for (const one of open.reverse()) {
    path = pathText(one.step, true) + path;
    one.path = path;
  }
  return path;
}

export function pathText(step: QueryStep, goesOn: boolean): string {
  if (step.kind === 'fragment') return '';
  const argument = step.kind === 'field' ? step.argument : undefined;
  let text = `.${step.field.name}${argument ? `.${argument.name}` : ''}`;
  let type = getNullableType((argument ?? step.field).type);
  for (; goesOn && isListType(type); type = getNullableType(type.ofType)) text += '[*]';
  return text;
}

/** From a root field to a type. A route to the root type itself has no trail. */
export interface CompactRoute {
  readonly rootField: RootField;
  readonly trail?: StepList;
}

export interface QueryRoute {
  readonly rootField: RootField;
  /** From the root field on. */
  readonly steps: readonly QueryStep[];
}

export function spelledOut(
  { rootField, trail }: CompactRoute,
  more: readonly QueryStep[] = [],
): QueryRoute {
  const steps: QueryStep[] = [];
  for (let at = trail; at; at = at.rest) steps.push(at.step);
  return { rootField, steps: steps.concat(more) };
}

interface TypeEdge {
  readonly from: GraphQLNamedType;
  readonly step: QueryStep;
  readonly to: GraphQLNamedType;
}

export const OPERATIONS = ['query', 'mutation', 'subscription'] as OperationTypeNode[];

export const fieldsOf: (type: GraphQLNamedType) => readonly OutputField[] = oncePer((type) =>
  isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [],
);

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

interface RootEdge extends TypeEdge {
  readonly rootField: RootField;
  /** Its place in the schema, which decides between routes of one length. */
  readonly rank: number;
}

export class Routes {
  readonly rootFields: readonly RootField[];
  readonly byRoot: Map<GraphQLNamedType, RootField[]>;
  private readonly incoming: Map<string, TypeEdge[]>;
  private readonly rootEdges: Map<GraphQLNamedType, RootEdge[]>;
  private readonly directiveInputs: Set<GraphQLNamedType>;
  /** The latest searches. The changes to one type come together, so older ones are dropped. */
  private readonly known = new Map<string, CompactRoute[]>();

  constructor(readonly schema: GraphQLSchema) {
    this.rootFields = rootFieldsOf(schema);
    this.byRoot = groupBy(this.rootFields, ({ root }): GraphQLNamedType => root);
    const rootEdges = this.rootFields
      .flatMap((rootField) =>
        edgesThrough(rootField.root, rootField.field).map((edge) => ({ edge, rootField })),
      )
      .map(({ edge: { from, step, to }, rootField }, rank) => ({
        from,
        step,
        to,
        rootField,
        rank,
      }));
    this.rootEdges = groupBy(rootEdges, ({ to }) => to);
    const edges = Object.values(schema.getTypeMap()).flatMap((type) =>
      type.name.startsWith('__') ? [] : edgesFrom(type, schema),
    );
    const direct = edges.filter(({ step }) => step.kind !== 'fragment');
    this.incoming = new Map([
      ...groupBy(edges, ({ to }) => to.name),
      ...groupBy(direct, ({ to, step }) => `${to.name} ${usageOf(step)}`),
    ]);
    const taken = schema.getDirectives().flatMap(({ args }) => args);
    this.directiveInputs = new Set(taken.map(({ type }) => getNamedType(type)));
  }

  /** Whether any field returns the type, or any argument or input field takes it. */
  isUsedAs(usage: Usage, type: GraphQLNamedType): boolean {
    return (
      this.edgesInto(type, usage).length > 0 ||
      (usage === 'input' && this.directiveInputs.has(type))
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

  /**
   * The shortest route from each root field that leads to the type, the shortest of all first. The
   * search ends once it has the `most` shortest.
   */
  to(type: GraphQLNamedType, usage: Usage | undefined, most: number): CompactRoute[] {
    if (this.known.size > KEPT_SEARCHES) this.known.clear();
    return keptIn(this.known, `${type.name} ${usage} ${most}`, () =>
      this.search(type, usage, Math.min(most, this.rootFields.length)),
    );
  }

  private edgesInto({ name }: GraphQLNamedType, usage?: Usage): readonly TypeEdge[] {
    return this.incoming.get(usage ? `${name} ${usage}` : name) ?? [];
  }

  /** Searches backwards from the target, breadth first, so one search serves every root field. */
  private search(target: GraphQLNamedType, usage: Usage | undefined, most: number): CompactRoute[] {
    const onward = new Map<GraphQLNamedType, StepList | undefined>([[target, undefined]]);
    const routes = new Map<RootField, CompactRoute>();
    for (let level = [target]; level.length > 0; ) {
      const starts = level.flatMap((type) => this.rootEdges.get(type) ?? []);
      for (const { rootField, step, to } of starts.sort((a, b) => a.rank - b.rank)) {
        const isOtherUsage = to === target && usage !== undefined && usageOf(step) !== usage;
        if (isOtherUsage || routes.has(rootField)) continue;
        routes.set(rootField, { rootField, trail: trailOf(step, onward.get(to)) });
        if (routes.size >= most) return [...routes.values()];
      }
      const next: GraphQLNamedType[] = [];
      for (const type of level) {
        const rest = onward.get(type);
        for (const { from, step } of this.edgesInto(type, type === target ? usage : undefined)) {
          if (onward.has(from) || isDetour(from, step, rest)) continue;
          onward.set(from, trailOf(step, rest));
          next.push(from);
        }
      }
      level = next;
    }
    return [...routes.values()];
  }
}

const KEPT_SEARCHES = 64;

/** Whether a route would go from an object up to an interface and down to a sibling. */
function isDetour(from: GraphQLNamedType, step: QueryStep, rest: StepList | undefined): boolean {
  return step.kind === 'fragment' && isObjectType(from) && rest?.step.kind === 'fragment';
}

export function usageOf(step: QueryStep): Usage {
  return step.kind === 'input' || (step.kind === 'field' && step.argument) ? 'input' : 'output';
}

/** Writes a witness: the smallest query that follows a route to the changed element and uses it. */
import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
  print,
  validate,
} from 'graphql';
import {
  fieldsOf,
  type Input,
  type OutputField,
  type QueryStep,
} from '../../model/graphql/routes.js';

/** How a query ends at the changed element: a selection, or the value of an input. */
export interface QueryEnding {
  readonly text?: string;
  /** The type of the variable `$value`, if `text` uses it. */
  readonly variable?: GraphQLInputType;
}

const SCALARS = new Map([
  ['Int', '1'],
  ['Float', '1.5'],
  ['Boolean', 'true'],
  ['ID', '"1"'],
]);

/** Bounds inputs that require each other. Such a query is invalid, and is not shown. */
const DEEPEST_VALUE = 8;

export function isRequired({ type, defaultValue }: Input): boolean {
  return isNonNullType(type) && defaultValue === undefined;
}

export function sampleOf(type: GraphQLInputType, depth = 0): string {
  const inner = getNullableType(type);
  if (isListType(inner)) return depth > 1 ? '[]' : `[${sampleOf(inner.ofType, depth + 1)}]`;
  if (isEnumType(inner)) return inner.getValues()[0]?.name ?? 'null';
  if (!isInputObjectType(inner)) return SCALARS.get(getNamedType(inner).name) ?? '"a"';
  if (depth > DEEPEST_VALUE) return 'null';
  const [first] = Object.values(inner.getFields());
  const given = inner.isOneOf && first ? { [first.name]: sampleOf(first.type, depth + 1) } : {};
  return inputObjectOf(inner, given, depth + 1);
}

/** Input values by name. Required inputs that are not listed get a sample; undefined omits one. */
type Given = Readonly<Record<string, string | undefined>>;

function assignments(inputs: readonly Input[], given: Given, depth: number): string[] {
  return inputs.flatMap((input) => {
    const fallback = (): string | undefined =>
      isRequired(input) ? sampleOf(input.type, depth) : undefined;
    const value = Object.hasOwn(given, input.name) ? given[input.name] : fallback();
    return value === undefined ? [] : [`${input.name}: ${value}`];
  });
}

export function inputObjectOf(type: GraphQLInputObjectType, given: Given, depth = 0): string {
  return `{${assignments(Object.values(type.getFields()), given, depth).join(', ')}}`;
}

export function callOf(name: string, inputs: readonly Input[], given: Given = {}): string {
  const all = assignments(inputs, given, 0);
  return all.length > 0 ? `${name}(${all.join(', ')})` : name;
}

/** An enum or input value, in as many lists as the type has. */
export function inLists(type: GraphQLInputType, value: string): string {
  const inner = getNullableType(type);
  return isListType(inner) ? `[${inLists(inner.ofType, value)}]` : value;
}

function selectionAlong([step, ...rest]: readonly QueryStep[], end: string | undefined): string {
  if (!step || step.kind === 'input') return end ?? '__typename';
  if (step.kind === 'fragment') return `... on ${step.on.name} { ${selectionAlong(rest, end)} }`;
  const { field, argument } = step;
  const given = argument ? { [argument.name]: valueAlong(argument, rest, end) } : {};
  return selected(field, given, argument ? undefined : selectionAlong(rest, end));
}

export function selected(field: OutputField, given: Given, inner = '__typename'): string {
  const call = callOf(field.name, field.args, given);
  return isLeafType(getNamedType(field.type)) ? call : `${call} { ${inner} }`;
}

function valueAlong(
  input: Input,
  [step, ...rest]: readonly QueryStep[],
  end: string | undefined,
): string | undefined {
  const type = getNamedType(input.type);
  if (step?.kind !== 'input' || !isInputObjectType(type)) return end;
  const given = { [step.field.name]: valueAlong(step.field, rest, end) };
  return inLists(input.type, inputObjectOf(type, given));
}

export function queryAlong(
  operation: string,
  steps: readonly QueryStep[],
  ending: QueryEnding,
): string {
  const variables = ending.variable ? `($value: ${ending.variable})` : '';
  return `${operation} Example${variables} { ${selectionAlong(steps, ending.text)} }`;
}

/**
 * The first query that the old schema accepts and the new one refuses, pretty-printed. With
 * `mayStayValid`, for a change that affects only the result, the new schema may accept it too.
 */
export function firstThatBreaks(
  queries: readonly string[],
  schemas: { readonly old: GraphQLSchema; readonly new: GraphQLSchema },
  mayStayValid: boolean,
): string | undefined {
  for (const query of queries) {
    const syntax = parse(query, { noLocation: true });
    if (validate(schemas.old, syntax).length > 0) continue;
    if (mayStayValid || validate(schemas.new, syntax).length > 0) return print(syntax);
  }
  return undefined;
}

/** Several of graphql-js's rules each build a table of all directives for every query. */
const DIRECTIVE_WEIGHT = 20;

/** The longest list of types, directives or members. graphql-js searches such lists for each query. */
export function widthOf(schema: GraphQLSchema): number {
  const types = Object.values(schema.getTypeMap());
  const lists = types.flatMap((type): (readonly unknown[])[] => {
    if (isEnumType(type)) return [type.getValues()];
    if (isInputObjectType(type)) return [Object.keys(type.getFields())];
    const fields = fieldsOf(type);
    return [fields, ...fields.map(({ args }) => args)];
  });
  const longest = lists.reduce((most, { length }) => Math.max(most, length), types.length);
  return Math.max(longest, DIRECTIVE_WEIGHT * schema.getDirectives().length);
}

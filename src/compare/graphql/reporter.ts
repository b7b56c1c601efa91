/**
 * Records a GraphQL change with its location, the root fields that reach it, and a witness query.
 */
import { type GraphQLNamedType, getNullableType, isListType } from 'graphql';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { type Coordinate, coordinateName } from '../../model/graphql/coordinate.js';
import type { GraphQlApi } from '../../model/graphql/read-schema.js';
import {
  type QueryRoute,
  type QueryStep,
  type RootField,
  Routes,
  type Usage,
  usageOf,
} from '../../model/graphql/routes.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import type { Use } from '../../rules/change.js';
import type { OperationRef, Site } from '../../rules/site.js';
import type { ChangeDraft, Recorder } from '../core/recorder.js';
import { firstThatBreaks, type QueryEnding, queryAlong } from './example-query.js';

/** A type, field, argument, enum value or directive, and how a query reaches it. */
export interface SchemaElement {
  readonly coordinate: Coordinate;
  /** The type that holds the element, or is the element. A directive has none. */
  readonly type?: GraphQLNamedType;
  /** The steps from `type` to the element. */
  readonly steps?: readonly QueryStep[];
  /** For an enum: whether to follow its uses as an input or as an output. */
  readonly usage?: Usage;
  /** Writes the witness queries for a directive, which no route leads to. */
  readonly queryFor?: (ending: QueryEnding) => string[];
}

export interface GraphQlChange extends Omit<ChangeDraft, 'rule' | 'subject' | 'uses'> {
  /** Candidate endings for the witness query. The first that breaks is shown. */
  readonly endings?: (route: QueryRoute | undefined) => QueryEnding[];
  /** Whether the witness query stays valid, and only its result differs. */
  readonly mayStayValid?: boolean;
}

/** Other routes are tried when the shortest gives no valid query. */
const MOST_ROUTES_TRIED = 3;

export function quotedName({ coordinate }: SchemaElement): string {
  return code(coordinateName(coordinate));
}

export function operationName({ operation, field }: RootField): string {
  return `${operation} ${field.name}`;
}

export class GraphQlReporter {
  readonly routes: OldNew<Routes>;
  private readonly sites = new Map<string, Site>();

  constructor(
    readonly apis: OldNew<GraphQlApi>,
    private readonly recorder: Recorder,
  ) {
    this.routes = mapSides(apis, ({ schema }) => new Routes(schema));
  }

  report(rule: RuleId, element: SchemaElement, change: GraphQlChange): void {
    const { endings, mayStayValid = false, ...details } = change;
    const routes = this.routesTo(element);
    const tried = element.queryFor ? [undefined] : routes.slice(0, MOST_ROUTES_TRIED);
    const schemas = mapSides(this.apis, ({ schema }) => schema);
    let query: string | undefined;
    for (const route of endings ? tried : []) {
      const queries = (endings?.(route) ?? []).flatMap((ending) =>
        route
          ? queryAlong(route.rootField.operation, route.steps, ending)
          : (element.queryFor?.(ending) ?? []),
      );
      query = firstThatBreaks(queries, schemas, mayStayValid);
      if (query === undefined) continue;
      // The witness belongs to the first use.
      if (route) routes.unshift(...routes.splice(routes.indexOf(route), 1));
      break;
    }
    this.recorder.record({
      rule,
      subject: coordinateName(element.coordinate),
      coordinate: element.coordinate.filter((name) => name !== undefined),
      ...mapSides(this.apis, (api) => api.nodeAt(element.coordinate)),
      ...details,
      ...this.visibilityChange(element.coordinate),
      uses: routes.map((route) => this.useOf(route)),
      witness: query === undefined ? undefined : { value: query, isQuery: true },
    });
  }

  /** For an element that both sides define and only one hides: says why it came or went. */
  private visibilityChange(coordinate: Coordinate): Pick<ChangeDraft, 'hint'> {
    const isHidden = mapSides(this.apis, ({ hidden }) =>
      hidden.marked.has(coordinateName(coordinate)),
    );
    if (isHidden.old === isHidden.new) return {};
    return { hint: `It is ${isHidden.new ? 'now' : 'no longer'} marked ${code('@inaccessible')}.` };
  }

  private routesTo({ type, steps = [], usage }: SchemaElement): QueryRoute[] {
    if (!type) return [];
    const side: Side = this.apis.old.schema.getType(type.name) === type ? 'old' : 'new';
    const routes = this.routes[side];
    const [first] = steps;
    const own = routes.rootFields.filter(({ root }) => root === type);
    // A root field is an operation itself, whatever else leads back to the root.
    if (own.length > 0 && first?.kind === 'field') {
      return own
        .slice(0, 1)
        .map((rootField) => ({ rootField: { ...rootField, field: first.field }, steps }));
    }
    if (own.length > 0) return own.map((rootField) => ({ rootField, steps }));
    return routes
      .to(type, usage)
      .map((route) => ({ rootField: route.rootField, steps: [...route.steps, ...steps] }));
  }

  private useOf({ rootField, steps }: QueryRoute): Use {
    const last = steps.at(-1);
    const isInput = last !== undefined && usageOf(last) === 'input';
    const name = operationName(rootField);
    const key = `${name} ${isInput}`;
    const site = this.sites.get(key) ?? {
      operation: this.operationOf(name, rootField),
      kind: isInput ? 'arguments' : 'result',
      in: isInput ? 'arguments' : 'result',
      direction: isInput ? 'request' : 'response',
    };
    this.sites.set(key, site);
    return { site, path: `$${steps.map(pathText).join('')}` };
  }

  private operationOf(name: string, { operation, field }: RootField): OperationRef {
    const nodes = mapSides(this.apis, ({ schema, nodeAt }) => {
      const root = schema.getRootType(operation);
      return root?.getFields()[field.name] && nodeAt([root.name, field.name]);
    });
    return { kind: 'graphql', name, tags: [], ...nodes };
  }
}

function pathText(step: QueryStep, index: number, steps: readonly QueryStep[]): string {
  if (step.kind === 'fragment') return '';
  const argument = step.kind === 'field' ? step.argument : undefined;
  let text = `.${step.field.name}${argument ? `.${argument.name}` : ''}`;
  let type = getNullableType((argument ?? step.field).type);
  while (index < steps.length - 1 && isListType(type)) {
    text += '[*]';
    type = getNullableType(type.ofType);
  }
  return text;
}

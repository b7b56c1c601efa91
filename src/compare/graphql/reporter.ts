/**
 * Records a GraphQL change with its location, the root fields that reach it, and a witness query.
 */
import type { GraphQLNamedType } from 'graphql';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { keptIn } from '../../base/once.js';
import { code } from '../../base/text.js';
import { NEAREST_USES, WORK_LIMITS } from '../../base/work-limits.js';
import type { Node } from '../../document/node.js';
import { type Coordinate, coordinateName } from '../../model/graphql/coordinate.js';
import type { Aspect } from '../../model/graphql/introspection.js';
import {
  isDeprecated,
  isDeprecatedStep,
  type Member,
  TypeReach,
} from '../../model/graphql/reach.js';
import type { GraphQlApi } from '../../model/graphql/read-schema.js';
import {
  type CompactRoute,
  pathBeforeLast,
  pathText,
  type QueryRoute,
  type QueryStep,
  type RootField,
  Routes,
  spelledOut,
  type Usage,
  usageOf,
} from '../../model/graphql/routes.js';
import { catalogue, type RuleId } from '../../rules/catalogue/index.js';
import type { Use } from '../../rules/change.js';
import type { Rule } from '../../rules/rule.js';
import type { OperationRef, Site } from '../../rules/site.js';
import type { ChangeDraft, Recorder } from '../core/recorder.js';
import { firstThatBreaks, type QueryEnding, queryAlong, widthOf } from './example-query.js';

/** A type, field, argument, enum value or directive, and how a query reaches it. */
export interface SchemaElement {
  readonly coordinate: Coordinate;
  /** The type that holds the element, or is the element. A directive has none. */
  readonly type?: GraphQLNamedType;
  /** The steps from `type` to the element. */
  readonly steps?: readonly QueryStep[];
  /** What is neither `type` nor a step, and may be deprecated: an enum value, or a type in a union. */
  readonly member?: Member | undefined;
  /** Follows only the inputs that take the type, or only the fields that return it. */
  readonly usage?: Usage;
  /** Writes the witness queries where they follow no route to the element, as for a directive. */
  readonly queryFor?: (ending: QueryEnding) => string[];
}

export interface GraphQlChange extends Omit<ChangeDraft, 'rule' | 'subject' | 'uses'> {
  /** Candidate endings for the witness query. The first that breaks is shown. */
  readonly endings?: (route: QueryRoute | undefined) => QueryEnding[];
  /** Whether the witness query stays valid, and only its result differs. */
  readonly mayStayValid?: boolean;
}

interface PendingChange {
  readonly element: SchemaElement;
  record(mostUses: number): void;
}

/** Other routes are tried when the shortest gives no valid query. */
const MOST_ROUTES_TRIED = 3;
const FEWEST_EXAMPLES = 20;
/** Nobody reads a query with more steps, and graphql-js would run out of stack on it. */
export const LONGEST_WITNESS = 100;

export function quotedName({ coordinate }: SchemaElement): string {
  return code(coordinateName(coordinate));
}

export function operationName({ operation, field }: RootField): string {
  return `${operation} ${field.name}`;
}

export class GraphQlReporter {
  readonly routes: OldNew<Routes>;
  /** Of the old schema. */
  readonly reach: TypeReach;
  private examplesLeft: number;
  private readonly safe: PendingChange[] = [];
  private readonly unsafe: PendingChange[] = [];
  private readonly formerNames: ReadonlyMap<string, string>;
  private readonly sites = {
    input: new Map<RootField, Site>(),
    output: new Map<RootField, Site>(),
  };
  private readonly sitesByName = new Map<string, Site>();

  constructor(
    readonly apis: OldNew<GraphQlApi>,
    private readonly recorder: Recorder,
    private readonly renamed: ReadonlyMap<GraphQLNamedType, GraphQLNamedType>,
  ) {
    this.routes = mapSides(apis, ({ schema }) => new Routes(schema));
    const width = Math.max(widthOf(apis.old.schema), widthOf(apis.new.schema));
    this.examplesLeft = Math.max(FEWEST_EXAMPLES, WORK_LIMITS.queryChecks / width);
    this.reach = new TypeReach(apis.old);
    this.formerNames = new Map([...renamed].map(([old, next]) => [next.name, old.name]));
  }

  bothSay(aspect: Aspect): boolean {
    return this.apis.old.says(aspect) && this.apis.new.says(aspect);
  }

  /** What an old type is in the new schema. */
  successorOf(type: GraphQLNamedType): GraphQLNamedType | undefined {
    return this.renamed.get(type) ?? this.apis.new.schema.getType(type.name);
  }

  /** The same for a type on both sides, even if it was renamed. */
  oldNameOf(name: string): string {
    return this.formerNames.get(name) ?? name;
  }

  /** The shortest way to the first of the old types that a root field leads to. */
  startAmong(
    types: Iterable<GraphQLNamedType>,
  ): (QueryRoute & { type: GraphQLNamedType }) | undefined {
    for (const type of types) {
      const [route] = this.routesTo({ coordinate: [type.name], type }, 1);
      if (route) return { ...spelledOut(route), type };
    }
    return undefined;
  }

  report(rule: RuleId, element: SchemaElement, change: GraphQlChange): void {
    const standing = this.standingOf(rule, element);
    const record = (most: number): void =>
      this.record(rule, element, { ...change, ...standing }, most);
    const isSafe = this.recorder.levelOf({ rule: standing.rule ?? rule }) === 'info';
    (isSafe ? this.safe : this.unsafe).push({ element, record });
  }

  /** Records the changes, now that it is known whether there is room for all their uses. */
  finish(): void {
    const { uses, reportedUses } = WORK_LIMITS;
    const isIncomplete = this.reachMoreThan(uses, this.unsafe);
    for (const { record } of this.unsafe) record(isIncomplete ? NEAREST_USES : Infinity);
    if (isIncomplete) this.recorder.reportLimit('uses');
    const isCut = isIncomplete || this.reachMoreThan(reportedUses, this.safe);
    for (const { record } of this.safe) record(isCut ? NEAREST_USES : Infinity);
  }

  private reachMoreThan(limit: number, changes: readonly PendingChange[]): boolean {
    const roots = Math.max(this.routes.old.rootFields.length, this.routes.new.rootFields.length);
    if (changes.length * roots <= limit) return false;
    let uses = 0;
    for (const { element } of changes) {
      uses += this.routesTo(element, Infinity).length;
      if (uses > limit) return true;
    }
    return false;
  }

  private record(rule: RuleId, element: SchemaElement, change: GraphQlChange, most: number): void {
    const { endings, mayStayValid = false, ...details } = change;
    // One more than is listed shows that there are more.
    const routes = this.routesTo(element, most + 1).slice();
    const tried = element.queryFor ? [undefined] : routes.slice(0, MOST_ROUTES_TRIED);
    const schemas = mapSides(this.apis, ({ schema }) => schema);
    let query: string | undefined;
    for (const compact of endings && this.examplesLeft-- > 0 ? tried : []) {
      const route = compact && spelledOut(compact, element.steps);
      if (route && route.steps.length > LONGEST_WITNESS) break;
      const queries = (endings?.(route) ?? []).flatMap((ending) =>
        route
          ? queryAlong(route.rootField.operation, route.steps, ending)
          : (element.queryFor?.(ending) ?? []),
      );
      query = firstThatBreaks(queries, schemas, mayStayValid);
      if (query === undefined) continue;
      // The witness belongs to the first use.
      if (compact) routes.unshift(...routes.splice(routes.indexOf(compact), 1));
      break;
    }
    this.recorder.record({
      rule,
      subject: coordinateName(element.coordinate),
      coordinate: element.coordinate.filter((name) => name !== undefined),
      ...this.nodesAt(element.coordinate),
      ...details,
      ...this.visibilityChange(element.coordinate),
      hasMoreUses: routes.length > most,
      uses: routes.slice(0, most).map((route) => this.useOf(route, element.steps)),
      witness: query === undefined ? undefined : { value: query, isQuery: true },
    });
  }

  private nodesAt([owner, ...members]: Coordinate): OldNew<Node> {
    const type = this.apis.old.schema.getType(owner);
    return {
      old: this.apis.old.nodeAt([this.oldNameOf(owner), ...members]),
      new: this.apis.new.nodeAt([(type && this.renamed.get(type)?.name) ?? owner, ...members]),
    };
  }

  /**
   * No edit is worse than removing all that holds it. So it is harmless in a type that no query can
   * name, and counts as a removal of what was deprecated if queries meet it only there.
   */
  private standingOf(id: RuleId, element: SchemaElement): Partial<ChangeDraft> {
    const { level, kind }: Rule = catalogue[id];
    const { type, member, steps = [], usage } = element;
    if (level === 'info') return {};
    if (type && !this.reach.has('named', type)) {
      return {
        rule: kind === 'remove' ? 'graphql-unused-type-removed' : 'graphql-unused-type-changed',
        scope: id,
        detail: `No query can use ${code(type.name)}.`,
      };
    }
    const last = steps.at(-1);
    const inStep =
      last?.kind === 'fragment'
        ? undefined
        : last?.kind === 'field'
          ? (last.argument ?? last.field)
          : last?.field;
    const isMarked = isDeprecated(member ?? inStep ?? type);
    const deprecated =
      isMarked || steps.some(isDeprecatedStep) || (!!type && this.reach.isRetired(type, usage));
    if (kind !== 'remove' && !(deprecated && level === 'breaking')) return {};
    const isIndirect = deprecated && !isMarked;
    return { retirement: { deprecated, isIndirect, isUndatable: true } };
  }

  /** For an element that both sides define and only one hides: says why it came or went. */
  private visibilityChange(coordinate: Coordinate): Pick<ChangeDraft, 'hint'> {
    const isHidden = mapSides(this.apis, ({ hidden }) =>
      hidden.marked.has(coordinateName(coordinate)),
    );
    if (isHidden.old === isHidden.new) return {};
    return { hint: `It is ${isHidden.new ? 'now' : 'no longer'} marked ${code('@inaccessible')}.` };
  }

  private routesTo(
    { type, steps = [], usage }: SchemaElement,
    most: number,
  ): readonly CompactRoute[] {
    if (!type) return [];
    const side: Side = this.apis.old.schema.getType(type.name) === type ? 'old' : 'new';
    const routes = this.routes[side];
    const [first] = steps;
    const own = routes.byRoot.get(type);
    if (!own?.[0]) return routes.to(type, usage, most);
    // A root field is an operation itself, whatever else leads back to the root.
    if (first?.kind === 'field') return [{ rootField: { ...own[0], field: first.field } }];
    return own.slice(0, most).map((rootField) => ({ rootField }));
  }

  private useOf({ rootField, trail }: CompactRoute, steps: readonly QueryStep[] = []): Use {
    const end = trail ? [trail.last, ...steps] : steps;
    const last = end.at(-1);
    const usage = last ? usageOf(last) : 'output';
    const site = keptIn(this.sites[usage], rootField, () => this.siteOf(rootField, usage));
    let path = `$${trail ? pathBeforeLast(trail) : ''}`;
    for (const step of end) path += pathText(step, step !== last);
    return { site, path };
  }

  /** The same object for a root field of either side. */
  private siteOf(rootField: RootField, usage: Usage): Site {
    const name = operationName(rootField);
    const isInput = usage === 'input';
    return keptIn(this.sitesByName, `${name} ${usage}`, () => ({
      operation: this.operationOf(name, rootField),
      kind: isInput ? 'arguments' : 'result',
      in: isInput ? 'arguments' : 'result',
      direction: isInput ? 'request' : 'response',
    }));
  }

  private operationOf(name: string, { operation, field }: RootField): OperationRef {
    const nodes = mapSides(this.apis, ({ schema, nodeAt }) => {
      const root = schema.getRootType(operation);
      return root?.getFields()[field.name] && nodeAt([root.name, field.name]);
    });
    return { kind: 'graphql', name, tags: [], ...nodes };
  }
}

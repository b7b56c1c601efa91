/**
 * Rewrites `unevaluatedProperties` and `unevaluatedItems` into ordinary formulas.
 *
 * An *evaluator* is an adjacent schema that evaluates some members. Its *conditions* are the union
 * options and `if` tests that must hold for it to count. Evaluating more never makes a value
 * invalid, so the keyword becomes a union over which conditions to rely on.
 *
 *     {properties: {a}, anyOf: [X, Y], unevaluatedProperties: false}, where X lists b
 *     adds: no property but a and b, and (b is absent, or X holds)
 */

import {
  ANYTHING,
  allOf,
  anyOf,
  type Facets,
  type FormulaBody,
  facets,
  not,
  type Provenance,
  type Schema,
} from '../formula/schema.js';
import { matches } from '../regex/automaton.js';

export type UnevaluatedKeyword = 'unevaluatedProperties' | 'unevaluatedItems';

const MAX_EVALUATORS = 2000;
const MAX_CONDITIONAL_EVALUATORS = 6;

interface Evaluator {
  readonly conditions: readonly Schema[];
  /** Absent for a nested `unevaluated*`, which evaluates every member. */
  readonly facets?: Facets;
}

function findEvaluators(adjacent: readonly Schema[], keyword: string): Evaluator[] | undefined {
  const evaluators: Evaluator[] = [];
  const queue = adjacent.map((schema) => ({ schema, conditions: [] as readonly Schema[] }));
  for (const { schema, conditions } of queue) {
    if (queue.length > MAX_EVALUATORS) return undefined;
    const enqueue = (member: Schema, ...more: Schema[]): void => {
      queue.push({ schema: member, conditions: [...conditions, ...more] });
    };
    // It leaves nothing unevaluated, whatever else there is.
    if (schema.keyword === keyword && conditions.length === 0) return [{ conditions }];
    if (schema.keyword === keyword) evaluators.push({ conditions });
    if (schema.keyword?.startsWith('unevaluated')) continue;
    const { body } = schema;
    if (body.kind === 'opaque' && schema.keyword?.endsWith('Ref')) return undefined;
    if (body.kind === 'facets') evaluators.push({ conditions, facets: body });
    if (body.kind === 'all') for (const member of body.members) enqueue(member);
    if (body.kind === 'any') for (const member of body.members) enqueue(member, member);
    if (body.kind === 'if') {
      enqueue(body.test, body.test);
      enqueue(body.then, body.test);
      enqueue(body.otherwise, not(body.test));
    }
  }
  return evaluators;
}

/**
 * The sets that a value may rely on: all unconditional evaluators, plus any subset of the others.
 */
function combinations(evaluators: readonly Evaluator[]): Evaluator[][] | undefined {
  const conditional = evaluators.filter(({ conditions }) => conditions.length > 0);
  if (conditional.length > MAX_CONDITIONAL_EVALUATORS) return undefined;
  const sets = [evaluators.filter(({ conditions }) => conditions.length === 0)];
  for (const evaluator of conditional) sets.push(...sets.map((set) => [...set, evaluator]));
  return sets;
}

export interface Unevaluated {
  readonly keyword: UnevaluatedKeyword;
  /** The keyword's value: the schema for the members that nothing else evaluates. */
  readonly rest: Schema;
  readonly adjacent: readonly Schema[];
  readonly containsEvaluates: boolean;
  /** The keyword is `false`, and the practical model assumes that clients ignore it. */
  readonly isTolerant: boolean;
  readonly provenance: Provenance;
}

export function unevaluatedBody(use: Unevaluated): FormulaBody {
  const evaluators = findEvaluators(use.adjacent, use.keyword);
  const isForItems = use.keyword === 'unevaluatedItems';
  const total = (evaluators ?? []).filter(
    ({ facets }) => !facets || (isForItems ? facets.items : facets.additionalProperties),
  );
  if (total.some(({ conditions }) => conditions.length === 0)) return ANYTHING.body;
  const options =
    evaluators && (isForItems ? itemOptions(evaluators, use) : propertyOptions(evaluators, use));
  if (!options) {
    const reason = `${use.keyword} depends on too many other schemas`;
    return { kind: 'opaque', key: use.keyword, reason, members: [use.rest, ...use.adjacent] };
  }
  const members = [...options, ...total.map(({ conditions }) => allOf(conditions))];
  return { kind: members.length === 1 ? 'all' : 'any', members };
}

function propertyOptions(evaluators: readonly Evaluator[], use: Unevaluated): Schema[] | undefined {
  const { rest, provenance } = use;
  const conditionsByName = new Map<string, (readonly Schema[])[]>();
  for (const { facets, conditions } of evaluators) {
    for (const name of facets?.properties?.keys() ?? []) {
      conditionsByName.set(name, [...(conditionsByName.get(name) ?? []), conditions]);
    }
  }
  const exempt = (names: Iterable<string>): Map<string, Schema> =>
    new Map([...names].map((name) => [name, ANYTHING]));
  const withPatterns = evaluators.filter(({ facets }) => facets?.patternProperties);
  return combinations(withPatterns)?.map((relied) => {
    const patterns = relied.flatMap(({ facets }) => [...(facets?.patternProperties?.keys() ?? [])]);
    const others = facets(
      {
        properties: exempt(conditionsByName.keys()),
        ...(patterns.length > 0 && { patternProperties: exempt(patterns) }),
        additionalProperties: rest,
        toleratesExtras: use.isTolerant,
        isSynthetic: true,
      },
      provenance,
    );
    const conditional = [...conditionsByName]
      .filter(([, ways]) => ways.every((conditions) => conditions.length > 0))
      .filter(([name]) => !patterns.some((pattern) => matches(pattern, name) === true))
      .map(([name, ways]) => {
        const asRest = facets({
          properties: new Map([[name, rest]]),
          toleratesListed: use.isTolerant,
          isSynthetic: true,
        });
        return anyOf([asRest, ...ways.map((conditions) => allOf(conditions))], provenance);
      });
    return allOf([...relied.flatMap(({ conditions }) => conditions), others, ...conditional]);
  });
}

/** For a clause "b is absent, or X holds" that `propertyOptions` built, returns b. */
export function conditionallyEvaluatedName({ body, keyword }: Schema): string | undefined {
  if (keyword !== 'unevaluatedProperties' || body.kind !== 'any') return undefined;
  const asRest = body.members[0]?.body;
  return asRest?.kind === 'facets' && asRest.isSynthetic && !asRest.additionalProperties
    ? asRest.properties?.keys().next().value
    : undefined;
}

function itemOptions(evaluators: readonly Evaluator[], use: Unevaluated): Schema[] | undefined {
  const { declaresNames } = use.provenance;
  const lengthOf = ({ facets }: Evaluator): number => facets?.prefixItems?.length ?? 0;
  const sure = Math.max(
    0,
    ...evaluators.filter(({ conditions }) => conditions.length === 0).map(lengthOf),
  );
  const prefixes: Evaluator[] = [
    { conditions: [] },
    ...evaluators.filter((s) => lengthOf(s) > sure),
  ];
  const withContains = evaluators.filter(({ facets }) => use.containsEvaluates && facets?.contains);
  return combinations(withContains)?.flatMap((relied) => {
    const contained = relied.flatMap(({ facets }) => facets?.contains?.schema ?? []);
    const items =
      contained.length > 0 ? anyOf([use.rest, ...contained], { declaresNames }) : use.rest;
    return prefixes.map((prefix) => {
      const prefixItems = new Array<Schema>(Math.max(sure, lengthOf(prefix))).fill(ANYTHING);
      const conditions = [prefix, ...relied].flatMap((evaluator) => evaluator.conditions);
      return allOf([...conditions, facets({ prefixItems, items }, use.provenance)]);
    });
  });
}

/**
 * `unevaluatedProperties` and `unevaluatedItems` in the core language. Each neighbouring schema
 * evaluates some members, provided that its *guards* hold: the branches that lead to it. More
 * evaluation never makes a value invalid, so the keyword is a choice of which guards to rely on.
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

const MOST_SOURCES = 2000;
const MOST_COMBINED = 6;

interface Evaluator {
  readonly guards: readonly Schema[];
  /** Absent where a nested use of the keyword evaluates all the rest. */
  readonly facets?: Facets;
}

function sourcesIn(neighbours: readonly Schema[], keyword: string): Evaluator[] | undefined {
  const sources: Evaluator[] = [];
  const queue = neighbours.map((schema) => ({ schema, guards: [] as readonly Schema[] }));
  for (const { schema, guards } of queue) {
    if (queue.length > MOST_SOURCES) return undefined;
    const visit = (member: Schema, ...more: Schema[]): void => {
      queue.push({ schema: member, guards: [...guards, ...more] });
    };
    if (schema.keyword === keyword) sources.push({ guards });
    if (schema.keyword?.startsWith('unevaluated')) continue;
    const { body } = schema;
    if (body.kind === 'opaque' && schema.keyword?.endsWith('Ref')) return undefined;
    if (body.kind === 'facets') sources.push({ guards, facets: body });
    if (body.kind === 'all') for (const member of body.members) visit(member);
    if (body.kind === 'any') for (const member of body.members) visit(member, member);
    if (body.kind === 'if') {
      visit(body.test, body.test);
      visit(body.then, body.test);
      visit(body.otherwise, not(body.test));
    }
  }
  return sources;
}

/** Each set of sources that a value may rely on: all the unguarded ones, and any of the others. */
function combinations(sources: readonly Evaluator[]): Evaluator[][] | undefined {
  const guarded = sources.filter(({ guards }) => guards.length > 0);
  if (guarded.length > MOST_COMBINED) return undefined;
  const sets = [sources.filter(({ guards }) => guards.length === 0)];
  for (const source of guarded) sets.push(...sets.map((set) => [...set, source]));
  return sets;
}

export interface Unevaluated {
  readonly keyword: UnevaluatedKeyword;
  readonly rest: Schema;
  readonly neighbours: readonly Schema[];
  readonly containsEvaluates: boolean;
  /** The keyword is `false`, for a client that does not enforce it. */
  readonly isTolerant: boolean;
  readonly provenance: Provenance;
}

export function unevaluatedBody(use: Unevaluated): FormulaBody {
  const sources = sourcesIn(use.neighbours, use.keyword);
  const isForItems = use.keyword === 'unevaluatedItems';
  const total = (sources ?? []).filter(
    ({ facets }) => !facets || (isForItems ? facets.items : facets.additionalProperties),
  );
  if (total.some(({ guards }) => guards.length === 0)) return ANYTHING.body;
  const options = sources && (isForItems ? itemOptions(sources, use) : nameOptions(sources, use));
  if (!options) {
    const reason = `${use.keyword} depends on too many other schemas`;
    return { kind: 'opaque', key: use.keyword, reason, members: [use.rest, ...use.neighbours] };
  }
  const members = [...options, ...total.map(({ guards }) => allOf(guards))];
  return { kind: members.length === 1 ? 'all' : 'any', members };
}

function nameOptions(sources: readonly Evaluator[], use: Unevaluated): Schema[] | undefined {
  const { rest, provenance } = use;
  const guardsByName = new Map<string, (readonly Schema[])[]>();
  for (const { facets, guards } of sources) {
    for (const name of facets?.properties?.keys() ?? []) {
      guardsByName.set(name, [...(guardsByName.get(name) ?? []), guards]);
    }
  }
  const exempt = (names: Iterable<string>): Map<string, Schema> =>
    new Map([...names].map((name) => [name, ANYTHING]));
  const withPatterns = sources.filter(({ facets }) => facets?.patternProperties);
  return combinations(withPatterns)?.map((relied) => {
    const patterns = relied.flatMap(({ facets }) => [...(facets?.patternProperties?.keys() ?? [])]);
    const others = facets(
      {
        properties: exempt(guardsByName.keys()),
        ...(patterns.length > 0 && { patternProperties: exempt(patterns) }),
        additionalProperties: rest,
        toleratesExtras: use.isTolerant,
        isDerived: true,
      },
      provenance,
    );
    const conditional = [...guardsByName]
      .filter(([, ways]) => ways.every((guards) => guards.length > 0))
      .filter(([name]) => !patterns.some((pattern) => matches(pattern, name) === true))
      .map(([name, ways]) => {
        const asRest = facets({
          properties: new Map([[name, rest]]),
          toleratesListed: use.isTolerant,
          isDerived: true,
        });
        return anyOf([asRest, ...ways.map((guards) => allOf(guards))], provenance);
      });
    return allOf([...relied.flatMap(({ guards }) => guards), others, ...conditional]);
  });
}

/** The name that a clause is about, if it is one for a name that needs a guard. */
export function guardedName({ body, keyword }: Schema): string | undefined {
  if (keyword !== 'unevaluatedProperties' || body.kind !== 'any') return undefined;
  const asRest = body.members[0]?.body;
  return asRest?.kind === 'facets' && asRest.isDerived && !asRest.additionalProperties
    ? asRest.properties?.keys().next().value
    : undefined;
}

function itemOptions(sources: readonly Evaluator[], use: Unevaluated): Schema[] | undefined {
  const { isSenders } = use.provenance;
  const lengthOf = ({ facets }: Evaluator): number => facets?.prefixItems?.length ?? 0;
  const sure = Math.max(0, ...sources.filter(({ guards }) => guards.length === 0).map(lengthOf));
  const prefixes: Evaluator[] = [{ guards: [] }, ...sources.filter((s) => lengthOf(s) > sure)];
  const withContains = sources.filter(({ facets }) => use.containsEvaluates && facets?.contains);
  return combinations(withContains)?.flatMap((relied) => {
    const contained = relied.flatMap(({ facets }) => facets?.contains?.schema ?? []);
    const items = contained.length > 0 ? anyOf([use.rest, ...contained], { isSenders }) : use.rest;
    return prefixes.map((prefix) => {
      const prefixItems = new Array<Schema>(Math.max(sure, lengthOf(prefix))).fill(ANYTHING);
      const guards = [prefix, ...relied].flatMap((source) => source.guards);
      return allOf([...guards, facets({ prefixItems, items }, use.provenance)]);
    });
  });
}

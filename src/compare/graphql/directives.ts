/** Compares directive definitions. Only a directive that queries can use can break a client. */

import { type GraphQLDirective, type GraphQLSchema, isSpecifiedDirective } from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairByKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { isForQueries } from '../../model/graphql/reach.js';
import type { Input } from '../../model/graphql/routes.js';
import { callOf, type QueryEnding } from './example-query.js';
import { compareInputs } from './fields.js';
import { compareMemberAnnotations, matchByName } from './members.js';
import { type GraphQlReporter, quotedName, type SchemaElement } from './reporter.js';

type Template = (use: string, root: string, variables: string) => string;

/** A query with a directive at each location where a query can have one. */
const QUERIES = new Map<string, Template>([
  ['FIELD', (use, _, variables) => `query Example${variables} { __typename ${use} }`],
  ['QUERY', (use, _, variables) => `query Example${variables} ${use} { __typename }`],
  ['MUTATION', (use, _, variables) => `mutation Example${variables} ${use} { __typename }`],
  ['SUBSCRIPTION', (use, _, variables) => `subscription Example${variables} ${use} { __typename }`],
  [
    'INLINE_FRAGMENT',
    (use, _, variables) => `query Example${variables} { ... ${use} { __typename } }`,
  ],
  [
    'FRAGMENT_SPREAD',
    (use, root, variables) =>
      `query Example${variables} { ...Part ${use} } fragment Part on ${root} { __typename }`,
  ],
  [
    'FRAGMENT_DEFINITION',
    (use, root, variables) =>
      `query Example${variables} { ...Part } fragment Part on ${root} ${use} { __typename }`,
  ],
  [
    'VARIABLE_DEFINITION',
    (use) => `query Example($skip: Boolean! ${use}) { __typename @skip(if: $skip) }`,
  ],
]);

const SCHEMA_DIRECTIVE_RULE = 'graphql-schema-directive-changed';

/** The built-in ones differ with the version of the server's library, not with the schema. */
function ownDirectives(schema: GraphQLSchema): GraphQLDirective[] {
  return schema.getDirectives().filter((directive) => !isSpecifiedDirective(directive));
}

interface DirectiveUse {
  readonly argument?: Input;
  readonly locations?: readonly string[];
  readonly times?: number;
}

function elementOf(
  reporter: GraphQlReporter,
  directive: GraphQLDirective,
  usage: DirectiveUse = {},
): SchemaElement {
  const { argument, locations = directive.locations, times = 1 } = usage;
  const name = `@${directive.name}`;
  const root = reporter.apis.old.schema.getQueryType()?.name ?? 'Query';
  const queryFor = ({ text, variable }: QueryEnding): string[] => {
    const use = `${callOf(name, directive.args, argument && { [argument.name]: text })} `;
    const variables = variable ? `($value: ${variable})` : '';
    return locations.flatMap((at) => QUERIES.get(at)?.(use.repeat(times), root, variables) ?? []);
  };
  return { coordinate: argument ? [name, argument.name] : [name], member: argument, queryFor };
}

export function compareDirectives(reporter: GraphQlReporter): void {
  const directives = matchByName(mapSides(reporter.apis, ({ schema }) => ownDirectives(schema)));
  for (const directive of directives.removed) {
    const element = elementOf(reporter, directive);
    reporter.report(
      isForQueries(directive) ? 'graphql-directive-removed' : SCHEMA_DIRECTIVE_RULE,
      element,
      {
        message: `The directive ${quotedName(element)} was removed`,
        endings: () => [{}],
      },
    );
  }
  for (const directive of directives.added) {
    const element = elementOf(reporter, directive);
    const message = `The directive ${quotedName(element)} was added`;
    reporter.report('graphql-directive-added', element, { message });
  }
  for (const pair of directives.kept) {
    compareMemberAnnotations(reporter, elementOf(reporter, pair.old), pair);
    compareLocationsAndRepeatability(reporter, pair);
    compareInputs(
      reporter,
      mapSides(pair, ({ args }) => args),
      'argument',
      (argument) => elementOf(reporter, pair.old, { argument }),
      isForQueries(pair.old) ? undefined : SCHEMA_DIRECTIVE_RULE,
    );
  }
}

/** Compares the directive's locations, and whether it is repeatable. */
function compareLocationsAndRepeatability(
  reporter: GraphQlReporter,
  { old, new: next }: OldNew<GraphQLDirective>,
): void {
  const name = code(`@${old.name}`);
  const report = (
    what: string,
    isLost: boolean,
    hitsQueries: boolean,
    usage: DirectiveUse,
  ): void => {
    const breakRule = hitsQueries ? 'graphql-directive-restricted' : SCHEMA_DIRECTIVE_RULE;
    reporter.report(
      isLost ? breakRule : 'graphql-directive-extended',
      elementOf(reporter, old, usage),
      {
        message: `${name} can ${isLost ? 'no longer' : 'now'} be ${what}`,
        [isLost ? 'before' : 'after']: usage.locations?.[0] ?? 'repeatable',
        endings: isLost ? () => [{}] : undefined,
      },
    );
  };
  const locations = { old: old.locations, new: next.locations };
  for (const pair of pairByKey(locations, (name) => name, { manyToOne: true }).all) {
    if (pair.old && pair.new) continue;
    const [location, isLost] = pair.old ? [pair.old, true] : [pair.new, false];
    report(`used on ${code(location)}`, isLost, QUERIES.has(location), { locations: [location] });
  }
  if (old.isRepeatable !== next.isRepeatable && reporter.bothSay('isRepeatable')) {
    report('repeated', old.isRepeatable, isForQueries(old), { times: 2 });
  }
}

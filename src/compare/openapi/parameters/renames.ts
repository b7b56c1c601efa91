/** Finds the parameters and headers that were evidently renamed. */

import { mapSides, type OldNew } from '../../../base/old-new.js';
import { keptIn } from '../../../base/once.js';
import type { Traits } from '../../../base/renames/evidence.js';
import { findRenames, type Rename } from '../../../base/renames/find-renames.js';
import { canonical } from '../../../document/json/equality.js';
import type { Parameter } from '../../../model/openapi/api.js';
import { textOf } from '../../../model/reader-context.js';
import type { SchemaQueries } from '../../../schema/index.js';
import type { ComparisonContext } from '../../core/context.js';

/** By the old parameter. A rename stays in its location. */
export function findRenamedParameters(
  context: ComparisonContext,
  all: OldNew<readonly Parameter[]>,
  unmatched: OldNew<readonly Parameter[]>,
): Map<Parameter, Rename<Parameter>> {
  if (unmatched.old.length === 0 || unmatched.new.length === 0) return new Map();
  // The search weighs every sibling. Which are unmatched can depend on the operation.
  const known = context.differencesOf(
    all,
    () => new Map<string, Map<Parameter, Rename<Parameter>>>(),
  );
  const names = mapSides(unmatched, (list) => list.map(({ location, name }) => [location, name]));
  return keptIn(known, JSON.stringify(names), () => searchRenames(context, all, unmatched));
}

function searchRenames(
  context: ComparisonContext,
  all: OldNew<readonly Parameter[]>,
  unmatched: OldNew<readonly Parameter[]>,
): Map<Parameter, Rename<Parameter>> {
  const locations = new Set(unmatched.old.map(({ location }) => location));
  const renames = [...locations].flatMap((location) => {
    const here = (list: readonly Parameter[]): Parameter[] =>
      list.filter((one) => one.location === location && !one.ignored);
    return findRenames<Parameter>({
      all: mapSides(all, here),
      unmatched: mapSides(unmatched, here),
      nameOf: ({ name }) => name,
      traitsOf: (parameter, side) => traitsOf(parameter, context.queries(side)),
    });
  });
  return new Map(renames.map((rename) => [rename.old, rename]));
}

function traitsOf({ node, schema }: Parameter, queries: SchemaQueries): Traits {
  const traits = queries.traits(schema);
  const example = node.get('example') ?? node.get('examples') ?? node.get('x-example');
  return {
    ...traits,
    description: textOf(node.get('description')?.follow()) || traits.description,
    example: example ? canonical(example.value) : traits.example,
  };
}

import { groupBy } from '../base/group-by.js';
import type { ReportedApi } from './report.js';

/** Gives the tags of the API's operations that a change affects. */
export function tagFinder({ tags = [] }: ReportedApi): (operation: string) => string[] {
  const pairs = tags.flatMap(({ name, operations }) =>
    operations.map((operation) => ({ name, operation })),
  );
  const byOperation = new Map(
    [...groupBy(pairs, ({ operation }) => operation)].map(([operation, own]) => [
      operation,
      own.map(({ name }) => name),
    ]),
  );
  return (operation) => byOperation.get(operation) ?? [];
}

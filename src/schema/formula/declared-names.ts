/**
 * The practical model assumes that a sender uses only the property names that its schema declares.
 * That is why adding an optional property to a request is not a break.
 */

import { matches } from '../regex/automaton.js';
import { countRange, isUnconstrained, keywordValues, mentionedNames } from './conjunction.js';
import type { FacetSchema, Schema } from './schema.js';

export interface DeclaredNames {
  readonly names: ReadonlySet<string>;
  readonly patterns: readonly string[];
  /**
   * Which other names may be sent:
   * - `listed`: none.
   * - `map`: any, with values that match `additionalProperties`.
   * - `free-form`: any, as for a bare `type: object`, but never with a value that violates the
   *   receiver's schema for a property that the receiver lists.
   */
  readonly others: 'listed' | 'map' | 'free-form';
}

/**
 * Caches one result under its last conjunct, since callers ask about one object many times in a
 * row.
 */
const lastResult = new WeakMap<Schema, { declaring: readonly Schema[]; declared: DeclaredNames }>();

export function declaredNames(conjuncts: readonly FacetSchema[]): DeclaredNames {
  const declaring = conjuncts.filter(({ declaresNames }) => declaresNames);
  const last = declaring.at(-1);
  const known = last && lastResult.get(last);
  if (
    known?.declaring.length === declaring.length &&
    known.declaring.every((conjunct, index) => conjunct === declaring[index])
  ) {
    return known.declared;
  }
  const declared = collectNames(declaring);
  if (last) lastResult.set(last, { declaring, declared });
  return declared;
}

function collectNames(declaring: readonly FacetSchema[]): DeclaredNames {
  const names = mentionedNames(declaring);
  const patterns = keywordValues(declaring, 'patternProperties').flatMap((members) => [
    ...members.keys(),
  ]);
  const isMap = keywordValues(declaring, 'additionalProperties').some(
    (values) => !isUnconstrained(values),
  );
  const needsMore =
    countRange(declaring, 'Properties').min > names.size ||
    keywordValues(declaring, 'someProperty').length > 0;
  const isListed = declaring.some(
    ({ body }) => !body.isSynthetic && (body.properties || body.patternProperties || body.hidden),
  );
  if (isMap) return { names, patterns, others: 'map' };
  return { names, patterns, others: isListed && !needsMore ? 'listed' : 'free-form' };
}

/** Whether the sender has a schema for this name, by `properties`, a pattern or a map. */
export function describesName(declared: DeclaredNames, name: string): boolean {
  return (
    declared.others === 'map' ||
    declared.names.has(name) ||
    declared.patterns.some((pattern) => matches(pattern, name) !== false)
  );
}

/** Whether this is a union or `if` of the sender, whose branches may declare more names. */
export function mayDeclareNames({ declaresNames, body }: Schema): boolean {
  return declaresNames && (body.kind === 'any' || body.kind === 'if');
}

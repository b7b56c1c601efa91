/** The practical model's view of a sender: it uses only the names that it declares. */
import { matches } from '../regex/automaton.js';
import { countRange, isUnconstrained, keywordValues, mentionedNames } from './conjunction.js';
import type { FacetSchema, Schema } from './schema.js';

export interface DeclaredNames {
  readonly names: ReadonlySet<string>;
  readonly patterns: readonly string[];
  /**
   * `listed` sends no other name. A `map` sends any, with values that it constrains. A `free-form`
   * object sends any too, but not against the meaning that the receiver gives to a name.
   */
  readonly others: 'listed' | 'map' | 'free-form';
}

/** The latest answer for the parts that end in this one: an object is asked about many times in a row. */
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

/** Whether the sender says what a property of this name holds. */
export function describesName(declared: DeclaredNames, name: string): boolean {
  return (
    declared.others === 'map' ||
    declared.names.has(name) ||
    declared.patterns.some((pattern) => matches(pattern, name) !== false)
  );
}

/** Whether a choice of the sender's may bring names of its own, once it is made. */
export function mayDeclareNames({ declaresNames, body }: Schema): boolean {
  return declaresNames && (body.kind === 'any' || body.kind === 'if');
}

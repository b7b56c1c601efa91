/** The practical model's view of a sender: it uses only the names that it declares. */
import { matches } from '../regex/automaton.js';
import { countRange, gather, isUnconstrained, mentionedNames } from './conjunction.js';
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
const latest = new WeakMap<Schema, { own: readonly Schema[]; declared: DeclaredNames }>();

export function declaredNames(parts: readonly FacetSchema[]): DeclaredNames {
  const own = parts.filter(({ isSenders }) => isSenders);
  const last = own.at(-1);
  const known = last && latest.get(last);
  if (known?.own.length === own.length && known.own.every((part, at) => part === own[at])) {
    return known.declared;
  }
  const declared = namesIn(own);
  if (last) latest.set(last, { own, declared });
  return declared;
}

function namesIn(own: readonly FacetSchema[]): DeclaredNames {
  const names = mentionedNames(own);
  const patterns = gather(own, 'patternProperties').flatMap((members) => [...members.keys()]);
  const isMap = gather(own, 'additionalProperties').some((values) => !isUnconstrained(values));
  const needsMore =
    countRange(own, 'Properties').min > names.size || gather(own, 'someProperty').length > 0;
  const isListed = own.some(
    ({ body }) => !body.isDerived && (body.properties || body.patternProperties || body.hidden),
  );
  if (isMap) return { names, patterns, others: 'map' };
  return { names, patterns, others: isListed && !needsMore ? 'listed' : 'free-form' };
}

/** Whether the sender says what a property of this name holds. */
export function describes(declared: DeclaredNames, name: string): boolean {
  return (
    declared.others === 'map' ||
    declared.names.has(name) ||
    declared.patterns.some((pattern) => matches(pattern, name) !== false)
  );
}

/** Whether a choice of the sender's may bring names of its own, once it is made. */
export function mayDeclare({ isSenders, body }: Schema): boolean {
  return isSenders && (body.kind === 'any' || body.kind === 'if');
}

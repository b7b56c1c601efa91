/** Structural equality of two formulas, through references and cycles. */

import { PairGrades } from '../../base/bisimulation.js';
import { shortcuts } from '../../base/shortcuts.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import { sameAnnotations } from './annotations.js';
import { sameDirectAssertions, sameKeys } from './facet-equality.js';
import { type Facets, type FormulaBody, type Schema, unwrapped } from './schema.js';

const IDENTICAL = 0;
/** The same assertions, but an annotation such as `description` differs. */
export const EQUIVALENT = 1;
export const DIFFERENT = 2;

type LinkSchemas = (a: Schema, b: Schema) => void;

export class FormulaEquivalence extends PairGrades<Schema> {
  constructor(equality: NodeEquality) {
    super({
      worst: DIFFERENT,
      identity: (schema) => schema,
      isPlainlyAlike: (a, b) => isWrittenAlike(a, b, equality),
      inspect,
    });
  }

  override grade(a: Schema, b: Schema): number {
    return a.identicalTo === b ? IDENTICAL : super.grade(a, b);
  }

  /** Whether comparing them is sure to find nothing, and may be skipped. */
  isUnchanged(a: Schema, b: Schema): boolean {
    return shortcuts.enabled && this.areIdentical(a, b);
  }

  /** Whether they have the same assertions and the same annotations. */
  areIdentical(a: Schema, b: Schema): boolean {
    return this.grade(a, b) === IDENTICAL;
  }

  /** True proves that both allow the same values; false proves nothing. */
  areEquivalent(a: Schema, b: Schema): boolean {
    return !differInTest(a, b) && this.grade(a, b) !== DIFFERENT;
  }
}

/** An object may have many conditions, and a grade for each two of them would fill the memory. */
function differInTest({ body: a }: Schema, { body: b }: Schema): boolean {
  if (a.kind !== 'if' || b.kind !== 'if') return false;
  const [first, second] = [unwrapped(a.test).body, unwrapped(b.test).body];
  return (
    first.kind === 'facets' && second.kind === 'facets' && !sameDirectAssertions(first, second)
  );
}

/** Compares the source nodes. Most schemas only ever meet one counterpart, so one is cached. */
function isWrittenAlike(a: Schema, b: Schema, equality: NodeEquality): boolean {
  if (a === b || a.identicalTo === b) return true;
  if (!a.written || !b.written || !equality.isUnchanged(a.written, b.written)) return false;
  a.identicalTo = b;
  b.identicalTo = a;
  return true;
}

function inspect(a: Schema, b: Schema, link: LinkSchemas): number {
  const first = unwrapped(a);
  const second = unwrapped(b);
  if (first !== a || second !== b) {
    link(first, second);
    return IDENTICAL;
  }
  if (!sameBody(a.body, b.body, link)) return DIFFERENT;
  return sameAnnotations(a, b) ? IDENTICAL : EQUIVALENT;
}

function sameBody(a: FormulaBody, b: FormulaBody, link: LinkSchemas): boolean {
  switch (a.kind) {
    case 'facets':
      return b.kind === a.kind && sameDirectAssertions(a, b) && sameStructure(a, b, link);
    case 'all':
      return b.kind === a.kind && linkLists(a.members, b.members, link);
    case 'any':
      return b.kind === a.kind && a.overlap === b.overlap && linkLists(a.members, b.members, link);
    case 'not':
      return b.kind === a.kind && linkOptional(a.member, b.member, link);
    case 'if':
      return (
        b.kind === a.kind &&
        linkLists([a.test, a.then, a.otherwise], [b.test, b.then, b.otherwise], link)
      );
    case 'opaque':
      return b.kind === a.kind && a.key === b.key && linkLists(a.members, b.members, link);
    case 'dangling':
      return b.kind === a.kind && a.reference === b.reference;
  }
}

function sameStructure(a: Facets, b: Facets, link: LinkSchemas): boolean {
  return (
    linkMaps(a.properties, b.properties, link) &&
    linkMaps(a.patternProperties, b.patternProperties, link) &&
    linkLists(a.prefixItems, b.prefixItems, link) &&
    linkOptional(a.items, b.items, link) &&
    linkOptional(a.additionalProperties, b.additionalProperties, link) &&
    linkOptional(a.propertyNames, b.propertyNames, link) &&
    linkOptional(a.contains?.schema, b.contains?.schema, link) &&
    linkOptional(a.someProperty?.name, b.someProperty?.name, link) &&
    linkOptional(a.someProperty?.value, b.someProperty?.value, link)
  );
}

function linkOptional(a: Schema | undefined, b: Schema | undefined, link: LinkSchemas): boolean {
  if (!a || !b) return a === b;
  link(a, b);
  return true;
}

type List = readonly Schema[] | undefined;

function linkLists(a: List, b: List, link: LinkSchemas): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((member, index) => linkOptional(member, b[index], link));
}

type SchemaMap = ReadonlyMap<string, Schema> | undefined;

function linkMaps(a: SchemaMap, b: SchemaMap, link: LinkSchemas): boolean {
  if (!sameKeys(a, b)) return false;
  a?.forEach((member, key) => {
    link(member, b?.get(key) as Schema);
  });
  return true;
}

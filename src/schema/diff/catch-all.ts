/**
 * A *catch-all* is a branch that allows every value, or every value of a type, beside branches that
 * describe some of them: the second one in `anyOf: [Crate, {type: object}]`. Read literally, no edit
 * to `Crate` can then break anything. So the unions are also compared without it, and what would
 * break there is a warning.
 */

import { oncePer } from '../../base/once.js';
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, hasOnly, isUnconstrained } from '../formula/conjunction.js';
import {
  ANYTHING,
  EVERY_TYPE,
  type Facets,
  type FormulaBody,
  NULL,
  Schema,
  type Union,
} from '../formula/schema.js';
import type { Inspection } from './inspection.js';

function limitsOnlyType(facets: Facets): boolean {
  const keyword = facets.items ? 'items' : 'additionalProperties';
  return hasOnly(facets, keyword) && isUnconstrained(facets[keyword] ?? ANYTHING);
}

export function allowsAllOfItsTypes(schema: Schema): boolean {
  const { facets, rest } = conjunctionOf(schema);
  return rest.length === 0 && facets.every(({ body }) => limitsOnlyType(body));
}

const MAX_DEPTH = 20;

/** The formulas that this one combines by `allOf`, `$ref` or a union as written. */
function membersOf({ body, keyword }: Schema, depth: number): readonly Schema[] | undefined {
  const isCombination = body.kind === 'all' || body.kind === 'any';
  return isCombination && depth < MAX_DEPTH && !keyword?.startsWith('unevaluated')
    ? body.members
    : undefined;
}

/** The options of the schema's unions, with nested unions replaced by their own options. */
function innermostOptions(schema: Schema): Schema[] {
  const isUnion = ({ body }: Schema): boolean => body.kind === 'any';
  const reached = new Set([schema]);
  const options: Schema[] = [];
  for (const one of reached) {
    const unions = conjunctionOf(one).rest.filter(isUnion);
    if (unions.length === 0 && one !== schema) options.push(one);
    for (const union of unions) for (const member of membersOf(union, 0) ?? []) reached.add(member);
  }
  return options;
}

const catchAllsIn = oncePer((schema: Schema): Schema[] => {
  if (conjunctionOf(schema).rest.length === 0) return [];
  const options = innermostOptions(schema);
  const described = typesOf(options.filter((option) => !allowsAllOfItsTypes(option)));
  return options.filter((option) => {
    const { types } = approximate(option);
    return (
      allowsAllOfItsTypes(option) && (types === EVERY_TYPE || (types & described & ~NULL) !== 0)
    );
  });
});

function typesOf(schemas: readonly Schema[]): number {
  return schemas.reduce((types, schema) => types | approximate(schema).types, 0);
}

/** The same formula if it has no catch-all, or nothing else. */
export const withoutCatchAll = oncePer((whole: Schema): Schema => {
  const dropped = new Set(catchAllsIn(whole));
  const copies = new Map<Schema, Schema | undefined>();
  /** Undefined if no branch is left. */
  function copyOf(schema: Schema, depth: number): Schema | undefined {
    const members = membersOf(schema, depth);
    if (!members || copies.has(schema)) return members ? copies.get(schema) : schema;
    const body = schema.body as Union | (FormulaBody & { kind: 'all' });
    const isUnion = body.kind === 'any';
    const kept = members.flatMap((one) =>
      isUnion && dropped.has(one) ? [] : (copyOf(one, depth + 1) ?? []),
    );
    const isSame = members.every((member, index) => member === kept[index]);
    const isLeft = isUnion ? kept.length > 0 : kept.length === members.length;
    copies.set(
      schema,
      isSame ? schema : isLeft ? new Schema({ ...body, members: kept }, schema) : undefined,
    );
    return copies.get(schema);
  }
  return dropped.size === 0 ? whole : (copyOf(whole, 0) ?? whole);
});

export function compareBesideCatchAll(inspection: Inspection): void {
  const types = typesOf(catchAllsIn(inspection.sender));
  if (types === 0 || types !== typesOf(catchAllsIn(inspection.receiver))) return;
  const [sender, receiver] = [
    withoutCatchAll(inspection.sender),
    withoutCatchAll(inspection.receiver),
  ];
  if (sender === inspection.sender || receiver === inspection.receiver) return;
  inspection.descend({
    sender,
    receiver,
    isGuarded: true,
    skipsCatchAll: true,
    suppresses: ({ difference }) => difference.kind === 'annotation',
  });
}

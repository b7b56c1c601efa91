/**
 * A *catch-all* is a branch that allows every value, or every value of a type, beside branches that
 * describe some of them: the second one in `anyOf: [Crate, {type: object}]`. By the letter no edit
 * to `Crate` can then break anything. So the unions are also compared without it, and what would
 * break there is a warning.
 */
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, hasOnly, isUnconstrained } from '../formula/conjunction.js';
import { ANYTHING, type Facets, NULL, Schema } from '../formula/schema.js';
import type { Inspection } from './inspection.js';

function limitsOnlyType(facets: Facets): boolean {
  const keyword = facets.items ? 'items' : 'additionalProperties';
  return hasOnly(facets, keyword) && isUnconstrained(facets[keyword] ?? ANYTHING);
}

export function allowsAllOfItsTypes(schema: Schema): boolean {
  const { facets, rest } = conjunctionOf(schema);
  return rest.length === 0 && facets.every(({ body }) => limitsOnlyType(body));
}

function isCatchAll(option: Schema, options: readonly Schema[]): boolean {
  if (!allowsAllOfItsTypes(option)) return false;
  const own = approximate(option).types & ~NULL;
  return options.some((other) => {
    const { types } = approximate(other);
    // Of `integer` and `number`, only the second is a catch-all.
    return (types & own) !== 0 && !(allowsAllOfItsTypes(other) && (types & own) === own);
  });
}

const MAX_DEPTH = 20;
const stripped = new WeakMap<Schema, Schema>();

/** The same formula if its unions have no catch-all. */
export function withoutCatchAll(schema: Schema, depth = 0): Schema {
  const { body } = schema;
  const isCombination = body.kind === 'all' || body.kind === 'any';
  if (!isCombination || depth > MAX_DEPTH || schema.keyword?.startsWith('unevaluated'))
    return schema;
  let result = stripped.get(schema);
  if (result) return result;
  const members = body.members
    .filter((member) => body.kind === 'all' || !isCatchAll(member, body.members))
    .map((member) => withoutCatchAll(member, depth + 1));
  const isSame = body.members.every((member, index) => member === members[index]);
  result = isSame ? schema : new Schema({ ...body, members }, schema);
  stripped.set(schema, result).set(result, result);
  return result;
}

export function compareBesideCatchAll(inspection: Inspection): void {
  const sender = withoutCatchAll(inspection.sender);
  if (sender === inspection.sender) return;
  const receiver = withoutCatchAll(inspection.receiver);
  if (receiver === inspection.receiver) return;
  inspection.descend({
    sender,
    receiver,
    isGuarded: true,
    skipsCatchAll: true,
    suppresses: ({ difference }) => difference.kind === 'annotation',
  });
}

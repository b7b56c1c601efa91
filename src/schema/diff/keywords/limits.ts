/** Compares bounds, lengths, counts, patterns and formats. */

import { canonical } from '../../../document/json/equality.js';
import type { Json } from '../../../document/json/value.js';
import { isNumber } from '../../../document/json/value.js';
import { keywordValues } from '../../formula/conjunction.js';
import {
  type Bound,
  compareDecimals,
  type Decimal,
  decimal,
  decimalText,
  tighter,
  toJson,
} from '../../formula/decimal.js';
import { sameBounds } from '../../formula/facet-equality.js';
import { allowsAnyString, isEncoding, numberFormat, stringFormat } from '../../formula/formats.js';
import {
  ARRAY,
  type FacetSchema,
  type Facets,
  facets,
  INTEGER,
  NUMBER,
  not,
  OBJECT,
  type Schema,
  STRING,
} from '../../formula/schema.js';
import { isMachineLimit } from '../../read/idioms/numbers.js';
import type { ByRole, Role } from '../../roles.js';
import { type Effect, type LimitKeyword, SAFE, TOLERATED } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';
import { findRefusalOfNames } from './invited-names.js';

const TYPES_LIMITED: Record<LimitKeyword, number> = {
  format: STRING | NUMBER,
  minimum: NUMBER,
  maximum: NUMBER,
  multipleOf: NUMBER,
  minLength: STRING,
  maxLength: STRING,
  pattern: STRING,
  minItems: ARRAY,
  maxItems: ARRAY,
  uniqueItems: ARRAY,
  minProperties: OBJECT,
  maxProperties: OBJECT,
};
const KEYWORDS = Object.keys(TYPES_LIMITED) as LimitKeyword[];

const OTHER_SPELLINGS: Partial<Record<LimitKeyword, string>> = {
  minimum: 'exclusiveMinimum',
  maximum: 'exclusiveMaximum',
  format: 'contentEncoding',
};

function limitOf({ body }: FacetSchema, keyword: LimitKeyword): Json {
  if (keyword === 'multipleOf') return toJson(body.multipleOf as Decimal);
  if (keyword !== 'minimum' && keyword !== 'maximum') return body[keyword] as Json;
  const { limit, exclusive } = body[keyword] as Bound;
  return exclusive ? `${keyword === 'minimum' ? '>' : '<'} ${decimalText(limit)}` : toJson(limit);
}

function isTighter(a: FacetSchema, b: FacetSchema, keyword: LimitKeyword): boolean {
  const sign = keyword.startsWith('min') ? 1 : -1;
  if (keyword !== 'minimum' && keyword !== 'maximum') {
    return (Number(a.body[keyword]) - Number(b.body[keyword])) * sign > 0;
  }
  return tighter(b.body[keyword], a.body[keyword], sign) !== b.body[keyword];
}

/** The conjuncts that set the keyword, keyed by its value. Of several bounds, only the tightest. */
function effectiveLimits(
  inspection: Inspection,
  role: Role,
  keyword: LimitKeyword,
): Map<string, FacetSchema> {
  let conjuncts = inspection.conjunctions[role].facets.filter(
    ({ body }) => body[keyword] !== undefined,
  );
  if (conjuncts.length > 1 && /^m(in|ax)/.test(keyword)) {
    conjuncts = [
      conjuncts.reduce((best, conjunct) => (isTighter(conjunct, best, keyword) ? conjunct : best)),
    ];
  }
  return new Map(conjuncts.map((conjunct) => [canonical(limitOf(conjunct, keyword)), conjunct]));
}

/** A number that states no range of its own is presumed to fit the bounds of a 32-bit integer. */
function isPresumedRange(
  { conjunctions }: Inspection,
  accepted: Facets,
  keyword: LimitKeyword,
): boolean {
  if (keyword !== 'minimum' && keyword !== 'maximum') return false;
  const [bound, int32] = [accepted[keyword], numberFormat('int32')?.[keyword]];
  if (!bound || !int32 || compareDecimals(bound.limit, int32.limit) !== 0) return false;
  return conjunctions.sender.facets.every(
    ({ body }) => !body[keyword] && !body.values && !numberFormat(body.format),
  );
}

function effectOf(
  inspection: Inspection,
  { body }: FacetSchema,
  keyword: LimitKeyword,
  types: number,
  machineLimits: readonly Schema[],
): Effect {
  if (keyword === 'format') {
    const name = body.format as string;
    const isDefined =
      (stringFormat(name) && types & STRING) || (numberFormat(name) && types & NUMBER);
    const isOtherEncoding = (sent: string): boolean => isEncoding(sent) && isEncoding(name);
    if (
      inspection.readsIdioms &&
      keywordValues(inspection.conjunctions.sender.facets, 'format').some(isOtherEncoding)
    ) {
      const effect = inspection.findRefusal(facets({ types }), not(facets({ format: name })));
      if (effect.kind === 'refused') return effect;
      // The same string decodes to other bytes in the new format, so any string is a witness.
      const goal = [inspection.pair.sender, inspection.sender, facets({ types: types & STRING })];
      return inspection.prover.findRefusal(goal, {
        receiver: inspection.receiver,
        encoding: 'json',
      });
    }
    if (allowsAnyString(name)) return SAFE;
    if (!isDefined) return TOLERATED;
    const isPresumedToFit = body.isDefaultFormat || (name === 'float' && types === INTEGER);
    if (
      isPresumedToFit &&
      !keywordValues(inspection.conjunctions.sender.facets, 'format').some(numberFormat)
    )
      return SAFE;
  }
  const mayBePresumed = inspection.readsIdioms && machineLimits.length === 0;
  if (mayBePresumed && isPresumedRange(inspection, body, keyword)) return SAFE;
  const violation = [
    facets({ types }),
    ...machineLimits,
    not(facets({ [keyword]: body[keyword] })),
  ];
  if (keyword === 'maxProperties') return findRefusalOfNames(inspection, ...violation);
  return inspection.findRefusal(...violation);
}

/** A bound that was read as no limit. It still counts as the written value when a real one replaces it. */
function machineLimitOf(
  inspection: Inspection,
  role: Role,
  keyword: LimitKeyword,
): FacetSchema | undefined {
  if (!inspection.readsIdioms) return undefined;
  for (const { origin } of inspection.conjunctions[role].all) {
    const value = origin?.get(keyword)?.value;
    if (!isNumber(value) || !isMachineLimit(value, keyword)) continue;
    const isBound = keyword === 'minimum' || keyword === 'maximum';
    const limit = isBound ? { limit: decimal(value), exclusive: false } : Number(value);
    return facets({ [keyword]: limit }, { origin }) as FacetSchema;
  }
  return undefined;
}

/** `int32` to `float` says again what the break from `integer` to `number` has said. */
function followsType({ pair }: Inspection, formats: ByRole<Json | undefined>): boolean {
  return (
    Object.values(formats).every((name) => name === undefined || numberFormat(String(name))) &&
    pair.findings.some(
      ({ difference, effect }) =>
        difference.kind === 'type' &&
        effect.kind === 'refused' &&
        (difference.types.sender ^ difference.types.receiver) & NUMBER,
    )
  );
}

/** `shared` are the types that both sides allow. */
export function compareLimits(inspection: Inspection, shared: number): void {
  const own = inspection.conjunctions.sender.facets;
  const other = inspection.conjunctions.receiver.facets;
  if (
    own.length === other.length &&
    own.every(({ body }, index) => sameBounds(body, (other[index] as FacetSchema).body))
  )
    return;
  const all = own.concat(other);
  for (const keyword of KEYWORDS) {
    const types = TYPES_LIMITED[keyword] & shared;
    if (!types || all.every(({ body }) => body[keyword] === undefined)) continue;
    const [sent, accepted] = [
      effectiveLimits(inspection, 'sender', keyword),
      effectiveLimits(inspection, 'receiver', keyword),
    ];
    const senders = [...sent].filter(([key]) => !accepted.has(key)).map(([, conjunct]) => conjunct);
    const receivers = [...accepted]
      .filter(([key]) => !sent.has(key))
      .map(([, conjunct]) => conjunct);
    for (let index = 0; index < Math.max(senders.length, receivers.length); index++) {
      const enforced = receivers[index];
      const sender = senders[index] ?? machineLimitOf(inspection, 'sender', keyword);
      const receiver = enforced ?? machineLimitOf(inspection, 'receiver', keyword);
      const written = sender && !senders[index] ? [sender] : [];
      const limits = {
        sender: sender && limitOf(sender, keyword),
        receiver: receiver && limitOf(receiver, keyword),
      };
      if (keyword === 'format' && followsType(inspection, limits)) continue;
      const spellings = [keyword, OTHER_SPELLINGS[keyword] ?? keyword];
      inspection.report(
        { kind: 'limit', keyword, limits },
        enforced ? effectOf(inspection, enforced, keyword, types, written) : SAFE,
        {
          sender: keywordLocation(sender, ...spellings),
          receiver: keywordLocation(receiver, ...spellings),
        },
      );
    }
  }
}

/** Differences in bounds, lengths, counts, patterns and formats. */

import { canonical } from '../../../document/json/equality.js';
import type { Json } from '../../../document/json/value.js';
import { gather } from '../../formula/conjunction.js';
import { type Bound, type Decimal, decimalText, tighter, toJson } from '../../formula/decimal.js';
import { sameBounds } from '../../formula/facet-equality.js';
import { isFreeFormat, numberFormat, stringFormat } from '../../formula/formats.js';
import {
  ARRAY,
  type FacetSchema,
  facets,
  INTEGER,
  NUMBER,
  not,
  OBJECT,
  STRING,
} from '../../formula/schema.js';
import type { Role } from '../../roles.js';
import { type Effect, FORGIVEN, type LimitKeyword, SAFE } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';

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
  const sense = keyword.startsWith('min') ? 1 : -1;
  if (keyword !== 'minimum' && keyword !== 'maximum') {
    return (Number(a.body[keyword]) - Number(b.body[keyword])) * sense > 0;
  }
  return tighter(b.body[keyword], a.body[keyword], sense) !== b.body[keyword];
}

/** The parts whose limit counts, by its value: of several bounds, only the tightest. */
function inForce(at: Inspection, role: Role, keyword: LimitKeyword): Map<string, FacetSchema> {
  let parts = at.parts[role].facets.filter(({ body }) => body[keyword] !== undefined);
  if (parts.length > 1 && /^m(in|ax)/.test(keyword)) {
    parts = [parts.reduce((best, part) => (isTighter(part, best, keyword) ? part : best))];
  }
  return new Map(parts.map((part) => [canonical(limitOf(part, keyword)), part]));
}

function effectOf(
  at: Inspection,
  { body }: FacetSchema,
  keyword: LimitKeyword,
  types: number,
): Effect {
  if (keyword === 'format') {
    const name = body.format as string;
    const isDefined =
      (stringFormat(name) && types & STRING) || (numberFormat(name) && types & NUMBER);
    if (isFreeFormat(name)) return SAFE;
    if (!isDefined) return FORGIVEN;
    const isPresumedToFit = body.presumesFormat || (name === 'float' && types === INTEGER);
    if (isPresumedToFit && !gather(at.parts.sender.facets, 'format').some(numberFormat))
      return SAFE;
  }
  return at.refusal(facets({ types }), not(facets({ [keyword]: body[keyword] })));
}

/** `shared` are the types that both sides allow. */
export function explainLimits(at: Inspection, shared: number): void {
  const own = at.parts.sender.facets;
  const other = at.parts.receiver.facets;
  if (
    own.length === other.length &&
    own.every(({ body }, index) => sameBounds(body, (other[index] as FacetSchema).body))
  )
    return;
  const all = own.concat(other);
  for (const keyword of KEYWORDS) {
    const types = TYPES_LIMITED[keyword] & shared;
    if (!types || all.every(({ body }) => body[keyword] === undefined)) continue;
    const [sent, accepted] = [inForce(at, 'sender', keyword), inForce(at, 'receiver', keyword)];
    const senders = [...sent].filter(([key]) => !accepted.has(key)).map(([, part]) => part);
    const receivers = [...accepted].filter(([key]) => !sent.has(key)).map(([, part]) => part);
    for (let index = 0; index < Math.max(senders.length, receivers.length); index++) {
      const [sender, receiver] = [senders[index], receivers[index]];
      const limits = {
        sender: sender && limitOf(sender, keyword),
        receiver: receiver && limitOf(receiver, keyword),
      };
      const spellings = [keyword, OTHER_SPELLINGS[keyword] ?? keyword];
      at.report(
        { kind: 'limit', keyword, limits },
        receiver ? effectOf(at, receiver, keyword, types) : SAFE,
        {
          sender: keywordLocation(sender, ...spellings),
          receiver: keywordLocation(receiver, ...spellings),
        },
      );
    }
  }
}

/**
 * "A number, or its digits in quotes" is a number. Read literally, the string escapes every bound:
 * with `{type: [integer, string], maximum: 50}`, a query accepts `80` as a string. So where the
 * quotes make no difference, both schemas are compared without their strings.
 */
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, keywordValues } from '../formula/conjunction.js';
import { numberFormat } from '../formula/formats.js';
import {
  EVERY_TYPE,
  type FacetSchema,
  facets,
  NULL,
  NUMBER,
  type Schema,
  STRING,
} from '../formula/schema.js';
import { isNumeralPattern } from '../read/idioms/numbers.js';
import type { ByRole, Role } from '../roles.js';
import type { FormulaCache } from './branches.js';
import { type SchemaFinding, TOLERATED } from './finding.js';

interface QuotedNumber {
  /** False for a bare `string` beside the number, which may also be meant as any text. */
  readonly isCertain: boolean;
  /** The conjunct that has the pattern of digits. */
  readonly patterned: FacetSchema | undefined;
}

const NO_STRING = facets({ types: EVERY_TYPE & ~STRING });

function quotedNumberOf(schema: Schema, formulas: FormulaCache): QuotedNumber | undefined {
  const { types, values } = approximate(schema);
  if (values || !(types & NUMBER) || (types & ~NUMBER & ~NULL) !== STRING) return undefined;
  const [text, ...others] = formulas
    .branchingOf(schema)
    .branches.filter((branch) => approximate(branch.schema).types & STRING);
  if (!text || others.length > 0 || approximate(text.schema).values) return undefined;
  const { facets: conjuncts, rest } = conjunctionOf(text.schema);
  const patterned = conjuncts.find(({ body }) => body.pattern !== undefined);
  if (patterned) {
    return isNumeralPattern(patterned.body.pattern ?? '')
      ? { isCertain: true, patterned }
      : undefined;
  }
  const formats = keywordValues(conjuncts, 'format');
  if (formats.some((format) => numberFormat(format) || format === 'decimal')) {
    return { isCertain: true, patterned };
  }
  const hasLength = conjuncts.some(({ body }) => (body.minLength ?? body.maxLength) !== undefined);
  return rest.length + formats.length > 0 || hasLength
    ? undefined
    : { isCertain: false, patterned };
}

export interface NumberPair extends ByRole<Schema> {
  /** A warning about the strings that were left out. */
  readonly finding?: Omit<SchemaFinding, 'near'>;
}

export function withoutQuotedNumbers(
  schemas: ByRole<Schema>,
  { isText, newRole, formulas }: { isText: boolean; newRole: Role; formulas: FormulaCache },
): NumberPair {
  const { sender, receiver } = schemas;
  const sent = quotedNumberOf(sender, formulas);
  const accepted = quotedNumberOf(receiver, formulas);
  if (!sent && !accepted) return schemas;
  const asNumber = (schema: Schema): Schema => formulas.all([schema, NO_STRING]);
  const numbers = { sender: asNumber(sender), receiver: asNumber(receiver) };
  const types = { sender: approximate(sender).types, receiver: approximate(receiver).types };
  const [sentPattern, pattern] = [sent, accepted].map((one) => one?.patterned?.body.pattern);

  if (sent && !sent.isCertain && pattern !== undefined) {
    const limits = { sender: undefined, receiver: pattern };
    const at = { sender: undefined, receiver: accepted?.patterned?.origin?.get('pattern') };
    const difference = { kind: 'limit', keyword: 'pattern', limits } as const;
    return { ...numbers, finding: { difference, effect: TOLERATED, at } };
  }
  if (!isText) {
    const isGained = newRole === 'sender' && types.receiver & NUMBER && !(types.receiver & STRING);
    if (!sent?.isCertain || !isGained) return schemas;
    const at = { sender: sender.origin?.get('type'), receiver: receiver.origin?.get('type') };
    const finding = { difference: { kind: 'type', types }, effect: TOLERATED, at } as const;
    return { sender: numbers.sender, receiver, finding };
  }
  // A pattern that changed, say to allow fewer digits, is compared as it is written.
  if (sent && accepted)
    return sentPattern && pattern && sentPattern !== pattern ? schemas : numbers;
  if (sent?.isCertain) return { sender: numbers.sender, receiver };
  return accepted?.isCertain && !(types.sender & STRING)
    ? { sender, receiver: numbers.receiver }
    : schemas;
}

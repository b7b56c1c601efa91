/** Numbers that may be sent in quotes, and bounds that only describe the machine. */
import { decimalKey } from '../../../document/json/exact-number.js';
import { isNumber, isObject, type Json, type JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { numberFormat } from '../../formula/formats.js';
import { matches } from '../../regex/automaton.js';
import { assertsOnly, optionsOf, typeList, without } from './keywords.js';

const INT32_MAX = 2 ** 31 - 1;

/** The ends of JavaScript's safe integers, of 64-bit integers and of .NET's `decimal`, exact and rounded. */
const INTEGER_ENDS = new Set(
  [2n ** 53n, 2n ** 63n, 2n ** 64n, 2n ** 96n]
    .flatMap((end) => [end, end - 1n, Number(end)])
    .map((end) => decimalKey(String(end))),
);
const FLOAT_ENDS = [3.4028235e38, Number.MAX_VALUE];
const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum'];
const BOUNDS = [...LOWER_BOUNDS, 'maximum', 'exclusiveMaximum'];
export const LIMIT_KEYWORDS = [...BOUNDS, 'maxLength', 'maxItems', 'maxProperties'];

export function isMachineLimit(value: Json, keyword: string): boolean {
  if (!isNumber(value) || !LIMIT_KEYWORDS.includes(keyword)) return false;
  const size = LOWER_BOUNDS.includes(keyword) ? -Number(value) : Number(value);
  if (!BOUNDS.includes(keyword)) return size >= INT32_MAX;
  if (size < 2 ** 53 - 1) return false;
  const isFloatEnd = FLOAT_ENDS.some((end) => Math.abs(size / end - 1) < 1e-6);
  return isFloatEnd || INTEGER_ENDS.has(decimalKey(String(value).replace('-', '')));
}

/**
 * The range of 32 bits stays, since it does refuse values of a wider type. It counts only against
 * a schema that has a range of its own (diff/keywords/limits.ts).
 */
export function withoutMachineLimits(schema: JsonObject): JsonObject | undefined {
  const has32BitBound = schema.maximum === INT32_MAX || schema.minimum === -INT32_MAX - 1;
  return without(schema, LIMIT_KEYWORDS, isMachineLimit) ?? (has32BitBound ? schema : undefined);
}

/** Whether a pattern describes the digits of a number, as `^-?\d+$` does and `^\d{4}-\d\d$` does not. */
export function isNumeralPattern(pattern: string): boolean {
  const hasOnlyNumerals = /^(?:\\[d.+-]|\[(?:\\[d.+-]|[\d.+eE-])+\]|[\deE^$?!=:*+(){},|-])+$/;
  return hasOnlyNumerals.test(pattern) && matches(pattern, '1') === true;
}

function mayNameNumber(type: Json | undefined): boolean {
  return Array.isArray(type) ? type.some(mayNameNumber) : type === 'integer' || type === 'number';
}

function hasNumberOption(options: Json | undefined): boolean {
  return Array.isArray(options) && options.some((one) => isObject(one) && mayNameNumber(one.type));
}

/**
 * A number, or its digits in quotes. The keywords mostly stay as they are: the comparison
 * recognises the shape (diff/quoted-numbers.ts). In OpenAPI 3.0, .NET leaves out the type.
 */
export function asQuotedNumber(schema: JsonObject, node: Node): JsonObject | undefined {
  const { type, format, pattern, anyOf, oneOf } = schema;
  if (typeof type === 'string') return undefined;
  if (type === undefined && typeof format === 'string' && typeof pattern === 'string') {
    if (!numberFormat(format) || !isNumeralPattern(pattern)) return undefined;
    return { ...schema, type: [format.includes('int') ? 'integer' : 'number', 'string'] };
  }
  if (!mayNameNumber(type) && !hasNumberOption(anyOf) && !hasNumberOption(oneOf)) return undefined;
  const options = type === undefined ? optionsOf(node).map(({ value }) => value) : [schema];
  const named = options.filter(isObject);
  const types = named.flatMap(typeList).filter((name) => name !== 'null');
  if (!/^(?:integer|number),string$/.test(types.sort().join())) return undefined;
  const text = named.find((option) => typeList(option).includes('string')) as JsonObject;
  const hasBound = named.some((option) => BOUNDS.some((keyword) => keyword in option));
  const isQuoted =
    typeof text.pattern === 'string'
      ? isNumeralPattern(text.pattern)
      : hasBound && (text === schema || assertsOnly(text, 'type'));
  return isQuoted ? schema : undefined;
}

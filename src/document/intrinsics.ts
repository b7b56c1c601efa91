/** CloudFormation's intrinsic functions, which specs for Amazon API Gateway may hold anywhere. */

import { isObject, type Json, own } from './json/value.js';

/** Whether a member of an object calls one: `Fn::If: [...]` or `Ref: Stage`. */
export function isIntrinsic(key: string, value: Json | undefined): boolean {
  return key.startsWith('Fn::') || (key === 'Ref' && typeof value === 'string');
}

/** The name of the function that an object calls, if any. */
export function intrinsicIn(value: Json | undefined): string | undefined {
  return isObject(value)
    ? Object.keys(value).find((key) => isIntrinsic(key, value[key]))
    : undefined;
}

/** The text in `{Fn::Sub: text}` or `{Ref: text}`, as `!Sub text` and `!Ref text` give it. */
export function intrinsicText(value: Json | undefined): string | undefined {
  const text = isObject(value) ? (own(value, 'Fn::Sub') ?? own(value, 'Ref')) : undefined;
  return typeof text === 'string' ? text : undefined;
}

const FUNCTION_TAG =
  /^!(?:And|Base64|Cidr|Equals|FindInMap|GetAtt|GetAZs|If|ImportValue|Join|Not|Or|Select|Split|Sub|Transform)$/;

/** `{Fn::If: [...]}` for `!If [...]`. Tagged text stays text, except for `!Ref AWS::NoValue`. */
export function longFormOf(tag: string, value: Json): Json | undefined {
  if (tag === '!Ref' && value === 'AWS::NoValue') return { Ref: value };
  return typeof value === 'object' && FUNCTION_TAG.test(tag)
    ? { [`Fn::${tag.slice(1)}`]: value }
    : undefined;
}

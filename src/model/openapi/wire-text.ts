/**
 * Serializes values as text. Percent-encoding is a separate step, since it is the same in every
 * style.
 */

import { stringify } from '../../document/json/stringify.js';
import { isObject, type Json } from '../../document/json/value.js';
import { isJson } from '../media-type.js';
import type { Encodings, Serialization } from './api.js';

const DELIMITERS = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
]);

/** The separator between a list's items. Undefined if they are not joined into one value. */
export function delimiterOf({ style, explode, mediaType }: Serialization): string | undefined {
  if (mediaType !== undefined || style === 'deepObject') return undefined;
  if (style === 'label' && explode) return '.';
  return explode && style !== 'simple' ? undefined : (DELIMITERS.get(style) ?? ',');
}

export function sameSerialization(a: Serialization, b: Serialization): boolean {
  return (
    a.style === b.style &&
    a.explode === b.explode &&
    a.mediaType === b.mediaType &&
    (a.innerDelimiters?.join() ?? '') === (b.innerDelimiters?.join() ?? '')
  );
}

/** `isNamed`: the location writes `name=` before a value, as a query does and a header does not. */
export function wireText(
  name: string,
  value: Json,
  serialization: Serialization,
  isNamed: boolean,
): string {
  const { style, explode, mediaType, innerDelimiters = [] } = serialization;
  const plain = (item: Json): string => flatText(item, innerDelimiters);
  if (mediaType !== undefined) {
    return (isNamed ? `${name}=` : '') + (isJson(mediaType) ? stringify(value) : plain(value));
  }
  if (style === 'deepObject') return bracketed(name, value).join('&');
  const start = style === 'matrix' ? ';' : style === 'label' ? '.' : '';
  const key = isNamed || style === 'matrix' ? `${name}=` : '';
  if (!isObject(value) && !Array.isArray(value)) return start + key + plain(value);
  const members = Object.entries(value);
  if (!explode) {
    const items = Array.isArray(value) ? value : members.flat();
    return start + key + items.map(plain).join(delimiterOf(serialization));
  }
  const separator = start || (style === 'cookie' ? '; ' : isNamed ? '&' : ',');
  const texts = members.map(
    ([member, item]) => (Array.isArray(value) ? key : `${member}=`) + plain(item),
  );
  return start + texts.join(separator);
}

export const FORM_FIELD: Serialization = { style: 'form', explode: true };

/** An object as a query string or the body of a form. */
export function formText(value: Json, encodings?: Encodings): string {
  if (!isObject(value)) return flatText(value, []);
  return Object.entries(value)
    .map(([name, field]) =>
      wireText(name, escaped(field), encodings?.get(name)?.serialization ?? FORM_FIELD, true),
    )
    .join('&');
}

/** Percent-encodes the characters that have a meaning in a URL, in every string of the value. */
export function escaped(value: Json): Json {
  if (typeof value === 'string') return value.replace(/[\s%&#+/?,;=]/g, encodeURIComponent);
  if (Array.isArray(value)) return value.map(escaped);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, escaped(item)]));
}

function flatText(value: Json, delimiters: readonly string[]): string {
  if (!Array.isArray(value)) return isObject(value) ? stringify(value) : String(value);
  return value.map((item) => flatText(item, delimiters.slice(1))).join(delimiters[0] ?? ',');
}

function bracketed(name: string, value: Json): string[] {
  if (!isObject(value) && !Array.isArray(value)) return [`${name}=${value}`];
  return Object.entries(value).flatMap(([key, item]) => bracketed(`${name}[${key}]`, item));
}

/** Takes the value of a parameter or a body out of an interaction. Text stays text: the schema types it. */
import { percentDecoded } from '../../base/paths.js';
import { isObject, type Json, type JsonObject, own, setMember } from '../../document/json/value.js';
import { covers, FORM, isForm, isJson } from '../../model/media-type.js';
import type { Serialization } from '../../model/openapi/api.js';
import { delimiterOf, FORM_FIELD } from '../../model/openapi/wire-text.js';
import type { MessageValue } from '../../rules/change.js';
import type { MessageBody, NamedTexts, RecordedMessage } from '../interaction.js';
import { jsonIn, parseQuery } from '../read/json-file.js';
import type { Call } from './router.js';

/** Brackets in a name are read this deep. */
const MOST_BRACKETS = 32;

export function textsAt({ interaction, placeholders }: Call, location: string): NamedTexts {
  if (location === 'path') return [...placeholders];
  if (location === 'header') return [...interaction.request.headers];
  return location === 'cookie' ? cookiesOf(interaction.request) : interaction.query;
}

function cookiesOf({ headers }: RecordedMessage): NamedTexts {
  const cookies = headers.get('cookie')?.matchAll(/([^;=\s]+)=([^;]*)/g) ?? [];
  return [...cookies].map(([, name = '', value = '']) => [name, percentDecoded(value)] as const);
}

/** Undefined if the parameter is not sent. */
export function parameterValue(
  texts: NamedTexts,
  name: string,
  serialization: Serialization = FORM_FIELD,
): MessageValue | undefined {
  const delimiter = delimiterOf(serialization);
  const values = texts.filter(([key]) => key === name).map(([, text]) => text);
  const [first] = values;
  if (first === undefined) {
    // `filter[wood]=oak` and `ids[]=1`.
    const inner = texts.filter(([key]) => key.startsWith(`${name}[`));
    const nested = inner.map(([key, text]) => [`_${key.slice(name.length)}`, text] as const);
    return inner.length > 0 ? { value: own(objectOf(nested), '_') ?? null } : undefined;
  }
  if (isJson(serialization.mediaType ?? '')) return { value: jsonIn(first) ?? first };
  if (serialization.style === 'label') return { value: first.replace(/^\./, ''), delimiter };
  if (serialization.style === 'matrix') return { value: first.replace(`;${name}=`, ''), delimiter };
  return { value: values.length > 1 ? values : first, delimiter };
}

/** `a=1&a=2&b[c]=3&d[0]=4` as `{a: [1, 2], b: {c: 3}, d: [4]}`. */
export function objectOf(texts: NamedTexts): JsonObject {
  const root: JsonObject = {};
  for (const [name, text] of texts) {
    const isNested = /^[^[\]]+(?:\[[^[\]]*\])+$/.test(name);
    const keys = isNested
      ? name.replace(/\[\]$/, '').replaceAll(']', '').split('[', MOST_BRACKETS)
      : [name];
    const last = keys.pop() ?? '';
    let holder = root;
    for (const key of keys) {
      if (!isObject(own(holder, key))) setMember(holder, key, {});
      holder = own(holder, key) as JsonObject;
    }
    const earlier = own(holder, last);
    if (Array.isArray(earlier)) earlier.push(text);
    else
      setMember(
        holder,
        last,
        earlier !== undefined ? [earlier, text] : name.endsWith('[]') ? [text] : text,
      );
  }
  for (const key of Object.keys(root)) setMember(root, key, withLists(root[key] as Json));
  return root;
}

function withLists(value: Json): Json {
  if (!isObject(value)) return value;
  const members = Object.entries(value).map(([key, member]) => [key, withLists(member)] as const);
  const isList = members.every(([key]) => /^\d*$/.test(key));
  return isList ? members.map(([, member]) => member) : Object.fromEntries(members);
}

/** The names and texts of the parts. A file counts by its text, if the recording has it. */
function partsOf(text: string): NamedTexts {
  const boundary = /^\s*(--.+?)\r?\n/.exec(text)?.[1];
  // A recorder that lists the parts one by one is read as a form.
  if (boundary === undefined) return parseQuery(text);
  return text.split(boundary).flatMap((part) => {
    const name = /\bname="([^"]*)"/.exec(part)?.[1];
    const content = /\r?\n\r?\n(.*?)(?:\r?\n)?$/s.exec(part)?.[1] ?? '';
    return name === undefined ? [] : [[name, content] as const];
  });
}

/** Undefined if the content was left out, or is in a form that is not read, such as XML. */
export function bodyValue({ mediaType, content }: MessageBody): MessageValue | undefined {
  if (typeof content !== 'string') return content === undefined ? undefined : { value: content };
  if (mediaType !== undefined && isForm(mediaType)) {
    return { value: objectOf(covers(FORM, mediaType) ? parseQuery(content) : partsOf(content)) };
  }
  // Browsers label JSON as plain text unless they are told otherwise.
  const isPlain = mediaType !== undefined && covers('text/plain', mediaType);
  if (mediaType !== undefined && !isJson(mediaType) && !isPlain) return undefined;
  const value =
    isPlain && !/^\s*[{[]/.test(content)
      ? content
      : (jsonIn(content) ?? (isPlain ? content : undefined));
  return value === undefined ? undefined : { value };
}

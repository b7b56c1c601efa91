/** Renders a witness as an example of the request or response that fails. */

import { code, spansOf } from '../base/text.js';
import { stringify } from '../document/json/stringify.js';
import { isObject, type Json } from '../document/json/value.js';
import type { Witness } from '../rules/change.js';
import { abridgedJson, abridgedText, lengthOf, mentions, trailTo } from './abridge.js';
import type { Affected, ReportedChange } from './report.js';

export interface Example {
  /** A sentence that ends in a colon, with text from the spec quoted by `code()`. */
  readonly caption: string;
  readonly language: 'jsonc' | 'http' | 'graphql';
  /** Each is one line, with nothing invisible in it. */
  readonly lines: readonly string[];
}

const LONGEST_WIRE = 240;
const ABOUT_PRESENCE = /required-property|property-became-(?:required|optional)/;
const STILL_VALID = /field-type-changed|became-nullable|value-added|type-added/;
const RESPONSE = /(?<=^| )response (\d{3}|\dXX|default)(?= |$)/i;

/**
 * The whole body or parameter value that contains a witness. Undefined if unknown, or not about a
 * schema.
 */
export function enclosingValueOf(witness: Witness, path: string | undefined): Json | undefined {
  return witness.example === undefined && path === '$' ? witness.value : witness.example;
}

export function exampleOf(change: ReportedChange): Example | undefined {
  const { witness } = change;
  if (!witness) return undefined;
  const at = change.affects[0] ?? { operation: '', in: '' };
  if (change.rule.startsWith('graphql-')) return asQuery(change, String(witness.value));
  const enclosing = enclosingValueOf(witness, at.path);
  if (witness.wire !== undefined) return asText(at, requestLine(at, witness.wire), witness.value);
  if (enclosing === undefined && at.path === undefined) return outsideSchema(at, witness.value);

  const quoted = spansOf(`${change.message} ${change.detail ?? ''}`).filter(({ isCode }) => isCode);
  const isNamed = (key: string): boolean => quoted.some(({ text }) => mentions(text, key));
  const missing = missingFrom(witness.value, change);
  const path = at.path ?? '$';
  const trail = enclosing === undefined ? undefined : trailTo(enclosing, witness.value, path);
  if (enclosing === undefined || trail === undefined) {
    const lines = abridgedJson(witness.value, { trail: [], isNamed, missing });
    return { caption: `${captionOf(at)}, at ${code(path)}:`, language: 'jsonc', lines };
  }
  const mediaType = /(?:^| )([\w*.+-]+\/[\w*.+-]+)(?:;.*)?$/s.exec(at.in)?.[1] ?? '';
  if (mediaType === 'text/plain' && typeof enclosing === 'string' && enclosing.trim() !== '') {
    return asText(at, enclosing, enclosing);
  }
  const isJson = mediaType === '' || /json|\*/i.test(mediaType);
  const remark = isJson ? '' : ` this as ${code(mediaType)} (shown here as JSON)`;
  const lines = abridgedJson(enclosing, { trail, isNamed, missing });
  return { caption: `${captionOf(at)}${remark}:`, language: 'jsonc', lines };
}

function asQuery({ rule }: ReportedChange, query: string): Example {
  const caption = STILL_VALID.test(rule)
    ? 'An old query that is affected:'
    : 'This query is now refused:';
  const lines = query.split('\n').map((line) => abridgedText(line, LONGEST_WIRE));
  return { caption, language: 'graphql', lines };
}

function missingFrom(value: Json, { rule, subject }: ReportedChange): string | undefined {
  const name = /\.([^.]+)$/.exec(subject)?.[1];
  if (!name || !isObject(value) || !ABOUT_PRESENCE.test(rule)) return undefined;
  return Object.hasOwn(value, name) ? undefined : name;
}

function asText(at: Affected, text: string, value: Json): Example {
  const remark = text.length > LONGEST_WIRE ? ` (shortened from ${sizeOf(value)})` : '';
  const lines = [abridgedText(text, LONGEST_WIRE)];
  return { caption: `${captionOf(at)}${remark}:`, language: 'http', lines };
}

/**
 * A witness that is not about a schema: a status code, or literal text such as `Accept: text/csv`.
 */
function outsideSchema(at: Affected, value: Json): Example {
  if (typeof value === 'number') {
    return asText({ ...at, in: at.in.replace(RESPONSE, 'response 2XX') }, `HTTP ${value}`, value);
  }
  const text = typeof value === 'string' ? value : stringify(value);
  // A response's media type is asked for in the request.
  const site = text.startsWith('Accept: ') ? at.in.replace(RESPONSE, '') : at.in;
  return asText({ ...at, in: site }, text, value);
}

function captionOf(at: Affected): string {
  if (at.operation === '') return 'For example';
  if (at.operation === 'backward compatibility') return 'The new schema refuses this old data';
  if (at.operation === 'forward compatibility') return 'The old schema refuses this new data';
  const operation = code(at.operation);
  const action = /^(send|receive) /.exec(at.operation)?.[1];
  if (action) {
    const isFromClient = (action === 'receive') !== at.in.startsWith('reply');
    if (/\bbinding ws\./.test(at.in)) return `A client of ${operation} may connect with`;
    const what = at.in.endsWith(' headers')
      ? 'the headers'
      : at.in.includes('channel parameter')
        ? 'at'
        : '';
    return `In ${operation}, ${isFromClient ? 'a client may' : 'the application may now'} send ${what}`.trim();
  }
  const status = RESPONSE.exec(at.in)?.[1];
  const isCallback = at.in.startsWith('callback ');
  if (isCallback || at.operation.startsWith('webhook ')) {
    const subject = isCallback ? `a callback of ${operation}` : operation;
    if (status !== undefined) return `Old subscribers to ${subject} may answer`;
    return `Subscribers to ${subject} may now get`;
  }
  if (status === undefined) return `A client may call ${operation} with`;
  return status.startsWith('2')
    ? `${operation} may now return`
    : `${operation} may now return, with status ${code(status)}`;
}

function sizeOf(value: Json): string {
  if (Array.isArray(value)) return `${value.length} items`;
  return lengthOf(typeof value === 'string' ? value : stringify(value));
}

/** A query or a path makes more sense after the method that it goes with. */
function requestLine(at: Affected, wire: string): string {
  const [, method, path] = /^([A-Z]+) (\/\S*)$/.exec(at.operation) ?? [];
  if (method && at.in.startsWith('query parameter')) return `${method} ${path}?${wire}`;
  return method && at.in.startsWith('path parameter') && wire.startsWith('/')
    ? `${method} ${wire}`
    : wire;
}

/** Renders a witness as an example of the request or response that fails. */

import { code } from '../base/text.js';
import { stringify } from '../document/json/stringify.js';
import { isObject, type Json } from '../document/json/value.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Witness } from '../rules/change.js';
import { abridgedJson, abridgedText, lengthOf, mentions, trailTo } from './abridge.js';
import type { ReportedChange, ReportedSite } from './report.js';

export interface Example {
  /** A sentence that ends in a colon, with text from the spec quoted by `code()`. */
  readonly caption: string;
  readonly language: 'jsonc' | 'http' | 'graphql';
  /** Each is one line, with nothing invisible in it. */
  readonly lines: readonly string[];
}

const LONGEST_WIRE = 240;
const NOWHERE: ReportedSite = { operationKind: 'component', kind: 'body' };

/** The message that a witness is for. */
interface WitnessUse {
  readonly operation?: string;
  readonly path?: string;
  readonly site: ReportedSite;
}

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
  const at: WitnessUse = { ...change.affects[0], site: change.site ?? NOWHERE };
  if (witness.isQuery) return asQuery(change, String(witness.value));
  const enclosing = enclosingValueOf(witness, at.path);
  if (witness.wire !== undefined) return asText(at, requestLine(at, witness.wire), witness.value);
  if (enclosing === undefined && at.path === undefined) return outsideSchema(at, witness.value);

  const named = [
    change.subject,
    witness.tag ?? '',
    ...[change.before, change.after].map((value) => stringify(value ?? null)),
  ];
  const isNamed = (key: string): boolean => named.some((text) => mentions(text, key));
  const missing = missingFrom(witness.value, change);
  const path = at.path ?? '$';
  const trail = enclosing === undefined ? undefined : trailTo(enclosing, witness.value, path);
  if (enclosing === undefined || trail === undefined) {
    const lines = abridgedJson(witness.value, { trail: [], isNamed, missing });
    return { caption: `${captionOf(at)}, at ${code(path)}:`, language: 'jsonc', lines };
  }
  const [mediaType = ''] = (at.site.kind === 'body' && at.site.mediaType?.split(';')) || [];
  if (mediaType === 'text/plain' && typeof enclosing === 'string' && enclosing.trim() !== '') {
    return asText(at, enclosing, enclosing);
  }
  const isJson = mediaType === '' || /json|\*/i.test(mediaType);
  const remark = isJson ? '' : ` this as ${code(mediaType)} (shown here as JSON)`;
  const lines = abridgedJson(enclosing, { trail, isNamed, missing });
  return { caption: `${captionOf(at)}${remark}:`, language: 'jsonc', lines };
}

function asQuery({ rule }: ReportedChange, query: string): Example {
  const caption =
    findRule(rule)?.example === 'valid-query'
      ? 'An old query that is affected:'
      : 'This query is now refused:';
  const lines = query.split('\n').map((line) => abridgedText(line, LONGEST_WIRE));
  return { caption, language: 'graphql', lines };
}

function missingFrom(value: Json, { rule, property }: ReportedChange): string | undefined {
  if (!property || !isObject(value) || findRule(rule)?.example !== 'missing-property')
    return undefined;
  return Object.hasOwn(value, property) ? undefined : property;
}

function asText(at: WitnessUse, text: string, value: Json): Example {
  const remark = text.length > LONGEST_WIRE ? ` (shortened from ${sizeOf(value)})` : '';
  const lines = [abridgedText(text, LONGEST_WIRE) || '(empty)'];
  return { caption: `${captionOf(at)}${remark}:`, language: 'http', lines };
}

/**
 * A witness that is not about a schema: a status code, or literal text such as `Accept: text/csv`.
 */
function outsideSchema(at: WitnessUse, value: Json): Example {
  const under = (status: string | undefined): WitnessUse => ({
    ...at,
    site: { ...at.site, status },
  });
  if (typeof value === 'number')
    return asText(under(at.site.status && '2XX'), `HTTP ${value}`, value);
  const text = typeof value === 'string' ? value : stringify(value);
  // A response's media type is asked for in the request.
  return asText(at.site.kind === 'body' ? under(undefined) : at, text, value);
}

function captionOf({ operation: name = '', site }: WitnessUse): string {
  const { operationKind, kind, status, isInCallback } = site;
  const isFromClient = site.direction === 'request';
  const operation = code(name);
  if (operationKind === 'component') return 'For example';
  if (operationKind === 'guarantee') {
    return isFromClient
      ? 'The new schema refuses this old data'
      : 'The old schema refuses this new data';
  }
  if (operationKind === 'exchange') {
    if (kind === 'handshake') return `A client of ${operation} may connect with`;
    const what = kind === 'headers' ? ' the headers' : kind === 'parameter' ? ' at' : '';
    return `In ${operation}, ${isFromClient ? 'a client may' : 'the application may now'} send${what}`;
  }
  if (isInCallback || operationKind === 'webhook') {
    const subject = isInCallback ? `a callback of ${operation}` : operation;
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
function requestLine({ site }: WitnessUse, wire: string): string {
  const { method, path, location, isInCallback } = site;
  if (path === undefined || isInCallback) return wire;
  if (location === 'query') return `${method} ${path}?${wire}`;
  return location === 'path' && wire.startsWith('/') ? `${method} ${wire}` : wire;
}

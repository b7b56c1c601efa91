/**
 * Compares `style` and `explode` by serializing sample values both ways: only a different text
 * breaks.
 */

import type { OldNew } from '../../../base/old-new.js';
import { code } from '../../../base/text.js';
import { jsonEqual } from '../../../document/json/equality.js';
import { literal } from '../../../document/json/stringify.js';
import { isObject, type Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import type { Element } from '../../../model/element.js';
import { isForm, isJson } from '../../../model/media-type.js';
import type { Serialization } from '../../../model/openapi/api.js';
import {
  delimiterOf,
  escaped,
  formText,
  sameSerialization,
  wireText,
} from '../../../model/openapi/wire-text.js';
import { phrase } from '../../../model/subject.js';
import type { SchemaInput, SchemaQueries } from '../../../schema/index.js';
import { type ComparisonContext, nodesOf } from '../../core/context.js';

/** A parameter, a header or a field of a form. */
export interface TextValue extends Element {
  readonly name: string;
  readonly location: string;
  readonly schema: SchemaInput;
  readonly serialization: Serialization;
  readonly allowEmptyValue: boolean;
}

export type Shape = 'string' | 'scalar' | 'array' | 'object';

/** Locations in which a value is not preceded by `name=`. */
const UNNAMED = new Set(['path', 'header', 'querystring']);

/** For each shape, constraints on a sample that would reveal a change of style, the best first. */
const PROBES: Record<Shape, { readonly wanted: readonly Json[]; readonly fallback: Json }> = {
  string: { wanted: [{ type: 'string', minLength: 1 }], fallback: 'a' },
  scalar: { wanted: [{ type: ['number', 'boolean'] }], fallback: 1 },
  array: {
    wanted: [
      { type: 'array', minItems: 2, items: { minItems: 2, minLength: 1 } },
      { type: 'array', minItems: 2 },
      { type: 'array', minItems: 1 },
    ],
    fallback: ['a', 'b'],
  },
  object: { wanted: [{ type: 'object', minProperties: 1 }], fallback: { a: 'b' } },
};

/** The shapes that a schema allows. Without `type`, guesses from `properties` and `items`. */
export function shapesOf(schema: SchemaInput, queries: SchemaQueries): Set<Shape> {
  const types = queries.types(schema).filter((type) => type !== 'null');
  const isUntyped = (['boolean', 'string', 'array', 'object'] as const).every((type) =>
    types.includes(type),
  );
  if (!isUntyped) {
    return new Set(
      types.map((type) =>
        type === 'array' || type === 'object' || type === 'string' ? type : 'scalar',
      ),
    );
  }
  if (queries.fields(schema).length > 0) return new Set(['object']);
  return new Set([schema.node.follow()?.get('items') ? 'array' : 'string']);
}

export function compareSerialization(context: ComparisonContext, values: OldNew<TextValue>): void {
  const [sender, receiver] = [values[context.sender], values[context.receiver]];
  compareAllowance(context, values, 'allowEmptyValue', (value) => value.allowEmptyValue);
  compareAllowance(
    context,
    values,
    'allowReserved',
    (value) => value.serialization.allowReserved === true,
  );
  const isWrittenAlike =
    sameSerialization(sender.serialization, receiver.serialization) &&
    (sender.name === receiver.name || sender.serialization.style !== 'matrix');
  const splits = delimiterOf(receiver.serialization) !== undefined;
  if (isWrittenAlike && (!splits || hasSameType(sender.schema, receiver.schema))) return;

  const queries = context.queries(context.sender);
  const sent = shapesOf(sender.schema, queries);
  const received = shapesOf(receiver.schema, context.queries(context.receiver));
  const pair = { sender, receiver, sent, received, queries };
  const conflict = (isWrittenAlike ? undefined : findRewrittenValue(pair)) ?? findSplitValue(pair);
  if (!conflict) return;
  const { subject } = values.new;
  const [before, after] = [describe(values.old.serialization), describe(values.new.serialization)];

  const field = ['collectionFormat', 'style', 'explode', 'content'].find(
    (key) => !jsonEqual(values.old.node.get(key)?.value, values.new.node.get(key)?.value),
  );
  context.report('serialization-changed', subject, {
    message: `${phrase(subject)} ${conflict.headline}`,
    detail: `${context.clientSends ? 'The server now expects' : 'Old clients expect'} ${conflict.outcome}.`,
    before,
    after,
    witness: { value: conflict.text, wire: asSent(sender, conflict.text) },
    ...nodesOf(values, field),
  });
}

interface SerializationPair {
  readonly sender: TextValue;
  readonly receiver: TextValue;
  readonly sent: ReadonlySet<Shape>;
  readonly received: ReadonlySet<Shape>;
  /** About the sender's schemas. */
  readonly queries: SchemaQueries;
}

interface Conflict {
  readonly headline: string;
  readonly text: string;
  readonly outcome: string;
}

/** Adds the header's name, for a header or a cookie: `X-Limit: 5`. */
export function asSent({ name, location }: TextValue, text: string): string {
  if (location === 'header') return `${name}: ${text}`;
  return location === 'cookie' ? `Cookie: ${text}` : text;
}

/** The serialized value, percent-encoded so that it can be pasted into a URL. */
export function escapedText(value: TextValue, sent: Json): string {
  const { location, serialization } = value;
  if (location === 'header' || serialization.allowReserved) return textFor(value, sent);
  if (location === 'querystring' && !isJson(serialization.mediaType ?? '')) return formText(sent);
  return textFor(value, serialization.mediaType === undefined ? escaped(sent) : sent);
}

function textFor({ name, location, serialization }: TextValue, value: Json): string {
  if (location === 'querystring' && isForm(serialization.mediaType ?? '')) return formText(value);
  return wireText(name, value, serialization, !UNNAMED.has(location));
}

/** Finds a value that the two sides serialize differently. Type changes are left to the engine. */
function findRewrittenValue({
  sender,
  receiver,
  sent,
  received,
  queries,
}: SerializationPair): Conflict | undefined {
  for (const shape of sent) {
    if ((shape === 'array' || shape === 'object') && !received.has(shape)) continue;
    const value = sampleOf(sender.schema, shape, queries);
    if (value === undefined) continue;
    const isListOfOne =
      !Array.isArray(value) && !isObject(value) && received.size === 1 && received.has('array');
    const [text, expected] = [
      textFor(sender, value),
      textFor(receiver, isListOfOne ? [value] : value),
    ];
    if (text !== expected) {
      return {
        headline: 'is now written differently',
        text,
        outcome: `${code(expected)} for the value that is sent as ${code(text)}`,
      };
    }
  }
  return undefined;
}

/** Finds a string, such as `a,b`, that the receiver would split into a list. */
function findSplitValue({
  sender,
  receiver,
  sent,
  received,
  queries,
}: SerializationPair): Conflict | undefined {
  const delimiter = delimiterOf(receiver.serialization);
  const becomesList =
    sent.has('string') && !sent.has('array') && received.has('array') && !received.has('string');
  if (delimiter === undefined || !becomesList) return undefined;
  const natural = `a${delimiter}b`;
  const found = queries.accepts(sender.schema, natural, 'text')
    ? { value: natural }
    : queries.sample(sender.schema, { type: 'string', pattern: `[${delimiter}]` });
  if (typeof found === 'string') return undefined;
  return {
    headline: `changed between one string and a list separated by ${literal(delimiter)}`,
    text: textFor(sender, found.value),
    outcome: `a list, so ${literal(found.value)} is read as several items`,
  };
}

function sampleOf(schema: SchemaInput, shape: Shape, queries: SchemaQueries): Json | undefined {
  const { wanted, fallback } = PROBES[shape];
  for (const also of wanted) {
    const found = queries.sample(schema, also);
    if (found === 'unknown') return fallback;
    if (found !== 'none') return found.value;
  }
  return undefined;
}

/** A cheap way to see that no string has become a list. */
function hasSameType(a: SchemaInput, b: SchemaInput): boolean {
  const typeOf = (node: Node): Json | undefined => node.follow()?.get('type')?.value;
  const type = typeOf(a.node);
  return type !== undefined && jsonEqual(type, typeOf(b.node));
}

function describe({ style, explode, mediaType }: Serialization): string {
  return mediaType ?? (explode ? `${style}, exploded` : style);
}

const ALLOWANCES = {
  allowEmptyValue: { rule: 'empty-value-refused', what: 'an empty value', text: '' },
  allowReserved: {
    rule: 'reserved-characters-refused',
    what: 'unescaped reserved characters',
    text: 'a/b',
  },
} as const;

function compareAllowance(
  context: ComparisonContext,
  values: OldNew<TextValue>,
  field: keyof typeof ALLOWANCES,
  allows: (value: TextValue) => boolean,
): void {
  const after = allows(values.new);
  if (allows(values.old) === after) return;
  const { rule, what, text } = ALLOWANCES[field];
  const { subject, name } = values.new;
  const isRefused = allows(values[context.sender]);
  const request = `${name}=${text}`;
  context.report(isRefused ? rule : 'serialization-relaxed', subject, {
    message: `${phrase(subject)} ${after ? 'now allows' : 'no longer allows'} ${what}`,
    detail: isRefused
      ? `${context.clientSends ? 'Old clients' : 'The server'} may send ${what}.`
      : undefined,
    before: { [field]: !after },
    after: { [field]: after },
    witness: isRefused ? { value: text, wire: request } : undefined,
    ...nodesOf(values, field),
  });
}

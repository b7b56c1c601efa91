/** Reads a Pact file of version 2, 3 or 4. The shape of each field says how it is meant. */
import { MalformedError } from '../../base/errors.js';
import { canonical } from '../../document/json/equality.js';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import type { HttpInteraction, MessageBody, NamedTexts, RecordedMessage } from '../interaction.js';
import {
  fromBase64,
  headersOf,
  httpMethodOf,
  itemsAt,
  type JsonFile,
  member,
  parseQuery,
  type RawInteraction,
  statusOf,
  textAt,
} from './json-file.js';

export interface Pact {
  readonly consumer: string;
  readonly interactions: HttpInteraction[];
  /** How many of its interactions are messages, and no HTTP calls. */
  readonly messages: number;
}

export function isPact(root: JsonObject): boolean {
  return isObject(root.consumer) || (isObject(root.provider) && root.interactions !== undefined);
}

export function readPact(file: JsonFile): Pact {
  const { root } = file;
  const consumer = textAt(root.consumer, 'name');
  if (!consumer?.trim()) {
    throw new MalformedError('this pact has no consumer.name', { file: file.name, line: 1 });
  }
  const messages = Array.isArray(root.messages) ? root.messages.length : undefined;
  const isOnlyMessages = messages !== undefined && root.interactions === undefined;
  const items = isOnlyMessages ? [] : itemsAt(file, ['interactions'], 'interaction');
  const calls = items.filter(({ value }) =>
    /^Synchronous\/HTTP$/i.test(textAt(value, 'type') ?? 'Synchronous/HTTP'),
  );
  return {
    consumer,
    interactions: calls.map((item) =>
      interactionOf(item, file.name, textAt(root.provider, 'name')?.trim() || undefined),
    ),
    messages: (messages ?? 0) + items.length - calls.length,
  };
}

function interactionOf(
  { value, line, number, fault }: RawInteraction,
  file: string,
  provider: string | undefined,
): HttpInteraction {
  const { request = null, response = null } = value;
  const [method, target] = [textAt(request, 'method'), textAt(request, 'path')];
  if (method === undefined || target === undefined)
    throw fault('needs a request with a method and a path');
  const [, path = '', inPath = ''] = /^([^?]*)(.*)$/s.exec(target) ?? [];
  const status = statusOf(response);
  // Without its status, what the response expects would be silently ignored.
  if (status === undefined && member(response, 'status') !== undefined)
    throw fault('has a response status that is not a number');
  const query = member(request, 'query');
  // Only version 4 gives an interaction a type.
  const isVersion4 = value.type !== undefined;
  return {
    kind: 'http',
    file,
    line,
    provider,
    label: textAt(value, 'description') || `interaction ${number}`,
    method: httpMethodOf(method, fault),
    path,
    query: [
      ...parseQuery(inPath),
      ...(typeof query === 'string' ? parseQuery(query) : pairsOf(query)),
    ],
    request: messageOf(request, isVersion4),
    status,
    expected: messageOf(response, isVersion4),
    fingerprint: () => canonical([provider ?? null, request, response]),
  };
}

/** From a map of names to a value or a list of values. */
function pairsOf(map: Json | undefined): NamedTexts {
  return Object.entries(isObject(map) ? map : {}).flatMap(([name, values]) =>
    (Array.isArray(values) ? values : [values]).map(
      (value) => [name, String(value ?? '')] as const,
    ),
  );
}

function messageOf(message: Json, isVersion4: boolean): RecordedMessage {
  const headers = headersOf(pairsOf(member(message, 'headers')));
  return {
    headers,
    body: bodyOf(member(message, 'body'), headers.get('content-type'), isVersion4),
  };
}

function bodyOf(
  body: Json | undefined,
  header: string | undefined,
  isVersion4: boolean,
): MessageBody | undefined {
  const isWrapped = isVersion4 && isObject(body) && ('content' in body || 'contentType' in body);
  const content = isWrapped ? member(body, 'content') : body;
  if (content === undefined || content === null || content === '') return undefined;
  if (!isWrapped) return { mediaType: header, content };
  const encoding = member(body, 'encoded');
  const isBase64 =
    typeof content === 'string' && (encoding === true || /^base64$/i.test(String(encoding)));
  return {
    mediaType: header ?? textAt(body, 'contentType'),
    content: isBase64 ? fromBase64(content) : content,
  };
}

/** Reads the requests of a HAR 1.2 recording. Of each response only the status is kept. */
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import { FORM, isForm } from '../../model/media-type.js';
import type { HttpInteraction, MessageBody, NamedTexts } from '../interaction.js';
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

export function isHar(root: JsonObject): boolean {
  return isObject(root.log);
}

export function readHar(file: JsonFile): HttpInteraction[] {
  return itemsAt(file, ['log', 'entries'], 'entry').map((item) => interactionOf(item, file.name));
}

function interactionOf(
  { value, line, number, fault }: RawInteraction,
  file: string,
): HttpInteraction {
  const { request } = value;
  const [method, url] = [textAt(request, 'method'), textAt(request, 'url')];
  if (method === undefined || url === undefined)
    throw fault('needs a request with a method and a URL');
  // Recorders disagree on `queryString`, so only the URL counts.
  const [, host, path = '', query = ''] =
    /^(?:[a-z]+:\/\/(?:[^/?#]*@)?([^/?#]*))?([^?#]*)([^#]*)/i.exec(url) ?? [];
  const headers = headersOf(pairsOf(member(request, 'headers')));
  const cookies = pairsOf(member(request, 'cookies')).map((pair) => pair.join('='));
  if (cookies.length > 0 && !headers.has('cookie')) headers.set('cookie', cookies.join('; '));
  const body = bodyOf(request, headers.get('content-type'));
  const status = statusOf(value.response);
  return {
    kind: 'http',
    file,
    line,
    label: `entry ${number}`,
    method: httpMethodOf(method, fault),
    host: host?.toLowerCase(),
    path: path || '/',
    query: parseQuery(query),
    request: { headers, body },
    status,
    fingerprint: () => JSON.stringify([method, url, [...headers], body, status]),
  };
}

function pairsOf(list: Json | undefined): NamedTexts {
  return (Array.isArray(list) ? list : []).map(
    (item) => [textAt(item, 'name') ?? '', String(member(item, 'value') ?? '')] as const,
  );
}

function bodyOf(request: Json | undefined, header: string | undefined): MessageBody | undefined {
  const posted = member(request, 'postData');
  const mediaType = header ?? (textAt(posted, 'mimeType') || undefined);
  const text = textAt(posted, 'text');
  if (text) {
    const isBase64 = (textAt(posted, 'encoding') ?? textAt(posted, '_encoding')) === 'base64';
    return { mediaType, content: isBase64 ? fromBase64(text) : text };
  }
  const fields = pairsOf(member(posted, 'params'));
  if (fields.length > 0) {
    const content = new URLSearchParams(fields.map((pair) => [...pair])).toString();
    return { mediaType: mediaType && isForm(mediaType) ? mediaType : FORM, content };
  }
  const wasLeftOut =
    Number(member(request, 'bodySize')) > 0 || member(posted, '_file') !== undefined;
  return wasLeftOut ? { mediaType, content: undefined } : undefined;
}

/** Parameters, headers and media types. Each may hold the others, so they are read together. */

import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { SchemaInput } from '../../schema/index.js';
import type { Element } from '../element.js';
import { parameterKey } from '../parameter-key.js';
import { dangles, flagOf, type ReaderContext, textOf } from '../reader-context.js';
import { type Subject, within } from '../subject.js';
import {
  type Encoding,
  type Encodings,
  type MediaType,
  type Parameter,
  type Parameters,
  type Serialization,
  sharedKey,
} from './api.js';
import { swaggerSerialization } from './read-swagger.js';

const NONE: Parameters = { all: [], complete: true };
const LOCATIONS = ['query', 'path', 'header', 'cookie', 'querystring', 'body', 'formData'];
const NO_ENCODINGS: Encodings = new Map();

/** Encodings may nest endlessly through references. Real ones are one or two levels deep. */
const DEEPEST_ENCODING = 4;

export function readParameters(
  list: Node | undefined,
  owner: Subject,
  reader: ReaderContext,
): Parameters {
  if (!list) return NONE;
  const entries = reader.list(list);
  return parametersOf(list, entries, (entry) => readParameter(entry, owner, reader));
}

export function readHeaders(
  map: Node | undefined,
  owner: Subject,
  reader: ReaderContext,
): Parameters {
  if (!map) return NONE;
  const entries = reader.members(map);
  return parametersOf(map, entries, (entry) => readParameter(entry, owner, reader, entry.key));
}

function parametersOf(
  holder: Node,
  entries: readonly Node[],
  read: (entry: Node) => Parameter | undefined,
): Parameters {
  const all = entries.map(read).filter((parameter) => parameter !== undefined);
  const isEachRead = all.length === entries.length;
  return { all, complete: !dangles(holder) && (isEachRead || !entries.some(dangles)) };
}

/** A header is a parameter that takes its name from the map that lists it. */
export function readParameter(
  entry: Node,
  owner: Subject,
  reader: ReaderContext,
  header?: string,
): Parameter | undefined {
  const node = reader.object(entry, header === undefined ? 'a parameter' : 'a header');
  if (!node) return undefined;
  const listedIn = { node: entry, subject: owner };
  if (node === entry) return readDefinition(node, listedIn, reader, header);
  const read = (): Parameter | undefined => readDefinition(node, listedIn, reader, header);
  let shared = reader.once(header === undefined ? 'parameter' : 'header', node, read);
  // One definition of a header may be listed under several names.
  if (header !== undefined && shared?.name !== header)
    shared = reader.once(`header ${header}`, node, read);
  return shared && { ...shared, listedIn };
}

function readDefinition(
  node: Node,
  listedIn: Element,
  reader: ReaderContext,
  header: string | undefined,
): Parameter | undefined {
  const written = header === undefined ? textOf(node.get('in')) : 'header';
  const location = written === undefined ? undefined : locationOf(written, node, reader);
  const name = header ?? textOf(node.get('name')) ?? (location === 'body' ? 'body' : undefined);
  // `UnreadFinder` reports it.
  if (location === undefined || name === undefined) return undefined;
  const noun = written === 'header' ? 'header' : `${written} parameter`;
  const subject =
    node === listedIn.node ? within(listedIn.subject, noun, name) : reader.shared(node, noun, name);
  const first = reader.map(node.get('content'))[0];
  const content = first && readMediaType(first[0], first[1], subject, reader);
  const isInline = !content && (reader.isSwagger || !!node.get('type')) && !node.get('schema');
  const key = location === 'body' ? location : parameterKey(location, name);
  if (subject.definedAt) reader.sharedInUse.add(sharedKey({ subject, key }));
  return {
    node,
    subject,
    key,
    name,
    location,
    required: location === 'path' || flagOf(node.get('required')) === true,
    allowEmptyValue:
      location !== 'path' && location !== 'header' && flagOf(node.get('allowEmptyValue')) === true,
    ignored: isIgnored(key, header !== undefined, reader),
    schema: content?.schema ?? (isInline ? { kind: 'inline', node } : schemaOf(node)),
    serialization: reader.isSwagger
      ? swaggerSerialization(node, location)
      : readStyle(node, location, content?.name),
    content,
    listedIn,
  };
}

function locationOf(written: string, parameter: Node, reader: ReaderContext): string {
  if (LOCATIONS.includes(written)) return written;
  const meant = LOCATIONS.find((known) => known.toLowerCase() === written.trim().toLowerCase());
  reader.assume(
    parameter.get('in') ?? parameter,
    meant
      ? `${code(`in: ${written}`)} was read as ${code(meant)}.`
      : `${code(`in: ${written}`)} was not understood, so it was read as a location of its own.`,
  );
  return meant ?? written;
}

function isIgnored(key: string, isResponseHeader: boolean, reader: ReaderContext): boolean {
  if (key === 'header content-type') return true;
  if (isResponseHeader) return false;
  return key === 'header accept' || (key === 'header authorization' && !reader.isSwagger);
}

function readStyle(node: Node, location: string, mediaType?: string): Serialization {
  const style =
    textOf(node.get('style')) ?? (location === 'path' || location === 'header' ? 'simple' : 'form');
  return {
    style,
    explode: flagOf(node.get('explode')) ?? (style === 'form' || style === 'cookie'),
    allowReserved: flagOf(node.get('allowReserved')),
    mediaType,
  };
}

export function schemaOf(holder: Node): SchemaInput {
  const node = holder.get('schema');
  return node && node.value !== null ? { kind: 'schema', node } : { kind: 'any', node: holder };
}

export function readMediaType(
  name: string,
  listing: Node,
  owner: Subject,
  reader: ReaderContext,
): MediaType | undefined {
  const node = reader.object(listing, 'the media type', name);
  if (!node) return undefined;
  const subject =
    node === listing ? within(owner, 'media type', name) : reader.shared(node, 'media type');
  const itemSchema = node.get('itemSchema');
  return {
    node,
    subject,
    name,
    listing,
    schema: schemaOf(node),
    itemSchema: itemSchema && { kind: 'schema', node: itemSchema },
    encodings: readEncodings(node, subject, reader, 0),
  };
}

function readEncodings(
  holder: Node,
  owner: Subject,
  reader: ReaderContext,
  depth: number,
): Encodings {
  const entries = reader.map(holder.get('encoding'));
  for (const item of reader.list(holder.get('prefixEncoding')))
    entries.push([`[${item.key}]`, item]);
  const items = holder.get('itemEncoding');
  if (items) entries.push(['[*]', items]);
  if (entries.length === 0 || depth === DEEPEST_ENCODING) return NO_ENCODINGS;
  const encodings = new Map<string, Encoding>();
  for (const [field, entry] of entries) {
    const node = reader.object(entry, 'the encoding of', field);
    if (!node) continue;
    const subject = within(owner, 'field', field);
    const hasStyle = ['style', 'explode', 'allowReserved'].some((key) => node.get(key));
    encodings.set(field, {
      node,
      serialization: hasStyle ? readStyle(node, 'query') : undefined,
      contentTypes: textOf(node.get('contentType'))
        ?.split(',')
        .map((type) => type.trim()),
      allowEmptyValue: false,
      headers: readHeaders(node.get('headers'), subject, reader),
      nested: readEncodings(node, subject, reader, depth + 1),
    });
  }
  return encodings;
}

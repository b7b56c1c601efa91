import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { dangles, flagOf, isExtension, type ReaderContext } from '../reader-context.js';
import { type Subject, within } from '../subject.js';
import type { Content, RequestBody, Response, Responses, StatusEntry } from './api.js';
import { readHeaders, readMediaType, schemaOf } from './read-parameters.js';
import { exampleContent, swaggerContent } from './read-swagger.js';

const NO_LINKS: Response['links'] = new Map();

export function readBody(
  entry: Node | undefined,
  owner: Subject,
  reading: ReaderContext,
): RequestBody | undefined {
  if (!entry || entry.value === null) return undefined;
  const node = reading.object(entry, '`requestBody`');
  const inline = within(owner, 'the request body');
  if (!node) return { node: entry, subject: inline, required: false, content: undefined };
  const read = (subject: Subject): RequestBody => ({
    node,
    subject: subject,
    required: flagOf(node.get('required')) === true,
    content: readContent({ node, subject: subject }, reading),
  });
  if (node === entry) return read(inline);
  return reading.once('body', node, () => read(reading.shared(node, 'request body')));
}

function readContent({ node, subject }: Element, reading: ReaderContext): Content | undefined {
  const map = node.get('content');
  const entries = reading.members(map);
  if (dangles(map) || entries.some(dangles)) return undefined;
  const types = entries
    .map((entry) => readMediaType(entry.key as string, entry, subject, reading))
    .filter((type) => type !== undefined);
  return { node: map ?? node, subject: subject, types };
}

export function readResponses(operation: Element, root: Node, reading: ReaderContext): Responses {
  const map = operation.node.get('responses');
  const byStatus = new Map<string, StatusEntry>();
  reading.each(map, (entry, key) => {
    if (isExtension(key)) return;
    const status = key.toLowerCase() === 'default' ? 'default' : key.toUpperCase();
    const node = reading.object(entry, 'the response', key);
    const read = (definition: Node): Response => {
      const subject =
        definition === entry
          ? within(operation.subject, 'response', status)
          : reading.shared(definition, 'response');
      return readResponse({ node: definition, subject: subject }, operation, root, reading);
    };
    // A shared response of Swagger 2.0 takes its media types from the operation.
    const isShared = node !== entry && !reading.isSwagger;
    const response =
      node && (isShared ? reading.once('response', node, () => read(node)) : read(node));
    byStatus.set(status, { node: entry, response });
  });
  return {
    node: map ?? operation.node,
    subject: operation.subject,
    byStatus,
    complete: !dangles(map),
  };
}

function readResponse(
  response: Element,
  operation: Element,
  root: Node,
  reading: ReaderContext,
): Response {
  const { node, subject } = response;
  const links = readLinks(node.get('links'), subject, reading);
  const hasSwaggerSchema = node.get('schema') !== undefined && !node.get('content');
  if (hasSwaggerSchema && !reading.isSwagger) {
    reading.assume(
      node,
      `A response has ${code('schema')} in place of ${code('content')}, so it was read as JSON.`,
    );
  }
  return {
    node,
    subject: subject,
    headers: readHeaders(node.get('headers'), subject, reading),
    content: hasSwaggerSchema
      ? swaggerContent('produces', response, schemaOf(node), operation, root)
      : ((reading.isSwagger ? exampleContent(response, operation, root) : undefined) ??
        readContent(response, reading)),
    links,
  };
}

function readLinks(
  map: Node | undefined,
  owner: Subject,
  reading: ReaderContext,
): Response['links'] {
  if (!map) return NO_LINKS;
  const links = new Map<string, Element>();
  reading.each(map, (entry, name) => {
    const node = reading.object(entry, 'the link', name) ?? entry;
    const subject = node === entry ? within(owner, 'link', name) : reading.shared(node, 'link');
    links.set(name, { node, subject: subject });
  });
  return links;
}

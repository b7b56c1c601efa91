import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { dangles, flagOf, isExtension, type ReaderContext } from '../reader-context.js';
import { type Subject, within } from '../subject.js';
import type { Content, Parameters, RequestBody, Response, Responses, StatusEntry } from './api.js';
import { readHeaders, readMediaType, schemaOf } from './read-parameters.js';
import { exampleContent, swaggerContent } from './read-swagger.js';

const NO_LINKS: Response['links'] = new Map();

export function readBody(
  entry: Node | undefined,
  owner: Subject,
  reader: ReaderContext,
): RequestBody | undefined {
  if (!entry || entry.value === null) return undefined;
  const node = reader.object(entry, '`requestBody`');
  const inline = within(owner, 'the request body');
  if (!node) return { node: entry, subject: inline, required: false, content: undefined };
  const read = (subject: Subject): RequestBody => ({
    node,
    subject,
    required: flagOf(node.get('required')) === true,
    content: readContent({ node, subject }, reader),
  });
  if (node === entry) return read(inline);
  return reader.once('body', node, () => read(reader.shared(node, 'request body')));
}

function readContent({ node, subject }: Element, reader: ReaderContext): Content | undefined {
  const map = node.get('content');
  const entries = reader.members(map);
  if (dangles(map) || entries.some(dangles)) return undefined;
  const types = entries
    .map((entry) => readMediaType(entry.key as string, entry, subject, reader))
    .filter((type) => type !== undefined);
  return { node: map ?? node, subject, types };
}

export function readResponses(operation: Element, root: Node, reader: ReaderContext): Responses {
  const map = operation.node.get('responses');
  const byStatus = new Map<string, StatusEntry>();
  reader.each(map, (entry, key) => {
    if (isExtension(key)) return;
    const status = key.toLowerCase() === 'default' ? 'default' : key.toUpperCase();
    const node = reader.object(entry, 'the response', key);
    const read = (definition: Node): Response => {
      const subject =
        definition === entry
          ? within(operation.subject, 'response', status)
          : reader.shared(definition, 'response');
      return readResponse({ node: definition, subject }, operation, root, reader);
    };
    // A shared response of Swagger 2.0 takes its media types from the operation.
    const isShared = node !== entry && !reader.isSwagger;
    const response =
      node && (isShared ? reader.once('response', node, () => read(node)) : read(node));
    if (status.startsWith('1') && response?.content?.types.length)
      reader.assume(entry, 'A 1xx response cannot have a body, so the one it lists was left out.');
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
  reader: ReaderContext,
): Response {
  const { node, subject } = response;
  const links = readLinks(node.get('links'), subject, reader);
  const headers = (): Parameters => readHeaders(node.get('headers'), subject, reader);
  const hasSwaggerSchema = node.get('schema') !== undefined && !node.get('content');
  if (hasSwaggerSchema && !reader.isSwagger) {
    reader.assume(
      node,
      `A response has ${code('schema')} in place of ${code('content')}, so it was read as JSON.`,
    );
  }
  return {
    node,
    subject,
    headers: subject.definedAt ? reader.once('headers', node, headers) : headers(),
    content: hasSwaggerSchema
      ? swaggerContent('produces', response, schemaOf(node), operation, root)
      : ((reader.isSwagger ? exampleContent(response, operation, root) : undefined) ??
        readContent(response, reader)),
    links,
  };
}

function readLinks(
  map: Node | undefined,
  owner: Subject,
  reader: ReaderContext,
): Response['links'] {
  if (!map) return NO_LINKS;
  const links = new Map<string, Element>();
  reader.each(map, (entry, name) => {
    const node = reader.object(entry, 'the link', name) ?? entry;
    const subject = node === entry ? within(owner, 'link', name) : reader.shared(node, 'link');
    links.set(name, { node, subject });
  });
  return links;
}

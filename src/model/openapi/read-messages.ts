import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Part } from '../element.js';
import { dangles, flagOf, isExtension, type Reading } from '../reader-context.js';
import { type Place, within } from '../subject.js';
import type { Body, Content, Response, Responses, StatusEntry } from './api.js';
import { readHeaders, readMediaType, schemaOf } from './read-parameters.js';
import { exampleContent, swaggerContent } from './read-swagger.js';

const NO_LINKS: Response['links'] = new Map();

export function readBody(
  entry: Node | undefined,
  owner: Place,
  reading: Reading,
): Body | undefined {
  if (!entry || entry.value === null) return undefined;
  const node = reading.object(entry, '`requestBody`');
  const inline = within(owner, 'the request body');
  if (!node) return { node: entry, place: inline, required: false, content: undefined };
  const read = (place: Place): Body => ({
    node,
    place,
    required: flagOf(node.get('required')) === true,
    content: readContent({ node, place }, reading),
  });
  if (node === entry) return read(inline);
  return reading.once('body', node, () => read(reading.shared(node, 'request body')));
}

function readContent({ node, place }: Part, reading: Reading): Content | undefined {
  const map = node.get('content');
  const entries = reading.members(map);
  if (dangles(map) || entries.some(dangles)) return undefined;
  const types = entries
    .map((entry) => readMediaType(entry.key as string, entry, place, reading))
    .filter((type) => type !== undefined);
  return { node: map ?? node, place, types };
}

export function readResponses(operation: Part, root: Node, reading: Reading): Responses {
  const map = operation.node.get('responses');
  const byStatus = new Map<string, StatusEntry>();
  reading.each(map, (entry, key) => {
    if (isExtension(key)) return;
    const status = key.toLowerCase() === 'default' ? 'default' : key.toUpperCase();
    const node = reading.object(entry, 'the response', key);
    const read = (definition: Node): Response => {
      const place =
        definition === entry
          ? within(operation.place, 'response', status)
          : reading.shared(definition, 'response');
      return readResponse({ node: definition, place }, operation, root, reading);
    };
    // A shared response of Swagger 2.0 takes its media types from the operation.
    const isShared = node !== entry && !reading.isSwagger;
    const response =
      node && (isShared ? reading.once('response', node, () => read(node)) : read(node));
    byStatus.set(status, { node: entry, response });
  });
  return { node: map ?? operation.node, place: operation.place, byStatus, complete: !dangles(map) };
}

function readResponse(response: Part, operation: Part, root: Node, reading: Reading): Response {
  const { node, place } = response;
  const links = readLinks(node.get('links'), place, reading);
  const hasSwaggerSchema = node.get('schema') !== undefined && !node.get('content');
  if (hasSwaggerSchema && !reading.isSwagger) {
    reading.assume(
      node,
      `A response has ${code('schema')} in place of ${code('content')}, so it was read as JSON.`,
    );
  }
  return {
    node,
    place,
    headers: readHeaders(node.get('headers'), place, reading),
    content: hasSwaggerSchema
      ? swaggerContent('produces', response, schemaOf(node), operation, root)
      : ((reading.isSwagger ? exampleContent(response, operation, root) : undefined) ??
        readContent(response, reading)),
    links,
  };
}

function readLinks(map: Node | undefined, owner: Place, reading: Reading): Response['links'] {
  if (!map) return NO_LINKS;
  const links = new Map<string, Part>();
  reading.each(map, (entry, name) => {
    const node = reading.object(entry, 'the link', name) ?? entry;
    const place = node === entry ? within(owner, 'link', name) : reading.shared(node, 'link');
    links.set(name, { node, place });
  });
  return links;
}

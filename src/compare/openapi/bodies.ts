import { type Pair, pairOf, type Side } from '../../base/old-new.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Json } from '../../document/json/value.js';
import type { Part } from '../../model/element.js';
import { bestCover, covers, FORM, isXml } from '../../model/media-type.js';
import type { Content, MediaType, Operation } from '../../model/openapi/api.js';
import { formText } from '../../model/openapi/wire-text.js';
import { textOf } from '../../model/reader-context.js';
import { type Place, phrase, within } from '../../model/subject.js';
import type { SchemaInput } from '../../schema/index.js';
import { compareAnnotations, compareOverrides, fields } from '../core/annotations.js';
import { causeOf, nodesOf, type Visit } from '../core/context.js';
import { compareEncodings, MEDIA_TYPE_FIELDS } from './encodings.js';
import { compareParameters } from './parameters/parameters.js';
import { bodyWire, rawBodySchemas } from './raw-bodies.js';

const BODY_FIELDS = fields('required', 'content', 'name', 'in', 'schema');
/** A request body or a response. One without media types has no body. */
export interface Message extends Part {
  readonly required: boolean;
  readonly content: Content | undefined;
}

export function compareRequestBodies(outer: Visit, operations: Pair<Operation>): void {
  if (!operations.old.body && !operations.new.body) return;
  const visit = outer.enter('request body');
  const bodies = pairOf(operations, ({ body, node, place, parameters }): Message => {
    const absent = { node, place: within(place, 'the request body') };
    // In Swagger 2.0, a parameter whose reference dangles may be the body.
    return (
      body ?? {
        ...absent,
        required: false,
        content: parameters.complete ? { ...absent, types: [] } : undefined,
      }
    );
  });
  const isKept = operations.old.body !== undefined && operations.new.body !== undefined;
  // An operation that takes up or drops a shared body is itself the cause.
  const place = within(operations.new.place, 'the request body');
  const placed =
    isKept && !visit.isRepointed(bodies) ? bodies : pairOf(bodies, (body) => movedTo(body, place));
  if (isKept && placed.old.content && placed.new.content)
    compareAnnotations(visit, placed, BODY_FIELDS);
  compareOverrides(
    visit,
    pairOf(operations, ({ node }) => node.get('requestBody')),
    place,
  );
  compareMessages(visit, placed);
}

/** The message under another name, along with the list of media types if that is its own. */
export function movedTo<T extends Omit<Message, 'required'>>(message: T, place: Place): T {
  const { content } = message;
  const isOwn = content?.place === message.place;
  return { ...message, place, content: isOwn ? { ...content, place } : content };
}

export function compareMessages(visit: Visit, messages: Pair<Message>, withProse = true): void {
  const [before, after] = [messages.old.content, messages.new.content];
  if (!before || !after) return;
  // An example shows that there is a body, but promises nothing.
  const isPromised = ({ types, isInferred }: Content): boolean => types.length > 0 && !isInferred;
  if (!isPromised(before) && !isPromised(after)) return;
  if (!isPromised(before) || after.types.length === 0) {
    if (!before.isInferred) reportPresence(visit, messages, after.types.length > 0);
    return;
  }
  const { place, required } = messages.new;
  // Swagger 2.0's form is required through its fields, and those are compared as a schema.
  const isImplied = [before, after].every(({ types }) => types[0]?.schema.kind === 'fields');
  if (messages.old.required !== required && !isImplied) {
    const breaks = messages[visit.receiver].required;
    visit.report(`${visit.direction}-body-became-${required ? 'required' : 'optional'}`, place, {
      message: `${phrase(place)} is now ${required ? 'required' : 'optional'}`,
      detail: breaks
        ? required
          ? 'Old clients may send no body.'
          : 'Old clients count on getting a body.'
        : undefined,
      ...nodesOf(messages, 'required'),
    });
  }
  compareContent(visit, { old: before, new: after }, withProse);
}

function reportPresence(visit: Visit, messages: Pair<Message>, isAdded: boolean): void {
  const { place, required } = messages.new;
  const isRequest = place.noun === 'the request body' && place.parent;
  const owner = phrase(isRequest || place);
  const nodes = nodesOf(messages, 'content');
  if (isAdded) {
    const fromClient = required ? 'required-request-body-added' : 'optional-request-body-added';
    const what = isRequest ? `${required ? 'a required' : 'an optional'} request body` : 'a body';
    visit.report(visit.clientSends ? fromClient : 'response-body-added', place, {
      message: `${owner} now has ${what}`,
      detail: visit.clientSends && required ? 'Old clients send none.' : undefined,
      ...nodes,
    });
    return;
  }
  visit.report(`${visit.direction}-body-removed`, place, {
    message: `${owner} no longer has ${isRequest ? 'a request body' : 'a body'}`,
    detail: visit.clientSends
      ? 'Old clients may still send one, and it no longer has an effect.'
      : 'Old clients read it.',
    ...nodes,
  });
}

function compareContent(visit: Visit, contents: Pair<Content>, withProse: boolean): void {
  const [before, after] = [contents.old.types, contents.new.types];
  const paired = new Set<MediaType>();
  for (const type of before) {
    const cover = bestCover(after, type.name);
    // Within an old range, a new entry takes over the messages of its own type.
    const narrower = after.filter((one) => one !== cover && bestCover(before, one.name) === type);
    for (const partner of cover ? [cover, ...narrower] : narrower) {
      compareMediaTypes(visit, { old: type, new: partner }, withProse);
      if (covers(type.name, partner.name)) paired.add(partner);
    }
    // Clients send what they like within a range, but take what they get.
    if (!cover && (visit.clientSends || narrower.length === 0))
      reportMediaType(visit, contents, type, 'old');
  }
  for (const type of after) {
    if (!paired.has(type)) reportMediaType(visit, contents, type, 'new');
  }
}

function reportMediaType(
  visit: Visit,
  contents: Pair<Content>,
  { name, listing }: MediaType,
  side: Side,
): void {
  const isGone = side === 'old';
  const owner = causeOf(contents);
  const offered = listOf(contents.new.types.map((type) => code(type.name)));
  const [successor, ...others] = contents.new.types.filter(
    (type) => !bestCover(contents.old.types, type.name),
  );
  const harm = visit.clientSends
    ? `Old clients still send it, and only ${offered} will be accepted.`
    : `Old clients that ask for it can now get only ${offered}.`;
  visit
    .enter(name, { mediaType: name })
    .report(
      `${visit.direction}-media-type-${isGone ? 'removed' : 'added'}`,
      within(owner, 'media type', name),
      {
        message: `media type ${code(name)} was ${isGone ? 'removed from' : 'added to'} ${phrase(owner)}`,
        detail: isGone ? harm : undefined,
        hint:
          isGone && successor && others.length === 0
            ? `It may have been renamed to ${code(successor.name)}.`
            : undefined,
        [isGone ? 'before' : 'after']: name,
        witness: isGone
          ? { value: `${visit.clientSends ? 'Content-Type' : 'Accept'}: ${name}` }
          : undefined,
        ...nodesOf(contents),
        [side]: listing,
      },
    );
}

function compareMediaTypes(outer: Visit, types: Pair<MediaType>, withProse: boolean): void {
  const { name } = covers(types.old.name, types.new.name) ? types.new : types.old;
  const wire = bodyWire(outer, types, name);
  const { encodings } = types[outer.sender];
  const isForm = wire === 'text' && covers(FORM, name);
  const onWire = isForm ? (value: Json): string => formText(value, encodings) : undefined;
  const visit = outer.enter(name, { mediaType: name, onWire });
  const isStream = types.old.itemSchema !== undefined || types.new.itemSchema !== undefined;
  if (isStream) visit.compareSchemas(itemsOf(types.old), itemsOf(types.new), wire);
  // When a stream's list schema gives way to an item schema, the items say it all.
  const isRespelled = isStream && [types.old, types.new].some((type) => !type.itemSchema);
  if (!isRespelled || [types.old, types.new].every((type) => type.schema.kind !== 'any')) {
    const schemas = rawBodySchemas(visit, types, name) ?? pairOf(types, ({ schema }) => schema);
    visit.compareSchemas(schemas.old, schemas.new, wire);
  }
  compareEncodings(visit, types, compareParameters);
  if (isXml(name)) compareXmlRoots(visit, types);
  // Swagger 2.0 has no object for a media type.
  const areObjects = [types.old, types.new].every(
    ({ listing }) => listing.key === undefined || listing.key.includes('/'),
  );
  if (withProse && areObjects) compareAnnotations(visit, types, MEDIA_TYPE_FIELDS);
}

/** Before 3.2, a stream was described as a list of its items, or by one item. */
function itemsOf({ itemSchema, schema }: MediaType): SchemaInput {
  const items = schema.kind === 'schema' ? schema.node.follow()?.get('items') : undefined;
  return itemSchema ?? (items ? { kind: 'schema', node: items } : schema);
}

/** The root element takes the name of its schema's component, unless `xml.name` gives another. */
function compareXmlRoots(visit: Visit, types: Pair<MediaType>): void {
  const roots = pairOf(types, ({ schema: { node } }) => {
    const target = node.follow();
    const stated = textOf((node.get('xml') ?? target?.get('xml'))?.get('name'));
    return { node, stated, name: stated ?? (target === node ? undefined : target?.key) };
  });
  const [before, after] = [roots.old.name, roots.new.name];
  // A change to `xml.name` itself is found with the schema.
  if (roots.old.stated !== roots.new.stated || !before || !after || before === after) return;
  visit.report(
    'xml-root-renamed',
    { noun: 'XML root element', name: before },
    {
      message: `the XML root element ${code(before)} is now called ${code(after)}, after its schema`,
      detail: 'Old clients write and look for the old name.',
      before,
      after,
      witness: { value: `<${roots[visit.sender].name}/>` },
      ...nodesOf(roots),
    },
  );
}

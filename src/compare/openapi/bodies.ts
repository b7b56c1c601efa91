import { groupBy } from '../../base/group-by.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { once } from '../../base/once.js';
import type { Paired } from '../../base/pairing.js';
import { listOf } from '../../base/prose.js';
import { successorFinder } from '../../base/renames/successor.js';
import { code } from '../../base/text.js';
import type { Json } from '../../document/json/value.js';
import type { Element } from '../../model/element.js';
import { bestCover, covers, FORM, isXml } from '../../model/media-type.js';
import type { Content, MediaType, Operation } from '../../model/openapi/api.js';
import { formText } from '../../model/openapi/wire-text.js';
import { impliedRootName } from '../../model/openapi/xml-root.js';
import { textOf } from '../../model/reader-context.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import { byDirection } from '../../rules/site.js';
import type { SchemaInput, SchemaQueries } from '../../schema/index.js';
import { compareAnnotations, compareOverrides, fields } from '../core/annotations.js';
import { type ComparisonContext, changedSubject, nodesOf } from '../core/context.js';
import { succeededBy } from '../core/renames.js';
import { retirementOfWhole } from '../core/retirement.js';
import { compareEncodings, MEDIA_TYPE_FIELDS } from './encodings.js';
import type { FormMoves } from './parameters/form-moves.js';
import { compareParameters } from './parameters/parameters.js';
import { bodyWire, rawBodySchemas } from './raw-bodies.js';

const BODY_FIELDS = fields('required', 'content', 'name', 'in', 'schema');
/** A request body or a response. One without media types has no body. */
export interface HttpMessage extends Element {
  readonly required: boolean;
  readonly content: Content | undefined;
}

export function compareRequestBodies(
  outer: ComparisonContext,
  operations: OldNew<Operation>,
  moves: FormMoves,
): void {
  if ((!operations.old.body && !operations.new.body) || moves.explainsBody()) return;
  const written = mapSides(operations, ({ node }) => node.get('requestBody'));
  // An empty `requestBody` leaves the body to parameters, as in Swagger 2.0.
  if (written.old?.value && outer.equality.isUnchanged(written.old, written.new)) return;
  const context = outer.enter('request body', { kind: 'body', movedFields: moves.names });
  const bodies = mapSides(operations, ({ body, node, subject, parameters }): HttpMessage => {
    const absent = { node, subject: within(subject, 'the request body') };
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
  // Adding, removing or repointing a shared body is a change to the operation, not to that body.
  const subject = within(operations.new.subject, 'the request body');
  const named =
    isKept && !context.isRepointed(bodies)
      ? bodies
      : mapSides(bodies, (body) => withSubject(body, subject));
  if (isKept && named.old.content && named.new.content)
    compareAnnotations(context, named, BODY_FIELDS);
  compareOverrides(context, written, subject);
  compareBodies(context, named);
}

/** Replaces the message's subject, and its content's too unless that is inherited. */
export function withSubject<T extends Omit<HttpMessage, 'required'>>(
  message: T,
  subject: Subject,
): T {
  const { content } = message;
  const isOwn = content?.subject === message.subject;
  return {
    ...message,
    subject,
    content: isOwn ? { ...content, subject } : content,
  };
}

export function compareBodies(
  context: ComparisonContext,
  messages: OldNew<HttpMessage>,
  withAnnotations = true,
): void {
  const [before, after] = [messages.old.content, messages.new.content];
  if (!before || !after) return;
  // An example shows that there is a body, but promises nothing.
  const isPromised = ({ types, isInferred }: Content): boolean => types.length > 0 && !isInferred;
  if (!isPromised(before) && !isPromised(after)) return;
  if (!isPromised(before) || after.types.length === 0) {
    if (!before.isInferred) reportBodyAddedOrRemoved(context, messages, after.types.length > 0);
    return;
  }
  // Swagger 2.0's form is required through its fields, and those are compared as a schema.
  const isImplied = [before, after].every(({ types }) => types[0]?.schema.kind === 'fields');
  if (messages.old.required !== messages.new.required && !isImplied)
    reportRequiredChange(context, messages);
  compareContent(context, { old: before, new: after }, withAnnotations);
}

function reportRequiredChange(context: ComparisonContext, messages: OldNew<HttpMessage>): void {
  const { subject, required } = messages.new;
  const rule = required
    ? byDirection(
        context.direction,
        'request-body-became-required',
        'response-body-became-required',
      )
    : byDirection(
        context.direction,
        'request-body-became-optional',
        'response-body-became-optional',
      );
  const harm = required ? 'Old clients may send no body.' : 'Old clients count on getting a body.';
  context.report(rule, subject, {
    message: `${phrase(subject)} is now ${required ? 'required' : 'optional'}`,
    detail: messages[context.receiver].required ? harm : undefined,
    ...nodesOf(messages, 'required'),
  });
}

function reportBodyAddedOrRemoved(
  context: ComparisonContext,
  messages: OldNew<HttpMessage>,
  isAdded: boolean,
): void {
  const { subject, required } = messages.new;
  const isRequest = subject.noun === 'the request body' && subject.parent;
  const owner = phrase(isRequest || subject);
  const nodes = nodesOf(messages, 'content');
  if (isAdded) {
    const fromClient = required ? 'required-request-body-added' : 'optional-request-body-added';
    const what = isRequest ? `${required ? 'a required' : 'an optional'} request body` : 'a body';
    context.report(context.clientSends ? fromClient : 'response-body-added', subject, {
      message: `${owner} now has ${what}`,
      detail: context.clientSends && required ? 'Old clients send none.' : undefined,
      ...nodes,
    });
    return;
  }
  const message = `${owner} no longer has ${isRequest ? 'a request body' : 'a body'}`;
  if (context.clientSends && isAlwaysEmpty(messages.old, context.queries('old'))) {
    const detail = 'It could only be empty.';
    context.report('empty-request-body-removed', subject, { message, detail, ...nodes });
    return;
  }
  const rule = byDirection(context.direction, 'request-body-removed', 'response-body-removed');
  context.report(rule, subject, {
    message,
    detail: context.clientSends
      ? 'Old clients may still send one, and it no longer has an effect.'
      : 'Old clients read it.',
    ...nodes,
    retirement: context.clientSends
      ? retirementOfWhole(messages.old, formsOf(messages.old))
      : undefined,
  });
}

function isAlwaysEmpty({ content }: HttpMessage, queries: SchemaQueries): boolean {
  const filled = { not: { enum: [{}, [], '', null] } };
  return (content?.types ?? []).every(({ schema }) => queries.sample(schema, filled) === 'none');
}

/** A body's media types, or the fields of a form in Swagger 2.0. */
function formsOf({ content }: HttpMessage): Pick<Element, 'node'>[] {
  return (content?.types ?? []).flatMap(({ node, schema }) =>
    schema.kind === 'fields' ? schema.fields.map((field) => field.schema) : { node },
  );
}

function compareContent(
  outer: ComparisonContext,
  contents: OldNew<Content>,
  withAnnotations: boolean,
): void {
  const types = mapSides(contents, (content) => content.types);
  const differences = outer.differencesOf(types, () => findDifferences(outer, contents));
  const context = outer.enterList(differences, differences.length, changedSubject(contents));
  if (!context) return;
  for (const { old, new: next, losses } of differences) {
    if (old && next) compareMediaTypes(context, { old, new: next }, withAnnotations);
    else reportMediaTypeAddedOrRemoved(context, contents, old ?? next, losses);
  }
}

/** The media types that were edited, removed or added. A removed one comes with `losses`. */
function findDifferences(
  context: ComparisonContext,
  contents: OldNew<Content>,
): (Paired<MediaType> & { readonly losses?: Losses })[] {
  const [before, after] = [contents.old.types, contents.new.types];
  const differences: ReturnType<typeof findDifferences> = [];
  const paired = new Set<MediaType>();
  const byOldCover = groupBy(after, ({ name }) => bestCover(before, name));
  const losses = once(() => lossesIn(contents));
  for (const old of before) {
    const cover = bestCover(after, old.name);
    // Within an old range, a new entry takes over the messages of its own type.
    const narrower = byOldCover.get(old)?.filter((one) => one !== cover) ?? [];
    for (const partner of cover ? [cover, ...narrower] : narrower) {
      if (!isUnchanged(context, old, partner)) differences.push({ old, new: partner });
      if (covers(old.name, partner.name)) paired.add(partner);
    }
    // A narrowed range breaks a request, where clients pick the type, but not a response.
    if (!cover && (context.clientSends || narrower.length === 0))
      differences.push({ old, losses: losses() });
  }
  for (const type of after) if (!paired.has(type)) differences.push({ new: type });
  return differences;
}

/** A shortcut. Only an entry of `content` holds all that is said of its media type. */
function isUnchanged({ equality }: ComparisonContext, old: MediaType, next: MediaType): boolean {
  const isEntry = ({ name, listing }: MediaType): boolean =>
    name === old.name && listing.parent?.key === 'content';
  return isEntry(old) && isEntry(next) && equality.isUnchanged(old.listing, next.listing);
}

/** What is said of every media type that a body loses. */
interface Losses {
  readonly offered: string;
  readonly successor: MediaType | undefined;
}

function lossesIn(contents: OldNew<Content>): Losses {
  const onlyOn = (own: Side, other: Side): MediaType[] =>
    contents[own].types.filter((type) => !bestCover(contents[other].types, type.name));
  const lost = onlyOn('old', 'new');
  return {
    offered: listOf(contents.new.types.map((type) => code(type.name))),
    successor: lost[0] && successorFinder(lost, onlyOn('new', 'old'), () => 'any')(lost[0]),
  };
}

/** Without `losses` it was added. */
function reportMediaTypeAddedOrRemoved(
  context: ComparisonContext,
  contents: OldNew<Content>,
  { name, listing }: MediaType,
  losses?: Losses,
): void {
  const isGone = losses !== undefined;
  const owner = changedSubject(contents);
  const { offered, successor } = losses ?? {};
  const harm = context.clientSends
    ? `Old clients still send it, and only ${offered} will be accepted.`
    : `Old clients that ask for it can now get only ${offered}.`;
  const rule = isGone
    ? byDirection(context.direction, 'request-media-type-removed', 'response-media-type-removed')
    : byDirection(context.direction, 'request-media-type-added', 'response-media-type-added');
  context
    .enter(name, { kind: 'body', mediaType: name })
    .report(rule, within(owner, 'media type', name), {
      message: `media type ${code(name)} was ${isGone ? 'removed from' : 'added to'} ${phrase(owner)}`,
      detail: isGone ? harm : undefined,
      ...succeededBy(successor?.name),
      [isGone ? 'before' : 'after']: name,
      witness: isGone
        ? { value: `${context.clientSends ? 'Content-Type' : 'Accept'}: ${name}` }
        : undefined,
      ...nodesOf(contents),
      [isGone ? 'old' : 'new']: listing,
    });
}

function compareMediaTypes(
  outer: ComparisonContext,
  types: OldNew<MediaType>,
  withAnnotations: boolean,
): void {
  const { name } = covers(types.old.name, types.new.name) ? types.new : types.old;
  const wire = bodyWire(outer, types, name);
  const { encodings } = types[outer.sender];
  const isForm = wire === 'text' && covers(FORM, name);
  const onWire = isForm ? (value: Json): string => formText(value, encodings) : undefined;
  const context = outer.enter(name, { kind: 'body', mediaType: name, onWire });
  const isStream = types.old.itemSchema !== undefined || types.new.itemSchema !== undefined;
  if (isStream) context.compareSchemas(itemsOf(types.old), itemsOf(types.new), wire);
  // If a stream's array `schema` was replaced by `itemSchema`, comparing the items is enough.
  const isRespelled = isStream && [types.old, types.new].some((type) => !type.itemSchema);
  if (!isRespelled || [types.old, types.new].every((type) => type.schema.kind !== 'any')) {
    const schemas = rawBodySchemas(context, types, name) ?? mapSides(types, ({ schema }) => schema);
    context.compareSchemas(schemas.old, schemas.new, wire);
  }
  compareEncodings(context, types, compareParameters);
  if (isXml(name)) compareXmlRoots(context, types);
  // Swagger 2.0 has no object for a media type.
  const areObjects = [types.old, types.new].every(
    ({ listing }) => listing.key === undefined || listing.key.includes('/'),
  );
  if (withAnnotations && areObjects) compareAnnotations(context, types, MEDIA_TYPE_FIELDS);
}

/** Before 3.2, a stream was described as a list of its items, or by one item. */
function itemsOf({ itemSchema, schema }: MediaType): SchemaInput {
  const items = schema.kind === 'schema' ? schema.node.follow()?.get('items') : undefined;
  return itemSchema ?? (items ? { kind: 'schema', node: items } : schema);
}

/** The root element takes the name of its schema's component, unless `xml.name` gives another. */
function compareXmlRoots(context: ComparisonContext, types: OldNew<MediaType>): void {
  const roots = mapSides(types, ({ schema: { node } }) => {
    const target = node.follow();
    const declared = textOf((node.get('xml') ?? target?.get('xml'))?.get('name'));
    return {
      node,
      declared,
      name: declared ?? (target && target !== node ? impliedRootName(target) : undefined),
    };
  });
  const [before, after] = [roots.old.name, roots.new.name];
  // A change to `xml.name` itself is found with the schema.
  if (roots.old.declared !== roots.new.declared || !before || !after || before === after) return;
  context.report(
    'xml-root-renamed',
    { noun: 'XML root element', name: before },
    {
      message: `the XML root element ${code(before)} is now called ${code(after)}, after its schema`,
      detail: 'Old clients write and look for the old name.',
      before,
      after,
      witness: { value: `<${roots[context.sender].name}/>` },
      ...nodesOf(roots),
    },
  );
}

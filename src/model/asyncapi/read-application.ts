import { oncePer } from '../../base/once.js';
import { placeholdersOf } from '../../base/path-template.js';
import { code } from '../../base/text.js';
import { ComposedNode } from '../../document/composed-node.js';
import type { Document } from '../../document/document.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { SchemaInput } from '../../schema/index.js';
import { noteComponentsOnly } from '../components.js';
import type { Element } from '../element.js';
import { errorAt, isExtension, ReaderContext, textOf, textsOf } from '../reader-context.js';
import { schemesOf } from '../security.js';
import { type Subject, THE_API, within } from '../subject.js';
import type {
  Action,
  Application,
  Broker,
  Channel,
  ChannelParameter,
  Exchange,
  Message,
  MessageSchema,
  Reply,
} from './application.js';
import { AVRO } from './avro.js';
import { readBrokers, securityOf } from './read-brokers.js';
import { keyOfChannel, overridesOf } from './route.js';

/** The schema formats that the engine reads: AsyncAPI's, OpenAPI's and JSON Schema. */
const READABLE_FORMAT = /^application\/(?:vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+)/;

const AVRO_ONLY = /^(?:record|enum|fixed|map|bytes|int|long|float|double)$/;

export const readApplication: (document: Document) => Application = oncePer(build);

function build(document: Document): Application {
  const root = document.root.follow() ?? document.root;
  const major = majorOf(root);
  const reader = new ReaderContext(document, false);
  const servers = readBrokers(root, major, reader);
  const info = root.get('info')?.follow();
  const components = root.get('components')?.follow()?.get('schemas')?.follow();
  const exchangeReader = new ExchangeReader(root, major, servers, reader);
  const channels = exchangeReader.listedChannels();
  const exchanges = exchangeReader.exchangesOn(channels);
  if (exchanges.length === 0) noteComponentsOnly(root, reader);
  return {
    node: root,
    subject: THE_API,
    name: textOf(info?.get('title'))?.trim() || document.root.file.name,
    version: textOf(info?.get('version')),
    // This dialect honours every keyword of draft 7, and adds `discriminator` and `nullable`.
    schemas: { document, dialect: 'openapi-3.0', components },
    sharedInUse: reader.sharedInUse,
    major,
    servers,
    channels,
    exchanges,
    schemesInUse: schemesOf([...servers, ...exchanges].map(({ security }) => security)),
  };
}

function majorOf(root: Node): 2 | 3 {
  const field = root.get('asyncapi') ?? root;
  const version = textOf(field) ?? '';
  if (/^[23](?:\.|$)/.test(version)) return version.startsWith('2') ? 2 : 3;
  throw errorAt(
    field,
    `${code(`asyncapi: ${version}`)} is not a supported version; use AsyncAPI 2.x or 3.x`,
  );
}

class ExchangeReader {
  /** By the value of the channel's definition, which an operation's `$ref` leads to. */
  private readonly channels = new Map<Json, Channel>();

  constructor(
    private readonly root: Node,
    private readonly major: 2 | 3,
    private readonly servers: readonly Broker[],
    private readonly reader: ReaderContext,
  ) {}

  listedChannels(): Channel[] {
    const members = this.membersAt(this.root.get('channels'), 'a channel');
    return members.map(([id, node]) => this.readChannel(id, node));
  }

  exchangesOn(channels: readonly Channel[]): Exchange[] {
    const { root, reader } = this;
    if (this.major === 2) return channels.flatMap((channel) => this.readOperationsV2(channel));
    const operations = this.membersAt(root.get('operations'), 'an operation');
    if (operations.length > 0)
      return operations.flatMap(([id, node]) => this.readOperationV3(id, node));
    return channels.flatMap((channel) => {
      reader.assume(
        channel.node,
        'The document has no operations, so its messages were compared in both directions.',
      );
      return (['send', 'receive'] as const).map((action) => ({
        ...this.exchange(channel.node, action, channel, undefined),
        messages: this.messagesOf(undefined, channel),
        isImplied: true,
      }));
    });
  }

  private membersAt(holder: Node | undefined, what: string): [string, Node][] {
    return this.reader.map(holder).flatMap(([key, entry]): [string, Node][] => {
      const isScalarExtension = isExtension(key) && typeof entry.value !== 'object';
      const node = isScalarExtension ? undefined : this.reader.object(entry, what);
      return node ? [[key, node]] : [];
    });
  }

  private readOperationsV2(channel: Channel): Exchange[] {
    return (['subscribe', 'publish'] as const).flatMap((verb) => {
      const written = this.reader.object(channel.node.get(verb), 'an operation');
      if (!written) return [];
      const node = withTraits(written, 2, this.reader);
      const action = verb === 'publish' ? 'receive' : 'send';
      const exchange = this.exchange(node, action, channel, textOf(node.get('operationId')));
      const entries = this.flattenOneOf(node.get('message'), new Set());
      return [
        {
          ...exchange,
          messages: entries.flatMap((one) => this.readMessage(one, exchange.subject)),
        },
      ];
    });
  }

  private flattenOneOf(message: Node | undefined, seen: Set<Json>): Node[] {
    const options = message?.follow()?.get('oneOf');
    if (!options) return message ? [message] : [];
    if (seen.has(options.value)) return [];
    seen.add(options.value);
    return this.reader.list(options).flatMap((option) => this.flattenOneOf(option, seen));
  }

  private readOperationV3(id: string, written: Node): Exchange[] {
    const node = withTraits(written, 3, this.reader);
    const action = textOf(node.get('action'));
    if (action !== 'send' && action !== 'receive') {
      throw errorAt(
        node.get('action') ?? node,
        `the action of ${code(id)} must be "send" or "receive"`,
      );
    }
    if (!node.get('channel')) throw errorAt(node, `the operation ${code(id)} has no channel`);
    const channel = this.channelAt(node.get('channel'));
    if (!channel) return [];
    const exchange = this.exchange(node, action, channel, id);
    return [
      { ...exchange, messages: this.messagesOf(node, channel), reply: this.readReply(exchange) },
    ];
  }

  private exchange(node: Node, action: Action, channel: Channel, id: string | undefined): Exchange {
    const name = `${action} ${channel.address ?? channel.id}`;
    const element = { node, subject: { noun: '', name } };
    const tags = this.reader
      .list(node.get('tags'))
      .flatMap((tag) => textOf(tag.follow()?.get('name')) ?? []);
    const security = securityOf(element, this.root, this.major, this.reader);
    return {
      ...element,
      name,
      id,
      action,
      channel,
      tags,
      security,
      messages: [],
      reply: undefined,
      isImplied: false,
    };
  }

  private readReply(operation: Element): Reply | undefined {
    const node = this.reader.object(operation.node.get('reply'), 'a reply');
    if (!node) return undefined;
    const channel = this.channelAt(node.get('channel'));
    return {
      node,
      subject: within(operation.subject, 'the reply'),
      channel,
      messages: this.messagesOf(node, channel),
    };
  }

  private channelAt(reference: Node | undefined): Channel | undefined {
    const node = this.reader.object(reference, 'a channel');
    return node && (this.channels.get(node.value) ?? this.readChannel(node.key ?? '', node));
  }

  private readChannel(id: string, node: Node): Channel {
    const address = this.major === 2 ? id : textOf(node.get('address'));
    const subject = { noun: 'channel', name: address ?? id };
    const listed = this.reader.list(node.get('servers')).map((entry) => {
      const definition = entry.follow()?.value;
      return textOf(entry) ?? this.servers.find((server) => server.node.value === definition)?.name;
    });
    const all = namesOf(this.servers);
    const overrides = overridesOf(node);
    const names = [address ?? '', ...[...overrides.values()].map(({ name }) => name)];
    const channel = {
      node,
      subject,
      id,
      address,
      overrides,
      key: keyOfChannel({ id, address, overrides }),
      parameters: [...new Set(names.flatMap(placeholdersOf))].map((name) =>
        this.readParameter(name, { node, subject }),
      ),
      servers: listed.length === 0 ? all : all.filter((name) => listed.includes(name)),
    };
    this.channels.set(node.value, channel);
    return channel;
  }

  private readParameter(name: string, channel: Element): ChannelParameter {
    const entry = channel.node.get('parameters')?.follow()?.get(name);
    const node = this.reader.object(entry, 'a parameter');
    const written = node?.get('schema');
    let schema: SchemaInput = { kind: 'any', node: node ?? channel.node };
    if (written) schema = { kind: 'schema', node: written };
    else if (node && this.major === 3) schema = { kind: 'inline', node };
    return {
      node: node ?? channel.node,
      subject: within(channel.subject, 'parameter', name),
      name,
      schema,
    };
  }

  /** An operation or reply that does not list its messages has all those of its channel. */
  private messagesOf(owner: Node | undefined, channel: Channel | undefined): Message[] {
    const listed = owner?.get('messages');
    const entries = listed
      ? this.reader.list(listed)
      : this.reader.map(channel?.node.get('messages')).map(([, entry]) => entry);
    return entries.flatMap((entry) => this.readMessage(entry, channel?.subject ?? THE_API));
  }

  private readMessage(entry: Node, owner: Subject): Message[] {
    const { reader, major } = this;
    const written = reader.object(entry, 'a message');
    if (!written) return [];
    const node = reader.once('message', written, () => withTraits(written, major, reader));
    const link = entry.reference === undefined ? entry : entry.resolve(entry.reference);
    const declared = [node.get('messageId'), node.get('name')].flatMap(
      (field) => textOf(field) ?? [],
    );
    const names = [...new Set([...keyOf(written), ...keyOf(link), ...declared])];
    const isShared = written.file !== entry.file || written.parent?.parent?.key === 'components';
    const subject = isShared
      ? { ...reader.shared(written, 'message', names[0]), noun: 'message' }
      : within(owner, names[0] === undefined ? 'the message' : 'message', names[0]);
    return [
      {
        node,
        subject,
        names,
        contentType: node.get('contentType') ?? this.root.get('defaultContentType'),
        headers: schemaOf(node.get('headers'), undefined),
        payload: schemaOf(node.get('payload'), node.get('schemaFormat')),
      },
    ];
  }
}

/** A message's key in its map, or the name of its file if it is the whole file. */
function keyOf(node: Node | undefined): string[] {
  if (!node || node.key === 'message' || Array.isArray(node.parent?.value)) return [];
  return [node.key ?? node.file.name.replace(/^.*\/|\.[^./]*$/g, '')];
}

/** Version 2 names the format on the message; version 3 wraps the schema together with it. */
function schemaOf(written: Node | undefined, outerFormat: Node | undefined): MessageSchema {
  const wrapper = written?.follow();
  const isWrapped =
    wrapper?.get('schema') !== undefined && !wrapper.get('type') && !wrapper.get('properties');
  const format = textOf(isWrapped ? wrapper.get('schemaFormat') : outerFormat)?.toLowerCase();
  const node = isWrapped ? wrapper.get('schema') : written;
  return { node, foreignFormat: node && foreignFormatOf(node, format) };
}

/** A Kafka key may be written in Avro without saying so, which only its `type` gives away. */
export function keySchemaOf(written: Node | undefined): MessageSchema {
  const schema = schemaOf(written, undefined);
  const isAvro = (node: Node | undefined, depth: number): boolean => {
    const one = node?.follow();
    if (!one || depth > 8) return false;
    if (!isObject(one.value)) return typeof one.value === 'string' || Array.isArray(one.value);
    const types = textsOf(one.get('type'));
    const isTuple = Array.isArray(one.get('items')?.value);
    return (
      types.some((type) => AVRO_ONLY.test(type)) ||
      (!isTuple && isAvro(one.get('items'), depth + 1))
    );
  };
  return !schema.foreignFormat && isAvro(schema.node, 0)
    ? { ...schema, foreignFormat: AVRO }
    : schema;
}

function foreignFormatOf(schema: Node, format: string | undefined): string | undefined {
  if (format !== undefined && !READABLE_FORMAT.test(format)) {
    return format.replace(/(?:\+(?:json|yaml))?\s*(?:;.*)?$/s, '');
  }
  // Authors forget the format, and an Avro record read as JSON Schema would hide its fields.
  const isRecord = schema.follow()?.get('type')?.value === 'record';
  return isRecord ? AVRO : undefined;
}

/**
 * A trait is a JSON Merge Patch. `open` holds the patches being merged, so that two recursive
 * schemas do not merge for ever.
 */
function patched(target: Node | undefined, patch: Node, open: readonly Json[], home?: Node): Node {
  const [under, over] = [target?.follow(), patch.follow()];
  if (!under || !over || !isObject(under.value) || !isObject(over.value)) return patch;
  if (under.value === over.value || open.includes(over.value)) return patch;
  const members = new Map(under.entries());
  for (const [key, member] of over.entries()) {
    if (member.value === null) members.delete(key);
    else members.set(key, patched(members.get(key), member, [...open, over.value]));
  }
  return new ComposedNode(home ?? over, members);
}

/** In version 2 a trait overrides the object's own fields; in version 3 they override it. */
function withTraits(owner: Node, major: 2 | 3, reader: ReaderContext): Node {
  const traits = reader
    .list(owner.get('traits'))
    .flatMap((trait) => reader.object(trait, 'a trait') ?? []);
  const layers = major === 2 ? [owner, ...traits] : [...traits, owner];
  return layers.reduce((merged, layer) => patched(merged, layer, [], owner));
}

/** Most channels are on all servers, and share this list. */
const namesOf = oncePer((servers: readonly Broker[]) => servers.map(({ name }) => name));

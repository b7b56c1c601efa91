"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  AVRO: () => AVRO,
  ROUTING_KEYS: () => ROUTING_KEYS,
  SCHEMA_SETTINGS: () => SCHEMA_SETTINGS,
  bindingNameOf: () => bindingNameOf,
  destinationOf: () => destinationOf,
  keySchemaOf: () => keySchemaOf,
  listedValuesOf: () => listedValuesOf,
  pathsOf: () => pathsOf,
  patternOf: () => patternOf,
  qualifierOf: () => qualifierOf,
  readApplication: () => readApplication,
  readAvro: () => readAvro,
  routingKeysIn: () => routingKeysIn,
  settingsOf: () => settingsOf,
  unfolded: () => unfolded
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/model/asyncapi/avro.ts
var AVRO = "application/vnd.apache.avro";
var isText = (value) => typeof value === "string";
var PRIMITIVES = new Map([
  ["null", (value) => value === null],
  ["boolean", (value) => typeof value === "boolean"],
  ...["int", "long", "float", "double"].map((kind) => [kind, import_chunk_TNLIC3YY.isNumber]),
  ...["bytes", "string"].map((kind) => [kind, isText])
]);
var LIMITS = { depth: 200, types: 1e5 };
var InvalidAvro = class extends Error {
};
function readAvro(node) {
  try {
    return new AvroReader().read(node, "", 0);
  } catch (error) {
    if (error instanceof InvalidAvro) return error.message;
    throw error;
  }
}
function refuse(reason) {
  throw new InvalidAvro(reason);
}
function fullName(name, namespace) {
  return name.includes(".") || !namespace ? name.replace(/^\./, "") : `${namespace}.${name}`;
}
function listIn(owner, key, name) {
  const list = owner.get(key)?.follow();
  return Array.isArray(list?.value) ? list.items() : refuse(`${(0, import_chunk_TNLIC3YY.code)(name)} has no list of ${key}`);
}
function refuseRepeats(names) {
  const seen = /* @__PURE__ */ new Set();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== void 0) refuse(`${(0, import_chunk_TNLIC3YY.code)(repeated)} is listed twice`);
}
function isValueOf({ kind, node, members }, value) {
  if (kind === "union") return members.some((member) => isValueOf(member, value));
  if (kind === "enum") return (0, import_chunk_TNLIC3YY.textsOf)(node.get("symbols")).some((symbol) => symbol === value);
  if (kind === "array") return Array.isArray(value);
  return (PRIMITIVES.get(kind) ?? (kind === "fixed" ? isText : import_chunk_TNLIC3YY.isObject))(value);
}
function followed(written) {
  const node = written.follow() ?? refuse("a reference leads nowhere");
  for (let link = written; link.reference !== void 0; link = link.resolve(link.reference) ?? node) {
    if (link.entries().length > 1) refuse(`it has keys beside a ${(0, import_chunk_TNLIC3YY.code)("$ref")}`);
  }
  return node;
}
var AvroReader = class {
  constructor() {
    this.named = /* @__PURE__ */ new Map();
    this.count = 0;
  }
  read(written, namespace, depth) {
    if (depth > LIMITS.depth || ++this.count > LIMITS.types) refuse("it is too large");
    const node = followed(written ?? refuse("a type is missing"));
    const inner = (member) => this.read(member, namespace, depth + 1);
    if (Array.isArray(node.value)) {
      const members = node.items().map(inner);
      if (members.some(({ kind: kind2 }) => kind2 === "union")) refuse("a union holds a union");
      refuseRepeats(members.map(({ name, kind: kind2 }) => name ?? kind2));
      return { kind: "union", node, members, fields: [] };
    }
    const kind = (0, import_chunk_TNLIC3YY.isObject)(node.value) ? node.get("type")?.value : node.value;
    if (kind === null) refuse(`the type ${(0, import_chunk_TNLIC3YY.code)("null")} lacks its quotes`);
    if (typeof kind !== "string") {
      const isWrapper = node.entries().length === 1;
      return isWrapper ? inner(node.get("type")) : refuse(`a ${(0, import_chunk_TNLIC3YY.code)("type")} is not a name`);
    }
    if (PRIMITIVES.has(kind)) return { kind, node, members: [], fields: [] };
    if (kind === "array" || kind === "map") {
      const members = [inner(node.get(kind === "map" ? "values" : "items"))];
      return { kind, node, members, fields: [] };
    }
    if (["record", "enum", "fixed"].includes(kind))
      return this.define(kind, node, namespace, depth);
    const known = this.named.get(fullName(kind, namespace)) ?? this.named.get(kind);
    return known ?? refuse(`the type ${(0, import_chunk_TNLIC3YY.code)(kind)} is not defined in it`);
  }
  define(kind, node, outer, depth) {
    const written = (0, import_chunk_TNLIC3YY.textOf)(node.get("name")) ?? refuse(`a type of kind ${(0, import_chunk_TNLIC3YY.code)(kind)} has no name`);
    const name = fullName(written, (0, import_chunk_TNLIC3YY.textOf)(node.get("namespace")) ?? outer);
    const known = this.named.get(name);
    if (known) {
      const isSame = known.node.file === node.file && (0, import_chunk_TNLIC3YY.jsonEqual)(known.node.value, node.value);
      return isSame ? known : refuse(`${(0, import_chunk_TNLIC3YY.code)(name)} is defined twice`);
    }
    const type = { kind, node, name, members: [], fields: [] };
    this.named.set(name, type);
    if (kind === "fixed" && !Number.isInteger(node.get("size")?.value))
      refuse(`${(0, import_chunk_TNLIC3YY.code)(name)} has no size`);
    if (kind === "enum") {
      refuseRepeats(
        listIn(node, "symbols", name).map(
          (symbol) => (0, import_chunk_TNLIC3YY.textOf)(symbol) ?? refuse(`a symbol of ${(0, import_chunk_TNLIC3YY.code)(name)} is not a name`)
        )
      );
      checkDefault({ name, node, type });
    }
    const namespace = name.slice(0, Math.max(name.lastIndexOf("."), 0));
    for (const member of kind === "record" ? listIn(node, "fields", name).map(followed) : []) {
      const field = {
        name: (0, import_chunk_TNLIC3YY.textOf)(member.get("name")) ?? refuse(`a field of ${(0, import_chunk_TNLIC3YY.code)(name)} has no name`),
        node: member,
        type: this.read(member.get("type"), namespace, depth + 1)
      };
      checkDefault(field);
      type.fields.push(field);
    }
    refuseRepeats(type.fields.map((field) => field.name));
    return type;
  }
};
function checkDefault({ name, node, type }) {
  const fallback = node.get("default");
  if (fallback && !isValueOf(type, fallback.value))
    refuse(`the default of ${(0, import_chunk_TNLIC3YY.code)(name)} is not of its type`);
}
//! src/model/asyncapi/read-brokers.ts
var MOST_ADDRESSES = 256;
function readBrokers(root, major, reader) {
  return reader.map(root.get("servers")).flatMap(([name, entry]) => {
    const node = reader.object(entry, "a server");
    if (!node) return [];
    const element = { node, subject: { noun: "server", name } };
    const protocol = (0, import_chunk_TNLIC3YY.textOf)(node.get("protocol"))?.toLowerCase() ?? "";
    const security = securityOf(element, root, major, reader);
    return [{ ...element, name, protocol, addresses: addressesOf(node), security }];
  });
}
function addressesOf(server) {
  const host = (0, import_chunk_TNLIC3YY.textOf)(server.get("url") ?? server.get("host")) ?? "";
  const template = `${host}/${(0, import_chunk_TNLIC3YY.textOf)(server.get("pathname")) ?? ""}`;
  let urls = [template];
  for (const name of new Set((0, import_chunk_TNLIC3YY.placeholdersOf)(template))) {
    const variable = server.get("variables")?.follow()?.get(name)?.follow();
    const values = /* @__PURE__ */ new Set([
      ...(0, import_chunk_TNLIC3YY.textsOf)(variable?.get("default")),
      ...(0, import_chunk_TNLIC3YY.textsOf)(variable?.get("enum"))
    ]);
    if (values.size === 0) values.add("{}");
    const filled = (url) => [...values].map((value) => (0, import_chunk_TNLIC3YY.fillIn)(url, (other) => other === name ? value : void 0));
    urls = urls.flatMap(filled).slice(0, MOST_ADDRESSES);
  }
  return urls.map((url) => {
    const [authority = "", ...segments] = url.replace(/^[\w+.-]+:\/\//, "").split("/");
    const path = segments.map((segment) => segment && `/${segment}`).join("");
    return { host: authority.toLowerCase(), path };
  });
}
function securityOf(owner, root, major, reader) {
  if (major === 2) return (0, import_chunk_TNLIC3YY.readSecurity)(owner, root, reader) ?? (0, import_chunk_TNLIC3YY.noSecurity)(owner);
  const node = owner.node.get("security");
  const alternatives = reader.list(node).flatMap((item) => {
    const definition = reader.object(item, "a security scheme");
    if (!definition) return [];
    const isNamed = !Array.isArray(definition.parent?.value);
    const name = (isNamed ? definition.key : void 0) ?? (0, import_chunk_TNLIC3YY.textOf)(definition.get("type")) ?? "";
    return [[{ scheme: (0, import_chunk_TNLIC3YY.readScheme)(name, definition), scopes: (0, import_chunk_TNLIC3YY.textsOf)(definition.get("scopes")) }]];
  });
  return node && alternatives.length > 0 ? { node, subject: owner.subject, alternatives } : (0, import_chunk_TNLIC3YY.noSecurity)(owner);
}
//! src/model/asyncapi/route.ts
var DESTINATIONS = [
  ...["kafka.topic", "amqp.queue.name", "sns.name", "sqs.queue.name", "googlepubsub.topic"],
  ...["jms.destination", "anypointmq.destination"],
  ...["ibmmq.queue.objectName", "ibmmq.topic.string", "ibmmq.topic.objectName"]
];
var QUALIFIERS = new Map([
  ...[
    ...DESTINATIONS,
    ...["amqp.exchange.name", "http.method", "ws.method", "pulsar.namespace", "pulsar.persistence"],
    ...["sns.topic.name", "sns.topic.arn", "solace.msgVpn"]
  ].map((name) => [name, void 0]),
  ["amqp.is", "routingKey"],
  ["amqp.exchange.vhost", "/"],
  ["amqp.queue.vhost", "/"],
  ["anypointmq.destinationType", "queue"],
  ["ibmmq.destinationType", "topic"],
  ["pulsar.tenant", "public"]
]);
var ROUTING_KEYS = /* @__PURE__ */ new Map([
  ["amqp.cc", [""]],
  ["amqp.bcc", [""]],
  ["solace.destinations", ["queue.name", "queue.topicSubscriptions", "topic.topicSubscriptions"]]
]);
var SCHEMA_SETTINGS = /* @__PURE__ */ new Map([
  ["ws.query", "handshake"],
  ["ws.headers", "handshake"],
  ["http.query", "message"],
  ["http.headers", "message"],
  ["kafka.key", "message"]
]);
var DEEPEST_SETTING = 3;
function settingsOf(owner) {
  const below = (node, path) => (0, import_chunk_TNLIC3YY.membersOf)(node).flatMap(([key, member]) => {
    if (key === "bindingVersion" || key === "description" || (0, import_chunk_TNLIC3YY.isExtension)(key)) return [];
    const name = [...path, key].join(".");
    const isGroup = (0, import_chunk_TNLIC3YY.isObject)(member.follow()?.value) && !SCHEMA_SETTINGS.has(name);
    return isGroup && path.length < DEEPEST_SETTING ? below(member, [...path, key]) : [[name, member]];
  });
  return new Map(below(owner.get("bindings"), []));
}
function qualifierOf(settings, name) {
  if (!QUALIFIERS.has(name)) return void 0;
  const has = (prefix) => [...settings.keys()].some((one) => one.startsWith(prefix));
  const written = (0, import_chunk_TNLIC3YY.textOf)(settings.get(name));
  if (written !== void 0 || !has(name.slice(0, name.lastIndexOf(".") + 1))) return written;
  const isQueue = name === "amqp.is" && has("amqp.queue.") && !has("amqp.exchange.");
  return isQueue ? "queue" : QUALIFIERS.get(name);
}
function overridesOf(channel) {
  const settings = settingsOf(channel);
  const overrides = /* @__PURE__ */ new Map();
  for (const setting of DESTINATIONS) {
    const [protocol = ""] = setting.split(".");
    const node = settings.get(setting);
    const name = (0, import_chunk_TNLIC3YY.textOf)(node);
    const applies = protocol !== "amqp" || qualifierOf(settings, "amqp.is") === "queue";
    if (node && name && applies && !overrides.has(protocol))
      overrides.set(protocol, { name, setting, node });
  }
  return overrides;
}
function routingKeysIn(setting, list) {
  const items = Array.isArray(list?.follow()?.value) ? list?.follow()?.items() : [list];
  const at = (item, path) => path ? path.split(".").reduce((node, key) => node?.follow()?.get(key), item) : item;
  return (items ?? []).flatMap(
    (item) => (ROUTING_KEYS.get(setting) ?? []).flatMap((path) => (0, import_chunk_TNLIC3YY.textsOf)(at(item, path)))
  );
}
function bindingNameOf({ protocol }) {
  return protocol.replace(/^secure-|-secure$|(?<=^(?:amqp|mqtt|ws|http))s$/, "");
}
function destinationOf(channel, protocol) {
  const { address, node, overrides } = channel;
  if (overrides.has(protocol) || address === void 0) return overrides.get(protocol);
  return { name: address, node: node.get("address") ?? node };
}
function pathsOf({ address }, server) {
  if (address === void 0 || !["ws", "http"].includes(bindingNameOf(server))) return [];
  return server.addresses.map(({ path }) => address === "/" && path || (0, import_chunk_TNLIC3YY.joinPath)(path, address));
}
function patternOf(name) {
  return (0, import_chunk_TNLIC3YY.fillIn)(name, () => "{}");
}
function keyOfChannel(channel) {
  const [override] = channel.overrides.values();
  const name = override?.name ?? channel.address;
  return name === void 0 ? `id ${channel.id}` : `at ${patternOf(name)}`;
}
function listedValuesOf({ schema }) {
  const node = schema.kind === "any" ? void 0 : schema.node.follow();
  return (0, import_chunk_TNLIC3YY.textsOf)(node?.get("enum") ?? node?.get("const"));
}
var MOST_ADDRESSES2 = 256;
function unfolded(channel) {
  if (channel.address === void 0 || channel.overrides.size > 0) return [];
  let addresses = [channel.address];
  for (const parameter of channel.parameters) {
    const values = listedValuesOf(parameter);
    if (values.length === 0) continue;
    if (addresses.length * values.length > MOST_ADDRESSES2) return [];
    addresses = addresses.flatMap(
      (address) => values.map(
        (value) => (0, import_chunk_TNLIC3YY.fillIn)(address, (name) => name === parameter.name ? value : void 0)
      )
    );
  }
  return addresses.filter((address) => address !== channel.address).map((address) => ({
    ...channel,
    address,
    template: channel.address,
    subject: { ...channel.subject, name: address },
    key: keyOfChannel({ ...channel, address }),
    parameters: channel.parameters.filter(({ name }) => (0, import_chunk_TNLIC3YY.placeholdersOf)(address).includes(name))
  }));
}
//! src/model/asyncapi/read-application.ts
var READABLE_FORMAT = /^application\/(?:vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+)/;
var AVRO_ONLY = /^(?:record|enum|fixed|map|bytes|int|long|float|double)$/;
var readApplication = (0, import_chunk_TNLIC3YY.oncePer)(build);
function build(document) {
  const root = document.root.follow() ?? document.root;
  const major = majorOf(root);
  const reader = new import_chunk_TNLIC3YY.ReaderContext(document, false);
  const servers = readBrokers(root, major, reader);
  const info = root.get("info")?.follow();
  const components = root.get("components")?.follow()?.get("schemas")?.follow();
  const exchangeReader = new ExchangeReader(root, major, servers, reader);
  const channels = exchangeReader.listedChannels();
  const exchanges = exchangeReader.exchangesOn(channels);
  if (exchanges.length === 0) (0, import_chunk_TNLIC3YY.noteComponentsOnly)(root, reader);
  return {
    node: root,
    subject: import_chunk_TNLIC3YY.THE_API,
    name: (0, import_chunk_TNLIC3YY.textOf)(info?.get("title"))?.trim() || document.root.file.name,
    version: (0, import_chunk_TNLIC3YY.textOf)(info?.get("version")),
    // This dialect honours every keyword of draft 7, and adds `discriminator` and `nullable`.
    schemas: { document, dialect: "openapi-3.0", components },
    sharedInUse: reader.sharedInUse,
    major,
    servers,
    channels,
    exchanges,
    schemesInUse: (0, import_chunk_TNLIC3YY.schemesOf)([...servers, ...exchanges].map(({ security }) => security))
  };
}
function majorOf(root) {
  const field = root.get("asyncapi") ?? root;
  const version = (0, import_chunk_TNLIC3YY.textOf)(field) ?? "";
  if (/^[23](?:\.|$)/.test(version)) return version.startsWith("2") ? 2 : 3;
  throw (0, import_chunk_TNLIC3YY.errorAt)(
    field,
    `${(0, import_chunk_TNLIC3YY.code)(`asyncapi: ${version}`)} is not a supported version; use AsyncAPI 2.x or 3.x`
  );
}
var ExchangeReader = class {
  constructor(root, major, servers, reader) {
    this.root = root;
    this.major = major;
    this.servers = servers;
    this.reader = reader;
    this.channels = /* @__PURE__ */ new Map();
  }
  listedChannels() {
    const members = this.membersAt(this.root.get("channels"), "a channel");
    return members.map(([id, node]) => this.readChannel(id, node));
  }
  exchangesOn(channels) {
    const { root, reader } = this;
    if (this.major === 2) return channels.flatMap((channel) => this.readOperationsV2(channel));
    const operations = this.membersAt(root.get("operations"), "an operation");
    if (operations.length > 0)
      return operations.flatMap(([id, node]) => this.readOperationV3(id, node));
    return channels.flatMap((channel) => {
      reader.assume(
        channel.node,
        "The document has no operations, so its messages were compared in both directions."
      );
      return ["send", "receive"].map((action) => ({
        ...this.exchange(channel.node, action, channel, void 0),
        messages: this.messagesOf(void 0, channel),
        isImplied: true
      }));
    });
  }
  membersAt(holder, what) {
    return this.reader.map(holder).flatMap(([key, entry]) => {
      const isScalarExtension = (0, import_chunk_TNLIC3YY.isExtension)(key) && typeof entry.value !== "object";
      const node = isScalarExtension ? void 0 : this.reader.object(entry, what);
      return node ? [[key, node]] : [];
    });
  }
  readOperationsV2(channel) {
    return ["subscribe", "publish"].flatMap((verb) => {
      const written = this.reader.object(channel.node.get(verb), "an operation");
      if (!written) return [];
      const node = withTraits(written, 2, this.reader);
      const action = verb === "publish" ? "receive" : "send";
      const exchange = this.exchange(node, action, channel, (0, import_chunk_TNLIC3YY.textOf)(node.get("operationId")));
      const entries = this.flattenOneOf(node.get("message"), /* @__PURE__ */ new Set());
      return [
        {
          ...exchange,
          messages: entries.flatMap((one) => this.readMessage(one, exchange.subject))
        }
      ];
    });
  }
  flattenOneOf(message, seen) {
    const options = message?.follow()?.get("oneOf");
    if (!options) return message ? [message] : [];
    if (seen.has(options.value)) return [];
    seen.add(options.value);
    return this.reader.list(options).flatMap((option) => this.flattenOneOf(option, seen));
  }
  readOperationV3(id, written) {
    const node = withTraits(written, 3, this.reader);
    const action = (0, import_chunk_TNLIC3YY.textOf)(node.get("action"));
    if (action !== "send" && action !== "receive") {
      throw (0, import_chunk_TNLIC3YY.errorAt)(
        node.get("action") ?? node,
        `the action of ${(0, import_chunk_TNLIC3YY.code)(id)} must be "send" or "receive"`
      );
    }
    if (!node.get("channel")) throw (0, import_chunk_TNLIC3YY.errorAt)(node, `the operation ${(0, import_chunk_TNLIC3YY.code)(id)} has no channel`);
    const channel = this.channelAt(node.get("channel"));
    if (!channel) return [];
    const exchange = this.exchange(node, action, channel, id);
    return [
      { ...exchange, messages: this.messagesOf(node, channel), reply: this.readReply(exchange) }
    ];
  }
  exchange(node, action, channel, id) {
    const name = `${action} ${channel.address ?? channel.id}`;
    const element = { node, subject: { noun: "", name } };
    const tags = this.reader.list(node.get("tags")).flatMap((tag) => (0, import_chunk_TNLIC3YY.textOf)(tag.follow()?.get("name")) ?? []);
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
      reply: void 0,
      isImplied: false
    };
  }
  readReply(operation) {
    const node = this.reader.object(operation.node.get("reply"), "a reply");
    if (!node) return void 0;
    const channel = this.channelAt(node.get("channel"));
    return {
      node,
      subject: (0, import_chunk_TNLIC3YY.within)(operation.subject, "the reply"),
      channel,
      messages: this.messagesOf(node, channel)
    };
  }
  channelAt(reference) {
    const node = this.reader.object(reference, "a channel");
    return node && (this.channels.get(node.value) ?? this.readChannel(node.key ?? "", node));
  }
  readChannel(id, node) {
    const address = this.major === 2 ? id : (0, import_chunk_TNLIC3YY.textOf)(node.get("address"));
    const subject = { noun: "channel", name: address ?? id };
    const listed = this.reader.list(node.get("servers")).map((entry) => {
      const definition = entry.follow()?.value;
      return (0, import_chunk_TNLIC3YY.textOf)(entry) ?? this.servers.find((server) => server.node.value === definition)?.name;
    });
    const all = namesOf(this.servers);
    const overrides = overridesOf(node);
    const names = [address ?? "", ...[...overrides.values()].map(({ name }) => name)];
    const channel = {
      node,
      subject,
      id,
      address,
      overrides,
      key: keyOfChannel({ id, address, overrides }),
      parameters: [...new Set(names.flatMap(import_chunk_TNLIC3YY.placeholdersOf))].map(
        (name) => this.readParameter(name, { node, subject })
      ),
      servers: listed.length === 0 ? all : all.filter((name) => listed.includes(name))
    };
    this.channels.set(node.value, channel);
    return channel;
  }
  readParameter(name, channel) {
    const entry = channel.node.get("parameters")?.follow()?.get(name);
    const node = this.reader.object(entry, "a parameter");
    const written = node?.get("schema");
    let schema = { kind: "any", node: node ?? channel.node };
    if (written) schema = { kind: "schema", node: written };
    else if (node && this.major === 3) schema = { kind: "inline", node };
    return {
      node: node ?? channel.node,
      subject: (0, import_chunk_TNLIC3YY.within)(channel.subject, "parameter", name),
      name,
      schema
    };
  }
  /** An operation or reply that does not list its messages has all those of its channel. */
  messagesOf(owner, channel) {
    const listed = owner?.get("messages");
    const entries = listed ? this.reader.list(listed) : this.reader.map(channel?.node.get("messages")).map(([, entry]) => entry);
    return entries.flatMap((entry) => this.readMessage(entry, channel?.subject ?? import_chunk_TNLIC3YY.THE_API));
  }
  readMessage(entry, owner) {
    const { reader, major } = this;
    const written = reader.object(entry, "a message");
    if (!written) return [];
    const node = reader.once("message", written, () => withTraits(written, major, reader));
    const link = entry.reference === void 0 ? entry : entry.resolve(entry.reference);
    const declared = [node.get("messageId"), node.get("name")].flatMap(
      (field) => (0, import_chunk_TNLIC3YY.textOf)(field) ?? []
    );
    const names = [.../* @__PURE__ */ new Set([...keyOf(written), ...keyOf(link), ...declared])];
    const isShared = written.file !== entry.file || written.parent?.parent?.key === "components";
    const subject = isShared ? { ...reader.shared(written, "message", names[0]), noun: "message" } : (0, import_chunk_TNLIC3YY.within)(owner, names[0] === void 0 ? "the message" : "message", names[0]);
    return [
      {
        node,
        subject,
        names,
        contentType: node.get("contentType") ?? this.root.get("defaultContentType"),
        headers: schemaOf(node.get("headers"), void 0),
        payload: schemaOf(node.get("payload"), node.get("schemaFormat"))
      }
    ];
  }
};
function keyOf(node) {
  if (!node || node.key === "message" || Array.isArray(node.parent?.value)) return [];
  return [node.key ?? node.file.name.replace(/^.*\/|\.[^./]*$/g, "")];
}
function schemaOf(written, outerFormat) {
  const wrapper = written?.follow();
  const isWrapped = wrapper?.get("schema") !== void 0 && !wrapper.get("type") && !wrapper.get("properties");
  const format = (0, import_chunk_TNLIC3YY.textOf)(isWrapped ? wrapper.get("schemaFormat") : outerFormat)?.toLowerCase();
  const node = isWrapped ? wrapper.get("schema") : written;
  return { node, foreignFormat: node && foreignFormatOf(node, format) };
}
function keySchemaOf(written) {
  const schema = schemaOf(written, void 0);
  const isAvro = (node, depth) => {
    const one = node?.follow();
    if (!one || depth > 8) return false;
    if (!(0, import_chunk_TNLIC3YY.isObject)(one.value)) return typeof one.value === "string" || Array.isArray(one.value);
    const types = (0, import_chunk_TNLIC3YY.textsOf)(one.get("type"));
    const isTuple = Array.isArray(one.get("items")?.value);
    return types.some((type) => AVRO_ONLY.test(type)) || !isTuple && isAvro(one.get("items"), depth + 1);
  };
  return !schema.foreignFormat && isAvro(schema.node, 0) ? { ...schema, foreignFormat: AVRO } : schema;
}
function foreignFormatOf(schema, format) {
  if (format !== void 0 && !READABLE_FORMAT.test(format)) {
    return format.replace(/(?:\+(?:json|yaml))?\s*(?:;.*)?$/s, "");
  }
  const isRecord = schema.follow()?.get("type")?.value === "record";
  return isRecord ? AVRO : void 0;
}
function patched(target, patch, open, home) {
  const [under, over] = [target?.follow(), patch.follow()];
  if (!under || !over || !(0, import_chunk_TNLIC3YY.isObject)(under.value) || !(0, import_chunk_TNLIC3YY.isObject)(over.value)) return patch;
  if (under.value === over.value || open.includes(over.value)) return patch;
  const members = new Map(under.entries());
  for (const [key, member] of over.entries()) {
    if (member.value === null) members.delete(key);
    else members.set(key, patched(members.get(key), member, [...open, over.value]));
  }
  return new import_chunk_TNLIC3YY.ComposedNode(home ?? over, members);
}
function withTraits(owner, major, reader) {
  const traits = reader.list(owner.get("traits")).flatMap((trait) => reader.object(trait, "a trait") ?? []);
  const layers = major === 2 ? [owner, ...traits] : [...traits, owner];
  return layers.reduce((merged, layer) => patched(merged, layer, [], owner));
}
var namesOf = (0, import_chunk_TNLIC3YY.oncePer)((servers) => servers.map(({ name }) => name));
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  AVRO,
  ROUTING_KEYS,
  SCHEMA_SETTINGS,
  bindingNameOf,
  destinationOf,
  keySchemaOf,
  listedValuesOf,
  pathsOf,
  patternOf,
  qualifierOf,
  readApplication,
  readAvro,
  routingKeysIn,
  settingsOf,
  unfolded
});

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
  asyncApi: () => asyncApi
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JMQUAGC3 = require("./chunk-JMQUAGC3.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/model/asyncapi/application.ts
function opposite(action) {
  return action === "send" ? "receive" : "send";
}
//! src/model/asyncapi/avro.ts
var AVRO = "application/vnd.apache.avro";
var isText = (value) => typeof value === "string";
var PRIMITIVES = new Map([
  ["null", (value) => value === null],
  ["boolean", (value) => typeof value === "boolean"],
  ...["int", "long", "float", "double"].map((kind) => [kind, import_chunk_JMQUAGC3.isNumber]),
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
  return Array.isArray(list?.value) ? list.items() : refuse(`${(0, import_chunk_JMQUAGC3.code)(name)} has no list of ${key}`);
}
function refuseRepeats(names) {
  const seen = /* @__PURE__ */ new Set();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== void 0) refuse(`${(0, import_chunk_JMQUAGC3.code)(repeated)} is listed twice`);
}
function isValueOf({ kind, node, members }, value) {
  if (kind === "union") return members.some((member) => isValueOf(member, value));
  if (kind === "enum") return (0, import_chunk_JMQUAGC3.textsOf)(node.get("symbols")).some((symbol) => symbol === value);
  if (kind === "array") return Array.isArray(value);
  return (PRIMITIVES.get(kind) ?? (kind === "fixed" ? isText : import_chunk_JMQUAGC3.isObject))(value);
}
function followed(written) {
  const node = written.follow() ?? refuse("a reference leads nowhere");
  for (let link = written; link.reference !== void 0; link = link.resolve(link.reference) ?? node) {
    if (link.entries().length > 1) refuse(`it has keys beside a ${(0, import_chunk_JMQUAGC3.code)("$ref")}`);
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
    const kind = (0, import_chunk_JMQUAGC3.isObject)(node.value) ? node.get("type")?.value : node.value;
    if (kind === null) refuse(`the type ${(0, import_chunk_JMQUAGC3.code)("null")} lacks its quotes`);
    if (typeof kind !== "string") {
      const isWrapper = node.entries().length === 1;
      return isWrapper ? inner(node.get("type")) : refuse(`a ${(0, import_chunk_JMQUAGC3.code)("type")} is not a name`);
    }
    if (PRIMITIVES.has(kind)) return { kind, node, members: [], fields: [] };
    if (kind === "array" || kind === "map") {
      const members = [inner(node.get(kind === "map" ? "values" : "items"))];
      return { kind, node, members, fields: [] };
    }
    if (["record", "enum", "fixed"].includes(kind))
      return this.define(kind, node, namespace, depth);
    const known = this.named.get(fullName(kind, namespace)) ?? this.named.get(kind);
    return known ?? refuse(`the type ${(0, import_chunk_JMQUAGC3.code)(kind)} is not defined in it`);
  }
  define(kind, node, outer, depth) {
    const written = (0, import_chunk_JMQUAGC3.textOf)(node.get("name")) ?? refuse(`a type of kind ${(0, import_chunk_JMQUAGC3.code)(kind)} has no name`);
    const name = fullName(written, (0, import_chunk_JMQUAGC3.textOf)(node.get("namespace")) ?? outer);
    const known = this.named.get(name);
    if (known) {
      const isSame = known.node.file === node.file && (0, import_chunk_JMQUAGC3.jsonEqual)(known.node.value, node.value);
      return isSame ? known : refuse(`${(0, import_chunk_JMQUAGC3.code)(name)} is defined twice`);
    }
    const type = { kind, node, name, members: [], fields: [] };
    this.named.set(name, type);
    if (kind === "fixed" && !Number.isInteger(node.get("size")?.value))
      refuse(`${(0, import_chunk_JMQUAGC3.code)(name)} has no size`);
    if (kind === "enum") {
      refuseRepeats(
        listIn(node, "symbols", name).map(
          (symbol) => (0, import_chunk_JMQUAGC3.textOf)(symbol) ?? refuse(`a symbol of ${(0, import_chunk_JMQUAGC3.code)(name)} is not a name`)
        )
      );
      checkDefault({ name, node, type });
    }
    const namespace = name.slice(0, Math.max(name.lastIndexOf("."), 0));
    for (const member of kind === "record" ? listIn(node, "fields", name).map(followed) : []) {
      const field = {
        name: (0, import_chunk_JMQUAGC3.textOf)(member.get("name")) ?? refuse(`a field of ${(0, import_chunk_JMQUAGC3.code)(name)} has no name`),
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
    refuse(`the default of ${(0, import_chunk_JMQUAGC3.code)(name)} is not of its type`);
}
//! src/model/asyncapi/read-brokers.ts
var MOST_ADDRESSES = 256;
function readBrokers(root, major, reader) {
  return reader.map(root.get("servers")).flatMap(([name, entry]) => {
    const node = reader.object(entry, "a server");
    if (!node) return [];
    const element = { node, subject: { noun: "server", name } };
    const protocol = (0, import_chunk_JMQUAGC3.textOf)(node.get("protocol"))?.toLowerCase() ?? "";
    const security = securityOf(element, root, major, reader);
    return [{ ...element, name, protocol, addresses: addressesOf(node), security }];
  });
}
function addressesOf(server) {
  const host = (0, import_chunk_JMQUAGC3.textOf)(server.get("url") ?? server.get("host")) ?? "";
  const template = `${host}/${(0, import_chunk_JMQUAGC3.textOf)(server.get("pathname")) ?? ""}`;
  let urls = [template];
  for (const name of new Set((0, import_chunk_JMQUAGC3.placeholdersOf)(template))) {
    const variable = server.get("variables")?.follow()?.get(name)?.follow();
    const values = /* @__PURE__ */ new Set([
      ...(0, import_chunk_JMQUAGC3.textsOf)(variable?.get("default")),
      ...(0, import_chunk_JMQUAGC3.textsOf)(variable?.get("enum"))
    ]);
    if (values.size === 0) values.add("{}");
    const filled = (url) => [...values].map((value) => (0, import_chunk_JMQUAGC3.fillIn)(url, (other) => other === name ? value : void 0));
    urls = urls.flatMap(filled).slice(0, MOST_ADDRESSES);
  }
  return urls.map((url) => {
    const [authority = "", ...segments] = url.replace(/^[\w+.-]+:\/\//, "").split("/");
    const path = segments.map((segment) => segment && `/${segment}`).join("");
    return { host: authority.toLowerCase(), path };
  });
}
function securityOf(owner, root, major, reader) {
  if (major === 2) return (0, import_chunk_JMQUAGC3.readSecurity)(owner, root, reader) ?? (0, import_chunk_JMQUAGC3.noSecurity)(owner);
  const node = owner.node.get("security");
  const alternatives = reader.list(node).flatMap((item) => {
    const definition = reader.object(item, "a security scheme");
    if (!definition) return [];
    const isNamed = !Array.isArray(definition.parent?.value);
    const name = (isNamed ? definition.key : void 0) ?? (0, import_chunk_JMQUAGC3.textOf)(definition.get("type")) ?? "";
    return [[{ scheme: (0, import_chunk_JMQUAGC3.readScheme)(name, definition), scopes: (0, import_chunk_JMQUAGC3.textsOf)(definition.get("scopes")) }]];
  });
  return node && alternatives.length > 0 ? { node, subject: owner.subject, alternatives } : (0, import_chunk_JMQUAGC3.noSecurity)(owner);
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
  const below = (node, path) => (0, import_chunk_JMQUAGC3.membersOf)(node).flatMap(([key, member]) => {
    if (key === "bindingVersion" || key === "description" || (0, import_chunk_JMQUAGC3.isExtension)(key)) return [];
    const name = [...path, key].join(".");
    const isGroup = (0, import_chunk_JMQUAGC3.isObject)(member.follow()?.value) && !SCHEMA_SETTINGS.has(name);
    return isGroup && path.length < DEEPEST_SETTING ? below(member, [...path, key]) : [[name, member]];
  });
  return new Map(below(owner.get("bindings"), []));
}
function qualifierOf(settings, name) {
  if (!QUALIFIERS.has(name)) return void 0;
  const has = (prefix) => [...settings.keys()].some((one) => one.startsWith(prefix));
  const written = (0, import_chunk_JMQUAGC3.textOf)(settings.get(name));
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
    const name = (0, import_chunk_JMQUAGC3.textOf)(node);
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
    (item) => (ROUTING_KEYS.get(setting) ?? []).flatMap((path) => (0, import_chunk_JMQUAGC3.textsOf)(at(item, path)))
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
  return server.addresses.map(({ path }) => address === "/" && path || (0, import_chunk_JMQUAGC3.joinPath)(path, address));
}
function patternOf(name) {
  return (0, import_chunk_JMQUAGC3.fillIn)(name, () => "{}");
}
function keyOfChannel(channel) {
  const [override] = channel.overrides.values();
  const name = override?.name ?? channel.address;
  return name === void 0 ? `id ${channel.id}` : `at ${patternOf(name)}`;
}
function listedValuesOf({ schema }) {
  const node = schema.kind === "any" ? void 0 : schema.node.follow();
  return (0, import_chunk_JMQUAGC3.textsOf)(node?.get("enum") ?? node?.get("const"));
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
        (value) => (0, import_chunk_JMQUAGC3.fillIn)(address, (name) => name === parameter.name ? value : void 0)
      )
    );
  }
  return addresses.filter((address) => address !== channel.address).map((address) => ({
    ...channel,
    address,
    template: channel.address,
    subject: { ...channel.subject, name: address },
    key: keyOfChannel({ ...channel, address }),
    parameters: channel.parameters.filter(({ name }) => (0, import_chunk_JMQUAGC3.placeholdersOf)(address).includes(name))
  }));
}
//! src/model/asyncapi/read-application.ts
var READABLE_FORMAT = /^application\/(?:vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+)/;
var AVRO_ONLY = /^(?:record|enum|fixed|map|bytes|int|long|float|double)$/;
var readApplication = (0, import_chunk_JMQUAGC3.oncePer)(build);
function build(document) {
  const root = document.root.follow() ?? document.root;
  const major = majorOf(root);
  const reader = new import_chunk_JMQUAGC3.ReaderContext(document, false);
  const servers = readBrokers(root, major, reader);
  const info = root.get("info")?.follow();
  const components = root.get("components")?.follow()?.get("schemas")?.follow();
  const exchanges = new ExchangeReader(root, major, servers, reader).all();
  if (exchanges.length === 0) (0, import_chunk_JMQUAGC3.noteComponentsOnly)(root, reader);
  return {
    node: root,
    subject: import_chunk_JMQUAGC3.THE_API,
    name: (0, import_chunk_JMQUAGC3.textOf)(info?.get("title"))?.trim() || document.root.file.name,
    version: (0, import_chunk_JMQUAGC3.textOf)(info?.get("version")),
    // This dialect honours every keyword of draft 7, and adds `discriminator` and `nullable`.
    schemas: { document, dialect: "openapi-3.0", components },
    sharedInUse: reader.sharedInUse,
    major,
    servers,
    exchanges,
    schemesInUse: (0, import_chunk_JMQUAGC3.schemesOf)([...servers, ...exchanges].map(({ security }) => security))
  };
}
function majorOf(root) {
  const field = root.get("asyncapi") ?? root;
  const version = (0, import_chunk_JMQUAGC3.textOf)(field) ?? "";
  if (/^[23](?:\.|$)/.test(version)) return version.startsWith("2") ? 2 : 3;
  throw (0, import_chunk_JMQUAGC3.errorAt)(
    field,
    `${(0, import_chunk_JMQUAGC3.code)(`asyncapi: ${version}`)} is not a supported version; use AsyncAPI 2.x or 3.x`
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
  all() {
    const { root, reader } = this;
    const channels = this.membersAt(root.get("channels"), "a channel").map(
      ([id, node]) => this.readChannel(id, node)
    );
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
      const isScalarExtension = (0, import_chunk_JMQUAGC3.isExtension)(key) && typeof entry.value !== "object";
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
      const exchange = this.exchange(node, action, channel, (0, import_chunk_JMQUAGC3.textOf)(node.get("operationId")));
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
    const action = (0, import_chunk_JMQUAGC3.textOf)(node.get("action"));
    if (action !== "send" && action !== "receive") {
      throw (0, import_chunk_JMQUAGC3.errorAt)(
        node.get("action") ?? node,
        `the action of ${(0, import_chunk_JMQUAGC3.code)(id)} must be "send" or "receive"`
      );
    }
    if (!node.get("channel")) throw (0, import_chunk_JMQUAGC3.errorAt)(node, `the operation ${(0, import_chunk_JMQUAGC3.code)(id)} has no channel`);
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
    const tags = this.reader.list(node.get("tags")).flatMap((tag) => (0, import_chunk_JMQUAGC3.textOf)(tag.follow()?.get("name")) ?? []);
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
      subject: (0, import_chunk_JMQUAGC3.within)(operation.subject, "the reply"),
      channel,
      messages: this.messagesOf(node, channel)
    };
  }
  channelAt(reference) {
    const node = this.reader.object(reference, "a channel");
    return node && (this.channels.get(node.value) ?? this.readChannel(node.key ?? "", node));
  }
  readChannel(id, node) {
    const address = this.major === 2 ? id : (0, import_chunk_JMQUAGC3.textOf)(node.get("address"));
    const subject = { noun: "channel", name: address ?? id };
    const listed = this.reader.list(node.get("servers")).map((entry) => {
      const definition = entry.follow()?.value;
      return (0, import_chunk_JMQUAGC3.textOf)(entry) ?? this.servers.find((server) => server.node.value === definition)?.name;
    });
    const overrides = overridesOf(node);
    const names = [address ?? "", ...[...overrides.values()].map(({ name }) => name)];
    const channel = {
      node,
      subject,
      id,
      address,
      overrides,
      key: keyOfChannel({ id, address, overrides }),
      parameters: [...new Set(names.flatMap(import_chunk_JMQUAGC3.placeholdersOf))].map(
        (name) => this.readParameter(name, { node, subject })
      ),
      servers: this.servers.map(({ name }) => name).filter((name) => listed.length === 0 || listed.includes(name))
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
      subject: (0, import_chunk_JMQUAGC3.within)(channel.subject, "parameter", name),
      name,
      schema
    };
  }
  /** An operation or reply that does not list its messages has all those of its channel. */
  messagesOf(owner, channel) {
    const listed = owner?.get("messages");
    const entries = listed ? this.reader.list(listed) : this.reader.map(channel?.node.get("messages")).map(([, entry]) => entry);
    return entries.flatMap((entry) => this.readMessage(entry, channel?.subject ?? import_chunk_JMQUAGC3.THE_API));
  }
  readMessage(entry, owner) {
    const { reader, major } = this;
    const written = reader.object(entry, "a message");
    if (!written) return [];
    const node = reader.once("message", written, () => withTraits(written, major, reader));
    const link = entry.reference === void 0 ? entry : entry.resolve(entry.reference);
    const declared = [node.get("messageId"), node.get("name")].flatMap(
      (field) => (0, import_chunk_JMQUAGC3.textOf)(field) ?? []
    );
    const names = [.../* @__PURE__ */ new Set([...keyOf(written), ...keyOf(link), ...declared])];
    const isShared = written.file !== entry.file || written.parent?.parent?.key === "components";
    const subject = isShared ? { ...reader.shared(written, "message", names[0]), noun: "message" } : (0, import_chunk_JMQUAGC3.within)(owner, names[0] === void 0 ? "the message" : "message", names[0]);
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
  const format = (0, import_chunk_JMQUAGC3.textOf)(isWrapped ? wrapper.get("schemaFormat") : outerFormat)?.toLowerCase();
  const node = isWrapped ? wrapper.get("schema") : written;
  return { node, foreignFormat: node && foreignFormatOf(node, format) };
}
function keySchemaOf(written) {
  const schema = schemaOf(written, void 0);
  const isAvro = (node, depth) => {
    const one = node?.follow();
    if (!one || depth > 8) return false;
    if (!(0, import_chunk_JMQUAGC3.isObject)(one.value)) return typeof one.value === "string" || Array.isArray(one.value);
    const types = (0, import_chunk_JMQUAGC3.textsOf)(one.get("type"));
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
  if (!under || !over || !(0, import_chunk_JMQUAGC3.isObject)(under.value) || !(0, import_chunk_JMQUAGC3.isObject)(over.value)) return patch;
  if (under.value === over.value || open.includes(over.value)) return patch;
  const members = new Map(under.entries());
  for (const [key, member] of over.entries()) {
    if (member.value === null) members.delete(key);
    else members.set(key, patched(members.get(key), member, [...open, over.value]));
  }
  return new import_chunk_JMQUAGC3.ComposedNode(home ?? over, members);
}
function withTraits(owner, major, reader) {
  const traits = reader.list(owner.get("traits")).flatMap((trait) => reader.object(trait, "a trait") ?? []);
  const layers = major === 2 ? [owner, ...traits] : [...traits, owner];
  return layers.reduce((merged, layer) => patched(merged, layer, [], owner));
}
//! src/compare/asyncapi/avro.ts
var RULES = {
  refused: "avro-schema-incompatible",
  altered: "avro-data-altered",
  resolved: "avro-schema-changed"
};
var RESOLVED = { verdict: "resolved" };
var PROMOTIONS = {
  int: ["long", "float", "double"],
  long: ["float", "double"],
  float: ["double"],
  string: ["bytes"],
  bytes: ["string"]
};
var STRUCTURE = /* @__PURE__ */ new Set(["type", "name", "namespace", "fields", "symbols", "items", "values"]);
var IN_TYPE_NAME = /* @__PURE__ */ new Set(["size", "logicalType", "precision", "scale"]);
var unqualified = (name = "") => name.slice(name.lastIndexOf(".") + 1);
var branchesOf = (type) => type.kind === "union" ? type.members : [type];
var aliasesOf = ({ node }) => (0, import_chunk_JMQUAGC3.textsOf)(node.get("aliases"));
function logicalTypeOf({ node }) {
  const [name, precision, scale] = ["logicalType", "precision", "scale"].map(
    (key) => (0, import_chunk_JMQUAGC3.textOf)(node.get(key))
  );
  return name === "decimal" ? `decimal(${precision}, ${scale ?? 0})` : name;
}
function typeName(type) {
  const members = type.members.map(typeName);
  if (type.kind === "union") return members.join(" | ");
  if (members.length > 0) return `${type.kind}<${members[0]}>`;
  const size = type.kind === "fixed" ? `[${(0, import_chunk_JMQUAGC3.textOf)(type.node.get("size"))}]` : "";
  const logical = logicalTypeOf(type);
  return `${type.name ? `${type.kind} ${type.name}` : type.kind}${size}${logical ? ` as ${logical}` : ""}`;
}
function readerOf(written, branches) {
  const alike = branches.filter(({ kind }) => kind === written.kind);
  const isCalled = (name) => unqualified(name) === unqualified(written.name);
  return alike.find(({ name }) => name === written.name) ?? alike.find((one) => [one.name, ...aliasesOf(one)].some(isCalled)) ?? branches.find(({ kind }) => PROMOTIONS[written.kind]?.includes(kind));
}
function compareAvro(context, types, subject) {
  new Resolution(context).compare(types, subject);
}
var Resolution = class {
  constructor(context) {
    this.context = context;
    this.named = /* @__PURE__ */ new Map();
    this.writer = context.clientSends ? "old clients write" : "the application writes";
    this.reader = context.clientSends ? "The application" : "An old client";
  }
  compare(types, subject) {
    this.compareTypes(types, subject);
    for (const pair of this.named.values()) {
      const { kind, name } = pair.new;
      const own = { noun: `Avro ${kind}`, name: unqualified(name), definedAt: name };
      this.compareAttributes((0, import_chunk_JMQUAGC3.nodesOf)(pair), own, IN_TYPE_NAME);
      if (kind === "enum") this.compareSymbols(pair, own);
      else this.compareFields(pair, own);
    }
  }
  bySide(written, read) {
    return this.context.clientSends ? { old: written, new: read } : { old: read, new: written };
  }
  report({ verdict, detail }, subject, happening, nodes, values) {
    const message = `${(0, import_chunk_JMQUAGC3.phrase)(subject)} ${happening}`;
    this.context.report(RULES[verdict], subject, {
      message,
      detail,
      before: values.old,
      after: values.new,
      ...nodes
    });
  }
  compareTypes(types, subject, nodes = (0, import_chunk_JMQUAGC3.nodesOf)(types)) {
    const outcomes = this.resolve(
      types[this.context.sender],
      types[this.context.receiver],
      subject
    );
    const names = (0, import_chunk_JMQUAGC3.mapSides)(types, typeName);
    if (names.old === names.new) return;
    const worst = outcomes.find(({ verdict }) => verdict === "refused") ?? outcomes[0] ?? RESOLVED;
    this.report(worst, subject, `went from ${(0, import_chunk_JMQUAGC3.code)(names.old)} to ${(0, import_chunk_JMQUAGC3.code)(names.new)}`, nodes, names);
  }
  /** What goes wrong, short of the insides of named types. */
  resolve(writer, reader, subject) {
    return branchesOf(writer).flatMap((written) => {
      const match = readerOf(written, branchesOf(reader));
      const ofKind = (type) => branchesOf(type).filter(({ kind }) => kind === written.kind);
      const read = match ?? (ofKind(writer).length * ofKind(reader).length === 1 ? ofKind(reader)[0] : void 0);
      if (read?.name) this.named.set(`${written.name} ${read.name}`, this.bySide(written, read));
      else if (read)
        this.compareAttributes((0, import_chunk_JMQUAGC3.nodesOf)(this.bySide(written, read)), subject, IN_TYPE_NAME);
      const what = `the ${(0, import_chunk_JMQUAGC3.code)(typeName(written))} that ${this.writer}`;
      const refused = [
        { verdict: "refused", detail: `${this.reader} cannot read ${what}.` }
      ];
      if (!match) return refused;
      const [inner, innerRead] = [written.members[0], match.members[0]];
      const outcomes = inner && innerRead ? this.resolve(inner, innerRead, subject) : [];
      const [from, to] = [written, match].map(logicalTypeOf);
      const [size, sizeRead] = [written, match].map(({ node }) => node.get("size")?.value);
      if (written.kind === "fixed" && size !== sizeRead) return refused;
      if (from !== to) {
        const detail = `${this.reader} takes ${what} for ${(0, import_chunk_JMQUAGC3.code)(typeName(match))}.`;
        outcomes.push({ verdict: from && to ? "refused" : "altered", detail });
      }
      if (written.name !== match.name && aliasesOf(match).length === 0) {
        const detail = "Avro ignores the namespace here, but readers that look a type up by its full name do not.";
        outcomes.push({ verdict: "altered", detail });
      }
      return outcomes;
    });
  }
  compareFields(records, record) {
    const { sender, receiver, clientSends } = this.context;
    const subjectOf = ({ name }) => ({
      ...record,
      noun: "Avro field",
      name: `${record.name}.${name}`
    });
    const reportLone = (outcome, field, isAdded) => {
      const side = isAdded ? "new" : "old";
      const nodes = { ...(0, import_chunk_JMQUAGC3.nodesOf)(records), [side]: field.node };
      this.report(outcome, subjectOf(field), isAdded ? "was added" : "was removed", nodes, {
        [side]: typeName(field.type)
      });
    };
    const byName = new Map(records[sender].fields.map((field) => [field.name, field]));
    const unread = new Set(records[sender].fields);
    for (const read of records[receiver].fields) {
      const written = [read.name, ...aliasesOf(read)].map((name) => byName.get(name)).find(Boolean);
      if (!written) {
        const refused = {
          verdict: "refused",
          detail: `${this.reader} has no default for it, and so cannot read what ${this.writer}.`
        };
        const defaulted = clientSends ? RESOLVED : { verdict: "altered", detail: "Old clients get its default instead." };
        reportLone(read.node.get("default") ? defaulted : refused, read, clientSends);
        continue;
      }
      unread.delete(written);
      const pair = this.bySide(written, read);
      const [subject, names] = [subjectOf(pair.new), (0, import_chunk_JMQUAGC3.mapSides)(pair, ({ name }) => name)];
      if (names.old !== names.new)
        this.report(
          RESOLVED,
          subject,
          `was called ${(0, import_chunk_JMQUAGC3.code)(names.old)}`,
          (0, import_chunk_JMQUAGC3.nodesOf)(pair, "name"),
          names
        );
      this.compareTypes(
        (0, import_chunk_JMQUAGC3.mapSides)(pair, ({ type }) => type),
        subject,
        (0, import_chunk_JMQUAGC3.nodesOf)(pair, "type")
      );
      this.compareAttributes((0, import_chunk_JMQUAGC3.nodesOf)(pair), subject);
    }
    const skipped = {
      verdict: "altered",
      detail: "The application skips what old clients write there."
    };
    for (const field of unread) reportLone(clientSends ? skipped : RESOLVED, field, !clientSends);
    this.compareOrder(
      (0, import_chunk_JMQUAGC3.mapSides)(records, ({ fields: fields2 }) => fields2.map(({ name }) => name)),
      record,
      (0, import_chunk_JMQUAGC3.nodesOf)(records, "fields")
    );
  }
  compareSymbols(enums, subject) {
    const symbols = (0, import_chunk_JMQUAGC3.mapSides)(enums, ({ node }) => (0, import_chunk_JMQUAGC3.textsOf)(node.get("symbols")));
    const fallback = (0, import_chunk_JMQUAGC3.textOf)(enums[this.context.receiver].node.get("default"));
    const nodes = (0, import_chunk_JMQUAGC3.nodesOf)(enums, "symbols");
    const unknown = fallback === void 0 ? {
      verdict: "refused",
      detail: `${this.reader} has no default for the enum, and fails when ${this.writer} such a symbol.`
    } : { verdict: "altered", detail: `${this.reader} reads ${(0, import_chunk_JMQUAGC3.code)(fallback)} instead.` };
    for (const [side, other, verb] of [
      ["old", "new", "lost"],
      ["new", "old", "gained"]
    ]) {
      const known = new Set(symbols[other]);
      const lone = symbols[side].filter((symbol) => !known.has(symbol));
      if (lone.length === 0) continue;
      const happening = `${verb} ${lone.map((symbol) => (0, import_chunk_JMQUAGC3.code)(symbol)).join(", ")}`;
      this.report(side === this.context.sender ? unknown : RESOLVED, subject, happening, nodes, {
        [side]: lone
      });
    }
    this.compareOrder(symbols, subject, nodes);
  }
  compareOrder(names, subject, nodes) {
    const known = (0, import_chunk_JMQUAGC3.mapSides)(names, (list) => new Set(list));
    const kept = (0, import_chunk_JMQUAGC3.mapSides)(
      names,
      (list) => list.filter((name) => known.old.has(name) && known.new.has(name))
    );
    if (kept.old.some((name, at) => name !== kept.new[at]))
      this.report(RESOLVED, subject, "lists its members in another order", nodes, kept);
  }
  /** The attributes that decide nothing by themselves, such as `doc`, `default` and `aliases`. */
  compareAttributes(nodes, owner, handled) {
    for (const [key, before, after] of (0, import_chunk_JMQUAGC3.pairEntries)(
      (0, import_chunk_JMQUAGC3.mapSides)(nodes, (node) => new Map(node.entries()))
    )) {
      if (STRUCTURE.has(key) || handled?.has(key) || this.context.equality.areEqual(before, after))
        continue;
      const verb = before && after ? "changed in" : after ? "was added to" : "was removed from";
      const isProse = key === "doc" || import_chunk_JMQUAGC3.DOCUMENTATION.has(key);
      const rule = RULES[IN_TYPE_NAME.has(key) ? "altered" : "resolved"];
      this.context.report(isProse ? "documentation-changed" : rule, (0, import_chunk_JMQUAGC3.within)(owner, "", key), {
        form: verb,
        message: `${(0, import_chunk_JMQUAGC3.code)(key)} ${verb} ${(0, import_chunk_JMQUAGC3.phrase)(owner)}`,
        before: (0, import_chunk_JMQUAGC3.quotableValue)(before?.value),
        after: (0, import_chunk_JMQUAGC3.quotableValue)(after?.value),
        old: before ?? nodes.old,
        new: after ?? nodes.new
      });
    }
  }
};
//! src/compare/asyncapi/foreign-schemas.ts
function compareForeignSchemas(context, schemas, messages, field) {
  const { old, new: next } = schemas;
  const isSame = old.foreignFormat === next.foreignFormat && context.equality.areEqual(old.node, next.node);
  if (isSame) return;
  const subject = (0, import_chunk_JMQUAGC3.within)(messages.new.subject, `the ${field}`);
  const types = (0, import_chunk_JMQUAGC3.mapSides)(
    schemas,
    ({ node, foreignFormat }) => node && foreignFormat === AVRO ? readAvro(node) : void 0
  );
  if (typeof types.old === "object" && typeof types.new === "object") {
    compareAvro(context, { old: types.old, new: types.new }, subject);
    return;
  }
  const [from, to] = [old, next].map(
    ({ node, foreignFormat }) => foreignFormat ? (0, import_chunk_JMQUAGC3.code)(foreignFormat) : node ? "JSON Schema" : "no schema"
  );
  const invalid = ["new", "old"].find((side) => typeof types[side] === "string");
  let reason = from === to ? `${to} is not read` : `it went from ${from} to ${to}`;
  if (invalid) reason = `the ${invalid} schema cannot be read as Avro, since ${types[invalid]}`;
  const fingerprints = fingerprintsOf(schemas);
  context.report("message-schema-unread", subject, {
    message: `${(0, import_chunk_JMQUAGC3.phrase)(subject)} changed`,
    detail: `Whether that is safe could not be decided: ${reason}.`,
    // Accepting one edit must not accept the next.
    before: fingerprints.old,
    after: fingerprints.new,
    old: old.node ?? messages.old.node,
    new: next.node ?? messages.new.node
  });
}
function fingerprintsOf(schemas) {
  const contents = (0, import_chunk_JMQUAGC3.contentsOf)((0, import_chunk_JMQUAGC3.mapSides)(schemas, ({ node }) => node?.follow()));
  const siblings = (0, import_chunk_JMQUAGC3.mapSides)(schemas, ({ node }) => keysBesideReferences(node));
  const areSiblingsSame = (0, import_chunk_JMQUAGC3.jsonEqual)(siblings.old, siblings.new);
  const fingerprint = (side) => {
    const { foreignFormat = "JSON Schema" } = schemas[side];
    const target = contents[side];
    const content = areSiblingsSame ? target : { target, siblings: siblings[side] };
    return `${foreignFormat} ${(0, import_chunk_JMQUAGC3.idOf)((0, import_chunk_JMQUAGC3.identityOf)({ rule: "", subject: "", after: content }))}`;
  };
  return { old: fingerprint("old"), new: fingerprint("new") };
}
function keysBesideReferences(start) {
  const found = [];
  let link = start?.follow() && start;
  while (link?.reference !== void 0) {
    for (const [key, member] of link.entries().sort(([a], [b]) => a < b ? -1 : 1)) {
      if (key !== "$ref")
        found.push([key, ...[member, ...(0, import_chunk_JMQUAGC3.referencedNodes)(member)].map(({ value }) => value)]);
    }
    link = link.resolve(link.reference);
  }
  return found;
}
//! src/compare/asyncapi/bindings.ts
function compareBindings(context, elements, isCompared) {
  const settings = (0, import_chunk_JMQUAGC3.mapSides)(elements, ({ node }) => settingsOf(node));
  for (const [name, before, after] of (0, import_chunk_JMQUAGC3.pairEntries)(settings)) {
    if (isCompared?.(name) || compareAsSchemas(context, elements, name, { old: before, new: after }))
      continue;
    if (context.equality.areEqual(before, after)) continue;
    const { subject } = elements.new;
    const route = (0, import_chunk_JMQUAGC3.mapSides)(settings, (all) => qualifierOf(all, name));
    const isRoute = route.old !== void 0 && route.new !== void 0 && !isOwnQueue(context, settings, name);
    const rule = route.old === route.new ? "documentation-changed" : "binding-route-changed";
    const [from, to] = isRoute ? [route.old, route.new] : [before, after].map((node) => (0, import_chunk_JMQUAGC3.quotableValue)(node?.follow()?.value));
    const isReplaced = before && after || isRoute && from !== to;
    context.report(isRoute ? rule : "binding-changed", (0, import_chunk_JMQUAGC3.within)(subject, "binding", name), {
      message: `the binding ${(0, import_chunk_JMQUAGC3.code)(name)} of ${(0, import_chunk_JMQUAGC3.phrase)(subject)} ${isReplaced ? changeText(from, to) : `was ${after ? "added" : "removed"}`}`,
      before: from,
      after: to,
      old: before ?? elements.old.node,
      new: after ?? elements.new.node
    });
  }
}
function isOwnQueue(context, settings, name) {
  const isBehindExchange = (all) => qualifierOf(all, "amqp.is") === "routingKey" && !!qualifierOf(all, "amqp.exchange.name");
  return name === "amqp.queue.name" && context.clientSends && isBehindExchange(settings.old) && isBehindExchange(settings.new);
}
function compareAsSchemas(context, elements, name, nodes) {
  const role = SCHEMA_SETTINGS.get(name);
  const isKey = name === "kafka.key";
  if (!role || !nodes.new || isKey && !nodes.old) return false;
  const inside = context.enter(
    `binding ${name}`,
    role === "handshake" ? { kind: "handshake", direction: "request", messages: "handshakes" } : { kind: "binding" }
  );
  const schemas = (0, import_chunk_JMQUAGC3.mapSides)(
    nodes,
    (node) => isKey ? keySchemaOf(node) : { node, foreignFormat: void 0 }
  );
  const format = schemas.old.foreignFormat ?? schemas.new.foreignFormat;
  if (format) {
    const foreign = (0, import_chunk_JMQUAGC3.mapSides)(schemas, ({ node, foreignFormat = format }) => ({
      node,
      foreignFormat
    }));
    compareForeignSchemas(inside, foreign, elements, "key");
    return true;
  }
  const [before, after] = [schemas.old.node, schemas.new.node];
  if (!after || [before ?? after, after].some((node) => !(0, import_chunk_JMQUAGC3.isObject)(node.follow()?.value)))
    return false;
  inside.compareSchemas(
    before ? { kind: "schema", node: before } : { kind: "fields", node: elements.old.node, fields: [] },
    { kind: "schema", node: after },
    isKey ? "json" : "text"
  );
  return true;
}
function changeText(from, to) {
  return from === void 0 || to === void 0 ? "changed" : `went from ${(0, import_chunk_JMQUAGC3.literal)(from)} to ${(0, import_chunk_JMQUAGC3.literal)(to)}`;
}
function compareLocations(context, holders, owners, subject) {
  const nodes = (0, import_chunk_JMQUAGC3.mapSides)(holders, (holder) => holder?.follow()?.get("location"));
  const { old: before, new: after } = (0, import_chunk_JMQUAGC3.mapSides)(nodes, import_chunk_JMQUAGC3.textOf);
  if (before === after) return;
  const outcome = after === void 0 ? "no longer has a location" : `is now at ${(0, import_chunk_JMQUAGC3.code)(after)}`;
  context.report(
    before === void 0 ? "documentation-changed" : "message-location-changed",
    subject,
    {
      message: `${(0, import_chunk_JMQUAGC3.phrase)(subject)} ${outcome}`,
      detail: before === void 0 ? void 0 : `Old clients use ${(0, import_chunk_JMQUAGC3.code)(before)}.`,
      before,
      after,
      old: nodes.old ?? owners.old.node,
      new: nodes.new ?? owners.new.node
    }
  );
}
//! src/compare/asyncapi/routes.ts
var CHANNEL_FIELDS = (0, import_chunk_JMQUAGC3.fields)(
  ...["address", "messages", "parameters", "servers", "bindings", "publish", "subscribe"]
);
var PARAMETER_FIELDS = (0, import_chunk_JMQUAGC3.fields)("schema", "enum", "default", "location");
function fillingOf(context, channel, names) {
  const { old, new: next } = (0, import_chunk_JMQUAGC3.mapSides)(names, import_chunk_JMQUAGC3.placeholdersOf);
  if (patternOf(names.old) === patternOf(names.new)) {
    const tradesPlaces = next.some((name, at) => name !== old[at] && old.includes(name));
    return tradesPlaces ? void 0 : new Map(next.map((name, at) => [name, `{${old[at]}}`]));
  }
  const segments = (0, import_chunk_JMQUAGC3.mapSides)(names, (name) => name.split(names.new.includes("/") ? "/" : /[./]/));
  if (segments.old.length !== segments.new.length) return void 0;
  const bound = segments.new.map((segment, at) => (0, import_chunk_JMQUAGC3.bindSegment)(segment, segments.old[at] ?? ""));
  const filling = new Map(bound.flatMap((values) => [...values ?? []]));
  const fits = ([name, value]) => {
    if (/[{}]/.test(value)) return patternOf(value) === "{}";
    const parameter = channel.parameters.find((one) => one.name === name);
    if (!parameter || !(context.clientSends || listedValuesOf(parameter).length > 0)) return false;
    return context.queries("new").accepts(parameter.schema, value, "text") === true;
  };
  const isSame = (0, import_chunk_JMQUAGC3.fillIn)(names.new, (name) => filling.get(name)) === names.old;
  return isSame && [...filling].every(fits) ? filling : void 0;
}
function keepsUrl(channels, servers) {
  const paths = {
    old: pathsOf(channels.old, servers.old),
    new: pathsOf(channels.new, servers.new)
  };
  const patterns = (0, import_chunk_JMQUAGC3.mapSides)(paths, (list) => list.map(patternOf));
  const names = (0, import_chunk_JMQUAGC3.mapSides)(channels, ({ address }) => (0, import_chunk_JMQUAGC3.placeholdersOf)(address ?? "").join());
  return names.old === names.new && patterns.old.length > 0 && patterns.old[0] === patterns.new[0] && patterns.old.every((path) => patterns.new.includes(path));
}
function protocolsOf({ apis, successors }, channels) {
  const servers = apis.old.servers.filter(({ name }) => channels.old.servers.includes(name));
  const affected = servers.filter((old) => {
    const next = successors.get(old);
    return !next || channels.old.address === channels.new.address || !keepsUrl(channels, { old, new: next });
  });
  const bound = [...channels.old.overrides.keys(), ...channels.new.overrides.keys()];
  const isUnknown = servers.length === 0 && bound.length === 0;
  return new Set(isUnknown ? [""] : [...affected.map(bindingNameOf), ...bound]);
}
function compareChannels(messaging, context, channels) {
  const { old, new: next } = channels;
  const overrides = [...old.overrides.values(), ...next.overrides.values()];
  (0, import_chunk_JMQUAGC3.compareAnnotations)(context, channels, CHANNEL_FIELDS);
  compareBindings(context, channels, (name) => overrides.some(({ setting }) => setting === name));
  const filling = /* @__PURE__ */ new Map();
  let isMoved = false;
  for (const protocol of protocolsOf(messaging, channels)) {
    const { old: from, new: to } = (0, import_chunk_JMQUAGC3.mapSides)(channels, (one) => destinationOf(one, protocol));
    if (!from) continue;
    const found = to && fillingOf(context, next, { old: from.name, new: to.name });
    if (!found) reportMove(context, channels, from, to);
    isMoved ||= !found;
    for (const [name, value] of found ?? []) filling.set(name, value);
  }
  if (isMoved) return;
  reportRewording(context, channels);
  for (const after of next.parameters) {
    const written = filling.get(after.name) ?? `{${after.name}}`;
    const before = old.parameters.find(({ name }) => `{${name}}` === written);
    if (before) compareParameters(messaging, context, channels, { old: before, new: after });
  }
}
function reportMove(context, channels, from, to) {
  const values = {
    before: from.name,
    after: to?.name,
    old: from.node,
    new: to?.node ?? channels.new.node
  };
  const move = `from ${(0, import_chunk_JMQUAGC3.code)(from.name)} to ${to ? (0, import_chunk_JMQUAGC3.code)(to.name) : "an unknown address"}`;
  const setting = to?.setting ?? from.setting;
  if (setting === void 0) {
    const message = `a channel moved ${move}`;
    context.report("channel-address-changed", channels.old.subject, { message, ...values });
    return;
  }
  const { subject } = channels.new;
  const binding = `the binding ${(0, import_chunk_JMQUAGC3.code)(setting)} of ${(0, import_chunk_JMQUAGC3.phrase)(subject)}`;
  context.report("binding-route-changed", (0, import_chunk_JMQUAGC3.within)(subject, "binding", setting), {
    message: from.setting && to?.setting ? `${binding} went from ${(0, import_chunk_JMQUAGC3.literal)(from.name)} to ${(0, import_chunk_JMQUAGC3.literal)(to.name)}` : `${binding} was ${from.setting ? "removed" : "added"}, which moves its messages ${move}`,
    ...values
  });
}
function reportRewording(context, channels) {
  const written = (0, import_chunk_JMQUAGC3.mapSides)(channels, ({ address, overrides }) => [
    ...address === void 0 ? [] : [address],
    ...[...overrides.values()].map(({ setting, name }) => `${setting}: ${name}`)
  ]);
  const { old: before, new: after } = (0, import_chunk_JMQUAGC3.mapSides)(written, (names) => names.join(", "));
  const { template } = channels.old;
  if (patternOf(template ?? before) === patternOf(after)) return;
  const { subject } = channels.old;
  context.report("documentation-changed", (0, import_chunk_JMQUAGC3.within)(subject, "the address"), {
    message: `the address of ${(0, import_chunk_JMQUAGC3.phrase)(subject)} is now written as ${(0, import_chunk_JMQUAGC3.code)(after)}${template ? `, and not as ${(0, import_chunk_JMQUAGC3.code)(template)}` : ""}`,
    detail: before ? "Old clients still find the channel where it was." : "It had none.",
    before: template ?? before,
    after,
    ...(0, import_chunk_JMQUAGC3.nodesOf)(channels, "address")
  });
}
function compareParameters({ apis }, context, channels, parameters) {
  const { old: before, new: after } = parameters;
  const flow = context.clientSends ? "received" : "sent";
  const inside = context.enter(`channel parameter ${after.name}`, {
    kind: "parameter",
    location: "channel",
    parameter: after.name,
    messages: `the addresses of ${flow} messages`,
    onWire: (value) => (0, import_chunk_JMQUAGC3.fillIn)(
      channels.new.address ?? "",
      (name) => name === after.name ? String(value) : void 0
    )
  });
  const isListed = [before, after].some(({ schema }) => schema.node.follow()?.get("enum"));
  if (apis.old.major === apis.new.major || isListed)
    inside.compareSchemas(before.schema, after.schema, "text");
  if (before.name !== after.name) {
    inside.report("path-parameter-renamed", after.subject, {
      message: `${(0, import_chunk_JMQUAGC3.phrase)(after.subject)} was called ${(0, import_chunk_JMQUAGC3.code)(before.name)}`,
      before: before.name,
      after: after.name,
      ...(0, import_chunk_JMQUAGC3.nodesOf)(parameters)
    });
  }
  compareLocations(inside, (0, import_chunk_JMQUAGC3.nodesOf)(parameters), parameters, after.subject);
  if (before.node !== channels.old.node && after.node !== channels.new.node)
    (0, import_chunk_JMQUAGC3.compareAnnotations)(inside, parameters, PARAMETER_FIELDS);
}
function matchesKey(pattern, words) {
  let ends = [0];
  for (const part of pattern) {
    const [first = Infinity] = ends;
    ends = part === "#" ? [...words.keys(), words.length].filter((at) => at >= first) : ends.filter((at) => part === words[at] || part === "*" && words[at] !== "#").map((at) => at + 1);
  }
  return ends.includes(words.length);
}
function compareOperationBindings(context, exchanges, carriers) {
  const served = carriers.flatMap(({ node: node2, channel }) => [
    ...channel.address === void 0 ? [] : [channel.address],
    ...[...settingsOf(node2)].flatMap(([name, list]) => routingKeysIn(name, list))
  ]);
  const isServed = (key) => served.some(
    (one) => one === key || context.clientSends && matchesKey(one.split("."), key.split("."))
  );
  const settings = (0, import_chunk_JMQUAGC3.mapSides)(exchanges, ({ node: node2 }) => settingsOf(node2));
  const { subject, node } = exchanges.new;
  const reported = /* @__PURE__ */ new Set();
  for (const setting of ROUTING_KEYS.keys()) {
    const { old: before, new: after } = (0, import_chunk_JMQUAGC3.mapSides)(
      settings,
      (all) => routingKeysIn(setting, all.get(setting))
    );
    const lost = before.filter((key) => !isServed(key));
    if (lost.length === 0) continue;
    reported.add(setting);
    context.report("binding-route-changed", (0, import_chunk_JMQUAGC3.within)(subject, "binding", setting), {
      message: `the binding ${(0, import_chunk_JMQUAGC3.code)(setting)} of ${(0, import_chunk_JMQUAGC3.phrase)(subject)} no longer has ${lost.map((key) => (0, import_chunk_JMQUAGC3.code)(key)).join(", ")}`,
      detail: after.length > 0 ? `It has ${after.map((key) => (0, import_chunk_JMQUAGC3.code)(key)).join(", ")}.` : void 0,
      before,
      after,
      old: settings.old.get(setting),
      new: settings.new.get(setting) ?? node
    });
  }
  compareBindings(context, exchanges, (name) => reported.has(name));
}
//! src/compare/asyncapi/brokers.ts
var SERVER_FIELDS = (0, import_chunk_JMQUAGC3.fields)(
  "url",
  "host",
  "pathname",
  "protocol",
  "variables",
  "security",
  "bindings"
);
function urlsOf({ protocol, addresses }) {
  return addresses.map(({ host, path }) => `${protocol}://${host}${path}`);
}
function compareCredentials(context, security) {
  const parameters = { all: [], complete: true };
  (0, import_chunk_JMQUAGC3.compareSecurity)(
    context,
    (0, import_chunk_JMQUAGC3.mapSides)(security, (one) => ({ security: one, parameters }))
  );
}
function atAddressOf(old, servers) {
  const [url = ""] = urlsOf(old);
  return servers.filter((server) => urlsOf(server).includes(url));
}
function credentialsOf({ security }) {
  const sent = security.alternatives.map((all) => all.map(({ scheme }) => scheme.sends).sort());
  return sent.sort().join(" or ");
}
function matchBrokers(servers) {
  const oldNames = new Set(servers.old.map(({ name }) => name));
  const sameName = (old, next) => old.name === next.name;
  const sameCredentials = (old, next) => credentialsOf(old) === credentialsOf(next);
  const atSameAddress = (test, among) => (free) => (old) => atAddressOf(old, among ?? [...free]).find((next) => test(old, next));
  const successors = (0, import_chunk_JMQUAGC3.pairInPasses)(servers, [
    atSameAddress(sameName),
    atSameAddress(sameCredentials),
    atSameAddress((_, next) => !oldNames.has(next.name)),
    (0, import_chunk_JMQUAGC3.withFirstMatch)(sameName),
    // Several servers may merge into one, so these passes also take one that is paired already.
    atSameAddress(sameCredentials, servers.new),
    atSameAddress(() => true, servers.new),
    () => (old) => servers.new.find((next) => sameName(old, next))
  ]);
  const keyOf3 = (server, side) => side === "old" ? successors.get(server) : server;
  return (0, import_chunk_JMQUAGC3.pairByKey)(servers, keyOf3, { manyToOne: true });
}
function compareBrokers({ apiContext, apis }, { all, added }, usesOf) {
  for (const { old, new: next } of all) {
    if (!old) continue;
    const uses = usesOf(old.name);
    for (const use of uses.length > 0 ? uses : [{ context: apiContext }]) {
      const { context } = use;
      if (next) compareBroker(use, { old, new: next }, apis.new.servers, added);
      else {
        context.report("server-removed", old.subject, {
          message: `${(0, import_chunk_JMQUAGC3.phrase)(old.subject)}, at ${(0, import_chunk_JMQUAGC3.code)(urlsOf(old)[0] ?? "")}, was removed`,
          old: old.node,
          new: apis.new.node.get("servers") ?? apis.new.node
        });
      }
    }
    if (next) (0, import_chunk_JMQUAGC3.compareAnnotations)(apiContext, { old, new: next }, SERVER_FIELDS);
  }
  for (const server of added) {
    apiContext.report("server-added", server.subject, {
      message: `${(0, import_chunk_JMQUAGC3.phrase)(server.subject)} was added, at ${(0, import_chunk_JMQUAGC3.code)(urlsOf(server)[0] ?? "")}`,
      old: apis.old.node.get("servers") ?? apis.old.node,
      new: server.node
    });
  }
}
function compareBroker({ context, channels }, servers, all, added) {
  compareCredentials(
    context,
    (0, import_chunk_JMQUAGC3.mapSides)(servers, ({ security }) => security)
  );
  compareBindings(context, servers);
  const isShifted = channels && channels.old.address !== channels.new.address && keepsUrl(channels, servers);
  const { old, new: next } = (0, import_chunk_JMQUAGC3.mapSides)(
    servers,
    (server) => isShifted ? { ...server, addresses: server.addresses.map(({ host }) => ({ host, path: "" })) } : server
  );
  const [oldUrls, [after = ""]] = [urlsOf(old), urlsOf(next)];
  const [own, served] = [new Set([next, ...added].flatMap(urlsOf)), new Set(all.flatMap(urlsOf))];
  const lost = oldUrls.findIndex((url, index) => !(index === 0 ? own : served).has(url));
  const before = oldUrls[Math.max(lost, 0)] ?? "";
  if (before === after) return;
  const keepsPath = next.addresses.some(({ path }) => path === old.addresses[lost]?.path);
  const moved = keepsPath ? "server-changed" : "server-base-path-changed";
  const rule = old.protocol === next.protocol ? moved : "server-protocol-changed";
  const isWithdrawn = lost > 0;
  context.report(lost === -1 ? "server-default-changed" : rule, next.subject, {
    message: `${(0, import_chunk_JMQUAGC3.phrase)(next.subject)} ${isWithdrawn ? `is no longer at ${(0, import_chunk_JMQUAGC3.code)(before)}` : `moved from ${(0, import_chunk_JMQUAGC3.code)(before)} to ${(0, import_chunk_JMQUAGC3.code)(after)}`}`,
    before,
    after,
    ...(0, import_chunk_JMQUAGC3.nodesOf)(servers)
  });
}
function compareAvailability(context, exchanges, newGroup, successors) {
  const channels = (0, import_chunk_JMQUAGC3.mapSides)(exchanges, ({ channel }) => channel);
  const { subject } = channels.new;
  for (const [{ name: before }, { name: after }] of successors) {
    const was = channels.old.servers.includes(before);
    const is = (was ? newGroup : [exchanges.new]).some(
      ({ channel }) => channel.servers.includes(after)
    );
    if (was === is) continue;
    context.report(is ? "channel-server-added" : "channel-server-removed", subject, {
      message: `${(0, import_chunk_JMQUAGC3.phrase)(subject)} is ${is ? "now" : "no longer"} available on server ${(0, import_chunk_JMQUAGC3.code)(after)}`,
      [is ? "after" : "before"]: after,
      ...(0, import_chunk_JMQUAGC3.nodesOf)(channels, "servers")
    });
  }
}
//! src/compare/asyncapi/match-messages.ts
var MOST_TRIALS = 200;
function shapeOf({ payload }) {
  const avroFields = payload.foreignFormat ? payload.node?.follow()?.get("fields")?.items() : void 0;
  if (avroFields)
    return new Set(avroFields.map((field) => (0, import_chunk_JMQUAGC3.canonical)(field.get("name")?.value ?? null)));
  const conjuncts = payload.node ? [...(0, import_chunk_JMQUAGC3.withConjuncts)(payload.node)] : [];
  const properties = conjuncts.flatMap((conjunct) => conjunct.get("properties")?.entries() ?? []);
  return new Set(
    properties.map(([name, schema]) => `${name} ${(0, import_chunk_JMQUAGC3.canonical)(schema.get("const")?.value ?? null)}`)
  );
}
function areAlike(before, after) {
  const [left, right] = [shapeOf(before), shapeOf(after)];
  const shared = [...left].filter((property) => right.has(property)).length;
  return 2 * shared > Math.max(left.size, right.size);
}
function matchMessages(context, lists, isHarmless2) {
  const left = { old: new Set(lists.old), new: new Set(lists.new) };
  const pairs = [];
  const take = (pair) => {
    pairs.push(pair);
    left.old.delete(pair.old);
    left.new.delete(pair.new);
  };
  const { equality } = context;
  const tests = [
    (before, after) => before.names[0] !== void 0 && before.names[0] === after.names[0],
    (before, after) => before.names.some((name) => after.names.includes(name)),
    (before, after) => equality.areEqual(before.payload.node, after.payload.node),
    areAlike,
    () => lists.old.length === 1 && lists.new.length === 1
  ];
  for (const [old, next] of (0, import_chunk_JMQUAGC3.pairInPasses)(lists, tests.map(import_chunk_JMQUAGC3.withFirstMatch)))
    take({ old, new: next });
  let trials = 0;
  for (const sent of left[context.sender]) {
    const fitting = lists[context.receiver].map((known) => context.clientSends ? { old: sent, new: known } : { old: known, new: sent }).find((pair) => trials++ < MOST_TRIALS && isHarmless2(pair));
    if (fitting) take(fitting);
  }
  return { pairs, removed: [...left.old], added: [...left.new] };
}
//! src/compare/asyncapi/messages.ts
var MESSAGE_FIELDS = (0, import_chunk_JMQUAGC3.fields)(
  ...["payload", "headers", "schemaFormat", "contentType", "correlationId", "bindings"],
  ...["traits", "messageId", ...import_chunk_JMQUAGC3.DEPRECATION_FIELDS]
);
function compareMessages(context, lists, owners) {
  const split = findSplit(context, lists);
  if (split) compareSplit(enterMessage(context, split.union), split);
  const rest = (0, import_chunk_JMQUAGC3.mapSides)(
    lists,
    (list) => list.filter((message) => message !== split?.union && !split?.variants.includes(message))
  );
  const { pairs, removed, added } = matchMessages(
    context,
    rest,
    (pair) => isHarmless(context, (trial) => compareContent(trial, pair))
  );
  for (const pair of pairs) {
    const inside = enterMessage(context, pair.new);
    compareContent(inside, pair);
    if (pairs.some((other) => other !== pair && (other.old === pair.old || other.new === pair.new)))
      continue;
    (0, import_chunk_JMQUAGC3.compareDeprecation)(inside, pair, "schema-deprecated");
    (0, import_chunk_JMQUAGC3.compareAnnotations)(inside, pair, MESSAGE_FIELDS);
  }
  const { subject } = owners.new;
  const subjectOf = (message, side) => (0, import_chunk_JMQUAGC3.within)(subject, "message", message.names[0] ?? `#${lists[side].indexOf(message) + 1}`);
  for (const message of removed) {
    const messageSubject = subjectOf(message, "old");
    const rule = context.clientSends ? "received-message-removed" : "sent-message-removed";
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${(0, import_chunk_JMQUAGC3.label)(messageSubject)} is no longer ${context.clientSends ? "accepted" : "sent"} by ${(0, import_chunk_JMQUAGC3.phrase)(subject)}`,
      old: message.node,
      new: owners.new.node,
      retirement: (0, import_chunk_JMQUAGC3.retirementOf)(message),
      witness: context.clientSends ? witnessOf(context, message, lists.new) : void 0
    });
  }
  for (const message of added) {
    const messageSubject = subjectOf(message, "new");
    const sentRule = lists.old.length === 0 ? "documentation-changed" : "sent-message-added";
    const rule = context.clientSends ? "received-message-added" : sentRule;
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${(0, import_chunk_JMQUAGC3.label)(messageSubject)} is now ${context.clientSends ? "accepted" : "sent"} by ${(0, import_chunk_JMQUAGC3.phrase)(subject)}`,
      old: owners.old.node,
      new: message.node,
      witness: rule === "sent-message-added" ? witnessOf(context, message, lists.old) : void 0
    });
  }
  return removed;
}
function pairWith(context, sent, known) {
  return context.clientSends ? { old: sent, new: known } : { old: known, new: sent };
}
function findSplit(context, lists) {
  const [sent, known] = [lists[context.sender], lists[context.receiver]];
  const areNamesakes = (a, b) => a.names.some((name) => b.names.includes(name));
  for (const union of sent) {
    const payload = union.payload.foreignFormat ? void 0 : union.payload.node?.follow();
    if (!payload?.get("oneOf") && !payload?.get("anyOf")) continue;
    const variants = known.filter(
      (variant) => !variant.payload.foreignFormat && !sent.some((other) => other !== union && areNamesakes(other, variant))
    );
    const takesAll = (variant) => isHarmless(context, (trial) => compareContent(trial, pairWith(context, union, variant)));
    if (variants.length < 2 || variants.some(takesAll)) continue;
    const split = { union, variants };
    const isKept = variants.some((variant) => areNamesakes(variant, union));
    if (!isKept || isHarmless(context, (trial) => compareSplit(trial, split))) return split;
  }
  return void 0;
}
function compareSplit(context, { union, variants }) {
  const members = variants.map(payloadOf);
  const sent = payloadOf(union);
  const known = { kind: "some", node: members[0]?.node ?? sent.node, members };
  const [before, after] = context.clientSends ? [sent, known] : [known, sent];
  context.enter("payload", { kind: "body" }).compareSchemas(before, after, "json");
  for (const variant of variants) compareEnvelope(context, pairWith(context, union, variant));
}
function enterMessage(context, { names: [name] }) {
  const flow = context.clientSends ? "received" : "sent";
  return context.enter(`${flow} message${name === void 0 ? "" : ` ${name}`}`, {
    kind: "message",
    messages: `${flow} messages`
  });
}
function witnessOf(context, sent, known) {
  if ([sent, ...known].some(({ payload }) => payload.foreignFormat)) return void 0;
  const sample = context.queries(context.sender).sample(payloadOf(sent));
  if (typeof sample === "string") return void 0;
  const { value } = sample;
  const receiver = context.queries(context.receiver);
  const isRefused = known.every(
    (message) => receiver.accepts(payloadOf(message), value, "json") === false
  );
  return isRefused ? { value, example: value } : void 0;
}
function isHarmless(context, compare) {
  const { state, site } = context;
  const recorder = new import_chunk_JMQUAGC3.Recorder(state.recorder.model);
  const schemas = (0, import_chunk_JMQUAGC3.createSchemaChecks)(
    (0, import_chunk_JMQUAGC3.mapSides)(state.apis, (api) => api.schemas),
    recorder
  );
  compare(new import_chunk_JMQUAGC3.ComparisonContext({ ...state, recorder, schemas }, site));
  schemas.finish();
  return recorder.changes().every(({ level }) => level === "info");
}
function payloadOf({ payload, node }) {
  return payload.node ? { kind: "schema", node: payload.node } : { kind: "any", node };
}
function headersOf({ headers, node }) {
  const object = { kind: "fields", node: headers.node ?? node, fields: [] };
  if (!headers.node) return object;
  const written = { kind: "schema", node: headers.node };
  const isTyped = headers.node.follow()?.get("type") !== void 0;
  return isTyped ? written : { kind: "all", node: headers.node, members: [written, object] };
}
function compareContent(context, messages) {
  compareSchemasOf(context, messages, "payload");
  compareEnvelope(context, messages);
}
function compareSchemasOf(context, messages, field) {
  const inputOf = field === "payload" ? payloadOf : headersOf;
  const schemas = (0, import_chunk_JMQUAGC3.mapSides)(messages, (message) => message[field]);
  const inside = context.enter(field, { kind: field === "payload" ? "body" : field });
  if (schemas.old.foreignFormat || schemas.new.foreignFormat)
    compareForeignSchemas(inside, schemas, messages, field);
  else if (schemas.old.node || schemas.new.node) {
    inside.compareSchemas(inputOf(messages.old), inputOf(messages.new), "json");
  }
}
function compareEnvelope(context, messages) {
  compareSchemasOf(context, messages, "headers");
  compareContentTypes(context, messages);
  const ids = (0, import_chunk_JMQUAGC3.mapSides)(messages, ({ node }) => node.get("correlationId"));
  compareLocations(context, ids, messages, (0, import_chunk_JMQUAGC3.within)(messages.new.subject, "the correlation id"));
  compareBindings(context, messages);
}
function compareContentTypes(context, messages) {
  const types = (0, import_chunk_JMQUAGC3.mapSides)(messages, ({ contentType }) => (0, import_chunk_JMQUAGC3.textOf)(contentType));
  const { old: before, new: after } = types;
  if (before === after) return;
  const [sent, accepted] = [types[context.sender], types[context.receiver]];
  const isBreak = sent !== void 0 && accepted !== void 0 && !(0, import_chunk_JMQUAGC3.covers)(accepted, sent);
  const isDefault = messages.old.node.get("contentType") === void 0 && !messages.new.node.get("contentType");
  const subject = isDefault ? { noun: "the default content type" } : (0, import_chunk_JMQUAGC3.within)(messages.new.subject, "the content type");
  context.report(isBreak ? "message-content-type-changed" : "documentation-changed", subject, {
    message: `${(0, import_chunk_JMQUAGC3.phrase)(subject)} ${after === void 0 ? "is no longer stated" : `is now ${(0, import_chunk_JMQUAGC3.code)(after)}`}`,
    detail: isBreak ? `Old clients ${context.clientSends ? "send" : "expect"} ${(0, import_chunk_JMQUAGC3.code)(before ?? "")}.` : void 0,
    before,
    after,
    ...(0, import_chunk_JMQUAGC3.mapSides)(messages, ({ contentType, node }) => contentType ?? node)
  });
}
//! src/compare/asyncapi/operations.ts
var OPERATION_FIELDS = (0, import_chunk_JMQUAGC3.fields)(
  ...["action", "channel", "message", "messages", "reply", "operationId", "traits"],
  ...["security", "bindings", ...import_chunk_JMQUAGC3.DEPRECATION_FIELDS]
);
function directionOf(action) {
  return action === "receive" ? "request" : "response";
}
function exchangeRef(exchanges) {
  const { old, new: next } = exchanges;
  return {
    kind: "exchange",
    name: (next ?? old)?.name ?? "",
    tags: (old ?? next)?.tags ?? [],
    old: old?.node,
    new: next?.node
  };
}
function messagesOf({ apis }, side, group, flow) {
  const others = apis.old.major === apis.new.major ? [] : apis[side].exchanges;
  const replies = others.flatMap(
    ({ reply, action }) => reply?.channel?.key === flow.channel.key && action !== flow.action ? [reply] : []
  );
  const all = [...group, ...replies].flatMap(({ messages }) => messages);
  return [...new Map(all.map((message) => [message.node.value, message])).values()];
}
function compareGroups(messaging, groups) {
  const { apiContext } = messaging;
  const contextOf = (exchanges) => apiContext.operation(exchangeRef(exchanges), directionOf(exchanges.old.action));
  const shareMessage = (old, next) => old.messages.some(
    ({ names, payload }) => next.messages.some(
      (other) => other.names.some((name) => names.includes(name)) || payload.node !== void 0 && apiContext.equality.areEqual(payload.node, other.payload.node)
    )
  );
  const partners = (0, import_chunk_JMQUAGC3.pairInPasses)(groups, [
    (0, import_chunk_JMQUAGC3.withSameKey)(({ id }) => id),
    (0, import_chunk_JMQUAGC3.withFirstMatch)(
      (old, next) => old.channel.id === next.channel.id && shareMessage(old, next)
    ),
    (0, import_chunk_JMQUAGC3.withFirstMatch)(shareMessage)
  ]);
  const [first] = groups.old;
  const owners = { old: first, new: partners.get(first) ?? groups.new[0] };
  const lists = {
    old: messagesOf(messaging, "old", groups.old, first),
    new: messagesOf(messaging, "new", groups.new, owners.new)
  };
  const removed = new Set(
    compareMessages(contextOf(owners), lists, owners).map(({ node }) => node.value)
  );
  const taken = new Set(partners.values());
  for (const old of groups.old) {
    const carriers = groups.new.filter((one) => shareMessage(old, one));
    const isGone = old.messages.length > 0 && old.messages.every(({ node }) => removed.has(node.value));
    if (isGone && groups.old.length > 1 && !partners.has(old)) continue;
    const heir = partners.get(old) ?? (carriers.length > 0 ? void 0 : groups.new.find((one) => !taken.has(one)));
    const next = heir ?? carriers[0] ?? groups.new[0];
    taken.add(next);
    const exchanges = { old, new: next };
    const context = contextOf(exchanges);
    compareChannels(
      messaging,
      context,
      (0, import_chunk_JMQUAGC3.mapSides)(exchanges, ({ channel }) => channel)
    );
    compareAvailability(context, exchanges, groups.new, messaging.successors);
    if (old.isImplied || next.isImplied) continue;
    compareReplies(messaging, context, exchanges);
    compareAccess(messaging, exchanges);
    compareOperationBindings(context, exchanges, [next, ...carriers]);
    compareIds(messaging, context, heir ? exchanges : { old, new: { ...next, id: void 0 } });
    if (!heir) continue;
    (0, import_chunk_JMQUAGC3.compareDeprecation)(context, exchanges, "operation-deprecated");
    (0, import_chunk_JMQUAGC3.compareAnnotations)(context, exchanges, OPERATION_FIELDS);
  }
}
function compareAccess({ apiContext, apis }, exchanges) {
  const security = (0, import_chunk_JMQUAGC3.mapSides)(exchanges, (exchange) => exchange.security);
  const isOpen = ({ alternatives }) => alternatives.flat().length === 0;
  let { old } = security;
  if (isOpen(old) && !isOpen(security.new)) {
    const servers = apis.old.servers.filter(
      ({ name }) => exchanges.old.channel.servers.includes(name)
    );
    const alternatives = servers.flatMap((server) => server.security.alternatives);
    if (alternatives.length > 0) old = { ...old, alternatives };
  }
  compareCredentials(apiContext.operation(exchangeRef(exchanges), "request"), {
    old,
    new: security.new
  });
}
function compareIds({ apis }, context, exchanges) {
  const { old: before, new: after } = (0, import_chunk_JMQUAGC3.mapSides)(exchanges, ({ id }) => id);
  if (before === after || apis.old.major !== apis.new.major) return;
  const { subject } = exchanges.new;
  const outcome = after === void 0 ? "was removed" : `is now ${(0, import_chunk_JMQUAGC3.code)(after)}`;
  context.report(before === void 0 ? "operation-id-added" : "operation-id-changed", subject, {
    message: `the id ${before && !after ? `${(0, import_chunk_JMQUAGC3.code)(before)} ` : ""}of ${(0, import_chunk_JMQUAGC3.phrase)(subject)} ${outcome}`,
    before,
    after,
    ...(0, import_chunk_JMQUAGC3.nodesOf)(exchanges, "operationId")
  });
}
function isOperationIn(api, { reply, action }) {
  return api.major === 2 && api.exchanges.some(
    (other) => other.action === opposite(action) && other.channel.key === reply?.channel?.key
  );
}
function compareReplies(messaging, outer, exchanges) {
  const { old, new: next } = (0, import_chunk_JMQUAGC3.mapSides)(exchanges, ({ reply }) => reply);
  const context = outer.enterOpposite("reply", { kind: "response" });
  if (old && next) {
    const replies = { old, new: next };
    compareMessages(
      context,
      (0, import_chunk_JMQUAGC3.mapSides)(replies, ({ messages }) => messages),
      replies
    );
    if (old.channel && next.channel)
      compareChannels(messaging, context, { old: old.channel, new: next.channel });
    if (old.channel?.address !== void 0 && !next.channel) {
      context.report("channel-address-changed", old.subject, {
        message: `${(0, import_chunk_JMQUAGC3.phrase)(next.subject)} no longer goes to ${(0, import_chunk_JMQUAGC3.code)(old.channel.address)}`,
        before: old.channel.address,
        ...(0, import_chunk_JMQUAGC3.nodesOf)(replies, "channel")
      });
    }
    const addresses = (0, import_chunk_JMQUAGC3.mapSides)(replies, ({ node }) => node.get("address"));
    compareLocations(
      context,
      addresses,
      replies,
      (0, import_chunk_JMQUAGC3.within)(exchanges.new.subject, "the reply address")
    );
    (0, import_chunk_JMQUAGC3.compareAnnotations)(context, replies, (0, import_chunk_JMQUAGC3.fields)("address", "channel", "messages"));
    return;
  }
  if (!old && !next) return;
  const { apis } = messaging;
  if (next ? isOperationIn(apis.old, exchanges.new) : isOperationIn(apis.new, exchanges.old))
    return;
  const [added, removed] = context.clientSends ? ["reply-expected", "reply-no-longer-expected"] : ["reply-added", "reply-removed"];
  const owner = exchanges.new;
  context.report(next ? added : removed, (0, import_chunk_JMQUAGC3.within)(owner.subject, "reply"), {
    message: `${(0, import_chunk_JMQUAGC3.phrase)(owner.subject)} ${next ? "now" : "no longer"} ${context.clientSends ? "expects" : "sends"} a reply`,
    ...(0, import_chunk_JMQUAGC3.nodesOf)(exchanges, "reply"),
    retirement: old && (0, import_chunk_JMQUAGC3.retirementOfWhole)(old, old.messages)
  });
}
//! src/compare/asyncapi/match-operations.ts
function keyOf2({ action, channel }) {
  return `${action} ${channel.key}`;
}
function groupsOf({
  exchanges
}) {
  return (0, import_chunk_JMQUAGC3.groupBy)(exchanges, keyOf2);
}
function stableIdsOf(group) {
  return group.flatMap(({ action, id, channel }) => [
    `${action} channel ${channel.id}`,
    ...id === void 0 ? [] : [`${action} operation ${id}`]
  ]);
}
var withSameId = (free) => {
  const byId = new Map([...free].flatMap((group) => stableIdsOf(group).map((id) => [id, group])));
  return (old) => stableIdsOf(old).map((id) => byId.get(id)).find((group) => group && free.has(group));
};
function matchGroups({ apis, apiContext }, groups) {
  const isNew = (exchange) => !groups.old.has(keyOf2(exchange));
  const templates = [...groups.new.values()].filter(([{ channel }]) => channel.parameters.length);
  const newTemplates = templates.filter(([first]) => isNew(first));
  const templateFor = (old, among = templates) => among.find(([next]) => {
    const [from, to] = [old, next].map(({ channel }) => {
      const [override] = channel.overrides.values();
      return override?.name ?? channel.address;
    });
    if (old.action !== next.action || from === void 0 || to === void 0) return false;
    const context = apiContext.operation(exchangeRef({ old }), directionOf(old.action));
    const filling = fillingOf(context, next.channel, { old: from, new: to });
    const isListed = next.channel.parameters.every(
      (one) => patternOf(filling?.get(one.name) ?? "{}") === "{}" || listedValuesOf(one).length > 0
    );
    return filling && (isNew(next) || isListed);
  });
  const exchanges = apis.old.exchanges.flatMap((old) => {
    const parts = unfolded(old.channel).map((channel) => {
      const name = `${old.action} ${channel.address}`;
      return { ...old, channel, name, subject: { ...old.subject, name } };
    });
    const hasMoved = (part) => {
      const [next] = groups.new.get(keyOf2(part)) ?? templateFor(part, newTemplates) ?? [];
      return next !== void 0 && isNew(next);
    };
    return parts.some(hasMoved) ? parts : [old];
  });
  const urlOf = ([{ action, channel }], side) => {
    const server = apis[side].servers.find(({ name }) => channel.servers.includes(name));
    const [path] = server ? pathsOf(channel, server) : [];
    return path && `${action} ${patternOf(path)}`;
  };
  const lists = (0, import_chunk_JMQUAGC3.mapSides)({ old: groupsOf({ exchanges }), new: groups.new }, (all) => [
    ...all.values()
  ]);
  const passes = [
    (0, import_chunk_JMQUAGC3.withSameKey)(([first]) => keyOf2(first)),
    (0, import_chunk_JMQUAGC3.withSameKey)(urlOf),
    () => ([old]) => templateFor(old),
    (0, import_chunk_JMQUAGC3.withSameKey)(
      ([{ action, channel }]) => channel.address && `${action} ${patternOf(channel.address)}`
    ),
    withSameId
  ];
  const { found, added } = (0, import_chunk_JMQUAGC3.matchInPasses)(lists, passes, (next) => [next]);
  return [
    ...lists.old.map((old) => ({ old, new: found.get(old) })),
    ...added.map((next) => ({ new: next }))
  ];
}
//! src/compare/asyncapi/apis.ts
var ROOT_FIELDS = (0, import_chunk_JMQUAGC3.fields)(
  ...["asyncapi", "info", "tags", "servers", "defaultContentType"],
  ...["channels", "operations", "components"]
);
var asyncApi = {
  summarize(document) {
    const api = readApplication(document);
    const firsts = [...groupsOf(api).values()].map(([first]) => first);
    const { name, version, node } = api;
    return {
      name,
      version,
      node,
      operations: (side) => firsts.map((one) => exchangeRef({ [side]: one }))
    };
  },
  compare(documents, recorder) {
    const apis = (0, import_chunk_JMQUAGC3.mapSides)(documents, readApplication);
    const schemas = (0, import_chunk_JMQUAGC3.createSchemaChecks)(
      (0, import_chunk_JMQUAGC3.mapSides)(apis, (api) => api.schemas),
      recorder
    );
    const apiContext = new import_chunk_JMQUAGC3.ComparisonContext({
      apis,
      recorder,
      schemas
    });
    const groups = (0, import_chunk_JMQUAGC3.mapSides)(apis, groupsOf);
    const brokers = matchBrokers((0, import_chunk_JMQUAGC3.mapSides)(apis, ({ servers }) => servers));
    const successors = new Map(brokers.kept.map((pair) => [pair.old, pair.new]));
    const messaging = { apiContext, apis, successors };
    const pairs = matchGroups(messaging, groups);
    compareBrokers(
      messaging,
      brokers,
      (server) => pairs.flatMap(({ old, new: next }) => {
        if (!old?.some(({ channel }) => channel.servers.includes(server))) return [];
        const context = apiContext.operation(
          exchangeRef({ old: old[0], new: next?.[0] }),
          "request"
        );
        return [{ context, channels: next && { old: old[0].channel, new: next[0].channel } }];
      })
    );
    const removed = compareOperations(messaging, pairs, groups);
    (0, import_chunk_JMQUAGC3.compareAnnotations)(apiContext, apis, ROOT_FIELDS);
    (0, import_chunk_JMQUAGC3.compareFrontMatter)(apiContext, apis);
    if (apis.old.exchanges.length === 0) (0, import_chunk_JMQUAGC3.compareComponents)(apis, recorder);
    schemas.finish();
    return { removed };
  }
};
function compareOperations(messaging, pairs, groups) {
  let removed = 0;
  for (const { old, new: next } of pairs) {
    if (!old) reportAdded(messaging, next[0]);
    else if (next) compareGroups(messaging, { old, new: next });
    else if (!compareAsReply(messaging, old)) {
      reportRemoved(messaging, old[0], groups);
      removed++;
    }
  }
  return removed;
}
function contextFor({ apiContext }, side, exchange) {
  return apiContext.operation(exchangeRef({ [side]: exchange }), directionOf(exchange.action));
}
function operationListOf({ node }) {
  return node.get("operations") ?? node.get("channels") ?? node;
}
function compareAsReply(messaging, group) {
  const [old] = group;
  const replies = messagesOf(messaging, "new", [], old);
  if (replies.length === 0) return false;
  const lists = { old: messagesOf(messaging, "old", group, old), new: replies };
  const owner = { node: operationListOf(messaging.apis.new), subject: old.subject };
  compareMessages(contextFor(messaging, "old", old), lists, { old, new: owner });
  return true;
}
function reportAdded(messaging, exchange) {
  contextFor(messaging, "new", exchange).report("operation-added", exchange.subject, {
    message: `operation ${(0, import_chunk_JMQUAGC3.phrase)(exchange.subject)} was added`,
    old: operationListOf(messaging.apis.old),
    new: exchange.node
  });
}
function reportRemoved(messaging, old, groups) {
  const { action, channel, isImplied } = old;
  const [reversed] = groups.new.get(keyOf2({ action: opposite(action), channel })) ?? [];
  if (isImplied && reversed) return;
  const context = contextFor(messaging, "old", old);
  const subject = isImplied ? channel.subject : old.subject;
  const wasThere = reversed && groups.old.has(keyOf2(reversed));
  const consequence = action === "send" ? "listen there get nothing" : "send there are not heard";
  context.report(isImplied ? "channel-removed" : "operation-removed", subject, {
    message: `${isImplied ? "" : "operation "}${(0, import_chunk_JMQUAGC3.phrase)(subject)} was removed`,
    detail: isImplied ? void 0 : `Old clients that ${consequence}.`,
    hint: reversed && !wasThere ? `The application now has ${(0, import_chunk_JMQUAGC3.code)(reversed.name)} instead. In AsyncAPI 2, ${(0, import_chunk_JMQUAGC3.code)("publish")} is what the application receives.` : void 0,
    old: old.node,
    new: operationListOf(messaging.apis.new),
    retirement: (0, import_chunk_JMQUAGC3.retirementOf)(old)
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asyncApi
});

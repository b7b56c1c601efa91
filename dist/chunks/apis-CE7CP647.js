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
var import_chunk_GDD2VQUH = require("./chunk-GDD2VQUH.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/model/asyncapi/application.ts
function opposite(action) {
  return action === "send" ? "receive" : "send";
}
//! src/model/asyncapi/read-brokers.ts
var MOST_ADDRESSES = 256;
function readBrokers(root, major, reader) {
  return reader.map(root.get("servers")).flatMap(([name, entry]) => {
    const node = reader.object(entry, "a server");
    if (!node) return [];
    const element = { node, subject: { noun: "server", name } };
    const protocol = (0, import_chunk_GDD2VQUH.textOf)(node.get("protocol"))?.toLowerCase() ?? "";
    const security = securityOf(element, root, major, reader);
    return [{ ...element, name, protocol, addresses: addressesOf(node), security }];
  });
}
function addressesOf(server) {
  const host = (0, import_chunk_GDD2VQUH.textOf)(server.get("url") ?? server.get("host")) ?? "";
  const template = `${host}/${(0, import_chunk_GDD2VQUH.textOf)(server.get("pathname")) ?? ""}`;
  let urls = [template];
  for (const name of new Set((0, import_chunk_GDD2VQUH.placeholdersOf)(template))) {
    const variable = server.get("variables")?.follow()?.get(name)?.follow();
    const values = /* @__PURE__ */ new Set([
      ...(0, import_chunk_GDD2VQUH.textsOf)(variable?.get("default")),
      ...(0, import_chunk_GDD2VQUH.textsOf)(variable?.get("enum"))
    ]);
    if (values.size === 0) values.add("{}");
    const filled = (url) => [...values].map((value) => (0, import_chunk_GDD2VQUH.fillIn)(url, (other) => other === name ? value : void 0));
    urls = urls.flatMap(filled).slice(0, MOST_ADDRESSES);
  }
  return urls.map((url) => {
    const [authority = "", ...segments] = url.replace(/^[\w+.-]+:\/\//, "").split("/");
    const path = segments.map((segment) => segment && `/${segment}`).join("");
    return { host: authority.toLowerCase(), path };
  });
}
function securityOf(owner, root, major, reader) {
  if (major === 2) return (0, import_chunk_GDD2VQUH.readSecurity)(owner, root, reader) ?? (0, import_chunk_GDD2VQUH.noSecurity)(owner);
  const node = owner.node.get("security");
  const alternatives = reader.list(node).flatMap((item) => {
    const definition = reader.object(item, "a security scheme");
    if (!definition) return [];
    const isNamed = !Array.isArray(definition.parent?.value);
    const name = (isNamed ? definition.key : void 0) ?? (0, import_chunk_GDD2VQUH.textOf)(definition.get("type")) ?? "";
    return [[{ scheme: (0, import_chunk_GDD2VQUH.readScheme)(name, definition), scopes: (0, import_chunk_GDD2VQUH.textsOf)(definition.get("scopes")) }]];
  });
  return node && alternatives.length > 0 ? { node, subject: owner.subject, alternatives } : (0, import_chunk_GDD2VQUH.noSecurity)(owner);
}
//! src/model/asyncapi/read-application.ts
var READABLE_FORMAT = /^application\/(?:vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+)/;
var readApplication = (0, import_chunk_GDD2VQUH.oncePer)(build);
function build(document) {
  const root = document.root.follow() ?? document.root;
  const major = majorOf(root);
  const reader = new import_chunk_GDD2VQUH.ReaderContext(document, false);
  const servers = readBrokers(root, major, reader);
  const info = root.get("info")?.follow();
  const components = root.get("components")?.follow()?.get("schemas")?.follow();
  const exchanges = new ExchangeReader(root, major, servers, reader).all();
  if (exchanges.length === 0) (0, import_chunk_GDD2VQUH.noteComponentsOnly)(root, reader);
  return {
    node: root,
    subject: import_chunk_GDD2VQUH.THE_API,
    name: (0, import_chunk_GDD2VQUH.textOf)(info?.get("title"))?.trim() || document.root.file.name,
    version: (0, import_chunk_GDD2VQUH.textOf)(info?.get("version")),
    // This dialect honours every keyword of draft 7, and adds `discriminator` and `nullable`.
    schemas: { document, dialect: "openapi-3.0", components },
    sharedInUse: reader.sharedInUse,
    major,
    servers,
    exchanges,
    schemesInUse: (0, import_chunk_GDD2VQUH.schemesOf)([...servers, ...exchanges].map(({ security }) => security))
  };
}
function majorOf(root) {
  const field = root.get("asyncapi") ?? root;
  const version = (0, import_chunk_GDD2VQUH.textOf)(field) ?? "";
  if (/^[23](?:\.|$)/.test(version)) return version.startsWith("2") ? 2 : 3;
  throw (0, import_chunk_GDD2VQUH.errorAt)(
    field,
    `${(0, import_chunk_GDD2VQUH.code)(`asyncapi: ${version}`)} is not a supported version; use AsyncAPI 2.x or 3.x`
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
      const isScalarExtension = (0, import_chunk_GDD2VQUH.isExtension)(key) && typeof entry.value !== "object";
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
      const exchange = this.exchange(node, action, channel, (0, import_chunk_GDD2VQUH.textOf)(node.get("operationId")));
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
    const action = (0, import_chunk_GDD2VQUH.textOf)(node.get("action"));
    if (action !== "send" && action !== "receive") {
      throw (0, import_chunk_GDD2VQUH.errorAt)(
        node.get("action") ?? node,
        `the action of ${(0, import_chunk_GDD2VQUH.code)(id)} must be "send" or "receive"`
      );
    }
    if (!node.get("channel")) throw (0, import_chunk_GDD2VQUH.errorAt)(node, `the operation ${(0, import_chunk_GDD2VQUH.code)(id)} has no channel`);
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
    const tags = this.reader.list(node.get("tags")).flatMap((tag) => (0, import_chunk_GDD2VQUH.textOf)(tag.follow()?.get("name")) ?? []);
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
      subject: (0, import_chunk_GDD2VQUH.within)(operation.subject, "the reply"),
      channel,
      messages: this.messagesOf(node, channel)
    };
  }
  channelAt(reference) {
    const node = this.reader.object(reference, "a channel");
    return node && (this.channels.get(node.value) ?? this.readChannel(node.key ?? "", node));
  }
  readChannel(id, node) {
    const address = this.major === 2 ? id : (0, import_chunk_GDD2VQUH.textOf)(node.get("address"));
    const subject = { noun: "channel", name: address ?? id };
    const listed = this.reader.list(node.get("servers")).map((entry) => {
      const definition = entry.follow()?.value;
      return (0, import_chunk_GDD2VQUH.textOf)(entry) ?? this.servers.find((server) => server.node.value === definition)?.name;
    });
    const channel = {
      node,
      subject,
      id,
      address,
      key: address === void 0 ? `id ${id}` : `at ${(0, import_chunk_GDD2VQUH.fillIn)(address, () => "{}")}`,
      parameters: (0, import_chunk_GDD2VQUH.placeholdersOf)(address ?? "").map(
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
      subject: (0, import_chunk_GDD2VQUH.within)(channel.subject, "parameter", name),
      name,
      schema
    };
  }
  /** An operation or reply that does not list its messages has all those of its channel. */
  messagesOf(owner, channel) {
    const listed = owner?.get("messages");
    const entries = listed ? this.reader.list(listed) : this.reader.map(channel?.node.get("messages")).map(([, entry]) => entry);
    return entries.flatMap((entry) => this.readMessage(entry, channel?.subject ?? import_chunk_GDD2VQUH.THE_API));
  }
  readMessage(entry, owner) {
    const { reader, major } = this;
    const written = reader.object(entry, "a message");
    if (!written) return [];
    const node = reader.once("message", written, () => withTraits(written, major, reader));
    const link = entry.reference === void 0 ? entry : entry.resolve(entry.reference);
    const declared = [node.get("messageId"), node.get("name")].flatMap(
      (field) => (0, import_chunk_GDD2VQUH.textOf)(field) ?? []
    );
    const names = [.../* @__PURE__ */ new Set([...keyOf(written), ...keyOf(link), ...declared])];
    const isShared = written.file !== entry.file || written.parent?.parent?.key === "components";
    const subject = isShared ? { ...reader.shared(written, "message", names[0]), noun: "message" } : (0, import_chunk_GDD2VQUH.within)(owner, names[0] === void 0 ? "the message" : "message", names[0]);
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
  const format = (0, import_chunk_GDD2VQUH.textOf)(isWrapped ? wrapper.get("schemaFormat") : outerFormat)?.toLowerCase();
  const node = isWrapped ? wrapper.get("schema") : written;
  return { node, foreignFormat: node && foreignFormatOf(node, format) };
}
function foreignFormatOf(schema, format) {
  if (format !== void 0 && !READABLE_FORMAT.test(format)) {
    return format.replace(/(?:\+(?:json|yaml))?\s*(?:;.*)?$/s, "");
  }
  const isRecord = schema.follow()?.get("type")?.value === "record";
  return isRecord ? "application/vnd.apache.avro" : void 0;
}
function patched(target, patch, open, home) {
  const [under, over] = [target?.follow(), patch.follow()];
  if (!under || !over || !(0, import_chunk_GDD2VQUH.isObject)(under.value) || !(0, import_chunk_GDD2VQUH.isObject)(over.value)) return patch;
  if (under.value === over.value || open.includes(over.value)) return patch;
  const members = new Map(under.entries());
  for (const [key, member] of over.entries()) {
    if (member.value === null) members.delete(key);
    else members.set(key, patched(members.get(key), member, [...open, over.value]));
  }
  return new import_chunk_GDD2VQUH.ComposedNode(home ?? over, members);
}
function withTraits(owner, major, reader) {
  const traits = reader.list(owner.get("traits")).flatMap((trait) => reader.object(trait, "a trait") ?? []);
  const layers = major === 2 ? [owner, ...traits] : [...traits, owner];
  return layers.reduce((merged, layer) => patched(merged, layer, [], owner));
}
//! src/compare/asyncapi/bindings.ts
var ROUTES = /* @__PURE__ */ new Set([
  ...["kafka.topic", "amqp.is", "amqp.exchange.name", "amqp.exchange.vhost", "amqp.queue.name"],
  ...["amqp.queue.vhost", "http.method", "ws.method", "sns.name", "sqs.queue.name"],
  ...["jms.destination", "anypointmq.destination", "ibmmq.queue.objectName", "ibmmq.topic.string"],
  ...["pulsar.namespace", "pulsar.tenant"]
]);
var SCHEMAS = /* @__PURE__ */ new Map([
  ["ws.query", "handshake"],
  ["ws.headers", "handshake"],
  ["http.query", "message"],
  ["http.headers", "message"],
  ["kafka.key", "message"]
]);
var DEEPEST_SETTING = 3;
function settingsOf(node, path = []) {
  return (0, import_chunk_GDD2VQUH.membersOf)(node).flatMap(([key, member]) => {
    if (key === "bindingVersion" || key === "description" || (0, import_chunk_GDD2VQUH.isExtension)(key)) return [];
    const name = [...path, key].join(".");
    const isGroup = (0, import_chunk_GDD2VQUH.isObject)(member.follow()?.value) && !SCHEMAS.has(name);
    return isGroup && path.length < DEEPEST_SETTING ? settingsOf(member, [...path, key]) : [[name, member]];
  });
}
function isJsonSchema(node) {
  const schema = node?.follow();
  const type = schema?.get("type")?.value;
  const isAvro = /^(?:record|enum|fixed|map|bytes|int|long|float|double)$/.test(String(type));
  return (0, import_chunk_GDD2VQUH.isObject)(schema?.value) && !isAvro && !schema.get("schemaFormat");
}
function compareBindings(context, elements) {
  const settings = (0, import_chunk_GDD2VQUH.mapSides)(elements, ({ node }) => new Map(settingsOf(node.get("bindings"))));
  for (const [name, before, after] of (0, import_chunk_GDD2VQUH.pairEntries)(settings)) {
    const role = SCHEMAS.get(name);
    if (role && isJsonSchema(after) && (isJsonSchema(before) || !before && name !== "kafka.key")) {
      const facts = role === "handshake" ? { kind: "handshake", direction: "request", messages: "handshakes" } : { kind: "binding" };
      context.enter(`binding ${name}`, facts).compareSchemas(
        before ? { kind: "schema", node: before } : { kind: "fields", node: elements.old.node, fields: [] },
        { kind: "schema", node: after },
        name === "kafka.key" ? "json" : "text"
      );
      continue;
    }
    if (context.equality.areEqual(before, after)) continue;
    const { subject } = elements.new;
    const [from, to] = [before, after].map((node) => (0, import_chunk_GDD2VQUH.quotableValue)(node?.follow()?.value));
    const isRerouted = ROUTES.has(name) && before !== void 0 && after !== void 0;
    context.report(
      isRerouted ? "binding-route-changed" : "binding-changed",
      (0, import_chunk_GDD2VQUH.within)(subject, "binding", name),
      {
        message: `the binding ${(0, import_chunk_GDD2VQUH.code)(name)} of ${(0, import_chunk_GDD2VQUH.phrase)(subject)} ${before && after ? changeText(from, to) : `was ${after ? "added" : "removed"}`}`,
        before: from,
        after: to,
        old: before ?? elements.old.node,
        new: after ?? elements.new.node
      }
    );
  }
}
function changeText(from, to) {
  return from === void 0 || to === void 0 ? "changed" : `went from ${(0, import_chunk_GDD2VQUH.literal)(from)} to ${(0, import_chunk_GDD2VQUH.literal)(to)}`;
}
function compareLocations(context, holders, owners, subject) {
  const nodes = (0, import_chunk_GDD2VQUH.mapSides)(holders, (holder) => holder?.follow()?.get("location"));
  const { old: before, new: after } = (0, import_chunk_GDD2VQUH.mapSides)(nodes, import_chunk_GDD2VQUH.textOf);
  if (before === after) return;
  const outcome = after === void 0 ? "no longer has a location" : `is now at ${(0, import_chunk_GDD2VQUH.code)(after)}`;
  context.report(
    before === void 0 ? "documentation-changed" : "message-location-changed",
    subject,
    {
      message: `${(0, import_chunk_GDD2VQUH.phrase)(subject)} ${outcome}`,
      detail: before === void 0 ? void 0 : `Old clients use ${(0, import_chunk_GDD2VQUH.code)(before)}.`,
      before,
      after,
      old: nodes.old ?? owners.old.node,
      new: nodes.new ?? owners.new.node
    }
  );
}
//! src/compare/asyncapi/brokers.ts
var SERVER_FIELDS = (0, import_chunk_GDD2VQUH.fields)(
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
  (0, import_chunk_GDD2VQUH.compareSecurity)(
    context,
    (0, import_chunk_GDD2VQUH.mapSides)(security, (one) => ({ security: one, parameters }))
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
  const successors = (0, import_chunk_GDD2VQUH.pairInPasses)(servers, [
    atSameAddress(sameName),
    atSameAddress(sameCredentials),
    atSameAddress((_, next) => !oldNames.has(next.name)),
    (0, import_chunk_GDD2VQUH.withFirstMatch)(sameName),
    // Several servers may merge into one, so these passes also take one that is paired already.
    atSameAddress(sameCredentials, servers.new),
    atSameAddress(() => true, servers.new),
    () => (old) => servers.new.find((next) => sameName(old, next))
  ]);
  const keyOf3 = (server, side) => side === "old" ? successors.get(server) : server;
  return (0, import_chunk_GDD2VQUH.pairByKey)(servers, keyOf3, { manyToOne: true });
}
function compareBrokers(apiContext, apis, contextsUsing) {
  const successors = /* @__PURE__ */ new Map();
  const { all, added } = matchBrokers((0, import_chunk_GDD2VQUH.mapSides)(apis, ({ servers }) => servers));
  for (const { old, new: next } of all) {
    if (!old) continue;
    const users = contextsUsing(old.name);
    for (const context of users.length > 0 ? users : [apiContext]) {
      if (next) compareBroker(context, { old, new: next }, apis.new.servers, added);
      else {
        context.report("server-removed", old.subject, {
          message: `${(0, import_chunk_GDD2VQUH.phrase)(old.subject)}, at ${(0, import_chunk_GDD2VQUH.code)(urlsOf(old)[0] ?? "")}, was removed`,
          old: old.node,
          new: apis.new.node.get("servers") ?? apis.new.node
        });
      }
    }
    if (!next) continue;
    successors.set(old.name, next.name);
    (0, import_chunk_GDD2VQUH.compareAnnotations)(apiContext, { old, new: next }, SERVER_FIELDS);
  }
  for (const server of added) {
    apiContext.report("server-added", server.subject, {
      message: `${(0, import_chunk_GDD2VQUH.phrase)(server.subject)} was added, at ${(0, import_chunk_GDD2VQUH.code)(urlsOf(server)[0] ?? "")}`,
      old: apis.old.node.get("servers") ?? apis.old.node,
      new: server.node
    });
  }
  return successors;
}
function compareBroker(context, servers, all, added) {
  const { old, new: next } = servers;
  compareCredentials(
    context,
    (0, import_chunk_GDD2VQUH.mapSides)(servers, ({ security }) => security)
  );
  compareBindings(context, servers);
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
    message: `${(0, import_chunk_GDD2VQUH.phrase)(next.subject)} ${isWithdrawn ? `is no longer at ${(0, import_chunk_GDD2VQUH.code)(before)}` : `moved from ${(0, import_chunk_GDD2VQUH.code)(before)} to ${(0, import_chunk_GDD2VQUH.code)(after)}`}`,
    before,
    after,
    ...(0, import_chunk_GDD2VQUH.nodesOf)(servers)
  });
}
function compareAvailability(context, exchanges, newGroup, successors) {
  const channels = (0, import_chunk_GDD2VQUH.mapSides)(exchanges, ({ channel }) => channel);
  const { subject } = channels.new;
  for (const [before, after] of successors) {
    const was = channels.old.servers.includes(before);
    const is = (was ? newGroup : [exchanges.new]).some(
      ({ channel }) => channel.servers.includes(after)
    );
    if (was === is) continue;
    context.report(is ? "channel-server-added" : "channel-server-removed", subject, {
      message: `${(0, import_chunk_GDD2VQUH.phrase)(subject)} is ${is ? "now" : "no longer"} available on server ${(0, import_chunk_GDD2VQUH.code)(after)}`,
      [is ? "after" : "before"]: after,
      ...(0, import_chunk_GDD2VQUH.nodesOf)(channels, "servers")
    });
  }
}
//! src/compare/asyncapi/foreign-schemas.ts
function compareForeignSchemas(context, schemas, messages, field) {
  const { old, new: next } = schemas;
  const isSame = old.foreignFormat === next.foreignFormat && context.equality.areEqual(old.node, next.node);
  if (isSame) return;
  const subject = (0, import_chunk_GDD2VQUH.within)(messages.new.subject, `the ${field}`);
  const fingerprints = fingerprintsOf(schemas);
  context.report("message-schema-unread", subject, {
    message: `${(0, import_chunk_GDD2VQUH.phrase)(subject)} changed`,
    detail: `Whether that is safe could not be decided: ${(0, import_chunk_GDD2VQUH.code)(next.foreignFormat ?? old.foreignFormat ?? "")} is not read.`,
    // Accepting one edit must not accept the next.
    before: fingerprints.old,
    after: fingerprints.new,
    old: old.node ?? messages.old.node,
    new: next.node ?? messages.new.node
  });
}
function fingerprintsOf(schemas) {
  const contents = (0, import_chunk_GDD2VQUH.contentsOf)((0, import_chunk_GDD2VQUH.mapSides)(schemas, ({ node }) => node?.follow()));
  const siblings = (0, import_chunk_GDD2VQUH.mapSides)(schemas, ({ node }) => keysBesideReferences(node));
  const areSiblingsSame = (0, import_chunk_GDD2VQUH.jsonEqual)(siblings.old, siblings.new);
  const fingerprint = (side) => {
    const { foreignFormat = "JSON Schema" } = schemas[side];
    const target = contents[side];
    const content = areSiblingsSame ? target : { target, siblings: siblings[side] };
    return `${foreignFormat} ${(0, import_chunk_GDD2VQUH.idOf)((0, import_chunk_GDD2VQUH.identityOf)({ rule: "", subject: "", after: content }))}`;
  };
  return { old: fingerprint("old"), new: fingerprint("new") };
}
function keysBesideReferences(start) {
  const found = [];
  let link = start?.follow() && start;
  while (link?.reference !== void 0) {
    for (const [key, member] of link.entries().sort(([a], [b]) => a < b ? -1 : 1)) {
      if (key !== "$ref")
        found.push([key, ...[member, ...(0, import_chunk_GDD2VQUH.referencedNodes)(member)].map(({ value }) => value)]);
    }
    link = link.resolve(link.reference);
  }
  return found;
}
//! src/compare/asyncapi/match-messages.ts
var MOST_TRIALS = 200;
function shapeOf({ payload }) {
  const conjuncts = payload.node ? [...(0, import_chunk_GDD2VQUH.withConjuncts)(payload.node)] : [];
  const properties = conjuncts.flatMap((conjunct) => conjunct.get("properties")?.entries() ?? []);
  return new Set(
    properties.map(([name, schema]) => `${name} ${(0, import_chunk_GDD2VQUH.canonical)(schema.get("const")?.value ?? null)}`)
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
  for (const [old, next] of (0, import_chunk_GDD2VQUH.pairInPasses)(lists, tests.map(import_chunk_GDD2VQUH.withFirstMatch)))
    take({ old, new: next });
  let trials = 0;
  for (const sent of left[context.sender]) {
    const fitting = lists[context.receiver].map((known) => context.clientSends ? { old: sent, new: known } : { old: known, new: sent }).find((pair) => trials++ < MOST_TRIALS && isHarmless2(pair));
    if (fitting) take(fitting);
  }
  return { pairs, removed: [...left.old], added: [...left.new] };
}
//! src/compare/asyncapi/messages.ts
var MESSAGE_FIELDS = (0, import_chunk_GDD2VQUH.fields)(
  ...["payload", "headers", "schemaFormat", "contentType", "correlationId", "bindings"],
  ...["traits", "messageId", ...import_chunk_GDD2VQUH.DEPRECATION_FIELDS]
);
function compareMessages(context, lists, owners) {
  const split = findSplit(context, lists);
  if (split) compareSplit(enterMessage(context, split.union), split);
  const rest = (0, import_chunk_GDD2VQUH.mapSides)(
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
    (0, import_chunk_GDD2VQUH.compareDeprecation)(inside, pair, "schema-deprecated");
    (0, import_chunk_GDD2VQUH.compareAnnotations)(inside, pair, MESSAGE_FIELDS);
  }
  const { subject } = owners.new;
  const subjectOf = (message, side) => (0, import_chunk_GDD2VQUH.within)(subject, "message", message.names[0] ?? `#${lists[side].indexOf(message) + 1}`);
  for (const message of removed) {
    const messageSubject = subjectOf(message, "old");
    const rule = context.clientSends ? "received-message-removed" : "sent-message-removed";
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${(0, import_chunk_GDD2VQUH.label)(messageSubject)} is no longer ${context.clientSends ? "accepted" : "sent"} by ${(0, import_chunk_GDD2VQUH.phrase)(subject)}`,
      old: message.node,
      new: owners.new.node,
      retirement: (0, import_chunk_GDD2VQUH.retirementOf)(message),
      witness: context.clientSends ? witnessOf(context, message, lists.new) : void 0
    });
  }
  for (const message of added) {
    const messageSubject = subjectOf(message, "new");
    const sentRule = lists.old.length === 0 ? "documentation-changed" : "sent-message-added";
    const rule = context.clientSends ? "received-message-added" : sentRule;
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${(0, import_chunk_GDD2VQUH.label)(messageSubject)} is now ${context.clientSends ? "accepted" : "sent"} by ${(0, import_chunk_GDD2VQUH.phrase)(subject)}`,
      old: owners.old.node,
      new: message.node,
      witness: rule === "sent-message-added" ? witnessOf(context, message, lists.old) : void 0
    });
  }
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
  const recorder = new import_chunk_GDD2VQUH.Recorder(state.recorder.model);
  const schemas = (0, import_chunk_GDD2VQUH.createSchemaChecks)(
    (0, import_chunk_GDD2VQUH.mapSides)(state.apis, (api) => api.schemas),
    recorder
  );
  compare(new import_chunk_GDD2VQUH.ComparisonContext({ ...state, recorder, schemas }, site));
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
  const schemas = (0, import_chunk_GDD2VQUH.mapSides)(messages, (message) => message[field]);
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
  const ids = (0, import_chunk_GDD2VQUH.mapSides)(messages, ({ node }) => node.get("correlationId"));
  compareLocations(context, ids, messages, (0, import_chunk_GDD2VQUH.within)(messages.new.subject, "the correlation id"));
  compareBindings(context, messages);
}
function compareContentTypes(context, messages) {
  const types = (0, import_chunk_GDD2VQUH.mapSides)(messages, ({ contentType }) => (0, import_chunk_GDD2VQUH.textOf)(contentType));
  const { old: before, new: after } = types;
  if (before === after) return;
  const [sent, accepted] = [types[context.sender], types[context.receiver]];
  const isBreak = sent !== void 0 && accepted !== void 0 && !(0, import_chunk_GDD2VQUH.covers)(accepted, sent);
  const isDefault = messages.old.node.get("contentType") === void 0 && !messages.new.node.get("contentType");
  const subject = isDefault ? { noun: "the default content type" } : (0, import_chunk_GDD2VQUH.within)(messages.new.subject, "the content type");
  context.report(isBreak ? "message-content-type-changed" : "documentation-changed", subject, {
    message: `${(0, import_chunk_GDD2VQUH.phrase)(subject)} ${after === void 0 ? "is no longer stated" : `is now ${(0, import_chunk_GDD2VQUH.code)(after)}`}`,
    detail: isBreak ? `Old clients ${context.clientSends ? "send" : "expect"} ${(0, import_chunk_GDD2VQUH.code)(before ?? "")}.` : void 0,
    before,
    after,
    ...(0, import_chunk_GDD2VQUH.mapSides)(messages, ({ contentType, node }) => contentType ?? node)
  });
}
//! src/compare/asyncapi/operations.ts
var OPERATION_FIELDS = (0, import_chunk_GDD2VQUH.fields)(
  ...["action", "channel", "message", "messages", "reply", "operationId", "traits"],
  ...["security", "bindings", ...import_chunk_GDD2VQUH.DEPRECATION_FIELDS]
);
var CHANNEL_FIELDS = (0, import_chunk_GDD2VQUH.fields)(
  "address",
  "messages",
  "parameters",
  "servers",
  "bindings",
  "publish",
  "subscribe"
);
var PARAMETER_FIELDS = (0, import_chunk_GDD2VQUH.fields)("schema", "enum", "default", "location");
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
function partnerOf(old, candidates) {
  const names = new Set(old.messages.flatMap((message) => message.names));
  return candidates.find(({ id }) => id !== void 0 && id === old.id) ?? candidates.find(
    ({ messages }) => messages.some((one) => one.names.some((name) => names.has(name)))
  ) ?? candidates[0];
}
function compareGroups(messaging, groups) {
  for (const [index, old] of groups.old.entries()) {
    const next = partnerOf(old, groups.new);
    if (!next) continue;
    const exchanges = { old, new: next };
    const context = messaging.apiContext.operation(exchangeRef(exchanges), directionOf(old.action));
    if (index === 0) {
      const before = messagesOf(messaging, "old", groups.old, old);
      compareMessages(
        context,
        { old: before, new: messagesOf(messaging, "new", groups.new, next) },
        exchanges
      );
    }
    compareChannels(
      messaging,
      context,
      (0, import_chunk_GDD2VQUH.mapSides)(exchanges, ({ channel }) => channel)
    );
    compareAvailability(context, exchanges, groups.new, messaging.successors);
    if (old.isImplied || next.isImplied) continue;
    compareReplies(messaging, context, exchanges);
    compareAccess(messaging, exchanges);
    compareBindings(context, exchanges);
    (0, import_chunk_GDD2VQUH.compareDeprecation)(context, exchanges, "operation-deprecated");
    (0, import_chunk_GDD2VQUH.compareAnnotations)(context, exchanges, OPERATION_FIELDS);
    compareIds(messaging, context, exchanges);
  }
}
function compareAccess({ apiContext, apis }, exchanges) {
  const security = (0, import_chunk_GDD2VQUH.mapSides)(exchanges, (exchange) => exchange.security);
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
  const { old: before, new: after } = (0, import_chunk_GDD2VQUH.mapSides)(exchanges, ({ id }) => id);
  if (before === after || apis.old.major !== apis.new.major) return;
  const { subject } = exchanges.new;
  const outcome = after === void 0 ? "was removed" : `is now ${(0, import_chunk_GDD2VQUH.code)(after)}`;
  context.report(before === void 0 ? "operation-id-added" : "operation-id-changed", subject, {
    message: `the id of ${(0, import_chunk_GDD2VQUH.phrase)(subject)} ${outcome}`,
    before,
    after,
    ...(0, import_chunk_GDD2VQUH.nodesOf)(exchanges, "operationId")
  });
}
function compareChannels({ apis }, context, channels) {
  const { old, new: next } = channels;
  (0, import_chunk_GDD2VQUH.compareAnnotations)(context, channels, CHANNEL_FIELDS);
  compareBindings(context, channels);
  if (old.key !== next.key) {
    if (old.address === void 0 && next.address === void 0) return;
    const [from, to] = [old, next].map(
      ({ address }) => address === void 0 ? "an unknown address" : (0, import_chunk_GDD2VQUH.code)(address)
    );
    context.report("channel-address-changed", old.subject, {
      message: `a channel moved from ${from} to ${to}`,
      before: old.address,
      after: next.address,
      ...(0, import_chunk_GDD2VQUH.nodesOf)(channels, "address")
    });
    return;
  }
  for (const [index, before] of old.parameters.entries()) {
    const after = next.parameters[index] ?? before;
    const parameters = { old: before, new: after };
    const flow = context.clientSends ? "received" : "sent";
    const inside = context.enter(`channel parameter ${after.name}`, {
      kind: "parameter",
      location: "channel",
      parameter: after.name,
      messages: `the addresses of ${flow} messages`,
      onWire: (value) => (0, import_chunk_GDD2VQUH.fillIn)(next.address ?? "", (name) => name === after.name ? String(value) : void 0)
    });
    const isListed = [before, after].some(({ schema }) => schema.node.follow()?.get("enum"));
    if (apis.old.major === apis.new.major || isListed)
      inside.compareSchemas(before.schema, after.schema, "text");
    if (before.name !== after.name) {
      inside.report("path-parameter-renamed", after.subject, {
        message: `${(0, import_chunk_GDD2VQUH.phrase)(after.subject)} was called ${(0, import_chunk_GDD2VQUH.code)(before.name)}`,
        before: before.name,
        after: after.name,
        ...(0, import_chunk_GDD2VQUH.nodesOf)(parameters)
      });
    }
    compareLocations(inside, (0, import_chunk_GDD2VQUH.nodesOf)(parameters), parameters, after.subject);
    if (before.node !== old.node && after.node !== next.node)
      (0, import_chunk_GDD2VQUH.compareAnnotations)(inside, parameters, PARAMETER_FIELDS);
  }
}
function isOperationIn(api, { reply, action }) {
  return api.major === 2 && api.exchanges.some(
    (other) => other.action === opposite(action) && other.channel.key === reply?.channel?.key
  );
}
function compareReplies(messaging, outer, exchanges) {
  const { old, new: next } = (0, import_chunk_GDD2VQUH.mapSides)(exchanges, ({ reply }) => reply);
  const context = outer.enterOpposite("reply", { kind: "response" });
  if (old && next) {
    const replies = { old, new: next };
    compareMessages(
      context,
      (0, import_chunk_GDD2VQUH.mapSides)(replies, ({ messages }) => messages),
      replies
    );
    if (old.channel && next.channel)
      compareChannels(messaging, context, { old: old.channel, new: next.channel });
    if (old.channel?.address !== void 0 && !next.channel) {
      context.report("channel-address-changed", old.subject, {
        message: `${(0, import_chunk_GDD2VQUH.phrase)(next.subject)} no longer goes to ${(0, import_chunk_GDD2VQUH.code)(old.channel.address)}`,
        before: old.channel.address,
        ...(0, import_chunk_GDD2VQUH.nodesOf)(replies, "channel")
      });
    }
    const addresses = (0, import_chunk_GDD2VQUH.mapSides)(replies, ({ node }) => node.get("address"));
    compareLocations(
      context,
      addresses,
      replies,
      (0, import_chunk_GDD2VQUH.within)(exchanges.new.subject, "the reply address")
    );
    (0, import_chunk_GDD2VQUH.compareAnnotations)(context, replies, (0, import_chunk_GDD2VQUH.fields)("address", "channel", "messages"));
    return;
  }
  if (!old && !next) return;
  const { apis } = messaging;
  if (next ? isOperationIn(apis.old, exchanges.new) : isOperationIn(apis.new, exchanges.old))
    return;
  const [added, removed] = context.clientSends ? ["reply-expected", "reply-no-longer-expected"] : ["reply-added", "reply-removed"];
  const owner = exchanges.new;
  context.report(next ? added : removed, (0, import_chunk_GDD2VQUH.within)(owner.subject, "reply"), {
    message: `${(0, import_chunk_GDD2VQUH.phrase)(owner.subject)} ${next ? "now" : "no longer"} ${context.clientSends ? "expects" : "sends"} a reply`,
    ...(0, import_chunk_GDD2VQUH.nodesOf)(exchanges, "reply"),
    retirement: old && (0, import_chunk_GDD2VQUH.retirementOfWhole)(old, old.messages)
  });
}
//! src/compare/asyncapi/apis.ts
var ROOT_FIELDS = (0, import_chunk_GDD2VQUH.fields)(
  ...["asyncapi", "info", "tags", "servers", "defaultContentType"],
  ...["channels", "operations", "components"]
);
function keyOf2({ action, channel }) {
  return `${action} ${channel.key}`;
}
function groupsOf({ exchanges }) {
  return (0, import_chunk_GDD2VQUH.groupBy)(exchanges, keyOf2);
}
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
    const apis = (0, import_chunk_GDD2VQUH.mapSides)(documents, readApplication);
    const schemas = (0, import_chunk_GDD2VQUH.createSchemaChecks)(
      (0, import_chunk_GDD2VQUH.mapSides)(apis, (api) => api.schemas),
      recorder
    );
    const apiContext = new import_chunk_GDD2VQUH.ComparisonContext({
      apis,
      recorder,
      schemas
    });
    const groups = (0, import_chunk_GDD2VQUH.mapSides)(apis, groupsOf);
    const successors = compareBrokers(
      apiContext,
      apis,
      (server) => [...groups.old.values()].filter((group) => group.some(({ channel }) => channel.servers.includes(server))).map(
        ([old]) => apiContext.operation(
          exchangeRef({ old, new: groups.new.get(keyOf2(old))?.[0] }),
          "request"
        )
      )
    );
    const removed = compareOperations({ apiContext, apis, successors }, groups);
    (0, import_chunk_GDD2VQUH.compareAnnotations)(apiContext, apis, ROOT_FIELDS);
    (0, import_chunk_GDD2VQUH.compareFrontMatter)(apiContext, apis);
    if (apis.old.exchanges.length === 0) (0, import_chunk_GDD2VQUH.compareComponents)(apis, recorder);
    schemas.finish();
    return { removed };
  }
};
function compareOperations(messaging, groups) {
  let removed = 0;
  for (const { old, new: next } of matchGroups(groups)) {
    if (!old) reportAdded(messaging, next[0]);
    else if (next) compareGroups(messaging, { old, new: next });
    else if (!compareAsReply(messaging, old)) {
      reportRemoved(messaging, old[0], groups);
      removed++;
    }
  }
  return removed;
}
function matchGroups(groups) {
  const lists = (0, import_chunk_GDD2VQUH.mapSides)(groups, (byKey) => [...byKey.values()]);
  const withSameId = (free) => {
    const byId = new Map([...free].flatMap((group) => stableIdsOf(group).map((id) => [id, group])));
    return (old) => stableIdsOf(old).map((id) => byId.get(id)).find((group) => group && free.has(group));
  };
  const passes = [(0, import_chunk_GDD2VQUH.withSameKey)(([first]) => keyOf2(first)), withSameId];
  const { found, added } = (0, import_chunk_GDD2VQUH.matchInPasses)(lists, passes, (next) => [next]);
  return [
    ...lists.old.map((old) => ({ old, new: found.get(old) })),
    ...added.map((next) => ({ new: next }))
  ];
}
function stableIdsOf(group) {
  return group.flatMap(({ action, id, channel }) => [
    `${action} channel ${channel.id}`,
    ...id === void 0 ? [] : [`${action} operation ${id}`]
  ]);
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
    message: `operation ${(0, import_chunk_GDD2VQUH.phrase)(exchange.subject)} was added`,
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
    message: `${isImplied ? "" : "operation "}${(0, import_chunk_GDD2VQUH.phrase)(subject)} was removed`,
    detail: isImplied ? void 0 : `Old clients that ${consequence}.`,
    hint: reversed && !wasThere ? `The application now has ${(0, import_chunk_GDD2VQUH.code)(reversed.name)} instead. In AsyncAPI 2, ${(0, import_chunk_GDD2VQUH.code)("publish")} is what the application receives.` : void 0,
    old: old.node,
    new: operationListOf(messaging.apis.new),
    retirement: (0, import_chunk_GDD2VQUH.retirementOf)(old)
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asyncApi
});

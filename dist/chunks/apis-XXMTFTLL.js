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
var import_chunk_KWCJ5VEV = require("./chunk-KWCJ5VEV.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/model/asyncapi/application.ts
function opposite(action) {
  return action === "send" ? "receive" : "send";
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
var aliasesOf = ({ node }) => (0, import_chunk_TNLIC3YY.textsOf)(node.get("aliases"));
function logicalTypeOf({ node }) {
  const [name, precision, scale] = ["logicalType", "precision", "scale"].map(
    (key) => (0, import_chunk_TNLIC3YY.textOf)(node.get(key))
  );
  return name === "decimal" ? `decimal(${precision}, ${scale ?? 0})` : name;
}
function typeName(type) {
  const members = type.members.map(typeName);
  if (type.kind === "union") return members.join(" | ");
  if (members.length > 0) return `${type.kind}<${members[0]}>`;
  const size = type.kind === "fixed" ? `[${(0, import_chunk_TNLIC3YY.textOf)(type.node.get("size"))}]` : "";
  const logical = logicalTypeOf(type);
  return `${type.name ? `${type.kind} ${type.name}` : type.kind}${size}${logical ? ` as ${logical}` : ""}`;
}
var callsOf = (type) => [type.name, ...aliasesOf(type)].map((name) => `${type.kind} ${unqualified(name)}`);
var branchesByCall = (0, import_chunk_TNLIC3YY.oncePer)((type) => (0, import_chunk_TNLIC3YY.lookupBy)(branchesOf(type), callsOf));
var branchesByKind = (0, import_chunk_TNLIC3YY.oncePer)((type) => (0, import_chunk_TNLIC3YY.groupBy)(branchesOf(type), ({ kind }) => kind));
function readerOf(written, reader) {
  const called = branchesByCall(reader)(callsOf(written).slice(0, 1));
  const promotions = PROMOTIONS[written.kind];
  return called.find(({ name }) => name === written.name) ?? called[0] ?? (promotions && branchesOf(reader).find(({ kind }) => promotions.includes(kind)));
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
      this.compareAttributes((0, import_chunk_TNLIC3YY.nodesOf)(pair), own, IN_TYPE_NAME);
      if (kind === "enum") this.compareSymbols(pair, own);
      else this.compareFields(pair, own);
    }
  }
  bySide(written, read) {
    return this.context.clientSends ? { old: written, new: read } : { old: read, new: written };
  }
  report({ verdict, detail }, subject, happening, nodes, values) {
    const message = `${(0, import_chunk_TNLIC3YY.phrase)(subject)} ${happening}`;
    this.context.report(RULES[verdict], subject, {
      message,
      detail,
      before: values.old,
      after: values.new,
      ...nodes
    });
  }
  compareTypes(types, subject, nodes = (0, import_chunk_TNLIC3YY.nodesOf)(types)) {
    const outcomes = this.resolve(
      types[this.context.sender],
      types[this.context.receiver],
      subject
    );
    const names = (0, import_chunk_TNLIC3YY.mapSides)(types, typeName);
    if (names.old === names.new) return;
    const worst = outcomes.find(({ verdict }) => verdict === "refused") ?? outcomes[0] ?? RESOLVED;
    this.report(worst, subject, `went from ${(0, import_chunk_TNLIC3YY.code)(names.old)} to ${(0, import_chunk_TNLIC3YY.code)(names.new)}`, nodes, names);
  }
  /** What goes wrong, short of the insides of named types. */
  resolve(writer, reader, subject) {
    return branchesOf(writer).flatMap((written) => {
      const match = readerOf(written, reader);
      const ofKind = (type) => branchesByKind(type).get(written.kind) ?? [];
      const read = match ?? (ofKind(writer).length * ofKind(reader).length === 1 ? ofKind(reader)[0] : void 0);
      if (read?.name) this.named.set(`${written.name} ${read.name}`, this.bySide(written, read));
      else if (read)
        this.compareAttributes((0, import_chunk_TNLIC3YY.nodesOf)(this.bySide(written, read)), subject, IN_TYPE_NAME);
      const what = `the ${(0, import_chunk_TNLIC3YY.code)(typeName(written))} that ${this.writer}`;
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
        const detail = `${this.reader} takes ${what} for ${(0, import_chunk_TNLIC3YY.code)(typeName(match))}.`;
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
      const nodes = { ...(0, import_chunk_TNLIC3YY.nodesOf)(records), [side]: field.node };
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
      const [subject, names] = [subjectOf(pair.new), (0, import_chunk_TNLIC3YY.mapSides)(pair, ({ name }) => name)];
      if (names.old !== names.new)
        this.report(
          RESOLVED,
          subject,
          `was called ${(0, import_chunk_TNLIC3YY.code)(names.old)}`,
          (0, import_chunk_TNLIC3YY.nodesOf)(pair, "name"),
          names
        );
      this.compareTypes(
        (0, import_chunk_TNLIC3YY.mapSides)(pair, ({ type }) => type),
        subject,
        (0, import_chunk_TNLIC3YY.nodesOf)(pair, "type")
      );
      this.compareAttributes((0, import_chunk_TNLIC3YY.nodesOf)(pair), subject);
    }
    const skipped = {
      verdict: "altered",
      detail: "The application skips what old clients write there."
    };
    for (const field of unread) reportLone(clientSends ? skipped : RESOLVED, field, !clientSends);
    this.compareOrder(
      (0, import_chunk_TNLIC3YY.mapSides)(records, ({ fields: fields2 }) => fields2.map(({ name }) => name)),
      record,
      (0, import_chunk_TNLIC3YY.nodesOf)(records, "fields")
    );
  }
  compareSymbols(enums, subject) {
    const symbols = (0, import_chunk_TNLIC3YY.mapSides)(enums, ({ node }) => (0, import_chunk_TNLIC3YY.textsOf)(node.get("symbols")));
    const fallback = (0, import_chunk_TNLIC3YY.textOf)(enums[this.context.receiver].node.get("default"));
    const nodes = (0, import_chunk_TNLIC3YY.nodesOf)(enums, "symbols");
    const unknown = fallback === void 0 ? {
      verdict: "refused",
      detail: `${this.reader} has no default for the enum, and fails when ${this.writer} such a symbol.`
    } : { verdict: "altered", detail: `${this.reader} reads ${(0, import_chunk_TNLIC3YY.code)(fallback)} instead.` };
    for (const [side, other, verb] of [
      ["old", "new", "lost"],
      ["new", "old", "gained"]
    ]) {
      const known = new Set(symbols[other]);
      const lone = symbols[side].filter((symbol) => !known.has(symbol));
      if (lone.length === 0) continue;
      const happening = `${verb} ${lone.map((symbol) => (0, import_chunk_TNLIC3YY.code)(symbol)).join(", ")}`;
      this.report(side === this.context.sender ? unknown : RESOLVED, subject, happening, nodes, {
        [side]: lone
      });
    }
    this.compareOrder(symbols, subject, nodes);
  }
  compareOrder(names, subject, nodes) {
    const known = (0, import_chunk_TNLIC3YY.mapSides)(names, (list) => new Set(list));
    const kept = (0, import_chunk_TNLIC3YY.mapSides)(
      names,
      (list) => list.filter((name) => known.old.has(name) && known.new.has(name))
    );
    if (kept.old.some((name, at) => name !== kept.new[at]))
      this.report(RESOLVED, subject, "lists its members in another order", nodes, kept);
  }
  /** The attributes that decide nothing by themselves, such as `doc`, `default` and `aliases`. */
  compareAttributes(nodes, owner, handled) {
    for (const [key, before, after] of (0, import_chunk_TNLIC3YY.pairEntries)(
      (0, import_chunk_TNLIC3YY.mapSides)(nodes, (node) => new Map(node.entries()))
    )) {
      if (STRUCTURE.has(key) || handled?.has(key) || this.context.equality.areEqual(before, after))
        continue;
      const verb = before && after ? "changed in" : after ? "was added to" : "was removed from";
      const isProse = key === "doc" || import_chunk_TNLIC3YY.DOCUMENTATION.has(key);
      const rule = RULES[IN_TYPE_NAME.has(key) ? "altered" : "resolved"];
      this.context.report(isProse ? "documentation-changed" : rule, (0, import_chunk_TNLIC3YY.within)(owner, "", key), {
        form: verb,
        message: `${(0, import_chunk_TNLIC3YY.code)(key)} ${verb} ${(0, import_chunk_TNLIC3YY.phrase)(owner)}`,
        before: (0, import_chunk_TNLIC3YY.quotableValue)(before?.value),
        after: (0, import_chunk_TNLIC3YY.quotableValue)(after?.value),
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
  const subject = (0, import_chunk_TNLIC3YY.within)(messages.new.subject, `the ${field}`);
  const inputs = [old, next].flatMap(({ node, foreignFormat }) => [node?.address, foreignFormat]);
  context.compareShared(
    [...inputs, (0, import_chunk_TNLIC3YY.subjectName)(subject), (0, import_chunk_TNLIC3YY.subjectScope)(subject)],
    () => compareEdited(context, schemas, messages, subject)
  );
}
function compareEdited(context, schemas, messages, subject) {
  const { old, new: next } = schemas;
  const types = (0, import_chunk_TNLIC3YY.mapSides)(
    schemas,
    ({ node, foreignFormat }) => node && foreignFormat === import_chunk_KWCJ5VEV.AVRO ? (0, import_chunk_KWCJ5VEV.readAvro)(node) : void 0
  );
  if (typeof types.old === "object" && typeof types.new === "object") {
    compareAvro(context, { old: types.old, new: types.new }, subject);
    return;
  }
  const [from, to] = [old, next].map(
    ({ node, foreignFormat }) => foreignFormat ? (0, import_chunk_TNLIC3YY.code)(foreignFormat) : node ? "JSON Schema" : "no schema"
  );
  const invalid = ["new", "old"].find((side) => typeof types[side] === "string");
  let reason = from === to ? `${to} is not read` : `it went from ${from} to ${to}`;
  if (invalid) reason = `the ${invalid} schema cannot be read as Avro, since ${types[invalid]}`;
  const fingerprints = fingerprintsOf(schemas);
  context.report("message-schema-unread", subject, {
    message: `${(0, import_chunk_TNLIC3YY.phrase)(subject)} changed`,
    detail: `Whether that is safe could not be decided: ${reason}.`,
    // Accepting one edit must not accept the next.
    before: fingerprints.old,
    after: fingerprints.new,
    old: old.node ?? messages.old.node,
    new: next.node ?? messages.new.node
  });
}
function fingerprintsOf(schemas) {
  const contents = (0, import_chunk_TNLIC3YY.contentsOf)((0, import_chunk_TNLIC3YY.mapSides)(schemas, ({ node }) => node?.follow()));
  const siblings = (0, import_chunk_TNLIC3YY.mapSides)(schemas, ({ node }) => keysBesideReferences(node));
  const areSiblingsSame = (0, import_chunk_TNLIC3YY.jsonEqual)(siblings.old, siblings.new);
  const fingerprint = (side) => {
    const { foreignFormat = "JSON Schema" } = schemas[side];
    const target = contents[side];
    const content = areSiblingsSame ? target : { target, siblings: siblings[side] };
    return `${foreignFormat} ${(0, import_chunk_TNLIC3YY.idOf)((0, import_chunk_TNLIC3YY.identityOf)({ rule: "", subject: "", after: content }))}`;
  };
  return { old: fingerprint("old"), new: fingerprint("new") };
}
function keysBesideReferences(start) {
  const found = [];
  let link = start?.follow() && start;
  while (link?.reference !== void 0) {
    for (const [key, member] of link.entries().sort(([a], [b]) => a < b ? -1 : 1)) {
      if (key !== "$ref")
        found.push([key, ...[member, ...(0, import_chunk_TNLIC3YY.referencedNodes)(member)].map(({ value }) => value)]);
    }
    link = link.resolve(link.reference);
  }
  return found;
}
//! src/compare/asyncapi/bindings.ts
function compareBindings(context, elements, isCompared) {
  const settings = (0, import_chunk_TNLIC3YY.mapSides)(elements, ({ node }) => (0, import_chunk_KWCJ5VEV.settingsOf)(node));
  for (const [name, before, after] of (0, import_chunk_TNLIC3YY.pairEntries)(settings)) {
    if (isCompared?.(name) || compareAsSchemas(context, elements, name, { old: before, new: after }))
      continue;
    if (context.equality.areEqual(before, after)) continue;
    const { subject } = elements.new;
    const route = (0, import_chunk_TNLIC3YY.mapSides)(settings, (all) => (0, import_chunk_KWCJ5VEV.qualifierOf)(all, name));
    const isRoute = route.old !== void 0 && route.new !== void 0 && !isOwnQueue(context, settings, name);
    const rule = route.old === route.new ? "documentation-changed" : "binding-route-changed";
    const [from, to] = isRoute ? [route.old, route.new] : [before, after].map((node) => (0, import_chunk_TNLIC3YY.quotableValue)(node?.follow()?.value));
    const isReplaced = before && after || isRoute && from !== to;
    context.report(isRoute ? rule : "binding-changed", (0, import_chunk_TNLIC3YY.within)(subject, "binding", name), {
      message: `the binding ${(0, import_chunk_TNLIC3YY.code)(name)} of ${(0, import_chunk_TNLIC3YY.phrase)(subject)} ${isReplaced ? changeText(from, to) : `was ${after ? "added" : "removed"}`}`,
      before: from,
      after: to,
      old: before ?? elements.old.node,
      new: after ?? elements.new.node
    });
  }
}
function isOwnQueue(context, settings, name) {
  const isBehindExchange = (all) => (0, import_chunk_KWCJ5VEV.qualifierOf)(all, "amqp.is") === "routingKey" && !!(0, import_chunk_KWCJ5VEV.qualifierOf)(all, "amqp.exchange.name");
  return name === "amqp.queue.name" && context.clientSends && isBehindExchange(settings.old) && isBehindExchange(settings.new);
}
function compareAsSchemas(context, elements, name, nodes) {
  const role = import_chunk_KWCJ5VEV.SCHEMA_SETTINGS.get(name);
  const isKey = name === "kafka.key";
  if (!role || !nodes.new || isKey && !nodes.old) return false;
  const inside = context.enter(
    `binding ${name}`,
    role === "handshake" ? { kind: "handshake", direction: "request", messages: "handshakes" } : { kind: "binding" }
  );
  const schemas = (0, import_chunk_TNLIC3YY.mapSides)(
    nodes,
    (node) => isKey ? (0, import_chunk_KWCJ5VEV.keySchemaOf)(node) : { node, foreignFormat: void 0 }
  );
  const format = schemas.old.foreignFormat ?? schemas.new.foreignFormat;
  if (format) {
    const foreign = (0, import_chunk_TNLIC3YY.mapSides)(schemas, ({ node, foreignFormat = format }) => ({
      node,
      foreignFormat
    }));
    compareForeignSchemas(inside, foreign, elements, "key");
    return true;
  }
  const [before, after] = [schemas.old.node, schemas.new.node];
  if (!after || [before ?? after, after].some((node) => !(0, import_chunk_TNLIC3YY.isObject)(node.follow()?.value)))
    return false;
  inside.compareSchemas(
    before ? { kind: "schema", node: before } : { kind: "fields", node: elements.old.node, fields: [] },
    { kind: "schema", node: after },
    isKey ? "json" : "text"
  );
  return true;
}
function changeText(from, to) {
  return from === void 0 || to === void 0 ? "changed" : `went from ${(0, import_chunk_TNLIC3YY.literal)(from)} to ${(0, import_chunk_TNLIC3YY.literal)(to)}`;
}
function compareLocations(context, holders, owners, subject) {
  const nodes = (0, import_chunk_TNLIC3YY.mapSides)(holders, (holder) => holder?.follow()?.get("location"));
  const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(nodes, import_chunk_TNLIC3YY.textOf);
  if (before === after) return;
  const outcome = after === void 0 ? "no longer has a location" : `is now at ${(0, import_chunk_TNLIC3YY.code)(after)}`;
  context.report(
    before === void 0 ? "documentation-changed" : "message-location-changed",
    subject,
    {
      message: `${(0, import_chunk_TNLIC3YY.phrase)(subject)} ${outcome}`,
      detail: before === void 0 ? void 0 : `Old clients use ${(0, import_chunk_TNLIC3YY.code)(before)}.`,
      before,
      after,
      old: nodes.old ?? owners.old.node,
      new: nodes.new ?? owners.new.node
    }
  );
}
//! src/compare/asyncapi/routes.ts
var CHANNEL_FIELDS = (0, import_chunk_TNLIC3YY.fields)(
  ...["address", "messages", "parameters", "servers", "bindings", "publish", "subscribe"]
);
var PARAMETER_FIELDS = (0, import_chunk_TNLIC3YY.fields)("schema", "enum", "default", "location");
function fillingOf(context, channel, names) {
  const { old, new: next } = (0, import_chunk_TNLIC3YY.mapSides)(names, import_chunk_TNLIC3YY.placeholdersOf);
  if ((0, import_chunk_KWCJ5VEV.patternOf)(names.old) === (0, import_chunk_KWCJ5VEV.patternOf)(names.new)) {
    const tradesPlaces = next.some((name, at) => name !== old[at] && old.includes(name));
    return tradesPlaces ? void 0 : new Map(next.map((name, at) => [name, `{${old[at]}}`]));
  }
  const segments = (0, import_chunk_TNLIC3YY.mapSides)(names, (name) => name.split(names.new.includes("/") ? "/" : /[./]/));
  if (segments.old.length !== segments.new.length) return void 0;
  const bound = segments.new.map((segment, at) => (0, import_chunk_TNLIC3YY.bindSegment)(segment, segments.old[at] ?? ""));
  const filling = new Map(bound.flatMap((values) => [...values ?? []]));
  const fits = ([name, value]) => {
    if (/[{}]/.test(value)) return (0, import_chunk_KWCJ5VEV.patternOf)(value) === "{}";
    const parameter = channel.parameters.find((one) => one.name === name);
    if (!parameter || !(context.clientSends || (0, import_chunk_KWCJ5VEV.listedValuesOf)(parameter).length > 0)) return false;
    return context.queries("new").accepts(parameter.schema, value, "text") === true;
  };
  const isSame = (0, import_chunk_TNLIC3YY.fillIn)(names.new, (name) => filling.get(name)) === names.old;
  return isSame && [...filling].every(fits) ? filling : void 0;
}
function keepsUrl(channels, servers) {
  const paths = {
    old: (0, import_chunk_KWCJ5VEV.pathsOf)(channels.old, servers.old),
    new: (0, import_chunk_KWCJ5VEV.pathsOf)(channels.new, servers.new)
  };
  const patterns = (0, import_chunk_TNLIC3YY.mapSides)(paths, (list) => list.map(import_chunk_KWCJ5VEV.patternOf));
  const names = (0, import_chunk_TNLIC3YY.mapSides)(channels, ({ address }) => (0, import_chunk_TNLIC3YY.placeholdersOf)(address ?? "").join());
  return names.old === names.new && patterns.old.length > 0 && patterns.old[0] === patterns.new[0] && patterns.old.every((path) => patterns.new.includes(path));
}
var hosts = /* @__PURE__ */ new WeakMap();
function protocolsOf({ apis, successors }, channels) {
  const { servers, protocols } = (0, import_chunk_TNLIC3YY.keptIn)(hosts, channels.old.servers, () => {
    const names = new Set(channels.old.servers);
    const servers2 = apis.old.servers.filter(({ name }) => names.has(name));
    return { servers: servers2, protocols: new Set(servers2.map(import_chunk_KWCJ5VEV.bindingNameOf)) };
  });
  const isAffected = (old) => {
    const next = successors.get(old);
    return !next || !keepsUrl(channels, { old, new: next });
  };
  const isSame = channels.old.address === channels.new.address;
  const affected = isSame ? protocols : servers.filter(isAffected).map(import_chunk_KWCJ5VEV.bindingNameOf);
  const bound = [...channels.old.overrides.keys(), ...channels.new.overrides.keys()];
  const isUnknown = servers.length === 0 && bound.length === 0;
  return new Set(isUnknown ? [""] : [...affected, ...bound]);
}
function compareChannels(messaging, context, channels) {
  const { old, new: next } = channels;
  const overrides = [...old.overrides.values(), ...next.overrides.values()];
  (0, import_chunk_TNLIC3YY.compareAnnotations)(context, channels, CHANNEL_FIELDS);
  compareBindings(context, channels, (name) => overrides.some(({ setting }) => setting === name));
  const filling = /* @__PURE__ */ new Map();
  let isMoved = false;
  for (const protocol of protocolsOf(messaging, channels)) {
    const { old: from, new: to } = (0, import_chunk_TNLIC3YY.mapSides)(channels, (one) => (0, import_chunk_KWCJ5VEV.destinationOf)(one, protocol));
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
  const move = `from ${(0, import_chunk_TNLIC3YY.code)(from.name)} to ${to ? (0, import_chunk_TNLIC3YY.code)(to.name) : "an unknown address"}`;
  const setting = to?.setting ?? from.setting;
  if (setting === void 0) {
    const message = `a channel moved ${move}`;
    context.report("channel-address-changed", channels.old.subject, { message, ...values });
    return;
  }
  const { subject } = channels.new;
  const binding = `the binding ${(0, import_chunk_TNLIC3YY.code)(setting)} of ${(0, import_chunk_TNLIC3YY.phrase)(subject)}`;
  context.report("binding-route-changed", (0, import_chunk_TNLIC3YY.within)(subject, "binding", setting), {
    message: from.setting && to?.setting ? `${binding} went from ${(0, import_chunk_TNLIC3YY.literal)(from.name)} to ${(0, import_chunk_TNLIC3YY.literal)(to.name)}` : `${binding} was ${from.setting ? "removed" : "added"}, which moves its messages ${move}`,
    ...values
  });
}
function reportRewording(context, channels) {
  const written = (0, import_chunk_TNLIC3YY.mapSides)(channels, ({ address, overrides }) => [
    ...address === void 0 ? [] : [address],
    ...[...overrides.values()].map(({ setting, name }) => `${setting}: ${name}`)
  ]);
  const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(written, (names) => names.join(", "));
  const { template } = channels.old;
  if ((0, import_chunk_KWCJ5VEV.patternOf)(template ?? before) === (0, import_chunk_KWCJ5VEV.patternOf)(after)) return;
  const { subject } = channels.old;
  context.report("documentation-changed", (0, import_chunk_TNLIC3YY.within)(subject, "the address"), {
    message: `the address of ${(0, import_chunk_TNLIC3YY.phrase)(subject)} is now written as ${(0, import_chunk_TNLIC3YY.code)(after)}${template ? `, and not as ${(0, import_chunk_TNLIC3YY.code)(template)}` : ""}`,
    detail: before ? "Old clients still find the channel where it was." : "It had none.",
    before: template ?? before,
    after,
    ...(0, import_chunk_TNLIC3YY.nodesOf)(channels, "address")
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
    onWire: (value) => (0, import_chunk_TNLIC3YY.fillIn)(
      channels.new.address ?? "",
      (name) => name === after.name ? String(value) : void 0
    )
  });
  const isListed = [before, after].some(({ schema }) => schema.node.follow()?.get("enum"));
  if (apis.old.major === apis.new.major || isListed)
    inside.compareSchemas(before.schema, after.schema, "text");
  if (before.name !== after.name) {
    inside.report("path-parameter-renamed", after.subject, {
      message: `${(0, import_chunk_TNLIC3YY.phrase)(after.subject)} was called ${(0, import_chunk_TNLIC3YY.code)(before.name)}`,
      before: before.name,
      after: after.name,
      ...(0, import_chunk_TNLIC3YY.nodesOf)(parameters)
    });
  }
  compareLocations(inside, (0, import_chunk_TNLIC3YY.nodesOf)(parameters), parameters, after.subject);
  if (before.node !== channels.old.node && after.node !== channels.new.node)
    (0, import_chunk_TNLIC3YY.compareAnnotations)(inside, parameters, PARAMETER_FIELDS);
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
    ...[...(0, import_chunk_KWCJ5VEV.settingsOf)(node2)].flatMap(([name, list]) => (0, import_chunk_KWCJ5VEV.routingKeysIn)(name, list))
  ]);
  const isServed = (key) => served.some(
    (one) => one === key || context.clientSends && matchesKey(one.split("."), key.split("."))
  );
  const settings = (0, import_chunk_TNLIC3YY.mapSides)(exchanges, ({ node: node2 }) => (0, import_chunk_KWCJ5VEV.settingsOf)(node2));
  const { subject, node } = exchanges.new;
  const reported = /* @__PURE__ */ new Set();
  for (const setting of import_chunk_KWCJ5VEV.ROUTING_KEYS.keys()) {
    const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(
      settings,
      (all) => (0, import_chunk_KWCJ5VEV.routingKeysIn)(setting, all.get(setting))
    );
    const lost = before.filter((key) => !isServed(key));
    if (lost.length === 0) continue;
    reported.add(setting);
    context.report("binding-route-changed", (0, import_chunk_TNLIC3YY.within)(subject, "binding", setting), {
      message: `the binding ${(0, import_chunk_TNLIC3YY.code)(setting)} of ${(0, import_chunk_TNLIC3YY.phrase)(subject)} no longer has ${lost.map((key) => (0, import_chunk_TNLIC3YY.code)(key)).join(", ")}`,
      detail: after.length > 0 ? `It has ${after.map((key) => (0, import_chunk_TNLIC3YY.code)(key)).join(", ")}.` : void 0,
      before,
      after,
      old: settings.old.get(setting),
      new: settings.new.get(setting) ?? node
    });
  }
  compareBindings(context, exchanges, (name) => reported.has(name));
}
//! src/compare/asyncapi/brokers.ts
var SERVER_FIELDS = (0, import_chunk_TNLIC3YY.fields)(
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
  (0, import_chunk_TNLIC3YY.compareSecurity)(
    context,
    (0, import_chunk_TNLIC3YY.mapSides)(security, (one) => ({ security: one, parameters }))
  );
}
function credentialsOf({ security }) {
  const sent = security.alternatives.map((all) => all.map(({ scheme }) => scheme.sends).sort());
  return sent.sort().join(" or ");
}
function matchBrokers(servers) {
  const oldNames = new Set(servers.old.map(({ name }) => name));
  const sameName = (old, next) => old.name === next.name;
  const sameCredentials = (old, next) => credentialsOf(old) === credentialsOf(next);
  const atSameAddress = (test, among) => (free) => {
    const atAddress = (0, import_chunk_TNLIC3YY.lookupBy)(among ?? [...free], urlsOf);
    return (old) => atAddress(urlsOf(old).slice(0, 1)).find(
      (next) => (among || free.has(next)) && test(old, next)
    );
  };
  const successors = (0, import_chunk_TNLIC3YY.pairInPasses)(servers, [
    atSameAddress(sameName),
    atSameAddress(sameCredentials),
    atSameAddress((_, next) => !oldNames.has(next.name)),
    (0, import_chunk_TNLIC3YY.withFirstMatch)(sameName),
    // Several servers may merge into one, so these passes also take one that is paired already.
    atSameAddress(sameCredentials, servers.new),
    atSameAddress(() => true, servers.new),
    () => (old) => servers.new.find((next) => sameName(old, next))
  ]);
  const keyOf2 = (server, side) => side === "old" ? successors.get(server) : server;
  return (0, import_chunk_TNLIC3YY.pairByKey)(servers, keyOf2, { manyToOne: true });
}
function compareBrokers({ apiContext, apis }, { all, added }, usesOf) {
  const urls = {
    added: new Set(added.flatMap(urlsOf)),
    all: new Set(apis.new.servers.flatMap(urlsOf))
  };
  let edited = 0;
  for (const { old, new: next } of all) {
    if (!old) continue;
    const isSkipped = next !== void 0 && servesAlike(apiContext, { old, new: next });
    const uses = isSkipped ? [] : usesOf(old.name);
    if (!isSkipped && ++edited > import_chunk_TNLIC3YY.USUAL_LENGTH) apiContext.state.recorder.countMembers(uses.length);
    for (const use of isSkipped || uses.length > 0 ? uses : [{ context: apiContext }]) {
      const { context } = use;
      if (next) compareBroker(use, { old, new: next }, urls);
      else {
        context.report("server-removed", old.subject, {
          message: `${(0, import_chunk_TNLIC3YY.phrase)(old.subject)}, at ${(0, import_chunk_TNLIC3YY.code)(urlsOf(old)[0] ?? "")}, was removed`,
          old: old.node,
          new: apis.new.node.get("servers") ?? apis.new.node
        });
      }
    }
    if (next) (0, import_chunk_TNLIC3YY.compareAnnotations)(apiContext, { old, new: next }, SERVER_FIELDS);
  }
  for (const server of added) {
    apiContext.report("server-added", server.subject, {
      message: `${(0, import_chunk_TNLIC3YY.phrase)(server.subject)} was added, at ${(0, import_chunk_TNLIC3YY.code)(urlsOf(server)[0] ?? "")}`,
      old: apis.old.node.get("servers") ?? apis.old.node,
      new: server.node
    });
  }
}
function servesAlike(context, servers) {
  const { old, new: next } = servers;
  const bindings = (0, import_chunk_TNLIC3YY.mapSides)(servers, ({ node }) => node.get("bindings"));
  return import_chunk_TNLIC3YY.shortcuts.enabled && (0, import_chunk_TNLIC3YY.jsonEqual)(urlsOf(old), urlsOf(next)) && (!(bindings.old ?? bindings.new) || context.equality.isUnchanged(bindings.old, bindings.new)) && (0, import_chunk_TNLIC3YY.areAlike2)(
    context,
    (0, import_chunk_TNLIC3YY.mapSides)(servers, ({ security }) => security)
  );
}
function compareBroker({ context, channels }, servers, served) {
  compareCredentials(
    context,
    (0, import_chunk_TNLIC3YY.mapSides)(servers, ({ security }) => security)
  );
  compareBindings(context, servers);
  const isShifted = channels && channels.old.address !== channels.new.address && keepsUrl(channels, servers);
  const { old, new: next } = (0, import_chunk_TNLIC3YY.mapSides)(
    servers,
    (server) => isShifted ? { ...server, addresses: server.addresses.map(({ host }) => ({ host, path: "" })) } : server
  );
  const [oldUrls, [after = ""]] = [urlsOf(old), urlsOf(next)];
  const lost = oldUrls.findIndex(
    (url, index) => index === 0 ? !urlsOf(next).includes(url) && !served.added.has(url) : !served.all.has(url)
  );
  const before = oldUrls[Math.max(lost, 0)] ?? "";
  if (before === after) return;
  const keepsPath = next.addresses.some(({ path }) => path === old.addresses[lost]?.path);
  const moved = keepsPath ? "server-changed" : "server-base-path-changed";
  const rule = old.protocol === next.protocol ? moved : "server-protocol-changed";
  const isWithdrawn = lost > 0;
  context.report(lost === -1 ? "server-default-changed" : rule, next.subject, {
    message: `${(0, import_chunk_TNLIC3YY.phrase)(next.subject)} ${isWithdrawn ? `is no longer at ${(0, import_chunk_TNLIC3YY.code)(before)}` : `moved from ${(0, import_chunk_TNLIC3YY.code)(before)} to ${(0, import_chunk_TNLIC3YY.code)(after)}`}`,
    before,
    after,
    ...(0, import_chunk_TNLIC3YY.nodesOf)(servers)
  });
}
var serversOf = (0, import_chunk_TNLIC3YY.oncePer)((servers) => new Set(servers));
function isOn(channel, server) {
  return serversOf(channel.servers).has(server);
}
function isOnAll(channel, servers) {
  return channel.servers.length === servers.length;
}
var successorsNamed = (0, import_chunk_TNLIC3YY.oncePer)(
  (successors) => (0, import_chunk_TNLIC3YY.lookupBy)([...successors], ([old, next]) => [old.name, next.name])
);
function compareAvailability(context, exchanges, newGroup, { apis, successors }) {
  const channels = (0, import_chunk_TNLIC3YY.mapSides)(exchanges, ({ channel }) => channel);
  const staysOnAll = isOnAll(channels.old, apis.old.servers) && isOnAll(channels.new, apis.new.servers);
  if (staysOnAll && newGroup.includes(exchanges.new)) return;
  const { subject } = channels.new;
  const listed = successorsNamed(successors)([...channels.old.servers, ...channels.new.servers]);
  for (const [{ name: before }, { name: after }] of listed) {
    const was = isOn(channels.old, before);
    const is = (was ? newGroup : [exchanges.new]).some(({ channel }) => isOn(channel, after));
    if (was === is) continue;
    context.report(is ? "channel-server-added" : "channel-server-removed", subject, {
      message: `${(0, import_chunk_TNLIC3YY.phrase)(subject)} is ${is ? "now" : "no longer"} available on server ${(0, import_chunk_TNLIC3YY.code)(after)}`,
      [is ? "after" : "before"]: after,
      ...(0, import_chunk_TNLIC3YY.nodesOf)(channels, "servers")
    });
  }
}
//! src/compare/asyncapi/match-messages.ts
var MOST_TRIALS = 200;
var shapeOf = (0, import_chunk_TNLIC3YY.oncePer)(({ payload }) => {
  const avroFields = payload.foreignFormat ? payload.node?.follow()?.get("fields")?.items() : void 0;
  if (avroFields)
    return new Set(avroFields.map((field) => (0, import_chunk_TNLIC3YY.canonical)(field.get("name")?.value ?? null)));
  const conjuncts = payload.node ? [...(0, import_chunk_TNLIC3YY.withConjuncts)(payload.node)] : [];
  const properties = conjuncts.flatMap((conjunct) => conjunct.get("properties")?.entries() ?? []);
  return new Set(
    properties.map(([name, schema]) => `${name} ${(0, import_chunk_TNLIC3YY.canonical)(schema.get("const")?.value ?? null)}`)
  );
});
var searchKeysOf = (0, import_chunk_TNLIC3YY.oncePer)(({ names, payload }) => {
  const conjuncts = payload.node ? [...(0, import_chunk_TNLIC3YY.withConjuncts)(payload.node)] : [];
  const properties = conjuncts.flatMap((one) => one.get("properties")?.follow()?.entries() ?? []);
  const shape = properties.map(([name, schema]) => [
    name,
    schema.follow()?.get("const")?.value ?? null
  ]);
  return [...names, (0, import_chunk_TNLIC3YY.canonical)(shape.map(import_chunk_TNLIC3YY.canonical).sort())];
});
var searchIn = (0, import_chunk_TNLIC3YY.oncePer)((messages) => (0, import_chunk_TNLIC3YY.lookupBy)(messages, searchKeysOf));
function shareMessage({ equality }, lists) {
  return lists.old.some((message) => {
    const { names, payload } = message;
    return searchIn(lists.new)(searchKeysOf(message)).some(
      (other) => other.names.some((name) => names.includes(name)) || payload.node !== void 0 && equality.areEqual(payload.node, other.payload.node)
    );
  });
}
function areAlike2(before, after) {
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
  const byNames = ({ names }) => names;
  const passes = [
    (0, import_chunk_TNLIC3YY.withSameKey)(({ names }) => names[0]),
    (0, import_chunk_TNLIC3YY.withFirstMatch)(() => true, byNames),
    (0, import_chunk_TNLIC3YY.withFirstMatch)(
      (before, after) => equality.areEqual(before.payload.node, after.payload.node),
      searchKeysOf
    ),
    (0, import_chunk_TNLIC3YY.withFirstMatch)(areAlike2, shapeOf)
  ];
  if (lists.old.length === 1 && lists.new.length === 1) passes.push((0, import_chunk_TNLIC3YY.withFirstMatch)(() => true));
  for (const [old, next] of (0, import_chunk_TNLIC3YY.pairInPasses)(lists, passes)) take({ old, new: next });
  let trials = 0;
  for (const sent of left[context.sender]) {
    if (trials >= MOST_TRIALS) break;
    const fitting = lists[context.receiver].map((known) => context.clientSends ? { old: sent, new: known } : { old: known, new: sent }).find((pair) => trials++ < MOST_TRIALS && isHarmless2(pair));
    if (fitting) take(fitting);
  }
  return { pairs, removed: [...left.old], added: [...left.new] };
}
//! src/compare/asyncapi/messages.ts
var MESSAGE_FIELDS = (0, import_chunk_TNLIC3YY.fields)(
  ...["payload", "headers", "schemaFormat", "contentType", "correlationId", "bindings"],
  ...["traits", "messageId", ...import_chunk_TNLIC3YY.DEPRECATION_FIELDS]
);
function compareMessages(context, lists, owners) {
  const split = findSplit(context, lists);
  if (split) compareSplit(enterMessage(context, split.union), split);
  const rest = (0, import_chunk_TNLIC3YY.mapSides)(
    lists,
    (list) => list.filter((message) => message !== split?.union && !split?.variants.includes(message))
  );
  const { pairs, removed, added } = matchMessages(
    context,
    rest,
    (pair) => isHarmless(context, (trial) => compareContent(trial, pair))
  );
  const pairsOf = {
    old: (0, import_chunk_TNLIC3YY.groupBy)(pairs, ({ old }) => old),
    new: (0, import_chunk_TNLIC3YY.groupBy)(pairs, (pair) => pair.new)
  };
  for (const pair of pairs) {
    const inside = enterMessage(context, pair.new);
    compareContent(inside, pair);
    if (pairsOf.old.get(pair.old)?.[1] || pairsOf.new.get(pair.new)?.[1]) continue;
    (0, import_chunk_TNLIC3YY.compareDeprecation)(inside, pair, "schema-deprecated");
    (0, import_chunk_TNLIC3YY.compareAnnotations)(inside, pair, MESSAGE_FIELDS);
  }
  const { subject } = owners.new;
  const subjectOf = (message, side) => (0, import_chunk_TNLIC3YY.within)(subject, "message", message.names[0] ?? `#${lists[side].indexOf(message) + 1}`);
  const witnessOf = witnessFinder(context, lists[context.receiver], owners.new);
  for (const message of removed) {
    const messageSubject = subjectOf(message, "old");
    const rule = context.clientSends ? "received-message-removed" : "sent-message-removed";
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${(0, import_chunk_TNLIC3YY.label)(messageSubject)} is no longer ${context.clientSends ? "accepted" : "sent"} by ${(0, import_chunk_TNLIC3YY.phrase)(subject)}`,
      old: message.node,
      new: owners.new.node,
      retirement: (0, import_chunk_TNLIC3YY.retirementOf)(message),
      witness: context.clientSends ? witnessOf(message) : void 0
    });
  }
  for (const message of added) {
    const messageSubject = subjectOf(message, "new");
    const sentRule = lists.old.length === 0 ? "documentation-changed" : "sent-message-added";
    const rule = context.clientSends ? "received-message-added" : sentRule;
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${(0, import_chunk_TNLIC3YY.label)(messageSubject)} is now ${context.clientSends ? "accepted" : "sent"} by ${(0, import_chunk_TNLIC3YY.phrase)(subject)}`,
      old: owners.old.node,
      new: message.node,
      witness: rule === "sent-message-added" ? witnessOf(message) : void 0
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
function witnessFinder(context, known, { node }) {
  const isForeign = ({ payload }) => !!payload.foreignFormat;
  if (known.some(isForeign)) return () => void 0;
  const anyKnown = { kind: "some", node, members: known.map(payloadOf) };
  return (sent) => {
    if (isForeign(sent)) return void 0;
    const sample = context.queries(context.sender).sample(payloadOf(sent));
    if (typeof sample === "string") return void 0;
    const { value } = sample;
    const isAccepted = context.queries(context.receiver).accepts(anyKnown, value, "json");
    return isAccepted === false ? { value, example: value } : void 0;
  };
}
function isHarmless(context, compare) {
  const { state, site } = context;
  const recorder = new import_chunk_TNLIC3YY.Recorder(state.recorder.model);
  const schemas = (0, import_chunk_TNLIC3YY.createSchemaChecks)(
    (0, import_chunk_TNLIC3YY.mapSides)(state.apis, (api) => api.schemas),
    recorder
  );
  compare(new import_chunk_TNLIC3YY.ComparisonContext({ ...state, recorder, schemas }, site));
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
  const schemas = (0, import_chunk_TNLIC3YY.mapSides)(messages, (message) => message[field]);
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
  const ids = (0, import_chunk_TNLIC3YY.mapSides)(messages, ({ node }) => node.get("correlationId"));
  compareLocations(context, ids, messages, (0, import_chunk_TNLIC3YY.within)(messages.new.subject, "the correlation id"));
  compareBindings(context, messages);
}
function compareContentTypes(context, messages) {
  const types = (0, import_chunk_TNLIC3YY.mapSides)(messages, ({ contentType }) => (0, import_chunk_TNLIC3YY.textOf)(contentType));
  const { old: before, new: after } = types;
  if (before === after) return;
  const [sent, accepted] = [types[context.sender], types[context.receiver]];
  const isBreak = sent !== void 0 && accepted !== void 0 && !(0, import_chunk_TNLIC3YY.covers)(accepted, sent);
  const isDefault = messages.old.node.get("contentType") === void 0 && !messages.new.node.get("contentType");
  const subject = isDefault ? { noun: "the default content type" } : (0, import_chunk_TNLIC3YY.within)(messages.new.subject, "the content type");
  context.report(isBreak ? "message-content-type-changed" : "documentation-changed", subject, {
    message: `${(0, import_chunk_TNLIC3YY.phrase)(subject)} ${after === void 0 ? "is no longer stated" : `is now ${(0, import_chunk_TNLIC3YY.code)(after)}`}`,
    detail: isBreak ? `Old clients ${context.clientSends ? "send" : "expect"} ${(0, import_chunk_TNLIC3YY.code)(before ?? "")}.` : void 0,
    before,
    after,
    ...(0, import_chunk_TNLIC3YY.mapSides)(messages, ({ contentType, node }) => contentType ?? node)
  });
}
//! src/compare/asyncapi/operations.ts
var OPERATION_FIELDS = (0, import_chunk_TNLIC3YY.fields)(
  ...["action", "channel", "message", "messages", "reply", "operationId", "traits"],
  ...["security", "bindings", ...import_chunk_TNLIC3YY.DEPRECATION_FIELDS]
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
  const overlap = (old, next) => shareMessage(apiContext, { old: old.messages, new: next.messages });
  const keysOf = ({ messages }) => messages.flatMap(searchKeysOf);
  const mayCarry = groups.new.length > 1 ? (0, import_chunk_TNLIC3YY.lookupBy)(groups.new, keysOf) : void 0;
  const partners = (0, import_chunk_TNLIC3YY.pairInPasses)(groups, [
    (0, import_chunk_TNLIC3YY.withSameKey)(({ id }) => id),
    (0, import_chunk_TNLIC3YY.withFirstMatch)(
      (old, next) => old.channel.id === next.channel.id && overlap(old, next),
      keysOf
    ),
    (0, import_chunk_TNLIC3YY.withFirstMatch)(overlap, keysOf)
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
    const carriers = (mayCarry?.(keysOf(old)) ?? groups.new).filter((one) => overlap(old, one));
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
      (0, import_chunk_TNLIC3YY.mapSides)(exchanges, ({ channel }) => channel)
    );
    compareAvailability(context, exchanges, groups.new, messaging);
    if (old.isImplied || next.isImplied) continue;
    compareReplies(messaging, context, exchanges);
    compareAccess(messaging, exchanges);
    compareOperationBindings(context, exchanges, [next, ...carriers]);
    compareIds(messaging, context, heir ? exchanges : { old, new: { ...next, id: void 0 } });
    if (!heir) continue;
    (0, import_chunk_TNLIC3YY.compareDeprecation)(context, exchanges, "operation-deprecated");
    (0, import_chunk_TNLIC3YY.compareAnnotations)(context, exchanges, OPERATION_FIELDS);
  }
}
function compareAccess({ apiContext, apis }, exchanges) {
  const security = (0, import_chunk_TNLIC3YY.mapSides)(exchanges, (exchange) => exchange.security);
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
  const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(exchanges, ({ id }) => id);
  if (before === after || apis.old.major !== apis.new.major) return;
  const { subject } = exchanges.new;
  const outcome = after === void 0 ? "was removed" : `is now ${(0, import_chunk_TNLIC3YY.code)(after)}`;
  context.report(before === void 0 ? "operation-id-added" : "operation-id-changed", subject, {
    message: `the id ${before && !after ? `${(0, import_chunk_TNLIC3YY.code)(before)} ` : ""}of ${(0, import_chunk_TNLIC3YY.phrase)(subject)} ${outcome}`,
    before,
    after,
    ...(0, import_chunk_TNLIC3YY.nodesOf)(exchanges, "operationId")
  });
}
function isOperationIn(api, { reply, action }) {
  return api.major === 2 && api.exchanges.some(
    (other) => other.action === opposite(action) && other.channel.key === reply?.channel?.key
  );
}
function compareReplies(messaging, outer, exchanges) {
  const { old, new: next } = (0, import_chunk_TNLIC3YY.mapSides)(exchanges, ({ reply }) => reply);
  const context = outer.enterOpposite("reply", { kind: "response" });
  if (old && next) {
    const replies = { old, new: next };
    compareMessages(
      context,
      (0, import_chunk_TNLIC3YY.mapSides)(replies, ({ messages }) => messages),
      replies
    );
    if (old.channel && next.channel)
      compareChannels(messaging, context, { old: old.channel, new: next.channel });
    if (old.channel?.address !== void 0 && !next.channel) {
      context.report("channel-address-changed", old.subject, {
        message: `${(0, import_chunk_TNLIC3YY.phrase)(next.subject)} no longer goes to ${(0, import_chunk_TNLIC3YY.code)(old.channel.address)}`,
        before: old.channel.address,
        ...(0, import_chunk_TNLIC3YY.nodesOf)(replies, "channel")
      });
    }
    const addresses = (0, import_chunk_TNLIC3YY.mapSides)(replies, ({ node }) => node.get("address"));
    compareLocations(
      context,
      addresses,
      replies,
      (0, import_chunk_TNLIC3YY.within)(exchanges.new.subject, "the reply address")
    );
    (0, import_chunk_TNLIC3YY.compareAnnotations)(context, replies, (0, import_chunk_TNLIC3YY.fields)("address", "channel", "messages"));
    return;
  }
  if (!old && !next) return;
  const { apis } = messaging;
  if (next ? isOperationIn(apis.old, exchanges.new) : isOperationIn(apis.new, exchanges.old))
    return;
  const [added, removed] = context.clientSends ? ["reply-expected", "reply-no-longer-expected"] : ["reply-added", "reply-removed"];
  const owner = exchanges.new;
  context.report(next ? added : removed, (0, import_chunk_TNLIC3YY.within)(owner.subject, "reply"), {
    message: `${(0, import_chunk_TNLIC3YY.phrase)(owner.subject)} ${next ? "now" : "no longer"} ${context.clientSends ? "expects" : "sends"} a reply`,
    ...(0, import_chunk_TNLIC3YY.nodesOf)(exchanges, "reply"),
    retirement: old && (0, import_chunk_TNLIC3YY.retirementOfWhole)(old, old.messages)
  });
}
//! src/compare/asyncapi/match-operations.ts
function keyOf({ action, channel }) {
  return `${action} ${channel.key}`;
}
function groupsOf({
  exchanges
}) {
  return (0, import_chunk_TNLIC3YY.groupBy)(exchanges, keyOf);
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
function destinationOf2({ channel }) {
  const [override] = channel.overrides.values();
  return override?.name ?? channel.address;
}
function templateFinder(templates) {
  const wordsOf = (exchange) => (0, import_chunk_KWCJ5VEV.patternOf)(destinationOf2(exchange) ?? "").split(/[./]/).filter((word) => !/[{}]/.test(word));
  const all = (0, import_chunk_TNLIC3YY.groupBy)(
    templates.flatMap(([first]) => wordsOf(first)),
    (word) => word
  );
  const countOf = (word) => all.get(word)?.length ?? 0;
  const find = (0, import_chunk_TNLIC3YY.lookupBy)(templates, ([first]) => [
    wordsOf(first).sort((a, b) => countOf(a) - countOf(b))[0]
  ]);
  return (old) => find([void 0, ...wordsOf(old)]);
}
function matchGroups({ apis, apiContext }, groups) {
  const isNew = (exchange) => !groups.old.has(keyOf(exchange));
  const templates = [...groups.new.values()].filter(([{ channel }]) => channel.parameters.length);
  const templatesFor = templateFinder(templates);
  const templateFor = (old, mustBeNew = false) => templatesFor(old).find(([next]) => {
    if (mustBeNew && !isNew(next)) return false;
    const [from, to] = [old, next].map(destinationOf2);
    if (old.action !== next.action || from === void 0 || to === void 0) return false;
    const context = apiContext.operation(exchangeRef({ old }), directionOf(old.action));
    const filling = fillingOf(context, next.channel, { old: from, new: to });
    const isListed = next.channel.parameters.every(
      (one) => (0, import_chunk_KWCJ5VEV.patternOf)(filling?.get(one.name) ?? "{}") === "{}" || (0, import_chunk_KWCJ5VEV.listedValuesOf)(one).length > 0
    );
    return filling && (isNew(next) || isListed);
  });
  const exchanges = apis.old.exchanges.flatMap((old) => {
    const parts = (0, import_chunk_KWCJ5VEV.unfolded)(old.channel).map((channel) => {
      const name = `${old.action} ${channel.address}`;
      return { ...old, channel, name, subject: { ...old.subject, name } };
    });
    const hasMoved = (part) => {
      const [next] = groups.new.get(keyOf(part)) ?? templateFor(part, true) ?? [];
      return next !== void 0 && isNew(next);
    };
    return parts.some(hasMoved) ? parts : [old];
  });
  const urlOf = ([{ action, channel }], side) => {
    const server = apis[side].servers.find(({ name }) => channel.servers.includes(name));
    const [path] = server ? (0, import_chunk_KWCJ5VEV.pathsOf)(channel, server) : [];
    return path && `${action} ${(0, import_chunk_KWCJ5VEV.patternOf)(path)}`;
  };
  const lists = (0, import_chunk_TNLIC3YY.mapSides)({ old: groupsOf({ exchanges }), new: groups.new }, (all) => [
    ...all.values()
  ]);
  const passes = [
    (0, import_chunk_TNLIC3YY.withSameKey)(([first]) => keyOf(first)),
    (0, import_chunk_TNLIC3YY.withSameKey)(urlOf),
    () => ([old]) => templateFor(old),
    (0, import_chunk_TNLIC3YY.withSameKey)(
      ([{ action, channel }]) => channel.address && `${action} ${(0, import_chunk_KWCJ5VEV.patternOf)(channel.address)}`
    ),
    withSameId
  ];
  const { found, added } = (0, import_chunk_TNLIC3YY.matchInPasses)(lists, passes, (next) => [next]);
  return [
    ...lists.old.map((old) => ({ old, new: found.get(old) })),
    ...added.map((next) => ({ new: next }))
  ];
}
//! src/compare/asyncapi/apis.ts
var ROOT_FIELDS = (0, import_chunk_TNLIC3YY.fields)(
  ...["asyncapi", "info", "tags", "servers", "defaultContentType"],
  ...["channels", "operations", "components"]
);
var EVERY_SERVER = /* @__PURE__ */ Symbol();
var asyncApi = {
  summarize(document) {
    const api = (0, import_chunk_KWCJ5VEV.readApplication)(document);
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
    const apis = (0, import_chunk_TNLIC3YY.mapSides)(documents, import_chunk_KWCJ5VEV.readApplication);
    const schemas = (0, import_chunk_TNLIC3YY.createSchemaChecks)(
      (0, import_chunk_TNLIC3YY.mapSides)(apis, (api) => api.schemas),
      recorder
    );
    const apiContext = new import_chunk_TNLIC3YY.ComparisonContext({
      apis,
      recorder,
      schemas
    });
    const groups = (0, import_chunk_TNLIC3YY.mapSides)(exchangesOf(apis), (exchanges) => groupsOf({ exchanges }));
    const brokers = matchBrokers((0, import_chunk_TNLIC3YY.mapSides)(apis, ({ servers }) => servers));
    const successors = new Map(brokers.kept.map((pair) => [pair.old, pair.new]));
    const messaging = { apiContext, apis, successors };
    const pairs = matchGroups(messaging, groups);
    const pairsOn = (0, import_chunk_TNLIC3YY.lookupBy)(
      pairs,
      ({ old }) => (old ?? []).flatMap(
        ({ channel }) => isOnAll(channel, apis.old.servers) ? EVERY_SERVER : channel.servers
      )
    );
    compareBrokers(
      messaging,
      brokers,
      (server) => pairsOn([server, EVERY_SERVER]).flatMap(({ old, new: next }) => {
        if (!old?.some(({ channel }) => isOn(channel, server))) return [];
        const context = apiContext.operation(
          exchangeRef({ old: old[0], new: next?.[0] }),
          "request"
        );
        return [{ context, channels: next && { old: old[0].channel, new: next[0].channel } }];
      })
    );
    const removed = compareOperations(messaging, pairs, groups);
    compareIdleChannels(messaging);
    (0, import_chunk_TNLIC3YY.compareAnnotations)(apiContext, apis, ROOT_FIELDS);
    (0, import_chunk_TNLIC3YY.compareFrontMatter)(apiContext, apis);
    if (apis.old.exchanges.length === 0) (0, import_chunk_TNLIC3YY.compareComponents)(apis, recorder);
    schemas.finish();
    return { removed };
  }
};
function exchangesOf({ old, new: next }) {
  const wasExplicit = old.major === next.major && old.exchanges.some((one) => !one.isImplied);
  return {
    old: old.exchanges,
    new: wasExplicit ? next.exchanges.filter((one) => !one.isImplied) : next.exchanges
  };
}
function compareIdleChannels({ apiContext, apis }) {
  const used = new Set(
    apis.old.exchanges.flatMap(({ channel, reply }) => [channel, reply?.channel])
  );
  const idle = apis.old.channels.filter((channel) => !used.has(channel));
  const partners = (0, import_chunk_TNLIC3YY.pairInPasses)({ old: idle, new: apis.new.channels }, [
    (0, import_chunk_TNLIC3YY.withSameKey)(({ id }) => id),
    (0, import_chunk_TNLIC3YY.withSameKey)(({ address }) => address)
  ]);
  for (const [old, next] of partners) compareBindings(apiContext, { old, new: next });
}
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
    message: `operation ${(0, import_chunk_TNLIC3YY.phrase)(exchange.subject)} was added`,
    old: operationListOf(messaging.apis.old),
    new: exchange.node
  });
}
function reportRemoved(messaging, old, groups) {
  const { action, channel, isImplied } = old;
  const [reversed] = groups.new.get(keyOf({ action: opposite(action), channel })) ?? [];
  if (isImplied && reversed) return;
  const context = contextFor(messaging, "old", old);
  const subject = isImplied ? channel.subject : old.subject;
  const wasThere = reversed && groups.old.has(keyOf(reversed));
  const consequence = action === "send" ? "listen there get nothing" : "send there are not heard";
  context.report(isImplied ? "channel-removed" : "operation-removed", subject, {
    message: `${isImplied ? "" : "operation "}${(0, import_chunk_TNLIC3YY.phrase)(subject)} was removed`,
    detail: isImplied ? void 0 : `Old clients that ${consequence}.`,
    hint: reversed && !wasThere ? `The application now has ${(0, import_chunk_TNLIC3YY.code)(reversed.name)} instead. In AsyncAPI 2, ${(0, import_chunk_TNLIC3YY.code)("publish")} is what the application receives.` : void 0,
    old: old.node,
    new: operationListOf(messaging.apis.new),
    retirement: (0, import_chunk_TNLIC3YY.retirementOf)(old)
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asyncApi
});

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
  UNCUT: () => UNCUT,
  findMarked: () => findMarked
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KWCJ5VEV = require("./chunk-KWCJ5VEV.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/deprecations/marked.ts
var STILL_USED = "The spec still uses it.";
var UNCUT = { need: STILL_USED, cuts: [] };
var COMPONENTS = /* @__PURE__ */ new Map([
  ["parameters", "parameter"],
  ["headers", "header"],
  ["messages", "message"],
  ["securitySchemes", "security-scheme"],
  ["securityDefinitions", "security-scheme"]
]);
function findMarked(documents) {
  const references = [];
  const objects = documents.map((document) => {
    const found = [];
    const kind = (0, import_chunk_TNLIC3YY.kindOf)(document);
    (0, import_chunk_TNLIC3YY.walk)([[document.root, kind === "json-schema" ? "schema" : "keywords"]], {
      follows: (target, from) => !!target && references.push([from, target]) > 0,
      // In AsyncAPI, `headers` is one schema, and not a map of names.
      under: (keys, key) => kind === "asyncapi" && keys === "keywords" && key === "headers" ? "schema" : (0, import_chunk_TNLIC3YY.outsideData)(keys, key),
      visit(node, keys) {
        if ((0, import_chunk_TNLIC3YY.areKeywords)(keys)) found.push([node, keys]);
        return [];
      }
    });
    return found;
  });
  const finder = new MarkFinder(references);
  for (const [index, document] of documents.entries()) {
    const api = finder.addElements(document);
    for (const [node, keys] of objects[index] ?? []) finder.addObject(node, keys, document, api);
  }
  return { marked: [...new Set(finder.byAddress.values())], references };
}
var MarkFinder = class {
  constructor(references) {
    this.byAddress = /* @__PURE__ */ new Map();
    this.byHolder = /* @__PURE__ */ new Map();
    this.referrers = (0, import_chunk_TNLIC3YY.groupBy)(references, ([, target]) => target.value);
  }
  /** What only the model of the API can tell. Undefined for a JSON Schema. */
  addElements(document) {
    if ((0, import_chunk_TNLIC3YY.kindOf)(document) === "json-schema") return void 0;
    if ((0, import_chunk_TNLIC3YY.kindOf)(document) === "openapi") {
      const api = (0, import_chunk_TNLIC3YY.readApi)(document);
      const seen = /* @__PURE__ */ new Set();
      for (const operation of api.operations) this.addOperation("operation", operation, seen);
      for (const webhook of api.webhooks) this.addOperation("webhook", webhook, seen);
      return api;
    }
    const application = (0, import_chunk_KWCJ5VEV.readApplication)(document);
    const byChannel = (0, import_chunk_TNLIC3YY.groupBy)(application.exchanges, ({ channel }) => channel.node.address);
    for (const exchange of application.exchanges) {
      const { reply, messages, isImplied, channel } = exchange;
      const operations = byChannel.get(channel.node.address)?.map(({ node }) => node) ?? [];
      const cuts = [channel.node, ...this.referencesTo(channel.node), ...operations];
      this.addElement("channel", channel, void 0, { cuts });
      if (!isImplied) this.addElement("operation", exchange);
      if (reply) this.addElement("reply", reply, (0, import_chunk_TNLIC3YY.retirementOfWhole)(reply, reply.messages));
      for (const one of [...messages, ...reply?.messages ?? []]) this.addElement("message", one);
    }
    return application;
  }
  addOperation(kind, operation, seen) {
    const { node, parameters, body, responses } = operation;
    if (seen.size === seen.add(node.value).size) return;
    const holds = parameters.all.map((parameter) => parameter.node);
    this.addElement(kind, operation, (0, import_chunk_TNLIC3YY.retirementOf)(operation), { holds });
    for (const parameter of parameters.all) {
      const more = parameter.location === "path" ? UNCUT : {};
      this.addElement("parameter", parameter, (0, import_chunk_TNLIC3YY.retirementOf)(parameter), more);
    }
    if (body && (body.node.get("content") || body.node.get("in")?.value === "body"))
      this.addElement("request-body", body, (0, import_chunk_TNLIC3YY.retirementOfWhole)(body, body.content?.types ?? []));
    for (const { response } of responses.byStatus.values()) {
      for (const header of response?.headers.all ?? []) this.addElement("header", header);
    }
    for (const callback of operation.callbacks())
      this.addOperation("callback", callback.operation, seen);
  }
  addElement(kind, { node, subject }, { deprecated, sunset } = (0, import_chunk_TNLIC3YY.retirementOf)({ node }), more = {}) {
    if (!deprecated || this.byAddress.get(node.address)?.node.file === node.file) return;
    const cuts = [node, ...this.referencesTo(node)];
    this.add({ kind, subject: (0, import_chunk_TNLIC3YY.subjectName)(subject), node, sunset, cuts, anchors: [], ...more });
  }
  addObject(node, keys, document, api) {
    const { key = "", parent } = node;
    const isProperty = keys === "schema" && isPropertyMap(parent);
    const isBranch = ["oneOf", "anyOf"].includes(parent?.key ?? "") && Array.isArray(parent?.value);
    const isNamed = import_chunk_TNLIC3YY.NAMED_SCHEMAS.has(parent?.key ?? "") || this.referrers.has(node.value);
    const hasMark = (0, import_chunk_TNLIC3YY.saysDeprecated)(node.get("deprecated") ?? node.get("x-deprecated"));
    if (!isProperty && !isBranch && !isNamed && !hasMark) return;
    const { deprecated, sunset } = (0, import_chunk_TNLIC3YY.retirementOf)({ node });
    if (!deprecated || this.byAddress.has(node.address)) return;
    const nameOf = (schema) => (0, import_chunk_TNLIC3YY.subjectOf)(schema, document).subject;
    const component = keys === "keywords" ? COMPONENTS.get(parent?.key) : void 0;
    const owner = parent?.parent;
    if (isProperty) {
      const required = owner.get("required")?.items() ?? [];
      const cuts = [node, ...required.filter(({ value }) => value === key)];
      this.add({ kind: "property", subject: nameOf(node), node, sunset, cuts, anchors: [] });
    } else if (isBranch) {
      const isLasting = (branch) => branch.get("type")?.value !== "null" && !(0, import_chunk_TNLIC3YY.retirementOf)({ node: branch }).deprecated;
      if (!parent?.items().some(isLasting) && this.isPart(node)) return;
      const target = node.follow() ?? node;
      const values = target.get("enum")?.items() ?? [target.get("const") ?? []].flat();
      const name = values.map(({ value }) => (0, import_chunk_TNLIC3YY.stringify)(value)).join(", ") || (0, import_chunk_TNLIC3YY.variantName)(node);
      const kind = values.length > 0 ? "enum-value" : "variant";
      const subject = `${nameOf(owner)} ${name}`;
      this.add({ kind, subject, node, sunset, cuts: [node], anchors: [owner, target] });
    } else if (component) {
      const subject = Array.isArray(parent?.value) ? { noun: "", name: nameOf(node) } : { noun: component.replace("-", " "), name: key };
      const isNeeded = api?.schemesInUse.some((scheme) => scheme.node.value === node.value);
      this.addElement(component, { node, subject }, void 0, isNeeded ? UNCUT : {});
    } else if ((keys === "schema" || key === "payload") && (isNamed || !this.isPart(node))) {
      const isNeeded = !import_chunk_TNLIC3YY.NAMED_SCHEMAS.has(parent?.key ?? "") || this.referrers.has(node.value);
      const content = ["properties", "required"].flatMap((name) => node.get(name) ?? []);
      const rest = isNeeded ? { cuts: content, need: STILL_USED } : { cuts: [node] };
      this.add({ kind: "schema", subject: nameOf(node), node, sunset, anchors: [node], ...rest });
    }
  }
  /** Whether its mark is the one that deprecates something already listed, such as its parameter. */
  isPart({ key, parent }) {
    const isMedia = parent?.parent?.key === "content";
    const holder = Array.isArray(parent?.value) ? parent.parent : key === "schema" && (isMedia ? parent?.parent?.parent : parent);
    return !!holder && (this.byAddress.has(holder.address) || this.isPart(holder));
  }
  referencesTo(node) {
    const written = node.parent?.get(node.key ?? "") ?? node;
    const found = /* @__PURE__ */ new Map([[written.value, written]]);
    for (const { value } of found.values()) {
      for (const [from] of this.referrers.get(value) ?? []) found.set(from.value, from);
    }
    return [...found.values()].slice(1);
  }
  add(marked) {
    const { address, parent, key } = marked.node;
    const siblings = (0, import_chunk_TNLIC3YY.keptIn)(this.byHolder, parent?.value ?? marked.node.value, () => /* @__PURE__ */ new Map());
    const known = this.byAddress.get(address) ?? siblings.get(key);
    known?.cuts.push(...marked.cuts);
    siblings.set(key, known ?? marked);
    this.byAddress.set(address, known ?? marked);
  }
};
function isPropertyMap(node) {
  return node?.key === "properties" && !isPropertyMap(node.parent);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  UNCUT,
  findMarked
});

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
  parseSdl: () => parseSdl,
  syntaxOf: () => syntaxOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/document/parse/sdl.ts
function parseSdl(text, file) {
  const syntax = syntaxOf(text, file);
  const sdl = syntax.definitions.filter((definition) => !(0, import_chunk_CBNZHPPZ.isExecutableDefinitionNode)(definition));
  const offsets = /* @__PURE__ */ new Map();
  function enter(holder, key, node) {
    const entry = objectAt(holder, key);
    if (!offsets.has(entry)) offsets.set(entry, offsetOf(node));
    Object.assign(entry, factsOf(node, entry));
    for (const [group, members] of membersOf(node)) {
      for (const member of members) enter(objectAt(entry, group), member.name.value, member);
    }
  }
  const value = {};
  for (const node of sdl) {
    if (!("name" in node && node.name)) enter(value, "schema", node);
    else {
      const group = node.kind.startsWith("Directive") ? "directives" : "types";
      enter(objectAt(value, group), node.name.value, node);
    }
  }
  function offsetAt(path) {
    let [current, offset] = [value, 0];
    for (const key of path) {
      current = (0, import_chunk_TNLIC3YY.isObject)(current) ? (0, import_chunk_TNLIC3YY.own)(current, key) : void 0;
      offset = offsets.get(current) ?? offset;
    }
    return offset;
  }
  const referenceIndex = (0, import_chunk_TNLIC3YY.indexReferences)(value, () => new import_chunk_TNLIC3YY.MalformedError(import_chunk_TNLIC3YY.TOO_DEEP, { file }));
  const positionsOf = (paths) => (0, import_chunk_TNLIC3YY.positionsAt)(text, paths.map(offsetAt));
  return { value, text, sdl, referenceIndex, remarks: [], aliasedValues: 0, positionsOf };
}
function syntaxOf(text, file) {
  if (!/^[ \t,]*[^\s#,]/m.test(text)) return { kind: import_chunk_CBNZHPPZ.Kind.DOCUMENT, definitions: [] };
  try {
    return (0, import_chunk_CBNZHPPZ.parse)(text);
  } catch (error) {
    if (error instanceof RangeError) throw new import_chunk_TNLIC3YY.MalformedError(import_chunk_TNLIC3YY.TOO_DEEP, { file });
    if (!(error instanceof import_chunk_CBNZHPPZ.GraphQLError)) throw error;
    const reason = error.message.replace(/^Syntax Error: |\.$/g, "");
    const [offset = 0] = error.positions ?? [];
    throw (0, import_chunk_TNLIC3YY.malformedAt)(`this is not valid GraphQL: ${reason}`, file, text, offset);
  }
}
function objectAt(holder, key) {
  if (!(0, import_chunk_TNLIC3YY.isObject)((0, import_chunk_TNLIC3YY.own)(holder, key))) (0, import_chunk_TNLIC3YY.setMember)(holder, key, {});
  return (0, import_chunk_TNLIC3YY.own)(holder, key);
}
function offsetOf(node) {
  return ("name" in node ? node.name?.loc?.start : void 0) ?? node.loc?.start ?? 0;
}
function membersOf(node) {
  if ("fields" in node) return [["fields", node.fields ?? []]];
  if ("arguments" in node) return [["arguments", node.arguments ?? []]];
  const isEnum = node.kind === import_chunk_CBNZHPPZ.Kind.ENUM_TYPE_DEFINITION || node.kind === import_chunk_CBNZHPPZ.Kind.ENUM_TYPE_EXTENSION;
  return isEnum ? [["values", node.values ?? []]] : [];
}
function factsOf(node, known) {
  const facts = {};
  const add = (key, items = []) => {
    if (items.length > 0) facts[key] = [...[known[key] ?? []].flat(), ...items];
  };
  const kind = /^(\w+)Type(?:Definition|Extension)$/.exec(node.kind)?.[1];
  if (kind) facts.kind = kind === "InputObject" ? "input" : kind.toLowerCase();
  if ("description" in node && node.description) facts.description = node.description.value;
  if ("type" in node) facts.type = typeText(node.type);
  if ("defaultValue" in node && node.defaultValue) facts.default = (0, import_chunk_CBNZHPPZ.print)(node.defaultValue);
  if ("repeatable" in node && node.repeatable) facts.repeatable = true;
  if ("interfaces" in node) add("implements", node.interfaces?.map(typeText));
  if ("types" in node) add("members", node.types?.map(typeText));
  if ("locations" in node) add("locations", node.locations.map(typeText));
  if ("directives" in node) add("directives", node.directives.map(import_chunk_CBNZHPPZ.print));
  for (const { operation, type } of "operationTypes" in node && node.operationTypes || []) {
    facts[operation] = type.name.value;
  }
  return facts;
}
function typeText(node) {
  if (node.kind === import_chunk_CBNZHPPZ.Kind.NON_NULL_TYPE) return `${typeText(node.type)}!`;
  if (node.kind === import_chunk_CBNZHPPZ.Kind.LIST_TYPE) return `[${typeText(node.type)}]`;
  if (node.kind === import_chunk_CBNZHPPZ.Kind.NAMED_TYPE) return node.name.value;
  return node.kind === import_chunk_CBNZHPPZ.Kind.NAME ? node.value : (0, import_chunk_CBNZHPPZ.print)(node);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  parseSdl,
  syntaxOf
});

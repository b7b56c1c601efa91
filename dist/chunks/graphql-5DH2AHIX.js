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
  schemaAsSingleValue: () => schemaAsSingleValue
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_K2O7UMCX = require("./chunk-K2O7UMCX.js");
var import_chunk_G4QPM6S2 = require("./chunk-G4QPM6S2.js");
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/report/merged/graphql.ts
var GROUPS = /* @__PURE__ */ new Map([
  ["types", "types"],
  ["directives", "directives"],
  ["fields", "fields"],
  ["inputFields", "fields"],
  ["args", "arguments"],
  ["enumValues", "values"]
]);
function schemaAsSingleValue(document) {
  const { root } = document;
  if (root.file.isSdl) {
    const value2 = (0, import_chunk_TNLIC3YY.fileRootsOf)(document).reduce(
      (target, top) => deepMerged(target, top.value),
      {}
    );
    return { value: value2, pathTo: ({ pointer }) => (0, import_chunk_TNLIC3YY.pathOf)(pointer) };
  }
  const { value } = (0, import_chunk_G4QPM6S2.parseSdl)((0, import_chunk_CBNZHPPZ.printSchema)((0, import_chunk_K2O7UMCX.readGraphQl)(document).schema), root.file.name);
  return { value, pathTo: ({ pointer }) => namedPath((0, import_chunk_TNLIC3YY.nearestNode)(root, (0, import_chunk_TNLIC3YY.pathOf)(pointer))) };
}
function deepMerged(target, source) {
  if (Array.isArray(source)) return Array.isArray(target) ? [...target, ...source] : source;
  if (!(0, import_chunk_TNLIC3YY.isObject)(source)) return source;
  const result = (0, import_chunk_TNLIC3YY.isObject)(target) ? target : {};
  for (const [key, member] of Object.entries(source)) {
    (0, import_chunk_TNLIC3YY.setMember)(result, key, deepMerged((0, import_chunk_TNLIC3YY.own)(result, key), member));
  }
  return result;
}
function namedPath(node) {
  if (!node) return [];
  const group = GROUPS.get(node.parent?.key ?? "");
  const name = node.get("name")?.value;
  const above = namedPath(node.parent);
  return group && typeof name === "string" ? [...above, group, name] : above;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  schemaAsSingleValue
});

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
  jsonSchema: () => jsonSchema
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/model/json-schema/read-schema.ts
var readStandaloneSchema = (0, import_chunk_TNLIC3YY.oncePer)(build);
function build(document) {
  const { root } = document;
  return {
    node: root,
    name: (0, import_chunk_TNLIC3YY.textOf)(root.get("title"))?.trim() || root.file.name,
    version: (0, import_chunk_TNLIC3YY.textOf)(root.get("version")),
    context: {
      document,
      dialect: dialectOf(document),
      isForValidators: true,
      components: void 0
    },
    definitions: new Map([...(0, import_chunk_TNLIC3YY.membersOf)(root.get("definitions")), ...(0, import_chunk_TNLIC3YY.membersOf)(root.get("$defs"))])
  };
}
function dialectOf({ root, assume }) {
  const declared = root.get("$schema");
  const named = (0, import_chunk_TNLIC3YY.dialectNamed)(declared?.value);
  if (named) return named;
  if (!hasListOfItems(root)) return "2020-12";
  const message = `No known ${(0, import_chunk_TNLIC3YY.code)("$schema")} is named, and ${(0, import_chunk_TNLIC3YY.code)("items")} is a list, so the schema was read as 2019-09.`;
  assume(declared ?? root, message);
  return "2019-09";
}
function hasListOfItems(root) {
  let isFound = false;
  (0, import_chunk_TNLIC3YY.walk)([[root, "schema"]], {
    follows: (target) => target?.file === root.file,
    visit(node, keys) {
      isFound ||= (0, import_chunk_TNLIC3YY.areKeywords)(keys) && Array.isArray(node.get("items")?.value);
      return [];
    }
  });
  return isFound;
}
//! src/compare/json-schema/schemas.ts
var GUARANTEES = [
  { name: "backward", direction: "request", messages: "accepted data" },
  { name: "forward", direction: "response", messages: "produced data" }
];
function sitesFor(compatibility, nodes, siteName = "data") {
  return GUARANTEES.filter(({ name }) => compatibility === name || compatibility === "full").map(
    ({ name, direction, messages }) => {
      const operation = {
        kind: "guarantee",
        name: `${name} compatibility`,
        tags: [],
        ...nodes
      };
      return { operation, kind: "body", in: siteName, direction, messages };
    }
  );
}
function recordOnce(edits, recorder) {
  for (const drafts of edits.byKeyword().flatMap((all) => [...(0, import_chunk_TNLIC3YY.groupBy)(all, import_chunk_TNLIC3YY.valuesOf).values()])) {
    for (const one of drafts) {
      const isLeading = (0, import_chunk_TNLIC3YY.directionOf)(one) === (0, import_chunk_TNLIC3YY.directionOf)(drafts[0] ?? one);
      if (isLeading || recorder.levelOf(one) !== "info") recorder.record(one);
    }
  }
}
var jsonSchema = {
  summarize(document, compatibility) {
    const { name, version, node } = readStandaloneSchema(document);
    const operations = (side) => sitesFor(compatibility, { [side]: node }).map(({ operation }) => operation);
    return { name, version, node, operations };
  },
  compare(documents, recorder, { compatibility }) {
    const schemas = (0, import_chunk_TNLIC3YY.mapSides)(documents, readStandaloneSchema);
    const roots = (0, import_chunk_TNLIC3YY.mapSides)(schemas, ({ node }) => node);
    const edits = new import_chunk_TNLIC3YY.DraftCollector(recorder.model);
    const checks = (0, import_chunk_TNLIC3YY.createSchemaChecks)(
      (0, import_chunk_TNLIC3YY.mapSides)(schemas, ({ context }) => context),
      edits
    );
    const compare = (before, after, siteName) => {
      for (const site of sitesFor(compatibility, roots, siteName)) {
        checks.compare(
          { kind: "schema", node: before },
          { kind: "schema", node: after },
          site,
          "json"
        );
      }
    };
    compare(roots.old, roots.new);
    const definitions = (0, import_chunk_TNLIC3YY.mapSides)(schemas, (schema) => schema.definitions);
    for (const [name, before, after] of (0, import_chunk_TNLIC3YY.isLibrary)(roots.old) ? (0, import_chunk_TNLIC3YY.pairEntries)(definitions) : []) {
      const siteName = `data of ${name}`;
      if (before && after) compare(before, after, siteName);
      else {
        recorder.record({
          rule: after ? "definition-added" : "definition-removed",
          subject: name,
          message: `The definition ${(0, import_chunk_TNLIC3YY.code)(name)} was ${after ? "added" : "removed"}`,
          old: before ?? roots.old,
          new: after ?? roots.new,
          uses: sitesFor(compatibility, roots, siteName).map((site) => ({ site })),
          retirement: before && (0, import_chunk_TNLIC3YY.retirementOf)({ node: before })
        });
      }
    }
    checks.finish();
    recordOnce(edits, recorder);
    return { removed: 0 };
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  jsonSchema
});

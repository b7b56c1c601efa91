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
  operationsIn: () => operationsIn,
  parseOperations: () => parseOperations
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_G4QPM6S2 = require("./chunk-G4QPM6S2.js");
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/consumers/read/operations.ts
function parseOperations(text, name) {
  try {
    return { name, document: (0, import_chunk_G4QPM6S2.syntaxOf)(text, name) };
  } catch (error) {
    if (!(error instanceof import_chunk_TNLIC3YY.MalformedError)) throw error;
    throw new import_chunk_TNLIC3YY.MalformedError(
      error.reason.replace(/(String|Name|Int|Float) ".*/s, "$1"),
      error.place
    );
  }
}
var spreadsIn = (0, import_chunk_TNLIC3YY.oncePer)((definition) => {
  const names = [];
  (0, import_chunk_CBNZHPPZ.visit)(definition, { FragmentSpread: ({ name }) => void names.push(name.value) });
  return names;
});
function operationsIn(files, missing) {
  const fragments = files.flatMap(
    (file) => file.document.definitions.flatMap(
      (node) => node.kind === import_chunk_CBNZHPPZ.Kind.FRAGMENT_DEFINITION ? { file, node } : []
    )
  );
  const byName = (0, import_chunk_TNLIC3YY.groupBy)(fragments, ({ node }) => node.name.value);
  function withFragments(operation, home) {
    const used = /* @__PURE__ */ new Map([
      [operation, home]
    ]);
    for (const [definition, file] of used) {
      for (const name of spreadsIn(definition)) {
        const candidates = byName.get(name) ?? [];
        const found = candidates.find((one) => one.file === file) ?? candidates[0];
        if (found) used.set(found.node, found.file);
        else missing.add(name);
      }
    }
    return { kind: import_chunk_CBNZHPPZ.Kind.DOCUMENT, definitions: [...used.keys()] };
  }
  return files.flatMap(
    (file) => file.document.definitions.flatMap((node) => {
      if (node.kind !== import_chunk_CBNZHPPZ.Kind.OPERATION_DEFINITION) return [];
      const document = withFragments(node, file);
      return {
        kind: "graphql",
        file: file.name,
        line: node.loc?.startToken.line,
        label: `${node.operation} ${node.name?.value ?? ""}`.trim(),
        document,
        fingerprint: () => (0, import_chunk_CBNZHPPZ.print)(document)
      };
    })
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  operationsIn,
  parseOperations
});

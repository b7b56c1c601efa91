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
  writeMerged: () => writeMerged
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_A6YP2RJN = require("./chunk-A6YP2RJN.js");
var import_chunk_GDD2VQUH = require("./chunk-GDD2VQUH.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/cli/merged.ts
async function writeMerged(comparisons, report, args) {
  const [only, ...others] = comparisons;
  if (!only || others.length > 0) {
    throw (0, import_chunk_GDD2VQUH.usageError)(
      `--format merged takes one API and not ${comparisons.length}, so name its spec`
    );
  }
  const document = await (0, import_chunk_A6YP2RJN.mergedDocument)(only, report, args.markKey);
  (0, import_chunk_GDD2VQUH.writeOutput)((0, import_chunk_GDD2VQUH.verdictOn)(report), args, () => `${(0, import_chunk_GDD2VQUH.printableJson)(document, 2)}
`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  writeMerged
});

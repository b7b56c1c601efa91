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
  explainCommand: () => explainCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_INESBNLC = require("./chunk-INESBNLC.js");
var import_chunk_GDD2VQUH = require("./chunk-GDD2VQUH.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/cli/explain.ts
function paragraph(text) {
  return text.replace(/(\S.{0,75}|\S+)(?:\s+|$)/g, "  $1\n").trimEnd();
}
async function explainCommand(args) {
  const [id, ...others] = args.operands;
  if (!id || others.length > 0) throw (0, import_chunk_GDD2VQUH.usageError)("one rule is needed: api-compat explain <rule>");
  const rules = (0, import_chunk_INESBNLC.listedRules)();
  const rule = rules.find((known) => known.id === id);
  if (!rule) {
    const ids = rules.map((known) => known.id);
    const guess = (0, import_chunk_GDD2VQUH.nearestName)(id, ids);
    const hint = guess ? ` (did you mean ${guess}?)` : "";
    throw new import_chunk_GDD2VQUH.InputError(`there is no rule ${id}${hint}. See api-compat rules.`);
  }
  const { level, strictLevel, title, reason, remedy, docs } = rule;
  const levels = level === strictLevel ? level : `${level}; ${strictLevel} in the strict model`;
  const sections = [
    `${id} (${levels})
${paragraph(`${title}.`)}`,
    `Why
${paragraph(reason)}`,
    ...remedy ? [`What to do
${paragraph(remedy)}`] : [],
    docs
  ];
  (0, import_chunk_INESBNLC.printTextOrJson)(args, sections.join("\n\n"), rule);
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  explainCommand
});

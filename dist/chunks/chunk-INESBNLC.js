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
  listedRules: () => listedRules,
  printTextOrJson: () => printTextOrJson,
  rulesCommand: () => rulesCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GDD2VQUH = require("./chunk-GDD2VQUH.js");
//! src/cli/rules.ts
function listedRules() {
  const rules = Object.entries(import_chunk_GDD2VQUH.catalogue).sort(([a], [b]) => a < b ? -1 : 1);
  return rules.map(([id, rule]) => {
    const { level, strictLevel = level, kind, category = "contract", title, reason, remedy } = rule;
    return { id, level, strictLevel, kind, category, title, reason, remedy, docs: (0, import_chunk_GDD2VQUH.docsUrl)(id) };
  });
}
function printTextOrJson({ format = "text" }, text, data) {
  if (format !== "text" && format !== "json") throw (0, import_chunk_GDD2VQUH.usageError)("rules are shown as text or json");
  (0, import_chunk_GDD2VQUH.print)(`${format === "json" ? JSON.stringify(data, null, 2) : text}
`);
}
async function rulesCommand(args) {
  if (args.operands.length > 0) throw (0, import_chunk_GDD2VQUH.usageError)("rules takes no argument");
  const rules = listedRules();
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map((rule) => {
    const level = args.model === "strict" ? rule.strictLevel : rule.level;
    return `${rule.id.padEnd(width)}  ${level.padEnd("undecided".length)}  ${rule.title}`;
  });
  printTextOrJson(args, lines.join("\n"), rules);
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  listedRules,
  printTextOrJson,
  rulesCommand
});

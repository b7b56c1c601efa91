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
  explainCommand: () => explainCommand,
  rulesCommand: () => rulesCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VSRZZDI4 = require("./chunk-VSRZZDI4.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/cli/rules.ts
function listedRules() {
  const rules = Object.entries(import_chunk_TNLIC3YY.catalogue).sort(([a], [b]) => (0, import_chunk_TNLIC3YY.byText)(a, b));
  return rules.map(([id, rule]) => {
    const { level, strictLevel = level, kind, category = "contract", title, reason, remedy } = rule;
    return { id, level, strictLevel, kind, category, title, reason, remedy, docs: (0, import_chunk_TNLIC3YY.docsUrl)(id) };
  });
}
function printTextOrJson({ format = "text" }, text, data) {
  if (format !== "text" && format !== "json") throw (0, import_chunk_TNLIC3YY.usageError)("rules are shown as text or json");
  (0, import_chunk_TNLIC3YY.print)(`${format === "json" ? JSON.stringify(data, null, 2) : text}
`);
}
async function rulesCommand(args) {
  if (args.operands.length > 0) throw (0, import_chunk_TNLIC3YY.usageError)("rules takes no argument");
  const rules = listedRules();
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map((rule) => {
    const level = args.model === "strict" ? rule.strictLevel : rule.level;
    return `${rule.id.padEnd(width)}  ${level.padEnd("undecided".length)}  ${rule.title}`;
  });
  printTextOrJson(args, lines.join("\n"), rules);
  return 0;
}
function paragraph(text) {
  return text.replace(/(\S.{0,75}|\S+)(?:\s+|$)/g, "  $1\n").trimEnd();
}
async function explainCommand(args) {
  const [id, ...others] = args.operands;
  if (!id || others.length > 0) throw (0, import_chunk_TNLIC3YY.usageError)("one rule is needed: api-compat explain <rule>");
  const rules = listedRules();
  const rule = rules.find((known) => known.id === id);
  if (!rule) {
    const ids = rules.map((known) => known.id);
    const guess = (0, import_chunk_TNLIC3YY.nearestName)(id, ids);
    const hint = guess ? ` (did you mean ${guess}?)` : "";
    const unknown = `there is no rule ${id}${hint}. See api-compat rules.`;
    throw new import_chunk_TNLIC3YY.InputError((0, import_chunk_VSRZZDI4.asOasdiffCheck)(id) ?? unknown);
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
  printTextOrJson(args, sections.join("\n\n"), rule);
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  explainCommand,
  rulesCommand
});

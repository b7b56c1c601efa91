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
  ExactNumber: () => import_chunk_TNLIC3YY.ExactNumber,
  InputError: () => import_chunk_TNLIC3YY.InputError,
  compare: () => compare,
  isSubschema: () => import_chunk_TNLIC3YY.isSubschema,
  merge: () => merge,
  render: () => import_chunk_TNLIC3YY.render,
  renderChangelog: () => import_chunk_4WANGAPY.renderChangelog
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4WANGAPY = require("./chunks/chunk-4WANGAPY.js");
var import_chunk_TNLIC3YY = require("./chunks/chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunks/chunk-SEWDMQ6Q.js");
//! src/library/pair.ts
async function compareSpecInputs({ policyOf, networkOf: networkOf2, specOf: specOf2, findFiles }, oldSpec, newSpec, options, onCompared) {
  const { validate, allowedHosts } = options;
  const model = (0, import_chunk_TNLIC3YY.checkedChoice)("model", options.model, import_chunk_TNLIC3YY.MODELS);
  const preset = (0, import_chunk_TNLIC3YY.checkedPresets)("preset", options.preset);
  const date = (0, import_chunk_TNLIC3YY.checkedDate)("date", options.date);
  const compatibility = (0, import_chunk_TNLIC3YY.checkedChoice)("compatibility", options.compatibility, import_chunk_TNLIC3YY.COMPATIBILITIES);
  const extensions = (0, import_chunk_TNLIC3YY.listed)(options.extensions).map((extension) => (0, import_chunk_TNLIC3YY.checkedExtension)(extension));
  const policy = await policyOf(options, extensions);
  const network = networkOf2({ allowedHosts, hosts: policy.hosts });
  const api = { old: await specOf2(oldSpec, network), new: await specOf2(newSpec, network) };
  const consumers = {
    given: (0, import_chunk_TNLIC3YY.listed)(options.consumers).map(checkedConsumer),
    areComplete: options.consumersComplete,
    find: findFiles,
    findConfigured: policy.findFiles
  };
  const checked = { policy, compatibility, model, preset, date, validate, onCompared, consumers };
  return (0, import_chunk_TNLIC3YY.runRefusingIdle)(
    [api],
    { ...checked, ...network },
    options,
    (_, name) => `the option ${name}`
  );
}
function checkedConsumer(given) {
  const entry = typeof given === "string" ? { files: given } : given;
  const patterns = (0, import_chunk_TNLIC3YY.listed)(entry?.files);
  if (entry?.prefix !== void 0 && !(typeof entry.prefix === "string" && import_chunk_TNLIC3YY.PATH_PREFIX.test(entry.prefix)))
    throw new import_chunk_TNLIC3YY.InputError("a consumer's prefix must be a literal path that starts with /");
  if (patterns.length > 0 && patterns.every((one) => typeof one === "string" && one !== ""))
    return entry;
  throw new import_chunk_TNLIC3YY.InputError("each of consumers must be a pattern, or { name, files }");
}
async function mergePair(platform, oldSpec, newSpec, options) {
  const { mergedDocument } = await Promise.resolve().then(() => require("./chunks/document-LTA42JGD.js"));
  let sides = {};
  const report = await compareSpecInputs(platform, oldSpec, newSpec, options, (comparison) => {
    sides = comparison;
  });
  return { document: await mergedDocument(sides, report, options.markKey), report };
}
//! src/index.ts
var NODE = {
  policyOf: ({ config }, extensions) => (0, import_chunk_TNLIC3YY.localPolicy)(config ? [config] : [], extensions),
  networkOf: import_chunk_TNLIC3YY.networkOf,
  specOf: import_chunk_TNLIC3YY.specOf,
  findFiles: (pattern) => (0, import_chunk_TNLIC3YY.filesUnder)(process.cwd())(pattern)
};
async function compare(oldSpec, newSpec, options = {}) {
  return compareSpecInputs(NODE, oldSpec, newSpec, options);
}
async function merge(oldSpec, newSpec, options = {}) {
  return mergePair(NODE, oldSpec, newSpec, options);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ExactNumber,
  InputError,
  compare,
  isSubschema,
  merge,
  render,
  renderChangelog
});

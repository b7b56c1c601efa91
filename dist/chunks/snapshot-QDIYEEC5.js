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
  snapshotCommand: () => snapshotCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AQP3JJBI = require("./chunk-AQP3JJBI.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_path = require("node:path");
//! src/cli/snapshot.ts
//! src/snapshot/bundle.ts
var FORMAT_VERSION = 1;
function namesItself(file) {
  return file instanceof import_chunk_TNLIC3YY.LoadedFile && (0, import_chunk_TNLIC3YY.referencedFiles)(file).includes(file.name);
}
function bundle(document) {
  const { root } = document;
  const content = root.value;
  if (document.files.size === 1 && !namesItself(root.file)) {
    return { ...content, [import_chunk_TNLIC3YY.SNAPSHOT_KEY]: content[import_chunk_TNLIC3YY.SNAPSHOT_KEY] ?? { version: FORMAT_VERSION } };
  }
  if (content[import_chunk_TNLIC3YY.SNAPSHOT_KEY] !== void 0) {
    const reason = "this is a snapshot that was edited to refer to other files";
    throw new import_chunk_TNLIC3YY.InputError(reason, { file: root.file.name });
  }
  const { edits, targets } = reachOf(document);
  const nameOf = ({ name }) => (0, import_chunk_TNLIC3YY.isUrl)(name) && !(0, import_chunk_TNLIC3YY.isUrl)(root.file.name) ? name : (0, import_chunk_TNLIC3YY.relativeName)(name, root.file.name);
  function referenceTo({ file, path }) {
    const keys = file === root.file ? path : [import_chunk_TNLIC3YY.SNAPSHOT_KEY, "files", nameOf(file), ...path];
    return `#${keys.map((key) => `/${fragmentToken(key)}`).join("")}`;
  }
  function copy(node) {
    const { value, file } = node;
    if (Array.isArray(value)) return node.items().map(copy);
    if (!(0, import_chunk_TNLIC3YY.isObject)(value)) return value;
    const changed = edits.get(file)?.get(value);
    const result = {};
    for (const [key, child] of node.entries()) {
      const target = changed?.get(key);
      if (target) (0, import_chunk_TNLIC3YY.setMember)(result, key, referenceTo(target));
      else if (!changed?.has(key)) (0, import_chunk_TNLIC3YY.setMember)(result, key, copy(child));
    }
    return result;
  }
  function selected(node, selection) {
    if (!selection) return {};
    if (selection.isTarget) return copy(node);
    const selectedChild = (child) => selected(child, selection.members.get(child.key ?? ""));
    if (Array.isArray(node.value)) return node.items().map(selectedChild);
    const result = {};
    for (const [key, child] of node.entries()) {
      const isPlain = typeof child.value !== "object" && !key.startsWith("$");
      if (selection.members.has(key)) (0, import_chunk_TNLIC3YY.setMember)(result, key, selectedChild(child));
      else if (isPlain) (0, import_chunk_TNLIC3YY.setMember)(result, key, child.value);
    }
    return result;
  }
  const files = selectionsOf(targets.filter(({ file }) => file !== root.file)).map(([top, selection]) => [nameOf(top.file), selected(top, selection)]).sort(([a], [b]) => a < b ? -1 : 1);
  const snapshot = { version: FORMAT_VERSION, files: Object.fromEntries(files) };
  return { ...copy(root), [import_chunk_TNLIC3YY.SNAPSHOT_KEY]: snapshot };
}
function selectionsOf(targets) {
  const byFile = /* @__PURE__ */ new Map();
  for (const target of targets) {
    let top = target;
    while (top.parent) top = top.parent;
    const entry = byFile.get(top.file) ?? [top, { members: /* @__PURE__ */ new Map() }];
    byFile.set(top.file, entry);
    let [, selection] = entry;
    for (const key of target.path) {
      const member = selection.members.get(key) ?? { members: /* @__PURE__ */ new Map() };
      selection.members.set(key, member);
      selection = member;
    }
    selection.isTarget = true;
  }
  return [...byFile.values()];
}
function fragmentToken(key) {
  const token = key.replaceAll("~", "~0").replaceAll("/", "~1");
  return token.replace(new RegExp("\\P{Surrogate}+", "gu"), (text) => encodeURI(text).replaceAll("#", "%23"));
}
var FOLLOWED_IN_SCHEMA = /* @__PURE__ */ new Set([...import_chunk_TNLIC3YY.DEFINITIONS, "description", "title"]);
var IDENTIFIERS = ["$id", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$self"];
function reachOf(document) {
  const { root } = document;
  const { components } = (0, import_chunk_TNLIC3YY.readApi)(document).schemas;
  const edits = /* @__PURE__ */ new Map();
  const targets = [];
  function edit({ file, value }, key, target) {
    const inFile = edits.get(file) ?? /* @__PURE__ */ new Map();
    edits.set(file, inFile.set(value, (inFile.get(value) ?? /* @__PURE__ */ new Map()).set(key, target)));
  }
  function redirect(holder, key, target, keys) {
    if (!target) return false;
    edit(holder, key, target);
    targets.push(target);
    return target.file !== root.file || keys !== "data";
  }
  function visit(node, keys) {
    if (!(0, import_chunk_TNLIC3YY.areKeywords)(keys)) return [];
    const starts = [];
    for (const key of IDENTIFIERS) if (typeof node.get(key)?.value === "string") edit(node, key);
    for (const key of ["$dynamicRef", "$recursiveRef"]) {
      const reference = node.get(key);
      const [target, ...rivals] = reference ? (0, import_chunk_TNLIC3YY.dynamicTargets)(reference, root) : [];
      if (reference && rivals.length > 0) {
        throw (0, import_chunk_TNLIC3YY.errorAt)(reference, `a snapshot of several files cannot keep this ${key}`);
      }
      if (redirect(node, key, target, keys)) starts.push([target, keys]);
    }
    const discriminator = node.get("discriminator");
    const entries = discriminator ? (0, import_chunk_TNLIC3YY.mappingEntries)(discriminator, components) : [];
    for (const { entry, target, isName } of entries) {
      if (isName || !entry.parent) continue;
      if (redirect(entry.parent, entry.key ?? "", target, keys)) starts.push([target, "schema"]);
    }
    return starts;
  }
  (0, import_chunk_TNLIC3YY.walk)([[root, "keywords"]], {
    follows: (target, from, keys) => redirect(from, "$ref", target, keys),
    visit,
    under: followedUnder
  });
  return { edits, targets };
}
function followedUnder(keys, key, member) {
  if (keys === "data" && key === "value" && !member.reference) return void 0;
  if ((0, import_chunk_TNLIC3YY.areKeywords)(keys) && import_chunk_TNLIC3YY.LITERALS.has(key) && !(key === "enum" && member.reference))
    return void 0;
  const isFollowed = import_chunk_TNLIC3YY.FACET_KEYWORDS.has(key) || import_chunk_TNLIC3YY.APPLICATORS.has(key) || FOLLOWED_IN_SCHEMA.has(key);
  return keys === "schema" && !isFollowed ? void 0 : (0, import_chunk_TNLIC3YY.keysUnder)(keys, key);
}
//! src/snapshot/snapshot.ts
var DECIMAL = /^[-+]?(?=\.?\d)\d*(?:\.\d*)?(?:e[-+]?\d+)?$/i;
function yamlOf(content) {
  const mark = `exact-${crypto.randomUUID()}-`;
  const exact = (0, import_chunk_TNLIC3YY.defineScalarTag)("!exact", {
    implicit: true,
    resolve: (text) => text.startsWith(mark) || DECIMAL.test(text) ? text : import_chunk_TNLIC3YY.NOT_RESOLVED,
    identify: (value) => value instanceof import_chunk_TNLIC3YY.ExactNumber,
    represent: (value) => mark + value
  });
  const options = { schema: import_chunk_TNLIC3YY.DUMP_SCHEMA.withTags(exact), noRefs: true, lineWidth: -1 };
  return (0, import_chunk_TNLIC3YY.dump)(content, options).replaceAll(mark, "");
}
async function snapshotOf(spec, syntax) {
  const source = await (0, import_chunk_TNLIC3YY.loadNewSide)(spec, new import_chunk_TNLIC3YY.ParseCache());
  const location = { file: spec.entry };
  if ((0, import_chunk_TNLIC3YY.kindOf)(source) !== "openapi") {
    throw new import_chunk_TNLIC3YY.InputError("only an OpenAPI or Swagger description can have a snapshot", location);
  }
  const content = bundle(source);
  const text = syntax === "json" ? `${(0, import_chunk_TNLIC3YY.stringify)(content, 2)}
` : yamlOf(content);
  const entry = `snapshot.${syntax}`;
  const copy = await (0, import_chunk_TNLIC3YY.loadNewSide)(
    { entry, source: (0, import_chunk_TNLIC3YY.memorySource)({ [entry]: text }) },
    new import_chunk_TNLIC3YY.ParseCache()
  );
  const { changes } = (0, import_chunk_TNLIC3YY.compareDocuments)(copy, source, { model: "strict" });
  const difference = changes.find(
    ({ level, category }) => level !== "info" || category === "contract"
  );
  if (!difference) return text;
  throw new import_chunk_TNLIC3YY.InputError(
    `no snapshot was written, because it would differ from its source: ${difference.message}. Please report this`,
    location
  );
}
//! src/cli/snapshot.ts
async function snapshotCommand(args) {
  const { operands, format } = args;
  const [operand, ...others] = operands;
  if (others.length > 0) throw (0, import_chunk_TNLIC3YY.usageError)("a snapshot is of one spec; name its file with --output");
  if (format !== void 0 && format !== "json") {
    throw (0, import_chunk_TNLIC3YY.usageError)("a snapshot is JSON, or YAML when --output ends in .yaml or .yml");
  }
  const file = args.output === "-" ? void 0 : args.output;
  const policy = await (0, import_chunk_TNLIC3YY.policyOf)(args);
  const network = (0, import_chunk_TNLIC3YY.networkFor)(args, policy, operands);
  const named = operand ?? await soleSpec(policy);
  const spec = await (0, import_chunk_TNLIC3YY.specOfOperand)(named, network);
  const syntax = !format && /\.ya?ml$/i.test(file ?? "") ? "yaml" : "json";
  const text = await snapshotOf((0, import_chunk_TNLIC3YY.withRemoteReferences)(spec, network), syntax);
  if (file === void 0) (0, import_chunk_TNLIC3YY.print)(text);
  else {
    (0, import_chunk_TNLIC3YY.writeUserFile)(file, text);
    (0, import_chunk_TNLIC3YY.announceFile)(`The snapshot of ${spec.entry}`, file, args);
  }
  return 0;
}
async function soleSpec({ apis, exclude }) {
  const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  if (!repository) throw (0, import_chunk_TNLIC3YY.usageError)("name the spec: api-compat snapshot <spec>");
  const patterns = [...apis.map(({ spec }) => spec), ...exclude.map((pattern) => `!${pattern}`)];
  const found = await (0, import_chunk_GQDY2EPG.findSpecs)([await (0, import_chunk_AQP3JJBI.localTree)(repository)], patterns);
  const [entry] = found;
  if (entry !== void 0 && found.length === 1) {
    return (0, import_chunk_AQP3JJBI.pathFrom)(process.cwd(), (0, import_node_path.join)(repository.root, entry));
  }
  throw (0, import_chunk_TNLIC3YY.usageError)(`a snapshot is of one spec, so name one of ${(0, import_chunk_TNLIC3YY.listOf)(found)}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  snapshotCommand
});

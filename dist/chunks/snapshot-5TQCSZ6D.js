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
var import_chunk_SDKQZO5N = require("./chunk-SDKQZO5N.js");
var import_chunk_OR5HXDJC = require("./chunk-OR5HXDJC.js");
var import_chunk_6WO2MOT3 = require("./chunk-6WO2MOT3.js");
var import_chunk_FU22FTEQ = require("./chunk-FU22FTEQ.js");
var import_chunk_4RZFGTSA = require("./chunk-4RZFGTSA.js");
var import_chunk_SU4GNSHU = require("./chunk-SU4GNSHU.js");
var import_chunk_OUKCF4JJ = require("./chunk-OUKCF4JJ.js");
var import_chunk_CPXN3RHP = require("./chunk-CPXN3RHP.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
//! src/cli/snapshot.ts
//! src/snapshot/references.ts
var STARTS_SCHEMA = /* @__PURE__ */ new Set(["schema", "itemSchema", "schemas", "definitions"]);
var FOLLOWED_IN_SCHEMA = /* @__PURE__ */ new Set(["$defs", "definitions", "description", "title"]);
var LITERALS = /* @__PURE__ */ new Set(["default", "const", "enum"]);
var IDENTIFIERS = ["$id", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$self"];
function reachOf(document) {
  const { root } = document;
  const { components } = (0, import_chunk_HAEPDJR6.readApi)(document).schemas;
  const edits = /* @__PURE__ */ new Map();
  const targets = [];
  const queue = [[root, { keys: "keywords", inSchema: false }]];
  const queued = /* @__PURE__ */ new Set();
  function edit({ file, value }, key, target) {
    const inFile = edits.get(file) ?? /* @__PURE__ */ new Map();
    edits.set(file, inFile.set(value, (inFile.get(value) ?? /* @__PURE__ */ new Map()).set(key, target)));
  }
  function redirect(holder, key, target, context) {
    if (!target) return;
    edit(holder, key, target);
    if (target.file === root.file && !context.keys) return;
    const queueKey = [target.file.name, target.pointer, context.keys, context.inSchema].join("\0");
    if (queued.has(queueKey)) return;
    queued.add(queueKey);
    targets.push(target);
    queue.push([target, context]);
  }
  function visitKeywords(node, context) {
    for (const key of IDENTIFIERS) if (typeof node.get(key)?.value === "string") edit(node, key);
    for (const key of ["$dynamicRef", "$recursiveRef"]) {
      const reference = node.get(key);
      const [target, ...rivals] = reference ? (0, import_chunk_HAEPDJR6.dynamicTargets)(reference, root) : [];
      if (reference && rivals.length > 0) {
        throw (0, import_chunk_HAEPDJR6.errorAt)(reference, `a snapshot of several files cannot keep this ${key}`);
      }
      redirect(node, key, target, context);
    }
    const discriminator = node.get("discriminator");
    const entries = discriminator ? (0, import_chunk_HAEPDJR6.mappingEntries)(discriminator, components) : [];
    for (const { entry, target, isName } of entries) {
      if (isName || !entry.parent) continue;
      redirect(entry.parent, entry.key ?? "", target, { keys: "keywords", inSchema: true });
    }
  }
  function visit(node, context) {
    const { reference } = node;
    for (const item of node.items()) {
      visit(item, context.keys ? { ...context, keys: "keywords" } : context);
    }
    if (!(0, import_chunk_HAEPDJR6.isObject)(node.value)) return;
    if (reference !== void 0) redirect(node, "$ref", node.resolve(reference), context);
    if (context.keys === "keywords") visitKeywords(node, context);
    for (const [key, child] of node.entries()) {
      const inner = typeof child.value === "object" && contextUnder(context, key, child);
      if (inner) visit(child, inner);
    }
  }
  for (const [node, context] of queue) visit(node, context);
  return { edits, targets };
}
function contextUnder({ keys, inSchema }, key, child) {
  if (!keys) return key === "value" && !child.reference ? void 0 : { keys, inSchema };
  if (keys !== "keywords") return { keys: (0, import_chunk_HAEPDJR6.keysUnder)(keys, key), inSchema };
  if (LITERALS.has(key) && !(key === "enum" && child.reference)) return void 0;
  const isFollowed = import_chunk_HAEPDJR6.FACET_KEYWORDS.has(key) || import_chunk_HAEPDJR6.APPLICATORS.has(key) || FOLLOWED_IN_SCHEMA.has(key);
  if (inSchema && !isFollowed) return void 0;
  const under = (0, import_chunk_HAEPDJR6.keysUnder)(keys, key);
  return { keys: under, inSchema: inSchema || STARTS_SCHEMA.has(key) };
}
//! src/snapshot/bundle.ts
var FORMAT_VERSION = 1;
function namesItself(file) {
  return file instanceof import_chunk_HAEPDJR6.LoadedFile && (0, import_chunk_HAEPDJR6.referencedFiles)(file).includes(file.name);
}
function bundle(document) {
  const { root } = document;
  const content = root.value;
  if (document.files.size === 1 && !namesItself(root.file)) {
    return { ...content, [import_chunk_HAEPDJR6.SNAPSHOT_KEY]: content[import_chunk_HAEPDJR6.SNAPSHOT_KEY] ?? { version: FORMAT_VERSION } };
  }
  if (content[import_chunk_HAEPDJR6.SNAPSHOT_KEY] !== void 0) {
    const reason = "this is a snapshot that was edited to refer to other files";
    throw new import_chunk_HAEPDJR6.InputError(reason, { file: root.file.name });
  }
  const { edits, targets } = reachOf(document);
  const nameOf = ({ name }) => (0, import_chunk_HAEPDJR6.isUrl)(name) && !(0, import_chunk_HAEPDJR6.isUrl)(root.file.name) ? name : (0, import_chunk_HAEPDJR6.relativeName)(name, root.file.name);
  function referenceTo({ file, path }) {
    const keys = file === root.file ? path : [import_chunk_HAEPDJR6.SNAPSHOT_KEY, "files", nameOf(file), ...path];
    return `#${keys.map((key) => `/${fragmentToken(key)}`).join("")}`;
  }
  function copy(node) {
    const { value, file } = node;
    if (Array.isArray(value)) return node.items().map(copy);
    if (!(0, import_chunk_HAEPDJR6.isObject)(value)) return value;
    const changed = edits.get(file)?.get(value);
    const result = {};
    for (const [key, child] of node.entries()) {
      const target = changed?.get(key);
      if (target) (0, import_chunk_HAEPDJR6.setMember)(result, key, referenceTo(target));
      else if (!changed?.has(key)) (0, import_chunk_HAEPDJR6.setMember)(result, key, copy(child));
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
      if (selection.members.has(key)) (0, import_chunk_HAEPDJR6.setMember)(result, key, selectedChild(child));
      else if (isPlain) (0, import_chunk_HAEPDJR6.setMember)(result, key, child.value);
    }
    return result;
  }
  const files = selectionsOf(targets.filter(({ file }) => file !== root.file)).map(([top, selection]) => [nameOf(top.file), selected(top, selection)]).sort(([a], [b]) => a < b ? -1 : 1);
  const snapshot = { version: FORMAT_VERSION, files: Object.fromEntries(files) };
  return { ...copy(root), [import_chunk_HAEPDJR6.SNAPSHOT_KEY]: snapshot };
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
//! src/snapshot/snapshot.ts
var DECIMAL = /^[-+]?(?=\.?\d)\d*(?:\.\d*)?(?:e[-+]?\d+)?$/i;
function yamlOf(content) {
  const mark = `exact-${crypto.randomUUID()}-`;
  const exact = (0, import_chunk_HAEPDJR6.defineScalarTag)("!exact", {
    implicit: true,
    resolve: (text) => text.startsWith(mark) || DECIMAL.test(text) ? text : import_chunk_HAEPDJR6.NOT_RESOLVED,
    identify: (value) => value instanceof import_chunk_HAEPDJR6.ExactNumber,
    represent: (value) => mark + value
  });
  const options = { schema: import_chunk_HAEPDJR6.DUMP_SCHEMA.withTags(exact), noRefs: true, lineWidth: -1 };
  return (0, import_chunk_HAEPDJR6.dump)(content, options).replaceAll(mark, "");
}
async function snapshotOf(spec, syntax) {
  const source = await (0, import_chunk_HAEPDJR6.loadNewSide)(spec, new import_chunk_HAEPDJR6.ParseCache());
  const location = { file: spec.entry };
  if ((0, import_chunk_HAEPDJR6.kindOf)(source) !== "openapi") {
    throw new import_chunk_HAEPDJR6.InputError("only an OpenAPI or Swagger description can have a snapshot", location);
  }
  const content = bundle(source);
  const text = syntax === "json" ? `${(0, import_chunk_HAEPDJR6.stringify)(content, 2)}
` : yamlOf(content);
  const entry = `snapshot.${syntax}`;
  const copy = await (0, import_chunk_HAEPDJR6.loadNewSide)(
    { entry, source: (0, import_chunk_HAEPDJR6.memorySource)({ [entry]: text }) },
    new import_chunk_HAEPDJR6.ParseCache()
  );
  const { changes } = (0, import_chunk_HAEPDJR6.compareDocuments)(copy, source, { model: "strict" });
  const difference = changes.find(
    ({ level, category }) => level !== "info" || category === "contract"
  );
  if (!difference) return text;
  throw new import_chunk_HAEPDJR6.InputError(
    `no snapshot was written, because it would differ from its source: ${difference.message}. Please report this`,
    location
  );
}
//! src/cli/snapshot.ts
async function snapshotCommand(args) {
  const { operands, format, silent } = args;
  const [operand, ...others] = operands;
  if (others.length > 0) throw (0, import_chunk_HAEPDJR6.usageError)("a snapshot is of one spec; name its file with --output");
  if (args.base || args.generate) {
    throw (0, import_chunk_HAEPDJR6.usageError)("a snapshot is of the spec as it stands, and takes no --base or --generate");
  }
  if (format !== void 0 && format !== "json") {
    throw (0, import_chunk_HAEPDJR6.usageError)("a snapshot is JSON, or YAML when --output ends in .yaml or .yml");
  }
  const file = args.output === "-" ? void 0 : args.output;
  const policy = await (0, import_chunk_HAEPDJR6.policyOf)(args);
  const network = (0, import_chunk_HAEPDJR6.networkFor)(args, policy, operands);
  const named = operand ?? await soleSpec(policy, network);
  if (file && (0, import_chunk_OR5HXDJC.isFile)(file) && (0, import_chunk_OR5HXDJC.isFile)(named) && (0, import_node_fs.realpathSync)(file) === (0, import_node_fs.realpathSync)(named)) {
    throw (0, import_chunk_HAEPDJR6.usageError)("the snapshot would replace its source");
  }
  const spec = await (0, import_chunk_HAEPDJR6.specOfOperand)(named, network);
  const syntax = !format && /\.ya?ml$/i.test(file ?? "") ? "yaml" : "json";
  const text = await snapshotOf((0, import_chunk_HAEPDJR6.withRemoteReferences)(spec, network), syntax);
  if (file === void 0) (0, import_chunk_HAEPDJR6.print)(text);
  else {
    (0, import_chunk_SDKQZO5N.writeAtomically)(file, text);
    if (!silent)
      process.stderr.write(`${(0, import_chunk_HAEPDJR6.visible)(`The snapshot of ${spec.entry} is in ${file}`)}
`);
  }
  return 0;
}
async function soleSpec({ apis, exclude }, network) {
  const repository = await import_chunk_OUKCF4JJ.Repository.open(process.cwd());
  if (!repository) throw (0, import_chunk_HAEPDJR6.usageError)("name the spec: api-compat snapshot <spec>");
  const { newTree } = await (0, import_chunk_OR5HXDJC.localProject)(repository, network);
  const patterns = [...apis.map(({ spec }) => spec), ...exclude.map((pattern) => `!${pattern}`)];
  const found = await (0, import_chunk_6WO2MOT3.findSpecs)([newTree], patterns);
  const [entry] = found;
  if (entry !== void 0 && found.length === 1) {
    return (0, import_chunk_OR5HXDJC.pathFrom)(process.cwd(), (0, import_node_path.join)(repository.root, entry));
  }
  throw (0, import_chunk_HAEPDJR6.usageError)(`a snapshot is of one spec, so name one of ${(0, import_chunk_HAEPDJR6.listOf)(found)}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  snapshotCommand
});

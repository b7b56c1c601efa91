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
  readPolicy: () => readPolicy
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KFICMMDA = require("./chunk-KFICMMDA.js");
var import_chunk_VSRZZDI4 = require("./chunk-VSRZZDI4.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/policy/config/read.ts
async function readPolicy(configs, host, given = [], outer) {
  const files = new import_chunk_KFICMMDA.ConfigFiles(host.source);
  for (const name of outer?.files ?? []) files.names.add(name);
  for (const config of configs) {
    await (typeof config === "string" ? files.addFile(config) : files.addObject(config));
  }
  const { layers, notes } = files;
  const moduleNodes = layers.flatMap(({ root }) => (0, import_chunk_KFICMMDA.itemsOf)(root?.get("modules")));
  const extensions = [...await loadModules(moduleNodes, files, host), ...given];
  const sections = layers.flatMap(sectionsOf);
  const known = [...outer?.extensions ?? [], ...extensions];
  const lacksModules = !host.importModule && (moduleNodes.length > 0 || !!outer?.modules.length);
  for (const { node } of sections) checkRuleIds(node, known, !lacksModules);
  const entryNodes = /* @__PURE__ */ new Map();
  for (const { settings, node } of sections) {
    for (const key of ["accept", "consumers"]) {
      for (const [index, entry] of (settings[key] ?? []).entries())
        entryNodes.set(entry, node.get(key)?.get(index));
    }
  }
  const apis = sections.flatMap(({ settings, node }) => {
    const spec = node.get("spec");
    return spec ? [{ ...settings, spec: (0, import_chunk_KFICMMDA.pathAt)(spec) }] : [];
  });
  const matchers = await Promise.all(apis.map(({ spec }) => (0, import_chunk_TNLIC3YY.pathMatcher)(spec)));
  const general = (0, import_chunk_TNLIC3YY.mergeSettings)(layers.map(({ config }) => config));
  const gateways = sections.flatMap(({ settings, node }) => {
    const services = (0, import_chunk_KFICMMDA.itemsOf)(node.get("services")).map((service) => ({
      spec: (0, import_chunk_KFICMMDA.pathAt)(service.get("spec")),
      prefix: (0, import_chunk_TNLIC3YY.textOf)(service.get("prefix"))
    }));
    const { name } = settings;
    return services.length > 0 ? [{ ...(0, import_chunk_TNLIC3YY.mergeSettings)([general, settings]), name, services }] : [];
  });
  function forApi(rootFiles) {
    const entriesFor = (name) => apis.filter(({ spec }, index) => spec === name || matchers[index]?.(name));
    const found = rootFiles.map((file) => entriesFor(host.nameOf?.(file) ?? file));
    return (0, import_chunk_TNLIC3YY.mergeSettings)([
      general,
      ...found.find((entries) => entries.length > 0) ?? []
    ]);
  }
  return {
    files: [...files.names],
    ownFile: layers.findLast(({ root }) => root)?.root?.file.name,
    modules: moduleNodes.map(import_chunk_KFICMMDA.pathAt),
    approvers: general.approvers === void 0 ? void 0 : (0, import_chunk_TNLIC3YY.listed)(general.approvers),
    failOn: general["fail-on"],
    validate: general.validate,
    roots: configs.filter((config) => typeof config === "string"),
    apis,
    exclude: layers.flatMap(({ root }) => (0, import_chunk_KFICMMDA.itemsOf)(root?.get("exclude")).map(import_chunk_KFICMMDA.pathAt)),
    // If two gateways have the same name, the later layer's wins.
    gateways: [...new Map(gateways.map((gateway) => [gateway.name, gateway])).values()],
    hosts: Object.assign({}, ...layers.map(({ config }) => config.hosts)),
    extensions,
    notes,
    forApi,
    acceptEntries: sections.flatMap(({ settings }) => settings.accept ?? []),
    nodeOf: (entry) => entryNodes.get(entry),
    findFiles: host.findFiles,
    nameOf: host.nameOf
  };
}
function sectionsOf({ config, root }) {
  if (!root) return [];
  const nodes = (0, import_chunk_KFICMMDA.itemsOf)(root.get("apis"));
  const apis = (config.apis ?? []).map((settings, at) => ({ settings, node: nodes[at] }));
  return [{ settings: config, node: root }, ...apis];
}
async function loadModules(nodes, files, { importModule }) {
  const extensions = [];
  for (const [name, node] of new Map(nodes.map((each) => [(0, import_chunk_KFICMMDA.pathAt)(each), each]))) {
    if (!importModule) {
      const message = `The module ${(0, import_chunk_TNLIC3YY.code)(name)} was not loaded, because no code of the repository runs under this event.`;
      files.notes.push({ node, message });
      continue;
    }
    await files.read(name, node);
    const exported = await importModule(name).catch((error) => {
      throw (0, import_chunk_TNLIC3YY.errorAt)(node, `the module ${name} cannot be loaded: ${error?.message ?? error}`);
    });
    extensions.push((0, import_chunk_TNLIC3YY.checkedExtension)(exported, name));
  }
  return extensions;
}
function checkRuleIds(section, extensions, isComplete) {
  const known = [import_chunk_TNLIC3YY.catalogue, ...extensions.map(({ rules }) => rules ?? {})].flatMap(Object.keys);
  const check = (id, node, isKnown) => {
    if (isKnown || !isComplete && id.includes("/")) return;
    const unknown = `there is no rule ${id}${(0, import_chunk_KFICMMDA.didYouMean)(id, known)}. See api-compat rules.`;
    throw (0, import_chunk_TNLIC3YY.errorAt)(node, (0, import_chunk_VSRZZDI4.asOasdiffCheck)(id) ?? unknown);
  };
  for (const [id, node] of section.get("rules")?.entries() ?? []) {
    check(id, node, known.includes(id));
  }
  for (const node of (0, import_chunk_KFICMMDA.itemsOf)(section.get("ignore")).flatMap((one) => (0, import_chunk_KFICMMDA.itemsOf)(one.get("rules")))) {
    const glob = String(node.value);
    const isKnown = known.some((id) => (0, import_chunk_TNLIC3YY.matchesName)(glob, id));
    check(glob, node, isKnown);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readPolicy
});

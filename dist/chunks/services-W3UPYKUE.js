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
  withServiceConfigs: () => withServiceConfigs
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VUOGCTRK = require("./chunk-VUOGCTRK.js");
var import_chunk_KFICMMDA = require("./chunk-KFICMMDA.js");
var import_chunk_VSRZZDI4 = require("./chunk-VSRZZDI4.js");
var import_chunk_JADMFFXH = require("./chunk-JADMFFXH.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/policy/config/services.ts
async function withServiceConfigs(top, names, host) {
  let policy = top;
  const byFolder = /* @__PURE__ */ new Map();
  for (const name of names) {
    const [folder = ".", ...above] = (0, import_chunk_TNLIC3YY.foldersAbove)(name);
    const isExcluded = await (0, import_chunk_TNLIC3YY.anyPathMatcher)(policy.exclude);
    if (byFolder.has(folder) || top.files.includes(name) || isExcluded(name)) continue;
    const outer = above.map((each) => byFolder.get(each)).find(Boolean) ?? top;
    const own = await (0, import_chunk_VUOGCTRK.readPolicy)([name], host, [], outer);
    byFolder.set(folder, own);
    policy = laidOver(policy, own, folder, name);
  }
  return policy;
}
function laidOver(outer, own, folder, name) {
  const isOwn = (path) => path === folder || (0, import_chunk_TNLIC3YY.isInFolder)(path, folder);
  const gate = own.failOn === "warning" ? { levels: { warning: "breaking" } } : {};
  function over(files, settings) {
    const base = outer.forApi(files);
    const extensions = [...base.extensions ?? [], ...own.extensions];
    return { ...settings, ...(0, import_chunk_TNLIC3YY.mergeSettings)([base, gate, settings]), extensions };
  }
  const { apis = [], gateways = [] } = outer.services ?? {};
  const unused = `The ${(0, import_chunk_TNLIC3YY.code)("approvers")} of ${(0, import_chunk_TNLIC3YY.code)(name)} have no effect. Only the config at the repository's root can name them.`;
  return {
    ...outer,
    files: [.../* @__PURE__ */ new Set([...outer.files, ...own.files])],
    modules: [...outer.modules, ...own.modules],
    exclude: [...outer.exclude, ...own.exclude.filter(isOwn)],
    hosts: { ...own.hosts, ...outer.hosts },
    services: {
      apis: [...apis, ...own.apis],
      gateways: [...gateways, ...own.gateways.map((gateway) => over([name], gateway))]
    },
    notes: [...outer.notes, ...own.notes, ...own.approvers ? [{ message: unused }] : []],
    forApi: (files) => {
      const [file] = files;
      const applies = file !== void 0 && (isOwn(file) || own.apis.some(({ spec }) => spec === file));
      return applies ? over(files, own.forApi(files)) : outer.forApi(files);
    },
    acceptEntries: [...outer.acceptEntries, ...own.acceptEntries],
    nodeOf: (entry) => own.nodeOf(entry) ?? outer.nodeOf(entry)
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  withServiceConfigs
});

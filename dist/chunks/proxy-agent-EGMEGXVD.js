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
  fetchThrough: () => fetchThrough
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TJRC5WMZ = require("./chunk-TJRC5WMZ.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/source/http/proxy-agent.ts
var import_undici = (0, import_chunk_SEWDMQ6Q.__toESM)((0, import_chunk_TJRC5WMZ.require_undici)(), 1);
var agents = /* @__PURE__ */ new Map();
async function fetchThrough(uri, url, init) {
  const dispatcher = agents.get(uri) ?? new import_undici.ProxyAgent({ uri, proxyTunnel: false });
  agents.set(uri, dispatcher);
  return await (0, import_undici.fetch)(url, { ...init, dispatcher });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  fetchThrough
});

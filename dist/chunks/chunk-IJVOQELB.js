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
  watchHeap: () => watchHeap,
  withoutEarlyExit: () => withoutEarlyExit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_v8 = require("node:v8");
var import_node_vm = require("node:vm");
//! src/pipeline/early-exit.ts
var NEVER_SETTLED = "the run ended with no result. An extension may be waiting for a promise that never settles.";
var ExitError = class extends import_chunk_TNLIC3YY.InputError {
};
var pending = [];
var isGuarded = false;
function withoutEarlyExit(work) {
  if (!isGuarded) guardProcess();
  const depth = pending.length;
  return new Promise((resolve, reject) => {
    pending.push(reject);
    work().then(resolve, reject);
  }).finally(() => pending.splice(depth));
}
function guardProcess() {
  isGuarded = true;
  process.exit = (status) => {
    throw new ExitError(`an extension called process.exit(${status ?? ""})`);
  };
  process.on("beforeExit", () => {
    const fail = pending.at(-1);
    if (fail) setImmediate(fail, new import_chunk_TNLIC3YY.InputError(NEVER_SETTLED));
  });
  process.on("uncaughtException", (error) => {
    const fail = pending.at(-1);
    if (fail) fail(error);
    else if (!(error instanceof ExitError)) throw error;
  });
}
//! src/pipeline/watch-heap.ts
var MB = 1024 * 1024;
var USABLE_SHARE = 0.75;
var GROWTH_SHARE = 0.05;
function oldSpaceBytes() {
  const { heap_size_limit: limit } = (0, import_node_v8.getHeapStatistics)();
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Math.min(limit, Number(given) * MB || Math.max(limit - 192 * MB, limit * 0.6));
}
var collector = (0, import_chunk_TNLIC3YY.once)(() => {
  (0, import_node_v8.setFlagsFromString)("--expose-gc");
  return (0, import_node_vm.runInNewContext)("gc");
});
function usedShare() {
  const used = (0, import_node_v8.getHeapSpaceStatistics)().filter(({ space_name: name }) => !name.startsWith("new_")).reduce((sum, space) => sum + space.space_used_size, 0);
  return used / oldSpaceBytes();
}
function watchHeap() {
  let live = 0;
  import_chunk_TNLIC3YY.heap.isNearlyFull = () => {
    if (usedShare() <= Math.max(USABLE_SHARE, Math.min(live, USABLE_SHARE) + GROWTH_SHARE))
      return false;
    collector()();
    live = usedShare();
    return live > USABLE_SHARE;
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  watchHeap,
  withoutEarlyExit
});

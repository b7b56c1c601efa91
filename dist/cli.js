#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/cli/start.ts
var import_node_module = __toESM(require("node:module"), 1);
var import_node_path = require("node:path");

// src/pipeline/v8-flags.ts
var import_node_fs = require("node:fs");
var import_node_v8 = require("node:v8");
var V8_OF_NODE_20 = "11.3.";
var V8_OF_NODE_24 = "13.6.";
var NODE_20_FLAGS = [
  // The optimising compiler takes more time than it saves, unless it starts later and does less.
  "--interrupt-budget=300000",
  "--max-inlined-bytecode-size=60",
  "--max-inlined-bytecode-size-cumulative=120",
  // Nearly all that is read stays in use, so frequent collections find little.
  "--no-incremental-marking",
  "--heap-growing-percent=700"
];
var NODE_24_FLAGS = [
  "--no-turbofan",
  "--no-maglev-inlining",
  "--invocation-count-for-maglev=2000"
];
var SMALL_BYTES = 64 * 1024;
var MEDIUM_BYTES = 2 * 1024 * 1024;
var FIXED_YOUNG_GENERATION = "--semi-space-growth-factor=1";
var EIGHTFOLD_YOUNG_GENERATION = "--semi-space-growth-factor=8";
function sizeOf(path) {
  try {
    const stats = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}
function tuneV8OfNode24() {
  if (!process.versions.v8.startsWith(V8_OF_NODE_24)) return;
  (0, import_node_v8.setFlagsFromString)([...NODE_24_FLAGS, FIXED_YOUNG_GENERATION].join(" "));
}
function withTunedV8(args, loadCode) {
  const bytes = Math.max(0, ...args.map(sizeOf)) || Number.POSITIVE_INFINITY;
  const isLarge = bytes >= MEDIUM_BYTES;
  if (bytes >= SMALL_BYTES) tuneV8OfNode24();
  if (bytes >= SMALL_BYTES && process.versions.v8.startsWith(V8_OF_NODE_20)) {
    const flags = isLarge ? NODE_20_FLAGS : [...NODE_20_FLAGS, FIXED_YOUNG_GENERATION];
    (0, import_node_v8.setFlagsFromString)(flags.join(" "));
  }
  const growsOnce = isLarge && Number.isFinite(bytes) && process.versions.v8.startsWith(V8_OF_NODE_24);
  if (growsOnce) (0, import_node_v8.setFlagsFromString)(EIGHTFOLD_YOUNG_GENERATION);
  loadCode(bytes >= SMALL_BYTES && Number.isFinite(bytes));
  if (growsOnce) (0, import_node_v8.setFlagsFromString)(FIXED_YOUNG_GENERATION);
}

// src/cli/start.ts
withTunedV8(process.argv.slice(2), (isLongRun) => {
  if (!isLongRun) import_node_module.default.enableCompileCache?.();
  require((0, import_node_path.join)(__dirname, "chunks/cli.js"));
});

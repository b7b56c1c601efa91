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
var import_node_fs = require("node:fs");
var import_node_module = __toESM(require("node:module"), 1);
var import_node_path = require("node:path");
var import_node_util = require("node:util");

// src/pipeline/v8-flags.ts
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
  // It still inlines the smallest functions, of which the YAML parser calls several for each character.
  "--max-maglev-inlined-bytecode-size=0",
  "--invocation-count-for-maglev=2000"
];
var LARGE_BYTES = 2 * 1024 * 1024;
var youngGrowth = (factor) => `--semi-space-growth-factor=${factor}`;
function withTunedV8({ bytes: bytes2, builtIns }, loadCode2) {
  for (const name of ["crypto", "vm", ...builtIns]) process.getBuiltinModule?.(name);
  void process.stdout;
  const isMedium = bytes2 !== void 0 && bytes2 < LARGE_BYTES;
  if (process.versions.v8.startsWith(V8_OF_NODE_20))
    (0, import_node_v8.setFlagsFromString)([...NODE_20_FLAGS, ...isMedium ? [youngGrowth(1)] : []].join(" "));
  const isNode24 = process.versions.v8.startsWith(V8_OF_NODE_24);
  const factor = bytes2 === void 0 ? 8 : isMedium ? 4 : 16;
  if (isNode24) (0, import_node_v8.setFlagsFromString)([...NODE_24_FLAGS, youngGrowth(factor)].join(" "));
  loadCode2();
  if (isNode24) (0, import_node_v8.setFlagsFromString)(youngGrowth(1));
}

// src/cli/start.ts
var SMALL_BYTES = 64 * 1024;
function sizeOf(path) {
  try {
    const stats = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}
var loadCode = () => require((0, import_node_path.join)(__dirname, "chunks/cli.js"));
var bytes = Math.max(0, ...process.argv.slice(2).map(sizeOf)) || void 0;
var isSmall = bytes !== void 0 && bytes < SMALL_BYTES;
if (isSmall || !bytes) import_node_module.default.enableCompileCache?.();
if (isSmall) loadCode();
else {
  (0, import_node_util.parseArgs)({ args: [] });
  withTunedV8({ bytes, builtIns: bytes ? [] : ["child_process", "fs/promises"] }, loadCode);
}

"use strict";

// src/action/start.ts
var import_node_path = require("node:path");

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
function withTunedV8({ bytes, builtIns: builtIns2 }, loadCode) {
  for (const name of ["crypto", "vm", ...builtIns2]) process.getBuiltinModule?.(name);
  void process.stdout;
  const isMedium = bytes !== void 0 && bytes < LARGE_BYTES;
  if (process.versions.v8.startsWith(V8_OF_NODE_20))
    (0, import_node_v8.setFlagsFromString)([...NODE_20_FLAGS, ...isMedium ? [youngGrowth(1)] : []].join(" "));
  const isNode24 = process.versions.v8.startsWith(V8_OF_NODE_24);
  const factor = bytes === void 0 ? 8 : isMedium ? 4 : 16;
  if (isNode24) (0, import_node_v8.setFlagsFromString)([...NODE_24_FLAGS, youngGrowth(factor)].join(" "));
  loadCode();
  if (isNode24) (0, import_node_v8.setFlagsFromString)(youngGrowth(1));
}

// src/action/start.ts
var builtIns = [
  ...["assert", "child_process", "dns", "fs/promises", "https"],
  ...["http", "stream/consumers", "timers/promises", "zlib"]
];
withTunedV8({ builtIns }, () => require((0, import_node_path.join)(__dirname, "chunks/action.js")));

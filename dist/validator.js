"use strict";
var import_chunk_PC2ON5GO = require("./chunks/chunk-PC2ON5GO.js");
var import_chunk_SEWDMQ6Q = require("./chunks/chunk-SEWDMQ6Q.js");
var import_node_worker_threads = require("node:worker_threads");
//! src/validation/worker.ts
import_node_worker_threads.parentPort?.on("message", async (api) => import_node_worker_threads.parentPort?.postMessage(await (0, import_chunk_PC2ON5GO.messagesAbout)(api)));

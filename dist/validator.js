"use strict";
var o=require("./chunks/chunk-3DGHQRM7.js"),r=require("./chunks/chunk-EMBIDUMY.js"),a=require("node:worker_threads");a.parentPort?.on("message",async s=>a.parentPort?.postMessage(await(0,o.a)(s)));

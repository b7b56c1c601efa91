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
  Generator: () => Generator
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DE22MPWI = require("./chunk-DE22MPWI.js");
var import_chunk_OUKCF4JJ = require("./chunk-OUKCF4JJ.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
//! src/plan/generate.ts
var MOST_OUTPUT = 2e4;
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var HAS_PROCESS_GROUPS = process.platform !== "win32";
var LAST_OUTPUT_MS = 1e3;
var GIT_LOCATION = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;
var Generator = class {
  constructor(root, env, trustedRoot) {
    this.env = env;
    this.trustedRoot = trustedRoot;
    this.checkouts = /* @__PURE__ */ new Map();
    this.interrupt = (signal) => {
      this.close();
      process.kill(process.pid, signal);
    };
    this.workingTree = { folder: root, outcomes: /* @__PURE__ */ new Map() };
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }
  /** `specs` are the files that the command must write. Without `checkout`, in the working tree. */
  async generate(command, specs, checkout) {
    const { folder, outcomes } = checkout ? await this.checkedOut(checkout.tree) : this.workingTree;
    const outcome = outcomes.get(command) ?? await this.run(command, folder);
    outcomes.set(command, outcome);
    const isWritten = (path) => (0, import_node_fs.existsSync)(path) && !(checkout && (0, import_node_fs.statSync)(path).mtimeMs === import_chunk_DE22MPWI.CHECKED_OUT_AT.getTime());
    const unwritten = specs.find((spec) => !isWritten((0, import_node_path.join)(folder, spec)));
    const fault = outcome.failure ?? (unwritten && `did not write ${unwritten}`);
    if (!fault) return (0, import_chunk_HAEPDJR6.directorySource)(folder);
    const where = checkout ? `a checkout of ${checkout.name}` : "the working tree";
    throw new import_chunk_HAEPDJR6.CommandError(`in ${where}, the command "${command}" ${fault}`, outcome.output);
  }
  close() {
    this.stopCommand();
    for (const { folder } of this.checkouts.values()) {
      (0, import_node_fs.rmSync)(folder, { recursive: true, force: true, maxRetries: 5 });
    }
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }
  async checkedOut(tree) {
    const known = this.checkouts.get(tree);
    if (known) return known;
    const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)(this.env.RUNNER_TEMP ?? (0, import_node_os.tmpdir)(), "api-compat-checkout-"));
    const directory = { folder, outcomes: /* @__PURE__ */ new Map() };
    this.checkouts.set(tree, directory);
    await (0, import_chunk_DE22MPWI.checkOut)(tree, folder, this.workingTree.folder, this.trustedRoot);
    return directory;
  }
  run(command, cwd) {
    const variables = Object.entries(this.env).filter(([name]) => !GIT_LOCATION.test(name));
    const child = (0, import_node_child_process.spawn)(command, {
      cwd,
      env: Object.fromEntries(variables),
      shell: true,
      stdio: ["ignore", "pipe", "pipe"],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true
    });
    this.child = child;
    const streams = [child.stdout, child.stderr];
    let output = "";
    for (const stream of streams) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        if (output.length > MOST_OUTPUT) output = output.slice(-MOST_OUTPUT).replace(/^.*\n/, "");
      });
    }
    child.on("exit", () => {
      this.stopCommand();
      for (const stream of streams) setTimeout(() => stream.destroy(), LAST_OUTPUT_MS).unref();
    });
    return new Promise((resolve) => {
      child.on("error", ({ message }) => resolve({ failure: `did not start: ${message}`, output }));
      child.on("close", (status, signal) => {
        const failure = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
        resolve(status === 0 ? { output } : { failure, output });
      });
    });
  }
  /**
   * Kills the command's whole process group: a server left running would answer for the other side
   * too.
   */
  stopCommand() {
    const { pid } = this.child ?? {};
    this.child = void 0;
    try {
      if (pid !== void 0) process.kill(HAS_PROCESS_GROUPS ? -pid : pid, "SIGKILL");
    } catch {
    }
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Generator
});

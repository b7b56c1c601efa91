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
  checkCommand: () => checkCommand,
  specPatternOf: () => specPatternOf,
  withCheck: () => withCheck
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2IPHF2A4 = require("./chunk-2IPHF2A4.js");
var import_chunk_HAS4YDOI = require("./chunk-HAS4YDOI.js");
var import_chunk_7ZAUF4QD = require("./chunk-7ZAUF4QD.js");
var import_chunk_JMQUAGC3 = require("./chunk-JMQUAGC3.js");
var import_node_path = require("node:path");
//! src/cli/check.ts
function checkCommand(args) {
  const operands = args.operands.length === 1 ? args.operands : [];
  return withCheck(args, (planned) => (0, import_chunk_JMQUAGC3.compareAndReport)(planned, operands));
}
var withCheck = async (args, use) => {
  const { operands, base = [], generate } = args;
  if (operands.some((operand) => operand === "-" || (0, import_chunk_JMQUAGC3.isUrl)(operand))) {
    throw (0, import_chunk_JMQUAGC3.usageError)("two specs are needed when one is a URL or standard input");
  }
  const [first] = operands;
  const folder = first !== void 0 && (0, import_chunk_JMQUAGC3.isFile)(first) ? (0, import_node_path.dirname)((0, import_node_path.resolve)(first)) : process.cwd();
  const opened = await repositoryFor(folder).catch((0, import_chunk_JMQUAGC3.caught)(import_chunk_7ZAUF4QD.GitError));
  const repository = opened instanceof import_chunk_7ZAUF4QD.GitError ? void 0 : opened;
  const here = (0, import_chunk_2IPHF2A4.pathFrom)(process.cwd(), folder).startsWith("..") ? folder : process.cwd();
  const root = repository?.root ?? here;
  const top = await (0, import_chunk_JMQUAGC3.policyOf)(args);
  const tree = repository && await (0, import_chunk_2IPHF2A4.localTree)(repository);
  const policy = tree ? await (0, import_chunk_JMQUAGC3.withLocalServices)(top, args, tree, root) : top;
  const request = {
    specs: operands.map((operand) => specPatternOf(operand, root, policy)),
    base: base.map((text) => (0, import_chunk_JMQUAGC3.isFile)(text) ? (0, import_chunk_2IPHF2A4.pathFrom)(root, text) : (0, import_chunk_2IPHF2A4.withPathFromRoot)(text, root)),
    generate
  };
  const output = args.output === void 0 || args.output === "-" ? "-" : (0, import_node_path.resolve)(args.output);
  const given = args.consumers?.map((pattern) => ({ files: (0, import_chunk_2IPHF2A4.pathFrom)(root, pattern) }));
  process.chdir(root);
  const network = (0, import_chunk_JMQUAGC3.networkFor)(args, policy, base);
  const project = await (0, import_chunk_2IPHF2A4.localProject)(opened, network, args.target);
  const find = (0, import_chunk_HAS4YDOI.filesOfRepository)(project, root);
  const consumers = { given, areComplete: args.consumersComplete, find };
  return (0, import_chunk_HAS4YDOI.withPlan)(
    request,
    project,
    policy,
    ({ apis, options }) => use({ apis, args: { ...args, output }, policy, options: { ...options, consumers } })
  );
};
async function repositoryFor(folder) {
  const own = await import_chunk_7ZAUF4QD.Repository.open(process.cwd());
  return own && !(0, import_chunk_2IPHF2A4.pathFrom)(own.root, folder).startsWith("..") ? own : import_chunk_7ZAUF4QD.Repository.open(folder);
}
function specPatternOf(operand, root, { apis, gateways }) {
  if (operand.startsWith("!")) return `!${(0, import_chunk_2IPHF2A4.pathFrom)(root, operand.slice(1))}`;
  const isName = [...apis, ...gateways].some(({ name }) => name === operand);
  return isName && !(0, import_chunk_JMQUAGC3.isFile)(operand) ? operand : (0, import_chunk_2IPHF2A4.pathFrom)(root, operand);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkCommand,
  specPatternOf,
  withCheck
});

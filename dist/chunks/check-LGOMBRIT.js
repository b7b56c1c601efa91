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
  checkCommand: () => checkCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WUUGWK7E = require("./chunk-WUUGWK7E.js");
var import_chunk_4IXYJ26I = require("./chunk-4IXYJ26I.js");
var import_chunk_L4W6ONBL = require("./chunk-L4W6ONBL.js");
var import_chunk_PUM66VPE = require("./chunk-PUM66VPE.js");
var import_chunk_FU22FTEQ = require("./chunk-FU22FTEQ.js");
var import_chunk_5FXC25TT = require("./chunk-5FXC25TT.js");
var import_chunk_BD5T6DTE = require("./chunk-BD5T6DTE.js");
var import_chunk_S2IR46QV = require("./chunk-S2IR46QV.js");
var import_chunk_MQUZ7TCL = require("./chunk-MQUZ7TCL.js");
var import_chunk_EKGGX2OO = require("./chunk-EKGGX2OO.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_path = require("node:path");
//! src/cli/check.ts
async function checkCommand(args) {
  const { operands, base = [], generate } = args;
  if (operands.some((operand) => operand === "-" || (0, import_chunk_EKGGX2OO.isUrl)(operand))) {
    throw (0, import_chunk_EKGGX2OO.usageError)("two specs are needed when one is a URL or standard input");
  }
  const [first] = operands;
  const folder = first !== void 0 && (0, import_chunk_WUUGWK7E.isFile)(first) ? (0, import_node_path.dirname)((0, import_node_path.resolve)(first)) : process.cwd();
  const opened = await repositoryFor(folder).catch((error) => {
    if (error instanceof import_chunk_S2IR46QV.GitError) return error;
    throw error;
  });
  const repository = opened instanceof import_chunk_S2IR46QV.GitError ? void 0 : opened;
  const here = (0, import_chunk_WUUGWK7E.pathFrom)(process.cwd(), folder).startsWith("..") ? folder : process.cwd();
  const root = repository?.root ?? here;
  const policy = await (0, import_chunk_EKGGX2OO.policyOf)(args);
  const request = {
    specs: operands.map((operand) => patternOf(operand, root, policy)),
    base: base.map((text) => (0, import_chunk_WUUGWK7E.isFile)(text) ? (0, import_chunk_WUUGWK7E.pathFrom)(root, text) : (0, import_chunk_WUUGWK7E.withPathFromRoot)(text, root)),
    generate
  };
  const output = args.output === void 0 || args.output === "-" ? "-" : (0, import_node_path.resolve)(args.output);
  process.chdir(root);
  const network = (0, import_chunk_EKGGX2OO.networkFor)(args, policy, base);
  const project = await (0, import_chunk_WUUGWK7E.localProject)(opened, network, args.target);
  return (0, import_chunk_4IXYJ26I.withPlan)(
    request,
    project,
    policy,
    (apis, notes) => (0, import_chunk_EKGGX2OO.compareAndReport)(apis, { ...args, output }, policy, network, {
      notes,
      isUntouched: (0, import_chunk_4IXYJ26I.untouchedTest)(apis, policy)
    })
  );
}
async function repositoryFor(folder) {
  const own = await import_chunk_S2IR46QV.Repository.open(process.cwd());
  return own && !(0, import_chunk_WUUGWK7E.pathFrom)(own.root, folder).startsWith("..") ? own : import_chunk_S2IR46QV.Repository.open(folder);
}
function patternOf(operand, root, { apis, gateways }) {
  if (operand.startsWith("!")) return `!${(0, import_chunk_WUUGWK7E.pathFrom)(root, operand.slice(1))}`;
  const isName = [...apis, ...gateways].some(({ name }) => name === operand);
  return isName && !(0, import_chunk_WUUGWK7E.isFile)(operand) ? operand : (0, import_chunk_WUUGWK7E.pathFrom)(root, operand);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkCommand
});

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
  localCheck: () => localCheck,
  specPatternOf: () => specPatternOf,
  withCheck: () => withCheck,
  withLocalServices: () => withLocalServices
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AQP3JJBI = require("./chunk-AQP3JJBI.js");
var import_chunk_KZYL3NN6 = require("./chunk-KZYL3NN6.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
//! src/cli/check.ts
//! src/cli/service-configs.ts
async function withLocalServices(policy, { config }, tree, root) {
  if (config !== void 0) return policy;
  const { ownFile = ".", roots, apis, gateways, failOn, validate } = policy;
  const folder = import_node_path2.posix.dirname(ownFile);
  const isService = folder !== "." && roots.length === 1 && apis.length + gateways.length === 0 && await (0, import_chunk_GQDY2EPG.matchesSpec)([tree], folder);
  const top = isService ? await (0, import_chunk_TNLIC3YY.localPolicy)((0, import_chunk_TNLIC3YY.findConfigs)(root)) : void 0;
  const whole = top && await (0, import_chunk_KZYL3NN6.withServices)(top, tree, (0, import_chunk_TNLIC3YY.localHost)(root));
  if (!whole?.files.includes(ownFile)) return (0, import_chunk_KZYL3NN6.withServices)(policy, tree, (0, import_chunk_TNLIC3YY.localHost)(root));
  return {
    ...whole,
    ownFile,
    failOn: failOn ?? whole.failOn,
    validate: validate ?? whole.validate
  };
}
//! src/cli/check.ts
function checkCommand(args) {
  const operands = args.operands.length === 1 ? args.operands : [];
  return withCheck(args, (planned) => (0, import_chunk_TNLIC3YY.compareAndReport)(planned, operands));
}
var withCheck = async (given, use) => {
  const { args, request, project, policy, consumers } = await localCheck(given);
  return (0, import_chunk_KZYL3NN6.withPlan)(
    request,
    project,
    policy,
    ({ apis, options }) => use({ apis, args, policy, options: { ...options, consumers } })
  );
};
async function localCheck(args) {
  const { operands, base = [], generate } = args;
  if (operands.some((operand) => operand === "-" || (0, import_chunk_TNLIC3YY.isUrl)(operand))) {
    throw (0, import_chunk_TNLIC3YY.usageError)("two specs are needed when one is a URL or standard input");
  }
  const [first] = operands;
  const folder = first !== void 0 && (0, import_chunk_TNLIC3YY.isFile)(first) ? (0, import_node_path.dirname)((0, import_node_path.resolve)(first)) : process.cwd();
  const opened = await repositoryFor(folder).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_QT34YRV5.GitError));
  const repository = opened instanceof import_chunk_QT34YRV5.GitError ? void 0 : opened;
  const here = (0, import_chunk_AQP3JJBI.pathFrom)(process.cwd(), folder).startsWith("..") ? folder : process.cwd();
  const root = repository?.root ?? here;
  const top = await (0, import_chunk_TNLIC3YY.policyOf)(args);
  const tree = repository && await (0, import_chunk_AQP3JJBI.localTree)(repository);
  const policy = tree ? await withLocalServices(top, args, tree, root) : top;
  const request = {
    specs: operands.map((operand) => specPatternOf(operand, root, policy)),
    base: base.map((text) => (0, import_chunk_TNLIC3YY.isFile)(text) ? (0, import_chunk_AQP3JJBI.pathFrom)(root, text) : (0, import_chunk_AQP3JJBI.withPathFromRoot)(text, root)),
    generate
  };
  const output = args.output === void 0 || args.output === "-" ? "-" : (0, import_node_path.resolve)(args.output);
  const given = args.consumers?.map((pattern) => ({ files: (0, import_chunk_AQP3JJBI.pathFrom)(root, pattern) }));
  process.chdir(root);
  const network = (0, import_chunk_TNLIC3YY.networkFor)(args, policy, base);
  const project = await (0, import_chunk_AQP3JJBI.localProject)(opened, network, args.target);
  const find = (0, import_chunk_KZYL3NN6.filesOfRepository)(project, root);
  const consumers = { given, areComplete: args.consumersComplete, find };
  return { args: { ...args, output }, request, project, policy, consumers };
}
async function repositoryFor(folder) {
  const own = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  return own && !(0, import_chunk_AQP3JJBI.pathFrom)(own.root, folder).startsWith("..") ? own : import_chunk_QT34YRV5.Repository.open(folder);
}
function specPatternOf(operand, root, { apis, gateways }) {
  if (operand.startsWith("!")) return `!${(0, import_chunk_AQP3JJBI.pathFrom)(root, operand.slice(1))}`;
  const isName = [...apis, ...gateways].some(({ name }) => name === operand);
  return isName && !(0, import_chunk_TNLIC3YY.isFile)(operand) ? operand : (0, import_chunk_AQP3JJBI.pathFrom)(root, operand);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkCommand,
  localCheck,
  specPatternOf,
  withCheck,
  withLocalServices
});

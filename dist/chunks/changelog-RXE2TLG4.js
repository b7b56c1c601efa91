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
  changelogCommand: () => changelogCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OXZ7NA6O = require("./chunk-OXZ7NA6O.js");
var import_chunk_ROT6DBTE = require("./chunk-ROT6DBTE.js");
var import_chunk_PRNF7FFV = require("./chunk-PRNF7FFV.js");
var import_chunk_BGTUMZZA = require("./chunk-BGTUMZZA.js");
var import_chunk_6XMZAYXH = require("./chunk-6XMZAYXH.js");
var import_chunk_FU22FTEQ = require("./chunk-FU22FTEQ.js");
var import_chunk_KKNTVBUX = require("./chunk-KKNTVBUX.js");
var import_chunk_IHO7EKSP = require("./chunk-IHO7EKSP.js");
var import_chunk_YGBVYY4E = require("./chunk-YGBVYY4E.js");
var import_chunk_SAKTR2SB = require("./chunk-SAKTR2SB.js");
var import_chunk_TLGSH3KQ = require("./chunk-TLGSH3KQ.js");
var import_chunk_CPXN3RHP = require("./chunk-CPXN3RHP.js");
var import_chunk_7SIGTRHM = require("./chunk-7SIGTRHM.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_path = require("node:path");
//! src/cli/changelog.ts
//! src/cli/release-history.ts
async function releaseHistory(pattern, args) {
  if (args.base || args.target) throw (0, import_chunk_7SIGTRHM.usageError)("--tags does not go with --base or --target");
  const repository = await import_chunk_YGBVYY4E.Repository.open(process.cwd());
  if (!repository) throw new import_chunk_7SIGTRHM.InputError("--tags needs a git repository");
  const policy = await (0, import_chunk_7SIGTRHM.policyOf)(args);
  if (args.generate || [policy.forApi([]), ...policy.apis].some(({ generate }) => generate)) {
    throw new import_chunk_7SIGTRHM.InputError(
      '--tags reads specs from git, and runs no "generate" command. For one release, use api-compat changelog --base TAG'
    );
  }
  const specs = args.operands.map((operand) => (0, import_chunk_OXZ7NA6O.patternOf)(operand, repository.root, policy));
  const project = await (0, import_chunk_ROT6DBTE.localProject)(repository, (0, import_chunk_7SIGTRHM.networkFor)(args, policy, []));
  const history = { args, policy, project, repository, specs };
  const versions = [...await taggedVersions(repository, pattern), { version: import_chunk_SAKTR2SB.UNRELEASED }];
  const progress = args.silent ? void 0 : (0, import_chunk_7SIGTRHM.progressLine)(process.stderr);
  const releases = [];
  let base;
  let failure;
  try {
    for (const [index, next] of versions.entries()) {
      const { version, date, commit } = next;
      progress?.show({
        step: "comparing",
        file: `${version} (${index + 1} of ${versions.length})`
      });
      try {
        const report = await compareVersions(base ?? next, next, history);
        const release = (0, import_chunk_SAKTR2SB.releaseOf)(report, { version, date });
        if (!base) release.notes.push("The earliest version in this changelog.");
        else if (base !== versions[index - 1])
          release.notes.push(`Changes since ${(0, import_chunk_7SIGTRHM.code)(base.version)}.`);
        if (commit || release.entries.length > 0) releases.push(release);
        base = next;
      } catch (error) {
        if (!(error instanceof import_chunk_7SIGTRHM.InputError) || !commit && base) throw error;
        failure = error;
        const note = `The spec of this version cannot be read, so its changes are listed with the next: ${(0, import_chunk_7SIGTRHM.code)(error.message)}`;
        if (base || await hasSpec(next, history))
          releases.push({ version, date, notes: [note], entries: [] });
      }
    }
  } finally {
    progress?.clear();
  }
  if (!base) throw failure;
  return releases.reverse();
}
async function taggedVersions(repository, pattern) {
  const format = "--format=%(refname:strip=2) %(creatordate:short)";
  const lines = (await repository.run("for-each-ref", format, "refs/tags")).match(/.+/g) ?? [];
  const dates = new Map(lines.map((line) => line.split(" ")));
  const versions = [];
  for (const version of (0, import_chunk_KKNTVBUX.releaseTags)([...dates.keys()], pattern)) {
    const commit = await repository.resolve(`refs/tags/${version}`);
    if (commit) versions.push({ version, date: dates.get(version), commit });
  }
  if (versions.length === 0) throw (0, import_chunk_KKNTVBUX.noReleaseError)(pattern);
  return versions;
}
async function hasSpec({ commit }, { project, policy, specs }) {
  if (!commit) return false;
  const patterns = specs.length > 0 ? specs : policy.apis.map(({ spec }) => spec);
  return (0, import_chunk_6XMZAYXH.findSpecs)([await project.commits.tree(commit)], patterns).then(
    (found) => found.length > 0,
    (error) => {
      if (error instanceof import_chunk_7SIGTRHM.InputError) return !(error instanceof import_chunk_6XMZAYXH.NothingFoundError);
      throw error;
    }
  );
}
async function compareVersions(old, next, history) {
  const { args, project, specs } = history;
  const newTree = next.commit ? await project.commits.tree(next.commit) : project.newTree;
  const policy = withReasonsOf(await configsBetween(old, next, history), history.policy);
  const then = { ...project, newTree, startCommit: void 0, baselineFile: async () => void 0 };
  const skips = old === next ? {} : { isUntouched: import_chunk_PRNF7FFV.isUnchangedInput, skipsUntouched: true };
  return (0, import_chunk_PRNF7FFV.withPlan)(
    { specs, base: [old.commit ?? "HEAD"] },
    then,
    policy,
    (apis) => (0, import_chunk_7SIGTRHM.reportOf)({
      apis,
      args: { ...args, date: next.date ?? args.date, silent: true },
      policy,
      options: { ...project.network, ...skips, validate: false }
    })
  );
}
async function configsBetween(old, next, { policy, project, repository }) {
  if (policy.roots.length === 0 || !old.commit) return [];
  const end = next.commit ?? "HEAD";
  const edits = await repository.output(
    "rev-list",
    "--reverse",
    `${old.commit}..${end}`,
    "--",
    ...policy.files
  );
  const configs = [];
  for (const commit of edits?.match(/.+/g) ?? []) {
    const config = await (0, import_chunk_PRNF7FFV.formerConfig)(policy, await project.commits.tree(commit));
    if (config) configs.push(config);
  }
  return configs;
}
function withReasonsOf(earlier, current) {
  const forApi = (files) => {
    const entries = [...earlier, current].flatMap((config) => config.forApi(files).accept ?? []);
    const accept = entries.map(({ id, reason }) => ({ id, reason }));
    return { ...current.forApi(files), accept, consumers: [] };
  };
  return { ...current, forApi };
}
//! src/cli/changelog.ts
async function changelogCommand(args) {
  const { operands, tags, date, output = "-" } = args;
  const { format = /\.json$/i.test(output) ? "json" : "markdown" } = args;
  if (format !== "markdown" && format !== "json")
    throw (0, import_chunk_7SIGTRHM.usageError)("a changelog is markdown or json");
  const destination = { ...args, output: output === "-" ? output : (0, import_node_path.resolve)(output) };
  const withComparison = operands.length === 2 ? import_chunk_7SIGTRHM.withPair : import_chunk_OXZ7NA6O.withCheck;
  const text = tags === void 0 ? (0, import_chunk_SAKTR2SB.renderChangelog)(await withComparison(args, import_chunk_7SIGTRHM.reportOf), { format, date }) : (0, import_chunk_SAKTR2SB.renderHistory)(await releaseHistory(tags, args), format);
  (0, import_chunk_7SIGTRHM.writeOutput)("The changelog", destination, () => text);
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  changelogCommand
});

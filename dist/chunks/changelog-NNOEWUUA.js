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
var import_chunk_FHH4PX4H = require("./chunk-FHH4PX4H.js");
var import_chunk_OR5HXDJC = require("./chunk-OR5HXDJC.js");
var import_chunk_VFY2FS4F = require("./chunk-VFY2FS4F.js");
var import_chunk_FXZJTAPE = require("./chunk-FXZJTAPE.js");
var import_chunk_6WO2MOT3 = require("./chunk-6WO2MOT3.js");
var import_chunk_FU22FTEQ = require("./chunk-FU22FTEQ.js");
var import_chunk_4RZFGTSA = require("./chunk-4RZFGTSA.js");
var import_chunk_SU4GNSHU = require("./chunk-SU4GNSHU.js");
var import_chunk_OUKCF4JJ = require("./chunk-OUKCF4JJ.js");
var import_chunk_YPAZQQNC = require("./chunk-YPAZQQNC.js");
var import_chunk_PWM7UI43 = require("./chunk-PWM7UI43.js");
var import_chunk_CPXN3RHP = require("./chunk-CPXN3RHP.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
//! src/cli/changelog.ts
//! src/cli/release-history.ts
async function releaseHistory(pattern, args) {
  const repository = await import_chunk_OUKCF4JJ.Repository.open(process.cwd());
  if (!repository) throw new import_chunk_HAEPDJR6.InputError("--tags needs a git repository");
  const history = await historyRunOf(repository, args);
  return releasesOf(
    [...await taggedVersions(repository, pattern), { version: import_chunk_YPAZQQNC.UNRELEASED }],
    history
  );
}
async function reportBetweenRevisions(args) {
  if (args.operands.some((operand) => operand.includes(":") || (0, import_node_fs.existsSync)(operand)))
    return void 0;
  const repository = await import_chunk_OUKCF4JJ.Repository.open(process.cwd());
  const [old, next] = await Promise.all(
    args.operands.map(async (version) => ({ version, commit: await repository?.resolve(version) }))
  );
  if (!repository || !old?.commit || !next?.commit) return void 0;
  return compareVersions(old, next, await historyRunOf(repository, { ...args, operands: [] }));
}
async function historyRunOf(repository, args) {
  if (args.base || args.target) throw (0, import_chunk_HAEPDJR6.usageError)("a changelog of tags takes no --base or --target");
  const policy = await (0, import_chunk_HAEPDJR6.policyOf)(args);
  if (args.generate || [policy.forApi([]), ...policy.apis].some(({ generate }) => generate)) {
    throw new import_chunk_HAEPDJR6.InputError(
      'a changelog of tags reads specs from git, and runs no "generate" command. For one release, use api-compat changelog --base TAG'
    );
  }
  const specs = args.operands.map((operand) => (0, import_chunk_FHH4PX4H.specPatternOf)(operand, repository.root, policy));
  const project = await (0, import_chunk_OR5HXDJC.localProject)(repository, (0, import_chunk_HAEPDJR6.networkFor)(args, policy, []));
  return { args, policy, project, repository, specs };
}
async function releasesOf(versions, history) {
  const progress = history.args.silent ? void 0 : (0, import_chunk_HAEPDJR6.progressLine)(process.stderr);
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
        const release = (0, import_chunk_YPAZQQNC.releaseOf)(report, { version, date });
        if (!base) release.notes.push("The earliest version in this changelog.");
        else if (base !== versions[index - 1])
          release.notes.push(`Changes since ${(0, import_chunk_HAEPDJR6.code)(base.version)}.`);
        if (commit || release.entries.length > 0) releases.push(release);
        base = next;
      } catch (error) {
        if (!(error instanceof import_chunk_HAEPDJR6.InputError) || !commit && base) throw error;
        failure = error;
        const note = `The spec of this version cannot be read, so its changes are listed with the next: ${(0, import_chunk_HAEPDJR6.code)(error.message)}`;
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
  for (const version of (0, import_chunk_4RZFGTSA.releaseTags)([...dates.keys()], pattern)) {
    const commit = await repository.resolve(`refs/tags/${version}`);
    if (commit) versions.push({ version, date: dates.get(version), commit });
  }
  if (versions.length === 0) throw (0, import_chunk_4RZFGTSA.noReleaseError)(pattern);
  return versions;
}
async function hasSpec({ commit }, { project, policy, specs }) {
  if (!commit) return false;
  const patterns = specs.length > 0 ? specs : policy.apis.map(({ spec }) => spec);
  return (0, import_chunk_6WO2MOT3.findSpecs)([await project.commits.tree(commit)], patterns).then(
    (found) => found.length > 0,
    (error) => {
      if (error instanceof import_chunk_HAEPDJR6.InputError) return !(error instanceof import_chunk_6WO2MOT3.NothingFoundError);
      throw error;
    }
  );
}
async function compareVersions(old, next, history) {
  const { args, project, specs } = history;
  const newTree = next.commit ? await project.commits.tree(next.commit) : project.newTree;
  const policy = withReasonsOf(await configsBetween(old, next, history), history.policy);
  const then = { ...project, newTree, startCommit: void 0, baselineFile: async () => void 0 };
  const isUnchanged = (api) => (0, import_chunk_VFY2FS4F.isUnchangedInput)(api, policy);
  const skips = old === next ? {} : { isUnchanged, skipsUnchanged: true };
  return (0, import_chunk_VFY2FS4F.withPlan)(
    { specs, base: [old.commit ?? "HEAD"] },
    then,
    policy,
    (apis) => (0, import_chunk_HAEPDJR6.reportOf)({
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
    const config = await (0, import_chunk_VFY2FS4F.formerConfig)(policy, await project.commits.tree(commit));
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
  const { tags, date, output = "-" } = args;
  const { format = /\.json$/i.test(output) ? "json" : "markdown" } = args;
  if (format !== "markdown" && format !== "json")
    throw (0, import_chunk_HAEPDJR6.usageError)("a changelog is markdown or json");
  const destination = { ...args, output: output === "-" ? output : (0, import_node_path.resolve)(output) };
  const text = tags === void 0 ? await oneRelease(args, { format, date }) : (0, import_chunk_YPAZQQNC.renderHistory)(await releaseHistory(tags, args), format);
  (0, import_chunk_HAEPDJR6.writeOutput)("The changelog", destination, () => text);
  return 0;
}
async function oneRelease(args, options) {
  if (args.operands.length !== 2) return (0, import_chunk_YPAZQQNC.renderChangelog)(await (0, import_chunk_FHH4PX4H.withCheck)(args, import_chunk_HAEPDJR6.reportOf), options);
  const report = await reportBetweenRevisions(args);
  if (report) return (0, import_chunk_YPAZQQNC.renderChangelog)(report, { ...options, version: args.operands[1] });
  return (0, import_chunk_YPAZQQNC.renderChangelog)(await (0, import_chunk_HAEPDJR6.withPair)(args, import_chunk_HAEPDJR6.reportOf), options);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  changelogCommand
});

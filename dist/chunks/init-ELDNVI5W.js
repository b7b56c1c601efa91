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
  initCommand: () => initCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QFBSZ27H = require("./chunk-QFBSZ27H.js");
var import_chunk_GRUHGI22 = require("./chunk-GRUHGI22.js");
var import_chunk_7ZAUF4QD = require("./chunk-7ZAUF4QD.js");
var import_chunk_JMQUAGC3 = require("./chunk-JMQUAGC3.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_path = require("node:path");
//! src/cli/init.ts
var WORKFLOW_FILE = ".github/workflows/api-compat.yml";
var WORKFLOW = `name: API compatibility
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
permissions: { contents: read, pull-requests: write, checks: write }
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${import_chunk_JMQUAGC3.HOME_REPOSITORY}@${import_chunk_JMQUAGC3.HOME_REF}
`;
function configFor(specs) {
  const written = (path) => /^[a-z_][\w./-]*$/i.test(path) ? path : JSON.stringify(path);
  return `# yaml-language-server: $schema=https://raw.githubusercontent.com/${import_chunk_JMQUAGC3.HOME_REPOSITORY}/${import_chunk_JMQUAGC3.HOME_REF}/schemas/config.schema.json
# Every key is explained at ${import_chunk_JMQUAGC3.DOCS_URL}/configuration.md
version: 1

# Every spec in the repository is checked, also one that is added later. To leave some out:
# exclude: [examples]

# With this list, only the specs on it are checked, and each can have settings of its own.
# apis:
${specs.map((path) => `#   - spec: ${written(path)}`).join("\n")}

# Whatever is removed must have been marked deprecated in an earlier change. If your clients allow
# new enum values and variants in responses:
# preset: tolerant

model: practical
fail-on: breaking

# versioning: semver
# rules:
#   operation-id-changed: breaking
# ignore:
#   - extensions: x-internal
`;
}
async function treeWithUntracked(repository, files) {
  const committed = await repository.list("HEAD") ?? /* @__PURE__ */ new Map();
  const untracked = files.filter((path) => !committed.has(path) && (0, import_chunk_JMQUAGC3.hasSpecName)(path));
  const paths = [...await (0, import_chunk_GRUHGI22.editedPaths)(repository), ...untracked];
  return (0, import_chunk_GRUHGI22.withEdits)(repository.root, paths, committed, repository);
}
async function apiLines(tree, specs) {
  const groups = await (0, import_chunk_QFBSZ27H.groupCopies)(specs.map((entry) => ({ source: tree, entry })));
  return specs.flatMap((path) => {
    const [original = path, ...copies] = groups.find((group) => group.some(({ entry }) => entry === path))?.map(({ entry }) => entry) ?? [];
    if (original !== path) return [];
    return [`  ${path}`, ...copies.map((copy) => `    and its copy ${copy}`)];
  });
}
async function initCommand(args) {
  if (args.operands.length > 0) throw (0, import_chunk_JMQUAGC3.usageError)("init takes no argument");
  const repository = await import_chunk_7ZAUF4QD.Repository.open(process.cwd());
  if (!repository) throw new import_chunk_JMQUAGC3.InputError('init needs a git repository; run "git init" first');
  const files = (await repository.listed("--others", "--exclude-standard")).sort();
  const tree = await treeWithUntracked(repository, files);
  const source = (0, import_chunk_JMQUAGC3.directorySource)(repository.root);
  const read = (file) => source.read(file).catch(() => void 0);
  const specs = await (0, import_chunk_JMQUAGC3.findSpecs)([tree], []).catch(import_chunk_JMQUAGC3.noneIfNothingFound);
  if (specs.length === 0) {
    throw new import_chunk_JMQUAGC3.InputError(
      `found no spec among the files outside dependencies and tests. If your build writes the spec, name it under "apis" in ${import_chunk_JMQUAGC3.CONFIG_NAMES[0]}, with the command as "generate": see ${import_chunk_JMQUAGC3.DOCS_URL}/builds.md`
    );
  }
  const [workflow] = await (0, import_chunk_JMQUAGC3.filterAsync)(
    files.filter((file) => file.startsWith(".github/workflows/")),
    async (file) => /uses:\s*\S*\/api-compat@/.test(new TextDecoder().decode(await read(file)))
  );
  const [config] = await (0, import_chunk_JMQUAGC3.filterAsync)(import_chunk_JMQUAGC3.CONFIG_NAMES, read);
  const lines = [`Found ${(0, import_chunk_JMQUAGC3.plural)(specs.length, "spec")}:`, ...await apiLines(tree, specs)];
  for (const [file, text] of [
    [config ?? import_chunk_JMQUAGC3.CONFIG_NAMES[0], configFor(specs)],
    [workflow ?? WORKFLOW_FILE, WORKFLOW]
  ]) {
    const path = (0, import_node_path.relative)(process.cwd(), (0, import_node_path.join)(repository.root, file));
    lines.push((0, import_chunk_JMQUAGC3.createUserFile)(path, text) ? `Wrote ${path}` : `Kept ${path}, which exists`);
  }
  (0, import_chunk_JMQUAGC3.print)(`${lines.map(import_chunk_JMQUAGC3.visible).join("\n")}
`);
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  initCommand
});

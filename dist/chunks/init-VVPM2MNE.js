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
var import_chunk_Y2UVO3D5 = require("./chunk-Y2UVO3D5.js");
var import_chunk_NJNV43YP = require("./chunk-NJNV43YP.js");
var import_chunk_AQP3JJBI = require("./chunk-AQP3JJBI.js");
var import_chunk_KZYL3NN6 = require("./chunk-KZYL3NN6.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_LDL4SIK4 = require("./chunk-LDL4SIK4.js");
var import_chunk_KFICMMDA = require("./chunk-KFICMMDA.js");
var import_chunk_VSRZZDI4 = require("./chunk-VSRZZDI4.js");
var import_chunk_JADMFFXH = require("./chunk-JADMFFXH.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
//! src/cli/init.ts
//! src/cli/init-files.ts
var WORKFLOW_FILE = ".github/workflows/api-compat.yml";
function workflowText(runsCommands) {
  const setUp = '      # Here, install what the "generate" commands of the config need.\n';
  return `name: API compatibility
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
${runsCommands ? setUp : ""}      - uses: ${import_chunk_TNLIC3YY.HOME_REPOSITORY}@${import_chunk_TNLIC3YY.HOME_REF}
`;
}
function yamlOf(config) {
  return (0, import_chunk_TNLIC3YY.dump)(config, { lineWidth: -1 });
}
function configText(specs, carried) {
  const written = (path) => /^[a-z_][\w./-]*$/i.test(path) ? path : JSON.stringify(path);
  const { "fail-on": failOn = "breaking", ...others } = carried?.config ?? {};
  const hasOthers = carried && Object.keys(others).length > 0;
  const rest = [
    "# versioning: semver\n",
    others.rules ? "" : "# rules:\n#   operation-id-changed: breaking\n",
    others.ignore ? "" : "# ignore:\n#   - extensions: x-internal\n",
    hasOthers ? `
# From ${carried.file}:
${yamlOf(others)}` : ""
  ];
  return `# yaml-language-server: $schema=https://raw.githubusercontent.com/${import_chunk_TNLIC3YY.HOME_REPOSITORY}/${import_chunk_TNLIC3YY.HOME_REF}/schemas/config.schema.json
# Every key is explained at ${import_chunk_TNLIC3YY.DOCS_URL}/configuration.md
version: 1

# Every spec in the repository is checked, also one that is added later. To leave some out:
# exclude: [examples]

# With a list like this, only the specs on it are checked, and each can have settings of its own.
# apis:
${specs.map((path) => `#   - spec: ${written(path)}`).join("\n")}

# Whatever is removed must have been marked deprecated in an earlier change. If your clients allow
# new enum values and variants in responses:
# preset: tolerant

model: practical
fail-on: ${failOn}

${rest.join("")}`;
}
//! src/cli/init-oasdiff.ts
//! src/policy/config/regex-globs.ts
var [START, END, ANY] = ["", "", "\0"];
var UP_TO_START = new RegExp(`^[${ANY}${START}]*${START}`);
var FROM_END = new RegExp(`${END}[${ANY}${END}]*$`);
var MOST_TEXTS = 64;
function eitherOf(choices) {
  return choices.includes(void 0) ? void 0 : choices.flatMap((texts) => texts ?? []);
}
function sequenceOf(parts) {
  return parts.reduce(
    (heads, tails) => heads && tails && heads.length * tails.length <= MOST_TEXTS ? heads.flatMap((head) => tails.map((tail) => head + tail)) : void 0,
    [""]
  );
}
function textsOf(node) {
  switch (node.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return eitherOf(node.alternatives.map(({ elements }) => sequenceOf(elements.map(textsOf))));
    case "Assertion":
      return node.kind === "start" ? [START] : node.kind === "end" ? [END] : void 0;
    case "Character": {
      const char = String.fromCodePoint(node.value);
      return /[*?\s\p{Cc}]/u.test(char) ? void 0 : [char];
    }
    case "CharacterSet":
      return node.kind === "any" ? ["?"] : void 0;
    case "CharacterClass":
      if (node.raw === "[^/]") return ["?"];
      return node.negate ? void 0 : eitherOf(node.elements.map(textsOf));
    case "Quantifier": {
      const { min, max, element } = node;
      if (min === 0 && max === 1) return eitherOf([[""], textsOf(element)]);
      const star = element.raw === "." ? ANY : element.raw === "[^/]" ? "*" : void 0;
      if (!star || min > 1 || max !== Number.POSITIVE_INFINITY) return void 0;
      if (min === 0) return [star];
      return star === ANY ? [`?${ANY}`, `/${ANY}`] : ["?*"];
    }
    default:
      return void 0;
  }
}
function expanded(regex) {
  try {
    return textsOf(new import_chunk_TNLIC3YY.RegExpParser().parsePattern(regex));
  } catch (error) {
    if (error instanceof SyntaxError) return void 0;
    throw error;
  }
}
function namesOf(regex) {
  const names = expanded(regex)?.map((text) => text.replace(START, "").replace(END, ""));
  return names?.every((name) => /^[\w.-]+$/.test(name)) ? names : void 0;
}
function pathGlobsOf(regex) {
  const globs = eitherOf(expanded(regex)?.map(globsOfText) ?? [void 0]);
  return globs?.length ? [...new Set(globs)] : void 0;
}
function globsOfText(text) {
  const whole = `${ANY}${text}${ANY}`.replace(UP_TO_START, "").replace(FROM_END, "");
  const [first = "", ...rest] = whole.replace(/\*+/g, "*").split(/\*?(?:\0\*?)+/);
  const isImpossible = whole.includes(START) || whole.includes(END) || whole.includes("//") || !/^[/\0]/.test(whole);
  if (isImpossible) return /^[*?]/.test(whole) ? void 0 : [];
  const joints = rest.map((part, index) => {
    if (index === 0 && !first) return [part ? `/**${part[0] === "/" ? "" : "/*"}${part}` : "/**"];
    return part ? [`*${part}`, `*/**/*${part}`] : ["*/**"];
  });
  return sequenceOf([[first], ...joints]);
}
//! src/policy/config/oasdiff.ts
var LEVELS = /* @__PURE__ */ new Map([
  ["none", "off"],
  ["info", "info"],
  ["warn", "warning"],
  ["err", "breaking"]
]);
var NEEDLESS = /^(?:format|color|lang|level|flatten-\w+|case-insensitive-headers|match-inline-refs|auto-upgrade)$/;
var ACCEPT_INSTEAD = "where one of its changes blocks, use api-compat accept";
var INSTEAD = /* @__PURE__ */ new Map([
  ["err-ignore", ACCEPT_INSTEAD],
  ["warn-ignore", ACCEPT_INSTEAD],
  ["exclude-elements", "changes to descriptions, examples and extensions do not block here"],
  ["deprecation-days-beta", "a break in a beta operation is only a warning here"],
  ["allow-external-refs", "files are always followed, and a host once it is allowed"],
  ["composed", 'list the specs as the "services" of one entry under "apis"']
]);
async function translateOasdiff(file, source) {
  const root = await new import_chunk_KFICMMDA.ConfigFiles(source).parse(file);
  const left = [];
  const ignore = [];
  let config = {};
  async function carryOver(key, value) {
    const reason = `${key} in ${file}`;
    if (key === "fail-on") {
      const level = LEVELS.get(value.toLowerCase());
      if (level === "breaking" || level === "warning") config = { ...config, "fail-on": level };
      else if (level !== "info") return "it is not ERR, WARN or INFO";
      else config = { ...config, "fail-on": "warning", levels: { info: "warning" } };
    } else if (key === "deprecation-days-stable") {
      if (!/^\d{1,4}$/.test(value)) return "it is no number of days";
      config = { ...config, lifecycle: { "notice-days": Number(value) } };
    } else if (key === "severity-levels") {
      const name = (0, import_chunk_TNLIC3YY.normalisePath)(value.replaceAll("\\", "/"));
      const bytes = await source.read(name).catch(() => void 0);
      if (!bytes) return `the repository has no file ${name}`;
      const rules = rulesOf((0, import_chunk_TNLIC3YY.decode)(bytes, name), name, left);
      if (Object.keys(rules).length > 0) config = { ...config, rules };
    } else if (key === "match-path" || key === "unmatch-path") {
      const globs = pathGlobsOf(value);
      if (!globs)
        return `${value} cannot be written as globs; list the "operations" under "ignore"`;
      const kept = globs.map((glob) => `!${glob.replace(/\/\*\/\*\*$/, "/**")}`);
      ignore.push({ operations: key === "match-path" ? ["/**", ...kept] : globs, reason });
    } else if (key === "filter-extension") {
      const extensions = namesOf(value)?.map((name) => name.replace(/^(?:x-)?/, "x-"));
      if (!extensions) return `${value} is no list of names; list the "extensions" under "ignore"`;
      ignore.push({ extensions, reason: `${reason}. Here the mark's value must be true.` });
    } else if (!NEEDLESS.test(key)) return INSTEAD.get(key) ?? "it has no counterpart here";
    return void 0;
  }
  for (const [key, node] of root.entries()) {
    const why = isUnset(node) ? void 0 : await carryOver(key.toLowerCase(), String(node.value));
    if (why) left.push(`${file}:${(0, import_chunk_TNLIC3YY.locationOf)(node).line}: ${key}: ${why}`);
  }
  return { config: ignore.length > 0 ? { ...config, ignore } : config, left };
}
function isUnset({ value }) {
  return !value || Array.isArray(value) && value.length === 0;
}
var NEEDS_SEMVER = 'versions are checked under "versioning: semver", which also lets a major version break';
var BEFORE_SUNSET = /* @__PURE__ */ new Map([
  ["operation-removed", "api-removed-before-sunset"],
  ["parameter-removed", "request-parameter-removed-before-sunset"]
]);
function rulesOf(text, file, left) {
  const severities = /* @__PURE__ */ new Map();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [check, word = "", ...rest] = line.replace(/#.*/, "").match(/\S+/g) ?? [];
    if (check === void 0) continue;
    const [level, place] = [LEVELS.get(word.toLowerCase()), `${file}:${index + 1}: ${check}`];
    if (!level || rest.length > 0) left.push(`${place}: its level must be err, warn, info or none`);
    else if (!(0, import_chunk_VSRZZDI4.counterpartOf)(check)) left.push(`${place}: it has no counterpart here`);
    else if (/^api-(?:major-)?version-/.test(check)) left.push(`${place}: ${NEEDS_SEMVER}`);
    else severities.set(check, { check, level, place });
  }
  const rules = {};
  const byRule = (0, import_chunk_TNLIC3YY.groupBy)([...severities.values()], ({ check }) => `${(0, import_chunk_VSRZZDI4.counterpartOf)(check)?.ours}`);
  for (const group of byRule.values()) {
    const { ours = [], errors = [] } = (0, import_chunk_VSRZZDI4.counterpartOf)(group[0]?.check ?? "") ?? {};
    const stated = group.map(({ check }) => check);
    const raised = group.filter(({ level }) => level === "breaking").map(({ check }) => check);
    const blocking = [...raised, ...errors.filter((check) => !stated.includes(check))];
    const strictest = [...LEVELS.values()].findLast((one) => group.some((s) => s.level === one));
    if (strictest && (raised.length > 0 || blocking.length === 0)) {
      for (const id of ours) rules[id] = strictest;
    }
    for (const { level, place } of group) {
      if (level === "breaking" || blocking.length === 0) continue;
      const both = `${(0, import_chunk_TNLIC3YY.listOf)(ours)} here, and so is ${(0, import_chunk_TNLIC3YY.listOf)(blocking, "and", 3)}`;
      left.push(`${place}: it is ${both}, which must still block`);
    }
  }
  for (const [id, check] of BEFORE_SUNSET) {
    const level = rules[id];
    if (level && level !== "breaking" && !severities.has(check))
      left.push(`${file}: ${check} is an error there, but passes here since ${id} is ${level}`);
  }
  return rules;
}
//! src/cli/init-oasdiff.ts
var NAMES = [".oasdiff", "oasdiff"].flatMap(
  (stem) => ["json", "yaml", "yml", "toml", "hcl"].map((extension) => `${stem}.${extension}`)
);
async function oasdiffSetupOf(source, files, workflows) {
  const [file] = await (0, import_chunk_TNLIC3YY.filterAsync)(NAMES, source.read);
  const isReadable = file !== void 0 && !/\.(?:toml|hcl)$/.test(file);
  const { config, left = [] } = isReadable ? await translateOasdiff(file, source) : {};
  const deeper = files.filter(
    (path) => /^(?!\.github\/).*\//.test(path) && NAMES.includes(import_node_path2.posix.basename(path))
  );
  const unread = [
    [file && !isReadable ? [file] : [], "only YAML and JSON are read"],
    [deeper.filter((path) => !(0, import_chunk_TNLIC3YY.isForeign)(path)), "only the repository's root is searched"],
    [workflows, "any options that oasdiff gets there"]
  ];
  return {
    carried: file && config ? { file, config } : void 0,
    left: [
      ...left,
      ...unread.flatMap(([names, why]) => names.length > 0 ? `${(0, import_chunk_TNLIC3YY.listOf)(names)}: ${why}` : [])
    ]
  };
}
//! src/cli/init.ts
var APIS_SHOWN = 10;
var REPLAY_SECONDS = 10;
async function initCommand(args) {
  if (args.operands.length > 0) throw (0, import_chunk_TNLIC3YY.usageError)("init takes no argument");
  const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  if (!repository) throw new import_chunk_TNLIC3YY.InputError('init needs a git repository; run "git init" first');
  const { root } = repository;
  const start = process.cwd();
  process.chdir(root);
  const files = (await repository.listed("--others", "--exclude-standard")).sort();
  const tree = await treeWithUntracked(repository, files);
  const currentPolicy = async () => (0, import_chunk_NJNV43YP.withLocalServices)(await (0, import_chunk_TNLIC3YY.policyOf)(args), args, tree, root);
  const selection = await (0, import_chunk_KZYL3NN6.selectionOf)({ specs: [], base: [] }, await currentPolicy());
  const specs = await specsOf(selection, tree);
  const apis = await apisOf(selection, specs, tree);
  if (apis.length === 0) {
    throw new import_chunk_TNLIC3YY.InputError(
      `found no spec among the files outside dependencies and tests. If your build writes the spec, name it under "apis" in ${import_chunk_TNLIC3YY.CONFIG_NAMES[0]}, with the command as "generate": see ${import_chunk_TNLIC3YY.DOCS_URL}/builds.md`
    );
  }
  const disk = (0, import_chunk_TNLIC3YY.directorySource)(root);
  const read = (file) => disk.read(file).catch(() => void 0);
  const textOf = async (file) => (0, import_chunk_TNLIC3YY.previewOf)(await read(file) ?? new Uint8Array());
  const workflowsWith = (pattern) => (0, import_chunk_TNLIC3YY.filterAsync)(
    files.filter((file) => file.startsWith(".github/workflows/")),
    async (file) => pattern.test(await textOf(file))
  );
  const [workflow = WORKFLOW_FILE] = await workflowsWith(/^[^#\n]*uses:\s*\S*\/api-compat@/m);
  const [config = import_chunk_TNLIC3YY.CONFIG_NAMES[0]] = await (0, import_chunk_TNLIC3YY.filterAsync)(import_chunk_TNLIC3YY.CONFIG_NAMES, read);
  const { carried, left } = await oasdiffSetupOf({ read }, files, await workflowsWith(/oasdiff/));
  const more = apis.length - APIS_SHOWN;
  const lines = [
    `Found ${(0, import_chunk_TNLIC3YY.plural)(apis.flat().length, "spec")}:`,
    ...apis.slice(0, APIS_SHOWN).flatMap((api) => api.map((line) => `  ${line}`)),
    ...more > 0 ? [`  and ${(0, import_chunk_TNLIC3YY.plural)(more, "more API")}`] : []
  ];
  const create = (file, text) => {
    const [path, name] = [(0, import_node_path.join)(root, file), (0, import_node_path.relative)(start, (0, import_node_path.join)(root, file))];
    const isNew2 = (0, import_chunk_TNLIC3YY.createUserFile)(path, text);
    lines.push(isNew2 ? `Wrote ${name}` : `Kept ${name}, which exists`);
    return isNew2;
  };
  const isNew = create(config, configText(specs.slice(0, APIS_SHOWN), carried));
  const runsCommands = selection.generated.length > 0 || selection.gateways.some((g) => g.generate);
  if (create(workflow, workflowText(runsCommands)) && runsCommands) {
    lines.push('Add steps to it that install what "generate" needs.');
  }
  if (carried && Object.keys(carried.config).length > 0) {
    const settings = yamlOf(carried.config).match(/.+/g) ?? [];
    const heading = isNew ? `Carried over from ${carried.file}:` : `To carry over ${carried.file}, ${config} needs:`;
    lines.push("", heading, ...settings.map((line) => `  ${line}`));
  }
  if (left.length > 0) lines.push("", "Not carried over:", ...left.map((line) => `  ${line}`));
  printLines(lines);
  if (await repository.head())
    printLines(await evidenceOf(repository, await currentPolicy(), args));
  return 0;
}
function printLines(lines) {
  (0, import_chunk_TNLIC3YY.print)((0, import_chunk_TNLIC3YY.withoutCommands)(lines.map((line) => `${(0, import_chunk_TNLIC3YY.visible)(line)}
`).join("")));
}
async function treeWithUntracked(repository, files) {
  const committed = await repository.list("HEAD") ?? /* @__PURE__ */ new Map();
  const untracked = files.filter((path) => !committed.has(path) && (0, import_chunk_TNLIC3YY.hasSpecName)(path));
  const paths = [...await (0, import_chunk_BQ4UIF5G.editedPaths)(repository), ...untracked];
  return (0, import_chunk_BQ4UIF5G.withEdits)(repository.root, paths, committed, repository);
}
async function specsOf({ by, tracked, excluded }, tree) {
  const find = (patterns) => (0, import_chunk_GQDY2EPG.findSpecs)([tree], [...patterns, ...excluded.map((pattern) => `!${pattern}`)]);
  const discovered = by === "discovery" ? await find([]).catch(import_chunk_GQDY2EPG.noneIfNothingFound) : [];
  return [.../* @__PURE__ */ new Set([...discovered, ...tracked.length > 0 ? await find(tracked) : []])];
}
async function apisOf({ generated, gateways }, specs, tree) {
  const plain = specs.filter((spec) => !generated.includes(spec));
  const groups = await (0, import_chunk_KZYL3NN6.groupCopies)(plain.map((entry) => ({ source: tree, entry })));
  const copiesOf = new Map(groups.map(([original, ...copies2]) => [original?.entry, copies2]));
  const copies = new Set([...copiesOf.values()].flat().map(({ entry }) => entry));
  return [
    ...plain.filter((spec) => !copies.has(spec)).map((spec) => [
      spec,
      ...(copiesOf.get(spec) ?? []).map(({ entry }) => `  and its copy ${entry}`)
    ]),
    ...generated.map((spec) => [`${spec}, which "generate" writes`]),
    ...gateways.map(({ name, services }) => [`${name}, of ${(0, import_chunk_TNLIC3YY.plural)(services.length, "service")}`])
  ];
}
async function evidenceOf(repository, policy, args) {
  const replay = await (0, import_chunk_Y2UVO3D5.replayHistory)(repository, policy, args, REPLAY_SECONDS).catch(
    (0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.InputError)
  );
  if (replay instanceof import_chunk_TNLIC3YY.NotFoundError) return [];
  if (replay instanceof import_chunk_TNLIC3YY.InputError) return ["", `The history was not replayed: ${replay.message}`];
  const hasMore = replay.commits.some(({ verdict }) => verdict !== "compatible");
  const next = 'No preset was set for you. "api-compat replay" shows these commits and their rules.';
  return ["", ...(0, import_chunk_Y2UVO3D5.replaySummary)(replay), ...hasMore ? [next] : []];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  initCommand
});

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
var import_chunk_NJNV43YP = require("./chunk-NJNV43YP.js");
var import_chunk_AQP3JJBI = require("./chunk-AQP3JJBI.js");
var import_chunk_KZYL3NN6 = require("./chunk-KZYL3NN6.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_4WANGAPY = require("./chunk-4WANGAPY.js");
var import_chunk_LDL4SIK4 = require("./chunk-LDL4SIK4.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_crypto = require("node:crypto");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
//! src/cli/changelog.ts
//! src/report/changelog/update.ts
var BLOCK = /^<!-- api-compat (\w+) -->\r?\n(.*?)^<!-- \/api-compat (\w+) -->(?:\r?\n|$)/gms;
var LINKS_AT_END = /^(?:\[[^\]\n]+\]:.*(?:\s*\n|\s*$))+(?![\s\S])/m;
var { compare } = new Intl.Collator("en", { numeric: true });
function withoutSpace(text) {
  return text.replace(/\s+/g, "");
}
function checksumOf(text) {
  return (0, import_chunk_TNLIC3YY.idOf)(withoutSpace(text));
}
function versionKey(version) {
  return version.toLowerCase().replace(/^v(?=\d)/, "");
}
function isSameRelease(version, other) {
  return other !== void 0 && versionKey(version) === versionKey(other);
}
function isUnreleased(version) {
  return isSameRelease(import_chunk_4WANGAPY.UNRELEASED, version);
}
function comesBefore(version, other) {
  if (isUnreleased(version) || isUnreleased(other)) return !isUnreleased(other);
  const [one, two] = [versionKey(version), versionKey(other)];
  if (one.startsWith(`${two}-`) || two.startsWith(`${one}-`)) return one.length < two.length;
  return compare(one, two) > 0;
}
function placeFor(version, others) {
  const later = others.findIndex((other) => other.version && comesBefore(version, other.version));
  return later < 0 ? others.length : later;
}
function wasNotCompared({ entries, notes }) {
  return entries.length === 0 && notes.length > 0;
}
function editedByHand({ version }, file) {
  return new import_chunk_TNLIC3YY.InputError(
    `the notes for ${version} were edited after api-compat wrote them, and would now change, so nothing was written. Move your text out of them, and delete them`,
    { file }
  );
}
function sectionsIn(text) {
  let section = { heading: "", text: "" };
  const sections = [section];
  let closing;
  for (const line of text.split(/(?<=\n)/)) {
    const fence = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (closing) closing = closing.test(line) ? void 0 : closing;
    else if (fence) closing = new RegExp(`^ {0,3}${fence}+\\s*$`);
    else if (/^ {0,3}<!--(?!.*-->)/.test(line)) closing = /-->/;
    else if (/^##? /.test(line)) {
      section = { heading: line, text: "", version: versionIn(line) };
      sections.push(section);
      continue;
    }
    section.text += line;
  }
  return sections;
}
function versionIn(heading) {
  const match = /\[(.+?)\]|# +(?:(?:version|release) +)?(v?\d[\w.+-]*|unreleased)/i.exec(heading);
  return (match?.[1] ?? match?.[2])?.replace(/[`\\]/g, "");
}
function updatedMarkdown(former, update) {
  const text = withReleases(former, update);
  if (withReleases(text, update) === text) return text;
  throw new import_chunk_TNLIC3YY.InputError(
    "the notes cannot be added safely, as happens when a code fence or a comment is not closed, so nothing was written",
    { file: update.file }
  );
}
function withReleases(former, update) {
  const { file, releases, origin, namesApis } = update;
  const lineBreak = (0, import_chunk_TNLIC3YY.lineBreakOf)(former);
  const [mark] = (0, import_chunk_TNLIC3YY.splitMark)(former);
  const links = LINKS_AT_END.exec(former)?.[0] ?? "";
  const sections = sectionsIn(former.slice(mark.length, former.length - links.length));
  const blocksIn = (section) => [...section.text.matchAll(BLOCK)];
  const close = (section) => {
    while (section && !/^$|\n\r?\n$/.test(section.heading + section.text)) {
      section.text += lineBreak;
    }
  };
  const grown = /* @__PURE__ */ new Set();
  for (const release of releases) {
    const [title, body] = [(0, import_chunk_4WANGAPY.headingOf)(release), (0, import_chunk_4WANGAPY.bodyOf)(release, namesApis)];
    const sum = checksumOf(body);
    const lines = [`<!-- api-compat ${origin} -->`, "", body, "", `<!-- /api-compat ${sum} -->`];
    const block = `${lines.join("\n")}
`.replaceAll("\n", lineBreak);
    const version = versionIn(title) ?? release.version;
    const section = sections.find((each) => isSameRelease(version, each.version));
    if (!section) {
      const at = placeFor(version, sections);
      const added = { heading: title + lineBreak, text: lineBreak + block, version };
      close(sections[at - 1]);
      sections.splice(at, 0, added);
      grown.add(added);
      continue;
    }
    if (wasNotCompared(release)) continue;
    const own = blocksIn(section).find(([, from]) => from === origin);
    if (own) {
      const [whole, , content = "", stamped] = own;
      if (stamped !== sum && checksumOf(content) !== stamped) throw editedByHand(release, file);
      if (stamped !== sum) section.text = section.text.replace(whole, () => block);
    } else if (release.entries.length > 0 && !withoutSpace(section.text).includes(withoutSpace(body))) {
      close(section);
      section.text += block;
      grown.add(section);
    }
    if (release.date && /^## \[[^\]]+\]\s*$/.test(section.heading)) {
      section.heading = section.heading.replace("]", `] - ${release.date}`);
    }
  }
  if (!releases.some(({ version }) => isUnreleased(version))) {
    for (const section of sections.filter(({ version }) => isUnreleased(version))) {
      for (const [whole, from, content = "", stamped] of blocksIn(section)) {
        if (from !== origin || checksumOf(content) !== stamped) continue;
        section.text = section.text.replace(whole + lineBreak, "").replace(whole, "");
      }
    }
  }
  for (const section of grown) if (links || section !== sections.at(-1)) close(section);
  return mark + sections.map(({ heading, text }) => heading + text).join("") + links;
}
function storedReleases(text, file) {
  try {
    const { schemaVersion, releases } = JSON.parse(text);
    const isRelease = (each) => (0, import_chunk_TNLIC3YY.isObject)(each) && typeof each.version === "string";
    if (schemaVersion === 1 && releases.every(isRelease)) return releases;
  } catch {
  }
  throw new import_chunk_TNLIC3YY.InputError(
    "this is not a changelog in the JSON format of api-compat, so nothing was written; name another file",
    { file }
  );
}
function updatedJson(former, { file, releases, origin }) {
  let [mark, text] = (0, import_chunk_TNLIC3YY.splitMark)(former);
  const stored = storedReleases(text, file);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
  const set = (path, value, isArrayInsertion = false) => {
    const options = { formattingOptions, isArrayInsertion };
    const edits = (0, import_chunk_TNLIC3YY.modify)(text, ["releases", ...path], value, options);
    text = (0, import_chunk_TNLIC3YY.applyEdits)(
      text,
      edits.map((edit) => ({ ...edit, content: (0, import_chunk_TNLIC3YY.escapedJson)(edit.content) }))
    );
  };
  const sumOf = ({ notes, entries }) => (0, import_chunk_TNLIC3YY.idOf)(JSON.stringify([notes, entries]));
  const stampOf = (release) => `${origin}-${sumOf(release)}`;
  for (const release of releases.map(import_chunk_4WANGAPY.publishedRelease)) {
    const stamp = stampOf(release);
    const same = stored.filter(({ version }) => isSameRelease(release.version, version));
    const own = same.find((each) => each.stamp?.startsWith(`${origin}-`));
    if (same.length > 0 && wasNotCompared(release)) continue;
    if (own) {
      const at = stored.indexOf(own);
      if (release.date && !own.date) set([at, "date"], release.date);
      if (own.stamp === stamp) continue;
      if (own.stamp !== stampOf(own)) throw editedByHand(release, file);
      const { notes, entries } = release;
      for (const [key, value] of Object.entries({ notes, entries, stamp })) set([at, key], value);
    } else if (!same.some((each) => release.entries.length === 0 || sumOf(each) === sumOf(release))) {
      const at = placeFor(release.version, stored);
      stored.splice(at, 0, release);
      set([at], { ...release, stamp }, true);
    }
  }
  if (!releases.some(({ version }) => isUnreleased(version))) {
    const at = stored.findIndex((each) => {
      const { version, date, notes, entries, stamp, ...added } = each;
      return isUnreleased(version) && stamp === stampOf(each) && Object.keys(added).length === 0;
    });
    if (at >= 0) set([at], void 0);
  }
  return mark + text;
}
//! src/cli/past-reasons.ts
async function withPastReasons(planned, repository, end = "HEAD") {
  const { policy, options } = planned;
  const pastSince = /* @__PURE__ */ new Map();
  const nodes = /* @__PURE__ */ new Map();
  const apis = [];
  for (const api of planned.apis) {
    const start = api.baseline?.commit ?? options.base?.commit ?? "";
    const past = await (0, import_chunk_TNLIC3YY.keptIn)(pastSince, start, () => configsIn(start, end, policy, repository));
    const accept = [...past, policy].flatMap((config) => {
      const { name, accept: accept2 = [] } = settingsIn(config, api);
      return accept2.map((entry) => {
        const api2 = entry.api === name ? void 0 : entry.api;
        const lasting = { ...entry, api: api2, until: void 0 };
        nodes.set(lasting, config.nodeOf(entry));
        return lasting;
      });
    });
    apis.push({ ...api, settings: { ...api.settings ?? settingsIn(policy, api), accept } });
  }
  const nodeOf = (entry) => nodes.get(entry) ?? policy.nodeOf(entry);
  return { ...planned, apis, policy: { ...policy, nodeOf } };
}
function settingsIn(config, api) {
  const gateway = api.services && (0, import_chunk_TNLIC3YY.listedIn)(config).gateways.find(({ name }) => name === api.name);
  return gateway || config.forApi([api.new?.entry ?? [], api.old?.entry ?? []].flat());
}
async function configsIn(start, end, policy, repository) {
  if (!start) return [];
  const paths = [...policy.files, ...import_chunk_TNLIC3YY.CONFIG_NAMES.map((name) => `*${name}`)];
  const order = ["--reverse", "--topo-order", "--full-history"];
  const edits = await repository.output("rev-list", ...order, `${start}..${end}`, "--", ...paths);
  const commits = new import_chunk_AQP3JJBI.LocalCommits(repository);
  const configs = [];
  for (const commit of [start, ...edits?.match(/.+/g) ?? []]) {
    const config = await (0, import_chunk_KZYL3NN6.formerConfig)(policy, await commits.tree(commit));
    if (config) configs.push(config);
  }
  return configs;
}
//! src/cli/release-history.ts
async function releaseHistory(pattern, args) {
  const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  if (!repository) throw new import_chunk_TNLIC3YY.InputError("--tags needs a git repository");
  const history = await historyRunOf(repository, args);
  const versions = [
    ...await taggedVersions(repository, pattern),
    { version: import_chunk_4WANGAPY.UNRELEASED }
  ];
  const progress = args.silent ? void 0 : (0, import_chunk_TNLIC3YY.progressLine)(process.stderr);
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
        const release = (0, import_chunk_4WANGAPY.releaseOf)(report, { version, date });
        const ownNotes = release.notes.length;
        if (!base) release.notes.push("The earliest version in this changelog.");
        else if (base !== versions[index - 1])
          release.notes.push(`Changes since ${(0, import_chunk_TNLIC3YY.code)(base.version)}.`);
        if (commit || release.entries.length + ownNotes > 0) releases.push(release);
        base = next;
      } catch (error) {
        if (!(error instanceof import_chunk_TNLIC3YY.InputError) || !commit && base) throw error;
        failure = error;
        const note = `The spec of this version cannot be read, so its changes are listed with the next: ${(0, import_chunk_TNLIC3YY.code)(error.message)}`;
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
async function reportBetweenRevisions(args) {
  const [operands, versions] = [args.operands.slice(0, -2), args.operands.slice(-2)];
  if (versions.length < 2 || versions.some((one) => one.includes(":") || (0, import_node_fs.existsSync)(one)))
    return void 0;
  const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  const [old, next] = await Promise.all(
    versions.map(async (version) => ({ version, commit: await repository?.resolve(version) }))
  );
  if (!repository || !old?.commit || !next) return void 0;
  if (operands.length > 0) {
    const policy = await (0, import_chunk_TNLIC3YY.policyOf)(args);
    if (versions.some((one) => isApiName(one, policy))) return void 0;
  }
  if (!next.commit) throw new import_chunk_TNLIC3YY.InputError(`"${next.version}" is not a revision in this repository`);
  const history = await historyRunOf(repository, { ...args, operands });
  const paths = history.specs.filter((spec) => !isApiName(spec, history.policy));
  const { commits } = history.project;
  if (paths.some((path) => !path.startsWith("!")))
    await (0, import_chunk_GQDY2EPG.findSpecs)([await commits.tree(next.commit), await commits.tree(old.commit)], paths);
  return compareVersions(old, next, history);
}
function isApiName(text, policy) {
  const { apis, gateways } = (0, import_chunk_TNLIC3YY.listedIn)(policy);
  return [...apis, ...gateways].some(({ name }) => name === text);
}
async function historyRunOf(repository, args) {
  if (args.base || args.target) throw (0, import_chunk_TNLIC3YY.usageError)("a changelog of tags takes no --base or --target");
  const tree = await (0, import_chunk_AQP3JJBI.localTree)(repository);
  const policy = await (0, import_chunk_NJNV43YP.withLocalServices)(await (0, import_chunk_TNLIC3YY.policyOf)(args), args, tree, repository.root);
  if (args.generate || [policy.forApi([]), ...policy.apis].some(({ generate }) => generate)) {
    throw new import_chunk_TNLIC3YY.InputError(
      'a changelog of tags reads specs from git, and runs no "generate" command. For one release, use api-compat changelog --base TAG'
    );
  }
  const specs = args.operands.map((operand) => (0, import_chunk_NJNV43YP.specPatternOf)(operand, repository.root, policy));
  const project = await (0, import_chunk_AQP3JJBI.localProject)(repository, (0, import_chunk_TNLIC3YY.networkFor)(args, policy, []));
  return { args, policy, project, repository, specs };
}
async function taggedVersions(repository, pattern) {
  const format = "--format=%(refname:strip=2) %(creatordate:short)";
  const lines = (await repository.run("for-each-ref", format, "refs/tags")).match(/.+/g) ?? [];
  const dates = new Map(lines.map((line) => line.split(" ")));
  const versions = [];
  for (const version of (0, import_chunk_BQ4UIF5G.releaseTags)([...dates.keys()], pattern)) {
    const commit = await repository.resolve(`refs/tags/${version}`);
    if (commit) versions.push({ version, date: dates.get(version), commit });
  }
  if (versions.length === 0) throw (0, import_chunk_BQ4UIF5G.noReleaseError)(pattern);
  const highest = new Map(versions.map((one) => [one.commit, one]));
  return versions.filter((one) => highest.get(one.commit) === one);
}
async function hasSpec({ commit }, { project, policy, specs }) {
  if (!commit) return false;
  const patterns = specs.length > 0 ? specs : policy.apis.map(({ spec }) => spec);
  const tree = await project.commits.tree(commit);
  const found = await (0, import_chunk_GQDY2EPG.findSpecs)([tree], patterns).catch(import_chunk_GQDY2EPG.noneIfNothingFound).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.InputError));
  return found instanceof import_chunk_TNLIC3YY.InputError || found.length > 0;
}
async function compareVersions(old, next, history) {
  const { args, project, repository, specs } = history;
  const policy = {
    ...history.policy,
    forApi: (files) => ({ ...history.policy.forApi(files), consumers: [] })
  };
  const then = await (0, import_chunk_AQP3JJBI.projectAt)(project, next.commit);
  const skipsUnchanged = old !== next;
  const request = { specs, base: [old.commit ?? "HEAD"] };
  return (0, import_chunk_KZYL3NN6.withPlan)(request, then, policy, async ({ apis, options }) => {
    const planned = {
      apis: skipsUnchanged ? apis : apis.map((api) => ({ ...api, isUnchanged: false })),
      args: { ...args, date: next.date ?? args.date, silent: true },
      policy,
      options: { ...options, leftOut: void 0, skipsUnchanged, validate: false }
    };
    return (0, import_chunk_TNLIC3YY.reportOf)(await withPastReasons(planned, repository, next.commit));
  });
}
//! src/cli/changelog.ts
async function changelogCommand(args) {
  const { tags, output = "-" } = args;
  const { format = /\.json$/i.test(output) ? "json" : "markdown" } = args;
  if (format !== "markdown" && format !== "json")
    throw (0, import_chunk_TNLIC3YY.usageError)("a changelog is markdown or json");
  const file = output === "-" ? output : (0, import_node_path.resolve)(output);
  const notes = await notesFor(args, format);
  if (file === "-" || !(0, import_chunk_TNLIC3YY.isEditable)(file)) {
    (0, import_chunk_TNLIC3YY.writeOutput)("The changelog", { ...args, output: file }, () => notes.text);
    return 0;
  }
  const hash = (0, import_node_crypto.createHash)("sha256");
  for (const text of notes.start) hash.update(text.replaceAll("\r\n", "\n"));
  const update = { ...notes, file, origin: hash.digest("hex").slice(0, 12) };
  await (0, import_chunk_TNLIC3YY.editUserFile)(file, (bytes) => {
    const former = bytes?.length ? (0, import_chunk_TNLIC3YY.decodeForEditing)(bytes, file) : void 0;
    const empty = format === "json" || tags !== void 0 ? (0, import_chunk_4WANGAPY.renderHistory)([], format) : "";
    return (format === "json" ? updatedJson : updatedMarkdown)(former ?? empty, update);
  });
  (0, import_chunk_TNLIC3YY.announceFile)("The changelog", file, args);
  return 0;
}
async function notesFor(args, format) {
  const { operands, date, tags } = args;
  if (tags !== void 0) {
    const releases = await releaseHistory(tags, args);
    const text = (0, import_chunk_4WANGAPY.renderHistory)(releases, format);
    return { releases, namesApis: (0, import_chunk_4WANGAPY.hasSeveralApis)(releases), start: [tags, ...operands], text };
  }
  const notesOf = (report2, start2, version) => ({
    releases: [(0, import_chunk_4WANGAPY.releaseOf)(report2, { date, version })],
    namesApis: report2.apis.length > 1,
    start: start2,
    text: (0, import_chunk_4WANGAPY.renderChangelog)(report2, { format, date, version })
  });
  const between = await reportBetweenRevisions(args);
  if (between) return notesOf(between, operands, operands.at(-1));
  const start = [];
  const onCompared = ({ name, old }) => {
    start.push(name);
    for (const file of old?.files.values() ?? []) start.push(file.text ?? "");
  };
  const report = await (operands.length === 2 ? (0, import_chunk_TNLIC3YY.withPair)(args, (planned) => (0, import_chunk_TNLIC3YY.reportOf)(planned, { onCompared })) : (0, import_chunk_NJNV43YP.withCheck)(args, async (planned) => {
    const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd()).catch(import_chunk_TNLIC3YY.ignoreInputError);
    const whole = repository ? await withPastReasons(planned, repository) : planned;
    return (0, import_chunk_TNLIC3YY.reportOf)(whole, { onCompared });
  }));
  return notesOf(report, start);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  changelogCommand
});

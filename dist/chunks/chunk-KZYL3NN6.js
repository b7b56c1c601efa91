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
  GeneratedSides: () => GeneratedSides,
  filesOfRepository: () => filesOfRepository,
  formerConfig: () => formerConfig,
  groupCopies: () => groupCopies,
  policyFrom: () => policyFrom,
  selectionOf: () => selectionOf,
  serviceInputsOf: () => serviceInputsOf,
  specsOf: () => specsOf,
  specsOn: () => specsOn,
  unlessInvalid: () => unlessInvalid,
  withPlan: () => withPlan,
  withServices: () => withServices
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_LDL4SIK4 = require("./chunk-LDL4SIK4.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
//! src/plan/consumer-files.ts
function filesOfRepository({ newTree, commits }, root) {
  return async (pattern) => {
    const onDisk = await (0, import_chunk_LDL4SIK4.findOnDisk)(root, pattern);
    if ((0, import_chunk_LDL4SIK4.leadsOutside)(pattern)) return { current: onDisk, base: [] };
    const trackedIn = async (tree) => {
      if (!tree) return [];
      const names2 = await (0, import_chunk_LDL4SIK4.namesMatching)(pattern, await tree.list?.(".") ?? []);
      return names2.map((name) => {
        const entry = tree.files.get(name);
        return (0, import_chunk_LDL4SIK4.foundIn)(tree, name, entry?.kind === "file" ? entry.id : `link ${tree === newTree}`);
      });
    };
    const tracked = await trackedIn(newTree);
    const names = new Set(tracked.map(({ name }) => name));
    const untracked2 = onDisk.filter(({ name }) => !names.has(name));
    const base = await commits.mergeBase().then((commit) => commits.tree(commit), import_chunk_TNLIC3YY.ignoreInputError);
    const isBaseUnknown = !base && tracked.length > 0;
    return { current: [...tracked, ...untracked2], base: await trackedIn(base), isBaseUnknown };
  };
}
//! src/plan/copies.ts
var LEAST_OVERLAP = 0.9;
async function withCopies(apis) {
  const revised = /* @__PURE__ */ new Map();
  const inGit = apis.filter(({ old }) => (0, import_chunk_TNLIC3YY.isInTree)(old));
  for (const sameBaseline of (0, import_chunk_TNLIC3YY.groupBy)(inGit, ({ old }) => old?.source).values()) {
    const apiOf = new Map(sameBaseline.map((api) => [api.old, api]));
    for (const files of await groupCopies([...apiOf.keys()])) {
      const group = files.map((file) => apiOf.get(file));
      const remaining = group.filter((api) => api.new);
      const original = remaining[0]?.new?.entry ?? files[0]?.entry;
      for (const api of group) {
        const heir = api.new ? void 0 : remaining.find((other) => mayReplace(other, api));
        if (heir) revised.set(api, { ...heir, old: api.old, original, isDeletedCopy: true });
        else if (api.new || remaining.length === 0) revised.set(api, { ...api, original });
      }
    }
  }
  return apis.map((api) => revised.get(api) ?? api);
}
function mayReplace(heir, deleted) {
  const [kept = "", lost = ""] = [heir.new?.entry, deleted.old?.entry];
  return !(0, import_chunk_TNLIC3YY.isArchived)(kept) || (0, import_chunk_TNLIC3YY.isArchived)(lost) || import_node_path.posix.dirname(kept) === import_node_path.posix.dirname(lost);
}
async function groupCopies(files) {
  if (files.length < 2) return [];
  const sorted = files.toSorted((a, b) => (0, import_chunk_TNLIC3YY.byOriginality)(a.entry, b.entry));
  const prints = await Promise.all(sorted.map(import_chunk_GQDY2EPG.fingerprintAt));
  const groups = [];
  const groupsByKey = /* @__PURE__ */ new Map();
  for (const [index, file] of sorted.entries()) {
    const { offered, wanted } = searchKeysOf(file, prints[index]);
    let own;
    for (const group2 of new Set(wanted.flatMap((key) => groupsByKey.get(key) ?? []))) {
      if (!own && await isCopy(group2[0], file)) own = group2;
    }
    if (own) {
      const isBetter = await isNewerFormat(file, own[0]);
      own.splice(isBetter ? 0 : own.length, 0, file);
      continue;
    }
    const group = [file];
    groups.push(group);
    for (const key of offered) (0, import_chunk_TNLIC3YY.keptIn)(groupsByKey, key, () => []).push(group);
  }
  return groups.filter((group) => group.length > 1);
}
function searchKeysOf({ entry }, { title, format, paths }) {
  const sorted = [...paths].sort();
  const ends = [`first ${sorted[0]}`, `last ${sorted.at(-1)}`];
  const keys = [ends.join(" "), ...[(0, import_chunk_TNLIC3YY.stemOf)(entry), ...ends].map((key) => `${key} ${title}`)];
  const beside = (isSwagger) => ends.map((end) => `${end} ${import_node_path.posix.dirname(entry)} ${isSwagger}`);
  const byTitle = `title ${title}`;
  return {
    offered: [...keys, ...beside(format === "v2"), byTitle],
    wanted: [...keys, ...beside(format !== "v2"), ...(0, import_chunk_TNLIC3YY.isDerived)(entry) ? [byTitle] : []]
  };
}
async function isNewerFormat(file, other) {
  if (import_node_path.posix.dirname(file.entry) !== import_node_path.posix.dirname(other.entry)) return false;
  return !(await identityOf(file))?.isSwagger && !!(await identityOf(other))?.isSwagger;
}
async function isCopy(one, other) {
  if ((0, import_chunk_TNLIC3YY.areSeparateServices)(one.entry, other.entry)) return false;
  const [first, second] = [(0, import_chunk_TNLIC3YY.versionIn)(one.entry), (0, import_chunk_TNLIC3YY.versionIn)(other.entry)];
  if (first && second && first !== second) {
    const prints = [one, other].map(import_chunk_GQDY2EPG.fingerprintAt);
    if (!(0, import_chunk_GQDY2EPG.areFormatVersions)(await Promise.all(prints))) return false;
  }
  const [a, b] = [await identityOf(one), await identityOf(other)];
  if (!a || !b) return false;
  const shared = (0, import_chunk_GQDY2EPG.overlap)(a.operations, b.operations);
  if ((0, import_chunk_TNLIC3YY.stemOf)(one.entry) === (0, import_chunk_TNLIC3YY.stemOf)(other.entry)) return a.title === b.title && shared > 0;
  const areServedApart = a.addresses.length > 0 && b.addresses.length > 0 && !a.addresses.some((address) => b.addresses.includes(address));
  if (areServedApart) return false;
  const isBehind = (0, import_chunk_TNLIC3YY.isDerived)(other.entry) && !(0, import_chunk_TNLIC3YY.isDerived)(one.entry) && [...b.operations].every((name) => a.operations.has(name));
  if (isBehind && a.title === b.title && shared >= 0.5) return true;
  const isConversion = a.isSwagger !== b.isSwagger && import_node_path.posix.dirname(one.entry) === import_node_path.posix.dirname(other.entry);
  const isNamedAlike = a.title === b.title && a.version === b.version;
  return shared >= LEAST_OVERLAP && (isNamedAlike || isConversion);
}
async function hasOperationsOf(whole, part) {
  const [all, some] = [await identityOf(whole), await identityOf(part)];
  return !!all && !!some && [...some.operations].every((name) => all.operations.has(name));
}
var identityOf = (0, import_chunk_TNLIC3YY.oncePer)(async (file) => {
  try {
    const document = await (0, import_chunk_TNLIC3YY.loadDocument)(file);
    const { root } = document;
    const isGraphql = root.file.isSdl || (root.get("data") ?? root).get("__schema");
    if (!isGraphql && !root.get("info")) return void 0;
    await (0, import_chunk_TNLIC3YY.loadLanguage)(document);
    const summary = (0, import_chunk_TNLIC3YY.languageOf)(document).summarize(document, "backward");
    return {
      title: root.get("info")?.get("title")?.value,
      version: summary.version,
      isSwagger: root.get("swagger") !== void 0,
      operations: new Set(summary.operations("old").map(({ name }) => (0, import_chunk_TNLIC3YY.shapeOf)(name))),
      addresses: addressesOf(root)
    };
  } catch (error) {
    if (error instanceof import_chunk_TNLIC3YY.InputError) return void 0;
    throw error;
  }
});
function addressesOf(root) {
  const textAt = (node, key) => String(node.get(key)?.value ?? "");
  const servers = root.get("servers");
  const members = servers ? [...servers.items(), ...[...servers.entries()].map(([, one]) => one)] : [];
  return [root, ...members].map((node) => textAt(node, "url") + textAt(node, "host") + textAt(node, "basePath")).map((address) => address.replace(/^(?:\w+:)?\/\/|\/+$/g, "")).filter((address) => address !== "" && address !== "localhost");
}
//! src/plan/selection.ts
async function selectionOf(request, policy) {
  const hasCommand = (files) => !!(request.generate ?? policy.forApi(files).generate);
  const named = request.specs.filter((pattern) => !pattern.startsWith("!"));
  const hasList = policy.apis.length + policy.gateways.length > 0;
  const by = named.length > 0 ? "request" : hasList ? "config" : "discovery";
  if (by === "discovery" && hasCommand([])) {
    throw new import_chunk_TNLIC3YY.InputError('with "generate", the spec that the command writes must be named');
  }
  const { apis, gateways } = by === "config" ? policy : (0, import_chunk_TNLIC3YY.listedIn)(policy);
  const listed2 = apis.map(({ spec }) => spec);
  const specsNamed = (text) => {
    const specs = apis.filter(({ name }) => name === text).map(({ spec }) => spec);
    return specs.length > 0 || gateways.some(({ name }) => name === text) ? specs : [text];
  };
  const patterns = by === "request" ? named.flatMap(specsNamed) : listed2;
  const excluded = request.specs.flatMap((text) => text.startsWith("!") ? text.slice(1) : []);
  for (const pattern of policy.exclude) {
    const isMatch = await (0, import_chunk_TNLIC3YY.anyPathMatcher)([pattern]);
    if (by !== "request" || !patterns.some(isMatch)) excluded.push(pattern);
  }
  const isGenerated = (pattern) => hasCommand([pattern]);
  const tracked = patterns.filter((pattern) => !isGenerated(pattern));
  const [isCovered, isExcluded] = [await (0, import_chunk_TNLIC3YY.anyPathMatcher)(tracked), await (0, import_chunk_TNLIC3YY.anyPathMatcher)(excluded)];
  const generated = [.../* @__PURE__ */ new Set([...patterns, ...listed2.filter(isCovered)])];
  return {
    by,
    tracked: [...tracked, ...request.formerNames ?? []],
    generated: generated.filter((spec) => isGenerated(spec) && !isExcluded(spec)),
    gateways: gateways.filter(({ name }) => by !== "request" || named.includes(name)),
    excluded
  };
}
//! src/plan/configs.ts
async function withServices(policy, tree, host) {
  const top = import_node_path2.posix.dirname(policy.ownFile ?? ".");
  const rankOf = (path) => import_chunk_TNLIC3YY.CONFIG_NAMES.findIndex((name) => path.endsWith(`/${name}`));
  const depthOf = (path) => path.split("/").length;
  const all = [...tree.files.keys()].filter(
    (path) => rankOf(path) >= 0 && (0, import_chunk_TNLIC3YY.isInFolder)(import_node_path2.posix.dirname(path), top) && !(0, import_chunk_TNLIC3YY.isInstalled)(path)
  );
  const specs = all.some((path) => (0, import_chunk_TNLIC3YY.isForeign)(path)) ? await (0, import_chunk_GQDY2EPG.findSpecs)([tree], []).catch(import_chunk_GQDY2EPG.noneIfNothingFound) : [];
  const names = all.filter((path) => !(0, import_chunk_TNLIC3YY.isForeign)(path) || specs.some((one) => (0, import_chunk_TNLIC3YY.isInFolder)(one, import_node_path2.posix.dirname(path)))).sort((a, b) => depthOf(a) - depthOf(b) || rankOf(a) - rankOf(b));
  const searched = { ...policy, services: { apis: [], gateways: [] } };
  if (names.length === 0) return searched;
  const { withServiceConfigs } = await Promise.resolve().then(() => require("./services-W3UPYKUE.js"));
  return withServiceConfigs(searched, names, host);
}
var configs = /* @__PURE__ */ new WeakMap();
async function formerConfig(current, tree) {
  if (current.appliesToPast) return current;
  return (0, import_chunk_TNLIC3YY.keptIn)(configs, tree, async () => {
    const { roots, ownFile, services } = current;
    const usual = services && !tree.files.has(ownFile ?? "") ? import_chunk_TNLIC3YY.CONFIG_NAMES : [];
    const names = [...roots, ...usual].filter((name) => tree.files.has(name));
    const policy = await unlessInvalid(
      tree,
      (read) => policyFrom(names, { source: { read } }, services && tree)
    );
    return policy?.files.length ? policy : void 0;
  });
}
async function policyFrom(names, host, tree) {
  const top = names.length > 0 ? await (await Promise.resolve().then(() => require("./read-EBLI2V2K.js"))).readPolicy(names, host) : import_chunk_TNLIC3YY.NO_POLICY;
  return tree ? withServices(top, tree, host) : top;
}
function unlessInvalid(source, load) {
  let isUnreachable = false;
  const read = (name) => source.read(name).catch((error) => {
    isUnreachable = true;
    throw error;
  });
  return load(read).catch((error) => {
    if (error instanceof import_chunk_TNLIC3YY.InputError && !isUnreachable) return void 0;
    throw error;
  });
}
//! src/plan/parts.ts
async function withoutParts(pairs, { reaches }) {
  const major = [];
  for (const pair of pairs.filter(({ isMinor }) => !isMinor)) {
    if (pair.new || !pair.old || !await wasPart(pair.old, pairs, reaches)) major.push(pair);
  }
  let minor = pairs.filter(({ isMinor }) => isMinor);
  for (const side of ["new", "old"]) {
    if (minor.length === 0) break;
    const parts = await reaches.filesOf(major.flatMap((pair) => pair[side] ?? []));
    minor = minor.filter((pair) => !parts.has((0, import_chunk_GQDY2EPG.entryOf)(pair)));
    minor = await (0, import_chunk_TNLIC3YY.filterAsync)(minor, async (pair) => !await reaches.isUnchanged(pair));
  }
  const contracts = await (0, import_chunk_TNLIC3YY.filterAsync)(minor, async (pair) => {
    const sides = await Promise.all((0, import_chunk_GQDY2EPG.specsOfPair)(pair).map((spec) => reaches.of(spec)));
    return (0, import_chunk_TNLIC3YY.isTemplate)((0, import_chunk_GQDY2EPG.entryOf)(pair)) || !sides.every(({ isData }) => isData);
  });
  const moved = await (0, import_chunk_GQDY2EPG.withMoves)(contracts);
  return [...major, ...moved.map((pair) => ({ ...pair, isMinor: true }))];
}
async function wasPart(deleted, pairs, reaches) {
  for (const { old, new: next, isMinor } of pairs) {
    if (isMinor || !next || !(0, import_chunk_TNLIC3YY.isInTree)(old) || old.source.files !== deleted.source.files) continue;
    const isRead = (await reaches.filesOf([old])).has(deleted.entry);
    if (isRead && await hasOperationsOf(old, deleted)) return true;
  }
  return false;
}
//! src/plan/generated-sides.ts
var GeneratedSides = class {
  constructor(project) {
    this.project = project;
    this.oldSides = [];
    this.newSides = [];
  }
  async newSide(command, specs) {
    const generator = await this.started();
    const { isCheckedOut } = await this.project.commandEnvironment();
    const revision = { name: "the change", tree: this.project.newTree };
    const source = await generator.generate(command, specs, isCheckedOut ? void 0 : revision);
    this.newSides.push(source);
    return source;
  }
  /** The command runs when the source is first read, since some old sides are never needed. */
  oldSide(command, specs, revision) {
    const built = (0, import_chunk_TNLIC3YY.once)(async () => (await this.started()).generate(command, specs, revision));
    const source = {
      read: async (name) => (await built()).read(name),
      list: async (folder) => await (await built()).list?.(folder) ?? [],
      realPath: async (name) => await (await built()).realPath?.(name) ?? name
    };
    this.oldSides.push({ tree: revision.tree, source });
    return source;
  }
  /** A file that one of the commands writes, for a revision or else for the change under test. */
  async written(name, revision) {
    const old = this.oldSides.flatMap(({ tree, source }) => tree === revision ? source : []);
    for (const source of revision ? old : this.newSides) {
      const bytes = await source.read(name).catch(import_chunk_TNLIC3YY.unlessForbidden);
      if (bytes) return bytes;
    }
    return void 0;
  }
  close() {
    this.generator?.close();
  }
  async started() {
    const environment = await this.project.commandEnvironment();
    this.generator ??= new (await Promise.resolve().then(() => require("./generate-RDL7FJYG.js"))).Generator(environment);
    return this.generator;
  }
};
//! src/plan/reach.ts
//! src/plan/packages.ts
var PACKAGE_FOLDER = /^(?:.*?\/)??(?:(?:node_modules|bower_components|site-packages)\/(?!\.)((?:@[^/]+\/)?[^/]+)|vendor\/((?:[^/]+\.[^/]+\/)?[^/]+(?:\/[^/]+)?))\//;
var MANIFEST = /(?:^|\/)(?:(?:package|bower|composer|package-lock|npm-shrinkwrap)\.json|pnpm-(?:lock|workspace)\.yaml|[^/]+\.lock|go\.mod|requirements[^/]*\.txt|pyproject\.toml)$/;
function isInPackage(file) {
  return PACKAGE_FOLDER.test(file) && !/\/\.[^/]*$/.test(file);
}
async function isInDeclaredPackage(file, tree) {
  const name = packageOf(file);
  for (const manifest of name === void 0 ? [] : tree.files.keys()) {
    if (MANIFEST.test(manifest) && linesAbout(name ?? "", await tree.read(manifest)).length > 0)
      return true;
  }
  return false;
}
function packageOf(file) {
  const [, installed, vendored] = PACKAGE_FOLDER.exec(file) ?? [];
  return installed ?? vendored;
}
async function dependencyUpdateOf(file, oldTree, newTree) {
  const name = packageOf(file);
  if (name === void 0) return void 0;
  for (const [manifest, { id }] of newTree.files) {
    if (!MANIFEST.test(manifest) || (oldTree.files.get(manifest)?.id ?? id) === id) continue;
    const before = linesAbout(name, await oldTree.read(manifest));
    const after = linesAbout(name, await newTree.read(manifest));
    if (String(before) !== String(after)) return { name, manifest, before, after };
  }
  return void 0;
}
function linesAbout(name, bytes = new Uint8Array()) {
  const escaped = name.replace(/\W/g, "\\$&").replaceAll("_", "[_-]");
  const mention = new RegExp(`(?<![\\w@.-])${escaped}(?![\\w/.-])`, "i");
  const lines = (0, import_chunk_TNLIC3YY.asciiOf)(bytes).split("\n");
  const found = lines.flatMap((line, index) => {
    if (!mention.test(line)) return [];
    const next = lines.slice(index + 1, index + 3);
    return [line, ...next.filter((text) => /^\s*"?(?:version|resolved|resolution)\b/.test(text))];
  });
  return [...new Set(found.map((line) => line.trim().replace(/,$/, "")))].sort();
}
function updateChange(file, update) {
  const { name, manifest, before, after } = update;
  return {
    rule: "referenced-package-changed",
    subject: name,
    message: `The spec refers to the package ${(0, import_chunk_TNLIC3YY.code)(name)}, which changed in ${(0, import_chunk_TNLIC3YY.code)(manifest)}`,
    detail: `${(0, import_chunk_TNLIC3YY.code)(file)} is not in git, so its old content is unknown and was not compared.`,
    before,
    after,
    uses: []
  };
}
//! src/plan/reach.ts
var FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([\w./-]+\.\w+)(?=[#"'\s,}])/g;
var Reaches = class {
  /** The comparison takes `cache` over, so that nothing is parsed twice. */
  constructor(cache = new import_chunk_TNLIC3YY.ParseCache()) {
    this.cache = cache;
    this.known = /* @__PURE__ */ new Map();
    this.blobs = /* @__PURE__ */ new Map();
  }
  of(spec) {
    return this.loaderOf(spec).whole();
  }
  /** The spec, with a source that gives what loading has read without reading it again. */
  async preloaded(spec, willBeParsed) {
    const { reads } = await this.loaderOf(spec)[willBeParsed ? "whole" : "files"]();
    const read = (name) => reads.get(name) ?? spec.source.read(name);
    return this.alike(spec, { ...spec.source, read });
  }
  /** The spec in another source, which has no file that its own lacks. */
  alike(spec, source) {
    this.known.set(source, /* @__PURE__ */ new Map([[namesOf(spec), this.loaderOf(spec)]]));
    return { ...spec, source };
  }
  /** All that the specs read, also under the names that links lead to. */
  async filesOf(specs) {
    const files = /* @__PURE__ */ new Set();
    await Promise.all(specs.map((spec) => this.loaderOf(spec).files()));
    for (const spec of specs) {
      const { reads } = await this.loaderOf(spec).files();
      for (const name of reads.keys()) files.add(name).add(await realPathIn(spec.source, name));
    }
    return files;
  }
  /** False unless both sides are in git. A root file that is malformed on both is not a change. */
  async isUnchanged(pair) {
    const { old, new: next } = pair;
    if (!(0, import_chunk_TNLIC3YY.isInTree)(old) || !(0, import_chunk_TNLIC3YY.isInTree)(next) || namesOf(old) !== namesOf(next)) return false;
    if (String(await membersOf(old)) !== String(await membersOf(next))) return false;
    const [before, after] = [old, next].map(({ source }) => source.files.get(next.entry));
    if (before?.kind === "file" && before.id !== after?.id) return false;
    const { reads, failure } = await this.loaderOf(next).files();
    if (failure && !(failure instanceof import_chunk_TNLIC3YY.MalformedError || failure instanceof import_chunk_TNLIC3YY.UnavailableError)) {
      return false;
    }
    for (const name of reads.keys()) {
      if (!await isSameFile(name, old.source, next.source)) return false;
    }
    return true;
  }
  loaderOf(spec) {
    const byName = (0, import_chunk_TNLIC3YY.keptIn)(this.known, spec.source, () => /* @__PURE__ */ new Map());
    return (0, import_chunk_TNLIC3YY.keptIn)(byName, namesOf(spec), () => {
      const reads = /* @__PURE__ */ new Map();
      const read = async (name) => {
        if ((0, import_chunk_TNLIC3YY.isUrl)(name)) return void 0;
        return (0, import_chunk_TNLIC3YY.keptIn)(reads, name, () => this.read(spec.source, name));
      };
      let loading;
      const whole = () => loading ??= this.load(spec, read).then((rest) => ({ reads, ...rest }));
      const files = (0, import_chunk_TNLIC3YY.once)(
        async () => loading ?? (await isOneFile(spec, read) ? { reads } : whole())
      );
      return { whole, files };
    });
  }
  /** Most files are the same on both sides, and git is asked for those once. */
  read(source, name) {
    const entry = import_chunk_TNLIC3YY.shortcuts.enabled && (0, import_chunk_TNLIC3YY.isTree)(source) ? source.files.get(name) : void 0;
    if (entry?.kind !== "file") return source.read(name);
    return (0, import_chunk_TNLIC3YY.keptIn)(this.blobs, `${entry.id} ${name}`, () => source.read(name));
  }
  async load(spec, read) {
    const cache = import_chunk_TNLIC3YY.shortcuts.enabled ? this.cache : void 0;
    try {
      const document = await (0, import_chunk_TNLIC3YY.loadDocument)({ ...spec, source: { ...spec.source, read } }, { cache });
      const isDescription = ["openapi", "swagger"].some((key) => document.root.get(key));
      return { isData: (0, import_chunk_TNLIC3YY.kindOf)(document) === "openapi" && !isDescription };
    } catch (failure) {
      if (!(failure instanceof import_chunk_TNLIC3YY.InputError)) throw failure;
      if (failure instanceof import_chunk_TNLIC3YY.MalformedError && (0, import_chunk_TNLIC3YY.isTemplate)(spec.entry)) {
        const text = (0, import_chunk_TNLIC3YY.asciiOf)(await read(spec.entry) ?? new Uint8Array());
        for (const [, name = ""] of text.matchAll(FILE_REFERENCE)) {
          await read(import_node_path3.posix.join(import_node_path3.posix.dirname(spec.entry), name)).catch(import_chunk_TNLIC3YY.ignoreInputError);
        }
      }
      return { failure, isData: false };
    }
  }
};
async function isOneFile(spec, read) {
  const { source, entry, companions, parsed, transform } = spec;
  if (!import_chunk_TNLIC3YY.shortcuts.enabled || companions || parsed || transform) return false;
  if ((await (0, import_chunk_TNLIC3YY.sdlFilesNamed)(source, entry).catch(import_chunk_TNLIC3YY.ignoreInputError))?.length !== 0) return false;
  const bytes = await read(entry).catch(import_chunk_TNLIC3YY.ignoreInputError);
  return !!bytes && !(0, import_chunk_TNLIC3YY.mayReferToFiles)((0, import_chunk_TNLIC3YY.asciiOf)(bytes));
}
function namesOf({ entry, companions }) {
  return JSON.stringify([entry, companions]);
}
async function membersOf({ source, entry, companions }) {
  return companions ?? (0, import_chunk_TNLIC3YY.sdlFilesNamed)(source, entry);
}
async function realPathIn(source, name) {
  return await source.realPath?.(name).catch(() => void 0) ?? name;
}
async function isSameFile(name, old, next) {
  const path = await realPathIn(next, name);
  const [before, after] = [(0, import_chunk_TNLIC3YY.longestEntry)(old.files, path), (0, import_chunk_TNLIC3YY.longestEntry)(next.files, path)];
  if (before || after) {
    const isSame = before?.[0] === after?.[0] && before?.[1].id === after?.[1].id;
    return isSame && path === await realPathIn(old, name);
  }
  const [oldLink, newLink] = [old, next].map(({ files }) => (0, import_chunk_TNLIC3YY.longestEntry)(files, name)?.[1].id);
  if (oldLink !== newLink) return false;
  try {
    if (await isInDeclaredPackage(path, next)) return !await dependencyUpdateOf(path, old, next);
    return await next.read(name) === void 0 && !await next.isIgnored?.(name);
  } catch (error) {
    if (!(error instanceof import_chunk_TNLIC3YY.InputError)) throw error;
    return error instanceof import_chunk_TNLIC3YY.ForbiddenError;
  }
}
//! src/plan/planning.ts
var Planning = class _Planning {
  constructor(request, project, policy, selection, generated = new GeneratedSides(project), reaches = new Reaches(project.cache)) {
    this.request = request;
    this.project = project;
    this.policy = policy;
    this.selection = selection;
    this.generated = generated;
    this.reaches = reaches;
    this.opened = /* @__PURE__ */ new Map();
  }
  /** The same check, with one commit as the baseline of every API. */
  async against(commit) {
    const { project, policy, selection, generated, reaches } = this;
    const request = { ...this.request, base: [import_chunk_BQ4UIF5G.MERGE_BASE] };
    const other = new _Planning(request, project, policy, selection, generated, reaches);
    const tree = await project.commits.tree(commit);
    other.opened.set(import_chunk_BQ4UIF5G.MERGE_BASE, { name: import_chunk_BQ4UIF5G.MERGE_BASE, commit, tree });
    return other;
  }
  /** The baselines of an API as they are written. There is always one. */
  basesOf(settings) {
    const given = this.request.base.length > 0 ? this.request.base : (0, import_chunk_TNLIC3YY.listed)(settings.base);
    return given.length > 0 ? [...new Set(given)] : [import_chunk_BQ4UIF5G.MERGE_BASE];
  }
  commandOf(settings) {
    return this.request.generate ?? settings.generate;
  }
  /** Each baseline is fetched once, and only if an API needs it. */
  async open(text) {
    const baseline = this.opened.get(text) ?? await openBaseline(text, this.project);
    this.opened.set(text, baseline);
    return baseline;
  }
  /** One comparison for each of an API's baselines. */
  async againstEach(settings, sidesOf) {
    const apis = [];
    for (const text of this.basesOf(settings)) {
      const baseline = await this.open(text);
      apis.push({ ...await sidesOf(baseline), ...this.tie(baseline, settings) });
    }
    return apis;
  }
  /** The fields that tie an API to a baseline. The report names it unless it is only the default. */
  tie({ name, commit, tree }, settings) {
    const isDefault = this.basesOf(settings).every((text) => text === import_chunk_BQ4UIF5G.MERGE_BASE);
    return { settings, oldTree: tree, baseline: isDefault ? void 0 : { name, commit } };
  }
};
function specsOn(side, api) {
  return api.services?.[side].map(({ spec }) => spec) ?? [api[side] ?? []].flat();
}
async function openBaseline(text, project) {
  const { commits, network } = project;
  const baseline = (0, import_chunk_BQ4UIF5G.parseBaseline)(text);
  if (baseline.kind === "url") {
    return { name: (0, import_chunk_TNLIC3YY.shownUrl)(text), spec: await (0, import_chunk_TNLIC3YY.urlSpec)(baseline.address, network) };
  }
  if (baseline.kind === "maven") {
    const { mavenSpec } = await Promise.resolve().then(() => require("./maven-RLE43GWB.js"));
    return mavenSpec(baseline.address, network);
  }
  const { revision, path } = baseline;
  if (revision.kind === "named" && path === void 0) {
    const file = await project.baselineFile(text);
    if (file) return { name: text, ...file };
    if (await commits.resolve(text) === void 0) {
      throw new import_chunk_TNLIC3YY.InputError(`the baseline "${text}" is not a branch, tag, commit or file`);
    }
  }
  const resolved = await (0, import_chunk_BQ4UIF5G.resolveRevision)(revision, commits);
  if (revision.kind === "latest-tag" && resolved.commit === import_chunk_BQ4UIF5G.NO_COMMIT) {
    return { name: resolved.name, tree: (0, import_chunk_TNLIC3YY.treeOf)(/* @__PURE__ */ new Map(), project.newTree) };
  }
  if (path !== void 0) return (0, import_chunk_BQ4UIF5G.specAt)(resolved, path, commits);
  return { ...resolved, tree: await commits.tree(resolved.commit) };
}
//! src/plan/accounting.ts
var REFERENCE_TO_A_FILE = /\$ref["']?\s*:\s*["']?[^#"'\s]/;
async function accountFor(apis, settled, planning) {
  const { project, policy, opened } = planning;
  const outcomes = new Map(settled.map((one) => [one.file, one]));
  for (const [text, baseline] of opened) {
    const commit = text !== import_chunk_BQ4UIF5G.MERGE_BASE && await project.startCommit?.(baseline).catch(import_chunk_TNLIC3YY.ignoreInputError);
    const start = commit ? await project.commits.tree(commit) : void 0;
    const oldTree = baseline.tree ?? start;
    if (!oldTree) continue;
    const own = start && start !== oldTree && await (0, import_chunk_TNLIC3YY.changedFiles)(start, project.newTree);
    const ownPaths = own ? new Set(own.map(({ path }) => path)) : void 0;
    const known = [...outcomes.keys()];
    for (const one of await outcomesSince(oldTree, apis, known, planning)) {
      const isOld = one.outcome === "left-out" && ownPaths?.has(one.file) === false;
      const isElsewhere = one.outcome === "not-compared" && (!planning.basesOf(policy.forApi([one.file])).includes(text) || !baseline.tree && !one.after);
      if (!isOld && !isElsewhere) outcomes.set(one.file, one);
    }
  }
  return [...outcomes.values()].sort((a, b) => (0, import_chunk_TNLIC3YY.byText)(a.file, b.file));
}
async function outcomesSince(oldTree, apis, known, planning) {
  const { project, reaches, selection } = planning;
  const { newTree } = project;
  const changed = await (0, import_chunk_TNLIC3YY.changedFiles)(oldTree, newTree);
  if (changed.length === 0) return [];
  const { isAsked, isMatch } = await wishesOf(oldTree, planning);
  const readOn = (side) => reaches.filesOf(
    apis.flatMap((api) => api.isUnchanged && side === "old" ? [] : specsOn(side, api))
  );
  const [readNow, readBefore] = [await readOn("new"), (0, import_chunk_TNLIC3YY.once)(() => readOn("old"))];
  const roots = /* @__PURE__ */ new Set();
  for (const { source, entry, companions } of apis.flatMap((api) => [
    ...specsOn("new", api),
    ...specsOn("old", api).filter(import_chunk_TNLIC3YY.isInTree)
  ])) {
    for (const name of companions ?? await (0, import_chunk_TNLIC3YY.sdlFilesNamed)(source, entry)) roots.add(name);
    roots.add(entry).add(await realPathIn(source, entry));
  }
  const ownPaths = (0, import_chunk_TNLIC3YY.once)(async () => {
    const paths = await (0, import_chunk_TNLIC3YY.pathsIn)([newTree, oldTree]);
    return new Set(await (0, import_chunk_GQDY2EPG.ownFiles)([newTree, oldTree], paths.filter(import_chunk_TNLIC3YY.hasSpecName)));
  });
  const reasonToLeaveOut = async (path) => {
    if (isMatch(path)) return void 0;
    if (selection.by === "config") return "unlisted";
    return (await ownPaths()).has(path) ? void 0 : "test-or-dependency";
  };
  async function isDescription(tree, entry) {
    const content = await (0, import_chunk_TNLIC3YY.contentOf)(tree, entry, isMatch(entry));
    if (content === "schema") return !(await reaches.of({ source: tree, entry })).isData;
    return content === "spec" || content === "components";
  }
  async function outcomeOf(change) {
    const { path: file, before, after } = change;
    const latest = after ? newTree : oldTree;
    const names = [file, await realPathIn(latest, file)];
    const isIn = (files) => names.some((name) => files.has(name));
    const isRead = async (files) => isIn(files) && (isIn(roots) || await (0, import_chunk_TNLIC3YY.contentOf)(latest, file) !== "spec");
    if (await isRead(readNow)) return { file, outcome: "compared" };
    if (!(0, import_chunk_TNLIC3YY.hasSpecName)(file) && !isMatch(file)) return void 0;
    if (isAsked(file, !after)) return { file, outcome: "left-out", reason: "asked" };
    const mayBeOne = await isDescription(newTree, file) || await isDescription(oldTree, file) || await (0, import_chunk_TNLIC3YY.contentOf)(latest, file) === "unavailable";
    if (!mayBeOne || known.includes(names[1] ?? file)) return void 0;
    if (await isRead(await readBefore())) return { file, outcome: "compared" };
    if (!after && await wasPart({ source: oldTree, entry: file }, apis, reaches)) {
      return { file, outcome: "compared" };
    }
    const reason = await reasonToLeaveOut(file);
    if (reason) return { file, outcome: "left-out", reason };
    return { file, outcome: "not-compared", obstacle: "unplanned", before, after };
  }
  function outcomeOfSubmodule({ path: file, before, after }) {
    if (known.some((path) => (0, import_chunk_TNLIC3YY.isInFolder)(path, file))) return void 0;
    const isWanted = selection.tracked.some((pattern) => mayMatchInside(pattern, file));
    if (isWanted ? isAsked(file, !after, true) : isAsked(file, !after) || selection.by === "config") {
      return { file, outcome: "left-out", reason: "asked" };
    }
    if (!isWanted || !before) return { file, outcome: "left-out", reason: "submodule" };
    return { file, outcome: "not-compared", obstacle: "submodule", before, after };
  }
  async function changedIndirectly() {
    const edited = new Set(changed.map(({ path }) => path));
    const parts = changed.flatMap(({ path, before }) => before && (0, import_chunk_TNLIC3YY.mayBeSpec)(path) ? path : []);
    const leftOut = await (0, import_chunk_TNLIC3YY.filterAsync)(parts, reasonToLeaveOut);
    if (selection.by === "request" || leftOut.length === 0) return [];
    const paths = (await (0, import_chunk_TNLIC3YY.pathsIn)([newTree])).filter(
      (path) => (0, import_chunk_TNLIC3YY.mayBeSpec)(path) && !edited.has(path) && !readNow.has(path) && !isAsked(path, false)
    );
    const found = [];
    for (const entry of await (0, import_chunk_TNLIC3YY.filesHolding)(["spec"], newTree, paths)) {
      const reason = await reasonToLeaveOut(entry);
      const text = reason ? (0, import_chunk_TNLIC3YY.asciiOf)(await newTree.read(entry) ?? new Uint8Array()) : "";
      if (!reason || !REFERENCE_TO_A_FILE.test(text)) continue;
      const files = await reaches.filesOf([{ source: newTree, entry }]);
      if (parts.some((part) => files.has(part)))
        found.push({ file: entry, outcome: "left-out", reason });
    }
    return found;
  }
  const open = changed.filter(({ path }) => !known.includes(path));
  const outcomes = await Promise.all(
    open.map((one) => one.isSubmodule ? outcomeOfSubmodule(one) : outcomeOf(one))
  );
  return [...outcomes.flatMap((one) => one ?? []), ...await changedIndirectly()];
}
async function wishesOf(oldTree, planning) {
  const { selection } = planning;
  const matchers = await Promise.all(selection.tracked.map(import_chunk_GQDY2EPG.patternMatcher));
  const isMatch = (path) => matchers.some((matches) => matches(path));
  const isExcluded = await (0, import_chunk_TNLIC3YY.anyPathMatcher)(selection.excluded);
  const wasExcluded = await (0, import_chunk_TNLIC3YY.anyPathMatcher)(
    (await formerConfig(planning.policy, oldTree))?.exclude ?? []
  );
  const baselineFiles = [...planning.opened.values()].map(({ spec }) => spec?.entry);
  return {
    isMatch,
    isAsked: (path, isDeleted, isWanted = isMatch(path)) => isExcluded(path) || isDeleted && wasExcluded(path) || baselineFiles.includes(path) || selection.by === "request" && !isWanted
  };
}
function mayMatchInside(pattern, folder) {
  const segments = pattern === "." ? [] : pattern.split("/");
  for (const [index, name] of folder.split("/").entries()) {
    const segment = segments[index];
    if (segment === void 0 || segment === "**") return true;
    if (segment !== name && !/[*{?[]/.test(segment)) return false;
  }
  return segments.length > folder.split("/").length || !(0, import_chunk_TNLIC3YY.mayBeSpec)(pattern);
}
//! src/plan/declarations.ts
function withDeclarations(apis, planning) {
  const { project, reaches } = planning;
  const { commits } = project;
  const known = /* @__PURE__ */ new Map();
  const edits = /* @__PURE__ */ new Map();
  const specsOf2 = (api) => [...specsOn("new", api), ...specsOn("old", api)];
  const allRoots = (0, import_chunk_TNLIC3YY.once)(async () => [
    ...apis.flatMap(specsOf2).map(({ entry }) => entry),
    ...await (0, import_chunk_GQDY2EPG.findSpecs)([project.newTree], []).catch(import_chunk_GQDY2EPG.noneIfNothingFound)
  ]);
  async function isAboutAnother({ commit, parents }, api) {
    const same = apis.filter(
      (one) => one === api || api.original && one.original === api.original
    );
    const specs = same.flatMap(specsOf2);
    const own = new Set(specs.map(({ entry }) => entry));
    const others = new Set((await allRoots()).filter((root) => !own.has(root)));
    const [parent] = parents ?? [];
    if (!commit || !parent || others.size === 0) return false;
    const edited = await (0, import_chunk_TNLIC3YY.keptIn)(edits, commit, async () => {
      const files = await (0, import_chunk_TNLIC3YY.changedFiles)(await commits.tree(parent), await commits.tree(commit));
      return files.map(({ path }) => path);
    });
    const isOwn = ownerFinder(await reaches.filesOf(specs), own, others);
    const owners = new Set(edited.map(isOwn));
    return owners.has(false) && !owners.has(true);
  }
  async function search(api) {
    const base = api.baseline?.commit ?? await commits.mergeBase();
    const all = await (0, import_chunk_TNLIC3YY.keptIn)(
      known,
      base,
      async () => (0, import_chunk_TNLIC3YY.declarationsIn)(await commits.messages(base, project.head))
    );
    const isFutile = await project.hasApprovers?.();
    let hint;
    for (const { message, declaration } of all) {
      const where = (0, import_chunk_TNLIC3YY.declarationMessage)(declaration);
      if (await isAboutAnother(message, api))
        hint ??= `The declaration in ${where} is for another API.`;
      else if (!isFutile) return { declaration };
      else return { isFutile, hint: `It is declared, but still needs an approver's label.` };
    }
    return { hint, isFutile };
  }
  const unknown = (error) => {
    if (!(error instanceof import_chunk_TNLIC3YY.InputError)) throw error;
    return { isFutile: true, hint: `Whether it is declared is unknown: ${(0, import_chunk_TNLIC3YY.code)(error.message)}.` };
  };
  return apis.map((api) => ({ ...api, findDeclaration: (0, import_chunk_TNLIC3YY.once)(() => search(api).catch(unknown)) }));
}
function ownerFinder(files, ownRoots, otherRoots) {
  const own = new Set([...ownRoots].flatMap(import_chunk_TNLIC3YY.foldersAbove));
  const others = new Set([...otherRoots].flatMap(import_chunk_TNLIC3YY.foldersAbove));
  return (path) => {
    if (files.has(path) || otherRoots.has(path)) return files.has(path);
    const nearest = (0, import_chunk_TNLIC3YY.foldersAbove)(path).find((folder) => own.has(folder) || others.has(folder)) ?? "";
    return own.has(nearest) === others.has(nearest) ? void 0 : own.has(nearest);
  };
}
//! src/plan/stale-specs.ts
async function staleSpecFaults(written, settings, { project, policy, reaches }) {
  const { entry } = written;
  const { newTree, commitUnderTest, commits, network } = project;
  const tree = commitUnderTest ? await commits.tree(commitUnderTest) : newTree;
  const isCommitted = tree.files.size > 0 && (await tree.isTracked(entry) || (await (0, import_chunk_TNLIC3YY.sdlFilesNamed)(tree, entry)).length > 0);
  if (!isCommitted) return [];
  const read = async (name) => {
    if (await tree.isTracked(name)) return tree.read(name);
    return await newTree.isIgnored?.(name) === false ? void 0 : written.source.read(name);
  };
  const hooks = new import_chunk_TNLIC3YY.Hooks([...policy.extensions, ...settings.extensions ?? []]);
  const found = await (0, import_chunk_TNLIC3YY.compareApi)(
    { old: { source: { ...tree, read }, entry }, new: written },
    { ...network, model: "practical", wantsProbes: false, hooks, cache: reaches.cache }
  ).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.InputError));
  const stale = {
    rule: "committed-spec-stale",
    subject: entry,
    message: `The committed ${(0, import_chunk_TNLIC3YY.code)(entry)} differs from what ${(0, import_chunk_TNLIC3YY.code)("generate")} writes`,
    uses: []
  };
  if (found instanceof import_chunk_TNLIC3YY.InputError) return [stale];
  const { changes, oldVersion, newVersion } = found;
  const example = changes.find(({ category }) => category === "contract") ?? changes[0];
  if (!example && oldVersion === newVersion) return [];
  const detail = example && `For example: ${example.message}.`;
  const after = (0, import_chunk_TNLIC3YY.idOf)(String([oldVersion, newVersion, ...changes.map(({ id }) => id).sort()]));
  return [{ ...stale, detail, after, new: found.new?.root }];
}
//! src/plan/generated-specs.ts
async function generatedApis(entry, planning) {
  const { policy, generated } = planning;
  if (/[*{]|^\.\.(?:\/|$)/.test(entry)) {
    throw new import_chunk_TNLIC3YY.InputError(`a generated spec is named by its path in the repository, not "${entry}"`);
  }
  const settings = policy.forApi([entry]);
  const command = planning.commandOf(settings) ?? "";
  const next = { source: await generated.newSide(command, [entry]), entry };
  async function oldSpecIn({ name, tree, spec }) {
    if (!tree?.files.size) return spec;
    const config = await formerConfig(policy, tree);
    const former = config && formerEntry(entry, config, policy);
    const wasUnlisted = config && former === void 0 && (0, import_chunk_TNLIC3YY.listedIn)(config).apis.length > 0;
    const isListed = (0, import_chunk_TNLIC3YY.listedIn)(policy).apis.some((api) => api.spec === entry);
    if (wasUnlisted && isListed && !tree.files.has(entry)) return void 0;
    const path = former ?? entry;
    const own = planning.commandOf(config?.forApi([path]) ?? {});
    if (!own && tree.files.has(path)) return { source: tree, entry: path };
    return { source: generated.oldSide(own ?? command, [path], { name, tree }), entry: path };
  }
  const faults = await staleSpecFaults(next, settings, planning);
  return planning.againstEach(settings, async (baseline) => ({
    old: await oldSpecIn(baseline),
    new: next,
    faults
  }));
}
async function formerBuild(entry, { name, tree }, { policy, generated }) {
  const config = tree && await formerConfig(policy, tree);
  if (!config) return void 0;
  const { apis, gateways } = (0, import_chunk_TNLIC3YY.listedIn)(config);
  const command = apis.some(({ spec }) => spec === entry) ? config.forApi([entry]).generate : gateways.find(({ services }) => services.some(({ spec }) => spec === entry))?.generate;
  return command ? { source: generated.oldSide(command, [entry], { name, tree }), entry } : void 0;
}
function formerEntry(entry, before, after) {
  const [olds, news] = [(0, import_chunk_TNLIC3YY.listedIn)(before).apis, (0, import_chunk_TNLIC3YY.listedIn)(after).apis];
  const { name } = after.forApi([entry]);
  const same = olds.find(({ spec }) => spec === entry) ?? olds.find((api) => name !== void 0 && api.name === name);
  const onlyIn = (some, others) => some.flatMap(({ spec }) => others.some((other) => other.spec === spec) ? [] : spec);
  const [went, came] = [onlyIn(olds, news), onlyIn(news, olds)];
  const isRenamed = went.length === 1 && String(came) === entry && !/[*{]/.test(String(went));
  return same?.spec ?? (isRenamed ? went[0] : void 0);
}
//! src/plan/dropped-specs.ts
async function droppedApis(planned, planning) {
  const isExcluded = await (0, import_chunk_TNLIC3YY.anyPathMatcher)(planning.selection.excluded);
  const checked = new Set(planned.flatMap((api) => specsOn("new", api)).map(({ entry }) => entry));
  const apis = [];
  for (const [text, baseline] of await baselinesOf(planning)) {
    const own = planned.filter(({ oldTree }) => oldTree === baseline.tree);
    const seen = new Set(own.flatMap((api) => specsOn("old", api)).map(({ entry }) => entry));
    for (const { old, new: next } of await vanishedSpecs(baseline, planning)) {
      if (seen.has(old.entry) || isExcluded(old.entry)) continue;
      if (next && !checked.has(next.entry)) continue;
      if ((0, import_chunk_TNLIC3YY.isInTree)(old) && await wasPart(old, planned, planning.reaches)) continue;
      const settings = planning.policy.forApi([(next ?? old).entry]);
      if (!planning.basesOf(settings).includes(text)) continue;
      seen.add(old.entry);
      apis.push({ old, new: next, ...planning.tie(baseline, settings) });
    }
  }
  return apis;
}
async function baselinesOf(planning) {
  const { opened, policy, project } = planning;
  const baselines = new Map(opened);
  if (!opened.has(import_chunk_BQ4UIF5G.MERGE_BASE) && planning.basesOf(policy.forApi([])).includes(import_chunk_BQ4UIF5G.MERGE_BASE)) {
    const start = await openBaseline(import_chunk_BQ4UIF5G.MERGE_BASE, project).catch(import_chunk_TNLIC3YY.ignoreInputError);
    if (start) baselines.set(import_chunk_BQ4UIF5G.MERGE_BASE, start);
  }
  return baselines;
}
async function vanishedSpecs(baseline, planning) {
  const { project, policy } = planning;
  const { tree } = baseline;
  if (!tree) return [];
  const former = await formerConfig(policy, tree);
  const listed2 = new Set(patternsOf(policy));
  const hasList = (config) => !!(config?.apis.length || config?.gateways.length);
  const dropped = (former ? patternsOf(former) : []).filter((pattern) => !listed2.has(pattern));
  const specs = [];
  for (const pattern of hasList(policy) && !hasList(former) ? [void 0, ...dropped] : dropped) {
    const built = pattern && await formerBuild(pattern, baseline, planning);
    if (built && !tree.files.has(built.entry)) {
      if (!project.newTree.files.has(built.entry)) specs.push({ old: built });
      continue;
    }
    const wanted = pattern === void 0 ? [] : [pattern];
    const pairs = await (0, import_chunk_GQDY2EPG.findSpecPairs)(tree, project.newTree, wanted).catch(import_chunk_GQDY2EPG.noneIfNothingFound);
    for (const { old, new: next, isMinor } of pairs) {
      if (old && !isMinor && old.entry !== next?.entry) specs.push({ old, new: next });
    }
  }
  return specs;
}
function patternsOf(policy) {
  const { apis, gateways } = (0, import_chunk_TNLIC3YY.listedIn)(policy);
  return [...apis, ...gateways.flatMap(({ services }) => services)].map(({ spec }) => spec);
}
//! src/plan/gateways.ts
async function gatewayApis(gateway, planning) {
  const { project, policy, generated } = planning;
  const { name, services } = gateway;
  const command = planning.commandOf(gateway);
  const source = command ? await generated.newSide(command, specsOf(services)) : project.newTree;
  const present = await existing(services, source);
  const faults = [];
  for (const entry of command ? specsOf(present) : [])
    faults.push(...await staleSpecFaults({ source, entry }, gateway, planning));
  async function formerServices(baseline) {
    const { tree, spec } = baseline;
    if (!tree) return [{ spec, prefix: "" }];
    const config = await formerConfig(policy, tree);
    const gateways = config ? (0, import_chunk_TNLIC3YY.listedIn)(config).gateways : [];
    const sharesService = (other) => specsOf(other.services).some((file) => specsOf(services).includes(file));
    const former = gateways.find((other) => other.name === name) ?? gateways.find(sharesService) ?? gateway;
    const own = planning.commandOf(former);
    if (!own || tree.files.size === 0)
      return serviceInputsOf(await existing(former.services, tree), tree);
    const built = generated.oldSide(own, specsOf(former.services), { name: baseline.name, tree });
    return serviceInputsOf(former.services, built);
  }
  const apis = await planning.againstEach(gateway, async (baseline) => {
    const old = await formerServices(baseline);
    const isDeleted = (service) => !present.includes(service) && old.some(({ spec }) => spec.entry === service.spec);
    const remaining = project.isPast ? present : services.filter((service) => present.length === 0 || !isDeleted(service));
    return { name, faults, services: { old, new: serviceInputsOf(remaining, source) } };
  });
  return apis.filter((api) => specsOn("old", api).length + specsOn("new", api).length > 0);
}
function specsOf(services) {
  return services.map(({ spec }) => spec);
}
function existing(services, source) {
  return (0, import_chunk_TNLIC3YY.filterAsync)(services, ({ spec }) => source.read(spec));
}
function serviceInputsOf(services, source) {
  return services.map(({ spec, prefix = "" }) => ({
    spec: { source, entry: spec },
    prefix: prefix.replace(/\/+$/, "")
  }));
}
//! src/plan/obstacles.ts
async function withoutBlocked(planned, planning) {
  const apis = [];
  const outcomes = /* @__PURE__ */ new Map();
  for (const api of planned) {
    const unreadable = api.isUnchanged ? void 0 : await outcomeIfUnreadable(api, planned, planning);
    const outcome = unreadable ?? await outcomeIfUntracked(api, planning);
    if (outcome) outcomes.set(outcome.file, outcome);
    const moved = unreadable && api.old && api.old.entry !== unreadable.file ? api.old.entry : void 0;
    if (moved) outcomes.set(moved, { file: moved, outcome: "compared" });
    const mayNotRead = api.unknownFiles.length > 0 && planning.project.hidesUntrackedFiles;
    if (!unreadable && !mayNotRead) apis.push(api);
    else if (!outcome) apis.push({ ...api, isUnchanged: true });
  }
  return { apis, outcomes: [...outcomes.values()] };
}
async function outcomeIfUnreadable(api, planned, { reaches }) {
  const { old, new: next, isMinor, oldTree } = api;
  const specs = [next, old].filter(import_chunk_TNLIC3YY.isInTree);
  const file = specs[0]?.entry;
  if (file === void 0 || !oldTree) return void 0;
  const failures = await Promise.all(specs.map(async (spec) => (await reaches.of(spec)).failure));
  const [before, after] = [await hashOf(old, reaches), await hashOf(next, reaches)];
  const missing = specs.find((_, index) => failures[index] instanceof import_chunk_TNLIC3YY.UnavailableError);
  if (missing) {
    if (!old) return { file, outcome: "left-out", reason: "new-unreadable" };
    if (before === after) return isMinor ? { file, outcome: "compared" } : void 0;
    const isInSubmodule = (0, import_chunk_TNLIC3YY.longestEntry)(missing.source.files, missing.entry)?.[1].kind === "submodule";
    const obstacle = isInSubmodule ? "submodule" : "lfs";
    return { file, outcome: "not-compared", obstacle, before, after };
  }
  if (!isMinor || !(0, import_chunk_TNLIC3YY.isTemplate)(file)) return void 0;
  for (const other of planned) {
    const rendered = other.new ?? other.old;
    if (other.isMinor || !(0, import_chunk_TNLIC3YY.isInTree)(rendered)) continue;
    if (!await isRenderedFrom(specs[0], rendered)) continue;
    const hasPast = !!other.old || !old || failures.some(Boolean);
    if (hasPast && !(next && await reaches.isUnchanged(other)))
      return { file, outcome: "compared" };
  }
  if (!failures.some(Boolean)) return void 0;
  if (!old) return { file, outcome: "left-out", reason: "new-unreadable" };
  return { file, outcome: "not-compared", obstacle: "template", before, after };
}
async function isRenderedFrom(template, spec) {
  if ((0, import_chunk_TNLIC3YY.stemOf)((0, import_chunk_TNLIC3YY.renderedName)(template.entry)) === (0, import_chunk_TNLIC3YY.stemOf)(spec.entry)) return true;
  if ((0, import_chunk_TNLIC3YY.areSeparateServices)(template.entry, spec.entry)) return false;
  const [one, other] = [await (0, import_chunk_GQDY2EPG.fingerprintAt)(template), await (0, import_chunk_GQDY2EPG.fingerprintAt)(spec)];
  const sharesPath = one.paths.size === 0 || (0, import_chunk_GQDY2EPG.overlap)(one.paths, other.paths) > 0;
  return !!one.title && one.title === other.title && sharesPath;
}
async function hashOf(spec, reaches) {
  if (!(0, import_chunk_TNLIC3YY.isInTree)(spec)) return void 0;
  const names = spec.companions ?? [
    .../* @__PURE__ */ new Set([spec.entry, ...(await reaches.of(spec)).reads.keys()])
  ];
  const paths = await Promise.all(names.map((name) => realPathIn(spec.source, name)));
  return paths.map((path) => (0, import_chunk_TNLIC3YY.longestEntry)(spec.source.files, path)?.[1].id).join(" ");
}
async function outcomeIfUntracked(api, { project, policy }) {
  const { unknownFiles: others, oldTree } = api;
  const [spec] = [...specsOn("new", api), ...specsOn("old", api)];
  const [old] = specsOn("old", api).filter(import_chunk_TNLIC3YY.isInTree);
  if (others.length === 0 || !spec || !old) return void 0;
  const configs2 = [...policy.files, ...import_chunk_TNLIC3YY.CONFIG_NAMES];
  const changed = await (0, import_chunk_TNLIC3YY.changedFiles)(oldTree ?? old.source, project.newTree);
  const edits = changed.filter(({ path }) => !configs2.includes(path));
  if (edits.length === 0) return void 0;
  const after = (0, import_chunk_TNLIC3YY.digestOf)(JSON.stringify(edits));
  return { file: spec.entry, outcome: "not-compared", obstacle: "untracked", others, after };
}
//! src/plan/starting-point.ts
async function withStartingPoints(inputs, planning, plan) {
  const plans = /* @__PURE__ */ new Map();
  async function startOf(api) {
    if (!api.baseline || api.baseline.name === import_chunk_BQ4UIF5G.MERGE_BASE || api.isUnchanged) return void 0;
    const commit = await planning.project.startCommit?.(api.baseline);
    if (!commit) return void 0;
    const fromStart = await (0, import_chunk_TNLIC3YY.keptIn)(plans, commit, () => planning.against(commit).then(plan));
    if (!api.new && !api.services) return startOfDeleted(api, fromStart, inputs, commit);
    const same = fromStart.filter(
      (other) => api.services ? other.name === api.name : other.new?.entry === api.new?.entry
    );
    const own = same.find((other) => other.isDeletedCopy && other.old?.entry === api.old?.entry) ?? same.find((other) => !other.isDeletedCopy);
    if (api.services && own?.services) {
      const services = { old: api.services.old, new: own.services.old };
      return { commit, own, earlier: { name: api.name, services } };
    }
    if (!own?.old || await isNewlyListed(own.old.entry, commit, planning)) return void 0;
    if (api.baseline.commit === commit && api.old?.entry === own.old.entry) return void 0;
    return { commit, own, earlier: { old: api.old, new: own.old } };
  }
  const apis = [];
  for (const api of inputs)
    apis.push({ ...api, start: await startOf(api).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.InputError)) });
  return apis;
}
async function startOfNotCompared(entry, planning) {
  const { project, policy, reaches, opened } = planning;
  const commits = /* @__PURE__ */ new Set();
  for (const text of planning.basesOf(policy.forApi([entry]))) {
    const baseline = text === import_chunk_BQ4UIF5G.MERGE_BASE ? void 0 : opened.get(text);
    commits.add(baseline && await project.startCommit?.(baseline).catch(import_chunk_TNLIC3YY.ignoreInputError));
  }
  const [commit] = commits;
  if (!commit || commits.size > 1) return void 0;
  const old = { source: await project.commits.tree(commit), entry };
  const isUntouched = await reaches.isUnchanged({ old, new: { source: project.newTree, entry } });
  return isUntouched ? { commit } : void 0;
}
function startOfDeleted(api, fromStart, inputs, commit) {
  const others = inputs.flatMap(({ old }) => old?.entry ?? []).filter((entry) => entry !== api.old?.entry);
  const mayBeOwn = fromStart.some(
    ({ old, new: next }) => old && (old.entry === api.old?.entry || !next && !others.includes(old.entry))
  );
  return mayBeOwn ? void 0 : { commit };
}
async function isNewlyListed(entry, commit, { policy, project }) {
  const former = await formerConfig(policy, await project.commits.tree(commit));
  const kept = new Set(policy.apis.map(({ spec }) => spec));
  const patterns = former?.apis.map(({ spec }) => spec) ?? [];
  if (patterns.every((pattern) => kept.has(pattern))) return false;
  return !(await (0, import_chunk_TNLIC3YY.anyPathMatcher)(patterns))(entry);
}
//! src/plan/outcome.ts
var DETAILS = {
  lfs: () => `It is in Git LFS, and the clone lacks one of its versions. Check out with ${(0, import_chunk_TNLIC3YY.code)("lfs: true")}, and get the base's version with ${(0, import_chunk_TNLIC3YY.code)("git lfs fetch")}.`,
  submodule: () => `It lies in a submodule that is not checked out with both of its commits. Check out with ${(0, import_chunk_TNLIC3YY.code)("submodules: true")} and ${(0, import_chunk_TNLIC3YY.code)("fetch-depth: 0")}.`,
  template: () => `It is a template that cannot be read as it stands, and no spec rendered from it changed. Commit the rendered spec, or set ${(0, import_chunk_TNLIC3YY.code)("generate")} to the command that writes it.`,
  untracked: (others) => `It refers to ${others}, which git does not track, so there is no old version. Commit what it refers to, or set ${(0, import_chunk_TNLIC3YY.code)("generate")} to a command that writes that and bundles the spec.`,
  unplanned: () => `It belongs to none of the APIs that are checked. List it under ${(0, import_chunk_TNLIC3YY.code)("apis")}.`
};
async function notComparedApis(outcomes, planning) {
  const { policy } = planning;
  const apis = [];
  for (const outcome of outcomes) {
    if (outcome.outcome !== "not-compared") continue;
    const { file, obstacle, others = [], before, after } = outcome;
    const wayOut = `If it is no API to check, list it under ${(0, import_chunk_TNLIC3YY.code)("exclude")} in ${(0, import_chunk_TNLIC3YY.code)(policy.ownFile ?? import_chunk_TNLIC3YY.CONFIG_NAMES[0])}.`;
    const fault = {
      rule: "spec-not-compared",
      subject: file,
      message: `${(0, import_chunk_TNLIC3YY.code)(file)} ${obstacle === "untracked" ? "may have changed" : "changed"}, and could not be compared`,
      detail: `${DETAILS[obstacle]((0, import_chunk_TNLIC3YY.listOf)(others.map(import_chunk_TNLIC3YY.code)))} ${wayOut}`,
      // They go into the id, so that accepting this edit accepts no later one.
      before,
      after,
      uses: []
    };
    const start = obstacle === "untracked" ? void 0 : await startOfNotCompared(file, planning);
    apis.push({ name: file, settings: policy.forApi([file]), faults: [fault], start });
  }
  return apis;
}
//! src/plan/tracked-specs.ts
async function trackedApis(planning) {
  const { project, policy, selection } = planning;
  const patternsByBaseline = await baselinesOf2(planning);
  const stored = [];
  for (const text of patternsByBaseline.keys()) {
    const baseline = await planning.open(text);
    if (baseline.spec && !text.includes(":")) stored.push(baseline);
  }
  const isNamed = (file) => selection.tracked.includes(file);
  const isStored = (file) => !isNamed(file) && stored.some(({ spec }) => spec?.entry === file);
  const isGenerated = await (0, import_chunk_TNLIC3YY.anyPathMatcher)(selection.generated);
  const apis = [];
  for (const [text, patterns] of patternsByBaseline) {
    const baseline = await planning.open(text);
    const { tree, spec } = baseline;
    const own = [];
    for (const pair of await pairsAgainst(baseline, patterns, planning)) {
      const files = (0, import_chunk_GQDY2EPG.specsOfPair)(pair).map(({ entry }) => entry);
      const settings = policy.forApi(files);
      if (!planning.basesOf(settings).includes(text) || isStored((0, import_chunk_GQDY2EPG.entryOf)(pair))) continue;
      if (planning.commandOf(settings)) {
        if (pair.new && !pair.isMinor && !isGenerated(pair.new.entry))
          throw unnamed(pair.new.entry);
        continue;
      }
      const old = spec ?? pair.old ?? await formerlyListed((0, import_chunk_GQDY2EPG.entryOf)(pair), baseline, planning);
      if (!old && !await project.newTree.isTracked((0, import_chunk_GQDY2EPG.entryOf)(pair))) throw untracked((0, import_chunk_GQDY2EPG.entryOf)(pair));
      const isDiscovered = !files.some(isNamed);
      own.push({ ...pair, old, isDiscovered, ...planning.tie(baseline, settings) });
    }
    if (!tree && own.length > 1) throw notOneSpec(baseline.name, own);
    apis.push(...own);
  }
  const [only] = stored;
  if (only && apis.length === 0) throw notOneSpec(only.name, []);
  return apis;
}
async function formerlyListed(entry, baseline, planning) {
  const { policy, project } = planning;
  const { tree } = baseline;
  const config = tree && await formerConfig(policy, tree);
  if (!tree || !config) return void 0;
  const path = formerEntry(entry, config, policy) ?? entry;
  const built = await formerBuild(path, baseline, planning);
  if (built || !tree.files.has(path)) return built;
  const old = { source: tree, entry: path };
  const moves = await (0, import_chunk_GQDY2EPG.findMovedSpecs)([old], [{ source: project.newTree, entry }]);
  return moves.size > 0 ? old : void 0;
}
async function pairsAgainst({ tree }, patterns, planning) {
  const { newTree, isPast } = planning.project;
  const { by, excluded, generated, gateways } = planning.selection;
  const exclusions = excluded.map((pattern) => `!${pattern}`);
  const find = (wanted) => (0, import_chunk_GQDY2EPG.findSpecPairs)(tree ?? newTree, newTree, [...wanted, ...exclusions]);
  const existing2 = isPast ? await (0, import_chunk_TNLIC3YY.filterAsync)(patterns, (one) => (0, import_chunk_GQDY2EPG.matchesSpec)([newTree, tree], one)) : patterns;
  const matched = existing2.length > 0 ? await find(existing2) : [];
  const hasOthers = isPast || matched.length + generated.length + gateways.length > 0;
  const discovered = by !== "discovery" ? [] : await (hasOthers ? find([]).catch(import_chunk_GQDY2EPG.noneIfNothingFound) : find([]));
  const byEntry = new Map([...discovered, ...matched].map((pair) => [(0, import_chunk_GQDY2EPG.entryOf)(pair), pair]));
  const pairs = [...byEntry.values()];
  return tree ? withoutParts(pairs, planning) : pairs.filter(({ isMinor }) => !isMinor);
}
async function baselinesOf2(planning) {
  const { project, policy } = planning;
  const { by, tracked } = planning.selection;
  const byBaseline = /* @__PURE__ */ new Map();
  const general = planning.basesOf(policy.forApi([]));
  const mayVary = policy.files.length > 0 && planning.request.base.length === 0;
  for (const pattern of by === "discovery" ? [void 0, ...tracked] : tracked) {
    const wanted = pattern === void 0 ? [] : [pattern];
    const files = mayVary ? await (0, import_chunk_GQDY2EPG.findSpecs)([project.newTree], wanted).catch(import_chunk_GQDY2EPG.noneIfNothingFound) : [];
    const own = [...wanted, ...files].flatMap((file) => planning.basesOf(policy.forApi([file])));
    for (const text of new Set(pattern === void 0 ? [...general, ...own] : own)) {
      byBaseline.set(text, [...byBaseline.get(text) ?? [], ...wanted]);
    }
  }
  return byBaseline;
}
function notOneSpec(baseline, apis) {
  const found = (0, import_chunk_TNLIC3YY.listOf)(apis.map((api) => api.new?.entry ?? "")) || "none";
  return new import_chunk_TNLIC3YY.InputError(
    `the baseline ${baseline} is for one spec, but ${found} were found; name the spec, or give each its own "base" in the config`
  );
}
function unnamed(file) {
  return new import_chunk_TNLIC3YY.InputError(
    'its config sets "generate", so the spec that the command writes must be listed under "apis" there',
    { file }
  );
}
function untracked(file) {
  return new import_chunk_TNLIC3YY.InputError(
    'the file is not in git, so it has no base version; add it to git, set "generate" to the command that writes it, or set "base" to a baseline file',
    { file }
  );
}
//! src/plan/untracked-files.ts
async function withUntrackedFiles(api, planning) {
  const { newTree } = planning.project;
  const unknownFiles = /* @__PURE__ */ new Set();
  const faults = /* @__PURE__ */ new Map();
  const prepared = /* @__PURE__ */ new Map();
  const oldSides = specsOn("old", api).filter(import_chunk_TNLIC3YY.isInTree).map((spec) => ({ spec, borrowed: /* @__PURE__ */ new Set() }));
  await Promise.all([
    ...oldSides.map(async ({ spec, borrowed }) => {
      const completed = withBorrowedFiles(spec, borrowed, planning);
      prepared.set(
        spec,
        api.isUnchanged ? completed : await planning.reaches.preloaded(completed, true)
      );
    }),
    ...specsOn("new", api).map(async (spec) => {
      prepared.set(spec, await guarded(spec, !api.isUnchanged, planning));
    })
  ]);
  for (const { spec, borrowed } of oldSides) {
    for (const name of [...borrowed].sort()) {
      const path = await realPathIn(newTree, name);
      if (!await isInDeclaredPackage(path, newTree)) unknownFiles.add(name);
      const update = await dependencyUpdateOf(path, spec.source, newTree);
      if (update && !faults.has(update.name)) faults.set(update.name, updateChange(name, update));
    }
  }
  const { old, new: next, services } = api;
  return {
    ...api,
    old: old && (prepared.get(old) ?? old),
    new: next && prepared.get(next),
    services: services && (0, import_chunk_TNLIC3YY.mapSides)(
      services,
      (all) => all.map((one) => ({ ...one, spec: prepared.get(one.spec) ?? one.spec }))
    ),
    faults: [...api.faults ?? [], ...faults.values()],
    unknownFiles: [...unknownFiles]
  };
}
async function guarded(spec, willBeParsed, { project, reaches, generated }) {
  const loaded = await reaches.preloaded(spec, willBeParsed);
  if (!project.hidesUntrackedFiles || !(0, import_chunk_TNLIC3YY.isInTree)(spec)) return loaded;
  const { source: tree } = spec;
  if (!await isInGit(spec.entry, tree)) return loaded;
  async function read(name) {
    const bytes = await loaded.source.read(name);
    const path = await realPathIn(tree, name);
    const isTracked = tree.files.get(path)?.kind === "file" || await tree.isTracked(path);
    if (!bytes || isTracked || isInPackage(path)) return bytes;
    const written = await generated.written(name);
    if (written) return written;
    throw new import_chunk_TNLIC3YY.ForbiddenError(
      'the file is not in git, so it is not read; commit it, or have "generate" write it',
      { file: name }
    );
  }
  return reaches.alike(spec, { ...tree, read });
}
function withBorrowedFiles(spec, borrowed, planning) {
  const { project, generated } = planning;
  const { newTree } = project;
  const { source: oldTree, entry } = spec;
  async function read(name) {
    const own = await oldTree.read(name);
    if (own || name === entry || (0, import_chunk_TNLIC3YY.isUrl)(name) || await isInGit(name, newTree)) return own;
    const path = await realPathIn(newTree, name);
    if (await isInGit(path, newTree)) return oldTree.read(path);
    const built = isInPackage(path) ? void 0 : await generated.written(name, oldTree);
    if (built) return built;
    const present = await newTree.read(name).catch(import_chunk_TNLIC3YY.unlessForbidden);
    if (present || await newTree.isIgnored?.(name)) borrowed.add(name);
    return isInPackage(path) || !project.hidesUntrackedFiles ? present : void 0;
  }
  return { ...spec, source: { ...oldTree, read } };
}
async function isInGit(name, tree) {
  return (0, import_chunk_TNLIC3YY.longestEntry)(tree.files, name) !== void 0 || tree.isTracked(name);
}
//! src/plan/plan.ts
async function withPlan(request, project, policy, use) {
  const planning = new Planning(request, project, policy, await selectionOf(request, policy));
  try {
    return await use(await planOf(planning));
  } finally {
    planning.generated.close();
  }
}
async function planOf(planning) {
  const { project, policy, reaches, selection } = planning;
  const found = await apisOf(planning);
  const { apis, outcomes: settled } = await withoutBlocked(found, planning);
  const outcomes = await accountFor(apis, settled, planning);
  const started = withDeclarations(await withStartingPoints(apis, planning, apisOf), planning);
  const leftOut = outcomes.flatMap(
    (one) => one.outcome === "left-out" && one.reason !== "asked" ? { file: one.file, reason: one.reason } : []
  );
  const repository = {
    mergedConfig: await mergedConfig(planning).catch(import_chunk_TNLIC3YY.ignoreInputError),
    isWhole: selection.by !== "request"
  };
  const inputs = await Promise.all(
    started.map(async (api) => {
      const tree = policy.files.length > 0 ? api.oldTree : void 0;
      return { ...api, oldConfig: tree && await formerConfig(policy, tree) };
    })
  );
  inputs.push(...await notComparedApis(outcomes, planning));
  const base = await baseOf(planning);
  return {
    apis: inputs,
    outcomes,
    reaches,
    options: {
      ...project.network,
      policy,
      base,
      leftOut,
      cache: reaches.cache,
      repository,
      namesSchema: (0, import_chunk_TNLIC3YY.schemaNameTest)(policy.exclude)
    }
  };
}
async function mergedConfig({ policy, project }) {
  if (policy.acceptEntries.length === 0) return void 0;
  return formerConfig(policy, await project.commits.tree(await project.commits.mergeBase()));
}
async function apisOf(planning) {
  const { selection } = planning;
  const found = await trackedApis(planning);
  for (const spec of selection.generated) found.push(...await generatedApis(spec, planning));
  for (const gateway of selection.gateways) found.push(...await gatewayApis(gateway, planning));
  if (selection.by !== "request") found.push(...await droppedApis(found, planning));
  if (found.length === 0 && !planning.policy.appliesToPast)
    throw new import_chunk_TNLIC3YY.InputError("the patterns leave no spec to check");
  const kept = await (0, import_chunk_TNLIC3YY.filterAsync)(
    found,
    async (api) => !await isExcludedAndDeleted(api, planning)
  );
  const apis = await withCopies(kept);
  const marked = await withUnchangedMarked(apis, planning);
  return Promise.all(marked.map((api) => withUntrackedFiles(api, planning)));
}
async function isExcludedAndDeleted(api, { policy }) {
  if (api.new || !(0, import_chunk_TNLIC3YY.isInTree)(api.old)) return false;
  const { exclude = [] } = await formerConfig(policy, api.old.source) ?? {};
  return (await (0, import_chunk_TNLIC3YY.anyPathMatcher)(exclude))(api.old.entry);
}
async function withUnchangedMarked(apis, { policy, reaches }) {
  const byEntry = (0, import_chunk_TNLIC3YY.groupBy)(apis, (api) => api.new?.entry);
  if (byEntry.size === 1 || !import_chunk_TNLIC3YY.shortcuts.enabled) return [...apis];
  const edited = await (0, import_chunk_TNLIC3YY.filterAsync)(apis, async (api) => {
    const extensions = [...policy.extensions, ...api.settings?.extensions ?? []];
    return extensions.some(({ transform }) => transform) || !await reaches.isUnchanged(api);
  });
  const changed = new Set(edited.map((api) => api.new?.entry));
  return apis.map((api) => ({ ...api, isUnchanged: !changed.has(api.new?.entry) }));
}
async function baseOf({ project, opened }) {
  const { commit, tree } = opened.get(import_chunk_BQ4UIF5G.MERGE_BASE) ?? {};
  if (!commit || !tree) return void 0;
  const base = { name: await project.baseName(), commit };
  const isSame = commit === project.head && (await (0, import_chunk_TNLIC3YY.changedFiles)(tree, project.newTree)).length === 0;
  return isSame ? { ...base, isSameAsNew: true } : base;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  GeneratedSides,
  filesOfRepository,
  formerConfig,
  groupCopies,
  policyFrom,
  selectionOf,
  serviceInputsOf,
  specsOf,
  specsOn,
  unlessInvalid,
  withPlan,
  withServices
});

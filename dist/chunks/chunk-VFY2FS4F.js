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
  filesOfRepository: () => filesOfRepository,
  formerConfig: () => formerConfig,
  isUnchangedInput: () => isUnchangedInput,
  unchangedTest: () => unchangedTest,
  withPlan: () => withPlan
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FXZJTAPE = require("./chunk-FXZJTAPE.js");
var import_chunk_6WO2MOT3 = require("./chunk-6WO2MOT3.js");
var import_chunk_FU22FTEQ = require("./chunk-FU22FTEQ.js");
var import_chunk_4RZFGTSA = require("./chunk-4RZFGTSA.js");
var import_chunk_OUKCF4JJ = require("./chunk-OUKCF4JJ.js");
var import_chunk_PWM7UI43 = require("./chunk-PWM7UI43.js");
var import_chunk_CPXN3RHP = require("./chunk-CPXN3RHP.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_node_path = require("node:path");
//! src/plan/consumer-files.ts
function filesOfRepository(newTree, baseTree, root) {
  return async (pattern) => {
    const onDisk = await (0, import_chunk_PWM7UI43.findOnDisk)(root, pattern);
    if ((0, import_chunk_PWM7UI43.leadsOutside)(pattern)) return { current: onDisk, base: [] };
    const trackedIn = async (tree) => {
      if (!tree) return [];
      const names2 = await (0, import_chunk_PWM7UI43.namesMatching)(pattern, await tree.list?.(".") ?? []);
      return names2.map((name) => {
        const entry = tree.files.get(name);
        return (0, import_chunk_PWM7UI43.foundIn)(tree, name, entry?.kind === "file" ? entry.id : `link ${tree === newTree}`);
      });
    };
    const tracked = await trackedIn(newTree);
    const names = new Set(tracked.map(({ name }) => name));
    const untracked = onDisk.filter(({ name }) => !names.has(name));
    const base = await baseTree();
    const isBaseUnknown = !base && tracked.length > 0;
    return { current: [...tracked, ...untracked], base: await trackedIn(base), isBaseUnknown };
  };
}
//! src/plan/untracked-files.ts
var PACKAGE_FOLDER = /^(?:.*?\/)??(?:(?:node_modules|bower_components|site-packages)\/((?:@[^/]+\/)?[^/]+)|vendor\/((?:[^/]+\.[^/]+\/)?[^/]+(?:\/[^/]+)?))\//;
var MANIFEST = /(?:^|\/)(?:(?:package|bower|composer|package-lock|npm-shrinkwrap)\.json|pnpm-(?:lock|workspace)\.yaml|[^/]+\.lock|go\.mod|requirements[^/]*\.txt|pyproject\.toml)$/;
async function dependencyUpdateOf(file, oldTree, newTree) {
  const [, installed, vendored] = PACKAGE_FOLDER.exec(file) ?? [];
  const name = installed ?? vendored;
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
  const lines = (0, import_chunk_FU22FTEQ.asciiOf)(bytes).split("\n");
  const found = lines.flatMap((line, index) => {
    if (!mention.test(line)) return [];
    const next = lines.slice(index + 1, index + 3);
    return [line, ...next.filter((text) => /^\s*"?(?:version|resolved|resolution)\b/.test(text))];
  });
  return [...new Set(found.map((line) => line.trim().replace(/,$/, "")))].sort();
}
function withUntrackedFiles(api, newTree) {
  const borrowed = /* @__PURE__ */ new Map();
  function completed(spec) {
    const { source: oldTree, entry } = spec;
    if (!(0, import_chunk_OUKCF4JJ.isTree)(oldTree)) return spec;
    const read2 = async (name) => {
      const own = await oldTree.read(name);
      if (own || name === entry || (0, import_chunk_HAEPDJR6.isUrl)(name)) return own;
      try {
        if (await newTree.isTracked(name)) return void 0;
        const real = await newTree.realPath?.(name) ?? name;
        if (await newTree.isTracked(real)) return await oldTree.read(real);
        const bytes = await newTree.read(name);
        if (bytes) borrowed.set(name, oldTree);
        return bytes;
      } catch (error) {
        if (error instanceof import_chunk_HAEPDJR6.InputError) return void 0;
        throw error;
      }
    };
    return { ...spec, source: { ...oldTree, read: read2 } };
  }
  const { old, services } = api;
  return {
    ...api,
    old: old && completed(old),
    services: services && {
      ...services,
      old: services.old.map((service) => ({ ...service, spec: completed(service.spec) }))
    },
    gaps: () => gapsOf(borrowed, newTree)
  };
}
async function gapsOf(borrowed, newTree) {
  const faults = /* @__PURE__ */ new Map();
  const others = [];
  for (const [file, oldTree] of [...borrowed].sort(([a], [b]) => a < b ? -1 : 1)) {
    const update = await dependencyUpdateOf(file, oldTree, newTree);
    if (!update) others.push(file);
    else if (!faults.has(update.name)) faults.set(update.name, updateChange(file, update));
  }
  const message = `Not in git, so its present content stands for both sides, and a change to it is not seen: ${(0, import_chunk_HAEPDJR6.listOf)(others.map(import_chunk_HAEPDJR6.code))}. Commit it, or set ${(0, import_chunk_HAEPDJR6.code)("generate")} to a command that writes it and bundles the spec.`;
  return { faults: [...faults.values()], notes: others.length > 0 ? [{ message }] : [] };
}
function updateChange(file, update) {
  const { name, manifest, before, after } = update;
  return {
    rule: "referenced-package-changed",
    subject: name,
    message: `The spec refers to the package ${(0, import_chunk_HAEPDJR6.code)(name)}, which changed in ${(0, import_chunk_HAEPDJR6.code)(manifest)}`,
    detail: `${(0, import_chunk_HAEPDJR6.code)(file)} is not in git, so its old content is unknown and was not compared.`,
    before,
    after,
    uses: []
  };
}
//! src/plan/unchanged.ts
async function isUnchangedInput({ old, new: next }, { extensions }) {
  if (extensions.some(({ transform }) => transform)) return false;
  if (!old || !next || !(0, import_chunk_OUKCF4JJ.isTree)(old.source) || !(0, import_chunk_OUKCF4JJ.isTree)(next.source)) return false;
  return isUnchangedSpec({ ...old, source: old.source }, { ...next, source: next.source });
}
function unchangedTest(inputs, policy) {
  const byEntry = (0, import_chunk_HAEPDJR6.groupBy)(inputs, (api) => api.new?.entry);
  const maySkip = byEntry.size > 1;
  const isUnchanged = (0, import_chunk_HAEPDJR6.oncePer)(async (api) => maySkip && isUnchangedInput(api, policy));
  return async (api) => {
    const perBaseline = byEntry.get(api.new?.entry) ?? [api];
    return (await Promise.all(perBaseline.map(isUnchanged))).every(Boolean);
  };
}
async function isUnchangedSpec(old, next) {
  const namesOf = ({ entry, companions }) => JSON.stringify([entry, companions]);
  if (!import_chunk_HAEPDJR6.shortcuts.enabled || namesOf(old) !== namesOf(next)) return false;
  const realPathIn = async ({ source }, name) => await source.realPath?.(name) ?? name;
  let isUnchanged = true;
  async function read2(name) {
    if ((0, import_chunk_HAEPDJR6.isUrl)(name) || !isUnchanged) return void 0;
    let isPinned = false;
    try {
      const path = await realPathIn(next, name);
      const [before, after] = [
        (0, import_chunk_OUKCF4JJ.longestEntry)(old.source.files, path),
        (0, import_chunk_OUKCF4JJ.longestEntry)(next.source.files, path)
      ];
      isPinned = after?.[1].kind === "submodule" && before?.[1].id === after[1].id;
      const isSame = path === await realPathIn(old, name) && (isPinned || await isSameFile(old.source, next.source, path));
      if (!isSame) isUnchanged = false;
      return isSame ? await next.source.read(name) : void 0;
    } catch (error) {
      const isOutOfReach = error instanceof import_chunk_HAEPDJR6.ForbiddenError || isPinned && error instanceof import_chunk_HAEPDJR6.UnavailableError;
      if (!isOutOfReach) isUnchanged = false;
      throw error;
    }
  }
  try {
    const [before, after] = [
      await (0, import_chunk_HAEPDJR6.sdlFilesNamed)(old.source, old.entry),
      await (0, import_chunk_HAEPDJR6.sdlFilesNamed)(next.source, next.entry)
    ];
    if (String(before) !== String(after)) return false;
    const source = {
      read: read2,
      list: async () => after,
      realPath: (name) => realPathIn(next, name)
    };
    await (0, import_chunk_HAEPDJR6.loadDocument)({ ...next, source });
    return isUnchanged;
  } catch (error) {
    if (!(error instanceof import_chunk_HAEPDJR6.InputError)) throw error;
    return isUnchanged && error instanceof import_chunk_HAEPDJR6.MalformedError;
  }
}
async function isSameFile(old, next, path) {
  const [before, after] = [old.files.get(path), next.files.get(path)];
  if (before || after) {
    return before?.kind === "file" && after?.kind === "file" && before.id === after.id;
  }
  if ((0, import_chunk_OUKCF4JJ.longestEntry)(next.files, path)?.[1].kind === "submodule") return false;
  const isAbsent = await next.read(path) === void 0 && await old.read(path) === void 0;
  return isAbsent && !await dependencyUpdateOf(path, old, next);
}
//! src/plan/former-config.ts
var configs = /* @__PURE__ */ new WeakMap();
function formerConfig(current, tree) {
  const config = configs.get(tree) ?? read(current, tree);
  configs.set(tree, config);
  return config;
}
async function read({ roots }, tree) {
  const names = roots.filter((name) => tree.files.has(name));
  if (names.length === 0) return void 0;
  const { readPolicy } = await Promise.resolve().then(() => require("./read-KXR7GSCY.js"));
  let isUnreachable = false;
  const read2 = (name) => tree.read(name).catch((error) => {
    isUnreachable = true;
    throw error;
  });
  try {
    return await readPolicy(names, { source: { read: read2 } });
  } catch (error) {
    if (error instanceof import_chunk_HAEPDJR6.InputError && !isUnreachable) return void 0;
    throw error;
  }
}
//! src/plan/gateways.ts
async function gatewayInputs(gateway, planning) {
  const { project, policy, generated, basesOf, commandOf, refOf } = planning;
  const { name, services } = gateway;
  const command = commandOf(gateway);
  const source = command ? await generated.newSide(command, specsOf(services)) : project.newTree;
  const present = await existing(services, source);
  async function formerServices(baseline) {
    const { tree, spec } = baseline;
    if (!tree) return [{ spec, prefix: "" }];
    const gateways = (await formerConfig(policy, tree))?.gateways ?? [];
    const sharesService = (other) => specsOf(other.services).some((file) => specsOf(services).includes(file));
    const former = gateways.find((other) => other.name === name) ?? gateways.find(sharesService) ?? gateway;
    const own = commandOf(former);
    const checkout = { name: baseline.name, tree };
    const files = own ? await generated.oldSide(own, specsOf(former.services), checkout) : tree;
    return serviceInputsOf(await existing(former.services, files), files);
  }
  const inputs = [];
  for (const text of basesOf(gateway)) {
    const baseline = await planning.open(text);
    const old = await formerServices(baseline);
    const isDeleted = (service) => !present.includes(service) && old.some(({ spec }) => spec.entry === service.spec);
    const remaining = services.filter((service) => present.length === 0 || !isDeleted(service));
    inputs.push({
      name,
      services: { old, new: serviceInputsOf(remaining, source) },
      settings: gateway,
      baseline: refOf(baseline, gateway)
    });
  }
  return inputs;
}
function specsOf(services) {
  return services.map(({ spec }) => spec);
}
async function existing(services, source) {
  const contents = await Promise.all(services.map(({ spec }) => source.read(spec)));
  return services.filter((_, index) => contents[index] !== void 0);
}
function serviceInputsOf(services, source) {
  return services.map(({ spec, prefix = "" }) => ({
    spec: { source, entry: spec },
    prefix: prefix.replace(/\/+$/, "")
  }));
}
//! src/plan/generated.ts
var Generated = class {
  constructor(project) {
    this.project = project;
  }
  async newSide(command, specs) {
    const generator = await this.started();
    const { isCheckedOut } = await this.project.commandEnvironment();
    const revision = { name: "the change", tree: this.project.newTree };
    return generator.generate(command, specs, isCheckedOut ? void 0 : revision);
  }
  async oldSide(command, specs, revision) {
    return (await this.started()).generate(command, specs, revision);
  }
  close() {
    this.generator?.close();
  }
  async started() {
    const { root, env, trustedRoot } = await this.project.commandEnvironment();
    this.generator ??= new (await Promise.resolve().then(() => require("./generate-43PGO63B.js"))).Generator(root, env, trustedRoot);
    return this.generator;
  }
};
//! src/plan/generated-specs.ts
async function generatedInputs(entry, planning) {
  const { policy, generated, basesOf, commandOf, refOf } = planning;
  if (/[*{]|^\.\.(?:\/|$)/.test(entry)) {
    throw new import_chunk_HAEPDJR6.InputError(`a generated spec is named by its path in the repository, not "${entry}"`);
  }
  const settings = policy.forApi([entry]);
  const command = commandOf(settings) ?? "";
  const next = { source: await generated.newSide(command, [entry]), entry };
  async function oldSpecIn({ name, tree, spec }) {
    if (!tree) return spec;
    const config = await formerConfig(policy, tree);
    const former = config && formerEntry(entry, settings.name, config);
    if (config && former === void 0 && !tree.files.has(entry) && isAddition(config, policy)) {
      return void 0;
    }
    const path = former ?? entry;
    const own = commandOf(config?.forApi([path]) ?? {});
    if (!own && tree.files.has(path)) return { source: tree, entry: path };
    return { source: await generated.oldSide(own ?? command, [path], { name, tree }), entry: path };
  }
  const inputs = [];
  for (const text of basesOf(settings)) {
    const baseline = await planning.open(text);
    const old = await oldSpecIn(baseline);
    inputs.push({ old, new: next, settings, baseline: refOf(baseline, settings) });
  }
  return inputs;
}
function formerEntry(entry, name, { apis }) {
  const samePath = apis.find(({ spec }) => spec === entry);
  return (samePath ?? apis.find((api) => name !== void 0 && api.name === name))?.spec;
}
function isAddition(before, after) {
  const { length } = before.apis;
  const kept = before.apis.filter(({ spec, name }) => formerEntry(spec, name, after));
  return length > 0 && kept.length === length && after.apis.length > length;
}
//! src/plan/open-baseline.ts
async function openBaseline(text, project) {
  const { commits, network } = project;
  const baseline = (0, import_chunk_4RZFGTSA.parseBaseline)(text);
  if (baseline.kind === "url") {
    return { name: (0, import_chunk_HAEPDJR6.shownUrl)(text), spec: await (0, import_chunk_HAEPDJR6.urlSpec)(baseline.address, network) };
  }
  if (baseline.kind === "maven") {
    const { mavenSpec } = await Promise.resolve().then(() => require("./maven-ZWBE2HH7.js"));
    return mavenSpec(baseline.address, network);
  }
  const { revision, path } = baseline;
  if (path !== void 0) return (0, import_chunk_4RZFGTSA.specAt)(revision, path, commits);
  if (revision.kind === "named") {
    const file = await project.baselineFile(text);
    if (file) return { name: text, ...file };
    if (await commits.resolve(text) === void 0) {
      throw new import_chunk_HAEPDJR6.InputError(`the baseline "${text}" is not a branch, tag, commit or file`);
    }
  }
  const resolved = await (0, import_chunk_4RZFGTSA.resolveRevision)(revision, commits);
  return { ...resolved, tree: await commits.tree(resolved.commit) };
}
//! src/plan/passed-over.ts
var REASONS = {
  unlisted: `Changed but not checked, because the config's ${(0, import_chunk_HAEPDJR6.code)("apis")} do not list it`,
  foreign: `Changed but not checked, because discovery skips the folders of tests and dependencies. To check it, list it under ${(0, import_chunk_HAEPDJR6.code)("apis")} in the config`,
  template: "Changed but not checked, because it is a template",
  partial: `Changed but not checked, because it is not part of a GraphQL schema that was found. To check it, list its folder under ${(0, import_chunk_HAEPDJR6.code)("apis")} in the config`,
  lfs: `Changed but not checked, because it is in Git LFS and the clone lacks one of its versions. If it is a spec, fetch both with ${(0, import_chunk_HAEPDJR6.code)("git lfs fetch")}`,
  submodule: "A submodule changed, and any spec in it was not checked, because it is not checked out with both of its commits"
};
async function passedOverNotes(apis, selection, { project: { newTree }, opened }) {
  const baselines = [...opened.values()];
  const oldTree = opened.get(import_chunk_4RZFGTSA.MERGE_BASE)?.tree ?? baselines.find(({ tree }) => tree)?.tree;
  if (!oldTree) return [];
  const trees = [oldTree, newTree];
  const specs = apis.flatMap(({ old, new: next, services }) => [
    ...[old, next].flatMap((spec) => spec ?? []),
    ...[...services?.old ?? [], ...services?.new ?? []].map(({ spec }) => spec)
  ]);
  const entries = [...specs, ...baselines.flatMap(({ spec }) => spec ?? [])].map(
    ({ entry }) => entry
  );
  const isChecked = await checkedMatcher(entries, trees);
  const isMatch = await (0, import_chunk_CPXN3RHP.anyPathMatcher)(selection.patterns);
  const isSelected = (path) => selection.by === "discovery" ? !(0, import_chunk_6WO2MOT3.isForeign)(path) : isMatch(path);
  const isOfInterest = (path) => ((0, import_chunk_6WO2MOT3.mayBeSpec)(path) || import_chunk_HAEPDJR6.SDL_FILE.test(path) && !(0, import_chunk_6WO2MOT3.isInstalled)(path)) && (selection.by !== "request" || isMatch(path)) && !selection.isExcluded(path) && !isChecked(path);
  const [before, after] = [await (0, import_chunk_6WO2MOT3.reachableFiles)(oldTree), await (0, import_chunk_6WO2MOT3.reachableFiles)(newTree)];
  const submodules = await unreadableSubmodules(trees);
  const changed = [.../* @__PURE__ */ new Set([...after.keys(), ...before.keys()])].filter((path) => before.get(path)?.id !== after.get(path)?.id).filter((path) => !submodules.some((folder) => (0, import_chunk_6WO2MOT3.isInFolder)(path, folder)));
  async function reasonFor(path) {
    if (!before.has(path) && (0, import_chunk_6WO2MOT3.isForeign)(path) && !isSelected(path)) return void 0;
    const tree = trees[after.has(path) ? 1 : 0];
    const content = await (0, import_chunk_6WO2MOT3.contentOf)(tree, path);
    if (content === "unavailable") return isSelected(path) ? "lfs" : void 0;
    const isSdl = import_chunk_HAEPDJR6.SDL_FILE.test(path);
    if (isSdl ? !(0, import_chunk_6WO2MOT3.definesTypes)(await tree.read(path)) : content !== "spec") return void 0;
    if (!isSelected(path)) return selection.by === "config" ? "unlisted" : "foreign";
    if (await (0, import_chunk_6WO2MOT3.contentOf)(trees[0], path) === "unavailable") return "lfs";
    return isSdl ? "partial" : (0, import_chunk_6WO2MOT3.isTemplate)(path) ? "template" : void 0;
  }
  const nearby = selection.by === "request" ? [] : filesNear(changed.filter(import_chunk_6WO2MOT3.mayBeSpec), [...after.keys()]);
  const indirect = await changedThroughReferences(
    nearby.filter((path) => isOfInterest(path) && !isSelected(path)),
    trees
  );
  const found = await Promise.all(
    [...changed.filter(isOfInterest), ...indirect].map(async (path) => ({
      path,
      reason: await reasonFor(path)
    }))
  );
  for (const path of submodules) {
    const mayHoldSpec = selection.by === "discovery" ? !(0, import_chunk_6WO2MOT3.isForeign)(`${path}/`) : selection.patterns.some((pattern) => mayMatchInside(pattern, path));
    if (mayHoldSpec && !selection.isExcluded(path)) found.push({ path, reason: "submodule" });
  }
  return [...(0, import_chunk_HAEPDJR6.groupBy)(found, ({ reason }) => reason)].flatMap(([reason, files]) => {
    const names = (0, import_chunk_HAEPDJR6.listOf)(files.map(({ path }) => (0, import_chunk_HAEPDJR6.code)(path)).sort());
    return reason ? [{ message: `${REASONS[reason]}: ${names}.` }] : [];
  });
}
async function checkedMatcher(entries, trees) {
  const listings = await Promise.all(trees.map(import_chunk_6WO2MOT3.reachableFiles));
  const realPathsOf = (path) => listings.flatMap((files2) => files2.get(path)?.realPath ?? []);
  const files = /* @__PURE__ */ new Set([...entries, ...entries.flatMap(realPathsOf)]);
  const isInSchema = await (0, import_chunk_CPXN3RHP.anyPathMatcher)(entries.filter((entry) => !realPathsOf(entry)[0]));
  return (path) => [path, ...realPathsOf(path)].some(
    (name) => files.has(name) || import_chunk_HAEPDJR6.SDL_FILE.test(name) && isInSchema(name)
  );
}
async function unreadableSubmodules([oldTree, newTree]) {
  const folders = /* @__PURE__ */ new Set();
  for (const tree of [oldTree, newTree]) {
    for (const [path, { kind }] of tree.files) {
      if (kind !== "submodule" || oldTree.files.get(path)?.id === newTree.files.get(path)?.id)
        continue;
      if (!await tree.submodule?.(path)) folders.add(path);
    }
  }
  return [...folders];
}
function mayMatchInside(pattern, folder) {
  const segments = pattern === "." ? [] : pattern.split("/");
  for (const [index, name] of folder.split("/").entries()) {
    const segment = segments[index];
    if (segment === void 0 || segment === "**") return true;
    if (segment !== name && !/[*{?[]/.test(segment)) return false;
  }
  return segments.length > folder.split("/").length || !(0, import_chunk_6WO2MOT3.mayBeSpec)(pattern);
}
function filesNear(changed, all) {
  const folders = /* @__PURE__ */ new Set();
  for (const path of changed) {
    for (let folder = path; folder !== "."; folders.add(folder)) folder = import_node_path.posix.dirname(folder);
  }
  const edited = new Set(changed);
  return all.filter((path) => {
    const folder = import_node_path.posix.dirname(path);
    const parent = import_node_path.posix.dirname(folder);
    const isNear = folders.has(folder) || parent !== "." && folders.has(parent);
    return isNear && (0, import_chunk_6WO2MOT3.mayBeSpec)(path) && !edited.has(path);
  });
}
async function changedThroughReferences(paths, [oldTree, newTree]) {
  const changed = [];
  for (const entry of await (0, import_chunk_6WO2MOT3.specsAmong)(newTree, paths)) {
    const [old, next] = [oldTree, newTree].map((source) => ({ source, entry }));
    if (old && next && !await isUnchangedSpec(old, next)) changed.push(entry);
  }
  return changed;
}
//! src/plan/starting-point.ts
function withStartingPoints(inputs, planning, plan2) {
  const { project } = planning;
  const plans = /* @__PURE__ */ new Map();
  async function planFrom(commit) {
    const baseline = { name: import_chunk_4RZFGTSA.MERGE_BASE, commit, tree: await project.commits.tree(commit) };
    const opened = /* @__PURE__ */ new Map([[import_chunk_4RZFGTSA.MERGE_BASE, baseline]]);
    return plan2({ ...planning, opened, basesOf: () => [import_chunk_4RZFGTSA.MERGE_BASE], open: async () => baseline });
  }
  async function startOf(api) {
    const commit = api.baseline && await project.startCommit?.(api.baseline);
    if (!commit || api.baseline?.name === import_chunk_4RZFGTSA.MERGE_BASE) return void 0;
    const fromStart = plans.get(commit) ?? planFrom(commit);
    plans.set(commit, fromStart);
    if (!api.new && !api.services) return startOfDeleted(api, await fromStart, inputs, commit);
    const own = (await fromStart).find(
      (other) => api.services ? other.name === api.name : other.new?.entry === api.new?.entry
    );
    if (api.services && own?.services) {
      const services = { old: api.services.old, new: own.services.old };
      return { commit, own, earlier: { name: api.name, services } };
    }
    if (!own?.old || await isNewlyListed(own.old.entry, commit, planning)) return void 0;
    if (api.baseline?.commit === commit && api.old?.entry === own.old.entry) return void 0;
    return { commit, own, earlier: { old: api.old, new: own.old } };
  }
  return inputs.map((api) => api.baseline ? { ...api, findStart: () => startOf(api) } : api);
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
  const matchers = await Promise.all(patterns.map((pattern) => (0, import_chunk_CPXN3RHP.pathMatcher)(pattern)));
  return !matchers.some((isMatch) => isMatch(entry));
}
//! src/plan/tracked-specs.ts
async function trackedInputs(patterns, exclusions, planning) {
  const { project, policy, basesOf, commandOf, refOf } = planning;
  const { newTree } = project;
  const uses = [];
  for (const [text, named] of await patternsByBaseline(patterns, planning)) {
    uses.push({ text, baseline: await planning.open(text), wanted: [...named, ...exclusions] });
  }
  const stored = uses.filter(({ text, baseline }) => baseline.spec && !text.includes(":"));
  const isStored = (file) => !patterns.includes(file) && stored.some(({ baseline }) => baseline.spec?.entry === file);
  const inputs = [];
  for (const { text, baseline, wanted } of uses) {
    const { name, tree, spec } = baseline;
    const pairs = tree ? await (0, import_chunk_6WO2MOT3.findSpecPairs)(tree, newTree, wanted) : (await (0, import_chunk_6WO2MOT3.findSpecs)([newTree], wanted)).map((entry) => ({
      old: spec,
      new: { source: newTree, entry }
    }));
    const own = pairs.flatMap((pair) => {
      const files = [pair.new ?? [], (tree && pair.old) ?? []].flat().map(({ entry }) => entry);
      const settings = policy.forApi(files);
      const isOwn = basesOf(settings).includes(text) && !commandOf(settings);
      if (!isOwn || isStored(files[0] ?? "")) return [];
      const isDiscovered = !files.some((file) => patterns.includes(file));
      return [{ ...pair, settings, isDiscovered, baseline: refOf(baseline, settings) }];
    });
    if (spec && own.length > 1) throw notOneSpec(name, own);
    for (const input of own) await refuseUntracked(input, newTree);
    inputs.push(...own);
  }
  const [only] = stored;
  if (only && inputs.length === 0) throw notOneSpec(only.baseline.name, []);
  return inputs;
}
async function patternsByBaseline(patterns, { project, policy, basesOf }) {
  const general = basesOf(policy.forApi([]));
  const vary = policy.apis.some(({ base }) => base !== void 0);
  if (!vary || patterns.length === 0) return new Map(general.map((text) => [text, [...patterns]]));
  const byBaseline = /* @__PURE__ */ new Map();
  for (const pattern of patterns) {
    const files = await (0, import_chunk_6WO2MOT3.findSpecs)([project.newTree], [pattern]).catch((error) => {
      if (error instanceof import_chunk_6WO2MOT3.NothingFoundError) return [];
      throw error;
    });
    const texts = [pattern, ...files].flatMap((file) => basesOf(policy.forApi([file])));
    for (const text of new Set(texts)) {
      byBaseline.set(text, [...byBaseline.get(text) ?? [], pattern]);
    }
  }
  return byBaseline;
}
function notOneSpec(baseline, inputs) {
  const found = (0, import_chunk_HAEPDJR6.listOf)(inputs.map((input) => input.new?.entry ?? "")) || "none";
  return new import_chunk_HAEPDJR6.InputError(
    `the baseline ${baseline} is for one spec, but ${found} were found; name the spec, or give each its own "base" in the config`
  );
}
async function refuseUntracked({ old, new: next }, tree) {
  if (old || !next || await tree.isTracked(next.entry)) return;
  throw new import_chunk_HAEPDJR6.InputError(
    'the file is not in git, so it has no base version; add it to git, set "generate" to the command that writes it, or set "base" to a baseline file',
    { file: next.entry }
  );
}
//! src/plan/unlisted-specs.ts
async function unlistedInputs(planned, isExcluded, { project, policy, opened, basesOf, refOf }) {
  const listed2 = new Set(patternsOf(policy));
  const inputs = [];
  for (const [text, baseline] of opened) {
    const { tree } = baseline;
    const former = tree && await formerConfig(policy, tree);
    if (!tree) continue;
    const before = former ? patternsOf(former) : [];
    const searches = before.length === 0 && listed2.size > 0 ? [[]] : before.filter((pattern) => !listed2.has(pattern)).map((pattern) => [pattern]);
    const oldSpecs = planned.flatMap(
      (api) => api.old ?? api.services?.old.map(({ spec }) => spec) ?? []
    );
    const seen = new Set(
      oldSpecs.filter(({ source }) => source === tree).map(({ entry }) => entry)
    );
    for (const patterns of searches) {
      const pairs = await (0, import_chunk_6WO2MOT3.findSpecPairs)(tree, project.newTree, patterns).catch((error) => {
        if (error instanceof import_chunk_6WO2MOT3.NothingFoundError) return [];
        throw error;
      });
      for (const { old, new: next } of pairs) {
        if (!old || next || seen.has(old.entry) || isExcluded(old.entry)) continue;
        const settings = policy.forApi([old.entry]);
        if (!basesOf(settings).includes(text)) continue;
        seen.add(old.entry);
        inputs.push({ old, settings, baseline: refOf(baseline, settings) });
      }
    }
  }
  return inputs;
}
function patternsOf({ apis, gateways }) {
  return [...apis, ...gateways.flatMap(({ services }) => services)].map(({ spec }) => spec);
}
//! src/plan/plan.ts
async function withPlan(request, project, policy, use) {
  const generated = new Generated(project);
  try {
    const planning = planningOf(request, project, policy, generated);
    const { apis, notes } = await plan(request, planning);
    const planFrom = async (other) => [...(await plan(request, other)).apis];
    return await use(withStartingPoints(apis, planning, planFrom), notes);
  } finally {
    generated.close();
  }
}
async function plan(request, planning) {
  const { policy, commandOf } = planning;
  const named = request.specs.filter((pattern) => !pattern.startsWith("!"));
  const gateways = policy.gateways.filter(({ name }) => named.length === 0 || named.includes(name));
  const patterns = named.length === 0 ? policy.apis.map(({ spec }) => spec) : specsOf2(named, policy);
  const exclusions = [
    ...request.specs.filter((pattern) => pattern.startsWith("!")),
    ...await configuredExclusions(policy, named.length > 0 ? patterns : [])
  ];
  const isGenerated = (pattern) => !!commandOf(policy.forApi([pattern]));
  const tracked = patterns.filter((pattern) => !isGenerated(pattern));
  const [isCovered, isExcluded] = [await anyOf(tracked), await anyOf(exclusions)];
  const covered = policy.apis.map(({ spec }) => spec).filter(isCovered);
  const generated = [...patterns, ...covered].filter(
    (spec) => isGenerated(spec) && !isExcluded(spec)
  );
  const discovers = patterns.length + gateways.length === 0;
  if (discovers && commandOf(policy.forApi([]))) {
    throw new import_chunk_HAEPDJR6.InputError('with "generate", the spec that the command writes must be named');
  }
  const inputs = [];
  if (discovers || tracked.length > 0) {
    inputs.push(...await trackedInputs(tracked, exclusions, planning));
  }
  for (const spec of new Set(generated)) inputs.push(...await generatedInputs(spec, planning));
  for (const gateway of gateways) inputs.push(...await gatewayInputs(gateway, planning));
  if (named.length === 0) inputs.push(...await unlistedInputs(inputs, isExcluded, planning));
  if (inputs.length === 0) throw new import_chunk_HAEPDJR6.InputError("the patterns leave no spec to check");
  const by = discovers ? "discovery" : named.length === 0 ? "config" : "request";
  const notes = await passedOverNotes(inputs, { patterns: tracked, by, isExcluded }, planning);
  const wasExcluded = await Promise.all(inputs.map((api) => isExcludedAndDeleted(api, policy)));
  const merged = await (0, import_chunk_FXZJTAPE.withCopies)({
    apis: inputs.filter((_, index) => !wasExcluded[index]),
    notes
  });
  const { newTree } = planning.project;
  return { ...merged, apis: merged.apis.map((api) => withUntrackedFiles(api, newTree)) };
}
async function configuredExclusions(policy, named) {
  const matchers = await Promise.all(policy.exclude.map((pattern) => anyOf([pattern])));
  const kept = policy.exclude.filter((_, index) => !named.some((text) => matchers[index]?.(text)));
  return kept.map((pattern) => `!${pattern}`);
}
async function isExcludedAndDeleted({ old, new: next }, policy) {
  if (next || !old || !(0, import_chunk_OUKCF4JJ.isTree)(old.source)) return false;
  return (await anyOf((await formerConfig(policy, old.source))?.exclude ?? []))(old.entry);
}
function anyOf(patterns) {
  return (0, import_chunk_CPXN3RHP.anyPathMatcher)(patterns.map((text) => text.replace(/^!/, "")));
}
function specsOf2(named, { apis, gateways }) {
  return named.flatMap((text) => {
    const specs = apis.filter(({ name }) => name === text).map(({ spec }) => spec);
    return specs.length > 0 || gateways.some(({ name }) => name === text) ? specs : [text];
  });
}
function planningOf(request, project, policy, generated) {
  const opened = /* @__PURE__ */ new Map();
  const basesOf = (settings) => {
    const given = request.base.length > 0 ? request.base : (0, import_chunk_HAEPDJR6.listed)(settings.base);
    return given.length > 0 ? [...new Set(given)] : [import_chunk_4RZFGTSA.MERGE_BASE];
  };
  return {
    project,
    policy,
    generated,
    opened,
    basesOf,
    commandOf: (settings) => request.generate ?? settings.generate,
    async open(text) {
      const baseline = opened.get(text) ?? await openBaseline(text, project);
      opened.set(text, baseline);
      return baseline;
    },
    refOf({ name, commit }, settings) {
      const isDefault = basesOf(settings).every((text) => text === import_chunk_4RZFGTSA.MERGE_BASE);
      return isDefault ? void 0 : { name, commit };
    }
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  filesOfRepository,
  formerConfig,
  isUnchangedInput,
  unchangedTest,
  withPlan
});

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
  areFormatVersions: () => areFormatVersions,
  entryOf: () => entryOf,
  findMovedSpecs: () => findMovedSpecs,
  findSpecPairs: () => findSpecPairs,
  findSpecs: () => findSpecs,
  fingerprintAt: () => fingerprintAt,
  matchesSpec: () => matchesSpec,
  noneIfNothingFound: () => noneIfNothingFound,
  overlap: () => overlap,
  ownFiles: () => ownFiles,
  patternMatcher: () => patternMatcher,
  specsOfPair: () => specsOfPair,
  withMoves: () => withMoves
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_path = require("node:path");
//! src/source/discovery/moves.ts
async function findMovedSpecs(vanished, appeared) {
  const moves = /* @__PURE__ */ new Map();
  if (vanished.length === 0 || appeared.length === 0) return moves;
  const oldSpecs = await Promise.all(vanished.map(fingerprintAt));
  const newSpecs = await Promise.all(appeared.map(fingerprintAt));
  const pairs = oldSpecs.flatMap((old) => newSpecs.map((next) => ({ old, next, score: similarity(old, next) }))).filter(({ old, next, score }) => score >= 1 && !isOtherVersion(old, next)).sort((a, b) => b.score - a.score);
  const best = /* @__PURE__ */ new Map();
  for (const { old, next } of pairs) {
    if (best.has(old) || moves.has(next.path)) continue;
    best.set(old, next);
    moves.set(next.path, old.path);
  }
  for (const { old, next } of pairs) {
    const winner = best.get(old);
    if (!winner || moves.has(next.path) || !isSuccessorToo(old, winner, next)) continue;
    moves.set(next.path, old.path);
    if (isPutAside(old, winner)) moves.delete(winner.path);
  }
  return moves;
}
function isPutAside(old, next) {
  return (0, import_chunk_TNLIC3YY.isArchived)(next.path) && !(0, import_chunk_TNLIC3YY.isArchived)(old.path);
}
function isSuccessorToo(old, winner, next) {
  if (isPutAside(old, next)) return false;
  const version = (0, import_chunk_TNLIC3YY.majorVersionIn)(next.path);
  const isNewVersion = version !== (0, import_chunk_TNLIC3YY.majorVersionIn)(old.path) && version !== (0, import_chunk_TNLIC3YY.majorVersionIn)(winner.path);
  if (version !== void 0 && isNewVersion && ((0, import_chunk_TNLIC3YY.versionIn)(winner.path) || !isPutAside(old, winner)))
    return false;
  if (isPutAside(old, winner)) return true;
  if ((0, import_chunk_TNLIC3YY.areSeparateServices)(winner.path, next.path)) return false;
  return old.title === next.title && overlap(old.paths, next.paths) >= 0.5;
}
function isOtherVersion(old, next) {
  const [from, to] = [(0, import_chunk_TNLIC3YY.majorVersionIn)(old.path), (0, import_chunk_TNLIC3YY.majorVersionIn)(next.path)];
  if (!from || !to || from === to || old.id !== void 0 && old.id === next.id) return false;
  return !areFormatVersions([old, next]);
}
function areFormatVersions(specs) {
  return specs.every(({ path, format }) => (0, import_chunk_TNLIC3YY.versionIn)(path) === format);
}
async function fingerprintAt(spec) {
  const { source: tree, entry: path } = spec;
  const entry = tree.files.get(path);
  const id = entry?.kind === "file" ? entry.id : void 0;
  const read = async (name) => {
    const bytes = await tree.read(name).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.UnavailableError));
    return !bytes || bytes instanceof import_chunk_TNLIC3YY.UnavailableError ? new Uint8Array() : bytes;
  };
  const sdl = spec.companions ?? (import_chunk_TNLIC3YY.SDL_FILE.test(path) ? [path] : []);
  if (sdl.length === 0) return { path, id, ...(0, import_chunk_TNLIC3YY.fingerprintOf)(await read(path)) };
  return { path, id, paths: new Set((await Promise.all(sdl.map(read))).flatMap(import_chunk_TNLIC3YY.typeNamesIn)) };
}
function overlap(some, others) {
  return [...some].filter((one) => others.has(one)).length / Math.max(some.size, others.size, 1);
}
function similarity(old, next) {
  const [from, to] = [import_node_path.posix.parse(old.path), import_node_path.posix.parse(next.path)];
  let score = 2 * overlap(old.paths, next.paths);
  if (old.id !== void 0 && old.id === next.id) score += 8;
  if (old.title && old.title === next.title) score += 1;
  if (from.name === to.name) score += (0, import_chunk_TNLIC3YY.stemOf)(old.path) === (0, import_chunk_TNLIC3YY.stemOf)(next.path) ? 4 : 0.25;
  if (score >= 1 && from.ext === to.ext) score += 0.01;
  return score;
}
//! src/source/discovery/find-specs.ts
var NothingFoundError = class extends import_chunk_TNLIC3YY.NotFoundError {
};
function noneIfNothingFound(error) {
  if (error instanceof NothingFoundError) return [];
  throw error;
}
async function findSpecs([newTree, oldTree = newTree], patterns) {
  const pairs = await pairsInPlace(oldTree, newTree, patterns);
  return pairs.filter(({ isMinor }) => !isMinor).map(entryOf);
}
async function matchesSpec(trees, pattern) {
  return (await findSpecs(trees, [pattern]).catch(noneIfNothingFound)).length > 0;
}
async function findSpecPairs(oldTree, newTree, patterns = []) {
  const pairs = await pairsInPlace(oldTree, newTree, patterns);
  const major = pairs.filter(({ isMinor }) => !isMinor);
  const isSettled = major.every((pair) => pair.old && pair.new);
  const others = isSettled ? [] : await specsOnOneSide(oldTree, newTree, await excludedBy(patterns));
  const moved = await withMoves(major, others);
  const taken = new Set(moved.flatMap((pair) => [pair.old?.entry, pair.new?.entry]));
  return [...moved, ...pairs.filter((pair) => pair.isMinor && !taken.has(entryOf(pair)))];
}
async function withMoves(pairs, others = []) {
  const onlyOn = (side, all) => {
    const specs = all.flatMap((pair) => pair.old && pair.new ? [] : pair[side] ?? []);
    return new Map(specs.map((spec) => [spec.entry, spec]));
  };
  const [vanished, appeared] = [onlyOn("old", pairs), onlyOn("new", pairs)];
  const origins = onlyOn("old", appeared.size > 0 ? [...others, ...pairs] : pairs);
  const targets = onlyOn("new", vanished.size > 0 ? [...others, ...pairs] : pairs);
  const inside = await findMovedSpecs([...vanished.values()], [...appeared.values()]);
  const sources = new Set(inside.values());
  const outside = await findMovedSpecs(
    [...origins.values()].filter(({ entry }) => !sources.has(entry)),
    [...targets.values()].filter(({ entry }) => !inside.has(entry))
  );
  const moves = new Map([...inside, ...outside]);
  const moved = new Set(moves.values());
  const pairTo = (to) => ({
    old: origins.get(moves.get(to) ?? ""),
    new: targets.get(to)
  });
  return [
    ...pairs.flatMap((pair) => pair.new ? pair.old ? pair : pairTo(pair.new.entry) : []),
    ...[...moves].flatMap(
      ([to, from]) => vanished.has(from) && !appeared.has(to) ? pairTo(to) : []
    ),
    ...[...vanished.values()].flatMap((old) => moved.has(old.entry) ? [] : { old })
  ];
}
function specsOfPair(pair) {
  return [pair.new ?? [], pair.old ?? []].flat();
}
function entryOf(pair) {
  return (pair.new ?? pair.old)?.entry ?? "";
}
function excludedBy(patterns) {
  return (0, import_chunk_TNLIC3YY.anyPathMatcher)(
    patterns.flatMap((pattern) => pattern[0] === "!" ? pattern.slice(1) : [])
  );
}
async function pairsInPlace(oldTree, newTree, patterns) {
  const trees = [.../* @__PURE__ */ new Set([newTree, oldTree])];
  const included = patterns.filter((pattern) => !pattern.startsWith("!"));
  const isExcluded = await excludedBy(patterns);
  const byEntry = /* @__PURE__ */ new Map();
  for (const pattern of included.length > 0 ? included : [void 0]) {
    const matched = pattern !== void 0 && await isFileInAny(trees, pattern) ? await documentPairs(oldTree, newTree, isExcluded(pattern) ? [] : [pattern]) : await pairsMatching(oldTree, newTree, pattern, isExcluded);
    const pairs = await (0, import_chunk_TNLIC3YY.withPartialSchemas)(matched, pattern !== void 0);
    const hasMajor = pairs.some(({ isMinor }) => !isMinor);
    for (const pair of pairs) {
      if (!hasMajor || !pair.isMinor) byEntry.set(entryOf(pair), { ...pair, isMinor: false });
      else if (!byEntry.has(entryOf(pair))) byEntry.set(entryOf(pair), pair);
    }
  }
  if (byEntry.size === 0) {
    const exclusions = patterns.filter((pattern) => pattern.startsWith("!"));
    throw new import_chunk_TNLIC3YY.InputError(`the pattern "${exclusions.join('", "')}" leaves no spec to check`);
  }
  const entries = await (0, import_chunk_TNLIC3YY.withoutAliases)(trees, [...byEntry.keys()].sort(), included);
  return entries.flatMap((entry) => byEntry.get(entry) ?? []);
}
async function pairsMatching(oldTree, newTree, pattern, isExcluded) {
  const trees = [.../* @__PURE__ */ new Set([newTree, oldTree])];
  const paths = await (0, import_chunk_TNLIC3YY.pathsIn)(trees);
  const candidates = pattern ? paths.filter(await patternMatcher(pattern)) : await ownFiles(trees, paths.filter(import_chunk_TNLIC3YY.hasSpecName));
  const specs = new Set(await heldInAny(["spec"], trees, candidates));
  const others = candidates.filter((path) => !specs.has(path));
  const minor = await heldInAny(pattern ? ["components", "schema"] : ["components"], trees, others);
  const unread = await unreadable(trees, others);
  if (specs.size + minor.length + (pattern ? unread.length : 0) === 0) throw nothingFound(pattern);
  const kept = [.../* @__PURE__ */ new Set([...specs, ...minor, ...unread])].filter((path) => !isExcluded(path));
  const sdl = await (0, import_chunk_TNLIC3YY.withoutAliases)(trees, kept.filter(isSdl));
  const schemas = await (0, import_chunk_TNLIC3YY.sdlPairs)(oldTree, newTree, sdl, pattern);
  const members = new Set(
    schemas.flatMap(specsOfPair).flatMap(({ companions = [] }) => companions)
  );
  const documents = kept.filter((path) => !members.has(path));
  const pairs = (await documentPairs(oldTree, newTree, documents)).map((pair) => ({
    ...pair,
    isMinor: !specs.has(entryOf(pair)) || (0, import_chunk_TNLIC3YY.isTemplate)(entryOf(pair))
  }));
  return [...pairs, ...schemas];
}
function isSdl(path) {
  return import_chunk_TNLIC3YY.SDL_FILE.test(path);
}
function documentPairs(oldTree, newTree, paths) {
  const specIn = async (source, entry) => await isFileInAny([source], entry) ? { source, entry } : void 0;
  return Promise.all(
    paths.map(async (path) => ({
      old: await specIn(oldTree, path),
      new: await specIn(newTree, path)
    }))
  );
}
async function patternMatcher(pattern) {
  const isMatch = await (0, import_chunk_TNLIC3YY.pathMatcher)(pattern);
  const namesExtension = /\w\.\w+$|\*\.\w+$/.test(pattern);
  const mayBeInstalled = (0, import_chunk_TNLIC3YY.isInstalled)(`${pattern}/`);
  return (path) => (namesExtension || (0, import_chunk_TNLIC3YY.hasSpecName)(path)) && isMatch(path) && (mayBeInstalled || !(0, import_chunk_TNLIC3YY.isInstalled)(path));
}
async function ownFiles(trees, paths) {
  const plain = paths.filter((path) => !(0, import_chunk_TNLIC3YY.isForeign)(path));
  if (plain.length === paths.length) return plain;
  const specs = await heldInAny(["spec"], trees, plain);
  return paths.filter((path) => !(0, import_chunk_TNLIC3YY.isForeign)(path, specs));
}
async function unreadable(trees, paths) {
  const found = [];
  let rest = paths;
  for (const tree of trees) {
    found.push(...await (0, import_chunk_TNLIC3YY.filesHolding)(["unavailable"], tree, rest));
    const files = await (0, import_chunk_TNLIC3YY.reachableFiles)(tree);
    rest = rest.filter((path) => !files.has(path));
  }
  return found;
}
async function heldInAny(wanted, trees, paths) {
  const found = /* @__PURE__ */ new Set();
  for (const tree of trees) {
    const rest = paths.filter((path) => !found.has(path));
    for (const path of await (0, import_chunk_TNLIC3YY.filesHolding)(wanted, tree, rest)) found.add(path);
  }
  return paths.filter((path) => found.has(path));
}
async function specsOnOneSide(oldTree, newTree, isExcluded) {
  const trees = [oldTree, newTree];
  const listings = await Promise.all(trees.map(import_chunk_TNLIC3YY.reachableFiles));
  const isOnOneSide = (path) => {
    const [file, ...others] = listings.flatMap((files) => files.get(path) ?? []);
    return others.length === 0 && file?.realPath === path;
  };
  const candidates = (await (0, import_chunk_TNLIC3YY.pathsIn)(trees)).filter(
    (path) => (isSdl(path) || (0, import_chunk_TNLIC3YY.mayBeSpec)(path) && isOnOneSide(path)) && !isExcluded(path)
  );
  const specs = await heldInAny(["spec"], trees, await ownFiles(trees, candidates));
  return [
    ...await documentPairs(oldTree, newTree, specs.filter(import_chunk_TNLIC3YY.mayBeSpec)),
    ...await (0, import_chunk_TNLIC3YY.withPartialSchemas)(await (0, import_chunk_TNLIC3YY.sdlPairs)(oldTree, newTree, specs.filter(isSdl)), false)
  ];
}
function nothingFound(pattern) {
  return new NothingFoundError(
    pattern ? `no spec matches "${pattern}"; paths start at the repository's root` : 'found no OpenAPI spec, AsyncAPI spec or GraphQL schema among the tracked files outside dependencies and tests; run "git add" on a new spec, or name the spec by its path'
  );
}
async function isFileInAny(trees, path) {
  for (const tree of path.includes("*") ? [] : trees) {
    if ((await (0, import_chunk_TNLIC3YY.reachableFiles)(tree)).has(path)) return true;
    if (await tree.read(path).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.UnavailableError))) return true;
  }
  return false;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  areFormatVersions,
  entryOf,
  findMovedSpecs,
  findSpecPairs,
  findSpecs,
  fingerprintAt,
  matchesSpec,
  noneIfNothingFound,
  overlap,
  ownFiles,
  patternMatcher,
  specsOfPair,
  withMoves
});

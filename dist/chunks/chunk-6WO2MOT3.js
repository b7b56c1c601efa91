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
  NothingFoundError: () => NothingFoundError,
  areFormatVersions: () => areFormatVersions,
  areSeparateServices: () => areSeparateServices,
  byOriginality: () => byOriginality,
  contentOf: () => contentOf,
  definesTypes: () => definesTypes,
  discoverSpecs: () => discoverSpecs,
  findSpecPairs: () => findSpecPairs,
  findSpecs: () => findSpecs,
  fingerprintAt: () => fingerprintAt,
  isArchived: () => isArchived,
  isDerived: () => isDerived,
  isForeign: () => isForeign,
  isInFolder: () => isInFolder,
  isInstalled: () => isInstalled,
  isTemplate: () => isTemplate,
  mayBeSpec: () => mayBeSpec,
  overlap: () => overlap,
  reachableFiles: () => reachableFiles,
  specsAmong: () => specsAmong,
  stemOf: () => stemOf,
  versionIn: () => versionIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FU22FTEQ = require("./chunk-FU22FTEQ.js");
var import_chunk_OUKCF4JJ = require("./chunk-OUKCF4JJ.js");
var import_chunk_CPXN3RHP = require("./chunk-CPXN3RHP.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
//! src/source/discovery/layout.ts
var SPEC_EXTENSION = /\.(?:ya?ml|json[c5]?)$/i;
var INSTALLED_FOLDER = /^(?:node_modules|bower_components|site-packages|\.?venv|\.yarn)$/i;
var FOREIGN_FOLDER = /^(?:vendor|third[-_]?party|\.github|(?:__)?(?:tests?|fixtures?|mocks?|snapshots)(?:__)?|test[-_]?(?:data|fixtures|resources)|e2e|.+\.tests?)$/i;
var SERVICE_NAME = /^(?:vendor|snapshots)$/i;
var PARENT_OF_SERVICES = /^(?:micro)?services$/i;
var PARENT_OF_PROJECTS = /^(?:(?:micro)?services|apps|packages)$/i;
var LOCK_FILE = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml)$/;
var TEMPLATE_FILE = /[._-](?:ytt|tmpl|tpl|j2|jinja2?|hbs|mustache)\.\w+$/i;
var ARCHIVE_WORD = /(?:^|[/._-])(?:archived?s?|attic|old|legacy|backups?|bak|orig|deprecated|frozen|history|previous|released?s?)(?=[/._-])/i;
var DERIVED_FOLDER = /(?:^|\/)(?:\.[^/]+|[^/]*(?:client|sdk)[^/]*|gen|generated|dist|build|out|public|static|assets)\//i;
var DOCS_FOLDER = /(?:^|\/)(?:docs?|website)\//i;
var VERSION = /(?<=^|[/._-])v\d+(?:\.[\dx]+)*(?:(?:alpha|beta)\d*)?(?=$|[/._-])|(?<=^|\/)\d+(?:[.-]\d+)+(?=[^/]*\/)/gi;
function foldersOf(path) {
  return path.split("/").slice(0, -1);
}
function isInstalled(path) {
  return foldersOf(path).some((folder) => INSTALLED_FOLDER.test(folder));
}
function mayBeSpec(path) {
  return SPEC_EXTENSION.test(path) && !LOCK_FILE.test(path) && !isInstalled(path);
}
function isTemplate(path) {
  return TEMPLATE_FILE.test(path);
}
function isForeign(path, ownSpecs = []) {
  const folders = foldersOf(path);
  const isService = (index) => SERVICE_NAME.test(folders[index] ?? "") && (PARENT_OF_PROJECTS.test(folders[index - 1] ?? "") || ownSpecs.some((other) => differingSegment(path, other) === index));
  return isInstalled(path) || folders.some((folder, index) => FOREIGN_FOLDER.test(folder) && !isService(index));
}
function areSeparateServices(one, other) {
  const [some, others] = [foldersOf(one), foldersOf(other)];
  const index = some.findIndex((folder, at) => folder !== others[at]);
  return index < others.length && PARENT_OF_SERVICES.test(some[index - 1] ?? "");
}
function differingSegment(one, other) {
  const [some, others] = [one.split("/"), other.split("/")];
  const indexes = some.flatMap((segment, index) => segment === others[index] ? [] : index);
  return some.length === others.length && indexes.length === 1 ? indexes[0] : void 0;
}
function versionIn(path) {
  return path.match(VERSION)?.at(-1)?.toLowerCase();
}
function majorVersionIn(path) {
  const version = versionIn(path);
  return version?.startsWith("v") ? version.replace(/(?:\.[\dx]+)+/, "") : void 0;
}
function isArchived(path) {
  return ARCHIVE_WORD.test(path) || /[.-]/.test(versionIn(path) ?? "");
}
function isDerived(path) {
  return DERIVED_FOLDER.test(path);
}
function stemOf(path) {
  const { dir, name } = import_node_path.posix.parse(path);
  return import_node_path.posix.join(dir, name);
}
function byOriginality(one, other) {
  const ranksOf = (path) => [
    isArchived(path),
    isDerived(path),
    DOCS_FOLDER.test(path),
    foldersOf(path).length,
    /\.json\w?$/i.test(path)
  ].map(Number);
  const others = ranksOf(other);
  const difference = ranksOf(one).map((rank, index) => rank - (others[index] ?? 0)).find(Boolean);
  return difference ?? (one < other ? -1 : Number(one > other));
}
//! src/source/discovery/moves.ts
//! src/source/discovery/sdl.ts
var STRINGS_AND_COMMENTS = /"""[\s\S]*?(?<!\\)"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
var DIRECTIVE = /(?<!directive\s{0,20})@\w+(?:\s*\([^)]*\))?/g;
var DEFAULT = /=\s*\{[^}]*\}/g;
var DEFINITION_START = /(?<=^|[\s}])(extend\s+)?(?:(type|interface|union|enum|input|scalar)\s+(\w+)|(schema)\s*$)/g;
var ALWAYS_KNOWN = /^(?:Int|Float|String|Boolean|ID|AWS\w+|_\w*|FieldSet|\w+__\w+)$/;
var ROOTS = /* @__PURE__ */ new Set(["schema", "Query", "Mutation", "Subscription"]);
function readSdl(path, bytes) {
  const text = (0, import_chunk_FU22FTEQ.asciiOf)(bytes).replace(STRINGS_AND_COMMENTS, " ").replace(DIRECTIVE, " ").replace(DEFAULT, " ");
  const file = { path, defines: [], extends: [], scalars: [] };
  const uses = [];
  let [depth, isInType] = [0, false];
  for (const piece of text.split(/([{}])/)) {
    if (piece === "{" || piece === "}") depth += piece === "{" ? 1 : -1;
    else if (depth > 0 && isInType) uses.push(...namesIn(piece, /:[\s[]*\w+/g));
    else if (depth <= 0) {
      const heads = [...piece.matchAll(DEFINITION_START)];
      for (const [, extension, keyword, name, schema] of heads) {
        const list = keyword === "scalar" ? file.scalars : extension ? file.extends : file.defines;
        list.push(name ?? schema ?? "");
      }
      isInType = heads.length > 0;
      if (isInType) uses.push(...namesIn(piece, /(?:\bimplements|[&|]|\bunion\s+\w+\s*=)\s*\w+/g));
    }
  }
  return { ...file, uses: uses.filter((name) => !ALWAYS_KNOWN.test(name) && !LOCATION.test(name)) };
}
var LOCATION = /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|SCHEMA|SCALAR|OBJECT|INTERFACE|UNION|ENUM|[A-Z_]+_(?:DEFINITION|SPREAD|FRAGMENT|VALUE|OBJECT))$/;
function namesIn(text, pattern) {
  return (text.match(pattern) ?? []).map((found) => found.replace(/^.*\W/s, ""));
}
function typeNamesIn(bytes) {
  return readSdl("", bytes).defines.filter((name) => !ROOTS.has(name));
}
function definesTypes(bytes = new Uint8Array()) {
  const file = readSdl("", bytes);
  return file.defines.length + file.extends.length > 0;
}
function isCompleteSdl(bytes) {
  return formCompleteSchema([readSdl("", bytes)], true);
}
function formCompleteSchema(files, mayExtendRoot) {
  const defined = files.flatMap((file) => file.defines);
  const extended = files.flatMap((file) => file.extends);
  const own = defined.filter((name) => !ROOTS.has(name));
  const known = /* @__PURE__ */ new Set([...defined, ...extended, ...files.flatMap((file) => file.scalars)]);
  const isRoot = (name) => name === "Query" || name === "schema";
  const hasOrphans = extended.some((name) => !ROOTS.has(name) && !defined.includes(name));
  return (mayExtendRoot ? [...known] : hasOrphans ? [] : defined).some(isRoot) && new Set(own).size === own.length && files.every(({ uses }) => uses.every((name) => known.has(name)));
}
function isInFolder(path, folder) {
  return folder === "." ? path !== "." : path.startsWith(`${folder}/`);
}
async function groupSdl(tree, paths) {
  const read = await Promise.all(
    paths.map(async (path) => {
      const entry = tree.files.get(path);
      return entry?.kind === "file" ? [readSdl(path, await tree.blob(entry.id, path))] : [];
    })
  );
  const files = read.flat().filter((file) => [file.defines, file.extends, file.scalars].flat().length > 0);
  const isCompleteByFolder = /* @__PURE__ */ new Map();
  function schemaPathOf(file, mayExtendRoot) {
    if (formCompleteSchema([file], mayExtendRoot)) return file.path;
    for (let folder = import_node_path3.posix.dirname(file.path); ; folder = import_node_path3.posix.dirname(folder)) {
      const key = `${mayExtendRoot} ${folder}`;
      const inside = () => files.filter(({ path }) => isInFolder(path, folder));
      isCompleteByFolder.set(
        key,
        isCompleteByFolder.get(key) ?? formCompleteSchema(inside(), mayExtendRoot)
      );
      if (isCompleteByFolder.get(key)) return folder;
      if (folder === ".") return void 0;
    }
  }
  const used = new Set(files.flatMap(({ uses }) => uses));
  const isStub = (file) => file.extends.length === 0 && file.uses.length === 0 && [...file.defines, ...file.scalars].every((name) => !ROOTS.has(name) && !used.has(name));
  const schemas = outermost(
    files.flatMap(
      (file) => isStub(file) ? [] : schemaPathOf(file, false) ?? schemaPathOf(file, true) ?? []
    )
  );
  const isInSchema = (path) => schemas.some((one) => one === path || isInFolder(path, one));
  return { schemas, strays: files.map(({ path }) => path).filter((path) => !isInSchema(path)) };
}
function outermost(names) {
  const all = [...new Set(names)];
  return all.filter((name) => !all.some((other) => isInFolder(name, other)));
}
//! src/source/discovery/moves.ts
async function findMovedSpecs(oldTree, vanished, newTree, appeared) {
  const moves = /* @__PURE__ */ new Map();
  if (vanished.length === 0 || appeared.length === 0) return moves;
  const oldSpecs = await Promise.all(vanished.map((path) => fingerprintAt(oldTree, path)));
  const newSpecs = await Promise.all(appeared.map((path) => fingerprintAt(newTree, path)));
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
  return isArchived(next.path) && !isArchived(old.path);
}
function isSuccessorToo(old, winner, next) {
  if (isPutAside(old, next)) return false;
  const version = majorVersionIn(next.path);
  const isNewVersion = version !== majorVersionIn(old.path) && version !== majorVersionIn(winner.path);
  if (version !== void 0 && isNewVersion && (versionIn(winner.path) || !isPutAside(old, winner)))
    return false;
  if (isPutAside(old, winner)) return true;
  const isCopied = old.id !== void 0 && old.id === winner.id;
  return isCopied && old.title === next.title && overlap(old.paths, next.paths) >= 0.5;
}
function isOtherVersion(old, next) {
  const [from, to] = [majorVersionIn(old.path), majorVersionIn(next.path)];
  if (!from || !to || from === to || old.id !== void 0 && old.id === next.id) return false;
  return !areFormatVersions([old, next]);
}
function areFormatVersions(specs) {
  return specs.every(({ path, format }) => versionIn(path) === format);
}
async function fingerprintAt(tree, path) {
  const entry = tree.files.get(path);
  const id = entry?.kind === "file" ? entry.id : void 0;
  const read = async (name) => {
    const bytes = await tree.read(name).catch((error) => {
      if (error instanceof import_chunk_HAEPDJR6.UnavailableError) return void 0;
      throw error;
    });
    return bytes ?? new Uint8Array();
  };
  const sdl = entry && import_chunk_HAEPDJR6.SDL_FILE.test(path) ? [path] : entry ? [] : await (0, import_chunk_HAEPDJR6.sdlFilesNamed)(tree, path);
  if (sdl.length === 0) return { path, id, ...(0, import_chunk_FU22FTEQ.fingerprintOf)(await read(path)) };
  return { path, id, paths: new Set((await Promise.all(sdl.map(read))).flatMap(typeNamesIn)) };
}
function overlap(some, others) {
  return [...some].filter((one) => others.has(one)).length / Math.max(some.size, others.size, 1);
}
function similarity(old, next) {
  const [from, to] = [import_node_path2.posix.parse(old.path), import_node_path2.posix.parse(next.path)];
  let score = 2 * overlap(old.paths, next.paths);
  if (old.id !== void 0 && old.id === next.id) score += 8;
  if (old.title && old.title === next.title) score += 1;
  if (from.name === to.name) score += stemOf(old.path) === stemOf(next.path) ? 4 : 0.25;
  if (score >= 1 && from.ext === to.ext) score += 0.01;
  return score;
}
//! src/source/discovery/reachable-files.ts
var FILES_AT_ONCE = 500;
var contentByBlob = /* @__PURE__ */ new Map();
function hasSpecExtension(path) {
  return SPEC_EXTENSION.test(path) || import_chunk_HAEPDJR6.SDL_FILE.test(path);
}
var reachableFiles = (0, import_chunk_HAEPDJR6.oncePer)(async (tree) => {
  const files = /* @__PURE__ */ new Map();
  const links = [];
  for (const [path, { id, kind }] of tree.files) {
    if (kind === "file") files.set(path, { id, realPath: path });
    else if (isInstalled(path)) continue;
    else if (kind === "submodule") await addSubmodule(files, tree, path);
    else if (hasSpecExtension(path) || !/\.[a-z]+$/i.test(path)) links.push(path);
  }
  const targets = await Promise.all(links.map((link) => targetOf(tree, link)));
  const folderLinks = /* @__PURE__ */ new Map();
  for (const [index, link] of links.entries()) {
    const target = targets[index] ?? link;
    const file = files.get(target);
    if (file) files.set(link, file);
    else if (target !== link) folderLinks.set(link, target);
  }
  const candidates = [...files].filter(([path]) => folderLinks.size > 0 && hasSpecExtension(path));
  for (const [link, folder] of folderLinks) {
    for (const [path, file] of candidates) {
      if (path.startsWith(`${folder}/`)) files.set(link + path.slice(folder.length), file);
    }
  }
  return files;
});
async function addSubmodule(files, tree, folder) {
  const submodule = await tree.submodule?.(folder);
  for (const [path, { id, realPath }] of submodule ? await reachableFiles(submodule) : []) {
    files.set(`${folder}/${path}`, { id, realPath: `${folder}/${realPath}` });
  }
}
async function targetOf(tree, link) {
  return tree.realPath?.(link).catch((error) => {
    if (error instanceof import_chunk_HAEPDJR6.InputError && error.place?.file === link) return void 0;
    throw error;
  });
}
async function contentOf(tree, path) {
  const id = (await reachableFiles(tree)).get(path)?.id;
  const isSdl = import_chunk_HAEPDJR6.SDL_FILE.test(path);
  const known = id === void 0 || isSdl ? void 0 : contentByBlob.get(id);
  if (known) return known;
  try {
    const bytes = await tree.read(path);
    const content = bytes && (isSdl ? isCompleteSdl(bytes) : isOwnSpec(bytes)) ? "spec" : "other";
    if (id !== void 0 && !isSdl) contentByBlob.set(id, content);
    return content;
  } catch (error) {
    if (error instanceof import_chunk_HAEPDJR6.UnavailableError) return "unavailable";
    throw error;
  }
}
async function specsAmong(tree, paths) {
  const specs = [];
  for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
    const batch = paths.slice(start, start + FILES_AT_ONCE);
    const contents = await Promise.all(batch.map((path) => contentOf(tree, path)));
    specs.push(...batch.filter((_, index) => contents[index] === "spec"));
  }
  return specs;
}
function isOwnSpec(bytes) {
  if (!(0, import_chunk_FU22FTEQ.isSpec)(bytes)) return false;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return !text.includes(`
${import_chunk_HAEPDJR6.SNAPSHOT_KEY}:`) && !text.includes(`
  "${import_chunk_HAEPDJR6.SNAPSHOT_KEY}":`);
}
async function withoutAliases(trees, paths, named = []) {
  const listings = await Promise.all(trees.map(reachableFiles));
  const taken = new Set(paths);
  return paths.filter((path) => {
    const [target = path, ...others] = listings.flatMap((files) => files.get(path)?.realPath ?? []);
    if (target === path || others.some((other) => other !== target)) return true;
    const isAlias = taken.has(target) && !named.includes(path);
    taken.add(target);
    return !isAlias;
  });
}
//! src/source/discovery/find-specs.ts
var NothingFoundError = class extends import_chunk_HAEPDJR6.InputError {
};
async function discoverSpecs(tree) {
  return withoutAliases([tree], await discoverWithLinks(tree));
}
async function discoverWithLinks(tree) {
  const specs = await ownSpecsAmong(tree, [...(await reachableFiles(tree)).keys()]);
  const rendered = specs.filter((path) => !isTemplate(path));
  return [...rendered.length > 0 ? rendered : specs, ...await discoverSdl(tree)];
}
async function ownSpecsAmong(tree, paths) {
  const candidates = paths.filter(mayBeSpec);
  const own = await specsAmong(
    tree,
    candidates.filter((path) => !isForeign(path))
  );
  const services = candidates.filter((path) => isForeign(path) && !isForeign(path, own));
  return [...own, ...await specsAmong(tree, services)];
}
async function discoverSdl(tree) {
  const isOwn = (path) => import_chunk_HAEPDJR6.SDL_FILE.test(path) && !isForeign(path);
  const { schemas } = await groupSdl(tree, [...tree.files.keys()].filter(isOwn));
  return [...schemas, ...await specsAmong(tree, (await indirectSdlFiles(tree)).filter(isOwn))];
}
async function indirectSdlFiles(tree) {
  const paths = [...(await reachableFiles(tree)).keys()];
  return paths.filter((path) => import_chunk_HAEPDJR6.SDL_FILE.test(path) && tree.files.get(path)?.kind !== "file");
}
async function sdlSchemasMatching(trees, pattern) {
  const groupings = await Promise.all(
    trees.map(async (tree) => groupSdl(tree, await (0, import_chunk_HAEPDJR6.sdlFilesNamed)(tree, pattern)))
  );
  const schemas = outermost(groupings.flatMap((grouping) => grouping.schemas));
  const hasStrays = groupings.some(({ strays }) => strays.length > 0);
  const isOneFolder = schemas.length === 1 && !import_chunk_HAEPDJR6.SDL_FILE.test(schemas[0] ?? "");
  return hasStrays || isOneFolder ? [pattern.replace(/\/$/, "")] : schemas;
}
async function findSpecPairs(oldTree, newTree, patterns = []) {
  const paths = await findSpecs([newTree, oldTree], patterns);
  const inOld = await existing(oldTree, paths);
  const inNew = await existing(newTree, paths);
  const vanished = paths.filter((path) => !inNew.has(path));
  const appeared = paths.filter((path) => !inOld.has(path));
  const origins = appeared.length > 0 ? await specsOnlyIn(oldTree, newTree) : [];
  const targets = vanished.length > 0 ? await specsOnlyIn(newTree, oldTree) : [];
  const moves = await findMovedSpecs(
    oldTree,
    union(vanished, origins),
    newTree,
    union(appeared, targets)
  );
  const oldPaths = new Map([...inNew].map((path) => [path, inOld.has(path) ? path : void 0]));
  for (const [to, from] of moves) if (inNew.has(to) || inOld.has(from)) oldPaths.set(to, from);
  const moved = new Set(moves.values());
  return [
    ...[...oldPaths].map(([entry, former]) => ({
      old: former === void 0 ? void 0 : { source: oldTree, entry: former },
      new: { source: newTree, entry }
    })),
    ...vanished.filter((entry) => !moved.has(entry)).map((entry) => ({ old: { source: oldTree, entry } }))
  ];
}
async function findSpecs(trees, patterns) {
  const included = patterns.filter((pattern) => !pattern.startsWith("!"));
  const found = /* @__PURE__ */ new Set();
  for (const pattern of included.length > 0 ? included : [void 0]) {
    let matches = [];
    for (const tree of trees) {
      matches = matches.concat(
        await (pattern ? specsMatching(tree, pattern) : discoverWithLinks(tree))
      );
    }
    if (pattern) matches.push(...await sdlSchemasMatching(trees, pattern));
    else matches = await withoutNestedSdl(trees, matches);
    if (!pattern || !matches.includes(pattern)) matches = await comparable(trees, matches);
    if (matches.length === 0) throw nothingFound(pattern);
    for (const path of matches) found.add(path);
  }
  let paths = [...found].sort();
  for (const pattern of patterns.filter((each) => each.startsWith("!"))) {
    const isExcluded = await (0, import_chunk_CPXN3RHP.pathMatcher)(pattern.slice(1));
    paths = paths.filter((path) => !isExcluded(path));
    if (paths.length === 0)
      throw new import_chunk_HAEPDJR6.InputError(`the pattern "${pattern}" leaves no spec to check`);
  }
  return withoutAliases(trees, paths, included);
}
async function comparable(trees, paths) {
  const isOrdinary = async (tree, path) => {
    const entry = tree.files.get(path);
    return entry?.kind === "file" && !(0, import_chunk_OUKCF4JJ.isLfsPointer)(await tree.blob(entry.id, path));
  };
  const keeps = paths.map(async (path) => {
    const contents = await Promise.all(trees.map((tree) => contentOf(tree, path)));
    if (!contents.includes("unavailable")) return true;
    return (await Promise.all(trees.map((tree) => isOrdinary(tree, path)))).includes(true);
  });
  const isKept = await Promise.all(keeps);
  return paths.filter((_, index) => isKept[index]);
}
async function withoutNestedSdl(trees, names) {
  const folders = names.filter(
    (name) => !SPEC_EXTENSION.test(name) && !trees.some((tree) => tree.files.has(name))
  );
  const isSdl = (name) => import_chunk_HAEPDJR6.SDL_FILE.test(name) || folders.includes(name);
  return [...names.filter((name) => !isSdl(name)), ...outermost(names.filter(isSdl))];
}
function nothingFound(pattern) {
  return new NothingFoundError(
    pattern ? `no spec matches "${pattern}"; paths start at the repository's root` : 'found no OpenAPI spec, AsyncAPI document or GraphQL schema among the tracked files outside dependencies and tests; run "git add" on a new spec, or name the spec by its path'
  );
}
async function specsMatching(tree, pattern) {
  if (!pattern.includes("*") && await isFile(tree, pattern)) return [pattern];
  const isMatch = await (0, import_chunk_CPXN3RHP.pathMatcher)(pattern);
  const namesExtension = /\.\w+$/.test(pattern);
  const paths = [...(await reachableFiles(tree)).keys()].filter(
    (path) => (namesExtension ? !import_chunk_HAEPDJR6.SDL_FILE.test(path) : SPEC_EXTENSION.test(path)) && isMatch(path)
  );
  return specsAmong(tree, [...paths, ...(await indirectSdlFiles(tree)).filter(isMatch)]);
}
async function specsOnlyIn(tree, other) {
  const [files, others] = [await reachableFiles(tree), await reachableFiles(other)];
  const paths = [...files].flatMap(
    ([path, { realPath }]) => others.has(path) || realPath !== path ? [] : path
  );
  const specs = await comparable([tree, other], await ownSpecsAmong(tree, paths));
  const schemas = await comparable([tree, other], await discoverSdl(tree));
  const shared = await existing(other, schemas);
  return [...specs, ...schemas.filter((name) => !shared.has(name))];
}
async function exists(tree, name) {
  return await isFile(tree, name) || (await (0, import_chunk_HAEPDJR6.sdlFilesNamed)(tree, name)).length > 0;
}
async function isFile(tree, path) {
  return tree.files.get(path)?.kind === "file" || await tree.read(path) !== void 0;
}
async function existing(tree, paths) {
  const isThere = await Promise.all(paths.map((path) => exists(tree, path)));
  return new Set(paths.filter((_, index) => isThere[index]));
}
function union(some, others) {
  return [.../* @__PURE__ */ new Set([...some, ...others])];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  NothingFoundError,
  areFormatVersions,
  areSeparateServices,
  byOriginality,
  contentOf,
  definesTypes,
  discoverSpecs,
  findSpecPairs,
  findSpecs,
  fingerprintAt,
  isArchived,
  isDerived,
  isForeign,
  isInFolder,
  isInstalled,
  isTemplate,
  mayBeSpec,
  overlap,
  reachableFiles,
  specsAmong,
  stemOf,
  versionIn
});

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
  editedPaths: () => editedPaths,
  withEdits: () => withEdits,
  workingTree: () => workingTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7ZAUF4QD = require("./chunk-7ZAUF4QD.js");
var import_chunk_JMQUAGC3 = require("./chunk-JMQUAGC3.js");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
//! src/source/git/working-tree.ts
async function workingTree(repository, committed, contents = repository) {
  const pins = await stagedSubmodules(repository, committed);
  const files = new Map([...committed, ...pins]);
  const edited = (await editedPaths(repository)).filter((path) => !pins.has(path));
  return {
    ...await withEdits(repository.root, edited, files, contents),
    isIgnored: async (name) => !!await repository.output("check-ignore", "--", `./${name}`)
  };
}
async function stagedSubmodules(repository, committed) {
  if (![...committed.values()].some(({ kind }) => kind === "submodule")) return /* @__PURE__ */ new Map();
  const flags = ["--cached", "--raw", "-z", "--no-abbrev", "--ignore-submodules=none"];
  const rows = (await repository.run("diff-index", ...flags, "HEAD")).matchAll(
    /:160000 160000 \w+ (\w+) M\0([^\0]+)\0/g
  );
  return new Map([...rows].map(([, id = "", path = ""]) => [path, { id, kind: "submodule" }]));
}
async function withEdits(root, paths, committed, contents) {
  const files = new Map(committed);
  const edited = /* @__PURE__ */ new Map();
  const [someEntry] = committed.values();
  for (const path of paths) {
    files.delete(path);
    if (await isBehindLink(root, path)) continue;
    const onDisk = await entryOnDisk((0, import_node_path.join)(root, path));
    if (!onDisk) continue;
    const id = (0, import_chunk_7ZAUF4QD.blobId)(onDisk.bytes, someEntry?.id ?? "");
    files.set(path, { id, kind: onDisk.kind });
    edited.set(id, onDisk.bytes);
  }
  const tracked = (0, import_chunk_JMQUAGC3.treeOf)(files, {
    root,
    blob: async (id, path) => edited.get(id) ?? contents.blob(id, path),
    submodule: async (folder, commit) => contents.submodule?.(folder, commit),
    lfsObject: async (hash) => contents.lfsObject?.(hash)
  });
  return {
    ...tracked,
    async realPath(name) {
      const path = await tracked.realPath?.(name) ?? name;
      return (0, import_chunk_JMQUAGC3.longestEntry)(files, path) ? path : (0, import_chunk_JMQUAGC3.realPathIn)(root, path);
    },
    read: async (name) => await tracked.read(name) ?? readUntracked(root, name)
  };
}
async function editedPaths(repository) {
  const flags = ["-z", "--no-renames", "--untracked-files=no", "--ignore-submodules"];
  const status = await repository.run("status", "--porcelain", ...flags);
  return status.split("\0").flatMap((row) => row ? [row.slice("XY ".length)] : []);
}
async function isBehindLink(root, path) {
  const folder = (0, import_node_path.dirname)(path);
  if (folder === ".") return false;
  const stats = await (0, import_promises.lstat)((0, import_node_path.join)(root, folder)).catch(unlessAbsent);
  return stats?.isSymbolicLink() || isBehindLink(root, folder);
}
async function entryOnDisk(path) {
  const stats = await (0, import_promises.lstat)(path).catch(unlessAbsent);
  if (stats?.isSymbolicLink()) return { kind: "symlink", bytes: await (0, import_promises.readlink)(path, "buffer") };
  return stats?.isFile() ? { kind: "file", bytes: await (0, import_promises.readFile)(path) } : void 0;
}
async function readUntracked(root, name) {
  const path = await (0, import_promises.realpath)((0, import_node_path.join)(root, name)).catch(unlessAbsent);
  if (path === void 0) return void 0;
  const inside = (0, import_node_path.relative)(await (0, import_promises.realpath)(root), path);
  const steps = inside.toLowerCase().split(import_node_path.sep);
  if ((0, import_node_path.isAbsolute)(inside) || steps.includes("..") || steps.includes(".git")) {
    throw new import_chunk_JMQUAGC3.ForbiddenError("the file lies outside the working tree", { file: name });
  }
  return (await entryOnDisk(path))?.bytes;
}
function unlessAbsent(error) {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return void 0;
  throw new import_chunk_JMQUAGC3.InputError(error.message);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  editedPaths,
  withEdits,
  workingTree
});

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
  findOnDisk: () => findOnDisk,
  foundIn: () => foundIn,
  leadsOutside: () => leadsOutside,
  namesMatching: () => namesMatching
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
//! src/source/disk/find-files.ts
var DATA_FILE = /\.(?:json|har|graphqls?|gql)$/i;
async function namesMatching(pattern, names) {
  const { default: picomatch } = await Promise.resolve().then(() => require("./picomatch-BOXJS5XH.js"));
  const [isNamed, isInside] = [picomatch(pattern, { dot: true }), await (0, import_chunk_TNLIC3YY.pathMatcher)(pattern)];
  const isWanted = (name) => name === pattern || isNamed(name) && !pattern.endsWith("**") || isInside(name) && DATA_FILE.test(name);
  return names.filter(isWanted).sort();
}
function foundIn(source, name, id) {
  const read = async () => {
    const bytes = await source.read(name);
    if (!bytes) throw new import_chunk_TNLIC3YY.InputError("the file does not exist", { file: name });
    return bytes;
  };
  return { name, id, read };
}
function leadsOutside(pattern) {
  return (0, import_node_path.isAbsolute)(pattern) || pattern.startsWith("../");
}
async function findOnDisk(root, written) {
  const pattern = (0, import_chunk_TNLIC3YY.normalisePath)(written.replaceAll(import_node_path.sep, "/")).replace(/(?<=.)\/$/, "") || ".";
  const start = (0, import_node_fs.existsSync)((0, import_node_path.resolve)(root, pattern)) ? pattern : (0, import_chunk_TNLIC3YY.baseFolderOf)(pattern);
  const isFile = (0, import_node_fs.statSync)((0, import_node_path.resolve)(root, start), { throwIfNoEntry: false })?.isFile();
  const home = (0, import_node_path.resolve)(root, isFile ? (0, import_node_path.dirname)(start) : start);
  const confined = (0, import_chunk_TNLIC3YY.directorySource)(leadsOutside(pattern) ? home : root);
  const source = leadsOutside(pattern) ? { read: (name) => confined.read((0, import_node_path.resolve)(root, name)) } : confined;
  const found = (name) => {
    (0, import_chunk_TNLIC3YY.noteInput)(name, (0, import_node_path.resolve)(root));
    return foundIn(source, name);
  };
  if (isFile) return [found(start)];
  const prefix = start === "." ? "" : `${start.replace(/\/$/, "")}/`;
  const inside = await namesMatching(
    pattern.slice(prefix.length) || ".",
    await (0, import_chunk_TNLIC3YY.directorySource)(home).list?.(".") ?? []
  );
  return inside.map((name) => found(prefix + name));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findOnDisk,
  foundIn,
  leadsOutside,
  namesMatching
});

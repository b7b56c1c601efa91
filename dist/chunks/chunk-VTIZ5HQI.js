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
  checkOut: () => checkOut
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
//! src/source/git/checkout.ts
var FILES_AT_ONCE = 500;
async function checkOut(tree, folder, clone, trustedRoot) {
  const now = /* @__PURE__ */ new Date();
  const entries = [...tree.files].sort(
    ([, a], [, b]) => Number(a.kind === "symlink") - Number(b.kind === "symlink")
  );
  for (const [path] of entries) {
    if (import_chunk_TNLIC3YY.GIT_FOLDER.test(path) || path.split(/[\\/]/).includes("..")) {
      throw new import_chunk_TNLIC3YY.InputError("git would not check out a file of this name", { file: path });
    }
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)((0, import_node_path.join)(folder, path)), { recursive: true });
  }
  for (let start = 0; start < entries.length; start += FILES_AT_ONCE) {
    const batch = entries.slice(start, start + FILES_AT_ONCE);
    const contents = await Promise.all(
      batch.map(([path, { id, kind }]) => kind === "submodule" ? void 0 : tree.blob(id, path))
    );
    for (const [index, [path, { id, kind, isExecutable }]] of batch.entries()) {
      const [bytes, target] = [contents[index], (0, import_node_path.join)(folder, path)];
      if (!bytes) await checkOutSubmodule(id, target, (0, import_node_path.join)(clone, path), trustedRoot);
      else if (kind === "symlink") (0, import_node_fs.symlinkSync)(new TextDecoder().decode(bytes), target);
      else {
        (0, import_node_fs.writeFileSync)(target, bytes, { mode: isExecutable ? 493 : 420, flag: "wx" });
        (0, import_node_fs.utimesSync)(target, now, now);
      }
    }
  }
}
async function checkOutSubmodule(commit, folder, clone, trustedRoot) {
  (0, import_node_fs.mkdirSync)(folder, { recursive: true });
  const repository = await import_chunk_QT34YRV5.Repository.at(clone, { offline: true, trustedRoot });
  if (!repository) return;
  try {
    const tree = await repository.tree(commit);
    if (!tree) {
      const reason = `the submodule lacks commit ${commit.slice(0, 7)}; clone it with its history`;
      throw new import_chunk_TNLIC3YY.InputError(reason, { file: clone });
    }
    await checkOut(tree, folder, clone, trustedRoot);
  } finally {
    await repository.close();
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkOut
});

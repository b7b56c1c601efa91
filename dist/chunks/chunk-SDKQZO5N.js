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
  writeAtomically: () => writeAtomically
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
//! src/source/disk/write-file.ts
function writeAtomically(file, text) {
  if ((0, import_node_fs.existsSync)(file) && !(0, import_node_fs.statSync)(file).isFile()) {
    throw new import_chunk_HAEPDJR6.InputError("this is not a regular file, so it is not replaced", { file });
  }
  const path = (0, import_node_fs.existsSync)(file) ? (0, import_node_fs.realpathSync)(file) : file;
  const draft = (0, import_node_path.join)((0, import_node_path.dirname)(path), `.api-compat-${(0, import_node_crypto.randomUUID)()}.tmp`);
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
    (0, import_node_fs.writeFileSync)(draft, text, { flag: "wx", flush: true });
    (0, import_node_fs.renameSync)(draft, path);
  } catch (error) {
    if ((0, import_node_fs.existsSync)(draft)) (0, import_node_fs.rmSync)(draft);
    const { code, message } = error;
    throw new import_chunk_HAEPDJR6.InputError(`the file cannot be written: ${code ?? message}`, { file });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  writeAtomically
});

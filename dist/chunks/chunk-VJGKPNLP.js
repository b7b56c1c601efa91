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
  filesOfModules: () => filesOfModules,
  importDefault: () => importDefault
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var import_node_path2 = require("node:path");
//! src/source/disk/import-module.ts
//! src/source/module-imports.ts
var IMPORT = /\b(?:from|import|require(?:\.resolve)?|(URL))(?:\s|\(|\/\*[^*]*\*\/)*(['"`])([^'"`$\n]+)(\$\{|\2\s*\+)?/g;
var SCRIPT = /\.[cm]?[jt]s$/;
var ENDINGS = ["", ".js", ".json", "/index.js", "/index.json"];
async function filesOfModules(source, modules) {
  const names = new Set(modules);
  for (const name of names) {
    const text = SCRIPT.test(name) ? await textOf(source, name) : "";
    for (const [, isUrl, , specifier = "", isComputed] of text.matchAll(IMPORT)) {
      const path = import_node_path2.posix.join(import_node_path2.posix.dirname(name), specifier);
      const isRelative = isUrl ? !specifier.includes(":") : /^\.\.?(?:\/|$)/.test(specifier);
      let found = [];
      if (specifier.startsWith("#")) found = await aliasTargets(source, name);
      else if (!isRelative || /^\.\.(?:\/|$)/.test(path)) continue;
      else if (isComputed) found = await scriptsStartingWith(source, path);
      else found = ENDINGS.map((ending) => import_node_path2.posix.normalize(path + ending));
      for (const file of found) names.add(file);
    }
  }
  return [...names];
}
async function textOf(source, name) {
  return new TextDecoder().decode(await source.read(name));
}
async function scriptsStartingWith(source, prefix) {
  const start = prefix.replace(/^\.\//, "");
  const files = await source.list?.(import_node_path2.posix.dirname(`${start}*`)) ?? [];
  return files.filter(
    (file) => file.startsWith(start) && !file.includes("/", start.length) && SCRIPT.test(file)
  );
}
async function aliasTargets(source, importer) {
  for (let folder = import_node_path2.posix.dirname(importer); ; folder = import_node_path2.posix.dirname(folder)) {
    const manifest = import_node_path2.posix.join(folder, "package.json");
    const text = await textOf(source, manifest);
    if (text || folder === ".") {
      const aliases = importsIn(text);
      const targets = [...aliases.matchAll(/"(\.\/[^"*]*)(\*)?/g)].map(([, target = "", star]) => {
        const path = import_node_path2.posix.join(folder, target);
        return star ? scriptsStartingWith(source, path) : [path];
      });
      return [manifest, ...(await Promise.all(targets)).flat()];
    }
  }
}
function importsIn(manifest) {
  try {
    return JSON.stringify(JSON.parse(manifest).imports ?? {});
  } catch {
    return "";
  }
}
//! src/source/disk/import-module.ts
async function importDefault(path) {
  if ((0, import_chunk_TNLIC3YY.isTrackingInputs)()) await noteImports(path);
  return (await import((0, import_node_url.pathToFileURL)(path).href)).default;
}
async function noteImports(path) {
  const { root } = (0, import_node_path.parse)(path);
  const disk = (0, import_chunk_TNLIC3YY.directorySource)(root);
  const source = { ...disk, read: (name) => disk.read(name).catch(import_chunk_TNLIC3YY.ignoreInputError) };
  const module2 = path.slice(root.length).replaceAll(import_node_path.sep, "/");
  for (const name of await filesOfModules(source, [module2])) (0, import_chunk_TNLIC3YY.noteInput)(name, root);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  filesOfModules,
  importDefault
});

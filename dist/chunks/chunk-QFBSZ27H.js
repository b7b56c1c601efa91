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
  groupCopies: () => groupCopies,
  hasOperationsOf: () => hasOperationsOf,
  withCopies: () => withCopies
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JMQUAGC3 = require("./chunk-JMQUAGC3.js");
var import_node_path = require("node:path");
//! src/plan/copies.ts
var LEAST_OVERLAP = 0.9;
async function withCopies(apis) {
  const revised = /* @__PURE__ */ new Map();
  const inGit = apis.filter(({ old }) => (0, import_chunk_JMQUAGC3.isInTree)(old));
  for (const sameBaseline of (0, import_chunk_JMQUAGC3.groupBy)(inGit, ({ old }) => old?.source).values()) {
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
  return !(0, import_chunk_JMQUAGC3.isArchived)(kept) || (0, import_chunk_JMQUAGC3.isArchived)(lost) || import_node_path.posix.dirname(kept) === import_node_path.posix.dirname(lost);
}
async function groupCopies(files) {
  if (files.length < 2) return [];
  const sorted = files.toSorted((a, b) => (0, import_chunk_JMQUAGC3.byOriginality)(a.entry, b.entry));
  const prints = await Promise.all(sorted.map(import_chunk_JMQUAGC3.fingerprintAt));
  const groups = [];
  const groupsByKey = /* @__PURE__ */ new Map();
  for (const [index, file] of sorted.entries()) {
    const paths = [...prints[index]?.paths ?? []].sort();
    const keys = [(0, import_chunk_JMQUAGC3.stemOf)(file.entry), `first ${paths[0]}`, `last ${paths.at(-1)}`];
    const title = `title ${prints[index]?.title}`;
    const wanted = (0, import_chunk_JMQUAGC3.isDerived)(file.entry) ? [...keys, title] : keys;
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
    for (const key of [...keys, title])
      groupsByKey.set(key, [...groupsByKey.get(key) ?? [], group]);
  }
  return groups.filter((group) => group.length > 1);
}
async function isNewerFormat(file, other) {
  if (import_node_path.posix.dirname(file.entry) !== import_node_path.posix.dirname(other.entry)) return false;
  return !(await identityOf(file))?.isSwagger && !!(await identityOf(other))?.isSwagger;
}
async function isCopy(one, other) {
  if ((0, import_chunk_JMQUAGC3.areSeparateServices)(one.entry, other.entry)) return false;
  const [first, second] = [(0, import_chunk_JMQUAGC3.versionIn)(one.entry), (0, import_chunk_JMQUAGC3.versionIn)(other.entry)];
  if (first && second && first !== second) {
    const prints = [one, other].map(import_chunk_JMQUAGC3.fingerprintAt);
    if (!(0, import_chunk_JMQUAGC3.areFormatVersions)(await Promise.all(prints))) return false;
  }
  const [a, b] = [await identityOf(one), await identityOf(other)];
  if (!a || !b) return false;
  const shared = (0, import_chunk_JMQUAGC3.overlap)(a.operations, b.operations);
  if ((0, import_chunk_JMQUAGC3.stemOf)(one.entry) === (0, import_chunk_JMQUAGC3.stemOf)(other.entry)) return a.title === b.title && shared > 0;
  const areServedApart = a.addresses.length > 0 && b.addresses.length > 0 && !a.addresses.some((address) => b.addresses.includes(address));
  if (areServedApart) return false;
  const isBehind = (0, import_chunk_JMQUAGC3.isDerived)(other.entry) && !(0, import_chunk_JMQUAGC3.isDerived)(one.entry) && [...b.operations].every((name) => a.operations.has(name));
  if (isBehind && a.title === b.title && shared >= 0.5) return true;
  const isConversion = a.isSwagger !== b.isSwagger && import_node_path.posix.dirname(one.entry) === import_node_path.posix.dirname(other.entry);
  const isNamedAlike = a.title === b.title && a.version === b.version;
  return shared >= LEAST_OVERLAP && (isNamedAlike || isConversion);
}
async function hasOperationsOf(whole, part) {
  const [all, some] = [await identityOf(whole), await identityOf(part)];
  return !!all && !!some && [...some.operations].every((name) => all.operations.has(name));
}
var identityOf = (0, import_chunk_JMQUAGC3.oncePer)(async (file) => {
  try {
    const document = await (0, import_chunk_JMQUAGC3.loadDocument)(file);
    const { root } = document;
    const isGraphql = root.file.isSdl || (root.get("data") ?? root).get("__schema");
    if (!isGraphql && !root.get("info")) return void 0;
    await (0, import_chunk_JMQUAGC3.loadLanguage)(document);
    const summary = (0, import_chunk_JMQUAGC3.languageOf)(document).summarize(document, "backward");
    return {
      title: root.get("info")?.get("title")?.value,
      version: summary.version,
      isSwagger: root.get("swagger") !== void 0,
      operations: new Set(summary.operations("old").map(({ name }) => (0, import_chunk_JMQUAGC3.shapeOf)(name))),
      addresses: addressesOf(root)
    };
  } catch (error) {
    if (error instanceof import_chunk_JMQUAGC3.InputError) return void 0;
    throw error;
  }
});
function addressesOf(root) {
  const textAt = (node, key) => String(node.get(key)?.value ?? "");
  const servers = root.get("servers");
  const members = servers ? [...servers.items(), ...[...servers.entries()].map(([, one]) => one)] : [];
  return [root, ...members].map((node) => textAt(node, "url") + textAt(node, "host") + textAt(node, "basePath")).map((address) => address.replace(/^(?:\w+:)?\/\/|\/+$/g, "")).filter((address) => address !== "" && address !== "localhost");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  groupCopies,
  hasOperationsOf,
  withCopies
});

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
  withCopies: () => withCopies
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6WO2MOT3 = require("./chunk-6WO2MOT3.js");
var import_chunk_OUKCF4JJ = require("./chunk-OUKCF4JJ.js");
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
var import_node_path = require("node:path");
//! src/plan/copies.ts
var LEAST_OVERLAP = 0.9;
async function withCopies({ apis, notes }) {
  const oldFiles = /* @__PURE__ */ new Map();
  for (const api of apis) {
    const { source, entry = "" } = api.old ?? {};
    if (source && (0, import_chunk_OUKCF4JJ.isTree)(source)) oldFiles.set(api, { source, entry });
  }
  const originals = /* @__PURE__ */ new Map();
  const deleted = /* @__PURE__ */ new Map();
  for (const sameBaseline of (0, import_chunk_HAEPDJR6.groupBy)([...oldFiles], ([, { source }]) => source).values()) {
    const inputOf = new Map(sameBaseline.map(([api, file]) => [file, api]));
    for (const group of await groupCopies([...inputOf.keys()])) {
      const remaining = group.flatMap((file) => {
        const entry = inputOf.get(file)?.new?.entry;
        return entry === void 0 ? [] : [{ file, entry }];
      });
      const members = remaining.length > 0 ? remaining : group;
      for (const { entry } of members) originals.set(entry, members[0]?.entry ?? entry);
      for (const file of group) {
        const api = inputOf.get(file);
        for (const other of api.new ? [] : remaining) {
          if (deleted.has(api) || !await isReplacedBy(file, other.file, other.entry)) continue;
          const message = `The deleted ${(0, import_chunk_HAEPDJR6.code)(file.entry)} was a copy of ${(0, import_chunk_HAEPDJR6.code)(other.entry)}, which is still checked.`;
          deleted.set(api, message);
        }
      }
    }
  }
  return {
    apis: apis.filter((api) => !deleted.has(api)).map((api) => ({ ...api, original: originals.get((api.new ?? api.old)?.entry ?? "") })),
    notes: [...notes, ...[...new Set(deleted.values())].map((message) => ({ message }))]
  };
}
async function isReplacedBy(deleted, other, otherEntry) {
  const isStored = (0, import_chunk_6WO2MOT3.isArchived)(otherEntry) && import_node_path.posix.dirname(otherEntry) !== import_node_path.posix.dirname(deleted.entry);
  if (isStored && !(0, import_chunk_6WO2MOT3.isArchived)(deleted.entry)) return false;
  const [lost, kept] = [await identityOf(deleted), await identityOf(other)];
  return !!lost && [...lost.operations].every((name) => kept?.operations.has(name));
}
async function groupCopies(files) {
  if (files.length < 2) return [];
  const sorted = files.toSorted((a, b) => (0, import_chunk_6WO2MOT3.byOriginality)(a.entry, b.entry));
  const prints = await Promise.all(sorted.map(({ source, entry }) => (0, import_chunk_6WO2MOT3.fingerprintAt)(source, entry)));
  const groups = [];
  const groupsByKey = /* @__PURE__ */ new Map();
  for (const [index, file] of sorted.entries()) {
    const paths = [...prints[index]?.paths ?? []].sort();
    const keys = [(0, import_chunk_6WO2MOT3.stemOf)(file.entry), `first ${paths[0]}`, `last ${paths.at(-1)}`];
    const title = `title ${prints[index]?.title}`;
    const wanted = (0, import_chunk_6WO2MOT3.isDerived)(file.entry) ? [...keys, title] : keys;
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
  if ((0, import_chunk_6WO2MOT3.areSeparateServices)(one.entry, other.entry)) return false;
  const [first, second] = [(0, import_chunk_6WO2MOT3.versionIn)(one.entry), (0, import_chunk_6WO2MOT3.versionIn)(other.entry)];
  if (first && second && first !== second) {
    const prints = [one, other].map(({ source, entry }) => (0, import_chunk_6WO2MOT3.fingerprintAt)(source, entry));
    if (!(0, import_chunk_6WO2MOT3.areFormatVersions)(await Promise.all(prints))) return false;
  }
  const [a, b] = [await identityOf(one), await identityOf(other)];
  if (!a || !b) return false;
  const shared = (0, import_chunk_6WO2MOT3.overlap)(a.operations, b.operations);
  if ((0, import_chunk_6WO2MOT3.stemOf)(one.entry) === (0, import_chunk_6WO2MOT3.stemOf)(other.entry)) return a.title === b.title && shared > 0;
  const areServedApart = a.addresses.length > 0 && b.addresses.length > 0 && !a.addresses.some((address) => b.addresses.includes(address));
  if (areServedApart) return false;
  const isBehind = (0, import_chunk_6WO2MOT3.isDerived)(other.entry) && !(0, import_chunk_6WO2MOT3.isDerived)(one.entry) && [...b.operations].every((name) => a.operations.has(name));
  if (isBehind && a.title === b.title && shared >= 0.5) return true;
  const isConversion = a.isSwagger !== b.isSwagger && import_node_path.posix.dirname(one.entry) === import_node_path.posix.dirname(other.entry);
  const isNamedAlike = a.title === b.title && a.version === b.version;
  return shared >= LEAST_OVERLAP && (isNamedAlike || isConversion);
}
var identityOf = (0, import_chunk_HAEPDJR6.oncePer)(async (file) => {
  try {
    const document = await (0, import_chunk_HAEPDJR6.loadDocument)(file);
    const { root } = document;
    const isGraphql = root.file.isSdl || (root.get("data") ?? root).get("__schema");
    if (!isGraphql && !root.get("info")) return void 0;
    await (0, import_chunk_HAEPDJR6.loadLanguage)(document);
    const summary = (0, import_chunk_HAEPDJR6.languageOf)(document).summarize(document, "backward");
    return {
      title: root.get("info")?.get("title")?.value,
      version: summary.version,
      isSwagger: root.get("swagger") !== void 0,
      operations: new Set(
        summary.operations("old").map(({ name }) => name.replace(/\{.*?\}/g, "{}"))
      ),
      addresses: addressesOf(root)
    };
  } catch (error) {
    if (error instanceof import_chunk_HAEPDJR6.InputError) return void 0;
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
  withCopies
});

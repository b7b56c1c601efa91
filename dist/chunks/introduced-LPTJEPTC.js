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
  introducedProblems: () => introducedProblems
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/validation/chunks.ts
var SWAGGER_LIBRARIES = ["definitions", "parameters", "responses", "securityDefinitions"];
var ROOT_MAPS = /* @__PURE__ */ new Set(["paths", "webhooks", ...SWAGGER_LIBRARIES]);
var PARAMETERS = "parameters";
var TooLargeToValidate = class extends Error {
};
function partsOf({ root }) {
  const parts = [];
  function addMembers(path, map, keys) {
    const members = map.follow();
    if (!(0, import_chunk_TNLIC3YY.isObject)(members?.value)) parts.push({ path, node: map, keys: "names" });
    members?.forEach((node, name) => {
      parts.push({ path: [...path, name], node, keys: (0, import_chunk_TNLIC3YY.keysUnder)(keys, name) });
    });
  }
  for (const [key, node] of root.entries()) {
    if (key.startsWith("x-")) continue;
    const keys = (0, import_chunk_TNLIC3YY.keysUnder)("keywords", key);
    const components = key === "components" ? node.follow() : void 0;
    if (ROOT_MAPS.has(key)) addMembers([key], node, keys);
    else if (!(0, import_chunk_TNLIC3YY.isObject)(components?.value)) parts.push({ path: [key], node, keys });
    for (const [kind, map] of components?.entries() ?? []) {
      if (kind.startsWith("x-")) continue;
      const under = (0, import_chunk_TNLIC3YY.keysUnder)("keywords", kind);
      addMembers([key, kind], map, under === "keywords" || under === "patterns" ? "names" : under);
    }
  }
  return parts;
}
function chunksOf({ root }, all, wanted, other) {
  const home = root.get("swagger") ? ["definitions"] : ["components", "schemas"];
  const chunks = [];
  const referenced = /* @__PURE__ */ new Map();
  const open = /* @__PURE__ */ new Set();
  let inlined = 0;
  function copy(node, keys, twin) {
    const { value, reference } = node;
    if (value instanceof import_chunk_TNLIC3YY.ExactNumber) return Number(value.text);
    if (typeof value !== "object" || value === null) return value;
    if (open.size > 0 && ++inlined > import_chunk_TNLIC3YY.LIMITS.aliasedValues) throw new TooLargeToValidate();
    if (reference !== void 0) return copyTarget(node, reference, keys);
    const inline = twin?.reference === void 0 ? twin : void 0;
    if (Array.isArray(value)) {
      const items = node.items().map((item, at) => copy(item, (0, import_chunk_TNLIC3YY.keysOfItems)(keys), inline?.get(at)));
      return items.filter((item) => item !== void 0);
    }
    const object = {};
    for (const key in value) {
      const member = copyMember(node, key, keys, inline);
      if (member !== void 0) (0, import_chunk_TNLIC3YY.setMember)(object, key, member);
    }
    return object;
  }
  function copyMember(parent, key, keys, parentTwin) {
    const value = parent.value[key];
    const isKeyword = (0, import_chunk_TNLIC3YY.areKeywords)(keys);
    if (typeof value === "string") return isKeyword && key === "description" ? "" : value;
    if (typeof value !== "object") return value;
    if (isKeyword && (key === "example" || key.startsWith("x-"))) return {};
    if (key === "value" && parent.parent?.key === "examples" && keys === "data") return {};
    const node = new import_chunk_TNLIC3YY.Node(value, parent.file, parent, key);
    const twin = key === PARAMETERS ? void 0 : parentTwin?.get(key);
    if (twin && keys === "schemas" && (0, import_chunk_TNLIC3YY.isObject)(value) && other?.isUnchanged(node, twin)) return {};
    return copy(node, (0, import_chunk_TNLIC3YY.keysUnder)(keys, key), twin);
  }
  function copyTarget(node, reference, keys) {
    if (keys === "data") return { "x-ref": reference };
    const target = node.follow();
    if (!target || open.has(target.value)) return void 0;
    if (keys === "schema" && (0, import_chunk_TNLIC3YY.isObject)(target.value)) {
      referenced.set(target.value, target);
      return { "x-ref": reference };
    }
    if (open.add(target.value).size > import_chunk_TNLIC3YY.LIMITS.nesting / 4) throw new TooLargeToValidate();
    const value = copy(target, keys);
    open.delete(target.value);
    return value;
  }
  function add({ path, node, keys }, twin) {
    const value = copy(node, keys, twin);
    if (value !== void 0) chunks.push({ path, node, value });
  }
  for (const part of wanted)
    add(part, part.path.includes(PARAMETERS) ? void 0 : other?.twinOf(part));
  if (!root.get("info")) chunks.push({ path: ["info"], node: root, value: {} });
  const named = new Set([...all, ...chunks].map(({ node }) => node.value));
  let count = 0;
  for (const [value, node] of referenced) {
    if (named.has(value)) continue;
    add({ path: [...home, `${UNNAMED}${count++}`], node, keys: "schema" });
  }
  return chunks;
}
var UNNAMED = "_unnamed_";
//! src/validation/problems.ts
var MOST_ROUNDS = 6;
async function problemsIn(chunks, version) {
  const { messagesAbout } = await Promise.resolve().then(() => require("./validator-N65ZU4XZ.js"));
  const problems = [];
  let remaining = chunks;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const messages = await messagesAbout(assembled(remaining, version));
    const found = messages.flatMap(messageParser(remaining));
    for (const problem of found) problems.push(problem);
    const faulty = new Set(
      found.filter(({ isStructural }) => isStructural).map(({ chunk }) => chunk)
    );
    const sound = remaining.filter((chunk) => !faulty.has(chunk));
    if (sound.length === remaining.length) break;
    remaining = sound;
  }
  return problems;
}
function assembled(chunks, version) {
  const api = { info: { title: "API", version: "1" }, paths: {} };
  for (const { path, value } of chunks) {
    let holder = api;
    for (const key of path.slice(0, -1)) {
      const child = (0, import_chunk_TNLIC3YY.own)(holder, key);
      const next = (0, import_chunk_TNLIC3YY.isObject)(child) ? child : {};
      (0, import_chunk_TNLIC3YY.setMember)(holder, key, next);
      holder = next;
    }
    (0, import_chunk_TNLIC3YY.setMember)(holder, path.at(-1) ?? "", value);
  }
  if (version.openapi && !api.components) api.components = { schemas: {} };
  return { ...api, ...version };
}
function nodeAt(chunk, keys) {
  let node = chunk.node;
  for (const key of keys) {
    const child = node.get(key) ?? node.follow()?.get(key);
    if (!child) break;
    node = child;
  }
  return node.follow() ?? node;
}
function operationsOf(chunk) {
  return chunk.path[0] === "paths" ? chunk.node.follow()?.entries() ?? [] : [];
}
function operationIdsOf(chunk) {
  return operationsOf(chunk).flatMap(([, node]) => node.follow()?.get("operationId") ?? []);
}
function messageParser(chunks) {
  const byPath = new Map(chunks.map((chunk) => [chunk.path.join("/"), chunk]));
  function locate(keys) {
    for (let length = keys.length; length > 0; length--) {
      const chunk = byPath.get(keys.slice(0, length).join("/"));
      if (chunk) return { chunk, node: nodeAt(chunk, keys.slice(length)) };
    }
    return { chunk: void 0, node: void 0 };
  }
  return (message) => {
    const [, pointer, text] = /^(\/.*?) ((?:must|property name|boolean schema) .*)$/s.exec(message) ?? [];
    if (pointer !== void 0 && text !== void 0) {
      const extra = /(?:additional|unevaluated) properties \((.*)\)$/s.exec(text)?.[1];
      const keys = [...pointer === "/" ? [] : (0, import_chunk_TNLIC3YY.pathOf)(pointer), ...extra ? [extra] : []];
      return [{ ...locate(keys), text, isStructural: true }];
    }
    if (message.includes("must begin with a leading slash")) {
      return chunks.filter(({ path: [map, name] }) => map === "paths" && !name?.startsWith("/")).map((chunk) => ({ chunk, node: chunk.node, text: message, isStructural: true }));
    }
    const duplicate = /^The operationId `(.*)` is duplicated/s.exec(message)?.[1];
    if (duplicate !== void 0) {
      const isIt = ({ value }) => value === duplicate;
      const chunk = chunks.findLast((candidate) => operationIdsOf(candidate).some(isIt));
      const node = chunk && operationIdsOf(chunk).findLast(isIt);
      return [{ chunk, node, text: message, isStructural: false }];
    }
    const [quoted = "", path = ""] = /`\/([^`]*)`/.exec(message) ?? [];
    const found = locate(path.replace(/^paths\//, "paths//").split("/"));
    const reworded = found.chunk ? message.replace(` at ${quoted}`, "").replace(quoted, "It") : message;
    return [{ ...found, text: reworded, isStructural: found.chunk?.path[0] !== "paths" }];
  };
}
//! src/validation/edited.ts
function contextTest(changed) {
  const ids = new Set(changed.flatMap(operationIdsOf).map(({ value }) => value));
  return (part) => part.path.length === 1 || operationIdsOf(part).some(({ value }) => ids.has(value));
}
function editedChunks(documents) {
  const pathOf2 = ({ path }) => path.join("/");
  const parts = (0, import_chunk_TNLIC3YY.mapSides)(documents, partsOf);
  const equality = (0, import_chunk_TNLIC3YY.equalityOf)(documents);
  const isSame = sameChunkTest(equality, parts);
  const nodes = (0, import_chunk_TNLIC3YY.mapSides)(parts, (all) => new Map(all.map((part) => [pathOf2(part), part.node])));
  const same = new Set(
    parts.new.filter((part) => isSame(nodes.old.get(pathOf2(part)), part)).map(pathOf2)
  );
  const isEdited = (part) => !same.has(pathOf2(part));
  const isContext = contextTest(parts.new.filter(isEdited));
  const wanted = (0, import_chunk_TNLIC3YY.mapSides)(parts, (all) => all.filter((part) => isEdited(part) || isContext(part)));
  const others = {
    old: {
      twinOf: (part) => nodes.new.get(pathOf2(part)),
      isUnchanged: (own2, twin) => equality.isUnchanged(own2, twin)
    },
    new: {
      twinOf: (part) => nodes.old.get(pathOf2(part)),
      isUnchanged: (own2, twin) => equality.isUnchanged(twin, own2)
    }
  };
  return (form) => {
    const chunksOn = (side) => chunksOf(
      documents[side],
      parts[side],
      wanted[side],
      form === "abridged" ? others[side] : void 0
    );
    return { old: chunksOn("old"), new: chunksOn("new") };
  };
}
function sameChunkTest(equality, parts) {
  const named = (0, import_chunk_TNLIC3YY.mapSides)(parts, (all) => new Set(all.map(({ node }) => node.value)));
  const areComponents = (old, next) => isAmong(named.old, old) && isAmong(named.new, next);
  return (old, { node, keys }) => {
    if (!old || !(0, import_chunk_TNLIC3YY.jsonEqual)(old.value, node.value)) return false;
    if (equality.isUnchanged(old, node)) return true;
    const twins = /* @__PURE__ */ new Map([[node, old]]);
    const twinOf = (next) => twins.get(next) ?? (next.parent && twinOf(next.parent)?.get(next.key ?? ""));
    let isSame = true;
    (0, import_chunk_TNLIC3YY.walk)([[node, keys]], {
      follows(target, from, inner) {
        const twin = twinOf(from)?.resolve(from.reference ?? "");
        if (!twin || !target || (twins.get(target) ?? twin) !== twin) isSame = false;
        else if (equality.isUnchanged(twin, target)) return false;
        else if (inner === "schema") isSame &&= areComponents(twin, target);
        else {
          isSame &&= (0, import_chunk_TNLIC3YY.jsonEqual)(twin.value, target.value);
          twins.set(target, twin);
        }
        return isSame && inner !== "schema";
      }
    });
    return isSame;
  };
}
function isAmong(schemas, node) {
  const value = node.follow()?.value;
  return (0, import_chunk_TNLIC3YY.isObject)(value) && schemas.has(value);
}
//! src/validation/introduced.ts
async function introducedProblems(old, next) {
  const skipped = (why) => {
    next.assume(next.root, `The spec was not validated: ${why}.`);
    return [];
  };
  if ((0, import_chunk_TNLIC3YY.kindOf)(next) !== "openapi") return [];
  const version = versionOf(next);
  if (!version) return skipped("the validator knows only Swagger 2.0 and OpenAPI 3.0 and 3.1");
  try {
    return (await newProblems(old, next, version)).map((problem) => draftOf(problem, next));
  } catch (error) {
    if (error instanceof TooLargeToValidate) return skipped("its references expand too far");
    return skipped(`the validator failed with ${(0, import_chunk_TNLIC3YY.code)(String(error))}`);
  }
}
function versionOf({ root }) {
  if (root.get("swagger")) return { swagger: "2.0" };
  const match = /^3(?:\.([01])(?:\.|$)|$)/.exec(String(root.get("openapi")?.value));
  return match ? { openapi: `3.${match[1] ?? 0}.0` } : void 0;
}
function nameOf({ path }) {
  return path.join("/").replace(new RegExp(`${UNNAMED}\\d+$`), UNNAMED);
}
function fingerprints(chunks) {
  return new Map(chunks.map((chunk) => [chunk, `${nameOf(chunk)} ${JSON.stringify(chunk.value)}`]));
}
function without(chunks, others) {
  const known = new Set(others.values());
  return [...chunks].filter(([, print]) => !known.has(print)).map(([chunk]) => chunk);
}
async function newProblems(old, next, version) {
  const versions = { old: old && versionOf(old), new: version };
  if (old && import_chunk_TNLIC3YY.shortcuts.enabled && (0, import_chunk_TNLIC3YY.jsonEqual)(versions.old, version)) {
    const edited = editedChunks({ old, new: next });
    if ((await problemsOfChanged(edited("abridged"), versions)).new.length === 0) return [];
    const found2 = await problemsOfChanged(edited("whole"), versions);
    const isUnnamed = ({ chunk }) => !!chunk?.path.at(-1)?.startsWith(UNNAMED);
    if (![...found2.old, ...found2.new].some(isUnnamed)) return problemsNotIn(found2.old, found2.new);
  }
  const chunks = { old: allChunks(versions.old && old), new: allChunks(next) };
  const found = await problemsOfChanged(chunks, versions);
  return problemsNotIn(found.old, found.new);
}
async function problemsOfChanged(chunks, versions) {
  const isSameDialect = (0, import_chunk_TNLIC3YY.jsonEqual)(versions.old, versions.new);
  const { old: oldChunks, new: newChunks } = (0, import_chunk_TNLIC3YY.mapSides)(chunks, fingerprints);
  const added = without(newChunks, isSameDialect ? oldChunks : /* @__PURE__ */ new Map());
  const gone = without(oldChunks, isSameDialect ? newChunks : /* @__PURE__ */ new Map());
  if (added.length === 0 && gone.every(({ path }) => path.length > 1)) return { old: [], new: [] };
  const isContext = contextTest(added);
  const withContext = (changed, all) => {
    const isChanged = new Set(changed);
    return [...[...all.keys()].filter((one) => !isChanged.has(one) && isContext(one)), ...changed];
  };
  const after = await problemsIn(withContext(added, newChunks), versions.new);
  if (after.length === 0 || !versions.old) return { old: [], new: after };
  return { old: await problemsIn(withContext(gone, oldChunks), versions.old), new: after };
}
function problemsNotIn(before, after) {
  const chunkNameOf = ({ chunk }) => chunk ? nameOf(chunk) : "";
  const anywhere = ({ node, text }) => {
    const value = typeof node?.value === "object" ? "" : node?.value;
    return `${text} ${value}`;
  };
  const inChunk = (problem) => `${chunkNameOf(problem)} ${anywhere(problem)}`;
  const atPointer = (problem) => `${problem.node?.pointer} ${inChunk(problem)}`;
  const partlyChecked = new Set(before.filter(({ isStructural }) => isStructural).map(chunkNameOf));
  const candidates = distinct(after).filter(
    (one) => one.isStructural || !partlyChecked.has(chunkNameOf(one))
  );
  const known = (0, import_chunk_TNLIC3YY.pairInPasses)(
    { old: candidates, new: distinct(before) },
    [atPointer, inChunk, anywhere].map(import_chunk_TNLIC3YY.withSameKey)
  );
  return candidates.filter((problem) => !known.has(problem));
}
function distinct(problems) {
  const keyOf = ({ node, text }) => `${node?.address} ${text}`;
  return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()];
}
function subjectOf(node, { root }) {
  const file = node.file === root.file ? [] : node.file.name.split("/").slice(-1);
  return [...file, ...node.path].join(".") || "document";
}
function draftOf({ node, text }, next) {
  const at = node ?? next.root;
  const subject = subjectOf(at, next);
  return {
    rule: "validation-problem-added",
    subject,
    message: `${(0, import_chunk_TNLIC3YY.code)(subject)} is not valid OpenAPI`,
    detail: `The validator says: ${(0, import_chunk_TNLIC3YY.code)(text.replaceAll("`", '"'))}.`,
    scope: text,
    new: at,
    uses: []
  };
}
function allChunks(document) {
  if (!document) return [];
  const parts = partsOf(document);
  return chunksOf(document, parts, parts);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  introducedProblems
});

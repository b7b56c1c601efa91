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
  MERGE_BASE: () => MERGE_BASE,
  NO_COMMIT: () => NO_COMMIT,
  editedPaths: () => editedPaths,
  latestRelease: () => latestRelease,
  noReleaseError: () => noReleaseError,
  parseBaseline: () => parseBaseline,
  releaseTags: () => releaseTags,
  resolveRevision: () => resolveRevision,
  specAt: () => specAt,
  tagIn: () => tagIn,
  withEdits: () => withEdits,
  workingTree: () => workingTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
//! src/source/git/baseline.ts
var MERGE_BASE = "merge-base";
function parseBaseline(text) {
  if (/^maven\+/i.test(text)) return { kind: "maven", address: text.slice("maven+".length) };
  if ((0, import_chunk_TNLIC3YY.isUrl)(text) || /^[a-z][\w+.-]+:\/\//i.test(text)) return { kind: "url", address: text };
  const [, revision = text, path] = /^(?![a-z]:[\\/])((?:[^:{]|\{[^}]*\})+):(.+)$/i.exec(text) ?? [];
  return { kind: "git", revision: parseRevision(revision), path };
}
function parseRevision(text) {
  if (text === MERGE_BASE) return { kind: "merge-base" };
  if (/.\.\.\.$/.test(text)) return { kind: "merge-base", branch: text.slice(0, -"...".length) };
  return text.includes("*") ? { kind: "latest-tag", pattern: text } : { kind: "named", name: text };
}
//! src/source/git/revisions.ts
var NO_COMMIT = "";
async function resolveRevision(revision, commits) {
  const commitOf = async (name) => {
    const commit = await commits.resolve(name);
    if (commit !== void 0) return commit;
    throw new import_chunk_TNLIC3YY.InputError(`the revision "${name}" is not a branch, tag or commit`);
  };
  switch (revision.kind) {
    case "named":
      return { name: revision.name, commit: await commitOf(revision.name) };
    case "merge-base": {
      const { branch } = revision;
      const commit = await commits.mergeBase(branch && await commitOf(branch));
      return { name: branch ? `${branch}...` : "merge-base", commit };
    }
    case "latest-tag": {
      const { pattern } = revision;
      const tags = await commits.tags(pattern.slice(0, pattern.indexOf("*")), pattern);
      const tagged = await commits.tagged?.();
      if (tagged) return releaseBefore(tagged, tags, pattern, commitOf);
      const name = latestRelease(tags, pattern);
      if (name !== void 0) return { name, commit: await commitOf(`refs/tags/${name}`) };
      throw noReleaseError(pattern);
    }
  }
}
async function releaseBefore(own, tags, pattern, commitOf) {
  const releases = releaseTags(tags, pattern).reverse();
  const tagCommit = (tag) => commitOf(`refs/tags/${tag}`);
  async function exact(tag) {
    for (const other of releases.filter((name) => name.startsWith(`${tag}.`))) {
      if (await tagCommit(other) === await tagCommit(tag)) return other;
    }
    return tag;
  }
  const start = new RegExp(`^${releaseSyntax(pattern)}`);
  const [version] = (await Promise.all(own.tags.map(exact))).flatMap((tag) => start.exec(tag)?.filter((text) => /\d/.test(text)) ?? []).sort((a, b) => compareVersions(b, a));
  const isLower = (tag) => !version || compareVersions(tag, version) < 0;
  for (const name of releases.filter(isLower)) {
    const commit = await tagCommit(name);
    if (commit !== own.commit && isLower(await exact(name))) return { name, commit };
  }
  if (!version && releases.length === 0) throw noReleaseError(pattern);
  if (!own.mayLackTags) return { name: "no earlier release", commit: NO_COMMIT };
  throw new import_chunk_TNLIC3YY.InputError(
    `the clone is shallow, and has no earlier release that matches "${pattern}"; run "git fetch --unshallow --tags"`
  );
}
function tagIn(ref) {
  return /^refs\/tags\/(.+)/.exec(ref)?.[1];
}
function noReleaseError(pattern) {
  return new import_chunk_TNLIC3YY.InputError(
    `no release tag matches "${pattern}"; * stands for the numbers of a version, and a clone must have fetched its tags`
  );
}
function releaseTags(tags, pattern) {
  const release = new RegExp(`^${releaseSyntax(pattern)}(?:\\+[\\w.-]+)?$`);
  const { compare } = new Intl.Collator("en", { numeric: true });
  return tags.filter((tag) => release.test(tag)).sort((a, b) => compareVersions(a, b) || compare(a, b));
}
function releaseSyntax(pattern) {
  const literals = pattern.split(/\*+/).map((text) => text.replace(/[^\w/]/g, "\\$&"));
  return literals.join("v?[\\d._-]*");
}
function compareVersions(one, other) {
  const [a = [], b = []] = [one, other].map((tag) => tag.split("+")[0]?.match(/\d+/g) ?? []);
  const differences = [...a, ...b].map((_, at) => Number(a[at] ?? 0) - Number(b[at] ?? 0));
  return differences.find(Boolean) ?? 0;
}
function latestRelease(tags, pattern) {
  return releaseTags(tags, pattern).at(-1);
}
async function specAt({ name, commit }, path, commits) {
  const entry = (0, import_chunk_TNLIC3YY.normalisePath)(path.replaceAll("\\", "/")).replace(/\/$/, "");
  const source = await commits.tree(commit);
  const file = `${name}:${entry}`;
  if (await source.isTracked(entry)) return { name: file, commit, spec: { source, entry } };
  throw new import_chunk_TNLIC3YY.InputError("the revision has no such file; paths start at the repository's root", {
    file
  });
}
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
    const id = (0, import_chunk_QT34YRV5.blobId)(onDisk.bytes, someEntry?.id ?? "");
    files.set(path, { id, kind: onDisk.kind });
    edited.set(id, onDisk.bytes);
  }
  const tracked = (0, import_chunk_TNLIC3YY.treeOf)(files, {
    root,
    blob: async (id, path) => edited.get(id) ?? contents.blob(id, path),
    submodule: async (folder, commit) => contents.submodule?.(folder, commit),
    lfsObject: async (hash) => contents.lfsObject?.(hash)
  });
  return {
    ...tracked,
    async realPath(name) {
      const path = await tracked.realPath?.(name) ?? name;
      return (0, import_chunk_TNLIC3YY.longestEntry)(files, path) ? path : (0, import_chunk_TNLIC3YY.realPathIn)(root, path);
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
    throw new import_chunk_TNLIC3YY.ForbiddenError("the file lies outside the working tree", { file: name });
  }
  return (await entryOnDisk(path))?.bytes;
}
function unlessAbsent(error) {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return void 0;
  throw new import_chunk_TNLIC3YY.InputError(error.message);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MERGE_BASE,
  NO_COMMIT,
  editedPaths,
  latestRelease,
  noReleaseError,
  parseBaseline,
  releaseTags,
  resolveRevision,
  specAt,
  tagIn,
  withEdits,
  workingTree
});

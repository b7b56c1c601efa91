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
  latestRelease: () => latestRelease,
  noReleaseError: () => noReleaseError,
  parseBaseline: () => parseBaseline,
  releaseTags: () => releaseTags,
  resolveRevision: () => resolveRevision,
  specAt: () => specAt
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JMQUAGC3 = require("./chunk-JMQUAGC3.js");
//! src/source/git/baseline.ts
var MERGE_BASE = "merge-base";
function parseBaseline(text) {
  if (/^maven\+/i.test(text)) return { kind: "maven", address: text.slice("maven+".length) };
  if ((0, import_chunk_JMQUAGC3.isUrl)(text) || /^[a-z][\w+.-]+:\/\//i.test(text)) return { kind: "url", address: text };
  const [, revision = text, path] = /^(?![a-z]:[\\/])((?:[^:{]|\{[^}]*\})+):(.+)$/i.exec(text) ?? [];
  return { kind: "git", revision: parseRevision(revision), path };
}
function parseRevision(text) {
  if (text === MERGE_BASE) return { kind: "merge-base" };
  if (/.\.\.\.$/.test(text)) return { kind: "merge-base", branch: text.slice(0, -"...".length) };
  return text.includes("*") ? { kind: "latest-tag", pattern: text } : { kind: "named", name: text };
}
//! src/source/git/revisions.ts
async function resolveRevision(revision, commits) {
  const commitOf = async (name) => {
    const commit = await commits.resolve(name);
    if (commit !== void 0) return commit;
    throw new import_chunk_JMQUAGC3.InputError(`the revision "${name}" is not a branch, tag or commit`);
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
      const name = latestRelease(tags, pattern);
      if (name !== void 0) return { name, commit: await commitOf(`refs/tags/${name}`) };
      throw noReleaseError(pattern);
    }
  }
}
function noReleaseError(pattern) {
  return new import_chunk_JMQUAGC3.InputError(
    `no release tag matches "${pattern}"; * stands for the numbers of a version, and a clone must have fetched its tags`
  );
}
function releaseTags(tags, pattern) {
  const literals = pattern.split(/\*+/).map((text) => text.replace(/[^\w/]/g, "\\$&"));
  const release = new RegExp(`^${literals.join("v?[\\d._-]*")}(?:\\+[\\w.-]+)?$`);
  const numbersOf = (tag) => tag.split("+")[0]?.match(/\d+/g)?.join(".") ?? "";
  const { compare } = new Intl.Collator("en", { numeric: true });
  return tags.filter((tag) => release.test(tag)).sort((a, b) => compare(numbersOf(a), numbersOf(b)) || compare(a, b));
}
function latestRelease(tags, pattern) {
  return releaseTags(tags, pattern).at(-1);
}
async function specAt(revision, path, commits) {
  const { name, commit } = await resolveRevision(revision, commits);
  const entry = (0, import_chunk_JMQUAGC3.normalisePath)(path.replaceAll("\\", "/")).replace(/\/$/, "");
  const source = await commits.tree(commit);
  const file = `${name}:${entry}`;
  if (await source.isTracked(entry)) return { name: file, commit, spec: { source, entry } };
  throw new import_chunk_JMQUAGC3.InputError("the revision has no such file; paths start at the repository's root", {
    file
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MERGE_BASE,
  latestRelease,
  noReleaseError,
  parseBaseline,
  releaseTags,
  resolveRevision,
  specAt
});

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
  GitError: () => GitError,
  Repository: () => Repository,
  blobId: () => blobId,
  findProgram: () => findProgram,
  withoutGitLocation: () => withoutGitLocation
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path3 = require("node:path");
var import_node_crypto = require("node:crypto");
//! src/source/git/process.ts
//! src/source/disk/programs.ts
function absoluteSearchPath() {
  const entries = (process.env.PATH ?? "/usr/bin:/bin").split(import_node_path2.delimiter);
  return entries.map((entry) => entry.replace(/^"(.*)"$/, "$1")).filter(import_node_path2.isAbsolute);
}
function findProgram(name, directory) {
  const roots = [(0, import_node_path2.resolve)(directory), process.cwd()].flatMap((folder) => (0, import_chunk_TNLIC3YY.repositoryOf)(folder) ?? []).map((root) => import_node_fs2.realpathSync.native(root)).filter((root) => (0, import_chunk_TNLIC3YY.pathWithin)(root, process.execPath) === void 0);
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const isOutside = (folder) => roots.every((root) => (0, import_chunk_TNLIC3YY.pathWithin)(root, import_node_fs2.realpathSync.native(folder)) === void 0);
  const home = absoluteSearchPath().find(
    (folder) => isProgram((0, import_node_path2.join)(folder, file)) && isOutside(folder)
  );
  return home && (0, import_node_path2.join)(home, file);
}
function isProgram(path) {
  try {
    (0, import_node_fs2.accessSync)(path, import_node_fs2.constants.X_OK);
    return (0, import_chunk_TNLIC3YY.isFile)(path);
  } catch {
    return false;
  }
}
//! src/source/git/process.ts
var GitError = class extends import_chunk_TNLIC3YY.InputError {
  constructor(cause, isNotInstalled = false) {
    super(`git could not read the repository: ${cause.replace(/\s+/g, " ").trim()}`);
    this.isNotInstalled = isNotInstalled;
  }
};
function gitIn(directory, { offline, trustedRoot }) {
  const env = {
    ...environmentFor(directory),
    // For what git starts in its turn, such as `git-lfs`.
    PATH: absoluteSearchPath().join(import_node_path.delimiter),
    GIT_OPTIONAL_LOCKS: "0",
    GIT_NO_REPLACE_OBJECTS: "1",
    GIT_TERMINAL_PROMPT: "0",
    // Versions of git that do not know the first variable are stopped by the second.
    ...offline && { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "" }
  };
  const flags = trustedRoot === void 0 ? [] : trustFlags(directory, trustedRoot);
  const program = findProgram("git", directory);
  return (args) => {
    if (!program) throw new GitError("it is not installed", true);
    return (0, import_node_child_process.spawn)(program, [...flags, ...args], { cwd: directory, env, windowsHide: true });
  };
}
function trustFlags(directory, trustedRoot) {
  const real = (0, import_node_fs.realpathSync)(directory);
  if (!(0, import_node_path.join)(real, import_node_path.sep).startsWith((0, import_node_path.join)((0, import_node_fs.realpathSync)(trustedRoot), import_node_path.sep))) return [];
  return ["-c", `safe.directory=${real.replaceAll(import_node_path.sep, "/")}`, `--git-dir=${(0, import_node_path.join)(real, ".git")}`];
}
function outputOf(git, args) {
  return new Promise((resolve4, reject) => {
    const child = git(args);
    const chunks = [];
    let stderr = "";
    child.stdout.on("data", (chunk) => chunks.push(chunk));
    child.stderr.on("data", (chunk) => {
      stderr += chunk.toString();
    });
    child.on("error", ({ message }) => reject(new GitError(message)));
    child.on("close", (status, signal) => {
      if (status === 0) return resolve4(Buffer.concat(chunks).toString());
      const cause = stderr.trim();
      reject(new GitError(cause || `git ${args[0]} ended with ${signal ?? `status ${status}`}`));
    });
  });
}
var LOCATION = /^GIT_(?:DIR|COMMON_DIR|(?:IMPLICIT_)?WORK_TREE|PREFIX|OBJECT_DIRECTORY|(?:INDEX|GRAFT|SHALLOW)_FILE)$/i;
function withoutGitLocation(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATION.test(name)));
}
function environmentFor(directory) {
  const root = (0, import_chunk_TNLIC3YY.repositoryOf)((0, import_node_path.resolve)(directory));
  if (root === void 0) return process.env;
  const env = withoutGitLocation(process.env);
  const named = process.env.GIT_INDEX_FILE;
  const index = named && (0, import_node_path.resolve)((0, import_chunk_TNLIC3YY.repositoryOf)(process.cwd()) ?? root, named);
  return index && isIndexOf(root, index) ? { ...env, GIT_INDEX_FILE: index } : env;
}
function isIndexOf(root, index) {
  try {
    const dotGit = (0, import_node_path.join)(root, ".git");
    const folder = (0, import_node_fs.statSync)(dotGit).isFile() ? (0, import_node_path.resolve)(root, (0, import_node_fs.readFileSync)(dotGit, "utf8").replace("gitdir:", "").trim()) : dotGit;
    return import_node_fs.realpathSync.native(folder) === import_node_fs.realpathSync.native((0, import_node_path.dirname)(index));
  } catch {
    return false;
  }
}
//! src/source/git/repository.ts
//! src/source/git/objects.ts
var NEWLINE = 10;
var SLOW_BYTES = 512 * 1024;
function blobId(bytes, like) {
  const hash = (0, import_node_crypto.createHash)(like.length === 64 ? "sha256" : "sha1");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
var ObjectReader = class {
  constructor(git) {
    this.git = git;
    this.requests = /* @__PURE__ */ new Map();
    this.asked = 0;
    this.answered = 0;
    this.header = "";
  }
  /**
   * Undefined when the repository lacks the object. Such results are held back until all pending
   * reads are answered or a slow one begins, so that the caller can fetch the missing objects as
   * one batch.
   */
  read(id) {
    if (this.failure) return Promise.reject(this.failure);
    this.child ??= this.start();
    if (this.requests.size === 0) this.holdProcess("ref");
    const { stdin } = this.child;
    stdin.cork();
    stdin.write(`${id}
`);
    process.nextTick(() => stdin.uncork());
    return new Promise((resolve4, reject) => this.requests.set(this.asked++, { resolve: resolve4, reject }));
  }
  close() {
    this.child?.stdin.end();
  }
  start() {
    const child = this.git(["cat-file", "--batch"]);
    let stderr = "";
    child.stdout.on("data", (chunk) => this.receive(chunk));
    child.stderr.on("data", (chunk) => {
      stderr += chunk.toString();
    });
    child.stdin.on("error", () => void 0);
    child.on("error", (error) => this.fail(error.message));
    child.on("close", () => this.fail(stderr.trim() || "git ended early"));
    return child;
  }
  receive(chunk) {
    let rest = chunk;
    while (rest.length > 0) {
      rest = rest.subarray(this.body ? this.fill(this.body, rest) : this.readHeader(rest));
    }
  }
  /** A header is `<id> <type> <size>` or `<id> missing`. Returns the number of bytes used. */
  readHeader(chunk) {
    const end = chunk.indexOf(NEWLINE);
    this.header += chunk.toString("latin1", 0, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const size = /^\S+ \S+ (\d+)$/.exec(this.header)?.[1];
    this.header = "";
    if (size === void 0) this.answer(void 0);
    else this.body = { bytes: Buffer.allocUnsafe(Number(size) + 1), filled: 0 };
    if (Number(size) > SLOW_BYTES) this.releaseMissing();
    return end + 1;
  }
  /**
   * Git ends each body with an extra newline, which is dropped. Returns the number of bytes used.
   */
  fill(body, chunk) {
    const used = chunk.copy(body.bytes, body.filled);
    body.filled += used;
    if (body.filled === body.bytes.length) {
      this.body = void 0;
      this.answer(body.bytes.subarray(0, -1));
    }
    return used;
  }
  answer(bytes) {
    const index = this.answered++;
    if (bytes) {
      this.requests.get(index)?.resolve(bytes);
      this.requests.delete(index);
    }
    if (this.answered < this.asked) return;
    this.releaseMissing();
    this.holdProcess("unref");
  }
  releaseMissing() {
    for (const [index, missing] of this.requests) {
      if (index >= this.answered) break;
      missing.resolve(void 0);
      this.requests.delete(index);
    }
  }
  /** An idle reader does not keep the process alive; git ends when its input does. */
  holdProcess(action) {
    const { child } = this;
    for (const stream of [child?.stdin, child?.stdout, child?.stderr]) stream[action]();
    child?.[action]();
  }
  fail(reason) {
    this.failure ??= new GitError(reason);
    for (const request of this.requests.values()) request.reject(this.failure);
    this.requests.clear();
  }
};
//! src/source/git/repository.ts
var Repository = class _Repository {
  constructor(root, options) {
    this.root = root;
    this.options = options;
    this.submodules = /* @__PURE__ */ new Map();
    this.trees = /* @__PURE__ */ new Map();
    this.head = (0, import_chunk_TNLIC3YY.once)(() => this.resolve("HEAD"));
    this.git = gitIn(root, options);
    this.objects = new ObjectReader(this.git);
  }
  /** The repository that `directory` lies in. Throws a GitError if there is one that git cannot read. */
  static async open(directory, options = {}) {
    if (!(0, import_node_fs3.existsSync)(directory)) return void 0;
    try {
      const root = await outputOf(gitIn(directory, options), ["rev-parse", "--show-toplevel"]);
      return root ? new _Repository(root.replace(/\r?\n$/, ""), options) : void 0;
    } catch (error) {
      if ((0, import_chunk_TNLIC3YY.repositoryOf)((0, import_node_path3.resolve)(directory)) === void 0) return void 0;
      throw error;
    }
  }
  /** The repository whose root is `directory` itself. */
  static async at(directory, options = {}) {
    return (0, import_node_fs3.existsSync)((0, import_node_path3.join)(directory, ".git")) ? _Repository.open(directory, options) : void 0;
  }
  /** What a command prints without its last line break, or undefined when it fails. */
  output(...args) {
    return this.run(...args).then(
      (text) => text.trimEnd(),
      () => void 0
    );
  }
  /** Like `output`, for a command that must not fail. */
  run(...args) {
    return outputOf(this.git, args);
  }
  /** The tracked files, and those that `flags` add. */
  async listed(...flags) {
    return [...new Set((await this.run("ls-files", "-z", "--cached", ...flags)).match(/[^\0]+/g))];
  }
  /** True too where git cannot say. */
  async isShallow() {
    return await this.output("rev-parse", "--is-shallow-repository") !== "false";
  }
  /** The commit that a branch, tag or other revision names. */
  async resolve(revision) {
    if (revision.startsWith("-")) return void 0;
    return this.output("rev-parse", "--verify", "--quiet", `${revision}^{commit}`);
  }
  /**
   * Parses the commit object, because git's commands hide the parents at a shallow clone's
   * boundary.
   */
  async parents(commit) {
    const bytes = await this.object(commit);
    if (!bytes) return void 0;
    const [header = ""] = new TextDecoder().decode(bytes).split("\n\n", 1);
    return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
  }
  /** Undefined in a shallow clone too, where git may name an older commit than the true one. */
  async mergeBase(one, other) {
    return await this.isShallow() ? void 0 : this.output("merge-base", "--", one, other);
  }
  /** Of the commits that `head` has, and `base` and the `others` lack. The latest first. */
  async messages(base, head, ...others) {
    const range = [head, "--not", base, ...others, "--"];
    const format = ["--topo-order", "--encoding=UTF-8", "--format=%P%n%B%x00"];
    const log = await this.output("rev-list", ...format, ...range);
    if (log === void 0) return void 0;
    const messages = [];
    for (const [, commit = "", listed = "", text = ""] of log.matchAll(
      /commit (\w+)\n(.*)\n([^\0]*)\0/g
    )) {
      const parents = listed ? listed.split(" ") : await this.parents(commit) ?? [];
      if (!listed && parents.some((parent) => parent !== base)) return void 0;
      messages.push({ commit, parents, text });
    }
    return messages;
  }
  async list(commit) {
    const text = await this.output("ls-tree", "-r", "-z", "--full-tree", commit);
    if (text === void 0) return void 0;
    const rows = text.matchAll(/(\d+) \w+ ([0-9a-f]+)\t([^\0]+)\0/g);
    return new Map([...rows].map(([, mode = "", id = "", path = ""]) => [path, (0, import_chunk_TNLIC3YY.entryOf)(mode, id)]));
  }
  /** The files of a commit, as a Source. */
  tree(commit) {
    return (0, import_chunk_TNLIC3YY.keptIn)(
      this.trees,
      commit,
      () => this.list(commit).then((files) => files && (0, import_chunk_TNLIC3YY.treeOf)(files, this))
    );
  }
  /** For a walk through history, which would otherwise keep the listing of every commit. */
  forgetTreesBut(commit) {
    for (const other of this.trees.keys()) if (other !== commit) this.trees.delete(other);
  }
  async object(id) {
    this.present ??= this.objectsOfPartialClone();
    const present = await this.present;
    return present && !present.has(id) ? void 0 : this.objects.read(id);
  }
  async blob(id, path) {
    const bytes = await this.object(id);
    if (!bytes)
      throw new import_chunk_TNLIC3YY.InputError("this version of the file is not in the clone", { file: path });
    return bytes;
  }
  async submodule(folder, commit) {
    const open = () => _Repository.at((0, import_node_path3.join)(this.root, folder), this.options);
    return (await (0, import_chunk_TNLIC3YY.keptIn)(this.submodules, folder, open))?.tree(commit);
  }
  async lfsObject(hash) {
    this.gitFolder ??= this.output("rev-parse", "--git-common-dir");
    const store = (0, import_node_path3.resolve)(this.root, await this.gitFolder ?? ".git", "lfs", "objects");
    return (0, import_promises.readFile)((0, import_node_path3.join)(store, hash.slice(0, 2), hash.slice(2, 4), hash)).catch(() => void 0);
  }
  async close() {
    this.objects.close();
    for (const submodule of this.submodules.values()) await (await submodule)?.close();
  }
  /**
   * Lists the objects of an offline partial clone. `git cat-file --batch` exits when asked for an
   * object that it may not fetch, so only these are requested.
   */
  async objectsOfPartialClone() {
    if (!this.options.offline) return void 0;
    const marks = "^(remote\\..*\\.promisor|extensions\\.partialclone)$";
    if (!await this.output("config", "--get-regexp", marks)) return void 0;
    const all = ["--batch-all-objects", "--unordered", "--batch-check=%(objectname)"];
    return new Set((await this.output("cat-file", ...all))?.split("\n"));
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  GitError,
  Repository,
  blobId,
  findProgram,
  withoutGitLocation
});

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
  LocalCommits: () => LocalCommits,
  localProject: () => localProject,
  localTree: () => localTree,
  pathFrom: () => pathFrom,
  projectAt: () => projectAt,
  specInGit: () => specInGit,
  withPathFromRoot: () => withPathFromRoot
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_path = require("node:path");
//! src/cli/repository.ts
//! src/source/git/commits.ts
var REMOTES = ["upstream", "origin"];
var USUAL_BRANCHES = ["main", "master", "trunk"];
var DEFAULT_BRANCHES = [
  ...REMOTES.flatMap(
    (remote) => ["HEAD", ...USUAL_BRANCHES].map((name) => `refs/remotes/${remote}/${name}`)
  ),
  ...USUAL_BRANCHES.map((name) => `refs/heads/${name}`)
];
var LocalCommits = class {
  constructor(repository, options = {}) {
    this.repository = repository;
    this.options = options;
    this.tagged = (0, import_chunk_TNLIC3YY.once)(async () => {
      const { repository: repository2, options: options2 } = this;
      const commit = options2.isHeadUnderTest && await repository2.head();
      const tags = commit ? await this.tagNames("--points-at=HEAD") : [];
      if (!commit || tags.length === 0) return void 0;
      const pushed = tags.filter((name) => name === options2.tag);
      if (pushed.length === 0 && (await (0, import_chunk_BQ4UIF5G.editedPaths)(repository2)).length > 0) return void 0;
      const mayLackTags = await repository2.isShallow();
      return { commit, tags: pushed.length > 0 ? pushed : tags, mayLackTags };
    });
    this.defaultBase = (0, import_chunk_TNLIC3YY.once)(async () => {
      const { repository: repository2, options: options2 } = this;
      if (options2.base) return { name: options2.base, commit: options2.base };
      const head = await repository2.head();
      if (head === void 0) return { name: "HEAD", commit: import_chunk_BQ4UIF5G.NO_COMMIT };
      const branch = options2.target ?? (await this.defaultBranches())[0];
      if (branch === void 0)
        throw new import_chunk_TNLIC3YY.InputError(
          'the default branch is unknown; run "git remote set-head origin --auto", or pass --base BRANCH...'
        );
      const commit = await this.forkFrom(branch);
      if (commit !== head || !options2.isHeadUnderTest) {
        return { name: branch.replace(/^refs\/(?:heads|remotes)\//, ""), commit };
      }
      const [parent] = await repository2.parents(head) ?? [];
      if (parent === void 0) return { name: "HEAD", commit };
      if (await repository2.resolve(parent)) return { name: "HEAD~1", commit: parent };
      throw new import_chunk_TNLIC3YY.InputError(
        "HEAD is on the default branch, and the clone lacks the commit before it; fetch two commits or more, or name a baseline with --base"
      );
    });
  }
  resolve(name) {
    return this.repository.resolve(name);
  }
  async tags(prefix) {
    return (await this.tagNames()).filter((name) => name.startsWith(prefix));
  }
  async mergeBase(commit) {
    if (commit === void 0) return (await this.defaultBase()).commit;
    return await this.repository.head() === void 0 ? commit : this.forkFrom(commit);
  }
  async forkFrom(other) {
    const { repository } = this;
    const head = await repository.head() ?? import_chunk_BQ4UIF5G.NO_COMMIT;
    const tip = await repository.resolve(other);
    if (tip === head) return head;
    const heads = [head, await repository.resolve("MERGE_HEAD") ?? []].flat();
    const base = await repository.output("merge-base", other, ...heads);
    if (base && (base === tip || base === head && heads.length === 1)) return base;
    if (await repository.isShallow()) {
      throw new import_chunk_TNLIC3YY.InputError(
        'the clone is shallow, so the merge base is unknown; run "git fetch --unshallow", or name a commit with --base'
      );
    }
    if (base) return base;
    throw new import_chunk_TNLIC3YY.InputError(`HEAD shares no history with ${other}; name a baseline with --base`);
  }
  /**
   * Where HEAD left `name`, if that is the default branch, here or on a remote. Undefined also when
   * an earlier commit of that branch is checked out, as for a rollback.
   */
  async forkFromDefaultBranch(name) {
    const fullNameOf = (revision) => this.repository.output("rev-parse", "--verify", "--quiet", "--symbolic-full-name", revision);
    const branchOf = (ref = "") => /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1];
    const tip = await this.resolve(name);
    const branch = tip && branchOf(await fullNameOf(name));
    const [first] = branch ? await this.defaultBranches() : [];
    if (!first || branch !== branchOf(await fullNameOf(first))) return void 0;
    const fork = await this.mergeBase(tip);
    const isRollback = fork === await this.resolve("HEAD") && !branchOf(await fullNameOf("HEAD"));
    return isRollback ? void 0 : fork;
  }
  /** What the target branch has already is not this change's to declare. */
  async messages(base, head) {
    if (head === void 0 || base === import_chunk_BQ4UIF5G.NO_COMMIT) return [];
    const others = this.options.target ? [await this.mergeBase()] : [];
    const messages = await this.repository.messages(base, head, ...others);
    if (messages) return messages;
    throw new import_chunk_TNLIC3YY.InputError('the clone lacks commits since the baseline; run "git fetch --unshallow"');
  }
  async tree(commit) {
    if (commit === import_chunk_BQ4UIF5G.NO_COMMIT) return (0, import_chunk_TNLIC3YY.treeOf)(/* @__PURE__ */ new Map(), this.repository);
    const tree = await this.repository.tree(commit);
    if (!tree) throw new import_chunk_TNLIC3YY.InputError(`the files of commit ${commit} are not in the clone`);
    return tree;
  }
  async defaultBranches() {
    const existing = await this.refs("%(refname)", ...DEFAULT_BRANCHES);
    return DEFAULT_BRANCHES.filter((name) => existing.includes(name));
  }
  tagNames(...flags) {
    return this.refs("%(refname:strip=2)", ...flags, "refs/tags");
  }
  async refs(format, ...patterns) {
    const lines = await this.repository.output("for-each-ref", `--format=${format}`, ...patterns);
    return lines?.match(/.+/g) ?? [];
  }
};
//! src/cli/repository.ts
function pathFrom(root, path) {
  return (0, import_node_path.relative)(root, (0, import_node_path.resolve)(path)).replaceAll(import_node_path.sep, "/") || ".";
}
function withPathFromRoot(text, root) {
  const baseline = (0, import_chunk_BQ4UIF5G.parseBaseline)(text);
  const path = baseline.kind === "git" ? baseline.path : void 0;
  if (path === void 0 || !/^\.\.?[\\/]/.test(path)) return text;
  return text.slice(0, -path.length) + pathFrom(root, path);
}
async function specInGit(operand) {
  const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  if (!repository) return void 0;
  const baseline = (0, import_chunk_BQ4UIF5G.parseBaseline)(withPathFromRoot(operand, repository.root));
  if (baseline.kind !== "git" || baseline.path === void 0) return void 0;
  const commits = new LocalCommits(repository);
  const revision = await (0, import_chunk_BQ4UIF5G.resolveRevision)(baseline.revision, commits);
  return (await (0, import_chunk_BQ4UIF5G.specAt)(revision, baseline.path, commits)).spec;
}
async function localProject(opened, network, target) {
  const repository = opened instanceof import_chunk_QT34YRV5.GitError ? void 0 : opened;
  const root = repository?.root ?? process.cwd();
  const onDisk = {
    network,
    baselineFile: async (name) => (0, import_chunk_TNLIC3YY.isFile)(name) ? { spec: (0, import_chunk_TNLIC3YY.fileSpec)(name) } : void 0,
    commandEnvironment: async () => ({ root, isCheckedOut: true, env: process.env })
  };
  if (!repository) {
    if (target !== void 0) throw opened ?? new import_chunk_TNLIC3YY.InputError("--target needs a git repository");
    const refuse = async () => {
      throw opened ?? new import_chunk_TNLIC3YY.InputError(
        "this is not a git repository, so two specs are needed: api-compat <old> <new>, or --base with a file or a URL. See api-compat --help."
      );
    };
    const newTree = {
      ...(0, import_chunk_TNLIC3YY.directorySource)(root),
      files: /* @__PURE__ */ new Map(),
      isTracked: async () => false,
      blob: refuse
    };
    const commits2 = {
      resolve: refuse,
      tags: refuse,
      mergeBase: refuse,
      messages: refuse,
      tree: refuse
    };
    return { ...onDisk, newTree, commits: commits2, baseName: refuse };
  }
  const start = target && (await (0, import_chunk_BQ4UIF5G.resolveRevision)({ kind: "merge-base", branch: target }, new LocalCommits(repository))).commit;
  const commits = new LocalCommits(repository, {
    target,
    isHeadUnderTest: isInCi(),
    tag: tagOfJob()
  });
  await commits.tagged();
  return {
    ...onDisk,
    newTree: await localTree(repository),
    commits,
    head: await repository.head(),
    commitUnderTest: isInCi() ? await repository.head() : void 0,
    baseName: async () => (await commits.defaultBase()).name,
    // Without `--target` this may be checking a release, where all changes since the baseline
    // count.
    startCommit: async ({ name }) => start ?? commits.forkFromDefaultBranch(name.replace(/:.*/, ""))
  };
}
async function projectAt(project, commit) {
  const whole = { ...project, startCommit: void 0, baselineFile: async () => void 0 };
  if (commit === void 0) return whole;
  return { ...whole, newTree: await project.commits.tree(commit), head: commit, isPast: true };
}
var localTree = (0, import_chunk_TNLIC3YY.oncePer)(async (repository) => {
  const commits = new LocalCommits(repository);
  const head = await commits.tree(await commits.resolve("HEAD") ?? import_chunk_BQ4UIF5G.NO_COMMIT);
  return (0, import_chunk_BQ4UIF5G.workingTree)(repository, head.files);
});
function isInCi() {
  const { CI, TF_BUILD, TEAMCITY_VERSION } = process.env;
  return CI ? !/^(?:false|0)$/i.test(CI) : !!(TF_BUILD || TEAMCITY_VERSION);
}
function tagOfJob() {
  const { env } = process;
  const ref = env.GITHUB_REF ?? env.BUILD_SOURCEBRANCH ?? "";
  const tag = env.CI_COMMIT_TAG || env.CIRCLE_TAG || env.BITBUCKET_TAG || env.BUILDKITE_TAG;
  return tag || env.TAG_NAME || (0, import_chunk_BQ4UIF5G.tagIn)(ref);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LocalCommits,
  localProject,
  localTree,
  pathFrom,
  projectAt,
  specInGit,
  withPathFromRoot
});

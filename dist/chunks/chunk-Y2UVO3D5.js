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
  replayCommand: () => replayCommand,
  replayHistory: () => replayHistory,
  replaySummary: () => replaySummary
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NJNV43YP = require("./chunk-NJNV43YP.js");
var import_chunk_AQP3JJBI = require("./chunk-AQP3JJBI.js");
var import_chunk_KZYL3NN6 = require("./chunk-KZYL3NN6.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_node_path = require("node:path");
//! src/cli/replay.ts
//! src/report/replay.ts
function replayOf(commits, presets, facts) {
  const tallyBy = (key) => {
    const names = commits.flatMap(({ blockers }) => [...new Set(blockers.map((one) => one[key]))]);
    return [...(0, import_chunk_TNLIC3YY.groupBy)(names, (name) => name)].map(([name, { length }]) => ({ name, blocked: length })).sort((a, b) => b.blocked - a.blocked || (0, import_chunk_TNLIC3YY.byText)(a.name, b.name));
  };
  const byPreset = presets.map((name) => {
    return {
      name,
      blocked: commits.filter(({ blocksUnder }) => blocksUnder.includes(name)).length
    };
  });
  const blocked = commits.filter(({ blocks: blocks2 }) => blocks2).length;
  const tallies = { byRule: tallyBy("rule"), byApi: tallyBy("api"), byPreset };
  return { schemaVersion: 1, commits, blocked, ...tallies, ...facts };
}
var MOST_SHOWN = 3;
function replayText(replay) {
  const table = (heading, tallies) => {
    const width = String(tallies[0]?.blocked).length + 2;
    const rows = tallies.map(({ name, blocked }) => `${String(blocked).padStart(width)}  ${name}`);
    return rows.length > 0 ? [heading, ...rows] : [];
  };
  const paragraphs = [
    ...replay.commits.map(blockedLines),
    unreadableLines(replay),
    table("Blocked commits by rule", replay.byRule),
    table("Blocked commits by API", replay.byApi),
    replaySummary(replay)
  ].flatMap((lines) => lines.length > 0 ? lines.map(import_chunk_TNLIC3YY.visible).join("\n") : []);
  return (0, import_chunk_TNLIC3YY.withoutCommands)(`${paragraphs.join("\n\n")}
`);
}
function headingOf({ commit, date, subject }) {
  return `${commit.slice(0, 9)} ${date} ${subject}`;
}
function unreadableLines({ commits }) {
  const unread = commits.filter(({ error }) => error);
  const rest = unread.length - MOST_SHOWN;
  return [
    ...unread.slice(0, MOST_SHOWN).flatMap((one) => [`? ${headingOf(one)}`, `  It cannot be read: ${one.error}`]),
    ...rest > 0 ? [`? and ${(0, import_chunk_TNLIC3YY.plural)(rest, "more commit")}`] : []
  ];
}
function blockedLines(commit) {
  const { blockers } = commit;
  if (blockers.length === 0) return [];
  const examples = [...(0, import_chunk_TNLIC3YY.groupBy)(blockers, ({ rule }) => rule).values()].flatMap(
    ([one]) => one ?? []
  );
  const shown = examples.slice(0, MOST_SHOWN);
  const rest = blockers.length - shown.length;
  return [
    `\u2716 ${headingOf(commit)}`,
    ...shown.map(({ message, rule }) => `  ${(0, import_chunk_TNLIC3YY.messageText)(message)} (${rule})`),
    ...rest > 0 ? [`  and ${(0, import_chunk_TNLIC3YY.plural)(rest, "more change")}`] : []
  ];
}
function replaySummary({ commits, blocked, byPreset, notes }) {
  if (commits.length === 0) return ["No commit has changed a spec yet.", ...notes];
  const unread = commits.filter(({ error }) => error).length;
  const last = commits.length === 1 ? "last commit" : `last ${commits.length} commits`;
  const lines = [
    `Of the ${last} that changed a spec, since ${commits.at(-1)?.date}, ${blocked || "none"} would have blocked${unread > 0 ? `, and ${unread} cannot be read` : ""}.`
  ];
  for (const { name, blocked: count } of byPreset) {
    const differing = commits.filter(
      ({ blocks: blocks2, blocksUnder }) => blocks2 !== blocksUnder.some((preset) => preset === name)
    );
    const freed = differing.filter(({ blocks: blocks2 }) => blocks2).length;
    const difference = differenceOf(freed, differing.length - freed);
    lines.push(`With "preset: ${name}", ${count || "none"} would have blocked${difference}.`);
  }
  return [...lines, ...notes];
}
function differenceOf(freed, added) {
  if (freed > 0 && added > 0)
    return `: ${freed} of these would pass, and ${(0, import_chunk_TNLIC3YY.plural)(added, "other")} would block`;
  if (freed > 0) return `: ${freed} fewer`;
  return added > 0 ? `: ${added} more` : ": no difference";
}
//! src/source/git/history.ts
var COMMITS_AT_ONCE = 250;
var LOG = [
  ...["-c", "log.diffMerges=first-parent", "log", "--first-parent", "-m", "--min-parents=1"],
  ...["--raw", "-z", "--no-abbrev", "--no-renames", "--ignore-submodules=none", "--no-color"],
  ...["--no-show-signature", "--encoding=UTF-8", "--format=%H %cs %P%x00%s"]
];
async function* historyOf(repository) {
  let start = await repository.head();
  while (start) {
    const page = commitsIn(await repository.run(...LOG, `-${COMMITS_AT_ONCE}`, start, "--"));
    yield* page;
    start = page[COMMITS_AT_ONCE - 1]?.parent;
  }
}
function commitsIn(log) {
  const commits = [];
  for (const [, facts = "", text = ""] of log.matchAll(/\n?([^\0]+)\0([^\0]*)\0/gy)) {
    if (facts.startsWith(":")) {
      const [, , old, , status] = facts.split(" ");
      commits.at(-1)?.changes.push({ path: text, deleted: status === "D" ? old : void 0 });
    } else {
      const [commit = "", date = "", parent = ""] = facts.split(" ");
      commits.push({ commit, date, parent, subject: text, changes: [] });
    }
  }
  return commits;
}
//! src/cli/past-specs.ts
var COMMITS_PER_CACHE = 10;
var PastSpecs = class {
  constructor(repository, project, today, specs) {
    this.repository = repository;
    this.project = project;
    this.specs = specs;
    this.watched = /* @__PURE__ */ new Set();
    this.todaysNames = /* @__PURE__ */ new Map();
    this.cache = new import_chunk_TNLIC3YY.ParseCache();
    this.planned = 0;
    const asCommitted = (one) => ({ ...one, generate: void 0 });
    const { gateways, services } = today;
    this.policy = {
      ...today,
      appliesToPast: true,
      forApi: (files) => asCommitted(today.forApi(files.map((file) => this.todaysName(file)))),
      gateways: gateways.map(asCommitted),
      services: services && { ...services, gateways: services.gateways.map(asCommitted) }
    };
  }
  /** Learns which files today's specs read. */
  start(head) {
    return this.plan(head, void 0, async () => void 0);
  }
  todaysName(file) {
    return this.todaysNames.get(file) ?? file;
  }
  isWatched(file) {
    return this.watched.has(file);
  }
  /** A spec that no longer exists is first met in the commit that deleted it. */
  async mayBeChangedBy({ changes }) {
    if (changes.some(({ path }) => this.watched.has(path))) return true;
    for (const { path, deleted: id } of changes) {
      if (id === void 0 || !(0, import_chunk_TNLIC3YY.hasSpecName)(path)) continue;
      const alone = (0, import_chunk_TNLIC3YY.treeOf)(/* @__PURE__ */ new Map([[path, { id, kind: "file" }]]), this.repository);
      if (await (0, import_chunk_TNLIC3YY.contentOf)(alone, path).catch(() => "other") === "spec") return true;
    }
    return false;
  }
  /** As for a pull request into `parent`. Without `commit`, the new side is the working tree. */
  async plan(parent, commit, use) {
    const { repository, policy, specs } = this;
    if (++this.planned % COMMITS_PER_CACHE === 0) this.cache = new import_chunk_TNLIC3YY.ParseCache();
    repository.forgetTreesBut(commit ?? parent);
    const commits = new import_chunk_AQP3JJBI.LocalCommits(repository, { base: parent });
    const baseName = async () => parent;
    const now = { ...this.project, commits, baseName, cache: this.cache, isPast: true };
    const project = await (0, import_chunk_AQP3JJBI.projectAt)(now, commit);
    const request = { specs, base: [import_chunk_BQ4UIF5G.MERGE_BASE], formerNames: [...this.todaysNames.keys()] };
    return (0, import_chunk_KZYL3NN6.withPlan)(request, project, policy, async (plan) => {
      await this.learnFrom(plan);
      const consumers = { find: (0, import_chunk_KZYL3NN6.filesOfRepository)(project, repository.root) };
      return use({ apis: plan.apis, policy, options: { ...plan.options, consumers } });
    });
  }
  async learnFrom({ apis, reaches }) {
    const specs = apis.flatMap((api) => [
      ...(0, import_chunk_KZYL3NN6.specsOn)("new", api),
      ...api.isUnchanged ? [] : (0, import_chunk_KZYL3NN6.specsOn)("old", api)
    ]);
    for (const file of await reaches.filesOf(specs)) {
      for (const path of [file, ...(0, import_chunk_TNLIC3YY.foldersAbove)(file)]) this.watched.add(path);
    }
    for (const { old, new: next, isDeletedCopy } of apis) {
      if (!old || !next || old.entry === next.entry || isDeletedCopy) continue;
      this.todaysNames.set(old.entry, this.todaysName(next.entry));
    }
  }
};
//! src/cli/replay.ts
var DEFAULT_COMMITS = 50;
async function replayCommand(args) {
  const format = (0, import_chunk_TNLIC3YY.formatOf)(args);
  if (format !== "text" && format !== "json") throw (0, import_chunk_TNLIC3YY.usageError)("a replay is text or json");
  const repository = await import_chunk_QT34YRV5.Repository.open(process.cwd());
  if (!repository) throw new import_chunk_TNLIC3YY.InputError("replay needs a git repository");
  const { root } = repository;
  const tree = await (0, import_chunk_AQP3JJBI.localTree)(repository);
  const policy = await (0, import_chunk_NJNV43YP.withLocalServices)(await (0, import_chunk_TNLIC3YY.policyOf)(args), args, tree, root);
  const fromRoot = {
    ...args,
    operands: args.operands.map((operand) => (0, import_chunk_NJNV43YP.specPatternOf)(operand, root, policy)),
    consumers: args.consumers?.map((pattern) => (0, import_chunk_AQP3JJBI.pathFrom)(root, pattern)),
    output: args.output === void 0 || args.output === "-" ? "-" : (0, import_node_path.resolve)(args.output)
  };
  process.chdir(root);
  const replay = await replayHistory(repository, policy, fromRoot);
  (0, import_chunk_TNLIC3YY.writeOutput)(
    "The replay",
    fromRoot,
    () => format === "json" ? `${(0, import_chunk_TNLIC3YY.printableJson)(replay, 2)}
` : replayText(replay)
  );
  return 0;
}
async function replayHistory(repository, policy, args, seconds = Number.POSITIVE_INFINITY) {
  const { last = DEFAULT_COMMITS, operands: specs, failOn = policy.failOn ?? "breaking" } = args;
  const deadline = Date.now() + seconds * 1e3;
  (0, import_chunk_TNLIC3YY.refuseCompleteWithoutConsumers)(args, policy, (name) => `--${name}`);
  const head = await repository.head();
  if (head === void 0) throw new import_chunk_TNLIC3YY.InputError("the repository has no commit to replay");
  const project = await (0, import_chunk_AQP3JJBI.localProject)(repository, (0, import_chunk_TNLIC3YY.networkFor)(args, policy, []));
  const { by, tracked, generated } = await (0, import_chunk_KZYL3NN6.selectionOf)({ specs, base: [] }, policy);
  if (tracked.length > 0 || by === "discovery" && generated.length === 0)
    await (0, import_chunk_GQDY2EPG.findSpecs)([project.newTree, await project.commits.tree(head)], tracked);
  const past = new PastSpecs(repository, project, policy, specs);
  await past.start(head);
  const presets = otherPresets(policy, args);
  const run = { args, presets, past, failOn: failOn === "never" ? "breaking" : failOn };
  const commits = [];
  const failures = [];
  const progress = args.silent ? void 0 : (0, import_chunk_TNLIC3YY.progressLine)(process.stderr);
  let isCutShort = false;
  try {
    for await (const next of historyOf(repository)) {
      if (!await past.mayBeChangedBy(next)) continue;
      const file = `commit ${commits.length + 1} of at most ${last}, from ${next.date}`;
      progress?.show({ step: "comparing", file });
      const found = await past.plan(next.parent, next.commit, (plan) => resultOf(next, plan, run)).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.InputError));
      if (found instanceof import_chunk_TNLIC3YY.InputError) failures.push(found);
      if (found) commits.push(found instanceof import_chunk_TNLIC3YY.InputError ? unreadable(next, found) : found);
      isCutShort = commits.length < last && commits.length > 0 && Date.now() > deadline;
      if (commits.length >= last || isCutShort) break;
    }
  } finally {
    progress?.clear();
  }
  const [failure] = failures;
  const alike = failures.filter((one) => one.message === failure?.message);
  if (failure && alike.length === commits.length && !past.isWatched(failure.place?.file ?? "")) {
    throw failure;
  }
  const isShallow = await repository.isShallow();
  const notes = [
    isCutShort && `It stopped there after ${seconds} seconds. "api-compat replay" goes further back.`,
    isShallow && 'The clone is shallow, so earlier commits are missing. Get them with "git fetch --unshallow".',
    generated.length > 0 && `No "generate" command was run, so ${(0, import_chunk_TNLIC3YY.listOf)(generated)} counted only where it is committed.`,
    failOn === "never" && 'With "fail-on: never" nothing blocks. This counts as "breaking" does.'
  ];
  const facts = { isShallow, notes: notes.filter((note) => note !== false) };
  return replayOf(commits, presets, facts);
}
function otherPresets(policy, { preset }) {
  const { apis, gateways } = (0, import_chunk_TNLIC3YY.listedIn)(policy);
  const all = [policy.forApi([]), ...apis.map(({ spec }) => policy.forApi([spec])), ...gateways];
  const inForce = new Set(
    all.flatMap((settings) => {
      const own = [...(0, import_chunk_TNLIC3YY.listed)(preset), ...(0, import_chunk_TNLIC3YY.presetsIn)(settings)];
      return own.length > 0 ? own : ["deprecate-first"];
    })
  );
  return import_chunk_TNLIC3YY.PRESET_NAMES.filter((name) => inForce.size > 1 || !inForce.has(name));
}
async function resultOf({ commit, date, subject }, plan, { args, presets, failOn, past }) {
  const given = args.consumers?.map((files2) => ({ files: files2 }));
  const { consumers } = plan.options;
  const options = {
    ...plan.options,
    consumers: consumers && { ...consumers, given, areComplete: args.consumersComplete },
    // A sunset is judged as on the day of the commit.
    date: args.date ?? date,
    skipsUnchanged: true,
    comparisons: /* @__PURE__ */ new Map()
  };
  const planned = { ...plan, options, args: { ...args, silent: true } };
  const blockersIn = ({ changes }) => changes.filter((change) => (0, import_chunk_TNLIC3YY.blocks)((0, import_chunk_TNLIC3YY.displayLevelOf)(change), failOn));
  const report = await (0, import_chunk_TNLIC3YY.reportOf)(planned);
  const changed = report.apis.filter(({ status }) => status !== "unchanged");
  if (changed.length === 0) return void 0;
  const blocksUnder = [];
  for (const preset of presets) {
    const other = await (0, import_chunk_TNLIC3YY.reportOf)(planned, { preset, replacesPresets: true });
    if (blockersIn(other).length > 0) blocksUnder.push(preset);
  }
  const lasting = new Set(plan.apis.flatMap((one) => [one.name, (one.new ?? one.old)?.entry]));
  const files = new Map(
    changed.map(({ name, oldFile = name, newFile = oldFile }) => {
      const own = [name, newFile, ...(0, import_chunk_TNLIC3YY.foldersAbove)(newFile)].find((one) => lasting.has(one));
      return [name, past.todaysName(own ?? newFile)];
    })
  );
  const blockers = blockersIn(report).map(({ id, api, rule, level, message }) => {
    return { id, api: files.get(api) ?? api, rule, level, message };
  });
  const { verdict, summary } = report;
  const outcome = { verdict, blocks: blockers.length > 0, blocksUnder };
  return { commit, date, subject, ...outcome, apis: [...files.values()], summary, blockers };
}
function unreadable({ commit, date, subject }, error) {
  const nothing = { blocks: false, blocksUnder: [], apis: [], blockers: [] };
  return { commit, date, subject, verdict: "unreadable", error: error.message, ...nothing };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  replayCommand,
  replayHistory,
  replaySummary
});

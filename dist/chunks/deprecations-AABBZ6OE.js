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
  deprecationsCommand: () => deprecationsCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O3N74B4N = require("./chunk-O3N74B4N.js");
var import_chunk_NJNV43YP = require("./chunk-NJNV43YP.js");
var import_chunk_AQP3JJBI = require("./chunk-AQP3JJBI.js");
var import_chunk_KWCJ5VEV = require("./chunk-KWCJ5VEV.js");
var import_chunk_KZYL3NN6 = require("./chunk-KZYL3NN6.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_LDL4SIK4 = require("./chunk-LDL4SIK4.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/deprecations/render.ts
function renderDeprecations(listing, format) {
  if (format === "json") return `${(0, import_chunk_TNLIC3YY.printableJson)(listing, 2)}
`;
  const sections = [...(0, import_chunk_TNLIC3YY.groupBy)(listing.deprecations, ({ api }) => api)].flatMap(
    ([api, all]) => [true, false].flatMap((removable) => {
      const own = all.filter((one) => one.removable === removable);
      const title = `${(0, import_chunk_TNLIC3YY.nameOf)(api)}: ${removable ? "can be removed now" : "must stay for now"} (${own.length})`;
      return own.length > 0 ? { title, own } : [];
    })
  );
  const [headline, remark] = [headlineOf(listing), remarkOf(listing)];
  if (format === "markdown") {
    const tables = sections.flatMap(({ title, own }) => [`#### ${(0, import_chunk_TNLIC3YY.inline)(title)}`, tableOf(own)]);
    return `${(0, import_chunk_TNLIC3YY.paragraphs)([`### ${(0, import_chunk_TNLIC3YY.inline)(headline)}`, (0, import_chunk_TNLIC3YY.inline)(remark), ...tables])}
`;
  }
  const blocks2 = sections.map(({ title, own }) => [title, ...own.flatMap(linesOf)]);
  const text = [...blocks2, [remark, headline].filter(Boolean)].map((lines) => lines.map(import_chunk_TNLIC3YY.visible).join("\n")).join("\n\n");
  return `${(0, import_chunk_TNLIC3YY.withoutCommands)(text)}
`;
}
function headlineOf(listing) {
  const { apis, deprecations, ignored } = listing;
  const scope = apis.length === 1 ? (0, import_chunk_TNLIC3YY.nameOf)(apis[0] ?? "") : `${apis.length} APIs`;
  if (deprecations.length === 0)
    return `Nothing ${ignored > 0 ? "else " : ""}is deprecated in ${scope}`;
  const removable = deprecations.filter((one) => one.removable).length;
  const overdue = deprecations.filter((one) => one.overdue).length;
  const counts = `${(0, import_chunk_TNLIC3YY.plural)(deprecations.length, "deprecation")} in ${scope}: ${removable} can be removed now, ${overdue} overdue`;
  return [counts, (0, import_chunk_TNLIC3YY.unmatchedMessage)(listing)].filter(Boolean).join("; ");
}
function remarkOf({ deprecations, consumers, ignored, skipped }) {
  return [
    skipped.length > 0 && `Not searched: ${(0, import_chunk_TNLIC3YY.listOf)(skipped.map(import_chunk_TNLIC3YY.code))}. Name such a file if it is a spec.`,
    deprecations.some(({ callers }) => callers?.length) && 'A consumer "perhaps" uses what is in an operation that it calls.',
    ignored > 0 && `The config ignores ${(0, import_chunk_TNLIC3YY.plural)(ignored, "deprecation")}, not listed here.`,
    deprecations.length > 0 && !consumers && `No consumers are configured, so who still uses these is unknown. See ${(0, import_chunk_TNLIC3YY.code)("--consumers")}.`
  ].filter(Boolean).join(" ");
}
function placeOf({ file, line }) {
  return line === void 0 ? file : `${file}:${line}`;
}
function sunsetOf({ sunset, overdue }) {
  return sunset === void 0 ? "none" : `${(0, import_chunk_TNLIC3YY.nameOf)(sunset)}${overdue ? ", overdue" : ""}`;
}
function noticeOf({ notice = "" }) {
  return (0, import_chunk_TNLIC3YY.code)(notice.trim().replace(/\s+/g, " "));
}
function useOf({ consumers, callers = [] }, verb = "") {
  if (!consumers) return "unknown";
  const uses = [
    consumers.length > 0 && verb + consumers.map(({ name }) => (0, import_chunk_TNLIC3YY.nameOf)(name)).join(", "),
    callers.length > 0 && `perhaps ${verb}${callers.map((name) => (0, import_chunk_TNLIC3YY.nameOf)(name)).join(", ")}`
  ];
  return uses.filter(Boolean).join("; ") || `${verb}no known consumer`;
}
function linesOf(one) {
  const facts = [
    one.kind.replace("-", " "),
    one.sunset !== void 0 && `sunset ${sunsetOf(one)}`,
    one.consumers && useOf(one, "used by "),
    placeOf(one)
  ];
  const remarks = [one.notice && `Deprecated with ${noticeOf(one)}`, one.reason];
  return [
    `  ${(0, import_chunk_TNLIC3YY.code)(one.subject)}  ${facts.filter(Boolean).join(" \xB7 ")}`,
    ...remarks.flatMap((remark) => remark ? `    ${remark}` : [])
  ];
}
function tableOf(all) {
  const rows = all.map((one) => [
    (0, import_chunk_TNLIC3YY.code)(one.subject),
    one.kind.replace("-", " "),
    sunsetOf(one),
    useOf(one),
    (0, import_chunk_TNLIC3YY.code)(placeOf(one)),
    [one.reason, one.notice && noticeOf(one)].filter(Boolean).join(" ")
  ]);
  const head = ["Deprecated", "Kind", "Sunset", "Used by", "Where", "Remarks"];
  return (0, import_chunk_TNLIC3YY.table)([head, ...rows.map((row) => row.map(import_chunk_TNLIC3YY.inline))], []);
}
//! src/deprecations/without.ts
var KEPT = "x-api-compat-kept";
function addressesAround(node) {
  return [node.address, ...node.parent ? addressesAround(node.parent) : []];
}
async function specWithout(spec, { files }, cuts, references) {
  const texts = /* @__PURE__ */ new Map();
  const edits = /* @__PURE__ */ new Map();
  const kept = /* @__PURE__ */ new Map();
  const edit = (node, value) => {
    const { file, path } = (0, import_chunk_TNLIC3YY.asWritten)(node);
    (0, import_chunk_TNLIC3YY.keptIn)(edits, file.name, () => []).push({ path, value });
  };
  const members = cuts.filter(({ parent }) => parent);
  for (const node of members) edit(node);
  const gone = new Set(members.map(({ address }) => address));
  const moved = new Set(
    members.flatMap(
      ({ parent, address }) => Array.isArray(parent?.value) ? parent.address : address
    )
  );
  const isIn = (addresses, node) => addressesAround(node).some((address) => addresses.has(address));
  for (const [target, all] of (0, import_chunk_TNLIC3YY.groupBy)(references, ([, target2]) => target2)) {
    if (!isIn(moved, target)) continue;
    const index = (0, import_chunk_TNLIC3YY.keptIn)(kept, target.file.name, () => []).push(target.value) - 1;
    for (const [from] of all.filter(([from2]) => !isIn(gone, from2))) {
      const { address } = (0, import_chunk_TNLIC3YY.splitReference)(from.reference ?? "");
      edit(from.get("$ref"), `${address}#/${KEPT}/${index}`);
    }
  }
  for (const file of files.values()) {
    const own = edits.get(file.name);
    if (file.isSdl && members.length > 0) {
      texts.set(file.name, (await Promise.resolve().then(() => require("./graphql-47FYBXAD.js"))).sdlWithout(file, members));
    } else if (own) {
      const [value, targets] = [edited(file.parsed.value, own, 0), kept.get(file.name)];
      const whole = targets ? { ...value, [KEPT]: targets } : value;
      texts.set(file.name, (0, import_chunk_TNLIC3YY.stringify)(whole));
    }
  }
  const read = async (name) => {
    const text = texts.get(name);
    return text === void 0 ? spec.source.read(name) : new TextEncoder().encode(text);
  };
  return { ...spec, source: { ...spec.source, read } };
}
function edited(value, edits, depth) {
  const own = edits.find(({ path }) => path.length === depth);
  if (own) return own.value;
  const byKey = (0, import_chunk_TNLIC3YY.groupBy)(edits, ({ path }) => path[depth]);
  const members = Object.entries(value).flatMap(([key, member]) => {
    const inside = byKey.get(key);
    const result = inside ? edited(member, inside, depth + 1) : member;
    return result === void 0 ? [] : [[key, result]];
  });
  return Array.isArray(value) ? members.map(([, item]) => item) : Object.fromEntries(members);
}
//! src/deprecations/trials.ts
async function trialsOf(apis, options) {
  const trials = /* @__PURE__ */ new Map();
  for (const one of apis.flatMap(({ marked }) => marked))
    if (one.cuts.length === 0) trials.set(one, { changes: [] });
  async function attempt(round) {
    const found = await checkWithout(new Set(round), apis, options).catch((0, import_chunk_TNLIC3YY.caught)(import_chunk_TNLIC3YY.InputError));
    if (round.length > 1 && (found instanceof import_chunk_TNLIC3YY.InputError || found.hasStrayBreak)) {
      await attempt(round.slice(0, round.length >> 1));
      await attempt(round.slice(round.length >> 1));
    } else if (found instanceof import_chunk_TNLIC3YY.InputError) {
      for (const one of round) trials.set(one, { changes: [], failure: found.reason });
    } else if (found.answers.size === 0) {
      for (const one of round) trials.set(one, { changes: [] });
    } else for (const [one, trial] of found.answers) trials.set(one, trial);
  }
  const untried = () => apis.map(({ marked }) => marked.filter((one) => !trials.has(one)));
  const mostRounds = mostRoundsFor(apis);
  for (let rounds = 0; rounds < mostRounds; rounds++) {
    const round = untried().flatMap(independentAmong);
    if (round.length === 0) break;
    await attempt(round);
  }
  const failure = `the limit of ${mostRounds} rounds of checks was reached`;
  for (const one of untried().flat()) trials.set(one, { changes: [], failure });
  return trials;
}
function mostRoundsFor(apis) {
  const keys = apis.flatMap(({ services }) => services.flatMap(({ document }) => [...document.files.values()])).reduce((sum, { parsed }) => sum + parsed.referenceIndex.keyCount, 1);
  return Math.max(import_chunk_TNLIC3YY.WORK_LIMITS.removalRounds, Math.floor(import_chunk_TNLIC3YY.WORK_LIMITS.removalKeys / keys));
}
var anchorsOf = ({ anchors, cuts }) => [...anchors, ...cuts];
function independentAmong(candidates) {
  const [reached, enclosing] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const clear = /* @__PURE__ */ new Set();
  return candidates.filter((one) => {
    const around = anchorsOf(one).flatMap(addressesAround);
    if (around.some((address) => reached.has(address))) return false;
    const own = [one.node, ...one.holds ?? []];
    const direct = [...anchorsOf(one), ...own].map(({ address }) => address);
    let hidesAnother = direct.some((address) => enclosing.has(address));
    const isExcluded = ({ address }) => {
      hidesAnother ||= enclosing.has(address);
      return hidesAnother || clear.has(address);
    };
    const referenced = own.flatMap((node) => (0, import_chunk_TNLIC3YY.referencedNodes)(node, isExcluded)).map(({ address }) => address);
    if (hidesAnother) return false;
    for (const address of around) enclosing.add(address);
    for (const address of [...direct, ...referenced]) reached.add(address);
    if (!referenced.some((address) => enclosing.has(address)))
      for (const address of referenced) clear.add(address);
    return true;
  });
}
async function checkWithout(round, apis, options) {
  const inputs = await Promise.all(apis.map((api) => inputWithout(round, api)));
  const compared = [];
  const report = await options.check(inputs, {
    ...options,
    onCompared: (one) => compared.push(one)
  });
  const names = inputs.map(({ name, new: next }, index) => {
    const file = compared[index]?.new?.root.file.name;
    const own = report.apis.find((api) => next ? api.newFile === file : api.name === name);
    return own?.name ?? name ?? "";
  });
  const reported = (0, import_chunk_TNLIC3YY.groupBy)(report.changes, ({ api, id }) => `${id} ${api}`);
  const answers = /* @__PURE__ */ new Map();
  const explained = /* @__PURE__ */ new Set();
  for (const [index, { marked }] of apis.entries()) {
    const tried = marked.filter((one) => round.has(one));
    const byAnchor = new Map(tried.flatMap((one) => anchorsOf(one).map((at) => [at.address, one])));
    const changes = compared[index]?.changes ?? [];
    const gap = changes.find(import_chunk_TNLIC3YY.isGap);
    if (gap) throw new import_chunk_TNLIC3YY.InputError(gap.message);
    const ids = /* @__PURE__ */ new Map();
    for (const change of changes) {
      for (const { id, old, level } of change.parts ?? [change]) {
        const at = old && addressesAround(old).find((address) => byAnchor.has(address));
        const owner = at ? byAnchor.get(at) : round.size === 1 && level !== "info" && tried[0];
        if (owner)
          (0, import_chunk_TNLIC3YY.keptIn)(ids, owner, () => /* @__PURE__ */ new Set()).add(id).add(change.id);
      }
    }
    for (const [one, own] of ids) {
      const changes2 = [...own].flatMap((id) => reported.get(`${id} ${names[index]}`) ?? []);
      for (const change of changes2) explained.add(change);
      answers.set(one, { changes: changes2, isIgnored: changes2.length === 0 });
    }
  }
  const hasStrayBreak = report.changes.some(
    (change) => (0, import_chunk_TNLIC3YY.isBlocking)(change.level) && !explained.has(change) && !(0, import_chunk_TNLIC3YY.findRule)(change.rule)?.isAboutRelease
  );
  return { report, names, answers, hasStrayBreak };
}
async function inputWithout(round, { input: { name, settings, services: isGateway }, services, marked, references }) {
  const cuts = marked.flatMap((one) => round.has(one) ? one.cuts : []);
  const next = [];
  for (const { spec, prefix, document } of services) {
    const cut = cuts.length > 0 ? await specWithout(spec, document, cuts, references) : spec;
    next.push({ spec: cut, prefix });
  }
  if (isGateway) return { name, settings, services: { old: services, new: next } };
  return { name, settings, old: services[0]?.spec, new: next[0]?.spec };
}
//! src/deprecations/survey.ts
async function surveyDeprecations(inputs, given) {
  const options = { ...given, cache: new import_chunk_TNLIC3YY.ParseCache(), validate: false };
  const apis = [];
  for (const input of inputs) apis.push(await surveyed(input, options));
  const { report, names } = await checkWithout(/* @__PURE__ */ new Set(), apis, options);
  const trials = await trialsOf(apis, options);
  const lines = (0, import_chunk_TNLIC3YY.locate)(apis.flatMap(({ marked }) => marked.map(({ node }) => node)));
  const knowsUse = !!report.consumers?.some(({ matched }) => matched > 0);
  const deprecations = apis.flatMap(
    ({ marked }, index) => marked.flatMap((one) => {
      const trial = trials.get(one);
      if (trial.isIgnored) return [];
      const { kind, subject, node, sunset, notice } = one;
      const { file, pointer } = (0, import_chunk_TNLIC3YY.asWritten)(node);
      const day = (0, import_chunk_TNLIC3YY.dayOf)(sunset ?? "");
      const reason = obstacleOf(one, trial, options);
      return [
        {
          ...{ api: names[index] ?? "", kind, subject },
          ...{ file: file.name, pointer, line: lines.get(node)?.line },
          ...{ sunset, overdue: day !== void 0 && day <= options.date, notice },
          ...{ removable: reason === void 0, reason },
          level: import_chunk_TNLIC3YY.LEVELS.find((level) => trial.changes.some((change) => change.level === level)),
          ...knowsUse && usersOf(trial.changes)
        }
      ];
    })
  );
  return {
    schemaVersion: 1,
    date: options.date,
    apis: report.apis.map(({ name }) => name),
    deprecations: deprecations.sort(
      (a, b) => (0, import_chunk_TNLIC3YY.byText)(a.api, b.api) || (0, import_chunk_TNLIC3YY.byText)(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0)
    ),
    ignored: trials.size - deprecations.length,
    skipped: options.others.filter(
      (name) => !apis.some(({ services }) => services.some((one) => one.document.files.has(name)))
    ),
    consumers: report.consumers
  };
}
async function surveyed(input, options) {
  const services = [];
  for (const one of input.services?.new ?? (input.new ? [{ spec: input.new, prefix: "" }] : [])) {
    const spec = (0, import_chunk_TNLIC3YY.withRemoteReferences)(one.spec, options);
    services.push({ ...one, spec, document: await (0, import_chunk_TNLIC3YY.loadNewSide)(spec, options.cache) });
  }
  const documents = services.map(
    ({ document, prefix }) => prefix ? { ...document, pathPrefix: prefix } : document
  );
  const [first] = documents;
  if (!first || (0, import_chunk_TNLIC3YY.kindOf)(first) !== "graphql") return { input, services, ...(0, import_chunk_O3N74B4N.findMarked)(documents) };
  const { findMarkedInGraphQl } = await Promise.resolve().then(() => require("./graphql-47FYBXAD.js"));
  return { input, services, marked: findMarkedInGraphQl(first), references: [] };
}
function obstacleOf({ need, sunset }, { changes, failure }, { date, failOn }) {
  const gate = failOn === "warning" ? failOn : "breaking";
  const first = changes.find((change) => (0, import_chunk_TNLIC3YY.blocks)((0, import_chunk_TNLIC3YY.displayLevelOf)(change), gate));
  const sunsets = [sunset, ...changes.map(({ retirement }) => retirement?.sunset)];
  const days = sunsets.flatMap((text) => (0, import_chunk_TNLIC3YY.dayOf)(text ?? "") ?? []);
  const last = days.sort().at(-1);
  const users = (0, import_chunk_TNLIC3YY.victimsOf)(changes).map(import_chunk_TNLIC3YY.nameOf);
  const reasons = [
    last && last > date && `It is promised until ${last}.`,
    users.length > 0 && `It is still used by ${(0, import_chunk_TNLIC3YY.listOf)(users)}.`,
    need,
    failure && `Its removal could not be judged: ${(0, import_chunk_TNLIC3YY.code)(failure)}.`
  ].filter(Boolean);
  if (reasons.length > 0 || !first) return reasons.join(" ") || void 0;
  if (first.level === "warning")
    return `Its removal is a warning, and ${(0, import_chunk_TNLIC3YY.code)("fail-on")} is ${(0, import_chunk_TNLIC3YY.code)("warning")}.`;
  const why = first.detail ?? (0, import_chunk_TNLIC3YY.findRule)(first.rule)?.reason ?? "";
  return `A check would block with: ${first.message}. ${why}`.trim();
}
function usersOf(changes) {
  const all = changes.flatMap(({ consumers = [] }) => consumers);
  const isObservable = changes.some(
    ({ consumers, site }) => consumers && site?.operationKind !== "webhook" && !site?.isInCallback
  );
  if (all.length === 0 && !isObservable) return {};
  const users = (0, import_chunk_TNLIC3YY.victimsOf)(changes);
  return {
    consumers: users.flatMap(
      (user) => all.find(({ name, evidence }) => name === user && evidence !== "calls") ?? []
    ),
    callers: [...new Set(all.map(({ name }) => name))].filter((name) => !users.includes(name))
  };
}
//! src/plan/present-apis.ts
async function withPresentApis(request, project, policy, use) {
  const { by, tracked, generated, gateways, excluded } = await (0, import_chunk_KZYL3NN6.selectionOf)(request, policy);
  const { newTree } = project;
  const sides = new import_chunk_KZYL3NN6.GeneratedSides(project);
  const exclusions = excluded.map((pattern) => `!${pattern}`);
  const find = (patterns) => (0, import_chunk_GQDY2EPG.findSpecPairs)(newTree, newTree, [...patterns, ...exclusions]);
  try {
    const outside = tracked.filter((path) => newTree.files.size === 0 || path.startsWith("../"));
    const inside = tracked.filter((path) => !outside.includes(path));
    if (by === "discovery" && newTree.files.size === 0)
      throw new import_chunk_TNLIC3YY.InputError("git tracks no file here, so the specs must be named");
    const pairs = inside.length > 0 ? await find(inside) : [];
    const hasOthers = tracked.length + generated.length + gateways.length > 0;
    if (by === "discovery")
      pairs.push(...await (hasOthers ? find([]).catch(import_chunk_GQDY2EPG.noneIfNothingFound) : find([])));
    const specs = new Map(
      pairs.flatMap(({ new: spec, isMinor }) => spec && !isMinor ? [[spec.entry, spec]] : [])
    );
    for (const path of outside) specs.set(path, (0, import_chunk_TNLIC3YY.fileSpec)(path));
    const apis = [];
    for (const entry of /* @__PURE__ */ new Set([...specs.keys(), ...generated])) {
      const settings = policy.forApi([entry]);
      const command = generated.includes(entry) && (request.generate ?? settings.generate);
      const source = command && await sides.newSide(command, [entry]);
      apis.push({ new: source ? { source, entry } : specs.get(entry), settings });
    }
    for (const settings of gateways) {
      const { name, services, generate } = settings;
      const command = request.generate ?? generate;
      const source = command ? await sides.newSide(command, (0, import_chunk_KZYL3NN6.specsOf)(services)) : newTree;
      apis.push({ name, settings, services: { old: [], new: (0, import_chunk_KZYL3NN6.serviceInputsOf)(services, source) } });
    }
    if (apis.length === 0) throw new import_chunk_TNLIC3YY.InputError("the patterns leave no spec to check");
    const minor = pairs.map(import_chunk_GQDY2EPG.entryOf).filter((entry) => !specs.has(entry));
    for (const { source, entry } of outside.map(import_chunk_TNLIC3YY.fileSpec))
      minor.push(...(await source.list?.(entry) ?? []).filter(import_chunk_TNLIC3YY.hasSpecName));
    return await use(apis, minor);
  } finally {
    sides.close();
  }
}
//! src/cli/deprecations.ts
async function deprecationsCommand(given) {
  const format = (0, import_chunk_TNLIC3YY.formatOf)(given);
  if (format !== "text" && format !== "markdown" && format !== "json")
    throw (0, import_chunk_TNLIC3YY.usageError)("deprecations are listed as text, markdown or json; choose with --format");
  const isElsewhere = (operand) => operand === "-" || (0, import_chunk_TNLIC3YY.isUrl)(operand) || operand.includes(":") && !(0, import_chunk_TNLIC3YY.isFile)(operand);
  const elsewhere = given.operands.filter(isElsewhere);
  const operands = given.operands.filter((operand) => !isElsewhere(operand));
  const network = (0, import_chunk_TNLIC3YY.networkFor)(given, await (0, import_chunk_TNLIC3YY.policyOf)(given), elsewhere);
  const fetched = [];
  for (const operand of elsewhere) fetched.push({ new: await (0, import_chunk_TNLIC3YY.specOfOperand)(operand, network) });
  const { args, request, project, policy, consumers } = await (0, import_chunk_NJNV43YP.localCheck)({ ...given, operands });
  const { date = (/* @__PURE__ */ new Date()).toISOString().slice(0, 10), failOn = policy.failOn ?? "breaking" } = args;
  const survey = (apis, others = []) => surveyDeprecations([...apis, ...fetched], {
    ...network,
    ...{ consumers, date, failOn, others },
    check: (apis2, options) => (0, import_chunk_TNLIC3YY.reportOf)({ apis: apis2, args, policy, options })
  });
  const listing = await (operands.length === 0 && fetched.length > 0 ? survey([]) : withPresentApis(request, project, policy, survey));
  (0, import_chunk_TNLIC3YY.writeOutput)("The list of deprecations", args, () => renderDeprecations(listing, format));
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  deprecationsCommand
});

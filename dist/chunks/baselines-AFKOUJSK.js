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
  combineBaselines: () => combineBaselines
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/policy/baselines.ts
function combineBaselines(results) {
  const all = [...results.values()];
  const notes = new Map(all.flatMap(({ notes: notes2 }) => notes2.map((note) => [note.message, note])));
  const listedIds = /* @__PURE__ */ new Map();
  const changes = groupSameChanges(results).map((group) => {
    const merged = mergeGroup(group);
    for (const { change } of group) listedIds.set(change.id, merged.id);
    return merged;
  });
  const demands = all.flatMap((one) => one.demands).map((demand) => ({
    ...demand,
    bumps: demand.bumps.map(({ id, bump }) => ({ id: listedIds.get(id) ?? id, bump }))
  }));
  return {
    changes,
    demands,
    // An ignored change is most often the same one against each baseline.
    ignored: Math.max(...all.map(({ ignored }) => ignored)),
    suggestedBump: (0, import_chunk_TNLIC3YY.largestBump)(all.map(({ suggestedBump }) => suggestedBump)),
    notes: [...notes.values()]
  };
}
function groupSameChanges(results) {
  const groups = [];
  const known = /* @__PURE__ */ new Map();
  for (const [baseline, { changes }] of results) {
    for (const change of changes) {
      const { id, subject, new: node } = change;
      const keys = [id, [(0, import_chunk_TNLIC3YY.editOf)(change), subject, node?.file.name, node?.pointer].join("\0")];
      const isOpen = (group2) => !!group2 && group2.at(-1)?.baseline !== baseline;
      const group = keys.map((key) => known.get(key)).find(isOpen) ?? [];
      if (group.push({ change, baseline }) === 1) groups.push(group);
      for (const key of keys) if (!known.has(key)) known.set(key, group);
    }
  }
  return groups;
}
function mergeGroup(group) {
  const byLevel = (0, import_chunk_TNLIC3YY.groupBy)(group, ({ change: change2 }) => change2.level);
  const worst = import_chunk_TNLIC3YY.LEVELS.map((level) => byLevel.get(level)).find((found) => found) ?? [];
  const uses = /* @__PURE__ */ new Map();
  for (const use of worst.flatMap(({ change: change2 }) => change2.uses)) {
    const key = (0, import_chunk_TNLIC3YY.reachOf)(use.site.operation.name, use.site.in);
    if (!uses.has(key)) uses.set(key, use);
  }
  const baselines = worst.map(({ baseline }) => baseline);
  const { change } = worst[0];
  const accepted = worst.every((each) => each.change.accepted) ? change.accepted : void 0;
  return { ...change, uses: [...uses.values()], baselines, accepted };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  combineBaselines
});

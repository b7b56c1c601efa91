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
  mergedDocument: () => mergedDocument
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/report/merged/assign-changes.ts
var PROSE = /^(?:description|summary|title|examples?|externalDocs)$/;
function assignChanges(root, changes) {
  const referrers = editedReferences(root);
  const assigned = changes.map((located) => ({
    change: located.change,
    nodes: nodesFor(located, root, referrers)
  }));
  for (const { change, nodes } of assigned) for (const node of nodes) assign(change, node);
  const editsIn = (0, import_chunk_TNLIC3YY.oncePer)(unexplainedEdits);
  const explained = assigned.map(({ change, nodes }) => ({
    change,
    nodes: nodes.flatMap((node) => editsExplainedBy(change, node, editsIn))
  }));
  for (const { change, nodes } of explained) for (const node of nodes) assign(change, node);
}
function assign(change, node) {
  node.changes.add(change);
  let outer = node;
  while (outer && !outer.edit && (outer.old === void 0 || outer.next === void 0)) {
    outer = outer.slot?.parent;
  }
  outer?.changes.add(change);
}
function nodesFor(located, root, referrers) {
  const { kind } = located.change;
  const old = located.old && root.at("old", located.old);
  const next = located.new && root.at("new", located.new);
  if (!old || !next) return [old ?? next ?? root];
  if (old.holds(next)) return [next];
  if (next.holds(old) && old.next === void 0) return [old];
  const [element, holder] = kind === "add" ? [next, old] : [old, next];
  const references = (referrers.get(element) ?? []).filter(
    (node) => holder.holds(node) && (kind === "add" ? node.old : node.next) === void 0
  );
  if (kind !== "update" && references.length > 0) {
    return element.old === void 0 || element.next === void 0 ? [...references, element] : references;
  }
  if (kind === "update" && typeof old.old !== "object" && old.slot?.oldKey === next.slot?.key) {
    next.predecessor = old.old;
  }
  return old.next === void 0 ? [old, next] : [next];
}
function targetOf(holder, side, root) {
  const reference = (0, import_chunk_TNLIC3YY.isObject)(holder) ? holder.$ref : void 0;
  if (typeof reference !== "string" || !reference.startsWith("#/")) return void 0;
  const path = (0, import_chunk_TNLIC3YY.pathOf)((0, import_chunk_TNLIC3YY.percentDecoded)(reference.slice(1)));
  const target = root.at(side, path);
  return target.path.length === path.length ? target : void 0;
}
function editedReferences(root) {
  const referrers = /* @__PURE__ */ new Map();
  const queue = [root];
  for (const node of queue) {
    const side = node.old === void 0 ? "new" : node.next === void 0 ? "old" : void 0;
    if (side || node.mayHoldMarks) for (const member of node.members) queue.push(member);
    const passed = /* @__PURE__ */ new Set();
    let target = side && targetOf(node.value, side, root);
    while (side && target && !passed.has(target)) {
      passed.add(target);
      if (!referrers.get(target)?.push(node)) referrers.set(target, [node]);
      target = targetOf((side === "old" ? target.old : target.next) ?? null, side, root);
    }
  }
  return referrers;
}
function editsExplainedBy(change, node, editsIn) {
  const { parent, key } = node.slot ?? {};
  if (!parent) return [];
  const alike = (edits2, values) => withValues(edits2, values).filter(({ edit }) => edit === node.edit);
  const stated = [change.before ?? [], change.after ?? []].flat();
  if (node.edit && Array.isArray(parent.value)) return alike(editsIn(parent), stated);
  const schema = parent.slot?.key === "properties" ? parent.slot.parent : void 0;
  if (node.edit && schema && (0, import_chunk_TNLIC3YY.findRule)(change.rule)?.joins === "envelope") {
    const names = /* @__PURE__ */ new Set([...stated, key ?? ""]);
    const moved = parent.members.filter(({ edit, slot }) => edit && names.has(slot?.key ?? ""));
    return [...moved, ...withValues(editsIn(schema), [...names])];
  }
  if (schema && (0, import_chunk_TNLIC3YY.findRule)(change.rule)?.joins === "rename")
    return withValues(editsIn(schema), stated);
  if (node.edit) return schema ? alike(editsIn(schema), [key ?? ""]) : [];
  const edits = editsIn(node);
  const named = withValues(edits, stated);
  if (named.length > 0 || change.kind !== "update") return named;
  const all = [...edits.values()].flat();
  const prose = all.filter(({ slot }) => PROSE.test(slot?.key ?? ""));
  if (change.category === "annotation") return prose.length > 0 ? prose : all;
  return all.filter(({ slot }) => !PROSE.test(slot?.key ?? ""));
}
function withValues(edits, values) {
  return edits.size === 0 ? [] : values.flatMap((value) => edits.get((0, import_chunk_TNLIC3YY.canonical)(value)) ?? []);
}
function unexplainedEdits(holder) {
  const unexplained = holder.members.flatMap((member) => Array.isArray(member.value) && !member.edit ? member.members : member).filter((member) => member.edit && member.changes.size === 0);
  return (0, import_chunk_TNLIC3YY.groupBy)(
    unexplained,
    ({ value }) => (0, import_chunk_TNLIC3YY.canonical)(((0, import_chunk_TNLIC3YY.isObject)(value) ? value.const : void 0) ?? value)
  );
}
//! src/report/merged/join-files.ts
async function asSingleValue(document, filesKey) {
  if ((0, import_chunk_TNLIC3YY.kindOf)(document) === "graphql")
    return (await Promise.resolve().then(() => require("./graphql-5DH2AHIX.js"))).schemaAsSingleValue(document);
  const { root, files } = document;
  const rootName = root.file.name;
  const keyOf = (file) => (0, import_chunk_TNLIC3YY.isUrl)(file) && !(0, import_chunk_TNLIC3YY.isUrl)(rootName) ? file : (0, import_chunk_TNLIC3YY.relativeName)(file, rootName);
  const prefixOf = (file) => file === rootName ? [] : [filesKey, keyOf(file)];
  const pathTo = ({ file, pointer }) => [...prefixOf(file), ...(0, import_chunk_TNLIC3YY.pathOf)(pointer)];
  if (files.size === 1) return { value: root.value, pathTo };
  const pointerTo = (target) => (0, import_chunk_TNLIC3YY.referenceTo)([...prefixOf(target.file.name), ...target.path]).$ref;
  function copy(node) {
    const { value, reference } = node;
    if (Array.isArray(value)) return node.items().map(copy);
    if (!(0, import_chunk_TNLIC3YY.isObject)(value)) return value;
    const object = Object.fromEntries(node.entries().map(([key, member]) => [key, copy(member)]));
    const referenced = reference !== void 0 && node.resolve(reference);
    if (referenced) object.$ref = pointerTo(referenced);
    for (const { tag, target } of node.key === "discriminator" ? (0, import_chunk_TNLIC3YY.mappingEntries)(node, void 0) : []) {
      const holder = tag === void 0 ? object : object.mapping;
      if (target) (0, import_chunk_TNLIC3YY.setMember)(holder, tag ?? "defaultMapping", pointerTo(target));
    }
    return object;
  }
  const others = {};
  for (const top of (0, import_chunk_TNLIC3YY.fileRootsOf)(document)) {
    if (top.file !== root.file) (0, import_chunk_TNLIC3YY.setMember)(others, keyOf(top.file.name), copy(top));
  }
  return { value: { ...copy(root), [filesKey]: others }, pathTo };
}
//! src/report/merged/pair-members.ts
function pairMembers(old, next, links) {
  const shared = Object.keys(next).filter((key) => Object.hasOwn(old, key));
  const pairing = new Map(shared.map((key) => [key, key]));
  const taken = new Set(shared);
  for (const [from, to] of links) {
    if (from === void 0 || to === void 0 || taken.has(from) || pairing.has(to)) continue;
    if (!areAlike((0, import_chunk_TNLIC3YY.own)(old, from), (0, import_chunk_TNLIC3YY.own)(next, to))) continue;
    pairing.set(to, from);
    taken.add(from);
  }
  return pairing;
}
function areAlike(old, next) {
  if (Array.isArray(old)) return Array.isArray(next);
  return (0, import_chunk_TNLIC3YY.isObject)(old) && (0, import_chunk_TNLIC3YY.isObject)(next) && Object.keys(old).some((k) => Object.hasOwn(next, k));
}
function identityOf(item) {
  if (!(0, import_chunk_TNLIC3YY.isObject)(item)) return void 0;
  const name = item.$ref ?? item.name ?? item.url ?? item.const ?? item.title;
  return name === void 0 ? void 0 : (0, import_chunk_TNLIC3YY.canonical)([name, item.in ?? null]);
}
function pairItems(old, next, links) {
  const itemAt = (key, side) => (side === "old" ? old : next)[Number(key)];
  const linksFrom = (0, import_chunk_TNLIC3YY.groupBy)(links, ([from]) => from);
  const linked = (free) => (from) => linksFrom.get(from)?.map(([, to]) => to).find((to) => to && free.has(to) && areAlike(itemAt(from, "old"), itemAt(to, "new")));
  const oneSided = links.filter((link) => link.includes(void 0));
  const alone = {
    old: new Set(oneSided.map(([from]) => from)),
    new: new Set(oneSided.map(([, to]) => to))
  };
  const pairs = (0, import_chunk_TNLIC3YY.pairInPasses)({ old: Object.keys(old), new: Object.keys(next) }, [
    (0, import_chunk_TNLIC3YY.withSameKey)((key, side) => (0, import_chunk_TNLIC3YY.canonical)(itemAt(key, side))),
    linked,
    (0, import_chunk_TNLIC3YY.withSameKey)((key, side) => identityOf(itemAt(key, side))),
    (0, import_chunk_TNLIC3YY.withSameKey)((key, side) => {
      const item = itemAt(key, side);
      return (0, import_chunk_TNLIC3YY.isObject)(item) && !identityOf(item) && !alone[side].has(key) ? "" : void 0;
    })
  ]);
  return new Map([...pairs].map(([from, to]) => [to, from]));
}
function pairByIndex(old, next) {
  return new Map(Object.keys(next.slice(0, old.length)).map((key) => [key, key]));
}
//! src/report/merged/merged-node.ts
var TUPLES = /* @__PURE__ */ new Set(["prefixItems", "items", "prefixEncoding"]);
var shapeOf = (value) => Array.isArray(value) ? "array" : (0, import_chunk_TNLIC3YY.isObject)(value) ? "object" : void 0;
var entriesOf = (value) => new Map(shapeOf(value) ? Object.entries(value) : []);
var MergedNode = class _MergedNode {
  /** `changePaths` are those of the changes inside this node. They help to pair renamed members. */
  constructor(old, next, changePaths, slot) {
    this.old = old;
    this.next = next;
    this.changePaths = changePaths;
    this.slot = slot;
    this.changes = /* @__PURE__ */ new Set();
    this.path = slot ? [...slot.parent.path, slot.key] : [];
  }
  get value() {
    return this.next === void 0 ? this.old ?? null : this.next;
  }
  /** Whether the new value replaces the old one entirely, rather than differing in some members. */
  get isReplaced() {
    const { old, next } = this;
    if (old === void 0 || next === void 0) return false;
    return shapeOf(next) ? shapeOf(next) !== shapeOf(old) : !(0, import_chunk_TNLIC3YY.jsonEqual)(old, next);
  }
  get renamedFrom() {
    const { parent, key, oldKey } = this.slot ?? {};
    return oldKey !== key && (0, import_chunk_TNLIC3YY.isObject)(parent?.value) && this.next !== void 0 ? oldKey : void 0;
  }
  /**
   * The edit at this node. Undefined if the node was only added or removed along with its parent.
   */
  get edit() {
    const parent = this.slot?.parent;
    if (parent && (parent.old === void 0 || parent.next === void 0 || parent.isReplaced)) {
      return void 0;
    }
    if (this.old === void 0) return "add";
    if (this.next === void 0) return "remove";
    return this.isReplaced || this.renamedFrom !== void 0 ? "update" : void 0;
  }
  /** In the order of the merged document. */
  get members() {
    return this.unfold().all;
  }
  /** False when nothing inside can carry a mark, so that the value can be taken as it is. */
  get mayHoldMarks() {
    if (this.unfolded) return true;
    const { old, next } = this;
    return old !== void 0 && next !== void 0 && !this.isReplaced && !(0, import_chunk_TNLIC3YY.jsonEqual)(old, next);
  }
  /** The node at a path of one side, or else its nearest ancestor that exists. */
  at(side, path) {
    let node = this;
    for (const key of path) {
      const member = node.unfold()[side].get(key);
      if (!member) break;
      node = member;
    }
    return node;
  }
  holds(other) {
    return this.path.every((key, depth) => other.path[depth] === key);
  }
  unfold() {
    if (this.unfolded) return this.unfolded;
    const all = this.mergeMembers();
    const kept = all.filter(({ next }) => next !== void 0);
    this.unfolded = {
      all,
      old: new Map(all.map((member) => [member.slot?.oldKey, member])),
      new: new Map(kept.map((member) => [member.slot?.key, member]))
    };
    return this.unfolded;
  }
  mergeMembers() {
    const [old, next] = [entriesOf(this.isReplaced ? void 0 : this.old), entriesOf(this.next)];
    const depth = this.path.length;
    const changePaths = (0, import_chunk_TNLIC3YY.groupBy)(this.changePaths, (paths) => paths.old?.[depth]);
    const pairing = this.pairing(this.changePaths.map((c) => [c.old?.[depth], c.new?.[depth]]));
    const kept = [...next].map(([key, value]) => {
      const oldKey = pairing.get(key);
      if (oldKey === void 0) return new _MergedNode(void 0, value, [], { parent: this, key });
      const own2 = changePaths.get(oldKey)?.filter((paths) => paths.new?.[depth] === key) ?? [];
      return new _MergedNode(old.get(oldKey), value, own2, { parent: this, key, oldKey });
    });
    const paired = new Set(pairing.values());
    const removed = (oldKey, key) => new _MergedNode(old.get(oldKey), void 0, [], { parent: this, key, oldKey });
    if (Array.isArray(this.value)) {
      const gone = [...old.keys()].filter((key) => !paired.has(key));
      return [...kept, ...gone.map((key, at) => removed(key, String(kept.length + at)))];
    }
    let leader;
    const followers = (0, import_chunk_TNLIC3YY.groupBy)([...old.keys()], (key) => {
      if (paired.has(key)) leader = key;
      return paired.has(key) ? null : leader;
    });
    const after = (key) => (followers.get(key) ?? []).map((gone) => removed(gone, gone));
    return after(void 0).concat(
      kept.flatMap((node) => node.old === void 0 ? node : [node, ...after(node.slot?.oldKey)])
    );
  }
  pairing(links) {
    const { old, next } = this;
    if ((0, import_chunk_TNLIC3YY.isObject)(old) && (0, import_chunk_TNLIC3YY.isObject)(next)) return pairMembers(old, next, links);
    if (!Array.isArray(old) || !Array.isArray(next)) return /* @__PURE__ */ new Map();
    return TUPLES.has(this.slot?.key ?? "") ? pairByIndex(old, next) : pairItems(old, next, links);
  }
};
//! src/report/merged/document.ts
async function mergedDocument(sides, report, markKey = "$diff") {
  if (typeof markKey !== "string" || markKey === "") {
    throw new import_chunk_TNLIC3YY.InputError("the mark key must be a text that is not empty");
  }
  const filesKey = `${markKey}-files`;
  if (sides.old?.root.get(filesKey) || sides.new?.root.get(filesKey)) throw keyInUse(filesKey);
  const old = sides.old && await asSingleValue(sides.old, filesKey);
  const next = sides.new && await asSingleValue(sides.new, filesKey);
  const located = report.changes.map((change) => ({
    change,
    old: change.old && old?.pathTo(change.old),
    new: change.new && next?.pathTo(change.new)
  }));
  const links = located.flatMap(
    (one) => (0, import_chunk_TNLIC3YY.findRule)(one.change.rule)?.joins === "envelope" ? [
      { ...one, old: void 0 },
      { ...one, new: void 0 }
    ] : [one]
  );
  const root = new MergedNode(old?.value, next?.value, links);
  assignChanges(root, located);
  function write(node) {
    const mark = markOf(node);
    const isRemoved = node.next === void 0;
    if (node !== root && !node.mayHoldMarks) {
      return { value: copy(node.value, isRemoved), entry: mark };
    }
    const members = node.members.map((member) => [member.slot?.key ?? "", write(member)]);
    const entries = members.flatMap(([key, { entry }]) => entry ? [[key, entry]] : []);
    if (Array.isArray(node.value)) {
      const items = Object.fromEntries(entries);
      const entry = entries.length === 0 ? mark : mark ? { ...mark, items } : { items };
      return { value: members.map(([, { value: value2 }]) => value2), entry };
    }
    if (!(0, import_chunk_TNLIC3YY.isObject)(node.value)) return { value: node.value, entry: mark };
    const values = members.map(([key, { value: value2 }]) => [key, value2]);
    const value = objectOf(values, isRemoved);
    if (node === root && mark) entries.unshift(["", mark]);
    if (entries.length > 0) (0, import_chunk_TNLIC3YY.setMember)(value, markKey, Object.fromEntries(entries));
    return { value, entry: mark };
  }
  function copy(value, isRemoved) {
    if (Array.isArray(value)) return value.map((item) => copy(item, isRemoved));
    if (!(0, import_chunk_TNLIC3YY.isObject)(value)) return value;
    const members = Object.entries(value).map(([k, each]) => [k, copy(each, isRemoved)]);
    return objectOf(members, isRemoved);
  }
  function objectOf(members, isRemoved) {
    const object = Object.fromEntries(members);
    if (Object.hasOwn(object, markKey)) throw keyInUse(markKey);
    const target = isRemoved ? targetOf(object, "old", root) : void 0;
    return target && hasMoved(target) ? { ...object, ...(0, import_chunk_TNLIC3YY.referenceTo)(target.path) } : object;
  }
  return write(root).value;
}
function keyInUse(key) {
  return new import_chunk_TNLIC3YY.InputError(`the spec itself has the key ${key}, so choose another key for the marks`);
}
function hasMoved({ slot }) {
  return slot !== void 0 && (slot.key !== slot.oldKey || hasMoved(slot.parent));
}
function markOf(node) {
  const { edit, renamedFrom } = node;
  if (!edit && node.changes.size === 0) return void 0;
  const rank = ({ level, accepted }) => import_chunk_TNLIC3YY.DISPLAY_LEVELS.indexOf(level) + (accepted ? import_chunk_TNLIC3YY.DISPLAY_LEVELS.length : 0);
  const changes = [...node.changes].sort((a, b) => rank(a) - rank(b));
  const [worst] = changes;
  const isAdded = node.old === void 0 && changes.every(({ kind }) => kind === "add");
  const action = edit ?? (node.next === void 0 ? "remove" : isAdded ? "add" : "update");
  const followed = node.old === void 0 && action === "update" ? node.predecessor : void 0;
  const before = node.isReplaced ? node.old : followed;
  return {
    action,
    level: worst?.level ?? "none",
    ...worst?.accepted && { accepted: true },
    ...before !== void 0 && { before },
    ...renamedFrom !== void 0 && { renamedFrom },
    changes: changes.map(brief)
  };
}
function brief({ id, rule, level, message, accepted }) {
  return { id, rule, level, message, ...accepted && { accepted } };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  mergedDocument
});

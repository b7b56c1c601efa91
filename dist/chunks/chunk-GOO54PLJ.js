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
  OPERATIONS: () => OPERATIONS,
  Routes: () => Routes,
  edgesFrom: () => edgesFrom,
  fieldsOf: () => fieldsOf,
  pathBeforeLast: () => pathBeforeLast,
  pathText: () => pathText,
  rootFieldsOf: () => rootFieldsOf,
  spelledOut: () => spelledOut,
  usageOf: () => usageOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/model/graphql/routes.ts
function trailOf(step, rest) {
  return { step, rest, last: rest?.last ?? step, path: rest ? void 0 : "" };
}
function pathBeforeLast(trail) {
  const open = [];
  let known = trail;
  for (; known.path === void 0; known = known.rest) open.push(known);
  let { path } = known;
  for (const one of open.reverse()) {
    path = pathText(one.step, true) + path;
    one.path = path;
  }
  return path;
}
function pathText(step, goesOn) {
  if (step.kind === "fragment") return "";
  const argument = step.kind === "field" ? step.argument : void 0;
  let text = `.${step.field.name}${argument ? `.${argument.name}` : ""}`;
  let type = (0, import_chunk_CBNZHPPZ.getNullableType)((argument ?? step.field).type);
  for (; goesOn && (0, import_chunk_CBNZHPPZ.isListType)(type); type = (0, import_chunk_CBNZHPPZ.getNullableType)(type.ofType)) text += "[*]";
  return text;
}
function spelledOut({ rootField, trail }, more = []) {
  const steps = [];
  for (let at = trail; at; at = at.rest) steps.push(at.step);
  return { rootField, steps: steps.concat(more) };
}
var OPERATIONS = ["query", "mutation", "subscription"];
var fieldsOf = (0, import_chunk_TNLIC3YY.oncePer)(
  (type) => (0, import_chunk_CBNZHPPZ.isObjectType)(type) || (0, import_chunk_CBNZHPPZ.isInterfaceType)(type) ? Object.values(type.getFields()) : []
);
function rootFieldsOf(schema) {
  return OPERATIONS.flatMap((operation) => {
    const root = schema.getRootType(operation);
    return root ? fieldsOf(root).map((field) => ({ operation, root, field })) : [];
  });
}
function edgesThrough(from, field) {
  return [void 0, ...field.args].map((argument) => ({
    from,
    step: { kind: "field", field, argument },
    to: (0, import_chunk_CBNZHPPZ.getNamedType)((argument ?? field).type)
  }));
}
function edgesFrom(from, schema) {
  if ((0, import_chunk_CBNZHPPZ.isInputObjectType)(from)) {
    return Object.values(from.getFields()).map((field) => ({
      from,
      step: { kind: "input", field },
      to: (0, import_chunk_CBNZHPPZ.getNamedType)(field.type)
    }));
  }
  const fragments = [
    ...(0, import_chunk_CBNZHPPZ.isAbstractType)(from) ? schema.getPossibleTypes(from) : [],
    ...(0, import_chunk_CBNZHPPZ.isObjectType)(from) || (0, import_chunk_CBNZHPPZ.isInterfaceType)(from) ? from.getInterfaces() : []
  ];
  return [
    ...fieldsOf(from).flatMap((field) => edgesThrough(from, field)),
    ...fragments.map((on) => ({ from, step: { kind: "fragment", on }, to: on }))
  ];
}
var Routes = class {
  constructor(schema) {
    this.schema = schema;
    this.known = /* @__PURE__ */ new Map();
    this.rootFields = rootFieldsOf(schema);
    this.byRoot = (0, import_chunk_TNLIC3YY.groupBy)(this.rootFields, ({ root }) => root);
    const rootEdges = this.rootFields.flatMap(
      (rootField) => edgesThrough(rootField.root, rootField.field).map((edge) => ({ edge, rootField }))
    ).map(({ edge: { from, step, to }, rootField }, rank) => ({
      from,
      step,
      to,
      rootField,
      rank
    }));
    this.rootEdges = (0, import_chunk_TNLIC3YY.groupBy)(rootEdges, ({ to }) => to);
    const edges = Object.values(schema.getTypeMap()).flatMap(
      (type) => type.name.startsWith("__") ? [] : edgesFrom(type, schema)
    );
    const direct = edges.filter(({ step }) => step.kind !== "fragment");
    this.incoming = new Map([
      ...(0, import_chunk_TNLIC3YY.groupBy)(edges, ({ to }) => to.name),
      ...(0, import_chunk_TNLIC3YY.groupBy)(direct, ({ to, step }) => `${to.name} ${usageOf(step)}`)
    ]);
    const taken = schema.getDirectives().flatMap(({ args }) => args);
    this.directiveInputs = new Set(taken.map(({ type }) => (0, import_chunk_CBNZHPPZ.getNamedType)(type)));
  }
  /** Whether any field returns the type, or any argument or input field takes it. */
  isUsedAs(usage, type) {
    return this.edgesInto(type, usage).length > 0 || usage === "input" && this.directiveInputs.has(type);
  }
  /** The types that name this one, in a field, an argument, a union or after `implements`. */
  usersOf(type) {
    return this.edgesInto(type).filter(
      ({ step, from }) => step.kind !== "fragment" || (0, import_chunk_CBNZHPPZ.isUnionType)(from) || (0, import_chunk_CBNZHPPZ.isInterfaceType)(type)
    ).map(({ from }) => from);
  }
  /**
   * The shortest route from each root field that leads to the type, the shortest of all first. The
   * search ends once it has the `most` shortest.
   */
  to(type, usage, most) {
    if (this.known.size > KEPT_SEARCHES) this.known.clear();
    return (0, import_chunk_TNLIC3YY.keptIn)(
      this.known,
      `${type.name} ${usage} ${most}`,
      () => this.search(type, usage, Math.min(most, this.rootFields.length))
    );
  }
  edgesInto({ name }, usage) {
    return this.incoming.get(usage ? `${name} ${usage}` : name) ?? [];
  }
  /** Searches backwards from the target, breadth first, so one search serves every root field. */
  search(target, usage, most) {
    const onward = /* @__PURE__ */ new Map([[target, void 0]]);
    const routes = /* @__PURE__ */ new Map();
    for (let level = [target]; level.length > 0; ) {
      const starts = level.flatMap((type) => this.rootEdges.get(type) ?? []);
      for (const { rootField, step, to } of starts.sort((a, b) => a.rank - b.rank)) {
        const isOtherUsage = to === target && usage !== void 0 && usageOf(step) !== usage;
        if (isOtherUsage || routes.has(rootField)) continue;
        routes.set(rootField, { rootField, trail: trailOf(step, onward.get(to)) });
        if (routes.size >= most) return [...routes.values()];
      }
      const next = [];
      for (const type of level) {
        const rest = onward.get(type);
        for (const { from, step } of this.edgesInto(type, type === target ? usage : void 0)) {
          if (onward.has(from) || isDetour(from, step, rest)) continue;
          onward.set(from, trailOf(step, rest));
          next.push(from);
        }
      }
      level = next;
    }
    return [...routes.values()];
  }
};
var KEPT_SEARCHES = 64;
function isDetour(from, step, rest) {
  return step.kind === "fragment" && (0, import_chunk_CBNZHPPZ.isObjectType)(from) && rest?.step.kind === "fragment";
}
function usageOf(step) {
  return step.kind === "input" || step.kind === "field" && step.argument ? "input" : "output";
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  OPERATIONS,
  Routes,
  edgesFrom,
  fieldsOf,
  pathBeforeLast,
  pathText,
  rootFieldsOf,
  spelledOut,
  usageOf
});

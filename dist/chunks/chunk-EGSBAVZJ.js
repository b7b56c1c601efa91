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
  rootFieldsOf: () => rootFieldsOf,
  shapeOf: () => shapeOf,
  usageOf: () => usageOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LGUDKB2K = require("./chunk-LGUDKB2K.js");
//! src/model/graphql/routes.ts
var OPERATIONS = ["query", "mutation", "subscription"];
function fieldsOf(type) {
  return (0, import_chunk_LGUDKB2K.isObjectType)(type) || (0, import_chunk_LGUDKB2K.isInterfaceType)(type) ? Object.values(type.getFields()) : [];
}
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
    to: (0, import_chunk_LGUDKB2K.getNamedType)((argument ?? field).type)
  }));
}
function edgesFrom(from, schema) {
  if ((0, import_chunk_LGUDKB2K.isInputObjectType)(from)) {
    return Object.values(from.getFields()).map((field) => ({
      from,
      step: { kind: "input", field },
      to: (0, import_chunk_LGUDKB2K.getNamedType)(field.type)
    }));
  }
  const fragments = [
    ...(0, import_chunk_LGUDKB2K.isAbstractType)(from) ? schema.getPossibleTypes(from) : [],
    ...(0, import_chunk_LGUDKB2K.isObjectType)(from) || (0, import_chunk_LGUDKB2K.isInterfaceType)(from) ? from.getInterfaces() : []
  ];
  return [
    ...fieldsOf(from).flatMap((field) => edgesThrough(from, field)),
    ...fragments.map((on) => ({ from, step: { kind: "fragment", on }, to: on }))
  ];
}
var Routes = class {
  constructor(schema) {
    this.schema = schema;
    this.incoming = /* @__PURE__ */ new Map();
    this.known = /* @__PURE__ */ new Map();
    this.rootFields = rootFieldsOf(schema);
    this.rootEdges = this.rootFields.map((rootField) => ({
      rootField,
      edges: edgesThrough(rootField.root, rootField.field)
    }));
    for (const type of Object.values(schema.getTypeMap())) {
      for (const edge of type.name.startsWith("__") ? [] : edgesFrom(type, schema)) {
        if (!this.incoming.get(edge.to)?.push(edge)) this.incoming.set(edge.to, [edge]);
      }
    }
  }
  /** Whether any field returns the type, or any argument or input field takes it. */
  isUsedAs(usage, type) {
    const isTaken = (argument) => (0, import_chunk_LGUDKB2K.getNamedType)(argument.type) === type;
    return this.edgesInto(type, usage).length > 0 || usage === "input" && this.schema.getDirectives().some(({ args }) => args.some(isTaken));
  }
  /** The types that name this one, in a field, an argument, a union or after `implements`. */
  usersOf(type) {
    return this.edgesInto(type).filter(
      ({ step, from }) => step.kind !== "fragment" || (0, import_chunk_LGUDKB2K.isUnionType)(from) || (0, import_chunk_LGUDKB2K.isInterfaceType)(type)
    ).map(({ from }) => from);
  }
  /** The shortest route from each root field that leads to the type, the shortest of all first. */
  to(type, usage) {
    const key = `${type.name} ${usage}`;
    const routes = this.known.get(key) ?? this.search(type, usage);
    this.known.set(key, routes);
    return routes;
  }
  edgesInto(type, usage) {
    const edges = this.incoming.get(type) ?? [];
    return usage ? edges.filter(({ step }) => step.kind !== "fragment" && usageOf(step) === usage) : edges;
  }
  /** Searches backwards from the target, breadth first, so one search serves every root field. */
  search(target, usage) {
    const onward = /* @__PURE__ */ new Map([[target, []]]);
    for (const [type, steps] of onward) {
      for (const { from, step } of this.edgesInto(type, type === target ? usage : void 0)) {
        const rest = onward.has(from) ? void 0 : prependStep(from, step, steps);
        if (rest) onward.set(from, rest);
      }
    }
    const routes = this.rootEdges.flatMap(({ rootField, edges }) => {
      const ways = edges.flatMap(({ step, to }) => {
        const isOtherUsage = to === target && usage !== void 0 && usageOf(step) !== usage;
        const rest = isOtherUsage ? void 0 : onward.get(to);
        return rest ? [{ rootField, steps: [step, ...rest] }] : [];
      });
      return ways.sort(byLength).slice(0, 1);
    });
    return routes.sort(byLength);
  }
};
function prependStep(from, step, steps) {
  const isDetour = step.kind === "fragment" && (0, import_chunk_LGUDKB2K.isObjectType)(from) && steps[0]?.kind === "fragment";
  return isDetour ? void 0 : [step, ...steps];
}
function usageOf(step) {
  return step.kind === "input" || step.kind === "field" && step.argument ? "input" : "output";
}
function byLength(a, b) {
  return a.steps.length - b.steps.length;
}
//! src/model/graphql/shape.ts
function shapeOf(type) {
  return (0, import_chunk_LGUDKB2K.isLeafType)((0, import_chunk_LGUDKB2K.getNamedType)(type)) ? `${type}` : `${type}`.replace(/\w+/, "{}");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  OPERATIONS,
  Routes,
  edgesFrom,
  fieldsOf,
  rootFieldsOf,
  shapeOf,
  usageOf
});

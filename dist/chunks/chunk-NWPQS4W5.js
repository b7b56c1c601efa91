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
  TypeReach: () => TypeReach,
  deprecationReasonOf: () => deprecationReasonOf,
  directivesOn: () => directivesOn,
  isDeprecated: () => isDeprecated,
  isDeprecatedStep: () => isDeprecatedStep,
  isEntity: () => isEntity,
  isForQueries: () => isForQueries
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GOO54PLJ = require("./chunk-GOO54PLJ.js");
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/model/graphql/reach.ts
function directivesOn({ astNode, extensionASTNodes = [] }) {
  return [astNode, ...extensionASTNodes].flatMap((node) => node?.directives ?? []);
}
function deprecationReasonOf(member) {
  if (typeof member.deprecationReason === "string") return member.deprecationReason;
  const mark = directivesOn(member).find(({ name }) => name.value === "deprecated");
  const reason = mark?.arguments?.find(({ name }) => name.value === "reason")?.value;
  return mark && String((reason && (0, import_chunk_CBNZHPPZ.valueFromASTUntyped)(reason)) ?? import_chunk_CBNZHPPZ.DEFAULT_DEPRECATION_REASON);
}
function isDeprecated(member) {
  const fields = (0, import_chunk_CBNZHPPZ.isObjectType)(member) ? (0, import_chunk_GOO54PLJ.fieldsOf)(member) : [];
  if (fields.length > 0 && fields.every(isDeprecated)) return true;
  return member !== void 0 && deprecationReasonOf(member) !== void 0;
}
function isDeprecatedStep(step) {
  if (step.kind === "fragment") return false;
  return isDeprecated(step.field) || step.kind === "field" && isDeprecated(step.argument);
}
var IN_QUERIES = /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|(?:INLINE_)?FRAGMENT\w*|VARIABLE_DEFINITION)$/;
function isForQueries({ locations }) {
  return locations.some((location) => IN_QUERIES.test(location));
}
function isEntity(type) {
  return directivesOn(type).some(({ name }) => /^(?:\w+__)?key$/.test(name.value));
}
var TypeReach = class {
  constructor(api) {
    this.api = api;
    this.known = /* @__PURE__ */ new Map();
  }
  has(way, type, usage) {
    const found = this.known.get(way) ?? this.search(way);
    this.known.set(way, found);
    return usage ? found[usage].has(type) : found.input.has(type) || found.output.has(type);
  }
  /** Whether the type is deprecated, or all that leads to it is. */
  isRetired(type, usage) {
    if (isDeprecated(type)) return true;
    return !this.has("current", type, usage) && this.has("served", type, usage);
  }
  search(way) {
    const { schema, written } = this.api;
    const found = { input: /* @__PURE__ */ new Set(), output: /* @__PURE__ */ new Set() };
    const queue = /* @__PURE__ */ new Set();
    const returned = /* @__PURE__ */ new Set();
    const enter = (type, usage, isFragment = false) => {
      if (way === "current" && isDeprecated(type)) return;
      found[usage].add(type);
      queue.add(type);
      if (isFragment || returned.has(type) || !(0, import_chunk_CBNZHPPZ.isAbstractType)(type)) return;
      returned.add(type);
      for (const member of schema.getPossibleTypes(type)) enter(member, usage);
    };
    const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
    const roots = new Set(import_chunk_GOO54PLJ.OPERATIONS.map((operation) => schema.getRootType(operation)));
    const mentions = (0, import_chunk_TNLIC3YY.groupBy)(written, ({ name }) => name?.value);
    const isOnlyExtended = ({ name }) => mentions.get(name)?.every(({ kind }) => kind.endsWith("Extension")) ?? false;
    const isPart = !schema.getQueryType();
    for (const type of types) {
      if (isPart || roots.has(type) || isEntity(type) || isOnlyExtended(type))
        enter(type, (0, import_chunk_CBNZHPPZ.isInputType)(type) ? "input" : "output");
    }
    for (const argument of schema.getDirectives().flatMap((one) => isForQueries(one) ? one.args : [])) {
      if (way !== "current" || !isDeprecated(argument)) enter((0, import_chunk_CBNZHPPZ.getNamedType)(argument.type), "input");
    }
    const unions = (0, import_chunk_TNLIC3YY.groupBy)(
      types.filter(import_chunk_CBNZHPPZ.isUnionType).flatMap((union) => union.getTypes().map((member) => ({ union, member }))),
      ({ member }) => member
    );
    for (const type of queue) {
      for (const { step, to } of (0, import_chunk_GOO54PLJ.edgesFrom)(type, schema)) {
        const isFragment = step.kind === "fragment";
        if (way !== "named" && isFragment && (0, import_chunk_CBNZHPPZ.isObjectType)(to)) continue;
        if (way !== "current" || !isDeprecatedStep(step)) enter(to, (0, import_chunk_GOO54PLJ.usageOf)(step), isFragment);
      }
      if (way === "named" && (0, import_chunk_CBNZHPPZ.isObjectType)(type))
        for (const { union } of unions.get(type) ?? []) enter(union, "output");
    }
    return found;
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  TypeReach,
  deprecationReasonOf,
  directivesOn,
  isDeprecated,
  isDeprecatedStep,
  isEntity,
  isForQueries
});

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
  findMarkedInGraphQl: () => findMarkedInGraphQl,
  sdlWithout: () => sdlWithout
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O3N74B4N = require("./chunk-O3N74B4N.js");
var import_chunk_KWCJ5VEV = require("./chunk-KWCJ5VEV.js");
var import_chunk_NWPQS4W5 = require("./chunk-NWPQS4W5.js");
var import_chunk_GOO54PLJ = require("./chunk-GOO54PLJ.js");
var import_chunk_K2O7UMCX = require("./chunk-K2O7UMCX.js");
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/deprecations/graphql.ts
function findMarkedInGraphQl(document) {
  const { schema, nodeAt } = (0, import_chunk_K2O7UMCX.readGraphQl)(document);
  const marked = [];
  function add(kind, at, member, more) {
    const reason = (0, import_chunk_NWPQS4W5.deprecationReasonOf)(member);
    if (reason === void 0) return;
    const [subject, node] = [(0, import_chunk_K2O7UMCX.coordinateName)(at), nodeAt(at)];
    const notice = reason === import_chunk_CBNZHPPZ.DEFAULT_DEPRECATION_REASON ? void 0 : reason;
    marked.push({ kind, subject, node, notice, cuts: [node], anchors: [node], ...more });
  }
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  const used = /* @__PURE__ */ new Set([
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType()
  ]);
  for (const type of types) {
    if ((0, import_chunk_CBNZHPPZ.isUnionType)(type)) for (const member of type.getTypes()) used.add(member);
    const interfaces = "getInterfaces" in type ? type.getInterfaces() : [];
    for (const one of interfaces) used.add(one);
    const values = (0, import_chunk_CBNZHPPZ.isEnumType)(type) ? type.getValues() : [];
    const fields = "getFields" in type ? Object.values(type.getFields()) : [];
    const asLast = values.length + fields.length === 1 ? `${(0, import_chunk_TNLIC3YY.code)(type.name)} would be empty.` : void 0;
    for (const value of values) add("enum-value", [type.name, value.name], value, { need: asLast });
    for (const field of fields) {
      used.add((0, import_chunk_CBNZHPPZ.getNamedType)(field.type));
      const need = needByInterface(interfaces, field.name) ?? asLast;
      add("args" in field ? "field" : "input-field", [type.name, field.name], field, { need });
      for (const argument of "args" in field ? field.args : []) {
        used.add((0, import_chunk_CBNZHPPZ.getNamedType)(argument.type));
        const need2 = needByInterface(interfaces, field.name, argument.name);
        add("argument", [type.name, field.name, argument.name], argument, { need: need2 });
      }
    }
  }
  for (const { name, args } of schema.getDirectives()) {
    for (const argument of args) {
      used.add((0, import_chunk_CBNZHPPZ.getNamedType)(argument.type));
      add("argument", [`@${name}`, argument.name], argument);
    }
  }
  for (const type of types) add("type", [type.name], type, used.has(type) ? import_chunk_O3N74B4N.UNCUT : {});
  return marked;
}
function needByInterface(interfaces, field, argument) {
  const holder = interfaces.find((one) => {
    const own = one.getFields()[field];
    return own && (!argument || own.args.some(({ name }) => name === argument));
  });
  return holder && `The interface ${(0, import_chunk_TNLIC3YY.code)(holder.name)} still has it.`;
}
function sdlWithout({ parsed }, cuts) {
  const gone = new Set(
    cuts.map(({ path }) => String([path[0], ...path.filter((_, at) => at % 2 === 1)]))
  );
  const isNamed = (node) => "kind" in node && /(?:Definition|Extension)$/.test(node.kind) && "name" in node;
  const isBare = (node) => Object.values(node).every((part) => !Array.isArray(part) || part.length === 0);
  const kept = (0, import_chunk_CBNZHPPZ.visit)(
    { kind: import_chunk_CBNZHPPZ.Kind.DOCUMENT, definitions: parsed.sdl ?? [] },
    {
      enter(node, _key, _parent, _path, ancestors) {
        if (!isNamed(node)) return void 0;
        const chain = [...ancestors, node].filter(isNamed);
        const group = chain[0]?.kind === import_chunk_CBNZHPPZ.Kind.DIRECTIVE_DEFINITION ? "directives" : "types";
        return gone.has(String([group, ...chain.map(({ name }) => name?.value)])) ? null : void 0;
      },
      // `extend type Crate` with nothing after it is no valid SDL.
      leave: (node) => (0, import_chunk_CBNZHPPZ.isTypeExtensionNode)(node) && isBare(node) ? null : void 0
    }
  );
  return (0, import_chunk_CBNZHPPZ.print)(kept);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findMarkedInGraphQl,
  sdlWithout
});

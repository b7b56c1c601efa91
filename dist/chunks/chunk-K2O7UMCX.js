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
  coordinateName: () => coordinateName,
  readGraphQl: () => readGraphQl
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/model/graphql/coordinate.ts
function coordinateName([owner, member, argument]) {
  if (member === void 0) return owner;
  if (owner.startsWith("@")) return `${owner}(${member}:)`;
  return argument === void 0 ? `${owner}.${member}` : `${owner}.${member}(${argument}:)`;
}
//! src/model/graphql/inaccessible.ts
var MEMBER_LISTS = ["fields", "arguments", "values"];
function coordinateOf({ kind, name }, parent) {
  const own = name?.value ?? "";
  if (parent) return [...parent, own];
  return [kind === import_chunk_CBNZHPPZ.Kind.DIRECTIVE_DEFINITION ? `@${own}` : own];
}
function forEachDefinition(elements, callback, parent) {
  for (const element of elements) {
    const coordinate = coordinateOf(element, parent);
    callback(element, coordinate);
    for (const key of MEMBER_LISTS) forEachDefinition(element[key] ?? [], callback, coordinate);
  }
}
function schemaDirectivesOf(definitions) {
  return definitions.flatMap(
    ({ kind, directives = [] }) => kind === import_chunk_CBNZHPPZ.Kind.SCHEMA_DEFINITION || kind === import_chunk_CBNZHPPZ.Kind.SCHEMA_EXTENSION ? directives : []
  );
}
function directiveNames(definitions) {
  let [name, prefix] = ["inaccessible", "federation"];
  for (const link of schemaDirectivesOf(definitions)) {
    const given = (key) => {
      const value = link.arguments?.find((argument) => argument.name.value === key)?.value;
      return value && (0, import_chunk_CBNZHPPZ.valueFromASTUntyped)(value);
    };
    const url = given("url") ?? given("feature");
    const linked = /^https:\/\/specs\.apollo\.dev\/(federation|inaccessible)\//.exec(
      typeof url === "string" ? url : ""
    )?.[1];
    if (!linked) continue;
    const alias = given("as");
    if (typeof alias === "string" && linked === "federation") prefix = alias;
    else if (typeof alias === "string") name = alias;
    for (const item of [given("import")].flat()) {
      if ((0, import_chunk_TNLIC3YY.isObject)(item) && item.name === "@inaccessible" && typeof item.as === "string")
        name = item.as.replace(/^@/, "");
    }
  }
  return /* @__PURE__ */ new Set([name, `${prefix}__inaccessible`]);
}
function typeNameOf(type) {
  return type.kind === import_chunk_CBNZHPPZ.Kind.NAMED_TYPE ? type.name.value : typeNameOf(type.type);
}
function findHidden(definitions) {
  const names = directiveNames(definitions);
  const marked = /* @__PURE__ */ new Map();
  forEachDefinition(definitions, ({ name, directives }, coordinate) => {
    if (name && directives?.some((directive) => names.has(directive.name.value)))
      marked.set(coordinateName(coordinate), coordinate);
  });
  const usedTypes = /* @__PURE__ */ new Set();
  const hidden = new Set(marked.keys());
  forEachDefinition(marked.size > 0 ? definitions : [], (element, coordinate) => {
    const [owner, ...members] = coordinate;
    const parent = coordinateName([owner, ...members.slice(0, -1)]);
    if (!hidden.has(coordinateName(coordinate)) && !hidden.has(parent)) return;
    hidden.add(coordinateName(coordinate));
    for (const type of [element.type ?? [], element.types ?? [], element.interfaces ?? []].flat())
      usedTypes.add(typeNameOf(type));
  });
  return { marked, usedTypes };
}
function withoutHidden(definitions, { marked }) {
  const isVisible = (type) => !type || !marked.has(typeNameOf(type));
  const visibleOf = (elements, parent) => elements.flatMap((element) => {
    const coordinate = coordinateOf(element, parent);
    if (marked.has(coordinateName(coordinate)) || !isVisible(element.type)) return [];
    const visible = { ...element };
    for (const key of [...MEMBER_LISTS, "operationTypes"]) {
      const members = element[key];
      if (members) visible[key] = visibleOf(members, coordinate);
    }
    for (const key of ["interfaces", "types"]) {
      if (element[key]) visible[key] = element[key].filter(isVisible);
    }
    return [visible];
  });
  return marked.size > 0 ? visibleOf(definitions) : definitions;
}
//! src/model/graphql/introspection.ts
var MEMBER_LISTS2 = ["types", "directives", "fields", "enumValues", "args", "inputFields"];
function readIntrospection(node) {
  const said = /* @__PURE__ */ new Set();
  const normalized = (value, list) => {
    if (!(0, import_chunk_TNLIC3YY.isObject)(value)) return value;
    const copy = { ...value };
    for (const key of list ? Object.keys(value) : []) said.add(key);
    if (typeof value.isDeprecated === "boolean") {
      if (list === "args" || list === "inputFields") said.add("deprecatedInputs");
      copy.deprecationReason = value.isDeprecated ? value.deprecationReason ?? import_chunk_CBNZHPPZ.DEFAULT_DEPRECATION_REASON : null;
    }
    for (const key of MEMBER_LISTS2) {
      const members = value[key];
      if (Array.isArray(members)) copy[key] = members.map((one) => normalized(one, key));
    }
    return copy;
  };
  try {
    const result = { __schema: normalized(node.value) };
    const schema = (0, import_chunk_CBNZHPPZ.buildClientSchema)(result, { assumeValid: true });
    return { schema, says: (aspect) => aspect !== "appliedDirectives" && said.has(aspect) };
  } catch (error) {
    const reason = error.message.slice(0, 200).replace(/\.$/, "");
    throw (0, import_chunk_TNLIC3YY.errorAt)(node, `this is not a complete introspection result: ${reason}`);
  }
}
//! src/model/graphql/read-sdl.ts
var SUPPLIED_SCALAR = /^(?:AWS(?:Date|Time|DateTime|Timestamp|Email|JSON|Phone|URL|IPAddress)|_Any|_?FieldSet|(?:federation|link)__\w+)$/;
function buildFromSdl(document) {
  const files = [...document.files.values()].filter((file) => file instanceof import_chunk_TNLIC3YY.LoadedFile);
  const errorFor = (node, reason) => {
    const file = files.find(({ text }) => text === node?.loc?.source.body);
    if (!file?.text || !node?.loc) return new import_chunk_TNLIC3YY.InputError(reason, { file: document.root.file.name });
    return (0, import_chunk_TNLIC3YY.malformedAt)(reason, file.name, file.text, node.loc.start);
  };
  const written = files.flatMap(({ parsed }) => parsed.sdl ?? []);
  const hidden = findHidden(written);
  const definitions = withoutHidden(
    [...mergeDefinitions(written, errorFor), ...suppliedTypes(written, document, errorFor)],
    hidden
  );
  let schema;
  try {
    schema = (0, import_chunk_CBNZHPPZ.buildASTSchema)({ kind: import_chunk_CBNZHPPZ.Kind.DOCUMENT, definitions }, { assumeValid: true });
  } catch (error) {
    if (error instanceof RangeError) throw errorFor(void 0, import_chunk_TNLIC3YY.TOO_DEEP);
    const node = error instanceof import_chunk_CBNZHPPZ.GraphQLError ? error.nodes?.[0] : void 0;
    throw errorFor(node, `this is not a valid GraphQL schema: ${error.message}`);
  }
  refuseMisplacedTypes(schema, errorFor);
  const tops = files.map(({ fileResource }) => fileResource.root);
  return { schema, tops, written, hidden };
}
function mergeDefinitions(definitions, errorFor) {
  const kinds = /* @__PURE__ */ new Map();
  const isExtension = ({ kind }) => kind.endsWith("Extension");
  const ordered = definitions.toSorted((a, b) => Number(isExtension(a)) - Number(isExtension(b)));
  return ordered.map((node) => {
    if (!(0, import_chunk_CBNZHPPZ.isTypeDefinitionNode)(node) && !(0, import_chunk_CBNZHPPZ.isTypeExtensionNode)(node)) return node;
    const kind = node.kind.replace(/Definition|Extension/, "");
    const known = kinds.get(node.name.value);
    if (known !== void 0 && known !== kind) {
      throw errorFor(node.name, `${(0, import_chunk_TNLIC3YY.code)(node.name.value)} is defined as two kinds of type`);
    }
    kinds.set(node.name.value, kind);
    return { ...node, kind: kind + (known ? "Extension" : "Definition") };
  });
}
function suppliedTypes(definitions, { isPartial, root, assume }, errorFor) {
  const known = new Set(import_chunk_CBNZHPPZ.specifiedScalarTypes.map(({ name }) => name));
  const kinds = /* @__PURE__ */ new Map();
  for (const node of definitions) {
    if ((0, import_chunk_CBNZHPPZ.isTypeDefinitionNode)(node) || (0, import_chunk_CBNZHPPZ.isTypeExtensionNode)(node)) known.add(node.name.value);
    for (const { name } of "interfaces" in node && node.interfaces || [])
      kinds.set(name.value, import_chunk_CBNZHPPZ.Kind.INTERFACE_TYPE_DEFINITION);
    const roots = "operationTypes" in node && node.operationTypes || [];
    const members = "types" in node && node.types || roots.map(({ type }) => type);
    for (const { name } of members) kinds.set(name.value, import_chunk_CBNZHPPZ.Kind.OBJECT_TYPE_DEFINITION);
  }
  const supplied = [];
  const unknown = [];
  for (const { name } of definitions.flatMap(typesUsedIn)) {
    if (known.has(name.value) || name.value.startsWith("__")) continue;
    if (!SUPPLIED_SCALAR.test(name.value)) unknown.push((0, import_chunk_TNLIC3YY.code)(name.value));
    if (unknown.length > 0 && !isPartial) {
      const advice = "name a schema in several files by their folder or a glob";
      throw errorFor(name, `the type ${(0, import_chunk_TNLIC3YY.code)(name.value)} is not defined; ${advice}`);
    }
    known.add(name.value);
    supplied.push({ kind: kinds.get(name.value) ?? import_chunk_CBNZHPPZ.Kind.SCALAR_TYPE_DEFINITION, name });
  }
  if (unknown.length > 0) {
    const message = `Not defined in this schema, and so compared only by name: ${(0, import_chunk_TNLIC3YY.listOf)(unknown.sort())}.`;
    assume(root, message, "general");
  }
  return supplied;
}
function typesUsedIn(node) {
  if (node.kind === import_chunk_CBNZHPPZ.Kind.NAMED_TYPE) return [node];
  const inner = [
    "type" in node ? node.type : void 0,
    "fields" in node ? node.fields : void 0,
    "arguments" in node ? node.arguments : void 0,
    "interfaces" in node ? node.interfaces : void 0,
    "types" in node ? node.types : void 0,
    "operationTypes" in node ? node.operationTypes : void 0
  ];
  return inner.flat().flatMap((child) => child ? typesUsedIn(child) : []);
}
function refuseMisplacedTypes(schema, errorFor) {
  for (const type of Object.values(schema.getTypeMap())) {
    const hasFields = (0, import_chunk_CBNZHPPZ.isObjectType)(type) || (0, import_chunk_CBNZHPPZ.isInterfaceType)(type);
    const outputs = hasFields ? Object.values(type.getFields()) : [];
    const inputs = (0, import_chunk_CBNZHPPZ.isInputObjectType)(type) ? Object.values(type.getFields()) : outputs.flatMap(({ args }) => args);
    const wrong = outputs.find((field) => !(0, import_chunk_CBNZHPPZ.isOutputType)(field.type)) ?? inputs.find((input) => !(0, import_chunk_CBNZHPPZ.isInputType)(input.type));
    if (wrong) {
      const wanted = "args" in wrong ? "an output" : "an input";
      throw errorFor(
        wrong.astNode?.type,
        `${(0, import_chunk_TNLIC3YY.code)((0, import_chunk_CBNZHPPZ.getNamedType)(wrong.type).name)} is not ${wanted} type`
      );
    }
    if (hasFields && !type.getInterfaces().every(import_chunk_CBNZHPPZ.isInterfaceType)) {
      throw errorFor(
        type.astNode?.name,
        `${(0, import_chunk_TNLIC3YY.code)(type.name)} implements a type that is no interface`
      );
    }
    if ((0, import_chunk_CBNZHPPZ.isUnionType)(type) && !type.getTypes().every(import_chunk_CBNZHPPZ.isObjectType)) {
      throw errorFor(type.astNode?.name, `a member of ${(0, import_chunk_TNLIC3YY.code)(type.name)} is not an object type`);
    }
  }
}
//! src/model/graphql/read-schema.ts
var readGraphQl = (0, import_chunk_TNLIC3YY.oncePer)(build);
function build(document) {
  const { root, collection } = document;
  const introspection = root.file.isSdl ? void 0 : (0, import_chunk_TNLIC3YY.introspectionIn)(root);
  const { schema, tops, written, hidden, says } = introspection ? {
    ...readIntrospection(introspection),
    tops: [introspection],
    written: [],
    hidden: findHidden([])
  } : { ...buildFromSdl(document), says: () => true };
  const owners = (0, import_chunk_TNLIC3YY.groupBy)(
    tops.flatMap((top) => [
      ...namedIn(top.get("types")),
      ...namedIn(top.get("directives")).map(([name, node]) => [`@${name}`, node])
    ]),
    ([name]) => name
  );
  const members = /* @__PURE__ */ new Map();
  function nodeAt([owner, ...names]) {
    let found = owners.get(owner);
    for (const name of names) {
      const outer = found;
      const inner = outer && (0, import_chunk_TNLIC3YY.keptIn)(members, outer, () => membersOf(outer)).get(name);
      if (!inner) break;
      found = inner;
    }
    return found?.[0]?.[1] ?? root;
  }
  const [firstHidden] = hidden.marked.values();
  if (firstHidden) {
    const message = `Clients do not see what is marked ${(0, import_chunk_TNLIC3YY.code)("@inaccessible")}, so it was left out.`;
    document.assume(nodeAt(firstHidden), message);
  }
  const schemaNodes = tops.flatMap((top) => top.get("schema") ?? []);
  return {
    name: collection ?? root.file.name,
    node: root,
    schema,
    hidden,
    schemaDefinition: {
      node: schemaNodes.find((node) => node.get("directives")) ?? schemaNodes[0] ?? root,
      directives: schemaDirectivesOf(written)
    },
    written,
    says,
    nodeAt
  };
}
var MEMBERS = ["fields", "arguments", "values", "inputFields", "args", "enumValues"];
function membersOf(owners) {
  const ownOf = ([, owner]) => [
    ...new Map(MEMBERS.flatMap((key) => namedIn(owner.get(key))))
  ];
  return (0, import_chunk_TNLIC3YY.groupBy)(owners.flatMap(ownOf), ([name]) => name);
}
function namedIn(holder) {
  const listed = holder?.items().map((item) => [String(item.get("name")?.value), item]);
  return [...holder?.entries() ?? [], ...listed ?? []];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  coordinateName,
  readGraphQl
});

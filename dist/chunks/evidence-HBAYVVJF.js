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
  withGraphQlEvidence: () => withGraphQlEvidence
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UJFHLC26 = require("./chunk-UJFHLC26.js");
var import_chunk_Y5VUZOY2 = require("./chunk-Y5VUZOY2.js");
var import_chunk_GOO54PLJ = require("./chunk-GOO54PLJ.js");
var import_chunk_K2O7UMCX = require("./chunk-K2O7UMCX.js");
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/consumers/graphql/usage.ts
var OperationUsage = class {
  constructor(document, schema) {
    this.nodes = /* @__PURE__ */ new Map();
    this.fields = /* @__PURE__ */ new Map();
    this.returned = /* @__PURE__ */ new Set();
    this.inVariables = /* @__PURE__ */ new Set();
    this.isMatched = false;
    const info = new import_chunk_CBNZHPPZ.TypeInfo(schema);
    const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
    const add = (node, owner, ...members) => {
      if (owner === void 0) return;
      const name = (0, import_chunk_K2O7UMCX.coordinateName)([owner, ...members]);
      if (!this.nodes.get(name)?.push(node)) this.nodes.set(name, [node]);
    };
    const inputName = () => (0, import_chunk_CBNZHPPZ.getNamedType)(info.getInputType())?.name;
    const visitor = (0, import_chunk_CBNZHPPZ.visitWithTypeInfo)(info, {
      NamedType: (node) => add(node, node.name.value),
      Directive: (node) => add(node, `@${node.name.value}`),
      EnumValue: (node) => add(node, inputName(), node.value),
      ObjectValue: (node) => add(node, inputName()),
      ObjectField: (node) => add(node, (0, import_chunk_CBNZHPPZ.getNamedType)(info.getParentInputType())?.name, node.name.value),
      VariableDefinition: () => this.addVariable((0, import_chunk_CBNZHPPZ.getNamedType)(info.getInputType())),
      Field: (node) => {
        const [parent, field] = [info.getParentType(), info.getFieldDef()];
        if (!parent || !field) return;
        add(node, parent.name, field.name);
        this.fields.set(node, [parent.name, field.name]);
        this.returned.add((0, import_chunk_CBNZHPPZ.getNamedType)(field.type).name);
        this.isMatched ||= roots.some((root) => root === parent);
      },
      Argument: (node) => {
        const [directive, field] = [info.getDirective(), info.getFieldDef()];
        if (directive) add(node, `@${directive.name}`, node.name.value);
        else if (field) add(node, info.getParentType()?.name, field.name, node.name.value);
      }
    });
    (0, import_chunk_CBNZHPPZ.visit)(document, visitor);
  }
  addVariable(type) {
    const queue = type ? [type] : [];
    for (const next of queue) {
      if (this.inVariables.has(next.name)) continue;
      this.inVariables.add(next.name);
      if (!(0, import_chunk_CBNZHPPZ.isInputObjectType)(next)) continue;
      for (const field of Object.values(next.getFields())) queue.push((0, import_chunk_CBNZHPPZ.getNamedType)(field.type));
    }
  }
};
//! src/consumers/graphql/contact.ts
var REFUSED = { touch: "refused", isInResponse: false };
var SENDS = { touch: "held", isInResponse: false };
var NEEDS = { touch: "held", isInResponse: true };
function namesIn({ subject, coordinate, before, after }) {
  if (!coordinate) return [void 0];
  return [subject, coordinate.slice(0, -1).join("."), String(before ?? after)];
}
var OperationContacts = class {
  constructor(document, schemas) {
    this.document = document;
    this.schemas = schemas;
    this.usage = new OperationUsage(document, schemas.old);
  }
  contactWith({
    rule,
    kind,
    subject,
    coordinate = [],
    before,
    after
  }) {
    const { nodes, returned, inVariables } = this.usage;
    const own = nodes.get(subject) ?? [];
    const isMember = coordinate.length > 1;
    const owner = isMember ? coordinate.slice(0, -1).join(".") : subject;
    const name = isMember && coordinate.at(-1) || "";
    const mayPass = inVariables.has(owner) ? import_chunk_UJFHLC26.ONLY_CALLS : void 0;
    const lacking = (nodes.get(owner) ?? []).filter((node) => lacks(node, name));
    const ifUsed = (contact) => {
      if (own.length === 0) return void 0;
      return own.some((node) => this.isNewFault(node)) ? REFUSED : contact;
    };
    switch (rule) {
      case "api-removed":
        return REFUSED;
      case "graphql-field-removed":
      case "graphql-type-removed":
      case "graphql-directive-removed":
      case "graphql-input-removed":
      case "graphql-input-enum-value-removed":
        return own.length > 0 ? REFUSED : mayPass;
      case "graphql-required-input-added":
        return lacking.length > 0 ? REFUSED : nodes.has(owner) && mayPass ? SENDS : mayPass;
      case "graphql-input-became-required":
        if (lacking.some((node) => this.isNewFault(node))) return REFUSED;
        return ifUsed(import_chunk_UJFHLC26.ONLY_CALLS) ?? mayPass;
      case "graphql-input-type-changed":
      case "graphql-one-of-added":
      case "graphql-directive-restricted":
        return ifUsed(import_chunk_UJFHLC26.ONLY_CALLS) ?? mayPass;
      case "graphql-default-changed":
        return lacking.length > 0 ? import_chunk_UJFHLC26.ONLY_CALLS : mayPass;
      case "graphql-field-type-changed":
      case "graphql-field-became-nullable":
        return ifUsed(NEEDS);
      case "graphql-field-became-non-null":
      case "graphql-field-became-unmergeable":
        if (own.length === 0) return void 0;
        return own.some((node) => this.isUnmergeable(node)) ? REFUSED : import_chunk_UJFHLC26.ONLY_CALLS;
      case "graphql-type-renamed":
        if (own.some(({ kind: kind2 }) => kind2 === import_chunk_CBNZHPPZ.Kind.NAMED_TYPE)) return REFUSED;
        return own.length > 0 || returned.has(subject) ? import_chunk_UJFHLC26.ONLY_CALLS : mayPass;
      case "graphql-possible-type-removed":
      case "graphql-possible-type-added": {
        const names = [subject, String(before ?? after)];
        const conditions = names.flatMap((one) => nodes.get(one) ?? []);
        if (kind === "remove" && conditions.some((node) => this.isNewFault(node))) return REFUSED;
        const isAbstract = (one) => (0, import_chunk_CBNZHPPZ.isAbstractType)(this.schemas.old.getType(one));
        if (!names.some((one) => returned.has(one) && isAbstract(one))) return void 0;
        return kind === "add" ? NEEDS : import_chunk_UJFHLC26.ONLY_CALLS;
      }
      default:
        return ifUsed(import_chunk_UJFHLC26.ONLY_CALLS) ?? (returned.has(owner) ? NEEDS : mayPass);
    }
  }
  /** Whether the new schema, and not the old, finds fault with the node, its value or its selection. */
  isNewFault(node) {
    this.faults ??= new Set(
      this.newErrors().flat().flatMap((one) => [one, ...partsAtFault(one, this.document)])
    );
    return this.faults.has(node) || valuesIn(node).some((value) => this.faults?.has(value));
  }
  /** An error also lists the fields above the two that conflict, which are not to blame. */
  isUnmergeable(node) {
    this.conflicts ??= this.newErrors([import_chunk_CBNZHPPZ.OverlappingFieldsCanBeMergedRule]);
    const keyOf = (one) => one.kind === import_chunk_CBNZHPPZ.Kind.FIELD && (one.alias ?? one.name).value;
    const newShapeOf = (one) => {
      const [owner = "", name] = this.usage.fields.get(one) ?? [];
      const type = this.schemas.new?.getType(owner);
      const field = type && (0, import_chunk_GOO54PLJ.fieldsOf)(type).find((field2) => field2.name === name);
      return field && (0, import_chunk_Y5VUZOY2.shapeOf)(field.type);
    };
    const clashes = (other) => keyOf(other) === keyOf(node) && newShapeOf(other) !== newShapeOf(node);
    return this.conflicts.some((nodes) => nodes.includes(node) && nodes.some(clashes));
  }
  /** The nodes of each error that only the new schema gives. */
  newErrors(rules) {
    const errorsIn = (schema) => {
      try {
        return schema ? (0, import_chunk_CBNZHPPZ.validate)(schema, this.document, rules, { maxErrors: 1e4 }) : [];
      } catch {
        return [];
      }
    };
    const known = new Set(errorsIn(this.schemas.old).map(({ message }) => message));
    return errorsIn(this.schemas.new).flatMap(
      ({ message, nodes = [] }) => known.has(message) ? [] : [nodes]
    );
  }
};
function lacks(node, name) {
  if (node.kind === import_chunk_CBNZHPPZ.Kind.OBJECT) return node.fields.every((field) => field.name.value !== name);
  const takesArguments = node.kind === import_chunk_CBNZHPPZ.Kind.FIELD || node.kind === import_chunk_CBNZHPPZ.Kind.DIRECTIVE;
  return takesArguments && !node.arguments?.some((argument) => argument.name.value === name);
}
function valuesIn(node) {
  if (node.kind === import_chunk_CBNZHPPZ.Kind.FIELD)
    return [node.selectionSet ?? [], node.selectionSet?.selections ?? []].flat();
  if (node.kind === import_chunk_CBNZHPPZ.Kind.LIST) return node.values.flatMap((item) => [item, ...valuesIn(item)]);
  const hasValue = node.kind === import_chunk_CBNZHPPZ.Kind.ARGUMENT || node.kind === import_chunk_CBNZHPPZ.Kind.OBJECT_FIELD;
  return hasValue ? [node.value, ...valuesIn(node.value)] : [];
}
function partsAtFault(node, { definitions }) {
  if (node.kind === import_chunk_CBNZHPPZ.Kind.INLINE_FRAGMENT) return node.typeCondition ? [node.typeCondition] : [];
  if (node.kind !== import_chunk_CBNZHPPZ.Kind.FRAGMENT_SPREAD) return [];
  return definitions.flatMap(
    (one) => one.kind === import_chunk_CBNZHPPZ.Kind.FRAGMENT_DEFINITION && one.name.value === node.name.value ? one.typeCondition : []
  );
}
//! src/consumers/graphql/evidence.ts
function withGraphQlEvidence(changes, documents, consumers, tally) {
  const schemas = {
    old: (0, import_chunk_K2O7UMCX.readGraphQl)(documents.old).schema,
    new: documents.new && (0, import_chunk_K2O7UMCX.readGraphQl)(documents.new).schema
  };
  const about = (0, import_chunk_TNLIC3YY.lookupBy)(changes, namesIn);
  const contactsOf = (document) => {
    const operation = document && new OperationContacts(document, schemas);
    if (!operation?.usage.isMatched) return void 0;
    const { nodes, returned, inVariables } = operation.usage;
    return new Map(
      about([void 0, ...nodes.keys(), ...returned, ...inVariables]).map((change) => [change, operation.contactWith(change)]).filter(([, contact]) => contact)
    );
  };
  const byText = /* @__PURE__ */ new Map();
  const contactsOfText = (text) => {
    if (!byText.has(text)) byText.set(text, contactsOf(documentIn(text)));
    return byText.get(text);
  };
  for (const consumer of consumers) {
    for (const interaction of consumer.interactions) {
      const all = interaction.kind === "graphql" ? [contactsOf(interaction.document)] : queriesIn(interaction).map(contactsOfText);
      if (all.some(Boolean)) tally.matched.add(interaction);
      const strongest = /* @__PURE__ */ new Map();
      for (const [change, contact] of all.flatMap((contacts) => [...contacts ?? []])) {
        if (contact) strongest.set(change, (0, import_chunk_UJFHLC26.stronger)(strongest.get(change), contact));
      }
      for (const [change, contact] of strongest) tally.add(change, consumer, interaction, contact);
    }
  }
  return changes.map((change) => tally.withEvidence(change, change.coordinate !== void 0));
}
function queriesIn({ query, request: { body } }) {
  const inUrl = query.filter(([name]) => name === "query").map(([, text]) => text);
  const value = body && (0, import_chunk_UJFHLC26.bodyValue)(body)?.value;
  return [
    ...inUrl,
    ...(Array.isArray(value) ? value : [value]).flatMap((one) => (0, import_chunk_UJFHLC26.textAt)(one, "query") ?? [])
  ];
}
function documentIn(text) {
  try {
    return (0, import_chunk_CBNZHPPZ.parse)(text);
  } catch {
    return void 0;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  withGraphQlEvidence
});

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
var import_chunk_ZXR45EPC = require("./chunk-ZXR45EPC.js");
var import_chunk_UGRBE6RQ = require("./chunk-UGRBE6RQ.js");
var import_chunk_YEZSWHJK = require("./chunk-YEZSWHJK.js");
var import_chunk_GDD2VQUH = require("./chunk-GDD2VQUH.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/consumers/graphql/usage.ts
var OperationUsage = class {
  constructor(document, schema) {
    this.nodes = /* @__PURE__ */ new Map();
    this.returned = /* @__PURE__ */ new Set();
    this.inVariables = /* @__PURE__ */ new Set();
    this.isMatched = false;
    const info = new import_chunk_YEZSWHJK.TypeInfo(schema);
    const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
    const add = (node, owner, ...members) => {
      if (owner === void 0) return;
      const name = (0, import_chunk_UGRBE6RQ.coordinateName)([owner, ...members]);
      if (!this.nodes.get(name)?.push(node)) this.nodes.set(name, [node]);
    };
    const inputName = () => (0, import_chunk_YEZSWHJK.getNamedType)(info.getInputType())?.name;
    const visitor = (0, import_chunk_YEZSWHJK.visitWithTypeInfo)(info, {
      NamedType: (node) => add(node, node.name.value),
      Directive: (node) => add(node, `@${node.name.value}`),
      EnumValue: (node) => add(node, inputName(), node.value),
      ObjectValue: (node) => add(node, inputName()),
      ObjectField: (node) => add(node, (0, import_chunk_YEZSWHJK.getNamedType)(info.getParentInputType())?.name, node.name.value),
      VariableDefinition: () => this.addVariable((0, import_chunk_YEZSWHJK.getNamedType)(info.getInputType())),
      Field: (node) => {
        const [parent, field] = [info.getParentType(), info.getFieldDef()];
        if (!parent || !field) return;
        add(node, parent.name, field.name);
        this.returned.add((0, import_chunk_YEZSWHJK.getNamedType)(field.type).name);
        this.isMatched ||= roots.some((root) => root === parent);
      },
      Argument: (node) => {
        const [directive, field] = [info.getDirective(), info.getFieldDef()];
        if (directive) add(node, `@${directive.name}`, node.name.value);
        else if (field) add(node, info.getParentType()?.name, field.name, node.name.value);
      }
    });
    (0, import_chunk_YEZSWHJK.visit)(document, visitor);
  }
  addVariable(type) {
    const queue = type ? [type] : [];
    for (const next of queue) {
      if (this.inVariables.has(next.name)) continue;
      this.inVariables.add(next.name);
      if (!(0, import_chunk_YEZSWHJK.isInputObjectType)(next)) continue;
      for (const field of Object.values(next.getFields())) queue.push((0, import_chunk_YEZSWHJK.getNamedType)(field.type));
    }
  }
};
//! src/consumers/graphql/contact.ts
var REFUSED = { touch: "refused", isInResponse: false };
var SENDS = { touch: "held", isInResponse: false };
var NEEDS = { touch: "held", isInResponse: true };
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
    const mayPass = inVariables.has(owner) ? import_chunk_ZXR45EPC.ONLY_CALLS : void 0;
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
        return ifUsed(import_chunk_ZXR45EPC.ONLY_CALLS) ?? mayPass;
      case "graphql-input-type-changed":
      case "graphql-one-of-added":
      case "graphql-directive-restricted":
        return ifUsed(import_chunk_ZXR45EPC.ONLY_CALLS) ?? mayPass;
      case "graphql-default-changed":
        return lacking.length > 0 ? import_chunk_ZXR45EPC.ONLY_CALLS : mayPass;
      case "graphql-field-type-changed":
      case "graphql-field-became-nullable":
        return ifUsed(NEEDS);
      case "graphql-possible-type-removed":
      case "graphql-possible-type-added": {
        const names = [subject, String(before ?? after)];
        const conditions = names.flatMap((one) => nodes.get(one) ?? []);
        if (kind === "remove" && conditions.some((node) => this.isNewFault(node))) return REFUSED;
        const isAbstract = (one) => (0, import_chunk_YEZSWHJK.isAbstractType)(this.schemas.old.getType(one));
        if (!names.some((one) => returned.has(one) && isAbstract(one))) return void 0;
        return kind === "add" ? NEEDS : import_chunk_ZXR45EPC.ONLY_CALLS;
      }
      default:
        return ifUsed(import_chunk_ZXR45EPC.ONLY_CALLS) ?? (returned.has(owner) ? NEEDS : mayPass);
    }
  }
  /** Whether the new schema, and not the old, finds fault with the node, its value or its selection. */
  isNewFault(node) {
    this.faults ??= this.findFaults();
    return this.faults.has(node) || valuesIn(node).some((value) => this.faults?.has(value));
  }
  findFaults() {
    const errorsIn = (schema) => {
      try {
        return schema ? (0, import_chunk_YEZSWHJK.validate)(schema, this.document, void 0, { maxErrors: 1e4 }) : [];
      } catch {
        return [];
      }
    };
    const known = new Set(errorsIn(this.schemas.old).map(({ message }) => message));
    const nodes = errorsIn(this.schemas.new).flatMap(
      ({ message, nodes: nodes2 = [] }) => known.has(message) ? [] : nodes2
    );
    return new Set(nodes.flatMap((node) => [node, ...partsAtFault(node, this.document)]));
  }
};
function lacks(node, name) {
  if (node.kind === import_chunk_YEZSWHJK.Kind.OBJECT) return node.fields.every((field) => field.name.value !== name);
  const takesArguments = node.kind === import_chunk_YEZSWHJK.Kind.FIELD || node.kind === import_chunk_YEZSWHJK.Kind.DIRECTIVE;
  return takesArguments && !node.arguments?.some((argument) => argument.name.value === name);
}
function valuesIn(node) {
  if (node.kind === import_chunk_YEZSWHJK.Kind.FIELD)
    return [node.selectionSet ?? [], node.selectionSet?.selections ?? []].flat();
  if (node.kind === import_chunk_YEZSWHJK.Kind.LIST) return node.values.flatMap((item) => [item, ...valuesIn(item)]);
  const hasValue = node.kind === import_chunk_YEZSWHJK.Kind.ARGUMENT || node.kind === import_chunk_YEZSWHJK.Kind.OBJECT_FIELD;
  return hasValue ? [node.value, ...valuesIn(node.value)] : [];
}
function partsAtFault(node, { definitions }) {
  if (node.kind === import_chunk_YEZSWHJK.Kind.INLINE_FRAGMENT) return node.typeCondition ? [node.typeCondition] : [];
  if (node.kind !== import_chunk_YEZSWHJK.Kind.FRAGMENT_SPREAD) return [];
  return definitions.flatMap(
    (one) => one.kind === import_chunk_YEZSWHJK.Kind.FRAGMENT_DEFINITION && one.name.value === node.name.value ? one.typeCondition : []
  );
}
//! src/consumers/graphql/evidence.ts
function withGraphQlEvidence(changes, documents, consumers, tally) {
  const schemas = {
    old: (0, import_chunk_UGRBE6RQ.readGraphQl)(documents.old).schema,
    new: documents.new && (0, import_chunk_UGRBE6RQ.readGraphQl)(documents.new).schema
  };
  const contactsOf = (document) => {
    const operation = document && new OperationContacts(document, schemas);
    if (!operation?.usage.isMatched) return void 0;
    return new Map(
      changes.map((change) => [change, operation.contactWith(change)]).filter(([, contact]) => contact)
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
        if (contact) strongest.set(change, (0, import_chunk_ZXR45EPC.stronger)(strongest.get(change), contact));
      }
      for (const [change, contact] of strongest) tally.add(change, consumer, interaction, contact);
    }
  }
  return changes.map((change) => tally.withEvidence(change, change.coordinate !== void 0));
}
function queriesIn({ query, request: { body } }) {
  const inUrl = query.filter(([name]) => name === "query").map(([, text]) => text);
  const value = body && (0, import_chunk_ZXR45EPC.bodyValue)(body)?.value;
  return [
    ...inUrl,
    ...(Array.isArray(value) ? value : [value]).flatMap((one) => (0, import_chunk_ZXR45EPC.textAt)(one, "query") ?? [])
  ];
}
function documentIn(text) {
  try {
    return (0, import_chunk_YEZSWHJK.parse)(text);
  } catch {
    return void 0;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  withGraphQlEvidence
});

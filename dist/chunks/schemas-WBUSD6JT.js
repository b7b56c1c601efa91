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
  graphQl: () => graphQl
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UGRBE6RQ = require("./chunk-UGRBE6RQ.js");
var import_chunk_YEZSWHJK = require("./chunk-YEZSWHJK.js");
var import_chunk_GDD2VQUH = require("./chunk-GDD2VQUH.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/model/graphql/routes.ts
var OPERATIONS = ["query", "mutation", "subscription"];
function fieldsOf(type) {
  return (0, import_chunk_YEZSWHJK.isObjectType)(type) || (0, import_chunk_YEZSWHJK.isInterfaceType)(type) ? Object.values(type.getFields()) : [];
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
    to: (0, import_chunk_YEZSWHJK.getNamedType)((argument ?? field).type)
  }));
}
function edgesFrom(from, schema) {
  if ((0, import_chunk_YEZSWHJK.isInputObjectType)(from)) {
    return Object.values(from.getFields()).map((field) => ({
      from,
      step: { kind: "input", field },
      to: (0, import_chunk_YEZSWHJK.getNamedType)(field.type)
    }));
  }
  const fragments = [
    ...(0, import_chunk_YEZSWHJK.isAbstractType)(from) ? schema.getPossibleTypes(from) : [],
    ...(0, import_chunk_YEZSWHJK.isObjectType)(from) || (0, import_chunk_YEZSWHJK.isInterfaceType)(from) ? from.getInterfaces() : []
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
    const isTaken = (argument) => (0, import_chunk_YEZSWHJK.getNamedType)(argument.type) === type;
    return this.edgesInto(type, usage).some(({ step }) => step.kind !== "fragment") || usage === "input" && this.schema.getDirectives().some(({ args }) => args.some(isTaken));
  }
  /** The types that name this one, in a field, an argument, a union or after `implements`. */
  usersOf(type) {
    return this.edgesInto(type).filter(
      ({ step, from }) => step.kind !== "fragment" || (0, import_chunk_YEZSWHJK.isUnionType)(from) || (0, import_chunk_YEZSWHJK.isInterfaceType)(type)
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
    return usage ? edges.filter(({ step }) => usageOf(step) === usage) : edges;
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
  const isDetour = step.kind === "fragment" && (0, import_chunk_YEZSWHJK.isObjectType)(from) && steps[0]?.kind === "fragment";
  return isDetour ? void 0 : [step, ...steps];
}
function usageOf(step) {
  return step.kind === "input" || step.kind === "field" && step.argument ? "input" : "output";
}
function byLength(a, b) {
  return a.steps.length - b.steps.length;
}
//! src/compare/graphql/applied-directives.ts
function valueText(value) {
  if (value.kind === import_chunk_YEZSWHJK.Kind.LIST) return `[${value.values.map(valueText).join(", ")}]`;
  if (value.kind === import_chunk_YEZSWHJK.Kind.STRING) return JSON.stringify(value.value);
  return value.kind === import_chunk_YEZSWHJK.Kind.OBJECT ? `{${assignmentsText(value.fields)}}` : (0, import_chunk_YEZSWHJK.print)(value);
}
function assignmentsText(fields) {
  const all = fields.map(({ name, value }) => `${name.value}: ${valueText(value)}`);
  return all.sort().join(", ");
}
var BUILT_IN = /* @__PURE__ */ new Set(["deprecated", "specifiedBy", "oneOf"]);
function directiveTexts(directives) {
  return directives.filter(({ name }) => !BUILT_IN.has(name.value)).map(
    ({ name, arguments: given }) => given?.length ? `@${name.value}(${assignmentsText(given)})` : `@${name.value}`
  ).sort();
}
//! src/compare/graphql/example-query.ts
var SCALARS = /* @__PURE__ */ new Map([
  ["Int", "1"],
  ["Float", "1.5"],
  ["Boolean", "true"],
  ["ID", '"1"']
]);
var DEEPEST_VALUE = 8;
function isRequired({ type, defaultValue }) {
  return (0, import_chunk_YEZSWHJK.isNonNullType)(type) && defaultValue === void 0;
}
function sampleOf(type, depth = 0) {
  const inner = (0, import_chunk_YEZSWHJK.getNullableType)(type);
  if ((0, import_chunk_YEZSWHJK.isListType)(inner)) return depth > 1 ? "[]" : `[${sampleOf(inner.ofType, depth + 1)}]`;
  if ((0, import_chunk_YEZSWHJK.isEnumType)(inner)) return inner.getValues()[0]?.name ?? "null";
  if (!(0, import_chunk_YEZSWHJK.isInputObjectType)(inner)) return SCALARS.get((0, import_chunk_YEZSWHJK.getNamedType)(inner).name) ?? '"a"';
  if (depth > DEEPEST_VALUE) return "null";
  const [first] = Object.values(inner.getFields());
  const given = inner.isOneOf && first ? { [first.name]: sampleOf(first.type, depth + 1) } : {};
  return inputObjectOf(inner, given, depth + 1);
}
function assignments(inputs, given, depth) {
  return inputs.flatMap((input) => {
    const fallback = () => isRequired(input) ? sampleOf(input.type, depth) : void 0;
    const value = Object.hasOwn(given, input.name) ? given[input.name] : fallback();
    return value === void 0 ? [] : [`${input.name}: ${value}`];
  });
}
function inputObjectOf(type, given, depth = 0) {
  return `{${assignments(Object.values(type.getFields()), given, depth).join(", ")}}`;
}
function callOf(name, inputs, given = {}) {
  const all = assignments(inputs, given, 0);
  return all.length > 0 ? `${name}(${all.join(", ")})` : name;
}
function inLists(type, value) {
  const inner = (0, import_chunk_YEZSWHJK.getNullableType)(type);
  return (0, import_chunk_YEZSWHJK.isListType)(inner) ? `[${inLists(inner.ofType, value)}]` : value;
}
function selectionAlong([step, ...rest], end) {
  if (!step || step.kind === "input") return end ?? "__typename";
  if (step.kind === "fragment") return `... on ${step.on.name} { ${selectionAlong(rest, end)} }`;
  const { field, argument } = step;
  const given = argument ? { [argument.name]: valueAlong(argument, rest, end) } : {};
  return selected(field, given, argument ? void 0 : selectionAlong(rest, end));
}
function selected(field, given, inner = "__typename") {
  const call = callOf(field.name, field.args, given);
  return (0, import_chunk_YEZSWHJK.isLeafType)((0, import_chunk_YEZSWHJK.getNamedType)(field.type)) ? call : `${call} { ${inner} }`;
}
function valueAlong(input, [step, ...rest], end) {
  const type = (0, import_chunk_YEZSWHJK.getNamedType)(input.type);
  if (step?.kind !== "input" || !(0, import_chunk_YEZSWHJK.isInputObjectType)(type)) return end;
  const given = { [step.field.name]: valueAlong(step.field, rest, end) };
  return inLists(input.type, inputObjectOf(type, given));
}
function queryAlong(operation, steps, ending) {
  const variables = ending.variable ? `($value: ${ending.variable})` : "";
  return `${operation} Example${variables} { ${selectionAlong(steps, ending.text)} }`;
}
function firstThatBreaks(queries, schemas, mayStayValid) {
  for (const query of queries) {
    const syntax = (0, import_chunk_YEZSWHJK.parse)(query, { noLocation: true });
    if ((0, import_chunk_YEZSWHJK.validate)(schemas.old, syntax).length > 0) continue;
    if (mayStayValid || (0, import_chunk_YEZSWHJK.validate)(schemas.new, syntax).length > 0) return (0, import_chunk_YEZSWHJK.print)(syntax);
  }
  return void 0;
}
//! src/compare/graphql/reporter.ts
var MOST_ROUTES_TRIED = 3;
function quotedName({ coordinate }) {
  return (0, import_chunk_GDD2VQUH.code)((0, import_chunk_UGRBE6RQ.coordinateName)(coordinate));
}
function operationName({ operation, field }) {
  return `${operation} ${field.name}`;
}
var GraphQlReporter = class {
  constructor(apis, recorder) {
    this.apis = apis;
    this.recorder = recorder;
    this.sites = /* @__PURE__ */ new Map();
    this.routes = (0, import_chunk_GDD2VQUH.mapSides)(apis, ({ schema }) => new Routes(schema));
  }
  report(rule, element, change) {
    const { endings, mayStayValid = false, ...details } = change;
    const routes = this.routesTo(element);
    const tried = element.queryFor ? [void 0] : routes.slice(0, MOST_ROUTES_TRIED);
    const schemas = (0, import_chunk_GDD2VQUH.mapSides)(this.apis, ({ schema }) => schema);
    let query;
    for (const route of endings ? tried : []) {
      const queries = (endings?.(route) ?? []).flatMap(
        (ending) => route ? queryAlong(route.rootField.operation, route.steps, ending) : element.queryFor?.(ending) ?? []
      );
      query = firstThatBreaks(queries, schemas, mayStayValid);
      if (query === void 0) continue;
      if (route) routes.unshift(...routes.splice(routes.indexOf(route), 1));
      break;
    }
    this.recorder.record({
      rule,
      subject: (0, import_chunk_UGRBE6RQ.coordinateName)(element.coordinate),
      coordinate: element.coordinate.filter((name) => name !== void 0),
      ...(0, import_chunk_GDD2VQUH.mapSides)(this.apis, (api) => api.nodeAt(element.coordinate)),
      ...details,
      ...this.visibilityChange(element.coordinate),
      uses: routes.map((route) => this.useOf(route)),
      witness: query === void 0 ? void 0 : { value: query, isQuery: true }
    });
  }
  /** For an element that both sides define and only one hides: says why it came or went. */
  visibilityChange(coordinate) {
    const isHidden = (0, import_chunk_GDD2VQUH.mapSides)(
      this.apis,
      ({ hidden }) => hidden.marked.has((0, import_chunk_UGRBE6RQ.coordinateName)(coordinate))
    );
    if (isHidden.old === isHidden.new) return {};
    return { hint: `It is ${isHidden.new ? "now" : "no longer"} marked ${(0, import_chunk_GDD2VQUH.code)("@inaccessible")}.` };
  }
  routesTo({ type, steps = [], usage }) {
    if (!type) return [];
    const side = this.apis.old.schema.getType(type.name) === type ? "old" : "new";
    const routes = this.routes[side];
    const [first] = steps;
    const own = routes.rootFields.filter(({ root }) => root === type);
    if (own.length > 0 && first?.kind === "field") {
      return own.slice(0, 1).map((rootField) => ({ rootField: { ...rootField, field: first.field }, steps }));
    }
    if (own.length > 0) return own.map((rootField) => ({ rootField, steps }));
    return routes.to(type, usage).map((route) => ({ rootField: route.rootField, steps: [...route.steps, ...steps] }));
  }
  useOf({ rootField, steps }) {
    const last = steps.at(-1);
    const isInput = last !== void 0 && usageOf(last) === "input";
    const name = operationName(rootField);
    const key = `${name} ${isInput}`;
    const site = this.sites.get(key) ?? {
      operation: this.operationOf(name, rootField),
      kind: isInput ? "arguments" : "result",
      in: isInput ? "arguments" : "result",
      direction: isInput ? "request" : "response"
    };
    this.sites.set(key, site);
    return { site, path: `$${steps.map(pathText).join("")}` };
  }
  operationOf(name, { operation, field }) {
    const nodes = (0, import_chunk_GDD2VQUH.mapSides)(this.apis, ({ schema, nodeAt }) => {
      const root = schema.getRootType(operation);
      return root?.getFields()[field.name] && nodeAt([root.name, field.name]);
    });
    return { kind: "graphql", name, tags: [], ...nodes };
  }
};
function pathText(step, index, steps) {
  if (step.kind === "fragment") return "";
  const argument = step.kind === "field" ? step.argument : void 0;
  let text = `.${step.field.name}${argument ? `.${argument.name}` : ""}`;
  let type = (0, import_chunk_YEZSWHJK.getNullableType)((argument ?? step.field).type);
  while (index < steps.length - 1 && (0, import_chunk_YEZSWHJK.isListType)(type)) {
    text += "[*]";
    type = (0, import_chunk_YEZSWHJK.getNullableType)(type.ofType);
  }
  return text;
}
//! src/compare/graphql/members.ts
function matchByName(lists) {
  return (0, import_chunk_GDD2VQUH.pairByKey)(lists, ({ name }) => name, { manyToOne: true });
}
function deprecationOf({ deprecationReason }) {
  return { deprecated: typeof deprecationReason === "string" };
}
function memberSuccessors(matching) {
  const successorOf = (0, import_chunk_GDD2VQUH.successorFinder)(matching.removed, matching.added, ({ type }) => `${type}`);
  return (removed) => {
    const successor = successorOf(removed)?.name;
    const hint = successor && `This looks like a rename to ${(0, import_chunk_GDD2VQUH.code)(successor)}, which has the same type.`;
    return { successor, hint };
  };
}
function appliedTo({ astNode, extensionASTNodes = [] }) {
  return directiveTexts([astNode, ...extensionASTNodes].flatMap((node) => node?.directives ?? []));
}
function compareMemberAnnotations(reporter, element, members) {
  const reasons = (0, import_chunk_GDD2VQUH.mapSides)(members, ({ deprecationReason }) => deprecationReason ?? void 0);
  if (reasons.old === void 0 !== (reasons.new === void 0)) {
    const isDeprecated = reasons.new !== void 0;
    reporter.report(isDeprecated ? "graphql-deprecated" : "deprecation-withdrawn", element, {
      message: `${quotedName(element)} is ${isDeprecated ? "now" : "no longer"} deprecated`,
      // GraphQL fills in this reason where the spec gives none.
      notice: reasons.new === import_chunk_YEZSWHJK.DEFAULT_DEPRECATION_REASON ? void 0 : reasons.new || void 0,
      detail: reasons.new ? `The reason given is ${(0, import_chunk_GDD2VQUH.code)(reasons.new)}.` : void 0
    });
  } else compareDocumentation(reporter, element, "deprecation reason", reasons);
  const descriptions = (0, import_chunk_GDD2VQUH.mapSides)(members, ({ description }) => description || void 0);
  compareDocumentation(reporter, element, "description", descriptions);
  compareAppliedDirectives(reporter, element, (0, import_chunk_GDD2VQUH.mapSides)(members, appliedTo));
}
function compareAppliedDirectives(reporter, element, applied, nodes) {
  if (!reporter.apis.old.isSdl || !reporter.apis.new.isSdl) return;
  if (applied.old.join() === applied.new.join()) return;
  reporter.report("graphql-applied-directives-changed", element, {
    message: `The directives on ${quotedName(element)} changed`,
    before: applied.old,
    after: applied.new,
    ...nodes
  });
}
function compareDocumentation(reporter, element, noun, texts) {
  if (texts.old === texts.new) return;
  const { old: before, new: after } = (0, import_chunk_GDD2VQUH.mapSides)(texts, (text) => text?.trim().replace(/\s+/g, " "));
  if (before === after) return;
  const message = `The ${noun} of ${quotedName(element)} changed`;
  reporter.report("documentation-changed", element, {
    message,
    before,
    after,
    scope: noun,
    form: noun
  });
}
//! src/compare/graphql/fields.ts
function fits(sent, accepted) {
  if ((0, import_chunk_YEZSWHJK.isNonNullType)(accepted) && !(0, import_chunk_YEZSWHJK.isNonNullType)(sent)) return false;
  const [inner, outer] = [(0, import_chunk_YEZSWHJK.getNullableType)(sent), (0, import_chunk_YEZSWHJK.getNullableType)(accepted)];
  if ((0, import_chunk_YEZSWHJK.isListType)(inner) && (0, import_chunk_YEZSWHJK.isListType)(outer)) return fits(inner.ofType, outer.ofType);
  return `${inner}` === `${outer}`;
}
function differsOnlyInNull(types) {
  return types.old.replaceAll("!", "") === types.new.replaceAll("!", "");
}
function typeChange(element, types) {
  const message = `${quotedName(element)} changed from ${(0, import_chunk_GDD2VQUH.code)(types.old)} to ${(0, import_chunk_GDD2VQUH.code)(types.new)}`;
  return { message, before: types.old, after: types.new };
}
function fieldElement(type, field, argument) {
  const names = argument ? [field.name, argument.name] : [field.name];
  return { coordinate: [type.name, ...names], type, steps: [{ kind: "field", field, argument }] };
}
function compareFields(reporter, types) {
  const { old, new: next } = types;
  const fields = matchByName({ old: old ? fieldsOf(old) : [], new: next ? fieldsOf(next) : [] });
  const successorOfField = memberSuccessors(fields);
  for (const field of old ? fields.removed : []) {
    const element = fieldElement(old, field);
    reporter.report("graphql-field-removed", element, {
      message: `Field ${quotedName(element)} was removed`,
      ...successorOfField(field),
      property: field.name,
      retirement: deprecationOf(field),
      endings: () => [{}]
    });
  }
  for (const field of next ? fields.added : []) {
    const element = fieldElement(next, field);
    const message = `Field ${quotedName(element)} was added`;
    reporter.report("graphql-field-added", element, { message, property: field.name });
  }
  if (!old) return;
  for (const pair of fields.kept) {
    const element = fieldElement(old, pair.old);
    compareResult(reporter, element, pair);
    compareMemberAnnotations(reporter, element, pair);
    const lists = (0, import_chunk_GDD2VQUH.mapSides)(pair, ({ args }) => args);
    compareInputs(reporter, lists, "argument", (argument) => fieldElement(old, pair.old, argument));
  }
}
function compareResult(reporter, element, fields) {
  const types = (0, import_chunk_GDD2VQUH.mapSides)(fields, ({ type }) => `${type}`);
  if (types.old === types.new) return;
  const change = typeChange(element, types);
  if (fits(fields.new.type, fields.old.type)) {
    reporter.report("graphql-field-became-non-null", element, change);
    return;
  }
  const isAboutNull = differsOnlyInNull(types);
  reporter.report(
    isAboutNull ? "graphql-field-became-nullable" : "graphql-field-type-changed",
    element,
    {
      ...change,
      detail: isAboutNull ? `Old clients do not expect ${(0, import_chunk_GDD2VQUH.code)("null")} there.` : void 0,
      endings: () => [{}],
      mayStayValid: true
    }
  );
}
function compareInputs(reporter, lists, noun, elementOf2, breakRule) {
  const inputs = matchByName(lists);
  const named = (element) => `${noun} ${quotedName(element)}`;
  const successorOfInput = memberSuccessors(inputs);
  for (const input of inputs.removed) {
    const element = elementOf2(input);
    reporter.report(breakRule ?? "graphql-input-removed", element, {
      message: `The ${named(element)} was removed`,
      ...successorOfInput(input),
      property: input.name,
      retirement: deprecationOf(input),
      endings: () => [{ text: sampleOf(input.type) }]
    });
  }
  for (const input of inputs.added) {
    const element = elementOf2(input);
    const isNeeded = isRequired(input);
    const rule = isNeeded ? breakRule ?? "graphql-required-input-added" : "graphql-optional-input-added";
    reporter.report(rule, element, {
      message: `${isNeeded ? "Required" : "Optional"} ${named(element)} was added`,
      property: input.name,
      endings: isNeeded ? () => [{}] : void 0
    });
  }
  for (const pair of inputs.kept) {
    const element = elementOf2(pair.old);
    compareInput(reporter, element, pair, breakRule);
    compareMemberAnnotations(reporter, element, pair);
  }
}
function compareInput(reporter, element, inputs, breakRule) {
  const types = (0, import_chunk_GDD2VQUH.mapSides)(inputs, ({ type }) => `${type}`);
  const defaults = (0, import_chunk_GDD2VQUH.mapSides)(inputs, defaultOf);
  const endings = () => endingsFor(inputs.old.type);
  if (!fits(inputs.old.type, inputs.new.type)) {
    const rule = differsOnlyInNull(types) ? "graphql-input-became-required" : "graphql-input-type-changed";
    reporter.report(breakRule ?? rule, element, { ...typeChange(element, types), endings });
    return;
  }
  if (types.old !== types.new) {
    reporter.report("graphql-input-became-optional", element, typeChange(element, types));
  }
  if (defaults.old === defaults.new) return;
  const facts = { before: defaults.old, after: defaults.new };
  const [name, from, to] = [
    quotedName(element),
    (0, import_chunk_GDD2VQUH.code)(defaults.old ?? ""),
    (0, import_chunk_GDD2VQUH.code)(defaults.new ?? "")
  ];
  if (isRequired(inputs.new)) {
    const message = `${name} lost its default, ${from}, so it is now required`;
    reporter.report(breakRule ?? "graphql-input-became-required", element, {
      message,
      ...facts,
      endings
    });
  } else if (isRequired(inputs.old)) {
    const message = `${name} now defaults to ${to}, so it may be left out`;
    reporter.report("graphql-input-became-optional", element, { message, ...facts });
  } else if (defaults.old === void 0) {
    reporter.report("schema-default-added", element, {
      message: `${name} now defaults to ${to}`,
      ...facts
    });
  } else {
    const message = defaults.new === void 0 ? `${name} no longer defaults to ${from}` : `The default of ${name} went from ${from} to ${to}`;
    reporter.report("graphql-default-changed", element, { message, ...facts });
  }
}
function endingsFor(type) {
  const literals = [void 0, sampleOf(type), "null", "[null]"].map((text) => ({ text }));
  return [...literals, { text: "$value", variable: type }];
}
function defaultOf({ defaultValue, type }) {
  return defaultValue === void 0 ? void 0 : coercedText(defaultValue, type);
}
function coercedText(value, type) {
  const inner = (0, import_chunk_YEZSWHJK.getNullableType)(type);
  if (value === null) return "null";
  if ((0, import_chunk_YEZSWHJK.isEnumType)(inner)) return String(value);
  if ((0, import_chunk_YEZSWHJK.isListType)(inner) && Array.isArray(value)) {
    return `[${value.map((item) => coercedText(item, inner.ofType)).join(", ")}]`;
  }
  if (!(0, import_chunk_YEZSWHJK.isInputObjectType)(inner)) return (0, import_chunk_GDD2VQUH.canonical)(value);
  const given = Object.values(inner.getFields()).flatMap((field) => {
    const member = value[field.name];
    const text = member === void 0 ? void 0 : coercedText(member, field.type);
    return text === void 0 || text === defaultOf(field) ? [] : [`${field.name}: ${text}`];
  });
  return `{${given.sort().join(", ")}}`;
}
//! src/compare/graphql/directives.ts
var QUERIES = /* @__PURE__ */ new Map([
  ["FIELD", (use, _, variables) => `query Example${variables} { __typename ${use} }`],
  ["QUERY", (use, _, variables) => `query Example${variables} ${use} { __typename }`],
  ["MUTATION", (use, _, variables) => `mutation Example${variables} ${use} { __typename }`],
  ["SUBSCRIPTION", (use, _, variables) => `subscription Example${variables} ${use} { __typename }`],
  [
    "INLINE_FRAGMENT",
    (use, _, variables) => `query Example${variables} { ... ${use} { __typename } }`
  ],
  [
    "FRAGMENT_SPREAD",
    (use, root, variables) => `query Example${variables} { ...Part ${use} } fragment Part on ${root} { __typename }`
  ],
  [
    "FRAGMENT_DEFINITION",
    (use, root, variables) => `query Example${variables} { ...Part } fragment Part on ${root} ${use} { __typename }`
  ],
  [
    "VARIABLE_DEFINITION",
    (use) => `query Example($skip: Boolean! ${use}) { __typename @skip(if: $skip) }`
  ]
]);
var SCHEMA_DIRECTIVE_RULE = "graphql-schema-directive-changed";
function isForQueries({ locations }) {
  return locations.some((location) => QUERIES.has(location));
}
function ownDirectives(schema) {
  return schema.getDirectives().filter((directive) => !(0, import_chunk_YEZSWHJK.isSpecifiedDirective)(directive));
}
function elementOf(reporter, directive, usage = {}) {
  const { argument, locations = directive.locations, times = 1 } = usage;
  const name = `@${directive.name}`;
  const root = reporter.apis.old.schema.getQueryType()?.name ?? "Query";
  const queryFor = ({ text, variable }) => {
    const use = `${callOf(name, directive.args, argument && { [argument.name]: text })} `;
    const variables = variable ? `($value: ${variable})` : "";
    return locations.flatMap((at) => QUERIES.get(at)?.(use.repeat(times), root, variables) ?? []);
  };
  return { coordinate: argument ? [name, argument.name] : [name], queryFor };
}
function compareDirectives(reporter) {
  const directives = matchByName((0, import_chunk_GDD2VQUH.mapSides)(reporter.apis, ({ schema }) => ownDirectives(schema)));
  for (const directive of directives.removed) {
    const element = elementOf(reporter, directive);
    reporter.report(
      isForQueries(directive) ? "graphql-directive-removed" : SCHEMA_DIRECTIVE_RULE,
      element,
      {
        message: `The directive ${quotedName(element)} was removed`,
        endings: () => [{}]
      }
    );
  }
  for (const directive of directives.added) {
    const element = elementOf(reporter, directive);
    const message = `The directive ${quotedName(element)} was added`;
    reporter.report("graphql-directive-added", element, { message });
  }
  for (const pair of directives.kept) {
    compareMemberAnnotations(reporter, elementOf(reporter, pair.old), pair);
    compareLocationsAndRepeatability(reporter, pair);
    compareInputs(
      reporter,
      (0, import_chunk_GDD2VQUH.mapSides)(pair, ({ args }) => args),
      "argument",
      (argument) => elementOf(reporter, pair.old, { argument }),
      isForQueries(pair.old) ? void 0 : SCHEMA_DIRECTIVE_RULE
    );
  }
}
function compareLocationsAndRepeatability(reporter, { old, new: next }) {
  const name = (0, import_chunk_GDD2VQUH.code)(`@${old.name}`);
  const report = (what, isLost, hitsQueries, usage) => {
    const breakRule = hitsQueries ? "graphql-directive-restricted" : SCHEMA_DIRECTIVE_RULE;
    reporter.report(
      isLost ? breakRule : "graphql-directive-extended",
      elementOf(reporter, old, usage),
      {
        message: `${name} can ${isLost ? "no longer" : "now"} be ${what}`,
        [isLost ? "before" : "after"]: usage.locations?.[0] ?? "repeatable",
        endings: isLost ? () => [{}] : void 0
      }
    );
  };
  const locations = { old: old.locations, new: next.locations };
  for (const pair of (0, import_chunk_GDD2VQUH.pairByKey)(locations, (name2) => name2, { manyToOne: true }).all) {
    if (pair.old && pair.new) continue;
    const [location, isLost] = pair.old ? [pair.old, true] : [pair.new, false];
    report(`used on ${(0, import_chunk_GDD2VQUH.code)(location)}`, isLost, QUERIES.has(location), { locations: [location] });
  }
  if (old.isRepeatable !== next.isRepeatable) {
    report("repeated", old.isRepeatable, isForQueries(old), { times: 2 });
  }
}
//! src/compare/graphql/types.ts
function typeElement(type) {
  return { coordinate: [type.name], type };
}
function nounOf(type) {
  if ((0, import_chunk_YEZSWHJK.isObjectType)(type)) return "object type";
  if ((0, import_chunk_YEZSWHJK.isInterfaceType)(type)) return "interface";
  if ((0, import_chunk_YEZSWHJK.isUnionType)(type)) return "union";
  if ((0, import_chunk_YEZSWHJK.isEnumType)(type)) return "enum";
  return (0, import_chunk_YEZSWHJK.isInputObjectType)(type) ? "input type" : "scalar";
}
function endingWithInput(route, value) {
  const last = route?.steps.at(-1);
  const input = last?.kind === "field" ? last.argument : last?.kind === "input" && last.field;
  return { text: input ? inLists(input.type, value) : void 0 };
}
function endingsForType(type) {
  if ((0, import_chunk_YEZSWHJK.isInputType)(type)) return (route) => [endingWithInput(route, sampleOf(type))];
  const fields = fieldsOf(type).slice(0, 3);
  return () => [
    {},
    { text: `... on ${type.name} { __typename }` },
    ...fields.map(({ name }) => ({ text: name }))
  ];
}
function compareTypes(reporter, types) {
  const { old, new: next } = types;
  const element = typeElement(old);
  const { old: before, new: after } = (0, import_chunk_GDD2VQUH.mapSides)(types, nounOf);
  if (before !== after) {
    reporter.report("graphql-type-kind-changed", element, {
      message: `${quotedName(element)} changed from ${before} to ${after}`,
      before,
      after,
      endings: endingsForType(old)
    });
    return;
  }
  compareMemberAnnotations(reporter, element, types);
  if ((0, import_chunk_YEZSWHJK.isEnumType)(old) && (0, import_chunk_YEZSWHJK.isEnumType)(next)) compareEnums(reporter, { old, new: next });
  else if ((0, import_chunk_YEZSWHJK.isScalarType)(old) && (0, import_chunk_YEZSWHJK.isScalarType)(next)) compareScalars(reporter, { old, new: next });
  else if ((0, import_chunk_YEZSWHJK.isInputObjectType)(old) && (0, import_chunk_YEZSWHJK.isInputObjectType)(next)) {
    compareInputObjects(reporter, { old, new: next });
  } else if ((0, import_chunk_YEZSWHJK.isUnionType)(old) && (0, import_chunk_YEZSWHJK.isUnionType)(next)) {
    const members = matchByName({ old: old.getTypes(), new: next.getTypes() });
    for (const member of members.removed) reportPossibleTypeRemoved(reporter, member, old);
    for (const member of members.added) reportPossibleTypeAdded(reporter, member, old);
  } else if ("getInterfaces" in old && "getInterfaces" in next) {
    compareFields(reporter, types);
    const interfaces = matchByName({ old: old.getInterfaces(), new: next.getInterfaces() });
    for (const parent of interfaces.removed) reportPossibleTypeRemoved(reporter, old, parent);
    for (const parent of interfaces.added) reportInterfaceAdded(reporter, old, parent.name);
  }
}
function membershipElement(member, parent) {
  return { coordinate: [(0, import_chunk_YEZSWHJK.isUnionType)(parent) ? parent.name : member.name], type: parent };
}
function reportPossibleTypeRemoved(reporter, member, parent) {
  const [memberName, parentName] = [(0, import_chunk_GDD2VQUH.code)(member.name), (0, import_chunk_GDD2VQUH.code)(parent.name)];
  const fragment = (on, inner) => `... on ${on.name} { ${inner} }`;
  reporter.report("graphql-possible-type-removed", membershipElement(member, parent), {
    message: (0, import_chunk_YEZSWHJK.isUnionType)(parent) ? `${memberName} was removed from the union ${parentName}` : `${memberName} no longer implements ${parentName}`,
    before: (0, import_chunk_YEZSWHJK.isUnionType)(parent) ? member.name : parent.name,
    endings: () => [{ text: fragment(member, "__typename") }]
  });
}
function reportPossibleTypeAdded(reporter, member, parent) {
  reporter.report("graphql-possible-type-added", membershipElement(member, parent), {
    message: `${(0, import_chunk_GDD2VQUH.code)(parent.name)} can now be ${(0, import_chunk_GDD2VQUH.code)(member.name)}`,
    after: (0, import_chunk_YEZSWHJK.isUnionType)(parent) ? member.name : parent.name,
    endings: () => [{}],
    mayStayValid: true
  });
}
function reportInterfaceAdded(reporter, member, name) {
  const parent = reporter.apis.old.schema.getType(name);
  const isReturned = (0, import_chunk_YEZSWHJK.isInterfaceType)(parent) && reporter.routes.old.isUsedAs("output", parent);
  if (isReturned && (0, import_chunk_YEZSWHJK.isObjectType)(member)) reportPossibleTypeAdded(reporter, member, parent);
  else {
    reporter.report("graphql-interface-added", typeElement(member), {
      message: `${(0, import_chunk_GDD2VQUH.code)(member.name)} now implements ${(0, import_chunk_GDD2VQUH.code)(name)}`,
      after: name
    });
  }
}
function compareEnums(reporter, types) {
  const { old: type } = types;
  const values = matchByName((0, import_chunk_GDD2VQUH.mapSides)(types, (one) => one.getValues()));
  const isReturned = reporter.routes.old.isUsedAs("output", type);
  const isOnlyReturned = isReturned && !reporter.routes.old.isUsedAs("input", type);
  const elementOf2 = (name, usage) => ({
    coordinate: [type.name, name],
    type,
    usage
  });
  for (const value of values.removed) {
    const usage = isOnlyReturned ? "output" : "input";
    const rule = isOnlyReturned ? "graphql-output-enum-value-removed" : "graphql-input-enum-value-removed";
    reporter.report(rule, elementOf2(value.name, usage), {
      message: `${(0, import_chunk_GDD2VQUH.code)(type.name)} can no longer be ${(0, import_chunk_GDD2VQUH.code)(value.name)}`,
      retirement: deprecationOf(value),
      endings: isOnlyReturned ? void 0 : (route) => [endingWithInput(route, value.name)]
    });
  }
  for (const { name } of values.added) {
    const usage = isReturned ? "output" : "input";
    const rule = isReturned ? "graphql-output-enum-value-added" : "graphql-input-enum-value-added";
    reporter.report(rule, elementOf2(name, usage), {
      message: `${(0, import_chunk_GDD2VQUH.code)(type.name)} can now be ${(0, import_chunk_GDD2VQUH.code)(name)}`,
      endings: isReturned ? () => [{}] : void 0,
      mayStayValid: true
    });
  }
  for (const pair of values.kept)
    compareMemberAnnotations(reporter, elementOf2(pair.old.name), pair);
}
function compareScalars(reporter, types) {
  const { old: before, new: after } = (0, import_chunk_GDD2VQUH.mapSides)(types, (type) => type.specifiedByURL ?? void 0);
  if (before === after || after === void 0 && !reporter.apis.new.isSdl) return;
  if (before === void 0 && !reporter.apis.old.isSdl) return;
  const element = typeElement(types.old);
  const rule = before === void 0 ? "documentation-changed" : "graphql-scalar-specification-changed";
  const outcome = after === void 0 ? "no longer has a specification" : `is now specified by ${(0, import_chunk_GDD2VQUH.code)(after)}`;
  reporter.report(rule, element, { message: `${quotedName(element)} ${outcome}`, before, after });
}
function compareInputObjects(reporter, types) {
  const { old: type, new: next } = types;
  const lists = (0, import_chunk_GDD2VQUH.mapSides)(types, (one) => Object.values(one.getFields()));
  compareInputs(reporter, lists, "input field", (field) => ({
    coordinate: [type.name, field.name],
    type,
    steps: [{ kind: "input", field }]
  }));
  if (type.isOneOf === next.isOneOf) return;
  const element = typeElement(type);
  reporter.report(next.isOneOf ? "graphql-one-of-added" : "graphql-one-of-removed", element, {
    message: `${quotedName(element)} ${next.isOneOf ? "now takes" : "no longer takes"} exactly one field`,
    endings: next.isOneOf ? (route) => [endingWithInput(route, inputObjectOf(type, {}))] : void 0
  });
}
//! src/compare/graphql/schemas.ts
var graphQl = {
  summarize(document) {
    const { name, node, schema, nodeAt } = (0, import_chunk_UGRBE6RQ.readGraphQl)(document);
    return {
      name,
      version: void 0,
      node,
      operations: (side) => rootFieldsOf(schema).map((rootField) => ({
        kind: "graphql",
        name: operationName(rootField),
        tags: [],
        [side]: nodeAt([rootField.root.name, rootField.field.name])
      }))
    };
  },
  compare(documents, recorder) {
    const reporter = new GraphQlReporter((0, import_chunk_GDD2VQUH.mapSides)(documents, import_chunk_UGRBE6RQ.readGraphQl), recorder);
    const types = matchByName((0, import_chunk_GDD2VQUH.mapSides)(reporter.apis, ({ schema }) => ownTypes(schema)));
    compareRoots(reporter);
    reportRemoved(reporter, types.removed);
    for (const type of types.added) reportAdded(reporter, type);
    for (const pair of types.kept) compareTypes(reporter, pair);
    compareDirectives(reporter);
    compareSchemaDefinitions(reporter);
    const names = (0, import_chunk_GDD2VQUH.mapSides)(reporter.routes, ({ rootFields }) => rootFields.map(operationName));
    const kept = new Set(names.new);
    return { removed: names.old.filter((name) => !kept.has(name)).length };
  }
};
function ownTypes(schema) {
  return Object.values(schema.getTypeMap()).filter(
    (type) => !type.name.startsWith("__") && !(0, import_chunk_YEZSWHJK.isSpecifiedScalarType)(type)
  );
}
function compareSchemaDefinitions(reporter) {
  const definitions = (0, import_chunk_GDD2VQUH.mapSides)(reporter.apis, ({ schemaDefinition }) => schemaDefinition);
  compareAppliedDirectives(
    reporter,
    { coordinate: ["schema"] },
    (0, import_chunk_GDD2VQUH.mapSides)(definitions, ({ directives }) => directiveTexts(directives)),
    (0, import_chunk_GDD2VQUH.mapSides)(definitions, ({ node }) => node)
  );
}
function compareRoots(reporter) {
  for (const operation of OPERATIONS) {
    const { old, new: next } = (0, import_chunk_GDD2VQUH.mapSides)(
      reporter.apis,
      ({ schema }) => schema.getRootType(operation) ?? void 0
    );
    if (old?.name === next?.name) continue;
    compareFields(reporter, { old, new: next });
    if (!old || !next) continue;
    reporter.report("graphql-root-type-changed", typeElement(old), {
      message: `The root of each ${operation} is now ${(0, import_chunk_GDD2VQUH.code)(next.name)} instead of ${(0, import_chunk_GDD2VQUH.code)(old.name)}`,
      before: old.name,
      after: next.name,
      new: reporter.apis.new.nodeAt([next.name]),
      endings: () => [{ text: `... on ${old.name} { __typename }` }]
    });
  }
}
function reportRemoved(reporter, removed) {
  const { old, new: next } = (0, import_chunk_GDD2VQUH.mapSides)(reporter.apis, ({ schema }) => schema);
  const gone = new Set(removed);
  const roots = new Set(OPERATIONS.map((operation) => old.getRootType(operation)));
  const isCause = (type) => ((0, import_chunk_YEZSWHJK.isObjectType)(type) || (0, import_chunk_YEZSWHJK.isInterfaceType)(type)) && type.getInterfaces().some(({ name }) => next.getType(name));
  const servedHidden = ({ name }) => reporter.apis.old.hidden.usedTypes.has(name) && !reporter.apis.old.directivesAt([name]).some((one) => /^(?:\w+__)?key$/.test(one.name.value));
  const explained = /* @__PURE__ */ new Set();
  const usedBy = /* @__PURE__ */ new Map();
  for (const type of removed) {
    const users = reporter.routes.old.usersOf(type);
    if (roots.has(type) || isCause(type) || servedHidden(type) || users.some((user) => !gone.has(user)))
      explained.add(type);
    for (const user of users) if (!usedBy.get(user)?.push(type)) usedBy.set(user, [type]);
  }
  for (const type of explained) for (const used of usedBy.get(type) ?? []) explained.add(used);
  for (const type of removed) {
    const message = `The ${nounOf(type)} ${(0, import_chunk_GDD2VQUH.code)(type.name)} was removed`;
    if (explained.has(type) && (roots.has(type) || !isCause(type))) {
      reporter.report("graphql-type-dropped", typeElement(type), {
        message: `${message}, with all its uses`
      });
    } else
      reporter.report("graphql-type-removed", typeElement(type), {
        message,
        endings: endingsForType(type)
      });
  }
}
function reportAdded(reporter, type) {
  const message = `The ${nounOf(type)} ${(0, import_chunk_GDD2VQUH.code)(type.name)} was added`;
  reporter.report("graphql-type-added", typeElement(type), { message });
  for (const { name } of (0, import_chunk_YEZSWHJK.isObjectType)(type) ? type.getInterfaces() : []) {
    const parent = reporter.apis.old.schema.getType(name);
    if (parent && reporter.routes.old.isUsedAs("output", parent))
      reportInterfaceAdded(reporter, type, name);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  graphQl
});

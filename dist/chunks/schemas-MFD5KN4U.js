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
var import_chunk_NWPQS4W5 = require("./chunk-NWPQS4W5.js");
var import_chunk_Y5VUZOY2 = require("./chunk-Y5VUZOY2.js");
var import_chunk_GOO54PLJ = require("./chunk-GOO54PLJ.js");
var import_chunk_K2O7UMCX = require("./chunk-K2O7UMCX.js");
var import_chunk_CBNZHPPZ = require("./chunk-CBNZHPPZ.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/compare/graphql/applied-directives.ts
function valueText(value) {
  if (value.kind === import_chunk_CBNZHPPZ.Kind.LIST) return `[${value.values.map(valueText).join(", ")}]`;
  if (value.kind === import_chunk_CBNZHPPZ.Kind.STRING) return JSON.stringify(value.value);
  return value.kind === import_chunk_CBNZHPPZ.Kind.OBJECT ? `{${assignmentsText(value.fields)}}` : (0, import_chunk_CBNZHPPZ.print)(value);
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
  return (0, import_chunk_CBNZHPPZ.isNonNullType)(type) && defaultValue === void 0;
}
function sampleOf(type, depth = 0) {
  const inner = (0, import_chunk_CBNZHPPZ.getNullableType)(type);
  if ((0, import_chunk_CBNZHPPZ.isListType)(inner)) return depth > 1 ? "[]" : `[${sampleOf(inner.ofType, depth + 1)}]`;
  if ((0, import_chunk_CBNZHPPZ.isEnumType)(inner)) return inner.getValues()[0]?.name ?? "null";
  if (!(0, import_chunk_CBNZHPPZ.isInputObjectType)(inner)) return SCALARS.get((0, import_chunk_CBNZHPPZ.getNamedType)(inner).name) ?? '"a"';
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
  const inner = (0, import_chunk_CBNZHPPZ.getNullableType)(type);
  return (0, import_chunk_CBNZHPPZ.isListType)(inner) ? `[${inLists(inner.ofType, value)}]` : value;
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
  return (0, import_chunk_CBNZHPPZ.isLeafType)((0, import_chunk_CBNZHPPZ.getNamedType)(field.type)) ? call : `${call} { ${inner} }`;
}
function valueAlong(input, [step, ...rest], end) {
  const type = (0, import_chunk_CBNZHPPZ.getNamedType)(input.type);
  if (step?.kind !== "input" || !(0, import_chunk_CBNZHPPZ.isInputObjectType)(type)) return end;
  const given = { [step.field.name]: valueAlong(step.field, rest, end) };
  return inLists(input.type, inputObjectOf(type, given));
}
function queryAlong(operation, steps, ending) {
  const variables = ending.variable ? `($value: ${ending.variable})` : "";
  return `${operation} Example${variables} { ${selectionAlong(steps, ending.text)} }`;
}
function firstThatBreaks(queries, schemas, mayStayValid) {
  for (const query of queries) {
    const syntax = (0, import_chunk_CBNZHPPZ.parse)(query, { noLocation: true });
    if ((0, import_chunk_CBNZHPPZ.validate)(schemas.old, syntax).length > 0) continue;
    if (mayStayValid || (0, import_chunk_CBNZHPPZ.validate)(schemas.new, syntax).length > 0) return (0, import_chunk_CBNZHPPZ.print)(syntax);
  }
  return void 0;
}
var DIRECTIVE_WEIGHT = 20;
function widthOf(schema) {
  const types = Object.values(schema.getTypeMap());
  const lists = types.flatMap((type) => {
    if ((0, import_chunk_CBNZHPPZ.isEnumType)(type)) return [type.getValues()];
    if ((0, import_chunk_CBNZHPPZ.isInputObjectType)(type)) return [Object.keys(type.getFields())];
    const fields = (0, import_chunk_GOO54PLJ.fieldsOf)(type);
    return [fields, ...fields.map(({ args }) => args)];
  });
  const longest = lists.reduce((most, { length }) => Math.max(most, length), types.length);
  return Math.max(longest, DIRECTIVE_WEIGHT * schema.getDirectives().length);
}
//! src/compare/graphql/reporter.ts
var MOST_ROUTES_TRIED = 3;
var FEWEST_EXAMPLES = 20;
var LONGEST_WITNESS = 100;
function quotedName({ coordinate }) {
  return (0, import_chunk_TNLIC3YY.code)((0, import_chunk_K2O7UMCX.coordinateName)(coordinate));
}
function operationName({ operation, field }) {
  return `${operation} ${field.name}`;
}
var GraphQlReporter = class {
  constructor(apis, recorder, renamed) {
    this.apis = apis;
    this.recorder = recorder;
    this.renamed = renamed;
    this.safe = [];
    this.unsafe = [];
    this.sites = {
      input: /* @__PURE__ */ new Map(),
      output: /* @__PURE__ */ new Map()
    };
    this.sitesByName = /* @__PURE__ */ new Map();
    this.routes = (0, import_chunk_TNLIC3YY.mapSides)(apis, ({ schema }) => new import_chunk_GOO54PLJ.Routes(schema));
    const width = Math.max(widthOf(apis.old.schema), widthOf(apis.new.schema));
    this.examplesLeft = Math.max(FEWEST_EXAMPLES, import_chunk_TNLIC3YY.WORK_LIMITS.queryChecks / width);
    this.reach = new import_chunk_NWPQS4W5.TypeReach(apis.old);
    this.formerNames = new Map([...renamed].map(([old, next]) => [next.name, old.name]));
  }
  bothSay(aspect) {
    return this.apis.old.says(aspect) && this.apis.new.says(aspect);
  }
  /** What an old type is in the new schema. */
  successorOf(type) {
    return this.renamed.get(type) ?? this.apis.new.schema.getType(type.name);
  }
  /** The same for a type on both sides, even if it was renamed. */
  oldNameOf(name) {
    return this.formerNames.get(name) ?? name;
  }
  /** The shortest way to the first of the old types that a root field leads to. */
  startAmong(types) {
    for (const type of types) {
      const [route] = this.routesTo({ coordinate: [type.name], type }, 1);
      if (route) return { ...(0, import_chunk_GOO54PLJ.spelledOut)(route), type };
    }
    return void 0;
  }
  report(rule, element, change) {
    const standing = this.standingOf(rule, element);
    const record = (most) => this.record(rule, element, { ...change, ...standing }, most);
    const isSafe = this.recorder.levelOf({ rule: standing.rule ?? rule }) === "info";
    (isSafe ? this.safe : this.unsafe).push({ element, record });
  }
  /** Records the changes, now that it is known whether there is room for all their uses. */
  finish() {
    const { uses, reportedUses } = import_chunk_TNLIC3YY.WORK_LIMITS;
    const isIncomplete = this.reachMoreThan(uses, this.unsafe);
    for (const { record } of this.unsafe) record(isIncomplete ? import_chunk_TNLIC3YY.NEAREST_USES : Infinity);
    if (isIncomplete) this.recorder.reportLimit("uses");
    const isCut = isIncomplete || this.reachMoreThan(reportedUses, this.safe);
    for (const { record } of this.safe) record(isCut ? import_chunk_TNLIC3YY.NEAREST_USES : Infinity);
  }
  reachMoreThan(limit, changes) {
    const roots = Math.max(this.routes.old.rootFields.length, this.routes.new.rootFields.length);
    if (changes.length * roots <= limit) return false;
    let uses = 0;
    for (const { element } of changes) {
      uses += this.routesTo(element, Infinity).length;
      if (uses > limit) return true;
    }
    return false;
  }
  record(rule, element, change, most) {
    const { endings, mayStayValid = false, ...details } = change;
    const routes = this.routesTo(element, most + 1).slice();
    const tried = element.queryFor ? [void 0] : routes.slice(0, MOST_ROUTES_TRIED);
    const schemas = (0, import_chunk_TNLIC3YY.mapSides)(this.apis, ({ schema }) => schema);
    let query;
    for (const compact of endings && this.examplesLeft-- > 0 ? tried : []) {
      const route = compact && (0, import_chunk_GOO54PLJ.spelledOut)(compact, element.steps);
      if (route && route.steps.length > LONGEST_WITNESS) break;
      const queries = (endings?.(route) ?? []).flatMap(
        (ending) => route ? queryAlong(route.rootField.operation, route.steps, ending) : element.queryFor?.(ending) ?? []
      );
      query = firstThatBreaks(queries, schemas, mayStayValid);
      if (query === void 0) continue;
      if (compact) routes.unshift(...routes.splice(routes.indexOf(compact), 1));
      break;
    }
    this.recorder.record({
      rule,
      subject: (0, import_chunk_K2O7UMCX.coordinateName)(element.coordinate),
      coordinate: element.coordinate.filter((name) => name !== void 0),
      ...this.nodesAt(element.coordinate),
      ...details,
      ...this.visibilityChange(element.coordinate),
      hasMoreUses: routes.length > most,
      uses: routes.slice(0, most).map((route) => this.useOf(route, element.steps)),
      witness: query === void 0 ? void 0 : { value: query, isQuery: true }
    });
  }
  nodesAt([owner, ...members]) {
    const type = this.apis.old.schema.getType(owner);
    return {
      old: this.apis.old.nodeAt([this.oldNameOf(owner), ...members]),
      new: this.apis.new.nodeAt([(type && this.renamed.get(type)?.name) ?? owner, ...members])
    };
  }
  /**
   * No edit is worse than removing all that holds it. So it is harmless in a type that no query can
   * name, and counts as a removal of what was deprecated if queries meet it only there.
   */
  standingOf(id, element) {
    const { level, kind } = import_chunk_TNLIC3YY.catalogue[id];
    const { type, member, steps = [], usage } = element;
    if (level === "info") return {};
    if (type && !this.reach.has("named", type)) {
      return {
        rule: kind === "remove" ? "graphql-unused-type-removed" : "graphql-unused-type-changed",
        scope: id,
        detail: `No query can use ${(0, import_chunk_TNLIC3YY.code)(type.name)}.`
      };
    }
    const last = steps.at(-1);
    const inStep = last?.kind === "fragment" ? void 0 : last?.kind === "field" ? last.argument ?? last.field : last?.field;
    const isMarked = (0, import_chunk_NWPQS4W5.isDeprecated)(member ?? inStep ?? type);
    const deprecated = isMarked || steps.some(import_chunk_NWPQS4W5.isDeprecatedStep) || !!type && this.reach.isRetired(type, usage);
    if (kind !== "remove" && !(deprecated && level === "breaking")) return {};
    const isIndirect = deprecated && !isMarked;
    return { retirement: { deprecated, isIndirect, isUndatable: true } };
  }
  /** For an element that both sides define and only one hides: says why it came or went. */
  visibilityChange(coordinate) {
    const isHidden = (0, import_chunk_TNLIC3YY.mapSides)(
      this.apis,
      ({ hidden }) => hidden.marked.has((0, import_chunk_K2O7UMCX.coordinateName)(coordinate))
    );
    if (isHidden.old === isHidden.new) return {};
    return { hint: `It is ${isHidden.new ? "now" : "no longer"} marked ${(0, import_chunk_TNLIC3YY.code)("@inaccessible")}.` };
  }
  routesTo({ type, steps = [], usage }, most) {
    if (!type) return [];
    const side = this.apis.old.schema.getType(type.name) === type ? "old" : "new";
    const routes = this.routes[side];
    const [first] = steps;
    const own = routes.byRoot.get(type);
    if (!own?.[0]) return routes.to(type, usage, most);
    if (first?.kind === "field") return [{ rootField: { ...own[0], field: first.field } }];
    return own.slice(0, most).map((rootField) => ({ rootField }));
  }
  useOf({ rootField, trail }, steps = []) {
    const end = trail ? [trail.last, ...steps] : steps;
    const last = end.at(-1);
    const usage = last ? (0, import_chunk_GOO54PLJ.usageOf)(last) : "output";
    const site = (0, import_chunk_TNLIC3YY.keptIn)(this.sites[usage], rootField, () => this.siteOf(rootField, usage));
    let path = `$${trail ? (0, import_chunk_GOO54PLJ.pathBeforeLast)(trail) : ""}`;
    for (const step of end) path += (0, import_chunk_GOO54PLJ.pathText)(step, step !== last);
    return { site, path };
  }
  /** The same object for a root field of either side. */
  siteOf(rootField, usage) {
    const name = operationName(rootField);
    const isInput = usage === "input";
    return (0, import_chunk_TNLIC3YY.keptIn)(this.sitesByName, `${name} ${usage}`, () => ({
      operation: this.operationOf(name, rootField),
      kind: isInput ? "arguments" : "result",
      in: isInput ? "arguments" : "result",
      direction: isInput ? "request" : "response"
    }));
  }
  operationOf(name, { operation, field }) {
    const nodes = (0, import_chunk_TNLIC3YY.mapSides)(this.apis, ({ schema, nodeAt }) => {
      const root = schema.getRootType(operation);
      return root?.getFields()[field.name] && nodeAt([root.name, field.name]);
    });
    return { kind: "graphql", name, tags: [], ...nodes };
  }
};
//! src/compare/graphql/members.ts
function matchByName(lists) {
  return (0, import_chunk_TNLIC3YY.pairByKey)(lists, ({ name }) => name, { manyToOne: true });
}
function memberSuccessors(matching) {
  const successorOf = (0, import_chunk_TNLIC3YY.successorFinder)(matching.removed, matching.added, ({ type }) => `${type}`);
  return (removed) => {
    const found = successorOf(removed);
    if (!found) return {};
    const relation = (0, import_chunk_TNLIC3YY.relationOf)((0, import_chunk_TNLIC3YY.wordsOf)(removed.name), (0, import_chunk_TNLIC3YY.wordsOf)(found.name));
    const isOther = relation === "unrelated" && removed.description !== found.description;
    if (isOther || relation === "contrasting") return {};
    const successor = found.name;
    const hint = `This looks like a rename to ${(0, import_chunk_TNLIC3YY.code)(successor)}, which has the same type.`;
    return { successor, hint };
  };
}
function compareMemberAnnotations(reporter, element, members, isDeprecationKnown = true) {
  const reasons = (0, import_chunk_TNLIC3YY.mapSides)(
    members,
    (one) => isDeprecationKnown ? (0, import_chunk_NWPQS4W5.deprecationReasonOf)(one) : void 0
  );
  if (reasons.old === void 0 !== (reasons.new === void 0)) {
    const isDeprecated2 = reasons.new !== void 0;
    reporter.report(isDeprecated2 ? "graphql-deprecated" : "deprecation-withdrawn", element, {
      message: `${quotedName(element)} is ${isDeprecated2 ? "now" : "no longer"} deprecated`,
      // GraphQL fills in this reason where the spec gives none.
      notice: reasons.new === import_chunk_CBNZHPPZ.DEFAULT_DEPRECATION_REASON ? void 0 : reasons.new || void 0,
      detail: reasons.new ? `The reason given is ${(0, import_chunk_TNLIC3YY.code)(reasons.new)}.` : void 0
    });
  } else compareDocumentation(reporter, element, "deprecation reason", reasons);
  const descriptions = (0, import_chunk_TNLIC3YY.mapSides)(members, ({ description }) => description || void 0);
  if (reporter.bothSay("description"))
    compareDocumentation(reporter, element, "description", descriptions);
  compareAppliedDirectives(
    reporter,
    element,
    (0, import_chunk_TNLIC3YY.mapSides)(members, (one) => directiveTexts((0, import_chunk_NWPQS4W5.directivesOn)(one)))
  );
}
function compareAppliedDirectives(reporter, element, applied, nodes) {
  if (!reporter.bothSay("appliedDirectives")) return;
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
  const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(texts, (text) => text?.trim().replace(/\s+/g, " "));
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
//! src/compare/graphql/merging.ts
var indexOf = (0, import_chunk_TNLIC3YY.oncePer)((schema) => {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  const fields = types.flatMap((type) => (0, import_chunk_GOO54PLJ.fieldsOf)(type).map((field) => ({ type, field })));
  const objectsOf = (type) => (0, import_chunk_CBNZHPPZ.isAbstractType)(type) ? schema.getPossibleTypes(type) : (0, import_chunk_CBNZHPPZ.isObjectType)(type) ? [type] : [];
  const holders = (0, import_chunk_TNLIC3YY.groupBy)(
    types.flatMap((type) => objectsOf(type).map((object) => ({ type, object }))),
    ({ object }) => object
  );
  const byResult = (0, import_chunk_TNLIC3YY.groupBy)(fields, ({ field }) => (0, import_chunk_CBNZHPPZ.getNamedType)(field.type));
  const overlapping = (0, import_chunk_TNLIC3YY.oncePer)((type) => {
    const others = objectsOf(type).flatMap((object) => holders.get(object) ?? []);
    return /* @__PURE__ */ new Set([type, ...others.map((one) => one.type)]);
  });
  const leadingTo = (0, import_chunk_TNLIC3YY.oncePer)(
    (type) => (0, import_chunk_TNLIC3YY.groupBy)(
      [...overlapping(type)].flatMap((one) => byResult.get(one) ?? []),
      ({ field }) => keyOf(field)
    )
  );
  return { namesakes: (0, import_chunk_TNLIC3YY.groupBy)(fields, ({ field }) => keyOf(field)), overlapping, leadingTo };
});
var differingNamesakes = (0, import_chunk_TNLIC3YY.oncePer)((_) => /* @__PURE__ */ new Map());
function keyOf({ name, type }) {
  return `${name} ${(0, import_chunk_Y5VUZOY2.shapeOf)(type)}`;
}
function within(parent, { type, text }) {
  return type === parent ? text : `... on ${type.name} { ${text} }`;
}
function branchOf({ type, field }, inner) {
  return { type, text: selected(field, {}, inner && within((0, import_chunk_CBNZHPPZ.getNamedType)(field.type), inner)) };
}
function findClash(reporter, changed) {
  const { namesakes, overlapping, leadingTo } = indexOf(reporter.apis.old.schema);
  const newShapeOf = ({ type, field }) => {
    const next = reporter.successorOf(type);
    const found = (0, import_chunk_CBNZHPPZ.isObjectType)(next) || (0, import_chunk_CBNZHPPZ.isInterfaceType)(next) ? next.getFields()[field.name] : void 0;
    return found && (0, import_chunk_Y5VUZOY2.shapeOf)(found.type);
  };
  const shape = newShapeOf(changed);
  const differing = (0, import_chunk_TNLIC3YY.keptIn)(
    differingNamesakes(reporter),
    `${keyOf(changed.field)} ${shape}`,
    () => (namesakes.get(keyOf(changed.field)) ?? []).filter(
      (one) => (newShapeOf(one) ?? shape) !== shape
    )
  );
  const queue = differing.map((namesake) => ({
    namesake,
    own: branchOf(changed),
    other: branchOf(namesake)
  }));
  const seen = /* @__PURE__ */ new Set();
  for (const { namesake, own, other } of queue) {
    const common = [...overlapping(own.type)].filter(
      (type) => overlapping(other.type).has(type) && reporter.reach.has("named", type)
    );
    if (common.length > 0) {
      const queries = common.flatMap((type) => {
        const both = { type, text: `${within(type, own)} ${within(type, other)}` };
        const start = reporter.startAmong(overlapping(type));
        const text = start && within(start.type, both);
        return start && start.steps.length <= LONGEST_WITNESS ? queryAlong(start.rootField.operation, start.steps, { text }) : [];
      });
      return { namesake, queries: queries.sort((a, b) => a.length - b.length) };
    }
    for (const [key, parents] of leadingTo(own.type)) {
      for (const second of leadingTo(other.type).get(key) ?? []) {
        for (const first of parents) {
          if (seen.size === seen.add(`${first.type} ${second.type}`).size) continue;
          queue.push({ namesake, own: branchOf(first, own), other: branchOf(second, other) });
        }
      }
    }
  }
  return void 0;
}
//! src/compare/graphql/fields.ts
function fits(sent, accepted) {
  if ((0, import_chunk_CBNZHPPZ.isNonNullType)(accepted) && !(0, import_chunk_CBNZHPPZ.isNonNullType)(sent)) return false;
  const [inner, outer] = [(0, import_chunk_CBNZHPPZ.getNullableType)(sent), (0, import_chunk_CBNZHPPZ.getNullableType)(accepted)];
  return !(0, import_chunk_CBNZHPPZ.isListType)(inner) || !(0, import_chunk_CBNZHPPZ.isListType)(outer) || fits(inner.ofType, outer.ofType);
}
function differenceOf(reporter, members) {
  const { old, new: next } = (0, import_chunk_TNLIC3YY.mapSides)(
    members,
    ({ type }) => `${type}`.replace(/\w+/, (name) => reporter.oldNameOf(name))
  );
  if (old === next) return "none";
  return old.replaceAll("!", "") === next.replaceAll("!", "") ? "null" : "type";
}
function typeChange(element, types) {
  const message = `${quotedName(element)} changed from ${(0, import_chunk_TNLIC3YY.code)(types.old)} to ${(0, import_chunk_TNLIC3YY.code)(types.new)}`;
  return { message, before: types.old, after: types.new };
}
function fieldElement(type, field, argument) {
  const names = argument ? [field.name, argument.name] : [field.name];
  return { coordinate: [type.name, ...names], type, steps: [{ kind: "field", field, argument }] };
}
function compareFields(reporter, types) {
  const { old, new: next } = types;
  const fields = matchByName({ old: old ? (0, import_chunk_GOO54PLJ.fieldsOf)(old) : [], new: next ? (0, import_chunk_GOO54PLJ.fieldsOf)(next) : [] });
  const successorOfField = memberSuccessors(fields);
  for (const field of old ? fields.removed : []) {
    const element = fieldElement(old, field);
    reporter.report("graphql-field-removed", element, {
      message: `Field ${quotedName(element)} was removed`,
      ...successorOfField(field),
      property: field.name,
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
    compareResult(reporter, old, pair);
    compareMemberAnnotations(reporter, element, pair);
    const lists = (0, import_chunk_TNLIC3YY.mapSides)(pair, ({ args }) => args);
    compareInputs(reporter, lists, "argument", (argument) => fieldElement(old, pair.old, argument));
  }
}
function compareResult(reporter, owner, fields) {
  const difference = differenceOf(reporter, fields);
  if (difference === "none") return;
  const element = fieldElement(owner, fields.old);
  const change = typeChange(
    element,
    (0, import_chunk_TNLIC3YY.mapSides)(fields, ({ type }) => `${type}`)
  );
  const isAboutNull = difference === "null";
  if (isAboutNull && fits(fields.new.type, fields.old.type)) {
    const clash = findClash(reporter, { type: owner, field: fields.old });
    if (!clash) {
      reporter.report("graphql-field-became-non-null", element, change);
      return;
    }
    const { type, field } = clash.namesake;
    reporter.report(
      "graphql-field-became-unmergeable",
      { ...element, queryFor: () => clash.queries },
      {
        ...change,
        detail: `A query can no longer select it together with ${quotedName(fieldElement(type, field))}, unless one of them has an alias.`,
        endings: () => [{}]
      }
    );
    return;
  }
  reporter.report(
    isAboutNull ? "graphql-field-became-nullable" : "graphql-field-type-changed",
    element,
    {
      ...change,
      detail: isAboutNull ? `Old clients do not expect ${(0, import_chunk_TNLIC3YY.code)("null")} there.` : void 0,
      endings: () => [{}],
      mayStayValid: true
    }
  );
}
function compareInputs(reporter, lists, noun, elementOf2, breakRule) {
  const all = matchByName(lists);
  const { old, new: next } = (0, import_chunk_TNLIC3YY.mapSides)(reporter.apis, ({ says }) => says("deprecatedInputs"));
  const inputs = {
    ...all,
    removed: all.removed.filter((input) => next || !(0, import_chunk_NWPQS4W5.isDeprecated)(input)),
    added: all.added.filter((input) => old || !(0, import_chunk_NWPQS4W5.isDeprecated)(input) || isRequired(input))
  };
  const named = (element) => `${noun} ${quotedName(element)}`;
  const successorOfInput = memberSuccessors(inputs);
  for (const input of inputs.removed) {
    const element = elementOf2(input);
    reporter.report(breakRule ?? "graphql-input-removed", element, {
      message: `The ${named(element)} was removed`,
      detail: next || isRequired(input) ? void 0 : "Or it was only deprecated: the new introspection result does not list deprecated inputs.",
      ...successorOfInput(input),
      property: input.name,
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
    compareMemberAnnotations(reporter, element, pair, old && next);
  }
}
function compareInput(reporter, element, inputs, breakRule) {
  const types = (0, import_chunk_TNLIC3YY.mapSides)(inputs, ({ type }) => `${type}`);
  const defaults = (0, import_chunk_TNLIC3YY.mapSides)(inputs, (input) => defaultOf(input, reporter));
  const difference = differenceOf(reporter, inputs);
  const endings = () => endingsFor(inputs.old.type);
  if (difference === "type" || !fits(inputs.old.type, inputs.new.type)) {
    const rule = difference === "null" ? "graphql-input-became-required" : "graphql-input-type-changed";
    reporter.report(breakRule ?? rule, element, { ...typeChange(element, types), endings });
    return;
  }
  if (difference === "null") {
    reporter.report("graphql-input-became-optional", element, typeChange(element, types));
  }
  if (defaults.old === defaults.new) return;
  const facts = { before: defaults.old, after: defaults.new };
  const [name, from, to] = [
    quotedName(element),
    (0, import_chunk_TNLIC3YY.code)(defaults.old ?? ""),
    (0, import_chunk_TNLIC3YY.code)(defaults.new ?? "")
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
function defaultOf({ defaultValue, type }, reporter) {
  return defaultValue === void 0 ? void 0 : coercedText(defaultValue, type, reporter);
}
function coercedText(value, type, reporter) {
  const inner = (0, import_chunk_CBNZHPPZ.getNullableType)(type);
  if (value === null) return "null";
  if ((0, import_chunk_CBNZHPPZ.isEnumType)(inner)) return String(value);
  if ((0, import_chunk_CBNZHPPZ.isListType)(inner) && Array.isArray(value)) {
    return `[${value.map((item) => coercedText(item, inner.ofType, reporter)).join(", ")}]`;
  }
  if (!(0, import_chunk_CBNZHPPZ.isInputObjectType)(inner)) return (0, import_chunk_TNLIC3YY.canonical)(value);
  const given = Object.values(inner.getFields()).flatMap((field) => {
    if ((0, import_chunk_NWPQS4W5.isDeprecated)(field) && !reporter.bothSay("deprecatedInputs")) return [];
    const member = value[field.name];
    if (member === void 0 || member === field.defaultValue) return [];
    const text = coercedText(member, field.type, reporter);
    return text === defaultOf(field, reporter) ? [] : [`${field.name}: ${text}`];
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
function ownDirectives(schema) {
  return schema.getDirectives().filter((directive) => !(0, import_chunk_CBNZHPPZ.isSpecifiedDirective)(directive));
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
  return { coordinate: argument ? [name, argument.name] : [name], member: argument, queryFor };
}
function compareDirectives(reporter) {
  const directives = matchByName((0, import_chunk_TNLIC3YY.mapSides)(reporter.apis, ({ schema }) => ownDirectives(schema)));
  for (const directive of directives.removed) {
    const element = elementOf(reporter, directive);
    reporter.report(
      (0, import_chunk_NWPQS4W5.isForQueries)(directive) ? "graphql-directive-removed" : SCHEMA_DIRECTIVE_RULE,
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
      (0, import_chunk_TNLIC3YY.mapSides)(pair, ({ args }) => args),
      "argument",
      (argument) => elementOf(reporter, pair.old, { argument }),
      (0, import_chunk_NWPQS4W5.isForQueries)(pair.old) ? void 0 : SCHEMA_DIRECTIVE_RULE
    );
  }
}
function compareLocationsAndRepeatability(reporter, { old, new: next }) {
  const name = (0, import_chunk_TNLIC3YY.code)(`@${old.name}`);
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
  for (const pair of (0, import_chunk_TNLIC3YY.pairByKey)(locations, (name2) => name2, { manyToOne: true }).all) {
    if (pair.old && pair.new) continue;
    const [location, isLost] = pair.old ? [pair.old, true] : [pair.new, false];
    report(`used on ${(0, import_chunk_TNLIC3YY.code)(location)}`, isLost, QUERIES.has(location), { locations: [location] });
  }
  if (old.isRepeatable !== next.isRepeatable && reporter.bothSay("isRepeatable")) {
    report("repeated", old.isRepeatable, (0, import_chunk_NWPQS4W5.isForQueries)(old), { times: 2 });
  }
}
//! src/compare/graphql/renames.ts
function placesIn(type) {
  if ((0, import_chunk_CBNZHPPZ.isInputObjectType)(type)) return Object.values(type.getFields());
  return (0, import_chunk_GOO54PLJ.fieldsOf)(type).flatMap((field) => [field, ...placesAmong(field)]);
}
function placesAmong(owner) {
  return owner.args.map(({ name, type }) => ({ name: `${owner.name}(${name})`, type }));
}
function membersOf(type) {
  if ((0, import_chunk_CBNZHPPZ.isEnumType)(type)) return type.getValues().map(({ name }) => name);
  if ((0, import_chunk_CBNZHPPZ.isUnionType)(type)) return type.getTypes().map(({ name }) => name);
  return "getFields" in type ? Object.keys(type.getFields()) : [];
}
function traitsOf(type) {
  const members = (0, import_chunk_CBNZHPPZ.isUnionType)(type) ? type.getTypes().flatMap(membersOf) : membersOf(type);
  return { type: type[Symbol.toStringTag], members: new Set(members), constraints: [] };
}
function relativesOf(type, schema) {
  return [
    ...(0, import_chunk_CBNZHPPZ.isUnionType)(type) || (0, import_chunk_CBNZHPPZ.isInterfaceType)(type) ? schema.getPossibleTypes(type) : [],
    ..."getInterfaces" in type ? type.getInterfaces() : []
  ];
}
function findRenamedTypes(schemas, types) {
  const renamed = /* @__PURE__ */ new Map();
  if (types.removed.length === 0 || types.added.length === 0) return renamed;
  const [gone, come] = [new Set(types.removed), new Set(types.added)];
  const inPlaces = (places) => (0, import_chunk_TNLIC3YY.pairByKey)(places, ({ name }) => name).kept.map(
    (pair) => (0, import_chunk_TNLIC3YY.mapSides)(pair, ({ type }) => (0, import_chunk_CBNZHPPZ.getNamedType)(type))
  );
  const replacementsIn = (pair) => {
    const removed = relativesOf(pair.old, schemas.old).filter((type) => gone.has(type));
    const added = relativesOf(pair.new, schemas.new).filter((type) => come.has(type));
    const successorOf = (0, import_chunk_TNLIC3YY.successorFinder)(
      removed,
      added,
      (type) => placesIn(type).map(({ name }) => name).sort().join()
    );
    const relatives = removed.flatMap((old) => {
      const next = successorOf(old);
      return next ? { old, new: next } : [];
    });
    return [...inPlaces((0, import_chunk_TNLIC3YY.mapSides)(pair, placesIn)), ...relatives];
  };
  const atTop = (0, import_chunk_TNLIC3YY.mapSides)(schemas, (schema) => [
    ...schema.getDirectives().flatMap(placesAmong),
    ...import_chunk_GOO54PLJ.OPERATIONS.flatMap((name) => {
      const type = schema.getRootType(name);
      return type ? { name, type } : [];
    })
  ]);
  let found = [...inPlaces(atTop), ...types.kept.flatMap(replacementsIn)];
  while (found.length > 0) {
    const open = found.filter(({ old }) => gone.has(old));
    const byNew = (0, import_chunk_TNLIC3YY.groupBy)(open, (pair) => pair.new);
    found = [];
    for (const [old, pairs] of (0, import_chunk_TNLIC3YY.groupBy)(open, (pair) => pair.old)) {
      gone.delete(old);
      const next = pairs[0].new;
      const isOneToOne = [...pairs, ...byNew.get(next) ?? []].every(
        (pair) => pair.old === old && pair.new === next
      );
      if (!isOneToOne || !(0, import_chunk_TNLIC3YY.areAlike)(traitsOf(old), traitsOf(next)) || !come.delete(next)) continue;
      renamed.set(old, next);
      found.push(...replacementsIn({ old, new: next }));
    }
  }
  return renamed;
}
//! src/compare/graphql/types.ts
function typeElement(type) {
  return { coordinate: [type.name], type };
}
function nounOf(type) {
  if ((0, import_chunk_CBNZHPPZ.isObjectType)(type)) return "object type";
  if ((0, import_chunk_CBNZHPPZ.isInterfaceType)(type)) return "interface";
  if ((0, import_chunk_CBNZHPPZ.isUnionType)(type)) return "union";
  if ((0, import_chunk_CBNZHPPZ.isEnumType)(type)) return "enum";
  return (0, import_chunk_CBNZHPPZ.isInputObjectType)(type) ? "input type" : "scalar";
}
function endingWithInput(route, value) {
  const input = inputAtEnd(route);
  return { text: input && inLists(input.type, value) };
}
function inputAtEnd(route) {
  const last = route?.steps.at(-1);
  return last?.kind === "field" ? last.argument : last?.kind === "input" ? last.field : void 0;
}
function endingsForType(type) {
  if ((0, import_chunk_CBNZHPPZ.isInputType)(type))
    return (route) => [
      endingWithInput(route, sampleOf(type)),
      { text: "$value", variable: inputAtEnd(route)?.type }
    ];
  const fields = (0, import_chunk_GOO54PLJ.fieldsOf)(type).slice(0, 3);
  return () => [
    {},
    { text: `... on ${type.name} { __typename }` },
    ...fields.map(({ name }) => ({ text: name }))
  ];
}
function leavesInterface(reporter, type) {
  if (reporter.successorOf(type) || !("getInterfaces" in type)) return false;
  return type.getInterfaces().some((parent) => reporter.successorOf(parent));
}
function compareTypes(reporter, types) {
  const { old, new: next } = types;
  const element = typeElement(old);
  const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(types, nounOf);
  if (before !== after) {
    reporter.report("graphql-type-kind-changed", element, {
      message: `${quotedName(element)} changed from ${before} to ${after}`,
      before,
      after,
      endings: endingsForType(old)
    });
    return;
  }
  compareMemberAnnotations(reporter, element, types, reporter.bothSay("appliedDirectives"));
  const matchTypes = (lists) => (0, import_chunk_TNLIC3YY.pairByKey)(lists, ({ name }) => reporter.oldNameOf(name), { manyToOne: true });
  if ((0, import_chunk_CBNZHPPZ.isEnumType)(old) && (0, import_chunk_CBNZHPPZ.isEnumType)(next)) compareEnums(reporter, { old, new: next });
  else if ((0, import_chunk_CBNZHPPZ.isScalarType)(old) && (0, import_chunk_CBNZHPPZ.isScalarType)(next)) compareScalars(reporter, { old, new: next });
  else if ((0, import_chunk_CBNZHPPZ.isInputObjectType)(old) && (0, import_chunk_CBNZHPPZ.isInputObjectType)(next)) {
    compareInputObjects(reporter, { old, new: next });
  } else if ((0, import_chunk_CBNZHPPZ.isUnionType)(old) && (0, import_chunk_CBNZHPPZ.isUnionType)(next)) {
    const members = matchTypes({ old: old.getTypes(), new: next.getTypes() });
    for (const member of members.removed)
      if (!leavesInterface(reporter, member)) reportPossibleTypeRemoved(reporter, member, old);
    for (const member of members.added) reportPossibleTypeAdded(reporter, member, old);
  } else if ("getInterfaces" in old && "getInterfaces" in next) {
    compareFields(reporter, types);
    const interfaces = matchTypes({ old: old.getInterfaces(), new: next.getInterfaces() });
    for (const parent of interfaces.removed) reportPossibleTypeRemoved(reporter, old, parent);
    for (const parent of interfaces.added) reportInterfaceAdded(reporter, old, parent.name);
  }
}
function membershipElement(member, parent) {
  return { coordinate: [(0, import_chunk_CBNZHPPZ.isUnionType)(parent) ? parent.name : member.name], type: parent, member };
}
function reportPossibleTypeRemoved(reporter, member, parent) {
  const [memberName, parentName] = [(0, import_chunk_TNLIC3YY.code)(member.name), (0, import_chunk_TNLIC3YY.code)(parent.name)];
  const fragment = (on, inner) => `... on ${on.name} { ${inner} }`;
  reporter.report("graphql-possible-type-removed", membershipElement(member, parent), {
    message: (0, import_chunk_CBNZHPPZ.isUnionType)(parent) ? `${memberName} was removed from the union ${parentName}` : `${memberName} no longer implements ${parentName}`,
    before: (0, import_chunk_CBNZHPPZ.isUnionType)(parent) ? member.name : parent.name,
    endings: () => [{ text: fragment(member, "__typename") }]
  });
}
function reportPossibleTypeAdded(reporter, member, parent) {
  reporter.report(
    "graphql-possible-type-added",
    { ...membershipElement(member, parent), usage: "output" },
    {
      message: `${(0, import_chunk_TNLIC3YY.code)(parent.name)} can now be ${(0, import_chunk_TNLIC3YY.code)(member.name)}`,
      after: (0, import_chunk_CBNZHPPZ.isUnionType)(parent) ? member.name : parent.name,
      endings: () => [{}],
      mayStayValid: true
    }
  );
}
function reportInterfaceAdded(reporter, member, name) {
  const parent = reporter.apis.old.schema.getType(reporter.oldNameOf(name));
  const isReturned = (0, import_chunk_CBNZHPPZ.isInterfaceType)(parent) && reporter.routes.old.isUsedAs("output", parent);
  if (isReturned && (0, import_chunk_CBNZHPPZ.isObjectType)(member)) reportPossibleTypeAdded(reporter, member, parent);
  else {
    reporter.report("graphql-interface-added", typeElement(member), {
      message: `${(0, import_chunk_TNLIC3YY.code)(member.name)} now implements ${(0, import_chunk_TNLIC3YY.code)(name)}`,
      after: name
    });
  }
}
function compareEnums(reporter, types) {
  const { old: type } = types;
  const values = matchByName((0, import_chunk_TNLIC3YY.mapSides)(types, (one) => one.getValues()));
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
    reporter.report(
      rule,
      { ...elementOf2(value.name, usage), member: value },
      {
        message: `${(0, import_chunk_TNLIC3YY.code)(type.name)} can no longer be ${(0, import_chunk_TNLIC3YY.code)(value.name)}`,
        endings: isOnlyReturned ? void 0 : (route) => [endingWithInput(route, value.name)]
      }
    );
  }
  for (const { name } of values.added) {
    const usage = isReturned ? "output" : "input";
    const rule = isReturned ? "graphql-output-enum-value-added" : "graphql-input-enum-value-added";
    reporter.report(rule, elementOf2(name, usage), {
      message: `${(0, import_chunk_TNLIC3YY.code)(type.name)} can now be ${(0, import_chunk_TNLIC3YY.code)(name)}`,
      endings: isReturned ? () => [{}] : void 0,
      mayStayValid: true
    });
  }
  for (const pair of values.kept)
    compareMemberAnnotations(reporter, elementOf2(pair.old.name), pair);
}
function compareScalars(reporter, types) {
  const { old: before, new: after } = (0, import_chunk_TNLIC3YY.mapSides)(types, (type) => type.specifiedByURL ?? void 0);
  if (before === after || !reporter.bothSay("specifiedByURL")) return;
  const element = typeElement(types.old);
  const rule = before === void 0 ? "documentation-changed" : "graphql-scalar-specification-changed";
  const outcome = after === void 0 ? "no longer has a specification" : `is now specified by ${(0, import_chunk_TNLIC3YY.code)(after)}`;
  reporter.report(rule, element, { message: `${quotedName(element)} ${outcome}`, before, after });
}
function compareInputObjects(reporter, types) {
  const { old: type, new: next } = types;
  const lists = (0, import_chunk_TNLIC3YY.mapSides)(types, (one) => Object.values(one.getFields()));
  compareInputs(reporter, lists, "input field", (field) => ({
    coordinate: [type.name, field.name],
    type,
    steps: [{ kind: "input", field }]
  }));
  if (type.isOneOf === next.isOneOf || !reporter.bothSay("isOneOf")) return;
  const element = typeElement(type);
  reporter.report(next.isOneOf ? "graphql-one-of-added" : "graphql-one-of-removed", element, {
    message: `${quotedName(element)} ${next.isOneOf ? "now takes" : "no longer takes"} exactly one field`,
    endings: next.isOneOf ? (route) => [endingWithInput(route, inputObjectOf(type, {}))] : void 0
  });
}
//! src/compare/graphql/schemas.ts
var graphQl = {
  summarize(document) {
    const { name, node, schema, nodeAt } = (0, import_chunk_K2O7UMCX.readGraphQl)(document);
    return {
      name,
      version: void 0,
      node,
      operations: (side) => (0, import_chunk_GOO54PLJ.rootFieldsOf)(schema).map((rootField) => ({
        kind: "graphql",
        name: operationName(rootField),
        tags: [],
        [side]: nodeAt([rootField.root.name, rootField.field.name])
      }))
    };
  },
  compare(documents, recorder) {
    const apis = (0, import_chunk_TNLIC3YY.mapSides)(documents, import_chunk_K2O7UMCX.readGraphQl);
    const schemas = (0, import_chunk_TNLIC3YY.mapSides)(apis, ({ schema }) => schema);
    const types = matchByName((0, import_chunk_TNLIC3YY.mapSides)(schemas, ownTypes));
    const renamed = findRenamedTypes(schemas, types);
    const reporter = new GraphQlReporter(apis, recorder, renamed);
    noteUnsaid(reporter, documents);
    compareRoots(reporter);
    reportRemoved(
      reporter,
      types.removed.filter((type) => !renamed.has(type))
    );
    for (const type of types.added)
      if (reporter.oldNameOf(type.name) === type.name) reportAdded(reporter, type);
    for (const pair of types.kept) compareTypes(reporter, pair);
    for (const [old, next] of renamed) {
      reportRenamed(reporter, { old, new: next });
      compareTypes(reporter, { old, new: next });
    }
    compareDirectives(reporter);
    compareSchemaDefinitions(reporter);
    reporter.finish();
    const names = (0, import_chunk_TNLIC3YY.mapSides)(reporter.routes, ({ rootFields }) => rootFields.map(operationName));
    const kept = new Set(names.new);
    return { removed: names.old.filter((name) => !kept.has(name)).length };
  }
};
function ownTypes(schema) {
  return Object.values(schema.getTypeMap()).filter(
    (type) => !type.name.startsWith("__") && !(0, import_chunk_CBNZHPPZ.isSpecifiedScalarType)(type)
  );
}
function noteUnsaid(reporter, documents) {
  const names = [
    ["deprecatedInputs", "deprecated arguments and input fields"],
    ["isOneOf", (0, import_chunk_TNLIC3YY.code)("@oneOf")],
    ["isRepeatable", (0, import_chunk_TNLIC3YY.code)("repeatable")],
    ["specifiedByURL", (0, import_chunk_TNLIC3YY.code)("@specifiedBy")]
  ];
  const unsaid = names.filter(([aspect]) => !reporter.bothSay(aspect));
  if (unsaid.length === 0) return;
  const document = unsaid.every(([aspect]) => reporter.apis.new.says(aspect)) ? documents.old : documents.new;
  const list = (0, import_chunk_TNLIC3YY.listOf)(unsaid.map(([, name]) => name));
  const message = `Not compared, since the introspection query did not ask for them: ${list}.`;
  document.assume(document.root, message, "general");
}
function compareSchemaDefinitions(reporter) {
  const definitions = (0, import_chunk_TNLIC3YY.mapSides)(reporter.apis, ({ schemaDefinition }) => schemaDefinition);
  compareAppliedDirectives(
    reporter,
    { coordinate: ["schema"] },
    (0, import_chunk_TNLIC3YY.mapSides)(definitions, ({ directives }) => directiveTexts(directives)),
    (0, import_chunk_TNLIC3YY.mapSides)(definitions, ({ node }) => node)
  );
}
function compareRoots(reporter) {
  for (const operation of import_chunk_GOO54PLJ.OPERATIONS) {
    const { old, new: next } = (0, import_chunk_TNLIC3YY.mapSides)(
      reporter.apis,
      ({ schema }) => schema.getRootType(operation) ?? void 0
    );
    if (old?.name === next?.name) continue;
    if (!old || !next || reporter.successorOf(old) !== next)
      compareFields(reporter, { old, new: next });
    if (!old || !next) continue;
    reporter.report("graphql-root-type-changed", typeElement(old), {
      message: `The root of each ${operation} is now ${(0, import_chunk_TNLIC3YY.code)(next.name)} instead of ${(0, import_chunk_TNLIC3YY.code)(old.name)}`,
      before: old.name,
      after: next.name,
      new: reporter.apis.new.nodeAt([next.name]),
      endings: () => [{ text: `... on ${old.name} { __typename }` }]
    });
  }
}
function reportRemoved(reporter, removed) {
  const { schema: old, hidden } = reporter.apis.old;
  const gone = new Set(removed);
  const roots = new Set(import_chunk_GOO54PLJ.OPERATIONS.map((operation) => old.getRootType(operation)));
  const servedHidden = (type) => hidden.usedTypes.has(type.name) && !(0, import_chunk_NWPQS4W5.isEntity)(type);
  const explained = /* @__PURE__ */ new Set();
  const usedBy = /* @__PURE__ */ new Map();
  for (const type of removed) {
    const users = reporter.routes.old.usersOf(type);
    if (roots.has(type) || leavesInterface(reporter, type) || servedHidden(type) || users.some((user) => !gone.has(user)))
      explained.add(type);
    for (const user of users) if (!usedBy.get(user)?.push(type)) usedBy.set(user, [type]);
  }
  for (const type of explained) {
    for (const used of usedBy.get(type) ?? []) explained.add(used);
    for (const member of (0, import_chunk_CBNZHPPZ.isInterfaceType)(type) ? old.getPossibleTypes(type) : [])
      if (gone.has(member) && !(0, import_chunk_NWPQS4W5.isEntity)(member)) explained.add(member);
  }
  for (const type of removed) {
    const message = `The ${nounOf(type)} ${(0, import_chunk_TNLIC3YY.code)(type.name)} was removed`;
    if (explained.has(type) && (roots.has(type) || !leavesInterface(reporter, type))) {
      reporter.report("graphql-type-dropped", typeElement(type), {
        message: `${message}, with all its uses`
      });
    } else {
      const members = (0, import_chunk_CBNZHPPZ.isAbstractType)(type) ? old.getPossibleTypes(type) : [];
      const element = {
        ...typeElement(type),
        type: reporter.startAmong([type, ...members])?.type ?? type,
        member: type
      };
      reporter.report("graphql-type-removed", element, { message, endings: endingsForType(type) });
    }
  }
}
function reportRenamed(reporter, { old, new: next }) {
  if (import_chunk_GOO54PLJ.OPERATIONS.some((operation) => reporter.apis.old.schema.getRootType(operation) === old))
    return;
  const isOnlyReturned = (0, import_chunk_CBNZHPPZ.isEnumType)(old) && !reporter.reach.has("named", old, "input");
  const verb = (0, import_chunk_CBNZHPPZ.isScalarType)(old) ? "replaced by" : "renamed to";
  reporter.report(
    isOnlyReturned ? "graphql-output-enum-renamed" : "graphql-type-renamed",
    typeElement(old),
    {
      message: `The ${nounOf(old)} ${(0, import_chunk_TNLIC3YY.code)(old.name)} was ${verb} ${(0, import_chunk_TNLIC3YY.code)(next.name)}`,
      before: old.name,
      after: next.name,
      successor: next.name,
      endings: endingsForType(old)
    }
  );
}
function reportAdded(reporter, type) {
  const message = `The ${nounOf(type)} ${(0, import_chunk_TNLIC3YY.code)(type.name)} was added`;
  reporter.report("graphql-type-added", typeElement(type), { message });
  for (const { name } of (0, import_chunk_CBNZHPPZ.isObjectType)(type) ? type.getInterfaces() : []) {
    const parent = reporter.apis.old.schema.getType(reporter.oldNameOf(name));
    if (parent && reporter.routes.old.isUsedAs("output", parent))
      reportInterfaceAdded(reporter, type, name);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  graphQl
});

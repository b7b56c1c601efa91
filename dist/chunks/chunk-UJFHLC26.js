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
  ONLY_CALLS: () => ONLY_CALLS,
  Tally: () => Tally,
  bodyValue: () => bodyValue,
  fromBase64: () => fromBase64,
  headersOf: () => headersOf,
  httpMethodOf: () => httpMethodOf,
  itemsAt: () => itemsAt,
  jsonIn: () => jsonIn,
  member: () => member,
  objectOf: () => objectOf,
  parameterValue: () => parameterValue,
  parseQuery: () => parseQuery,
  statusOf: () => statusOf,
  stronger: () => stronger,
  textAt: () => textAt,
  textsAt: () => textsAt
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/consumers/tally.ts
var ONLY_CALLS = { touch: void 0, isInResponse: false };
function stronger(a, b) {
  return a && rankOf(a) <= rankOf(b) ? a : b;
}
function rankOf({ touch }) {
  return import_chunk_TNLIC3YY.TOUCHES.indexOf(touch);
}
var Tally = class {
  constructor() {
    this.matched = /* @__PURE__ */ new Set();
    this.byChange = /* @__PURE__ */ new Map();
  }
  /** Call it once for each interaction and change that meet. */
  add(change, consumer, interaction, contact) {
    const byConsumer = this.byChange.get(change) ?? /* @__PURE__ */ new Map();
    this.byChange.set(change, byConsumer);
    const known = byConsumer.get(consumer);
    const lead = known ? rankOf(known.contact) - rankOf(contact) : 1;
    if (lead > 0) byConsumer.set(consumer, { contact, first: interaction, count: 1 });
    else if (known && lead === 0) known.count++;
  }
  /** `isObservable`: whether consumers' files could show a use of the change at all. */
  withEvidence(change, isObservable) {
    const found = [...this.byChange.get(change) ?? []].sort(
      ([, a], [, b]) => rankOf(a.contact) - rankOf(b.contact)
    );
    const touch = found[0]?.[1].contact.touch;
    const isUnused = found.length === 0 && isObservable && this.matched.size > 0;
    const isReliedOn = touch === "refused" || touch === "relied-on";
    return {
      ...change,
      probes: void 0,
      consumers: found.map(([consumer, strongest]) => affectedConsumer(consumer, strongest)),
      usage: isReliedOn ? "relied-on" : isUnused ? "unused" : void 0
    };
  }
};
function affectedConsumer({ name, onlyInBase }, { contact, first, count }) {
  const { touch, isInResponse } = contact;
  const held = isInResponse ? "needs" : "sends";
  return {
    name,
    evidence: touch === void 0 ? "calls" : touch === "refused" ? "refused" : held,
    interactions: count,
    file: first.file,
    ...first.line !== void 0 && { line: first.line },
    interaction: first.label,
    ...onlyInBase.has(first) && { onlyInBase: true }
  };
}
//! src/consumers/read/json-file.ts
function itemsAt({ name, text, root }, path, noun) {
  const list = path.reduce(member, root);
  const paths = Array.isArray(list) ? list.map((_, index) => [...path, String(index)]) : [path];
  const positions = (0, import_chunk_TNLIC3YY.positionsAt)(text, (0, import_chunk_TNLIC3YY.offsetsInJson)(text, paths));
  if (!Array.isArray(list)) {
    throw new import_chunk_TNLIC3YY.MalformedError(`${path.join(".")} must be a list`, { file: name, ...positions[0] });
  }
  return list.map((value, index) => {
    const position = positions[index];
    const fault = (reason) => new import_chunk_TNLIC3YY.MalformedError(`${noun} ${index + 1} ${reason}`, { file: name, ...position });
    if (!(0, import_chunk_TNLIC3YY.isObject)(value)) throw fault("must be an object");
    return { value, line: position?.line, number: index + 1, fault };
  });
}
function member(value, key) {
  return (0, import_chunk_TNLIC3YY.isObject)(value) ? (0, import_chunk_TNLIC3YY.own)(value, key) : void 0;
}
function textAt(value, key) {
  const text = member(value, key);
  return typeof text === "string" ? text : void 0;
}
function httpMethodOf(written, fault) {
  const method = written.trim();
  if (!/^[a-z]+(?:[-_][a-z]+)*$/i.test(method)) throw fault("has a malformed request method");
  return method.toUpperCase();
}
function statusOf(response) {
  return Number(member(response, "status") ?? 0) || void 0;
}
function parseQuery(text) {
  return text.length > 1 || /\w/.test(text) ? [...new URLSearchParams(text)] : [];
}
function headersOf(pairs) {
  const headers = /* @__PURE__ */ new Map();
  for (const [written, value] of pairs) {
    const name = written.toLowerCase();
    const earlier = headers.get(name);
    headers.set(
      name,
      earlier === void 0 ? value : earlier + (name === "cookie" ? "; " : ",") + value
    );
  }
  return headers;
}
function jsonIn(text) {
  try {
    const value = (0, import_chunk_TNLIC3YY.parseExactly)(text);
    return (0, import_chunk_TNLIC3YY.scanMember)("", value, 0) && value;
  } catch {
    return void 0;
  }
}
function fromBase64(text) {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (char) => char.charCodeAt(0)));
  } catch {
    return void 0;
  }
}
//! src/consumers/http/values.ts
var MOST_BRACKETS = 32;
function textsAt({ interaction, placeholders }, location) {
  if (location === "path") return [...placeholders];
  if (location === "header") return [...interaction.request.headers];
  return location === "cookie" ? cookiesOf(interaction.request) : interaction.query;
}
function cookiesOf({ headers }) {
  const cookies = headers.get("cookie")?.matchAll(/([^;=\s]+)=([^;]*)/g) ?? [];
  return [...cookies].map(([, name = "", value = ""]) => [name, (0, import_chunk_TNLIC3YY.percentDecoded)(value)]);
}
function parameterValue(texts, name, serialization = import_chunk_TNLIC3YY.FORM_FIELD) {
  const delimiter = (0, import_chunk_TNLIC3YY.delimiterOf)(serialization);
  const values = texts.filter(([key]) => key === name).map(([, text]) => text);
  const [first] = values;
  if (first === void 0) {
    const inner = texts.filter(([key]) => key.startsWith(`${name}[`));
    const nested = inner.map(([key, text]) => [`_${key.slice(name.length)}`, text]);
    return inner.length > 0 ? { value: (0, import_chunk_TNLIC3YY.own)(objectOf(nested), "_") ?? null } : void 0;
  }
  if ((0, import_chunk_TNLIC3YY.isJson)(serialization.mediaType ?? "")) return { value: jsonIn(first) ?? first };
  if (serialization.style === "label") return { value: first.replace(/^\./, ""), delimiter };
  if (serialization.style === "matrix") return { value: first.replace(`;${name}=`, ""), delimiter };
  return { value: values.length > 1 ? values : first, delimiter };
}
function objectOf(texts) {
  const root = {};
  for (const [name, text] of texts) {
    const isNested = /^[^[\]]+(?:\[[^[\]]*\])+$/.test(name);
    const keys = isNested ? name.replace(/\[\]$/, "").replaceAll("]", "").split("[", MOST_BRACKETS) : [name];
    const last = keys.pop() ?? "";
    let holder = root;
    for (const key of keys) {
      if (!(0, import_chunk_TNLIC3YY.isObject)((0, import_chunk_TNLIC3YY.own)(holder, key))) (0, import_chunk_TNLIC3YY.setMember)(holder, key, {});
      holder = (0, import_chunk_TNLIC3YY.own)(holder, key);
    }
    const earlier = (0, import_chunk_TNLIC3YY.own)(holder, last);
    if (Array.isArray(earlier)) earlier.push(text);
    else
      (0, import_chunk_TNLIC3YY.setMember)(
        holder,
        last,
        earlier !== void 0 ? [earlier, text] : name.endsWith("[]") ? [text] : text
      );
  }
  for (const key of Object.keys(root)) (0, import_chunk_TNLIC3YY.setMember)(root, key, withLists(root[key]));
  return root;
}
function withLists(value) {
  if (!(0, import_chunk_TNLIC3YY.isObject)(value)) return value;
  const members = Object.entries(value).map(([key, member2]) => [key, withLists(member2)]);
  const isList = members.every(([key]) => /^\d*$/.test(key));
  return isList ? members.map(([, member2]) => member2) : Object.fromEntries(members);
}
function partsOf(text) {
  const boundary = /^\s*(--.+?)\r?\n/.exec(text)?.[1];
  if (boundary === void 0) return parseQuery(text);
  return text.split(boundary).flatMap((part) => {
    const name = /\bname="([^"]*)"/.exec(part)?.[1];
    const content = /\r?\n\r?\n(.*?)(?:\r?\n)?$/s.exec(part)?.[1] ?? "";
    return name === void 0 ? [] : [[name, content]];
  });
}
function bodyValue({ mediaType, content }) {
  if (typeof content !== "string") return content === void 0 ? void 0 : { value: content };
  if (mediaType !== void 0 && (0, import_chunk_TNLIC3YY.isForm)(mediaType)) {
    return { value: objectOf((0, import_chunk_TNLIC3YY.covers)(import_chunk_TNLIC3YY.FORM, mediaType) ? parseQuery(content) : partsOf(content)) };
  }
  const isPlain = mediaType !== void 0 && (0, import_chunk_TNLIC3YY.covers)("text/plain", mediaType);
  if (mediaType !== void 0 && !(0, import_chunk_TNLIC3YY.isJson)(mediaType) && !isPlain) return void 0;
  const value = isPlain && !/^\s*[{[]/.test(content) ? content : jsonIn(content) ?? (isPlain ? content : void 0);
  return value === void 0 ? void 0 : { value };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ONLY_CALLS,
  Tally,
  bodyValue,
  fromBase64,
  headersOf,
  httpMethodOf,
  itemsAt,
  jsonIn,
  member,
  objectOf,
  parameterValue,
  parseQuery,
  statusOf,
  stronger,
  textAt,
  textsAt
});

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
  asciiOf: () => asciiOf,
  fingerprintOf: () => fingerprintOf,
  isSpec: () => isSpec
});
module.exports = __toCommonJS(stdin_exports);
//! src/source/sniff.ts
var VERSION_KEY = /(?:openapi|swagger|asyncapi)["']?\s*:\s*["']?[23]/;
var INTROSPECTION = /^\s*\{\s*(?:"data"\s*:\s*\{\s*)?"__schema"\s*:/;
var CONTRACT_KEYS = ["paths", "webhooks"];
function isSpec(bytes) {
  const text = asciiOf(bytes);
  if (INTROSPECTION.test(text)) return true;
  if (!VERSION_KEY.test(text)) return false;
  const keys = topLevelKeys(text);
  if (keys.has("asyncapi")) return keys.has("channels") || keys.has("operations");
  return (keys.has("openapi") || keys.has("swagger")) && CONTRACT_KEYS.some((key) => keys.has(key));
}
function fingerprintOf(bytes) {
  const text = asciiOf(bytes);
  const info = text.slice(Math.max(0, text.search(/^info\s*:|"info"\s*:\s*\{/m)));
  const title = /\btitle["']?\s*:\s*["']?([^"'\r\n]*)/.exec(info)?.[1]?.trim();
  const paths = text.match(/(?<=[\s"'])\/[^\s"']{0,500}(?=["']?:[\s{])/g);
  const format = VERSION_KEY.exec(text)?.[0].replace(/^.*(?=.$)/s, "v");
  return { title, format, paths: new Set(paths) };
}
function asciiOf(bytes) {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return text.replaceAll("\0", "").replace(/^[\x80-\xff]+/, "");
}
function topLevelKeys(text) {
  const start = startOfContent(text);
  if (text[start] === "{" || text.startsWith("/", start)) return keysInBraces(text, start);
  const indent = start - (text.lastIndexOf("\n", start) + 1);
  const keys = text.match(new RegExp(`^ {${indent}}["']?\\w+(?=["']?[ \\t]*:)`, "gm")) ?? [];
  return new Set(keys.map((key) => key.replace(/^\W+/, "")));
}
function startOfContent(text) {
  const preamble = /\s*(?:(?:[#%]|\{\{).*|---)/y;
  let end = 0;
  while (preamble.test(text)) end = preamble.lastIndex;
  return end + Math.max(0, text.slice(end).search(/\S/));
}
function keysInBraces(text, start) {
  const keys = /* @__PURE__ */ new Set();
  const token = /["{}[\]:]|\/\*|(?<!:)\/\/.*|\w+/g;
  let depth = 0;
  let word = "";
  token.lastIndex = start;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') {
      const end = endOfString(text, token.lastIndex);
      word = text.slice(token.lastIndex, end);
      token.lastIndex = end + 1;
    } else if (found === "/*") {
      const end = text.indexOf("*/", token.lastIndex);
      token.lastIndex = end < 0 ? text.length : end + 2;
    } else if (found === "{" || found === "[") depth++;
    else if (found === "}" || found === "]") depth--;
    else if (found !== ":") word = found;
    else if (depth === 1) keys.add(word);
  }
  return keys;
}
function endOfString(text, start) {
  let end = start;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  return end;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asciiOf,
  fingerprintOf,
  isSpec
});

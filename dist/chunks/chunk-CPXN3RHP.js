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
  anyPathMatcher: () => anyPathMatcher,
  baseFolderOf: () => baseFolderOf,
  pathMatcher: () => pathMatcher
});
module.exports = __toCommonJS(stdin_exports);
//! src/source/path-pattern.ts
async function pathMatcher(pattern) {
  const { default: picomatch } = await Promise.resolve().then(() => require("./picomatch-BOXJS5XH.js"));
  const isMatch = picomatch(pattern === "." ? "**" : [pattern, `${pattern}/**`], { dot: true });
  return (path) => isMatch(path);
}
async function anyPathMatcher(patterns) {
  const matchers = await Promise.all(patterns.map(pathMatcher));
  return (path) => matchers.some((isMatch) => isMatch(path));
}
function baseFolderOf(pattern) {
  const segments = pattern.split("/");
  const firstGlob = segments.findIndex((segment) => /[*?{[]/.test(segment));
  if (firstGlob === -1) return pattern;
  return segments.slice(0, firstGlob).join("/") || (pattern.startsWith("/") ? "/" : ".");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  anyPathMatcher,
  baseFolderOf,
  pathMatcher
});

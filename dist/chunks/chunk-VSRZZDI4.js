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
  asOasdiffCheck: () => asOasdiffCheck,
  counterpartOf: () => counterpartOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/policy/config/oasdiff-checks.ts
var ROWS = [
  [
    "operation-removed",
    "api-{path-,}removed-without-deprecation",
    "api-{path-,}removed-before-sunset"
  ],
  ["operation-added", "", "endpoint-added"],
  ["operation-deprecated", "", "endpoint-deprecated"],
  ["operation-id-changed", "", "api-operation-id-removed"],
  ["operation-id-added", "", "api-operation-id-added"],
  ["operation-stability-lowered", "api-stability-decreased"],
  ["component-name-removed", "", "api-schema-removed"],
  ["sunset-too-soon", "api-{deprecated-sunset-missing,sunset-date-too-small}"],
  ["sunset-brought-forward", "", "api-sunset-date-changed-too-small"],
  ["version-bump-too-small", "", "api-{major-,}version-not-bumped"],
  ["version-decreased", "", "api-version-decreased"],
  ["security-added", "", "api-{global-,}security-added"],
  ["security-{,alternative-}removed", "", "api-{global-,}security-removed"],
  ["security-scope-added", "", "api-{global-,}security-scope-added"],
  ["oauth-url-changed", "", "api-security-component-oauth-{token-,}url-changed"],
  [
    "required-parameter-added",
    "new-required-request-parameter",
    "new-required-request-default-parameter-to-existing-path"
  ],
  ["optional-parameter-added", "", "new-optional-request-parameter"],
  ["parameter-removed", "", "request-parameter-removed{,-before-sunset}"],
  ["parameter-became-required", "request-parameter-became-required"],
  ["parameter-became-optional", "", "request-parameter-became-optional"],
  ["parameter-deprecated", "", "request-parameter-deprecated"],
  ["schema-default-changed", "", "request-{parameter,property}-default-value-{changed,removed}"],
  ["required-request-body-added", "request-body-added-required"],
  ["optional-request-body-added", "", "request-body-added-optional"],
  ["request-media-type-removed", "request-body-media-type-removed"],
  ["request-media-type-added", "", "request-body-media-type-added"],
  [
    "request-required-property-added",
    "new-required-request-property",
    "new-required-request-property-with-default"
  ],
  ["request-property-added", "", "new-optional-request-property"],
  ["request-type-changed", "request-{parameter,property}-type-changed"],
  ["request-became-not-nullable", "request-{parameter,property}-became-not-nullable"],
  ["request-enum-added", "request-{parameter,property}-became-enum"],
  ["request-enum-value-removed", "request-{parameter,property}-enum-value-removed"],
  ["request-enum-value-added", "", "request-{parameter,property}-enum-value-added"],
  ["request-variant-removed", "request-property-{one,any}-of-removed"],
  [
    "request-pattern-tightened",
    "request-{parameter,property}-pattern-added",
    "request-{parameter,property}-pattern-changed"
  ],
  [
    "request-range-tightened",
    "request-{parameter,property}-{max-decreased,min-increased}",
    "request-{parameter,property}-{max,min}-set"
  ],
  [
    "request-length-tightened",
    "request-{parameter,property}-{max-length-decreased,min-length-increased}",
    "request-{parameter,property}-max-length-set"
  ],
  [
    "request-item-count-tightened",
    "request-{parameter-max-items-decreased,parameter-min-items-increased,property-min-items-increased}",
    "request-{parameter,property}-min-items-set"
  ],
  ["success-status-{removed,replaced}", "response-success-status-removed"],
  ["success-status-added", "", "response-success-status-added"],
  ["error-status-removed", "", "response-non-success-status-removed"],
  ["error-status-added", "", "response-non-success-status-added"],
  ["response-body-removed", "", "response-body-media-type-schema-removed"],
  ["response-header-removed", "", "optional-response-header-removed"],
  ["response-property-removed", "", "response-optional-property-removed"],
  ["response-property-added", "", "response-{optional,required}-property-added"],
  ["response-type-changed", "response-property-type-changed", "response-property-type-generalized"],
  ["response-became-nullable", "response-property-became-nullable"],
  ["response-enum-value-added", "", "response-property-enum-value-added"],
  ["response-enum-value-removed", "", "response-{property,mediatype}-enum-value-removed"],
  ["response-constant-changed", "response-property-const-changed"],
  ["response-variant-added", "response-property-one-of-added", "response-property-any-of-added"],
  ["response-variant-removed", "", "response-property-{one,any}-of-removed"],
  ["response-pattern-loosened", "", "response-property-pattern-{changed,removed}"],
  [
    "response-range-loosened",
    "response-property-{max-increased,min-decreased}",
    "response-property-{max,min}-unset"
  ],
  [
    "response-length-loosened",
    "response-property-{max-length-increased,max-length-unset,min-length-decreased}"
  ],
  ["response-item-count-loosened", "response-property-min-items-{decreased,unset}"]
];
function expanded(pattern = "") {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  if (choices === void 0) return pattern ? [pattern] : [];
  return choices.split(",").flatMap((choice) => expanded(`${before}${choice}${after}`));
}
var COUNTERPARTS = ROWS.map(([ours, errors, others]) => ({
  ours: expanded(ours),
  errors: expanded(errors),
  others: expanded(others)
}));
function counterpartOf(check) {
  if ((0, import_chunk_TNLIC3YY.findRule)(check)) return { ours: [check], errors: [], others: [check] };
  const named = (id) => COUNTERPARTS.find(({ errors, others }) => errors.includes(id) || others.includes(id));
  return named(check) ?? named(check.replace("-body-", "-property-"));
}
function asOasdiffCheck(id) {
  const ours = (0, import_chunk_TNLIC3YY.findRule)(id) ? void 0 : counterpartOf(id)?.ours;
  return ours && `${id} is a check of oasdiff; here it is called ${(0, import_chunk_TNLIC3YY.listOf)(ours)}`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asOasdiffCheck,
  counterpartOf
});

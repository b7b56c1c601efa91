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
  APPROVER_FORMS: () => APPROVER_FORMS,
  parseApprover: () => parseApprover
});
module.exports = __toCommonJS(stdin_exports);
//! src/policy/approvers.ts
var APPROVER_FORMS = "a login, a role such as role:maintain, or a team such as acme/api";
function parseApprover(entry) {
  const text = entry.toLowerCase();
  const role = /^role: ?(\S.*)$/.exec(text)?.[1];
  if (role) return { kind: "role", name: role };
  const [, org, team] = /^(?:team:)?@?([\w-]+)\/([\w.-]+)$/.exec(text) ?? /^team:()([\w.-]+)$/.exec(text) ?? [];
  if (team) return { kind: "team", org: org || void 0, name: team };
  const login = /^@?([\w-]+(?:\[bot\])?)$/.exec(text)?.[1];
  return login ? { kind: "login", name: login } : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  APPROVER_FORMS,
  parseApprover
});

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
    for (let key2 of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key2) && key2 !== except)
        __defProp(to, key2, { get: () => from[key2], enumerable: !(desc = __getOwnPropDesc(from, key2)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  ConfigFiles: () => ConfigFiles,
  didYouMean: () => didYouMean,
  itemsOf: () => itemsOf,
  pathAt: () => pathAt
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VSRZZDI4 = require("./chunk-VSRZZDI4.js");
var import_chunk_JADMFFXH = require("./chunk-JADMFFXH.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! node_modules/zod/v4/core/util.js
function getEnumValues(entries) {
  const numericValues = Object.values(entries).filter((v) => typeof v === "number");
  const values = Object.entries(entries).filter(([k, _]) => numericValues.indexOf(+k) === -1).map(([_, v]) => v);
  return values;
}
function jsonStringifyReplacer(_, value) {
  if (typeof value === "bigint")
    return value.toString();
  return value;
}
var Cached = class {
  constructor(getter) {
    this._getter = getter;
    this._value = void 0;
  }
  get value() {
    const getter = this._getter;
    if (getter !== void 0) {
      this._value = getter();
      this._getter = void 0;
    }
    return this._value;
  }
};
function cached(getter) {
  return new Cached(getter);
}
function nullish(input) {
  return input === null || input === void 0;
}
function cleanRegex(source) {
  const start = source.startsWith("^") ? 1 : 0;
  const end = source.endsWith("$") ? source.length - 1 : source.length;
  return source.slice(start, end);
}
function assignProp(target, prop, value) {
  Object.defineProperty(target, prop, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
}
var captureStackTrace = "captureStackTrace" in Error ? Error.captureStackTrace : (..._args) => {
};
function isObject2(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function isPlainObject(o) {
  if (isObject2(o) === false)
    return false;
  const ctor = o.constructor;
  if (ctor === void 0)
    return true;
  if (typeof ctor !== "function")
    return true;
  const prot = ctor.prototype;
  if (isObject2(prot) === false)
    return false;
  if (Object.prototype.hasOwnProperty.call(prot, "isPrototypeOf") === false) {
    return false;
  }
  return true;
}
var propertyKeyTypes = /* @__PURE__ */ new Set(["string", "number", "symbol"]);
function escapeRegex(str) {
  return str.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function clone(inst, def, params) {
  const cl = new inst._zod.constr(def ?? inst._zod.def);
  if (!def || params?.parent)
    cl._zod.parent = inst;
  return cl;
}
function normalizeParams(_params) {
  const params = _params;
  if (!params)
    return {};
  if (typeof params === "string")
    return { error: () => params };
  if (params?.message !== void 0) {
    if (params?.error !== void 0)
      throw new Error("Cannot specify both `message` and `error` params");
    params.error = params.message;
  }
  delete params.message;
  if (typeof params.error === "string")
    return { ...params, error: () => params.error };
  return params;
}
function optionalKeys(shape) {
  return Object.keys(shape).filter((k) => {
    return shape[k]._zod.optin !== void 0 && shape[k]._zod.optout === "optional";
  });
}
var NUMBER_FORMAT_RANGES = /* @__PURE__ */ (() => ({
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int32: [-2147483648, 2147483647],
  uint32: [0, 4294967295],
  float32: [-34028234663852886e22, 34028234663852886e22],
  float64: [-Number.MAX_VALUE, Number.MAX_VALUE]
}))();
function aborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path);
    return iss;
  });
}
function unwrapMessage(message) {
  return typeof message === "string" ? message : message?.message;
}
function sizeCaps(defChecks) {
  const caps = [];
  for (const ch of defChecks ?? []) {
    const d = ch._zod.def;
    if (!/_(length|size)$|_equals$/.test(d.check))
      break;
    const max = d.maximum ?? d.length ?? d.size;
    if (max >= 0)
      caps.push([max, ch]);
  }
  return caps;
}
function attachSchema(issues, start, inst) {
  var _a3;
  for (let i = start; i < issues.length; i++) {
    (_a3 = issues[i]).schema ?? (_a3.schema = inst);
  }
}
function finalizeIssue(iss, ctx, config2) {
  var _a3;
  const traits = iss.inst?._zod?.traits;
  if (traits?.has("$ZodType")) {
    if (traits.has("$ZodCheck"))
      (_a3 = iss).schema ?? (_a3.schema = iss.inst);
    else
      iss.schema = iss.inst;
  }
  const schemaError = iss.schema !== iss.inst ? iss.schema?._zod.def?.error : void 0;
  const message = iss.message ? iss.message : unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ?? unwrapMessage(schemaError?.(iss)) ?? unwrapMessage(ctx?.error?.(iss)) ?? unwrapMessage(config2.customError?.(iss)) ?? unwrapMessage(config2.localeError?.(iss)) ?? "Invalid input";
  const full = {};
  for (const k of Object.keys(iss)) {
    if (k === "inst" || k === "schema" || k === "continue" || k === "input" || k === "__proto__")
      continue;
    full[k] = iss[k];
  }
  full.path ?? (full.path = []);
  full.message = message;
  if (ctx?.reportInput) {
    full.input = iss.input;
  }
  return full;
}
var highSurrogate = /[\uD800-\uDBFF]/;
function codePointLength(str) {
  const units = str.length;
  if (!highSurrogate.test(str))
    return units;
  let count = units;
  for (let i = 0; i < units - 1; i++) {
    if ((str.charCodeAt(i) & 64512) === 55296 && (str.charCodeAt(i + 1) & 64512) === 56320) {
      count--;
      i++;
    }
  }
  return count;
}
function getLengthableOrigin(input) {
  if (Array.isArray(input))
    return "array";
  if (typeof input === "string")
    return "string";
  return "unknown";
}
function issue(...args) {
  const [iss, input, inst] = args;
  if (typeof iss === "string") {
    return {
      message: iss,
      code: "custom",
      input,
      inst
    };
  }
  return { ...iss };
}
function members(proto, table) {
  for (const key2 in table) {
    const desc = Object.getOwnPropertyDescriptor(table, key2);
    if (desc.get)
      Object.defineProperty(proto, key2, { ...desc, enumerable: false });
    else
      defineBound(proto, key2, desc.value);
  }
}
function own(inst, key2, value, enumerable = true) {
  Object.defineProperty(inst, key2, { configurable: true, writable: true, enumerable, value });
  return value;
}
function hide(inst, key2, value) {
  return own(inst, key2, value, false);
}
function defineBound(proto, key2, fn) {
  Object.defineProperty(proto, key2, {
    configurable: true,
    get() {
      return this == null ? fn : own(this, key2, fn.bind(this));
    },
    set(value) {
      own(this, key2, value);
    }
  });
}
function claim(inst, sentinel) {
  const proto = Object.getPrototypeOf(inst);
  return sentinel in proto ? void 0 : proto;
}
var installing;
var broke = false;
var breaker = {
  configurable: true,
  get() {
    broke = true;
    return void 0;
  }
};
function defineLazyInternal(inst, key2, compute) {
  const proto = Object.getPrototypeOf(inst._zod);
  if (key2 in proto && installing !== inst._zod) {
    installing = void 0;
    return;
  }
  installing = inst._zod;
  Object.defineProperty(proto, key2, {
    configurable: true,
    get() {
      Object.defineProperty(this, key2, breaker);
      const outer = broke;
      broke = false;
      try {
        const value = compute(this);
        if (broke)
          delete this[key2];
        else
          Object.defineProperty(this, key2, { configurable: true, writable: true, value });
        broke = broke || outer;
        return value;
      } catch (err) {
        delete this[key2];
        broke = broke || outer;
        throw err;
      }
    },
    set(value) {
      Object.defineProperty(this, key2, { configurable: true, writable: true, value });
    }
  });
}
function installLazyProp(inst, key2, make, enumerable) {
  const proto = claim(inst, key2);
  if (!proto)
    return;
  Object.defineProperty(proto, key2, {
    configurable: true,
    get() {
      const desc = { configurable: true, writable: true, enumerable, value: void 0 };
      Object.defineProperty(this, key2, desc);
      desc.value = make(this);
      Object.defineProperty(this, key2, desc);
      return desc.value;
    },
    set(value) {
      Object.defineProperty(this, key2, { configurable: true, writable: true, enumerable, value });
    }
  });
}
//! node_modules/zod/v4/core/core.js
var _a;
var _zodDesc = { value: void 0, enumerable: false };
var _E = "captureStackTrace" in Error ? Error : null;
function newError(Definition) {
  const E = _E;
  if (E) {
    const saved = E.stackTraceLimit;
    if (typeof saved === "number") {
      try {
        E.stackTraceLimit = 0;
      } catch {
        _E = null;
        return new Definition();
      }
      try {
        return new Definition();
      } finally {
        E.stackTraceLimit = saved;
      }
    }
  }
  return new Definition();
}
// @__NO_SIDE_EFFECTS__
function $constructor(name, initializer2, proto, params) {
  const zodProto = {};
  function Internals(def) {
    this.def = def;
    this.constr = _;
    this.traits = /* @__PURE__ */ new Set();
  }
  Internals.prototype = zodProto;
  const protoMembers = proto;
  const initialized = protoMembers && /* @__PURE__ */ new WeakSet();
  function init(inst, def) {
    if (!inst._zod) {
      _zodDesc.value = new Internals(def);
      try {
        Object.defineProperty(inst, "_zod", _zodDesc);
      } finally {
        _zodDesc.value = void 0;
      }
    } else if (inst._zod.traits.has(name)) {
      return;
    }
    inst._zod.traits.add(name);
    initializer2(inst, def);
    if (initialized) {
      const own2 = Object.getPrototypeOf(inst);
      const ctorProto = inst._zod.constr.prototype;
      let up = own2;
      while (up && up !== ctorProto)
        up = Object.getPrototypeOf(up);
      const target = up ?? own2;
      if (!initialized.has(target)) {
        initialized.add(target);
        members(target, protoMembers);
      }
    }
    const proto2 = _.prototype;
    for (const k in proto2) {
      if (!Object.prototype.hasOwnProperty.call(proto2, k))
        continue;
      if (!(k in inst)) {
        inst[k] = proto2[k].bind(inst);
      }
    }
  }
  const Parent = params?.Parent ?? Object;
  class Definition extends Parent {
  }
  Object.defineProperty(Definition, "name", { value: name });
  function _(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init(inst, def);
    const deferred = inst._zod.deferred;
    if (deferred) {
      for (const fn of deferred) {
        fn();
      }
      inst._zod.deferred = void 0;
    }
    const pp = globalThis.__zod_globalConfig?.postProcessor;
    if (pp)
      pp(inst);
    return inst;
  }
  Object.defineProperty(_, "init", { value: init });
  Object.defineProperty(_, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name);
    }
  });
  Object.defineProperty(_, "name", { value: name });
  return _;
}
var $ZodAsyncError = class extends Error {
  constructor() {
    super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`);
  }
};
(_a = globalThis).__zod_globalConfig ?? (_a.__zod_globalConfig = {});
var globalConfig = globalThis.__zod_globalConfig;
function config(newConfig) {
  if (newConfig)
    Object.assign(globalConfig, newConfig);
  return globalConfig;
}
//! node_modules/zod/v4/core/errors.js
function _getMessage() {
  const internals = this._zod;
  internals.message ?? (internals.message = JSON.stringify(internals.def, jsonStringifyReplacer, 2));
  return internals.message;
}
function _setMessage(value) {
  this._zod.message = value;
}
var _messageDesc = {
  get: _getMessage,
  set: _setMessage,
  enumerable: true,
  configurable: true
};
var _issuesDesc = { value: void 0, enumerable: false };
var _installedToString = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
var initializer = (inst, def) => {
  inst.name = "$ZodError";
  _issuesDesc.value = def;
  Object.defineProperty(inst, "issues", _issuesDesc);
  _issuesDesc.value = void 0;
  Object.defineProperty(inst, "message", _messageDesc);
  const proto = Object.getPrototypeOf(inst);
  if (!_installedToString.has(proto)) {
    _installedToString.add(proto);
    Object.defineProperty(proto, "toString", {
      configurable: true,
      enumerable: false,
      get() {
        const value = () => this.message;
        Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
        return value;
      },
      set(value) {
        Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
      }
    });
  }
};
var $ZodError = /* @__PURE__ */ $constructor("$ZodError", initializer);
var $ZodRealError = /* @__PURE__ */ $constructor("$ZodError", initializer, void 0, {
  Parent: Error
});
//! node_modules/zod/v4/core/parse.js
var _parse = (_Err) => {
  const fn = (schema, value, _ctx, _params) => {
    const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
    const result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise) {
      throw new $ZodAsyncError();
    }
    if (result.issues.length) {
      const e = new (_params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
      captureStackTrace(e, _params?.callee ?? fn);
      throw e;
    }
    return result.value;
  };
  return fn;
};
var parse = /* @__PURE__ */ _parse($ZodRealError);
var _parseAsync = (_Err) => {
  const fn = async (schema, value, _ctx, params) => {
    const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
    let result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise)
      result = await result;
    if (result.issues.length) {
      const e = new (params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
      captureStackTrace(e, params?.callee ?? fn);
      throw e;
    }
    return result.value;
  };
  return fn;
};
var parseAsync = /* @__PURE__ */ _parseAsync($ZodRealError);
var _safeParse = (_Err) => (schema, value, _ctx) => {
  const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
  const result = schema._zod.run({ value, issues: [] }, ctx);
  if (result instanceof Promise) {
    throw new $ZodAsyncError();
  }
  return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
};
var safeParse = /* @__PURE__ */ _safeParse($ZodRealError);
function failure(Err, issues, ctx) {
  let error;
  return {
    success: false,
    get error() {
      if (!error) {
        error = new Err(issues.map((iss) => finalizeIssue(iss, ctx, config())));
        issues = void 0;
        ctx = void 0;
      }
      return error;
    },
    set error(e) {
      error = e;
      issues = void 0;
      ctx = void 0;
    }
  };
}
var _safeParseAsync = (_Err) => async (schema, value, _ctx) => {
  const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
  let result = schema._zod.run({ value, issues: [] }, ctx);
  if (result instanceof Promise)
    result = await result;
  return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
};
var safeParseAsync = /* @__PURE__ */ _safeParseAsync($ZodRealError);
//! node_modules/zod/v4/core/regexes.js
var duration = /^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/;
var dateSource = `(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))`;
function anchor(source) {
  return new RegExp(`^${source}$`);
}
var date = /* @__PURE__ */ anchor(dateSource);
function timeSource(args) {
  const hhmm = `(?:[01]\\d|2[0-3]):[0-5]\\d`;
  const regex = typeof args.precision === "number" ? args.precision === -1 ? `${hhmm}` : args.precision === 0 ? `${hhmm}:[0-5]\\d` : `${hhmm}:[0-5]\\d\\.\\d{${args.precision}}` : args.seconds ? `${hhmm}:[0-5]\\d(?:\\.\\d+)?` : `${hhmm}(?::[0-5]\\d(?:\\.\\d+)?)?`;
  return regex;
}
function time(args) {
  return new RegExp(`^${timeSource(args)}$`);
}
function datetime(args) {
  const opts = ["Z"];
  if (args.offset)
    opts.push(`([+-](?:[01]\\d|2[0-3]):[0-5]\\d)`);
  const qualified = `${timeSource({ precision: args.precision, seconds: true })}(?:${opts.join("|")})`;
  const timeRegex = args.local ? `${qualified}|${timeSource({ precision: args.precision })}` : qualified;
  return new RegExp(`^${dateSource}T(?:${timeRegex})$`);
}
var anyString = /^[\s\S]{0,}$/;
var number = /^-?\d+(?:\.\d+)?$/;
var boolean = /^(?:true|false)$/i;
//! node_modules/zod/v4/core/checks.js
var $ZodCheck = /* @__PURE__ */ $constructor("$ZodCheck", (inst, def) => {
  var _a3;
  inst._zod ?? (inst._zod = {});
  inst._zod.def = def;
  (_a3 = inst._zod).onattach ?? (_a3.onattach = []);
});
var _whenHasLength = (payload) => {
  const val = payload.value;
  return !nullish(val) && val.length !== void 0;
};
var numericOriginMap = {
  number: "number",
  bigint: "bigint",
  object: "date"
};
var $ZodCheckLessThan = /* @__PURE__ */ $constructor("$ZodCheckLessThan", (inst, def) => {
  $ZodCheck.init(inst, def);
  const origin = numericOriginMap[typeof def.value];
  inst._zod.check = (payload) => {
    if (def.inclusive ? payload.value <= def.value : payload.value < def.value) {
      return;
    }
    payload.issues.push({
      origin: numericOriginMap[typeof payload.value] ?? origin,
      code: "too_big",
      maximum: typeof def.value === "object" ? def.value.getTime() : def.value,
      input: payload.value,
      inclusive: def.inclusive,
      inst,
      continue: !def.abort
    });
  };
});
var $ZodCheckGreaterThan = /* @__PURE__ */ $constructor("$ZodCheckGreaterThan", (inst, def) => {
  $ZodCheck.init(inst, def);
  const origin = numericOriginMap[typeof def.value];
  inst._zod.check = (payload) => {
    if (def.inclusive ? payload.value >= def.value : payload.value > def.value) {
      return;
    }
    payload.issues.push({
      origin: numericOriginMap[typeof payload.value] ?? origin,
      code: "too_small",
      minimum: typeof def.value === "object" ? def.value.getTime() : def.value,
      input: payload.value,
      inclusive: def.inclusive,
      inst,
      continue: !def.abort
    });
  };
});
var $ZodCheckNumberFormat = /* @__PURE__ */ $constructor("$ZodCheckNumberFormat", (inst, def) => {
  $ZodCheck.init(inst, def);
  def.format = def.format || "float64";
  const isInt = def.format?.includes("int");
  const origin = isInt ? "int" : "number";
  const [minimum, maximum] = NUMBER_FORMAT_RANGES[def.format];
  inst._zod.check = (payload) => {
    const input = payload.value;
    if (isInt) {
      if (!Number.isInteger(input)) {
        payload.issues.push({
          expected: origin,
          format: def.format,
          code: "invalid_type",
          continue: false,
          input,
          inst
        });
        return;
      }
      if (!Number.isSafeInteger(input)) {
        if (input > 0) {
          payload.issues.push({
            input,
            code: "too_big",
            maximum: Number.MAX_SAFE_INTEGER,
            note: "Integers must be within the safe integer range.",
            inst,
            origin,
            inclusive: true,
            continue: !def.abort
          });
        } else {
          payload.issues.push({
            input,
            code: "too_small",
            minimum: Number.MIN_SAFE_INTEGER,
            note: "Integers must be within the safe integer range.",
            inst,
            origin,
            inclusive: true,
            continue: !def.abort
          });
        }
        return;
      }
    }
    if (input < minimum) {
      payload.issues.push({
        origin: "number",
        input,
        code: "too_small",
        minimum,
        inclusive: true,
        inst,
        continue: !def.abort
      });
    }
    if (input > maximum) {
      payload.issues.push({
        origin: "number",
        input,
        code: "too_big",
        maximum,
        inclusive: true,
        inst,
        continue: !def.abort
      });
    }
  };
});
var $ZodCheckMinLength = /* @__PURE__ */ $constructor("$ZodCheckMinLength", (inst, def) => {
  var _a3;
  $ZodCheck.init(inst, def);
  (_a3 = inst._zod.def).when ?? (_a3.when = _whenHasLength);
  inst._zod.check = (payload) => {
    const input = payload.value;
    const units = input.length;
    const length = typeof input === "string" && units >= def.minimum && units < def.minimum * 2 ? codePointLength(input) : units;
    if (length >= def.minimum)
      return;
    const origin = getLengthableOrigin(input);
    payload.issues.push({
      origin,
      code: "too_small",
      minimum: def.minimum,
      inclusive: true,
      input,
      inst,
      continue: !def.abort
    });
  };
});
var $ZodCheckStringFormat = /* @__PURE__ */ $constructor("$ZodCheckStringFormat", (inst, def) => {
  var _a3, _b;
  $ZodCheck.init(inst, def);
  if (def.pattern)
    (_a3 = inst._zod).check ?? (_a3.check = (payload) => {
      def.pattern.lastIndex = 0;
      if (def.pattern.test(payload.value))
        return;
      payload.issues.push({
        origin: "string",
        code: "invalid_format",
        format: def.format,
        input: payload.value,
        ...def.pattern ? { pattern: def.pattern.toString() } : {},
        inst,
        continue: !def.abort
      });
    });
  else
    (_b = inst._zod).check ?? (_b.check = () => {
    });
});
var $ZodCheckRegex = /* @__PURE__ */ $constructor("$ZodCheckRegex", (inst, def) => {
  $ZodCheckStringFormat.init(inst, def);
  inst._zod.check = (payload) => {
    def.pattern.lastIndex = 0;
    if (def.pattern.test(payload.value))
      return;
    payload.issues.push({
      origin: "string",
      code: "invalid_format",
      format: "regex",
      input: payload.value,
      pattern: def.pattern.toString(),
      inst,
      continue: !def.abort
    });
  };
});
//! node_modules/zod/v4/core/versions.js
var version = {
  major: 4,
  minor: 6,
  patch: 7
};
//! node_modules/zod/v4/core/schemas.js
var $ZodType = /* @__PURE__ */ $constructor("$ZodType", (inst, def) => {
  var _a3;
  inst ?? (inst = {});
  inst._zod.def = def;
  inst._zod.bag = inst._zod.bag || {};
  inst._zod.version = version;
  const defChecks = inst._zod.def.checks;
  const checks = inst._zod.traits.has("$ZodCheck") ? [inst, ...defChecks ?? []] : defChecks?.length ? [...defChecks] : [];
  for (const ch of checks) {
    for (const fn of ch._zod.onattach) {
      fn(inst);
    }
  }
  if (checks.length === 0) {
    (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
    inst._zod.deferred?.push(() => {
      inst._zod.run = inst._zod.parse;
    });
  } else {
    const runChecks = (payload, checks2, ctx) => {
      if (payload.memo)
        return payload;
      let isAborted = aborted(payload);
      let asyncResult;
      for (const ch of checks2) {
        if (ch._zod.def.when) {
          if (explicitlyAborted(payload))
            continue;
          const shouldRun = ch._zod.def.when(payload);
          if (!shouldRun)
            continue;
        } else if (isAborted) {
          continue;
        }
        const currLen = payload.issues.length;
        const _ = ch._zod.check(payload);
        if (_ instanceof Promise && ctx?.async === false) {
          throw new $ZodAsyncError();
        }
        if (asyncResult || _ instanceof Promise) {
          asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
            await _;
            const nextLen = payload.issues.length;
            if (nextLen === currLen)
              return;
            attachSchema(payload.issues, currLen, inst);
            if (!isAborted)
              isAborted = aborted(payload, currLen);
          });
        } else {
          const nextLen = payload.issues.length;
          if (nextLen === currLen)
            continue;
          attachSchema(payload.issues, currLen, inst);
          if (!isAborted)
            isAborted = aborted(payload, currLen);
        }
      }
      if (asyncResult) {
        return asyncResult.then(() => {
          return payload;
        });
      }
      return payload;
    };
    const handleCanaryResult = (canary, payload, ctx) => {
      if (aborted(canary)) {
        canary.aborted = true;
        return canary;
      }
      const checkResult = runChecks(payload, checks, ctx);
      if (checkResult instanceof Promise) {
        if (ctx.async === false)
          throw new $ZodAsyncError();
        return checkResult.then((checkResult2) => inst._zod.parse(checkResult2, ctx));
      }
      return inst._zod.parse(checkResult, ctx);
    };
    inst._zod.run = (payload, ctx) => {
      if (ctx.skipChecks) {
        return inst._zod.parse(payload, ctx);
      }
      if (ctx.direction === "backward") {
        const canary = inst._zod.parse({ value: payload.value, issues: [] }, { ...ctx, skipChecks: true });
        if (canary instanceof Promise) {
          return canary.then((canary2) => {
            return handleCanaryResult(canary2, payload, ctx);
          });
        }
        return handleCanaryResult(canary, payload, ctx);
      }
      const result = inst._zod.parse(payload, ctx);
      if (result instanceof Promise) {
        if (ctx.async === false)
          throw new $ZodAsyncError();
        return result.then((result2) => runChecks(result2, checks, ctx));
      }
      return runChecks(result, checks, ctx);
    };
  }
}, {
  // Wrappers extend this by installing a richer factory over it; reading it eagerly would defeat the laziness.
  get "~standard"() {
    return hide(this, "~standard", standardProps(this));
  },
  set "~standard"(value) {
    own(this, "~standard", value);
  }
});
var toStandardResult = (r, ctx) => r.issues.length ? { issues: r.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r.value };
async function validateAsync(inst, value) {
  const ctx = { async: true };
  return toStandardResult(await inst._zod.run({ value, issues: [] }, ctx), ctx);
}
function standardProps(inst) {
  return {
    validate: (value) => {
      const ctx = { async: false };
      try {
        const r = inst._zod.run({ value, issues: [] }, ctx);
        if (!(r instanceof Promise))
          return toStandardResult(r, ctx);
      } catch (_) {
      }
      return validateAsync(inst, value);
    },
    vendor: "zod",
    version: 1
  };
}
var $ZodString = /* @__PURE__ */ $constructor("$ZodString", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.pattern = def.pattern ?? anyString;
  inst._zod.parse = (payload, _) => {
    if (def.coerce)
      try {
        payload.value = String(payload.value);
      } catch (_2) {
      }
    if (typeof payload.value === "string")
      return payload;
    payload.issues.push({
      expected: "string",
      code: "invalid_type",
      input: payload.value,
      inst
    });
    return payload;
  };
});
var $ZodStringFormat = /* @__PURE__ */ $constructor("$ZodStringFormat", (inst, def) => {
  $ZodCheckStringFormat.init(inst, def);
  $ZodString.init(inst, def);
});
var $ZodISODateTime = /* @__PURE__ */ $constructor("$ZodISODateTime", (inst, def) => {
  def.pattern ?? (def.pattern = datetime(def));
  $ZodStringFormat.init(inst, def);
});
var $ZodISODate = /* @__PURE__ */ $constructor("$ZodISODate", (inst, def) => {
  def.pattern ?? (def.pattern = date);
  $ZodStringFormat.init(inst, def);
});
var $ZodISOTime = /* @__PURE__ */ $constructor("$ZodISOTime", (inst, def) => {
  def.pattern ?? (def.pattern = time(def));
  $ZodStringFormat.init(inst, def);
});
var $ZodISODuration = /* @__PURE__ */ $constructor("$ZodISODuration", (inst, def) => {
  def.pattern ?? (def.pattern = duration);
  $ZodStringFormat.init(inst, def);
});
var $ZodNumber = /* @__PURE__ */ $constructor("$ZodNumber", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.pattern = number;
  inst._zod.parse = (payload, _ctx) => {
    if (def.coerce)
      try {
        payload.value = Number(payload.value);
      } catch (_) {
      }
    const input = payload.value;
    if (typeof input === "number" && !Number.isNaN(input) && Number.isFinite(input)) {
      return payload;
    }
    const received = typeof input === "number" ? Number.isNaN(input) ? "NaN" : !Number.isFinite(input) ? String(input) : void 0 : void 0;
    payload.issues.push({
      expected: "number",
      code: "invalid_type",
      input,
      inst,
      ...received ? { received } : {}
    });
    return payload;
  };
});
var $ZodNumberFormat = /* @__PURE__ */ $constructor("$ZodNumberFormat", (inst, def) => {
  $ZodCheckNumberFormat.init(inst, def);
  $ZodNumber.init(inst, def);
});
var $ZodBoolean = /* @__PURE__ */ $constructor("$ZodBoolean", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.pattern = boolean;
  inst._zod.parse = (payload, _ctx) => {
    if (def.coerce)
      try {
        payload.value = Boolean(payload.value);
      } catch (_) {
      }
    const input = payload.value;
    if (typeof input === "boolean")
      return payload;
    payload.issues.push({
      expected: "boolean",
      code: "invalid_type",
      input,
      inst
    });
    return payload;
  };
});
var $ZodNever = /* @__PURE__ */ $constructor("$ZodNever", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.parse = (payload, _ctx) => {
    payload.issues.push({
      expected: "never",
      code: "invalid_type",
      input: payload.value,
      inst
    });
    return payload;
  };
});
function capSize(inst, size) {
  const caps = sizeCaps(inst._zod.def.checks);
  if (!caps.length)
    return;
  const cap = Math.min(...caps.map((c) => c[0]));
  const parse2 = inst._zod.parse;
  inst._zod.parse = (payload, ctx) => {
    const n = size(payload.value);
    if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
      for (const [max, ch] of sizeCaps(inst._zod.def.checks)) {
        if (n > max && ch._zod.def.when(payload)) {
          const start = payload.issues.length;
          ch._zod.check(payload);
          payload.issues[start].continue = false;
          attachSchema(payload.issues, start, inst);
          return payload;
        }
      }
    }
    return parse2(payload, ctx);
  };
}
var arraySize = (input) => Array.isArray(input) ? input.length : -1;
function handleArrayResult(result, final, index) {
  if (result.issues.length) {
    final.issues.push(...prefixIssues(index, result.issues));
  }
  final.value[index] = result.value;
}
var $ZodArray = /* @__PURE__ */ $constructor("$ZodArray", (inst, def) => {
  $ZodType.init(inst, def);
  const memo = globalConfig.memoizer;
  memo?.attach(inst);
  inst._zod.parse = (payload, ctx) => {
    const input = payload.value;
    if (!Array.isArray(input)) {
      payload.issues.push({
        expected: "array",
        code: "invalid_type",
        input,
        inst
      });
      return payload;
    }
    payload.value = memo ? memo.alloc(inst, payload, Array(input.length), ctx) : Array(input.length);
    const proms = [];
    const abortEarly = ctx?.abortEarly;
    for (let i = 0; i < input.length; i++) {
      const item = input[i];
      const result = def.element._zod.run({
        value: item,
        issues: []
      }, ctx);
      if (result instanceof Promise) {
        proms.push(result.then((result2) => handleArrayResult(result2, payload, i)));
      } else {
        handleArrayResult(result, payload, i);
        if (abortEarly && result.issues.length !== 0 && aborted(result))
          break;
      }
    }
    if (proms.length) {
      return Promise.all(proms).then(() => payload);
    }
    return payload;
  };
  capSize(inst, arraySize);
});
function handlePropertyResult(result, final, key2, input, optin, optout) {
  const isPresent = key2 in input;
  const isOptionalOut = optout === "optional";
  if (!isPresent && isOptionalOut && optin === "optional") {
    return;
  }
  if (result.issues.length) {
    if (optin !== void 0 && isOptionalOut && !isPresent) {
      return;
    }
    final.issues.push(...prefixIssues(key2, result.issues));
  }
  if (!isPresent && optin === void 0) {
    if (!result.issues.length) {
      final.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: void 0,
        path: [key2]
      });
    }
    return;
  }
  if (result.value === void 0) {
    if (isPresent || optin === "defaulted" && !isOptionalOut) {
      final.value[key2] = void 0;
    }
  } else {
    final.value[key2] = result.value;
  }
}
var NO_SYMBOL_KEYS = [];
function normalizeDef(def) {
  const keys = Object.keys(def.shape);
  const ownSymbols = Object.getOwnPropertySymbols(def.shape);
  const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
  const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
  for (const k of allKeys) {
    if (!def.shape?.[k]?._zod?.traits?.has("$ZodType")) {
      throw new Error(`Invalid element at key "${String(k)}": expected a Zod schema`);
    }
  }
  const okeys = optionalKeys(def.shape);
  return {
    ...def,
    allKeys,
    symbolKeys,
    // string-only: handleCatchall matches it against `for...in`, which never yields a symbol
    keySet: new Set(keys),
    numKeys: keys.length,
    optionalKeys: new Set(okeys)
  };
}
function handleCatchall(proms, input, payload, ctx, def, inst, abortEarly) {
  const unrecognized = [];
  const keySet = def.keySet;
  const _catchall = def.catchall._zod;
  const t = _catchall.def.type;
  const optin = _catchall.optin;
  const optout = _catchall.optout;
  let seen = 0;
  for (const key2 in input) {
    if (abortEarly && payload.issues.length !== seen) {
      if (aborted(payload, seen))
        break;
      seen = payload.issues.length;
    }
    if (keySet.has(key2))
      continue;
    if (key2 === "__proto__") {
      if (t === "never")
        unrecognized.push(key2);
      continue;
    }
    if (t === "never") {
      unrecognized.push(key2);
      continue;
    }
    const r = _catchall.run({ value: input[key2], issues: [] }, ctx);
    if (r instanceof Promise) {
      proms.push(r.then((r2) => handlePropertyResult(r2, payload, key2, input, optin, optout)));
    } else {
      handlePropertyResult(r, payload, key2, input, optin, optout);
    }
  }
  if (unrecognized.length) {
    payload.issues.push({
      code: "unrecognized_keys",
      keys: unrecognized,
      input,
      inst,
      // Describes the shape of the input, not the validity of the parsed value, so it never aborts. The parse still fails; the schema's own checks just get to run first, and an enclosing intersection can reconcile the key against a sibling operand.
      continue: true
    });
  }
  if (!proms.length)
    return payload;
  return Promise.all(proms).then(() => {
    return payload;
  });
}
var $ZodObject = /* @__PURE__ */ $constructor("$ZodObject", (inst, def) => {
  $ZodType.init(inst, def);
  const desc = Object.getOwnPropertyDescriptor(def, "shape");
  const sh = desc?.get ? desc.get.raw : def.shape ?? {};
  if (sh) {
    const get = () => {
      const newSh = { ...sh };
      Object.defineProperty(def, "shape", { value: newSh });
      get.raw = newSh;
      return newSh;
    };
    get.raw = sh;
    Object.defineProperty(def, "shape", { get });
  }
  const _normalized = cached(() => normalizeDef(def));
  defineLazyInternal(inst, "propValues", (zod) => {
    const shape = zod.def.shape;
    const propValues = {};
    for (const key2 in shape) {
      const field = shape[key2]._zod;
      if (field.values) {
        if (!Object.prototype.hasOwnProperty.call(propValues, key2)) {
          assignProp(propValues, key2, /* @__PURE__ */ new Set());
        }
        for (const v of field.values)
          propValues[key2].add(v);
        if (field.optin !== void 0)
          propValues[key2].add(void 0);
      }
    }
    return propValues;
  });
  const isObject3 = isObject2;
  const catchall = def.catchall;
  let value;
  const memo = globalConfig.memoizer;
  memo?.attach(inst);
  inst._zod.parse = (payload, ctx) => {
    value ?? (value = _normalized.value);
    const input = payload.value;
    if (!isObject3(input)) {
      payload.issues.push({
        expected: "object",
        code: "invalid_type",
        input,
        inst
      });
      return payload;
    }
    payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
    const proms = [];
    const shape = value.shape;
    const abortEarly = ctx?.abortEarly;
    let seen = payload.issues.length;
    for (const key2 of value.allKeys) {
      if (abortEarly && payload.issues.length !== seen) {
        if (aborted(payload, seen))
          break;
        seen = payload.issues.length;
      }
      if (key2 === "__proto__")
        continue;
      const el = shape[key2];
      const optin = el._zod.optin;
      const optout = el._zod.optout;
      const r = el._zod.run({ value: input[key2], issues: [] }, ctx);
      if (r instanceof Promise) {
        proms.push(r.then((r2) => handlePropertyResult(r2, payload, key2, input, optin, optout)));
      } else {
        handlePropertyResult(r, payload, key2, input, optin, optout);
      }
    }
    if (!catchall) {
      return proms.length ? Promise.all(proms).then(() => payload) : payload;
    }
    return handleCatchall(proms, input, payload, ctx, _normalized.value, inst, abortEarly === true);
  };
});
function handleUnionResults(results, final, inst, ctx) {
  for (const result of results) {
    if (result.issues.length === 0) {
      final.value = result.value;
      return final;
    }
  }
  const nonaborted = results.filter((r) => !aborted(r));
  if (nonaborted.length === 1) {
    final.value = nonaborted[0].value;
    return nonaborted[0];
  }
  final.issues.push({
    code: "invalid_union",
    input: final.value,
    inst,
    errors: results.map((result) => result.issues.map((iss) => finalizeIssue(iss, ctx, config())))
  });
  return final;
}
var $ZodUnion = /* @__PURE__ */ $constructor("$ZodUnion", (inst, def) => {
  $ZodType.init(inst, def);
  defineLazyInternal(inst, "optin", (zod) => zod.def.options.some((o) => o._zod.optin === "defaulted") ? "defaulted" : zod.def.options.some((o) => o._zod.optin !== void 0) ? "optional" : void 0);
  defineLazyInternal(inst, "optout", (zod) => zod.def.options.some((o) => o._zod.optout === "optional") ? "optional" : void 0);
  defineLazyInternal(inst, "values", (zod) => {
    if (zod.def.options.every((o) => o._zod.values)) {
      return new Set(zod.def.options.flatMap((option) => Array.from(option._zod.values)));
    }
    return void 0;
  });
  defineLazyInternal(inst, "pattern", (zod) => {
    if (zod.def.options.every((o) => o._zod.pattern)) {
      const patterns = zod.def.options.map((o) => o._zod.pattern);
      return new RegExp(`^(${patterns.map((p) => cleanRegex(p.source)).join("|")})$`);
    }
    return void 0;
  });
  const first = def.options.length === 1 ? def.options[0]._zod.run : null;
  inst._zod.parse = (payload, ctx) => {
    if (first) {
      return first(payload, ctx);
    }
    let async = false;
    const results = [];
    for (const option of def.options) {
      const result = option._zod.run({
        value: payload.value,
        issues: []
      }, ctx);
      if (result instanceof Promise) {
        results.push(result);
        async = true;
      } else {
        if (result.issues.length === 0)
          return result;
        results.push(result);
      }
    }
    if (!async)
      return handleUnionResults(results, payload, inst, ctx);
    return Promise.all(results).then((results2) => {
      return handleUnionResults(results2, payload, inst, ctx);
    });
  };
});
var $ZodRecord = /* @__PURE__ */ $constructor("$ZodRecord", (inst, def) => {
  $ZodType.init(inst, def);
  const memo = globalConfig.memoizer;
  memo?.attach(inst);
  inst._zod.parse = (payload, ctx) => {
    const input = payload.value;
    if (!isPlainObject(input)) {
      payload.issues.push({
        expected: "record",
        code: "invalid_type",
        input,
        inst
      });
      return payload;
    }
    const proms = [];
    const values = def.keyType._zod.values;
    if (values && !def.partial) {
      payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
      const recordKeys = /* @__PURE__ */ new Set();
      for (const key2 of values) {
        if (typeof key2 === "string" || typeof key2 === "number" || typeof key2 === "symbol") {
          recordKeys.add(typeof key2 === "number" ? key2.toString() : key2);
          if (key2 === "__proto__")
            continue;
          const keyResult = def.keyType._zod.run({ value: key2, issues: [] }, ctx);
          if (keyResult instanceof Promise) {
            throw new Error("Async schemas not supported in object keys currently");
          }
          if (keyResult.issues.length) {
            payload.issues.push({
              code: "invalid_key",
              origin: "record",
              issues: keyResult.issues.map((iss) => finalizeIssue(iss, ctx, config())),
              input: key2,
              path: [key2],
              inst
            });
            continue;
          }
          const outKey = keyResult.value;
          if (outKey === "__proto__")
            continue;
          const result = def.valueType._zod.run({ value: input[key2], issues: [] }, ctx);
          if (result instanceof Promise) {
            proms.push(result.then((result2) => {
              if (result2.issues.length) {
                payload.issues.push(...prefixIssues(key2, result2.issues));
              }
              payload.value[outKey] = result2.value;
            }));
          } else {
            if (result.issues.length) {
              payload.issues.push(...prefixIssues(key2, result.issues));
            }
            payload.value[outKey] = result.value;
          }
        }
      }
      let unrecognized;
      for (const key2 in input) {
        if (!recordKeys.has(key2)) {
          if (def.mode === "loose") {
            if (key2 === "__proto__")
              continue;
            payload.value[key2] = input[key2];
          } else {
            unrecognized = unrecognized ?? [];
            unrecognized.push(key2);
          }
        }
      }
      if (unrecognized && unrecognized.length > 0) {
        payload.issues.push({
          code: "unrecognized_keys",
          input,
          inst,
          keys: unrecognized,
          continue: true
        });
      }
    } else {
      payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
      let unrecognized;
      for (const key2 of Reflect.ownKeys(input)) {
        if (key2 === "__proto__")
          continue;
        if (!Object.prototype.propertyIsEnumerable.call(input, key2))
          continue;
        let keyResult = def.keyType._zod.run({ value: key2, issues: [] }, ctx);
        if (keyResult instanceof Promise) {
          throw new Error("Async schemas not supported in object keys currently");
        }
        const checkNumericKey = typeof key2 === "string" && number.test(key2) && keyResult.issues.length;
        if (checkNumericKey) {
          const retryResult = def.keyType._zod.run({ value: Number(key2), issues: [] }, ctx);
          if (retryResult instanceof Promise) {
            throw new Error("Async schemas not supported in object keys currently");
          }
          if (retryResult.issues.length === 0) {
            keyResult = retryResult;
          }
        }
        if (keyResult.issues.length) {
          if (def.mode === "loose") {
            payload.value[key2] = input[key2];
          } else if (values) {
            unrecognized = unrecognized ?? [];
            unrecognized.push(key2);
          } else {
            payload.issues.push({
              code: "invalid_key",
              origin: "record",
              issues: keyResult.issues.map((iss) => finalizeIssue(iss, ctx, config())),
              input: key2,
              path: [key2],
              inst
            });
          }
          continue;
        }
        const outKey = keyResult.value;
        if (outKey === "__proto__")
          continue;
        const result = def.valueType._zod.run({ value: input[key2], issues: [] }, ctx);
        if (result instanceof Promise) {
          proms.push(result.then((result2) => {
            if (result2.issues.length) {
              payload.issues.push(...prefixIssues(key2, result2.issues));
            }
            payload.value[outKey] = result2.value;
          }));
        } else {
          if (result.issues.length) {
            payload.issues.push(...prefixIssues(key2, result.issues));
          }
          payload.value[outKey] = result.value;
        }
      }
      if (unrecognized && unrecognized.length > 0) {
        payload.issues.push({
          code: "unrecognized_keys",
          input,
          inst,
          keys: unrecognized,
          continue: true
        });
      }
    }
    if (proms.length) {
      return Promise.all(proms).then(() => payload);
    }
    return payload;
  };
});
var $ZodEnum = /* @__PURE__ */ $constructor("$ZodEnum", (inst, def) => {
  $ZodType.init(inst, def);
  const values = getEnumValues(def.entries);
  const valuesSet = new Set(values);
  inst._zod.values = valuesSet;
  defineLazyInternal(inst, "pattern", (zod) => {
    const patternValues = getEnumValues(zod.def.entries).filter((k) => propertyKeyTypes.has(typeof k));
    return new RegExp(patternValues.length ? `^(${patternValues.map((o) => escapeRegex(o.toString())).join("|")})$` : "^[^\\s\\S]$");
  });
  inst._zod.parse = (payload, _ctx) => {
    const input = payload.value;
    if (valuesSet.has(input)) {
      return payload;
    }
    payload.issues.push({
      code: "invalid_value",
      values,
      input,
      inst
    });
    return payload;
  };
});
var $ZodLiteral = /* @__PURE__ */ $constructor("$ZodLiteral", (inst, def) => {
  $ZodType.init(inst, def);
  const values = new Set(def.values);
  inst._zod.values = values;
  defineLazyInternal(inst, "pattern", (zod) => {
    const vals = zod.def.values;
    return new RegExp(vals.length ? `^(${vals.map((o) => typeof o === "string" ? escapeRegex(o) : o ? escapeRegex(o.toString()) : String(o)).join("|")})$` : "^[^\\s\\S]$");
  });
  inst._zod.parse = (payload, _ctx) => {
    const input = payload.value;
    if (values.has(input)) {
      return payload;
    }
    payload.issues.push({
      code: "invalid_value",
      values: def.values,
      input,
      inst
    });
    return payload;
  };
});
function handleOptionalResult(payload, result) {
  payload.value = result.issues.length ? void 0 : result.value;
  return payload;
}
var $ZodOptional = /* @__PURE__ */ $constructor("$ZodOptional", (inst, def) => {
  $ZodType.init(inst, def);
  defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
  inst._zod.optout = "optional";
  defineLazyInternal(inst, "values", (zod) => {
    const values = zod.def.innerType._zod.values;
    return values ? /* @__PURE__ */ new Set([...values, void 0]) : void 0;
  });
  defineLazyInternal(inst, "pattern", (zod) => {
    const pattern = zod.def.innerType._zod.pattern;
    return pattern ? new RegExp(`^(${cleanRegex(pattern.source)})?$`) : void 0;
  });
  inst._zod.parse = (payload, ctx) => {
    if (payload.value === void 0) {
      if (def.innerType._zod.optin !== "defaulted")
        return payload;
      const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
      if (result instanceof Promise)
        return result.then((result2) => handleOptionalResult(payload, result2));
      return handleOptionalResult(payload, result);
    }
    return def.innerType._zod.run(payload, ctx);
  };
});
var $ZodCustom = /* @__PURE__ */ $constructor("$ZodCustom", (inst, def) => {
  $ZodCheck.init(inst, def);
  $ZodType.init(inst, def);
  inst._zod.parse = (payload, _) => {
    return payload;
  };
  inst._zod.check = (payload) => {
    const input = payload.value;
    const r = def.fn(input);
    if (r instanceof Promise) {
      return r.then((r2) => handleRefineResult(r2, payload, input, inst));
    }
    handleRefineResult(r, payload, input, inst);
    return;
  };
});
function handleRefineResult(result, payload, input, inst) {
  if (!result) {
    const _iss = {
      code: "custom",
      input,
      inst,
      // incorporates params.error into issue reporting
      path: [...inst._zod.def.path ?? []],
      // incorporates params.error into issue reporting
      continue: !inst._zod.def.abort
      // params: inst._zod.def.params,
    };
    if (inst._zod.def.params)
      _iss.params = inst._zod.def.params;
    payload.issues.push(issue(_iss));
  }
}
//! node_modules/zod/v4/core/registries.js
var _a2;
var $ZodRegistry = class {
  constructor() {
    this._map = /* @__PURE__ */ new WeakMap();
    this._idmap = /* @__PURE__ */ new Map();
  }
  add(schema, ..._meta) {
    const meta2 = _meta[0];
    this._map.set(schema, meta2);
    if (meta2 && typeof meta2 === "object" && "id" in meta2) {
      this._idmap.set(meta2.id, schema);
    }
    return this;
  }
  clear() {
    this._map = /* @__PURE__ */ new WeakMap();
    this._idmap = /* @__PURE__ */ new Map();
    return this;
  }
  remove(schema) {
    const meta2 = this._map.get(schema);
    if (meta2 && typeof meta2 === "object" && "id" in meta2) {
      this._idmap.delete(meta2.id);
    }
    this._map.delete(schema);
    return this;
  }
  get(schema) {
    const p = schema._zod.parent;
    if (p) {
      const pm = { ...this.get(p) ?? {} };
      delete pm.id;
      const f = { ...pm, ...this._map.get(schema) };
      return Object.keys(f).length ? f : void 0;
    }
    return this._map.get(schema);
  }
  has(schema) {
    return this._map.has(schema);
  }
};
function registry() {
  return new $ZodRegistry();
}
(_a2 = globalThis).__zod_globalRegistry ?? (_a2.__zod_globalRegistry = registry());
var globalRegistry = globalThis.__zod_globalRegistry;
//! node_modules/zod/v4/core/api.js
function snapshotChecks(def) {
  if (def.checks)
    def.checks = [...def.checks];
  return def;
}
// @__NO_SIDE_EFFECTS__
function _string(Class, params) {
  return new Class(snapshotChecks({ type: "string", ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _isoDateTime(Class, params) {
  return new Class({
    type: "string",
    format: "datetime",
    check: "string_format",
    offset: false,
    local: false,
    precision: null,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoDate(Class, params) {
  return new Class({
    type: "string",
    format: "date",
    check: "string_format",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoTime(Class, params) {
  return new Class({
    type: "string",
    format: "time",
    check: "string_format",
    precision: null,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoDuration(Class, params) {
  return new Class({
    type: "string",
    format: "duration",
    check: "string_format",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _number(Class, params) {
  return new Class(snapshotChecks({ type: "number", checks: [], ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _int(Class, params) {
  return new Class({
    type: "number",
    check: "number_format",
    abort: false,
    format: "safeint",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _boolean(Class, params) {
  return new Class({
    type: "boolean",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _never(Class, params) {
  return new Class({
    type: "never",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _lte(value, params) {
  return new $ZodCheckLessThan({
    check: "less_than",
    ...normalizeParams(params),
    value,
    inclusive: true
  });
}
// @__NO_SIDE_EFFECTS__
function _gt(value, params) {
  return new $ZodCheckGreaterThan({
    check: "greater_than",
    ...normalizeParams(params),
    value,
    inclusive: false
  });
}
// @__NO_SIDE_EFFECTS__
function _gte(value, params) {
  return new $ZodCheckGreaterThan({
    check: "greater_than",
    ...normalizeParams(params),
    value,
    inclusive: true
  });
}
// @__NO_SIDE_EFFECTS__
function _minLength(minimum, params) {
  return new $ZodCheckMinLength({
    check: "min_length",
    ...normalizeParams(params),
    minimum
  });
}
// @__NO_SIDE_EFFECTS__
function _regex(pattern, params) {
  return new $ZodCheckRegex({
    check: "string_format",
    format: "regex",
    ...normalizeParams(params),
    pattern
  });
}
// @__NO_SIDE_EFFECTS__
function _refine(Class, fn, _params) {
  const schema = new Class({
    type: "custom",
    check: "custom",
    fn,
    ...normalizeParams(_params)
  });
  return schema;
}
//! node_modules/zod/v4/mini/schemas.js
var ZodMiniType = /* @__PURE__ */ $constructor("ZodMiniType", (inst, def) => {
  if (!inst._zod)
    throw new Error("Uninitialized schema in ZodMiniType.");
  $ZodType.init(inst, def);
  inst.def = def;
  inst.type = def.type;
}, {
  // `with` is an alias for `check`: the same function object, not a wrapper.
  get with() {
    return this.check;
  },
  set with(value) {
    own(this, "with", value);
  },
  parse(data, params) {
    return parse(this, data, params, { callee: this.parse });
  },
  parseAsync(data, params) {
    return parseAsync(this, data, params, { callee: this.parseAsync });
  },
  safeParse(data, params) {
    return safeParse(this, data, params);
  },
  safeParseAsync(data, params) {
    return safeParseAsync(this, data, params);
  },
  check(...checks) {
    const def = this.def;
    return this.clone({
      ...def,
      checks: [
        ...def.checks ?? [],
        ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
      ]
    }, { parent: true });
  },
  clone(_def, params) {
    return clone(this, _def, params);
  },
  brand() {
    return this;
  },
  register(reg, meta2) {
    reg.add(this, meta2);
    return this;
  },
  apply(fn, ...args) {
    return args.length === 0 ? fn(this) : fn(this, ...args);
  }
});
var ZodMiniString = /* @__PURE__ */ $constructor("ZodMiniString", (inst, def) => {
  $ZodString.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function string2(params) {
  return /* @__PURE__ */ _string(ZodMiniString, params);
}
var ZodMiniStringFormat = /* @__PURE__ */ $constructor("ZodMiniStringFormat", (inst, def) => {
  $ZodStringFormat.init(inst, def);
  ZodMiniString.init(inst, def);
});
var ZodMiniNumber = /* @__PURE__ */ $constructor("ZodMiniNumber", (inst, def) => {
  $ZodNumber.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function number2(params) {
  return /* @__PURE__ */ _number(ZodMiniNumber, params);
}
var ZodMiniNumberFormat = /* @__PURE__ */ $constructor("ZodMiniNumberFormat", (inst, def) => {
  $ZodNumberFormat.init(inst, def);
  ZodMiniNumber.init(inst, def);
});
function int(params) {
  return /* @__PURE__ */ _int(ZodMiniNumberFormat, params);
}
var ZodMiniBoolean = /* @__PURE__ */ $constructor("ZodMiniBoolean", (inst, def) => {
  $ZodBoolean.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function boolean2(params) {
  return /* @__PURE__ */ _boolean(ZodMiniBoolean, params);
}
var ZodMiniNever = /* @__PURE__ */ $constructor("ZodMiniNever", (inst, def) => {
  $ZodNever.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function never(params) {
  return /* @__PURE__ */ _never(ZodMiniNever, params);
}
var ZodMiniArray = /* @__PURE__ */ $constructor("ZodMiniArray", (inst, def) => {
  $ZodArray.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function array(element, params) {
  return new ZodMiniArray({
    type: "array",
    element,
    ...normalizeParams(params)
  });
}
var ZodMiniObject = /* @__PURE__ */ $constructor("ZodMiniObject", (inst, def) => {
  $ZodObject.init(inst, def);
  ZodMiniType.init(inst, def);
  installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
});
// @__NO_SIDE_EFFECTS__
function strictObject(shape, params) {
  return new ZodMiniObject({
    type: "object",
    shape,
    catchall: /* @__PURE__ */ never(),
    ...normalizeParams(params)
  });
}
var ZodMiniUnion = /* @__PURE__ */ $constructor("ZodMiniUnion", (inst, def) => {
  $ZodUnion.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function union(options, params) {
  return new ZodMiniUnion({
    type: "union",
    options,
    ...normalizeParams(params)
  });
}
var ZodMiniRecord = /* @__PURE__ */ $constructor("ZodMiniRecord", (inst, def) => {
  $ZodRecord.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function record(keyType, valueType, params) {
  if (!valueType || !valueType._zod) {
    return new ZodMiniRecord({
      type: "record",
      keyType: /* @__PURE__ */ string2(),
      valueType: keyType,
      ...normalizeParams(valueType)
    });
  }
  return new ZodMiniRecord({
    type: "record",
    keyType,
    valueType,
    ...normalizeParams(params)
  });
}
var ZodMiniEnum = /* @__PURE__ */ $constructor("ZodMiniEnum", (inst, def) => {
  $ZodEnum.init(inst, def);
  ZodMiniType.init(inst, def);
  inst.options = [...inst._zod.values];
});
// @__NO_SIDE_EFFECTS__
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodMiniEnum({
    type: "enum",
    entries,
    ...normalizeParams(params)
  });
}
var ZodMiniLiteral = /* @__PURE__ */ $constructor("ZodMiniLiteral", (inst, def) => {
  $ZodLiteral.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function literal(value, params) {
  return new ZodMiniLiteral({
    type: "literal",
    values: Array.isArray(value) ? value : [value],
    ...normalizeParams(params)
  });
}
var ZodMiniOptional = /* @__PURE__ */ $constructor("ZodMiniOptional", (inst, def) => {
  $ZodOptional.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
  return new ZodMiniOptional({
    type: "optional",
    innerType
  });
}
var ZodMiniCustom = /* @__PURE__ */ $constructor("ZodMiniCustom", (inst, def) => {
  $ZodCustom.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function refine(fn, _params = {}) {
  return /* @__PURE__ */ _refine(ZodMiniCustom, fn, _params);
}
//! node_modules/zod/v4/mini/iso.js
var iso_exports = {};
(0, import_chunk_SEWDMQ6Q.__export)(iso_exports, {
  ZodMiniISODate: () => ZodMiniISODate,
  ZodMiniISODateTime: () => ZodMiniISODateTime,
  ZodMiniISODuration: () => ZodMiniISODuration,
  ZodMiniISOTime: () => ZodMiniISOTime,
  date: () => date2,
  datetime: () => datetime2,
  duration: () => duration2,
  time: () => time2
});
var ZodMiniISODateTime = /* @__PURE__ */ $constructor("ZodMiniISODateTime", (inst, def) => {
  $ZodISODateTime.init(inst, def);
  ZodMiniStringFormat.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function datetime2(params) {
  return /* @__PURE__ */ _isoDateTime(ZodMiniISODateTime, params);
}
var ZodMiniISODate = /* @__PURE__ */ $constructor("ZodMiniISODate", (inst, def) => {
  $ZodISODate.init(inst, def);
  ZodMiniStringFormat.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function date2(params) {
  return /* @__PURE__ */ _isoDate(ZodMiniISODate, params);
}
var ZodMiniISOTime = /* @__PURE__ */ $constructor("ZodMiniISOTime", (inst, def) => {
  $ZodISOTime.init(inst, def);
  ZodMiniStringFormat.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function time2(params) {
  return /* @__PURE__ */ _isoTime(ZodMiniISOTime, params);
}
var ZodMiniISODuration = /* @__PURE__ */ $constructor("ZodMiniISODuration", (inst, def) => {
  $ZodISODuration.init(inst, def);
  ZodMiniStringFormat.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function duration2(params) {
  return /* @__PURE__ */ _isoDuration(ZodMiniISODuration, params);
}
//! src/policy/config/schema.ts
function key(schema, description) {
  const optional2 = /* @__PURE__ */ optional(schema);
  globalRegistry.add(optional2, { description });
  return optional2;
}
function oneOrMore(item) {
  return /* @__PURE__ */ union([item, (/* @__PURE__ */ array(item)).check(/* @__PURE__ */ _minLength(1, "must not be empty"))]);
}
var text = (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/\S/, "must not be empty"));
var texts = oneOrMore(text);
var level = /* @__PURE__ */ _enum(["breaking", "warning", "info", "off"]);
var levelSetting = (/* @__PURE__ */ union([
  level,
  /* @__PURE__ */ strictObject({
    major: key(level, "After a major bump, a later date, or a pre-release."),
    minor: key(level, "After a minor bump."),
    patch: key(level, "After a patch bump."),
    unchanged: key(level, "When the version stayed or went backwards."),
    other: key(level, "When the versions cannot be ordered.")
  })
])).register(globalRegistry, { id: "level" });
var rules = (/* @__PURE__ */ record(/* @__PURE__ */ string2(), levelSetting)).register(globalRegistry, {
  id: "rules",
  propertyNames: { anyOf: [{ enum: Object.keys(import_chunk_TNLIC3YY.catalogue).sort() }, { pattern: "/" }] }
});
var NO_STATUS = 'must be a status such as 404, a range such as 5XX, default or "*"';
var status = /* @__PURE__ */ union([
  int().check(/* @__PURE__ */ _gte(100, NO_STATUS), /* @__PURE__ */ _lte(599, NO_STATUS)),
  (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/^(?:[1-5](?:\d\d|xx|XX)|default|\*)$/, NO_STATUS))
]);
var operation = (/* @__PURE__ */ string2()).check(
  /* @__PURE__ */ _regex(/^!?[/*]|\S \S|^[^/]+$/, 'must name operations as "GET /crates/*" or "/crates/**" do')
);
var extension = (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/^x-/, "must start with x-"));
var ignoreEntry = (/* @__PURE__ */ strictObject({
  operations: key(
    oneOrMore(operation),
    'Globs such as "GET /crates/*", "get,put /crates/**", "/internal/**" or "webhook *". One with a leading ! is an exception to the others.'
  ),
  tags: key(texts, "Tags that the operation has in the old spec."),
  extensions: key(
    oneOrMore(extension),
    "Marks such as x-internal or x-audience=partner, on the changed part or anything around it."
  ),
  rules: key(texts, "Rule ids, or globs of them."),
  parameters: key(texts, "Names of parameters and response headers."),
  statuses: key(oneOrMore(status), "Statuses such as 404, 5XX or default."),
  "media-types": key(texts, "Media types such as application/xml or text/*."),
  properties: key(texts, "Properties such as wood or Crate.wood, with all that is in them."),
  in: key(texts, 'Parts of an operation as the report names them, such as "request body".'),
  scopes: key(
    /* @__PURE__ */ record(/* @__PURE__ */ string2(), texts),
    "Scopes, by the name of their security scheme, as in { oauth: [read] }."
  ),
  reason: key(text, "Why, for whoever reads the config.")
})).check(
  /* @__PURE__ */ refine(
    (entry) => Object.keys(entry).some((name) => name !== "reason"),
    "names nothing to ignore"
  )
).register(globalRegistry, { id: "ignore" });
var acceptEntry = (/* @__PURE__ */ strictObject({
  id: (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/^[0-9a-f]{12}$/, "must be a change's id of 12 hex digits")),
  api: key(
    text,
    "The API's name in this config, its root file or its title. Default: every API."
  ),
  change: key(/* @__PURE__ */ string2(), "The change in words, for whoever reviews the entry."),
  reason: (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/\S/, "must not be empty: say why the change may be made")),
  until: key(iso_exports.date("must be a day written as YYYY-MM-DD"), "The last day that it counts."),
  correction: key(
    /* @__PURE__ */ boolean2(),
    "Whether the server already behaved so, and only the spec changes."
  )
})).register(globalRegistry, { id: "accept" });
var prefix = (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(import_chunk_TNLIC3YY.PATH_PREFIX, "must be a literal path that starts with /"));
var consumerEntry = (/* @__PURE__ */ strictObject({
  name: key(text, "The consumer's name in the report. Default: the pact's, or the file's."),
  files: texts,
  prefix: key(prefix, "What its calls have before the spec's paths, as behind a gateway.")
})).register(globalRegistry, { id: "consumer" });
var DAYS = "must be from 0 to 36500";
var lifecycle = /* @__PURE__ */ strictObject({
  removal: key(/* @__PURE__ */ _enum(["after-deprecation", "never"]), "Whether what is deprecated may go."),
  "notice-days": key(
    int().check(/* @__PURE__ */ _gte(0, DAYS), /* @__PURE__ */ _lte(36500, DAYS)),
    "The least time from a deprecation to its x-sunset date."
  )
});
var baseline = text.check(
  /* @__PURE__ */ refine((value) => !/^[^/]*\/\/[^/]*@/.test(value), "must hold no user or password; see hosts")
);
var settings = {
  base: key(
    oneOrMore(baseline),
    "What to compare with: revisions, files, URLs or Maven artifacts."
  ),
  generate: key(text, "The command that writes the spec, run in the repository's root."),
  model: key(/* @__PURE__ */ _enum(["practical", "strict"]), "How schemas are read. Default: practical."),
  compatibility: key(
    /* @__PURE__ */ _enum(["backward", "forward", "full"]),
    "For a stand-alone JSON Schema: the direction in which it must stay compatible."
  ),
  preset: key(
    oneOrMore(/* @__PURE__ */ _enum(import_chunk_TNLIC3YY.PRESET_NAMES)),
    "Ready-made levels. The preset deprecate-first names the default."
  ),
  versioning: key(
    /* @__PURE__ */ _enum(["semver", "conventional-commits", "none"]),
    "What allows a break: a major version, or a ! or BREAKING CHANGE: in a commit or pull request."
  ),
  rules: key(rules, "A level for each rule, outright or by version bump."),
  levels: key(
    /* @__PURE__ */ strictObject({
      breaking: /* @__PURE__ */ optional(levelSetting),
      undecided: /* @__PURE__ */ optional(levelSetting),
      warning: /* @__PURE__ */ optional(levelSetting),
      info: /* @__PURE__ */ optional(levelSetting)
    }),
    "Another level for all changes of one level, outright or by version bump."
  ),
  lifecycle: key(lifecycle, "How things are retired."),
  ignore: key(/* @__PURE__ */ array(ignoreEntry), "Places whose changes are counted, but not listed."),
  accept: key(/* @__PURE__ */ array(acceptEntry), "Single changes that are listed, but do not block."),
  consumers: key(
    /* @__PURE__ */ array(consumerEntry),
    "Pacts, HAR recordings and GraphQL operations that show what is used."
  ),
  "consumers-complete": key(
    /* @__PURE__ */ boolean2(),
    "Whether a break in operations that no consumer calls is only a warning."
  )
};
var service = /* @__PURE__ */ strictObject({
  spec: (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/^[^*]+$/, "must be the path of one file")),
  prefix: key(prefix, "What the gateway puts before this service's paths.")
});
var apiEntry = (/* @__PURE__ */ strictObject({
  name: key(text, "The API's name in the report. Default: its title."),
  spec: key(text, "A path, a folder or a glob."),
  services: key(
    (/* @__PURE__ */ array(service)).check(/* @__PURE__ */ _minLength(1, "must not be empty")),
    "For a gateway: the specs that are compared as one API."
  ),
  ...settings
})).check(
  /* @__PURE__ */ refine(({ spec, services }) => !spec !== !services, "needs either spec or services"),
  /* @__PURE__ */ refine(({ name, services }) => !!name || !services, "needs a name, since it has services")
).register(globalRegistry, {
  oneOf: [{ required: ["spec"] }, { required: ["name", "services"] }]
});
var FROM_VARIABLE = "must come from an environment variable, written as $NAME";
var secret = (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/\$\{?[A-Za-z_]/, FROM_VARIABLE));
var variable = (/* @__PURE__ */ string2()).check(/* @__PURE__ */ _regex(/^\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})$/, FROM_VARIABLE));
var positive = (most) => (/* @__PURE__ */ number2()).check(/* @__PURE__ */ _gt(0, "must be above 0"), /* @__PURE__ */ _lte(most, `must be at most ${most}`));
var host = /* @__PURE__ */ strictObject({
  headers: key(/* @__PURE__ */ record(/* @__PURE__ */ string2(), secret), "Such as Authorization: Bearer $API_TOKEN."),
  username: key(text, "For basic authentication. May be a variable."),
  password: key(variable, "For basic authentication: a variable such as $REPO_PASSWORD."),
  "timeout-seconds": key(positive(3600), "For each download. Default: 60."),
  "max-megabytes": key(positive(256), "For each download. Default: 256.")
});
var hosts = (/* @__PURE__ */ record(/* @__PURE__ */ string2(), host)).check(
  /* @__PURE__ */ refine(
    (entries) => Object.keys(entries).every((name) => /^https?:\/\/[^/@?#\s]+\/?$/i.test(name)),
    "must have origins as its keys, such as https://api.example.com"
  )
);
var approver = (/* @__PURE__ */ string2()).check(/* @__PURE__ */ refine((entry) => !!(0, import_chunk_JADMFFXH.parseApprover)(entry), `must be ${import_chunk_JADMFFXH.APPROVER_FORMS}`));
var configSchema = /* @__PURE__ */ strictObject({
  $schema: /* @__PURE__ */ optional(/* @__PURE__ */ string2()),
  version: key(/* @__PURE__ */ literal(1), "The version of this format."),
  extends: key(texts, "Files in the repository whose settings these override."),
  modules: key(texts, "JavaScript modules in the repository that export an extension."),
  "fail-on": key(
    /* @__PURE__ */ _enum(["breaking", "warning", "never"]),
    "The lowest level that blocks. Default: breaking."
  ),
  validate: key(
    /* @__PURE__ */ boolean2(),
    "Whether to warn of new validation problems. Default: only in the Action."
  ),
  approvers: key(
    oneOrMore(approver),
    "Whose label approves a break: logins, roles such as role:maintain, and teams. Read from the default branch."
  ),
  apis: key(
    /* @__PURE__ */ array(apiEntry),
    "The specs to check, each with settings of its own."
  ),
  exclude: key(texts, "Paths, folders or globs whose specs are not checked, such as examples."),
  hosts: key(hosts, "Credentials and limits for the servers that baselines come from."),
  ...settings
});
//! src/policy/config/check.ts
var KINDS = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping",
  record: "a mapping"
};
function didYouMean(typed, known) {
  const guess = (0, import_chunk_TNLIC3YY.nearestName)(typed, known) ?? known.find((name) => typed && name.startsWith(typed));
  return guess ? ` (did you mean ${guess}?)` : "";
}
function checkedConfig(root) {
  for (const section of [root, ...root.get("apis")?.items() ?? []]) {
    for (const [id, node] of section.get("rules")?.entries() ?? []) {
      const reason = (0, import_chunk_VSRZZDI4.asOasdiffCheck)(id);
      if (reason) throw (0, import_chunk_TNLIC3YY.errorAt)(node, reason);
    }
  }
  const result = configSchema.safeParse(normalized(root), { error: namingKnownKeys });
  if (result.success) return result.data;
  const { issues } = result.error;
  const issue2 = issues.find(({ code: code2 }) => code2 === "unrecognized_keys") ?? issues[0];
  throw errorFor(issue2, root);
}
function namingKnownKeys(issue2) {
  if (issue2.code !== "unrecognized_keys") return void 0;
  const known = Object.keys(issue2.inst.shape).filter((key2) => key2[0] !== "$");
  const hint = didYouMean(issue2.keys[0] ?? "", known);
  return hint || `; the keys here are ${(0, import_chunk_TNLIC3YY.listOf)(known, "and", known.length)}`;
}
function normalized(node) {
  const { value, key: key2, parent } = node;
  if (Array.isArray(value)) return node.items().map(normalized);
  if ((0, import_chunk_TNLIC3YY.isObject)(value)) {
    const mayBeEmpty = !parent || parent.key === "apis";
    const members2 = node.entries().filter(([, member]) => member.value !== null || !mayBeEmpty);
    return Object.fromEntries(members2.map(([name, member]) => [name, normalized(member)]));
  }
  if (key2 === "version" && /^1(?:\.0)?$/.test(String(value))) return 1;
  return key2 === "id" && (0, import_chunk_TNLIC3YY.isNumber)(value) ? writtenId(node) : value;
}
function writtenId(node) {
  const { line = 1, column = 1 } = (0, import_chunk_TNLIC3YY.locationOf)(node);
  const rest = node.file.text?.split("\n").slice(line - 1).join("\n").slice(column - 1);
  return /^["']?id["']?\s*:\s*(\w+)/.exec(rest ?? "")?.[1] ?? String(node.value);
}
function nameOf(path) {
  const steps = path.map((step) => /^\d+$/.test(step) ? `[${step}]` : `.${step}`);
  return steps.join("").slice(1) || "the config";
}
function isOtherKind(issue2, value) {
  if (issue2.path.length > 0) return false;
  if (issue2.code === "invalid_value") return typeof value === "object" && value !== null;
  if (issue2.code !== "invalid_union") return issue2.code === "invalid_type";
  return issue2.errors.every((option) => option.some((inner) => isOtherKind(inner, value)));
}
function errorFor(issue2, root) {
  const path = issue2.path.map(String);
  const node = (0, import_chunk_TNLIC3YY.nearestNode)(root, path);
  const name = nameOf(path);
  if (node.path.length < path.length) {
    return (0, import_chunk_TNLIC3YY.errorAt)(node, `${nameOf(path.slice(0, -1))} needs the key ${path.at(-1)}`);
  }
  const { value } = node;
  const isComposite = (0, import_chunk_TNLIC3YY.isObject)(value) || Array.isArray(value);
  const kind = (0, import_chunk_TNLIC3YY.isObject)(value) ? "a mapping" : "a list";
  const found = isComposite ? kind : value === null ? "empty" : (0, import_chunk_TNLIC3YY.stringify)(value);
  switch (issue2.code) {
    case "unrecognized_keys": {
      const [unknown = ""] = issue2.keys;
      const where = path.length > 0 ? ` in ${name}` : "";
      return (0, import_chunk_TNLIC3YY.errorAt)(node.get(unknown) ?? node, `unknown key ${unknown}${where}${issue2.message}`);
    }
    case "invalid_union": {
      const faults = issue2.errors.flatMap(([first]) => first ?? []);
      const inner = faults.find((fault) => !isOtherKind(fault, value)) ?? faults[0];
      return errorFor({ ...inner, path: [...issue2.path, ...inner.path] }, root);
    }
    case "invalid_value": {
      const choices = issue2.values.map(String);
      const hint = typeof value === "string" && choices.length > 1 ? didYouMean(value, choices) : "";
      return (0, import_chunk_TNLIC3YY.errorAt)(node, `${name} must be ${(0, import_chunk_TNLIC3YY.listOf)(choices, "or")}, not ${found}${hint}`);
    }
    case "invalid_type":
      return (0, import_chunk_TNLIC3YY.errorAt)(node, `${name} must be ${KINDS[issue2.expected]}, not ${found}`);
    default:
      return (0, import_chunk_TNLIC3YY.errorAt)(node, `${name} ${issue2.message}`);
  }
}
//! src/policy/config/diffignore.ts
var BUNDLED_DEFAULT = /* @__PURE__ */ new Map([
  ["/**", [{ operations: "/**", statuses: "default" }]]
]);
var TOP_KEYS = ["version", "info", "project", "extends", "paths"];
var STATUS_RULES = ["*-status-added", "*-status-removed", "success-status-replaced"];
function commaList(key2) {
  return key2.split(/,(?![^{}]*\})/).map((item) => item.trim());
}
function translateDiffignore(root, notes) {
  if ((0, import_chunk_TNLIC3YY.textOf)(root.get("version")) !== "1.0.0") {
    throw (0, import_chunk_TNLIC3YY.errorAt)(root.get("version") ?? root, 'a .diffignore needs "version: 1.0.0"');
  }
  function noteUnsupported(node, why) {
    notes.push((0, import_chunk_TNLIC3YY.noEffect)(node, node.path.join(" > "), why));
    return [];
  }
  function entriesUnder(node, scope, read) {
    if (node.value === "$") return [scope];
    if (!(0, import_chunk_TNLIC3YY.isObject)(node.value)) return noteUnsupported(node, `it must be a mapping or ${(0, import_chunk_TNLIC3YY.code)("$")}`);
    return node.entries().flatMap(
      ([key2, value]) => read(key2, value, scope) ?? noteUnsupported(value, "its key is not known there")
    );
  }
  function names(node) {
    const items = Array.isArray(node.value) ? node.items() : [node];
    const found = items.flatMap(
      (item) => (0, import_chunk_TNLIC3YY.textOf)(item) ?? noteUnsupported(item, "it must be a name")
    );
    return found.map((name) => name === "$" ? "*" : name);
  }
  const inSchema = (key2, value, scope) => key2 === "properties" ? [{ ...scope, properties: names(value) }] : void 0;
  const inMediaType = (key2, value, scope) => key2 === "schema" ? entriesUnder(value, scope, inSchema) : void 0;
  const inContent = (key2, value, scope) => key2.includes("/") ? entriesUnder(value, { ...scope, "media-types": commaList(key2) }, inMediaType) : void 0;
  const inMessage = (key2, value, scope) => {
    if (key2 === "content") {
      const bodies = entriesUnder(value, { ...scope, "media-types": "*" }, inContent);
      const wholeBody = { ...scope, rules: ["response-body-added", "response-body-removed"] };
      return value.value === "$" ? [...bodies, wholeBody] : bodies;
    }
    if (key2 !== "new" || !scope.statuses) return void 0;
    if (typeof value.value !== "boolean") return noteUnsupported(value, "it must be true or false");
    return value.value ? [{ ...scope, rules: STATUS_RULES }] : [];
  };
  const inResponses = (key2, value, scope) => {
    const statuses = commaList(key2);
    if (!statuses.every((status2) => /^(?:\d(?:\d\d|xx)|default)$/i.test(status2))) return void 0;
    return entriesUnder(value, { ...scope, statuses }, inMessage);
  };
  const inOperation = (key2, value, scope) => {
    switch (key2) {
      case "parameters":
        return [{ ...scope, parameters: names(value), in: "* parameter" }];
      case "request":
        return entriesUnder(value, { ...scope, in: "request body" }, inMessage);
      case "response":
        return entriesUnder(value, { ...scope, statuses: "*" }, inResponses);
      case "security": {
        if (!(0, import_chunk_TNLIC3YY.isObject)(value.value))
          return entriesUnder(value, { ...scope, in: "security" }, () => []);
        const scopes = value.entries().map(([scheme, listed]) => [scheme, names(listed)]);
        return [{ ...scope, scopes: Object.fromEntries(scopes) }];
      }
      default:
        return void 0;
    }
  };
  function inPath(key2, node) {
    const paths2 = commaList(key2).map((path) => path === "**" ? "/**" : path);
    if (!paths2.every((path) => path.startsWith("/"))) {
      return noteUnsupported(node, "a path starts with a slash");
    }
    return entriesUnder(node, { operations: paths2 }, (methodKey, value) => {
      const methods = commaList(methodKey.toLowerCase());
      if (!methods.every((method) => method === "$" || (0, import_chunk_TNLIC3YY.isMethod)(method))) return void 0;
      const prefix2 = methods.join(",").replaceAll("$", "*");
      const operations = paths2.map((path) => `${prefix2} ${path}`);
      return entriesUnder(value, { operations }, inOperation);
    });
  }
  for (const [key2, node] of root.entries()) {
    if (!TOP_KEYS.includes(key2)) noteUnsupported(node, "its key is not known there");
  }
  const paths = root.get("paths");
  if (paths && !(0, import_chunk_TNLIC3YY.isObject)(paths.value)) {
    return /* @__PURE__ */ new Map([["/**", entriesUnder(paths, { operations: "/**" }, () => [])]]);
  }
  return new Map(paths?.entries().map(([key2, node]) => [key2, inPath(key2, node)]));
}
//! src/policy/config/swagger-diff.ts
var LEVELS = ["off", "info", "warning", "breaking"];
var BUMPS = ["major", "minor", "patch", "unchanged"];
var STEPS = [...BUMPS, "other"];
var DEFAULTS = {
  breaks: {
    major: "warning",
    minor: "breaking",
    patch: "breaking",
    unchanged: "breaking",
    other: "warning"
  },
  smooths: { major: "off", minor: "info", patch: "warning", unchanged: "breaking", other: "info" }
};
var COUNTERPARTS = [
  [["add-path", "add-method"], ["operation-added"]],
  [["delete-path", "delete-method"], ["operation-removed"]],
  [["edit-base-path"], ["server-base-path-changed"]],
  [["edit-host"], ["server-changed"]],
  [["edit-operation-id", "delete-operation-id"], ["operation-id-changed"]],
  [["add-required-param"], ["required-parameter-added"]],
  [["add-optional-param"], ["optional-parameter-added"]],
  [["delete-param"], ["parameter-removed"]],
  [["edit-param-required"], ["parameter-became-required"]],
  [["edit-param-in"], ["required-parameter-moved", "parameter-moved"]],
  [["edit-param-collection-format"], ["serialization-changed"]],
  [
    ["edit-param-type", "edit-object-property-type", "edit-array-items-type"],
    ["request-type-changed", "response-type-changed"]
  ],
  [["add-required-object-property"], ["request-required-property-added"]],
  [["add-optional-object-property"], ["request-property-added", "response-property-added"]],
  [
    ["edit-object-property-required"],
    ["request-property-became-required", "response-property-became-optional"]
  ],
  [
    ["delete-object-property"],
    ["request-property-removed", "response-property-removed", "response-required-property-removed"]
  ],
  [["delete-produce"], ["response-media-type-removed"]],
  [["add-response"], ["success-status-added", "error-status-added"]],
  [
    ["delete-response"],
    ["success-status-removed", "success-status-replaced", "error-status-removed"]
  ],
  [["edit-response"], ["response-body-removed"]],
  [["delete-definition"], ["component-name-removed"]],
  [["add-description", "edit-description", "edit-summary"], ["documentation-changed"]]
];
function levelOf(node) {
  const level2 = /^[0-3]$/.test(String(node.value)) ? LEVELS[Number(node.value)] : void 0;
  if (!level2) throw (0, import_chunk_TNLIC3YY.errorAt)(node, `${node.path.join(".")} must be a level from 0 to 3`);
  return level2;
}
function strictestOf(settings2) {
  const entries = STEPS.flatMap((step) => {
    const level2 = LEVELS.findLast((each) => settings2.some((setting) => setting[step] === each));
    return level2 ? [[step, level2]] : [];
  });
  return Object.fromEntries(entries);
}
function translateSwaggerDiff(root, notes) {
  function noteOthers(node, known, why = "it has no counterpart here") {
    if (node && !(0, import_chunk_TNLIC3YY.isObject)(node.value)) throw (0, import_chunk_TNLIC3YY.errorAt)(node, `${node.key} must be an object`);
    for (const [key2, member] of node?.entries() ?? []) {
      if (!known.includes(key2)) notes.push((0, import_chunk_TNLIC3YY.noEffect)(member, member.path.join("."), why));
    }
  }
  function byStep(node) {
    if (!node) return {};
    if (!(0, import_chunk_TNLIC3YY.isObject)(node.value))
      return Object.fromEntries(STEPS.map((step) => [step, levelOf(node)]));
    noteOthers(node, BUMPS, `the bumps are ${(0, import_chunk_TNLIC3YY.listOf)(BUMPS)}`);
    const known = node.entries().filter(([key2]) => BUMPS.some((bump) => bump === key2));
    return Object.fromEntries(known.map(([bump, level2]) => [bump, levelOf(level2)]));
  }
  function group(name) {
    const fallback = root.get("default")?.get(name);
    const other = fallback ? levelOf(fallback) : DEFAULTS[name].other;
    return { ...DEFAULTS[name], other, ...byStep(root.get("changes")?.get(name)) };
  }
  noteOthers(root, ["changes", "default", "rules"]);
  noteOthers(root.get("changes"), Object.keys(DEFAULTS));
  noteOthers(root.get("default"), Object.keys(DEFAULTS));
  const theirIds = COUNTERPARTS.flatMap(([theirs]) => theirs);
  noteOthers(root.get("rules"), theirIds);
  const rules2 = {};
  for (const [theirs, ours] of COUNTERPARTS) {
    const nodes = theirs.flatMap((id) => root.get("rules")?.get(id) ?? []);
    if (nodes.length === 0) continue;
    const setting = strictestOf(nodes.map(byStep));
    for (const id of ours) rules2[id] = setting;
    const isAlike = new Set(nodes.map(({ value }) => JSON.stringify(value))).size === 1;
    if (nodes.length === theirs.length && isAlike) continue;
    const message = `The rules ${(0, import_chunk_TNLIC3YY.listOf)(theirs.map(import_chunk_TNLIC3YY.code))} are one rule here, so the strictest of their levels applies.`;
    notes.push({ node: nodes[0], message });
  }
  const breaks = group("breaks");
  return { levels: { breaking: breaks, undecided: breaks, info: group("smooths") }, rules: rules2 };
}
//! src/policy/config/files.ts
function itemsOf(node) {
  if (node === void 0 || node.value === null) return [];
  return Array.isArray(node.value) ? node.items() : [node];
}
function pathAt(node) {
  const written = String(node.value).replaceAll("\\", "/");
  const path = (0, import_chunk_TNLIC3YY.normalisePath)(node.file.name.replace(/[^/]*$/, "") + written).replace(/\/$/, "");
  if (/^(?:\/|[a-z][a-z\d+.-]*:)/i.test(written) || /^\.\.(?:\/|$)/.test(path)) {
    throw (0, import_chunk_TNLIC3YY.errorAt)(node, `${written} must be a relative path that stays inside the repository`);
  }
  return path || ".";
}
function withConsumerPaths(settings2, section) {
  const nodes = itemsOf(section?.get("consumers"));
  const consumers = settings2.consumers?.map((entry, at) => ({
    ...entry,
    files: itemsOf(nodes[at]?.get("files")).map(pathAt)
  }));
  return consumers ? { ...settings2, consumers } : settings2;
}
function formatOf(root) {
  const name = root.file.name.replace(/^.*\//, "");
  if (name.includes("diffignore") || root.get("paths") && root.get("version")?.value === "1.0.0") {
    return "diffignore";
  }
  if (name.startsWith(".swagger-diff")) return "swagger-diff";
  if (name.includes("api-compat") || root.get("version")) return "own";
  const rules2 = root.get("rules")?.entries() ?? [];
  const hasItsRules = rules2.some(([id]) => /^(?:add|delete|edit)-/.test(id));
  return hasItsRules || root.get("changes") || root.get("default") ? "swagger-diff" : "own";
}
var ConfigFiles = class {
  constructor(source) {
    this.source = source;
    this.layers = [];
    this.notes = [];
    this.names = /* @__PURE__ */ new Set();
    this.open = /* @__PURE__ */ new Set();
  }
  /** `from` is the entry that names the file, if one does. */
  async addFile(name, from) {
    if (this.names.has(name) && !this.open.has(name)) return;
    const root = await this.parse(name, from);
    const format = formatOf(root);
    if (format === "own") await this.addOwn(root);
    else if (format === "swagger-diff") {
      this.layers.push({ config: translateSwaggerDiff(root, this.notes) });
    } else {
      this.layers.push({ config: { ignore: [...(await this.pathIgnores(root)).values()].flat() } });
    }
    this.open.delete(name);
  }
  addObject(config2) {
    return this.addOwn((0, import_chunk_TNLIC3YY.standaloneDocument)((0, import_chunk_TNLIC3YY.jsonFromObject)(config2, "config"), "config").root);
  }
  async read(name, from) {
    const bytes = await this.source.read(name).catch((error) => {
      const isRefusal = from && error instanceof import_chunk_TNLIC3YY.ForbiddenError;
      throw isRefusal ? (0, import_chunk_TNLIC3YY.errorAt)(from, `${name}: ${error.reason}`) : error;
    });
    if (!bytes && from) throw (0, import_chunk_TNLIC3YY.errorAt)(from, `the file ${name} does not exist`);
    if (!bytes) throw new import_chunk_TNLIC3YY.InputError("the config file does not exist", { file: name });
    this.names.add(name);
    (0, import_chunk_TNLIC3YY.noteInput)(name);
    return bytes;
  }
  async parse(name, from) {
    if (from && this.open.has(name)) throw (0, import_chunk_TNLIC3YY.errorAt)(from, `${name} ends up extending itself`);
    this.open.add(name);
    const parsed = (0, import_chunk_TNLIC3YY.parseFile)(await this.read(name, from), name);
    const { root, assumptions } = new import_chunk_TNLIC3YY.FileSet(name, { ...parsed, value: parsed.value ?? {} });
    const repeated = parsed.remarks.find(({ isDuplicateKey }) => isDuplicateKey);
    const twice = repeated && (0, import_chunk_TNLIC3YY.nearestNode)(root, repeated.path);
    if (twice) throw (0, import_chunk_TNLIC3YY.errorAt)(twice, `the key ${twice.key} is written twice; join the two`);
    if (!(0, import_chunk_TNLIC3YY.isObject)(root.value)) throw (0, import_chunk_TNLIC3YY.errorAt)(root, "a config must be a mapping of keys to values");
    for (const assumption of assumptions) this.notes.push(assumption);
    return root;
  }
  async addOwn(root) {
    const checked = checkedConfig(root);
    const apis = checked.apis?.map((api, at) => withConsumerPaths(api, root.get("apis")?.get(at)));
    const config2 = { ...withConsumerPaths(checked, root), ...apis && { apis } };
    for (const node of itemsOf(root.get("extends"))) await this.addFile(pathAt(node), node);
    this.layers.push({ config: config2, root });
  }
  async pathIgnores(root) {
    const own2 = translateDiffignore(root, this.notes);
    const parent = root.get("extends");
    if (!parent || parent.value === null) return own2;
    const name = pathAt(parent);
    let inherited = /* @__PURE__ */ new Map();
    if (await this.source.read(name)) {
      inherited = await this.pathIgnores(await this.parse(name, parent));
      this.open.delete(name);
    } else if ((0, import_chunk_TNLIC3YY.textOf)(parent) === ".default") inherited = BUNDLED_DEFAULT;
    else {
      const why = `there is no file ${(0, import_chunk_TNLIC3YY.code)(name)}, and a Java classpath cannot be read`;
      this.notes.push((0, import_chunk_TNLIC3YY.noEffect)(parent, "extends", why));
    }
    for (const key2 of own2.keys()) {
      if (!inherited.has(key2)) continue;
      const message = `The entry ${(0, import_chunk_TNLIC3YY.code)(key2)} replaces the one of ${(0, import_chunk_TNLIC3YY.code)(name)}, which has no effect.`;
      this.notes.push({ node: root.get("paths")?.get(key2), message });
    }
    return new Map([...inherited, ...own2]);
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ConfigFiles,
  didYouMean,
  itemsOf,
  pathAt
});

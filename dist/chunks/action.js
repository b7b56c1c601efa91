"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var import_chunk_KZYL3NN6 = require("./chunk-KZYL3NN6.js");
var import_chunk_GQDY2EPG = require("./chunk-GQDY2EPG.js");
var import_chunk_BQ4UIF5G = require("./chunk-BQ4UIF5G.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_LNUERIGX = require("./chunk-LNUERIGX.js");
var import_chunk_KCXU73ZN = require("./chunk-KCXU73ZN.js");
var import_chunk_4WANGAPY = require("./chunk-4WANGAPY.js");
var import_chunk_IJVOQELB = require("./chunk-IJVOQELB.js");
var import_chunk_LDL4SIK4 = require("./chunk-LDL4SIK4.js");
var import_chunk_JADMFFXH = require("./chunk-JADMFFXH.js");
var import_chunk_VJGKPNLP = require("./chunk-VJGKPNLP.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var os = __toESM(require("os"));
var crypto = __toESM(require("crypto"));
var fs = __toESM(require("fs"));
var os2 = __toESM(require("os"));
var os3 = __toESM(require("os"));
var import_node_fs = require("node:fs");
var import_promises = require("node:timers/promises");
var import_consumers = require("node:stream/consumers");
var import_promises2 = require("node:timers/promises");
var import_node_fs2 = require("node:fs");
var import_node_fs3 = require("node:fs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_stream = require("node:stream");
var import_consumers2 = require("node:stream/consumers");
var import_promises3 = require("node:timers/promises");
var import_node_fs4 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var import_promises4 = require("node:timers/promises");
var import_node_crypto = require("node:crypto");
var import_node_fs5 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path4 = require("node:path");
var import_promises5 = require("node:timers/promises");
//! node_modules/@actions/core/lib/command.js
//! node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
  if (input === null || input === void 0) {
    return "";
  } else if (typeof input === "string" || input instanceof String) {
    return input;
  }
  return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}
//! node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
//! node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key, value) {
  const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key.includes(delimiter)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
  }
  if (convertedValue.includes(delimiter)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
  }
  return `${key}<<${delimiter}${os2.EOL}${convertedValue}${os2.EOL}${delimiter}`;
}
//! node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function getInput(name, options) {
  const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
  if (options && options.required && !val) {
    throw new Error(`Input required and not supplied: ${name}`);
  }
  if (options && options.trimWhitespace === false) {
    return val;
  }
  return val.trim();
}
function setOutput(name, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
  }
  process.stdout.write(os3.EOL);
  issueCommand("set-output", { name }, toCommandValue(value));
}
function setFailed(message) {
  process.exitCode = ExitCode.Failure;
  error(message);
}
function debug(message) {
  issueCommand("debug", {}, message);
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
  issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os3.EOL);
}
//! src/action/event.ts
//! src/action/github.ts
//! node_modules/universal-user-agent/index.js
function getUserAgent() {
  if (typeof navigator === "object" && "userAgent" in navigator) {
    return navigator.userAgent;
  }
  if (typeof process === "object" && process.version !== void 0) {
    return `Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`;
  }
  return "<environment undetectable>";
}
//! node_modules/before-after-hook/lib/register.js
function register(state, name, method, options) {
  if (typeof method !== "function") {
    throw new Error("method for before hook must be a function");
  }
  if (!options) {
    options = {};
  }
  if (Array.isArray(name)) {
    return name.reverse().reduce((callback, name2) => {
      return register.bind(null, state, name2, callback, options);
    }, method)();
  }
  return Promise.resolve().then(() => {
    if (!state.registry[name]) {
      return method(options);
    }
    return state.registry[name].reduce((method2, registered) => {
      return registered.hook.bind(null, method2, options);
    }, method)();
  });
}
//! node_modules/before-after-hook/lib/add.js
function addHook(state, kind, name, hook2) {
  const orig = hook2;
  if (!state.registry[name]) {
    state.registry[name] = [];
  }
  if (kind === "before") {
    hook2 = (method, options) => {
      return Promise.resolve().then(orig.bind(null, options)).then(method.bind(null, options));
    };
  }
  if (kind === "after") {
    hook2 = (method, options) => {
      let result;
      return Promise.resolve().then(method.bind(null, options)).then((result_) => {
        result = result_;
        return orig(result, options);
      }).then(() => {
        return result;
      });
    };
  }
  if (kind === "error") {
    hook2 = (method, options) => {
      return Promise.resolve().then(method.bind(null, options)).catch((error2) => {
        return orig(error2, options);
      });
    };
  }
  state.registry[name].push({
    hook: hook2,
    orig
  });
}
//! node_modules/before-after-hook/lib/remove.js
function removeHook(state, name, method) {
  if (!state.registry[name]) {
    return;
  }
  const index = state.registry[name].map((registered) => {
    return registered.orig;
  }).indexOf(method);
  if (index === -1) {
    return;
  }
  state.registry[name].splice(index, 1);
}
//! node_modules/before-after-hook/index.js
var bind = Function.bind;
var bindable = bind.bind(bind);
function bindApi(hook2, state, name) {
  const removeHookRef = bindable(removeHook, null).apply(
    null,
    name ? [state, name] : [state]
  );
  hook2.api = { remove: removeHookRef };
  hook2.remove = removeHookRef;
  ["before", "error", "after", "wrap"].forEach((kind) => {
    const args = name ? [state, kind, name] : [state, kind];
    hook2[kind] = hook2.api[kind] = bindable(addHook, null).apply(null, args);
  });
}
function Singular() {
  const singularHookName = /* @__PURE__ */ Symbol("Singular");
  const singularHookState = {
    registry: {}
  };
  const singularHook = register.bind(null, singularHookState, singularHookName);
  bindApi(singularHook, singularHookState, singularHookName);
  return singularHook;
}
function Collection() {
  const state = {
    registry: {}
  };
  const hook2 = register.bind(null, state);
  bindApi(hook2, state);
  return hook2;
}
var before_after_hook_default = { Singular, Collection };
//! node_modules/@octokit/endpoint/dist-bundle/index.js
var VERSION = "0.0.0-development";
var userAgent = `octokit-endpoint.js/${VERSION} ${getUserAgent()}`;
var DEFAULTS = {
  method: "GET",
  baseUrl: "https://api.github.com",
  headers: {
    accept: "application/vnd.github.v3+json",
    "user-agent": userAgent
  },
  mediaType: {
    format: ""
  }
};
function lowercaseKeys(object) {
  if (!object) {
    return {};
  }
  return Object.keys(object).reduce((newObj, key) => {
    newObj[key.toLowerCase()] = object[key];
    return newObj;
  }, {});
}
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}
function mergeDeep(defaults, options) {
  const result = Object.assign({}, defaults);
  Object.keys(options).forEach((key) => {
    if (isPlainObject(options[key])) {
      if (!(key in defaults)) Object.assign(result, { [key]: options[key] });
      else result[key] = mergeDeep(defaults[key], options[key]);
    } else {
      Object.assign(result, { [key]: options[key] });
    }
  });
  return result;
}
function removeUndefinedProperties(obj) {
  for (const key in obj) {
    if (obj[key] === void 0) {
      delete obj[key];
    }
  }
  return obj;
}
function merge(defaults, route, options) {
  if (typeof route === "string") {
    let [method, url] = route.split(" ");
    options = Object.assign(url ? { method, url } : { url: method }, options);
  } else {
    options = Object.assign({}, route);
  }
  options.headers = lowercaseKeys(options.headers);
  removeUndefinedProperties(options);
  removeUndefinedProperties(options.headers);
  const mergedOptions = mergeDeep(defaults || {}, options);
  if (options.url === "/graphql") {
    if (defaults && defaults.mediaType.previews?.length) {
      mergedOptions.mediaType.previews = defaults.mediaType.previews.filter(
        (preview) => !mergedOptions.mediaType.previews.includes(preview)
      ).concat(mergedOptions.mediaType.previews);
    }
    mergedOptions.mediaType.previews = (mergedOptions.mediaType.previews || []).map((preview) => preview.replace(/-preview/, ""));
  }
  return mergedOptions;
}
function addQueryParameters(url, parameters) {
  const separator = /\?/.test(url) ? "&" : "?";
  const names = Object.keys(parameters);
  if (names.length === 0) {
    return url;
  }
  return url + separator + names.map((name) => {
    if (name === "q") {
      return "q=" + parameters.q.split("+").map(encodeURIComponent).join("+");
    }
    return `${name}=${encodeURIComponent(parameters[name])}`;
  }).join("&");
}
var urlVariableRegex = /\{[^{}}]+\}/g;
function removeNonChars(variableName) {
  return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g, "").split(/,/);
}
function extractUrlVariableNames(url) {
  const matches2 = url.match(urlVariableRegex);
  if (!matches2) {
    return [];
  }
  return matches2.map(removeNonChars).reduce((a, b) => a.concat(b), []);
}
function omit(object, keysToOmit) {
  const result = { __proto__: null };
  for (const key of Object.keys(object)) {
    if (keysToOmit.indexOf(key) === -1) {
      result[key] = object[key];
    }
  }
  return result;
}
function encodeReserved(str) {
  return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part) {
    if (!/%[0-9A-Fa-f]/.test(part)) {
      part = encodeURI(part).replace(/%5B/g, "[").replace(/%5D/g, "]");
    }
    return part;
  }).join("");
}
function encodeUnreserved(str) {
  return encodeURIComponent(str).replace(/[!'()*]/g, function(c) {
    return "%" + c.charCodeAt(0).toString(16).toUpperCase();
  });
}
function encodeValue(operator, value, key) {
  value = operator === "+" || operator === "#" ? encodeReserved(value) : encodeUnreserved(value);
  if (key) {
    return encodeUnreserved(key) + "=" + value;
  } else {
    return value;
  }
}
function isDefined(value) {
  return value !== void 0 && value !== null;
}
function isKeyOperator(operator) {
  return operator === ";" || operator === "&" || operator === "?";
}
function getValues(context2, operator, key, modifier) {
  var value = context2[key], result = [];
  if (isDefined(value) && value !== "") {
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") {
      value = value.toString();
      if (modifier && modifier !== "*") {
        value = value.substring(0, parseInt(modifier, 10));
      }
      result.push(
        encodeValue(operator, value, isKeyOperator(operator) ? key : "")
      );
    } else {
      if (modifier === "*") {
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            result.push(
              encodeValue(operator, value2, isKeyOperator(operator) ? key : "")
            );
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              result.push(encodeValue(operator, value[k], k));
            }
          });
        }
      } else {
        const tmp = [];
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            tmp.push(encodeValue(operator, value2));
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              tmp.push(encodeUnreserved(k));
              tmp.push(encodeValue(operator, value[k].toString()));
            }
          });
        }
        if (isKeyOperator(operator)) {
          result.push(encodeUnreserved(key) + "=" + tmp.join(","));
        } else if (tmp.length !== 0) {
          result.push(tmp.join(","));
        }
      }
    }
  } else {
    if (operator === ";") {
      if (isDefined(value)) {
        result.push(encodeUnreserved(key));
      }
    } else if (value === "" && (operator === "&" || operator === "?")) {
      result.push(encodeUnreserved(key) + "=");
    } else if (value === "") {
      result.push("");
    }
  }
  return result;
}
function parseUrl(template) {
  return {
    expand: expand.bind(null, template)
  };
}
function expand(template, context2) {
  var operators = ["+", "#", ".", "/", ";", "?", "&"];
  template = template.replace(
    /\{([^\{\}]+)\}|([^\{\}]+)/g,
    function(_, expression, literal) {
      if (expression) {
        let operator = "";
        const values = [];
        if (operators.indexOf(expression.charAt(0)) !== -1) {
          operator = expression.charAt(0);
          expression = expression.substr(1);
        }
        expression.split(/,/g).forEach(function(variable2) {
          var tmp = /([^:\*]*)(?::(\d+)|(\*))?/.exec(variable2);
          values.push(
            ...getValues(context2, operator, tmp[1], tmp[2] || tmp[3])
          );
        });
        if (operator && operator !== "+") {
          var separator = ",";
          if (operator === "?") {
            separator = "&";
          } else if (operator !== "#") {
            separator = operator;
          }
          return (values.length !== 0 ? operator : "") + values.join(separator);
        } else {
          return values.join(",");
        }
      } else {
        return encodeReserved(literal);
      }
    }
  );
  if (template === "/") {
    return template;
  } else {
    return template.replace(/\/$/, "");
  }
}
function parse(options) {
  let method = options.method.toUpperCase();
  let url = (options.url || "/").replace(/:([a-z]\w+)/g, "{$1}");
  let headers = Object.assign({}, options.headers);
  let body;
  let parameters = omit(options, [
    "method",
    "baseUrl",
    "url",
    "headers",
    "request",
    "mediaType"
  ]);
  const urlVariableNames = extractUrlVariableNames(url);
  url = parseUrl(url).expand(parameters);
  if (!/^http/.test(url)) {
    url = options.baseUrl + url;
  }
  const omittedParameters = Object.keys(options).filter((option) => urlVariableNames.includes(option)).concat("baseUrl");
  const remainingParameters = omit(parameters, omittedParameters);
  const isBinaryRequest = /application\/octet-stream/i.test(headers.accept);
  if (!isBinaryRequest) {
    if (options.mediaType.format) {
      headers.accept = headers.accept.split(/,/).map(
        (format) => format.replace(
          /application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,
          `application/vnd$1$2.${options.mediaType.format}`
        )
      ).join(",");
    }
    if (url.endsWith("/graphql")) {
      if (options.mediaType.previews?.length) {
        const previewsFromAcceptHeader = headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g) || [];
        headers.accept = previewsFromAcceptHeader.concat(options.mediaType.previews).map((preview) => {
          const format = options.mediaType.format ? `.${options.mediaType.format}` : "+json";
          return `application/vnd.github.${preview}-preview${format}`;
        }).join(",");
      }
    }
  }
  if (["GET", "HEAD"].includes(method)) {
    url = addQueryParameters(url, remainingParameters);
  } else {
    if ("data" in remainingParameters) {
      body = remainingParameters.data;
    } else {
      if (Object.keys(remainingParameters).length) {
        body = remainingParameters;
      }
    }
  }
  if (!headers["content-type"] && typeof body !== "undefined") {
    headers["content-type"] = "application/json; charset=utf-8";
  }
  if (["PATCH", "PUT"].includes(method) && typeof body === "undefined") {
    body = "";
  }
  return Object.assign(
    { method, url, headers },
    typeof body !== "undefined" ? { body } : null,
    options.request ? { request: options.request } : null
  );
}
function endpointWithDefaults(defaults, route, options) {
  return parse(merge(defaults, route, options));
}
function withDefaults(oldDefaults, newDefaults) {
  const DEFAULTS2 = merge(oldDefaults, newDefaults);
  const endpoint2 = endpointWithDefaults.bind(null, DEFAULTS2);
  return Object.assign(endpoint2, {
    DEFAULTS: DEFAULTS2,
    defaults: withDefaults.bind(null, DEFAULTS2),
    merge: merge.bind(null, DEFAULTS2),
    parse
  });
}
var endpoint = withDefaults(null, DEFAULTS);
//! node_modules/content-type/dist/index.js
var SP = 32;
var HTAB = 9;
var SEMI = 59;
var EQ = 61;
var DQUOTE = 34;
var BSLASH = 92;
var COMMA = 44;
var LOWER_CASE = 1;
var OWS = 2;
var SEMI_FLAG = 4;
var COMMA_FLAG = 8;
var TOKEN_FLAG = 16;
var NON_ASCII = 65280;
var CASE_FLAGS = LOWER_CASE | NON_ASCII;
var CHAR_MAP = new Uint8Array(256);
CHAR_MAP[HTAB] |= OWS;
CHAR_MAP[SP] |= OWS;
CHAR_MAP[SEMI] |= SEMI_FLAG;
CHAR_MAP[COMMA] |= COMMA_FLAG;
for (let code2 = 128; code2 <= 255; code2++) {
  CHAR_MAP[code2] |= LOWER_CASE;
}
for (const char of "!#$%&'*+-.^_`|~") {
  CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
}
for (let code2 = 48; code2 <= 57; code2++) {
  CHAR_MAP[code2] |= TOKEN_FLAG;
}
for (let code2 = 65; code2 <= 90; code2++) {
  CHAR_MAP[code2] |= LOWER_CASE | TOKEN_FLAG;
}
for (let code2 = 97; code2 <= 122; code2++) {
  CHAR_MAP[code2] |= TOKEN_FLAG;
}
var NullObject = /* @__PURE__ */ (() => {
  const C = function() {
  };
  C.prototype = /* @__PURE__ */ Object.create(null);
  return C;
})();
function parse2(header, options) {
  const stopFlags = SEMI_FLAG | (options?.comma === true ? COMMA_FLAG : 0);
  const len = header.length;
  let valueStart = options?.start ?? 0;
  while ((CHAR_MAP[header.charCodeAt(valueStart)] & OWS) !== 0) {
    valueStart++;
  }
  let index = valueStart;
  let typeFlags = 0;
  let whitespace = -1;
  let stop = options?.parameters === false ? COMMA_FLAG : 0;
  while (index < len) {
    const code2 = header.charCodeAt(index);
    const flags = CHAR_MAP[code2];
    if ((flags & stopFlags) !== 0) {
      stop |= flags & COMMA_FLAG;
      break;
    }
    if ((flags & OWS) !== 0) {
      if (whitespace === -1)
        whitespace = index;
    } else {
      whitespace = -1;
    }
    typeFlags |= code2 & NON_ASCII | flags;
    index++;
  }
  const valueEnd = whitespace === -1 ? index : whitespace;
  const value = header.slice(valueStart, valueEnd);
  const type = (typeFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
  if (index === len || stop !== 0) {
    return { type, index, parameters: new NullObject() };
  }
  return parseParameters(header, type, index, len, stopFlags);
}
function parseParameters(header, type, index, len, stopFlags) {
  const parameters = new NullObject();
  parameter: while (index < len) {
    index++;
    while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
      index++;
    }
    const keyStart = index;
    let keyFlags = 0;
    let keyWhitespace = -1;
    while (index < len) {
      const code2 = header.charCodeAt(index);
      const flags = CHAR_MAP[code2];
      if ((flags & stopFlags) !== 0) {
        if ((flags & COMMA_FLAG) !== 0)
          break parameter;
        continue parameter;
      }
      if (code2 === EQ) {
        const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
        const value = header.slice(keyStart, keyEnd);
        const key = (keyFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
        index++;
        while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
          index++;
        }
        if (index < len && header.charCodeAt(index) === DQUOTE) {
          const quotedStart = ++index;
          let escaped = false;
          while (index < len) {
            const code3 = header.charCodeAt(index);
            if (code3 === DQUOTE) {
              if (parameters[key] === void 0) {
                parameters[key] = escaped ? unescapeQuotedPairs(header, quotedStart, index) : header.slice(quotedStart, index);
              }
              index++;
              let stop2 = 0;
              while (index < len) {
                const code4 = header.charCodeAt(index);
                const flags2 = CHAR_MAP[code4];
                if ((flags2 & stopFlags) !== 0) {
                  stop2 = flags2 & COMMA_FLAG;
                  break;
                }
                index++;
              }
              if (stop2 !== 0)
                break parameter;
              continue parameter;
            }
            if (code3 === BSLASH && index + 1 < len) {
              escaped = true;
              index += 2;
              continue;
            }
            index++;
          }
          continue parameter;
        }
        const valueStart = index;
        let stop = 0;
        let valueWhitespace = -1;
        while (index < len) {
          const code3 = header.charCodeAt(index);
          const flags2 = CHAR_MAP[code3];
          if ((flags2 & stopFlags) !== 0) {
            stop = flags2 & COMMA_FLAG;
            break;
          }
          if ((flags2 & OWS) !== 0) {
            if (valueWhitespace === -1)
              valueWhitespace = index;
          } else {
            valueWhitespace = -1;
          }
          index++;
        }
        if (parameters[key] === void 0) {
          const valueEnd = valueWhitespace === -1 ? index : valueWhitespace;
          parameters[key] = header.slice(valueStart, valueEnd);
        }
        if (stop !== 0)
          break parameter;
        continue parameter;
      }
      if ((flags & OWS) !== 0) {
        if (keyWhitespace === -1)
          keyWhitespace = index;
      } else {
        keyWhitespace = -1;
      }
      keyFlags |= code2 & NON_ASCII | flags;
      index++;
    }
  }
  return { type, index, parameters };
}
function unescapeQuotedPairs(str, start, end) {
  let result = "";
  for (let index = start; index < end; index++) {
    if (str.charCodeAt(index) === BSLASH) {
      result += str.slice(start, index);
      start = ++index;
    }
  }
  return result + str.slice(start, end);
}
//! node_modules/json-with-bigint/json-with-bigint.js
var intRegex = /^-?\d+$/;
var noiseValue = /^-?\d+n+$/;
var originalStringify = JSON.stringify;
var originalParse = JSON.parse;
var customFormat = /^-?\d+n$/;
var bigIntsStringify = /([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
var noiseStringify = /([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;
var isUnstringifiable = (val) => val === void 0 || typeof val === "function" || typeof val === "symbol";
var isRawJSON = (val) => typeof JSON.isRawJSON === "function" && JSON.isRawJSON(val);
var decodeMarkedString = (value) => {
  if (typeof value !== "string") return value;
  if (customFormat.test(value)) return BigInt(value.slice(0, -1));
  if (noiseValue.test(value)) return value.slice(0, -1);
  return value;
};
var applyUserReviver = (reviver, thisArg, key, value, context2) => {
  if (typeof reviver !== "function") return value;
  return reviver.call(thisArg, key, value, context2);
};
var stringifyIteratively = (rootValue, replacer, spaceParam) => {
  let space = "";
  if (typeof spaceParam === "number") {
    space = " ".repeat(Math.min(10, Math.max(0, Math.floor(spaceParam))));
  } else if (typeof spaceParam === "string") {
    space = spaceParam.slice(0, 10);
  }
  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
  const supportsRawJSON = "rawJSON" in JSON;
  const prepareVal = (parent, key, val) => {
    const isObject2 = val !== null && typeof val === "object";
    const hasToJSON = isObject2 && typeof val.toJSON === "function";
    if (hasToJSON) {
      val = val.toJSON(key);
    }
    if (isFunctionReplacer) {
      val = replacer.call(parent, key, val);
    }
    const isPostReplacerObject = val !== null && typeof val === "object";
    if (isPostReplacerObject) {
      const isPrimitiveWrapper = val instanceof Number || val instanceof String || val instanceof Boolean;
      if (isPrimitiveWrapper) {
        val = val.valueOf();
      }
    }
    if (!supportsRawJSON && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }
    if (typeof val === "bigint") {
      if (supportsRawJSON) return JSON.rawJSON(val.toString());
      return val.toString() + "n";
    }
    return val;
  };
  const rootProcessed = prepareVal({ "": rootValue }, "", rootValue);
  if (isUnstringifiable(rootProcessed)) {
    return void 0;
  }
  const isRootPrimitive = rootProcessed === null || typeof rootProcessed !== "object";
  const isRootNativeRawJSON = isRawJSON(rootProcessed);
  if (isRootPrimitive || isRootNativeRawJSON) {
    return originalStringify(rootProcessed);
  }
  const createStackNode = (parent, key, val) => {
    const isArray = Array.isArray(val);
    return {
      parent,
      key,
      val,
      isArray,
      length: isArray ? val.length : 0,
      keys: isArray ? null : Object.keys(val),
      index: 0,
      first: true
    };
  };
  const chunks = [];
  let level = 0;
  const stack = [createStackNode({ "": rootProcessed }, "", rootProcessed)];
  const visited = new WeakSet([rootProcessed]);
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    if (node.index === 0) {
      chunks.push(node.isArray ? "[" : "{");
      level++;
    }
    let isDone = false;
    if (node.isArray) {
      if (node.index < node.length) {
        if (!node.first) chunks.push(",");
        if (space) chunks.push("\n" + space.repeat(level));
        const childRaw = node.val[node.index];
        const childVal = prepareVal(node.val, String(node.index), childRaw);
        if (isUnstringifiable(childVal)) {
          chunks.push("null");
          node.first = false;
          node.index++;
        } else {
          const isComplexObject = childVal !== null && typeof childVal === "object";
          const isNativeRaw = isRawJSON(childVal);
          if (isComplexObject && !isNativeRaw) {
            if (visited.has(childVal)) {
              throw new TypeError("Converting circular structure to JSON");
            }
            visited.add(childVal);
            stack.push(createStackNode(node.val, String(node.index), childVal));
            node.first = false;
            node.index++;
          } else {
            chunks.push(originalStringify(childVal));
            node.first = false;
            node.index++;
          }
        }
      } else {
        isDone = true;
      }
    } else {
      while (node.index < node.keys.length) {
        const k = node.keys[node.index++];
        const isFilteredOutByArray = propertyList && !propertyList.has(k);
        if (isFilteredOutByArray) continue;
        const childRaw = node.val[k];
        const childVal = prepareVal(node.val, k, childRaw);
        if (isUnstringifiable(childVal)) continue;
        if (!node.first) chunks.push(",");
        if (space) {
          chunks.push("\n" + space.repeat(level) + originalStringify(k) + ": ");
        } else {
          chunks.push(originalStringify(k) + ":");
        }
        const isComplexObject = childVal !== null && typeof childVal === "object";
        const isNativeRaw = isRawJSON(childVal);
        if (isComplexObject && !isNativeRaw) {
          if (visited.has(childVal)) {
            throw new TypeError("Converting circular structure to JSON");
          }
          visited.add(childVal);
          stack.push(createStackNode(node.val, k, childVal));
          node.first = false;
          break;
        } else {
          chunks.push(originalStringify(childVal));
          node.first = false;
        }
      }
      const isNodeFullyProcessed = node.index >= node.keys.length && stack[stack.length - 1] === node;
      if (isNodeFullyProcessed) {
        isDone = true;
      }
    }
    if (isDone) {
      level--;
      if (!node.first && space) chunks.push("\n" + space.repeat(level));
      chunks.push(node.isArray ? "]" : "}");
      visited.delete(node.val);
      stack.pop();
    }
  }
  return chunks.join("");
};
var createStringifyReplacer = (replacer, mapBigInt, markNoise) => {
  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
  let isTopLevel = true;
  return function(key, val) {
    const isPlainHolderObject = typeof this === "object" && this !== null && !Array.isArray(this);
    const isFilteredKey = !isTopLevel && propertyList !== null && isPlainHolderObject && !propertyList.has(String(key));
    isTopLevel = false;
    if (isFilteredKey) return void 0;
    if (isFunctionReplacer) {
      val = replacer.call(this, key, val);
    }
    if (markNoise && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }
    if (typeof val === "bigint") {
      return mapBigInt(val);
    }
    return val;
  };
};
var JSONStringify = (value, replacer, space) => {
  try {
    const supportsRawJSON = "rawJSON" in JSON;
    if (supportsRawJSON) {
      return originalStringify(
        value,
        createStringifyReplacer(
          replacer,
          (val) => JSON.rawJSON(val.toString()),
          false
        ),
        space
      );
    }
    if (!value && typeof value !== "bigint") {
      return originalStringify(value, replacer, space);
    }
    const convertedToCustomJSON = originalStringify(
      value,
      createStringifyReplacer(replacer, (val) => val.toString() + "n", true),
      space
    );
    if (convertedToCustomJSON === void 0) return void 0;
    const processedJSON = convertedToCustomJSON.replace(
      bigIntsStringify,
      "$1$2$3"
    );
    return processedJSON.replace(noiseStringify, "$1$2$3");
  } catch (error2) {
    if (error2 instanceof RangeError) {
      const convertedJSON = stringifyIteratively(value, replacer, space);
      if (convertedJSON === void 0) return void 0;
      const supportsRawJSON = "rawJSON" in JSON;
      if (supportsRawJSON) return convertedJSON;
      const processedJSON = convertedJSON.replace(bigIntsStringify, "$1$2$3");
      return processedJSON.replace(noiseStringify, "$1$2$3");
    }
    throw error2;
  }
};
var featureCache = /* @__PURE__ */ new Map();
var isContextSourceSupported = () => {
  const parseFingerprint = JSON.parse.toString();
  if (featureCache.has(parseFingerprint)) {
    return featureCache.get(parseFingerprint);
  }
  try {
    const result = JSON.parse(
      "1",
      (_, __, context2) => !!context2?.source && context2.source === "1"
    );
    featureCache.set(parseFingerprint, result);
    return result;
  } catch {
    featureCache.set(parseFingerprint, false);
    return false;
  }
};
var convertMarkedBigIntsReviver = function(key, value, context2, userReviver) {
  value = decodeMarkedString(value);
  return applyUserReviver(userReviver, this, key, value, context2);
};
var JSONParseV2 = (text3, reviver) => {
  return JSON.parse(text3, function(key, value, context2) {
    const isNumber = typeof value === "number";
    const isBigNumber = isNumber && (value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER);
    const hasSource = context2 !== void 0 && typeof context2.source === "string";
    const isIntSource = hasSource && intRegex.test(context2.source);
    const isBigInt = isBigNumber && isIntSource;
    if (isBigInt) value = BigInt(context2.source);
    return applyUserReviver(reviver, this, key, value, context2);
  });
};
var MAX_INT = Number.MAX_SAFE_INTEGER.toString();
var MAX_DIGITS = MAX_INT.length;
var stringsOrLargeNumbers = /"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
var noiseValueWithQuotes = /^"-?\d+n+"$/;
var jsonWhitespace = /* @__PURE__ */ new Set([" ", "	", "\r", "\n"]);
var isFollowedByColon = (text3, startIndex) => {
  let index = startIndex;
  while (jsonWhitespace.has(text3[index])) {
    index++;
  }
  return text3[index] === ":";
};
var applyReviverIteratively = (parsed, userReviver) => {
  const rootHolder = { "": parsed };
  const stack = [{ parent: rootHolder, key: "", visited: false }];
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    if (!node.visited) {
      node.visited = true;
      const value = node.parent[node.key];
      const isComplexObject = value !== null && typeof value === "object";
      if (isComplexObject) {
        const keys = Object.keys(value);
        for (let i = keys.length - 1; i >= 0; i--) {
          stack.push({ parent: value, key: keys[i], visited: false });
        }
      }
    } else {
      const { parent, key } = node;
      let value = decodeMarkedString(parent[key]);
      value = applyUserReviver(userReviver, parent, key, value);
      const isDeleted = value === void 0;
      if (isDeleted) {
        Reflect.deleteProperty(parent, key);
      } else {
        Reflect.defineProperty(parent, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true
        });
      }
      stack.pop();
    }
  }
  return rootHolder[""];
};
var serializeBigInts = (text3) => {
  return text3.replace(
    stringsOrLargeNumbers,
    (match, digits, fractional, exponential, offset) => {
      const isString = match[0] === '"';
      const isNoise = isString && noiseValueWithQuotes.test(match);
      if (isNoise) {
        const afterMatch = offset + match.length;
        const isPropertyName = isFollowedByColon(text3, afterMatch);
        if (isPropertyName) return match;
        return match.slice(0, -1) + 'n"';
      }
      const hasFractionalOrExponential = fractional || exponential;
      const isLessThanMaxSafeInt = digits && (digits.length < MAX_DIGITS || digits.length === MAX_DIGITS && digits <= MAX_INT);
      const isStandardValue = isString || hasFractionalOrExponential || isLessThanMaxSafeInt;
      if (isStandardValue) return match;
      return '"' + match + 'n"';
    }
  );
};
var createGuardedReviver = (reviver, onError) => {
  if (typeof reviver !== "function") return reviver;
  return function(...args) {
    try {
      return Reflect.apply(reviver, this, args);
    } catch (error2) {
      onError();
      throw error2;
    }
  };
};
var JSONParse = (text3, reviver) => {
  if (typeof text3 !== "string" || !text3) return originalParse(text3, reviver);
  let reviverFailed = false;
  const guardedReviver = createGuardedReviver(reviver, () => {
    reviverFailed = true;
  });
  try {
    if (isContextSourceSupported()) return JSONParseV2(text3, guardedReviver);
    const serializedData = serializeBigInts(text3);
    return originalParse(serializedData, function(key, value, context2) {
      return convertMarkedBigIntsReviver.call(
        this,
        key,
        value,
        context2,
        guardedReviver
      );
    });
  } catch (error2) {
    if (error2 instanceof RangeError && !reviverFailed) {
      const serializedData = serializeBigInts(text3);
      const parsed = originalParse(serializedData);
      return applyReviverIteratively(parsed, reviver);
    }
    throw error2;
  }
};
//! node_modules/@octokit/request-error/dist-src/index.js
var RequestError = class extends Error {
  name;
  /**
   * http status code
   */
  status;
  /**
   * Request options that lead to the error.
   */
  request;
  /**
   * Response object if a response was received
   */
  response;
  constructor(message, statusCode, options) {
    super(message, { cause: options.cause });
    this.name = "HttpError";
    this.status = Number.parseInt(statusCode);
    if (Number.isNaN(this.status)) {
      this.status = 0;
    }
    if ("response" in options) {
      this.response = options.response;
    }
    const requestCopy = Object.assign({}, options.request);
    if (options.request.headers.authorization) {
      requestCopy.headers = Object.assign({}, options.request.headers, {
        authorization: options.request.headers.authorization.replace(
          /(?<! ) .*$/,
          " [REDACTED]"
        )
      });
    }
    requestCopy.url = requestCopy.url.replace(/\bclient_secret=\w+/g, "client_secret=[REDACTED]").replace(/\baccess_token=\w+/g, "access_token=[REDACTED]");
    this.request = requestCopy;
  }
};
//! node_modules/@octokit/request/dist-bundle/index.js
var VERSION2 = "10.0.19";
var defaults_default = {
  headers: {
    "user-agent": `octokit-request.js/${VERSION2} ${getUserAgent()}`
  }
};
function isPlainObject2(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}
var noop = () => "";
async function fetchWrapper(requestOptions) {
  const fetch = requestOptions.request?.fetch || globalThis.fetch;
  if (!fetch) {
    throw new Error(
      "fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing"
    );
  }
  const log = requestOptions.request?.log || console;
  const parseSuccessResponseBody = requestOptions.request?.parseSuccessResponseBody !== false;
  const body = isPlainObject2(requestOptions.body) || Array.isArray(requestOptions.body) ? JSONStringify(requestOptions.body) : requestOptions.body;
  const requestHeaders = Object.fromEntries(
    Object.entries(requestOptions.headers).map(([name, value]) => [
      name,
      String(value)
    ])
  );
  let fetchResponse;
  try {
    fetchResponse = await fetch(requestOptions.url, {
      method: requestOptions.method,
      body,
      redirect: requestOptions.request?.redirect,
      headers: requestHeaders,
      signal: requestOptions.request?.signal,
      // duplex must be set if request.body is ReadableStream or Async Iterables.
      // See https://fetch.spec.whatwg.org/#dom-requestinit-duplex.
      ...requestOptions.body && { duplex: "half" }
    });
  } catch (error2) {
    let message = "Unknown Error";
    if (error2 instanceof Error) {
      if (error2.name === "AbortError") {
        error2.status = 500;
        throw error2;
      }
      message = error2.message;
      if (error2.name === "TypeError" && "cause" in error2) {
        if (error2.cause instanceof Error) {
          message = error2.cause.message;
        } else if (typeof error2.cause === "string") {
          message = error2.cause;
        }
      }
    }
    const requestError = new RequestError(message, 500, {
      request: requestOptions
    });
    requestError.cause = error2;
    throw requestError;
  }
  const status = fetchResponse.status;
  const url = fetchResponse.url;
  const responseHeaders = Object.fromEntries(fetchResponse.headers);
  const octokitResponse = {
    url,
    status,
    headers: responseHeaders,
    data: ""
  };
  if ("deprecation" in responseHeaders) {
    const matches2 = responseHeaders.link && responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
    const deprecationLink = matches2 && matches2.pop();
    log.warn(
      `[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink ? `. See ${deprecationLink}` : ""}`
    );
  }
  if (status === 204 || status === 205) {
    return octokitResponse;
  }
  if (requestOptions.method === "HEAD") {
    if (status < 400) {
      return octokitResponse;
    }
    throw new RequestError(fetchResponse.statusText, status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status === 304) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError("Not modified", status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status >= 400) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError(toErrorMessage(octokitResponse.data), status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  octokitResponse.data = parseSuccessResponseBody ? await getResponseData(fetchResponse) : fetchResponse.body;
  return octokitResponse;
}
async function getResponseData(response) {
  const contentType = response.headers.get("content-type");
  if (!contentType) {
    return response.text().catch(noop);
  }
  const mimetype = parse2(contentType);
  if (isJSONResponse(mimetype)) {
    let text3 = "";
    try {
      text3 = await response.text();
      return JSONParse(text3);
    } catch (err) {
      return text3;
    }
  } else if (mimetype.type.startsWith("text/") || // `application/octet-stream` is the canonical "arbitrary binary" type
  // (RFC 2046) and must never be decoded as text, even when the response
  // carries a (misleading) `charset=utf-8` parameter \u2014 see #751.
  mimetype.parameters.charset?.toLowerCase() === "utf-8" && mimetype.type !== "application/octet-stream") {
    return response.text().catch(noop);
  } else {
    return response.arrayBuffer().catch(
      /* v8 ignore next -- @preserve */
      () => new ArrayBuffer(0)
    );
  }
}
function isJSONResponse(mimetype) {
  return mimetype.type === "application/json" || mimetype.type === "application/graphql-response+json" || mimetype.type === "application/scim+json";
}
function toErrorMessage(data) {
  if (typeof data === "string") {
    return data;
  }
  if (data instanceof ArrayBuffer) {
    return "Unknown error";
  }
  if (typeof data === "object" && data !== null && "message" in data) {
    const objectData = data;
    const suffix = "documentation_url" in objectData ? ` - ${objectData.documentation_url}` : "";
    return Array.isArray(objectData.errors) ? `${objectData.message}: ${objectData.errors.map((v) => JSONStringify(v)).join(", ")}${suffix}` : `${objectData.message}${suffix}`;
  }
  return `Unknown error: ${JSONStringify(data)}`;
}
function withDefaults2(oldEndpoint, newDefaults) {
  const endpoint2 = oldEndpoint.defaults(newDefaults);
  const newApi = function(route, parameters) {
    const endpointOptions = endpoint2.merge(route, parameters);
    if (!endpointOptions.request || !endpointOptions.request.hook) {
      return fetchWrapper(endpoint2.parse(endpointOptions));
    }
    const request22 = (route2, parameters2) => {
      return fetchWrapper(
        endpoint2.parse(endpoint2.merge(route2, parameters2))
      );
    };
    Object.assign(request22, {
      endpoint: endpoint2,
      defaults: withDefaults2.bind(null, endpoint2)
    });
    return endpointOptions.request.hook(request22, endpointOptions);
  };
  return Object.assign(newApi, {
    endpoint: endpoint2,
    defaults: withDefaults2.bind(null, endpoint2)
  });
}
var request2 = withDefaults2(endpoint, defaults_default);
//! node_modules/@octokit/graphql/dist-bundle/index.js
var VERSION3 = "0.0.0-development";
function _buildMessageForResponseErrors(data) {
  return `Request failed due to following response errors:
` + data.errors.map((e) => ` - ${e.message}`).join("\n");
}
var GraphqlResponseError = class extends Error {
  constructor(request22, headers, response) {
    super(_buildMessageForResponseErrors(response));
    this.request = request22;
    this.headers = headers;
    this.response = response;
    this.errors = response.errors;
    this.data = response.data;
    if (Error.captureStackTrace) {
      Error.captureStackTrace(this, this.constructor);
    }
  }
  request;
  headers;
  response;
  name = "GraphqlResponseError";
  errors;
  data;
};
var NON_VARIABLE_OPTIONS = [
  "method",
  "baseUrl",
  "url",
  "headers",
  "request",
  "query",
  "mediaType",
  "operationName"
];
var FORBIDDEN_VARIABLE_OPTIONS = ["query", "method", "url"];
var GHES_V3_SUFFIX_REGEX = /\/api\/v3\/?$/;
function graphql(request22, query, options) {
  if (options) {
    if (typeof query === "string" && "query" in options) {
      return Promise.reject(
        new Error(`[@octokit/graphql] "query" cannot be used as variable name`)
      );
    }
    for (const key in options) {
      if (!FORBIDDEN_VARIABLE_OPTIONS.includes(key)) continue;
      return Promise.reject(
        new Error(
          `[@octokit/graphql] "${key}" cannot be used as variable name`
        )
      );
    }
  }
  const parsedOptions = typeof query === "string" ? Object.assign({ query }, options) : query;
  const requestOptions = Object.keys(
    parsedOptions
  ).reduce((result, key) => {
    if (NON_VARIABLE_OPTIONS.includes(key)) {
      result[key] = parsedOptions[key];
      return result;
    }
    if (!result.variables) {
      result.variables = {};
    }
    result.variables[key] = parsedOptions[key];
    return result;
  }, {});
  const baseUrl = parsedOptions.baseUrl || request22.endpoint.DEFAULTS.baseUrl;
  if (GHES_V3_SUFFIX_REGEX.test(baseUrl)) {
    requestOptions.url = baseUrl.replace(GHES_V3_SUFFIX_REGEX, "/api/graphql");
  }
  return request22(requestOptions).then((response) => {
    if (response.data.errors) {
      const headers = {};
      for (const key of Object.keys(response.headers)) {
        headers[key] = response.headers[key];
      }
      throw new GraphqlResponseError(
        requestOptions,
        headers,
        response.data
      );
    }
    return response.data.data;
  });
}
function withDefaults3(request22, newDefaults) {
  const newRequest = request22.defaults(newDefaults);
  const newApi = (query, options) => {
    return graphql(newRequest, query, options);
  };
  return Object.assign(newApi, {
    defaults: withDefaults3.bind(null, newRequest),
    endpoint: newRequest.endpoint
  });
}
var graphql2 = withDefaults3(request2, {
  headers: {
    "user-agent": `octokit-graphql.js/${VERSION3} ${getUserAgent()}`
  },
  method: "POST",
  url: "/graphql"
});
function withCustomRequest(customRequest) {
  return withDefaults3(customRequest, {
    method: "POST",
    url: "/graphql"
  });
}
//! node_modules/@octokit/auth-token/dist-bundle/index.js
var b64url = "(?:[a-zA-Z0-9_-]+)";
var sep = "\\.";
var jwtRE = new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);
var isJWT = jwtRE.test.bind(jwtRE);
async function auth(token) {
  const isApp = isJWT(token);
  const isInstallation = token.startsWith("v1.") || token.startsWith("ghs_");
  const isUserToServer = token.startsWith("ghu_");
  const tokenType = isApp ? "app" : isInstallation ? "installation" : isUserToServer ? "user-to-server" : "oauth";
  return {
    type: "token",
    token,
    tokenType
  };
}
function withAuthorizationPrefix(token) {
  if (token.split(/\./).length === 3) {
    return `bearer ${token}`;
  }
  return `token ${token}`;
}
async function hook(token, request3, route, parameters) {
  const endpoint2 = request3.endpoint.merge(
    route,
    parameters
  );
  endpoint2.headers.authorization = withAuthorizationPrefix(token);
  return request3(endpoint2);
}
var createTokenAuth = function createTokenAuth2(token) {
  if (!token) {
    throw new Error("[@octokit/auth-token] No token passed to createTokenAuth");
  }
  if (typeof token !== "string") {
    throw new Error(
      "[@octokit/auth-token] Token passed to createTokenAuth is not a string"
    );
  }
  token = token.replace(/^(token|bearer) +/i, "");
  return Object.assign(auth.bind(null, token), {
    hook: hook.bind(null, token)
  });
};
//! node_modules/@octokit/core/dist-src/version.js
var VERSION4 = "7.0.8";
//! node_modules/@octokit/core/dist-src/index.js
var noop2 = () => {
};
var consoleWarn = console.warn.bind(console);
var consoleError = console.error.bind(console);
function createLogger(logger = {}) {
  if (typeof logger.debug !== "function") {
    logger.debug = noop2;
  }
  if (typeof logger.info !== "function") {
    logger.info = noop2;
  }
  if (typeof logger.warn !== "function") {
    logger.warn = consoleWarn;
  }
  if (typeof logger.error !== "function") {
    logger.error = consoleError;
  }
  return logger;
}
var userAgentTrail = `octokit-core.js/${VERSION4} ${getUserAgent()}`;
var Octokit = class {
  static VERSION = VERSION4;
  static defaults(defaults) {
    const OctokitWithDefaults = class extends this {
      constructor(...args) {
        const options = args[0] || {};
        if (typeof defaults === "function") {
          super(defaults(options));
          return;
        }
        super(
          Object.assign(
            {},
            defaults,
            options,
            options.userAgent && defaults.userAgent ? {
              userAgent: `${options.userAgent} ${defaults.userAgent}`
            } : null
          )
        );
      }
    };
    return OctokitWithDefaults;
  }
  static plugins = [];
  /**
   * Attach a plugin (or many) to your Octokit instance.
   *
   * @example
   * const API = Octokit.plugin(plugin1, plugin2, plugin3, ...)
   */
  static plugin(...newPlugins) {
    const currentPlugins = this.plugins;
    const NewOctokit = class extends this {
      static plugins = currentPlugins.concat(
        newPlugins.filter((plugin) => !currentPlugins.includes(plugin))
      );
    };
    return NewOctokit;
  }
  constructor(options = {}) {
    const hook2 = new before_after_hook_default.Collection();
    const requestDefaults = {
      baseUrl: request2.endpoint.DEFAULTS.baseUrl,
      headers: {},
      request: Object.assign({}, options.request, {
        // @ts-ignore internal usage only, no need to type
        hook: hook2.bind(null, "request")
      }),
      mediaType: {
        previews: [],
        format: ""
      }
    };
    requestDefaults.headers["user-agent"] = options.userAgent ? `${options.userAgent} ${userAgentTrail}` : userAgentTrail;
    if (options.baseUrl) {
      requestDefaults.baseUrl = options.baseUrl;
    }
    if (options.previews) {
      requestDefaults.mediaType.previews = options.previews;
    }
    if (options.timeZone) {
      requestDefaults.headers["time-zone"] = options.timeZone;
    }
    this.request = request2.defaults(requestDefaults);
    this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
    this.log = createLogger(options.log);
    this.hook = hook2;
    if (!options.authStrategy) {
      if (!options.auth) {
        this.auth = async () => ({
          type: "unauthenticated"
        });
      } else {
        const auth2 = createTokenAuth(options.auth);
        hook2.wrap("request", auth2.hook);
        this.auth = auth2;
      }
    } else {
      const { authStrategy, ...otherOptions } = options;
      const auth2 = authStrategy(
        Object.assign(
          {
            request: this.request,
            log: this.log,
            // we pass the current octokit instance as well as its constructor options
            // to allow for authentication strategies that return a new octokit instance
            // that shares the same internal state as the current one. The original
            // requirement for this was the "event-octokit" authentication strategy
            // of https://github.com/probot/octokit-auth-probot.
            octokit: this,
            octokitOptions: otherOptions
          },
          options.auth
        )
      );
      hook2.wrap("request", auth2.hook);
      this.auth = auth2;
    }
    const classConstructor = this.constructor;
    for (let i = 0; i < classConstructor.plugins.length; ++i) {
      Object.assign(this, classConstructor.plugins[i](this, options));
    }
  }
  // assigned during constructor
  request;
  graphql;
  log;
  hook;
  // TODO: type `octokit.auth` based on passed options.authStrategy
  auth;
};
//! node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION5 = "6.0.0";
//! node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request3, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request3(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error2) => {
      const requestId = error2.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error2.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error2;
    });
  });
}
requestLog.VERSION = VERSION5;
//! node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
var VERSION6 = "0.0.0-development";
function normalizePaginatedListResponse(response) {
  if (!response.data) {
    return {
      ...response,
      data: []
    };
  }
  const responseNeedsNormalization = ("total_count" in response.data || "total_commits" in response.data) && !("url" in response.data);
  if (!responseNeedsNormalization) return response;
  const incompleteResults = response.data.incomplete_results;
  const repositorySelection = response.data.repository_selection;
  const totalCount = response.data.total_count;
  const totalCommits = response.data.total_commits;
  delete response.data.incomplete_results;
  delete response.data.repository_selection;
  delete response.data.total_count;
  delete response.data.total_commits;
  const namespaceKey = Object.keys(response.data)[0];
  const data = response.data[namespaceKey];
  response.data = data;
  if (typeof incompleteResults !== "undefined") {
    response.data.incomplete_results = incompleteResults;
  }
  if (typeof repositorySelection !== "undefined") {
    response.data.repository_selection = repositorySelection;
  }
  response.data.total_count = totalCount;
  response.data.total_commits = totalCommits;
  return response;
}
function iterator(octokit, route, parameters) {
  const options = typeof route === "function" ? route.endpoint(parameters) : octokit.request.endpoint(route, parameters);
  const requestMethod = typeof route === "function" ? route : octokit.request;
  const method = options.method;
  const headers = options.headers;
  let url = options.url;
  return {
    [Symbol.asyncIterator]: () => ({
      async next() {
        if (!url) return { done: true };
        try {
          const response = await requestMethod({ method, url, headers });
          const normalizedResponse = normalizePaginatedListResponse(response);
          url = ((normalizedResponse.headers.link || "").match(
            /<([^<>]+)>;\s*rel="next"/
          ) || [])[1];
          if (!url && "total_commits" in normalizedResponse.data) {
            const parsedUrl = new URL(normalizedResponse.url);
            const params = parsedUrl.searchParams;
            const page = parseInt(params.get("page") || "1", 10);
            const per_page = parseInt(params.get("per_page") || "250", 10);
            if (page * per_page < normalizedResponse.data.total_commits) {
              params.set("page", String(page + 1));
              url = parsedUrl.toString();
            }
          }
          return { value: normalizedResponse };
        } catch (error2) {
          if (error2.status !== 409) throw error2;
          url = "";
          return {
            value: {
              status: 200,
              headers: {},
              data: []
            }
          };
        }
      }
    })
  };
}
function paginate(octokit, route, parameters, mapFn) {
  if (typeof parameters === "function") {
    mapFn = parameters;
    parameters = void 0;
  }
  return gather(
    octokit,
    [],
    iterator(octokit, route, parameters)[Symbol.asyncIterator](),
    mapFn
  );
}
function gather(octokit, results, iterator2, mapFn) {
  return iterator2.next().then((result) => {
    if (result.done) {
      return results;
    }
    let earlyExit = false;
    function done() {
      earlyExit = true;
    }
    results = results.concat(
      mapFn ? mapFn(result.value, done) : result.value.data
    );
    if (earlyExit) {
      return results;
    }
    return gather(octokit, results, iterator2, mapFn);
  });
}
var composePaginateRest = Object.assign(paginate, {
  iterator
});
function paginateRest(octokit) {
  return {
    paginate: Object.assign(paginate.bind(null, octokit), {
      iterator: iterator.bind(null, octokit)
    })
  };
}
paginateRest.VERSION = VERSION6;
//! node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
var VERSION7 = "17.0.0";
//! node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
var Endpoints = {
  actions: {
    addCustomLabelsToSelfHostedRunnerForOrg: [
      "POST /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    addCustomLabelsToSelfHostedRunnerForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    addRepoAccessToSelfHostedRunnerGroupInOrg: [
      "PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    approveWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"
    ],
    cancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"
    ],
    createEnvironmentVariable: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    createHostedRunnerForOrg: ["POST /orgs/{org}/actions/hosted-runners"],
    createOrUpdateEnvironmentSecret: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    createOrUpdateOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}"],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    createOrgVariable: ["POST /orgs/{org}/actions/variables"],
    createRegistrationTokenForOrg: [
      "POST /orgs/{org}/actions/runners/registration-token"
    ],
    createRegistrationTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/registration-token"
    ],
    createRemoveTokenForOrg: ["POST /orgs/{org}/actions/runners/remove-token"],
    createRemoveTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/remove-token"
    ],
    createRepoVariable: ["POST /repos/{owner}/{repo}/actions/variables"],
    createWorkflowDispatch: [
      "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"
    ],
    deleteActionsCacheById: [
      "DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"
    ],
    deleteActionsCacheByKey: [
      "DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"
    ],
    deleteArtifact: [
      "DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"
    ],
    deleteCustomImageFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    deleteCustomImageVersionFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    deleteEnvironmentSecret: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    deleteEnvironmentVariable: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    deleteHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}"],
    deleteOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    deleteRepoVariable: [
      "DELETE /repos/{owner}/{repo}/actions/variables/{name}"
    ],
    deleteSelfHostedRunnerFromOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}"
    ],
    deleteSelfHostedRunnerFromRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    deleteWorkflowRun: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],
    deleteWorkflowRunLogs: [
      "DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    disableSelectedRepositoryGithubActionsOrganization: [
      "DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    disableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"
    ],
    downloadArtifact: [
      "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"
    ],
    downloadJobLogsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"
    ],
    downloadWorkflowRunAttemptLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"
    ],
    downloadWorkflowRunLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    enableSelectedRepositoryGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    enableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"
    ],
    forceCancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"
    ],
    generateRunnerJitconfigForOrg: [
      "POST /orgs/{org}/actions/runners/generate-jitconfig"
    ],
    generateRunnerJitconfigForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"
    ],
    getActionsCacheList: ["GET /repos/{owner}/{repo}/actions/caches"],
    getActionsCacheUsage: ["GET /repos/{owner}/{repo}/actions/cache/usage"],
    getActionsCacheUsageByRepoForOrg: [
      "GET /orgs/{org}/actions/cache/usage-by-repository"
    ],
    getActionsCacheUsageForOrg: ["GET /orgs/{org}/actions/cache/usage"],
    getAllowedActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/selected-actions"
    ],
    getAllowedActionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    getArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
    getCustomImageForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    getCustomImageVersionForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    getCustomOidcSubClaimForRepo: [
      "GET /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    getEnvironmentPublicKey: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"
    ],
    getEnvironmentSecret: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    getEnvironmentVariable: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    getGithubActionsDefaultWorkflowPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions/workflow"
    ],
    getGithubActionsDefaultWorkflowPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    getGithubActionsPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions"
    ],
    getGithubActionsPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions"
    ],
    getHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    getHostedRunnersGithubOwnedImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/github-owned"
    ],
    getHostedRunnersLimitsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/limits"
    ],
    getHostedRunnersMachineSpecsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/machine-sizes"
    ],
    getHostedRunnersPartnerImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/partner"
    ],
    getHostedRunnersPlatformsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/platforms"
    ],
    getJobForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],
    getOrgPublicKey: ["GET /orgs/{org}/actions/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}"],
    getOrgVariable: ["GET /orgs/{org}/actions/variables/{name}"],
    getPendingDeploymentsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    getRepoPermissions: [
      "GET /repos/{owner}/{repo}/actions/permissions",
      {},
      { renamed: ["actions", "getGithubActionsPermissionsRepository"] }
    ],
    getRepoPublicKey: ["GET /repos/{owner}/{repo}/actions/secrets/public-key"],
    getRepoSecret: ["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
    getRepoVariable: ["GET /repos/{owner}/{repo}/actions/variables/{name}"],
    getReviewsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"
    ],
    getSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}"],
    getSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    getWorkflow: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],
    getWorkflowAccessToRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/access"
    ],
    getWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],
    getWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"
    ],
    getWorkflowRunUsage: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"
    ],
    getWorkflowUsage: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"
    ],
    listArtifactsForRepo: ["GET /repos/{owner}/{repo}/actions/artifacts"],
    listCustomImageVersionsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"
    ],
    listCustomImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom"
    ],
    listEnvironmentSecrets: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"
    ],
    listEnvironmentVariables: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    listGithubHostedRunnersInGroupForOrg: [
      "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"
    ],
    listHostedRunnersForOrg: ["GET /orgs/{org}/actions/hosted-runners"],
    listJobsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"
    ],
    listJobsForWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"
    ],
    listLabelsForSelfHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    listLabelsForSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    listOrgSecrets: ["GET /orgs/{org}/actions/secrets"],
    listOrgVariables: ["GET /orgs/{org}/actions/variables"],
    listRepoOrganizationSecrets: [
      "GET /repos/{owner}/{repo}/actions/organization-secrets"
    ],
    listRepoOrganizationVariables: [
      "GET /repos/{owner}/{repo}/actions/organization-variables"
    ],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/actions/secrets"],
    listRepoVariables: ["GET /repos/{owner}/{repo}/actions/variables"],
    listRepoWorkflows: ["GET /repos/{owner}/{repo}/actions/workflows"],
    listRunnerApplicationsForOrg: ["GET /orgs/{org}/actions/runners/downloads"],
    listRunnerApplicationsForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/downloads"
    ],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    listSelectedReposForOrgVariable: [
      "GET /orgs/{org}/actions/variables/{name}/repositories"
    ],
    listSelectedRepositoriesEnabledGithubActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/repositories"
    ],
    listSelfHostedRunnersForOrg: ["GET /orgs/{org}/actions/runners"],
    listSelfHostedRunnersForRepo: ["GET /repos/{owner}/{repo}/actions/runners"],
    listWorkflowRunArtifacts: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"
    ],
    listWorkflowRuns: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"
    ],
    listWorkflowRunsForRepo: ["GET /repos/{owner}/{repo}/actions/runs"],
    reRunJobForWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"
    ],
    reRunWorkflow: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],
    reRunWorkflowFailedJobs: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    removeCustomLabelFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeCustomLabelFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgVariable: [
      "DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    reviewCustomGatesForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"
    ],
    reviewPendingDeploymentsForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    setAllowedActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/selected-actions"
    ],
    setAllowedActionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    setCustomLabelsForSelfHostedRunnerForOrg: [
      "PUT /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    setCustomLabelsForSelfHostedRunnerForRepo: [
      "PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    setCustomOidcSubClaimForRepo: [
      "PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    setGithubActionsDefaultWorkflowPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/workflow"
    ],
    setGithubActionsDefaultWorkflowPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    setGithubActionsPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions"
    ],
    setGithubActionsPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories"
    ],
    setSelectedRepositoriesEnabledGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories"
    ],
    setWorkflowAccessToRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/access"
    ],
    updateEnvironmentVariable: [
      "PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    updateHostedRunnerForOrg: [
      "PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    updateOrgVariable: ["PATCH /orgs/{org}/actions/variables/{name}"],
    updateRepoVariable: [
      "PATCH /repos/{owner}/{repo}/actions/variables/{name}"
    ]
  },
  activity: {
    checkRepoIsStarredByAuthenticatedUser: ["GET /user/starred/{owner}/{repo}"],
    deleteRepoSubscription: ["DELETE /repos/{owner}/{repo}/subscription"],
    deleteThreadSubscription: [
      "DELETE /notifications/threads/{thread_id}/subscription"
    ],
    getFeeds: ["GET /feeds"],
    getRepoSubscription: ["GET /repos/{owner}/{repo}/subscription"],
    getThread: ["GET /notifications/threads/{thread_id}"],
    getThreadSubscriptionForAuthenticatedUser: [
      "GET /notifications/threads/{thread_id}/subscription"
    ],
    listEventsForAuthenticatedUser: ["GET /users/{username}/events"],
    listNotificationsForAuthenticatedUser: ["GET /notifications"],
    listOrgEventsForAuthenticatedUser: [
      "GET /users/{username}/events/orgs/{org}"
    ],
    listPublicEvents: ["GET /events"],
    listPublicEventsForRepoNetwork: ["GET /networks/{owner}/{repo}/events"],
    listPublicEventsForUser: ["GET /users/{username}/events/public"],
    listPublicOrgEvents: ["GET /orgs/{org}/events"],
    listReceivedEventsForUser: ["GET /users/{username}/received_events"],
    listReceivedPublicEventsForUser: [
      "GET /users/{username}/received_events/public"
    ],
    listRepoEvents: ["GET /repos/{owner}/{repo}/events"],
    listRepoNotificationsForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/notifications"
    ],
    listReposStarredByAuthenticatedUser: ["GET /user/starred"],
    listReposStarredByUser: ["GET /users/{username}/starred"],
    listReposWatchedByUser: ["GET /users/{username}/subscriptions"],
    listStargazersForRepo: ["GET /repos/{owner}/{repo}/stargazers"],
    listWatchedReposForAuthenticatedUser: ["GET /user/subscriptions"],
    listWatchersForRepo: ["GET /repos/{owner}/{repo}/subscribers"],
    markNotificationsAsRead: ["PUT /notifications"],
    markRepoNotificationsAsRead: ["PUT /repos/{owner}/{repo}/notifications"],
    markThreadAsDone: ["DELETE /notifications/threads/{thread_id}"],
    markThreadAsRead: ["PATCH /notifications/threads/{thread_id}"],
    setRepoSubscription: ["PUT /repos/{owner}/{repo}/subscription"],
    setThreadSubscription: [
      "PUT /notifications/threads/{thread_id}/subscription"
    ],
    starRepoForAuthenticatedUser: ["PUT /user/starred/{owner}/{repo}"],
    unstarRepoForAuthenticatedUser: ["DELETE /user/starred/{owner}/{repo}"]
  },
  apps: {
    addRepoToInstallation: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "addRepoToInstallationForAuthenticatedUser"] }
    ],
    addRepoToInstallationForAuthenticatedUser: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    checkToken: ["POST /applications/{client_id}/token"],
    createFromManifest: ["POST /app-manifests/{code}/conversions"],
    createInstallationAccessToken: [
      "POST /app/installations/{installation_id}/access_tokens"
    ],
    deleteAuthorization: ["DELETE /applications/{client_id}/grant"],
    deleteInstallation: ["DELETE /app/installations/{installation_id}"],
    deleteToken: ["DELETE /applications/{client_id}/token"],
    getAuthenticated: ["GET /app"],
    getBySlug: ["GET /apps/{app_slug}"],
    getInstallation: ["GET /app/installations/{installation_id}"],
    getOrgInstallation: ["GET /orgs/{org}/installation"],
    getRepoInstallation: ["GET /repos/{owner}/{repo}/installation"],
    getSubscriptionPlanForAccount: [
      "GET /marketplace_listing/accounts/{account_id}"
    ],
    getSubscriptionPlanForAccountStubbed: [
      "GET /marketplace_listing/stubbed/accounts/{account_id}"
    ],
    getUserInstallation: ["GET /users/{username}/installation"],
    getWebhookConfigForApp: ["GET /app/hook/config"],
    getWebhookDelivery: ["GET /app/hook/deliveries/{delivery_id}"],
    listAccountsForPlan: ["GET /marketplace_listing/plans/{plan_id}/accounts"],
    listAccountsForPlanStubbed: [
      "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"
    ],
    listInstallationReposForAuthenticatedUser: [
      "GET /user/installations/{installation_id}/repositories"
    ],
    listInstallationRequestsForAuthenticatedApp: [
      "GET /app/installation-requests"
    ],
    listInstallations: ["GET /app/installations"],
    listInstallationsForAuthenticatedUser: ["GET /user/installations"],
    listPlans: ["GET /marketplace_listing/plans"],
    listPlansStubbed: ["GET /marketplace_listing/stubbed/plans"],
    listReposAccessibleToInstallation: ["GET /installation/repositories"],
    listSubscriptionsForAuthenticatedUser: ["GET /user/marketplace_purchases"],
    listSubscriptionsForAuthenticatedUserStubbed: [
      "GET /user/marketplace_purchases/stubbed"
    ],
    listWebhookDeliveries: ["GET /app/hook/deliveries"],
    redeliverWebhookDelivery: [
      "POST /app/hook/deliveries/{delivery_id}/attempts"
    ],
    removeRepoFromInstallation: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "removeRepoFromInstallationForAuthenticatedUser"] }
    ],
    removeRepoFromInstallationForAuthenticatedUser: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    resetToken: ["PATCH /applications/{client_id}/token"],
    revokeInstallationAccessToken: ["DELETE /installation/token"],
    scopeToken: ["POST /applications/{client_id}/token/scoped"],
    suspendInstallation: ["PUT /app/installations/{installation_id}/suspended"],
    unsuspendInstallation: [
      "DELETE /app/installations/{installation_id}/suspended"
    ],
    updateWebhookConfigForApp: ["PATCH /app/hook/config"]
  },
  billing: {
    getGithubActionsBillingOrg: ["GET /orgs/{org}/settings/billing/actions"],
    getGithubActionsBillingUser: [
      "GET /users/{username}/settings/billing/actions"
    ],
    getGithubBillingPremiumRequestUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/premium_request/usage"
    ],
    getGithubBillingPremiumRequestUsageReportUser: [
      "GET /users/{username}/settings/billing/premium_request/usage"
    ],
    getGithubBillingUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/usage"
    ],
    getGithubBillingUsageReportUser: [
      "GET /users/{username}/settings/billing/usage"
    ],
    getGithubPackagesBillingOrg: ["GET /orgs/{org}/settings/billing/packages"],
    getGithubPackagesBillingUser: [
      "GET /users/{username}/settings/billing/packages"
    ],
    getSharedStorageBillingOrg: [
      "GET /orgs/{org}/settings/billing/shared-storage"
    ],
    getSharedStorageBillingUser: [
      "GET /users/{username}/settings/billing/shared-storage"
    ]
  },
  campaigns: {
    createCampaign: ["POST /orgs/{org}/campaigns"],
    deleteCampaign: ["DELETE /orgs/{org}/campaigns/{campaign_number}"],
    getCampaignSummary: ["GET /orgs/{org}/campaigns/{campaign_number}"],
    listOrgCampaigns: ["GET /orgs/{org}/campaigns"],
    updateCampaign: ["PATCH /orgs/{org}/campaigns/{campaign_number}"]
  },
  checks: {
    create: ["POST /repos/{owner}/{repo}/check-runs"],
    createSuite: ["POST /repos/{owner}/{repo}/check-suites"],
    get: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],
    getSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],
    listAnnotations: [
      "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"
    ],
    listForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],
    listForSuite: [
      "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"
    ],
    listSuitesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],
    rerequestRun: [
      "POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"
    ],
    rerequestSuite: [
      "POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"
    ],
    setSuitesPreferences: [
      "PATCH /repos/{owner}/{repo}/check-suites/preferences"
    ],
    update: ["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]
  },
  codeScanning: {
    commitAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"
    ],
    createAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    createVariantAnalysis: [
      "POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"
    ],
    deleteAnalysis: [
      "DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"
    ],
    deleteCodeqlDatabase: [
      "DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",
      {},
      { renamedParameters: { alert_id: "alert_number" } }
    ],
    getAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"
    ],
    getAutofix: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    getCodeqlDatabase: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getDefaultSetup: ["GET /repos/{owner}/{repo}/code-scanning/default-setup"],
    getSarif: ["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],
    getVariantAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"
    ],
    getVariantAnalysisRepoTask: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"
    ],
    listAlertInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/code-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/code-scanning/alerts"],
    listAlertsInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
      {},
      { renamed: ["codeScanning", "listAlertInstances"] }
    ],
    listCodeqlDatabases: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases"
    ],
    listRecentAnalyses: ["GET /repos/{owner}/{repo}/code-scanning/analyses"],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"
    ],
    updateDefaultSetup: [
      "PATCH /repos/{owner}/{repo}/code-scanning/default-setup"
    ],
    uploadSarif: ["POST /repos/{owner}/{repo}/code-scanning/sarifs"]
  },
  codeSecurity: {
    attachConfiguration: [
      "POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"
    ],
    attachEnterpriseConfiguration: [
      "POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"
    ],
    createConfiguration: ["POST /orgs/{org}/code-security/configurations"],
    createConfigurationForEnterprise: [
      "POST /enterprises/{enterprise}/code-security/configurations"
    ],
    deleteConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    deleteConfigurationForEnterprise: [
      "DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    detachConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/detach"
    ],
    getConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    getConfigurationForRepository: [
      "GET /repos/{owner}/{repo}/code-security-configuration"
    ],
    getConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations"
    ],
    getConfigurationsForOrg: ["GET /orgs/{org}/code-security/configurations"],
    getDefaultConfigurations: [
      "GET /orgs/{org}/code-security/configurations/defaults"
    ],
    getDefaultConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/defaults"
    ],
    getRepositoriesForConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"
    ],
    getRepositoriesForEnterpriseConfiguration: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"
    ],
    getSingleConfigurationForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    setConfigurationAsDefault: [
      "PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"
    ],
    setConfigurationAsDefaultForEnterprise: [
      "PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"
    ],
    updateConfiguration: [
      "PATCH /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    updateEnterpriseConfiguration: [
      "PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ]
  },
  codesOfConduct: {
    getAllCodesOfConduct: ["GET /codes_of_conduct"],
    getConductCode: ["GET /codes_of_conduct/{key}"]
  },
  codespaces: {
    addRepositoryForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    checkPermissionsForDevcontainer: [
      "GET /repos/{owner}/{repo}/codespaces/permissions_check"
    ],
    codespaceMachinesForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/machines"
    ],
    createForAuthenticatedUser: ["POST /user/codespaces"],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}"
    ],
    createWithPrForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"
    ],
    createWithRepoForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/codespaces"
    ],
    deleteForAuthenticatedUser: ["DELETE /user/codespaces/{codespace_name}"],
    deleteFromOrganization: [
      "DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    deleteSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}"
    ],
    exportForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/exports"
    ],
    getCodespacesForUserInOrg: [
      "GET /orgs/{org}/members/{username}/codespaces"
    ],
    getExportDetailsForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/exports/{export_id}"
    ],
    getForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/codespaces/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}"],
    getPublicKeyForAuthenticatedUser: [
      "GET /user/codespaces/secrets/public-key"
    ],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    getSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}"
    ],
    listDevcontainersInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/devcontainers"
    ],
    listForAuthenticatedUser: ["GET /user/codespaces"],
    listInOrganization: [
      "GET /orgs/{org}/codespaces",
      {},
      { renamedParameters: { org_id: "org" } }
    ],
    listInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces"
    ],
    listOrgSecrets: ["GET /orgs/{org}/codespaces/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/codespaces/secrets"],
    listRepositoriesForSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}/repositories"
    ],
    listSecretsForAuthenticatedUser: ["GET /user/codespaces/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    preFlightWithRepoForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/new"
    ],
    publishForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/publish"
    ],
    removeRepositoryForSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repoMachinesForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/machines"
    ],
    setRepositoriesForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    startForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/start"],
    stopForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/stop"],
    stopInOrganization: [
      "POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"
    ],
    updateForAuthenticatedUser: ["PATCH /user/codespaces/{codespace_name}"]
  },
  copilot: {
    addCopilotSeatsForTeams: [
      "POST /orgs/{org}/copilot/billing/selected_teams"
    ],
    addCopilotSeatsForUsers: [
      "POST /orgs/{org}/copilot/billing/selected_users"
    ],
    cancelCopilotSeatAssignmentForTeams: [
      "DELETE /orgs/{org}/copilot/billing/selected_teams"
    ],
    cancelCopilotSeatAssignmentForUsers: [
      "DELETE /orgs/{org}/copilot/billing/selected_users"
    ],
    copilotMetricsForOrganization: ["GET /orgs/{org}/copilot/metrics"],
    copilotMetricsForTeam: ["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],
    getCopilotOrganizationDetails: ["GET /orgs/{org}/copilot/billing"],
    getCopilotSeatDetailsForUser: [
      "GET /orgs/{org}/members/{username}/copilot"
    ],
    listCopilotSeats: ["GET /orgs/{org}/copilot/billing/seats"]
  },
  credentials: { revoke: ["POST /credentials/revoke"] },
  dependabot: {
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    getAlert: ["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
    getOrgPublicKey: ["GET /orgs/{org}/dependabot/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}"],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    listAlertsForEnterprise: [
      "GET /enterprises/{enterprise}/dependabot/alerts"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/dependabot/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/dependabot/alerts"],
    listOrgSecrets: ["GET /orgs/{org}/dependabot/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/dependabot/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repositoryAccessForOrg: [
      "GET /organizations/{org}/dependabot/repository-access"
    ],
    setRepositoryAccessDefaultLevel: [
      "PUT /organizations/{org}/dependabot/repository-access/default-level"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"
    ],
    updateRepositoryAccessForOrg: [
      "PATCH /organizations/{org}/dependabot/repository-access"
    ]
  },
  dependencyGraph: {
    createRepositorySnapshot: [
      "POST /repos/{owner}/{repo}/dependency-graph/snapshots"
    ],
    diffRange: [
      "GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"
    ],
    exportSbom: ["GET /repos/{owner}/{repo}/dependency-graph/sbom"]
  },
  emojis: { get: ["GET /emojis"] },
  enterpriseTeamMemberships: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"
    ],
    get: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    list: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],
    remove: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ]
  },
  enterpriseTeamOrganizations: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"
    ],
    delete: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignment: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignments: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"
    ]
  },
  enterpriseTeams: {
    create: ["POST /enterprises/{enterprise}/teams"],
    delete: ["DELETE /enterprises/{enterprise}/teams/{team_slug}"],
    get: ["GET /enterprises/{enterprise}/teams/{team_slug}"],
    list: ["GET /enterprises/{enterprise}/teams"],
    update: ["PATCH /enterprises/{enterprise}/teams/{team_slug}"]
  },
  gists: {
    checkIsStarred: ["GET /gists/{gist_id}/star"],
    create: ["POST /gists"],
    createComment: ["POST /gists/{gist_id}/comments"],
    delete: ["DELETE /gists/{gist_id}"],
    deleteComment: ["DELETE /gists/{gist_id}/comments/{comment_id}"],
    fork: ["POST /gists/{gist_id}/forks"],
    get: ["GET /gists/{gist_id}"],
    getComment: ["GET /gists/{gist_id}/comments/{comment_id}"],
    getRevision: ["GET /gists/{gist_id}/{sha}"],
    list: ["GET /gists"],
    listComments: ["GET /gists/{gist_id}/comments"],
    listCommits: ["GET /gists/{gist_id}/commits"],
    listForUser: ["GET /users/{username}/gists"],
    listForks: ["GET /gists/{gist_id}/forks"],
    listPublic: ["GET /gists/public"],
    listStarred: ["GET /gists/starred"],
    star: ["PUT /gists/{gist_id}/star"],
    unstar: ["DELETE /gists/{gist_id}/star"],
    update: ["PATCH /gists/{gist_id}"],
    updateComment: ["PATCH /gists/{gist_id}/comments/{comment_id}"]
  },
  git: {
    createBlob: ["POST /repos/{owner}/{repo}/git/blobs"],
    createCommit: ["POST /repos/{owner}/{repo}/git/commits"],
    createRef: ["POST /repos/{owner}/{repo}/git/refs"],
    createTag: ["POST /repos/{owner}/{repo}/git/tags"],
    createTree: ["POST /repos/{owner}/{repo}/git/trees"],
    deleteRef: ["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],
    getBlob: ["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],
    getCommit: ["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],
    getRef: ["GET /repos/{owner}/{repo}/git/ref/{ref}"],
    getTag: ["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],
    getTree: ["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],
    listMatchingRefs: ["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],
    updateRef: ["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]
  },
  gitignore: {
    getAllTemplates: ["GET /gitignore/templates"],
    getTemplate: ["GET /gitignore/templates/{name}"]
  },
  hostedCompute: {
    createNetworkConfigurationForOrg: [
      "POST /orgs/{org}/settings/network-configurations"
    ],
    deleteNetworkConfigurationFromOrg: [
      "DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkConfigurationForOrg: [
      "GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkSettingsForOrg: [
      "GET /orgs/{org}/settings/network-settings/{network_settings_id}"
    ],
    listNetworkConfigurationsForOrg: [
      "GET /orgs/{org}/settings/network-configurations"
    ],
    updateNetworkConfigurationForOrg: [
      "PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ]
  },
  interactions: {
    getRestrictionsForAuthenticatedUser: ["GET /user/interaction-limits"],
    getRestrictionsForOrg: ["GET /orgs/{org}/interaction-limits"],
    getRestrictionsForRepo: ["GET /repos/{owner}/{repo}/interaction-limits"],
    getRestrictionsForYourPublicRepos: [
      "GET /user/interaction-limits",
      {},
      { renamed: ["interactions", "getRestrictionsForAuthenticatedUser"] }
    ],
    removeRestrictionsForAuthenticatedUser: ["DELETE /user/interaction-limits"],
    removeRestrictionsForOrg: ["DELETE /orgs/{org}/interaction-limits"],
    removeRestrictionsForRepo: [
      "DELETE /repos/{owner}/{repo}/interaction-limits"
    ],
    removeRestrictionsForYourPublicRepos: [
      "DELETE /user/interaction-limits",
      {},
      { renamed: ["interactions", "removeRestrictionsForAuthenticatedUser"] }
    ],
    setRestrictionsForAuthenticatedUser: ["PUT /user/interaction-limits"],
    setRestrictionsForOrg: ["PUT /orgs/{org}/interaction-limits"],
    setRestrictionsForRepo: ["PUT /repos/{owner}/{repo}/interaction-limits"],
    setRestrictionsForYourPublicRepos: [
      "PUT /user/interaction-limits",
      {},
      { renamed: ["interactions", "setRestrictionsForAuthenticatedUser"] }
    ]
  },
  issues: {
    addAssignees: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    addBlockedByDependency: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    addLabels: ["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    addSubIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    checkUserCanBeAssigned: ["GET /repos/{owner}/{repo}/assignees/{assignee}"],
    checkUserCanBeAssignedToIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"
    ],
    create: ["POST /repos/{owner}/{repo}/issues"],
    createComment: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/comments"
    ],
    createLabel: ["POST /repos/{owner}/{repo}/labels"],
    createMilestone: ["POST /repos/{owner}/{repo}/milestones"],
    deleteComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"
    ],
    deleteLabel: ["DELETE /repos/{owner}/{repo}/labels/{name}"],
    deleteMilestone: [
      "DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"
    ],
    get: ["GET /repos/{owner}/{repo}/issues/{issue_number}"],
    getComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    getEvent: ["GET /repos/{owner}/{repo}/issues/events/{event_id}"],
    getLabel: ["GET /repos/{owner}/{repo}/labels/{name}"],
    getMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],
    getParent: ["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],
    list: ["GET /issues"],
    listAssignees: ["GET /repos/{owner}/{repo}/assignees"],
    listComments: ["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],
    listCommentsForRepo: ["GET /repos/{owner}/{repo}/issues/comments"],
    listDependenciesBlockedBy: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    listDependenciesBlocking: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"
    ],
    listEvents: ["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],
    listEventsForRepo: ["GET /repos/{owner}/{repo}/issues/events"],
    listEventsForTimeline: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"
    ],
    listForAuthenticatedUser: ["GET /user/issues"],
    listForOrg: ["GET /orgs/{org}/issues"],
    listForRepo: ["GET /repos/{owner}/{repo}/issues"],
    listLabelsForMilestone: [
      "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"
    ],
    listLabelsForRepo: ["GET /repos/{owner}/{repo}/labels"],
    listLabelsOnIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    listMilestones: ["GET /repos/{owner}/{repo}/milestones"],
    listSubIssues: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    lock: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    removeAllLabels: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    removeAssignees: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    removeDependencyBlockedBy: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"
    ],
    removeLabel: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"
    ],
    removeSubIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"
    ],
    reprioritizeSubIssue: [
      "PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"
    ],
    setLabels: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    unlock: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    update: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],
    updateComment: ["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    updateLabel: ["PATCH /repos/{owner}/{repo}/labels/{name}"],
    updateMilestone: [
      "PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"
    ]
  },
  licenses: {
    get: ["GET /licenses/{license}"],
    getAllCommonlyUsed: ["GET /licenses"],
    getForRepo: ["GET /repos/{owner}/{repo}/license"]
  },
  markdown: {
    render: ["POST /markdown"],
    renderRaw: [
      "POST /markdown/raw",
      { headers: { "content-type": "text/plain; charset=utf-8" } }
    ]
  },
  meta: {
    get: ["GET /meta"],
    getAllVersions: ["GET /versions"],
    getOctocat: ["GET /octocat"],
    getZen: ["GET /zen"],
    root: ["GET /"]
  },
  migrations: {
    deleteArchiveForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/archive"
    ],
    deleteArchiveForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/archive"
    ],
    downloadArchiveForOrg: [
      "GET /orgs/{org}/migrations/{migration_id}/archive"
    ],
    getArchiveForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/archive"
    ],
    getStatusForAuthenticatedUser: ["GET /user/migrations/{migration_id}"],
    getStatusForOrg: ["GET /orgs/{org}/migrations/{migration_id}"],
    listForAuthenticatedUser: ["GET /user/migrations"],
    listForOrg: ["GET /orgs/{org}/migrations"],
    listReposForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/repositories"
    ],
    listReposForOrg: ["GET /orgs/{org}/migrations/{migration_id}/repositories"],
    listReposForUser: [
      "GET /user/migrations/{migration_id}/repositories",
      {},
      { renamed: ["migrations", "listReposForAuthenticatedUser"] }
    ],
    startForAuthenticatedUser: ["POST /user/migrations"],
    startForOrg: ["POST /orgs/{org}/migrations"],
    unlockRepoForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"
    ],
    unlockRepoForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"
    ]
  },
  oidc: {
    getOidcCustomSubTemplateForOrg: [
      "GET /orgs/{org}/actions/oidc/customization/sub"
    ],
    updateOidcCustomSubTemplateForOrg: [
      "PUT /orgs/{org}/actions/oidc/customization/sub"
    ]
  },
  orgs: {
    addSecurityManagerTeam: [
      "PUT /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team"
      }
    ],
    assignTeamToOrgRole: [
      "PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    assignUserToOrgRole: [
      "PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    blockUser: ["PUT /orgs/{org}/blocks/{username}"],
    cancelInvitation: ["DELETE /orgs/{org}/invitations/{invitation_id}"],
    checkBlockedUser: ["GET /orgs/{org}/blocks/{username}"],
    checkMembershipForUser: ["GET /orgs/{org}/members/{username}"],
    checkPublicMembershipForUser: ["GET /orgs/{org}/public_members/{username}"],
    convertMemberToOutsideCollaborator: [
      "PUT /orgs/{org}/outside_collaborators/{username}"
    ],
    createArtifactStorageRecord: [
      "POST /orgs/{org}/artifacts/metadata/storage-record"
    ],
    createInvitation: ["POST /orgs/{org}/invitations"],
    createIssueType: ["POST /orgs/{org}/issue-types"],
    createWebhook: ["POST /orgs/{org}/hooks"],
    customPropertiesForOrgsCreateOrUpdateOrganizationValues: [
      "PATCH /organizations/{org}/org-properties/values"
    ],
    customPropertiesForOrgsGetOrganizationValues: [
      "GET /organizations/{org}/org-properties/values"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinition: [
      "PUT /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinitions: [
      "PATCH /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationValues: [
      "PATCH /orgs/{org}/properties/values"
    ],
    customPropertiesForReposDeleteOrganizationDefinition: [
      "DELETE /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinition: [
      "GET /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinitions: [
      "GET /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposGetOrganizationValues: [
      "GET /orgs/{org}/properties/values"
    ],
    delete: ["DELETE /orgs/{org}"],
    deleteAttestationsBulk: ["POST /orgs/{org}/attestations/delete-request"],
    deleteAttestationsById: [
      "DELETE /orgs/{org}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /orgs/{org}/attestations/digest/{subject_digest}"
    ],
    deleteIssueType: ["DELETE /orgs/{org}/issue-types/{issue_type_id}"],
    deleteWebhook: ["DELETE /orgs/{org}/hooks/{hook_id}"],
    disableSelectedRepositoryImmutableReleasesOrganization: [
      "DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    enableSelectedRepositoryImmutableReleasesOrganization: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    get: ["GET /orgs/{org}"],
    getImmutableReleasesSettings: [
      "GET /orgs/{org}/settings/immutable-releases"
    ],
    getImmutableReleasesSettingsRepositories: [
      "GET /orgs/{org}/settings/immutable-releases/repositories"
    ],
    getMembershipForAuthenticatedUser: ["GET /user/memberships/orgs/{org}"],
    getMembershipForUser: ["GET /orgs/{org}/memberships/{username}"],
    getOrgRole: ["GET /orgs/{org}/organization-roles/{role_id}"],
    getOrgRulesetHistory: ["GET /orgs/{org}/rulesets/{ruleset_id}/history"],
    getOrgRulesetVersion: [
      "GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getWebhook: ["GET /orgs/{org}/hooks/{hook_id}"],
    getWebhookConfigForOrg: ["GET /orgs/{org}/hooks/{hook_id}/config"],
    getWebhookDelivery: [
      "GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    list: ["GET /organizations"],
    listAppInstallations: ["GET /orgs/{org}/installations"],
    listArtifactStorageRecords: [
      "GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"
    ],
    listAttestationRepositories: ["GET /orgs/{org}/attestations/repositories"],
    listAttestations: ["GET /orgs/{org}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedUsers: ["GET /orgs/{org}/blocks"],
    listFailedInvitations: ["GET /orgs/{org}/failed_invitations"],
    listForAuthenticatedUser: ["GET /user/orgs"],
    listForUser: ["GET /users/{username}/orgs"],
    listInvitationTeams: ["GET /orgs/{org}/invitations/{invitation_id}/teams"],
    listIssueTypes: ["GET /orgs/{org}/issue-types"],
    listMembers: ["GET /orgs/{org}/members"],
    listMembershipsForAuthenticatedUser: ["GET /user/memberships/orgs"],
    listOrgRoleTeams: ["GET /orgs/{org}/organization-roles/{role_id}/teams"],
    listOrgRoleUsers: ["GET /orgs/{org}/organization-roles/{role_id}/users"],
    listOrgRoles: ["GET /orgs/{org}/organization-roles"],
    listOrganizationFineGrainedPermissions: [
      "GET /orgs/{org}/organization-fine-grained-permissions"
    ],
    listOutsideCollaborators: ["GET /orgs/{org}/outside_collaborators"],
    listPatGrantRepositories: [
      "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"
    ],
    listPatGrantRequestRepositories: [
      "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"
    ],
    listPatGrantRequests: ["GET /orgs/{org}/personal-access-token-requests"],
    listPatGrants: ["GET /orgs/{org}/personal-access-tokens"],
    listPendingInvitations: ["GET /orgs/{org}/invitations"],
    listPublicMembers: ["GET /orgs/{org}/public_members"],
    listSecurityManagerTeams: [
      "GET /orgs/{org}/security-managers",
      {},
      {
        deprecated: "octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams"
      }
    ],
    listWebhookDeliveries: ["GET /orgs/{org}/hooks/{hook_id}/deliveries"],
    listWebhooks: ["GET /orgs/{org}/hooks"],
    pingWebhook: ["POST /orgs/{org}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeMember: ["DELETE /orgs/{org}/members/{username}"],
    removeMembershipForUser: ["DELETE /orgs/{org}/memberships/{username}"],
    removeOutsideCollaborator: [
      "DELETE /orgs/{org}/outside_collaborators/{username}"
    ],
    removePublicMembershipForAuthenticatedUser: [
      "DELETE /orgs/{org}/public_members/{username}"
    ],
    removeSecurityManagerTeam: [
      "DELETE /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"
      }
    ],
    reviewPatGrantRequest: [
      "POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"
    ],
    reviewPatGrantRequestsInBulk: [
      "POST /orgs/{org}/personal-access-token-requests"
    ],
    revokeAllOrgRolesTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}"
    ],
    revokeAllOrgRolesUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}"
    ],
    revokeOrgRoleTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    revokeOrgRoleUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    setImmutableReleasesSettings: [
      "PUT /orgs/{org}/settings/immutable-releases"
    ],
    setImmutableReleasesSettingsRepositories: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories"
    ],
    setMembershipForUser: ["PUT /orgs/{org}/memberships/{username}"],
    setPublicMembershipForAuthenticatedUser: [
      "PUT /orgs/{org}/public_members/{username}"
    ],
    unblockUser: ["DELETE /orgs/{org}/blocks/{username}"],
    update: ["PATCH /orgs/{org}"],
    updateIssueType: ["PUT /orgs/{org}/issue-types/{issue_type_id}"],
    updateMembershipForAuthenticatedUser: [
      "PATCH /user/memberships/orgs/{org}"
    ],
    updatePatAccess: ["POST /orgs/{org}/personal-access-tokens/{pat_id}"],
    updatePatAccesses: ["POST /orgs/{org}/personal-access-tokens"],
    updateWebhook: ["PATCH /orgs/{org}/hooks/{hook_id}"],
    updateWebhookConfigForOrg: ["PATCH /orgs/{org}/hooks/{hook_id}/config"]
  },
  packages: {
    deletePackageForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}"
    ],
    deletePackageForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    deletePackageForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}"
    ],
    deletePackageVersionForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getAllPackageVersionsForAPackageOwnedByAnOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
      {},
      { renamed: ["packages", "getAllPackageVersionsForPackageOwnedByOrg"] }
    ],
    getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions",
      {},
      {
        renamed: [
          "packages",
          "getAllPackageVersionsForPackageOwnedByAuthenticatedUser"
        ]
      }
    ],
    getAllPackageVersionsForPackageOwnedByAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions"
    ],
    getPackageForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}"
    ],
    getPackageForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    getPackageForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}"
    ],
    getPackageVersionForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    listDockerMigrationConflictingPackagesForAuthenticatedUser: [
      "GET /user/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForOrganization: [
      "GET /orgs/{org}/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForUser: [
      "GET /users/{username}/docker/conflicts"
    ],
    listPackagesForAuthenticatedUser: ["GET /user/packages"],
    listPackagesForOrganization: ["GET /orgs/{org}/packages"],
    listPackagesForUser: ["GET /users/{username}/packages"],
    restorePackageForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageVersionForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ]
  },
  privateRegistries: {
    createOrgPrivateRegistry: ["POST /orgs/{org}/private-registries"],
    deleteOrgPrivateRegistry: [
      "DELETE /orgs/{org}/private-registries/{secret_name}"
    ],
    getOrgPrivateRegistry: ["GET /orgs/{org}/private-registries/{secret_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/private-registries/public-key"],
    listOrgPrivateRegistries: ["GET /orgs/{org}/private-registries"],
    updateOrgPrivateRegistry: [
      "PATCH /orgs/{org}/private-registries/{secret_name}"
    ]
  },
  projects: {
    addItemForOrg: ["POST /orgs/{org}/projectsV2/{project_number}/items"],
    addItemForUser: [
      "POST /users/{username}/projectsV2/{project_number}/items"
    ],
    deleteItemForOrg: [
      "DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    deleteItemForUser: [
      "DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    getFieldForOrg: [
      "GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getFieldForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getForOrg: ["GET /orgs/{org}/projectsV2/{project_number}"],
    getForUser: ["GET /users/{username}/projectsV2/{project_number}"],
    getOrgItem: ["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
    getUserItem: [
      "GET /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    listFieldsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields"],
    listFieldsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields"
    ],
    listForOrg: ["GET /orgs/{org}/projectsV2"],
    listForUser: ["GET /users/{username}/projectsV2"],
    listItemsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/items"],
    listItemsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/items"
    ],
    updateItemForOrg: [
      "PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    updateItemForUser: [
      "PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ]
  },
  pulls: {
    checkIfMerged: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    create: ["POST /repos/{owner}/{repo}/pulls"],
    createReplyForReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"
    ],
    createReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    createReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    deletePendingReview: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    deleteReviewComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ],
    dismissReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"
    ],
    get: ["GET /repos/{owner}/{repo}/pulls/{pull_number}"],
    getReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    getReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
    list: ["GET /repos/{owner}/{repo}/pulls"],
    listCommentsForReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],
    listFiles: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],
    listRequestedReviewers: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    listReviewComments: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    listReviewCommentsForRepo: ["GET /repos/{owner}/{repo}/pulls/comments"],
    listReviews: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    merge: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    removeRequestedReviewers: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    requestReviewers: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    submitReview: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"
    ],
    update: ["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],
    updateBranch: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"
    ],
    updateReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    updateReviewComment: [
      "PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ]
  },
  rateLimit: { get: ["GET /rate_limit"] },
  reactions: {
    createForCommitComment: [
      "POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    createForIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"
    ],
    createForIssueComment: [
      "POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    createForPullRequestReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    createForRelease: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    createForTeamDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    createForTeamDiscussionInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ],
    deleteForCommitComment: [
      "DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"
    ],
    deleteForIssueComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForPullRequestComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForRelease: [
      "DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussion: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussionComment: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"
    ],
    listForCommitComment: [
      "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    listForIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
    listForIssueComment: [
      "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    listForPullRequestReviewComment: [
      "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    listForRelease: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    listForTeamDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    listForTeamDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ]
  },
  repos: {
    acceptInvitation: [
      "PATCH /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "acceptInvitationForAuthenticatedUser"] }
    ],
    acceptInvitationForAuthenticatedUser: [
      "PATCH /user/repository_invitations/{invitation_id}"
    ],
    addAppAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    addCollaborator: ["PUT /repos/{owner}/{repo}/collaborators/{username}"],
    addStatusCheckContexts: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    addTeamAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    addUserAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    cancelPagesDeployment: [
      "POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"
    ],
    checkAutomatedSecurityFixes: [
      "GET /repos/{owner}/{repo}/automated-security-fixes"
    ],
    checkCollaborator: ["GET /repos/{owner}/{repo}/collaborators/{username}"],
    checkImmutableReleases: ["GET /repos/{owner}/{repo}/immutable-releases"],
    checkPrivateVulnerabilityReporting: [
      "GET /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    checkVulnerabilityAlerts: [
      "GET /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    codeownersErrors: ["GET /repos/{owner}/{repo}/codeowners/errors"],
    compareCommits: ["GET /repos/{owner}/{repo}/compare/{base}...{head}"],
    compareCommitsWithBasehead: [
      "GET /repos/{owner}/{repo}/compare/{basehead}"
    ],
    createAttestation: ["POST /repos/{owner}/{repo}/attestations"],
    createAutolink: ["POST /repos/{owner}/{repo}/autolinks"],
    createCommitComment: [
      "POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    createCommitSignatureProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    createCommitStatus: ["POST /repos/{owner}/{repo}/statuses/{sha}"],
    createDeployKey: ["POST /repos/{owner}/{repo}/keys"],
    createDeployment: ["POST /repos/{owner}/{repo}/deployments"],
    createDeploymentBranchPolicy: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    createDeploymentProtectionRule: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    createDeploymentStatus: [
      "POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    createDispatchEvent: ["POST /repos/{owner}/{repo}/dispatches"],
    createForAuthenticatedUser: ["POST /user/repos"],
    createFork: ["POST /repos/{owner}/{repo}/forks"],
    createInOrg: ["POST /orgs/{org}/repos"],
    createOrUpdateEnvironment: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    createOrUpdateFileContents: ["PUT /repos/{owner}/{repo}/contents/{path}"],
    createOrgRuleset: ["POST /orgs/{org}/rulesets"],
    createPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments"],
    createPagesSite: ["POST /repos/{owner}/{repo}/pages"],
    createRelease: ["POST /repos/{owner}/{repo}/releases"],
    createRepoRuleset: ["POST /repos/{owner}/{repo}/rulesets"],
    createUsingTemplate: [
      "POST /repos/{template_owner}/{template_repo}/generate"
    ],
    createWebhook: ["POST /repos/{owner}/{repo}/hooks"],
    customPropertiesForReposCreateOrUpdateRepositoryValues: [
      "PATCH /repos/{owner}/{repo}/properties/values"
    ],
    customPropertiesForReposGetRepositoryValues: [
      "GET /repos/{owner}/{repo}/properties/values"
    ],
    declineInvitation: [
      "DELETE /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "declineInvitationForAuthenticatedUser"] }
    ],
    declineInvitationForAuthenticatedUser: [
      "DELETE /user/repository_invitations/{invitation_id}"
    ],
    delete: ["DELETE /repos/{owner}/{repo}"],
    deleteAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    deleteAdminBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    deleteAnEnvironment: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    deleteAutolink: ["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    deleteBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    deleteCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],
    deleteCommitSignatureProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    deleteDeployKey: ["DELETE /repos/{owner}/{repo}/keys/{key_id}"],
    deleteDeployment: [
      "DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"
    ],
    deleteDeploymentBranchPolicy: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    deleteFile: ["DELETE /repos/{owner}/{repo}/contents/{path}"],
    deleteInvitation: [
      "DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    deleteOrgRuleset: ["DELETE /orgs/{org}/rulesets/{ruleset_id}"],
    deletePagesSite: ["DELETE /repos/{owner}/{repo}/pages"],
    deletePullRequestReviewProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    deleteRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}"],
    deleteReleaseAsset: [
      "DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    deleteRepoRuleset: ["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    deleteWebhook: ["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],
    disableAutomatedSecurityFixes: [
      "DELETE /repos/{owner}/{repo}/automated-security-fixes"
    ],
    disableDeploymentProtectionRule: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    disableImmutableReleases: [
      "DELETE /repos/{owner}/{repo}/immutable-releases"
    ],
    disablePrivateVulnerabilityReporting: [
      "DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    disableVulnerabilityAlerts: [
      "DELETE /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    downloadArchive: [
      "GET /repos/{owner}/{repo}/zipball/{ref}",
      {},
      { renamed: ["repos", "downloadZipballArchive"] }
    ],
    downloadTarballArchive: ["GET /repos/{owner}/{repo}/tarball/{ref}"],
    downloadZipballArchive: ["GET /repos/{owner}/{repo}/zipball/{ref}"],
    enableAutomatedSecurityFixes: [
      "PUT /repos/{owner}/{repo}/automated-security-fixes"
    ],
    enableImmutableReleases: ["PUT /repos/{owner}/{repo}/immutable-releases"],
    enablePrivateVulnerabilityReporting: [
      "PUT /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    enableVulnerabilityAlerts: [
      "PUT /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    generateReleaseNotes: [
      "POST /repos/{owner}/{repo}/releases/generate-notes"
    ],
    get: ["GET /repos/{owner}/{repo}"],
    getAccessRestrictions: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    getAdminBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    getAllDeploymentProtectionRules: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    getAllEnvironments: ["GET /repos/{owner}/{repo}/environments"],
    getAllStatusCheckContexts: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"
    ],
    getAllTopics: ["GET /repos/{owner}/{repo}/topics"],
    getAppsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"
    ],
    getAutolink: ["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    getBranch: ["GET /repos/{owner}/{repo}/branches/{branch}"],
    getBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    getBranchRules: ["GET /repos/{owner}/{repo}/rules/branches/{branch}"],
    getClones: ["GET /repos/{owner}/{repo}/traffic/clones"],
    getCodeFrequencyStats: ["GET /repos/{owner}/{repo}/stats/code_frequency"],
    getCollaboratorPermissionLevel: [
      "GET /repos/{owner}/{repo}/collaborators/{username}/permission"
    ],
    getCombinedStatusForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/status"],
    getCommit: ["GET /repos/{owner}/{repo}/commits/{ref}"],
    getCommitActivityStats: ["GET /repos/{owner}/{repo}/stats/commit_activity"],
    getCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}"],
    getCommitSignatureProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    getCommunityProfileMetrics: ["GET /repos/{owner}/{repo}/community/profile"],
    getContent: ["GET /repos/{owner}/{repo}/contents/{path}"],
    getContributorsStats: ["GET /repos/{owner}/{repo}/stats/contributors"],
    getCustomDeploymentProtectionRule: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    getDeployKey: ["GET /repos/{owner}/{repo}/keys/{key_id}"],
    getDeployment: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],
    getDeploymentBranchPolicy: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    getDeploymentStatus: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"
    ],
    getEnvironment: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    getLatestPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/latest"],
    getLatestRelease: ["GET /repos/{owner}/{repo}/releases/latest"],
    getOrgRuleSuite: ["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],
    getOrgRuleSuites: ["GET /orgs/{org}/rulesets/rule-suites"],
    getOrgRuleset: ["GET /orgs/{org}/rulesets/{ruleset_id}"],
    getOrgRulesets: ["GET /orgs/{org}/rulesets"],
    getPages: ["GET /repos/{owner}/{repo}/pages"],
    getPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],
    getPagesDeployment: [
      "GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"
    ],
    getPagesHealthCheck: ["GET /repos/{owner}/{repo}/pages/health"],
    getParticipationStats: ["GET /repos/{owner}/{repo}/stats/participation"],
    getPullRequestReviewProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    getPunchCardStats: ["GET /repos/{owner}/{repo}/stats/punch_card"],
    getReadme: ["GET /repos/{owner}/{repo}/readme"],
    getReadmeInDirectory: ["GET /repos/{owner}/{repo}/readme/{dir}"],
    getRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}"],
    getReleaseAsset: ["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],
    getReleaseByTag: ["GET /repos/{owner}/{repo}/releases/tags/{tag}"],
    getRepoRuleSuite: [
      "GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"
    ],
    getRepoRuleSuites: ["GET /repos/{owner}/{repo}/rulesets/rule-suites"],
    getRepoRuleset: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    getRepoRulesetHistory: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"
    ],
    getRepoRulesetVersion: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getRepoRulesets: ["GET /repos/{owner}/{repo}/rulesets"],
    getStatusChecksProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    getTeamsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"
    ],
    getTopPaths: ["GET /repos/{owner}/{repo}/traffic/popular/paths"],
    getTopReferrers: ["GET /repos/{owner}/{repo}/traffic/popular/referrers"],
    getUsersWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"
    ],
    getViews: ["GET /repos/{owner}/{repo}/traffic/views"],
    getWebhook: ["GET /repos/{owner}/{repo}/hooks/{hook_id}"],
    getWebhookConfigForRepo: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    getWebhookDelivery: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    listActivities: ["GET /repos/{owner}/{repo}/activity"],
    listAttestations: [
      "GET /repos/{owner}/{repo}/attestations/{subject_digest}"
    ],
    listAutolinks: ["GET /repos/{owner}/{repo}/autolinks"],
    listBranches: ["GET /repos/{owner}/{repo}/branches"],
    listBranchesForHeadCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"
    ],
    listCollaborators: ["GET /repos/{owner}/{repo}/collaborators"],
    listCommentsForCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    listCommitCommentsForRepo: ["GET /repos/{owner}/{repo}/comments"],
    listCommitStatusesForRef: [
      "GET /repos/{owner}/{repo}/commits/{ref}/statuses"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/commits"],
    listContributors: ["GET /repos/{owner}/{repo}/contributors"],
    listCustomDeploymentRuleIntegrations: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"
    ],
    listDeployKeys: ["GET /repos/{owner}/{repo}/keys"],
    listDeploymentBranchPolicies: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    listDeploymentStatuses: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    listDeployments: ["GET /repos/{owner}/{repo}/deployments"],
    listForAuthenticatedUser: ["GET /user/repos"],
    listForOrg: ["GET /orgs/{org}/repos"],
    listForUser: ["GET /users/{username}/repos"],
    listForks: ["GET /repos/{owner}/{repo}/forks"],
    listInvitations: ["GET /repos/{owner}/{repo}/invitations"],
    listInvitationsForAuthenticatedUser: ["GET /user/repository_invitations"],
    listLanguages: ["GET /repos/{owner}/{repo}/languages"],
    listPagesBuilds: ["GET /repos/{owner}/{repo}/pages/builds"],
    listPublic: ["GET /repositories"],
    listPullRequestsAssociatedWithCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"
    ],
    listReleaseAssets: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/assets"
    ],
    listReleases: ["GET /repos/{owner}/{repo}/releases"],
    listTags: ["GET /repos/{owner}/{repo}/tags"],
    listTeams: ["GET /repos/{owner}/{repo}/teams"],
    listWebhookDeliveries: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"
    ],
    listWebhooks: ["GET /repos/{owner}/{repo}/hooks"],
    merge: ["POST /repos/{owner}/{repo}/merges"],
    mergeUpstream: ["POST /repos/{owner}/{repo}/merge-upstream"],
    pingWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeAppAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    removeCollaborator: [
      "DELETE /repos/{owner}/{repo}/collaborators/{username}"
    ],
    removeStatusCheckContexts: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    removeStatusCheckProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    removeTeamAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    removeUserAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    renameBranch: ["POST /repos/{owner}/{repo}/branches/{branch}/rename"],
    replaceAllTopics: ["PUT /repos/{owner}/{repo}/topics"],
    requestPagesBuild: ["POST /repos/{owner}/{repo}/pages/builds"],
    setAdminBranchProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    setAppAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    setStatusCheckContexts: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    setTeamAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    setUserAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    testPushWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],
    transfer: ["POST /repos/{owner}/{repo}/transfer"],
    update: ["PATCH /repos/{owner}/{repo}"],
    updateBranchProtection: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    updateCommitComment: ["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],
    updateDeploymentBranchPolicy: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    updateInformationAboutPagesSite: ["PUT /repos/{owner}/{repo}/pages"],
    updateInvitation: [
      "PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    updateOrgRuleset: ["PUT /orgs/{org}/rulesets/{ruleset_id}"],
    updatePullRequestReviewProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    updateRelease: ["PATCH /repos/{owner}/{repo}/releases/{release_id}"],
    updateReleaseAsset: [
      "PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    updateRepoRuleset: ["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    updateStatusCheckPotection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",
      {},
      { renamed: ["repos", "updateStatusCheckProtection"] }
    ],
    updateStatusCheckProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    updateWebhook: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],
    updateWebhookConfigForRepo: [
      "PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    uploadReleaseAsset: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",
      { baseUrl: "https://uploads.github.com" }
    ]
  },
  search: {
    code: ["GET /search/code"],
    commits: ["GET /search/commits"],
    issuesAndPullRequests: ["GET /search/issues"],
    labels: ["GET /search/labels"],
    repos: ["GET /search/repositories"],
    topics: ["GET /search/topics"],
    users: ["GET /search/users"]
  },
  secretScanning: {
    createPushProtectionBypass: [
      "POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    getScanHistory: ["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],
    listAlertsForOrg: ["GET /orgs/{org}/secret-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/secret-scanning/alerts"],
    listLocationsForAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"
    ],
    listOrgPatternConfigs: [
      "GET /orgs/{org}/secret-scanning/pattern-configurations"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    updateOrgPatternConfigs: [
      "PATCH /orgs/{org}/secret-scanning/pattern-configurations"
    ]
  },
  securityAdvisories: {
    createFork: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"
    ],
    createPrivateVulnerabilityReport: [
      "POST /repos/{owner}/{repo}/security-advisories/reports"
    ],
    createRepositoryAdvisory: [
      "POST /repos/{owner}/{repo}/security-advisories"
    ],
    createRepositoryAdvisoryCveRequest: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"
    ],
    getGlobalAdvisory: ["GET /advisories/{ghsa_id}"],
    getRepositoryAdvisory: [
      "GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ],
    listGlobalAdvisories: ["GET /advisories"],
    listOrgRepositoryAdvisories: ["GET /orgs/{org}/security-advisories"],
    listRepositoryAdvisories: ["GET /repos/{owner}/{repo}/security-advisories"],
    updateRepositoryAdvisory: [
      "PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ]
  },
  teams: {
    addOrUpdateMembershipForUserInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    addOrUpdateRepoPermissionsInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    checkPermissionsForRepoInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    create: ["POST /orgs/{org}/teams"],
    createDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    createDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions"],
    deleteDiscussionCommentInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    deleteDiscussionInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    deleteInOrg: ["DELETE /orgs/{org}/teams/{team_slug}"],
    getByName: ["GET /orgs/{org}/teams/{team_slug}"],
    getDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    getDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    getMembershipForUserInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    list: ["GET /orgs/{org}/teams"],
    listChildInOrg: ["GET /orgs/{org}/teams/{team_slug}/teams"],
    listDiscussionCommentsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    listDiscussionsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions"],
    listForAuthenticatedUser: ["GET /user/teams"],
    listMembersInOrg: ["GET /orgs/{org}/teams/{team_slug}/members"],
    listPendingInvitationsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/invitations"
    ],
    listReposInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos"],
    removeMembershipForUserInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    removeRepoInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    updateDiscussionCommentInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    updateDiscussionInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    updateInOrg: ["PATCH /orgs/{org}/teams/{team_slug}"]
  },
  users: {
    addEmailForAuthenticated: [
      "POST /user/emails",
      {},
      { renamed: ["users", "addEmailForAuthenticatedUser"] }
    ],
    addEmailForAuthenticatedUser: ["POST /user/emails"],
    addSocialAccountForAuthenticatedUser: ["POST /user/social_accounts"],
    block: ["PUT /user/blocks/{username}"],
    checkBlocked: ["GET /user/blocks/{username}"],
    checkFollowingForUser: ["GET /users/{username}/following/{target_user}"],
    checkPersonIsFollowedByAuthenticated: ["GET /user/following/{username}"],
    createGpgKeyForAuthenticated: [
      "POST /user/gpg_keys",
      {},
      { renamed: ["users", "createGpgKeyForAuthenticatedUser"] }
    ],
    createGpgKeyForAuthenticatedUser: ["POST /user/gpg_keys"],
    createPublicSshKeyForAuthenticated: [
      "POST /user/keys",
      {},
      { renamed: ["users", "createPublicSshKeyForAuthenticatedUser"] }
    ],
    createPublicSshKeyForAuthenticatedUser: ["POST /user/keys"],
    createSshSigningKeyForAuthenticatedUser: ["POST /user/ssh_signing_keys"],
    deleteAttestationsBulk: [
      "POST /users/{username}/attestations/delete-request"
    ],
    deleteAttestationsById: [
      "DELETE /users/{username}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /users/{username}/attestations/digest/{subject_digest}"
    ],
    deleteEmailForAuthenticated: [
      "DELETE /user/emails",
      {},
      { renamed: ["users", "deleteEmailForAuthenticatedUser"] }
    ],
    deleteEmailForAuthenticatedUser: ["DELETE /user/emails"],
    deleteGpgKeyForAuthenticated: [
      "DELETE /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "deleteGpgKeyForAuthenticatedUser"] }
    ],
    deleteGpgKeyForAuthenticatedUser: ["DELETE /user/gpg_keys/{gpg_key_id}"],
    deletePublicSshKeyForAuthenticated: [
      "DELETE /user/keys/{key_id}",
      {},
      { renamed: ["users", "deletePublicSshKeyForAuthenticatedUser"] }
    ],
    deletePublicSshKeyForAuthenticatedUser: ["DELETE /user/keys/{key_id}"],
    deleteSocialAccountForAuthenticatedUser: ["DELETE /user/social_accounts"],
    deleteSshSigningKeyForAuthenticatedUser: [
      "DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    follow: ["PUT /user/following/{username}"],
    getAuthenticated: ["GET /user"],
    getById: ["GET /user/{account_id}"],
    getByUsername: ["GET /users/{username}"],
    getContextForUser: ["GET /users/{username}/hovercard"],
    getGpgKeyForAuthenticated: [
      "GET /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "getGpgKeyForAuthenticatedUser"] }
    ],
    getGpgKeyForAuthenticatedUser: ["GET /user/gpg_keys/{gpg_key_id}"],
    getPublicSshKeyForAuthenticated: [
      "GET /user/keys/{key_id}",
      {},
      { renamed: ["users", "getPublicSshKeyForAuthenticatedUser"] }
    ],
    getPublicSshKeyForAuthenticatedUser: ["GET /user/keys/{key_id}"],
    getSshSigningKeyForAuthenticatedUser: [
      "GET /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    list: ["GET /users"],
    listAttestations: ["GET /users/{username}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /users/{username}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedByAuthenticated: [
      "GET /user/blocks",
      {},
      { renamed: ["users", "listBlockedByAuthenticatedUser"] }
    ],
    listBlockedByAuthenticatedUser: ["GET /user/blocks"],
    listEmailsForAuthenticated: [
      "GET /user/emails",
      {},
      { renamed: ["users", "listEmailsForAuthenticatedUser"] }
    ],
    listEmailsForAuthenticatedUser: ["GET /user/emails"],
    listFollowedByAuthenticated: [
      "GET /user/following",
      {},
      { renamed: ["users", "listFollowedByAuthenticatedUser"] }
    ],
    listFollowedByAuthenticatedUser: ["GET /user/following"],
    listFollowersForAuthenticatedUser: ["GET /user/followers"],
    listFollowersForUser: ["GET /users/{username}/followers"],
    listFollowingForUser: ["GET /users/{username}/following"],
    listGpgKeysForAuthenticated: [
      "GET /user/gpg_keys",
      {},
      { renamed: ["users", "listGpgKeysForAuthenticatedUser"] }
    ],
    listGpgKeysForAuthenticatedUser: ["GET /user/gpg_keys"],
    listGpgKeysForUser: ["GET /users/{username}/gpg_keys"],
    listPublicEmailsForAuthenticated: [
      "GET /user/public_emails",
      {},
      { renamed: ["users", "listPublicEmailsForAuthenticatedUser"] }
    ],
    listPublicEmailsForAuthenticatedUser: ["GET /user/public_emails"],
    listPublicKeysForUser: ["GET /users/{username}/keys"],
    listPublicSshKeysForAuthenticated: [
      "GET /user/keys",
      {},
      { renamed: ["users", "listPublicSshKeysForAuthenticatedUser"] }
    ],
    listPublicSshKeysForAuthenticatedUser: ["GET /user/keys"],
    listSocialAccountsForAuthenticatedUser: ["GET /user/social_accounts"],
    listSocialAccountsForUser: ["GET /users/{username}/social_accounts"],
    listSshSigningKeysForAuthenticatedUser: ["GET /user/ssh_signing_keys"],
    listSshSigningKeysForUser: ["GET /users/{username}/ssh_signing_keys"],
    setPrimaryEmailVisibilityForAuthenticated: [
      "PATCH /user/email/visibility",
      {},
      { renamed: ["users", "setPrimaryEmailVisibilityForAuthenticatedUser"] }
    ],
    setPrimaryEmailVisibilityForAuthenticatedUser: [
      "PATCH /user/email/visibility"
    ],
    unblock: ["DELETE /user/blocks/{username}"],
    unfollow: ["DELETE /user/following/{username}"],
    updateAuthenticated: ["PATCH /user"]
  }
};
var endpoints_default = Endpoints;
//! node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js
var endpointMethodsMap = /* @__PURE__ */ new Map();
for (const [scope, endpoints] of Object.entries(endpoints_default)) {
  for (const [methodName, endpoint2] of Object.entries(endpoints)) {
    const [route, defaults, decorations] = endpoint2;
    const [method, url] = route.split(/ /);
    const endpointDefaults = Object.assign(
      {
        method,
        url
      },
      defaults
    );
    if (!endpointMethodsMap.has(scope)) {
      endpointMethodsMap.set(scope, /* @__PURE__ */ new Map());
    }
    endpointMethodsMap.get(scope).set(methodName, {
      scope,
      methodName,
      endpointDefaults,
      decorations
    });
  }
}
var handler = {
  has({ scope }, methodName) {
    return endpointMethodsMap.get(scope).has(methodName);
  },
  getOwnPropertyDescriptor(target, methodName) {
    return {
      value: this.get(target, methodName),
      // ensures method is in the cache
      configurable: true,
      writable: true,
      enumerable: true
    };
  },
  defineProperty(target, methodName, descriptor) {
    Object.defineProperty(target.cache, methodName, descriptor);
    return true;
  },
  deleteProperty(target, methodName) {
    delete target.cache[methodName];
    return true;
  },
  ownKeys({ scope }) {
    return [...endpointMethodsMap.get(scope).keys()];
  },
  set(target, methodName, value) {
    return target.cache[methodName] = value;
  },
  get({ octokit, scope, cache }, methodName) {
    if (cache[methodName]) {
      return cache[methodName];
    }
    const method = endpointMethodsMap.get(scope).get(methodName);
    if (!method) {
      return void 0;
    }
    const { endpointDefaults, decorations } = method;
    if (decorations) {
      cache[methodName] = decorate(
        octokit,
        scope,
        methodName,
        endpointDefaults,
        decorations
      );
    } else {
      cache[methodName] = octokit.request.defaults(endpointDefaults);
    }
    return cache[methodName];
  }
};
function endpointsToMethods(octokit) {
  const newMethods = {};
  for (const scope of endpointMethodsMap.keys()) {
    newMethods[scope] = new Proxy({ octokit, scope, cache: {} }, handler);
  }
  return newMethods;
}
function decorate(octokit, scope, methodName, defaults, decorations) {
  const requestWithDefaults = octokit.request.defaults(defaults);
  function withDecorations(...args) {
    let options = requestWithDefaults.endpoint.merge(...args);
    if (decorations.mapToData) {
      options = Object.assign({}, options, {
        data: options[decorations.mapToData],
        [decorations.mapToData]: void 0
      });
      return requestWithDefaults(options);
    }
    if (decorations.renamed) {
      const [newScope, newMethodName] = decorations.renamed;
      octokit.log.warn(
        `octokit.${scope}.${methodName}() has been renamed to octokit.${newScope}.${newMethodName}()`
      );
    }
    if (decorations.deprecated) {
      octokit.log.warn(decorations.deprecated);
    }
    if (decorations.renamedParameters) {
      const options2 = requestWithDefaults.endpoint.merge(...args);
      for (const [name, alias] of Object.entries(
        decorations.renamedParameters
      )) {
        if (name in options2) {
          octokit.log.warn(
            `"${name}" parameter is deprecated for "octokit.${scope}.${methodName}()". Use "${alias}" instead`
          );
          if (!(alias in options2)) {
            options2[alias] = options2[name];
          }
          delete options2[name];
        }
      }
      return requestWithDefaults(options2);
    }
    return requestWithDefaults(...args);
  }
  return Object.assign(withDecorations, requestWithDefaults);
}
//! node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js
function restEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    rest: api
  };
}
restEndpointMethods.VERSION = VERSION7;
function legacyRestEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    ...api,
    rest: api
  };
}
legacyRestEndpointMethods.VERSION = VERSION7;
//! node_modules/@octokit/rest/dist-src/version.js
var VERSION8 = "22.0.1";
//! node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION8}`
  }
);
//! src/action/job-context.ts
var variable = (name) => process.env[`GITHUB_${name}`] ?? "";
var context = {
  eventName: variable("EVENT_NAME"),
  eventPath: variable("EVENT_PATH"),
  sha: variable("SHA"),
  ref: variable("REF"),
  runId: variable("RUN_ID"),
  serverUrl: variable("SERVER_URL") || "https://github.com",
  get apiUrl() {
    return variable("API_URL") || "https://api.github.com";
  },
  get repo() {
    const [owner, repo] = variable("REPOSITORY").split("/");
    if (owner && repo) return { owner, repo };
    throw new import_chunk_TNLIC3YY.InputError(
      "GITHUB_REPOSITORY does not name a repository. Outside GitHub Actions, use the CLI."
    );
  }
};
//! src/action/token.ts
var SHORTEST_SECRET = 20;
var RUNNER_TOKEN = /^ACTIONS_\w*TOKEN/i;
var OF_THIS_STEP = /^(?:INPUT_|GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
var spellings = [];
function takeToken() {
  const token = getInput("github_token") || getInput("token");
  const ofRunner = Object.entries(process.env).filter(([name]) => RUNNER_TOKEN.test(name));
  const tokens = [token, getInput("token"), ...ofRunner.map(([, value = ""]) => value)];
  spellings = tokens.flatMap(spellingsOf);
  delete process.env.INPUT_TOKEN;
  delete process.env.INPUT_GITHUB_TOKEN;
  if (!/^[!-~]+$/.test(token)) {
    throw new import_chunk_TNLIC3YY.InputError('the input "token" holds no token; leave it out to use GITHUB_TOKEN');
  }
  return token;
}
function withoutToken(text3) {
  return spellings.reduce((rest, secret) => rest.replaceAll(secret, "***"), text3);
}
function isWithheld(name, value) {
  return RUNNER_TOKEN.test(name) || OF_THIS_STEP.test(name) || withoutToken(value) !== value;
}
function spellingsOf(secret) {
  if (secret.length < SHORTEST_SECRET) return [];
  const encoded = [0, 1, 2].map((skipped) => {
    const bytes = Buffer.from(secret).subarray(skipped);
    return bytes.subarray(0, bytes.length - bytes.length % 3).toString("base64");
  });
  return [secret, ...encoded];
}
//! src/action/transport.ts
var SILENCE_MS = 6e4;
var REQUEST_MS = 12e4;
var DOWNLOAD_MS = 6e5;
var OUTAGE_MS = 12e4;
var IDLE_MS = 1e3;
var StallError = class extends Error {
};
var OutageError = class extends Error {
};
var stalledAt;
var lastSentAt = Date.now();
function runnersProxyFor(url) {
  try {
    return /^(?:localhost$|127\.|\[::1\])/.test(url.hostname) ? void 0 : (0, import_chunk_TNLIC3YY.proxyFor)(url);
  } catch (error2) {
    return (0, import_chunk_TNLIC3YY.ignoreInputError)(error2);
  }
}
async function fetchStream(address, { method, headers, body }, ms = DOWNLOAD_MS) {
  const url = new URL(address);
  if (url.origin !== new URL(context.apiUrl).origin) {
    throw new Error(`refused to send the token to ${url.origin}`);
  }
  if (Date.now() - lastSentAt > IDLE_MS) await (0, import_promises2.setTimeout)();
  lastSentAt = Date.now();
  const limit = new AbortController();
  const { signal } = limit;
  const endAfter = (delay, what) => setTimeout(() => limit.abort(new StallError(`${what} ${delay / 1e3} s`)), delay).unref();
  const total = endAfter(ms, "GitHub's answer was not complete after");
  const silence = endAfter(SILENCE_MS, "GitHub sent nothing for");
  const fail = (error2) => explained(signal.reason ?? error2);
  const options = { method, headers, body: body && withoutToken(body), signal };
  const answer = await (0, import_chunk_LNUERIGX.request)(url, options, runnersProxyFor(url)).catch(fail);
  async function* chunks() {
    try {
      for await (const chunk of answer.body ?? []) {
        silence.refresh();
        yield chunk;
      }
    } catch (error2) {
      fail(error2);
    } finally {
      for (const timer of [total, silence]) clearTimeout(timer);
    }
  }
  return withBody(answer, chunks());
}
function explained(error2) {
  throw error2 instanceof StallError ? error2 : new Error((0, import_chunk_TNLIC3YY.rootCause)(error2));
}
function withBody(answer, body) {
  const chunks = body;
  return { ...answer, body, text: () => (0, import_consumers.text)(chunks), arrayBuffer: () => (0, import_consumers.arrayBuffer)(chunks) };
}
async function fetchWhole(url, options, ms = REQUEST_MS) {
  if (stalledAt !== void 0 && Date.now() - stalledAt > OUTAGE_MS) {
    throw new OutageError("GitHub has not answered for minutes; run the job again later");
  }
  try {
    const response = await whole(await fetchStream(url, options, ms));
    stalledAt = void 0;
    return response;
  } catch (error2) {
    if (error2 instanceof StallError) stalledAt ??= Date.now();
    throw error2;
  }
}
async function whole(response) {
  const chunks = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > import_chunk_TNLIC3YY.LIMITS.fileBytes) throw new StallError("GitHub's answer does not end");
    chunks.push(chunk);
  }
  return withBody(response, chunks);
}
//! src/action/github.ts
var RETRIES = 3;
var REQUESTS_AT_ONCE = 10;
var LONGEST_WAIT_SECONDS = 90;
var NOT_JSON = "with something other than JSON, such as the page of a proxy or of an outage";
var ONE_TRY = { request: { retries: 0 } };
function connect(token) {
  const api = new Octokit2({
    auth: token,
    baseUrl: context.apiUrl,
    userAgent: "api-compat",
    log: { debug: () => void 0, info: debug, warn: debug, error: debug },
    request: { fetch: fetchWhole }
  });
  api.hook.before("request", (options) => {
    options.headers["x-github-api-version"] = "2022-11-28";
  });
  const limited = (0, import_chunk_TNLIC3YY.limitConcurrency)(REQUESTS_AT_ONCE);
  api.hook.wrap(
    "request",
    (request3, options) => withRetries(async () => {
      const response = await limited(async () => request3(options));
      if (options.request?.parseSuccessResponseBody !== false) requireJson(response);
      throwTransientGraphqlError(response);
      return response;
    }, options.request?.retries)
  );
  return { api, repo: context.repo };
}
async function withRetries(send, retries = RETRIES) {
  for (let retryCount = 0; ; retryCount++) {
    try {
      return await send(retryCount > 0);
    } catch (error2) {
      const seconds = retryCount < retries ? secondsBeforeRetry(error2, retryCount) : void 0;
      if (seconds === void 0) throw error2;
      const cause = isRequestError(error2) && isRateLimit(error2) ? "GitHub's rate limit is reached" : `A request failed (${explainFailure(error2)})`;
      info(`${cause}. Trying again in ${Math.ceil(seconds)} s.`);
      await (0, import_promises.setTimeout)(seconds * 1e3);
    }
  }
}
function requireJson({ status, data }) {
  if (status !== 204 && !isJson(data)) throw new Error(`GitHub answered ${status} ${NOT_JSON}`);
}
function isJson(data) {
  return typeof data === "object" && data !== null && !(data instanceof ArrayBuffer);
}
function throwTransientGraphqlError(response) {
  for (const { type, message } of response.data?.errors ?? []) {
    if (type === "RATE_LIMITED") throw Object.assign(new Error(message), { status: 429, response });
    if (message?.includes("Something went wrong while executing your query")) {
      throw Object.assign(new Error(message), { status: 500, response });
    }
  }
}
function isRequestError(error2) {
  return error2 instanceof Error && "status" in error2 && typeof error2.status === "number";
}
function isRateLimit(error2) {
  return error2.status === 429 || error2.status === 403 && /rate limit/i.test(error2.message);
}
function hasStatus(error2, ...statuses) {
  return isRequestError(error2) && statuses.includes(error2.status) && !isRateLimit(error2);
}
function isRefusal(error2) {
  return hasStatus(error2, 403, 404);
}
function unlessStatus(...statuses) {
  return (error2) => {
    if (!hasStatus(error2, ...statuses)) throw error2;
  };
}
var unlessRefused = unlessStatus(403, 404);
function lacksPermission(error2) {
  return hasStatus(error2, 403) && /Resource not accessible by/i.test(String(error2));
}
function mayLackPermission(error2) {
  return lacksPermission(error2) || hasStatus(error2, 404);
}
function secondsBeforeRetry(error2, retryCount) {
  if (!isRequestError(error2) || retryCount >= RETRIES) return void 0;
  if (error2.cause instanceof OutageError) return void 0;
  if (!isRateLimit(error2)) {
    return error2.status >= 500 || error2.status === 408 ? (retryCount + 1) ** 2 : void 0;
  }
  const headers = error2.response?.headers ?? {};
  const untilReset = Number(headers["x-ratelimit-reset"]) - Date.now() / 1e3 + 1;
  const seconds = Number(headers["retry-after"]) || (headers["x-ratelimit-remaining"] === "0" ? untilReset : 60);
  return seconds <= LONGEST_WAIT_SECONDS ? Math.max(seconds, 1) : void 0;
}
function explainFailure(error2) {
  const message = error2 instanceof Error ? error2.message : String(error2);
  const line = withoutToken(message).replace(/ - https?:\S+$/, "").replace(/\s+/g, " ").slice(0, 300);
  if (!isRequestError(error2) || !error2.response) return line;
  return `GitHub answered ${error2.status} ${isJson(error2.response.data) ? line : NOT_JSON}`;
}
async function needed(what, permission, read) {
  try {
    return await read();
  } catch (error2) {
    if (error2 instanceof import_chunk_TNLIC3YY.InputError) throw error2;
    const advice = mayLackPermission(error2) ? ` Does the token have "${permission}"?` : "";
    throw new import_chunk_TNLIC3YY.InputError(
      `could not read ${what}: ${explainFailure(error2).replace(/\.$/, "")}.${advice}`
    );
  }
}
async function livePull({ api, repo }, number, more = {}) {
  return (await api.rest.pulls.get({ ...repo, pull_number: number, ...more })).data;
}
//! src/action/event.ts
var payload = context.eventPath ? JSON.parse((0, import_node_fs.readFileSync)(context.eventPath, "utf8")) : {};
var PULL_EVENTS = ["pull_request", "pull_request_review", "pull_request_review_comment"];
async function readTrigger(github) {
  const { eventName, sha } = context;
  if (PULL_EVENTS.includes(eventName)) return triggerOfPull(github, sha);
  const ofCommit = { kind: "commit", commit: sha, isPrivileged: false };
  switch (eventName) {
    case "pull_request_target":
      return triggerOfPull(github, void 0);
    case "workflow_run":
      return triggerOfRun(github, fieldOfPayload("workflow_run"));
    case "merge_group": {
      const { head_sha: commit, head_ref: ref, base_sha: parent } = fieldOfPayload("merge_group");
      const branch = payload.merge_group?.base_ref?.replace(/^refs\/heads\//, "");
      return {
        kind: "merge-group",
        commit,
        parent,
        branch,
        ...queueEntryOf(ref),
        isPrivileged: false
      };
    }
    case "push":
      if (payload.deleted) return { kind: "idle", reason: "The push deleted a branch or tag." };
      return {
        ...ofCommit,
        before: /[^0]/.test(payload.before ?? "") ? payload.before : void 0,
        branch: /^refs\/heads\/(.+)/.exec(payload.ref ?? context.ref)?.[1]
      };
    case "issue_comment":
      throw new import_chunk_TNLIC3YY.InputError("issue_comment runs on the default branch; use the pull_request event");
    case "check_run":
    case "check_suite":
    case "status": {
      const subject = (payload.check_run ?? payload.check_suite)?.head_sha ?? payload.sha;
      const note = `${(0, import_chunk_TNLIC3YY.code)(eventName)} runs on the default branch, so its last commit was checked, and not the commit that the event is about.`;
      return subject === sha ? ofCommit : { ...ofCommit, note };
    }
    default:
      return ofCommit;
  }
}
function queueEntryOf(ref) {
  const [, number, follows] = /\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? [];
  return number === void 0 ? {} : { pullNumber: Number(number), follows };
}
function fieldOfPayload(key) {
  const value = payload[key];
  if (!value) throw new import_chunk_TNLIC3YY.InputError(`the payload of the ${context.eventName} event has no ${key}`);
  return value;
}
async function triggerOfPull(github, testMerge) {
  const sent = fieldOfPayload("pull_request");
  let note;
  const live = await livePull(github, sent.number).catch((error2) => {
    if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) {
      const cause = isRefusal(error2) ? "the token needs `pull-requests: read`" : (0, import_chunk_TNLIC3YY.code)(explainFailure(error2));
      note = `This re-run assumes that the base branch is still ${(0, import_chunk_TNLIC3YY.code)(sent.base.ref)}, because the pull request could not be read: ${cause}.`;
      return { ...sent, title: "", body: null };
    }
    return sent;
  });
  if (live.merged_at && payload.action !== "closed") {
    return { kind: "idle", reason: "The pull request is merged, and its report stays as it was." };
  }
  const isOutdated = live.base.ref !== sent.base.ref;
  const label = payload.action === "labeled" && !isOutdated ? payload.label?.name : void 0;
  return {
    kind: "pull-request",
    commit: sent.head.sha,
    pull: { ...pullRequestOf({ stack: sent.stack, ...live }), head: sent.head.sha },
    isPrivileged: testMerge === void 0,
    testMerge,
    isRetargeted: isOutdated || payload.changes?.base !== void 0,
    labelled: label === void 0 ? void 0 : { label, by: payload.sender?.login },
    note
  };
}
function pullRequestOf(pull) {
  return {
    number: pull.number,
    title: pull.title,
    body: pull.body,
    head: pull.head.sha,
    baseBranch: pull.base.ref,
    stackBase: pull.stack?.base.ref,
    isOpen: pull.state !== "closed",
    mergedAs: pull.merged_at && pull.merge_commit_sha || void 0
  };
}
async function triggerOfRun(github, run2) {
  const { api, repo } = github;
  if (!PULL_EVENTS.includes(run2.event)) {
    return { kind: "idle", reason: `The workflow ran for ${run2.event}, not for pull_request.` };
  }
  const head = `${run2.head_repository.owner.login}:${run2.head_branch}`;
  const open = await needed(
    "the open pull requests",
    "pull-requests: read",
    () => api.paginate(api.rest.pulls.list, { ...repo, state: "open", head, per_page: 100 })
  );
  const pulls = open.filter(
    ({ head: head2 }) => head2.sha === run2.head_sha && head2.repo?.id === run2.head_repository.id
  );
  const pull = pulls.find(({ base }) => base.ref === base.repo.default_branch) ?? pulls[0];
  if (!pull)
    return { kind: "idle", reason: `No open pull request has the head ${run2.head_sha} any more.` };
  return {
    kind: "pull-request",
    commit: run2.head_sha,
    pull: pullRequestOf(pull),
    isPrivileged: true
  };
}
async function defaultBranch({ api, repo }) {
  return payload.repository?.default_branch ?? (await needed("the repository", "contents: read", () => api.rest.repos.get(repo))).data.default_branch;
}
function targetOption({ baseBranch }) {
  const usual = payload.repository?.default_branch ?? baseBranch;
  return baseBranch === usual ? void 0 : `origin/${baseBranch}`;
}
//! src/action/label-history.ts
var UnknownApproval = class extends Error {
};
function isSameLabel(one, other) {
  return one?.toLowerCase() === other.toLowerCase();
}
var BASE_CHANGES = ["base_ref_changed", "automatic_base_change_succeeded"];
async function lastLabelEvent({ api, repo }, pull, label) {
  const query = { ...repo, issue_number: pull.number, per_page: 100 };
  const events = await api.paginate(api.rest.issues.listEvents, query);
  const index = events.findLastIndex((each) => isSameLabel(each.label?.name, label));
  const setting = events[index];
  if (setting?.event !== "labeled" || !setting.created_at) {
    throw new UnknownApproval("the pull request's history does not show when it was set");
  }
  if (events.slice(index).some(({ event = "" }) => BASE_CHANGES.includes(event))) {
    throw new UnknownApproval("the base branch was changed after it was set");
  }
  const state = events.slice(0, index).findLast(({ event }) => /^(closed|reopened)$/.test(event ?? ""));
  if (state?.event === "closed")
    throw new UnknownApproval("it was set while the pull request was closed");
  return { time: Date.parse(setting.created_at), by: setting.actor?.login, events };
}
async function labelledCommit(github, pull, { time, events }) {
  const pushed = await headByPushes(github, pull, time).catch(unlessRefused);
  return pushed ?? headByRuns(github, pull, time, events);
}
async function headByPushes({ api }, pull, time) {
  const { repo: home, ref, sha } = pull.head;
  if (!home) return void 0;
  const query = {
    owner: home.owner.login,
    repo: home.name,
    ref: `refs/heads/${ref}`,
    per_page: 100
  };
  let head = sha;
  for await (const page of api.paginate.iterator(api.rest.repos.listActivities, query)) {
    for (const push of page.data) {
      if (pull.merged_at && Date.parse(push.timestamp) >= Date.parse(pull.merged_at)) continue;
      if (push.after !== head) return void 0;
      if (Date.parse(push.timestamp) < time) return head;
      head = push.before;
    }
  }
  return void 0;
}
async function headByRuns({ api, repo }, pull, time, events) {
  const query = { ...repo, event: "pull_request", branch: pull.head.ref, per_page: 100 };
  const created = `>=${pull.created_at}`;
  const all = await api.paginate(api.rest.actions.listWorkflowRunsForRepo, { ...query, created }).catch(unlessRefused);
  if (!all)
    throw new UnknownApproval("the token needs `actions: read` to see which commit it was set on");
  const runs = all.filter((run2) => run2.head_repository?.id === pull.head.repo?.id).map((run2) => ({ commit: run2.head_sha, time: Date.parse(run2.created_at), id: run2.id })).sort((a, b) => a.time - b.time || a.id - b.id);
  const before = runs.findLast((run2) => run2.time < time);
  const after = runs.find((run2) => run2.time >= time);
  const wasForced = events.some(({ event, created_at = "" }) => {
    const at = Date.parse(created_at);
    return event === "head_ref_force_pushed" && at >= time && at <= (after?.time ?? 0);
  });
  if (!before || before.commit !== after?.commit || wasForced) {
    throw new UnknownApproval("no workflow run shows which commit it was set on");
  }
  return before.commit;
}
//! src/action/approvers.ts
var ROLES = ["read", "triage", "write", "maintain", "admin"];
async function requireApprover(github, approvers, { login, author }) {
  if (approvers.length === 0) {
    throw new UnknownApproval(
      "the config that has the list is invalid, so its approvers are unknown"
    );
  }
  if (!login || !author) {
    throw new UnknownApproval("GitHub does not say who set it, or who opened the pull request");
  }
  if (login.toLowerCase() === author.toLowerCase()) {
    throw new UnknownApproval(`it was set by the pull request's author, ${(0, import_chunk_TNLIC3YY.code)(login)}`);
  }
  const remarks = [];
  for (const entry of approvers) {
    const approver = (0, import_chunk_JADMFFXH.parseApprover)(entry);
    try {
      if (approver && await matches(github, approver, login)) return;
    } catch (error2) {
      const cause = approver?.kind === "team" && isRefusal(error2) ? "they are no member, or the token cannot read the organization's members" : (0, import_chunk_TNLIC3YY.code)(explainFailure(error2));
      remarks.push(`; ${(0, import_chunk_TNLIC3YY.code)(entry)} could not be confirmed: ${cause}`);
    }
  }
  const is = remarks.length > 0 ? "is not known to be" : "is not";
  throw new UnknownApproval(
    `it was set by ${(0, import_chunk_TNLIC3YY.code)(login)}, who ${is} among the approvers (${(0, import_chunk_TNLIC3YY.listOf)(approvers.map(import_chunk_TNLIC3YY.code))})${remarks.join("")}`
  );
}
async function matches(github, approver, username) {
  switch (approver.kind) {
    case "login":
      return approver.name === username.toLowerCase();
    case "role":
      return hasRole(github, approver.name, username);
    case "team": {
      const query = { org: approver.org ?? github.repo.owner, team_slug: approver.name, username };
      const { data } = await github.api.rest.teams.getMembershipForUserInOrg(query);
      return data.state === "active";
    }
  }
}
async function hasRole({ api, repo }, role, username) {
  const { data } = await api.rest.repos.getCollaboratorPermissionLevel({ ...repo, username });
  const flags = Object.entries(data.user?.permissions ?? {}).filter(([, isSet]) => isSet);
  const held = [data.role_name?.toLowerCase(), data.permission, ...flags.map(([name]) => name)];
  const sufficient = ROLES.includes(role) ? ROLES.slice(ROLES.indexOf(role)) : [role];
  return sufficient.some((name) => held.includes(name));
}
var approversOf = (0, import_chunk_TNLIC3YY.oncePer)(async (context2) => {
  if (context2.inputs.approvers) return context2.inputs.approvers;
  for await (const commit of mostTrustedFirst(context2)) {
    const approvers = await context2.configs.approversAt(await context2.history.tree(commit));
    if (approvers) return approvers;
  }
  return void 0;
});
async function* mostTrustedFirst(context2) {
  const { github, trigger, history, revisions } = context2;
  const trunk = await defaultBranch(github);
  const isPushToTrunk = trigger.kind === "commit" && trigger.branch === trunk;
  if (!isPushToTrunk) yield history.tipOf(trunk);
  if (trigger.kind === "pull-request") {
    for (const branch of await branchesBelow(trigger.pull, trunk, github)) {
      yield history.tipOf(branch);
    }
    return;
  }
  if (trigger.kind === "merge-group" && trigger.branch && trigger.branch !== trunk) {
    yield history.tipOf(trigger.branch);
  }
  yield revisions.oldCommit;
}
async function branchesBelow(pull, trunk, github) {
  const branches = /* @__PURE__ */ new Set([pull.baseBranch]);
  if (pull.stackBase) branches.add(pull.stackBase);
  else {
    for (const branch of branches) {
      const below = branch === trunk ? void 0 : await targetOf(branch, github);
      if (below) branches.add(below);
    }
  }
  return [...branches].filter((branch) => branch !== trunk).reverse();
}
async function targetOf(branch, { api, repo }) {
  const query = { ...repo, state: "open", head: `${repo.owner}:${branch}` };
  const open = await needed(
    "the open pull requests",
    "pull-requests: read",
    () => api.rest.pulls.list(query).catch(unlessRefused)
  );
  return open?.data[0]?.base.ref;
}
//! src/action/change-set.ts
var ChangeSet = class {
  constructor() {
    this.operations = /* @__PURE__ */ new Map();
  }
  add(report, changes) {
    for (const change of changes) {
      for (const key of keysOf(change, report)) {
        const known = this.operations.get(key) ?? /* @__PURE__ */ new Set();
        for (const { operation } of change.affects) known.add((0, import_chunk_TNLIC3YY.reachOf)(operation));
        this.operations.set(key, known);
      }
    }
    return this;
  }
  /** Whether the change is here, with every operation that it affects. */
  covers(change, report) {
    return this.furtherOperations(change, report)?.length === 0;
  }
  /**
   * A change's id stays the same when, say, a shared header is put on more operations. This gives
   * those operations, or undefined if the change is not here at all.
   */
  furtherOperations(change, report) {
    const known = keysOf(change, report).map((key) => this.operations.get(key));
    if (known.includes(void 0)) return void 0;
    const names = new Set(change.affects.map(({ operation }) => operation));
    return [...names].filter((name) => known.some((inFile) => !inFile?.has((0, import_chunk_TNLIC3YY.reachOf)(name))));
  }
};
function keysOf({ id, level, api }, { apis }) {
  const { oldFile, copies = [] } = apis.find(({ name }) => name === api) ?? {};
  return [oldFile, ...copies].map((file) => `${id} ${level} ${file}`);
}
function urgentUnder({ failOn }) {
  return (change) => (0, import_chunk_TNLIC3YY.isUrgent)((0, import_chunk_TNLIC3YY.displayLevelOf)(change), failOn);
}
//! src/action/history.ts
//! src/source/git/plain-checkout.ts
function closestListing(root, listings) {
  const scores = listings.map(
    (listing) => [...listing].filter(([path, { id }]) => {
      if (listings.every((other) => other.get(path)?.id === id)) return false;
      const bytes = fileAt(root, path);
      return bytes !== void 0 && isCheckoutOf(bytes, id);
    }).length
  );
  return scores.indexOf(Math.max(...scores));
}
function holdsMostOf(root, listing) {
  const present = [...listing.keys()].filter((path) => (0, import_node_fs3.existsSync)((0, import_node_path.join)(root, path)));
  return present.length > listing.size / 2;
}
function editedFiles(root, listing) {
  return [...listing].flatMap(([path, { id, kind }]) => {
    const bytes = kind === "submodule" ? void 0 : fileAt(root, path);
    return bytes && !isCheckoutOf(bytes, id) ? path : [];
  });
}
function fileAt(root, file) {
  const path = (0, import_node_path.join)(root, file);
  try {
    const isDirect = import_node_fs3.realpathSync.native(path) === (0, import_node_path.join)(import_node_fs3.realpathSync.native(root), file);
    return isDirect && (0, import_node_fs3.lstatSync)(path).isFile() ? (0, import_node_fs3.readFileSync)(path) : void 0;
  } catch (error2) {
    const { code: code2 } = error2;
    if (code2 === "ENOENT" || code2 === "ENOTDIR" || code2 === "ELOOP") return void 0;
    throw new import_chunk_TNLIC3YY.InputError(`the file cannot be read: ${code2}`, { file });
  }
}
function isCheckoutOf(bytes, id) {
  const hasId = (text3) => (0, import_chunk_QT34YRV5.blobId)(Buffer.from(text3, "latin1"), id) === id;
  if ((0, import_chunk_QT34YRV5.blobId)(bytes, id) === id) return true;
  const oid = (0, import_chunk_TNLIC3YY.digestOf)(bytes);
  if (hasId(`${import_chunk_TNLIC3YY.LFS_POINTER}v1
oid sha256:${oid}
size ${bytes.length}
`)) return true;
  return bytes.length <= import_chunk_TNLIC3YY.LIMITS.fileBytes && hasId(bytes.toString("latin1").replaceAll("\r\n", "\n"));
}
//! src/action/inputs.ts
var DEFAULT_LABEL = "breaking-change-approved";
var LONGEST_NAME = 100;
var LONGEST_FOOTER = 1e4;
var OASDIFF_LEVELS = /* @__PURE__ */ new Map([
  ["ERR", "breaking"],
  ["WARN", "warning"]
]);
function readPublishOptions() {
  const sha = text2("sha");
  if (sha && !/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(sha)) {
    throw new import_chunk_TNLIC3YY.InputError(`the input "sha" is "${sha}", but must be a full commit id`);
  }
  const repo = text2("repo");
  if (repo && repo.toLowerCase() !== process.env.GITHUB_REPOSITORY?.toLowerCase()) {
    throw new import_chunk_TNLIC3YY.InputError(
      `the input "repo" is "${repo}", but must be the workflow's own repository`
    );
  }
  return {
    comment: choice("comment", ["auto", "always", "never"]) ?? "auto",
    name: text2("name", LONGEST_NAME) ?? "",
    checkName: text2("check-name"),
    footer: text2("footer", LONGEST_FOOTER),
    sha
  };
}
function readInputs() {
  const label = text2("accept-label") ?? DEFAULT_LABEL;
  const config = text2("config");
  if (config) refuseUrl("config", config);
  const complete = choice("consumers-complete", ["true", "false"]);
  const validate = choice("validate", ["true", "false"]);
  return {
    specs: list("spec").map((pattern) => {
      refuseUrl("spec", pattern);
      const sign = pattern.startsWith("!") ? "!" : "";
      return sign + repositoryPath(pattern.slice(sign.length).replace(/^HEAD:/, ""));
    }),
    config: config && repositoryPath(config),
    // A URL may hold a comma.
    base: list("base", /\n/),
    generate: text2("generate"),
    headers: list("headers", /\n/),
    model: choice("model", import_chunk_TNLIC3YY.MODELS),
    preset: (0, import_chunk_TNLIC3YY.checkedPresets)(
      'the input "preset"',
      list("preset").map((name) => name.toLowerCase())
    ),
    consumers: list("consumers").map(workspacePattern),
    consumersComplete: complete && complete === "true",
    failOn: OASDIFF_LEVELS.get(text2("fail-on")?.toUpperCase()) ?? choice("fail-on", ["breaking", "warning", "never"]),
    validate: validate && validate === "true",
    allowedHosts: list("allowed-hosts"),
    acceptLabel: label === "none" ? void 0 : label,
    approvers: readApprovers()
  };
}
function refuseUrl(name, path) {
  if (/\w\w:\/\//.test(path)) throw new import_chunk_TNLIC3YY.InputError(`the input "${name}" takes paths, and no URL`);
}
function readApprovers() {
  const entries = list("approvers");
  const wrong = entries.find((entry) => !(0, import_chunk_JADMFFXH.parseApprover)(entry));
  if (wrong === void 0) return entries.length > 0 ? entries : void 0;
  throw new import_chunk_TNLIC3YY.InputError(`the input "approvers" has "${wrong}", but each must be ${import_chunk_JADMFFXH.APPROVER_FORMS}`);
}
function withPolicy(inputs, policy) {
  return {
    ...inputs,
    policy,
    failOn: inputs.failOn ?? policy.failOn,
    validate: inputs.validate ?? policy.validate,
    approvers: inputs.approvers ?? policy.approvers
  };
}
function workspacePath() {
  return process.env.GITHUB_WORKSPACE ?? process.cwd();
}
function repositoryPath(path) {
  const given = import_node_path2.posix.normalize(path.replaceAll("\\", "/"));
  const root = import_node_path2.posix.join(workspacePath().replaceAll("\\", "/"), "/");
  const isInside = given.toLowerCase().startsWith(root.toLowerCase());
  return (isInside ? given.slice(root.length) : given).replace(/^\/|\/$/g, "") || ".";
}
function workspacePattern(pattern) {
  refuseUrl("consumers", pattern);
  const path = pattern.replaceAll("\\", "/");
  const inside = repositoryPath(path);
  return (0, import_node_path2.isAbsolute)(pattern) && path.replace(/\/$/, "").length <= inside.length + 1 ? path : inside;
}
function text2(name, mostBytes = Number.POSITIVE_INFINITY) {
  const value = inputValue(name);
  if (Buffer.byteLength(value) > mostBytes) {
    throw new import_chunk_TNLIC3YY.InputError(`the input "${name}" is longer than ${mostBytes} bytes`);
  }
  return value || void 0;
}
function list(name, separator = /\n|,(?![^{}\n]*\})/) {
  const items = inputValue(name).split(separator);
  return items.map((item) => item.trim()).filter((item) => item !== "");
}
function choice(name, options) {
  return (0, import_chunk_TNLIC3YY.checkedChoice)(`the input "${name}"`, text2(name)?.toLowerCase(), options);
}
var INPUTS = {
  spec: ["new", "revision"],
  base: ["old"],
  headers: [],
  generate: [],
  config: [],
  model: [],
  preset: [],
  consumers: [],
  "consumers-complete": [],
  "fail-on": [],
  comment: [],
  "check-name": [],
  name: ["project_name"],
  footer: [],
  sha: [],
  "accept-label": [],
  approvers: [],
  validate: [],
  "allowed-hosts": [],
  token: ["github_token"],
  repo: []
};
var INPUT_NAMES = Object.entries(INPUTS).flat(2);
function inputValue(name) {
  const [first = name, ...others] = [name, ...INPUTS[name]].filter((each) => getInput(each));
  const other = others.find((each) => getInput(each) !== getInput(first));
  if (other === void 0) return getInput(first);
  throw new import_chunk_TNLIC3YY.InputError(
    `"${first}" and "${other}" are names of one input, but have different values; keep one`
  );
}
function remarksOnUnknownInputs() {
  return Object.entries(process.env).flatMap(([variable2, value]) => {
    const name = /^INPUT_(.+)/.exec(variable2)?.[1]?.toLowerCase();
    if (!name || !value || INPUT_NAMES.includes(name)) return [];
    const guess = (0, import_chunk_TNLIC3YY.nearestName)(name, INPUT_NAMES);
    const advice = guess ? ` Did you mean ${(0, import_chunk_TNLIC3YY.code)(guess)}?` : "";
    return `There is no input ${(0, import_chunk_TNLIC3YY.code)(name)}, so it had no effect.${advice}`;
  });
}
//! src/action/remote-blobs.ts
var MOST_BLOBS = 400;
var ARCHIVE_TRIES = 3;
var GATHER_MS = 10;
var TEXT_FILE = /\.(?:ya?ml|json[c5]?|md|txt|graphqls?|gql)$/i;
var RemoteBlobs = class {
  constructor(github, blobsBeforeArchive) {
    this.github = github;
    this.blobsBeforeArchive = blobsBeforeArchive;
    this.blobs = /* @__PURE__ */ new Map();
    this.archived = /* @__PURE__ */ new Map();
    this.archives = /* @__PURE__ */ new Map();
    this.batches = /* @__PURE__ */ new Map();
    this.fetched = 0;
  }
  read(commit, id, path) {
    return (0, import_chunk_TNLIC3YY.keptIn)(this.blobs, id, () => this.obtain(commit, id, path));
  }
  async obtain(commit, id, path) {
    if (!this.archived.has(id)) await this.gather(commit, path);
    const what = `${path} at commit ${commit.id.slice(0, 7)}`;
    return this.archived.get(id) ?? needed(what, "contents: read", () => this.fetchBlob(id, path));
  }
  /** Waits for the reads that are issued together, and takes the archive if they are too many. */
  gather(commit, path) {
    const batch = (0, import_chunk_TNLIC3YY.keptIn)(this.batches, commit.id, () => {
      const paths = /* @__PURE__ */ new Set();
      const ready = (this.blobs.size === 0 ? (0, import_promises3.setImmediate)() : (0, import_promises3.setTimeout)(GATHER_MS)).then(() => {
        this.batches.delete(commit.id);
        if (!this.archives.has(commit.id) && this.fetched + paths.size > this.blobsBeforeArchive) {
          this.archives.set(commit.id, this.takeArchive(commit, paths));
        }
        return this.archives.get(commit.id);
      });
      return { paths, ready };
    });
    batch.paths.add(path);
    return batch.ready;
  }
  async takeArchive(commit, asked) {
    const isWanted = (path) => {
      const id = commit.files.get(path)?.id;
      return id !== void 0 && !this.archived.has(id) && (asked.has(path) || TEXT_FILE.test(path));
    };
    for (let tries = 1; tries <= ARCHIVE_TRIES; tries++) {
      try {
        for await (const { bytes } of archivedFiles(this.github, commit.id, isWanted)) {
          this.archived.set((0, import_chunk_QT34YRV5.blobId)(bytes, commit.id), bytes);
        }
        return;
      } catch (error2) {
        info(`The archive of ${commit.id.slice(0, 7)} could not be read: ${explainFailure(error2)}`);
        if (error2 instanceof StallError || error2 instanceof Error && "status" in error2) return;
      }
    }
  }
  async fetchBlob(id, path) {
    this.fetched++;
    await (0, import_promises3.setImmediate)();
    if (this.fetched > MOST_BLOBS) {
      throw new import_chunk_TNLIC3YY.InputError(
        `more than ${MOST_BLOBS} files are in neither the clone nor GitHub's archive of the commit; check the repository out with "fetch-depth: 0"`
      );
    }
    const { data } = await this.github.api.rest.git.getBlob({
      ...this.github.repo,
      file_sha: id,
      headers: { accept: "application/vnd.github.raw+json" },
      request: { parseSuccessResponseBody: false }
    });
    const bytes = await (0, import_chunk_TNLIC3YY.readStream)(data, path);
    if ((0, import_chunk_QT34YRV5.blobId)(bytes, id) !== id) throw new Error("GitHub sent other bytes than the commit holds");
    return bytes;
  }
};
async function* archivedFiles({ api, repo }, commit, isWanted) {
  const { createTarDecoder } = await Promise.resolve().then(() => require("./web-4RWZ22HH.js"));
  const { data } = await api.rest.repos.downloadTarballArchive({
    ...repo,
    ref: commit,
    request: { fetch: fetchStream, parseSuccessResponseBody: false }
  });
  const entries = import_node_stream.Readable.toWeb(import_node_stream.Readable.from(data)).pipeThrough(new DecompressionStream("gzip")).pipeThrough(createTarDecoder()).getReader();
  for (let next = await entries.read(); !next.done; next = await entries.read()) {
    const { header, body } = next.value;
    const path = header.name.slice(header.name.indexOf("/") + 1);
    if (header.type === "file" && isWanted(path)) {
      yield { path, bytes: await (0, import_consumers2.buffer)(body) };
    } else {
      if (header.type === "symlink") yield { path, bytes: Buffer.from(header.linkname ?? "") };
      await body.pipeTo(new WritableStream());
    }
  }
}
//! src/action/history.ts
var BLOBS_BESIDE_A_CLONE = 100;
var BLOBS_WITHOUT_A_CLONE = 25;
var History = class {
  constructor(github, clone, plain) {
    this.github = github;
    this.clone = clone;
    this.plain = plain;
    this.logs = /* @__PURE__ */ new Map();
    this.trees = /* @__PURE__ */ new Map();
    this.closestCommit = (0, import_chunk_TNLIC3YY.once)(async () => {
      if (!this.plain) return this.clone?.head();
      const { root, commits } = this.plain;
      const all = [...commits, ...(await this.parents(commits[0])).slice(0, 1)];
      const listings = await Promise.all(all.map(async (each) => (await this.tree(each)).files));
      return all[closestListing(root, listings)] ?? commits[0];
    });
    this.defaultTree = (0, import_chunk_TNLIC3YY.once)(
      async () => this.tree(await this.tipOf(await defaultBranch(this.github)))
    );
    this.remote = new RemoteBlobs(github, clone ? BLOBS_BESIDE_A_CLONE : BLOBS_WITHOUT_A_CLONE);
  }
  async checkedOut() {
    const commit = await this.closestCommit();
    if (!this.plain || !commit) return commit;
    return holdsMostOf(this.plain.root, (await this.tree(commit)).files) ? commit : void 0;
  }
  async parents(commit) {
    return await this.clone?.parents(commit) ?? this.ask(`commit ${shortSha(commit)}`, async ({ api, repo }) => {
      const { data } = await api.rest.git.getCommit({ ...repo, commit_sha: commit });
      return data.parents.map((parent) => parent.sha);
    });
  }
  async mergeBase(base, head) {
    return await this.clone?.mergeBase(base, head) ?? this.ask(
      `the merge base of ${shortSha(base)} and ${shortSha(head)}`,
      async ({ api, repo }) => {
        const query = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
        return (await api.rest.repos.compareCommitsWithBasehead(query)).data.merge_base_commit.sha;
      }
    );
  }
  /** The branch's current commit on GitHub. In the clone, that name may be a fork's branch. */
  tipOf(branch) {
    return this.ask(`the branch "${branch}"`, async ({ api, repo }) => {
      return (await api.rest.git.getRef({ ...repo, ref: `heads/${branch}` })).data.object.sha;
    });
  }
  /** The commit of a ref that may not exist, such as `pull/7/merge`. */
  refTarget(ref) {
    return this.ask(`the ref "${ref}"`, async ({ api, repo }) => {
      const found = await api.rest.git.getRef({ ...repo, ref }).catch(unlessStatus(404));
      return found?.data.object.sha;
    });
  }
  /** The commit that a branch, tag or commit id names on GitHub, or else in the clone. */
  resolve(revision) {
    return this.ask(`the revision "${revision}"`, async ({ api, repo }) => {
      const query = { ...repo, ref: revision, per_page: 1 };
      const found = await api.rest.repos.getCommit(query).catch(unlessStatus(404, 422));
      return found ? found.data.sha : this.clone?.resolve(revision);
    });
  }
  /** From GitHub, because a checkout has no tags unless it has all history. */
  async tags(prefix) {
    return (await this.refs(`tags/${prefix}`, "the tags")).map((ref) => ref.slice("tags/".length));
  }
  /** The refs that start with `prefix`. None is written with `refs/`. */
  refs(prefix, what = "the branches") {
    return this.ask(what, async ({ api, repo }) => {
      const refs = await api.paginate(api.rest.git.listMatchingRefs, { ...repo, ref: prefix });
      return refs.map(({ ref }) => ref.slice("refs/".length));
    });
  }
  /** Of the commits that `head` has and `base` lacks, the latest first. */
  messages(base, head) {
    const basehead = `${base}...${head}`;
    const fromGitHub = async ({ api, repo }) => {
      const messages = [];
      for (let page = 1; ; page++) {
        const query = { ...repo, basehead, per_page: 100, page };
        const { data } = await api.rest.repos.compareCommitsWithBasehead(query);
        for (const { sha, commit, parents } of data.commits) {
          messages.push({
            commit: sha,
            parents: parents.map(({ sha: sha2 }) => sha2),
            text: commit.message
          });
        }
        if (data.commits.length === 0 || messages.length >= data.total_commits) {
          return messages.reverse();
        }
      }
    };
    return (0, import_chunk_TNLIC3YY.keptIn)(this.logs, basehead, async () => {
      const local = await this.clone?.messages(base, head);
      return local ?? this.ask(`the commits since ${shortSha(base)}`, fromGitHub);
    });
  }
  tree(commit) {
    return (0, import_chunk_TNLIC3YY.keptIn)(
      this.trees,
      commit,
      () => this.ask(`the files of commit ${shortSha(commit)}`, async () => {
        const files = await this.list(commit);
        return (0, import_chunk_TNLIC3YY.treeOf)(files, this.contentsOf(commit, files));
      })
    );
  }
  /**
   * Like `tree`, but with what earlier steps of the job changed, if the commit is checked out, or
   * `alternative` in its place.
   */
  async workspace(commit, alternative = commit) {
    const tree = await this.tree(commit);
    const { plain } = this;
    const present = await this.closestCommit();
    const isCheckedOut = present === commit || present === alternative;
    if (plain && isCheckedOut) {
      const edited = editedFiles(plain.root, (await this.tree(present)).files);
      info(
        `The workspace has no clone. ${(0, import_chunk_TNLIC3YY.plural)(edited.length, "edited file")} in it will be read.`
      );
      return (0, import_chunk_BQ4UIF5G.withEdits)(plain.root, edited, tree.files, this.contentsOf(commit, tree.files));
    }
    if (!this.clone || !isCheckedOut) {
      info(`Commit ${shortSha(commit)} is not checked out, so the workspace's files are not read.`);
      return tree;
    }
    return (0, import_chunk_BQ4UIF5G.workingTree)(this.clone, tree.files, this.contentsOf(commit, tree.files));
  }
  ask(what, read) {
    return needed(what, "contents: read", () => read(this.github));
  }
  contentsOf(commit, files) {
    return {
      blob: async (id, path) => await this.clone?.object(id) ?? this.remote.read({ id: commit, files }, id, path),
      submodule: async (folder, pinned) => this.clone?.submodule(folder, pinned),
      lfsObject: async (hash) => this.clone?.lfsObject(hash)
    };
  }
  /** GitHub cuts a listing at 100,000 entries; a tree that large is read a folder at a time. */
  async list(treeOrCommit) {
    const local = await this.clone?.object(treeOrCommit) && await this.clone?.list(treeOrCommit);
    if (local) return local;
    const { api, repo } = this.github;
    const query = { ...repo, tree_sha: treeOrCommit };
    const { data: fullTree } = await api.rest.git.getTree({ ...query, recursive: "true" });
    const listed = fullTree.truncated ? (await api.rest.git.getTree(query)).data : fullTree;
    if (listed.truncated) throw new Error("a folder holds more files than GitHub will list");
    const files = /* @__PURE__ */ new Map();
    for (const { path, mode, type, sha } of listed.tree) {
      if (type !== "tree") files.set(path, (0, import_chunk_TNLIC3YY.entryOf)(mode, sha));
      else if (fullTree.truncated) {
        for (const [name, entry] of await this.list(sha)) files.set(`${path}/${name}`, entry);
      }
    }
    return files;
  }
};
function shortSha(commit) {
  return commit.slice(0, 7);
}
async function openHistory(github, trigger) {
  const root = workspacePath();
  const clone = await openClone(trigger);
  if (trigger.isPrivileged || await clone?.head()) return new History(github, clone);
  const hasFiles = (0, import_node_fs2.existsSync)(root) && (0, import_node_fs2.readdirSync)(root).length > 0;
  const plain = { root, commits: [context.sha, trigger.commit] };
  return new History(github, clone, hasFiles ? plain : void 0);
}
var workspaceClone = (0, import_chunk_TNLIC3YY.once)(
  () => import_chunk_QT34YRV5.Repository.at(workspacePath(), { offline: true, trustedRoot: workspacePath() })
);
function prepareHistory() {
  workspaceClone().then((clone) => Promise.all([clone?.head(), clone?.object(context.sha)])).catch(() => void 0);
}
async function openClone(trigger) {
  try {
    return await workspaceClone();
  } catch (error2) {
    if (!(error2 instanceof import_chunk_QT34YRV5.GitError)) throw error2;
    if (error2.isNotInstalled) return void 0;
    if (!trigger.isPrivileged) throw error2;
    warning((0, import_chunk_TNLIC3YY.withoutCommands)(`The clone is not used, because ${error2.message}`));
    return void 0;
  }
}
//! src/action/later-apis.ts
async function withoutLaterApis(settings, { history, revisions }) {
  const { oldCommit, newTree, laterBase } = revisions;
  if (laterBase === void 0) return { settings };
  const { policy } = settings;
  const named = settings.specs.filter((pattern) => !pattern.startsWith("!"));
  const entries = [...policy.apis, ...policy.gateways.flatMap(({ services }) => services)];
  const later = /* @__PURE__ */ new Set();
  for (const pattern of /* @__PURE__ */ new Set([...named, ...entries.map(({ spec }) => spec)])) {
    if (await (0, import_chunk_GQDY2EPG.matchesSpec)([newTree, await history.tree(oldCommit)], pattern)) continue;
    if (await (0, import_chunk_GQDY2EPG.matchesSpec)([await history.tree(laterBase)], pattern)) later.add(pattern);
  }
  if (later.size === 0) return { settings };
  const isHere = ({ spec }) => !later.has(spec);
  const apis = policy.apis.filter(isHere);
  const gateways = policy.gateways.map((gateway) => ({ ...gateway, services: gateway.services.filter(isHere) })).filter(({ services }) => services.length > 0);
  const isLaterName = (text3) => [...policy.apis, ...policy.gateways].some(({ name }) => name === text3) && ![...apis, ...gateways].some(({ name }) => name === text3);
  const specs = settings.specs.filter((text3) => !later.has(text3) && !isLaterName(text3));
  const isAnyLeft = named.length > 0 ? named.some((text3) => specs.includes(text3)) : apis.length + gateways.length > 0;
  return {
    settings: isAnyLeft ? { ...settings, specs, policy: { ...policy, apis, gateways } } : void 0,
    note: `Not checked, because the base branch added it after this one branched off: ${(0, import_chunk_TNLIC3YY.listOf)([...later].map(import_chunk_TNLIC3YY.code))}.`
  };
}
//! src/action/config.ts
//! src/action/untracked.ts
var UNTRACKED = "Git does not track this file, so it is not quoted; the CLI shows more";
async function withoutUntrackedText(reading, tree, config) {
  const mayQuote = async (file) => (
    // The workflow chose this file, and no link that the change adds has taken its place.
    file === config && !tree.files.has(file) || // An error in reading the file says nothing of its content.
    tree.isTracked(file).catch(() => true)
  );
  const policy = await reading.catch(async (error2) => {
    if (!(error2 instanceof import_chunk_TNLIC3YY.InputError) || !error2.place) throw error2;
    if (await mayQuote(error2.place.file)) throw error2;
    throw new import_chunk_TNLIC3YY.InputError(`this is no valid config. ${UNTRACKED}`, error2.place);
  });
  const notes = policy.notes.map(async (note) => {
    const file = note.node?.file.name;
    if (file === void 0 || await mayQuote(file)) return note;
    return { message: `An entry of ${(0, import_chunk_TNLIC3YY.code)(file)} may not work as written. ${UNTRACKED}.` };
  });
  return { ...policy, notes: await Promise.all(notes) };
}
async function requireDescription(tree, entry) {
  if (await tree.isTracked(entry)) return;
  const read = async (name) => name === entry ? tree.read(name) : void 0;
  const document = await (0, import_chunk_TNLIC3YY.loadDocument)({ source: { read }, entry }).catch(import_chunk_TNLIC3YY.ignoreInputError);
  const value = document?.root.value;
  const isOpenApi = (0, import_chunk_TNLIC3YY.isObject)(value) && ("openapi" in value || "swagger" in value);
  if (isOpenApi || document && (0, import_chunk_TNLIC3YY.kindOf)(document) !== "openapi") return;
  throw new import_chunk_TNLIC3YY.InputError(`the baseline is no readable API spec. ${UNTRACKED}`, {
    file: entry
  });
}
//! src/action/config.ts
async function importFromWorkspace(name) {
  const path = (0, import_node_path3.join)(workspacePath(), name);
  if (!(0, import_node_fs4.existsSync)(path)) throw new Error("it is not in the workspace; check it out first");
  return (0, import_chunk_VJGKPNLP.importDefault)(path);
}
function readConfig(tree, config, isPrivileged) {
  const importModule = isPrivileged ? void 0 : importFromWorkspace;
  return withoutUntrackedText(policyIn(tree, config, { importModule }), tree, config);
}
async function policyIn(tree, config, { source = tree, importModule } = {}) {
  const host = { source, importModule };
  if (config) return (0, import_chunk_KZYL3NN6.policyFrom)([config], host);
  const foreign = await (0, import_chunk_TNLIC3YY.filterAsync)(import_chunk_TNLIC3YY.FOREIGN_NAMES, (name) => source.read(name));
  const own = await (0, import_chunk_TNLIC3YY.filterAsync)(import_chunk_TNLIC3YY.CONFIG_NAMES, (name) => source.read(name));
  return (0, import_chunk_KZYL3NN6.policyFrom)([...foreign, ...own.slice(0, 1)], host, tree);
}
var ConfigHistory = class {
  constructor(config, current, trigger) {
    this.config = config;
    this.current = current;
    this.trigger = trigger;
  }
  /** The config's files that differ between two revisions, those added or deleted too. */
  async editedFiles(old, next) {
    const [before, after] = [await this.inspect(old), await this.inspect(next)];
    const edited = await this.differing([...after.files, ...before.files], old, next);
    if (edited.length > 0 || !before.policy || !after.policy) return edited;
    const [was, is] = [before.policy.files, after.policy.files];
    return [...is, ...was].filter((name) => !is.includes(name) || !was.includes(name));
  }
  /**
   * With its modules as they were then. An invalid config counts as none unless `mustBeValid`, so
   * that a pull request can repair it.
   */
  policyAt(tree, { mustBeValid = false } = {}) {
    return withoutUntrackedText(this.readPolicyAt(tree, mustBeValid), tree, this.config);
  }
  async readPolicyAt(tree, mustBeValid) {
    const policy = mustBeValid ? await policyIn(this.sourceOf(tree), this.config) : (await this.inspect(tree)).policy ?? import_chunk_TNLIC3YY.NO_POLICY;
    if (this.trigger.isPrivileged || policy.modules.length === 0) return policy;
    const source = this.sourceOf(tree);
    const files = await (0, import_chunk_VJGKPNLP.filesOfModules)(source, policy.modules);
    const isSame = (await this.differing(files, tree, this.current)).length === 0;
    const importModule = isSame ? importFromWorkspace : await importerFor(tree);
    return policyIn(source, this.config, { importModule });
  }
  /** Empty, so that nobody approves, when an invalid config may have named some. */
  async approversAt(tree) {
    const { policy, files } = await this.inspect(tree);
    if (policy) return policy.approvers;
    const contents = await Promise.all(files.map((name) => this.sourceOf(tree).read(name)));
    const mayName = contents.some((bytes) => bytes && Buffer.from(bytes).includes("approvers"));
    return mayName ? [] : void 0;
  }
  async inspect(tree) {
    const source = this.sourceOf(tree);
    const files = [];
    const policy = await (0, import_chunk_KZYL3NN6.unlessInvalid)(source, (fetch) => {
      const read = (name) => {
        files.push(name);
        return fetch(name);
      };
      return policyIn({ ...source, read: fetch }, this.config, { source: { ...source, read } });
    });
    const modules = policy?.modules.filter(
      (name) => !this.trigger.isPrivileged || tree.files.has(name)
    );
    return { policy, files: [...files, ...await (0, import_chunk_VJGKPNLP.filesOfModules)(source, modules ?? [])] };
  }
  sourceOf(tree) {
    const read = async (name) => await tree.read(name) ?? this.writtenByJob(name, tree);
    return { ...tree, read };
  }
  /** A file that git does not track comes from an earlier step, and counts for every revision. */
  async writtenByJob(name, tree) {
    const { current, trigger } = this;
    if (trigger.kind === "pull-request" && trigger.isRetargeted) return void 0;
    const bytes = await current.isTracked(name) ? void 0 : await current.read(name);
    if (!bytes) return void 0;
    const wanted = `${name.toLowerCase()}/`;
    const isSupplied = [...current.files].some(
      ([path, { id }]) => wanted.startsWith(`${path.toLowerCase()}/`) && tree.files.get(path)?.id !== id
    );
    return isSupplied ? void 0 : bytes;
  }
  async differing(names, old, next) {
    const changed = [];
    for (const name of new Set(names)) {
      const [before, after] = await Promise.all(
        [old, next].map((tree) => this.sourceOf(tree).read(name))
      );
      if (before && after ? Buffer.compare(before, after) !== 0 : before !== after)
        changed.push(name);
    }
    return changed;
  }
};
async function importerFor(tree) {
  const { checkOut } = await Promise.resolve().then(() => require("./checkout-EFQS3LZR.js"));
  const folder = (0, import_node_fs4.mkdtempSync)((0, import_node_path3.join)(process.env.RUNNER_TEMP ?? (0, import_node_os.tmpdir)(), "api-compat-config-"));
  await checkOut(tree, folder, workspacePath());
  const manifests = [...tree.files.keys()].filter((name) => /(?:^|\/)package\.json$/.test(name));
  for (const manifest of ["package.json", ...manifests]) {
    const [installed, link] = [workspacePath(), folder].map(
      (root) => (0, import_node_path3.join)(root, manifest, "../node_modules")
    );
    if ((0, import_node_fs4.existsSync)(installed) && !(0, import_node_fs4.existsSync)(link)) (0, import_node_fs4.symlinkSync)(installed, link, "junction");
  }
  return async (name) => (0, import_node_fs4.existsSync)((0, import_node_path3.join)(folder, name)) ? (0, import_chunk_VJGKPNLP.importDefault)((0, import_node_path3.join)(folder, name)) : importFromWorkspace(name);
}
//! src/action/merged-pulls.ts
var MOST_PUSHED_COMMITS = 50;
var MOST_PAGES = 5;
var MOST_EARLIER_PULLS = 10;
function mergedAmong(pulls, branch) {
  return pulls.flatMap((pull) => {
    const { merged_at, merge_commit_sha: commit, base } = pull;
    return merged_at && commit && base.ref === (branch ?? base.ref) ? { ...pull, commit } : [];
  });
}
async function pullsOfPush({ github, history, revisions }, branch) {
  const { api, repo } = github;
  const pulls = /* @__PURE__ */ new Map();
  let commit = revisions.newCommit;
  while (commit && commit !== revisions.oldCommit && pulls.size < MOST_PUSHED_COMMITS) {
    const query = { ...repo, commit_sha: commit, per_page: 100 };
    const { data } = await api.rest.repos.listPullRequestsAssociatedWithCommit(query);
    pulls.set(commit, mergedAmong(data, branch));
    [commit] = await history.parents(commit);
  }
  return pulls;
}
async function latestPulls({ api, repo }, branch) {
  const query = {
    ...repo,
    base: branch,
    state: "closed",
    sort: "updated",
    direction: "desc",
    per_page: 100
  };
  const closed = [];
  let pages = 0;
  for await (const { data } of api.paginate.iterator(api.rest.pulls.list, query)) {
    closed.push(...data);
    if (++pages === MOST_PAGES) break;
  }
  closed.sort((a, b) => (b.merged_at ?? "").localeCompare(a.merged_at ?? ""));
  return mergedAmong(closed, branch);
}
async function pullsBeforePush({ history, revisions }, latest, { apis }) {
  const baselines = apis.flatMap((api) => api.baselines ?? []).map(({ commit, name, file }) => name === file ? void 0 : commit);
  const pulls = [];
  for (const pull of latest.slice(0, MOST_EARLIER_PULLS)) {
    const isIn = async (commit) => commit !== void 0 && await history.mergeBase(pull.commit, commit) === pull.commit;
    if ((await Promise.all([...new Set(baselines)].map(isIn))).every(Boolean)) break;
    if (await isIn(revisions.oldCommit)) pulls.push(pull);
  }
  return pulls;
}
//! src/action/contributions.ts
function unread(error2) {
  info(
    (0, import_chunk_TNLIC3YY.withoutCommands)(
      `Pull requests could not be searched for declarations: ${explainFailure(error2)}`
    )
  );
}
var contributions = /* @__PURE__ */ new WeakMap();
var mergedPulls = (0, import_chunk_TNLIC3YY.oncePer)((github) => latestPulls(github).catch(unread));
function contributionsOf(context2) {
  const { trigger, revisions } = context2;
  return (0, import_chunk_TNLIC3YY.keptIn)(contributions, trigger, async () => {
    const { oldCommit, newCommit } = revisions;
    if (trigger.kind === "pull-request") {
      const { number, title, body, head } = trigger.pull;
      return [{ oldCommit, newCommit, pull: { number, title, body, head: { sha: head } } }];
    }
    if (trigger.kind === "merge-group")
      return split(context2, await authorsInQueue(trigger, context2));
    if (!trigger.before || !trigger.branch) return void 0;
    const pulls = await pullsOfPush(context2, trigger.branch).catch(unread);
    return split(context2, ({ commit = "", parents = [] }) => {
      const own = pulls?.get(commit);
      return own?.[0] ?? (own && parents.length < 2 ? "pusher" : void 0);
    });
  });
}
async function split({ history, revisions }, authorOf) {
  const log = await history.messages(revisions.oldCommit, revisions.newCommit);
  const byCommit = new Map(log.map((message) => [message.commit, message]));
  const all = [];
  let former;
  for (let at = byCommit.get(revisions.newCommit); at; at = byCommit.get(at.parents?.[0])) {
    const { commit = "", parents: [oldCommit = commit] = [] } = at;
    const author = authorOf(at);
    const pull = author === "pusher" ? void 0 : author;
    const key = author === "pusher" ? author : pull?.number ?? commit;
    const newCommit = key === former && all.pop()?.newCommit || commit;
    all.push({ oldCommit, newCommit, pull });
    former = key;
  }
  return all;
}
async function authorsInQueue({
  commit,
  parent,
  branch,
  pullNumber,
  follows = parent
}, { github, history }) {
  const numbers = /* @__PURE__ */ new Map([[follows, void 0]]);
  const prefix = `heads/gh-readonly-queue/${branch}/`;
  for (const name of follows === parent ? [] : await history.refs(prefix)) {
    const { pullNumber: number, follows: start } = queueEntryOf(name);
    if (start && !numbers.has(start)) numbers.set(start, void 0);
    numbers.set(await history.refTarget(name) ?? "", number);
  }
  numbers.set(commit, pullNumber);
  const pulls = /* @__PURE__ */ new Map();
  for (const [last, number] of numbers) {
    pulls.set(last, number === void 0 ? number : await livePull(github, number).catch(unread));
  }
  let pull;
  return ({ commit: commit2 = "" }) => {
    if (pulls.has(commit2)) pull = pulls.get(commit2);
    return pull;
  };
}
async function messagesOfRun(context2, base) {
  const { newCommit } = context2.revisions;
  const [only, other] = await contributionsOf(context2) ?? [{ oldCommit: base, newCommit }];
  return only && !other ? messagesOf(only, context2) : [];
}
async function messagesOf({ oldCommit, newCommit, pull }, { github, history }) {
  const log = await history.messages(oldCommit, newCommit);
  if (pull) {
    const isKept = log.some(({ commit }) => commit === pull.head.sha);
    const own = isKept ? [] : await history.messages(oldCommit, pull.head.sha);
    return [messageOf(pull), ...log, ...own];
  }
  const merged = log.length > 0 ? await mergedPulls(github) : [];
  const byCommit = new Map(merged?.map((one) => [one.commit, one]));
  return log.flatMap((message) => {
    const one = byCommit.get(message.commit ?? "");
    return one ? [{ ...message, ...messageOf(one) }, message] : message;
  });
}
function messageOf({ number, title, body }) {
  return { pullRequest: number, text: `${title}

${body ?? ""}` };
}
//! src/action/project.ts
var GenerateRefusedError = class extends import_chunk_TNLIC3YY.InputError {
};
async function projectOf(settings, check2) {
  const { history, trigger, revisions: sides } = check2;
  const { oldCommit, newCommit, newTree } = sides;
  const current = commitsOf(check2);
  const commits = sides.rewind?.(current) ?? current;
  return {
    newTree,
    commits,
    network: await networkFor(settings, check2),
    baseName: async () => sides.baseBranch ?? shortSha(oldCommit),
    commitUnderTest: newCommit,
    hidesUntrackedFiles: true,
    hasApprovers: async () => await approversOf(check2) !== void 0,
    startCommit: sides.startCommit,
    // Tries a file in the old commit, then a revision, then a file in the new commit. So a pull
    // request can neither edit its own baseline nor shadow a tag.
    async baselineFile(name) {
      const entry = repositoryPath(name);
      const oldTree = await history.tree(oldCommit);
      if (await oldTree.read(entry)) {
        const committed = (await history.tree(newCommit)).files.get(entry);
        if (newTree.files.get(entry)?.id !== committed?.id) warnOfUnusedBaseline(entry, oldCommit);
        return { spec: { source: oldTree, entry }, commit: oldCommit };
      }
      if (await commits.resolve(name) || !await newTree.read(entry)) return void 0;
      await requireDescription(newTree, entry);
      const commit = newTree.files.has(entry) ? newCommit : void 0;
      return { spec: { source: newTree, entry }, commit };
    },
    async commandEnvironment() {
      if (trigger.isPrivileged) {
        throw new GenerateRefusedError(
          `"generate" is refused under ${context.eventName}, where it would run a pull request's code with the repository's secrets; use the pull_request event`
        );
      }
      const variables = Object.entries(process.env).filter(
        ([name, value = ""]) => !isWithheld(name, value)
      );
      const isCheckedOut = await history.checkedOut() === newCommit;
      const root = workspacePath();
      return { root, isCheckedOut, env: Object.fromEntries(variables), trustedRoot: root };
    }
  };
}
function warnOfUnusedBaseline(entry, commit) {
  warning(
    `The baseline ${(0, import_chunk_TNLIC3YY.code)(entry)} is read from commit ${shortSha(commit)}, not as an earlier step wrote it. To use that version, write it to a path that git does not track.`
  );
}
function commitsOf(check2) {
  const { history, revisions } = check2;
  const { oldCommit, newCommit } = revisions;
  const resolved = /* @__PURE__ */ new Map();
  return {
    resolve(name) {
      const onGitHub = name.replace(/^origin\//, "").replace(/^HEAD\b/, newCommit);
      return (0, import_chunk_TNLIC3YY.keptIn)(resolved, name, () => history.resolve(onGitHub));
    },
    tags: (prefix) => history.tags(prefix),
    async tagged() {
      const tag = (0, import_chunk_BQ4UIF5G.tagIn)(context.ref);
      return tag ? { commit: newCommit, tags: [tag] } : void 0;
    },
    mergeBase: async (commit) => commit ? history.mergeBase(commit, newCommit) : oldCommit,
    messages: revisions.messages ?? ((base) => messagesOfRun(check2, base)),
    tree: (commit) => history.tree(commit)
  };
}
async function networkFor({ policy, config, allowedHosts, headers, base }, { history, trigger }) {
  const trusted = trigger.isPrivileged ? await readConfig(await history.defaultTree(), config, true).catch(import_chunk_TNLIC3YY.ignoreInputError) : policy;
  return (0, import_chunk_TNLIC3YY.networkOf)({ allowedHosts, hosts: trusted?.hosts, headers, named: base, refusalOf });
}
function refusalOf(name, value) {
  const ofJob = spellingsOf(process.env.GITHUB_TOKEN ?? "");
  return isWithheld(name, value) || ofJob.some((secret) => value.includes(secret)) ? 'it holds a token or an input of this job. Use a secret of its own, or the inputs "base" and "headers"' : void 0;
}
//! src/action/comparison.ts
async function compareUnder(policy, context2) {
  const settings = withPolicy(context2.inputs, policy);
  const { settings: narrowed, note } = await withoutLaterApis(settings, context2);
  const { model, preset, validate = true } = settings;
  const notes = [context2.revisions.note ?? [], note ?? []].flat().map((message) => ({ message }));
  async function compare(apis, options) {
    const found = await (0, import_chunk_TNLIC3YY.run)(apis, { model, ...options });
    const report = { ...found, notes: [...notes, ...found.notes] };
    return { report, settings, generated: generatedIn(apis) };
  }
  if (!narrowed) return compare([], { policy });
  const project = await projectOf(narrowed, context2);
  const consumers = {
    given: settings.consumers.map((files) => ({ files })),
    areComplete: settings.consumersComplete,
    find: (0, import_chunk_KZYL3NN6.filesOfRepository)(project, workspacePath())
  };
  return (0, import_chunk_KZYL3NN6.withPlan)(
    narrowed,
    project,
    narrowed.policy,
    ({ apis, options }) => compare(apis, { ...options, preset, validate, consumers, skipsUnchanged: true })
  );
}
function generatedIn(inputs) {
  const specs = inputs.flatMap((api) => api.new ?? api.services?.new.map(({ spec }) => spec) ?? []);
  return new Set(specs.filter(({ source }) => !(0, import_chunk_TNLIC3YY.isTree)(source)).map(({ entry }) => entry));
}
//! src/action/labelled-changes.ts
async function changesWhenLabelled(context2, commit, hasApprovers) {
  const { history, trigger, revisions, configs } = context2;
  info(`Comparing commit ${shortSha(commit)}, on which the label was set.`);
  const fork = await history.mergeBase(revisions.oldCommit, commit);
  const [forkTree, tree] = [await history.tree(fork), await history.tree(commit)];
  const changes = new ChangeSet();
  const base = revisions.laterBase ?? revisions.oldCommit;
  const sides = {
    configSource: revisions.configSource,
    oldCommit: fork,
    newCommit: commit,
    newTree: tree,
    laterBase: base === fork ? void 0 : base,
    messages: async () => [],
    rewind: (commits) => rewound(commits, history, { fork, commit }),
    // A baseline at a URL has no history. What was added to it since is missing at the fork point
    // too, so it counts as inherited and does not block.
    startCommit: async () => fork
  };
  async function addChangesUnder(policy) {
    const { report, settings } = await compareUnder(policy, { ...context2, revisions: sides });
    changes.add(report, report.changes.filter(urgentUnder(settings)));
  }
  async function basePolicy() {
    const then = await configs.policyAt(forkTree);
    return then.files.length > 0 ? then : configs.policyAt(await history.tree(base));
  }
  if (trigger.isPrivileged || (await configs.editedFiles(forkTree, tree)).length === 0) {
    await addChangesUnder(await basePolicy());
    return changes;
  }
  await addChangesUnder(await configs.policyAt(tree, { mustBeValid: true }));
  if (hasApprovers) await basePolicy().then(addChangesUnder).catch(import_chunk_TNLIC3YY.ignoreInputError);
  return changes;
}
function rewound(commits, history, { fork, commit }) {
  const isPastFork = async (other) => other !== void 0 && other !== fork && await history.mergeBase(other, fork).catch(import_chunk_TNLIC3YY.ignoreInputError) === fork;
  return {
    ...commits,
    async resolve(name) {
      const found = await commits.resolve(name);
      return found && await isPastFork(found) ? history.mergeBase(found, commit) : found;
    },
    async tags(prefix, pattern) {
      const all = await commits.tags(prefix, pattern);
      const earlier = new Set(all);
      for (; ; ) {
        const latest = (0, import_chunk_BQ4UIF5G.latestRelease)([...earlier], pattern);
        if (latest === void 0) return all;
        if (!await isPastFork(await commits.resolve(`refs/tags/${latest}`))) return [latest];
        earlier.delete(latest);
      }
    }
  };
}
//! src/action/approval.ts
async function withApproval({ report, settings }, context2) {
  const label = context2.inputs.acceptLabel;
  const needsApproval = urgentUnder(settings);
  if (label === void 0 || !report.changes.some(needsApproval)) return report;
  let approval;
  let covered;
  try {
    approval = await approvalOf(context2, pullNumberOf(context2.trigger));
    if (!approval) return report;
    covered = isLabelledReport(report, approval, context2) ? new ChangeSet().add(report, report.changes) : await approval.changes();
  } catch (error2) {
    return withRefusal(
      report,
      needsApproval,
      `No approval by the label ${(0, import_chunk_TNLIC3YY.code)(label)} counts: ${whyUnverified(error2)}.`
    );
  }
  const where = `the label ${(0, import_chunk_TNLIC3YY.code)(label)}, ${whenSet(approval)}`;
  const approved2 = (0, import_chunk_TNLIC3YY.withAccepted)(
    report,
    (change) => needsApproval(change) && covered.covers(change, report) ? { by: "label", approver: approval.by, reason: `approved with ${where}.` } : void 0
  );
  const later = approved2.changes.filter(needsApproval).length;
  if (later === 0) return approved2;
  return withRefusal(
    approved2,
    needsApproval,
    `${(0, import_chunk_TNLIC3YY.plural)(later, "change")} came after ${where}. To approve all that is here now, bring the branch up to date, remove the label and set it again.`,
    (change) => covered.furtherOperations(change, report)
  );
}
function whenSet({ by, commit }) {
  return `set${by ? ` by ${(0, import_chunk_TNLIC3YY.code)(by)}` : ""} on commit ${(0, import_chunk_TNLIC3YY.code)(shortSha(commit))}`;
}
async function isHeadApproved(context2) {
  const approval = await approvalOf(context2, pullNumberOf(context2.trigger)).catch((error2) => {
    info((0, import_chunk_TNLIC3YY.withoutCommands)(`The label does not count: ${whyUnverified(error2)}.`));
  });
  return approval?.isOnHead ?? false;
}
var approvalsOf = (0, import_chunk_TNLIC3YY.oncePer)(
  () => /* @__PURE__ */ new Map()
);
async function approvalOf(context2, number) {
  const label = context2.inputs.acceptLabel;
  if (label === void 0 || number === void 0) return void 0;
  return (0, import_chunk_TNLIC3YY.keptIn)(approvalsOf(context2), number, () => findApproval(context2, number, label));
}
async function findApproval(context2, number, label) {
  const { github, trigger } = context2;
  const pull = await livePull(github, number);
  if (!pull.labels.some(({ name }) => isSameLabel(name, label))) return void 0;
  const approvers = await approversOf(context2);
  const labelled = trigger.kind === "pull-request" ? trigger.labelled : void 0;
  let startedRun = isSameLabel(labelled?.label, label);
  let labelling = { commit: trigger.commit, by: labelled?.by };
  if (approvers || !startedRun) {
    const event = await lastLabelEvent(github, pull, label);
    const { by } = event;
    if (approvers)
      await requireApprover(github, approvers, { login: by, author: pull.user?.login });
    startedRun &&= by === labelled?.by;
    if (!startedRun) labelling = { commit: await labelledCommit(github, pull, event), by };
  }
  const head = trigger.kind === "pull-request" ? trigger.commit : pull.head.sha;
  return {
    ...labelling,
    startedRun,
    isOnHead: labelling.commit === head,
    hasApprovers: !!approvers,
    changes: (0, import_chunk_TNLIC3YY.once)(() => changesWhenLabelled(context2, labelling.commit, !!approvers))
  };
}
function isLabelledReport(report, approval, context2) {
  const { oldCommit, newCommit } = context2.revisions;
  const mayHaveMoved = report.apis.flatMap(({ baselines }) => baselines ?? []).some(
    ({ commit, name, file }) => name !== file && commit !== oldCommit && commit !== newCommit
  );
  return approval.startedRun || approval.commit === newCommit && !mayHaveMoved;
}
function whyUnverified(error2) {
  if (error2 instanceof UnknownApproval) return error2.message;
  if (mayLackPermission(error2)) return "the token needs `pull-requests: read` to see it";
  info((0, import_chunk_TNLIC3YY.withoutCommands)(`The label could not be checked: ${explainFailure(error2)}`));
  return (0, import_chunk_TNLIC3YY.code)(explainFailure(error2));
}
function pullNumberOf(trigger) {
  if (trigger.kind === "commit") return void 0;
  return trigger.kind === "merge-group" ? trigger.pullNumber : trigger.pull.number;
}
function withRefusal(report, blocks2, message, spreadOf) {
  const changes = report.changes.map((change) => {
    if (!blocks2(change)) return change;
    const spread = spreadOf?.(change);
    const pointer = spread ? `The label approved this change before it reached ${(0, import_chunk_TNLIC3YY.listOf)(spread.map(import_chunk_TNLIC3YY.code))}.` : "No approval by label covers this change; the notes say why.";
    return { ...change, hint: [change.hint, pointer].filter(Boolean).join(" ") };
  });
  return { ...report, changes, notes: [{ message }, ...report.notes] };
}
//! src/action/head-lines.ts
function positionsToMove({ changes }, { revisions, trigger }) {
  if (revisions.newCommit === trigger.commit) return [];
  return changes.flatMap((each) => each.level === "info" ? [] : each.new ?? []);
}
function prepareLinesOfHead(report, context2) {
  if (positionsToMove(report, context2).length > 0)
    context2.history.tree(context2.trigger.commit).catch(() => void 0);
}
async function withLinesOfHead(report, context2) {
  try {
    const moved = await movedPositions(positionsToMove(report, context2), context2);
    if (moved.size === 0) return report;
    const changes = report.changes.map((each) => ({
      ...each,
      new: moved.get(each.new) ?? each.new
    }));
    return { ...report, changes };
  } catch (error2) {
    debug(`Annotations keep the lines of the test merge: ${explainFailure(error2)}`);
    return report;
  }
}
async function movedPositions(all, { revisions, history, trigger }) {
  const moved = /* @__PURE__ */ new Map();
  for (const [file, positions] of (0, import_chunk_TNLIC3YY.groupBy)(all, ({ file: file2 }) => file2)) {
    const head = await history.tree(trigger.commit);
    if (head.files.get(file)?.id === revisions.newTree.files.get(file)?.id) continue;
    const bytes = await head.read(file);
    if (!bytes) continue;
    const pointers = positions.map(({ pointer }) => pointer);
    const lines = (0, import_chunk_TNLIC3YY.locatePointers)(bytes, file, pointers);
    for (const [index, position] of positions.entries()) {
      moved.set(position, { ...position, ...lines[index] });
    }
  }
  return moved;
}
//! src/action/merged-approval.ts
async function withMergedApprovals({ report: found, settings }, context2) {
  const { trigger, history, revisions } = context2;
  const label = settings.acceptLabel;
  const branch = trigger.kind === "commit" && trigger.before ? trigger.branch : void 0;
  const needsApproval = urgentUnder(settings);
  if (label === void 0 || branch === void 0) return found;
  let report = found;
  const isBlocked = () => report.changes.some(needsApproval);
  const isLabelled = ({ labels }) => labels.some(({ name }) => isSameLabel(name, label));
  const notes = [];
  const noteFailure = (where) => (error2) => {
    const message = `No approval by the label ${(0, import_chunk_TNLIC3YY.code)(label)} on ${where} counts: ${whyUnverified(error2)}.`;
    notes.push({ message });
  };
  async function accept({ number }, base, within) {
    const approval = isBlocked() && await approvalOf(context2, number);
    if (!approval) return;
    const beforeMerge = { ...context2, revisions: { ...revisions, oldCommit: base } };
    const covered = await changesWhenLabelled(beforeMerge, approval.commit, approval.hasApprovers);
    const reason = `approved in pull request ${number}, with the label ${whenSet(approval)}.`;
    const isCovered = (change) => covered.covers(change, found) && (within?.covers(change, found) ?? true);
    report = (0, import_chunk_TNLIC3YY.withAccepted)(
      report,
      (change) => needsApproval(change) && isCovered(change) ? { by: "label", approver: approval.by, reason } : void 0
    );
  }
  try {
    for (const [commit, pulls] of isBlocked() ? await pullsOfPush(context2, branch) : []) {
      for (const pull of pulls.filter((one) => one.commit === commit && isLabelled(one))) {
        await accept(pull, revisions.oldCommit).catch(noteFailure(`pull request ${pull.number}`));
      }
    }
    const hasBaselines = found.apis.some(({ baselines }) => baselines);
    const latest = isBlocked() && hasBaselines ? await latestPulls(context2.github, branch) : [];
    const earlier = await pullsBeforePush(context2, latest.filter(isLabelled), found);
    const inherited = earlier.length > 0 ? await changesBeforePush(settings, context2) : void 0;
    for (const pull of earlier) {
      const [base = pull.commit] = await history.parents(pull.commit);
      await accept(pull, base, inherited).catch(noteFailure(`pull request ${pull.number}`));
    }
  } catch (error2) {
    noteFailure("a merged pull request")(error2);
  }
  return isBlocked() ? { ...report, notes: [...notes, ...report.notes] } : report;
}
async function changesBeforePush({ policy }, context2) {
  const revisions = { ...context2.revisions, startCommit: async () => context2.revisions.oldCommit };
  const { report } = await compareUnder(policy, { ...context2, revisions });
  return new ChangeSet().add(
    report,
    report.changes.filter(({ accepted }) => accepted?.inherited)
  );
}
//! src/action/merged-declarations.ts
async function withMergedDeclarations({ report: found, settings }, context2) {
  const { github, history, trigger, revisions } = context2;
  let report = found;
  const isOpen = ({ passesWith, accepted }) => !accepted && !!passesWith?.includes("declaration");
  const isBlocked = () => report.changes.some(isOpen);
  async function reportAt(commits, more) {
    const { oldCommit, newCommit } = commits;
    const newTree = await history.tree(newCommit);
    const { configSource, newCommit: laterBase } = revisions;
    const then = { configSource, laterBase, oldCommit, newCommit, newTree, ...more };
    return (await compareUnder(settings.policy, { ...context2, revisions: then })).report;
  }
  async function allowOwnBreaks(one, within) {
    const messages = isBlocked() ? await messagesOf(one, context2) : [];
    if ((0, import_chunk_TNLIC3YY.declarationsIn)(messages).length === 0) return;
    const more = { messages: async () => messages, startCommit: async () => one.oldCommit };
    const own = await reportAt(one, more);
    report = withAllowed(
      report,
      own,
      (change) => isOpen(change) && (within?.covers(change, found) ?? true)
    );
  }
  try {
    const all = isBlocked() ? await contributionsOf(context2) : void 0;
    if (all && all.length > 1) for (const one of all) await allowOwnBreaks(one);
    const hasBaselines = found.apis.some(({ baselines }) => baselines);
    if (!all || trigger.kind !== "commit" || !hasBaselines || !isBlocked()) return report;
    const { oldCommit } = revisions;
    const messages = (base) => messagesOf({ oldCommit: base, newCommit: oldCommit }, context2);
    const before = await reportAt({ oldCommit, newCommit: oldCommit }, { messages });
    report = withAllowed(report, before, isOpen);
    const inherited = new ChangeSet().add(before, before.changes);
    if (!report.changes.some((one) => isOpen(one) && inherited.covers(one, found))) return report;
    const latest = await latestPulls(github, trigger.branch);
    for (const pull of await pullsBeforePush(context2, latest, found)) {
      const [base = pull.commit] = await history.parents(pull.commit);
      const fork = await history.mergeBase(base, pull.head.sha);
      await allowOwnBreaks({ oldCommit: fork, newCommit: pull.head.sha, pull }, inherited);
    }
    return report;
  } catch (error2) {
    const message = `What was merged here could not be searched for a ${(0, import_chunk_TNLIC3YY.code)("BREAKING CHANGE")}: ${whyUnverified(error2)}.`;
    return { ...report, notes: [{ message }, ...report.notes] };
  }
}
function withAllowed(report, own, isCandidate) {
  const declared = own.changes.filter(({ declaration, accepted }) => declaration && !accepted);
  const byId = new Map(declared.map((change) => [change.id, change]));
  const known = new ChangeSet().add(own, declared);
  const changes = report.changes.map((change) => {
    const same = isCandidate(change) && byId.get(change.id);
    if (!same) return change;
    const { level, detail, declaration, isAllowedByVersion } = same;
    const { passesWith, ...rest } = change;
    const allowed = { ...rest, level, detail, declaration, isAllowedByVersion };
    return known.covers(allowed, report) ? allowed : change;
  });
  const apis = new Map(report.apis.map(({ name }, at) => [name, at]));
  const rank = ({ api, level }) => (apis.get(api) ?? 0) * import_chunk_TNLIC3YY.LEVELS.length + import_chunk_TNLIC3YY.LEVELS.indexOf(level);
  const summary = (0, import_chunk_TNLIC3YY.summaryOf)(changes);
  const sorted = changes.sort((a, b) => rank(a) - rank(b));
  return { ...report, verdict: (0, import_chunk_TNLIC3YY.verdictOf)(summary), summary, changes: sorted };
}
//! src/action/check-change.ts
async function checkChange(context2) {
  const { history, trigger, revisions, configs } = context2;
  const oldTree = await history.tree(revisions.oldCommit);
  const files = await configs.editedFiles(oldTree, revisions.newTree);
  if (files.length > 0 && !trigger.isPrivileged && trigger.kind !== "commit") {
    return checkConfigEdit(files, context2);
  }
  const checked = await approved(await compareUnder(await ownPolicy(context2), context2), context2);
  if (files.length === 0) return checked;
  return withConfigChange(checked, { files, isApplied: !trigger.isPrivileged });
}
async function checkConfigEdit(files, context2) {
  const { history, inputs, revisions, configs } = context2;
  await readConfig(revisions.newTree, inputs.config, true);
  const approvers = await approversOf(context2);
  const compare = async (policy) => compareUnder({ ...policy, approvers }, context2);
  const base = await (0, import_chunk_IJVOQELB.withoutEarlyExit)(
    async () => compare(await configs.policyAt(await history.tree(revisions.oldCommit)))
  ).catch(async (error2) => {
    if (approvers && !await isHeadApproved(context2)) throw unapprovedEdit(error2, files);
    info((0, import_chunk_TNLIC3YY.withoutCommands)(`The base branch's config cannot be applied: ${explainFailure(error2)}`));
    return void 0;
  });
  const needsApproval = { files, isApplied: false, needsApproval: true };
  const underBase = approvers && base && withConfigChange(await approved(base, context2), needsApproval);
  if (underBase && blocking(underBase).length > 0) return underBase;
  const own = await compare(await ownPolicy(context2));
  const underOwn = await approved(own, context2);
  const stillBlocking = new ChangeSet().add(own.report, blocking(own));
  const isDecisive = blocking(underOwn).length === 0 && base && blocking(base).some((change) => !stillBlocking.covers(change, base.report));
  if (!isDecisive) return withConfigChange(underOwn, { files, isApplied: true });
  return underBase || withConfigChange(underOwn, { files, isApplied: true, isDecisive });
}
async function ownPolicy({ inputs, revisions, trigger }) {
  const policy = await readConfig(
    await revisions.configSource(),
    inputs.config,
    trigger.isPrivileged
  );
  (0, import_chunk_TNLIC3YY.refuseCompleteWithoutConsumers)(inputs, policy, (name) => `the input "${name}"`);
  return policy;
}
async function approved(checked, context2) {
  prepareLinesOfHead(checked.report, context2);
  const approve = context2.trigger.kind === "commit" ? withMergedApprovals : withApproval;
  const declared = { ...checked, report: await withMergedDeclarations(checked, context2) };
  const report = await approve(declared, context2);
  return { ...checked, report };
}
function withConfigChange(checked, configChange) {
  return { ...checked, report: { ...checked.report, configChange } };
}
function blocking({ report, settings }) {
  return report.changes.filter((change) => (0, import_chunk_TNLIC3YY.blocks)((0, import_chunk_TNLIC3YY.displayLevelOf)(change), settings.failOn));
}
function unapprovedEdit(error2, files) {
  if (!(error2 instanceof import_chunk_TNLIC3YY.InputError)) return error2;
  const reason = `${error2.reason}. That is under the base branch's config; the edit to ${(0, import_chunk_TNLIC3YY.listOf)(files)} counts once an approver sets the label on the last commit`;
  return error2 instanceof import_chunk_TNLIC3YY.CommandError ? new import_chunk_TNLIC3YY.CommandError(reason, error2.output) : new import_chunk_TNLIC3YY.InputError(reason, error2.place);
}
//! src/action/rule-links.ts
var UNPACKED = /.*\/_actions\/([^/]+\/[^/]+)\/(.+)\/dist\/action\.js$/;
function withRuleLinks(report) {
  const docs = ownDocsUrl();
  const changes = report.changes.map((change) => ({ ...change, docs: (0, import_chunk_TNLIC3YY.docsUrl)(change.rule, docs) }));
  return { ...report, changes };
}
function ownDocsUrl() {
  const [repository, ref] = ownRepositoryAndRef();
  if (!repository || !ref) return import_chunk_TNLIC3YY.DOCS_URL;
  const isOriginal = repository.toLowerCase() === import_chunk_TNLIC3YY.HOME_REPOSITORY.toLowerCase();
  const page = isOriginal ? import_chunk_TNLIC3YY.HOME_URL : `${context.serverUrl}/${repository}`;
  return `${page}/blob/${ref.split("/").map(encodeURIComponent).join("/")}/docs`;
}
function ownRepositoryAndRef() {
  const script = (process.argv[1] ?? "").replaceAll("\\", "/");
  if (script.startsWith(`${workspacePath().replaceAll("\\", "/")}/`)) return [];
  const { GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF } = process.env;
  return UNPACKED.exec(script)?.slice(1) ?? [GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF];
}
//! src/action/outcome.ts
async function outcomeOf(compared, check2, footer) {
  const { inputs, trigger, revisions } = check2;
  const { failOn, acceptLabel, approvers, policy } = compared.settings;
  const onHead = await withLinesOfHead(compared.report, check2);
  const report = withRuleLinks(compared.report);
  const baselines = report.apis.flatMap((api) => api.baselines ?? []);
  const render = (0, import_chunk_TNLIC3YY.rendererOf)(report, {
    failOn,
    footer,
    ...trigger.kind !== "commit" && { acceptLabel, approvers },
    configFile: policy.ownFile,
    acceptArguments: (0, import_chunk_TNLIC3YY.repeatArguments)({
      ...inputs,
      operands: inputs.specs.length === 1 ? inputs.specs : [],
      target: trigger.kind === "pull-request" ? targetOption(trigger.pull) : void 0
    }),
    links: linksOf(baselines, compared.generated, revisions)
  });
  return {
    passes: (0, import_chunk_TNLIC3YY.exitCode)(report, failOn ?? "breaking") === 0,
    title: (0, import_chunk_TNLIC3YY.headline)(report),
    deservesComment: report.changes.length > 0 || report.configChange !== void 0 || report.leftOut !== void 0 || report.apis.some(({ status }) => status === "added"),
    annotations: (0, import_chunk_TNLIC3YY.annotationsOf)(onHead),
    report,
    render,
    wholeText: (0, import_chunk_TNLIC3YY.once)(() => render("markdown")),
    commits: [
      revisions.oldCommit,
      revisions.newCommit,
      ...baselines.flatMap(({ commit }) => commit ?? [])
    ]
  };
}
function linksOf(baselines, generated, { oldCommit, newCommit }) {
  const commits = new Map(baselines.map(({ name, commit }) => [name, commit]));
  const blobs = pageUrl("blob");
  return ({ file, baseline }, side) => {
    const old = baseline === void 0 ? oldCommit : commits.get(baseline);
    const commit = side === "old" ? old : newCommit;
    return commit && !generated.has(file) ? `${blobs}/${commit}` : void 0;
  };
}
function failureOf(error2, footer) {
  const title = "The API specs could not be compared";
  const cause = error2 instanceof import_chunk_TNLIC3YY.InputError ? error2.message : `internal error: ${error2}`;
  const message = error2 instanceof import_chunk_TNLIC3YY.CommandError ? `${cause}; the job's log has its output` : cause;
  const location = error2 instanceof import_chunk_TNLIC3YY.InputError ? error2.place : void 0;
  const { file: path, line = 1 } = location ?? {};
  const isShown = path !== void 0 && (0, import_chunk_TNLIC3YY.isInRepository)(path);
  return {
    passes: false,
    title: `${title}: ${message}`,
    deservesComment: true,
    annotations: isShown ? [{ path, line, title, message, level: "failure" }] : [],
    render: (_, more) => (0, import_chunk_TNLIC3YY.renderFailure)(message, { footer, ...more }),
    wholeText: () => (0, import_chunk_TNLIC3YY.renderFailure)(message, { footer }),
    commits: []
  };
}
function postedMarkdown(outcome) {
  const url = pageUrl(`actions/runs/${context.runId}`);
  return outcome.render("markdown", {
    maxBytes: 59e3,
    fullReport: { text: "the job summary", url }
  });
}
function commentDigestOf({ wholeText, commits }) {
  const text3 = commits.reduce(
    (rest, commit) => rest.replaceAll(`/blob/${commit}/`, ""),
    wholeText()
  );
  return (0, import_chunk_TNLIC3YY.digestOf)(text3).slice(0, 16);
}
function pageUrl(path) {
  return `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}/${path}`;
}
//! src/action/publish.ts
//! src/action/check-run.ts
var ANNOTATIONS_PER_REQUEST = 50;
var MOST_ANNOTATIONS = 250;
var LONGEST_TITLE = 200;
var LONGEST_MESSAGE = 16e3;
async function postCheckRun(github, check2) {
  const { api, repo } = github;
  const annotations = check2.annotations.slice(0, MOST_ANNOTATIONS).map((each) => ({
    path: each.path,
    start_line: each.line,
    end_line: each.line,
    annotation_level: each.level,
    title: each.title,
    message: each.message.slice(0, LONGEST_MESSAGE)
  }));
  const externalId = (0, import_node_crypto.randomUUID)();
  async function postNextBatch(run2) {
    const start = run2?.annotationCount ?? 0;
    const output = {
      title: (check2.title.split("\n", 1)[0] ?? "").slice(0, LONGEST_TITLE),
      summary: check2.summary,
      annotations: annotations.slice(start, start + ANNOTATIONS_PER_REQUEST)
    };
    const write = { ...repo, output, ...ONE_TRY };
    const { data } = run2 ? await api.rest.checks.update({ ...write, check_run_id: run2.id }) : await api.rest.checks.create({
      ...write,
      name: check2.name,
      head_sha: check2.commit,
      external_id: externalId,
      status: "completed",
      conclusion: check2.passes ? "success" : "failure"
    });
    return { id: data.id, annotationCount: start + output.annotations.length };
  }
  let posted;
  while (!posted || posted.annotationCount < annotations.length) {
    const before = posted;
    posted = await withRetries(async (isRetry) => {
      const found = isRetry ? await findRun(github, check2, externalId) : void 0;
      const hasArrived = found && (!before || found.annotationCount > before.annotationCount);
      return hasArrived ? found : postNextBatch(before);
    });
  }
}
async function findRun({ api, repo }, { name, commit }, externalId) {
  const query = { ...repo, ref: commit, check_name: name, filter: "all", per_page: 100 };
  const runs = await api.paginate(api.rest.checks.listForRef, { ...query, ...ONE_TRY }).catch(unlessRefused);
  const run2 = runs?.find(({ external_id }) => external_id === externalId);
  return run2 && { id: run2.id, annotationCount: run2.output.annotations_count };
}
//! src/action/marker.ts
function writeMarker({ name, digest }) {
  const fields = Object.entries({ name, digest }).flatMap(
    ([key, value]) => (
      // Two hyphens could end the HTML comment.
      value ? [` ${key}=${encodeURIComponent(value).replaceAll("--", "%2D%2D")}`] : []
    )
  );
  return `<!-- api-compat${fields.join("")} -->`;
}
function readMarker(body) {
  const fields = /^<!-- api-compat((?: [\w-]+=\S*)*) -->/.exec(body)?.[1];
  if (fields === void 0) return void 0;
  const values = new URLSearchParams(fields.replaceAll(" ", "&"));
  return { name: values.get("name") ?? "", digest: values.get("digest") ?? void 0 };
}
//! src/action/comment.ts
var WORKFLOW_BOT = "github-actions[bot]";
async function keepComment(github, pull, { marker, text: text3, mayCreate }) {
  const { api } = github;
  const request3 = { ...github.repo, ...ONE_TRY };
  const thread = { ...request3, issue_number: pull.number };
  let login;
  let hasCreated = false;
  async function ownComments() {
    const own = [];
    const all = await api.paginate(api.rest.issues.listComments, { ...thread, per_page: 100 });
    for (const { id, body, user } of all) {
      const found = readMarker(body ?? "");
      if (found?.name !== marker.name) continue;
      login ??= await whoAmI(github);
      if (user?.login === login) own.push({ id, digest: found.digest });
    }
    return own.sort((a, b) => a.id - b.id);
  }
  async function bringUpToDate() {
    const [kept, ...extras] = await ownComments();
    for (const { id } of extras) {
      await api.rest.issues.deleteComment({ ...request3, comment_id: id }).catch(unlessStatus(404));
    }
    if (kept ? kept.digest === marker.digest : !mayCreate || hasCreated) return;
    if ((await livePull(github, pull.number, ONE_TRY)).head.sha !== pull.head) {
      return info(
        "The pull request has a newer commit, so the comment is left to the run for that one."
      );
    }
    const body = `${writeMarker(marker)}
${text3}`;
    if (kept) return api.rest.issues.updateComment({ ...request3, body, comment_id: kept.id });
    const { data } = await api.rest.issues.createComment({ ...thread, body });
    hasCreated = true;
    login = data.user?.login ?? login;
    return bringUpToDate();
  }
  await withRetries(bringUpToDate);
}
async function whoAmI({ api }) {
  try {
    return (await api.graphql("{ viewer { login } }")).viewer.login;
  } catch (error2) {
    if (secondsBeforeRetry(error2, 0) !== void 0) throw error2;
    debug(`Taking the token for the workflow's own: ${explainFailure(error2)}`);
    return WORKFLOW_BOT;
  }
}
//! src/action/job.ts
var SUMMARY_BYTES = 1e6;
var ANNOTATIONS_PER_LEVEL = 9;
var LONGEST_LOG = 6e4;
var BUMPS = ["major", "minor", "patch"];
var COMMANDS = { failure: error, warning, notice };
function setOutputs({ report, render, wholeText }) {
  setOutput("verdict", report?.verdict ?? "error");
  if (!report) return;
  const bump = BUMPS.find((each) => report.apis.some((api) => api.suggestedBump === each));
  setOutput("breaking", report.summary.breaking);
  setOutput("warnings", report.summary.warning);
  setOutput("suggested-bump", bump ?? "none");
  const folder = (0, import_node_fs5.mkdtempSync)((0, import_node_path4.join)(process.env.RUNNER_TEMP ?? (0, import_node_os2.tmpdir)(), "api-compat-"));
  const version = (0, import_chunk_BQ4UIF5G.tagIn)(context.ref);
  const write = (output, name, parts) => {
    const file = (0, import_node_fs5.openSync)((0, import_node_path4.join)(folder, name), "w");
    for (const part of parts) (0, import_node_fs5.writeFileSync)(file, part);
    (0, import_node_fs5.closeSync)(file);
    setOutput(output, (0, import_node_path4.join)(folder, name));
  };
  write("report-json", "report.json", (0, import_chunk_TNLIC3YY.jsonInParts)(report, {}));
  write("report-markdown", "report.md", [wholeText()]);
  write("report-html", "report.html", [render("html")]);
  write("changelog", "changelog.md", [(0, import_chunk_4WANGAPY.renderChangelog)(report, { version })]);
}
function writeSummary({ report, render, wholeText }) {
  const fullReport = report && { text: "the files in this step's outputs" };
  const fits = Buffer.byteLength(wholeText()) <= SUMMARY_BYTES;
  appendToSummary(fits ? wholeText() : render("markdown", { maxBytes: SUMMARY_BYTES, fullReport }));
}
function appendToSummary(text3) {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) (0, import_node_fs5.appendFileSync)(path, withoutToken(text3));
}
function logReport({ report, render }) {
  if (!report) return;
  const text3 = render("text");
  const rest = "\n... The job summary has more.";
  const isLong = text3.length > LONGEST_LOG;
  info(isLong ? text3.slice(0, text3.lastIndexOf("\n", LONGEST_LOG)) + rest : text3);
}
function annotateInLog(annotations) {
  for (const [level, command] of Object.entries(COMMANDS)) {
    const shown = annotations.filter((each) => each.level === level).slice(0, ANNOTATIONS_PER_LEVEL);
    for (const { path, line, title, message } of shown) {
      command((0, import_chunk_TNLIC3YY.withoutCommands)(message), { file: path, startLine: line, title });
    }
  }
}
//! src/action/publish.ts
var PERMISSIONS = { comment: "pull-requests: write", "check run": "checks: write" };
async function publish(outcome, target) {
  if (!outcome.passes) setFailed((0, import_chunk_TNLIC3YY.withoutCommands)(outcome.title));
  attempt("log the report", () => logReport(outcome));
  attempt("write the job summary", () => writeSummary(outcome));
  const outputs = (0, import_promises4.setImmediate)().then(
    () => attempt("write the outputs", () => setOutputs(outcome))
  );
  const [errors] = await Promise.all([target ? post(outcome, target) : [], outputs]);
  const hasCheckRun = target && !errors.some(({ what }) => what === "check run");
  if (!hasCheckRun) annotateInLog(outcome.annotations);
  const remarks = [...remarksOnUnknownInputs(), ...remarksOn(errors)];
  for (const remark of remarks) warning((0, import_chunk_TNLIC3YY.withoutCommands)(remark));
  attempt("add to the job summary", () => {
    for (const remark of remarks) appendToSummary(`
> ${remark}
`);
  });
}
function attempt(what, step) {
  try {
    step();
  } catch (error2) {
    warning((0, import_chunk_TNLIC3YY.withoutCommands)(`Could not ${what}: ${explainFailure(error2)}`));
  }
}
async function post(outcome, { github, trigger, publishOptions }) {
  const text3 = postedMarkdown(outcome);
  const check2 = postCheckRun(github, {
    name: checkNameOf(publishOptions, trigger),
    commit: publishOptions.sha ?? trigger.commit,
    passes: outcome.passes,
    title: outcome.title,
    summary: text3,
    annotations: outcome.annotations
  });
  const { comment: mode, name } = publishOptions;
  const comment = trigger.kind === "pull-request" && trigger.pull.isOpen && mode !== "never" ? keepComment(github, trigger.pull, {
    marker: { name, digest: commentDigestOf(outcome) },
    text: text3,
    mayCreate: outcome.deservesComment || mode === "always"
  }) : void 0;
  return (await Promise.all([errorsOf("check run", check2), errorsOf("comment", comment)])).flat();
}
async function errorsOf(what, posting) {
  try {
    await posting;
    return [];
  } catch (error2) {
    return [{ what, error: error2 }];
  }
}
function checkNameOf({ checkName, name }, trigger) {
  const event = trigger.kind === "commit" ? ` on ${context.eventName}` : "";
  return (checkName ?? `API compatibility${event}`) + (name && ` (${name})`);
}
function remarksOn(errors) {
  const refused = errors.filter(({ error: error2 }) => lacksPermission(error2)).map(({ what }) => what);
  const lacking = refused.map((what) => (0, import_chunk_TNLIC3YY.code)(PERMISSIONS[what])).join(" and ");
  const onPermissions = `No ${refused.join(" or ")} was posted: the token lacks ${lacking}. The job summary and the annotations hold the result.`;
  return [
    ...refused.length > 0 ? [onPermissions] : [],
    ...errors.filter(({ error: error2 }) => !lacksPermission(error2)).map(({ what, error: error2 }) => {
      const advice = mayLackPermission(error2) ? ` Does the token have ${(0, import_chunk_TNLIC3YY.code)(PERMISSIONS[what])}?` : "";
      return `The ${what} could not be posted: ${(0, import_chunk_TNLIC3YY.code)(explainFailure(error2))}.${advice}`;
    })
  ];
}
//! src/action/revisions.ts
var WAIT_SECONDS = [1, 2, 4, 8];
async function chooseRevisions(trigger, history) {
  const chosen = trigger.kind === "pull-request" ? await commitsOfPull(trigger, history) : {
    oldCommit: await commitBefore(trigger, history),
    newCommit: trigger.commit,
    note: trigger.note
  };
  const { oldCommit, newCommit, laterBase = oldCommit } = chosen;
  const commits = {
    ...chosen,
    baseBranch: trigger.kind === "pull-request" ? trigger.pull.baseBranch : void 0,
    startCommit: (baseline) => startCommitOf(baseline, trigger, oldCommit, history)
  };
  if (trigger.isPrivileged) {
    const newTree2 = await history.tree(newCommit);
    return { ...commits, newTree: newTree2, configSource: () => history.tree(laterBase) };
  }
  const formerMerge = trigger.kind === "pull-request" && trigger.isRetargeted ? trigger.testMerge : void 0;
  const [newTree] = await Promise.all([
    history.workspace(newCommit, formerMerge),
    history.tree(oldCommit)
  ]);
  return { ...commits, newTree, configSource: async () => newTree };
}
async function commitsOfPull({ pull, testMerge, isRetargeted, isPrivileged, note }, history) {
  const wantsHead = !isPrivileged && await history.checkedOut() === pull.head;
  if (testMerge && !wantsHead && !isRetargeted) {
    const merge2 = await trialMergeAt(testMerge, pull, history);
    if (merge2) return { ...merge2, note };
  }
  const [beforeMerge] = pull.mergedAs ? await history.parents(pull.mergedAs) : [];
  const tip = beforeMerge ?? await history.tipOf(pull.baseBranch);
  const between = (oldCommit, newCommit) => {
    return { oldCommit, newCommit, laterBase: tip === oldCommit ? void 0 : tip, note };
  };
  const wantsMerge = !wantsHead && pull.isOpen;
  if (wantsMerge) {
    const merge2 = testMerge && await trialMergeAt(testMerge, pull, history, tip) || await currentTrialMerge(pull, tip, history);
    if (merge2) return between(merge2.oldCommit, merge2.newCommit);
  }
  const commits = between(await history.mergeBase(tip, pull.head), pull.head);
  if (!wantsMerge || !commits.laterBase) return commits;
  const unmerged = `GitHub has no test merge of this commit into ${(0, import_chunk_TNLIC3YY.code)(pull.baseBranch)}, as with a conflict, so it was compared with the merge base. A break that only the merge has would not show.`;
  return { ...commits, note: [note, unmerged].filter(Boolean).join(" ") };
}
async function commitBefore(trigger, history) {
  if (trigger.kind === "merge-group") return trigger.parent;
  const { commit, before } = trigger;
  if (before) return before;
  const fork = await history.mergeBase(
    await history.tipOf(await defaultBranch(history.github)),
    commit
  );
  const [parent = commit] = fork === commit ? await history.parents(commit) : [fork];
  return parent;
}
async function startCommitOf({ name, commit }, trigger, oldCommit, history) {
  if (trigger.kind !== "commit") return oldCommit;
  if (!commit || context.eventName !== "push" || context.ref?.startsWith("refs/tags/"))
    return void 0;
  const branch = name.replace(/^origin\/|:.*/g, "");
  if (branch !== await defaultBranch(history.github)) return void 0;
  return history.mergeBase(commit, trigger.commit);
}
async function currentTrialMerge(pull, tip, history) {
  for (let tries = 0; ; tries++) {
    const live = await needed(
      "the pull request",
      "pull-requests: read",
      () => livePull(history.github, pull.number).catch(unlessRefused)
    );
    const mergeable = live && live.head.sha === pull.head && live.state === "open" && live.mergeable;
    if (mergeable === false) return void 0;
    const commit = await history.refTarget(`pull/${pull.number}/merge`);
    const merge2 = commit === void 0 ? void 0 : await trialMergeAt(commit, pull, history, tip);
    const seconds = WAIT_SECONDS[tries];
    if (merge2?.oldCommit === tip || mergeable !== null || seconds === void 0) return merge2;
    await (0, import_promises5.setTimeout)(seconds * 1e3);
  }
}
async function trialMergeAt(commit, { head }, history, tip) {
  const [base, merged] = await history.parents(commit);
  if (!base || merged !== head) return void 0;
  const isCurrent = tip === void 0 || tip === base || await history.mergeBase(tip, base) === base && await history.mergeBase(base, head) === await history.mergeBase(tip, head);
  return isCurrent ? { oldCommit: base, newCommit: commit } : void 0;
}
//! src/action/main.ts
async function main() {
  let target;
  let outcome;
  try {
    const publishOptions = readPublishOptions();
    const github = connect(takeToken());
    prepareHistory();
    const trigger = await readTrigger(github);
    if (trigger.kind === "idle") return notice(`Nothing to check. ${trigger.reason}`);
    target = { github, trigger, publishOptions };
    outcome = await (0, import_chunk_IJVOQELB.withoutEarlyExit)(() => check({ github, trigger, publishOptions }));
  } catch (error2) {
    logStackTrace(error2);
    if (error2 instanceof import_chunk_TNLIC3YY.CommandError) info((0, import_chunk_TNLIC3YY.quotedOutput)(error2.output));
    outcome = failureOf(error2, target?.publishOptions.footer);
    if (error2 instanceof GenerateRefusedError && context.eventName === "workflow_run")
      target = void 0;
  }
  await publish(outcome, target);
}
async function check({ github, trigger, publishOptions }) {
  const inputs = readInputs();
  const history = await openHistory(github, trigger);
  try {
    const revisions = await chooseRevisions(trigger, history);
    const configs = new ConfigHistory(inputs.config, revisions.newTree, trigger);
    const checkContext = { github, history, inputs, trigger, revisions, configs };
    const compared = await checkChange(checkContext);
    const names = compared.report.apis.flatMap(
      ({ baselines: baselines2 }) => baselines2?.map(({ name }) => name) ?? shortSha(revisions.oldCommit)
    );
    const baselines = (0, import_chunk_TNLIC3YY.visible)([...new Set(names)].join(", "));
    info(`Compared commit ${shortSha(revisions.newCommit)} with ${baselines}.`);
    return await outcomeOf(compared, checkContext, publishOptions.footer);
  } finally {
    await history.clone?.close();
  }
}
function logStackTrace(error2) {
  if (!(error2 instanceof Error) || !error2.stack) return;
  const stack = withoutToken(error2.stack);
  if (process.env.API_COMPAT_DEBUG) info((0, import_chunk_TNLIC3YY.quotedOutput)(stack));
  else debug(stack);
}
(0, import_chunk_IJVOQELB.watchHeap)();
void main();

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
  ConsumerEvidence: () => ConsumerEvidence
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UJFHLC26 = require("./chunk-UJFHLC26.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/consumers/http/messages.ts
var CallMessages = class {
  constructor(call) {
    this.call = call;
    this.values = /* @__PURE__ */ new Map();
  }
  /** The request, or the response that a pact expects, if the site is in it. */
  messageAt({ status }) {
    const { interaction, operation } = this.call;
    if (status === void 0) return interaction.request;
    const own2 = String(interaction.status);
    const described = operation.responses.byStatus.has(own2) ? own2 : (0, import_chunk_TNLIC3YY.coverOf)(own2, operation.responses);
    return status === own2 || status === described ? interaction.expected : void 0;
  }
  /** The body, if it is of the site's media type. */
  bodyAt(site) {
    const body = this.messageAt(site)?.body;
    if (!body || site.mediaType === void 0) return body;
    const listed = this.contentAt(site)?.types ?? [];
    const described = body.mediaType === void 0 ? void 0 : (0, import_chunk_TNLIC3YY.bestCover)(listed, body.mediaType);
    if (described && body.mediaType) {
      return (0, import_chunk_TNLIC3YY.covers)(site.mediaType, body.mediaType) && (0, import_chunk_TNLIC3YY.covers)(described.name, site.mediaType) ? body : void 0;
    }
    const assumed = listed.find(({ name }) => (0, import_chunk_TNLIC3YY.isJson)(name)) ?? (listed.length === 1 ? listed[0] : void 0);
    return assumed && (0, import_chunk_TNLIC3YY.covers)(assumed.name, site.mediaType) ? body : void 0;
  }
  contentAt({ status }) {
    const { body, responses } = this.call.operation;
    if (status === void 0) return body?.content;
    const entry = responses.byStatus.get(status) ?? responses.byStatus.get((0, import_chunk_TNLIC3YY.coverOf)(status, responses) ?? "");
    return entry?.response?.content;
  }
  valueAt(site) {
    if (!this.values.has(site.in)) this.values.set(site.in, this.readValue(site));
    return this.values.get(site.in);
  }
  readValue(site) {
    const { parameter: name, mediaType, status } = site;
    if (name !== void 0 && mediaType !== void 0) return void 0;
    if (mediaType !== void 0) {
      const body = this.bodyAt(site);
      return body && (0, import_chunk_UJFHLC26.bodyValue)(body);
    }
    if (status !== void 0) {
      const text = name === void 0 ? void 0 : this.messageAt(site)?.headers.get(name.toLowerCase());
      return text === void 0 ? void 0 : { value: text, delimiter: "," };
    }
    const { location = "", kind } = site;
    if (kind === "parameters") return { value: (0, import_chunk_UJFHLC26.objectOf)((0, import_chunk_UJFHLC26.textsAt)(this.call, location)) };
    return name === void 0 ? void 0 : this.parameterAt(location, name, site);
  }
  parameterAt(location, written, site) {
    if (location === "formData") return this.formField(written);
    const texts = (0, import_chunk_UJFHLC26.textsAt)(this.call, location);
    if (location === "querystring")
      return texts.length > 0 ? { value: (0, import_chunk_UJFHLC26.objectOf)(texts) } : void 0;
    const name = location === "path" ? this.oldPlaceholder(written, site) : written;
    const key = location === "header" ? name.toLowerCase() : name;
    const parameter = this.call.operation.parameters.all.find(
      (one) => one.key === `${location} ${key}`
    );
    return (0, import_chunk_UJFHLC26.parameterValue)(texts, key, parameter?.serialization) ?? (parameter && this.spreadObject(parameter));
  }
  formField(name) {
    const { body } = this.call.interaction.request;
    const form = body && (0, import_chunk_UJFHLC26.bodyValue)(body)?.value;
    const value = (0, import_chunk_TNLIC3YY.isObject)(form) ? (0, import_chunk_TNLIC3YY.own)(form, name) : void 0;
    return value === void 0 ? void 0 : { value };
  }
  /** A site has the new name of a renamed placeholder. */
  oldPlaceholder(name, { operation }) {
    const position = (0, import_chunk_TNLIC3YY.placeholdersOf)(operation.path ?? "").indexOf(name);
    return (0, import_chunk_TNLIC3YY.placeholdersOf)(this.call.operation.urlPath ?? "")[position] ?? name;
  }
  /** An exploded object is sent as its properties, which are the names that no other parameter has. */
  spreadObject({ location, serialization, schema }) {
    const written = schema.node.follow();
    const isObject2 = written?.get("type")?.value === "object" || written?.get("properties");
    if (!isObject2 || !serialization.explode || serialization.style !== "form") return void 0;
    const taken = new Set(this.call.operation.parameters.all.map(({ name }) => name));
    const texts = (0, import_chunk_UJFHLC26.textsAt)(this.call, location).filter(
      ([name]) => !taken.has(name.replace(/\[.*/, ""))
    );
    return texts.length > 0 ? { value: (0, import_chunk_UJFHLC26.objectOf)(texts) } : void 0;
  }
};
//! src/consumers/http/router.ts
function stepsOf(path) {
  return (0, import_chunk_TNLIC3YY.segmentsOf)((0, import_chunk_TNLIC3YY.joinPath)("", path).replace(/(?<=.)\/$/, ""));
}
var Router = class {
  constructor(operations) {
    this.underBasePaths = new import_chunk_TNLIC3YY.RouteTree();
    this.withoutBasePaths = new import_chunk_TNLIC3YY.RouteTree();
    for (const operation of operations) {
      const basePaths = new Set(operation.servers.urls.map(({ basePath }) => basePath));
      for (const basePath of basePaths) add(this.underBasePaths, operation, basePath);
      if (!basePaths.has("")) add(this.withoutBasePaths, operation, void 0);
    }
  }
  /** A prefix is taken off a path that has it, and put before one that lacks it. */
  callOf(interaction, prefixes = [""]) {
    const { path } = interaction;
    const paths = prefixes.flatMap(
      (prefix) => !prefix || `${path}/`.startsWith(`${prefix}/`) ? [path.slice(prefix.length), path] : prefix + path
    );
    for (const one of new Set(paths)) {
      const call = this.callAt(one || "/", interaction);
      if (call) return call;
    }
    return void 0;
  }
  callAt(path, interaction) {
    const segments = stepsOf(path);
    const pick = (ends) => bestOf(ends, interaction);
    const end = this.underBasePaths.find(segments, pick) ?? this.withoutBasePaths.find(segments, pick);
    return end && {
      interaction,
      operation: end.operation,
      basePath: end.basePath,
      placeholders: bind(end, segments)
    };
  }
};
function add(root, operation, basePath) {
  const { text, placeholders } = operation.route.expanded;
  const greedy = placeholders.find(({ spansSegments }) => spansSegments)?.name;
  const template = stepsOf((0, import_chunk_TNLIC3YY.joinPath)(basePath ?? "", text));
  const greedyAt = template.findIndex(
    (segment) => greedy !== void 0 && (0, import_chunk_TNLIC3YY.placeholdersOf)(segment).includes(greedy)
  );
  root.add(template, { operation, basePath, template, greedyAt }, greedyAt);
}
function bestOf(ends, { method, path, query }) {
  let [best, bestScore] = [void 0, -1];
  for (const end of ends) {
    const { method: served, route } = end.operation;
    const isSent = ([name, value]) => query.some((pair) => pair[0] === name && pair[1] === value);
    if (served !== method && served !== import_chunk_TNLIC3YY.ANY_METHOD || ![...route.constants].every(isSent))
      continue;
    const hasSameEnd = route.expanded.text.endsWith("/") === path.endsWith("/");
    const score = 1e3 * Number(served === method) + 2 * route.constants.size + Number(hasSameEnd);
    if (score > bestScore) [best, bestScore] = [end, score];
  }
  return best;
}
function bind({ template, greedyAt }, segments) {
  const texts = [...segments];
  if (greedyAt >= 0) {
    const spanned = texts.splice(greedyAt, segments.length - template.length + 1);
    texts.splice(greedyAt, 0, spanned.join("/"));
  }
  const values = /* @__PURE__ */ new Map();
  template.forEach((segment, at) => {
    if (!segment.includes("{")) return;
    for (const [name, value] of (0, import_chunk_TNLIC3YY.bindSegment)(segment, texts[at] ?? "") ?? [])
      values.set(name, (0, import_chunk_TNLIC3YY.percentDecoded)(value));
  });
  return values;
}
//! src/consumers/http/rules.ts
var refused = () => "refused";
var missing = (messages, site) => site.parameter !== void 0 && site.mediaType === void 0 && !messages.valueAt(site) && "refused";
var missingBody = (messages, site) => !messages.bodyAt(site) && "refused";
var present = (touch) => (messages, site) => messages.valueAt(site) && touch;
var withBody = (touch) => (messages, site) => messages.bodyAt(site) && touch;
var expectedStatus = (messages, site) => messages.messageAt(site) && "relied-on";
var TOUCH_TESTS = /* @__PURE__ */ new Map([
  ["api-removed", refused],
  ["operation-removed", refused],
  [
    "server-base-path-changed",
    ({ call: { basePath } }, _, { before }) => basePath !== void 0 && Array.isArray(before) && before.includes(basePath || "/") && "refused"
  ],
  [
    "path-placeholder-narrowed",
    ({ call }) => [...call.placeholders.values()].some((value) => value.includes("/")) && "refused"
  ],
  ["path-placeholders-reordered", () => "relied-on"],
  ["required-parameter-added", missing],
  ["parameter-became-required", missing],
  [
    "required-parameter-moved",
    (messages, site, { after }) => !messages.parameterAt(String(after), site.parameter ?? "", site) && "refused"
  ],
  ["parameter-removed", present("relied-on")],
  ["parameter-renamed", present("relied-on")],
  ["parameter-moved", present("relied-on")],
  [
    "serialization-changed",
    (messages, site) => site.parameter !== void 0 && messages.valueAt(site) && "held"
  ],
  ["empty-value-refused", (messages, site) => messages.valueAt(site)?.value === "" && "refused"],
  ["response-header-removed", present("relied-on")],
  ["required-response-header-removed", present("relied-on")],
  ["response-header-renamed", present("relied-on")],
  ["response-header-became-optional", present("relied-on")],
  ["required-request-body-added", missingBody],
  ["request-body-became-required", missingBody],
  ["request-body-removed", withBody("relied-on")],
  ["request-media-type-removed", withBody("refused")],
  ["response-body-removed", withBody("relied-on")],
  ["response-media-type-removed", withBody("relied-on")],
  ["xml-root-renamed", withBody("held")],
  ["success-status-removed", expectedStatus],
  ["success-status-replaced", expectedStatus]
]);
//! src/consumers/http/evidence.ts
function withHttpEvidence(changes, operations, consumers, tally) {
  const router = new Router(operations);
  const hosts = hostsOf(operations);
  const sites = sitesByOperation(changes);
  for (const consumer of consumers) {
    for (const interaction of callsTo(hosts, consumer)) {
      const call = router.callOf(interaction, consumer.prefixes.get(interaction.file));
      if (!call) continue;
      tally.matched.add(interaction);
      const messages = new CallMessages(call);
      for (const [change, own2] of sites.get(call.operation.node) ?? []) {
        let strongest;
        for (const site of own2) strongest = (0, import_chunk_UJFHLC26.stronger)(strongest, contactOf(change, site, messages));
        tally.add(change, consumer, interaction, strongest ?? import_chunk_UJFHLC26.ONLY_CALLS);
      }
    }
  }
  const callable = new Set(operations.map(({ node }) => node));
  const isObservable = ({ uses, hasMoreUses }) => uses.length > 0 && !hasMoreUses && uses.every(({ site }) => callable.has(site.operation.old));
  return changes.map((change) => tally.withEvidence(change, isObservable(change)));
}
function sitesByOperation(changes) {
  const index = /* @__PURE__ */ new Map();
  for (const change of changes) {
    for (const { site } of change.uses) {
      const byChange = index.get(site.operation.old) ?? /* @__PURE__ */ new Map();
      index.set(site.operation.old, byChange);
      if (!byChange.get(change)?.push(site)) byChange.set(change, [site]);
    }
  }
  return index;
}
function hostsOf(operations) {
  const origins = new Set(
    operations.flatMap(({ servers }) => servers.urls.map(({ origin }) => origin))
  );
  return new Set([...origins].map((origin) => origin.replace(/^.*\/\//, "").toLowerCase()));
}
function callsTo(hosts, { interactions }) {
  const calls = interactions.filter((one) => one.kind === "http");
  return [...(0, import_chunk_TNLIC3YY.groupBy)(calls, ({ file }) => file).values()].flatMap((inFile) => {
    const listed = inFile.filter(({ host }) => host && hosts.has(host));
    return listed.length > 0 ? listed : inFile;
  });
}
function contactOf(change, site, messages) {
  if (site.isInCallback) return import_chunk_UJFHLC26.ONLY_CALLS;
  const touch = touchOf(change, site, messages);
  const isFailure = String(messages.call.interaction.status).startsWith("4");
  if (!touch || touch === "refused" && isFailure && site.kind !== "operation" && site.kind !== "server")
    return import_chunk_UJFHLC26.ONLY_CALLS;
  return { touch, isInResponse: site.status !== void 0 };
}
function touchOf(change, site, messages) {
  if (!change.probes) return TOUCH_TESTS.get(change.rule)?.(messages, site, change) || void 0;
  const value = messages.valueAt(site);
  return value && (0, import_chunk_TNLIC3YY.strongestTouch)(change.probes.map((probe) => probe(site, value)));
}
//! src/consumers/providers.ts
var FILLERS = new Set(
  "api app backend graphql http openapi provider rest schema server service spec svc swagger the v".split(
    " "
  )
);
function tellingWords(name) {
  return (0, import_chunk_TNLIC3YY.wordsOf)(name).filter(
    (word) => !FILLERS.has(word.replace(/s$/, "")) && !/^\d+$/.test(word)
  );
}
function namesApi(provider, { name, old }) {
  const title = old?.root.get("info")?.get("title")?.value;
  const path = old?.root.file.name.replace(/\.\w+$/, "").split("/").slice(-2) ?? [];
  const own2 = tellingWords(provider).join("");
  return [
    name.replace(/^.*\/|\.(?:graphqls?|gql|json)$/g, ""),
    typeof title === "string" ? title : "",
    ...path
  ].some((text) => {
    const other = tellingWords(text).join("");
    return text === provider || own2 !== "" && other !== "" && (own2.includes(other) || other.includes(own2));
  });
}
//! src/consumers/read/har.ts
function isHar(root) {
  return (0, import_chunk_TNLIC3YY.isObject)(root.log);
}
function readHar(file) {
  return (0, import_chunk_UJFHLC26.itemsAt)(file, ["log", "entries"], "entry").map((item) => interactionOf(item, file.name));
}
function interactionOf({ value, line, number, fault }, file) {
  const { request } = value;
  const [method, url] = [(0, import_chunk_UJFHLC26.textAt)(request, "method"), (0, import_chunk_UJFHLC26.textAt)(request, "url")];
  if (method === void 0 || url === void 0)
    throw fault("needs a request with a method and a URL");
  const [, host, path = "", query = ""] = /^(?:[a-z]+:\/\/(?:[^/?#]*@)?([^/?#]*))?([^?#]*)([^#]*)/i.exec(url) ?? [];
  const headers = (0, import_chunk_UJFHLC26.headersOf)(pairsOf((0, import_chunk_UJFHLC26.member)(request, "headers")));
  const cookies = pairsOf((0, import_chunk_UJFHLC26.member)(request, "cookies")).map((pair) => pair.join("="));
  if (cookies.length > 0 && !headers.has("cookie")) headers.set("cookie", cookies.join("; "));
  const body = bodyOf(request, headers.get("content-type"));
  const status = (0, import_chunk_UJFHLC26.statusOf)(value.response);
  return {
    kind: "http",
    file,
    line,
    label: `entry ${number}`,
    method: (0, import_chunk_UJFHLC26.httpMethodOf)(method, fault),
    host: host?.toLowerCase(),
    path: path || "/",
    query: (0, import_chunk_UJFHLC26.parseQuery)(query),
    request: { headers, body },
    status,
    fingerprint: () => JSON.stringify([method, url, [...headers], body, status])
  };
}
function pairsOf(list) {
  return (Array.isArray(list) ? list : []).map(
    (item) => [(0, import_chunk_UJFHLC26.textAt)(item, "name") ?? "", String((0, import_chunk_UJFHLC26.member)(item, "value") ?? "")]
  );
}
function bodyOf(request, header) {
  const posted = (0, import_chunk_UJFHLC26.member)(request, "postData");
  const mediaType = header ?? ((0, import_chunk_UJFHLC26.textAt)(posted, "mimeType") || void 0);
  const text = (0, import_chunk_UJFHLC26.textAt)(posted, "text");
  if (text) {
    const isBase64 = ((0, import_chunk_UJFHLC26.textAt)(posted, "encoding") ?? (0, import_chunk_UJFHLC26.textAt)(posted, "_encoding")) === "base64";
    return { mediaType, content: isBase64 ? (0, import_chunk_UJFHLC26.fromBase64)(text) : text };
  }
  const fields = pairsOf((0, import_chunk_UJFHLC26.member)(posted, "params"));
  if (fields.length > 0) {
    const content = new URLSearchParams(fields.map((pair) => [...pair])).toString();
    return { mediaType: mediaType && (0, import_chunk_TNLIC3YY.isForm)(mediaType) ? mediaType : import_chunk_TNLIC3YY.FORM, content };
  }
  const wasLeftOut = Number((0, import_chunk_UJFHLC26.member)(request, "bodySize")) > 0 || (0, import_chunk_UJFHLC26.member)(posted, "_file") !== void 0;
  return wasLeftOut ? { mediaType, content: void 0 } : void 0;
}
//! src/consumers/read/pact.ts
function isPact(root) {
  return (0, import_chunk_TNLIC3YY.isObject)(root.consumer) || (0, import_chunk_TNLIC3YY.isObject)(root.provider) && root.interactions !== void 0;
}
function readPact(file) {
  const { root } = file;
  const consumer = (0, import_chunk_UJFHLC26.textAt)(root.consumer, "name");
  if (!consumer?.trim()) {
    throw new import_chunk_TNLIC3YY.MalformedError("this pact has no consumer.name", { file: file.name, line: 1 });
  }
  const messages = Array.isArray(root.messages) ? root.messages.length : void 0;
  const isOnlyMessages = messages !== void 0 && root.interactions === void 0;
  const items = isOnlyMessages ? [] : (0, import_chunk_UJFHLC26.itemsAt)(file, ["interactions"], "interaction");
  const calls = items.filter(
    ({ value }) => /^Synchronous\/HTTP$/i.test((0, import_chunk_UJFHLC26.textAt)(value, "type") ?? "Synchronous/HTTP")
  );
  return {
    consumer,
    interactions: calls.map(
      (item) => interactionOf2(item, file.name, (0, import_chunk_UJFHLC26.textAt)(root.provider, "name")?.trim() || void 0)
    ),
    messages: (messages ?? 0) + items.length - calls.length
  };
}
function interactionOf2({ value, line, number, fault }, file, provider) {
  const { request = null, response = null } = value;
  const [method, target] = [(0, import_chunk_UJFHLC26.textAt)(request, "method"), (0, import_chunk_UJFHLC26.textAt)(request, "path")];
  if (method === void 0 || target === void 0)
    throw fault("needs a request with a method and a path");
  const [, path = "", inPath = ""] = /^([^?]*)(.*)$/s.exec(target) ?? [];
  const status = (0, import_chunk_UJFHLC26.statusOf)(response);
  if (status === void 0 && (0, import_chunk_UJFHLC26.member)(response, "status") !== void 0)
    throw fault("has a response status that is not a number");
  const query = (0, import_chunk_UJFHLC26.member)(request, "query");
  const isVersion4 = value.type !== void 0;
  return {
    kind: "http",
    file,
    line,
    provider,
    label: (0, import_chunk_UJFHLC26.textAt)(value, "description") || `interaction ${number}`,
    method: (0, import_chunk_UJFHLC26.httpMethodOf)(method, fault),
    path,
    query: [
      ...(0, import_chunk_UJFHLC26.parseQuery)(inPath),
      ...typeof query === "string" ? (0, import_chunk_UJFHLC26.parseQuery)(query) : pairsOf2(query)
    ],
    request: messageOf(request, isVersion4),
    status,
    expected: messageOf(response, isVersion4),
    fingerprint: () => (0, import_chunk_TNLIC3YY.canonical)([provider ?? null, request, response])
  };
}
function pairsOf2(map) {
  return Object.entries((0, import_chunk_TNLIC3YY.isObject)(map) ? map : {}).flatMap(
    ([name, values]) => (Array.isArray(values) ? values : [values]).map(
      (value) => [name, String(value ?? "")]
    )
  );
}
function messageOf(message, isVersion4) {
  const headers = (0, import_chunk_UJFHLC26.headersOf)(pairsOf2((0, import_chunk_UJFHLC26.member)(message, "headers")));
  return {
    headers,
    body: bodyOf2((0, import_chunk_UJFHLC26.member)(message, "body"), headers.get("content-type"), isVersion4)
  };
}
function bodyOf2(body, header, isVersion4) {
  const isWrapped = isVersion4 && (0, import_chunk_TNLIC3YY.isObject)(body) && ("content" in body || "contentType" in body);
  const content = isWrapped ? (0, import_chunk_UJFHLC26.member)(body, "content") : body;
  if (content === void 0 || content === null || content === "") return void 0;
  if (!isWrapped) return { mediaType: header, content };
  const encoding = (0, import_chunk_UJFHLC26.member)(body, "encoded");
  const isBase64 = typeof content === "string" && (encoding === true || /^base64$/i.test(String(encoding)));
  return {
    mediaType: header ?? (0, import_chunk_UJFHLC26.textAt)(body, "contentType"),
    content: isBase64 ? (0, import_chunk_UJFHLC26.fromBase64)(content) : content
  };
}
//! src/consumers/read/file.ts
var JSON_START = /^\s*(?:\{\s*(?:["}]|$)|\[|\/[/*])/;
var GRAPHQL_START = /^\s*(?:[#{]|(?:query|mutation|subscription|fragment)\b)/;
async function readConsumerFile(bytes, name) {
  if (bytes.length > import_chunk_TNLIC3YY.LIMITS.fileBytes) throw (0, import_chunk_TNLIC3YY.fileTooLarge)(name);
  const text = (0, import_chunk_TNLIC3YY.decode)(bytes, name);
  const isJson2 = JSON_START.test(text) || /^\s*\{/.test(text) && /\.(?:json|har)$/i.test(name);
  if (!isJson2 && (import_chunk_TNLIC3YY.SDL_FILE.test(name) || GRAPHQL_START.test(text))) {
    const { parseOperations } = await Promise.resolve().then(() => require("./operations-GA3G2NTC.js"));
    return { kind: "graphql", ...parseOperations(text, name) };
  }
  const root = isJson2 ? jsonOf(text, name) : void 0;
  if ((0, import_chunk_TNLIC3YY.isObject)(root) && isHar(root))
    return { kind: "har", interactions: readHar({ name, text, root }) };
  if ((0, import_chunk_TNLIC3YY.isObject)(root) && isPact(root)) return { kind: "pact", ...readPact({ name, text, root }) };
  const reason = text.startsWith("version https://git-lfs") ? import_chunk_TNLIC3YY.LFS_POINTER_REASON : `${text.trim() ? "this is" : "the file is empty, so it is"} not a Pact file, a HAR recording or GraphQL operations`;
  throw new import_chunk_TNLIC3YY.MalformedError(reason, { file: name, line: 1 });
}
function jsonOf(text, name) {
  const value = (0, import_chunk_UJFHLC26.jsonIn)(text) ?? (0, import_chunk_TNLIC3YY.parseJson)(text, name)?.value;
  if (value === void 0) throw (0, import_chunk_TNLIC3YY.jsonSyntaxError)(text, name);
  return value;
}
//! src/consumers/read/entry.ts
var BASE_UNKNOWN = "The merge base is unknown, as in a shallow clone, so consumers' files were read only as they are now. Evidence that this change deletes or edits was not seen.";
var ConsumerEntryReader = class {
  constructor() {
    this.notes = /* @__PURE__ */ new Set();
    this.contents = /* @__PURE__ */ new Map();
  }
  async read({ name, patterns, find, fault }) {
    const [current, base] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const pattern of patterns) {
      const found = await find(pattern);
      if (found.current.length + found.base.length === 0) {
        throw fault(`no file matches the consumers' pattern "${pattern}"`);
      }
      if (found.isBaseUnknown) this.notes.add(BASE_UNKNOWN);
      const add2 = (to, file, content) => {
        if (content)
          to.set(file.name, { content, owner: name ?? ownerOf(content, file.name, pattern) });
      };
      const now2 = await Promise.all(found.current.map((file) => this.contentOf(file)));
      const before2 = await Promise.all(found.base.map((file) => this.formerContentOf(file)));
      for (const [index, file] of found.current.entries()) add2(current, file, now2[index]);
      for (const [index, file] of found.base.entries()) add2(base, file, before2[index]);
    }
    const [now, before] = [await this.byOwner(current), await this.byOwner(base)];
    return [.../* @__PURE__ */ new Set([...now.keys(), ...before.keys()])].map((owner) => ({
      name: owner,
      current: now.get(owner) ?? [],
      base: before.get(owner) ?? []
    }));
  }
  contentOf({ name, id = "", read }) {
    const key = `${id} ${name}`;
    const content = this.contents.get(key) ?? read().then((bytes) => readConsumerFile(bytes, name));
    this.contents.set(key, content);
    return content;
  }
  /** The change under test may be what repairs the file. */
  formerContentOf(file) {
    return this.contentOf(file).catch((error) => {
      if (!(error instanceof import_chunk_TNLIC3YY.MalformedError)) throw error;
      this.notes.add(
        `In the base revision a consumer's file is broken, so that version was left out: ${(0, import_chunk_TNLIC3YY.code)(error.message)}.`
      );
      return void 0;
    });
  }
  async byOwner(files) {
    const owned = /* @__PURE__ */ new Map();
    for (const [owner, group] of (0, import_chunk_TNLIC3YY.groupBy)([...files], ([, file]) => file.owner)) {
      const contents = group.map(([, { content }]) => content);
      const calls = contents.flatMap(
        (one) => one.kind === "graphql" ? [] : one.interactions
      );
      owned.set(owner, calls);
      for (const [name, { content }] of group) {
        if (content.kind !== "pact" || content.messages === 0) continue;
        this.notes.add(
          `${(0, import_chunk_TNLIC3YY.code)(name)} holds ${(0, import_chunk_TNLIC3YY.plural)(content.messages, "message")}. Only HTTP interactions are read.`
        );
      }
    }
    const documents = [...files.values()].flatMap(
      ({ content }) => content.kind === "graphql" ? content : []
    );
    if (documents.length === 0) return owned;
    const missing2 = /* @__PURE__ */ new Set();
    for (const operation of (await Promise.resolve().then(() => require("./operations-GA3G2NTC.js"))).operationsIn(documents, missing2)) {
      owned.get(files.get(operation.file)?.owner ?? "")?.push(operation);
    }
    if (missing2.size > 0) {
      const names = (0, import_chunk_TNLIC3YY.listOf)([...missing2].map(import_chunk_TNLIC3YY.code));
      this.notes.add(
        `No consumer's file defines the ${missing2.size > 1 ? "fragments" : "fragment"} ${names}, so the fields there were not checked.`
      );
    }
    return owned;
  }
};
function ownerOf(content, file, pattern) {
  if (content.kind === "pact") return content.consumer;
  if (content.kind === "har" || file === pattern) return file.replace(/^.*\/|\.[^./]*$/g, "");
  const folder = (0, import_chunk_TNLIC3YY.baseFolderOf)(pattern);
  return folder === "." ? "operations" : folder;
}
//! src/consumers/consumers.ts
var ConsumerEvidence = class {
  /** `allApis` reads the APIs of the run, and is called only if a pact may be for another one. */
  constructor(allApis) {
    this.allApis = allApis;
    this.reader = new ConsumerEntryReader();
    this.shares = /* @__PURE__ */ new Map();
    this.known = /* @__PURE__ */ new Map();
    this.matched = /* @__PURE__ */ new Set();
    this.setAside = /* @__PURE__ */ new Set();
  }
  /** Entries that give the same name are one consumer. */
  async consumersOf(entries) {
    const shares = [];
    for (const entry of entries) {
      const key = JSON.stringify([entry.name, entry.patterns]);
      const read = this.shares.get(key) ?? this.reader.read(entry);
      this.shares.set(key, read);
      for (const share of await read) shares.push({ ...share, entry });
    }
    return [...(0, import_chunk_TNLIC3YY.groupBy)(shares, ({ name }) => name)].map(([name, own2]) => {
      const current = new Set(own2.flatMap((share) => share.current));
      const onlyInBase = lostInteractions(
        own2.flatMap((share) => share.base),
        current
      );
      const interactions = [...current, ...onlyInBase];
      this.known.set(name, /* @__PURE__ */ new Set([...this.known.get(name) ?? [], ...interactions]));
      const prefixes = /* @__PURE__ */ new Map();
      for (const { current: current2, base, entry } of own2) {
        for (const file of new Set([...current2, ...base].map(({ file: file2 }) => file2)))
          (0, import_chunk_TNLIC3YY.keptIn)(prefixes, file, () => []).push(entry.prefix);
      }
      const isForAllApis = own2.every(({ entry }) => entry.isForAllApis);
      return { name, interactions, onlyInBase, prefixes, isForAllApis };
    });
  }
  /** The changes, each with the consumers that it affects. Also call it for an API without changes. */
  async withEvidence(changes, api, consumers) {
    const { notes } = this.reader;
    const { served, doubtful } = await this.foreignTo(api, consumers);
    const own2 = only(consumers, (one) => !served.has(one) && !doubtful.has(one));
    const result = await check(changes, api, own2);
    if (!result) {
      if (api.old && changes.length > 0)
        notes.add(
          `The changes in ${(0, import_chunk_TNLIC3YY.code)(api.name)} were not checked against consumers. That works only for OpenAPI and GraphQL.`
        );
      return changes;
    }
    for (const interaction of result.matched) this.matched.add(interaction);
    const hitFiles = new Set(
      result.changes.flatMap(({ consumers: consumers2 = [] }) => consumers2.map(({ file }) => file))
    );
    const providers = [...result.matched].flatMap(
      ({ file, provider }) => hitFiles.has(file) && provider || []
    );
    for (const provider of new Set(providers)) {
      if (namesApi(provider, api)) continue;
      notes.add(
        `Pacts with ${(0, import_chunk_TNLIC3YY.code)(provider)} were taken to be for ${(0, import_chunk_TNLIC3YY.code)(api.name)}, since their calls fit it. If that is another provider, leave them out of ${(0, import_chunk_TNLIC3YY.code)("consumers")}.`
      );
    }
    const inDoubt = /* @__PURE__ */ new Set();
    for (const [provider, calls] of (0, import_chunk_TNLIC3YY.groupBy)([...served, ...doubtful], (one) => one.provider)) {
      const ofProvider = new Set(calls);
      const others = only(consumers, (one) => ofProvider.has(one));
      for (const { name } of others) this.setAside.add(name);
      const met = (await check(changes, api, others))?.changes ?? [];
      for (const [index, { consumers: hit = [] }] of met.entries()) {
        if (hit.length > 0 && calls.some((one) => doubtful.has(one))) inDoubt.add(index);
        for (const { name } of hit)
          notes.add(
            `The pact of ${(0, import_chunk_TNLIC3YY.code)(name)} with ${(0, import_chunk_TNLIC3YY.code)(provider ?? "")} was not used for ${(0, import_chunk_TNLIC3YY.code)(api.name)}, which is another provider, though its calls fit what changed there.`
          );
      }
    }
    const isBlind = result.changes.some(({ usage }) => usage === "unused") && await this.hasUnknown(consumers, result.matched);
    return result.changes.map(
      (change, index) => (isBlind || inDoubt.has(index)) && change.usage === "unused" ? { ...change, usage: void 0 } : change
    );
  }
  /** Whether a consumer matches nothing, here or in another API that it is listed for. It may use anything. */
  async hasUnknown(consumers, matched) {
    let unknown = consumers.filter((one) => !one.interactions.some((call) => matched.has(call)));
    if (unknown.some(({ isForAllApis }) => !isForAllApis)) return true;
    for (const other of unknown.length > 0 ? await this.allApis() : []) {
      const { served, doubtful } = await this.foreignTo(other, consumers);
      const own2 = only(unknown, (one) => !served.has(one) && !doubtful.has(one));
      const found = (await check([], other, own2))?.matched;
      unknown = unknown.filter((one) => !one.interactions.some((call) => found?.has(call)));
    }
    return unknown.length > 0;
  }
  /**
   * The calls in pacts that do not name this API. Those that the API of that name has are `served`.
   * The others are `doubtful` if a pact shows that this API goes by its own name, and else its own.
   */
  async foreignTo(api, consumers) {
    const [served, doubtful] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    const pacts = (0, import_chunk_TNLIC3YY.groupBy)(
      consumers.flatMap(({ interactions }) => interactions),
      (one) => one.provider ?? ""
    );
    pacts.delete("");
    const others = [...pacts].filter(([provider]) => !namesApi(provider, api));
    for (const [provider, calls] of others) {
      for (const other of await this.allApis()) {
        if (!namesApi(provider, other)) continue;
        const found = await check(
          [],
          other,
          only(consumers, (one) => one.provider === provider)
        );
        for (const call of found?.matched ?? []) served.add(call);
      }
      if (others.length < pacts.size) {
        for (const call of calls) if (!served.has(call)) doubtful.add(call);
      }
    }
    return { served, doubtful };
  }
  counts() {
    return [...this.known].map(([name, all]) => ({
      name,
      interactions: all.size,
      matched: [...all].filter((interaction) => this.matched.has(interaction)).length
    }));
  }
  notes() {
    const unmatched = this.counts().filter(({ matched }) => matched === 0).map(
      ({ name, interactions }) => `The consumer ${(0, import_chunk_TNLIC3YY.code)(name)} has ${(0, import_chunk_TNLIC3YY.plural)(interactions, "interaction")}, and none ${this.setAside.has(name) ? "is for an API that was checked" : "matches an operation of the old spec"}, so nothing is known of what it uses.${interactions > 0 && !this.setAside.has(name) ? ` If its paths start otherwise than the spec's, give it a ${(0, import_chunk_TNLIC3YY.code)("prefix")}.` : ""}`
    );
    return [...this.reader.notes, ...unmatched];
  }
};
function only(consumers, test) {
  return consumers.map((consumer) => ({ ...consumer, interactions: consumer.interactions.filter(test) })).filter(({ interactions }) => interactions.length > 0);
}
async function check(changes, api, consumers) {
  const { old } = api;
  if (!old) return void 0;
  const tally = new import_chunk_UJFHLC26.Tally();
  const { matched } = tally;
  if ((0, import_chunk_TNLIC3YY.kindOf)(old) === "graphql") {
    const { withGraphQlEvidence } = await Promise.resolve().then(() => require("./evidence-HBAYVVJF.js"));
    return {
      changes: withGraphQlEvidence(changes, { old, new: api.new }, consumers, tally),
      matched
    };
  }
  if (!api.oldOperations && (0, import_chunk_TNLIC3YY.kindOf)(old) !== "openapi") return void 0;
  const operations = api.oldOperations ?? (0, import_chunk_TNLIC3YY.readApi)(old).operations;
  return { changes: withHttpEvidence(changes, operations, consumers, tally), matched };
}
function lostInteractions(base, current) {
  const edited = base.filter((interaction) => !current.has(interaction));
  if (edited.length === 0) return /* @__PURE__ */ new Set();
  const seen = new Set([...current].map((interaction) => interaction.fingerprint()));
  return new Set(
    edited.filter((interaction) => seen.size < seen.add(interaction.fingerprint()).size)
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ConsumerEvidence
});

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
  compareGateways: () => compareGateways
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
//! src/model/openapi/mount.ts
function mountedApi(document, prefix) {
  if ((0, import_chunk_TNLIC3YY.kindOf)(document) !== "openapi") {
    throw (0, import_chunk_TNLIC3YY.errorAt)(document.root, "a gateway is made only of OpenAPI and Swagger descriptions");
  }
  const api = (0, import_chunk_TNLIC3YY.readApi)({ ...document, pathPrefix: prefix });
  const mounted = ({ node, urls }) => {
    const byPath = new Map(urls.map((url) => [prefix + url.basePath, url.node]));
    const inner = [...byPath].map(([basePath, at]) => ({ node: at, origin: "", basePath }));
    return { node, subject: import_chunk_TNLIC3YY.THE_API, urls: inner };
  };
  const operations = api.operations.map((one) => ({ ...one, servers: mounted(one.servers) }));
  return { ...api, operations };
}
//! src/compare/gateway.ts
var GatewayRecorder = class extends import_chunk_TNLIC3YY.Recorder {
  record(draft) {
    super.record(inItsFile(draft));
  }
};
function inItsFile(draft) {
  const file = (draft.new ?? draft.old)?.file.name;
  return { ...draft, scope: `${file} ${draft.scope ?? ""}`, parts: draft.parts?.map(inItsFile) };
}
function compareGateways(name, services, { model, hooks, wantsProbes = false }) {
  const apis = (0, import_chunk_TNLIC3YY.mapSides)(services, (all) => all.map((one) => mountedApi(one.document, one.prefix)));
  const recorder = new GatewayRecorder(model);
  recorder.wantsProbes = wantsProbes;
  const gateways = new Gateways(apis, recorder);
  const isNew = apis.old.length === 0;
  gateways.reportCollisions();
  const removed = isNew ? 0 : recorder.withinLimits(() => gateways.compare(hooks)) ?? 0;
  const addedApis = (isNew ? apis.new : []).flatMap(
    ({ schemas }) => (0, import_chunk_TNLIC3YY.compareDocuments)(void 0, schemas.document, { model }).changes
  );
  const present = apis.new.flatMap(({ operations, webhooks }) => [...operations, ...webhooks]);
  return {
    name,
    ...(0, import_chunk_TNLIC3YY.mapSides)(services, combinedDocument),
    operations: present.length + removed,
    oldOperations: apis.old.flatMap(({ operations }) => operations),
    changes: [...addedApis, ...recorder.changes()]
  };
}
function combinedDocument(services) {
  const documents = services.map(({ document }) => document);
  const [first] = documents;
  if (!first) return void 0;
  return {
    root: new import_chunk_TNLIC3YY.Node({}, first.root.file),
    files: new Map(documents.flatMap(({ files }) => [...files])),
    ...(0, import_chunk_TNLIC3YY.assumptionLog)(documents.flatMap(({ assumptions }) => assumptions))
  };
}
function fileOf({ schemas }) {
  return schemas.document.root.file.name;
}
var Gateways = class {
  constructor(apis, recorder) {
    this.apis = apis;
    this.recorder = recorder;
    this.owners = /* @__PURE__ */ new Map();
    this.contexts = /* @__PURE__ */ new Map();
    for (const api of [...apis.old, ...apis.new]) {
      for (const one of [...api.operations, ...api.webhooks]) this.owners.set(one, api);
    }
    this.collisions = (0, import_chunk_TNLIC3YY.mapSides)(apis, (side) => this.collisionsAmong(side));
  }
  /** Returns the number of operations that only the old side has. */
  compare(hooks) {
    const queries = this.queries();
    const collidingRoutes = /* @__PURE__ */ new Set([...this.collisions.old.keys(), ...this.collisions.new.keys()]);
    const operations = this.match(
      "operations",
      (one) => (0, import_chunk_TNLIC3YY.routeKeysOf)(one).some((key) => collidingRoutes.has(key)),
      (sides) => (0, import_chunk_TNLIC3YY.matchOperations)(sides, queries, hooks)
    );
    const webhooks = this.match("webhooks", () => true, import_chunk_TNLIC3YY.matchWebhooks);
    const [ofOperations, ofWebhooks] = [this.split(operations), this.split(webhooks)];
    const nothing = { matches: [], removed: [], added: [] };
    for (const context of /* @__PURE__ */ new Set([...ofOperations.keys(), ...ofWebhooks.keys()])) {
      const [some, events] = [ofOperations.get(context), ofWebhooks.get(context)];
      (0, import_chunk_TNLIC3YY.compareMatched)(context, some ?? nothing, events ?? nothing, hooks);
      context.state.schemas.finish();
    }
    for (const old of this.apis.old) {
      const apis = {
        old,
        new: this.sameServiceOn(old, "new") ?? { ...this.apis.new[0], unread: [] }
      };
      (0, import_chunk_TNLIC3YY.compareUnreadOfApis)(this.context(apis), apis, operations.added);
    }
    return operations.removed.length + webhooks.removed.length;
  }
  /** A collision that the old side already had is noted as an assumption, not as a change. */
  reportCollisions() {
    for (const [route, colliding] of this.collisions.new) {
      const before = this.collisions.old.get(route) ?? [];
      const hadIt = (one) => this.sameServiceOn(this.ownerOf(one), "old")?.operations.some(
        (old) => (0, import_chunk_TNLIC3YY.routeKeysOf)(old).includes(route)
      ) ?? false;
      const newcomer = colliding.findLast((one) => !hadIt(one)) ?? colliding.at(-1);
      const files = new Set(colliding.map((one) => (0, import_chunk_TNLIC3YY.code)(fileOf(this.ownerOf(one)))));
      const message = `${(0, import_chunk_TNLIC3YY.code)(newcomer.name)} is served by ${[...files].join(" and by ")}`;
      if (colliding.length <= before.length) {
        const { document } = this.ownerOf(newcomer).schemas;
        document.assume(newcomer.node, `${message}, as it was before.`, "each");
        continue;
      }
      this.recorder.record({
        rule: "operation-collision",
        subject: newcomer.name,
        message,
        detail: "The gateway can send its requests to only one of them.",
        new: newcomer.node,
        uses: [{ site: (0, import_chunk_TNLIC3YY.siteOf)((0, import_chunk_TNLIC3YY.operationRef)({ new: newcomer })) }]
      });
    }
  }
  collisionsAmong(apis) {
    const routes = apis.flatMap(
      ({ operations }) => operations.flatMap((operation) => (0, import_chunk_TNLIC3YY.routeKeysOf)(operation).map((key) => ({ key, operation })))
    );
    const collisions = /* @__PURE__ */ new Map();
    for (const [key, group] of (0, import_chunk_TNLIC3YY.groupBy)(routes, (route) => route.key)) {
      const colliding = group.map(({ operation }) => operation);
      if (new Set(colliding.map((one) => this.ownerOf(one))).size > 1)
        collisions.set(key, colliding);
    }
    return collisions;
  }
  /** An operation that several services offer is first matched within its own service. */
  match(kind, isAmbiguous, find) {
    const own = this.apis.old.flatMap((api) => {
      const lists = { old: api[kind], new: this.sameServiceOn(api, "new")?.[kind] ?? [] };
      return find((0, import_chunk_TNLIC3YY.mapSides)(lists, (operations) => operations.filter(isAmbiguous))).matches;
    });
    const settled = new Set(own.flatMap((match) => [match.old, match.new]));
    const isOpen = (operation) => !settled.has(operation);
    const all = (0, import_chunk_TNLIC3YY.mapSides)(this.apis, (side) => side.flatMap((api) => api[kind]));
    const { matches, removed, added } = find({ old: all.old.filter(isOpen), new: all.new });
    return { matches: [...own, ...matches], removed, added: added.filter(isOpen) };
  }
  /** Groups a matching by the old and new service that each operation belongs to. */
  split({
    matches,
    removed,
    added
  }) {
    const contextFor = (match) => {
      const owner = this.ownerOf(match.old ?? match.new);
      const on = (side) => {
        const operation = match[side];
        if (operation) return this.ownerOf(operation);
        return this.sameServiceOn(owner, side) ?? this.apis[side][0];
      };
      return this.context({ old: on("old"), new: on("new") });
    };
    const grouped = {
      matches: (0, import_chunk_TNLIC3YY.groupBy)(matches, contextFor),
      removed: (0, import_chunk_TNLIC3YY.groupBy)(removed, (old) => contextFor({ old })),
      added: (0, import_chunk_TNLIC3YY.groupBy)(added, (next) => contextFor({ new: next }))
    };
    const contexts = Object.values(grouped).flatMap((groups) => [...groups.keys()]);
    return new Map(
      contexts.map((context) => [
        context,
        {
          matches: grouped.matches.get(context) ?? [],
          removed: grouped.removed.get(context) ?? [],
          added: grouped.added.get(context) ?? []
        }
      ])
    );
  }
  /** Sends each query about a parameter's schema to the service that defines the parameter. */
  queries() {
    const owners = new Map(
      this.apis.new.flatMap(
        (api) => api.operations.flatMap(({ parameters }) => parameters.all.map((p) => [p.schema, api]))
      )
    );
    return {
      accepts: (schema, value, wire) => {
        const apis = { old: this.apis.old[0], new: owners.get(schema) };
        return this.context(apis).queries("new").accepts(schema, value, wire);
      }
    };
  }
  context(apis) {
    const known = this.contexts.get(apis.old) ?? /* @__PURE__ */ new Map();
    const context = known.get(apis.new) ?? (0, import_chunk_TNLIC3YY.createContext)(apis, this.recorder);
    this.contexts.set(apis.old, known.set(apis.new, context));
    return context;
  }
  ownerOf(operation) {
    return this.owners.get(operation);
  }
  /** The same service on the other side: one in the same file, or else one of the same title. */
  sameServiceOn(api, side) {
    const { byFile, byTitle } = indexOf(this.apis[side]);
    const inFile = byFile.get(fileOf(api)) ?? [];
    const prefixOf = ({ schemas }) => schemas.document.pathPrefix;
    return inFile.find((other) => prefixOf(other) === prefixOf(api)) ?? inFile[0] ?? byTitle.get(api.name)?.[0];
  }
};
var indexOf = (0, import_chunk_TNLIC3YY.oncePer)((apis) => ({
  byFile: (0, import_chunk_TNLIC3YY.groupBy)(apis, fileOf),
  byTitle: (0, import_chunk_TNLIC3YY.groupBy)(apis, ({ name }) => name)
}));
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  compareGateways
});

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
var import_chunk_7RCP3TCL = require("./chunks/chunk-7RCP3TCL.js");
var import_chunk_VFY2FS4F = require("./chunks/chunk-VFY2FS4F.js");
var import_chunk_FXZJTAPE = require("./chunks/chunk-FXZJTAPE.js");
var import_chunk_6WO2MOT3 = require("./chunks/chunk-6WO2MOT3.js");
var import_chunk_FU22FTEQ = require("./chunks/chunk-FU22FTEQ.js");
var import_chunk_4RZFGTSA = require("./chunks/chunk-4RZFGTSA.js");
var import_chunk_SU4GNSHU = require("./chunks/chunk-SU4GNSHU.js");
var import_chunk_OUKCF4JJ = require("./chunks/chunk-OUKCF4JJ.js");
var import_chunk_YPAZQQNC = require("./chunks/chunk-YPAZQQNC.js");
var import_chunk_YTB3OR5C = require("./chunks/chunk-YTB3OR5C.js");
var import_chunk_PWM7UI43 = require("./chunks/chunk-PWM7UI43.js");
var import_chunk_JADMFFXH = require("./chunks/chunk-JADMFFXH.js");
var import_chunk_CPXN3RHP = require("./chunks/chunk-CPXN3RHP.js");
var import_chunk_3EB7PCDV = require("./chunks/chunk-3EB7PCDV.js");
var import_chunk_HAEPDJR6 = require("./chunks/chunk-HAEPDJR6.js");
var import_chunk_SEWDMQ6Q = require("./chunks/chunk-SEWDMQ6Q.js");
var os = __toESM(require("os"));
var crypto = __toESM(require("crypto"));
var fs = __toESM(require("fs"));
var os2 = __toESM(require("os"));
var os3 = __toESM(require("os"));
var import_node_v8 = require("node:v8");
var import_promises = require("node:timers/promises");
var import_node_fs = require("node:fs");
var import_promises2 = require("node:timers/promises");
var import_node_crypto = require("node:crypto");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_promises3 = require("node:timers/promises");
var import_consumers = require("node:stream/consumers");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_crypto2 = require("node:crypto");
var import_node_crypto3 = require("node:crypto");
var import_node_fs4 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path5 = require("node:path");
var import_promises4 = require("node:timers/promises");
var import_node_fs5 = require("node:fs");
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
//! src/pipeline/v8-flags.ts
var V8_OF_NODE_24 = "13.6.";
var SMALL_BYTES = 64 * 1024;
var MEDIUM_BYTES = 2 * 1024 * 1024;
var FIXED_YOUNG_GENERATION = "--semi-space-growth-factor=1";
function keepYoungGenerationSmall() {
  if (process.versions.v8.startsWith(V8_OF_NODE_24)) (0, import_node_v8.setFlagsFromString)(FIXED_YOUNG_GENERATION);
}
//! src/action/github.ts
//! node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION = "6.0.0";
//! node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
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
requestLog.VERSION = VERSION;
//! node_modules/@octokit/rest/dist-src/version.js
var VERSION2 = "22.0.1";
//! node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = import_chunk_7RCP3TCL.Octokit.plugin(requestLog, import_chunk_7RCP3TCL.legacyRestEndpointMethods, import_chunk_7RCP3TCL.paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION2}`
  }
);
//! src/action/job-context.ts
var variable = (name) => process.env[`GITHUB_${name}`] ?? "";
var context = {
  eventName: variable("EVENT_NAME"),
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
    throw new import_chunk_HAEPDJR6.InputError(
      "GITHUB_REPOSITORY does not name a repository. Outside GitHub Actions, use the CLI."
    );
  }
};
function readEventPayload() {
  const path = variable("EVENT_PATH");
  return path ? JSON.parse((0, import_node_fs.readFileSync)(path, "utf8")) : {};
}
//! src/action/token.ts
var SHORTEST_SECRET = 20;
var secret;
function takeToken() {
  const token = getInput("github_token") || getInput("token");
  delete process.env.INPUT_TOKEN;
  delete process.env.INPUT_GITHUB_TOKEN;
  if (!/^[!-~]+$/.test(token)) {
    throw new import_chunk_HAEPDJR6.InputError('the input "token" holds no token; leave it out to use GITHUB_TOKEN');
  }
  if (token.length >= SHORTEST_SECRET) secret = token;
  return token;
}
function withoutToken(text2) {
  return secret ? text2.replaceAll(secret, "***") : text2;
}
//! src/action/transport.ts
var REQUEST_MS = 12e4;
var DOWNLOAD_MS = 6e5;
var PROXY_VARIABLES = ["https_proxy", "HTTPS_PROXY", "http_proxy", "HTTP_PROXY"];
async function fetchStream(url, init, ms = DOWNLOAD_MS) {
  if (new URL(url).origin !== new URL(context.apiUrl).origin) {
    throw new Error(`refused to send the token to ${new URL(url).origin}`);
  }
  const send = PROXY_VARIABLES.some((name) => process.env[name]) ? (await Promise.resolve().then(() => require("./chunks/utils-2472KUPX.js"))).defaults.request?.fetch : fetch;
  const body = typeof init.body === "string" ? withoutToken(init.body) : init.body;
  await (0, import_promises2.setTimeout)();
  return send(url, { ...init, body, signal: AbortSignal.timeout(ms) }).catch(explained);
}
function explained(error2) {
  throw new Error((0, import_chunk_HAEPDJR6.rootCause)(error2));
}
async function fetchWhole(url, init) {
  const response = await fetchStream(url, init, REQUEST_MS);
  const chunks = [];
  try {
    for await (const chunk of response.body ?? []) chunks.push(chunk);
  } catch (error2) {
    explained(error2);
  }
  const body = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    }
  });
  const whole = new Response(chunks.length > 0 ? body : null, response);
  return Object.defineProperty(whole, "url", { value: response.url });
}
//! src/action/github.ts
var RETRIES = 3;
var REQUESTS_AT_ONCE = 10;
var LONGEST_WAIT_SECONDS = 90;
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
  const limited = limitConcurrency(REQUESTS_AT_ONCE);
  api.hook.wrap(
    "request",
    (request, options) => withRetries(async () => {
      const response = await limited(async () => request(options));
      throwTransientGraphqlError(response);
      return response;
    }, options.request?.retries)
  );
  return { api, repo: context.repo };
}
function limitConcurrency(limit) {
  const waiting = [];
  let running = 0;
  return async (task) => {
    if (running < limit) running++;
    else await new Promise((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      const startNext = waiting.shift();
      if (startNext) startNext();
      else running--;
    }
  };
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
function lacksPermission(error2) {
  return hasStatus(error2, 403) && /Resource not accessible by/i.test(String(error2));
}
function mayLackPermission(error2) {
  return lacksPermission(error2) || hasStatus(error2, 404);
}
function secondsBeforeRetry(error2, retryCount) {
  if (!isRequestError(error2) || retryCount >= RETRIES) return void 0;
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
  return isRequestError(error2) && error2.response ? `GitHub answered ${error2.status} ${line}` : line;
}
async function needed(what, permission, read) {
  try {
    return await read();
  } catch (error2) {
    if (error2 instanceof import_chunk_HAEPDJR6.InputError) throw error2;
    const advice = mayLackPermission(error2) ? ` Does the token have "${permission}"?` : "";
    throw new import_chunk_HAEPDJR6.InputError(
      `could not read ${what}: ${explainFailure(error2).replace(/\.$/, "")}.${advice}`
    );
  }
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
  return await headByPushes(github, pull, time) ?? headByRuns(github, pull, time, events);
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
  try {
    for await (const page of api.paginate.iterator(api.rest.repos.listActivities, query)) {
      for (const push of page.data) {
        if (pull.merged_at && Date.parse(push.timestamp) >= Date.parse(pull.merged_at)) continue;
        if (push.after !== head) return void 0;
        if (Date.parse(push.timestamp) < time) return head;
        head = push.before;
      }
    }
  } catch (error2) {
    if (!isRefusal(error2)) throw error2;
  }
  return void 0;
}
async function headByRuns({ api, repo }, pull, time, events) {
  const query = { ...repo, event: "pull_request", branch: pull.head.ref, per_page: 100 };
  const created = `>=${pull.created_at}`;
  const all = await api.paginate(api.rest.actions.listWorkflowRunsForRepo, { ...query, created }).catch((error2) => {
    if (!isRefusal(error2)) throw error2;
    throw new UnknownApproval(
      "the token needs `actions: read` to see which commit it was set on"
    );
  });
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
    throw new UnknownApproval("the base branch's config is invalid, so its approvers are unknown");
  }
  if (!login || !author) {
    throw new UnknownApproval("GitHub does not say who set it, or who opened the pull request");
  }
  if (login.toLowerCase() === author.toLowerCase()) {
    throw new UnknownApproval(`it was set by the pull request's author, ${(0, import_chunk_HAEPDJR6.code)(login)}`);
  }
  const remarks = [];
  for (const entry of approvers) {
    const approver = (0, import_chunk_JADMFFXH.parseApprover)(entry);
    try {
      if (approver && await matches(github, approver, login)) return;
    } catch (error2) {
      const cause = approver?.kind === "team" && isRefusal(error2) ? "they are no member, or the token cannot read the organization's members" : (0, import_chunk_HAEPDJR6.code)(explainFailure(error2));
      remarks.push(`; ${(0, import_chunk_HAEPDJR6.code)(entry)} could not be confirmed: ${cause}`);
    }
  }
  const is = remarks.length > 0 ? "is not known to be" : "is not";
  throw new UnknownApproval(
    `it was set by ${(0, import_chunk_HAEPDJR6.code)(login)}, who ${is} among the approvers (${(0, import_chunk_HAEPDJR6.listOf)(approvers.map(import_chunk_HAEPDJR6.code))})${remarks.join("")}`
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
//! src/action/change-set.ts
var ChangeSet = class {
  constructor() {
    this.operations = /* @__PURE__ */ new Map();
  }
  add(report, changes) {
    for (const change of changes) {
      for (const key of keysOf(change, report)) {
        const known = this.operations.get(key) ?? /* @__PURE__ */ new Set();
        for (const { operation } of change.affects) known.add(withoutParameterNames(operation));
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
    return [...names].filter(
      (name) => known.some((inFile) => !inFile?.has(withoutParameterNames(name)))
    );
  }
};
function keysOf({ id, level, api }, { apis }) {
  const { oldFile, copies = [] } = apis.find(({ name }) => name === api) ?? {};
  return [oldFile, ...copies].map((file) => `${id} ${level} ${file}`);
}
function withoutParameterNames(operation) {
  return operation.replace(/\{[^{}$]*\}/g, "{}");
}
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
  const present = [...listing.keys()].filter((path) => (0, import_node_fs2.existsSync)((0, import_node_path.join)(root, path)));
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
    const isDirect = import_node_fs2.realpathSync.native(path) === (0, import_node_path.join)(import_node_fs2.realpathSync.native(root), file);
    return isDirect && (0, import_node_fs2.lstatSync)(path).isFile() ? (0, import_node_fs2.readFileSync)(path) : void 0;
  } catch (error2) {
    const { code: code2 } = error2;
    if (code2 === "ENOENT" || code2 === "ENOTDIR" || code2 === "ELOOP") return void 0;
    throw new import_chunk_HAEPDJR6.InputError(`the file cannot be read: ${code2}`, { file });
  }
}
function isCheckoutOf(bytes, id) {
  const hasId = (text2) => (0, import_chunk_OUKCF4JJ.blobId)(Buffer.from(text2, "latin1"), id) === id;
  if ((0, import_chunk_OUKCF4JJ.blobId)(bytes, id) === id) return true;
  const oid = (0, import_node_crypto.createHash)("sha256").update(bytes).digest("hex");
  if (hasId(`${import_chunk_OUKCF4JJ.LFS_POINTER}v1
oid sha256:${oid}
size ${bytes.length}
`)) return true;
  return bytes.length <= import_chunk_HAEPDJR6.LIMITS.fileBytes && hasId(bytes.toString("latin1").replaceAll("\r\n", "\n"));
}
//! src/action/remote-blobs.ts
//! src/action/archive.ts
async function* archivedFiles({ api, repo }, commit, isWanted) {
  const { createTarDecoder } = await Promise.resolve().then(() => require("./chunks/web-4RWZ22HH.js"));
  const { data } = await api.rest.repos.downloadTarballArchive({
    ...repo,
    ref: commit,
    request: { fetch: fetchStream, parseSuccessResponseBody: false }
  });
  const entries = data.pipeThrough(new DecompressionStream("gzip")).pipeThrough(createTarDecoder()).getReader();
  for (let next = await entries.read(); !next.done; next = await entries.read()) {
    const { header, body } = next.value;
    const path = header.name.slice(header.name.indexOf("/") + 1);
    if (header.type === "file" && isWanted(path)) {
      yield { path, bytes: await (0, import_consumers.buffer)(body) };
    } else {
      if (header.type === "symlink") yield { path, bytes: Buffer.from(header.linkname ?? "") };
      await body.pipeTo(new WritableStream());
    }
  }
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
    const bytes = this.blobs.get(id) ?? this.obtain(commit, id, path);
    this.blobs.set(id, bytes);
    return bytes;
  }
  async obtain(commit, id, path) {
    if (!this.archived.has(id)) await this.gather(commit, path);
    const what = `${path} at commit ${commit.id.slice(0, 7)}`;
    return this.archived.get(id) ?? needed(what, "contents: read", () => this.fetchBlob(id, path));
  }
  /** Waits for the reads that are issued together, and takes the archive if they are too many. */
  gather(commit, path) {
    let batch = this.batches.get(commit.id);
    if (!batch) {
      const paths = /* @__PURE__ */ new Set();
      const ready = (0, import_promises3.setTimeout)(GATHER_MS).then(() => {
        this.batches.delete(commit.id);
        if (!this.archives.has(commit.id) && this.fetched + paths.size > this.blobsBeforeArchive) {
          this.archives.set(commit.id, this.takeArchive(commit, paths));
        }
        return this.archives.get(commit.id);
      });
      batch = { paths, ready };
      this.batches.set(commit.id, batch);
    }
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
          this.archived.set((0, import_chunk_OUKCF4JJ.blobId)(bytes, commit.id), bytes);
        }
        return;
      } catch (error2) {
        info(`The archive of ${commit.id.slice(0, 7)} could not be read: ${explainFailure(error2)}`);
        if (error2 instanceof Error && "status" in error2) return;
      }
    }
  }
  async fetchBlob(id, path) {
    this.fetched++;
    await (0, import_promises3.setImmediate)();
    if (this.fetched > MOST_BLOBS) {
      throw new import_chunk_HAEPDJR6.InputError(
        `more than ${MOST_BLOBS} files are in neither the clone nor GitHub's archive of the commit; check the repository out with "fetch-depth: 0"`
      );
    }
    const { data } = await this.github.api.rest.git.getBlob({
      ...this.github.repo,
      file_sha: id,
      headers: { accept: "application/vnd.github.raw+json" },
      request: { parseSuccessResponseBody: false }
    });
    const bytes = await (0, import_chunk_HAEPDJR6.readStream)(data ?? [], path);
    if ((0, import_chunk_OUKCF4JJ.blobId)(bytes, id) !== id) throw new Error("GitHub sent other bytes than the commit holds");
    return bytes;
  }
};
//! src/action/history.ts
var CONTENTS = "contents: read";
var BLOBS_BESIDE_A_CLONE = 100;
var BLOBS_WITHOUT_A_CLONE = 25;
var History = class {
  constructor(github, clone, plain) {
    this.github = github;
    this.clone = clone;
    this.plain = plain;
    this.trees = /* @__PURE__ */ new Map();
    this.remote = new RemoteBlobs(github, clone ? BLOBS_BESIDE_A_CLONE : BLOBS_WITHOUT_A_CLONE);
  }
  async checkedOut() {
    if (!this.plain) return this.clone?.head();
    const commit = await this.closestCommit(this.plain);
    return holdsMostOf(this.plain.root, (await this.tree(commit)).files) ? commit : void 0;
  }
  /** The parent is tried too, so that a checkout of the base branch does not pass for the change. */
  closestCommit({ root, commits }) {
    this.closest ??= this.parents(commits[0]).then(async (parents) => {
      const all = [...commits, ...parents.slice(0, 1)];
      const listings = await Promise.all(all.map(async (each) => (await this.tree(each)).files));
      return all[closestListing(root, listings)] ?? commits[0];
    });
    return this.closest;
  }
  async parents(commit) {
    const { api, repo } = this.github;
    return await this.clone?.parents(commit) ?? needed(`commit ${shortSha(commit)}`, CONTENTS, async () => {
      const { data } = await api.rest.git.getCommit({ ...repo, commit_sha: commit });
      return data.parents.map((parent) => parent.sha);
    });
  }
  async mergeBase(base, head) {
    const { api, repo } = this.github;
    return await this.clone?.mergeBase(base, head) ?? needed(`the merge base of ${shortSha(base)} and ${shortSha(head)}`, CONTENTS, async () => {
      const query = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
      return (await api.rest.repos.compareCommitsWithBasehead(query)).data.merge_base_commit.sha;
    });
  }
  /** The branch's current commit on GitHub. In the clone, that name may be a fork's branch. */
  tipOf(branch) {
    const { api, repo } = this.github;
    return needed(`the branch "${branch}"`, CONTENTS, async () => {
      return (await api.rest.git.getRef({ ...repo, ref: `heads/${branch}` })).data.object.sha;
    });
  }
  /** The commit of a ref that may not exist, such as `pull/7/merge`. */
  refTarget(ref) {
    const { api, repo } = this.github;
    return needed(`the ref "${ref}"`, CONTENTS, async () => {
      try {
        return (await api.rest.git.getRef({ ...repo, ref })).data.object.sha;
      } catch (error2) {
        if (hasStatus(error2, 404)) return void 0;
        throw error2;
      }
    });
  }
  /** The commit that a branch, tag or commit id names on GitHub, or else in the clone. */
  resolve(revision) {
    const { api, repo } = this.github;
    return needed(`the revision "${revision}"`, CONTENTS, async () => {
      try {
        return (await api.rest.repos.getCommit({ ...repo, ref: revision, per_page: 1 })).data.sha;
      } catch (error2) {
        if (hasStatus(error2, 404, 422)) return this.clone?.resolve(revision);
        throw error2;
      }
    });
  }
  /** From GitHub, because a checkout has no tags unless it has all history. */
  tags(prefix) {
    const { api, repo } = this.github;
    return needed("the tags", CONTENTS, async () => {
      const query = { ...repo, ref: `tags/${prefix}` };
      const refs = await api.paginate(api.rest.git.listMatchingRefs, query);
      return refs.map(({ ref }) => ref.slice("refs/tags/".length));
    });
  }
  tree(commit) {
    const tree = this.trees.get(commit) ?? needed(`the files of commit ${shortSha(commit)}`, CONTENTS, async () => {
      const files = await this.list(commit);
      return (0, import_chunk_OUKCF4JJ.treeOf)(files, this.contentsOf(commit, files));
    });
    this.trees.set(commit, tree);
    return tree;
  }
  /**
   * Like `tree`, but with what earlier steps of the job changed, if the commit is checked out, or
   * `alternative` in its place.
   */
  async workspace(commit, alternative = commit) {
    const tree = await this.tree(commit);
    const { plain } = this;
    const present = plain ? await this.closestCommit(plain) : await this.checkedOut();
    const isCheckedOut = present === commit || present === alternative;
    if (plain && isCheckedOut) {
      const edited = editedFiles(plain.root, (await this.tree(present)).files);
      info(
        `The workspace has no clone. ${(0, import_chunk_HAEPDJR6.plural)(edited.length, "edited file")} in it will be read.`
      );
      return (0, import_chunk_SU4GNSHU.withEdits)(plain.root, edited, tree.files, this.contentsOf(commit, tree.files));
    }
    if (!this.clone || !isCheckedOut) {
      info(`Commit ${shortSha(commit)} is not checked out, so the workspace's files are not read.`);
      return tree;
    }
    return (0, import_chunk_SU4GNSHU.workingTree)(this.clone, tree.files, this.contentsOf(commit, tree.files));
  }
  contentsOf(commit, files) {
    return {
      blob: async (id, path) => await this.clone?.object(id) ?? this.remote.read({ id: commit, files }, id, path),
      submodule: async (folder, pinned) => this.clone?.submodule(folder, pinned),
      lfsObject: async (hash) => this.clone?.lfsObject(hash),
      inSubmodule: async (folder, pinned, path) => {
        if (!this.clone) throw (0, import_chunk_OUKCF4JJ.missingSubmodule)(folder, pinned, path);
        return this.clone.inSubmodule(folder, pinned, path);
      }
    };
  }
  /** GitHub cuts a listing at 100,000 entries; a tree that large is read a folder at a time. */
  async list(treeOrCommit) {
    const local = await this.clone?.list(treeOrCommit);
    if (local) return local;
    const { api, repo } = this.github;
    const query = { ...repo, tree_sha: treeOrCommit };
    const { data: fullTree } = await api.rest.git.getTree({ ...query, recursive: "true" });
    const listed = fullTree.truncated ? (await api.rest.git.getTree(query)).data : fullTree;
    if (listed.truncated) throw new Error("a folder holds more files than GitHub will list");
    const files = /* @__PURE__ */ new Map();
    for (const { path, mode, type, sha } of listed.tree) {
      if (type !== "tree") files.set(path, (0, import_chunk_OUKCF4JJ.entryOf)(mode, sha));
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
//! src/action/inputs.ts
//! src/action/input-names.ts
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
  throw new import_chunk_HAEPDJR6.InputError(
    `"${first}" and "${other}" are names of one input, but have different values; keep one`
  );
}
function remarksOnUnknownInputs() {
  return Object.entries(process.env).flatMap(([variable2, value]) => {
    const name = /^INPUT_(.+)/.exec(variable2)?.[1]?.toLowerCase();
    if (!name || !value || INPUT_NAMES.includes(name)) return [];
    const guess = (0, import_chunk_HAEPDJR6.nearestName)(name, INPUT_NAMES);
    const advice = guess ? ` Did you mean ${(0, import_chunk_HAEPDJR6.code)(guess)}?` : "";
    return `There is no input ${(0, import_chunk_HAEPDJR6.code)(name)}, so it had no effect.${advice}`;
  });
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
  const sha = text("sha");
  if (sha && !/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(sha)) {
    throw new import_chunk_HAEPDJR6.InputError(`the input "sha" is "${sha}", but must be a full commit id`);
  }
  const repo = text("repo");
  if (repo && repo.toLowerCase() !== process.env.GITHUB_REPOSITORY?.toLowerCase()) {
    throw new import_chunk_HAEPDJR6.InputError(
      `the input "repo" is "${repo}", but must be the workflow's own repository`
    );
  }
  return {
    comment: choice("comment", ["auto", "always", "never"]) ?? "auto",
    name: text("name", LONGEST_NAME) ?? "",
    checkName: text("check-name"),
    footer: text("footer", LONGEST_FOOTER),
    sha
  };
}
function readInputs() {
  const label = text("accept-label") ?? DEFAULT_LABEL;
  const config = text("config");
  const complete = choice("consumers-complete", ["true", "false"]);
  const validate = choice("validate", ["true", "false"]);
  return {
    specs: list("spec").map((pattern) => {
      const sign = pattern.startsWith("!") ? "!" : "";
      return sign + repositoryPath(pattern.slice(sign.length).replace(/^HEAD:/, ""));
    }),
    config: config && repositoryPath(config),
    // A URL may hold a comma.
    base: list("base", /\n/),
    generate: text("generate"),
    headers: list("headers", /\n/),
    model: choice("model", import_chunk_HAEPDJR6.MODELS),
    preset: (0, import_chunk_HAEPDJR6.checkedPresets)(
      'the input "preset"',
      list("preset").map((name) => name.toLowerCase())
    ),
    consumers: list("consumers").map(workspacePattern),
    consumersComplete: complete && complete === "true",
    failOn: OASDIFF_LEVELS.get(text("fail-on")?.toUpperCase()) ?? choice("fail-on", ["breaking", "warning", "never"]),
    validate: validate && validate === "true",
    allowedHosts: list("allowed-hosts"),
    acceptLabel: label === "none" ? void 0 : label,
    approvers: readApprovers()
  };
}
function readApprovers() {
  const entries = list("approvers");
  const wrong = entries.find((entry) => !(0, import_chunk_JADMFFXH.parseApprover)(entry));
  if (wrong === void 0) return entries.length > 0 ? entries : void 0;
  throw new import_chunk_HAEPDJR6.InputError(`the input "approvers" has "${wrong}", but each must be ${import_chunk_JADMFFXH.APPROVER_FORMS}`);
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
  const path = pattern.replaceAll("\\", "/");
  const inside = repositoryPath(path);
  return (0, import_node_path2.isAbsolute)(pattern) && path.replace(/\/$/, "").length <= inside.length + 1 ? path : inside;
}
function text(name, mostBytes = Number.POSITIVE_INFINITY) {
  const value = inputValue(name);
  if (Buffer.byteLength(value) > mostBytes) {
    throw new import_chunk_HAEPDJR6.InputError(`the input "${name}" is longer than ${mostBytes} bytes`);
  }
  return value || void 0;
}
function list(name, separator = /\n|,(?![^{}\n]*\})/) {
  const items = inputValue(name).split(separator);
  return items.map((item) => item.trim()).filter((item) => item !== "");
}
function choice(name, options) {
  return (0, import_chunk_HAEPDJR6.checkedChoice)(`the input "${name}"`, text(name)?.toLowerCase(), options);
}
//! src/action/later-apis.ts
async function withoutLaterApis(settings, { oldCommit, newTree, laterBase }, history) {
  if (laterBase === void 0) return { settings };
  const { policy = import_chunk_HAEPDJR6.NO_POLICY } = settings;
  const named = settings.specs.filter((pattern) => !pattern.startsWith("!"));
  const entries = [...policy.apis, ...policy.gateways.flatMap(({ services }) => services)];
  const later = /* @__PURE__ */ new Set();
  for (const pattern of /* @__PURE__ */ new Set([...named, ...entries.map(({ spec }) => spec)])) {
    if (await matches2(pattern, [newTree, await history.tree(oldCommit)])) continue;
    if (await matches2(pattern, [await history.tree(laterBase)])) later.add(pattern);
  }
  if (later.size === 0) return { settings };
  const isHere = ({ spec }) => !later.has(spec);
  const apis = policy.apis.filter(isHere);
  const gateways = policy.gateways.map((gateway) => ({ ...gateway, services: gateway.services.filter(isHere) })).filter(({ services }) => services.length > 0);
  const isLaterName = (text2) => [...policy.apis, ...policy.gateways].some(({ name }) => name === text2) && ![...apis, ...gateways].some(({ name }) => name === text2);
  const specs = settings.specs.filter((text2) => !later.has(text2) && !isLaterName(text2));
  const isAnyLeft = named.length > 0 ? named.some((text2) => specs.includes(text2)) : apis.length + gateways.length > 0;
  return {
    settings: isAnyLeft ? { ...settings, specs, policy: { ...policy, apis, gateways } } : void 0,
    note: `Not checked, because the base branch added it after this one branched off: ${(0, import_chunk_HAEPDJR6.listOf)([...later].map(import_chunk_HAEPDJR6.code))}.`
  };
}
async function matches2(pattern, trees) {
  try {
    return (await (0, import_chunk_6WO2MOT3.findSpecs)(trees, [pattern])).length > 0;
  } catch (error2) {
    if (error2 instanceof import_chunk_6WO2MOT3.NothingFoundError) return false;
    throw error2;
  }
}
//! src/action/project.ts
var GenerateRefusedError = class extends import_chunk_HAEPDJR6.InputError {
};
var NOT_INHERITED = /^(?:INPUT_|ACTIONS_\w*TOKEN|GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
function projectOf(sides, history, { network, isPrivileged }) {
  const { oldCommit, newCommit, newTree } = sides;
  const current = commitsOf(sides, history);
  const commits = sides.rewind?.(current) ?? current;
  return {
    newTree,
    commits,
    network,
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
      const commit = newTree.files.has(entry) ? newCommit : void 0;
      return { spec: { source: newTree, entry }, commit };
    },
    async commandEnvironment() {
      if (isPrivileged) {
        throw new GenerateRefusedError(
          `"generate" is refused under ${context.eventName}, where it would run a pull request's code with the repository's secrets; use the pull_request event`
        );
      }
      const variables = Object.entries(process.env).filter(
        ([name, value = ""]) => !NOT_INHERITED.test(name) && withoutToken(value) === value
      );
      const isCheckedOut = await history.checkedOut() === newCommit;
      const root = workspacePath();
      return { root, isCheckedOut, env: Object.fromEntries(variables), trustedRoot: root };
    }
  };
}
function warnOfUnusedBaseline(entry, commit) {
  warning(
    `The baseline ${(0, import_chunk_HAEPDJR6.code)(entry)} is read from commit ${shortSha(commit)}, not as an earlier step wrote it. To use that version, write it to a path that git does not track.`
  );
}
function commitsOf({ oldCommit, newCommit }, history) {
  const resolved = /* @__PURE__ */ new Map();
  return {
    resolve(name) {
      const onGitHub = name.replace(/^origin\//, "").replace(/^HEAD\b/, newCommit);
      resolved.set(name, resolved.get(name) ?? history.resolve(onGitHub));
      return resolved.get(name);
    },
    // A run for a new tag compares it with the release before it, not with itself.
    tags: async (prefix) => (await history.tags(prefix)).filter((name) => `refs/tags/${name}` !== context.ref),
    mergeBase: async (commit) => commit ? history.mergeBase(commit, newCommit) : oldCommit,
    tree: (commit) => history.tree(commit)
  };
}
//! src/action/comparison.ts
async function compareSides(given, sides, history, isPrivileged) {
  const { oldCommit, newCommit } = sides;
  const { settings, note } = await withoutLaterApis(given, sides, history);
  const compared = settings ? await comparePlanned(settings, sides, history, isPrivileged) : {
    report: await (0, import_chunk_HAEPDJR6.run)([], { policy: given.policy, model: given.model }),
    oldCommit,
    newCommit,
    generated: /* @__PURE__ */ new Set()
  };
  const notes = [sides.note ?? [], note ?? []].flat().map((message) => ({ message }));
  return {
    ...compared,
    report: { ...compared.report, notes: [...notes, ...compared.report.notes] }
  };
}
function comparePlanned(settings, sides, history, isPrivileged) {
  const { policy = import_chunk_HAEPDJR6.NO_POLICY, model, validate = true, allowedHosts, headers, base } = settings;
  const network = (0, import_chunk_HAEPDJR6.networkOf)({ allowedHosts, hosts: policy.hosts, headers, named: base });
  const project = projectOf(sides, history, { network, isPrivileged });
  return (0, import_chunk_VFY2FS4F.withPlan)(settings, project, policy, async (inputs, notes) => {
    const report = await (0, import_chunk_HAEPDJR6.run)(inputs, {
      policy,
      model,
      preset: settings.preset,
      validate,
      ...network,
      notes,
      consumers: {
        given: settings.consumers.map((files) => ({ files })),
        areComplete: settings.consumersComplete,
        find: (0, import_chunk_VFY2FS4F.filesOfRepository)(
          sides.newTree,
          () => history.tree(sides.oldCommit),
          workspacePath()
        )
      },
      isUnchanged: (0, import_chunk_VFY2FS4F.unchangedTest)(inputs, policy),
      skipsUnchanged: true
    });
    const { oldCommit, newCommit } = sides;
    return { report, oldCommit, newCommit, generated: generatedIn(inputs) };
  });
}
function generatedIn(inputs) {
  const specs = inputs.flatMap((api) => api.new ?? api.services?.new.map(({ spec }) => spec) ?? []);
  return new Set(specs.filter(({ source }) => !(0, import_chunk_OUKCF4JJ.isTree)(source)).map(({ entry }) => entry));
}
//! src/action/labelled-changes.ts
async function changesWhenLabelled(context2, commit, hasApprovers) {
  const { history, inputs, trigger, revisions, configs } = context2;
  info(`Comparing commit ${shortSha(commit)}, on which the label was set.`);
  const fork = await history.mergeBase(revisions.oldCommit, commit);
  const [forkTree, tree] = [await history.tree(fork), await history.tree(commit)];
  const changes = new ChangeSet();
  const base = revisions.laterBase ?? revisions.oldCommit;
  const sides = {
    oldCommit: fork,
    newCommit: commit,
    newTree: tree,
    laterBase: base === fork ? void 0 : base,
    rewind: (commits) => rewound(commits, history, { fork, commit }),
    // A baseline at a URL has no history. What was added to it since is missing at the fork point
    // too, so it counts as inherited and does not block.
    startCommit: async () => fork
  };
  async function addChangesUnder(policy) {
    const settings = withPolicy(inputs, policy);
    const { report } = await compareSides(settings, sides, history, trigger.isPrivileged);
    const shown = report.changes.filter((each) => (0, import_chunk_HAEPDJR6.isUrgent)((0, import_chunk_HAEPDJR6.displayLevelOf)(each), settings.failOn));
    changes.add(report, shown);
  }
  async function basePolicy() {
    const then = await configs.policyAt(forkTree);
    return then.roots.length > 0 ? then : configs.policyAt(await history.tree(base));
  }
  if (trigger.isPrivileged || (await configs.editedFiles(forkTree, tree)).length === 0) {
    await addChangesUnder(await basePolicy());
    return changes;
  }
  await addChangesUnder(await configs.policyAt(tree, { mustBeValid: true }));
  if (hasApprovers) await basePolicy().then(addChangesUnder).catch(import_chunk_HAEPDJR6.ignoreInputError);
  return changes;
}
function rewound(commits, history, { fork, commit }) {
  const isPastFork = async (other) => other !== void 0 && other !== fork && await history.mergeBase(other, fork).catch(import_chunk_HAEPDJR6.ignoreInputError) === fork;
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
        const latest = (0, import_chunk_4RZFGTSA.latestRelease)([...earlier], pattern);
        if (latest === void 0) return all;
        if (!await isPastFork(await commits.resolve(`refs/tags/${latest}`))) return [latest];
        earlier.delete(latest);
      }
    }
  };
}
//! src/action/approval.ts
async function withApproval(report, failOn, context2) {
  const label = context2.inputs.acceptLabel;
  const needsApproval = (change) => (0, import_chunk_HAEPDJR6.isUrgent)((0, import_chunk_HAEPDJR6.displayLevelOf)(change), failOn);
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
      `No approval by the label ${(0, import_chunk_HAEPDJR6.code)(label)} counts: ${whyUnverified(error2)}.`
    );
  }
  const by = approval.by ? ` by ${(0, import_chunk_HAEPDJR6.code)(approval.by)}` : "";
  const where = `the label ${(0, import_chunk_HAEPDJR6.code)(label)}, set${by} on commit ${(0, import_chunk_HAEPDJR6.code)(shortSha(approval.commit))}`;
  const approved2 = (0, import_chunk_HAEPDJR6.withAccepted)(
    report,
    (change) => needsApproval(change) && covered.covers(change, report) ? { reason: `approved with ${where}.` } : void 0
  );
  const later = approved2.changes.filter(needsApproval).length;
  if (later === 0) return approved2;
  return withRefusal(
    approved2,
    needsApproval,
    `${(0, import_chunk_HAEPDJR6.plural)(later, "change")} came after ${where}. To approve all that is here now, bring the branch up to date, remove the label and set it again.`,
    (change) => covered.furtherOperations(change, report)
  );
}
async function isHeadApproved(context2) {
  const approval = await approvalOf(context2, pullNumberOf(context2.trigger)).catch((error2) => {
    info((0, import_chunk_HAEPDJR6.withoutCommands)(`The label does not count: ${whyUnverified(error2)}.`));
  });
  return approval?.isOnHead ?? false;
}
var approversOf = (0, import_chunk_HAEPDJR6.oncePer)(async (context2) => {
  const { inputs, trigger, history, revisions, configs } = context2;
  if (inputs.approvers) return inputs.approvers;
  const base = trigger.kind === "pull-request" ? await history.tipOf(trigger.pull.baseBranch) : revisions.oldCommit;
  return configs.approversAt(await history.tree(base));
});
var approvalsOf = (0, import_chunk_HAEPDJR6.oncePer)(
  () => /* @__PURE__ */ new Map()
);
async function approvalOf(context2, number) {
  const label = context2.inputs.acceptLabel;
  if (label === void 0 || number === void 0) return void 0;
  const approval = approvalsOf(context2).get(number) ?? findApproval(context2, number, label);
  approvalsOf(context2).set(number, approval);
  return approval;
}
async function findApproval(context2, number, label) {
  const { github, trigger } = context2;
  const { data: pull } = await github.api.rest.pulls.get({ ...github.repo, pull_number: number });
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
  let changes;
  const head = trigger.kind === "pull-request" ? trigger.commit : pull.head.sha;
  return {
    ...labelling,
    startedRun,
    isOnHead: labelling.commit === head,
    changes: () => changes ??= changesWhenLabelled(context2, labelling.commit, !!approvers)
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
  info((0, import_chunk_HAEPDJR6.withoutCommands)(`The label could not be checked: ${explainFailure(error2)}`));
  return (0, import_chunk_HAEPDJR6.code)(explainFailure(error2));
}
function pullNumberOf(trigger) {
  if (trigger.kind === "commit") return void 0;
  return trigger.kind === "merge-group" ? trigger.pullNumber : trigger.pull.number;
}
function withRefusal(report, blocks2, message, spreadOf) {
  const changes = report.changes.map((change) => {
    if (!blocks2(change)) return change;
    const spread = spreadOf?.(change);
    const pointer = spread ? `The label approved this change before it reached ${(0, import_chunk_HAEPDJR6.listOf)(spread.map(import_chunk_HAEPDJR6.code))}.` : "No approval by label covers this change; the notes say why.";
    return { ...change, hint: [change.hint, pointer].filter(Boolean).join(" ") };
  });
  return { ...report, changes, notes: [{ message }, ...report.notes] };
}
//! src/action/config.ts
//! src/action/module-imports.ts
var IMPORT = /\b(?:from|import|require(?:\.resolve)?|(URL))(?:\s|\(|\/\*[^*]*\*\/)*(['"`])([^'"`$\n]+)(\$\{|\2\s*\+)?/g;
var SCRIPT = /\.[cm]?[jt]s$/;
var ENDINGS = ["", ".js", ".json", "/index.js", "/index.json"];
async function filesOfModules(source, modules) {
  const names = new Set(modules);
  for (const name of names) {
    const text2 = SCRIPT.test(name) ? await textOf(source, name) : "";
    for (const [, isUrl, , specifier = "", isComputed] of text2.matchAll(IMPORT)) {
      const path = import_node_path4.posix.join(import_node_path4.posix.dirname(name), specifier);
      const isRelative = isUrl ? !specifier.includes(":") : /^\.\.?(?:\/|$)/.test(specifier);
      let found = [];
      if (specifier.startsWith("#")) found = await aliasTargets(source, name);
      else if (!isRelative || /^\.\.(?:\/|$)/.test(path)) continue;
      else if (isComputed) found = await scriptsStartingWith(source, path);
      else found = ENDINGS.map((ending) => import_node_path4.posix.normalize(path + ending));
      for (const file of found) names.add(file);
    }
  }
  return [...names];
}
async function textOf(source, name) {
  return new TextDecoder().decode(await source.read(name));
}
async function scriptsStartingWith(source, prefix) {
  const start = prefix.replace(/^\.\//, "");
  const files = await source.list?.(import_node_path4.posix.dirname(`${start}*`)) ?? [];
  return files.filter(
    (file) => file.startsWith(start) && !file.includes("/", start.length) && SCRIPT.test(file)
  );
}
async function aliasTargets(source, importer) {
  for (let folder = import_node_path4.posix.dirname(importer); ; folder = import_node_path4.posix.dirname(folder)) {
    const manifest = import_node_path4.posix.join(folder, "package.json");
    const text2 = await textOf(source, manifest);
    if (text2 || folder === ".") {
      const aliases = importsIn(text2);
      const targets = [...aliases.matchAll(/"(\.\/[^"*]*)(\*)?/g)].map(([, target = "", star]) => {
        const path = import_node_path4.posix.join(folder, target);
        return star ? scriptsStartingWith(source, path) : [path];
      });
      return [manifest, ...(await Promise.all(targets)).flat()];
    }
  }
}
function importsIn(manifest) {
  try {
    return JSON.stringify(JSON.parse(manifest).imports ?? {});
  } catch {
    return "";
  }
}
//! src/action/config.ts
async function existing(source, names) {
  const contents = await Promise.all(names.map((name) => source.read(name)));
  return names.filter((_, index) => contents[index] !== void 0);
}
async function importFromWorkspace(name) {
  const path = (0, import_node_path3.join)(workspacePath(), name);
  if (!(0, import_node_fs3.existsSync)(path)) throw new Error("it is not in the workspace; check it out first");
  return (0, import_chunk_3EB7PCDV.importDefault)(path);
}
function readConfig(source, config, isPrivileged) {
  return policyIn(source, config, isPrivileged ? void 0 : importFromWorkspace);
}
async function policyIn(source, config, importModule) {
  const names = config ? [config] : [
    ...await existing(source, import_chunk_HAEPDJR6.FOREIGN_NAMES),
    ...(await existing(source, import_chunk_HAEPDJR6.CONFIG_NAMES)).slice(0, 1)
  ];
  if (names.length === 0) return import_chunk_HAEPDJR6.NO_POLICY;
  const { readPolicy } = await Promise.resolve().then(() => require("./chunks/read-KXR7GSCY.js"));
  return readPolicy(names, { source, importModule });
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
    return this.differing([...after.files, ...before.files], old, next);
  }
  /**
   * With its modules as they were then. An invalid config counts as none unless `mustBeValid`, so
   * that a pull request can repair it.
   */
  async policyAt(tree, { mustBeValid = false } = {}) {
    const policy = mustBeValid ? await policyIn(this.sourceOf(tree), this.config) : (await this.inspect(tree)).policy ?? import_chunk_HAEPDJR6.NO_POLICY;
    if (this.trigger.isPrivileged || policy.modules.length === 0) return policy;
    const source = this.sourceOf(tree);
    const files = await filesOfModules(source, policy.modules);
    const isSame = (await this.differing(files, tree, this.current)).length === 0;
    return policyIn(source, this.config, isSame ? importFromWorkspace : await importerFor(tree));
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
    let isUnreachable = false;
    const read = (name) => {
      files.push(name);
      return source.read(name).catch((error2) => {
        isUnreachable = true;
        throw error2;
      });
    };
    const policy = await policyIn({ read }, this.config).catch((error2) => {
      if (error2 instanceof import_chunk_HAEPDJR6.InputError && !isUnreachable) return void 0;
      throw error2;
    });
    const modules = policy?.modules.filter(
      (name) => !this.trigger.isPrivileged || tree.files.has(name)
    );
    return { policy, files: [...files, ...await filesOfModules(source, modules ?? [])] };
  }
  sourceOf(tree) {
    const read = async (name) => await tree.read(name) ?? this.writtenByJob(name, tree);
    return { list: tree.list, read };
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
  const { checkOut } = await Promise.resolve().then(() => require("./chunks/checkout-DC665IUP.js"));
  const folder = (0, import_node_fs3.mkdtempSync)((0, import_node_path3.join)(process.env.RUNNER_TEMP ?? (0, import_node_os.tmpdir)(), "api-compat-config-"));
  await checkOut(tree, folder, workspacePath());
  const manifests = [...tree.files.keys()].filter((name) => /(?:^|\/)package\.json$/.test(name));
  for (const manifest of ["package.json", ...manifests]) {
    const [installed, link] = [workspacePath(), folder].map(
      (root) => (0, import_node_path3.join)(root, manifest, "../node_modules")
    );
    if ((0, import_node_fs3.existsSync)(installed) && !(0, import_node_fs3.existsSync)(link)) (0, import_node_fs3.symlinkSync)(installed, link, "junction");
  }
  return async (name) => (0, import_node_fs3.existsSync)((0, import_node_path3.join)(folder, name)) ? (0, import_chunk_3EB7PCDV.importDefault)((0, import_node_path3.join)(folder, name)) : importFromWorkspace(name);
}
//! src/action/merged-pulls.ts
var MOST_PUSHED_COMMITS = 50;
var MOST_PAGES = 5;
var MOST_EARLIER_PULLS = 10;
async function pullsOfPush(context2, branch) {
  const { github, history, revisions } = context2;
  const { api, repo } = github;
  const pulls = [];
  let commit = revisions.newCommit;
  for (let count = 0; commit && commit !== revisions.oldCommit && count < MOST_PUSHED_COMMITS; count++) {
    const query = { ...repo, commit_sha: commit, per_page: 100 };
    const { data } = await api.rest.repos.listPullRequestsAssociatedWithCommit(query);
    pulls.push(...labelledAmong(data, branch, context2).filter((pull) => pull.commit === commit));
    [commit] = await history.parents(commit);
  }
  return pulls;
}
async function pullsBeforePush(context2, branch, baselines) {
  const { github, history, revisions } = context2;
  const { api, repo } = github;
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
  const pulls = [];
  for (const pull of labelledAmong(closed, branch, context2).slice(0, MOST_EARLIER_PULLS)) {
    const isIn = async (commit) => commit !== void 0 && await history.mergeBase(pull.commit, commit) === pull.commit;
    if ((await Promise.all([...new Set(baselines)].map(isIn))).every(Boolean)) break;
    if (await isIn(revisions.oldCommit)) pulls.push(pull);
  }
  return pulls;
}
function labelledAmong(pulls, branch, { inputs: { acceptLabel = "" } }) {
  return pulls.flatMap(({ number, merged_at, merge_commit_sha: commit, base, labels }) => {
    const isLabelled = labels.some(({ name }) => isSameLabel(name, acceptLabel));
    return merged_at && commit && base.ref === branch && isLabelled ? [{ number, commit }] : [];
  });
}
//! src/action/merged-approval.ts
async function withMergedApprovals(found, settings, context2) {
  const { trigger, history, revisions } = context2;
  const label = settings.acceptLabel;
  const branch = trigger.kind === "commit" && trigger.before ? trigger.branch : void 0;
  const needsApproval = (change) => (0, import_chunk_HAEPDJR6.isUrgent)((0, import_chunk_HAEPDJR6.displayLevelOf)(change), settings.failOn);
  if (label === void 0 || branch === void 0) return found;
  let report = found;
  const isBlocked = () => report.changes.some(needsApproval);
  const notes = [];
  const noteFailure = (where) => (error2) => {
    const message = `No approval by the label ${(0, import_chunk_HAEPDJR6.code)(label)} on ${where} counts: ${whyUnverified(error2)}.`;
    notes.push({ message });
  };
  async function accept({ number }, base, within) {
    const approval = isBlocked() && await approvalOf(context2, number);
    if (!approval) return;
    const beforeMerge = { ...context2, revisions: { ...revisions, oldCommit: base } };
    const hasApprovers = await approversOf(context2) !== void 0;
    const covered = await changesWhenLabelled(beforeMerge, approval.commit, hasApprovers);
    const by = approval.by ? ` by ${(0, import_chunk_HAEPDJR6.code)(approval.by)}` : "";
    const reason = `approved in pull request ${number}, with the label set${by} on commit ${(0, import_chunk_HAEPDJR6.code)(shortSha(approval.commit))}.`;
    const isCovered = (change) => covered.covers(change, found) && (within?.covers(change, found) ?? true);
    report = (0, import_chunk_HAEPDJR6.withAccepted)(
      report,
      (change) => needsApproval(change) && isCovered(change) ? { reason } : void 0
    );
  }
  try {
    for (const pull of isBlocked() ? await pullsOfPush(context2, branch) : []) {
      await accept(pull, revisions.oldCommit).catch(noteFailure(`pull request ${pull.number}`));
    }
    const baselines = found.apis.flatMap((api) => api.baselines ?? []).map(({ commit, name, file }) => name === file ? void 0 : commit);
    const earlier = isBlocked() && baselines.length > 0 ? await pullsBeforePush(context2, branch, baselines) : [];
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
async function changesBeforePush(settings, { revisions, history, trigger }) {
  const sides = { ...revisions, startCommit: async () => revisions.oldCommit };
  const { report } = await compareSides(settings, sides, history, trigger.isPrivileged);
  return new ChangeSet().add(
    report,
    report.changes.filter(({ accepted }) => accepted?.inherited)
  );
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
  const base = await (0, import_chunk_YTB3OR5C.withoutEarlyExit)(
    async () => compare(await configs.policyAt(await history.tree(revisions.oldCommit)))
  ).catch(async (error2) => {
    if (approvers && !await isHeadApproved(context2)) throw unapprovedEdit(error2, files);
    info((0, import_chunk_HAEPDJR6.withoutCommands)(`The base branch's config cannot be applied: ${explainFailure(error2)}`));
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
  return readConfig(await revisions.configSource(), inputs.config, trigger.isPrivileged);
}
async function compareUnder(policy, context2) {
  const { inputs, revisions, history, trigger } = context2;
  const settings = withPolicy(inputs, policy);
  return { ...await compareSides(settings, revisions, history, trigger.isPrivileged), settings };
}
async function approved(checked, context2) {
  const report = context2.trigger.kind === "commit" ? await withMergedApprovals(checked.report, checked.settings, context2) : await withApproval(checked.report, checked.settings.failOn, context2);
  return { ...checked, report };
}
function withConfigChange(checked, configChange) {
  return { ...checked, report: { ...checked.report, configChange } };
}
function blocking({ report, settings }) {
  return report.changes.filter((change) => (0, import_chunk_HAEPDJR6.blocks)((0, import_chunk_HAEPDJR6.displayLevelOf)(change), settings.failOn));
}
function unapprovedEdit(error2, files) {
  if (!(error2 instanceof import_chunk_HAEPDJR6.InputError)) return error2;
  const reason = `${error2.reason}. That is under the base branch's config; the edit to ${(0, import_chunk_HAEPDJR6.listOf)(files)} counts once an approver sets the label on the last commit`;
  return error2 instanceof import_chunk_HAEPDJR6.CommandError ? new import_chunk_HAEPDJR6.CommandError(reason, error2.output) : new import_chunk_HAEPDJR6.InputError(reason, error2.place);
}
//! src/action/check-context.ts
function checkContextOf(run2) {
  const { inputs, revisions, trigger } = run2;
  const configs = new ConfigHistory(inputs.config, revisions.newTree, trigger);
  return { ...run2, configs };
}
//! src/action/event.ts
var payload = readEventPayload();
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
      const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1];
      const pullNumber = number === void 0 ? void 0 : Number(number);
      return { kind: "merge-group", commit, parent, pullNumber, isPrivileged: false };
    }
    case "push":
      if (payload.deleted) return { kind: "idle", reason: "The push deleted a branch or tag." };
      return {
        ...ofCommit,
        before: /[^0]/.test(payload.before ?? "") ? payload.before : void 0,
        branch: /^refs\/heads\/(.+)/.exec(payload.ref ?? context.ref)?.[1]
      };
    case "issue_comment":
      throw new import_chunk_HAEPDJR6.InputError("issue_comment runs on the default branch; use the pull_request event");
    case "check_run":
    case "check_suite":
    case "status": {
      const subject = (payload.check_run ?? payload.check_suite)?.head_sha ?? payload.sha;
      const note = `${(0, import_chunk_HAEPDJR6.code)(eventName)} runs on the default branch, so its last commit was checked, and not the commit that the event is about.`;
      return subject === sha ? ofCommit : { ...ofCommit, note };
    }
    default:
      return ofCommit;
  }
}
function fieldOfPayload(key) {
  const value = payload[key];
  if (!value) throw new import_chunk_HAEPDJR6.InputError(`the payload of the ${context.eventName} event has no ${key}`);
  return value;
}
async function triggerOfPull(github, testMerge) {
  const sent = fieldOfPayload("pull_request");
  let note;
  const live = await livePull(github, sent.number).catch((error2) => {
    if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) {
      const cause = isRefusal(error2) ? "the token needs `pull-requests: read`" : (0, import_chunk_HAEPDJR6.code)(explainFailure(error2));
      note = `This re-run assumes that the base branch is still ${(0, import_chunk_HAEPDJR6.code)(sent.base.ref)}, because the pull request could not be read: ${cause}.`;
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
    pull: { ...pullRequestOf(live), head: sent.head.sha },
    isPrivileged: testMerge === void 0,
    testMerge,
    isRetargeted: isOutdated || payload.changes?.base !== void 0,
    labelled: label === void 0 ? void 0 : { label, by: payload.sender?.login },
    note
  };
}
async function livePull({ api, repo }, number) {
  return (await api.rest.pulls.get({ ...repo, pull_number: number })).data;
}
function pullRequestOf(pull) {
  return {
    number: pull.number,
    head: pull.head.sha,
    baseBranch: pull.base.ref,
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
  if (pull)
    return {
      kind: "pull-request",
      commit: run2.head_sha,
      pull: pullRequestOf(pull),
      isPrivileged: true
    };
  return { kind: "idle", reason: `No open pull request has the head ${run2.head_sha} any more.` };
}
async function defaultBranch({ api, repo }) {
  return payload.repository?.default_branch ?? (await needed("the repository", "contents: read", () => api.rest.repos.get(repo))).data.default_branch;
}
function pageUrl(path) {
  return `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}/${path}`;
}
function targetOption({ baseBranch }) {
  const usual = payload.repository?.default_branch ?? baseBranch;
  return baseBranch === usual ? void 0 : `origin/${baseBranch}`;
}
//! src/action/head-lines.ts
async function withLinesOfHead(report, merged, head) {
  const byFile = /* @__PURE__ */ new Map();
  for (const { new: position, level } of report.changes) {
    if (!position || level === "info") continue;
    const { file } = position;
    if (head.files.get(file)?.id === merged.files.get(file)?.id) continue;
    if (!byFile.get(file)?.push(position)) byFile.set(file, [position]);
  }
  const moved = /* @__PURE__ */ new Map();
  for (const [file, positions] of byFile) {
    const bytes = await head.read(file);
    if (!bytes) continue;
    const lines = (0, import_chunk_HAEPDJR6.locatePointers)(
      bytes,
      file,
      positions.map(({ pointer }) => pointer)
    );
    for (const [index, position] of positions.entries()) {
      moved.set(position, { ...position, ...lines[index] });
    }
  }
  const changes = report.changes.map((each) => ({ ...each, new: moved.get(each.new) ?? each.new }));
  return { ...report, changes };
}
//! src/action/outcome.ts
//! src/action/rule-links.ts
var UNPACKED = /.*\/_actions\/([^/]+\/[^/]+)\/(.+)\/dist\/action\.js$/;
function withRuleLinks(report) {
  const docs = ownDocsUrl();
  const changes = report.changes.map((change) => ({ ...change, docs: (0, import_chunk_HAEPDJR6.docsUrl)(change.rule, docs) }));
  return { ...report, changes };
}
function ownDocsUrl() {
  const [repository, ref] = ownRepositoryAndRef();
  if (!repository || !ref) return import_chunk_HAEPDJR6.DOCS_URL;
  const isOriginal = repository.toLowerCase() === import_chunk_HAEPDJR6.HOME_REPOSITORY.toLowerCase();
  const page = isOriginal ? import_chunk_HAEPDJR6.HOME_URL : `${context.serverUrl}/${repository}`;
  return `${page}/blob/${ref.split("/").map(encodeURIComponent).join("/")}/docs`;
}
function ownRepositoryAndRef() {
  const script = (process.argv[1] ?? "").replaceAll("\\", "/");
  if (script.startsWith(`${workspacePath().replaceAll("\\", "/")}/`)) return [];
  const { GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF } = process.env;
  return UNPACKED.exec(script)?.slice(1) ?? [GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF];
}
//! src/action/outcome.ts
function outcomeOf(compared, onHead, settings) {
  const report = withRuleLinks(compared.report);
  const options = { ...settings, links: linksOf(compared) };
  return {
    passes: (0, import_chunk_HAEPDJR6.exitCode)(report, settings.failOn ?? "breaking") === 0,
    title: (0, import_chunk_HAEPDJR6.headline)(report),
    deservesComment: report.changes.length > 0 || report.configChange !== void 0 || report.apis.some(({ status }) => status === "added"),
    annotations: (0, import_chunk_HAEPDJR6.annotationsOf)(onHead),
    report,
    options,
    markdown: (more) => (0, import_chunk_HAEPDJR6.render)(report, "markdown", { ...options, ...more })
  };
}
function linksOf({ report, oldCommit, newCommit, generated }) {
  const baselines = report.apis.flatMap((api) => api.baselines ?? []);
  const commits = new Map(baselines.map(({ name, commit }) => [name, commit]));
  return ({ file, baseline }, side) => {
    const old = baseline === void 0 ? oldCommit : commits.get(baseline);
    const commit = side === "old" ? old : newCommit;
    return commit && !generated.has(file) ? pageUrl(`blob/${commit}`) : void 0;
  };
}
function failureOf(error2, footer) {
  const title = "The API specs could not be compared";
  const cause = error2 instanceof import_chunk_HAEPDJR6.InputError ? error2.message : `internal error: ${error2}`;
  const message = error2 instanceof import_chunk_HAEPDJR6.CommandError ? `${cause}; the job's log has its output` : cause;
  const location = error2 instanceof import_chunk_HAEPDJR6.InputError ? error2.place : void 0;
  const annotation = location && (0, import_chunk_HAEPDJR6.isInRepository)(location.file) && {
    path: location.file,
    line: location.line ?? 1,
    title,
    message
  };
  return {
    passes: false,
    title: `${title}: ${message}`,
    deservesComment: true,
    annotations: annotation ? [{ ...annotation, level: "failure" }] : [],
    options: { footer },
    markdown: (more) => (0, import_chunk_HAEPDJR6.renderFailure)(message, { footer, ...more })
  };
}
function postedMarkdown(outcome) {
  const url = pageUrl(`actions/runs/${context.runId}`);
  return outcome.markdown({ maxBytes: 59e3, fullReport: { text: "the job summary", url } });
}
function digestOf(outcome) {
  const text2 = outcome.markdown({ links: void 0 });
  return (0, import_node_crypto2.createHash)("sha256").update(text2).digest("hex").slice(0, 16);
}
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
  const externalId = (0, import_node_crypto3.randomUUID)();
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
  try {
    const runs = await api.paginate(api.rest.checks.listForRef, { ...query, ...ONE_TRY });
    const run2 = runs.find(({ external_id }) => external_id === externalId);
    return run2 && { id: run2.id, annotationCount: run2.output.annotations_count };
  } catch (error2) {
    if (isRefusal(error2)) return void 0;
    throw error2;
  }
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
async function keepComment(github, pull, draft) {
  const thread = new Thread(github, pull, draft);
  await withRetries(() => thread.bringUpToDate());
}
var Thread = class {
  constructor(github, pull, draft) {
    this.github = github;
    this.pull = pull;
    this.draft = draft;
    this.hasCreated = false;
  }
  async bringUpToDate() {
    const { api, repo } = this.github;
    const { marker, text: text2, mayCreate } = this.draft;
    const [kept, ...extras] = await this.ownComments();
    for (const extra of extras) await this.remove(extra);
    const isCurrent = kept ? kept.digest === marker.digest : !mayCreate || this.hasCreated;
    if (isCurrent || await this.hasNewerCommit()) return;
    const write = { ...repo, body: `${writeMarker(marker)}
${text2}`, ...ONE_TRY };
    if (kept) {
      await api.rest.issues.updateComment({ ...write, comment_id: kept.id });
      return;
    }
    const { data } = await api.rest.issues.createComment({
      ...write,
      issue_number: this.pull.number
    });
    this.hasCreated = true;
    this.login = data.user?.login ?? this.login;
    await this.bringUpToDate();
  }
  async ownComments() {
    const { api, repo } = this.github;
    const query = { ...repo, issue_number: this.pull.number, per_page: 100, ...ONE_TRY };
    const own = [];
    for (const { id, body, user } of await api.paginate(api.rest.issues.listComments, query)) {
      const marker = readMarker(body ?? "");
      if (marker?.name !== this.draft.marker.name) continue;
      this.login ??= await this.whoAmI();
      if (user?.login === this.login) own.push({ id, digest: marker.digest });
    }
    return own.sort((a, b) => a.id - b.id);
  }
  /**
   * The token's login. REST's `/user` works only for personal tokens, and GraphQL also for an
   * App's.
   */
  async whoAmI() {
    try {
      const query = "{ viewer { login } }";
      return (await this.github.api.graphql(query)).viewer.login;
    } catch (error2) {
      if (secondsBeforeRetry(error2, 0) !== void 0) throw error2;
      debug(`Taking the token for the workflow's own: ${explainFailure(error2)}`);
      return WORKFLOW_BOT;
    }
  }
  async hasNewerCommit() {
    const { api, repo } = this.github;
    const { data } = await api.rest.pulls.get({
      ...repo,
      pull_number: this.pull.number,
      ...ONE_TRY
    });
    if (data.head.sha === this.pull.head) return false;
    info("The pull request has a newer commit, so the comment is left to the run for that one.");
    return true;
  }
  async remove({ id }) {
    const { api, repo } = this.github;
    try {
      await api.rest.issues.deleteComment({ ...repo, comment_id: id, ...ONE_TRY });
    } catch (error2) {
      if (!hasStatus(error2, 404)) throw error2;
    }
  }
};
//! src/action/job.ts
var SUMMARY_BYTES = 1e6;
var ANNOTATIONS_PER_LEVEL = 9;
var LONGEST_LOG = 6e4;
var BUMPS = ["major", "minor", "patch"];
var COMMANDS = { failure: error, warning, notice };
function setOutputs(outcome) {
  const { report, options } = outcome;
  setOutput("verdict", report?.verdict ?? "error");
  if (!report) return;
  const bump = BUMPS.find((each) => report.apis.some((api) => api.suggestedBump === each));
  setOutput("breaking", report.summary.breaking);
  setOutput("warnings", report.summary.warning);
  setOutput("suggested-bump", bump ?? "none");
  const folder = (0, import_node_fs4.mkdtempSync)((0, import_node_path5.join)(process.env.RUNNER_TEMP ?? (0, import_node_os2.tmpdir)(), "api-compat-"));
  for (const format of ["json", "markdown", "html"]) {
    const path = (0, import_node_path5.join)(folder, `report.${format === "markdown" ? "md" : format}`);
    (0, import_node_fs4.writeFileSync)(path, (0, import_chunk_HAEPDJR6.render)(report, format, options));
    setOutput(`report-${format}`, path);
  }
  const changelog = (0, import_node_path5.join)(folder, "changelog.md");
  const version = /^refs\/tags\/(.+)/.exec(context.ref)?.[1];
  (0, import_node_fs4.writeFileSync)(changelog, (0, import_chunk_YPAZQQNC.renderChangelog)(report, { version }));
  setOutput("changelog", changelog);
}
function writeSummary(outcome, remarks) {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  const fullReport = outcome.report && { text: "the files in this step's outputs" };
  const report = outcome.markdown({ maxBytes: SUMMARY_BYTES, fullReport });
  (0, import_node_fs4.appendFileSync)(path, [report, ...remarks.map((remark) => `> ${remark}
`)].join("\n"));
}
function logReport({ report, options }) {
  if (!report) return;
  const text2 = (0, import_chunk_HAEPDJR6.render)(report, "text", options);
  const rest = "\n... The job summary has more.";
  const isLong = text2.length > LONGEST_LOG;
  info(isLong ? text2.slice(0, text2.lastIndexOf("\n", LONGEST_LOG)) + rest : text2);
}
function annotateInLog(annotations) {
  for (const [level, command] of Object.entries(COMMANDS)) {
    const shown = annotations.filter((each) => each.level === level).slice(0, ANNOTATIONS_PER_LEVEL);
    for (const { path, line, title, message } of shown) {
      command((0, import_chunk_HAEPDJR6.withoutCommands)(message), { file: path, startLine: line, title });
    }
  }
}
//! src/action/publish.ts
var PERMISSIONS = { comment: "pull-requests: write", "check run": "checks: write" };
async function publish(outcome, target) {
  if (!outcome.passes) setFailed((0, import_chunk_HAEPDJR6.withoutCommands)(outcome.title));
  attempt("write the outputs", () => setOutputs(outcome));
  attempt("log the report", () => logReport(outcome));
  const errors = target ? await post(outcome, target) : [];
  const hasCheckRun = target && !errors.some(({ what }) => what === "check run");
  if (!hasCheckRun) annotateInLog(outcome.annotations);
  const remarks = [...remarksOnUnknownInputs(), ...remarksOn(errors)];
  for (const remark of remarks) warning((0, import_chunk_HAEPDJR6.withoutCommands)(remark));
  attempt("write the job summary", () => writeSummary(outcome, remarks));
}
function attempt(what, step) {
  try {
    step();
  } catch (error2) {
    warning((0, import_chunk_HAEPDJR6.withoutCommands)(`Could not ${what}: ${explainFailure(error2)}`));
  }
}
async function post(outcome, { github, trigger, publishOptions }) {
  const errors = [];
  const text2 = postedMarkdown(outcome);
  await postCheckRun(github, {
    name: checkNameOf(publishOptions, trigger),
    commit: publishOptions.sha ?? trigger.commit,
    passes: outcome.passes,
    title: outcome.title,
    summary: text2,
    annotations: outcome.annotations
  }).catch((error2) => errors.push({ what: "check run", error: error2 }));
  if (trigger.kind === "pull-request" && trigger.pull.isOpen && publishOptions.comment !== "never") {
    await keepComment(github, trigger.pull, {
      marker: { name: publishOptions.name, digest: digestOf(outcome) },
      text: text2,
      mayCreate: outcome.deservesComment || publishOptions.comment === "always"
    }).catch((error2) => errors.push({ what: "comment", error: error2 }));
  }
  return errors;
}
function checkNameOf({ checkName, name }, trigger) {
  const event = trigger.kind === "commit" ? ` on ${context.eventName}` : "";
  return (checkName ?? `API compatibility${event}`) + (name && ` (${name})`);
}
function remarksOn(errors) {
  const refused = errors.filter(({ error: error2 }) => lacksPermission(error2)).map(({ what }) => what);
  const lacking = refused.map((what) => (0, import_chunk_HAEPDJR6.code)(PERMISSIONS[what])).join(" and ");
  const onPermissions = `No ${refused.join(" or ")} was posted: the token lacks ${lacking}. The job summary and the annotations hold the result.`;
  return [
    ...refused.length > 0 ? [onPermissions] : [],
    ...errors.filter(({ error: error2 }) => !lacksPermission(error2)).map(({ what, error: error2 }) => {
      const advice = mayLackPermission(error2) ? ` Does the token have ${(0, import_chunk_HAEPDJR6.code)(PERMISSIONS[what])}?` : "";
      return `The ${what} could not be posted: ${(0, import_chunk_HAEPDJR6.code)(explainFailure(error2))}.${advice}`;
    })
  ];
}
//! src/action/start-commit.ts
async function startCommitOf({ name, commit }, trigger, oldCommit, github, history) {
  if (trigger.kind !== "commit") return oldCommit;
  if (!commit || context.eventName !== "push" || context.ref?.startsWith("refs/tags/"))
    return void 0;
  const branch = name.replace(/^origin\/|:.*/g, "");
  if (branch !== await defaultBranch(github)) return void 0;
  return history.mergeBase(commit, trigger.commit);
}
//! src/action/trial-merge.ts
var WAIT_SECONDS = [1, 2, 4, 8];
async function currentTrialMerge(pull, tip, github, history) {
  for (let tries = 0; ; tries++) {
    const mergeable = await isMergeable(pull, github);
    if (mergeable === false) return void 0;
    const commit = await history.refTarget(`pull/${pull.number}/merge`);
    const merge = commit === void 0 ? void 0 : await trialMergeAt(commit, pull, history, tip);
    const seconds = WAIT_SECONDS[tries];
    if (merge?.base === tip || mergeable !== null || seconds === void 0) return merge;
    await (0, import_promises4.setTimeout)(seconds * 1e3);
  }
}
async function trialMergeAt(commit, { head }, history, tip) {
  const [base, merged] = await history.parents(commit);
  if (!base || merged !== head) return void 0;
  const isCurrent = tip === void 0 || tip === base || await history.mergeBase(tip, base) === base && await history.mergeBase(base, head) === await history.mergeBase(tip, head);
  return isCurrent ? { commit, base } : void 0;
}
function isMergeable({ number, head }, { api, repo }) {
  return needed("the pull request", "pull-requests: read", async () => {
    try {
      const { data } = await api.rest.pulls.get({ ...repo, pull_number: number });
      return data.head.sha === head && data.state === "open" && data.mergeable;
    } catch (error2) {
      if (isRefusal(error2)) return void 0;
      throw error2;
    }
  });
}
//! src/action/revisions.ts
async function chooseRevisions(trigger, github, history) {
  const chosen = await commitsOf2(trigger, github, history);
  const { oldCommit, newCommit, laterBase = oldCommit } = chosen;
  const commits = {
    ...chosen,
    startCommit: (baseline) => startCommitOf(baseline, trigger, oldCommit, github, history)
  };
  if (trigger.isPrivileged) {
    const newTree2 = await history.tree(newCommit);
    return { ...commits, newTree: newTree2, configSource: () => history.tree(laterBase) };
  }
  const formerMerge = trigger.kind === "pull-request" && trigger.isRetargeted ? trigger.testMerge : void 0;
  const newTree = await history.workspace(newCommit, formerMerge);
  return { ...commits, newTree, configSource: async () => newTree };
}
async function commitsOf2(trigger, github, history) {
  if (trigger.kind === "pull-request") return commitsOfPull(trigger, github, history);
  const oldCommit = trigger.kind === "merge-group" ? trigger.parent : await commitBefore(trigger, github, history);
  return { oldCommit, newCommit: trigger.commit, note: trigger.note };
}
async function commitsOfPull({ pull, testMerge, isRetargeted, isPrivileged, note }, github, history) {
  const wantsHead = !isPrivileged && await history.checkedOut() === pull.head;
  if (testMerge && !wantsHead && !isRetargeted) {
    const merge = await trialMergeAt(testMerge, pull, history);
    if (merge) return { oldCommit: merge.base, newCommit: merge.commit, note };
  }
  const [beforeMerge] = pull.mergedAs ? await history.parents(pull.mergedAs) : [];
  const tip = beforeMerge ?? await history.tipOf(pull.baseBranch);
  const between = (oldCommit, newCommit) => {
    return { oldCommit, newCommit, laterBase: tip === oldCommit ? void 0 : tip, note };
  };
  const wantsMerge = !wantsHead && pull.isOpen;
  if (wantsMerge) {
    const merge = testMerge && await trialMergeAt(testMerge, pull, history, tip) || await currentTrialMerge(pull, tip, github, history);
    if (merge) return between(merge.base, merge.commit);
  }
  const commits = between(await history.mergeBase(tip, pull.head), pull.head);
  if (!wantsMerge || !commits.laterBase) return commits;
  const unmerged = `GitHub has no trial merge of this commit into ${(0, import_chunk_HAEPDJR6.code)(pull.baseBranch)}, as with a conflict, so it was compared with the merge base. A break that only the merge has would not show.`;
  return { ...commits, note: [note, unmerged].filter(Boolean).join(" ") };
}
async function commitBefore({ commit, before }, github, history) {
  if (before) return before;
  const fork = await history.mergeBase(await history.tipOf(await defaultBranch(github)), commit);
  const [parent = commit] = fork === commit ? await history.parents(commit) : [fork];
  return parent;
}
//! src/action/workspace.ts
async function openWorkspace(trigger) {
  const root = workspacePath();
  const clone = await openClone(root, trigger);
  if (trigger.isPrivileged || await clone?.head()) return { clone };
  const hasFiles = (0, import_node_fs5.existsSync)(root) && (0, import_node_fs5.readdirSync)(root).length > 0;
  return { clone, plain: hasFiles ? { root, commits: [context.sha, trigger.commit] } : void 0 };
}
async function openClone(root, trigger) {
  try {
    return await import_chunk_OUKCF4JJ.Repository.at(root, { offline: true, trustedRoot: root });
  } catch (error2) {
    if (!(error2 instanceof import_chunk_OUKCF4JJ.GitError)) throw error2;
    if (error2.isNotInstalled) return void 0;
    if (!trigger.isPrivileged) throw error2;
    warning((0, import_chunk_HAEPDJR6.withoutCommands)(`The clone is not used, because ${error2.message}`));
    return void 0;
  }
}
//! src/action/main.ts
async function main() {
  let target;
  let outcome;
  try {
    const publishOptions = readPublishOptions();
    const github = connect(takeToken());
    const trigger = await readTrigger(github);
    if (trigger.kind === "idle") return notice(`Nothing to check. ${trigger.reason}`);
    target = { github, trigger, publishOptions };
    outcome = await (0, import_chunk_YTB3OR5C.withoutEarlyExit)(() => check({ github, trigger, publishOptions }));
  } catch (error2) {
    logStackTrace(error2);
    if (error2 instanceof import_chunk_HAEPDJR6.CommandError) info((0, import_chunk_HAEPDJR6.quotedOutput)(error2.output));
    outcome = failureOf(error2, target?.publishOptions.footer);
    if (error2 instanceof GenerateRefusedError && context.eventName === "workflow_run")
      target = void 0;
  }
  await publish(outcome, target);
}
async function check({ github, trigger, publishOptions }) {
  const inputs = readInputs();
  const { clone, plain } = await openWorkspace(trigger);
  try {
    const history = new History(github, clone, plain);
    const revisions = await chooseRevisions(trigger, github, history);
    const checkContext = checkContextOf({ github, history, inputs, trigger, revisions });
    keepYoungGenerationSmall();
    const { settings, ...compared } = await checkChange(checkContext);
    const { report } = compared;
    info(`Compared commit ${shortSha(compared.newCommit)} with ${baselinesOf(compared)}.`);
    let onHead = report;
    const hasAnnotations = report.changes.some(({ level }) => level !== "info");
    if (hasAnnotations && revisions.newCommit !== trigger.commit) {
      try {
        onHead = await withLinesOfHead(
          report,
          revisions.newTree,
          await history.tree(trigger.commit)
        );
      } catch (error2) {
        debug(`Annotations keep the lines of the trial merge: ${explainFailure(error2)}`);
      }
    }
    const acceptLabel = trigger.kind === "commit" ? void 0 : settings.acceptLabel;
    const options = {
      failOn: settings.failOn,
      footer: publishOptions.footer,
      acceptLabel,
      approvers: trigger.kind === "commit" ? void 0 : settings.approvers,
      configFile: settings.policy?.ownFile,
      acceptArguments: (0, import_chunk_HAEPDJR6.repeatArguments)({
        ...inputs,
        operands: inputs.specs.length === 1 ? inputs.specs : [],
        target: trigger.kind === "pull-request" ? targetOption(trigger.pull) : void 0
      })
    };
    return outcomeOf(compared, onHead, options);
  } finally {
    await clone?.close();
  }
}
function logStackTrace(error2) {
  if (!(error2 instanceof Error) || !error2.stack) return;
  const stack = withoutToken(error2.stack);
  if (process.env.API_COMPAT_DEBUG) info((0, import_chunk_HAEPDJR6.quotedOutput)(stack));
  else debug(stack);
}
function baselinesOf({ report, oldCommit }) {
  const names = report.apis.flatMap(
    ({ baselines }) => baselines?.map(({ name }) => name) ?? shortSha(oldCommit)
  );
  return (0, import_chunk_HAEPDJR6.visible)([...new Set(names)].join(", "));
}
(0, import_chunk_YTB3OR5C.watchHeap)();
void main();

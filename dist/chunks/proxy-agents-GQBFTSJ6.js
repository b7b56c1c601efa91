"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  agentsFor: () => agentsFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KCXU73ZN = require("./chunk-KCXU73ZN.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var net2 = __toESM(require("net"));
var tls = __toESM(require("tls"));
var import_events = require("events");
var net = __toESM(require("net"));
var http = __toESM(require("http"));
var import_https = require("https");
var import_url = require("url");
var net3 = __toESM(require("net"));
var tls2 = __toESM(require("tls"));
var import_assert = __toESM(require("assert"));
var import_url2 = require("url");
var import_http = require("http");
//! node_modules/http-proxy-agent/dist/index.js
var import_debug = (0, import_chunk_SEWDMQ6Q.__toESM)((0, import_chunk_KCXU73ZN.require_debug)(), 1);
//! node_modules/agent-base/dist/index.js
var INTERNAL = /* @__PURE__ */ Symbol("AgentBaseInternalState");
var Agent2 = class extends http.Agent {
  constructor(opts) {
    super(opts);
    this[INTERNAL] = {};
  }
  /**
   * Determine whether this is an `http` or `https` request.
   */
  isSecureEndpoint(options) {
    if (options) {
      if (typeof options.secureEndpoint === "boolean") {
        return options.secureEndpoint;
      }
      if (typeof options.protocol === "string") {
        return options.protocol === "https:";
      }
    }
    const { stack } = new Error();
    if (typeof stack !== "string")
      return false;
    return stack.split("\n").some((l) => l.indexOf("(https.js:") !== -1 || l.indexOf("node:https:") !== -1);
  }
  // In order to support async signatures in `connect()` and Node's native
  // connection pooling in `http.Agent`, the array of sockets for each origin
  // has to be updated synchronously. This is so the length of the array is
  // accurate when `addRequest()` is next called. We achieve this by creating a
  // fake socket and adding it to `sockets[origin]` and incrementing
  // `totalSocketCount`.
  incrementSockets(name) {
    if (this.maxSockets === Infinity && this.maxTotalSockets === Infinity) {
      return null;
    }
    if (!this.sockets[name]) {
      this.sockets[name] = [];
    }
    const fakeSocket = new net.Socket({ writable: false });
    this.sockets[name].push(fakeSocket);
    this.totalSocketCount++;
    return fakeSocket;
  }
  decrementSockets(name, socket) {
    if (!this.sockets[name] || socket === null) {
      return;
    }
    const sockets = this.sockets[name];
    const index = sockets.indexOf(socket);
    if (index !== -1) {
      sockets.splice(index, 1);
      this.totalSocketCount--;
      if (sockets.length === 0) {
        delete this.sockets[name];
      }
    }
  }
  drainRequests(failedReq, name, options) {
    const queue = this.requests[name];
    if (!queue || queue.length === 0) {
      return;
    }
    const failedIndex = queue.indexOf(failedReq);
    if (failedIndex !== -1) {
      queue.splice(failedIndex, 1);
    }
    if (queue.length === 0) {
      delete this.requests[name];
      return;
    }
    const socketCount = this.sockets[name]?.length ?? 0;
    const totalSocketCount = this.totalSocketCount;
    if (socketCount >= this.maxSockets || totalSocketCount >= this.maxTotalSockets) {
      return;
    }
    const nextReq = queue.shift();
    if (!nextReq) {
      return;
    }
    if (queue.length === 0) {
      delete this.requests[name];
    }
    this.createSocket(nextReq, options, (err, socket) => {
      if (err) {
        nextReq.onSocket(null, err);
      } else {
        nextReq.onSocket(socket);
      }
    });
  }
  // In order to properly update the socket pool, we need to call `getName()` on
  // the core `https.Agent` if it is a secureEndpoint.
  getName(options) {
    const secureEndpoint = this.isSecureEndpoint(options);
    if (secureEndpoint) {
      return import_https.Agent.prototype.getName.call(this, options);
    }
    return super.getName(options);
  }
  createSocket(req, options, cb) {
    const connectOpts = {
      ...options,
      secureEndpoint: this.isSecureEndpoint(options)
    };
    const name = this.getName(connectOpts);
    const fakeSocket = this.incrementSockets(name);
    Promise.resolve().then(() => this.connect(req, connectOpts)).then((socket) => {
      this.decrementSockets(name, fakeSocket);
      try {
        if (socket && typeof socket.addRequest === "function") {
          return socket.addRequest(req, connectOpts);
        }
        this[INTERNAL].currentSocket = socket;
        super.createSocket(req, options, cb);
      } catch (err) {
        cb(err);
      }
    }, (err) => {
      this.decrementSockets(name, fakeSocket);
      this.drainRequests(req, name, connectOpts);
      cb(err);
    });
  }
  createConnection() {
    const socket = this[INTERNAL].currentSocket;
    this[INTERNAL].currentSocket = void 0;
    if (!socket) {
      throw new Error("No socket was returned in the `connect()` function");
    }
    return socket;
  }
  get defaultPort() {
    return this[INTERNAL].defaultPort ?? (this.protocol === "https:" ? 443 : 80);
  }
  set defaultPort(v) {
    if (this[INTERNAL]) {
      this[INTERNAL].defaultPort = v;
    }
  }
  get protocol() {
    return this[INTERNAL].protocol ?? (this.isSecureEndpoint() ? "https:" : "http:");
  }
  set protocol(v) {
    if (this[INTERNAL]) {
      this[INTERNAL].protocol = v;
    }
  }
};
//! node_modules/http-proxy-agent/dist/index.js
//! node_modules/proxy-agent-negotiate/dist/index.js
function createNegotiateAuth() {
  return async ({ response, scheme }) => {
    if (scheme.toLowerCase() !== "negotiate") {
      throw new Error(`Expected Negotiate scheme but got "${scheme}"`);
    }
    let kerberos;
    try {
      kerberos = await import("kerberos");
    } catch {
      throw new Error('The "kerberos" package is required for Negotiate proxy authentication. Install it with: npm install kerberos');
    }
    const proxyAuthenticate = response.headers["proxy-authenticate"] || "";
    const challengeHeader = Array.isArray(proxyAuthenticate) ? proxyAuthenticate[0] : proxyAuthenticate;
    const serverToken = typeof challengeHeader === "string" && challengeHeader.includes(" ") ? challengeHeader.split(" ").slice(1).join(" ") : void 0;
    const client = await kerberos.initializeClient("HTTP@proxy", {
      mechOID: kerberos.GSS_MECH_OID_SPNEGO
    });
    const token = await client.step(serverToken || "");
    if (!token) {
      throw new Error("Kerberos client.step() returned no token");
    }
    return {
      headers: {
        "Proxy-Authorization": `Negotiate ${token}`
      }
    };
  };
}
//! node_modules/http-proxy-agent/dist/index.js
var debug = (0, import_debug.default)("http-proxy-agent");
var setServernameFromNonIpHost = (options) => {
  if (options.servername === void 0 && options.host && !net2.isIP(options.host)) {
    return {
      ...options,
      servername: options.host
    };
  }
  return options;
};
var HttpProxyAgent = class extends Agent2 {
  constructor(proxy, opts) {
    super(opts);
    this.proxy = typeof proxy === "string" ? new import_url.URL(proxy) : proxy;
    this.proxyHeaders = opts?.headers ?? {};
    debug("Creating new HttpProxyAgent instance: %o", this.proxy.href);
    if (opts?.negotiate) {
      this.onProxyAuth = createNegotiateAuth();
    } else if (opts?.onProxyAuth) {
      this.onProxyAuth = opts.onProxyAuth;
    }
    const host = (this.proxy.hostname || this.proxy.host).replace(/^\[|\]$/g, "");
    const port = this.proxy.port ? parseInt(this.proxy.port, 10) : this.proxy.protocol === "https:" ? 443 : 80;
    this.connectOpts = {
      ...opts ? omit(opts, "headers", "onProxyAuth", "negotiate") : null,
      host,
      port
    };
  }
  addRequest(req, opts) {
    const rawHeaders = req._header ? parseHeaders(req._header) : null;
    req._header = null;
    if (rawHeaders) {
      for (const [name, value] of rawHeaders) {
        req.setHeader(name, value.length === 1 ? value[0] : value);
      }
    }
    this.setRequestProps(req, opts);
    super.addRequest(req, opts);
  }
  setRequestProps(req, opts) {
    const { proxy } = this;
    const protocol = opts.secureEndpoint ? "https:" : "http:";
    let hostname = req.getHeader("host");
    if (!hostname) {
      const host = opts.host || "localhost";
      const port = opts.port || "";
      const formattedHost = net2.isIPv6(host) ? `[${host}]` : host;
      hostname = port ? `${formattedHost}:${port}` : formattedHost;
    }
    const base = `${protocol}//${hostname}`;
    const { path } = req;
    const originForm = path.startsWith("/");
    const url = new import_url.URL(originForm ? "/" : path, base);
    if (opts.port !== 80) {
      url.port = String(opts.port);
    }
    req.path = originForm ? url.origin + path : String(url);
    const headers = typeof this.proxyHeaders === "function" ? this.proxyHeaders() : { ...this.proxyHeaders };
    if (proxy.username || proxy.password) {
      const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
      headers["Proxy-Authorization"] = `Basic ${Buffer.from(auth).toString("base64")}`;
    }
    if (!headers["Proxy-Connection"]) {
      headers["Proxy-Connection"] = this.keepAlive ? "Keep-Alive" : "close";
    }
    for (const name of Object.keys(headers)) {
      const value = headers[name];
      if (value) {
        req.setHeader(name, value);
      }
    }
  }
  async connect(req, opts) {
    req._header = null;
    if (!req.path.includes("://")) {
      this.setRequestProps(req, opts);
    }
    let first;
    let endOfHeaders;
    debug("Regenerating stored HTTP header string for request");
    req._implicitHeader();
    if (req.outputData && req.outputData.length > 0) {
      debug("Patching connection write() output buffer with updated header");
      first = req.outputData[0].data;
      endOfHeaders = first.indexOf("\r\n\r\n") + 4;
      req.outputData[0].data = req._header + first.substring(endOfHeaders);
      debug("Output buffer: %o", req.outputData[0].data);
    }
    let socket;
    if (this.proxy.protocol === "https:") {
      debug("Creating `tls.Socket`: %o", this.connectOpts);
      socket = tls.connect(setServernameFromNonIpHost(this.connectOpts));
    } else {
      debug("Creating `net.Socket`: %o", this.connectOpts);
      socket = net2.connect(this.connectOpts);
    }
    await (0, import_events.once)(socket, "connect");
    const connect5 = { socket };
    req.emit("proxyConnect", connect5);
    this.emit("proxyConnect", connect5, req);
    req.emit("proxy", { proxy: this.proxy.href, socket });
    return socket;
  }
};
HttpProxyAgent.protocols = ["http", "https"];
function omit(obj, ...keys) {
  const ret = {};
  let key;
  for (key in obj) {
    if (!keys.includes(key)) {
      ret[key] = obj[key];
    }
  }
  return ret;
}
function parseHeaders(head) {
  const byLowerName = /* @__PURE__ */ new Map();
  for (const line of head.split("\r\n").slice(1)) {
    const colon = line.indexOf(":");
    if (colon <= 0)
      continue;
    const name = line.slice(0, colon).trim();
    const value = line.slice(colon + 1).trim();
    const entry = byLowerName.get(name.toLowerCase());
    if (entry) {
      entry[1].push(value);
    } else {
      byLowerName.set(name.toLowerCase(), [name, [value]]);
    }
  }
  return new Map(byLowerName.values());
}
//! node_modules/https-proxy-agent/dist/index.js
var import_debug3 = (0, import_chunk_SEWDMQ6Q.__toESM)((0, import_chunk_KCXU73ZN.require_debug)(), 1);
//! node_modules/https-proxy-agent/dist/parse-proxy-response.js
var import_debug2 = (0, import_chunk_SEWDMQ6Q.__toESM)((0, import_chunk_KCXU73ZN.require_debug)(), 1);
var debug2 = (0, import_debug2.default)("https-proxy-agent:parse-proxy-response");
function parseProxyResponse(socket) {
  return new Promise((resolve, reject) => {
    let buffersLength = 0;
    const buffers = [];
    let connect5;
    let bodyStart = 0;
    let tail = Buffer.alloc(0);
    function read() {
      const b = socket.read();
      if (b)
        ondata(b);
      else
        socket.once("readable", read);
    }
    function cleanup() {
      socket.removeListener("end", onend);
      socket.removeListener("close", onclose);
      socket.removeListener("error", onerror);
      socket.removeListener("readable", read);
    }
    function onend() {
      debug2("onend");
      socket.destroy();
    }
    function onclose() {
      cleanup();
      debug2("onclose");
      if (connect5) {
        resolve({
          connect: connect5,
          buffered: Buffer.concat(buffers, buffersLength)
        });
        return;
      }
      reject(new Error("Proxy connection ended before receiving CONNECT response"));
    }
    function onerror(err) {
      cleanup();
      debug2("onerror %o", err);
      if (connect5) {
        resolve({
          connect: connect5,
          buffered: Buffer.concat(buffers, buffersLength)
        });
        return;
      }
      reject(err);
    }
    function ondata(b) {
      const previousLength = buffersLength;
      buffers.push(b);
      buffersLength += b.length;
      if (connect5) {
        onbody(connect5);
        return;
      }
      const searched = Buffer.concat([tail, b]);
      const index = searched.indexOf("\r\n\r\n");
      const endOfHeaders = index === -1 ? -1 : previousLength - tail.length + index;
      const maxHeadersLength = getMaxHeadersLength();
      if (endOfHeaders === -1 ? buffersLength >= maxHeadersLength : endOfHeaders + 4 > maxHeadersLength) {
        socket.destroy();
        return reject(new Error("Proxy CONNECT response headers too large"));
      }
      if (endOfHeaders === -1) {
        debug2("have not received end of HTTP headers yet...");
        tail = searched.subarray(-3);
        read();
        return;
      }
      const buffered = Buffer.concat(buffers, buffersLength);
      const headerParts = buffered.slice(0, endOfHeaders).toString("ascii").split("\r\n");
      const firstLine = headerParts.shift();
      if (!firstLine) {
        socket.destroy();
        return reject(new Error("No header received from proxy CONNECT response"));
      }
      const firstLineParts = firstLine.split(" ");
      const statusCode = +firstLineParts[1];
      const statusText = firstLineParts.slice(2).join(" ");
      const headers = {};
      for (const header of headerParts) {
        if (!header)
          continue;
        const firstColon = header.indexOf(":");
        if (firstColon === -1) {
          socket.destroy();
          return reject(new Error(`Invalid header from proxy CONNECT response: "${header}"`));
        }
        const key = header.slice(0, firstColon).toLowerCase();
        const value = header.slice(firstColon + 1).trimStart();
        const current = headers[key];
        if (typeof current === "string") {
          headers[key] = [current, value];
        } else if (Array.isArray(current)) {
          current.push(value);
        } else {
          headers[key] = value;
        }
      }
      debug2("got proxy server response: %o %o", firstLine, headers);
      connect5 = {
        statusCode,
        statusText,
        headers
      };
      bodyStart = endOfHeaders + 4;
      onbody(connect5);
    }
    function onbody(response) {
      const bodyLength = getExpectedBodyLength(response);
      if (response.statusCode !== 200 && buffersLength - bodyStart < bodyLength) {
        debug2("have not received the whole proxy response body yet...");
        read();
        return;
      }
      cleanup();
      resolve({
        connect: response,
        buffered: Buffer.concat(buffers, buffersLength)
      });
    }
    socket.on("error", onerror);
    socket.on("end", onend);
    socket.on("close", onclose);
    read();
  });
}
function getMaxHeadersLength() {
  return Math.max(import_http.maxHeaderSize, 64 * 1024);
}
var MAX_BODY_LENGTH = 64 * 1024;
function getExpectedBodyLength({ headers }) {
  const contentLength = Number(headers["content-length"]);
  if (!Number.isSafeInteger(contentLength) || contentLength < 0) {
    return 0;
  }
  return Math.min(contentLength, MAX_BODY_LENGTH);
}
//! node_modules/https-proxy-agent/dist/index.js
var debug3 = (0, import_debug3.default)("https-proxy-agent");
var setServernameFromNonIpHost2 = (options) => {
  if (options.servername === void 0 && options.host && !net3.isIP(options.host)) {
    return {
      ...options,
      servername: options.host
    };
  }
  return options;
};
var HttpsProxyAgent = class extends Agent2 {
  constructor(proxy, opts) {
    super(opts);
    this.options = { path: void 0 };
    if (opts?.timeout !== void 0) {
      this.options.timeout = opts.timeout;
    }
    this.proxy = typeof proxy === "string" ? new import_url2.URL(proxy) : proxy;
    this.proxyHeaders = opts?.headers ?? {};
    debug3("Creating new HttpsProxyAgent instance: %o", this.proxy.href);
    if (opts?.negotiate) {
      this.onProxyAuth = createNegotiateAuth();
    } else if (opts?.onProxyAuth) {
      this.onProxyAuth = opts.onProxyAuth;
    }
    const host = (this.proxy.hostname || this.proxy.host).replace(/^\[|\]$/g, "");
    const port = this.proxy.port ? parseInt(this.proxy.port, 10) : this.proxy.protocol === "https:" ? 443 : 80;
    this.connectOpts = {
      // Attempt to negotiate http/1.1 for proxy servers that support http/2
      ALPNProtocols: ["http/1.1"],
      ...opts ? omit2(opts, "headers", "onProxyAuth", "negotiate") : null,
      host,
      port
    };
  }
  /**
   * Called when the node-core HTTP client library is creating a
   * new HTTP request.
   */
  async connect(req, opts) {
    const { proxy } = this;
    if (!opts.host) {
      throw new TypeError('No "host" provided');
    }
    let socket;
    if (proxy.protocol === "https:") {
      debug3("Creating `tls.Socket`: %o", this.connectOpts);
      socket = tls2.connect(setServernameFromNonIpHost2(this.connectOpts));
    } else {
      debug3("Creating `net.Socket`: %o", this.connectOpts);
      socket = net3.connect(this.connectOpts);
    }
    const headers = typeof this.proxyHeaders === "function" ? this.proxyHeaders() : { ...this.proxyHeaders };
    const host = net3.isIPv6(opts.host) ? `[${opts.host}]` : opts.host;
    let payload = `CONNECT ${host}:${opts.port} HTTP/1.1\r
`;
    if (proxy.username || proxy.password) {
      const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
      headers["Proxy-Authorization"] = `Basic ${Buffer.from(auth).toString("base64")}`;
    }
    headers.Host = `${host}:${opts.port}`;
    if (!headers["Proxy-Connection"]) {
      headers["Proxy-Connection"] = this.keepAlive ? "Keep-Alive" : "close";
    }
    for (const name of Object.keys(headers)) {
      payload += `${name}: ${headers[name]}\r
`;
    }
    const proxyResponsePromise = parseProxyResponse(socket);
    const removeTimeoutListener = destroyOnTimeout(socket);
    socket.write(`${payload}\r
`);
    const { connect: connect5, buffered } = await proxyResponsePromise.finally(removeTimeoutListener);
    req.emit("proxyConnect", connect5);
    this.emit("proxyConnect", connect5, req);
    req.emit("proxy", { proxy: this.proxy.href, socket });
    if (connect5.statusCode === 200) {
      req.once("socket", resume);
      unshiftRemainder(socket, buffered);
      if (opts.secureEndpoint) {
        debug3("Upgrading socket connection to TLS");
        return moveTimeout(socket, tls2.connect({
          ...omit2(setServernameFromNonIpHost2(opts), "path", "port"),
          socket
        }));
      }
      return socket;
    }
    if (connect5.statusCode === 407 && this.onProxyAuth) {
      debug3("Got 407 response, invoking onProxyAuth callback");
      socket.destroy();
      const proxyAuthenticate = connect5.headers["proxy-authenticate"] || "";
      const scheme = Array.isArray(proxyAuthenticate) ? proxyAuthenticate[0].split(/\s/)[0] : proxyAuthenticate.split(/\s/)[0];
      const authResponse = await this.onProxyAuth({
        response: connect5,
        scheme
      });
      return this._connectWithAuth(req, opts, authResponse.headers);
    }
    if (opts.secureEndpoint && !isErrorStatus(connect5.statusCode)) {
      socket.destroy();
      throw new Error(`Unexpected proxy CONNECT response status: ${connect5.statusCode}`);
    }
    socket.destroy();
    const fakeSocket = new net3.Socket({ writable: false });
    fakeSocket.readable = true;
    req.once("socket", (s) => {
      debug3("Replaying proxy buffer for failed request");
      (0, import_assert.default)(s.listenerCount("data") > 0);
      s.push(buffered);
      s.push(null);
    });
    return fakeSocket;
  }
  /**
   * Retry a CONNECT request with additional auth headers.
   */
  async _connectWithAuth(req, opts, authHeaders) {
    const { proxy } = this;
    let socket;
    if (proxy.protocol === "https:") {
      socket = tls2.connect(setServernameFromNonIpHost2(this.connectOpts));
    } else {
      socket = net3.connect(this.connectOpts);
    }
    const headers = typeof this.proxyHeaders === "function" ? this.proxyHeaders() : { ...this.proxyHeaders };
    const host = net3.isIPv6(opts.host) ? `[${opts.host}]` : opts.host;
    let payload = `CONNECT ${host}:${opts.port} HTTP/1.1\r
`;
    if (proxy.username || proxy.password) {
      const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
      headers["Proxy-Authorization"] = `Basic ${Buffer.from(auth).toString("base64")}`;
    }
    Object.assign(headers, authHeaders);
    headers.Host = `${host}:${opts.port}`;
    if (!headers["Proxy-Connection"]) {
      headers["Proxy-Connection"] = this.keepAlive ? "Keep-Alive" : "close";
    }
    for (const name of Object.keys(headers)) {
      payload += `${name}: ${headers[name]}\r
`;
    }
    const proxyResponsePromise = parseProxyResponse(socket);
    const removeTimeoutListener = destroyOnTimeout(socket);
    socket.write(`${payload}\r
`);
    const { connect: connect5, buffered } = await proxyResponsePromise.finally(removeTimeoutListener);
    req.emit("proxyConnect", connect5);
    this.emit("proxyConnect", connect5, req);
    if (connect5.statusCode === 200) {
      req.once("socket", resume);
      unshiftRemainder(socket, buffered);
      if (opts.secureEndpoint) {
        debug3("Upgrading socket connection to TLS");
        return moveTimeout(socket, tls2.connect({
          ...omit2(setServernameFromNonIpHost2(opts), "path", "port"),
          socket
        }));
      }
      return socket;
    }
    socket.destroy();
    throw new Error(`Proxy authentication failed with status ${connect5.statusCode} after retry`);
  }
};
HttpsProxyAgent.protocols = ["http", "https"];
function isErrorStatus(statusCode) {
  return statusCode >= 400 && statusCode <= 599;
}
function unshiftRemainder(socket, buffered) {
  const endOfHeaders = buffered.indexOf("\r\n\r\n");
  if (endOfHeaders === -1) {
    return;
  }
  const remainder = buffered.subarray(endOfHeaders + 4);
  if (remainder.length > 0) {
    socket.unshift(remainder);
  }
}
function destroyOnTimeout(socket) {
  function ontimeout() {
    debug3("Proxy connection timed out");
    socket.destroy(new Error("Proxy connection timed out"));
  }
  socket.once("timeout", ontimeout);
  return () => socket.removeListener("timeout", ontimeout);
}
function moveTimeout(socket, tlsSocket) {
  if (socket.timeout) {
    tlsSocket.setTimeout(socket.timeout);
    socket.setTimeout(0);
  }
  return tlsSocket;
}
function resume(socket) {
  setImmediate(() => {
    socket.resume();
  });
}
function omit2(obj, ...keys) {
  const ret = {};
  let key;
  for (key in obj) {
    if (!keys.includes(key)) {
      ret[key] = obj[key];
    }
  }
  return ret;
}
//! src/source/http/proxy-agents.ts
var OPTIONS = { keepAlive: true, timeout: 6e4 };
var known = /* @__PURE__ */ new Map();
function agentsFor(proxy) {
  return (0, import_chunk_TNLIC3YY.keptIn)(known, proxy, () => ({
    http: markingHandshakes(new HttpProxyAgent(proxy, OPTIONS)),
    https: markingHandshakes(new HttpsProxyAgent(proxy, OPTIONS)).on("proxyConnect", failIfRefused)
  }));
}
function failIfRefused({ statusCode }, request) {
  if (statusCode === 200) return;
  request.destroy(new Error(`the proxy refused the connection with HTTP status ${statusCode}`));
}
function markingHandshakes(agent) {
  const connect5 = agent.connect.bind(agent);
  agent.connect = async (...[request, options]) => {
    const socket = await connect5(request, options);
    if (!("encrypted" in socket)) return socket;
    const unmark = () => Object.assign(socket, { connecting: false });
    request.once("socket", unmark);
    return Object.assign(socket.once("free", unmark), { connecting: true });
  };
  return agent;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  agentsFor
});

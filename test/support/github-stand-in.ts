/** GitHub's API on loopback, over a real git repository: stateful, paged, strict and fallible. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gitBytes } from './git.js';
import { describedOperations } from './github-description.js';
import { ENDPOINTS, Refusal } from './github-endpoints.js';

export function repositoryOf(id, owner, isPrivate) {
  return { id, name: 'depot', owner: { login: owner }, private: isPrivate, default_branch: 'main' };
}

/** Faults for `StandIn.on`. Each takes the response, and a function that carries the request out. */
export const faults = {
  status:
    (status, message = 'Server Error', headers = {}) =>
    (response) =>
      send(response, status, { message }, headers),
  dropped: (response) => response.destroy(),
  /** The request takes effect, but its answer is lost. */
  answerLost: (response, carryOut) => {
    carryOut();
    response.destroy();
  },
  cutOff: (response, carryOut) => {
    const { body } = carryOut();
    const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body));
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': bytes.length });
    response.write(bytes.subarray(0, bytes.length / 2), () => response.destroy());
  },
  /** Does something else first, while the caller waits. */
  after: (action) => async (response, carryOut) => {
    await action();
    const { status, body, headers } = carryOut();
    send(response, status, body, headers);
  },
};

export class StandIn {
  pulls = [];
  comments = [];
  checks = [];
  pushes = [];
  runs = [];
  /** By login. A custom role extends `write`. */
  roles = {};
  /** By team and login: `active` or `pending`. */
  teams = {};
  /** By token: `{ login, permissions }`. */
  callers = new Map();
  /** Every request to the API, as `{ id, parameters }`. */
  requests = [];
  /** The headers of every request to the host that serves archives. */
  downloads = [];
  /** Requests that no correct client makes. */
  violations = [];
  requestsLeft = 1000;
  treeLimit = 100_000;
  nextId = 100;
  #faults = [];
  #servers = [];

  constructor(
    readonly origin,
    { enterprise = false, isPrivate = true } = {},
  ) {
    this.repository = repositoryOf(1, 'acme', isPrivate);
    this.prefix = enterprise ? '/api/v3' : '';
    this.graphqlPath = enterprise ? '/api/graphql' : '/graphql';
    const edition = enterprise ? 'ghes-3.17' : 'api.github.com';
    this.operations = describedOperations(edition, Object.keys(ENDPOINTS));
  }

  async start() {
    this.url = await this.listen((request, response) => this.#serveApi(request, response));
    this.downloadUrl = await this.listen((request, response) => {
      this.downloads.push(request.headers);
      const commit = request.url.slice(1);
      const args = [
        'archive',
        '--format=tar.gz',
        `--prefix=acme-depot-${commit.slice(0, 7)}/`,
        commit,
      ];
      return this.#deliver('download', response, () => ({
        status: 200,
        body: gitBytes(this.origin.path, args),
      }));
    });
    return this;
  }

  /** Starts one more loopback server, which ends with the stand-in. */
  async listen(serve) {
    const server = createServer(serve).listen(0, '127.0.0.1');
    this.#servers.push(server);
    await once(server, 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  }

  stop() {
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  /** Lets the next `times` requests for an operation meet a fault. */
  on(id, fault, times = 1) {
    this.#faults.push({ id, fault, times });
  }

  count(id) {
    return this.requests.filter((request) => request.id === id).length;
  }

  addComment(pull, login, body) {
    const type = login.endsWith('[bot]') ? 'Bot' : 'User';
    const comment = { id: this.nextId++, pull, user: { login, type }, body };
    this.comments.push(comment);
    return comment;
  }

  async #serveApi(request, response) {
    const url = new URL(request.url, this.url);
    const text = (await buffer(request)).toString();
    const body = text ? JSON.parse(text) : undefined;
    const caller = this.callers.get(
      request.headers.authorization?.replace(/^(token|bearer) /i, ''),
    );
    const { id, parameters, fault } = this.#route(request.method, url, body);
    this.requests.push({ id, parameters });
    const version = request.headers['x-github-api-version'];
    const violation = fault ?? (version === '2022-11-28' ? undefined : 'no API version');
    if (violation) {
      this.violations.push(`${request.method} ${request.url}: ${violation}`);
      return send(response, id ? 422 : 404, { message: violation });
    }
    await this.#deliver(id, response, () => {
      try {
        return this.#answer(id, parameters, { url, body, caller, headers: request.headers });
      } catch (error) {
        if (!(error instanceof Refusal)) this.violations.push(`${id}: ${error.stack}`);
        return {
          status: error.status ?? 500,
          body: { message: error.message },
          headers: error.headers,
        };
      }
    });
  }

  #route(method, url, body) {
    if (method === 'POST' && url.pathname === this.graphqlPath) {
      const isKnown = body.query.replace(/\s/g, '') === '{viewer{login}}';
      return { id: 'graphql', fault: isKnown ? undefined : 'unknown query' };
    }
    const path = url.pathname.startsWith(this.prefix) ? url.pathname.slice(this.prefix.length) : '';
    for (const operation of this.operations) {
      const inPath = operation.match(method, path);
      if (!inPath) continue;
      const parameters = { ...Object.fromEntries(url.searchParams), ...inPath };
      return { id: operation.id, parameters, fault: operation.fault(parameters, body) };
    }
    return { fault: 'no such operation' };
  }

  #deliver(id, response, carryOut) {
    const planned = this.#faults.find((each) => each.id === id && each.times > 0);
    if (planned) planned.times--;
    return (planned?.fault ?? faults.after(() => undefined))(response, carryOut);
  }

  #answer(id, parameters, call) {
    if (!call.caller) throw new Refusal(401, 'Bad credentials');
    if (id === 'graphql') {
      return { status: 200, body: { data: { viewer: { login: call.caller.login } } } };
    }
    if (--this.requestsLeft < 0) {
      const reset = Math.floor(Date.now() / 1000) + 3000;
      const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
      throw new Refusal(403, 'API rate limit exceeded for installation.', headers);
    }
    const endpoint = ENDPOINTS[id];
    this.#authorise(endpoint, parameters.owner ?? parameters.org, call.caller);
    const body = endpoint.answer(this, parameters, call);
    if (body?.list) return page(body, parameters, call.url);
    return { status: body ? (id.includes('/create') ? 201 : 200) : 204, body };
  }

  /** A token belongs to one repository. Of any other it sees only what is public. */
  #authorise({ scope, access }, owner, caller) {
    if (scope === 'members' && !caller.permissions.members) throw new Refusal(404, 'Not Found');
    if (access === 'read' && !this.repository.private) return;
    if (owner !== this.repository.owner.login) throw new Refusal(404, 'Not Found');
    if (scope !== 'metadata' && ![access, 'write'].includes(caller.permissions[scope])) {
      throw new Refusal(403, 'Resource not accessible by integration');
    }
  }
}

/** The activity list is paged by a cursor, every other by number. */
function page({ list, key }, { per_page = 30, page = 1, after = 0 }, url) {
  const size = Math.min(per_page, 100);
  const start = Number(after) + (page - 1) * size;
  const items = list.slice(start, start + size);
  const next = new URL(url);
  if (url.pathname.endsWith('/activity')) next.searchParams.set('after', start + size);
  else next.searchParams.set('page', page + 1);
  return {
    status: 200,
    body: key ? { total_count: list.length, [key]: items } : items,
    headers: start + size < list.length ? { link: `<${next}>; rel="next"` } : {},
  };
}

function send(response, status, body, headers = {}) {
  const isRaw = Buffer.isBuffer(body);
  const type = `${isRaw ? 'text/plain' : 'application/json'}; charset=utf-8`;
  response.writeHead(status, { 'content-type': type, ...headers });
  response.end(isRaw ? body : JSON.stringify(body));
}

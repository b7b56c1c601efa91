import { code } from '../../base/text.js';
import { ComposedNode } from '../../document/composed-node.js';
import { isIntrinsic } from '../../document/intrinsics.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { noSecurity, readSecurity } from '../read-security.js';
import { isExtension, membersOf, type ReaderContext, textOf, textsOf } from '../reader-context.js';
import type { Security } from '../security.js';
import { type Subject, THE_API, within } from '../subject.js';
import type { Callback, Operation, Parameter, Servers } from './api.js';
import { ANY_METHOD, methodOf } from './methods.js';
import { readBody, readResponses } from './read-messages.js';
import { readParameters } from './read-parameters.js';
import { literalRoute, readRoute } from './read-route.js';
import { readRootServers, readServers } from './read-servers.js';
import { swaggerBody } from './read-swagger.js';
import { unreadOfOperation } from './read-unread.js';

/** What a path item takes from the document around it. */
interface PathDefaults {
  readonly root: Node;
  readonly servers: Servers;
  readonly security: Security;
  /** False for webhooks and callbacks, whose keys are no path templates. */
  readonly isPath: boolean;
  /** Listed under `x-ms-paths`. */
  readonly isOverload?: boolean;
  readonly isCallback?: boolean;
  readonly subjectFor: (method?: string) => Subject;
}

export function readPaths(root: Node, reader: ReaderContext): Operation[] {
  const servers = readRootServers(root, reader);
  const api = { node: root, subject: THE_API };
  const security = readSecurity(api, root, reader) ?? noSecurity(api);
  const paths = reader.map(root.get('paths'));
  return [...paths, ...reader.map(root.get('x-ms-paths'))].flatMap(([path, item], index) => {
    if (isExtension(path)) return [];
    const shown = (reader.document.pathPrefix ?? '') + path;
    const subjectFor = (method?: string): Subject =>
      method ? { noun: '', name: `${method} ${shown}` } : { noun: 'path', name: shown };
    const isOverload = index >= paths.length;
    const defaults = { root, servers, security, isPath: true, isOverload, subjectFor };
    return readPathItem(path, item, defaults, reader);
  });
}

/** `legacy` are the webhooks under `x-webhooks`. Those under `webhooks` override them. */
export function readWebhooks(
  root: Node,
  legacy: readonly Node[],
  reader: ReaderContext,
): Operation[] {
  const items = [...legacy, ...reader.members(root.get('webhooks'))];
  return [...new Map(items.map((item) => [item.key as string, item]))].flatMap(([name, item]) => {
    const subjectFor = (method?: string): Subject => ({
      noun: 'webhook',
      name: method ? `${method} ${name}` : name,
    });
    return readPathItem(name, item, outboundDefaults(root, subjectFor), reader);
  });
}

/** Defaults for webhooks and callbacks, which do not inherit the root's servers and security. */
function outboundDefaults(root: Node, subjectFor: PathDefaults['subjectFor']): PathDefaults {
  const api = { node: root, subject: THE_API };
  return {
    root,
    servers: { ...api, urls: [] },
    security: noSecurity(api),
    isPath: false,
    subjectFor,
  };
}

function readPathItem(
  path: string,
  item: Node,
  defaults: PathDefaults,
  reader: ReaderContext,
): Operation[] {
  const definition = reader.object(item, 'the path item', path);
  if (!definition) return [];
  const members = new Map(membersOf(item));
  const pathItem = { node: withSiblings(item, definition), subject: defaults.subjectFor() };
  const servers = readServers(members.get('servers'), pathItem.subject, reader) ?? defaults.servers;
  const inherited = readParameters(members.get('parameters'), pathItem.subject, reader);
  const others = reader.map(members.get('additionalOperations'));
  const operations: Operation[] = [];
  const add = (method: string, entry: Node): void => {
    const subject = defaults.subjectFor(method);
    const prefix = defaults.isPath ? (reader.document.pathPrefix ?? '') : '';
    const name = `${subject.noun === 'webhook' ? 'webhook ' : ''}${method} ${prefix}${path}`;
    reader.tolerateReference(entry, 'an operation');
    const target = reader.object(entry, 'the operation', name);
    if (!target) return;
    const node = withSiblings(entry, target);
    const readBefore = reader.objectsRead;
    reader.tolerateReference(node.get('description'), 'a description');
    const self = { node, subject };
    const own = readParameters(node.get('parameters'), subject, reader);
    const listed = lastOfEachKey(inherited.all.concat(own.all));
    const inBody = listed.filter(isInBody);
    const all = inBody.length > 0 ? listed.filter((one) => !isInBody(one)) : listed;
    const complete = inherited.complete && own.complete;
    const keyed = { node, subject, path, pathItem: item, sendsQuery: !defaults.isOverload };
    const { route, parameters } = defaults.isPath
      ? readRoute(keyed, { all, complete }, reader)
      : { route: literalRoute(path), parameters: all };
    const operation = {
      node,
      subject,
      name,
      method,
      path,
      urlPath: defaults.isPath ? prefix + path : undefined,
      route,
      pathItem,
      operationId: textOf(node.get('operationId')),
      tags: textsOf(node.get('tags')),
      servers: serversOf(self, servers, defaults, reader),
      parameters: { all: parameters, complete },
      body:
        readBody(node.get('requestBody'), subject, reader) ??
        swaggerBody(inBody, self, defaults.root, complete),
      responses: readResponses(self, defaults.root, reader),
      security: readSecurity(self, defaults.root, reader) ?? defaults.security,
      callbacks: () => readCallbacks(self, defaults.root, reader),
    };
    const unread = defaults.isCallback
      ? []
      : unreadOfOperation(operation, inherited.all.concat(own.all), reader);
    operations.push(Object.assign(operation, { unread }));
    if (definition !== item || target !== entry)
      reader.countReference(target, inherited.all.length + reader.objectsRead - readBefore);
  };
  members.forEach((entry, key) => {
    const method = methodOf(key);
    if (method === ANY_METHOD) {
      reader.assume(
        entry,
        `${code(key)} was read as an operation for every method that its path does not list.`,
      );
    }
    if (method) add(method, entry);
  });
  for (const [method, entry] of others) add(method, entry);
  return operations;
}

function lastOfEachKey(parameters: readonly Parameter[]): Parameter[] {
  const byKey = new Map<string, Parameter>();
  for (const parameter of parameters) byKey.set(parameter.key, parameter);
  return [...byKey.values()];
}

function isInBody({ location }: Parameter): boolean {
  return location === 'body' || location === 'formData';
}

function serversOf(
  operation: Element,
  inherited: Servers,
  defaults: PathDefaults,
  reader: ReaderContext,
): Servers {
  if (!defaults.isPath) return defaults.servers;
  if (reader.isSwagger && operation.node.get('schemes')) {
    return readRootServers(defaults.root, reader, operation);
  }
  return readServers(operation.node.get('servers'), operation.subject, reader) ?? inherited;
}

/** Operations that refer to the same callbacks by the same names get the same list. */
function readCallbacks(owner: Element, root: Node, reader: ReaderContext): Callback[] {
  const entries = reader.map(owner.node.get('callbacks'));
  const read = (): Callback[] => readCallbackEntries(entries, owner, root, reader);
  const targets = entries.map(([, entry]) => (entry.reference ? entry.follow() : undefined));
  if (!targets[0] || targets.includes(undefined)) return read();
  const key = JSON.stringify(entries.map(([name], at) => [name, targets[at]?.address]));
  return reader.once(`callbacks ${key}`, targets[0], read);
}

function readCallbackEntries(
  entries: readonly [string, Node][],
  owner: Element,
  root: Node,
  reader: ReaderContext,
): Callback[] {
  return entries.flatMap(([name, entry]) => {
    const node = reader.object(entry, 'the callback', name);
    if (!node) return [];
    const read = (): Operation[] => {
      const subject =
        node === entry ? within(owner.subject, 'callback', name) : reader.shared(node, 'callback');
      return node.entries().flatMap(([url, item]) => {
        if (isExtension(url) || isIntrinsic(url, item.value)) return [];
        const subjectFor = (method?: string): Subject => ({
          ...subject,
          // A callback may hold several requests. They share a name, but need different change ids.
          definedAt: [subject.definedAt, subject.parent?.definedAt, method, url].join(' '),
        });
        const defaults = { ...outboundDefaults(root, subjectFor), isCallback: true };
        return readPathItem(url, item, defaults, reader);
      });
    };
    const operations = node === entry ? read() : reader.once('callback', node, read);
    return operations.map((operation) => ({ name, operation }));
  });
}

/**
 * The definition that `written` refers to, overridden by the fields beside each `$ref` on the way.
 */
function withSiblings(written: Node, definition: Node): Node {
  let link: Node | undefined = written;
  while (link?.reference !== undefined && Object.keys(link.value as object).length === 1) {
    link = link.resolve(link.reference);
  }
  return link?.reference === undefined
    ? definition
    : new ComposedNode(written, new Map(membersOf(written)));
}

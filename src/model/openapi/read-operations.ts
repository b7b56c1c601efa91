import { code } from '../../base/text.js';
import { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { placeholdersOf } from '../path-template.js';
import { noSecurity, readSecurity } from '../read-security.js';
import { isExtension, membersOf, type ReaderContext, textOf, textsOf } from '../reader-context.js';
import type { Security } from '../security.js';
import { type Subject, THE_API, within } from '../subject.js';
import type { Callback, Operation, Parameter, Servers } from './api.js';
import { withSiblings } from './merged-node.js';
import { readBody, readResponses } from './read-messages.js';
import { readParameter, readParameters } from './read-parameters.js';
import { readRootServers, readServers } from './read-servers.js';
import { swaggerBody } from './read-swagger.js';

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/i;

export function isMethod(key: string): boolean {
  return METHODS.test(key);
}

/** What a path item takes from the document around it. */
interface PathDefaults {
  readonly root: Node;
  readonly servers: Servers;
  readonly security: Security;
  /** False for webhooks and callbacks, whose keys are no path templates. */
  readonly isPath: boolean;
  readonly placeOf: (method?: string) => Subject;
}

export function readPaths(root: Node, reading: ReaderContext): Operation[] {
  const servers = readRootServers(root, reading);
  const api = { node: root, subject: THE_API };
  const security = readSecurity(api, root, reading) ?? noSecurity(api);
  const items = [...reading.map(root.get('paths')), ...reading.map(root.get('x-ms-paths'))];
  return items.flatMap(([path, item]) => {
    if (isExtension(path)) return [];
    const shown = (reading.document.pathPrefix ?? '') + path;
    const placeOf = (method?: string): Subject =>
      method ? { noun: '', name: `${method} ${shown}` } : { noun: 'path', name: shown };
    return readPathItem(path, item, { root, servers, security, isPath: true, placeOf }, reading);
  });
}

/** `x-webhooks` is how specs older than 3.1 list them. */
export function readWebhooks(root: Node, reading: ReaderContext): Operation[] {
  return reading.map(root.get('webhooks') ?? root.get('x-webhooks')).flatMap(([name, item]) => {
    const placeOf = (method?: string): Subject => ({
      noun: 'webhook',
      name: method ? `${method} ${name}` : name,
    });
    return readPathItem(name, item, outbound(root, placeOf), reading);
  });
}

/** The root's servers and security describe the API, not those whom it calls. */
function outbound(root: Node, placeOf: PathDefaults['placeOf']): PathDefaults {
  const api = { node: root, subject: THE_API };
  return { root, servers: { ...api, urls: [] }, security: noSecurity(api), isPath: false, placeOf };
}

function readPathItem(
  path: string,
  item: Node,
  around: PathDefaults,
  reading: ReaderContext,
): Operation[] {
  const definition = reading.object(item, 'the path item', path);
  if (!definition) return [];
  const members = new Map(membersOf(item));
  const pathItem = { node: withSiblings(item, definition), subject: around.placeOf() };
  const servers = readServers(members.get('servers'), pathItem.subject, reading) ?? around.servers;
  const inherited = readParameters(members.get('parameters'), pathItem.subject, reading);
  const others = reading.map(members.get('additionalOperations'));
  const operations: Operation[] = [];
  const add = (method: string, entry: Node): void => {
    const subject = around.placeOf(method);
    const prefix = around.isPath ? (reading.document.pathPrefix ?? '') : '';
    const name = `${subject.noun === 'webhook' ? 'webhook ' : ''}${method} ${prefix}${path}`;
    reading.tolerateReference(entry, 'an operation');
    const target = reading.object(entry, 'the operation', name);
    if (!target) return;
    const node = withSiblings(entry, target);
    reading.tolerateReference(node.get('description'), 'a description');
    const self = { node, subject };
    const own = readParameters(node.get('parameters'), subject, reading);
    const listed = lastOfEachKey(inherited.all.concat(own.all));
    const inBody = listed.filter(isInBody);
    const all = inBody.length > 0 ? listed.filter((one) => !isInBody(one)) : listed;
    const complete = inherited.complete && own.complete;
    operations.push({
      node,
      subject: subject,
      name,
      method,
      path,
      pathItem,
      operationId: textOf(node.get('operationId')),
      tags: textsOf(node.get('tags')),
      servers: serversOf(self, servers, around, reading),
      parameters: {
        all: around.isPath ? fitToPath(all, path, self, complete, reading) : all,
        complete,
      },
      body:
        readBody(node.get('requestBody'), subject, reading) ??
        swaggerBody(inBody, self, around.root, complete),
      responses: readResponses(self, around.root, reading),
      security: readSecurity(self, around.root, reading) ?? around.security,
      callbacks: () => readCallbacks(self, around.root, reading),
    });
  };
  members.forEach((entry, key) => {
    if (isMethod(key)) add(key.toUpperCase(), entry);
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
  around: PathDefaults,
  reading: ReaderContext,
): Servers {
  if (!around.isPath) return around.servers;
  if (reading.isSwagger && operation.node.get('schemes')) {
    return readRootServers(around.root, reading, operation);
  }
  return readServers(operation.node.get('servers'), operation.subject, reading) ?? inherited;
}

/** Gives each placeholder exactly one parameter. */
function fitToPath(
  parameters: readonly Parameter[],
  path: string,
  operation: Element,
  complete: boolean,
  reading: ReaderContext,
): Parameter[] {
  const undeclared = new Set(placeholdersOf(path));
  const fitted = parameters.filter(({ location, name, listedIn }) => {
    if (location !== 'path' || undeclared.delete(name)) return true;
    reading.assume(
      listedIn.node,
      `The path parameter ${code(name)} has no placeholder in ${code(path)}, so it was left out.`,
    );
    return false;
  });
  for (const name of complete ? undeclared : []) {
    const { node, subject } = operation;
    reading.assume(
      node,
      `The placeholder ${code(`{${name}}`)} in ${code(path)} is not declared, so it was read as any text.`,
    );
    const value = { name, in: 'path', schema: { type: 'string' } };
    const implied = readParameter(
      new Node(value, node.file, node.parent, node.key),
      subject,
      reading,
    );
    if (implied) fitted.push(implied);
  }
  return fitted;
}

function readCallbacks(owner: Element, root: Node, reading: ReaderContext): Callback[] {
  return reading.map(owner.node.get('callbacks')).flatMap(([name, entry]) => {
    const node = reading.object(entry, 'the callback', name);
    if (!node) return [];
    const read = (): Operation[] => {
      const subject =
        node === entry ? within(owner.subject, 'callback', name) : reading.shared(node, 'callback');
      return node.entries().flatMap(([url, item]) => {
        if (isExtension(url)) return [];
        const placeOf = (method?: string): Subject => ({
          ...subject,
          // One callback may hold several requests; only the id needs to tell them apart.
          definedAt: [subject.definedAt, subject.parent?.definedAt, method, url].join(' '),
        });
        return readPathItem(url, item, outbound(root, placeOf), reading);
      });
    };
    const operations = node === entry ? read() : reading.once('callback', node, read);
    return operations.map((operation) => ({ name, operation }));
  });
}

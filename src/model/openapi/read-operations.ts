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
  readonly subjectFor: (method?: string) => Subject;
}

export function readPaths(root: Node, reader: ReaderContext): Operation[] {
  const servers = readRootServers(root, reader);
  const api = { node: root, subject: THE_API };
  const security = readSecurity(api, root, reader) ?? noSecurity(api);
  const items = [...reader.map(root.get('paths')), ...reader.map(root.get('x-ms-paths'))];
  return items.flatMap(([path, item]) => {
    if (isExtension(path)) return [];
    const shown = (reader.document.pathPrefix ?? '') + path;
    const subjectFor = (method?: string): Subject =>
      method ? { noun: '', name: `${method} ${shown}` } : { noun: 'path', name: shown };
    return readPathItem(path, item, { root, servers, security, isPath: true, subjectFor }, reader);
  });
}

/** `x-webhooks` is how specs older than 3.1 list them. */
export function readWebhooks(root: Node, reader: ReaderContext): Operation[] {
  return reader.map(root.get('webhooks') ?? root.get('x-webhooks')).flatMap(([name, item]) => {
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
    reader.tolerateReference(node.get('description'), 'a description');
    const self = { node, subject };
    const own = readParameters(node.get('parameters'), subject, reader);
    const listed = lastOfEachKey(inherited.all.concat(own.all));
    const inBody = listed.filter(isInBody);
    const all = inBody.length > 0 ? listed.filter((one) => !isInBody(one)) : listed;
    const complete = inherited.complete && own.complete;
    operations.push({
      node,
      subject,
      name,
      method,
      path,
      pathItem,
      operationId: textOf(node.get('operationId')),
      tags: textsOf(node.get('tags')),
      servers: serversOf(self, servers, defaults, reader),
      parameters: {
        all: defaults.isPath ? fitToPath(all, path, self, complete, reader) : all,
        complete,
      },
      body:
        readBody(node.get('requestBody'), subject, reader) ??
        swaggerBody(inBody, self, defaults.root, complete),
      responses: readResponses(self, defaults.root, reader),
      security: readSecurity(self, defaults.root, reader) ?? defaults.security,
      callbacks: () => readCallbacks(self, defaults.root, reader),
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
  defaults: PathDefaults,
  reader: ReaderContext,
): Servers {
  if (!defaults.isPath) return defaults.servers;
  if (reader.isSwagger && operation.node.get('schemes')) {
    return readRootServers(defaults.root, reader, operation);
  }
  return readServers(operation.node.get('servers'), operation.subject, reader) ?? inherited;
}

/** Gives each placeholder exactly one parameter. */
function fitToPath(
  parameters: readonly Parameter[],
  path: string,
  operation: Element,
  complete: boolean,
  reader: ReaderContext,
): Parameter[] {
  const undeclared = new Set(placeholdersOf(path));
  const fitted = parameters.filter(({ location, name, listedIn }) => {
    if (location !== 'path' || undeclared.delete(name)) return true;
    reader.assume(
      listedIn.node,
      `The path parameter ${code(name)} has no placeholder in ${code(path)}, so it was left out.`,
    );
    return false;
  });
  for (const name of complete ? undeclared : []) {
    const { node, subject } = operation;
    reader.assume(
      node,
      `The placeholder ${code(`{${name}}`)} in ${code(path)} is not declared, so it was read as any text.`,
    );
    const value = { name, in: 'path', schema: { type: 'string' } };
    const implied = readParameter(
      new Node(value, node.file, node.parent, node.key),
      subject,
      reader,
    );
    if (implied) fitted.push(implied);
  }
  return fitted;
}

function readCallbacks(owner: Element, root: Node, reader: ReaderContext): Callback[] {
  return reader.map(owner.node.get('callbacks')).flatMap(([name, entry]) => {
    const node = reader.object(entry, 'the callback', name);
    if (!node) return [];
    const read = (): Operation[] => {
      const subject =
        node === entry ? within(owner.subject, 'callback', name) : reader.shared(node, 'callback');
      return node.entries().flatMap(([url, item]) => {
        if (isExtension(url)) return [];
        const subjectFor = (method?: string): Subject => ({
          ...subject,
          // A callback may hold several requests. They share a name, but need different change ids.
          definedAt: [subject.definedAt, subject.parent?.definedAt, method, url].join(' '),
        });
        return readPathItem(url, item, outboundDefaults(root, subjectFor), reader);
      });
    };
    const operations = node === entry ? read() : reader.once('callback', node, read);
    return operations.map((operation) => ({ name, operation }));
  });
}

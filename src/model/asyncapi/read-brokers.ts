/** Servers, and the credentials that they and operations ask for. */

import { fillIn, placeholdersOf } from '../../base/path-template.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { noSecurity, readScheme, readSecurity } from '../read-security.js';
import { type ReaderContext, textOf, textsOf } from '../reader-context.js';
import type { Security } from '../security.js';
import type { Broker } from './application.js';

/** Bounds the product of the variables' values. */
const MOST_ADDRESSES = 256;

export function readBrokers(root: Node, major: 2 | 3, reader: ReaderContext): Broker[] {
  return reader.map(root.get('servers')).flatMap(([name, entry]) => {
    const node = reader.object(entry, 'a server');
    if (!node) return [];
    const element = { node, subject: { noun: 'server', name } };
    const protocol = textOf(node.get('protocol'))?.toLowerCase() ?? '';
    const security = securityOf(element, root, major, reader);
    return [{ ...element, name, protocol, addresses: addressesOf(node), security }];
  });
}

function addressesOf(server: Node): Broker['addresses'] {
  const host = textOf(server.get('url') ?? server.get('host')) ?? '';
  const template = `${host}/${textOf(server.get('pathname')) ?? ''}`;
  let urls = [template];
  for (const name of new Set(placeholdersOf(template))) {
    const variable = server.get('variables')?.follow()?.get(name)?.follow();
    const values = new Set([
      ...textsOf(variable?.get('default')),
      ...textsOf(variable?.get('enum')),
    ]);
    if (values.size === 0) values.add('{}');
    const filled = (url: string): string[] =>
      [...values].map((value) => fillIn(url, (other) => (other === name ? value : undefined)));
    urls = urls.flatMap(filled).slice(0, MOST_ADDRESSES);
  }
  return urls.map((url) => {
    const [authority = '', ...segments] = url.replace(/^[\w+.-]+:\/\//, '').split('/');
    const path = segments.map((segment) => segment && `/${segment}`).join('');
    return { host: authority.toLowerCase(), path };
  });
}

/** Version 2 lists requirements by name, as OpenAPI does. Version 3 lists schemes, of which any will do. */
export function securityOf(
  owner: Element,
  root: Node,
  major: 2 | 3,
  reader: ReaderContext,
): Security {
  if (major === 2) return readSecurity(owner, root, reader) ?? noSecurity(owner);
  const node = owner.node.get('security');
  const alternatives = reader.list(node).flatMap((item) => {
    const definition = reader.object(item, 'a security scheme');
    if (!definition) return [];
    const isNamed = !Array.isArray(definition.parent?.value);
    const name = (isNamed ? definition.key : undefined) ?? textOf(definition.get('type')) ?? '';
    return [[{ scheme: readScheme(name, definition), scopes: textsOf(definition.get('scopes')) }]];
  });
  return node && alternatives.length > 0
    ? { node, subject: owner.subject, alternatives }
    : noSecurity(owner);
}

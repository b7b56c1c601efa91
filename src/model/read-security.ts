import { code } from '../base/text.js';
import type { Node } from '../document/node.js';
import type { Element } from './element.js';
import { parameterKey } from './parameter-key.js';
import { isExtension, membersOf, type ReaderContext, textOf, textsOf } from './reader-context.js';
import type { OAuthFlow, Security, SecurityScheme } from './security.js';

const SWAGGER_FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

export const FLOW_URLS = ['authorizationUrl', 'deviceAuthorizationUrl', 'tokenUrl', 'refreshUrl'];

export function noSecurity({ node, subject }: Element): Security {
  return { node, subject, alternatives: [[]] };
}

/** Undefined when the owner has no `security`, and so inherits it. */
export function readSecurity(
  owner: Element,
  root: Node,
  reader: ReaderContext,
): Security | undefined {
  const node = owner.node.get('security');
  if (!node || node.value === null) return undefined;
  const alternatives = reader.list(node).map((item) => {
    reader.tolerateReference(item, 'a security requirement');
    return membersOf(reader.object(item, 'a security requirement')).map(([name, scopes]) => ({
      scheme: findScheme(name, scopes, root, reader),
      scopes: textsOf(scopes),
    }));
  });
  return {
    node,
    subject: owner.subject,
    alternatives: alternatives.length > 0 ? alternatives : [[]],
  };
}

function findScheme(name: string, use: Node, root: Node, reader: ReaderContext): SecurityScheme {
  const schemes =
    root.get('components')?.follow()?.get('securitySchemes') ?? root.get('securityDefinitions');
  // Since 3.2, what is not a component's name is a URI.
  const entry = schemes?.follow()?.get(name) ?? (/[#/]/.test(name) ? use.resolve(name) : undefined);
  const node = reader.object(entry, 'the security scheme', name);
  if (node) return reader.once('scheme', node, () => readScheme(entry?.key ?? name, node));
  reader.assume(
    use,
    `The security scheme ${code(name)} is not defined, so it was matched by name.`,
  );
  const subject = { noun: 'security scheme', name };
  return {
    node: use,
    subject,
    name,
    type: undefined,
    sends: `scheme ${name}`,
    discoveryUrl: undefined,
    flows: new Map(),
  };
}

export function readScheme(name: string, node: Node): SecurityScheme {
  const type = textOf(node.get('type')) ?? '';
  const swaggerFlow = textOf(node.get('flow'));
  const flows: [string, Node][] = swaggerFlow
    ? [[SWAGGER_FLOWS.get(swaggerFlow) ?? swaggerFlow, node]]
    : membersOf(node.get('flows')).filter(([key]) => !isExtension(key));
  return {
    node,
    subject: { noun: 'security scheme', name },
    name,
    type: type === 'basic' ? 'http' : type,
    sends: whatIsSent(type, node),
    discoveryUrl: textOf(node.get('openIdConnectUrl') ?? node.get('oauth2MetadataUrl')),
    flows: new Map(flows.map(([key, flow]) => [key, readFlow(flow.follow() ?? flow)])),
  };
}

function whatIsSent(type: string, scheme: Node): string {
  switch (type.toLowerCase()) {
    case 'apikey':
    case 'httpapikey': {
      const location = textOf(scheme.get('in')) ?? 'header';
      // AsyncAPI may pass a key to a broker as the user name or password.
      if (location === 'user' || location === 'password') return `type apiKey as ${location}`;
      return parameterKey(location, textOf(scheme.get('name')) ?? '');
    }
    case 'basic':
      return 'authorization basic';
    case 'http':
      return `authorization ${textOf(scheme.get('scheme'))?.toLowerCase()}`;
    case 'oauth2':
    case 'openidconnect':
      return 'authorization bearer';
    case 'mutualtls':
    case 'x509':
      return 'client certificate';
    default:
      return `type ${type}`;
  }
}

function readFlow(node: Node): OAuthFlow {
  const urls = new Map<string, string>();
  for (const field of FLOW_URLS) {
    const url = textOf(node.get(field));
    if (url) urls.set(field, url);
  }
  return {
    node,
    urls,
    scopes: new Map(membersOf(node.get('scopes') ?? node.get('availableScopes'))),
  };
}

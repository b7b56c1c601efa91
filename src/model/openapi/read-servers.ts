import { fillIn, placeholdersOf } from '../../base/path-template.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../element.js';
import { membersOf, type ReaderContext, textOf, textsOf } from '../reader-context.js';
import { type Subject, THE_API } from '../subject.js';
import type { Servers, ServerUrl } from './api.js';

/** Past this many combinations of a server's variables, they are varied one at a time. */
const MOST_COMBINATIONS = 256;

/** In Swagger 2.0 an operation may have its own `schemes`. */
export function readRootServers(root: Node, reader: ReaderContext, operation?: Element): Servers {
  if (!reader.isSwagger) {
    const implicit = {
      node: root,
      subject: THE_API,
      urls: [{ node: root, origin: '', basePath: '' }],
    };
    return readServers(root.get('servers'), THE_API, reader) ?? implicit;
  }
  const host = textOf(root.get('host'))?.replace(/^\w+:\/\//, '');
  const basePath = `/${textOf(root.get('basePath')) ?? ''}`.replace(/^\/+/, '/');
  const schemes = (operation?.node ?? root).get('schemes');
  const node = (operation && schemes) ?? root.get('basePath') ?? root.get('host') ?? root;
  const prefixes = textsOf(schemes).map((scheme) => `${scheme}:`);
  const urls = (prefixes.length > 0 ? prefixes : ['']).map((prefix) =>
    splitUrl(prefix || host ? `${prefix}//${host ?? ''}${basePath}` : basePath, node),
  );
  return { node, subject: operation?.subject ?? THE_API, urls };
}

/** Undefined when the list is absent or empty, and so inherited. */
export function readServers(
  list: Node | undefined,
  subject: Subject,
  reader: ReaderContext,
): Servers | undefined {
  if (!list) return undefined;
  const urls = reader.list(list).flatMap((item) => {
    reader.tolerateReference(item, 'a server');
    const server = reader.object(item, 'a server');
    return server ? expand(server, reader).map((url) => splitUrl(url, server)) : [];
  });
  return urls.length > 0 ? { node: list, subject, urls } : undefined;
}

/** Every URL that the server stands for, the default one first. */
function expand(server: Node, reader: ReaderContext): string[] {
  const template = textOf(server.get('url')) ?? '';
  const variables = new Map(membersOf(server.get('variables')));
  const choices = new Map<string, string[]>();
  for (const name of placeholdersOf(template)) {
    const variable = variables.get(name)?.follow();
    const values = [...textsOf(variable?.get('default')), ...textsOf(variable?.get('enum'))];
    if (values.length > 0) choices.set(name, [...new Set(values)]);
    else
      reader.assume(
        server,
        `The server variable ${code(name)} has no value, so it was read as any text.`,
      );
  }
  const count = [...choices.values()].reduce((product, values) => product * values.length, 1);
  let settings: Map<string, string>[] = [new Map()];
  for (const [name, values] of choices) {
    const bases = count <= MOST_COMBINATIONS ? settings : settings.slice(0, 1);
    const varied = values
      .slice(1)
      .flatMap((value) => bases.map((base) => new Map(base).set(name, value)));
    settings = [...settings, ...varied];
  }
  return settings.map((setting) =>
    fillIn(template, (name) => setting.get(name) ?? choices.get(name)?.[0]),
  );
}

function splitUrl(url: string, node: Node): ServerUrl {
  // People write `api.example.com/v1` and mean a host, though by the standard it is a path.
  const written = /^(?:[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}|localhost)(?::\d+)?(?:\/|$)/i.test(url)
    ? `//${url}`
    : url;
  const [, origin = '', path = ''] = /^((?:[^/]*:)?\/\/[^/]*)?(.*)$/s.exec(written.trim()) ?? [];
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  return {
    node,
    origin: origin.toLowerCase().replace(/^(https:.*):443$|^(http:.*):80$/, '$1$2'),
    basePath: segments.map((segment) => `/${segment}`).join(''),
  };
}

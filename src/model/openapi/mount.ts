/** A service's API as the clients of a gateway see it. */
import type { Document } from '../../document/document.js';
import { kindOf } from '../../document/kind.js';
import { errorAt } from '../reader-context.js';
import { THE_API } from '../subject.js';
import type { Api, Servers } from './api.js';
import { readApi } from './read-api.js';

/** The prefix goes before each base path. Hosts are dropped: no client talks to a service itself. */
export function mountedApi(document: Document, prefix: string): Api {
  if (kindOf(document) !== 'openapi') {
    throw errorAt(document.root, 'a gateway is made only of OpenAPI and Swagger descriptions');
  }
  const api = readApi({ ...document, pathPrefix: prefix });
  const mounted = ({ node, urls }: Servers): Servers => {
    const byPath = new Map(urls.map((url) => [prefix + url.basePath, url.node]));
    const inner = [...byPath].map(([basePath, at]) => ({ node: at, origin: '', basePath }));
    return { node, subject: THE_API, urls: inner };
  };
  const operations = api.operations.map((one) => ({ ...one, servers: mounted(one.servers) }));
  return { ...api, operations };
}

/** Specs and their references over HTTP, from the hosts that the user named and no others. */

import { InputError } from '../../base/errors.js';
import { isUrl } from '../../base/paths.js';
import type { Source, Spec } from '../source.js';
import { type DownloadOptions, download, type Network, parseUrl, shownUrl } from './download.js';

/** An entry is `host` for any port, `host:port`, or `*.domain`. A pasted `https://` does no harm. */
function isAllowed(url: URL, allowedHosts: readonly string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return allowedHosts.some((entry) => {
    const host = entry.toLowerCase().replace(/^https?:\/\/|\/$/g, '');
    const actual = /:\d+$/.test(host) ? `${url.hostname}:${port}` : url.hostname;
    return host.startsWith('*.') ? actual.endsWith(host.slice(1)) : actual === host;
  });
}

function httpSource(mayFetch: (url: URL) => boolean, options: DownloadOptions): Source {
  return {
    async read(address) {
      const file = shownUrl(address);
      const check = (url: URL, isRedirect: boolean): void => {
        if (mayFetch(url)) return;
        const why = isRedirect ? `it redirects to ${url.host}` : 'remote references are off';
        const how = `pass --allow-host ${url.host} (the Action's input allowed-hosts, the library's allowedHosts)`;
        throw new InputError(`${why}; to read from that host, ${how}`, { file });
      };
      return (await download(parseUrl(address, file), file, { ...options, check }))?.bytes;
    },
  };
}

/**
 * The spec at a URL. The user chose this server, so it may redirect anywhere. References are
 * resolved against the final URL, as in a browser, and may be fetched from both the first and the
 * final host.
 */
export async function urlSpec(address: string, network: Network = {}): Promise<Spec> {
  const { allowedHosts = [], accessTo, fetch } = network;
  const file = shownUrl(address);
  const asked = parseUrl(address, file);
  const options = { fetch, access: accessTo?.(asked.origin) };
  const root = await download(asked, file, options);
  if (!root) throw new InputError('the file does not exist (HTTP status 404 or 410)', { file });
  const entry = root.url.origin + root.url.pathname;
  const hosts = [asked.host, root.url.host];
  const others = httpSource(
    (url) => hosts.includes(url.host) || isAllowed(url, allowedHosts),
    options,
  );
  return {
    entry,
    source: { read: async (name) => (name === entry ? root.bytes : others.read(name)) },
  };
}

/** The same spec, with its references to URLs fetched if their host is listed, and refused if not. */
export function withRemoteReferences(spec: Spec, { allowedHosts = [], fetch }: Network): Spec {
  if (isUrl(spec.entry)) return spec;
  const remote = httpSource((url) => isAllowed(url, allowedHosts), { fetch });
  const read: Source['read'] = (name) => (isUrl(name) ? remote : spec.source).read(name);
  return { ...spec, source: { ...spec.source, read } };
}

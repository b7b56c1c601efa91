/** The usual proxy variables, which Node itself ignores. */

import { InputError } from '../../base/errors.js';
import type { Fetch } from './download.js';

function variable(name: string): string | undefined {
  return process.env[name] || process.env[name.toUpperCase()] || undefined;
}

/** As in curl, a name covers its subdomains too. */
function isExempt(url: URL): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const spellings = [url.hostname, url.hostname.replace(/^\[|\]$/g, ''), `${url.hostname}:${port}`];
  const entries =
    variable('no_proxy')
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => {
    const name = entry.replace(/^\*?\./, '');
    return name === '*' || spellings.some((host) => `.${host}`.endsWith(`.${name}`));
  });
}

export function proxyFor(url: URL): string | undefined {
  const proxy = variable(`${url.protocol.slice(0, -1)}_proxy`) ?? variable('all_proxy');
  if (proxy === undefined || isExempt(url)) return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return address;
  // The value is not shown, because it may contain a password.
  throw new InputError(`the proxy variable that applies to ${url.host} is no http or https URL`);
}

export const proxiedFetch: Fetch = async (url, options) =>
  (await import('./request.js')).request(url, options, proxyFor(url));

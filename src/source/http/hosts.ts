/** Turns the config's `hosts` and the `headers` option into request headers and limits. */

import { InputError } from '../../base/errors.js';
import type { HostSettings } from '../source.js';
import { type Access, type Network, parseUrl } from './download.js';
import { proxiedFetch } from './proxy.js';

export interface NetworkSettings {
  readonly allowedHosts?: readonly string[];
  /** By origin. */
  readonly hosts?: Readonly<Record<string, HostSettings>>;
  /** Lines such as `Authorization: Bearer $TOKEN`, for the one origin among `named`. */
  readonly headers?: readonly string[];
  /** The specs and baselines that were named together with `headers`. */
  readonly named?: readonly string[];
  /** Why `hosts` may not send a variable, or undefined if it may. */
  readonly refusalOf?: (name: string, value: string) => string | undefined;
}

const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g;
const HEADER_LINE = /^([\w!#$%&'*+.^`|~-]+):\s*(.*)$/s;

export function networkOf({ allowedHosts, hosts = {}, ...given }: NetworkSettings): Network {
  const headers = (given.headers ?? []).map(headerOf);
  const target = headers.length > 0 ? soleOrigin(given.named ?? []) : undefined;
  const accessTo = (origin: string): Access => {
    const [, host = {}] = Object.entries(hosts).find(([key]) => originOf(key) === origin) ?? [];
    checkVariables(host, origin, given.refusalOf);
    const templates = [
      ...Object.entries(host.headers ?? {}),
      ...(origin === target ? headers : []),
    ];
    const megabytes = host['max-megabytes'];
    return {
      origin,
      headers: headersOf(templates, host, origin),
      timeoutSeconds: host['timeout-seconds'],
      maxBytes: megabytes && megabytes * 1024 * 1024,
    };
  };
  return { allowedHosts, accessTo, fetch: proxiedFetch };
}

function checkVariables(
  { headers = {}, username = '', password = '' }: HostSettings,
  origin: string,
  refusalOf: NetworkSettings['refusalOf'],
): void {
  const templates = [...Object.values(headers), username, password].join(' ');
  for (const [, bare, braced] of templates.matchAll(VARIABLE)) {
    const name = bare ?? braced ?? '';
    const refusal = refusalOf?.(name, process.env[name] ?? '');
    if (refusal) throw new InputError(`"hosts" cannot send ${name} to ${origin}: ${refusal}`);
  }
}

function originOf(address: string): string {
  return parseUrl(address, address).origin;
}

function headerOf(line: string): [name: string, template: string] {
  const [, name, template = ''] = HEADER_LINE.exec(line) ?? [];
  if (name === undefined) throw new InputError('a header must be written as "Name: value"');
  return [name, template];
}

function soleOrigin(named: readonly string[]): string {
  const addresses = named.flatMap(
    (text) => /^(?:maven\+)?(https?:\/\/[^/?#]+)/i.exec(text)?.[1] ?? [],
  );
  const [origin, ...others] = new Set(addresses.map(originOf));
  if (origin !== undefined && others.length === 0) return origin;
  const found = origin === undefined ? 'no URL is' : 'URLs of several servers are';
  throw new InputError(
    `headers are given, but ${found} named with them; give each server its own under "hosts" in the config`,
  );
}

/** Errors name variables and headers, never their values. */
function headersOf(
  templates: readonly [string, string][],
  { username, password }: HostSettings,
  origin: string,
): Access['headers'] {
  const filled = (template: string): string =>
    template.replace(VARIABLE, (_, bare, braced) => {
      const name: string = bare ?? braced;
      const value = process.env[name]?.replace(/\r?\n$/, '');
      if (value) return value;
      throw new InputError(`the environment variable ${name}, needed for ${origin}, is not set`);
    });
  const headers = new Map<string, string>();
  if (username !== undefined || password !== undefined) {
    const pair = `${filled(username ?? '')}:${filled(password ?? '')}`;
    headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`);
  }
  for (const [name, template] of templates) {
    const value = filled(template);
    if (!/^[\t\x20-\x7e]*$/.test(value)) {
      throw new InputError(`the header ${name} for ${origin} holds a line break or is not ASCII`);
    }
    headers.set(name.toLowerCase(), value);
  }
  return headers.size > 0 ? Object.fromEntries(headers) : undefined;
}

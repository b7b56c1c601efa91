/** The ways in which a user names a spec. */
import { fileURLToPath } from 'node:url';
import { InputError } from '../base/errors.js';
import { isUrl } from '../base/paths.js';
import { fileSpec } from './disk/files.js';
import type { Network } from './http/download.js';
import { urlSpec } from './http/url.js';
import type { Spec } from './source.js';
import { type SpecText, specInMemory } from './spec-in-memory.js';

export type { SpecText };

/** A path, a URL, a spec in memory, or a parsed OpenAPI object. */
export type SpecInput = string | URL | SpecText | object;

export async function specOf(input: SpecInput, network: Network): Promise<Spec> {
  if (typeof input === 'string' || input instanceof URL) {
    const address = String(input);
    if (/^file:\/\//i.test(address)) return fileSpec(fileURLToPath(address));
    if (address.includes('\n')) {
      throw new InputError("a string is a path or a URL; pass a spec's content as { text }");
    }
    return isUrl(address) ? urlSpec(address, network) : fileSpec(address);
  }
  if (typeof input !== 'object' || input === null) {
    throw new InputError('a spec is a path, a URL, a parsed object or { text, files }');
  }
  return specInMemory(input);
}

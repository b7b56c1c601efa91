/** How the browser build reaches specs and configs: without a disk and without the validator. */

import { InputError } from '../base/errors.js';
import type { CompareOptions, SpecInput } from '../index.js';
import type { Platform } from '../library/pair.js';
import { readPolicy } from '../policy/config/read.js';
import type { Extension } from '../policy/extension.js';
import { NO_POLICY, type Policy } from '../policy/policy.js';
import type { Network } from '../source/http/download.js';
import { urlSpec } from '../source/http/url.js';
import type { Spec } from '../source/source.js';
import { specInMemory } from '../source/spec-in-memory.js';

export const BROWSER: Platform = {
  policyOf,
  networkOf: ({ allowedHosts }) => ({ allowedHosts }),
  specOf,
  findFiles: async (file) => {
    throw new InputError('the browser build reads no files, so leave consumers out', { file });
  },
};

async function specOf(input: SpecInput, network: Network): Promise<Spec> {
  const isAddress = typeof input === 'string' || input instanceof URL;
  if (!isAddress && typeof input === 'object' && input !== null) return specInMemory(input);
  const base = globalThis.location?.href;
  if (isAddress && !String(input).includes('\n') && URL.canParse(input, base)) {
    return urlSpec(new URL(input, base).href, network);
  }
  throw new InputError('in a browser, a spec is a URL, a parsed object or { text, files }');
}

async function policyOf(
  { config, validate }: CompareOptions,
  extensions: readonly Extension[],
): Promise<Policy> {
  const host = { source: { read: refuseFile }, importModule: refuseFile };
  const policy = config
    ? await readPolicy([config], host, extensions)
    : { ...NO_POLICY, extensions };
  if (validate ?? policy.validate) {
    throw new InputError('the browser build has no validator, so leave validate off');
  }
  return policy;
}

async function refuseFile(file: string): Promise<never> {
  const instead = 'pass the config as an object, and its modules as extensions';
  throw new InputError(`the browser build reads no files: ${instead}`, { file });
}

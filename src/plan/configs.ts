/** The configs that a revision holds. */

import { posix } from 'node:path';
import { InputError } from '../base/errors.js';
import { keptIn } from '../base/once.js';
import { isInFolder } from '../base/paths.js';
import type { ConfigHost } from '../policy/config/read.js';
import { CONFIG_NAMES, NO_POLICY, type Policy } from '../policy/policy.js';
import { findSpecs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { isForeign, isInstalled } from '../source/discovery/layout.js';
import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';

/** Adds the configs that services keep in their own folders, below that of `policy`. */
export async function withServices(policy: Policy, tree: Tree, host: ConfigHost): Promise<Policy> {
  const top = posix.dirname(policy.ownFile ?? '.');
  const rankOf = (path: string): number =>
    CONFIG_NAMES.findIndex((name) => path.endsWith(`/${name}`));
  const depthOf = (path: string): number => path.split('/').length;
  const all = [...tree.files.keys()].filter(
    (path) => rankOf(path) >= 0 && isInFolder(posix.dirname(path), top) && !isInstalled(path),
  );
  // A service may have the name of a test folder, and then only its spec tells.
  const specs = all.some((path) => isForeign(path))
    ? await findSpecs([tree], []).catch(noneIfNothingFound)
    : [];
  const names = all
    .filter((path) => !isForeign(path) || specs.some((one) => isInFolder(one, posix.dirname(path))))
    .sort((a, b) => depthOf(a) - depthOf(b) || rankOf(a) - rankOf(b));
  const searched = { ...policy, services: { apis: [], gateways: [] } };
  if (names.length === 0) return searched;
  const { withServiceConfigs } = await import('../policy/config/services.js');
  return withServiceConfigs(searched, names, host);
}

const configs = new WeakMap<Tree, Promise<Policy | undefined>>();

/**
 * The config at a baseline. The old API must be assembled by it, because the change under test may
 * have dropped a service, changed a prefix or renamed a command. Undefined when the baseline has no
 * config, or an invalid one, which nobody can fix any more.
 */
export async function formerConfig(current: Policy, tree: Tree): Promise<Policy | undefined> {
  if (current.appliesToPast) return current;
  return keptIn(configs, tree, async () => {
    const { roots, ownFile, services } = current;
    // The change may have deleted the config, or given it the other extension.
    const usual = services && !tree.files.has(ownFile ?? '') ? CONFIG_NAMES : [];
    const names = [...roots, ...usual].filter((name) => tree.files.has(name));
    const policy = await unlessInvalid(tree, (read) =>
      policyFrom(names, { source: { read } }, services && tree),
    );
    return policy?.files.length ? policy : undefined;
  });
}

/** The configs of these names, and with `tree` those of its services. */
export async function policyFrom(
  names: readonly string[],
  host: ConfigHost,
  tree?: Tree,
): Promise<Policy> {
  const top =
    names.length > 0
      ? await (await import('../policy/config/read.js')).readPolicy(names, host)
      : NO_POLICY;
  return tree ? withServices(top, tree, host) : top;
}

/** Undefined when the config is invalid. A file that cannot be fetched stays an error. */
export function unlessInvalid(
  source: Source,
  load: (read: Source['read']) => Promise<Policy>,
): Promise<Policy | undefined> {
  let isUnreachable = false;
  const read: Source['read'] = (name) =>
    source.read(name).catch((error: unknown) => {
      isUnreachable = true;
      throw error;
    });
  return load(read).catch((error: unknown) => {
    if (error instanceof InputError && !isUnreachable) return undefined;
    throw error;
  });
}

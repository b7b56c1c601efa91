/**
 * Reads the config at a baseline revision. The old API must be assembled by the old config, because
 * the change under test may have dropped a service, changed a prefix or renamed a command.
 */

import { InputError } from '../base/errors.js';
import type { Policy } from '../policy/policy.js';
import type { Tree } from '../source/git/tree.js';

const configs = new WeakMap<Tree, Promise<Policy | undefined>>();

/** Undefined when the baseline has no config, or an invalid one, which nobody can fix any more. */
export function formerConfig(current: Policy, tree: Tree): Promise<Policy | undefined> {
  const config = configs.get(tree) ?? read(current, tree);
  configs.set(tree, config);
  return config;
}

async function read({ roots }: Policy, tree: Tree): Promise<Policy | undefined> {
  const names = roots.filter((name) => tree.files.has(name));
  if (names.length === 0) return undefined;
  const { readPolicy } = await import('../policy/config/read.js');
  let isUnreachable = false;
  const read = (name: string): Promise<Uint8Array | undefined> =>
    tree.read(name).catch((error: unknown) => {
      isUnreachable = true;
      throw error;
    });
  try {
    return await readPolicy(names, { source: { read } });
  } catch (error) {
    if (error instanceof InputError && !isUnreachable) return undefined;
    throw error;
  }
}

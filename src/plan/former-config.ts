/**
 * The config as a baseline has it. It says how that side's API was put together, which the change
 * under test may have altered: a service dropped, a prefix changed, a command renamed.
 */

import { InputError } from '../base/errors.js';
import type { Policy } from '../policy/policy.js';
import type { Tree } from '../source/git/tree.js';

const configs = new WeakMap<Tree, Promise<Policy | undefined>>();

/** Undefined when the baseline has no config, or a faulty one, which can no longer be mended. */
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

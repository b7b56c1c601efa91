/** The policy of a run, and whether the change under test edits it. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_NAMES, FOREIGN_NAMES, NO_POLICY, type Policy } from '../policy/policy.js';
import { importDefault } from '../source/disk/import-module.js';
import type { Source } from '../source/source.js';
import { workspacePath } from './inputs.js';

async function existing(source: Source, names: readonly string[]): Promise<string[]> {
  const contents = await Promise.all(names.map((name) => source.read(name)));
  return names.filter((_, index) => contents[index] !== undefined);
}

async function importFromWorkspace(name: string): Promise<unknown> {
  const path = join(workspacePath(), name);
  if (!existsSync(path)) throw new Error('it is not in the workspace; check it out first');
  return importDefault(path);
}

/** `config` is the input of that name. A privileged job runs no code of the repository. */
export async function readConfig(
  source: Source,
  config: string | undefined,
  isPrivileged: boolean,
): Promise<Policy> {
  const names = config
    ? [config]
    : [
        ...(await existing(source, FOREIGN_NAMES)),
        ...(await existing(source, CONFIG_NAMES)).slice(0, 1),
      ];
  if (names.length === 0) return NO_POLICY;
  const { readPolicy } = await import('../policy/config/read.js');
  return readPolicy(names, {
    source,
    importModule: isPrivileged ? undefined : importFromWorkspace,
  });
}

/** The files of the policy that differ between the two sides, those added or deleted too. */
export async function changedConfigFiles(
  policy: Policy,
  config: string | undefined,
  old: Source,
  next: Source,
): Promise<string[]> {
  const changed: string[] = [];
  for (const name of new Set([
    ...policy.files,
    ...(config ? [] : [...CONFIG_NAMES, ...FOREIGN_NAMES]),
  ])) {
    const [before, after] = await Promise.all([old.read(name), next.read(name)]);
    if (before && after ? Buffer.compare(before, after) !== 0 : before !== after)
      changed.push(name);
  }
  return changed;
}

/** The config on this machine's disk, for the CLI and the library. */
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { ConfigHost } from '../policy/config/read.js';
import type { Extension } from '../policy/extension.js';
import { CONFIG_NAMES, FOREIGN_NAMES, NO_POLICY, type Policy } from '../policy/policy.js';
import { directorySource, repositoryOf } from '../source/disk/files.js';
import type { FindFiles } from '../source/source.js';

/**
 * Finds the nearest config between the working directory and the repository's root, and the config
 * files of other tools that apply.
 */
export function findConfigs(start = process.cwd()): string[] {
  const root = repositoryOf(start) ?? start;
  const existing = (folder: string, names: readonly string[]): string[] =>
    names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  for (let folder = start; ; folder = dirname(folder)) {
    const own = existing(folder, CONFIG_NAMES).slice(0, 1);
    const found = [...existing(folder, FOREIGN_NAMES), ...own];
    if (own.length > 0 || folder === root) {
      return [...found, ...(folder === start ? [] : existing(start, FOREIGN_NAMES))];
    }
  }
}

/**
 * The config's repository. Without one, the working directory if it contains the config, or else
 * the config's folder.
 */
export function rootFor(config: string | object | undefined): string {
  if (typeof config !== 'string') return process.cwd();
  const folder = dirname(resolve(config));
  const isBelow = join(folder, sep).startsWith(join(process.cwd(), sep));
  return repositoryOf(folder) ?? (isBelow ? process.cwd() : folder);
}

/** Finds files on disk alone, for a comparison of two given specs, which has no base revision. */
export function filesUnder(root: string): FindFiles {
  return async (pattern) => {
    const { findOnDisk } = await import('../source/disk/find-files.js');
    return { current: await findOnDisk(root, pattern), base: [] };
  };
}

/** Each of `configs` is a path or a config itself. With none, nothing is loaded. */
export async function localPolicy(
  configs: readonly (string | object)[],
  extensions: readonly Extension[] = [],
): Promise<Policy> {
  if (configs.length === 0) {
    // Where `accept` would create the config.
    const { nameOf } = localHost(repositoryOf(process.cwd()) ?? process.cwd());
    return { ...NO_POLICY, extensions, nameOf };
  }
  const { readPolicy } = await import('../policy/config/read.js');
  const host = localHost(rootFor(configs[0]));
  const named = configs.map((config) =>
    typeof config === 'string' ? host.nameOf(config) : config,
  );
  return readPolicy(named, host, extensions);
}

export function localHost(root: string): Required<ConfigHost> {
  return {
    source: directorySource(root),
    nameOf: (path) => relative(root, resolve(path)).replaceAll(sep, '/'),
    findFiles: filesUnder(root),
    importModule: async (name) =>
      (await import('../source/disk/import-module.js')).importDefault(join(root, name)),
  };
}

/**
 * The variables for a build outside the working tree. As inherited, they would lead it back to the
 * working tree's code or to what was built from that, and both sides would get the same spec.
 */
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join, resolve, sep } from 'node:path';
import { isFile, pathWithin, realPathIn } from '../disk/files.js';

/** Such as `CARGO_TARGET_DIR` and `MIX_BUILD_PATH`. */
const OUTPUT_FOLDER = /(?:^|_)(?:TARGET|BUILD|OUT|OUTPUT|OBJ)_?(?:DIR|PATH|ROOT)$/i;
/** These hold installed tools, which a checkout lacks. `python.ts` looks after what they import. */
const INSTALLATION = /^(?:VIRTUAL_ENV|CONDA_PREFIX|\w+_HOME)$/i;
/** A path in a list, an option or a `file:` URL. Not the host or path of another URL. */
const PATH_IN_TEXT = /(?<=^|[\s=,'"]|\/\/|(?:^|\s)-[A-Z])(?:[A-Za-z]:|\/(?!\/))[^\s,'"]*/g;

export function relocated(
  env: NodeJS.ProcessEnv,
  { root, isTracked }: { readonly root: string; isTracked(name: string): boolean },
  folder: string,
): NodeJS.ProcessEnv {
  const realRoot = realpathSync.native(root);
  const outputs = `${folder}-outputs`;

  /** For a path in the working tree: the same place in `folder`. */
  function counterpart(path: string): { target: string; isSource: boolean } | undefined {
    if (!isAbsolute(path) || path.startsWith('//')) return undefined;
    const rest =
      pathWithin(resolve(root), resolve(path)) ??
      pathWithin(realRoot, resolve(realPathIn(root, path)));
    if (rest === undefined) return undefined;
    return { target: join(folder, rest), isSource: isTracked(rest.replaceAll(sep, '/')) };
  }

  function moved(path: string): string {
    const { target, isSource } = counterpart(path) ?? {};
    // An untracked file, such as a key. The build may replace its copy.
    if (target && !isSource && !existsSync(target) && isFile(path)) {
      cpSync(path, target, { dereference: true, preserveTimestamps: true });
    }
    return target ? target + (path.endsWith('/') ? '/' : '') : path;
  }

  /** Untracked tools, as in `node_modules/.bin`, serve until the build installs its own. */
  function searchedFor(entry: string): string[] {
    const { target, isSource } = counterpart(entry) ?? {};
    if (target === undefined) return [entry];
    return isSource ? [target] : [target, entry];
  }

  function valueFor(name: string, value: string): string {
    const entries = value.split(delimiter);
    if (/^PATH$/i.test(name)) return entries.flatMap(searchedFor).join(delimiter);
    const place = counterpart(value);
    if (INSTALLATION.test(name) && !place?.isSource) return value;
    if (OUTPUT_FOLDER.test(name) && isAbsolute(value) && !place) return join(outputs, name);
    // A space belongs to a path only if that exists, or if the root's own path has one.
    const isOnePath = (entry: string): boolean =>
      isAbsolute(entry) && !entry.startsWith('//') && (existsSync(entry) || root.includes(' '));
    return entries
      .map((entry) => (isOnePath(entry) ? moved(entry) : entry.replace(PATH_IN_TEXT, moved)))
      .join(delimiter);
  }

  return {
    ...(sharesCargoTarget(env) && { CARGO_TARGET_DIR: join(outputs, 'cargo') }),
    ...Object.fromEntries(
      Object.entries(env).map(([name, value = '']) => [name, valueFor(name, value)]),
    ),
  };
}

/** Cargo tells builds apart only by the times of their files, also in a folder that all share. */
function sharesCargoTarget(env: NodeJS.ProcessEnv): boolean {
  const config = join(env.CARGO_HOME ?? join(homedir(), '.cargo'), 'config.toml');
  return isFile(config) && /^\s*(?:build\.)?target-dir\s*=/m.test(readFileSync(config, 'utf8'));
}

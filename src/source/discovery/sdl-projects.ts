/** Tells the SDL files of a server from those of its front ends, its tests and other projects. */
import { posix } from 'node:path';
import { groupBy } from '../../base/group-by.js';
import { oncePer } from '../../base/once.js';
import { commonFolder, foldersAbove, isInFolder } from '../../base/paths.js';
import type { Tree } from '../git/tree.js';
import { isForeign, PARENT_OF_PROJECTS } from './layout.js';
import { ROOTS, type SdlFile } from './sdl-file.js';

const CLIENT_WORD =
  /^.*?(?:^|[/._-])(?:clients?|local|web|webapp|www|front-?end|ui|mobile|ios|android)(?=[/._-])/i;
const MANIFEST =
  /(?:^|\/)(?:package\.json|go\.mod|pom\.xml|build\.gradle(?:\.kts)?|Cargo\.toml|pyproject\.toml|Gemfile|composer\.json|pubspec\.yaml|[^/]+\.csproj)$/;

/** Sets apart the files in folders such as `web` or `test`, unless the others cannot do without them. */
export function withoutClients(files: readonly SdlFile[]): {
  own: SdlFile[];
  clients: SdlFile[][];
} {
  // A word in the folder that holds them all tells none apart.
  const top = commonFolder(files.map(({ path }) => path));
  const byClient = groupBy(files, ({ path, defines }) => {
    const name = posix.relative(top, path);
    if (isForeign(path) && !isForeign(`${top}/`)) return 'tests';
    // In `client.graphql`, a server may define its type `Client`.
    return defines.includes('Client') ? undefined : CLIENT_WORD.exec(name)?.[0];
  });
  const others = byClient.get(undefined) ?? [];
  const defined = new Set(others.flatMap((file) => file.defines));
  const needed = new Set(others.flatMap((file) => [...file.uses, ...file.extends]));
  const clients = [...byClient].flatMap(([name, members]) => {
    const isNeeded = members.some(({ defines }) =>
      defines.some((type) => needed.has(type) && !defined.has(type)),
    );
    return name !== undefined && others.length > 0 && !isNeeded ? [members] : [];
  });
  const apart = new Set(clients.flat());
  return {
    own: files.filter((file) => !apart.has(file)),
    clients: clients.map(withoutClients).flatMap((inner) => [inner.own, ...inner.clients]),
  };
}

/**
 * A front end can keep a field that its server drops, with `extend type` in a file of its own. This
 * finds such files: in another folder, they have a field that a whole schema lost, but none of its types.
 */
export function fieldTakers(
  before: readonly SdlFile[],
  after: readonly SdlFile[],
  tree: Tree,
): Set<string> {
  const takers = before.filter(isWhole).flatMap((whole) => {
    const kept = new Set(after.find(({ path }) => path === whole.path)?.fields);
    const lost = new Set(whole.fields.filter((field) => !kept.has(field)));
    if (kept.size === 0 || lost.size === 0) return [];
    const types = new Set(whole.defines);
    const home = posix.dirname(whole.path);
    const isAway = (path: string): boolean =>
      home === '.' || projectFolders(tree).has(home)
        ? posix.dirname(path) !== home
        : !isInFolder(path, home);
    return after.filter(
      ({ path, fields, defines }) =>
        fields.some((field) => lost.has(field)) &&
        !defines.some((type) => types.has(type)) &&
        isAway(path),
    );
  });
  return new Set(takers.map(({ path }) => path));
}

function isWhole({ defines, extends: extended }: SdlFile): boolean {
  return extended.length === 0 && defines.some((type) => ROOTS.has(type));
}

/** A project is a folder with a manifest, one in a folder such as `apps`, or one at the top. */
export function byProject(files: readonly SdlFile[], tree: Tree): SdlFile[][] {
  const hasRootFile = files.some(({ path }) => !path.includes('/'));
  const isProject = (folder: string): boolean =>
    projectFolders(tree).has(folder) ||
    PARENT_OF_PROJECTS.test(posix.dirname(folder)) ||
    (!hasRootFile && !folder.includes('/'));
  const projectOf = ({ path }: SdlFile): string =>
    `${foldersAbove(path).find(isProject) ?? '.'} ${isForeign(path)}`;
  return [...groupBy(files, projectOf).values()];
}

const projectFolders = oncePer(
  (tree: Tree): ReadonlySet<string> =>
    new Set([...tree.files.keys()].filter((path) => MANIFEST.test(path)).map(posix.dirname)),
);

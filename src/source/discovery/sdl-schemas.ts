/**
 * Sorts GraphQL SDL files into schemas. Every file that defines a type gets into one. Files that are
 * wrongly joined can hide a removal, as a front end's `extend type` does for its server's field,
 * so files of different projects stay apart unless they need each other.
 */
import { posix } from 'node:path';
import { caught, UnavailableError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { keptIn } from '../../base/once.js';
import { commonFolder, foldersAbove } from '../../base/paths.js';
import type { SpecPair, TrackedSpec, Tree } from '../git/tree.js';
import { SDL_FILE } from '../sdl-names.js';
import { isForeign } from './layout.js';
import { hasDefinitions, hasTypes, ROOTS, type SdlFile, scanSdl } from './sdl-file.js';
import { byProject, fieldTakers, withoutClients } from './sdl-projects.js';

/** The files of one schema. */
interface SdlSchema {
  readonly paths: readonly string[];
  readonly isRootless: boolean;
}

/** What a set of files needs to count as a schema: `type Query`, `extend type Query`, or no root. */
type Root = 'defined' | 'extended' | 'none';

/**
 * Pairs the schemas that `paths` form in the two trees. The old grouping decides, so that a change
 * cannot hide a removal by bringing two schemas together. `pattern` is what the user named them by.
 */
export async function sdlPairs(
  oldTree: Tree,
  newTree: Tree,
  paths: readonly string[],
  pattern?: string,
): Promise<SpecPair[]> {
  const oldScan = await scanned(oldTree, paths);
  const newScan = oldTree === newTree ? oldScan : await scanned(newTree, paths);
  const takers = fieldTakers(oldScan.files, newScan.files, newTree);
  const before = schemasIn(oldTree, oldScan, takers, pattern);
  const after = oldTree === newTree ? before : schemasIn(newTree, newScan, takers, pattern);
  const oldPaths = new Set(before.flatMap((schema) => schema.paths));
  const newSchemas = new Map(after.flatMap((one) => one.paths.map((path) => [path, one] as const)));
  const sides = before.map((old): [SdlSchema | undefined, SdlSchema | undefined] => {
    const successors = [...new Set(old.paths.flatMap((path) => newSchemas.get(path) ?? []))];
    const kept = old.paths.filter((path) => newSchemas.has(path));
    const joined = successors.flatMap((one) => one.paths.filter((path) => !oldPaths.has(path)));
    const isRootless = successors.every((one) => one.isRootless);
    return [old, kept.length > 0 ? { paths: [...kept, ...joined].sort(), isRootless } : undefined];
  });
  for (const next of after) {
    if (!next.paths.some((path) => oldPaths.has(path))) sides.push([undefined, next]);
  }

  const taken = new Set<string>();
  return sides.map(([old, next]) => {
    const all = [...new Set([...(old?.paths ?? []), ...(next?.paths ?? [])])];
    const folder = all.length > 1 ? commonFolder(all) : undefined;
    const isWholePattern = pattern !== undefined && sides.length === 1;
    const name = isWholePattern && folder ? pattern.replace(/\/$/, '') : folder;
    const entry = name !== undefined && !taken.has(name) ? name : undefined;
    if (name) taken.add(name);
    const specOf = (source: Tree, { paths }: SdlSchema): TrackedSpec => {
      const isListed = entry !== undefined && paths.some((path) => source.files.has(path));
      return { source, entry: isListed ? entry : (paths[0] ?? ''), companions: paths };
    };
    const isMinor = [old, next].every((schema) => !schema || schema.isRootless);
    return { old: old && specOf(oldTree, old), new: next && specOf(newTree, next), isMinor };
  });
}

/**
 * Lets the GraphQL schemas among `pairs` use types that they do not define. The exception is a
 * single schema that the user named, where another file has such a type: it would go unchecked.
 */
export function withPartialSchemas(
  pairs: readonly SpecPair[],
  areNamed: boolean,
): Promise<SpecPair[]> {
  const pathsOf = (spec?: TrackedSpec): readonly string[] =>
    spec?.companions ?? (spec && SDL_FILE.test(spec.entry) ? [spec.entry] : []);
  const isSole =
    areNamed && pairs.filter((pair) => pathsOf(pair.new ?? pair.old).length > 0).length === 1;
  async function partial(spec?: TrackedSpec): Promise<TrackedSpec | undefined> {
    const paths = pathsOf(spec);
    if (!spec || paths.length === 0) return spec;
    return isSole && (await needsOtherFiles(spec.source, paths))
      ? spec
      : { ...spec, isPartial: true };
  }
  return Promise.all(
    pairs.map(async (pair) => ({
      ...pair,
      old: await partial(pair.old),
      new: await partial(pair.new),
    })),
  );
}

async function needsOtherFiles(tree: Tree, paths: readonly string[]): Promise<boolean> {
  const { files } = await scanned(tree, paths);
  const known = new Set(
    files.flatMap((file) => [...file.defines, ...file.extends, ...file.scalars]),
  );
  const lacking = new Set(files.flatMap(({ uses }) => uses).filter((name) => !known.has(name)));
  if (lacking.size === 0) return false;
  const others = [...tree.files.keys()].filter((path) => SDL_FILE.test(path) && !isForeign(path));
  return (await scanned(tree, others)).files.some(({ defines }) =>
    defines.some((name) => lacking.has(name)),
  );
}

interface SdlScan {
  /** Those that define anything. */
  readonly files: readonly SdlFile[];
  /** The paths of those whose content the clone lacks. */
  readonly unread: readonly string[];
}

export async function scanned(tree: Tree, paths: readonly string[]): Promise<SdlScan> {
  const contents = await Promise.all(
    paths.map((path) => tree.read(path).catch(caught(UnavailableError))),
  );
  const unread = paths.filter((_, index) => contents[index] instanceof UnavailableError);
  const files = contents.flatMap((bytes, index) =>
    !bytes || bytes instanceof UnavailableError ? [] : scanSdl(paths[index] ?? '', bytes),
  );
  return { files: files.filter(hasDefinitions), unread };
}

function schemasIn(
  tree: Tree,
  { files, unread }: SdlScan,
  apart: ReadonlySet<string>,
  pattern?: string,
): SdlSchema[] {
  const { own, clients } = withoutClients(files.filter(({ path }) => !apart.has(path)));
  return [
    ...(pattern === undefined ? discovered(own, tree) : named(own, tree)),
    ...clients.flatMap((each) => grouped(each)),
    ...grouped(files.filter(({ path }) => apart.has(path))),
    ...unread.map((path) => ({ paths: [path], isRootless: true })),
  ];
}

/** Each project gives its whole schemas first. What is left may belong together across projects. */
function discovered(files: readonly SdlFile[], tree: Tree): SdlSchema[] {
  const whole = byProject(files, tree).flatMap((each) => grouped(each, ['defined'], files));
  return [...whole, ...grouped(without(whole, files))];
}

/** The files that one pattern matches are one schema, unless they plainly form several. */
function named(files: readonly SdlFile[], tree: Tree): SdlSchema[] {
  const schemas = grouped(files);
  const fields = byProject(files, tree).flatMap((each) => [
    ...new Set(each.flatMap((file) => file.fields)),
  ]);
  const isSeveral =
    schemas.filter(({ isRootless }) => !isRootless).length > 1 ||
    new Set(fields).size < fields.length ||
    redeclares(files);
  if (isSeveral || files.length === 0) return schemas;
  return [{ paths: files.map(({ path }) => path), isRootless: false }];
}

function without(schemas: readonly SdlSchema[], files: readonly SdlFile[]): SdlFile[] {
  const taken = new Set(schemas.flatMap(({ paths }) => paths));
  return files.filter(({ path }) => !taken.has(path));
}

/**
 * A file that is no schema by itself belongs to the nearest enclosing folder whose files form one.
 * Each of `roots` is tried for the files that are left. A type that none of `all` defines is taken
 * for a scalar that the server supplies.
 */
function grouped(
  files: readonly SdlFile[],
  [root, ...laxer]: readonly Root[] = ['defined', 'extended', 'none'],
  all: readonly SdlFile[] = files,
): SdlSchema[] {
  if (!root || files.length === 0) return [];
  const defined = new Set(all.flatMap((file) => file.defines));
  const used = new Set(files.flatMap(({ uses }) => uses));
  const byFolder = new Map<string, SdlFile[]>();
  for (const file of files) {
    for (const folder of foldersAbove(file.path)) keptIn(byFolder, folder, () => []).push(file);
  }
  const isSchemaByFolder = new Map<string, boolean>();
  const isSchemaFolder = (folder: string): boolean =>
    keptIn(isSchemaByFolder, folder, () => formSchema(byFolder.get(folder) ?? [], root, defined));
  // Unused scalars or types, such as stubs for an editor, must not merge two schemas into one.
  const isStub = (file: SdlFile): boolean =>
    file.extends.length + file.uses.length === 0 &&
    [...file.defines, ...file.scalars].every((name) => !ROOTS.has(name) && !used.has(name));
  const hasOneRoot = (folder: string): boolean =>
    isSchemaFolder(folder) &&
    byFolder.get(folder)?.filter(({ defines }) => defines.includes('Query')).length === 1;
  const places = new Set(
    files.flatMap((file) => {
      if (root === 'none') return foldersAbove(file.path).find(isSchemaFolder) ?? file.path;
      if (!hasTypes(file) && hasOneRoot(posix.dirname(file.path))) return posix.dirname(file.path);
      if (isStub(file)) return [];
      if (formSchema([file], root, defined)) return file.path;
      return foldersAbove(file.path).find(isSchemaFolder) ?? [];
    }),
  );
  const outermost = ({ path }: SdlFile): string | undefined =>
    [path, ...foldersAbove(path)].findLast((place) => places.has(place));
  const schemas = [...groupBy(files, outermost)].flatMap(([place, members]) =>
    place ? { paths: members.map(({ path }) => path), isRootless: root === 'none' } : [],
  );
  return [...schemas, ...grouped(without(schemas, files), laxer)];
}

/** Whether the files have a root, hold each of `defined` that they use, and define nothing twice. */
function formSchema(files: readonly SdlFile[], root: Root, defined: ReadonlySet<string>): boolean {
  const own = files.flatMap((file) => file.defines);
  const extended = files.flatMap((file) => file.extends);
  const types = own.filter((name) => !ROOTS.has(name));
  const known = new Set([...own, ...files.flatMap((file) => file.scalars)]);
  // A federation subgraph extends types that another one defines.
  if (root === 'extended') for (const name of extended) known.add(name);
  const needed = [...files.flatMap(({ uses }) => uses), ...extended];
  return (
    (root === 'none' || known.has('Query') || known.has('schema')) &&
    new Set(types).size === types.length &&
    needed.every((name) => known.has(name) || ROOTS.has(name) || !defined.has(name)) &&
    !redeclares(files)
  );
}

/** Whether a file extends a type with a field that another file gives it too. No server allows that. */
function redeclares(files: readonly SdlFile[]): boolean {
  const owners = groupBy(
    files.flatMap((file) => [...new Set(file.fields)].map((field) => ({ field, file }))),
    ({ field }) => field,
  );
  return [...owners].some(([field, declarations]) => {
    const [type = ''] = field.split('.');
    const isExtension = ({ file }: { file: SdlFile }): boolean => file.extends.includes(type);
    return declarations.some(isExtension) && !declarations.every(isExtension);
  });
}

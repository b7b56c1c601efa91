/**
 * Groups GraphQL SDL files into schemas: a file may be a schema by itself, or form one with others
 * in its folder. Like the rest of discovery it scans the text without parsing it, so that a
 * malformed schema is still found.
 */
import { posix } from 'node:path';
import type { Tree } from '../git/tree.js';
import { asciiOf } from '../sniff.js';

interface SdlFile {
  readonly path: string;
  readonly defines: readonly string[];
  readonly extends: readonly string[];
  readonly scalars: readonly string[];
  readonly uses: readonly string[];
}

const STRINGS_AND_COMMENTS = /"""[\s\S]*?(?<!\\)"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const DIRECTIVE = /(?<!directive\s{0,20})@\w+(?:\s*\([^)]*\))?/g;
const DEFAULT = /=\s*\{[^}]*\}/g;
const DEFINITION_START =
  /(?<=^|[\s}])(extend\s+)?(?:(type|interface|union|enum|input|scalar)\s+(\w+)|(schema)\s*$)/g;
const ALWAYS_KNOWN = /^(?:Int|Float|String|Boolean|ID|AWS\w+|_\w*|FieldSet|\w+__\w+)$/;
const ROOTS = new Set(['schema', 'Query', 'Mutation', 'Subscription']);

function readSdl(path: string, bytes: Uint8Array): SdlFile {
  const text = asciiOf(bytes)
    .replace(STRINGS_AND_COMMENTS, ' ')
    .replace(DIRECTIVE, ' ')
    .replace(DEFAULT, ' ');
  const file = { path, defines: [] as string[], extends: [] as string[], scalars: [] as string[] };
  const uses: string[] = [];
  let [depth, isInType] = [0, false];
  for (const piece of text.split(/([{}])/)) {
    if (piece === '{' || piece === '}') depth += piece === '{' ? 1 : -1;
    else if (depth > 0 && isInType) uses.push(...namesIn(piece, /:[\s[]*\w+/g));
    else if (depth <= 0) {
      const heads = [...piece.matchAll(DEFINITION_START)];
      for (const [, extension, keyword, name, schema] of heads) {
        const list = keyword === 'scalar' ? file.scalars : extension ? file.extends : file.defines;
        list.push(name ?? schema ?? '');
      }
      isInType = heads.length > 0;
      if (isInType) uses.push(...namesIn(piece, /(?:\bimplements|[&|]|\bunion\s+\w+\s*=)\s*\w+/g));
    }
  }
  // The locations of a directive are listed like the members of a union.
  return { ...file, uses: uses.filter((name) => !ALWAYS_KNOWN.test(name) && !LOCATION.test(name)) };
}

const LOCATION =
  /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|SCHEMA|SCALAR|OBJECT|INTERFACE|UNION|ENUM|[A-Z_]+_(?:DEFINITION|SPREAD|FRAGMENT|VALUE|OBJECT))$/;

function namesIn(text: string, pattern: RegExp): string[] {
  return (text.match(pattern) ?? []).map((found) => found.replace(/^.*\W/s, ''));
}

/** The type names that a file defines. They identify a schema after it has been moved. */
export function typeNamesIn(bytes: Uint8Array): string[] {
  return readSdl('', bytes).defines.filter((name) => !ROOTS.has(name));
}

export function definesTypes(bytes: Uint8Array = new Uint8Array()): boolean {
  const file = readSdl('', bytes);
  return file.defines.length + file.extends.length > 0;
}

export function isCompleteSdl(bytes: Uint8Array): boolean {
  return formCompleteSchema([readSdl('', bytes)], true);
}

/** Whether the files define a query root and every type that they use, and define no type twice. */
function formCompleteSchema(files: readonly SdlFile[], mayExtendRoot: boolean): boolean {
  const defined = files.flatMap((file) => file.defines);
  const extended = files.flatMap((file) => file.extends);
  const own = defined.filter((name) => !ROOTS.has(name));
  const known = new Set([...defined, ...extended, ...files.flatMap((file) => file.scalars)]);
  const isRoot = (name: string): boolean => name === 'Query' || name === 'schema';
  const hasOrphans = extended.some((name) => !ROOTS.has(name) && !defined.includes(name));
  return (
    (mayExtendRoot ? [...known] : hasOrphans ? [] : defined).some(isRoot) &&
    new Set(own).size === own.length &&
    files.every(({ uses }) => uses.every((name) => known.has(name)))
  );
}

export function isInFolder(path: string, folder: string): boolean {
  return folder === '.' ? path !== '.' : path.startsWith(`${folder}/`);
}

export interface Grouping {
  /** Files and folders, each a schema. */
  readonly schemas: string[];
  /** Files with types that belong to none of them. */
  readonly strays: string[];
}

/**
 * A file that is not a complete schema belongs to the nearest enclosing folder whose files form
 * one. Failing that, `extend type Query` counts as a root too, as in a federation subgraph.
 */
export async function groupSdl(tree: Tree, paths: readonly string[]): Promise<Grouping> {
  const read = await Promise.all(
    paths.map(async (path) => {
      const entry = tree.files.get(path);
      return entry?.kind === 'file' ? [readSdl(path, await tree.blob(entry.id, path))] : [];
    }),
  );
  const files = read
    .flat()
    .filter((file) => [file.defines, file.extends, file.scalars].flat().length > 0);
  const isCompleteByFolder = new Map<string, boolean>();

  function schemaPathOf(file: SdlFile, mayExtendRoot: boolean): string | undefined {
    if (formCompleteSchema([file], mayExtendRoot)) return file.path;
    for (let folder = posix.dirname(file.path); ; folder = posix.dirname(folder)) {
      const key = `${mayExtendRoot} ${folder}`;
      const inside = (): SdlFile[] => files.filter(({ path }) => isInFolder(path, folder));
      isCompleteByFolder.set(
        key,
        isCompleteByFolder.get(key) ?? formCompleteSchema(inside(), mayExtendRoot),
      );
      if (isCompleteByFolder.get(key)) return folder;
      if (folder === '.') return undefined;
    }
  }

  // A file of unused scalars or types, such as stubs for an editor, must not merge two schemas into
  // one.
  const used = new Set(files.flatMap(({ uses }) => uses));
  const isStub = (file: SdlFile): boolean =>
    file.extends.length === 0 &&
    file.uses.length === 0 &&
    [...file.defines, ...file.scalars].every((name) => !ROOTS.has(name) && !used.has(name));
  const schemas = outermost(
    files.flatMap((file) =>
      isStub(file) ? [] : (schemaPathOf(file, false) ?? schemaPathOf(file, true) ?? []),
    ),
  );
  const isInSchema = (path: string): boolean =>
    schemas.some((one) => one === path || isInFolder(path, one));
  return { schemas, strays: files.map(({ path }) => path).filter((path) => !isInSchema(path)) };
}

export function outermost(names: readonly string[]): string[] {
  const all = [...new Set(names)];
  return all.filter((name) => !all.some((other) => isInFolder(name, other)));
}

/** What a pane holds, and which of its files a spec starts from. */
import { previewOf } from '../../document/parse/decode.js';
import { SDL_FILE } from '../../source/sdl-names.js';

/** By path. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** It is never altered: an edit makes a new one. */
export interface PaneContent {
  readonly files: Files;
  /** The files that a spec may start from, the likeliest first. */
  readonly roots: readonly string[];
  /** The file that is shown, and that the spec starts from. */
  readonly root: string;
  /** Why there is no spec, although the person gave something. */
  readonly fault?: string;
}

/** With no extension, so that only the content says what kind of spec it is. */
export const UNNAMED = 'spec';
export const MAY_BE_ROOT = /\.(?:json|ya?ml|graphqls?|gql)$/i;
const DECLARES_VERSION = /(?:^|[{,])\s*["']?(?:openapi|swagger|asyncapi)["']?\s*:\s*["']?\d/m;
const DECLARES_DIALECT = /\$schema["']?\s*:\s*["']?https?:\/\/json-schema\.org\//;
const DEFINES_QUERY = /^\s*type\s+Query\b/m;

export function contentOfText(text: string): PaneContent {
  return { files: new Map([[UNNAMED, new TextEncoder().encode(text)]]), roots: [], root: UNNAMED };
}

export function contentOfFault(fault: string): PaneContent {
  return { ...contentOfText(''), fault };
}

export function contentOfFiles(files: Files): PaneContent {
  const roots = rootsAmong(files);
  const [root] = roots;
  if (root === undefined) return contentOfFault('The folder has no JSON, YAML or GraphQL file.');
  return { files, roots, root };
}

function hasText({ files, root }: PaneContent): boolean {
  return /\S/.test(previewOf(files.get(root) ?? new Uint8Array()));
}

export function isBlank(content: PaneContent): boolean {
  return content.root === UNNAMED && !hasText(content);
}

export function faultOf(content: PaneContent): string | undefined {
  const isEmptyFile = content.root !== UNNAMED && !hasText(content);
  return isEmptyFile ? `The file ${content.root} is empty.` : content.fault;
}

export function isApi({ files }: PaneContent, path: string): boolean {
  return SDL_FILE.test(path) || declaresVersion(files.get(path));
}

export function declaresVersion(bytes: Uint8Array = new Uint8Array()): boolean {
  return DECLARES_VERSION.test(previewOf(bytes));
}

/** The GraphQL files of a folder make one schema, even those that look like a whole one each. */
export function filesWithQueryType({ files }: PaneContent): string[] {
  return [...files]
    .filter(([path, bytes]) => SDL_FILE.test(path) && DEFINES_QUERY.test(previewOf(bytes)))
    .map(([path]) => path)
    .sort();
}

/** Those that say what they are come first, and among them those nearest the top. */
function rootsAmong(files: Files): string[] {
  const depthOf = (path: string): number => path.split('/').length;
  const paths = [...files.keys()].sort().sort((a, b) => depthOf(a) - depthOf(b));
  const candidates = paths.filter((path) => MAY_BE_ROOT.test(path));
  const apis = [
    ...candidates.filter((path) => declaresVersion(files.get(path))),
    ...candidates.filter((path) => SDL_FILE.test(path)),
  ];
  const schemas = candidates.filter((path) =>
    DECLARES_DIALECT.test(previewOf(files.get(path) ?? new Uint8Array())),
  );
  // A JSON Schema need not say that it is one. Beside an API, such a file is taken for a part of it.
  const roots = [...new Set([...apis, ...schemas, ...(apis.length > 0 ? [] : candidates)])];
  return roots.length > 0 ? roots : paths;
}

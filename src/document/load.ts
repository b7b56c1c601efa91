/** Reads a spec's root file, and every file that it leads to. */

import { InputError, MalformedError, NotFoundError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { isUrl } from '../base/paths.js';
import { withCommas } from '../base/prose.js';
import { noteInput } from '../source/inputs.js';
import { SDL_FILE, sdlFilesNamed } from '../source/sdl-names.js';
import type { Spec } from '../source/source.js';
import { FileSet, type LoadedFile } from './file-set.js';
import { isObject } from './json/value.js';
import { jsonFromObject } from './parse/from-object.js';
import {
  fromValue,
  loadParserFor,
  type ParseCache,
  parseFile,
  parseProse,
  parseRootFile,
} from './parse/parse.js';
import { type Parsed, TOO_MANY_ALIASES } from './parse/parsed.js';
import { referencedFiles } from './reach.js';

const PROSE_FILE = /\.(?:md|markdown|mdx|txt|html?|adoc|rst|proto|xsd|raml)$/i;

/**
 * Throws a `MalformedError` if the root file cannot be parsed. An error in any other file is kept
 * in `failures`, because it matters only if the reference to that file is used.
 */
export async function loadDocument(
  spec: Spec,
  { cache }: { readonly cache?: ParseCache } = {},
): Promise<FileSet> {
  const sdlFiles = spec.parsed ? [] : await sdlFilesNamed(spec.source, spec.entry);
  if (sdlFiles.length > 0) return loadSdl(spec, spec.companions ?? sdlFiles, cache);
  const root = await parseEntry(spec, cache);
  if (root.sdl) {
    const others = spec.companions?.filter((name) => name !== spec.entry && SDL_FILE.test(name));
    return loadSdl(spec, [spec.entry, ...(others ?? [])], cache);
  }
  const set = await rootFileSet(spec, transformed(root, spec.entry, spec));
  const asked = new Set(set.files.keys());
  const remote = new Set<string>();
  let level = [...set.files.values()];
  while (level.length > 0) {
    const local = new Set<string>();
    for (const file of level) {
      for (const name of referencedFiles(file)) {
        if (!asked.has(name)) (isUrl(name) ? remote : local).add(name);
        asked.add(name);
      }
    }
    checkFileCount(asked.size, 'the spec refers to', spec);
    level = await loadFiles([...local], spec, set, cache);
    if (level.length > 0) continue;
    // URLs come last: one may be only the `$id` of a schema in a local file.
    const urls = [...remote].filter((url) => !set.identified.has(url));
    remote.clear();
    level = await loadFiles(urls, spec, set, cache);
  }
  return set;
}

function checkFileCount(count: number, start: string, { entry }: Spec): void {
  if (count <= LIMITS.files) return;
  const reason = `${start} more than the limit of ${withCommas(LIMITS.files)} files`;
  throw new MalformedError(reason, { file: entry });
}

/**
 * A root file that is a symbolic link resolves its references from its target, and is then named by
 * it. It keeps the link's name where that makes no difference, or where only that finds the files.
 */
async function rootFileSet({ source, entry, parsed }: Spec, root: Parsed): Promise<FileSet> {
  const asNamed = new FileSet(entry, root);
  const localFiles = ({ files }: FileSet): string[] =>
    [...files.values()].flatMap(referencedFiles).filter((name) => !isUrl(name));
  const fromLink = localFiles(asNamed);
  if (parsed || fromLink.length === 0) return asNamed;
  const target = (await source.realPath?.(entry)) ?? entry;
  if (target === entry) return asNamed;
  const asTarget = new FileSet(target, root);
  const reached = new Set(await Promise.all(fromLink.map((name) => source.realPath?.(name))));
  for (const name of new Set(localFiles(asTarget))) {
    if (reached.has(await source.realPath?.(name))) continue;
    if (await source.read(name).catch(() => undefined)) return asTarget;
  }
  return asNamed;
}

async function parseEntry(spec: Spec, cache: ParseCache | undefined): Promise<Parsed> {
  const file = spec.entry;
  if (spec.parsed) return fromValue(jsonFromObject(spec.parsed, file), file);
  noteInput(file);
  const bytes = await spec.source.read(file);
  if (!bytes) throw new NotFoundError('the file does not exist', { file });
  await loadParserFor(bytes, file);
  const parsed = parseRootFile(bytes, file, cache);
  if (parsed.value === null) throw new MalformedError('the file is empty', { file, line: 1 });
  return parsed;
}

/**
 * Applies the extensions' `transform`. Positions still come from the original text: a value that
 * was added gets the position of its nearest ancestor.
 */
function transformed(parsed: Parsed, file: string, { transform }: Spec): Parsed {
  if (!transform || !isObject(parsed.value)) return parsed;
  const content = transform(jsonFromObject(parsed.value, file) as object, file);
  const { value, referenceIndex } = fromValue(jsonFromObject(content, file), file);
  return { ...parsed, value, referenceIndex };
}

/** All reads start at once, so that a source can batch them. Files join the set in a fixed order. */
async function loadFiles(
  names: readonly string[],
  spec: Spec,
  set: FileSet,
  cache: ParseCache | undefined,
): Promise<LoadedFile[]> {
  for (const name of names) noteInput(name);
  const reads = await Promise.allSettled(names.map((name) => spec.source.read(name)));
  return names.flatMap((name, index) => {
    if (set.aliasedValues > LIMITS.aliasedValues) {
      throw new MalformedError(TOO_MANY_ALIASES, { file: set.root.file.name });
    }
    try {
      const read = reads[index];
      if (read?.status !== 'fulfilled') throw read?.reason;
      if (!read.value) return [];
      const parse = PROSE_FILE.test(name) ? parseProse : parseFile;
      const parsed = parse(read.value, name, cache, set.holds);
      if (parsed.value !== null) return set.add(name, transformed(parsed, name, spec));
      throw new MalformedError('the file is empty', { file: name, line: 1 });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      set.failures.set(name, error);
      return [];
    }
  });
}

/** SDL has no references: the files that are named together are one schema. */
async function loadSdl(spec: Spec, names: readonly string[], cache?: ParseCache): Promise<FileSet> {
  const { source, entry } = spec;
  checkFileCount(names.length, 'the schema has', spec);
  for (const name of names) noteInput(name);
  const contents = await Promise.all(names.map((name) => source.read(name)));
  let set: FileSet | undefined;
  for (const [index, name] of names.entries()) {
    const bytes = contents[index];
    if (!bytes) continue;
    await loadParserFor(bytes, name);
    const parsed = parseFile(bytes, name, cache);
    if (!parsed.sdl?.length) continue;
    if (set) set.add(name, parsed);
    else set = new FileSet(name, parsed);
  }
  if (!set) throw new MalformedError('no GraphQL type is defined here', { file: entry });
  if (names[0] !== entry) set.collection = entry;
  set.isPartial = spec.isPartial;
  return set;
}

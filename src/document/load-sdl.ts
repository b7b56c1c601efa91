import { MalformedError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { withCommas } from '../base/prose.js';
import { noteInput } from '../source/inputs.js';
import type { Spec } from '../source/source.js';
import { FileSet } from './file-set.js';
import { loadParserFor, type ParseCache, parseFile } from './parse/parse.js';

/** SDL has no references: the files that are named together are one schema. */
export async function loadSdl(
  spec: Spec,
  names: readonly string[],
  cache?: ParseCache,
): Promise<FileSet> {
  const { source, entry } = spec;
  if (names.length > LIMITS.files) {
    const limit = withCommas(LIMITS.files);
    throw new MalformedError(`the schema has more than the limit of ${limit} files`, {
      file: entry,
    });
  }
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

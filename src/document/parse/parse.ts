/** Parses a file as JSON, YAML or GraphQL. Its content decides between JSON and YAML, not its name. */

import { MalformedError } from '../../base/errors.js';
import { fileTooLarge, LIMITS } from '../../base/limits.js';
import { shortcuts } from '../../base/shortcuts.js';
import { SDL_FILE } from '../../source/sdl-names.js';
import type { Json } from '../json/value.js';
import { type QuotedPlaceholders, withPlaceholdersQuoted } from './build-placeholders.js';
import { decode, previewOf } from './decode.js';
import { jsonSyntaxError, parseJson } from './json.js';
import { JsonPieceReader } from './json-pieces.js';
import { malformedAt } from './lines.js';
import { type Parsed, TOO_DEEP } from './parsed.js';
import type { KnownPieces } from './pieces.js';
import { indexReferences } from './scan.js';
import { parseYaml } from './yaml.js';
import { YamlPieceReader } from './yaml-pieces.js';

/** Give both sides the same cache, and the text that they share is parsed once. */
export class ParseCache {
  readonly byText = new Map<string, Parsed>();
  readonly pieces: KnownPieces = new Map();
  readonly roots = new WeakMap<Uint8Array, Parsed>();
}

/** From these sizes on, parsing in pieces saves more time than it costs. */
const JSON_PIECES = { Reader: JsonPieceReader, fromBytes: 256 * 1024 };
const YAML_PIECES = { Reader: YamlPieceReader, fromBytes: 32 * 1024 };
const OPEN_OBJECT = 123;

/** How GraphQL's schema language starts, after any comments. No JSON or YAML spec starts so. */
const SDL_START =
  /^(?:\s|#.*$)*(?:"""|"[^"\n]*"\s*[a-z]|(?:extend\s+)?(?:schema\s*[{@]|directive\s*@|(?:type|interface|union|enum|input|scalar)\s+[_A-Za-z]))/my;

/** How much of a file is checked for `SDL_START`: enough to get past a header comment. */
const SNIFFED_BYTES = 16_384;

let parseSdl: ((text: string, file: string) => Parsed) | undefined;

function isSdl(text: string, file: string): boolean {
  SDL_START.lastIndex = 0;
  // An introspection result is sometimes saved as `schema.graphql`.
  return SDL_FILE.test(file)
    ? !/^\s*\{\s*"/.test(text)
    : SDL_START.test(text.slice(0, SNIFFED_BYTES));
}

function startsAsSdl(bytes: Uint8Array, file: string): boolean {
  return isSdl(previewOf(bytes.subarray(0, SNIFFED_BYTES)), file);
}

/** Loads the GraphQL parser if this file needs it. From then on `parseFile` reads SDL too. */
export async function loadParserFor(bytes: Uint8Array, file: string): Promise<void> {
  if (parseSdl || !startsAsSdl(bytes, file)) return;
  ({ parseSdl } = await import('./sdl.js'));
}

/** The file with which a spec starts. Planning and the comparison may both ask for the same bytes. */
export function parseRootFile(bytes: Uint8Array, file: string, cache?: ParseCache): Parsed {
  const parsed = cache?.roots.get(bytes) ?? parseFile(bytes, file, cache);
  if (shortcuts.enabled) cache?.roots.set(bytes, parsed);
  return parsed;
}

/**
 * Within one spec, caches are keyed by object identity, so one parsed object must not appear at two
 * locations. `isTaken` says which the spec has already.
 */
export function parseFile(
  bytes: Uint8Array,
  file: string,
  cache?: ParseCache,
  isTaken: (value: Json) => boolean = () => false,
): Parsed {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge(file);
  if (!cache || !shortcuts.enabled) return parseText(decode(bytes, file), file);
  const pieced = parseInPieces(bytes, file, cache.pieces, isTaken);
  if (pieced) return pieced;
  const text = decode(bytes, file);
  const known = cache.byText.get(text);
  if (known && !isTaken(known.value)) return known;
  const parsed = parseText(text, file);
  if (!known) cache.byText.set(text, parsed);
  return parsed;
}

function parseInPieces(
  content: Uint8Array,
  file: string,
  known: KnownPieces,
  isTaken: (value: Json) => boolean,
): Parsed | undefined {
  const { Reader, fromBytes } = content[0] === OPEN_OBJECT ? JSON_PIECES : YAML_PIECES;
  if (content.length < fromBytes || startsAsSdl(content, file)) return undefined;
  // A plain view, because `Buffer`'s methods are slower.
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.length);
  return new Reader(bytes, known, isTaken).read();
}

/** A file that is one string, such as the Markdown that a description refers to. */
export function parseProse(bytes: Uint8Array, file: string): Parsed {
  const text = decode(bytes, file);
  const positionsOf: Parsed['positionsOf'] = (paths) => paths.map(() => ({ line: 1, column: 1 }));
  return { ...fromValue(text.replaceAll('\r\n', '\n'), file), text, positionsOf };
}

export function fromValue(value: Json, file: string): Parsed {
  const referenceIndex = indexReferences(value, () => new MalformedError(TOO_DEEP, { file }));
  return { value, referenceIndex, remarks: [], aliasedValues: 0, positionsOf: () => [] };
}

function parseText(text: string, file: string): Parsed {
  if (parseSdl && isSdl(text, file)) {
    refuseKnownMistakes(text, file);
    return parseSdl(text, file);
  }
  try {
    return parseJsonOrYaml(text, file);
  } catch (error) {
    const quoted = error instanceof MalformedError && withPlaceholdersQuoted(text);
    if (!quoted) throw error;
    return { ...parseQuoted(quoted, file), text };
  }
}

/** Positions, also that of an error, are those in the file as written. */
function parseQuoted({ text, original, remarksFor }: QuotedPlaceholders, file: string): Parsed {
  try {
    const parsed = parseJsonOrYaml(text, file);
    return {
      ...parsed,
      remarks: [...remarksFor(parsed.value), ...parsed.remarks],
      positionsOf: (paths) => parsed.positionsOf(paths).map(original),
    };
  } catch (error) {
    if (!(error instanceof MalformedError)) throw error;
    const { line = 1, column = 1 } = error.place ?? {};
    throw new MalformedError(error.reason, { file, ...original({ line, column }) });
  }
}

function parseJsonOrYaml(text: string, file: string): Parsed {
  const mayBeJson = /^\s*(?:[{[]|\/[/*])/.test(text);
  const json = mayBeJson ? parseJson(text, file) : undefined;
  if (json) return json;
  refuseKnownMistakes(text, file);
  // YAML would read much broken JSON, and read it wrongly: `[1 2]` is a list of one string.
  const isMeantAsJson = /^\s*(?:\{\s*"|\/[/*])/.test(text);
  if (isMeantAsJson && !/\.ya?ml$/i.test(file)) throw jsonSyntaxError(text, file);
  try {
    return parseYaml(text, file);
  } catch (error) {
    throw isMeantAsJson ? jsonSyntaxError(text, file) : error;
  }
}

export const LFS_POINTER_REASON =
  'this is a Git LFS pointer, not the file itself; run "git lfs pull", or check out with "lfs: true"';

/** Names the real cause for common wrong files, where a syntax error would mislead or be absent. */
function refuseKnownMistakes(text: string, file: string): void {
  const fault = (reason: string, offset = 0): Error => malformedAt(reason, file, text, offset);
  if (text.startsWith('version https://git-lfs.github.com/spec/')) {
    throw fault(LFS_POINTER_REASON);
  }
  if (/^\s*<(?:!doctype|html|\?xml)/i.test(text)) {
    throw fault('this is HTML or XML, not an API spec in JSON or YAML');
  }
  if (/^\s*```/.test(text))
    throw fault('the text stands in a Markdown code fence; remove the ``` lines');
  const marker = /<{7}|>{7}/.test(text) ? text.search(/^(?:<{7}|>{7})(?: |\r?$)/m) : -1;
  if (marker !== -1)
    throw fault('the file has merge conflict markers; resolve the conflict', marker);
}

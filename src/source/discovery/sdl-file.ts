/**
 * What one GraphQL SDL file defines and uses. Like the rest of discovery it scans the text without
 * parsing it, so that a malformed schema is still found.
 */
import { asciiOf } from '../sniff.js';

export interface SdlFile {
  readonly path: string;
  readonly defines: readonly string[];
  readonly extends: readonly string[];
  readonly scalars: readonly string[];
  readonly hasDirectives: boolean;
  readonly uses: readonly string[];
  /** Such as `Crate.wood`. */
  readonly fields: readonly string[];
}

const STRINGS_AND_COMMENTS = /"""[\s\S]*?(?<!\\)"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const DIRECTIVE = /(?<!directive\s{0,20})@\w+(?:\s*\([^)]*\))?/g;
const DIRECTIVE_DEFINITION = /(?:^|[\s}])directive\s{0,20}@/;
const DEFAULT = /=\s*\{[^}]*\}/g;
const DEFINITION_START =
  /(?<=^|[\s}])(extend\s+)?(?:(type|interface|union|enum|input|scalar)\s+(\w+)|(schema)\s*$)/g;
const ALWAYS_KNOWN = /^(?:Int|Float|String|Boolean|ID|AWS\w+|_\w*|FieldSet|\w+__\w+)$/;
export const ROOTS = new Set(['schema', 'Query', 'Mutation', 'Subscription']);

export function scanSdl(path: string, bytes: Uint8Array): SdlFile {
  const text = asciiOf(bytes)
    .replace(STRINGS_AND_COMMENTS, ' ')
    .replace(DIRECTIVE, ' ')
    .replace(DEFAULT, ' ');
  const lists = (): string[] => [];
  const file = { defines: lists(), extends: lists(), scalars: lists(), fields: lists() };
  const uses: string[] = [];
  let depth = 0;
  let type: string | undefined;
  for (const piece of text.split(/([{}])/)) {
    if (piece === '{' || piece === '}') depth += piece === '{' ? 1 : -1;
    else if (depth > 0 && type !== undefined) {
      uses.push(...namesIn(piece, /:[\s[]*\w+/g));
      const fields = piece.replace(/\([^()]*\)/g, '').match(/\b\w+(?=\s*:)/g) ?? [];
      file.fields.push(...fields.map((field) => `${type}.${field}`));
    } else if (depth <= 0) {
      type = undefined;
      for (const [, extension, keyword, name, schema] of piece.matchAll(DEFINITION_START)) {
        type = name ?? schema ?? '';
        (keyword === 'scalar' ? file.scalars : extension ? file.extends : file.defines).push(type);
      }
      if (type) uses.push(...namesIn(piece, /(?:\bimplements|[&|]|\bunion\s+\w+\s*=)\s*\w+/g));
    }
  }
  // The locations of a directive are listed like the members of a union.
  const types = uses.filter((name) => !ALWAYS_KNOWN.test(name) && !LOCATION.test(name));
  return { path, ...file, uses: types, hasDirectives: DIRECTIVE_DEFINITION.test(text) };
}

const LOCATION =
  /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|SCHEMA|SCALAR|OBJECT|INTERFACE|UNION|ENUM|[A-Z_]+_(?:DEFINITION|SPREAD|FRAGMENT|VALUE|OBJECT))$/;

function namesIn(text: string, pattern: RegExp): string[] {
  return (text.match(pattern) ?? []).map((found) => found.replace(/^.*\W/s, ''));
}

/** The type names that a file defines, or else its root fields. They identify a schema after a move. */
export function typeNamesIn(bytes: Uint8Array): readonly string[] {
  const { defines, fields } = scanSdl('', bytes);
  const names = defines.filter((name) => !ROOTS.has(name));
  return names.length > 0 ? names : fields;
}

/** False for a file of queries and fragments. */
export function hasDefinitions(file: SdlFile): boolean {
  return file.hasDirectives || hasTypes(file);
}

export function hasTypes(file: SdlFile): boolean {
  return file.defines.length + file.extends.length + file.scalars.length > 0;
}

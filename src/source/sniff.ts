/**
 * What a file's text says about it, without parsing: parsing every JSON and YAML file of a
 * repository would be slow, and a malformed spec must still be found, so that it can be reported.
 */

import { shortcuts } from '../base/shortcuts.js';
import { endOfString } from '../base/text.js';
import { SNAPSHOT_KEY } from './snapshot-key.js';

/**
 * `components` is a description without operations, and `schema` a JSON Schema. Either may be a
 * part of another spec, or a contract of its own.
 */
export type Sniffed = 'spec' | 'snapshot' | 'components' | 'schema' | 'other';

const FORMAT_KEYS = ['openapi', 'swagger', 'asyncapi'];
const CONTRACT_KEYS = ['paths', 'x-ms-paths', 'webhooks', 'x-webhooks', 'channels', 'operations'];
const COMPONENT_KEYS = ['components', 'definitions', 'parameters', 'responses'];
const SCHEMA_KEYS =
  'type properties patternProperties $defs definitions allOf anyOf oneOf enum const required'.split(
    ' ',
  );
const FORMAT_KEY = /(?:openapi|swagger|asyncapi|__schema)["']?\s*:/;
const VERSION_KEY = /(?:openapi|swagger|asyncapi)["']?\s*:\s*["']?[23]/;
const START_BYTES = 64 * 1024;
const INTROSPECTION = /"__schema"\s*:\s*\{/;

/** Goes by the top-level keys. `wantsSchemas` costs a scan of every file, and not only of a few. */
export function sniff(bytes: Uint8Array, wantsSchemas = false): Sniffed {
  return startsAsSpec(bytes) ? 'spec' : sniffText(asciiOf(bytes), wantsSchemas);
}

/** Most large specs show what they are at once. A later key could only make one a snapshot. */
function startsAsSpec(bytes: Uint8Array): boolean {
  if (!shortcuts.enabled || bytes.length <= START_BYTES) return false;
  if (sniffText(asciiOf(bytes.subarray(0, START_BYTES)), false) !== 'spec') return false;
  // In UTF-16, which has zeros, the key would not be found.
  return !bufferOf(bytes).includes(0) && !bufferOf(bytes).includes(SNAPSHOT_KEY);
}

function sniffText(text: string, wantsSchemas: boolean): Sniffed {
  if (!wantsSchemas && !FORMAT_KEY.test(text)) return 'other';
  const keys = topLevelKeys(text);
  const hasAny = (names: readonly string[]): boolean => names.some((name) => keys.has(name));
  if (hasAny(['__schema', 'data']) && INTROSPECTION.test(text)) return 'spec';
  // A version that is unknown, or a placeholder, must not hide a spec.
  if (hasAny(FORMAT_KEYS) && (keys.has('info') || VERSION_KEY.test(text))) {
    if (keys.has(SNAPSHOT_KEY)) return 'snapshot';
    return hasAny(CONTRACT_KEYS) ? 'spec' : hasAny(COMPONENT_KEYS) ? 'components' : 'other';
  }
  const isSchema = hasAny(SCHEMA_KEYS) || (keys.has('$schema') && text.includes('json-schema.org'));
  return wantsSchemas && isSchema ? 'schema' : 'other';
}

/** Identifies a spec after it is moved, or converted between JSON and YAML. */
export interface SpecFingerprint {
  readonly title?: string;
  /** `v2` for Swagger 2.0, `v3` for OpenAPI 3. */
  readonly format?: string;
  readonly paths: ReadonlySet<string>;
}

export function fingerprintOf(bytes: Uint8Array): SpecFingerprint {
  // Some encoders escape each slash in JSON.
  const text = asciiOf(bytes).replaceAll('\\/', '/');
  const info = text.slice(Math.max(0, text.search(/^["']?info["']?\s*:|"info"\s*:\s*\{/m)));
  const title = /\btitle["']?\s*:\s*["']?([^"',}#\r\n]*)/.exec(info)?.[1]?.trim();
  const paths = text.match(/(?<=[\s"'])\/[^\s"']{0,500}(?=["']?\s{0,40}:[\s{])/g);
  const format = VERSION_KEY.exec(text)?.[0].replace(/^.*(?=.$)/s, 'v');
  return { title, format, paths: new Set(paths) };
}

/** A cheap decoding that gets the ASCII characters right in UTF-8, UTF-16 and Windows-1252. */
export function asciiOf(bytes: Uint8Array): string {
  const text = bufferOf(bytes).toString('latin1');
  return text.replaceAll('\0', '').replace(/^[\x80-\xff]+/, '');
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function topLevelKeys(text: string): Set<string> {
  const start = startOfContent(text);
  if (text[start] === '{' || text.startsWith('/', start)) return keysInBraces(text, start);
  const indent = start - (text.lastIndexOf('\n', start) + 1);
  const keys = text.match(new RegExp(`^ {${indent}}["']?[\\w$-]+(?=["']?[ \\t]*:)`, 'gm')) ?? [];
  return new Set(keys.map((key) => key.replace(/^[ "']+/, '')));
}

/** Past YAML's comments, directives and document marker, and a template's `{{ ... }}` lines. */
function startOfContent(text: string): number {
  const preamble = /\s*(?:(?:[#%]|\{\{).*|---)/y;
  let end = 0;
  while (preamble.test(text)) end = preamble.lastIndex;
  return end + Math.max(0, text.slice(end).search(/\S/));
}

/** For JSON, also with comments, and for YAML in flow style. */
function keysInBraces(text: string, start: number): Set<string> {
  const keys = new Set<string>();
  const token = /["{}[\]:]|\/\*|(?<!:)\/\/.*|[\w$-]+/g;
  let depth = 0;
  let word = '';
  token.lastIndex = start;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') {
      token.lastIndex = endOfString(text, match.index);
      word = text.slice(match.index + 1, token.lastIndex - 1);
    } else if (found === '/*') {
      const end = text.indexOf('*/', token.lastIndex);
      token.lastIndex = end < 0 ? text.length : end + 2;
    } else if (found === '{' || found === '[') depth++;
    else if (found === '}' || found === ']') depth--;
    else if (found !== ':') word = found;
    else if (depth === 1) keys.add(word);
  }
  return keys;
}

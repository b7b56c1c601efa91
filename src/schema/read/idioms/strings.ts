/** Patterns written as JavaScript literals, and other names for formats. */
import type { JsonObject } from '../../../document/json/value.js';
import { isEncoding } from '../../formula/formats.js';
import { without } from './keywords.js';

/** An escape, a character class or one character. */
const TOKEN = /\\[pPuk][{<][^}>]*[}>]|\\u\w{4}|\\x\w\w|\\.|\(\?<\w+>|\[(?:\\.|[^\]\\])*\]|./gs;

/** `/^[A-Z]+$/`, which, read literally, matches no text at all. */
export function withoutSlashes(schema: JsonObject): JsonObject | undefined {
  const { pattern } = schema;
  if (typeof pattern !== 'string' || !pattern.startsWith('/')) return undefined;
  const [, source = '', flags = ''] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(pattern) ?? [];
  const tokens: string[] = source.match(TOKEN) ?? [];
  // `/v1/` and `/crates/[0-9]+/` are patterns for paths.
  const isAnchored = source.startsWith('^') || source.endsWith('$');
  if (!isAnchored && (tokens.includes('/') || !/[[\\(*+?|{]/.test(source))) return undefined;
  return { ...schema, pattern: flags.includes('i') ? tokens.map(inEitherCase).join('') : source };
}

/** `a` becomes `[aA]`, and `[a-f0-9]` becomes `[a-fA-F0-9]`. */
function inEitherCase(token: string): string {
  const withOtherCase = (letters: string): string =>
    letters + (/[a-z]/.test(letters) ? letters.toUpperCase() : letters.toLowerCase());
  if (/^[a-z]$/i.test(token)) return `[${withOtherCase(token)}]`;
  if (!token.startsWith('[')) return token;
  return token.replace(
    /\\u\w{4}|\\x\w\w|\\.|([a-z]-[a-z]|[A-Z]-[A-Z]|[a-zA-Z])/g,
    (text, letters) => (letters ? withOtherCase(text) : text),
  );
}

const FORMAT_ALIASES = new Map([
  ['base64', 'byte'],
  ['hex', 'base16'],
  ['guid', 'uuid'],
]);

function usualName(format: string): string {
  const version = /^uuid-?v?([1-8])$/i.exec(format)?.[1];
  return version ? `uuid${version}` : (FORMAT_ALIASES.get(format.toLowerCase()) ?? format);
}

export function withFormatAlias(schema: JsonObject): JsonObject | undefined {
  const { format } = schema;
  // `format: hex` also stands for colours and for numbers with `0x`.
  if (typeof format !== 'string' || format === 'hex') return undefined;
  const usual = usualName(format);
  return usual === format ? undefined : { ...schema, format: usual };
}

export function withFormatFromEncoding(schema: JsonObject): JsonObject | undefined {
  const { contentEncoding } = schema;
  const format = typeof contentEncoding === 'string' && usualName(contentEncoding.toLowerCase());
  if (!format || !isEncoding(format)) return undefined;
  return { ...without(schema, ['contentEncoding']), format };
}

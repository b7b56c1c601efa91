/** Bytes to text, in the encodings that editors and shells save. */

import { InputError } from '../../base/errors.js';

export interface Decoded {
  readonly text: string;
  /** The bytes were not Unicode, and were taken for Windows-1252. */
  readonly isGuessed: boolean;
}

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** Bytes 0x80 to 0x9f. Some releases of Node decode this code page as Latin-1, so it is spelled out. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function decode(bytes: Uint8Array): Decoded {
  const unicode = decodeUnicode(bytes);
  const text = (unicode ?? decodeLegacy(bytes)).replace(/^\ufeff+/, '');
  // Classic Mac OS ended lines with a lone CR.
  const lines = text.includes('\n') ? text : text.replaceAll('\r', '\n');
  return { text: lines, isGuessed: unicode === undefined };
}

/**
 * A spec starts with a byte-order mark or with ASCII, so its first bytes reveal UTF-8, -16 or -32.
 */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  const isLittleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if (isLittleEndian && c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if (isLittleEndian) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

function fromCodePoints(points: Uint8Array | Uint32Array): string {
  const chunk = 8192;
  let text = '';
  for (let start = 0; start < points.length; start += chunk) {
    text += String.fromCodePoint(...points.subarray(start, start + chunk));
  }
  return text;
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = new Uint32Array(bytes.length >> 2).map((_, index) => {
    const point = view.getUint32(index * 4, isLittleEndian);
    return point > 0x10ffff ? 0xfffd : point;
  });
  return fromCodePoints(points);
}

/** Windows-1252; or, when most of the file is good UTF-8, Windows-1252 for the stray bytes alone. */
function decodeLegacy(bytes: Uint8Array): string {
  const latin1 = fromCodePoints(bytes);
  const fromCodePage = (char: string): string => WINDOWS_1252[char.charCodeAt(0) - 0x80] ?? char;
  let utf8Lead = 0;
  for (const [match] of latin1.matchAll(UTF8_SEQUENCE_OR_BYTE)) {
    utf8Lead += match.length > 1 ? 1 : -1;
  }
  if (utf8Lead < 0) return latin1.replace(/[\x80-\x9f]/g, fromCodePage);
  const lenient = new TextDecoder();
  return latin1.replace(UTF8_SEQUENCE_OR_BYTE, (match) =>
    match.length === 1
      ? fromCodePage(match)
      : lenient.decode(Uint8Array.from(match, (char) => char.charCodeAt(0))),
  );
}

/** Keeps the byte-order mark and the line endings, so that the text can be written back as it was. */
export function decodeForEditing(bytes: Uint8Array, file: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new InputError('only a file in UTF-8 can be edited; save it so, or edit it by hand', {
      file,
    });
  }
}

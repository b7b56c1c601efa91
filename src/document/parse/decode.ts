/** Bytes to text: UTF-8, or the encoding that a byte-order mark names. Nothing is guessed. */
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { InputError } from '../../base/errors.js';
import { textIn } from './bytes.js';
import { malformedAt } from './lines.js';

/** Keeps the mark and the line endings. A `fatal` decoding throws a `TypeError` for a wrong byte. */
function rawText(bytes: Uint8Array, fatal: boolean): string {
  const encoding = getBOMEncoding(bytes) ?? 'utf-8';
  if (fatal && encoding === 'utf-8') return textIn(bytes, 0, bytes.length);
  return new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
}

function normalised(raw: string): string {
  const text = raw.replace(/^\ufeff+/, '');
  // Classic Mac OS ended lines with a lone CR.
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

/** Throws rather than replace a wrong byte, since two different ones would then compare as equal. */
export function decode(bytes: Uint8Array, file: string): string {
  let text: string | undefined;
  try {
    text = normalised(rawText(bytes, true));
  } catch {
    // Explained below.
  }
  if (text !== undefined && !text.includes('\0')) return text;
  const shown = previewOf(bytes);
  const [reason, char] = shown.includes('\0')
    ? ['this is a binary file, or text in UTF-32 or in UTF-16 without a byte-order mark', '\0']
    : [`the file is not valid ${(getBOMEncoding(bytes) ?? 'utf-8').toUpperCase()}`, '\ufffd'];
  throw malformedAt(`${reason}; save it as UTF-8`, file, shown, shown.indexOf(char));
}

/** Only for showing or recognising a file, or its start. A wrong byte becomes U+FFFD. */
export function previewOf(bytes: Uint8Array): string {
  return normalised(rawText(bytes, false));
}

/** The text as it stands, which gives the same bytes when it is written as UTF-8. */
export function decodeForEditing(bytes: Uint8Array, file: string): string {
  decode(bytes, file);
  if (!getBOMEncoding(bytes)?.startsWith('utf-16')) return rawText(bytes, true);
  throw new InputError('only a file in UTF-8 can be edited; save it so, or edit it by hand', {
    file,
  });
}

/** Tells a pact, a recording and GraphQL operations apart by their content. */

import { MalformedError } from '../../base/errors.js';
import { fileTooLarge, LIMITS } from '../../base/limits.js';
import { isObject, type Json } from '../../document/json/value.js';
import { decode } from '../../document/parse/decode.js';
import { jsonSyntaxError, parseJson } from '../../document/parse/json.js';
import { LFS_POINTER_REASON } from '../../document/parse/parse.js';
import { SDL_FILE } from '../../source/sdl-names.js';
import type { HttpInteraction } from '../interaction.js';
import { isHar, readHar } from './har.js';
import { jsonIn } from './json-file.js';
import type { OperationsFile } from './operations.js';
import { isPact, type Pact, readPact } from './pact.js';

export type ConsumerFileContent =
  | ({ readonly kind: 'pact' } & Pact)
  | { readonly kind: 'har'; readonly interactions: HttpInteraction[] }
  | ({ readonly kind: 'graphql' } & OperationsFile);

const JSON_START = /^\s*(?:\{\s*(?:["}]|$)|\[|\/[/*])/;
const GRAPHQL_START = /^\s*(?:[#{]|(?:query|mutation|subscription|fragment)\b)/;

export async function readConsumerFile(
  bytes: Uint8Array,
  name: string,
): Promise<ConsumerFileContent> {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge(name);
  const text = decode(bytes, name);
  const isJson = JSON_START.test(text) || (/^\s*\{/.test(text) && /\.(?:json|har)$/i.test(name));
  if (!isJson && (SDL_FILE.test(name) || GRAPHQL_START.test(text))) {
    const { parseOperations } = await import('./operations.js');
    return { kind: 'graphql', ...parseOperations(text, name) };
  }
  const root = isJson ? jsonOf(text, name) : undefined;
  if (isObject(root) && isHar(root))
    return { kind: 'har', interactions: readHar({ name, text, root }) };
  if (isObject(root) && isPact(root)) return { kind: 'pact', ...readPact({ name, text, root }) };
  const reason = text.startsWith('version https://git-lfs')
    ? LFS_POINTER_REASON
    : `${text.trim() ? 'this is' : 'the file is empty, so it is'} not a Pact file, a HAR recording or GraphQL operations`;
  throw new MalformedError(reason, { file: name, line: 1 });
}

/** The second parse is slower. It allows comments and trailing commas, and names what is too deep. */
function jsonOf(text: string, name: string): Json {
  const value = jsonIn(text) ?? parseJson(text, name)?.value;
  if (value === undefined) throw jsonSyntaxError(text, name);
  return value;
}

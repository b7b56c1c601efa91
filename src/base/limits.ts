import { InputError } from './errors.js';

/** Far above any real spec, and low enough that a hostile one is refused quickly. See docs/formats.md. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  files: 50_000,
  nesting: 512,
  /** Values that YAML aliases repeat, in all the files of one spec. */
  aliasedValues: 5_000_000,
  /** Parameters, responses and other parts of large operations that several paths refer to. */
  repeatedParts: 100_000,
} as const;

export function fileTooLarge(file: string, mostBytes: number = LIMITS.fileBytes): InputError {
  const megabytes = mostBytes / 1024 / 1024;
  return new InputError(`the file is larger than the limit of ${megabytes} MB`, { file });
}

/** Reads a whole stream, and throws as soon as it exceeds the limit. */
export async function readStream(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  file: string,
  mostBytes: number = LIMITS.fileBytes,
): Promise<Uint8Array> {
  const received: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > mostBytes) throw fileTooLarge(file, mostBytes);
    received.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let end = 0;
  for (const chunk of received) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes;
}

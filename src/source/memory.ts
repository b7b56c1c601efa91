import { isUrl, normalisePath } from '../base/paths.js';
import type { Source } from './source.js';

/** A source over in-memory files, keyed by name. */
export function memorySource(files: Record<string, string | Uint8Array>): Source {
  const keyOf = (name: string): string => (isUrl(name) ? name : normalisePath(name));
  const contents = new Map(Object.entries(files).map(([name, file]) => [keyOf(name), file]));
  return {
    async read(name) {
      const content = contents.get(keyOf(name));
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
  };
}

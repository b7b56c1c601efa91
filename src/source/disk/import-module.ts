/** Loaded on first use, and so a chunk of its own: code that calls `import()` cannot be cached. */
import { pathToFileURL } from 'node:url';

export async function importDefault(path: string): Promise<unknown> {
  return (await import(pathToFileURL(path).href)).default;
}

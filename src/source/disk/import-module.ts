import { pathToFileURL } from 'node:url';

export async function importDefault(path: string): Promise<unknown> {
  return (await import(pathToFileURL(path).href)).default;
}

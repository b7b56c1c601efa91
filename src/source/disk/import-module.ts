import { parse, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ignoreInputError } from '../../base/errors.js';
import { isTrackingInputs, noteInput } from '../inputs.js';
import { filesOfModules } from '../module-imports.js';
import { directorySource } from './files.js';

export async function importDefault(path: string): Promise<unknown> {
  if (isTrackingInputs()) await noteImports(path);
  return (await import(pathToFileURL(path).href)).default;
}

/** Node reads what a module imports, and does not say which files those were. */
async function noteImports(path: string): Promise<void> {
  const { root } = parse(path);
  const disk = directorySource(root);
  const source = { ...disk, read: (name: string) => disk.read(name).catch(ignoreInputError) };
  const module = path.slice(root.length).replaceAll(sep, '/');
  for (const name of await filesOfModules(source, [module])) noteInput(name, root);
}

import { randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../base/errors.js';

/** Writes a temporary file and renames it, so a reader never sees a half-written file. */
export function writeAtomically(file: string, text: string): void {
  // Renaming would replace a device or a pipe, instead of writing to it.
  if (existsSync(file) && !statSync(file).isFile()) {
    throw new InputError('this is not a regular file, so it is not replaced', { file });
  }
  const path = existsSync(file) ? realpathSync(file) : file;
  const draft = join(dirname(path), `.api-compat-${randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text, { flag: 'wx', flush: true });
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`the file cannot be written: ${code ?? message}`, { file });
  }
}

/** Every file for the user is written here: whole or not at all, and never over an input. */
import {
  accessSync,
  type BigIntStats,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { inputFiles } from '../inputs.js';

/** The names of an open descriptor. Linux makes `/dev/stdout` a link to one. */
const DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\/(\d+)$/;
const MOST_LINKS = 40;

/** A lock that a killed run left is taken over after `stale` milliseconds. The retries outlast that. */
const LOCKING = {
  realpath: false,
  stale: 10_000,
  retries: { retries: 100, minTimeout: 20, maxTimeout: 400, randomize: true },
};

interface WriteOptions {
  /** Only for a command whose job is to edit that input. */
  readonly mayBeInput?: boolean;
}

export function writeUserFile(file: string, text: string, options: WriteOptions = {}): void {
  try {
    const path = targetOf(file);
    const former = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (former?.isDirectory()) throw new InputError('this is a folder, not a file', { file });
    if (former?.isFile() && !options.mayBeInput) refuseInput(file, path, former);
    const descriptor = DESCRIPTOR.exec(path)?.[1];
    // Opening it again would empty the file that the shell's `>>` appends to.
    if (descriptor && former?.isFile()) writeFileSync(Number(descriptor), text);
    else if (former && !former.isFile()) writeFileSync(path, text);
    else if (former && isReadOnly(path, former)) {
      throw new InputError('the file is read-only, so it is not replaced', { file });
    } else replace(path, text, former);
  } catch (error) {
    throw failureOf(error, file);
  }
}

/** Returns false, and writes nothing, if the name is taken. */
export function createUserFile(file: string, text: string): boolean {
  if (existsSync(file) || isLink(file)) return false;
  writeUserFile(file, text);
  return true;
}

/**
 * Reads and writes under a lock, so that parallel runs keep each other's edits. `edit` gets
 * undefined for a file that does not exist.
 */
export async function editUserFile(
  file: string,
  edit: (bytes: Uint8Array | undefined) => string,
  options: WriteOptions = {},
): Promise<void> {
  try {
    const path = targetOf(file);
    mkdirSync(dirname(path), { recursive: true });
    // The lock would be tried again and again.
    accessSync(dirname(path), constants.W_OK);
    const { default: lockfile } = await import('proper-lockfile');
    const release = await lockfile.lock(path, LOCKING);
    try {
      const former = statSync(path, { bigint: true, throwIfNoEntry: false });
      if (former && !options.mayBeInput) refuseInput(file, path, former);
      const bytes = former && readFileSync(path);
      const text = edit(bytes);
      if (!bytes?.equals(Buffer.from(text))) writeUserFile(file, text, options);
    } finally {
      await release();
    }
  } catch (error) {
    throw failureOf(error, file);
  }
}

/** False for a device, a pipe and an open descriptor, which cannot be read back. */
export function isEditable(file: string): boolean {
  try {
    return !DESCRIPTOR.test(targetOf(file)) && statSync(file).isFile();
  } catch {
    return true;
  }
}

function failureOf(error: unknown, file: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const cause = code === 'ELOCKED' ? 'another run keeps it locked' : code;
  return new InputError(`the file cannot be written: ${cause}`, { file });
}

function isLink(path: string): boolean {
  return (
    existsSync(dirname(path)) &&
    statSync(dirname(path)).isDirectory() &&
    lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true
  );
}

/** Follows links one by one, since the last may lead to a descriptor, or to no file yet. */
function targetOf(file: string): string {
  let path = resolve(file);
  for (let links = 0; links < MOST_LINKS && existsSync(dirname(path)); links++) {
    path = join(realpathSync.native(dirname(path)), basename(path));
    if (DESCRIPTOR.test(path) || !isLink(path)) break;
    path = resolve(dirname(path), readlinkSync(path));
  }
  return path;
}

/** Compares inodes, which sees through links and letter case. */
function refuseInput(file: string, path: string, { dev, ino }: BigIntStats): void {
  const input = inputFiles().find(({ folder, name }) => {
    const other = resolve(folder, name);
    if (!existsSync(other)) return false;
    // Some network file systems have no inode numbers.
    if (ino === 0n) return realpathSync.native(other) === realpathSync.native(path);
    const stats = statSync(other, { bigint: true });
    return stats.dev === dev && stats.ino === ino;
  });
  if (!input) return;
  throw new InputError(
    `this would replace the input ${input.name}, so nothing was written; name another file`,
    { file },
  );
}

/** A rename ignores the file's own permissions, and so does root. */
function isReadOnly(path: string, { mode }: BigIntStats): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (mode & 0o222n) === 0n;
  } catch {
    return true;
  }
}

function replace(path: string, text: string, former: BigIntStats | undefined): void {
  const draft = join(dirname(path), `.api-compat-${crypto.randomUUID()}.tmp`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, text, { flag: 'wx', flush: true, mode: former ? 0o600 : 0o666 });
    if (former) {
      keepOwner(draft, former);
      chmodSync(draft, Number(former.mode & 0o7777n));
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function keepOwner(draft: string, { uid, gid }: BigIntStats): void {
  try {
    // Only root may give a file away. Others can keep its group, if they are in it.
    chownSync(draft, process.getuid?.() === 0 ? Number(uid) : -1, Number(gid));
  } catch {
    // The file then belongs to whoever wrote it, as after an editor saves it.
  }
}

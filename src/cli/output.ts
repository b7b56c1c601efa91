/** Where and in which format a command's result is written. */

import { fstatSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { visible } from '../base/text.js';
import type { Format } from '../report/render.js';
import { writeUserFile } from '../source/disk/write-file.js';
import { type Arguments, usageError } from './arguments.js';

const EXTENSIONS = new Map<string, Format>([
  ['', 'html'],
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.txt', 'text'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.json', 'json'],
  ['.sarif', 'sarif'],
  ['.xml', 'junit'],
]);

function fileOf({ output }: Arguments): string | undefined {
  return output === '-' ? undefined : output;
}

export function formatOf(args: Arguments): Format | 'merged' {
  const file = fileOf(args);
  if (args.format || file === undefined) return args.format ?? 'text';
  const extension = extname(file.toLowerCase().replace(/\.sarif\.json$/, '.sarif'));
  const format = EXTENSIONS.get(extension);
  if (!format) throw usageError(`no format is known for ${extension} files, so add --format`);
  return format;
}

/** FORCE_COLOR wins over NO_COLOR, as it does in Node itself. */
function wantsColor(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb';
}

/** Long text may come in parts, so that it need not be held all at once. */
type Text = string | Iterable<string>;

function partsOf(text: Text): Iterable<string> {
  return typeof text === 'string' ? [text] : text;
}

/** `what` starts the sentence that names the file. */
export function writeOutput(what: string, args: Arguments, textOf: (color: boolean) => Text): void {
  const { silent } = args;
  const file = fileOf(args);
  if (file === undefined) {
    if (!silent) print(textOf(wantsColor()));
    return;
  }
  writeUserFile(file, [...partsOf(textOf(false))].join(''));
  announceFile(what, file, args);
}

export function announceFile(what: string, file: string, { silent }: Arguments): void {
  if (!silent) process.stderr.write(`${visible(`${what} is in ${file}`)}\n`);
}

const STANDARD_OUTPUT = 1;
/** Taken now, because `withoutEarlyExit` replaces it. */
const exit = process.exit.bind(process);

export function print(text: Text): void {
  const parts = partsOf(text);
  if (!fstatSync(STANDARD_OUTPUT).isFile()) {
    process.stdout.once('error', onWriteError);
    for (const part of parts) process.stdout.write(part);
    return;
  }
  for (const part of parts) {
    // When a disk fills up midway, `process.stdout` drops the rest of the text without an error.
    try {
      writeFileSync(STANDARD_OUTPUT, part);
    } catch (error) {
      onWriteError(error as NodeJS.ErrnoException);
    }
  }
}

function onWriteError({ code, message }: NodeJS.ErrnoException): void {
  // A reader that closes the pipe early, such as `head`, does not change the exit status.
  if (code === 'EPIPE' || code === 'EOF') return;
  printError(`the report cannot be written: ${message}`);
  exit(2);
}

/** Escapes line breaks, so that text from a spec cannot fake a message or a workflow command. */
export function printError(message: string): void {
  process.stderr.write(`api-compat: ${visible(message)}\n`);
}

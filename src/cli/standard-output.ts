import { fstatSync, writeFileSync } from 'node:fs';
import { visible } from '../base/text.js';

const STANDARD_OUTPUT = 1;
/** Taken now, because `withoutEarlyExit` replaces it. */
const exit = process.exit.bind(process);

export function print(text: string): void {
  if (!fstatSync(STANDARD_OUTPUT).isFile()) {
    process.stdout.once('error', onWriteError).write(text);
    return;
  }
  // When a disk fills up midway, `process.stdout` drops the rest of the text without an error.
  try {
    writeFileSync(STANDARD_OUTPUT, text);
  } catch (error) {
    onWriteError(error as NodeJS.ErrnoException);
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

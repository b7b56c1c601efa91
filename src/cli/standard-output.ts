/** Node's stream for standard output takes a tenth of a short run to load, so it is the last resort. */
import { fstatSync, writeSync } from 'node:fs';
import { visible } from '../base/text.js';

const STANDARD_OUTPUT = 1;

let stream: NodeJS.WriteStream | undefined;
let isClosed = false;

/** False for a file or a pipe. */
export function mayBeTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice();
}

export function print(text: string): void {
  if (isClosed) return;
  // A Windows console does not take UTF-8 as it is.
  if (stream || mayBeTerminal(STANDARD_OUTPUT)) {
    openStream().write(text);
    return;
  }
  let rest = Buffer.from(text);
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(STANDARD_OUTPUT, rest));
  } catch (error) {
    const fault = error as NodeJS.ErrnoException;
    // A full pipe that does not block: the stream knows how to wait for it.
    if (fault.code === 'EAGAIN') openStream().write(rest);
    else close(fault);
  }
}

function openStream(): NodeJS.WriteStream {
  stream ??= process.stdout.on('error', close);
  return stream;
}

/** A reader that has seen enough, such as `head`, does not change the verdict. */
function close({ code, message }: NodeJS.ErrnoException): void {
  isClosed = true;
  if (code === 'EPIPE' || code === 'EOF') return;
  printError(`the report cannot be written: ${message}`);
  process.exit(2);
}

/** On one line, so that no text from a spec can pose as a line of ours or as a workflow command. */
export function printError(message: string): void {
  process.stderr.write(`api-compat: ${visible(message)}\n`);
}

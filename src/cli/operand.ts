import { createReadStream, existsSync, lstatSync } from 'node:fs';
import { InputError } from '../base/errors.js';
import { readStream } from '../base/limits.js';
import { isUrl } from '../base/paths.js';
import { fileSpec } from '../source/disk/files.js';
import type { Network } from '../source/http/download.js';
import { noteInput } from '../source/inputs.js';
import type { Spec } from '../source/source.js';
import { specOf } from '../source/spec-input.js';

/** What a shell passes for `<(command)`, or a named pipe. */
function isPipe(path: string): boolean {
  if (/^\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/\d+)$/.test(path)) return true;
  try {
    return lstatSync(path).isFIFO();
  } catch {
    return false;
  }
}

/** The spec that an argument names. References in a piped one start from the working directory. */
export async function specOfOperand(operand: string, network: Network): Promise<Spec> {
  if (/^maven\+https?:/i.test(operand)) {
    const { mavenSpec } = await import('../source/http/maven.js');
    return (await mavenSpec(operand.slice('maven+'.length), network)).spec;
  }
  if (operand.includes(':') && !isUrl(operand) && !existsSync(operand)) {
    const spec = await (await import('./repository.js')).specInGit(operand);
    if (spec) return spec;
  }
  if (operand !== '-' && !isPipe(operand)) return specOf(operand, network);
  const entry = operand === '-' ? '(stdin)' : '(pipe)';
  // The shell may have opened a file for it.
  noteInput(operand === '-' ? '/dev/stdin' : operand, process.cwd());
  const stream = operand === '-' ? process.stdin : createReadStream(operand);
  const bytes = await readStream(stream, entry).catch((error) => {
    if (error instanceof InputError) throw error;
    throw new InputError(`the input cannot be read: ${error.code ?? error}`, { file: operand });
  });
  const { source } = fileSpec(entry);
  return { entry, source: { read: async (name) => (name === entry ? bytes : source.read(name)) } };
}

import { extname } from 'node:path';
import { visible } from '../base/text.js';
import { type Format, headline, type RenderOptions, render } from '../report/render.js';
import type { Report } from '../report/report.js';
import { writeUserFile } from '../source/disk/write-file.js';
import { type Arguments, usageError } from './arguments.js';
import { print } from './standard-output.js';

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

export function writeReport(
  report: Report,
  format: Format,
  args: Arguments,
  settings: RenderOptions,
): void {
  const { onlyBreaking, style, view } = args;
  const options = { onlyBreaking, style, view, ...settings };
  writeOutput(verdictOn(report), args, (color) => render(report, format, { ...options, color }));
}

export function verdictOn(report: Report): string {
  return `${headline(report)}. The report`;
}

/** `what` starts the sentence that names the file. */
export function writeOutput(
  what: string,
  args: Arguments,
  textOf: (color: boolean) => string,
): void {
  const { silent } = args;
  const file = fileOf(args);
  if (file === undefined) {
    if (!silent) print(textOf(wantsColor()));
    return;
  }
  writeUserFile(file, textOf(false));
  announceFile(what, file, args);
}

export function announceFile(what: string, file: string, { silent }: Arguments): void {
  if (!silent) process.stderr.write(`${visible(`${what} is in ${file}`)}\n`);
}

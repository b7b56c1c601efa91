/** How to accept changes: the command, the lines that it writes, and the label. */
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { acceptCommandText, acceptLines, CONFIG_FILE } from '../accepting.js';
import type { RenderOptions } from '../options.js';
import type { ReportedChange } from '../report.js';
import { fenced, inline, paragraphs } from './syntax.js';

/** The lines take at most a fifth of the comment. */
const BYTES_PER_LINE = 5 * 40;
const MOST_IDS_IN_COMMAND = 30;

/** Undefined when the ids are too many for a command. */
export function commandBlock(
  changes: readonly ReportedChange[],
  options: RenderOptions,
): string | undefined {
  if (changes.length > MOST_IDS_IN_COMMAND) return undefined;
  return fenced('sh', [acceptCommandText(changes, options)]);
}

/** `command` accepts the changes, and so do the lines after it. */
export function acceptAdvice(
  changes: readonly ReportedChange[],
  command: string | undefined,
  options: RenderOptions,
): string {
  const { maxBytes = Infinity, configFile = CONFIG_FILE, acceptLabel, approvers } = options;
  const shown = changes.slice(0, Math.max(3, maxBytes / BYTES_PER_LINE));
  const rest = changes.length - shown.length;
  const start = `To accept ${changes.length > 1 ? 'them' : 'it'},`;
  return paragraphs([
    command && `${start} run this with your reason between the quotes, and commit the result:`,
    command,
    inline(`${command ? 'Or' : start} add this to ${code(configFile)}, with the reason filled in:`),
    fenced('yaml', acceptLines(shown)),
    rest > 0 && `The HTML report has the lines for the other ${rest}.`,
    acceptLabel && inline(`Or accept every change here with the label ${code(acceptLabel)}.`),
    !!approvers?.length &&
      inline(
        `Either way, the label must be set by ${listOf(approvers.map(code), 'or')}, and not by the author.`,
      ),
  ]);
}

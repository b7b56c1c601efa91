/** How to accept changes: the command, the lines that it writes, and the label. */
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { acceptCommandText, acceptLines, CONFIG_FILE, correctionAdvice } from '../accepting.js';
import type { RenderOptions } from '../options.js';
import type { ReportedChange } from '../report.js';
import { bytesOf, fenced, inline, paragraphs } from './syntax.js';

/** The most of the comment that the lines take. */
const SHARE_OF_LINES = 1 / 5;

/** The command accepts the changes, and so do the lines after it. */
export function acceptAdvice(changes: readonly ReportedChange[], options: RenderOptions): string {
  const { maxBytes = Infinity, configFile = CONFIG_FILE, acceptLabel, approvers } = options;
  const lines = acceptLines(changes, options);
  let room = maxBytes * SHARE_OF_LINES;
  // The key and one entry are always shown.
  const shown = lines.filter((line, index) => {
    room -= bytesOf(line) + 1;
    return index < 2 || room >= 0;
  });
  const rest = lines.length - shown.length;
  const isOne = changes.length === 1;
  const picking = isOne ? '' : ` To pick some, replace ${code('--all')} with their ids.`;
  return paragraphs([
    inline(`Run this with your reason between the quotes, and commit the result.${picking}`),
    fenced('sh', [acceptCommandText(isOne ? changes : 'all', options)]),
    ...correctionAdvice(changes).map(inline),
    inline(
      `Or add this to ${code(configFile)}, with the reason filled in, and ${code('correction: true')} for a correction:`,
    ),
    fenced('yaml', shown),
    rest > 0 && `The HTML report has the lines for the other ${rest}.`,
    acceptLabel && inline(`Or accept every change here with the label ${code(acceptLabel)}.`),
    !!approvers?.length &&
      inline(
        `Either way, the label must be set by ${listOf(approvers.map(code), 'or')}, and not by the author.`,
      ),
  ]);
}

/** Compares off the page's thread, so that the page answers while a large pair is at work. */
import type { InputError } from '../../base/errors.js';
import { stringify } from '../../document/json/stringify.js';
import type { Format } from '../../index.js';
import { renderChangelog } from '../../report/changelog/render.js';
import { messageText } from '../../report/escape.js';
import { mergedDocument } from '../../report/merged/document.js';
import { render } from '../../report/render.js';
import { type ComparedPair, comparePanes, type PanePair } from './compare-panes.js';

export type Choice = Format | 'merged' | 'changelog';

export interface PlaygroundJob {
  /** The answer has the same. */
  readonly ticket: number;
  readonly format: Choice;
  /** Absent to get the last comparison in another format. */
  readonly pair?: PanePair;
}

/** An error loses its own fields on the way to the page, so they are sent as plain data. */
export type PlaygroundOutcome =
  | { readonly text: string; readonly caveats: string[]; readonly otherRoots: string[] }
  | Pick<InputError, 'message' | 'place'>;

export type PlaygroundAnswer = PlaygroundOutcome & { readonly ticket: number };

let comparison: Promise<ComparedPair>;

async function textOf({ report, sides }: ComparedPair, format: Choice): Promise<string> {
  if (format === 'merged') return `${stringify(await mergedDocument(sides, report), 2)}\n`;
  return format === 'changelog'
    ? renderChangelog(report)
    : render(report, format, { acceptArguments: [] });
}

globalThis.onmessage = async ({ data }: MessageEvent<PlaygroundJob>): Promise<void> => {
  if (data.pair) comparison = comparePanes(data.pair);
  const outcome: PlaygroundOutcome = await comparison
    .then(async (compared) => ({
      text: await textOf(compared, data.format),
      caveats: compared.caveats.map(messageText),
      otherRoots: compared.otherRoots,
    }))
    .catch((error) => ({ message: error?.message ?? String(error), place: error?.place }));
  postMessage({ ...outcome, ticket: data.ticket });
};

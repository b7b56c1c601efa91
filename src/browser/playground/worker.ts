/** Compares off the page's thread, so that the page answers while a large pair is at work. */
import { stringify } from '../../document/json/stringify.js';
import type { CompareOptions, Format, InputError, SpecText } from '../../index.js';
import { compare, merge, render, renderChangelog } from '../index.js';

export type Choice = Format | 'merged' | 'changelog';

export interface PlaygroundJob {
  readonly old: SpecText;
  readonly next: SpecText;
  readonly format: Choice;
  readonly options: CompareOptions;
}

/** An error loses its own fields on the way to the page, so they are sent as plain data. */
export type PlaygroundAnswer = { readonly text: string } | Pick<InputError, 'message' | 'place'>;

async function textOf({ old, next, format, options }: PlaygroundJob): Promise<string> {
  if (format === 'merged') return `${stringify((await merge(old, next, options)).document, 2)}\n`;
  const report = await compare(old, next, options);
  return format === 'changelog'
    ? renderChangelog(report)
    : render(report, format, { acceptArguments: [] });
}

globalThis.onmessage = async ({ data }: MessageEvent<PlaygroundJob>): Promise<void> => {
  const answer: PlaygroundAnswer = await textOf(data).then(
    (text) => ({ text }),
    (error) => ({ message: error?.message ?? String(error), place: error?.place }),
  );
  postMessage(answer);
};

/** `api-compat changelog`: release notes for one comparison, or for every release tag. */
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { ignoreInputError } from '../base/errors.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { decodeForEditing } from '../document/parse/decode.js';
import {
  hasSeveralApis,
  type Release,
  releaseOf,
  renderChangelog,
  renderHistory,
} from '../report/changelog/render.js';
import { updatedJson, updatedMarkdown } from '../report/changelog/update.js';
import type { Report } from '../report/report.js';
import { editUserFile, isEditable } from '../source/disk/write-file.js';
import { Repository } from '../source/git/repository.js';
import { type Arguments, usageError } from './arguments.js';
import { withCheck } from './check.js';
import { withPair } from './compare.js';
import { reportOf } from './comparison.js';
import { announceFile, writeOutput } from './output.js';
import { withPastReasons } from './past-reasons.js';
import { releaseHistory, reportBetweenRevisions } from './release-history.js';

interface ReleaseNotes {
  readonly releases: readonly Release[];
  readonly namesApis: boolean;
  /** What the notes count from: the old specs, or else the revisions. */
  readonly start: readonly string[];
  readonly text: string;
}

type ChangelogFormat = 'markdown' | 'json';

export async function changelogCommand(args: Arguments): Promise<number> {
  const { tags, output = '-' } = args;
  const { format = /\.json$/i.test(output) ? 'json' : 'markdown' } = args;
  if (format !== 'markdown' && format !== 'json')
    throw usageError('a changelog is markdown or json');
  // A check moves to the repository's root.
  const file = output === '-' ? output : resolve(output);
  const notes = await notesFor(args, format);
  if (file === '-' || !isEditable(file)) {
    writeOutput('The changelog', { ...args, output: file }, () => notes.text);
    return 0;
  }
  const hash = createHash('sha256');
  for (const text of notes.start) hash.update(text.replaceAll('\r\n', '\n'));
  const update = { ...notes, file, origin: hash.digest('hex').slice(0, 12) };
  await editUserFile(file, (bytes) => {
    const former = bytes?.length ? decodeForEditing(bytes, file) : undefined;
    const empty = format === 'json' || tags !== undefined ? renderHistory([], format) : '';
    return (format === 'json' ? updatedJson : updatedMarkdown)(former ?? empty, update);
  });
  announceFile('The changelog', file, args);
  return 0;
}

async function notesFor(args: Arguments, format: ChangelogFormat): Promise<ReleaseNotes> {
  const { operands, date, tags } = args;
  if (tags !== undefined) {
    const releases = await releaseHistory(tags, args);
    const text = renderHistory(releases, format);
    return { releases, namesApis: hasSeveralApis(releases), start: [tags, ...operands], text };
  }
  const notesOf = (report: Report, start: readonly string[], version?: string): ReleaseNotes => ({
    releases: [releaseOf(report, { date, version })],
    namesApis: report.apis.length > 1,
    start,
    text: renderChangelog(report, { format, date, version }),
  });
  const between = await reportBetweenRevisions(args);
  if (between) return notesOf(between, operands, operands.at(-1));
  const start: string[] = [];
  const onCompared = ({ name, old }: ComparisonResult): void => {
    start.push(name);
    for (const file of old?.files.values() ?? []) start.push(file.text ?? '');
  };
  const report = await (operands.length === 2
    ? withPair(args, (planned) => reportOf(planned, { onCompared }))
    : withCheck(args, async (planned) => {
        const repository = await Repository.open(process.cwd()).catch(ignoreInputError);
        const whole = repository ? await withPastReasons(planned, repository) : planned;
        return reportOf(whole, { onCompared });
      }));
  return notesOf(report, start);
}

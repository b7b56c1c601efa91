/** `api-compat changelog`: release notes for one comparison, or for every release tag. */
import { resolve } from 'node:path';
import {
  type ChangelogOptions,
  renderChangelog,
  renderHistory,
} from '../report/changelog/render.js';
import { type Arguments, usageError } from './arguments.js';
import { withCheck } from './check.js';
import { withPair } from './compare.js';
import { reportOf } from './comparison.js';
import { writeOutput } from './output.js';
import { releaseHistory, reportBetweenRevisions } from './release-history.js';

export async function changelogCommand(args: Arguments): Promise<number> {
  const { tags, date, output = '-' } = args;
  const { format = /\.json$/i.test(output) ? 'json' : 'markdown' } = args;
  if (format !== 'markdown' && format !== 'json')
    throw usageError('a changelog is markdown or json');
  // A check moves to the repository's root.
  const destination = { ...args, output: output === '-' ? output : resolve(output) };
  const text =
    tags === undefined
      ? await oneRelease(args, { format, date })
      : renderHistory(await releaseHistory(tags, args), format);
  writeOutput('The changelog', destination, () => text);
  return 0;
}

async function oneRelease(args: Arguments, options: ChangelogOptions): Promise<string> {
  if (args.operands.length !== 2) return renderChangelog(await withCheck(args, reportOf), options);
  const report = await reportBetweenRevisions(args);
  if (report) return renderChangelog(report, { ...options, version: args.operands[1] });
  return renderChangelog(await withPair(args, reportOf), options);
}

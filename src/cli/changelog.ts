/** `api-compat changelog`: release notes for one comparison, or for every release tag. */
import { resolve } from 'node:path';
import { renderChangelog, renderHistory } from '../report/changelog/render.js';
import { type Arguments, usageError } from './arguments.js';
import { withCheck } from './check.js';
import { withPair } from './compare.js';
import { reportOf } from './comparison.js';
import { writeOutput } from './output.js';
import { releaseHistory } from './release-history.js';

export async function changelogCommand(args: Arguments): Promise<number> {
  const { operands, tags, date, output = '-' } = args;
  const { format = /\.json$/i.test(output) ? 'json' : 'markdown' } = args;
  if (format !== 'markdown' && format !== 'json')
    throw usageError('a changelog is markdown or json');
  // A check moves to the repository's root.
  const destination = { ...args, output: output === '-' ? output : resolve(output) };
  const withComparison = operands.length === 2 ? withPair : withCheck;
  const text =
    tags === undefined
      ? renderChangelog(await withComparison(args, reportOf), { format, date })
      : renderHistory(await releaseHistory(tags, args), format);
  writeOutput('The changelog', destination, () => text);
  return 0;
}

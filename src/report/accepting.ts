/** How a report tells its reader to let a change through. */

import { code } from '../base/text.js';
import { byApiAndId, entryText } from '../policy/accept-entry.js';
import { findRule } from '../rules/catalogue/index.js';
import { abridgedText } from './abridge.js';
import { messageText } from './escape.js';
import type { RenderOptions } from './options.js';
import type { Report, ReportedChange } from './report.js';
import { displayLevelOf, type FailOn, isUrgent } from './verdict.js';

export const CONFIG_FILE = '.api-compat.yml';
const CORRECTION_ADVICE = `If the server already behaved this way and only the spec was wrong, add ${code('--correction')} to the command. A correction needs no major version, and the release notes do not list it as breaking.`;
const LONGEST_WORDS = 300;

export interface AcceptOptions extends RenderOptions {
  /** The `acceptAs` of each of the report's APIs, by its name. `render` adds it. */
  readonly acceptAs?: ReadonlyMap<string, string | undefined>;
}

/** The changes that fail the check, or would without `fail-on: never`. */
export function blockersOf({ changes }: Report, failOn?: FailOn): ReportedChange[] {
  return changes.filter((change) => isUrgent(displayLevelOf(change), failOn));
}

/** None where only the repository or the version is at fault, since no server behaves that way. */
export function correctionAdvice(changes: readonly ReportedChange[]): string[] {
  const isAboutApi = ({ rule }: ReportedChange): boolean =>
    !findRule(rule)?.isAboutRepository && !findRule(rule)?.isAboutRelease;
  return changes.some(isAboutApi) ? [CORRECTION_ADVICE] : [];
}

/** An entry's `change`. */
export function wordsFor({ message }: ReportedChange): string {
  return abridgedText(messageText(message), LONGEST_WORDS);
}

/**
 * The lines to paste into the config file. The config refuses the empty reason, and the quotes keep
 * a comma, a colon or a `#` part of what is typed there.
 */
export function acceptLines(
  changes: readonly ReportedChange[],
  { acceptAs }: AcceptOptions,
): string[] {
  const entries = changes.map((change) => ({
    id: change.id,
    api: acceptAs?.get(change.api),
    change: wordsFor(change),
    reason: '',
  }));
  const unique = new Map(entries.map((entry) => [`${entry.id} ${entry.api}`, entry]));
  return [
    'accept:',
    ...[...unique.values()].sort(byApiAndId).map((entry) => `  - ${entryText(entry)}`),
  ];
}

function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command that adds the lines for changes of one API. Like the config, it refuses the empty reason. */
export function acceptCommandText(
  changes: readonly ReportedChange[] | 'all',
  { acceptArguments = [], acceptAs }: AcceptOptions,
): string {
  const which = changes === 'all' ? ['--all'] : [...new Set(changes.map(({ id }) => id))];
  // Another API may have a change with the same id.
  const api =
    changes !== 'all' && acceptAs && acceptAs.size > 1 && acceptAs.get(changes[0]?.api ?? '');
  if (api) which.push(`--api=${api}`);
  return `api-compat accept ${[...which, ...acceptArguments].map(shellWord).join(' ')} --reason ""`;
}

/** Two files with different names were most likely given as `<old> <new>`. */
export function operandsOf({ apis }: Report): string[] {
  const { oldFile, newFile, baselines } = (apis.length === 1 && apis[0]) || {};
  return oldFile && newFile && oldFile !== newFile && !baselines ? [oldFile, newFile] : [];
}

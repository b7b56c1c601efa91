/** What `replay` found: the data that `--format json` prints, and its text. */
import { groupBy } from '../base/group-by.js';
import { plural } from '../base/prose.js';
import { byText, visible } from '../base/text.js';
import type { Preset } from '../policy/settings.js';
import { messageText, withoutCommands } from './escape.js';
import type { ReportedChange, Summary, Verdict } from './report.js';

export interface ReplayedCommit {
  readonly commit: string;
  readonly date: string;
  readonly subject: string;
  readonly verdict: Verdict | 'unreadable';
  /** Why it is unreadable. Such a commit counts neither as blocked nor as passed. */
  readonly error?: string;
  readonly blocks: boolean;
  /** Those of the other presets under which it blocks. */
  readonly blocksUnder: readonly Preset[];
  /** The APIs that it changes, each by its root file as it is named today, or a gateway's name. */
  readonly apis: readonly string[];
  readonly summary?: Summary;
  readonly blockers: readonly Pick<ReportedChange, 'id' | 'api' | 'rule' | 'level' | 'message'>[];
}

/** How many commits would have blocked. */
interface BlockedCount {
  readonly name: string;
  readonly blocked: number;
}

export interface Replay {
  readonly schemaVersion: 1;
  /** The latest comes first. */
  readonly commits: readonly ReplayedCommit[];
  readonly blocked: number;
  readonly byRule: readonly BlockedCount[];
  readonly byApi: readonly BlockedCount[];
  /** With each other preset in place of the config's. */
  readonly byPreset: readonly BlockedCount[];
  readonly isShallow: boolean;
  readonly notes: readonly string[];
}

export function replayOf(
  commits: readonly ReplayedCommit[],
  presets: readonly Preset[],
  facts: Pick<Replay, 'isShallow' | 'notes'>,
): Replay {
  const tallyBy = (key: 'rule' | 'api'): BlockedCount[] => {
    const names = commits.flatMap(({ blockers }) => [...new Set(blockers.map((one) => one[key]))]);
    return [...groupBy(names, (name) => name)]
      .map(([name, { length }]) => ({ name, blocked: length }))
      .sort((a, b) => b.blocked - a.blocked || byText(a.name, b.name));
  };
  const byPreset = presets.map((name) => {
    return {
      name,
      blocked: commits.filter(({ blocksUnder }) => blocksUnder.includes(name)).length,
    };
  });
  const blocked = commits.filter(({ blocks }) => blocks).length;
  const tallies = { byRule: tallyBy('rule'), byApi: tallyBy('api'), byPreset };
  return { schemaVersion: 1, commits, blocked, ...tallies, ...facts };
}

const MOST_SHOWN = 3;

/** The summary comes last, next to the prompt. */
export function replayText(replay: Replay): string {
  const table = (heading: string, tallies: readonly BlockedCount[]): string[] => {
    const width = String(tallies[0]?.blocked).length + 2;
    const rows = tallies.map(({ name, blocked }) => `${String(blocked).padStart(width)}  ${name}`);
    return rows.length > 0 ? [heading, ...rows] : [];
  };
  const paragraphs = [
    ...replay.commits.map(blockedLines),
    unreadableLines(replay),
    table('Blocked commits by rule', replay.byRule),
    table('Blocked commits by API', replay.byApi),
    replaySummary(replay),
  ].flatMap((lines) => (lines.length > 0 ? lines.map(visible).join('\n') : []));
  return withoutCommands(`${paragraphs.join('\n\n')}\n`);
}

function headingOf({ commit, date, subject }: ReplayedCommit): string {
  return `${commit.slice(0, 9)} ${date} ${subject}`;
}

/** A spec that is broken often stays so for many commits. */
function unreadableLines({ commits }: Replay): string[] {
  const unread = commits.filter(({ error }) => error);
  const rest = unread.length - MOST_SHOWN;
  return [
    ...unread
      .slice(0, MOST_SHOWN)
      .flatMap((one) => [`? ${headingOf(one)}`, `  It cannot be read: ${one.error}`]),
    ...(rest > 0 ? [`? and ${plural(rest, 'more commit')}`] : []),
  ];
}

function blockedLines(commit: ReplayedCommit): string[] {
  const { blockers } = commit;
  if (blockers.length === 0) return [];
  // One example of each rule shows most about why a commit blocks.
  const examples = [...groupBy(blockers, ({ rule }) => rule).values()].flatMap(
    ([one]) => one ?? [],
  );
  const shown = examples.slice(0, MOST_SHOWN);
  const rest = blockers.length - shown.length;
  return [
    `✖ ${headingOf(commit)}`,
    ...shown.map(({ message, rule }) => `  ${messageText(message)} (${rule})`),
    ...(rest > 0 ? [`  and ${plural(rest, 'more change')}`] : []),
  ];
}

/** A few lines, which `init` prints too. */
export function replaySummary({ commits, blocked, byPreset, notes }: Replay): string[] {
  if (commits.length === 0) return ['No commit has changed a spec yet.', ...notes];
  const unread = commits.filter(({ error }) => error).length;
  const last = commits.length === 1 ? 'last commit' : `last ${commits.length} commits`;
  const lines = [
    `Of the ${last} that changed a spec, since ${commits.at(-1)?.date}, ${blocked || 'none'} would have blocked${unread > 0 ? `, and ${unread} cannot be read` : ''}.`,
  ];
  for (const { name, blocked: count } of byPreset) {
    const differing = commits.filter(
      ({ blocks, blocksUnder }) => blocks !== blocksUnder.some((preset) => preset === name),
    );
    const freed = differing.filter(({ blocks }) => blocks).length;
    const difference = differenceOf(freed, differing.length - freed);
    lines.push(`With "preset: ${name}", ${count || 'none'} would have blocked${difference}.`);
  }
  return [...lines, ...notes];
}

function differenceOf(freed: number, added: number): string {
  if (freed > 0 && added > 0)
    return `: ${freed} of these would pass, and ${plural(added, 'other')} would block`;
  if (freed > 0) return `: ${freed} fewer`;
  return added > 0 ? `: ${added} more` : ': no difference';
}

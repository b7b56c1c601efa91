/** The words that open a report, shared by every format. */

import { groupBy } from '../base/group-by.js';
import { listOf, plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { declarationMessage } from '../policy/declarations.js';
import { blockersOf } from './accepting.js';
import { brokenConsumers, unmatchedMessage } from './consumers.js';
import { nameOf, plainTitle } from './escape.js';
import type { LeftOutFile, Report, ReportedApi, ReportedChange, Summary } from './report.js';
import type { ApiSections } from './sections.js';
import { DISPLAY_LEVELS, type DisplayLevel, exitCode, type FailOn } from './verdict.js';

type LevelWord = 'icon' | 'label' | 'title' | 'noun';

export const WORDS: Readonly<Record<DisplayLevel, Record<LevelWord, string>>> = {
  breaking: { icon: '❌', label: 'Breaking', title: 'Breaking changes', noun: 'breaking change' },
  undecided: {
    icon: '❓',
    label: 'Undecided',
    title: 'Undecided changes',
    noun: 'undecided change',
  },
  warning: { icon: '⚠️', label: 'Warnings', title: 'Warnings', noun: 'warning' },
  accepted: { icon: '☑️', label: 'Accepted', title: 'Accepted changes', noun: 'accepted change' },
  info: { icon: '✅', label: 'Safe', title: 'Safe changes', noun: 'safe change' },
};

const MOST_BASELINES = 6;
const MOST_CONSUMERS = 4;

export const UNDECIDED_MEANS =
  'These could be neither proved safe nor shown to break a client, so a person has to review them.';

/** One line of plain text, short enough for the title of a check. */
export function headline(report: Report): string {
  return plainTitle(headlineMessage(report));
}

/** The headline with its code spans, for formats that render them. */
export function headlineMessage(report: Report): string {
  const findings = [findingsMessage(report), unmatchedMessage(report)].filter(Boolean).join('; ');
  return report.configChange?.isDecisive
    ? `Passes only because it edits the config: ${findings.replace(/^No/, 'no')}`
    : findings;
}

function findingsMessage(report: Report): string {
  const { breaking, undecided, warning, accepted, info } = report.summary;
  if (breaking + undecided > 0) {
    const counts = countsOf(report.summary, ['breaking', 'undecided']).join(' and ');
    const victims = listOf(brokenConsumers(report).map(nameOf), 'and', MOST_CONSUMERS);
    return (victims && `Breaks ${victims}: `) + counts + scopeOfChanges(blockersOf(report));
  }
  const inherited = report.changes.filter((change) => change.accepted?.inherited);
  if (accepted > 0 && inherited.length === accepted && warning === 0) {
    return `No new breaking changes${scopeOfChanges(inherited)}; ${plural(accepted, 'change was', 'changes were')} already there`;
  }
  if (accepted > 0) {
    const counted = report.changes.filter(({ level, accepted }) => accepted || level === 'warning');
    return (
      countsOf(report.summary, ['accepted', 'warning']).join(' and ') + scopeOfChanges(counted)
    );
  }
  const scope = scopeOf(report.apis.map(({ name }) => name));
  const declared = report.changes.filter(
    ({ declaration, level }) => declaration && level === 'warning',
  );
  if (declared.length > 0) {
    const others = countsOf({ ...report.summary, warning: warning - declared.length }, ['warning']);
    const counted = report.changes.filter(({ level }) => level === 'warning');
    return (
      [plural(declared.length, 'declared break'), ...others].join(' and ') + scopeOfChanges(counted)
    );
  }
  if (warning > 0) return `No breaking changes${scope}, but ${plural(warning, 'warning')}`;
  const isUnchanged =
    info === 0 && !report.ignored && report.apis.every(({ status }) => status !== 'added');
  if (isUnchanged && report.base?.isSameAsNew && report.apis.every((api) => !api.baselines)) {
    return `Nothing to compare: no file differs from ${code(report.base.name)}`;
  }
  const leftOut = report.leftOut?.length;
  const rest = leftOut
    ? `; ${plural(leftOut, 'changed file was', 'changed files were')} not checked`
    : '';
  return `${isUnchanged ? 'No changes' : 'No breaking changes'}${scope}${rest}`;
}

function scopeOfChanges(changes: readonly ReportedChange[]): string {
  return scopeOf([...new Set(changes.map(({ api }) => api))]);
}

function scopeOf(names: readonly string[]): string {
  if (names.length > 1) return ` in ${names.length} APIs`;
  return names[0] ? ` in ${nameOf(names[0])}` : '';
}

/** Such as "2 breaking changes" and "1 warning"; nothing for a count of zero. */
export function countsOf(
  summary: Summary,
  displayLevels: readonly DisplayLevel[] = DISPLAY_LEVELS,
): string[] {
  return displayLevels
    .filter((displayLevel) => summary[displayLevel] > 0)
    .map((displayLevel) => plural(summary[displayLevel], WORDS[displayLevel].noun));
}

/** The sentences under the headline. Empty for none. */
export function headlineRemark(report: Report, failOn?: FailOn): string {
  return [settingsRemark(report, failOn), baseRemark(report)].filter(Boolean).join(' ');
}

/** What the settings did to the result. */
export function settingsRemark(report: Report, failOn: FailOn = 'breaking'): string {
  const { ignored } = report;
  const count = ignored && `The config ignores ${plural(ignored, 'change')}, not listed here.`;
  const remarks = [gateRemark(report, failOn), declaredRemark(report), configRemark(report), count];
  return [...remarks, ...leftOutRemarks(report)].filter(Boolean).join(' ');
}

function declaredRemark({ changes }: Report): string | undefined {
  const sources = changes.flatMap(({ declaration, accepted }) =>
    declaration && !accepted ? declarationMessage(declaration) : [],
  );
  if (sources.length === 0) return undefined;
  return `${plural(sources.length, 'break is', 'breaks are')} allowed by the declaration in ${listOf([...new Set(sources)], 'and', 3)}.`;
}

const LEFT_OUT: Readonly<Record<LeftOutFile['reason'], readonly [string, string]>> = {
  unlisted: ['not under `apis` in the config', 'List it there, or under `exclude`.'],
  'test-or-dependency': [
    'in a folder of tests or dependencies',
    'List it under `apis` or `exclude` in the config.',
  ],
  submodule: [
    'a submodule that is not checked out with both commits',
    'If it holds no API of yours, list it under `exclude` in the config.',
  ],
  'new-unreadable': ['new, and its content is not in the clone', 'It can break no client yet.'],
};

function leftOutRemarks({ leftOut = [] }: Report): string[] {
  return [...groupBy(leftOut, ({ reason }) => reason)].map(([reason, files]) => {
    const [why, advice] = LEFT_OUT[reason];
    return `Changed but not checked: ${listOf(files.map(({ file }) => code(file)))} (${why}). ${advice}`;
  });
}

export function baseRemark({ base, apis }: Report): string | undefined {
  const baselines = apis.flatMap((api) => api.baselines ?? []);
  const names = new Set([...(base ? [base] : []), ...baselines].map(({ name }) => name));
  if (base) names.delete('merge-base');
  const list = listOf([...names].map(code), 'and', MOST_BASELINES);
  return list && `Compared against ${list}.`;
}

function configRemark({ configChange }: Report): string | undefined {
  if (!configChange) return undefined;
  const config = configChange.isApplied ? 'the edited config' : "the base branch's config";
  const approval = configChange.needsApproval
    ? " What only the edit lets through needs an approver's label."
    : '';
  return `This change edits ${listOf(configChange.files.map(code))}, and is checked with ${config}.${approval}`;
}

/** A sentence for when the check's result is not what the verdict suggests. */
function gateRemark(report: Report, failOn: FailOn): string | undefined {
  const fails = exitCode(report, failOn) !== 0;
  if (report.verdict === 'compatible') {
    return fails ? 'Warnings fail this check, because `fail-on` is `warning`.' : undefined;
  }
  return fails ? undefined : 'This check passes all the same, because `fail-on` is `never`.';
}

export function unchangedRemark(apis: number, changed: number): string {
  if (changed === 0 || changed === apis) return '';
  return `${plural(apis - changed, 'other API is', 'other APIs are')} unchanged.`;
}

/** Such as "1.0.0 → 1.1.0, major version bump needed". */
export function versionMessage(api: ReportedApi, prefix = ''): string {
  const { oldVersion, newVersion, suggestedBump, status } = api;
  const versions = [...new Set([oldVersion, newVersion])].flatMap((v) => (v ? nameOf(v) : []));
  const parts = versions.length > 0 ? [prefix + versions.join(' → ')] : [];
  if (status === 'added') parts.push('new API');
  else if (status === 'removed') parts.push('API removed');
  else if (api.isBumpTooSmall) {
    parts.push(
      `${suggestedBump} version bump ${suggestedBump === 'major' ? 'needed' : 'suggested'}`,
    );
  }
  const names = api.baselines?.map(({ name }) => code(name));
  if (names) parts.push(`against ${listOf(names, 'and', MOST_BASELINES)}`);
  return parts.join(', ');
}

/** What follows an API's name in its own line. */
export function apiFacts({ api, affected }: ApiSections): string[] {
  const reach =
    affected > 0 ? `${affected} of ${plural(api.operations, 'operation')} affected` : '';
  return [versionMessage(api, 'version '), reach].filter(Boolean);
}

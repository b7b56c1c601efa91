/**
 * Sentences about a change that several formats share. They are messages: see `code()` in
 * base/text.ts.
 */

import { oncePer } from '../base/once.js';
import { listOf, plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { findRule } from '../rules/catalogue/index.js';
import { isDefinedIn } from '../rules/identity.js';
import { blockersOf } from './accepting.js';
import { evidenceMessages } from './consumers.js';
import { nameOf } from './escape.js';
import { type Example, exampleOf } from './example.js';
import { type Item, isAboutOperation } from './item.js';
import type { Acceptance, Affected, Report, ReportedChange } from './report.js';
import type { FailOn } from './verdict.js';

const MOST_NAMED = 3;

/** What every format says about an item below its title. */
export interface ItemDetails {
  readonly explanation: string;
  readonly example: Example | undefined;
  /** A sentence for each consumer. */
  readonly evidence: readonly string[];
  readonly remedy: string | undefined;
  /** Whether to list the operations, which the subject or the example may name already. */
  readonly needsReach: boolean;
}

export const detailsOf = oncePer((item: Item): ItemDetails => {
  const { lead, changes, displayLevel } = item;
  const isList = item.form === 'removals';
  const explanation = explanationOf(lead);
  const forEach = explanation.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return {
    explanation: isList && explanation ? `For each one, ${forEach}` : explanation,
    example: isList ? undefined : exampleOf(lead),
    evidence: evidenceMessages(changes),
    remedy: displayLevel === 'accepted' ? undefined : remedyOf(lead),
    needsReach: needsReach(item),
  };
});

/** The title for where the item's other places are not listed. */
export function titleOf({ title, form, changes }: Item): string {
  const others = form === 'plain' ? changes.length - 1 : 0;
  return others > 0 ? `${title} (and in ${plural(others, 'more place')})` : title;
}

/** Who breaks and why, then any guess that helps. */
export function explanationOf(change: ReportedChange): string {
  // A correction breaks nobody.
  if (change.accepted?.correction) return acceptanceMessage(change.accepted);
  const reason = change.level === 'info' ? undefined : findRule(change.rule)?.reason;
  const accepted = change.accepted && acceptanceMessage(change.accepted);
  const baselines = change.baselines && `${baselinesMessage(change)}.`;
  return [change.detail ?? reason, baselines, change.hint, accepted].filter(Boolean).join(' ');
}

/** Such as "Breaks `v1.4.0` and `v2.1.0`"; empty unless the API has several baselines. */
export function baselinesMessage({ baselines, level }: ReportedChange): string {
  if (!baselines) return '';
  const names = listOf(baselines.map(code), 'and', baselines.length);
  return `${level === 'breaking' ? 'Breaks' : 'Differs from'} ${names}`;
}

export function acceptanceMessage({ reason, until, inherited, correction }: Acceptance): string {
  if (inherited) return reason;
  const kind = correction ? ' as a correction of the spec' : '';
  return `Accepted${kind}${until ? ` until ${nameOf(until)}` : ''}: ${reason}`;
}

/** For a line that has no room for the reason. Empty for any other change. */
export function correctionMessage({ accepted }: ReportedChange): string {
  return accepted?.correction ? 'A correction of the spec' : '';
}

/** What would let the blocking changes pass, short of accepting them. A report says each once. */
export function waysToPass(report: Report, failOn?: FailOn): string[] {
  // They make warnings.
  if (failOn === 'warning') return [];
  const blockers = blockersOf(report);
  const tolerable = blockers.filter(({ passesWith }) => passesWith?.includes('tolerant')).length;
  const share =
    tolerable === blockers.length
      ? 'All that blocks here is'
      : `${tolerable} of the ${blockers.length} blocking changes ${tolerable > 1 ? 'are' : 'is'} about`;
  return [
    blockers.some(({ passesWith }) => passesWith?.includes('declaration')) &&
      `To declare an intended break, put ${code('!')} before the colon of the pull request's title or of a commit's subject, as in ${code('feat!: remove the old endpoint')}, or add a line ${code('BREAKING CHANGE: what breaks')} to the body.`,
    tolerable > 0 &&
      `${share} new enum values, new variants or wider limits in responses. If your clients are written to allow those, ${code('preset: tolerant')} makes them warnings. It can be listed together with other presets.`,
  ].filter((way) => way !== false);
}

export function remedyOf(change: ReportedChange): string | undefined {
  if (change.level === 'info' || change.accepted?.correction) return undefined;
  return change.remedy ?? findRule(change.rule)?.remedy;
}

function needsReach({ lead, operations, form }: Item): boolean {
  if (form !== 'plain' && isAboutOperation(lead)) return false;
  if (operations.size !== 1) return operations.size > 1;
  return !lead.witness && !isDefinedIn(lead.subject, lead.affects[0]?.operation ?? '');
}

/** Such as "Affects `GET /a`, `GET /b` and 7 more". */
export function affectsMessage(operations: ReadonlySet<string>): string {
  const names = [...operations].map((name, index) => (index < MOST_NAMED ? code(name) : ''));
  const count = operations.size > MOST_NAMED ? `${plural(operations.size, 'operation')}: ` : '';
  return `Affects ${count}${listOf(names, 'and', MOST_NAMED)}`;
}

/** Such as "`request body` at `$.wood`". Empty for a change to the operation itself. */
export function siteMessage(at: Affected): string {
  // JSON is what a reader assumes.
  const site = at.in === 'operation' ? '' : code(at.in.replace(/ application\/json$/, ''));
  return at.path && at.path !== '$' ? `${site} at ${code(at.path)}`.trim() : site;
}

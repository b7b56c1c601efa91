/**
 * Sentences about a change that several formats share. They are messages: see `code()` in
 * base/text.ts.
 */

import { listOf, plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { findRule } from '../rules/catalogue/index.js';
import { isDefinedIn } from '../rules/identity.js';
import { type Item, isAboutOperation } from './item.js';
import { nameOf } from './names.js';
import type { Acceptance, Affected, ReportedChange } from './report.js';

export function titleOf({ lead, changes, isRemovalList, sweep }: Item): string {
  if (sweep) return sweep.title;
  if (isRemovalList) {
    const noun = lead.site?.operationKind === 'webhook' ? 'webhook' : 'operation';
    return `${plural(changes.length, noun)} were removed`;
  }
  const others = changes.length - 1;
  return others > 0 ? `${lead.message} (and in ${plural(others, 'more place')})` : lead.message;
}

/** Who breaks and why, then any guess that helps. */
export function explanationOf(change: ReportedChange): string {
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

/** The explanation for a list of removed operations, adapted from that of a single one. */
export function removalListMessage({ lead }: Item): string {
  const explanation = explanationOf(lead).replace(/^[A-Z](?=[a-z])/, (first) =>
    first.toLowerCase(),
  );
  return explanation && `For each one, ${explanation}`;
}

export function acceptanceMessage({ reason, until, inherited }: Acceptance): string {
  if (inherited) return reason;
  return `Accepted${until ? ` until ${nameOf(until)}` : ''}: ${reason}`;
}

export function remedyOf(change: ReportedChange): string | undefined {
  return change.level === 'info' ? undefined : (change.remedy ?? findRule(change.rule)?.remedy);
}

/** What a list of an item's changes says about the one at `index`. */
export function occurrenceMessage({ changes, sweep }: Item, index: number): string {
  return sweep?.rows[index] ?? code(changes[index]?.subject ?? '');
}

/** False when the subject or the example already names the only operation affected. */
export function needsAffectsLine({ lead, operations, sweep }: Item): boolean {
  if (sweep && isAboutOperation(lead)) return false;
  if (operations.size !== 1) return operations.size > 1;
  return !lead.witness && !isDefinedIn(lead.subject, lead.affects[0]?.operation ?? '');
}

/** Such as "Affects `GET /a`, `GET /b` and 7 more". */
export function affectsMessage(operations: ReadonlySet<string>, most = 3): string {
  const names = [...operations].map((name, index) => (index < most ? code(name) : ''));
  const count = operations.size > most ? `${plural(operations.size, 'operation')}: ` : '';
  return `Affects ${count}${listOf(names, 'and', most)}`;
}

/** Such as "`request body` at `$.wood`". Empty for a change to the operation itself. */
export function siteMessage(at: Affected): string {
  // JSON is what a reader assumes.
  const site = at.in === 'operation' ? '' : code(at.in.replace(/ application\/json$/, ''));
  return at.path && at.path !== '$' ? `${site} at ${code(at.path)}`.trim() : site;
}

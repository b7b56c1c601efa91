/** What consumers' files show, in the words that all formats share. */
import { groupBy } from '../base/group-by.js';
import { listOf, plural } from '../base/prose.js';
import { code } from '../base/text.js';
import type { AffectedConsumer } from '../rules/change.js';
import { nameOf } from './escape.js';
import type { Report, ReportedChange } from './report.js';

const EVIDENCE: Readonly<Record<AffectedConsumer['evidence'], { rank: number; words: string }>> = {
  refused: { rank: 0, words: 'sends a request that is now refused' },
  sends: { rank: 1, words: 'sends it' },
  needs: { rank: 1, words: 'needs it' },
  calls: { rank: 2, words: 'calls an affected operation, but is not shown to depend on this' },
};

/** The consumers that the changes are shown to hit, and not merely to share an operation with. */
export function victimsOf(changes: readonly ReportedChange[]): string[] {
  const hit = changes.flatMap(({ consumers = [] }) =>
    consumers.filter(({ evidence }) => evidence !== 'calls'),
  );
  return [...new Set(hit.map(({ name }) => name))].sort();
}

/** The consumers that unaccepted breaking changes hit. */
export function brokenConsumers({ changes }: Report): string[] {
  return victimsOf(changes.filter(isOpenBreak));
}

/** For the headline: "the consumer web matched nothing". Empty if each matched something. */
export function unmatchedMessage({ consumers = [] }: Pick<Report, 'consumers'>): string {
  const names = consumers.filter(({ matched }) => matched === 0).map(({ name }) => nameOf(name));
  if (names.length === 0) return '';
  const who =
    names.length > 2
      ? `${names.length} consumers`
      : `the ${names.length > 1 ? 'consumers' : 'consumer'} ${listOf(names)}`;
  return `${who} matched nothing`;
}

function isOpenBreak({ level, accepted }: ReportedChange): boolean {
  return level === 'breaking' && !accepted;
}

/** A sentence for each consumer that the changes affect, the strongest evidence first. */
export function evidenceMessages(changes: readonly ReportedChange[]): string[] {
  if (changes.every(({ consumers }) => consumers?.length === 0))
    return ['No known consumer uses it.'];
  const all = changes.flatMap(({ consumers = [] }) => consumers);
  all.sort((a, b) => EVIDENCE[a.evidence].rank - EVIDENCE[b.evidence].rank);
  return [...groupBy(all, ({ name }) => name).values()].map(([first]) =>
    evidenceMessage(first as AffectedConsumer),
  );
}

function evidenceMessage(consumer: AffectedConsumer): string {
  const { name, evidence, interactions, file, line, interaction, onlyInBase } = consumer;
  const place = code(line === undefined ? file : `${file}:${line}`);
  const revision = onlyInBase ? ' of the base revision' : '';
  const more = interactions > 1 ? `, and ${interactions - 1} more` : '';
  return `${nameOf(name)} ${EVIDENCE[evidence].words}: ${code(interaction)} in ${place}${revision}${more}.`;
}

/** A line for each consumer, those that break first: "web: 12 of 14 interactions matched · hit by 2 breaking changes". */
export function consumerMessages(report: Report): string[] {
  const breaks = report.changes.filter(isOpenBreak).flatMap(({ consumers = [] }) => consumers);
  const byName = groupBy(breaks, ({ name }) => name);
  const lines = (report.consumers ?? []).map(({ name, interactions, matched }) => {
    const own = byName.get(name) ?? [];
    const hits = own.filter(({ evidence }) => evidence !== 'calls').length;
    const near = own.length - hits;
    const parts = [
      `${nameOf(name)}: ${matched} of ${plural(interactions, 'interaction')} matched`,
      hits > 0 && `hit by ${plural(hits, 'breaking change')}`,
      near > 0 && `calls operations with ${plural(near, hits > 0 ? 'other' : 'breaking change')}`,
    ];
    return { rank: hits > 0 ? 0 : near > 0 ? 1 : 2, text: parts.filter(Boolean).join(' · ') };
  });
  return lines.sort((a, b) => a.rank - b.rank).map(({ text }) => text);
}

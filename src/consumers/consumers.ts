/** The consumers of one run: reads their files, checks changes against them, and counts what matched. */
import { groupBy } from '../base/group-by.js';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { kindOf } from '../document/kind.js';
import { readApi } from '../model/openapi/read-api.js';
import type { Change } from '../rules/change.js';
import { withHttpEvidence } from './http/evidence.js';
import type { Consumer, Interaction } from './interaction.js';
import { ConsumerEntryReader, type ConsumerShare, type EntryRequest } from './read/entry.js';
import { Tally } from './tally.js';

export interface ConsumerCount {
  readonly name: string;
  readonly interactions: number;
  readonly matched: number;
}

export class ConsumerEvidence {
  private readonly reader = new ConsumerEntryReader();
  private readonly shares = new Map<string, Promise<ConsumerShare[]>>();
  private readonly known = new Map<string, Set<Interaction>>();
  private readonly matched = new Set<Interaction>();

  /** Entries that give the same name are one consumer. */
  async consumersOf(entries: readonly EntryRequest[]): Promise<Consumer[]> {
    const shares: ConsumerShare[] = [];
    for (const entry of entries) {
      const key = JSON.stringify([entry.name, entry.patterns]);
      const read = this.shares.get(key) ?? this.reader.read(entry);
      this.shares.set(key, read);
      for (const share of await read) shares.push(share);
    }
    return [...groupBy(shares, ({ name }) => name)].map(([name, own]) => {
      const current = new Set(own.flatMap((share) => share.current));
      const onlyInBase = lostInteractions(
        own.flatMap((share) => share.base),
        current,
      );
      const interactions = [...current, ...onlyInBase];
      this.known.set(name, new Set([...(this.known.get(name) ?? []), ...interactions]));
      return { name, interactions, onlyInBase };
    });
  }

  /** The changes, each with the consumers that it affects. Also call it for an API without changes. */
  async withEvidence(
    changes: readonly Change[],
    api: ComparisonResult,
    consumers: readonly Consumer[],
  ): Promise<readonly Change[]> {
    const { old } = api;
    const kind = old && kindOf(old);
    const tally = new Tally();
    let result = changes;
    if (old && kind === 'graphql') {
      const { withGraphQlEvidence } = await import('./graphql/evidence.js');
      result = withGraphQlEvidence(changes, { old, new: api.new }, consumers, tally);
    } else if (old && (api.oldOperations || kind === 'openapi')) {
      result = withHttpEvidence(
        changes,
        api.oldOperations ?? readApi(old).operations,
        consumers,
        tally,
      );
    } else if (old && changes.length > 0) {
      this.reader.notes.add(
        `The changes in ${code(api.name)} were not checked against consumers. That works only for OpenAPI and GraphQL.`,
      );
    }
    for (const interaction of tally.matched) this.matched.add(interaction);
    return result;
  }

  counts(): ConsumerCount[] {
    return [...this.known].map(([name, all]) => ({
      name,
      interactions: all.size,
      matched: [...all].filter((interaction) => this.matched.has(interaction)).length,
    }));
  }

  notes(): string[] {
    const unmatched = this.counts()
      .filter(({ matched }) => matched === 0)
      .map(
        ({ name, interactions }) =>
          `The consumer ${code(name)} has ${plural(interactions, 'interaction')}, and none matches an operation of the old spec, so nothing is known of what it uses.`,
      );
    return [...this.reader.notes, ...unmatched];
  }
}

/** Those of the base revision that no current one repeats, each once. */
function lostInteractions(
  base: readonly Interaction[],
  current: ReadonlySet<Interaction>,
): Set<Interaction> {
  const edited = base.filter((interaction) => !current.has(interaction));
  if (edited.length === 0) return new Set();
  const seen = new Set([...current].map((interaction) => interaction.fingerprint()));
  return new Set(
    edited.filter((interaction) => seen.size < seen.add(interaction.fingerprint()).size),
  );
}

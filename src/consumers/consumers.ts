/** The consumers of one run: reads their files, checks changes against them, and counts what matched. */
import { groupBy } from '../base/group-by.js';
import { keptIn } from '../base/once.js';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { kindOf } from '../document/kind.js';
import { readApi } from '../model/openapi/read-api.js';
import type { Change } from '../rules/change.js';
import { withHttpEvidence } from './http/evidence.js';
import type { Consumer, Interaction } from './interaction.js';
import { type KnownApi, namesApi } from './providers.js';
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

  /** The consumers with a pact that some API has not used, as another provider's. */
  private readonly setAside = new Set<string>();

  /** `allApis` reads the APIs of the run, and is called only if a pact may be for another one. */
  constructor(private readonly allApis: () => Promise<readonly KnownApi[]>) {}

  /** Entries that give the same name are one consumer. */
  async consumersOf(entries: readonly EntryRequest[]): Promise<Consumer[]> {
    const shares: (ConsumerShare & { entry: EntryRequest })[] = [];
    for (const entry of entries) {
      const key = JSON.stringify([entry.name, entry.patterns]);
      const read = this.shares.get(key) ?? this.reader.read(entry);
      this.shares.set(key, read);
      for (const share of await read) shares.push({ ...share, entry });
    }
    return [...groupBy(shares, ({ name }) => name)].map(([name, own]) => {
      const current = new Set(own.flatMap((share) => share.current));
      const onlyInBase = lostInteractions(
        own.flatMap((share) => share.base),
        current,
      );
      const interactions = [...current, ...onlyInBase];
      this.known.set(name, new Set([...(this.known.get(name) ?? []), ...interactions]));
      const prefixes = new Map<string, string[]>();
      for (const { current, base, entry } of own) {
        for (const file of new Set([...current, ...base].map(({ file }) => file)))
          keptIn(prefixes, file, () => []).push(entry.prefix);
      }
      const isForAllApis = own.every(({ entry }) => entry.isForAllApis);
      return { name, interactions, onlyInBase, prefixes, isForAllApis };
    });
  }

  /** The changes, each with the consumers that it affects. Also call it for an API without changes. */
  async withEvidence(
    changes: readonly Change[],
    api: KnownApi,
    consumers: readonly Consumer[],
  ): Promise<readonly Change[]> {
    const { notes } = this.reader;
    const { served, doubtful } = await this.foreignTo(api, consumers);
    const own = only(consumers, (one) => !served.has(one) && !doubtful.has(one));
    const result = await check(changes, api, own);
    if (!result) {
      if (api.old && changes.length > 0)
        notes.add(
          `The changes in ${code(api.name)} were not checked against consumers. That works only for OpenAPI and GraphQL.`,
        );
      return changes;
    }
    for (const interaction of result.matched) this.matched.add(interaction);

    const hitFiles = new Set(
      result.changes.flatMap(({ consumers = [] }) => consumers.map(({ file }) => file)),
    );
    const providers = [...result.matched].flatMap(
      ({ file, provider }) => (hitFiles.has(file) && provider) || [],
    );
    for (const provider of new Set(providers)) {
      if (namesApi(provider, api)) continue;
      notes.add(
        `Pacts with ${code(provider)} were taken to be for ${code(api.name)}, since their calls fit it. If that is another provider, leave them out of ${code('consumers')}.`,
      );
    }

    const inDoubt = new Set<number>();
    for (const [provider, calls] of groupBy([...served, ...doubtful], (one) => one.provider)) {
      const ofProvider = new Set(calls);
      const others = only(consumers, (one) => ofProvider.has(one));
      for (const { name } of others) this.setAside.add(name);
      const met = (await check(changes, api, others))?.changes ?? [];
      for (const [index, { consumers: hit = [] }] of met.entries()) {
        if (hit.length > 0 && calls.some((one) => doubtful.has(one))) inDoubt.add(index);
        for (const { name } of hit)
          notes.add(
            `The pact of ${code(name)} with ${code(provider ?? '')} was not used for ${code(api.name)}, which is another provider, though its calls fit what changed there.`,
          );
      }
    }
    const isBlind =
      result.changes.some(({ usage }) => usage === 'unused') &&
      (await this.hasUnknown(consumers, result.matched));
    return result.changes.map((change, index) =>
      (isBlind || inDoubt.has(index)) && change.usage === 'unused'
        ? { ...change, usage: undefined }
        : change,
    );
  }

  /** Whether a consumer matches nothing, here or in another API that it is listed for. It may use anything. */
  private async hasUnknown(
    consumers: readonly Consumer[],
    matched: ReadonlySet<Interaction>,
  ): Promise<boolean> {
    let unknown = consumers.filter((one) => !one.interactions.some((call) => matched.has(call)));
    if (unknown.some(({ isForAllApis }) => !isForAllApis)) return true;
    for (const other of unknown.length > 0 ? await this.allApis() : []) {
      const { served, doubtful } = await this.foreignTo(other, consumers);
      const own = only(unknown, (one) => !served.has(one) && !doubtful.has(one));
      const found = (await check([], other, own))?.matched;
      unknown = unknown.filter((one) => !one.interactions.some((call) => found?.has(call)));
    }
    return unknown.length > 0;
  }

  /**
   * The calls in pacts that do not name this API. Those that the API of that name has are `served`.
   * The others are `doubtful` if a pact shows that this API goes by its own name, and else its own.
   */
  private async foreignTo(
    api: KnownApi,
    consumers: readonly Consumer[],
  ): Promise<Record<'served' | 'doubtful', Set<Interaction>>> {
    const [served, doubtful] = [new Set<Interaction>(), new Set<Interaction>()];
    const pacts = groupBy(
      consumers.flatMap(({ interactions }) => interactions),
      (one) => one.provider ?? '',
    );
    pacts.delete('');
    const others = [...pacts].filter(([provider]) => !namesApi(provider, api));
    for (const [provider, calls] of others) {
      for (const other of await this.allApis()) {
        if (!namesApi(provider, other)) continue;
        const found = await check(
          [],
          other,
          only(consumers, (one) => one.provider === provider),
        );
        for (const call of found?.matched ?? []) served.add(call);
      }
      if (others.length < pacts.size)
        for (const call of calls) if (!served.has(call)) doubtful.add(call);
    }
    return { served, doubtful };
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
          `The consumer ${code(name)} has ${plural(interactions, 'interaction')}, and none ${this.setAside.has(name) ? 'is for an API that was checked' : 'matches an operation of the old spec'}, so nothing is known of what it uses.${interactions > 0 && !this.setAside.has(name) ? ` If its paths start otherwise than the spec's, give it a ${code('prefix')}.` : ''}`,
      );
    return [...this.reader.notes, ...unmatched];
  }
}

function only(consumers: readonly Consumer[], test: (one: Interaction) => boolean): Consumer[] {
  return consumers
    .map((consumer) => ({ ...consumer, interactions: consumer.interactions.filter(test) }))
    .filter(({ interactions }) => interactions.length > 0);
}

/** Undefined for a kind of API that takes no evidence. */
async function check(
  changes: readonly Change[],
  api: KnownApi,
  consumers: readonly Consumer[],
): Promise<{ changes: Change[]; matched: Set<Interaction> } | undefined> {
  const { old } = api;
  if (!old) return undefined;
  const tally = new Tally();
  const { matched } = tally;
  if (kindOf(old) === 'graphql') {
    const { withGraphQlEvidence } = await import('./graphql/evidence.js');
    return {
      changes: withGraphQlEvidence(changes, { old, new: api.new }, consumers, tally),
      matched,
    };
  }
  if (!api.oldOperations && kindOf(old) !== 'openapi') return undefined;
  const operations = api.oldOperations ?? readApi(old).operations;
  return { changes: withHttpEvidence(changes, operations, consumers, tally), matched };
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

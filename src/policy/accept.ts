import { groupBy } from '../base/group-by.js';
import { code } from '../base/text.js';
import type { Change } from '../rules/change.js';
import { type AcceptScope, entryKey } from './accept-scope.js';
import type { Policy, PolicyNote } from './policy.js';
import type { AcceptEntry } from './settings.js';

/** What a check of a repository knows about its config. */
export interface RepositoryFacts {
  /** The config at the commit that the change under test starts from. */
  readonly mergedConfig: Policy | undefined;
  /** False when only some of the APIs were asked for. */
  readonly isWhole: boolean;
}

export function hasExpired({ until }: AcceptEntry, date: string): boolean {
  return until !== undefined && until < date;
}

/** Applies the `accept` entries of a run, and remembers what became of each. */
export class Acceptances {
  private readonly statuses = new Map<AcceptEntry, 'elsewhere' | 'unmatched' | 'matched'>();
  private readonly byApi = new Map<string, readonly AcceptEntry[]>();

  constructor(private readonly date: string) {}

  apply(changes: readonly Change[], all: readonly AcceptEntry[], scope: AcceptScope): Change[] {
    const entries = all.filter(scope.covers);
    this.byApi.set(scope.acceptAs, entries);
    for (const entry of all) if (!this.statuses.has(entry)) this.statuses.set(entry, 'elsewhere');
    for (const entry of entries) {
      if (this.statuses.get(entry) === 'elsewhere') this.statuses.set(entry, 'unmatched');
    }
    const byId = groupBy(entries, ({ id }) => id);
    return changes.map((change) => {
      const ids = [...(change.aliasIds ?? []), change.id];
      const matching = ids.flatMap((id) => byId.get(id) ?? []);
      if (matching.length === 0) return change;
      for (const entry of matching) this.statuses.set(entry, 'matched');
      const latest = ids.flatMap(
        (id) => byId.get(id)?.findLast((entry) => !hasExpired(entry, this.date)) ?? [],
      );
      // A correction of one of its parts does not make a correction of a break beside it.
      const valid =
        latest.find(({ id }) => id === change.id) ??
        latest.findLast(({ correction }) => !correction) ??
        latest.at(-1);
      if (valid) {
        const { reason, until, correction } = valid;
        const terms = { ...(until && { until }), ...(correction && { correction }) };
        return { ...change, accepted: { by: 'config', reason, ...terms } };
      }
      const ended = `It was accepted only until ${code(matching.at(-1)?.until ?? '')}.`;
      return { ...change, hint: change.hint ? `${change.hint} ${ended}` : ended };
    });
  }

  /** The entries that cover the API with this `acceptAs`. */
  entriesFor(api: string): readonly AcceptEntry[] {
    return this.byApi.get(api) ?? [];
  }

  /** The entries that found their change, expired or not. */
  matched(): AcceptEntry[] {
    return [...this.statuses].flatMap(([entry, status]) => (status === 'matched' ? entry : []));
  }

  /** A merged entry is the record for the release notes, so it is no fault that it matches nothing. */
  notes(policy: Policy, { mergedConfig, isWhole }: Partial<RepositoryFacts> = {}): PolicyNote[] {
    const merged = new Set(
      mergedConfig?.acceptEntries.map((entry) => entryKey(mergedConfig, entry)),
    );
    return [...this.statuses].flatMap(([entry, status]) => {
      const isQuiet =
        status === 'matched'
          ? !hasExpired(entry, this.date)
          : merged.has(entryKey(policy, entry)) || (status === 'elsewhere' && !isWhole);
      if (isQuiet) return [];
      const remark = {
        matched: `expired after ${code(entry.until ?? '')}`,
        unmatched: 'matches no change here',
        elsewhere: `is for ${code(entry.api ?? '')}, which names no API here`,
      }[status];
      const message = `The ${code('accept')} entry ${code(entry.id)} ${remark}.`;
      return [{ message, node: policy.nodeOf(entry) }];
    });
  }
}

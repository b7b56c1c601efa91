import { groupBy } from '../base/group-by.js';
import { code } from '../base/text.js';
import type { Change } from '../rules/change.js';
import type { Policy, PolicyNote } from './policy.js';
import type { AcceptEntry } from './settings.js';

export interface UnusedEntry {
  readonly entry: AcceptEntry;
  readonly isExpired: boolean;
}

/** Applies the `accept` entries of a run, and remembers which of them had no effect. */
export class Acceptances {
  private readonly statuses = new Map<AcceptEntry, 'unmatched' | 'expired' | 'used'>();

  constructor(private readonly date: string) {}

  private readonly isValid = ({ until }: AcceptEntry): boolean =>
    until === undefined || this.date <= until;

  apply(changes: readonly Change[], entries: readonly AcceptEntry[]): Change[] {
    const byId = groupBy(entries, ({ id }) => id);
    for (const entry of entries) {
      if (!this.statuses.has(entry)) this.statuses.set(entry, 'unmatched');
    }
    const { isValid } = this;
    return changes.map((change) => {
      const ids = [...(change.aliasIds ?? []), change.id];
      const matching = ids.flatMap((id) => byId.get(id) ?? []);
      if (matching.length === 0) return change;
      for (const entry of matching) this.statuses.set(entry, isValid(entry) ? 'used' : 'expired');
      const valid = matching.findLast(isValid);
      if (valid) {
        const { reason, until } = valid;
        return { ...change, accepted: { by: 'config', reason, ...(until && { until }) } };
      }
      const ended = `It was accepted only until ${code(matching.at(-1)?.until ?? '')}.`;
      return { ...change, hint: change.hint ? `${change.hint} ${ended}` : ended };
    });
  }

  /** The entries that accepted nothing. */
  unused(): UnusedEntry[] {
    return [...this.statuses].flatMap(([entry, status]) =>
      status === 'used' ? [] : { entry, isExpired: !this.isValid(entry) },
    );
  }

  notes(policy: Policy): PolicyNote[] {
    return [...this.statuses].flatMap(([entry, status]) => {
      if (status === 'used') return [];
      const remark =
        status === 'expired'
          ? `expired after ${code(entry.until ?? '')}`
          : `matches no change here. Once its change is merged, ${code('api-compat accept --prune')} removes it`;
      const message = `The ${code('accept')} entry ${code(entry.id)} ${remark}.`;
      return [{ message, node: policy.nodeOf(entry) }];
    });
  }
}

/** Connects a run's settings and front end to consumers/, which is loaded only if any are named. */
import { InputError } from '../base/errors.js';
import { once } from '../base/once.js';
import type { ComparisonResult } from '../compare/core/result.js';
import type { ConsumerCount, ConsumerEvidence } from '../consumers/consumers.js';
import type { KnownApi } from '../consumers/providers.js';
import { locationOf } from '../document/positions.js';
import type { AddEvidence } from '../policy/apply.js';
import type { Policy, PolicyNote } from '../policy/policy.js';
import { type ConsumerEntry, listed, type Settings } from '../policy/settings.js';
import type { FindFiles } from '../source/source.js';

export interface ConsumerOptions {
  /** Added to the config's, for every API. */
  readonly given?: readonly ConsumerEntry[];
  /** Overrides the config's `consumers-complete`. */
  readonly areComplete?: boolean | undefined;
  /** For the patterns of `given`. */
  readonly find: FindFiles;
  /** For the config's patterns, if they start at another folder. */
  readonly findConfigured?: FindFiles;
}

export class RunConsumers {
  private evidence: ConsumerEvidence | undefined;

  constructor(
    private readonly options: ConsumerOptions | undefined,
    private readonly policy: Policy,
    private readonly allApis: () => Promise<readonly KnownApi[]>,
  ) {}

  areNamed({ consumers = [] }: Settings): boolean {
    return !!this.options && consumers.length + (this.options.given?.length ?? 0) > 0;
  }

  /** Reads the files now, so that a fault in one is reported whatever the specs hold. */
  async of(settings: Settings): Promise<((api: ComparisonResult) => AddEvidence) | undefined> {
    if (!this.options || !this.areNamed(settings)) return undefined;
    const { given = [], find, findConfigured = find } = this.options;
    this.evidence ??= new (await import('../consumers/consumers.js')).ConsumerEvidence(
      once(this.allApis),
    );
    const { evidence } = this;
    const general = this.policy.forApi([]).consumers ?? [];
    const requests = [...(settings.consumers ?? []), ...given].map((entry) => {
      const node = this.policy.nodeOf(entry);
      return {
        name: entry.name,
        patterns: listed(entry.files),
        prefix: entry.prefix?.replace(/\/+$/, '') ?? '',
        isForAllApis: given.includes(entry) || general.includes(entry),
        find: given.includes(entry) ? find : findConfigured,
        fault: (reason: string) => new InputError(reason, node && locationOf(node)),
      };
    });
    const consumers = await evidence.consumersOf(requests);
    return (api) => (changes) => evidence.withEvidence(changes, api, consumers);
  }

  counts(): ConsumerCount[] | undefined {
    return this.evidence?.counts();
  }

  notes(): PolicyNote[] {
    return this.evidence?.notes().map((message) => ({ message })) ?? [];
  }
}

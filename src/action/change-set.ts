import type { Report, ReportedChange } from '../report/report.js';
import { displayLevelOf, isUrgent } from '../report/verdict.js';
import { reachOf } from '../rules/identity.js';
import type { CheckSettings } from './inputs.js';

/** Changes of one or more reports, which can be recognised in the report of another run. */
export class ChangeSet {
  /** The affected operations, by the change's key. */
  private readonly operations = new Map<string, Set<string>>();

  add(report: Report, changes: readonly ReportedChange[]): this {
    for (const change of changes) {
      for (const key of keysOf(change, report)) {
        const known = this.operations.get(key) ?? new Set();
        for (const { operation } of change.affects) known.add(reachOf(operation));
        this.operations.set(key, known);
      }
    }
    return this;
  }

  /** Whether the change is here, with every operation that it affects. */
  covers(change: ReportedChange, report: Report): boolean {
    return this.furtherOperations(change, report)?.length === 0;
  }

  /**
   * A change's id stays the same when, say, a shared header is put on more operations. This gives
   * those operations, or undefined if the change is not here at all.
   */
  furtherOperations(change: ReportedChange, report: Report): string[] | undefined {
    const known = keysOf(change, report).map((key) => this.operations.get(key));
    if (known.includes(undefined)) return undefined;
    const names = new Set(change.affects.map(({ operation }) => operation));
    return [...names].filter((name) => known.some((inFile) => !inFile?.has(reachOf(name))));
  }
}

/**
 * Two APIs can share a change id, so the key includes the API's old file, and not its title, which
 * the pull request can edit. Each copy of the spec has a key too: it may be another deployment.
 */
function keysOf({ id, level, api }: ReportedChange, { apis }: Report): string[] {
  const { oldFile, copies = [] } = apis.find(({ name }) => name === api) ?? {};
  return [oldFile, ...copies].map((file) => `${id} ${level} ${file}`);
}

/** Picks the changes that a label has to approve. */
export function urgentUnder({ failOn }: CheckSettings): (change: ReportedChange) => boolean {
  return (change) => isUrgent(displayLevelOf(change), failOn);
}

import { catalogue, type RuleId } from '../../rules/catalogue/index.js';
import type { Change, Use } from '../../rules/change.js';
import { identityOf, idOf } from '../../rules/change-id.js';
import type { Model, Rule } from '../../rules/rule.js';

type SetByPolicy = 'baselines' | 'accepted';

/** A change as a comparison states it; the catalogue supplies the rest. */
export interface ChangeDraft
  extends Omit<Change, 'id' | 'rule' | 'level' | 'kind' | 'category' | SetByPolicy> {
  readonly rule: RuleId;
  /** See `identityOf`. */
  readonly scope?: string;
}

/** Keeps each cause once, however many operations lead to it. */
export class Recorder {
  private readonly known = new Map<string, Change & { id: string; uses: Use[] }>();

  constructor(readonly model: Model) {}

  record(seen: ChangeDraft): void {
    const identity = identityOf(seen, seen.scope);
    const known = this.known.get(identity);
    if (known) {
      for (const use of seen.uses) known.uses.push(use);
      return;
    }
    const rule: Rule = catalogue[seen.rule];
    // Field by field, so that all changes have one layout; a spread is many times slower.
    this.known.set(identity, {
      id: '',
      rule: seen.rule,
      level: (this.model === 'strict' ? rule.strictLevel : undefined) ?? rule.level,
      kind: rule.kind,
      category: rule.category ?? 'contract',
      subject: seen.subject,
      property: seen.property,
      message: seen.message,
      detail: seen.detail,
      hint: seen.hint,
      before: seen.before,
      after: seen.after,
      old: seen.old,
      new: seen.new,
      uses: seen.uses.slice(),
      witness: seen.witness,
      retirement: seen.retirement,
    } satisfies Record<Exclude<keyof Change, SetByPolicy>, unknown>);
  }

  changes(): Change[] {
    const changes: Change[] = [];
    this.known.forEach((change, identity) => {
      change.id = idOf(identity);
      change.uses = distinct(change.uses);
      changes.push(change);
    });
    return changes;
  }
}

/** One use a site: the first, for which the witness was built. */
function distinct(uses: Use[]): Use[] {
  if (uses.length < 2) return uses;
  const seen = new Set<Use['site']>();
  return uses.filter(({ site }) => seen.size < seen.add(site).size);
}

import { catalogue, type RuleId } from '../../rules/catalogue/index.js';
import type { Change, OperationRef, Use } from '../../rules/change.js';
import { identityOf, idOf } from '../../rules/change-id.js';
import type { Model, Rule } from '../../rules/rule.js';

type SetByPolicy = 'baselines' | 'accepted';

/**
 * A change as a comparison reports it. The recorder adds its id, and its level from the catalogue.
 */
export interface ChangeDraft
  extends Omit<Change, 'id' | 'formerIds' | 'rule' | 'level' | 'kind' | 'category' | SetByPolicy> {
  readonly rule: RuleId;
  /** Goes into the id, to separate changes with the same rule and subject. See `identityOf`. */
  readonly scope?: string;
  /** How earlier releases reported the same edit, if that gave it another id. */
  readonly formerly?: readonly FormerIdentity[];
}

/** What went into an earlier id. A field that is left out is the same as today's. */
export type FormerIdentity = Partial<Pick<Change, 'rule' | 'subject' | 'before' | 'after'>> & {
  readonly scope?: string;
};

/**
 * Turns drafts into changes. A change that several operations reach is kept once, with every use.
 */
export class Recorder {
  private readonly known = new Map<
    string,
    Change & { id: string; formerIds?: string[]; uses: Use[] }
  >();

  private readonly formerRemovals = new Map<OperationRef, string>();

  constructor(readonly model: Model) {}

  /**
   * Says that earlier releases reported this operation as removed. An `accept` entry for that
   * removal then covers each change that affects no other operation.
   */
  wasReportedRemoved(operation: OperationRef, subject: string, scope = ''): void {
    this.formerRemovals.set(
      operation,
      idOf(identityOf({ rule: 'operation-removed', subject }, scope)),
    );
  }

  record(draft: ChangeDraft): void {
    const identity = identityOf(draft, draft.scope);
    const known = this.known.get(identity);
    const formerIds = draft.formerly?.map((former) =>
      idOf(identityOf({ ...draft, ...former }, former.scope ?? draft.scope)),
    );
    if (known) {
      if (formerIds) known.formerIds = [...new Set([...(known.formerIds ?? []), ...formerIds])];
      for (const use of draft.uses) known.uses.push(use);
      return;
    }
    const rule: Rule = catalogue[draft.rule];
    // Field by field, so that V8 gives all changes one object shape. A spread is many times slower.
    this.known.set(identity, {
      id: '',
      formerIds,
      rule: draft.rule,
      level: (this.model === 'strict' ? rule.strictLevel : undefined) ?? rule.level,
      kind: rule.kind,
      category: rule.category ?? 'contract',
      subject: draft.subject,
      property: draft.property,
      message: draft.message,
      detail: draft.detail,
      hint: draft.hint,
      before: draft.before,
      after: draft.after,
      old: draft.old,
      new: draft.new,
      uses: draft.uses.slice(),
      witness: draft.witness,
      retirement: draft.retirement,
    } satisfies Record<Exclude<keyof Change, SetByPolicy>, unknown>);
  }

  changes(): Change[] {
    const changes: Change[] = [];
    this.known.forEach((change, identity) => {
      change.id = idOf(identity);
      change.uses = firstUsePerSite(change.uses);
      const operation = change.uses[0]?.site.operation;
      const removal = operation && this.formerRemovals.get(operation);
      if (removal && change.uses.every(({ site }) => site.operation === operation)) {
        change.formerIds = [...(change.formerIds ?? []), removal];
      }
      changes.push(change);
    });
    return changes;
  }
}

/** Keeps the first use of each site, which is the one that the witness was built for. */
function firstUsePerSite(uses: Use[]): Use[] {
  if (uses.length < 2) return uses;
  const seen = new Set<Use['site']>();
  return uses.filter(({ site }) => seen.size < seen.add(site).size);
}

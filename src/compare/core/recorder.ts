import { keptIn } from '../../base/once.js';
import { withCommas } from '../../base/prose.js';
import {
  heap,
  mostSafeUses,
  pastUsualLength,
  USUAL_LENGTH,
  WORK_LIMITS,
  type WorkLimit,
  WorkLimitError,
} from '../../base/work-limits.js';
import { catalogue, findRule, type RuleId } from '../../rules/catalogue/index.js';
import type { Change, Probe, Retirement, Use } from '../../rules/change.js';
import { identityOf, idOf } from '../../rules/change-id.js';
import type { Level, Model, Rule } from '../../rules/rule.js';
import type { Site } from '../../rules/site.js';
import { operationRetirement, retirementOfAll } from './retirement.js';

type SetByPolicy =
  | 'aliasIds'
  | 'remedy'
  | 'isAllowedByVersion'
  | 'passesWith'
  | 'declaration'
  | 'accepted'
  | 'baselines'
  | 'consumers'
  | 'usage';
type SetByRecorder = 'id' | 'level' | 'kind' | 'category';

/**
 * A change as a comparison reports it. The recorder adds its id, and its level from the catalogue.
 */
export interface ChangeDraft extends Omit<Change, 'rule' | 'parts' | SetByRecorder | SetByPolicy> {
  readonly rule: RuleId;
  /** Goes into the id, to separate changes with the same rule and subject. See `identityOf`. */
  readonly scope?: string;
  /** Gives it the rule's `strictLevel` in either model, since a validator is known to refuse it. */
  readonly isProved?: true | undefined;
  readonly parts?: readonly ChangeDraft[];
}

interface Identified {
  readonly draft: ChangeDraft;
  readonly identity: string;
}

/** A tree with a level for each input of a comparison. */
interface Repeat {
  readonly next: Map<unknown, Repeat>;
  found?: readonly Identified[];
}

const LIMIT_UNITS = {
  steps: 'search steps',
  pairs: 'pairs of changed schemas',
  traced: 'steps from changes to their operations',
  uses: 'affected messages',
  members: 'repeated members of long lists',
} as const;

/** Says that part of the API was not compared, so that the verdict cannot be "compatible". */
export function incomplete(detail: string): ChangeDraft {
  const message = 'The API was not compared in full, so changes may be missing';
  return { rule: 'comparison-incomplete', subject: 'API', message, detail, uses: [] };
}

/**
 * Turns drafts into changes. A change that several operations reach is kept once, with every use.
 */
export class Recorder {
  private readonly known = new Map<
    string,
    Change & {
      uses: Use[];
      hasMoreUses?: boolean;
      probes?: Probe[];
      parts?: Change[];
      retirement?: Retirement;
    }
  >();
  /** By the identity of the change that they make up. */
  private readonly parts = new Map<string, Recorder>();

  private readonly repeats: Repeat = { next: new Map() };
  /** What the innermost first run of `repeating` has recorded so far. */
  private captured: Identified[] | undefined;
  private uses = 0;
  private safeUses = 0;
  private members = 0;
  /** Whether changes in schemas get their `probes`. */
  wantsProbes = false;

  constructor(readonly model: Model) {}

  reportLimit(limit: WorkLimit): void {
    const reached =
      limit === 'memory'
        ? 'ran short of memory. Give Node more with `NODE_OPTIONS=--max-old-space-size=8192`'
        : `reached its limit of ${withCommas(WORK_LIMITS[limit])} ${LIMIT_UNITS[limit]}`;
    this.record(incomplete(`The comparison ${reached}.`));
  }

  /** Runs a comparison that records here. Undefined if one of the limits ended it. */
  withinLimits<T>(compare: () => T): T | undefined {
    try {
      return compare();
    } catch (error) {
      if (!(error instanceof WorkLimitError)) throw error;
      this.reportLimit(error.limit);
      return undefined;
    } finally {
      if (this.isPastMembers) this.markCutShort();
    }
  }

  /** The changes in a shared list that was cut short have uses that were not looked for. */
  private markCutShort(): void {
    const isInCutList = ({ site }: Use): boolean => !!site.lists?.some((list) => list.isCutShort);
    for (const change of this.known.values()) change.hasMoreUses ||= change.uses.some(isInCutList);
    for (const parts of this.parts.values()) parts.markCutShort();
  }

  get isPastMembers(): boolean {
    return this.members > WORK_LIMITS.members;
  }

  /** Call before going through a list again. Safe changes alone never end the comparison. */
  countMembers(length: number): void {
    if (length <= USUAL_LENGTH) return;
    this.members += pastUsualLength(length);
    if (heap.isNearlyFull()) throw new WorkLimitError('memory');
    if (this.isPastMembers && this.uses > WORK_LIMITS.members) throw new WorkLimitError('members');
  }

  levelOf({ rule, isProved }: Pick<ChangeDraft, 'rule' | 'isProved'>): Level {
    const { level, strictLevel = level }: Rule = catalogue[rule];
    return this.model === 'strict' || isProved ? strictLevel : level;
  }

  record(draft: ChangeDraft): void {
    this.add({ draft, identity: identityOf(draft, draft.scope) }, draft.uses);
  }

  /**
   * Runs `compare`, which reports at `site`, only the first time for these `inputs`. After that, its
   * changes just gain the site as a use.
   */
  repeating(inputs: readonly unknown[], site: Site, compare: () => void): void {
    const repeat = inputs.reduce<Repeat>(
      ({ next }, input) => keptIn(next, input, () => ({ next: new Map() })),
      this.repeats,
    );
    if (repeat.found) {
      const uses = [{ site }];
      for (const one of repeat.found) this.add(one, uses);
      repeat.found = repeat.found.filter(({ identity }) => !this.known.get(identity)?.hasMoreUses);
      return;
    }
    const outer = this.captured;
    const found: Identified[] = [];
    this.captured = found;
    compare();
    this.captured = outer;
    for (const one of found) outer?.push(one);
    repeat.found = found;
  }

  private add(identified: Identified, given: readonly Use[]): void {
    const { draft, identity } = identified;
    const level = this.levelOf(draft);
    if (level !== 'info' && given.length > 0) {
      if (this.uses > WORK_LIMITS.uses) throw new WorkLimitError('uses');
      this.uses += given.length;
    }
    this.captured?.push(identified);
    const known = this.known.get(identity);
    const had = known?.uses.length ?? 0;
    const most = level === 'info' ? mostSafeUses(this.safeUses) : Infinity;
    const uses = given.slice(0, Math.max(0, most - had));
    const hasMoreUses = draft.hasMoreUses || uses.length < given.length;
    if (level === 'info') this.safeUses += uses.length;
    if (draft.parts) {
      const recorder = this.parts.get(identity) ?? new Recorder(this.model);
      this.parts.set(identity, recorder);
      for (const one of draft.parts) recorder.record(one);
    }
    if (known) {
      for (const use of uses) known.uses.push(use);
      known.hasMoreUses ||= hasMoreUses;
      known.probes?.push(...(draft.probes ?? []));
      return;
    }
    const rule: Rule = catalogue[draft.rule];
    // Field by field, so that V8 gives all changes one object shape. A spread is many times slower.
    this.known.set(identity, {
      id: idOf(identity),
      rule: draft.rule,
      level,
      kind: rule.kind,
      category: rule.category ?? 'contract',
      subject: draft.subject,
      property: draft.property,
      isApiWide: draft.isApiWide,
      coordinate: draft.coordinate,
      form: draft.form,
      gist: draft.gist,
      successor: draft.successor,
      notice: draft.notice,
      message: draft.message,
      messageForBoth: draft.messageForBoth,
      detail: draft.detail,
      hint: draft.hint,
      before: draft.before,
      after: draft.after,
      old: draft.old,
      new: draft.new,
      uses,
      hasMoreUses,
      witness: draft.witness,
      retirement: draft.retirement,
      probes: draft.probes?.slice(),
      parts: undefined,
    } satisfies Record<Exclude<keyof Change, SetByPolicy>, unknown>);
  }

  changes(): Change[] {
    const changes: Change[] = [];
    this.known.forEach((change, identity) => {
      change.retirement = retirementAround(change) ?? change.retirement;
      change.uses = firstUsePerSite(change.uses);
      change.parts = this.parts.get(identity)?.changes();
      changes.push(change);
    });
    return changes;
  }
}

/** Taking away a part of something deprecated is no worse than removing all of it. */
function retirementAround(change: Change): Retirement | undefined {
  const { rule, retirement, uses, hasMoreUses } = change;
  if (hasMoreUses) return undefined;
  if (retirement ? retirement.deprecated : !findRule(rule)?.takesAway) return undefined;
  const marks: Retirement[] = [];
  for (const { within, site } of uses) {
    const mark = within ?? operationRetirement(site);
    if (!mark) return undefined;
    marks.push(mark);
  }
  if (marks.length === 0) return undefined;
  const { sunset } = retirementOfAll([...marks, retirement ?? []].flat());
  return { deprecated: true, sunset, isIndirect: retirement !== undefined };
}

/** Keeps the first use of each site, which is the one that the witness was built for. */
function firstUsePerSite(uses: Use[]): Use[] {
  if (uses.length < 2) return uses;
  const seen = new Set<Use['site']>();
  return uses.filter(({ site }) => seen.size < seen.add(site).size);
}

import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { keptIn, oncePer } from '../../base/once.js';
import { shortcuts } from '../../base/shortcuts.js';
import { NEAREST_USES, USUAL_LENGTH } from '../../base/work-limits.js';
import type { Node } from '../../document/node.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import type { ApiDescription } from '../../model/description.js';
import type { Element } from '../../model/element.js';
import { type Subject, subjectName, subjectScope, THE_API } from '../../model/subject.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { type Direction, type OperationRef, type Site, siteOf } from '../../rules/site.js';
import type { SchemaInput, SchemaQueries, Wire } from '../../schema/index.js';
import type { ChangeDraft, Recorder } from './recorder.js';
import type { SchemaChecks } from './schema-checks.js';

/** Shared by every context within one comparison of two APIs. */
export interface ComparisonState {
  readonly apis: OldNew<ApiDescription>;
  readonly recorder: Recorder;
  readonly schemas: SchemaChecks;
}

/** By direction, old list and new list. See `differencesOf`. */
const knownDifferences = oncePer((_: ComparisonState) => ({
  request: new WeakMap<object, Map<object, object>>(),
  response: new WeakMap<object, Map<object, object>>(),
}));

/** By the differences that were found in a list, and by its owner. See `enterList`. */
const sharedLists = oncePer(
  (_: object) => new Map<string, { sites: number; isCutShort: boolean }>(),
);

type SiteFacts = Pick<Site, 'kind'> & Partial<Site>;

export type ChangeDetails = Omit<ChangeDraft, 'rule' | 'subject' | 'scope' | 'uses'>;

/**
 * The operation and message being compared, and hence which side sends. Changes are reported here.
 */
export class ComparisonContext {
  constructor(
    readonly state: ComparisonState,
    /** Undefined outside any operation, as when `info` is compared. */
    readonly site?: Site,
    /** Appended to each change's detail, to explain why these two elements were paired. */
    private readonly remark?: string,
  ) {}

  get direction(): Direction {
    return this.site?.direction ?? 'request';
  }

  get clientSends(): boolean {
    return this.direction === 'request';
  }

  get sender(): Side {
    return this.clientSends ? 'old' : 'new';
  }

  get receiver(): Side {
    return this.clientSends ? 'new' : 'old';
  }

  /** Enters an operation. `direction` is that of its request: `response` for a webhook. */
  operation(operation: OperationRef, direction: Direction): ComparisonContext {
    return new ComparisonContext(this.state, { ...siteOf(operation), direction });
  }

  /**
   * Narrows the site: entering `header ETag` from `response 200` gives `response 200 header ETag`.
   */
  enter(step: string, facts: SiteFacts): ComparisonContext {
    const { state, site } = this;
    if (!site) return this;
    const name = site.kind === 'operation' && !site.isInCallback ? step : `${site.in} ${step}`;
    return new ComparisonContext(state, Object.assign({}, site, facts, { in: name }), this.remark);
  }

  withRemark(remark: string): ComparisonContext {
    return new ComparisonContext(this.state, this.site, remark);
  }

  /** Enters a message that is sent the other way: a response, or the request of a callback. */
  enterOpposite(step: string, facts: Omit<SiteFacts, 'direction'>): ComparisonContext {
    return this.enter(step, { direction: this.clientSends ? 'response' : 'request', ...facts });
  }

  queries(side: Side): SchemaQueries {
    return this.state.schemas.on(side, this.direction);
  }

  get equality(): NodeEquality {
    return this.state.schemas.equality;
  }

  compareSchemas(before: SchemaInput, after: SchemaInput, wire: Wire): void {
    const { site } = this;
    if (site?.direction)
      this.state.schemas.compare(before, after, site as Site & { direction: Direction }, wire);
  }

  /**
   * Whether a `$ref` now points to another component that the old spec already used. That component
   * did not change, so differences are reported on the element that holds the `$ref`.
   */
  isRepointed(elements: OldNew<Element>): boolean {
    const { definedAt } = elements.new.subject;
    if (definedAt === undefined || definedAt === elements.old.subject.definedAt) return false;
    return this.state.apis.old.sharedInUse.has(definedAt);
  }

  /** Notes in the report that a spec was not taken literally. A message is kept at its first node. */
  assume(side: Side, node: Node, message: string): void {
    this.state.apis[side].schemas.document.assume(node, message);
  }

  /**
   * Compares what many operations may share, such as inherited servers, once for them all. `inputs`
   * are all that it depends on, and it must report only in this context.
   */
  compareShared(inputs: readonly unknown[], compare: () => void): void {
    const { site, state, direction, remark } = this;
    if (!site || !shortcuts.enabled) compare();
    else state.recorder.repeating([direction, remark, ...inputs], site, compare);
  }

  /**
   * Finds the members that differ between two lists, such as a shared response's headers, once for
   * all the operations that have these lists. `find` must not report, nor depend on the site.
   */
  differencesOf<T extends object>(lists: OldNew<object>, find: () => T): T {
    if (!shortcuts.enabled) return find();
    const byNew = keptIn(knownDifferences(this.state)[this.direction], lists.old, () => new Map());
    return keptIn(byNew, lists.new, find) as T;
  }

  /**
   * The context in which to compare the `count` members that `differencesOf` found. Operations
   * times members can be far more than the size of a spec. So past a limit this is undefined: the
   * operations that came before have had the same changes, and stand for this one. `owner` is the
   * subject that those changes are named after, unless the members have their own.
   */
  enterList(differences: object, count: number, owner?: Subject): ComparisonContext | undefined {
    const { state, site, remark } = this;
    if (!site || count <= USUAL_LENGTH) return this;
    const byOwner = sharedLists(differences);
    if (byOwner.size > 0) state.recorder.countMembers(count);
    const name = owner ? `${subjectName(owner)} ${subjectScope(owner)}` : '';
    const list = keptIn(byOwner, name, () => ({ sites: 0, isCutShort: false }));
    // Such a site judges an edit in its own way, so it is never skipped and stands for no other.
    if (remark || site.isSpecialCase || site.movedFields?.size) return this;
    list.isCutShort ||= ++list.sites > NEAREST_USES && state.recorder.isPastMembers;
    if (list.isCutShort) return undefined;
    return new ComparisonContext(state, { ...site, lists: [...(site.lists ?? []), list] });
  }

  report(rule: RuleId, subject: Subject, details: ChangeDetails): void {
    this.state.recorder.record(this.draft(rule, subject, details));
  }

  draft(rule: RuleId, subject: Subject, details: ChangeDetails): ChangeDraft {
    const fromContext = {
      detail: details.detail && this.remark ? `${details.detail} ${this.remark}` : details.detail,
      rule,
      subject: subjectName(subject),
      scope: subjectScope(subject),
      isApiWide: ((subject.parent ?? subject) === THE_API && !subject.name) || undefined,
      message: details.message.replace(/^[a-z]/, (initial) => initial.toUpperCase()),
      uses: this.site ? [{ site: this.site }] : [],
    };
    return Object.assign({}, details, fromContext);
  }
}

/** Each side's node, or the node of its `field` where that side has the field. */
export function nodesOf(elements: OldNew<{ readonly node: Node }>, field?: string): OldNew<Node> {
  return mapSides(elements, ({ node }) => (field === undefined ? node : (node.get(field) ?? node)));
}

/**
 * The subject for an inheritable setting such as `security`: the API only if both sides inherit it.
 */
export function changedSubject(elements: OldNew<Element>): Subject {
  const isInherited = ({ subject }: Element): boolean => (subject.parent ?? subject) === THE_API;
  return isInherited(elements.new) ? elements.old.subject : elements.new.subject;
}

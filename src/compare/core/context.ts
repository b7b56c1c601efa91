import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import type { Node } from '../../document/node.js';
import type { NodeEquality } from '../../document/refs/equality.js';
import type { ApiDescription } from '../../model/description.js';
import type { Element } from '../../model/element.js';
import { type Subject, subjectName, subjectScope, THE_API } from '../../model/subject.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import type { Direction, OperationRef, Site } from '../../rules/change.js';
import type { SchemaInput, SchemaQueries, Wire } from '../../schema/index.js';
import type { ChangeDraft, Recorder } from './recorder.js';
import type { SchemaChecks } from './schema-checks.js';

/** What lasts for the comparison of two APIs. */
export interface ComparisonState {
  readonly apis: OldNew<ApiDescription>;
  readonly recorder: Recorder;
  readonly schemas: SchemaChecks;
}

export type ChangeDetails = Omit<ChangeDraft, 'rule' | 'subject' | 'scope' | 'uses'>;

/** Where the comparison stands: in which operation and message, and so who sends. */
export class ComparisonContext {
  constructor(
    readonly state: ComparisonState,
    /** Undefined for what belongs to the API as a whole. */
    readonly site?: Site,
    /** Ends the detail of each change found from here on: why these two parts are being compared. */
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

  /** The direction is that of the operation's request. */
  operation(operation: OperationRef, direction: Direction): ComparisonContext {
    return new ComparisonContext(this.state, { operation, in: 'operation', direction });
  }

  /** A part of what is being visited: `response 200`, then `response 200 header ETag`. */
  enter(part: string, facts?: Partial<Site>): ComparisonContext {
    const { state, site } = this;
    if (!site) return this;
    const name = site.in === 'operation' ? part : `${site.in} ${part}`;
    return new ComparisonContext(state, Object.assign({}, site, facts, { in: name }), this.remark);
  }

  because(remark: string): ComparisonContext {
    return new ComparisonContext(this.state, this.site, remark);
  }

  /** A message that travels the other way: a response, or the request of a callback. */
  answer(part: string, facts?: Partial<Omit<Site, 'direction'>>): ComparisonContext {
    return this.enter(part, { direction: this.clientSends ? 'response' : 'request', ...facts });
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
   * Whether a reference now leads to a shared part that was there before. That part did not
   * change, so what differs is caused by whoever holds the reference.
   */
  isRepointed(parts: OldNew<Element>): boolean {
    const { definedAt } = parts.new.subject;
    if (definedAt === undefined || definedAt === parts.old.subject.definedAt) return false;
    return this.state.apis.old.sharedInUse.has(definedAt);
  }

  report(rule: RuleId, subject: Subject, finding: ChangeDetails): void {
    const placed = {
      detail: finding.detail && this.remark ? `${finding.detail} ${this.remark}` : finding.detail,
      rule,
      subject: subjectName(subject),
      scope: subjectScope(subject),
      message: finding.message.replace(/^[a-z]/, (initial) => initial.toUpperCase()),
      uses: this.site ? [{ site: this.site }] : [],
    };
    this.state.recorder.record(Object.assign({}, finding, placed));
  }
}

/** The nodes of a pair of parts, or of one field of each where it is present. */
export function nodesOf(parts: OldNew<{ readonly node: Node }>, field?: string): OldNew<Node> {
  return mapSides(parts, ({ node }) => (field === undefined ? node : (node.get(field) ?? node)));
}

/** A part that may be inherited changes at the root only if both sides take it from there. */
export function changedSubject(parts: OldNew<Element>): Subject {
  const isInherited = ({ subject }: Element): boolean => (subject.parent ?? subject) === THE_API;
  return isInherited(parts.new) ? parts.old.subject : parts.new.subject;
}

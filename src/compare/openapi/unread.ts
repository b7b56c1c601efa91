/** Compares the content that the readers could not use. Any edit to it is reported. */

import { groupBy } from '../../base/group-by.js';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { type Paired, pairEntries, pairInPasses, withFirstMatch } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { canonical, jsonEqual } from '../../document/json/equality.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import type { Operation, Unread } from '../../model/openapi/api.js';
import { phrase, within } from '../../model/subject.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { contentsOf, withoutProse, withoutProseIn } from '../core/as-written.js';
import type { ComparisonContext } from '../core/context.js';

type Edit = 'added' | 'removed' | 'changed';
type Owner = Element & Pick<Operation, 'unread'> & Partial<Pick<Operation, 'parameters'>>;

const UNDECIDED = 'unread-content-undecided';
const WARNING = 'unread-content-changed';
const INFO = 'unread-content-harmless';

/** The worst that each edit could do. */
const RULES: Record<Unread['kind'], Partial<Record<Edit, RuleId>>> = {
  offer: { added: INFO, removed: UNDECIDED, changed: UNDECIDED },
  parameter: { added: UNDECIDED, removed: UNDECIDED, changed: UNDECIDED },
  optional: { added: INFO, removed: UNDECIDED, changed: UNDECIDED },
  mistyped: { added: WARNING, removed: WARNING, changed: UNDECIDED },
  unused: { added: INFO, removed: INFO, changed: WARNING },
  // The comparison of parameters reports that one was added or removed.
  ignored: { changed: INFO },
  unknown: { added: UNDECIDED, removed: UNDECIDED, changed: UNDECIDED },
};

/** `arrivals` are the new operations and their path items, which unread content may have become. */
export function compareUnread(
  context: ComparisonContext,
  owners: OldNew<Owner>,
  arrivals: readonly Node[] = [],
): void {
  if (owners.old.unread.length + owners.new.unread.length === 0) return;
  const bySlot = mapSides(owners, ({ unread }) => groupBy(unread, ({ slot }) => slot));
  for (const [, old = [], next = []] of pairEntries(bySlot)) {
    for (const pair of editedPairs(context, { old, new: next })) {
      const rule = ruleFor(context, pair, owners, arrivals);
      if (rule) report(context, rule, pair, owners);
    }
  }
}

/** Leaves out what both sides have, and pairs the rest in order. */
function editedPairs({ equality }: ComparisonContext, lists: OldNew<Unread[]>): Paired<Unread>[] {
  const equal = pairInPasses(lists, [
    withFirstMatch((old, next) => equality.areEqual(old.node, next.node)),
  ]);
  const kept = new Set(equal.values());
  const removed = lists.old.filter((one) => !equal.has(one));
  const added = lists.new.filter((one) => !kept.has(one));
  return [
    ...removed.map((old, index) => ({ old, new: added[index] }) as Paired<Unread>),
    ...added.slice(removed.length).map((next) => ({ new: next })),
  ];
}

function ruleFor(
  context: ComparisonContext,
  { old, new: next }: Paired<Unread>,
  owners: OldNew<Owner>,
  arrivals: readonly Node[],
): RuleId | undefined {
  const { equality } = context;
  if (!old) return RULES[next.kind].added;
  if (next) {
    if (equality.areEqual(withoutProse(old.node), withoutProse(next.node))) return INFO;
    // The edited description may be in the target of a reference.
    const contents = mapSides(contentsOf({ old: old.node, new: next.node }), withoutProseIn);
    if (jsonEqual(contents.old, contents.new)) return INFO;
    // Swagger 2.0 and OpenAPI 3 write the same parameter differently.
    const isSwagger = mapSides(
      context.state.apis,
      ({ schemas }) => schemas.dialect === 'swagger-2.0',
    );
    if (next.kind === 'unused' && isSwagger.old !== isSwagger.new) return INFO;
    return RULES[old.kind === 'unused' ? next.kind : old.kind].changed;
  }
  // `gett` was corrected to `get`, or a branch of `Fn::If` now stands alone.
  const forms = [old.node, ...old.node.items()];
  if (arrivals.some((node) => forms.some((form) => equality.areEqual(form, node)))) return WARNING;
  if (old.kind !== 'parameter' && old.kind !== 'optional') return RULES[old.kind].removed;
  // A parameter that was corrected is now among those that are read.
  const counts = mapSides(owners, ({ parameters }) => parameters?.all.length ?? 0);
  return counts.new > counts.old ? WARNING : RULES[old.kind].removed;
}

function report(
  context: ComparisonContext,
  rule: RuleId,
  pair: Paired<Unread>,
  owners: OldNew<Owner>,
): void {
  const { slot, reason, definition, node } = pair.new ?? pair.old;
  const named = definition ? definition : within(owners.new.subject, '', slot);
  const contents = contentsOf({ old: pair.old?.node, new: pair.new?.node });
  const definedAt = `${definition?.definedAt ?? ''} ${canonical([contents.old, contents.new])}`;
  const verb = pair.old && pair.new ? 'changed' : pair.new ? 'was added' : 'was removed';
  const entry = Array.isArray(node.parent?.value) && !slot.includes(' ') ? 'an entry of ' : '';
  const what = definition
    ? `content of ${phrase(definition)}`
    : `${entry}${code(slot)} of ${phrase(owners.new.subject)}`;
  context.report(
    rule,
    { ...named, definedAt },
    {
      message: `${what} ${verb}`,
      detail: `It was compared only as written, because it ${reason}.`,
      old: pair.old?.node ?? owners.old.node,
      new: pair.new?.node ?? owners.new.node,
    },
  );
}

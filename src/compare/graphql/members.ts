/** What all elements of a GraphQL schema share: matching by name, descriptions and deprecation. */

import { DEFAULT_DEPRECATION_REASON } from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { type PairedMembers, pairByKey } from '../../base/pairing.js';
import { relationOf, wordsOf } from '../../base/renames/names.js';
import { successorFinder } from '../../base/renames/successor.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import { deprecationReasonOf, directivesOn, type Member } from '../../model/graphql/reach.js';
import { directiveTexts } from './applied-directives.js';
import { type GraphQlReporter, quotedName, type SchemaElement } from './reporter.js';

/** A schema joined from several files may list a name twice, which is no removal. */
export function matchByName<T extends { readonly name: string }>(
  lists: OldNew<readonly T[]>,
): PairedMembers<T> {
  return pairByKey(lists, ({ name }) => name, { manyToOne: true });
}

/** Suggests a rename if exactly one member of its type was removed and one was added, and the two are alike. */
export function memberSuccessors<
  T extends Member & { readonly name: string; readonly type: unknown },
>(matching: PairedMembers<T>): (removed: T) => { successor?: string; hint?: string } {
  const successorOf = successorFinder(matching.removed, matching.added, ({ type }) => `${type}`);
  return (removed) => {
    const found = successorOf(removed);
    if (!found) return {};
    const relation = relationOf(wordsOf(removed.name), wordsOf(found.name));
    const isOther = relation === 'unrelated' && removed.description !== found.description;
    if (isOther || relation === 'contrasting') return {};
    const successor = found.name;
    const hint = `This looks like a rename to ${code(successor)}, which has the same type.`;
    return { successor, hint };
  };
}

export function compareMemberAnnotations(
  reporter: GraphQlReporter,
  element: SchemaElement,
  members: OldNew<Member>,
  isDeprecationKnown = true,
): void {
  const reasons = mapSides(members, (one) =>
    isDeprecationKnown ? deprecationReasonOf(one) : undefined,
  );
  if ((reasons.old === undefined) !== (reasons.new === undefined)) {
    const isDeprecated = reasons.new !== undefined;
    reporter.report(isDeprecated ? 'graphql-deprecated' : 'deprecation-withdrawn', element, {
      message: `${quotedName(element)} is ${isDeprecated ? 'now' : 'no longer'} deprecated`,
      // GraphQL fills in this reason where the spec gives none.
      notice: reasons.new === DEFAULT_DEPRECATION_REASON ? undefined : reasons.new || undefined,
      detail: reasons.new ? `The reason given is ${code(reasons.new)}.` : undefined,
    });
  } else compareDocumentation(reporter, element, 'deprecation reason', reasons);
  const descriptions = mapSides(members, ({ description }) => description || undefined);
  if (reporter.bothSay('description'))
    compareDocumentation(reporter, element, 'description', descriptions);

  compareAppliedDirectives(
    reporter,
    element,
    mapSides(members, (one) => directiveTexts(directivesOn(one))),
  );
}

/** `nodes` locate an element that has no coordinate of its own. */
export function compareAppliedDirectives(
  reporter: GraphQlReporter,
  element: SchemaElement,
  applied: OldNew<string[]>,
  nodes?: OldNew<Node>,
): void {
  if (!reporter.bothSay('appliedDirectives')) return;
  if (applied.old.join() === applied.new.join()) return;
  reporter.report('graphql-applied-directives-changed', element, {
    message: `The directives on ${quotedName(element)} changed`,
    before: applied.old,
    after: applied.new,
    ...nodes,
  });
}

/** Ignores whitespace, since schema printers wrap lines differently. */
function compareDocumentation(
  reporter: GraphQlReporter,
  element: SchemaElement,
  noun: string,
  texts: OldNew<string | undefined>,
): void {
  if (texts.old === texts.new) return;
  const { old: before, new: after } = mapSides(texts, (text) => text?.trim().replace(/\s+/g, ' '));
  if (before === after) return;
  const message = `The ${noun} of ${quotedName(element)} changed`;
  reporter.report('documentation-changed', element, {
    message,
    before,
    after,
    scope: noun,
    form: noun,
  });
}

/** What all elements of a GraphQL schema share: matching by name, descriptions and deprecation. */

import type { ConstDirectiveNode } from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { type PairedMembers, pairByKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Retirement } from '../../rules/change.js';
import { directiveTexts } from './applied-directives.js';
import { type GraphQlReporter, quotedName, type SchemaElement } from './reporter.js';

interface WithDirectives {
  readonly directives?: readonly ConstDirectiveNode[];
}

export interface Member {
  readonly description?: string | null;
  readonly deprecationReason?: string | null;
  readonly astNode?: WithDirectives | null;
  readonly extensionASTNodes?: readonly WithDirectives[];
}

/** A schema joined from several files may list a name twice, which is no removal. */
export function matchByName<T extends { readonly name: string }>(
  lists: OldNew<readonly T[]>,
): PairedMembers<T> {
  return pairByKey(lists, ({ name }) => name, { manyToOne: true });
}

export function deprecationOf({ deprecationReason }: Member): Retirement {
  return { deprecated: typeof deprecationReason === 'string' };
}

/** Suggests a rename if exactly one member of this type was removed and one was added. */
export function memberRenameHint<T extends { readonly name: string; readonly type: unknown }>(
  removed: T,
  matching: PairedMembers<T>,
): string | undefined {
  const alike = (list: T[]): T[] => list.filter(({ type }) => `${type}` === `${removed.type}`);
  const [candidate, ...others] = alike(matching.added);
  if (!candidate || others.length > 0 || alike(matching.removed).length > 1) return undefined;
  return `This looks like a rename to ${code(candidate.name)}, which has the same type.`;
}

function appliedTo({ astNode, extensionASTNodes = [] }: Member): string[] {
  return directiveTexts([astNode, ...extensionASTNodes].flatMap((node) => node?.directives ?? []));
}

export function compareMemberAnnotations(
  reporter: GraphQlReporter,
  element: SchemaElement,
  members: OldNew<Member>,
): void {
  const reasons = mapSides(members, ({ deprecationReason }) => deprecationReason ?? undefined);
  if ((reasons.old === undefined) !== (reasons.new === undefined)) {
    const isDeprecated = reasons.new !== undefined;
    reporter.report(isDeprecated ? 'graphql-deprecated' : 'deprecation-withdrawn', element, {
      message: `${quotedName(element)} is ${isDeprecated ? 'now' : 'no longer'} deprecated`,
      detail: reasons.new ? `The reason given is ${code(reasons.new)}.` : undefined,
    });
  } else compareDocumentation(reporter, element, 'deprecation reason', reasons);
  const descriptions = mapSides(members, ({ description }) => description || undefined);
  compareDocumentation(reporter, element, 'description', descriptions);

  compareAppliedDirectives(reporter, element, mapSides(members, appliedTo));
}

/** `nodes` locate an element that has no coordinate of its own. */
export function compareAppliedDirectives(
  reporter: GraphQlReporter,
  element: SchemaElement,
  applied: OldNew<string[]>,
  nodes?: OldNew<Node>,
): void {
  if (!reporter.apis.old.isSdl || !reporter.apis.new.isSdl) return;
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
  reporter.report('documentation-changed', element, { message, before, after, scope: noun });
}

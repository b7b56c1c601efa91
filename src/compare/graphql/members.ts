/** What all elements of a GraphQL schema share: matching by name, descriptions and deprecation. */

import { type ConstDirectiveNode, type ConstValueNode, Kind, print } from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { type PairedMembers, pairByKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import type { Retirement } from '../../rules/change.js';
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
export function renameHint<T extends { readonly name: string; readonly type: unknown }>(
  removed: T,
  matching: PairedMembers<T>,
): string | undefined {
  const alike = (list: T[]): T[] => list.filter(({ type }) => `${type}` === `${removed.type}`);
  const [candidate, ...others] = alike(matching.added);
  if (!candidate || others.length > 0 || alike(matching.removed).length > 1) return undefined;
  return `This looks like a rename to ${code(candidate.name)}, which has the same type.`;
}

/** The same for values that differ only in the order of their fields, or in quoting. */
function valueText(value: ConstValueNode): string {
  if (value.kind === Kind.LIST) return `[${value.values.map(valueText).join(', ')}]`;
  if (value.kind === Kind.STRING) return JSON.stringify(value.value);
  return value.kind === Kind.OBJECT ? `{${assignmentsText(value.fields)}}` : print(value);
}

function assignmentsText(
  fields: readonly { readonly name: { readonly value: string }; readonly value: ConstValueNode }[],
): string {
  const all = fields.map(({ name, value }) => `${name.value}: ${valueText(value)}`);
  return all.sort().join(', ');
}

/** Directives that have rules of their own. */
const BUILT_IN = new Set(['deprecated', 'specifiedBy', 'oneOf']);

function appliedTo({ astNode, extensionASTNodes = [] }: Member): string[] {
  return [astNode, ...extensionASTNodes]
    .flatMap((node) => node?.directives ?? [])
    .filter(({ name }) => !BUILT_IN.has(name.value))
    .map(({ name, arguments: given }) =>
      given?.length ? `@${name.value}(${assignmentsText(given)})` : `@${name.value}`,
    )
    .sort();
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

  if (!reporter.apis.old.isSdl || !reporter.apis.new.isSdl) return;
  const applied = mapSides(members, appliedTo);
  if (applied.old.join() === applied.new.join()) return;
  reporter.report('graphql-applied-directives-changed', element, {
    message: `The directives on ${quotedName(element)} changed`,
    before: applied.old,
    after: applied.new,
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

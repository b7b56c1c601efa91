/**
 * Distinguishes a `$ref` that was pointed elsewhere from a definition that was edited, renamed or
 * extracted. It was pointed elsewhere if one of the two targets exists on both sides.
 */

import { relativeName } from '../../base/paths.js';
import type { Node } from '../../document/node.js';
import type { SchemaContext } from '../input.js';
import type { ByRole, Role } from '../roles.js';
import { otherRole } from '../roles.js';
import { isSameLocation } from './inspection.js';

interface RedirectionInput {
  readonly definitions: ByRole<Node>;
  readonly isReference: ByRole<boolean>;
  readonly contexts: ByRole<SchemaContext>;
  readonly newRole: Role;
}

/** The node's key in the map of named schemas, such as `components/schemas` or `$defs`. */
function componentName(node: Node, { components }: SchemaContext): string | undefined {
  return node.parent && node.parent.value === components?.value ? node.key : undefined;
}

/** The definition of the same name, or else in the same place, on the other side. */
export function counterpartIn(
  other: SchemaContext,
  node: Node,
  own: SchemaContext,
): Node | undefined {
  const name = componentName(node, own);
  if (name !== undefined) return other.components?.get(name);
  const path = relativeName(node.file.name, own.document.root.file.name);
  return other.document.root.resolve(`${encodeURI(path)}#${encodeURI(node.pointer)}`);
}

export function isRedirected({
  definitions,
  isReference,
  contexts,
  newRole,
}: RedirectionInput): boolean {
  const oldRole = otherRole(newRole);
  if (!isReference[newRole] || isSameLocation(definitions.sender, definitions.receiver))
    return false;
  const [before, after] = [oldRole, newRole].map((role) =>
    componentName(definitions[role], contexts[role]),
  );
  if (before !== undefined && before === after) return false;
  const existsOnOtherSide = (role: Role): boolean =>
    isReference[role] &&
    !!counterpartIn(contexts[otherRole(role)], definitions[role], contexts[role]);
  return existsOnOtherSide(newRole) || existsOnOtherSide(oldRole);
}

/** Whether the other side's definition of the same name is an enum of several values. */
export function isListElsewhere(definition: Node, contexts: ByRole<SchemaContext>): boolean {
  const isSenders = contexts.sender.document.files.get(definition.file.name) === definition.file;
  const role = isSenders ? 'sender' : 'receiver';
  const other = counterpartIn(contexts[otherRole(role)], definition, contexts[role]);
  return (other?.follow()?.get('enum')?.items().length ?? 0) > 1;
}

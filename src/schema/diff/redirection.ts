/**
 * Distinguishes a `$ref` that was pointed elsewhere from a definition that was edited or renamed.
 * It was pointed elsewhere if it replaces a schema, or if one of the two targets exists on both sides.
 */

import { relativeName } from '../../base/paths.js';
import type { Node } from '../../document/node.js';
import type { SchemaContext } from '../input.js';
import type { ByRole, Role } from '../roles.js';
import { otherRole } from '../roles.js';
import { isSameLocation } from './inspection.js';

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

export class Redirections {
  constructor(
    private readonly contexts: ByRole<SchemaContext>,
    private readonly newRole: Role,
  ) {}

  /** Whether they are one definition, by place or by name. */
  isSame({ sender, receiver }: ByRole<Node>): boolean {
    const name = componentName(sender, this.contexts.sender);
    return (
      isSameLocation(sender, receiver) ||
      (name !== undefined && name === componentName(receiver, this.contexts.receiver))
    );
  }

  /** `definitions` has each role's `$ref` target, or the schema itself where it is no reference. */
  isRedirected(definitions: ByRole<Node>, isReference: ByRole<boolean>): boolean {
    const { contexts, newRole } = this;
    const oldRole = otherRole(newRole);
    if (!isReference[newRole] || this.isSame(definitions)) return false;
    const existsOnOtherSide = (role: Role): boolean =>
      !!counterpartIn(contexts[otherRole(role)], definitions[role], contexts[role]);
    return !isReference[oldRole] || existsOnOtherSide(newRole) || existsOnOtherSide(oldRole);
  }
}

/** Whether the other side's definition of the same name is an enum of several values. */
export function isListElsewhere(definition: Node, contexts: ByRole<SchemaContext>): boolean {
  const isSenders = contexts.sender.document.files.get(definition.file.name) === definition.file;
  const role = isSenders ? 'sender' : 'receiver';
  const other = counterpartIn(contexts[otherRole(role)], definition, contexts[role]);
  return (other?.follow()?.get('enum')?.items().length ?? 0) > 1;
}

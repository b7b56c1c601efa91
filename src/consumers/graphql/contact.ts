/**
 * How one change meets one GraphQL operation. A document names all that it selects, so one that does
 * not name the changed element is not affected, whichever root field it calls.
 */
import {
  type ASTNode,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
  isAbstractType,
  Kind,
  OverlappingFieldsCanBeMergedRule,
  type ValidationRule,
  validate,
} from 'graphql';
import type { OldNew } from '../../base/old-new.js';
import { fieldsOf } from '../../model/graphql/routes.js';
import { shapeOf } from '../../model/graphql/shape.js';
import type { Change } from '../../rules/change.js';
import { type Contact, ONLY_CALLS } from '../tally.js';
import { OperationUsage } from './usage.js';

const REFUSED: Contact = { touch: 'refused', isInResponse: false };
const SENDS: Contact = { touch: 'held', isInResponse: false };
const NEEDS: Contact = { touch: 'held', isInResponse: true };

/** An operation has contact with a change only if it uses one of these. `undefined` stands for all. */
export function namesIn({ subject, coordinate, before, after }: Change): (string | undefined)[] {
  if (!coordinate) return [undefined];
  return [subject, coordinate.slice(0, -1).join('.'), String(before ?? after)];
}

export class OperationContacts {
  readonly usage: OperationUsage;
  private faults: Set<ASTNode> | undefined;
  private conflicts: (readonly ASTNode[])[] | undefined;

  constructor(
    private readonly document: DocumentNode,
    private readonly schemas: Pick<OldNew<GraphQLSchema>, 'old'> & Partial<OldNew<GraphQLSchema>>,
  ) {
    this.usage = new OperationUsage(document, schemas.old);
  }

  contactWith({
    rule,
    kind,
    subject,
    coordinate = [],
    before,
    after,
  }: Change): Contact | undefined {
    const { nodes, returned, inVariables } = this.usage;
    const own = nodes.get(subject) ?? [];
    // `Query.crates` and `wood` for `Query.crates(wood:)`; `Filter` and `wood` for `Filter.wood`.
    const isMember = coordinate.length > 1;
    const owner = isMember ? coordinate.slice(0, -1).join('.') : subject;
    const name = (isMember && coordinate.at(-1)) || '';
    const mayPass = inVariables.has(owner) ? ONLY_CALLS : undefined;
    const lacking = (nodes.get(owner) ?? []).filter((node) => lacks(node, name));
    const ifUsed = (contact: Contact): Contact | undefined => {
      if (own.length === 0) return undefined;
      return own.some((node) => this.isNewFault(node)) ? REFUSED : contact;
    };
    switch (rule) {
      case 'api-removed':
        return REFUSED;
      case 'graphql-field-removed':
      case 'graphql-type-removed':
      case 'graphql-directive-removed':
      case 'graphql-input-removed':
      case 'graphql-input-enum-value-removed':
        return own.length > 0 ? REFUSED : mayPass;
      case 'graphql-required-input-added':
        // No old client knows the new field, so a variable of this input type cannot include it.
        return lacking.length > 0 ? REFUSED : nodes.has(owner) && mayPass ? SENDS : mayPass;
      case 'graphql-input-became-required':
        if (lacking.some((node) => this.isNewFault(node))) return REFUSED;
        return ifUsed(ONLY_CALLS) ?? mayPass;
      case 'graphql-input-type-changed':
      case 'graphql-one-of-added':
      case 'graphql-directive-restricted':
        return ifUsed(ONLY_CALLS) ?? mayPass;
      case 'graphql-default-changed':
        return lacking.length > 0 ? ONLY_CALLS : mayPass;
      case 'graphql-field-type-changed':
      case 'graphql-field-became-nullable':
        return ifUsed(NEEDS);
      case 'graphql-field-became-non-null':
      case 'graphql-field-became-unmergeable':
        if (own.length === 0) return undefined;
        return own.some((node) => this.isUnmergeable(node)) ? REFUSED : ONLY_CALLS;
      case 'graphql-type-renamed':
        if (own.some(({ kind }) => kind === Kind.NAMED_TYPE)) return REFUSED;
        return own.length > 0 || returned.has(subject) ? ONLY_CALLS : mayPass;
      case 'graphql-possible-type-removed':
      case 'graphql-possible-type-added': {
        // The subject is the union, or the type that implements the interface.
        const names = [subject, String(before ?? after)];
        const conditions = names.flatMap((one) => nodes.get(one) ?? []);
        if (kind === 'remove' && conditions.some((node) => this.isNewFault(node))) return REFUSED;
        const isAbstract = (one: string): boolean => isAbstractType(this.schemas.old.getType(one));
        if (!names.some((one) => returned.has(one) && isAbstract(one))) return undefined;
        return kind === 'add' ? NEEDS : ONLY_CALLS;
      }
      default:
        // A change to a type or an enum value: its kind, its values or its specification.
        return ifUsed(ONLY_CALLS) ?? (returned.has(owner) ? NEEDS : mayPass);
    }
  }

  /** Whether the new schema, and not the old, finds fault with the node, its value or its selection. */
  private isNewFault(node: ASTNode): boolean {
    this.faults ??= new Set(
      this.newErrors()
        .flat()
        .flatMap((one) => [one, ...partsAtFault(one, this.document)]),
    );
    return this.faults.has(node) || valuesIn(node).some((value) => this.faults?.has(value));
  }

  /** An error also lists the fields above the two that conflict, which are not to blame. */
  private isUnmergeable(node: ASTNode): boolean {
    this.conflicts ??= this.newErrors([OverlappingFieldsCanBeMergedRule]);
    const keyOf = (one: ASTNode): unknown =>
      one.kind === Kind.FIELD && (one.alias ?? one.name).value;
    const newShapeOf = (one: ASTNode): string | undefined => {
      const [owner = '', name] = this.usage.fields.get(one) ?? [];
      const type = this.schemas.new?.getType(owner);
      const field = type && fieldsOf(type).find((field) => field.name === name);
      return field && shapeOf(field.type);
    };
    const clashes = (other: ASTNode): boolean =>
      keyOf(other) === keyOf(node) && newShapeOf(other) !== newShapeOf(node);
    return this.conflicts.some((nodes) => nodes.includes(node) && nodes.some(clashes));
  }

  /** The nodes of each error that only the new schema gives. */
  private newErrors(rules?: ValidationRule[]): (readonly ASTNode[])[] {
    const errorsIn = (schema: GraphQLSchema | undefined): readonly GraphQLError[] => {
      try {
        return schema ? validate(schema, this.document, rules, { maxErrors: 10_000 }) : [];
      } catch {
        // `validate` refuses a schema that breaks the specification's rules, as a subgraph may.
        return [];
      }
    };
    const known = new Set(errorsIn(this.schemas.old).map(({ message }) => message));
    return errorsIn(this.schemas.new).flatMap(({ message, nodes = [] }) =>
      known.has(message) ? [] : [nodes],
    );
  }
}

/** Whether the node is a field, a directive or an input object that does not give `name`. */
function lacks(node: ASTNode, name: string): boolean {
  if (node.kind === Kind.OBJECT) return node.fields.every((field) => field.name.value !== name);
  const takesArguments = node.kind === Kind.FIELD || node.kind === Kind.DIRECTIVE;
  return takesArguments && !node.arguments?.some((argument) => argument.name.value === name);
}

function valuesIn(node: ASTNode): ASTNode[] {
  if (node.kind === Kind.FIELD)
    return [node.selectionSet ?? [], node.selectionSet?.selections ?? []].flat();
  if (node.kind === Kind.LIST) return node.values.flatMap((item) => [item, ...valuesIn(item)]);
  const hasValue = node.kind === Kind.ARGUMENT || node.kind === Kind.OBJECT_FIELD;
  return hasValue ? [node.value, ...valuesIn(node.value)] : [];
}

/** A fragment that can never apply is at fault through its type condition. */
function partsAtFault(node: ASTNode, { definitions }: DocumentNode): ASTNode[] {
  if (node.kind === Kind.INLINE_FRAGMENT) return node.typeCondition ? [node.typeCondition] : [];
  if (node.kind !== Kind.FRAGMENT_SPREAD) return [];
  return definitions.flatMap((one) =>
    one.kind === Kind.FRAGMENT_DEFINITION && one.name.value === node.name.value
      ? one.typeCondition
      : [],
  );
}

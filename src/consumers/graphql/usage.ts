/** What one GraphQL operation uses of the old schema, by schema coordinate. */
import {
  type ASTNode,
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { type Coordinate, coordinateName } from '../../model/graphql/coordinate.js';

export class OperationUsage {
  /** The nodes that name a type, field, argument, enum value or directive, or write an input object. */
  readonly nodes = new Map<string, ASTNode[]>();
  /** The type and the name of each field that it selects. */
  readonly fields = new Map<ASTNode, readonly [type: string, field: string]>();
  /** The types of the fields that it selects. */
  readonly returned = new Set<string>();
  /** The input types that its variables may hold at any depth. Their values are unknown. */
  readonly inVariables = new Set<string>();
  /** Whether the old schema has any of its root fields. */
  isMatched = false;

  constructor(document: DocumentNode, schema: GraphQLSchema) {
    const info = new TypeInfo(schema);
    const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
    const add = (node: ASTNode, owner: string | undefined, ...members: string[]): void => {
      if (owner === undefined) return;
      const name = coordinateName([owner, ...members] as Coordinate);
      if (!this.nodes.get(name)?.push(node)) this.nodes.set(name, [node]);
    };
    const inputName = (): string | undefined => getNamedType(info.getInputType())?.name;
    const visitor = visitWithTypeInfo(info, {
      NamedType: (node) => add(node, node.name.value),
      Directive: (node) => add(node, `@${node.name.value}`),
      EnumValue: (node) => add(node, inputName(), node.value),
      ObjectValue: (node) => add(node, inputName()),
      ObjectField: (node) =>
        add(node, getNamedType(info.getParentInputType())?.name, node.name.value),
      VariableDefinition: () => this.addVariable(getNamedType(info.getInputType())),
      Field: (node) => {
        const [parent, field] = [info.getParentType(), info.getFieldDef()];
        if (!parent || !field) return;
        add(node, parent.name, field.name);
        this.fields.set(node, [parent.name, field.name]);
        this.returned.add(getNamedType(field.type).name);
        this.isMatched ||= roots.some((root) => root === parent);
      },
      Argument: (node) => {
        const [directive, field] = [info.getDirective(), info.getFieldDef()];
        if (directive) add(node, `@${directive.name}`, node.name.value);
        else if (field) add(node, info.getParentType()?.name, field.name, node.name.value);
      },
    });
    visit(document, visitor);
  }

  private addVariable(type: GraphQLNamedType | undefined): void {
    const queue = type ? [type] : [];
    for (const next of queue) {
      if (this.inVariables.has(next.name)) continue;
      this.inVariables.add(next.name);
      if (!isInputObjectType(next)) continue;
      for (const field of Object.values(next.getFields())) queue.push(getNamedType(field.type));
    }
  }
}

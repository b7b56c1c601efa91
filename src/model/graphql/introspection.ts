/** Reads the result of an introspection query, which holds only what that query asked for. */
import {
  buildClientSchema,
  DEFAULT_DEPRECATION_REASON,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { errorAt } from '../reader-context.js';

/** What SDL always says, and an introspection result may leave out. */
export type Aspect =
  | 'description'
  | 'isOneOf'
  | 'isRepeatable'
  | 'specifiedByURL'
  /** Servers then also leave out the deprecated arguments and input fields themselves. */
  | 'deprecatedInputs'
  | 'appliedDirectives';

const MEMBER_LISTS = ['types', 'directives', 'fields', 'enumValues', 'args', 'inputFields'];

export function readIntrospection(node: Node): {
  schema: GraphQLSchema;
  says(aspect: Aspect): boolean;
} {
  const said = new Set<string>();
  const normalized = (value: Json, list?: string): Json => {
    if (!isObject(value)) return value;
    const copy: JsonObject = { ...value };
    for (const key of list ? Object.keys(value) : []) said.add(key);
    if (typeof value.isDeprecated === 'boolean') {
      if (list === 'args' || list === 'inputFields') said.add('deprecatedInputs');
      // graphql-js reads only the reason, which other servers leave null or make empty.
      copy.deprecationReason = value.isDeprecated
        ? (value.deprecationReason ?? DEFAULT_DEPRECATION_REASON)
        : null;
    }
    for (const key of MEMBER_LISTS) {
      const members = value[key];
      if (Array.isArray(members)) copy[key] = members.map((one) => normalized(one, key));
    }
    return copy;
  };
  try {
    const result = { __schema: normalized(node.value) } as unknown as IntrospectionQuery;
    const schema = buildClientSchema(result, { assumeValid: true });
    return { schema, says: (aspect) => aspect !== 'appliedDirectives' && said.has(aspect) };
  } catch (error) {
    const reason = (error as Error).message.slice(0, 200).replace(/\.$/, '');
    throw errorAt(node, `this is not a complete introspection result: ${reason}`);
  }
}

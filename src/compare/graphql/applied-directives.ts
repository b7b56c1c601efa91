/** The directives that are applied to an element, as comparable text. */

import { type ConstDirectiveNode, type ConstValueNode, Kind, print } from 'graphql';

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

export function directiveTexts(directives: readonly ConstDirectiveNode[]): string[] {
  return directives
    .filter(({ name }) => !BUILT_IN.has(name.value))
    .map(({ name, arguments: given }) =>
      given?.length ? `@${name.value}(${assignmentsText(given)})` : `@${name.value}`,
    )
    .sort();
}

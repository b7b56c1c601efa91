/**
 * Compares the names that generators give to an enum's values. If `Sealed` was 1 and is now 2, and 1
 * now means `Lost`, no value is refused, yet the data has changed its meaning.
 */
import { oncePer } from '../../../base/once.js';
import { isObject, type Json, type JsonObject } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { ENUM_NAME_KEYWORDS } from '../../formula/annotations.js';
import { approximate } from '../../formula/approximation.js';
import { conjunctionOf } from '../../formula/conjunction.js';
import { NULL, NUMBER, STRING } from '../../formula/schema.js';
import { valueKey } from '../../formula/value-key.js';
import type { Role } from '../../roles.js';
import { TOLERATED } from '../finding.js';
import type { Inspection } from '../inspection.js';

interface EnumNames {
  readonly values: ReadonlyMap<string, Json>;
  readonly node: Node;
}

function namesFrom(
  node: Node | undefined,
  pairs: readonly (readonly [unknown, Json | undefined])[],
): EnumNames[] {
  const named = pairs.filter(
    (pair): pair is [string, Json] => typeof pair[0] === 'string' && pair[1] !== undefined,
  );
  const values = new Map(named);
  // A name that is used twice identifies nothing.
  return node && values.size > 1 && values.size === named.length ? [{ values, node }] : [];
}

function objectsIn(list: Node | undefined): JsonObject[] {
  return (list?.items() ?? []).map(({ value }) => value).filter(isObject);
}

const NAMING_KEYWORDS = new Set([...ENUM_NAME_KEYWORDS, 'x-ms-enum', 'oneOf', 'anyOf']);

const namesIn = oncePer((schema: Node): EnumNames[] => {
  const values = schema.get('enum')?.items() ?? [];
  const microsoft = schema.get('x-ms-enum')?.get('values');
  const union = schema.get('oneOf') ?? schema.get('anyOf');
  return [
    ...ENUM_NAME_KEYWORDS.flatMap((keyword) => {
      const list = schema.get(keyword);
      const names = list?.items() ?? [];
      return namesFrom(
        list,
        names.map(({ value }, index) => [value, values[index]?.value]),
      );
    }),
    ...namesFrom(
      microsoft,
      objectsIn(microsoft).map(({ name, value }) => [name, value]),
    ),
    ...namesFrom(
      union,
      objectsIn(union).map((option) => [option.title, option.const]),
    ),
  ];
});

function enumNamesOf(inspection: Inspection, role: Role): EnumNames | undefined {
  const schema = inspection[role];
  if (approximate(schema).types & ~(STRING | NUMBER | NULL)) return undefined;
  const { branches, unions } = inspection.formulas.branchingOf(schema);
  const sources = [schema, ...unions, ...branches.map((branch) => branch.schema)];
  for (const source of sources) {
    for (const { origin } of conjunctionOf(source).all) {
      const [names] = origin && mayName(origin.value) ? namesIn(origin) : [];
      if (names) return names;
    }
  }
  return undefined;
}

function mayName(schema: Json): boolean {
  return isObject(schema) && Object.keys(schema).some((key) => NAMING_KEYWORDS.has(key));
}

export function compareEnumNames(inspection: Inspection): void {
  const sent = enumNamesOf(inspection, 'sender');
  const accepted = sent && enumNamesOf(inspection, 'receiver');
  if (!sent || !accepted) return;
  // A value that the receiver no longer lists is reported as such.
  const listed = new Set([...accepted.values.values()].map(valueKey));
  const members = [...sent.values].flatMap(([name, sender]) => {
    const receiver = accepted.values.get(name);
    const isRenumbered = receiver !== undefined && valueKey(receiver) !== valueKey(sender);
    return isRenumbered && listed.has(valueKey(sender)) ? { name, sender, receiver } : [];
  });
  if (members.length === 0) return;
  inspection.report({ kind: 'renumbered', members }, TOLERATED, {
    sender: { owner: ownerOf(sent.node), node: sent.node },
    receiver: { owner: ownerOf(accepted.node), node: accepted.node },
  });
}

function ownerOf({ parent }: Node): Node | undefined {
  return parent?.key === 'x-ms-enum' ? parent.parent : parent;
}

/** Tells a variant that was added or removed from one that was split or merged. */

import { once } from '../../../base/once.js';
import { kindsOf, requiredOf, tagValuesOf } from '../../formula/approximation.js';
import { conjunctionOf, listedProperties } from '../../formula/conjunction.js';
import { ARRAY, NULL, OBJECT, type Schema } from '../../formula/schema.js';
import type { Role } from '../../roles.js';
import { type Branch, type Branching, definitionOf } from '../branches.js';
import { isSameLocation } from '../inspection.js';
import type { BranchMatch } from './match-branches.js';

export function listsProperty({ schema }: Branch, name: string): boolean {
  return listedProperties(conjunctionOf(schema).facets).has(name);
}

export function propertyNamesOf({ schema }: Branch): string[] {
  return [...listedProperties(conjunctionOf(schema).facets).keys()];
}

/**
 * Whether an object or array variant is an extra one: every receiver's branch that it overlaps is
 * already matched with another sender's variant. Otherwise it may come from a split of one.
 */
export function standsBesideOthers(
  sender: Branch,
  overlapping: readonly Branch[],
  matches: readonly BranchMatch[],
): boolean {
  if (!(kindsOf(sender.schema) & (OBJECT | ARRAY))) return false;
  const others = matches.filter(
    (match) => match.isCertain && match.sender.option !== sender.option,
  );
  const stillSent = new Set(others.map(({ receiver }) => receiver));
  return overlapping.every((receiver) => stillSent.has(receiver));
}

/**
 * The receiver's options for which the sender has no variant. An unmatched branch that overlaps a
 * sender's (`reached`) counts as used if it lists no properties, or if a sender's variant lists one
 * of them that its own match does not.
 */
export function unusedOptions(
  branching: Branching,
  receivers: readonly Branch[],
  matches: readonly BranchMatch[],
  reached: ReadonlySet<Branch | undefined>,
): Set<Schema> {
  const matched = new Set(matches.map(({ receiver }) => receiver));
  const isUsed = (branch: Branch): boolean => {
    if (matched.has(branch) || !reached.has(branch)) return matched.has(branch);
    const names = propertyNamesOf(branch);
    const tookOver = ({ sender, receiver }: BranchMatch): boolean =>
      names.some(
        (name) => listsProperty(sender, name) && !(receiver && listsProperty(receiver, name)),
      );
    return names.length === 0 || matches.some(tookOver);
  };
  const unused = new Set(branching.branches.map(({ option }) => option));
  for (const branch of receivers) if (isUsed(branch)) unused.delete(branch.option);
  return unused;
}

/** Whether it is written as a choice of variants, even of one, and not as "this or null". */
export function isUnion({ branches, unions }: Branching): boolean {
  const shapes = branches.filter(({ schema }) => kindsOf(schema) !== NULL).length;
  return shapes > 1 || unions.some((union) => union.keyword && !(kindsOf(union) & NULL));
}

function optionsTo(branch: Branch | undefined): Schema[] {
  return branch ? [...optionsTo(branch.outer), branch.option] : [];
}

/**
 * Returns a function that gives the option to name for a branch without a match. Where unions are
 * nested, that is the outermost one that came or went as a whole, while others beside it stayed.
 */
export function addedOptionFinder(
  role: Role,
  matches: readonly BranchMatch[],
  other: Branching,
): (branch: Branch) => Schema {
  const kept = once(
    () =>
      new Set(
        matches.flatMap((match) =>
          match.receiver && kindsOf(match.sender.schema) !== NULL ? optionsTo(match[role]) : [],
        ),
      ),
  );
  const known = once(() => [...new Set(other.branches.flatMap(optionsTo))].map(definitionOf));
  const isNew = (option: Schema): boolean => {
    const definition = definitionOf(option);
    return (
      !kept().has(option) && !(definition && known().some((one) => isSameLocation(one, definition)))
    );
  };
  return (branch) =>
    (branch.outer && kept().size > 0 && optionsTo(branch).find(isNew)) || branch.option;
}

/** Whether a required property has values in the branch that none of the `others` gives it. */
export function hasOtherTag({ schema }: Branch, others: readonly Branch[]): boolean {
  return others.every((other) =>
    [...requiredOf(schema)].some((name) => {
      const [own, known] = [schema, other.schema].map((one) => tagValuesOf(one, name));
      return own && known && [...own.keys()].every((key) => !known.has(key));
    }),
  );
}

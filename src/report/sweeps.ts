/** Joins the changes of one sweeping edit into one item, though they differ in their values. */

import { groupBy } from '../base/group-by.js';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { canonical } from '../document/json/equality.js';
import { findRule } from '../rules/catalogue/index.js';
import { lastNameIn } from '../rules/identity.js';
import { abridgedText } from './abridge.js';
import { type Item, itemOf, standingOf } from './item.js';
import { byPath } from './order.js';
import { type PathMove, pathMovesAmong } from './path-moves.js';
import type { ReportedChange } from './report.js';

const FEWEST_CHANGES = 4;

/** Each change of the API is in at most one of the items. */
export function sweepsAmong(changes: readonly ReportedChange[]): Item[] {
  return [...movedOperations(changes), ...respelledValues(changes)];
}

function sweepOf(changes: readonly ReportedChange[], title: string, rows: string[]): Item {
  const item = itemOf(changes);
  return { ...item, lead: { ...item.lead, hint: undefined }, sweep: { title, rows } };
}

function movedOperations(changes: readonly ReportedChange[]): Item[] {
  const moves = pathMovesAmong(changes, FEWEST_CHANGES);
  moves.sort((a, b) => byPath(a.removal.subject, b.removal.subject));
  const itemsFor = (side: 'removal' | 'addition', verb: string): Item[] =>
    [...groupBy(moves, (move) => move.rewrite + standingOf(move[side])).values()]
      .filter((group) => group.length > 1)
      .map((group) =>
        sweepOf(
          group.map((move) => move[side]),
          `${plural(group.length, 'operation')} ${verb}: ${(group[0] as PathMove).rewrite}`,
          group.map(
            ({ removal, addition }) => `${code(removal.subject)} → ${code(addition.subject)}`,
          ),
        ),
      );
  return [...itemsFor('removal', 'moved'), ...itemsFor('addition', 'can be called at a new path')];
}

/** The old and the new value, if the change puts one string in the place of another. */
function replacementIn({ rule, before, after }: ReportedChange): [string, string] | undefined {
  if (findRule(rule)?.sweep !== 'values') return undefined;
  const [old, next] = [before, after].map((list) =>
    Array.isArray(list) && list.length === 1 ? list[0] : undefined,
  );
  return typeof old === 'string' && typeof next === 'string' ? [old, next] : undefined;
}

/** Such as the tags of a union, in its discriminator's mapping or in each variant's `const`. */
function respelledValues(changes: readonly ReportedChange[]): Item[] {
  const groups = groupBy(changes.filter(replacementIn), (change) =>
    [change.rule, lastNameIn(change.subject), standingOf(change)].join(' '),
  );
  return [...groups.values()].flatMap((group) => {
    const replacements = group.map((change) =>
      (replacementIn(change) ?? []).map((text) => code(abridgedText(canonical(text)))).join(' → '),
    );
    if (new Set(replacements).size < FEWEST_CHANGES) return [];
    const { subject, site } = group[0] as ReportedChange;
    const isOnePlace = group.every((change) => change.subject === subject);
    const name = code(isOnePlace ? subject : lastNameIn(subject));
    const messages = `${site?.direction ?? 'request'}s`;
    return sweepOf(
      group,
      `${group.length} values of ${name} were replaced in ${messages}, such as ${replacements[0]}`,
      group.map((change, at) => `${code(change.subject)}: ${replacements[at]}`),
    );
  });
}

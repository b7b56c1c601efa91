/**
 * When two changes are the same. An id is what users store. To recognise a change in another
 * comparison, or in another place, there are two keys: the edit, and its reach.
 */
import { shapeOf } from '../base/path-template.js';
import { canonical } from '../document/json/equality.js';
import type { Json } from '../document/json/value.js';
import type { Change } from './change.js';

type EditFacts = Pick<Change, 'rule' | 'kind' | 'form' | 'gist' | 'before' | 'after'>;

/**
 * What was done, wherever that was. Of a list it holds only the members that came or went, so that
 * it stays the same against another baseline, or after a further edit in the other direction.
 */
export function editOf({ rule, kind, form, gist, before, after }: EditFacts): string {
  if (gist !== undefined) return canonical([rule, gist]);
  const areLists = Array.isArray(before) && Array.isArray(after);
  const values = areLists
    ? [kind === 'add' ? [] : onlyIn(before, after), kind === 'remove' ? [] : onlyIn(after, before)]
    : [before, after].map((value) => (value === undefined ? [] : [canonical(value)]));
  return JSON.stringify([rule, form, values]);
}

function onlyIn(list: readonly Json[], other: readonly Json[]): string[] {
  const others = new Set(other.map(canonical));
  return list.map(canonical).filter((member) => !others.has(member));
}

/** One member of a change's reach. Renaming a placeholder does not alter it. */
export function reachOf(operation: string, site = '', path = ''): string {
  return [shapeOf(operation), site, path].join('\0');
}

/** `wood` for `Crate.wood`, and nothing for an operation. */
export function lastNameIn(subject: string, operation = ''): string {
  const own = isDefinedIn(subject, operation) ? subject.slice(operation.length) : subject;
  return own.slice(Math.max(own.lastIndexOf('.'), own.lastIndexOf(' ')) + 1);
}

/** Whether the subject is the operation or is written inside it, and not in a shared component. */
export function isDefinedIn(subject: string, operation: string): boolean {
  return operation !== '' && `${subject} `.startsWith(`${operation} `);
}

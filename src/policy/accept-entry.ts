/** How an `accept` entry is written, for the command and for the lines that a report offers. */
import { visible } from '../base/text.js';
import { yamlId } from '../rules/change-id.js';
import type { AcceptEntry } from './settings.js';

/** By API and then by id, which spreads the entries of parallel pull requests over the list. */
export function byApiAndId(a: AcceptEntry, b: AcceptEntry): number {
  const [first, second] = [a, b].map(({ api = '', id }) => `${api}\0${id}`) as [string, string];
  return first < second ? -1 : Number(first > second);
}

/** JSON's strings are YAML's too, once the characters that YAML forbids are escaped. */
export function quoted(text: string): string {
  return visible(JSON.stringify(text)).replace(
    /[\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
}

export function entryText({ id, api, change, reason, until }: AcceptEntry): string {
  const members = [
    `id: ${yamlId(id)}`,
    api && `api: ${quoted(api)}`,
    change && `change: ${quoted(change)}`,
    `reason: ${quoted(reason)}`,
    until && `until: ${until}`,
  ];
  return `{ ${members.filter(Boolean).join(', ')} }`;
}

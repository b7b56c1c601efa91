/** How an `accept` entry is written, for the command and for the lines that a report offers. */
import { byText, visible } from '../base/text.js';
import { yamlId } from '../rules/change-id.js';
import type { AcceptEntry } from './settings.js';

/** By API and then by id, which spreads the entries of parallel pull requests over the list. */
export function byApiAndId(a: AcceptEntry, b: AcceptEntry): number {
  return byText(`${a.api ?? ''}\0${a.id}`, `${b.api ?? ''}\0${b.id}`);
}

/** JSON's strings are YAML's too, once the characters that YAML forbids are escaped. */
export function quoted(text: string): string {
  return visible(JSON.stringify(text)).replace(
    /[\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
}

export function entryText({ id, api, change, reason, until, correction }: AcceptEntry): string {
  const members = [
    `id: ${yamlId(id)}`,
    api && `api: ${quoted(api)}`,
    change && `change: ${quoted(change)}`,
    `reason: ${quoted(reason)}`,
    until && `until: ${until}`,
    correction && 'correction: true',
  ];
  return `{ ${members.filter(Boolean).join(', ')} }`;
}

/**
 * Adds, rewords and removes `accept` entries in a config's text. The text is spliced and never printed anew,
 * so comments, quotes, indentation and line endings stay as they are.
 */

import {
  type Document,
  isMap,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  parseDocument,
  type YAMLSeq,
} from 'yaml';
import { InputError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { lineBreakOf, type Splice, spliced, splitMark } from '../../base/splice.js';
import { canonical } from '../../document/json/equality.js';
import { byApiAndId, entryText, quoted } from '../accept-entry.js';
import type { AcceptEntry } from '../settings.js';

/** An entry and its list. It has no index, which a parallel run may have changed. */
export interface PlacedEntry {
  /** The keys that lead to the list's parent: none at the top level, or such as `['apis', '0']`. */
  readonly section: readonly (string | number)[];
  readonly entry: AcceptEntry;
}

interface AcceptEdits {
  /** One whose id and API its list has is reworded. Others are added at the top level. */
  readonly set: readonly PlacedEntry[];
  readonly remove: readonly PlacedEntry[];
}

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

/** The start of the line after a node's last value. A block's own range includes later comments. */
function lineAfter(text: string, node: ParsedNode): number {
  const last = (isMap(node) || isSeq(node)) && !node.flow ? node.items.at(-1) : undefined;
  if (last) return lineAfter(text, 'key' in last ? (last.value ?? last.key) : last);
  return text.indexOf('\n', node.range[1] - 1) + 1;
}

/** The offset of the `-` before an item of a block list. */
function dashOf(list: ParsedNode, index: number): number {
  const token = list.srcToken?.type === 'block-seq' ? list.srcToken.items[index] : undefined;
  return token?.start.find(({ type }) => type === 'seq-item-ind')?.offset ?? list.range[0];
}

function pairOf(parent: unknown, name: string): ParsedPair | undefined {
  const pairs = isMap(parent) ? (parent.items as ParsedPair[]) : [];
  return pairs.find(({ key }) => String(key) === name);
}

function afterColon(text: string, { key }: ParsedPair): number {
  return text.indexOf(':', key.range[1]) + 1;
}

function removals(text: string, pair: ParsedPair, indexes: ReadonlySet<number>): Splice[] {
  const list = pair.value;
  if (!isSeq(list)) return [];
  const splices = list.items.flatMap((item, index): Splice[] => {
    if (!indexes.has(index)) return [];
    if (!list.flow) {
      return [
        { start: lineStart(text, dashOf(list, index)), end: lineAfter(text, item), text: '' },
      ];
    }
    const comma = /^\s*, */.exec(text.slice(item.range[1]))?.[0] ?? '';
    return [{ start: item.range[0], end: item.range[1] + comma.length, text: '' }];
  });
  const isEmptied = !list.flow && indexes.size === list.items.length;
  return isEmptied ? [...splices, insertion(afterColon(text, pair), ' []')] : splices;
}

/** Replaces only the values, so that the entry keeps its place, its form and its comments. */
function rewording(text: string, item: ParsedNode, entry: AcceptEntry): Splice[] {
  const reasonPair = pairOf(item, 'reason');
  if (!isMap(item) || !reasonPair?.value) return [];
  const replacement = (node: ParsedNode, value: string): Splice => {
    const [start, end] = node.range;
    // A block of text ends in line breaks, and may have a comment after its `|`.
    const [, comment = '', breaks = ''] =
      /^[|>]\S*([^\r\n]*)[\s\S]*?(\s*)$/.exec(text.slice(start, end)) ?? [];
    return { start, end, text: value + comment + breaks };
  };
  const quote = text[reasonPair.key.range[0]] === '"' ? '"' : '';
  const afterReason = reasonPair.value.range[1];
  const splices: Splice[] = [];
  const members: string[] = [];
  for (const [name, value] of Object.entries(termsOf(entry))) {
    const node = pairOf(item, name)?.value;
    const isText = name === 'reason' || (quote && typeof value === 'string');
    const written = isText ? quoted(String(value)) : String(value);
    if (!node) members.push(`${quote}${name}${quote}: ${written}`);
    else if (!isScalar(node) || node.value !== value) splices.push(replacement(node, written));
  }
  if (members.length === 0) return splices;
  if (item.flow) return [...splices, insertion(afterReason, `, ${members.join(', ')}`)];
  const lines = members.map((member) => indentAt(text, item.range[0]) + member + lineBreakOf(text));
  return [...splices, insertion(lineAfter(text, item), lines.join(''))];
}

/** What rewording sets. A key that the entry lacks is left as the file has it. */
function termsOf({ reason, until, correction }: AcceptEntry): Partial<AcceptEntry> {
  return { reason, ...(until && { until }), ...(correction !== undefined && { correction }) };
}

/** Each new entry follows the last one that sorts before it, so comments stay above their entries. */
function insertions(
  text: string,
  pair: ParsedPair,
  list: YAMLSeq.Parsed,
  entries: readonly AcceptEntry[],
): Splice[] {
  const listed: AcceptEntry[] = list.items.map((item) => Object(item.toJSON()));
  const groups = groupBy(entries, (entry) =>
    listed.findLastIndex((other) => byApiAndId(other, entry) <= 0),
  );
  return [...groups].map(([index, group]) => {
    const before = list.items[index];
    if (!list.flow) {
      const at = before ? lineAfter(text, before) : text.indexOf('\n', afterColon(text, pair)) + 1;
      return insertion(at, blockItems(text, indentAt(text, dashOf(list, 0)), group));
    }
    const [first] = list.items;
    if (before) return insertion(before.range[1], `, ${flowItems(group)}`);
    return insertion(first?.range[0] ?? list.range[0] + 1, flowItems(group) + (first ? ', ' : ''));
  });
}

function indentAt(text: string, at: number): string {
  return ' '.repeat(at - lineStart(text, at));
}

function blockItems(text: string, indent: string, entries: readonly AcceptEntry[]): string {
  return entries.map((entry) => `${indent}- ${entryText(entry)}${lineBreakOf(text)}`).join('');
}

/** JSON is valid in every flow collection, and keeps a config that is JSON what it is. */
function flowItems(entries: readonly AcceptEntry[]): string {
  return entries.map((entry) => JSON.stringify(entry)).join(', ');
}

function additions(
  text: string,
  root: ParsedNode | null,
  entries: readonly AcceptEntry[],
): Splice[] {
  const lineBreak = lineBreakOf(text);
  const block = (indent: string): string => blockItems(text, indent, entries);
  const pair = pairOf(root, 'accept');
  const list = pair?.value;
  const isFlowRoot = isMap(root) && root.flow;
  if (pair && isSeq(list) && (list.items.length > 0 || isFlowRoot)) {
    return insertions(text, pair, list, entries);
  }
  if (pair) {
    const end = list?.range[1] ?? afterColon(text, pair);
    const start = afterColon(text, pair);
    const empty = { start, end: text.slice(start, end).trim() ? end : start, text: '' };
    const below = text.indexOf('\n', empty.end) + 1;
    return [empty, insertion(below, block(`${indentAt(text, pair.key.range[0])}  `))];
  }
  if (isFlowRoot) {
    const comma = root.items.length > 0 ? ',' : '';
    return [insertion(root.range[0] + 1, `"accept": [${flowItems(entries)}]${comma}`)];
  }
  const indent = isMap(root) ? indentAt(text, root.range[0]) : '';
  const end = /^\.\.\.\s/m.exec(text)?.index ?? text.length;
  const gap = /(?:^|\n\r?\n)$/.test(text.slice(0, end)) ? '' : lineBreak;
  return [insertion(end, `${gap}${indent}accept:${lineBreak}${block(`${indent}  `)}`)];
}

function parsed(text: string): Document.Parsed {
  return parseDocument(text, { keepSourceTokens: true, merge: true });
}

/** The text's value as JSON after `edit`, which removes a list item by setting it to null. Undefined for invalid YAML. */
function meaningOf(
  text: string,
  edit: (value: Record<string, unknown>) => void,
): string | undefined {
  try {
    const document = parsed(text);
    const value = JSON.parse(JSON.stringify(document.toJS() ?? {}));
    edit(value);
    const { accept, ...others } = value;
    // The order is left out, since the places of new entries are not predicted.
    const entries = (accept ?? []).filter(Boolean).toSorted(byApiAndId);
    const dropNull = (_: string, each: unknown): unknown =>
      Array.isArray(each) ? each.filter((item) => item !== null) : each;
    const meaning = JSON.parse(JSON.stringify([entries, others], dropNull));
    return document.errors.length > 0 ? undefined : canonical(meaning);
  } catch {
    return undefined;
  }
}

/** New entries are sorted into the top-level list. Throws if the result would mean anything else. */
export function withAcceptEdits(source: string, file: string, edits: AcceptEdits): string {
  const [mark, body] = splitMark(source);
  const before = /(?:^|\n)$/.test(body) ? body : body + lineBreakOf(body);
  const document = parsed(before);
  const content = document.errors.length > 0 ? undefined : document.toJS();
  const listIn = (value: unknown, section: PlacedEntry['section']): (AcceptEntry | null)[] =>
    section.reduce((node, key) => node?.[key], Object(value))?.accept ?? [];
  const listed = (placed: readonly PlacedEntry[]) =>
    placed.flatMap(({ section, entry }) =>
      listIn(content, section).flatMap((item, index) =>
        item?.id === entry.id && item.api === entry.api ? { section, entry, index, item } : [],
      ),
    );
  const reworded = listed(edits.set);
  // An entry to which a parallel run has given another `until` stays.
  const removed = listed(edits.remove).filter(({ entry, item }) => item.until === entry.until);
  const known = new Set(reworded.map(({ entry }) => entry));
  const added = edits.set.flatMap(({ entry }) => (known.has(entry) ? [] : entry)).sort(byApiAndId);

  const pairIn = (section: PlacedEntry['section'] = []): ParsedPair | undefined =>
    pairOf(document.getIn(section, true), 'accept');
  // An entry without `api` may be set once for each API that has its change.
  const distinct = new Map(reworded.map((each) => [each.item, each]));
  let text = spliced(before, [
    ...[...distinct.values()].flatMap(({ section, entry, index }) => {
      const list = pairIn(section)?.value;
      const item = isSeq(list) ? list.items[index] : undefined;
      return item ? rewording(before, item, entry) : [];
    }),
    ...[...groupBy(removed, ({ section }) => section.join('/')).values()].flatMap((group) => {
      const pair = pairIn(group[0]?.section);
      return pair ? removals(before, pair, new Set(group.map(({ index }) => index))) : [];
    }),
  ]);
  if (added.length > 0) text = spliced(text, additions(text, parsed(text).contents, added));

  const expected = meaningOf(before, (value) => {
    for (const { section, entry, index } of reworded) {
      Object.assign(listIn(value, section)[index] ?? {}, termsOf(entry));
    }
    for (const { section, index } of removed) listIn(value, section)[index] = null;
    value.accept = [...listIn(value, []), ...added];
  });
  if (expected !== undefined && expected === meaningOf(text, () => {})) return mark + text;
  throw new InputError(
    'the accept list cannot be edited safely, as happens when it uses YAML anchors; the file is unchanged, so edit it by hand',
    { file },
  );
}

/** The list of deprecations as text, Markdown or JSON. */
import { groupBy } from '../base/group-by.js';
import { listOf, plural } from '../base/prose.js';
import { code, visible } from '../base/text.js';
import { unmatchedMessage } from '../report/consumers.js';
import { nameOf, printableJson, withoutCommands } from '../report/escape.js';
import { inline, paragraphs, table } from '../report/markdown/syntax.js';
import type { Deprecation, DeprecationListing } from './listing.js';

export function renderDeprecations(
  listing: DeprecationListing,
  format: 'text' | 'markdown' | 'json',
): string {
  if (format === 'json') return `${printableJson(listing, 2)}\n`;
  const sections = [...groupBy(listing.deprecations, ({ api }) => api)].flatMap(([api, all]) =>
    [true, false].flatMap((removable) => {
      const own = all.filter((one) => one.removable === removable);
      const title = `${nameOf(api)}: ${removable ? 'can be removed now' : 'must stay for now'} (${own.length})`;
      return own.length > 0 ? { title, own } : [];
    }),
  );
  const [headline, remark] = [headlineOf(listing), remarkOf(listing)];
  if (format === 'markdown') {
    const tables = sections.flatMap(({ title, own }) => [`#### ${inline(title)}`, tableOf(own)]);
    return `${paragraphs([`### ${inline(headline)}`, inline(remark), ...tables])}\n`;
  }
  const blocks = sections.map(({ title, own }) => [title, ...own.flatMap(linesOf)]);
  const text = [...blocks, [remark, headline].filter(Boolean)]
    .map((lines) => lines.map(visible).join('\n'))
    .join('\n\n');
  return `${withoutCommands(text)}\n`;
}

function headlineOf(listing: DeprecationListing): string {
  const { apis, deprecations, ignored } = listing;
  const scope = apis.length === 1 ? nameOf(apis[0] ?? '') : `${apis.length} APIs`;
  if (deprecations.length === 0)
    return `Nothing ${ignored > 0 ? 'else ' : ''}is deprecated in ${scope}`;
  const removable = deprecations.filter((one) => one.removable).length;
  const overdue = deprecations.filter((one) => one.overdue).length;
  const counts = `${plural(deprecations.length, 'deprecation')} in ${scope}: ${removable} can be removed now, ${overdue} overdue`;
  return [counts, unmatchedMessage(listing)].filter(Boolean).join('; ');
}

function remarkOf({ deprecations, consumers, ignored, skipped }: DeprecationListing): string {
  return [
    skipped.length > 0 &&
      `Not searched: ${listOf(skipped.map(code))}. Name such a file if it is a spec.`,
    deprecations.some(({ callers }) => callers?.length) &&
      'A consumer "perhaps" uses what is in an operation that it calls.',
    ignored > 0 && `The config ignores ${plural(ignored, 'deprecation')}, not listed here.`,
    deprecations.length > 0 &&
      !consumers &&
      `No consumers are configured, so who still uses these is unknown. See ${code('--consumers')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function placeOf({ file, line }: Deprecation): string {
  return line === undefined ? file : `${file}:${line}`;
}

function sunsetOf({ sunset, overdue }: Deprecation): string {
  return sunset === undefined ? 'none' : `${nameOf(sunset)}${overdue ? ', overdue' : ''}`;
}

function noticeOf({ notice = '' }: Deprecation): string {
  return code(notice.trim().replace(/\s+/g, ' '));
}

/** `verb` is left out in a table, whose heading has it. */
function useOf({ consumers, callers = [] }: Deprecation, verb = ''): string {
  if (!consumers) return 'unknown';
  const uses = [
    consumers.length > 0 && verb + consumers.map(({ name }) => nameOf(name)).join(', '),
    callers.length > 0 && `perhaps ${verb}${callers.map((name) => nameOf(name)).join(', ')}`,
  ];
  return uses.filter(Boolean).join('; ') || `${verb}no known consumer`;
}

function linesOf(one: Deprecation): string[] {
  const facts = [
    one.kind.replace('-', ' '),
    one.sunset !== undefined && `sunset ${sunsetOf(one)}`,
    one.consumers && useOf(one, 'used by '),
    placeOf(one),
  ];
  const remarks = [one.notice && `Deprecated with ${noticeOf(one)}`, one.reason];
  return [
    `  ${code(one.subject)}  ${facts.filter(Boolean).join(' · ')}`,
    ...remarks.flatMap((remark) => (remark ? `    ${remark}` : [])),
  ];
}

function tableOf(all: readonly Deprecation[]): string {
  const rows = all.map((one) => [
    code(one.subject),
    one.kind.replace('-', ' '),
    sunsetOf(one),
    useOf(one),
    code(placeOf(one)),
    [one.reason, one.notice && noticeOf(one)].filter(Boolean).join(' '),
  ]);
  const head = ['Deprecated', 'Kind', 'Sunset', 'Used by', 'Where', 'Remarks'];
  return table([head, ...rows.map((row) => row.map(inline))], []);
}

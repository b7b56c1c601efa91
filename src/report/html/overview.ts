/** Counts by rule, tag and consumer. Each is a filter, and the page's script keeps its count current. */
import { groupBy } from '../../base/group-by.js';
import { byText } from '../../base/text.js';
import { markup } from '../escape.js';
import type { Item } from '../item.js';
import { DISPLAY_LEVELS } from '../verdict.js';
import type { ChangeData, FilterName, PageData } from './data.js';

const TITLES: Readonly<Record<FilterName, string>> = {
  consumer: 'By consumer',
  rule: 'By rule',
  tag: 'By tag',
};

/** With fewer items, the list is its own overview. */
const FEWEST_ITEMS = 6;

export function overviewHtml(items: readonly Item[], data: PageData): string {
  const valuesOf = ({ rule, consumers, affects }: ChangeData): Record<FilterName, string[]> => {
    const tags = affects.flatMap(
      (at, column) => (column % 3 === 0 && data.operations[at]?.tags) || [],
    );
    return { rule: [rule], consumer: [...consumers], tag: [...new Set(tags)] };
  };
  const changes = items.flatMap(({ displayLevel }, index) =>
    (data.items[index] ?? []).map((change) => ({
      own: valuesOf(change),
      rank: DISPLAY_LEVELS.indexOf(displayLevel),
    })),
  );
  const columns = (Object.keys(TITLES) as FilterName[]).flatMap((name) => {
    if (items.length < FEWEST_ITEMS && name !== 'consumer') return [];
    const uses = changes.flatMap(({ own, rank }) => own[name].map((value) => ({ value, rank })));
    const rows = [...groupBy(uses, ({ value }) => value)].map(([value, group]) => ({
      value,
      count: group.length,
      worst: group.reduce((least, { rank }) => Math.min(least, rank), Infinity),
    }));
    rows.sort((a, b) => a.worst - b.worst || b.count - a.count || byText(a.value, b.value));
    const labels = rows.map(
      ({ value, count, worst }) =>
        `<label class="${DISPLAY_LEVELS[worst]}"><input type="checkbox" form="filters" name="${name}" value="${markup(value)}"><span>${markup(value)}</span><b>${count}</b></label>`,
    );
    return rows.length > 0
      ? `<fieldset><legend>${TITLES[name]}</legend><div tabindex="-1">${labels.join('\n')}</div></fieldset>`
      : [];
  });
  return columns.length > 0
    ? `<nav id="overview" aria-label="Overview">${columns.join('')}</nav>`
    : '';
}

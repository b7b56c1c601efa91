/** The table under the verdict. */
import { plural } from '../../base/prose.js';
import { nameOf } from '../escape.js';
import { unchangedRemark, versionMessage, WORDS } from '../headline.js';
import type { Report, Summary } from '../report.js';
import { type ApiSections, hasChanges } from '../sections.js';
import { DISPLAY_LEVELS } from '../verdict.js';
import type { SizeBudget } from './budget.js';
import { inline, paragraphs, table } from './syntax.js';

const FIRST_ROWS = 20;

export function planOverview(
  report: Report,
  allApis: readonly ApiSections[],
  budget: SizeBudget,
): () => string {
  const changed = allApis.filter(hasChanges);
  const isMany = allApis.length > 1;
  const displayLevels = DISPLAY_LEVELS.filter(
    (displayLevel) =>
      report.summary[displayLevel] > 0 || !['undecided', 'accepted'].includes(displayLevel),
  );
  const hasReach = changed.some(({ affected }) => affected > 0);
  const row = (name: string, counts: string[], reach: string, version: string): string[] => [
    ...(isMany ? [name] : []),
    ...counts,
    ...(hasReach ? [reach] : []),
    version,
  ];
  const countsOf = (summary: Summary): string[] => displayLevels.map((key) => String(summary[key]));
  const titles = displayLevels.map((key) => `${WORDS[key].icon} ${WORDS[key].label}`);
  const head = row('API', titles, 'Operations affected', 'Version');
  const align = head.map((title) => (title === 'API' || title === 'Version' ? 'l' : 'r'));
  const rows = changed.map(({ api, summary, affected }) => {
    const reach = api.operations > 0 ? `${affected} of ${api.operations}` : '';
    return row(inline(nameOf(api.name)), countsOf(summary), reach, inline(versionMessage(api)));
  });
  const shownRows = isMany
    ? budget.list(rows, (index) => (index < FIRST_ROWS ? 'first rows' : 'rows'))
    : () => rows;

  return () => {
    if (changed.length === 0) return '';
    const shown = shownRows();
    const hidden = rows.length - shown.length;
    const hasTotal = changed.length > 1 || hidden > 0;
    const total = hasTotal ? [row('**Total**', countsOf(report.summary), '', '')] : [];
    const remarks = [
      hidden > 0 && `The total includes ${plural(hidden, 'API')} with no row here.`,
      unchangedRemark(allApis.length, changed.length),
    ];
    return paragraphs([
      table([head, ...shown, ...total], align),
      remarks.filter(Boolean).join(' '),
    ]);
  };
}

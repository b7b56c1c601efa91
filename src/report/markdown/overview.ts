/** The table under the verdict. */
import { plural } from '../../base/prose.js';
import { nameOf, untouchedRemark, versionMessage, WORDS } from '../headline.js';
import type { Report, Summary } from '../report.js';
import { type ApiOutline, isTouched } from '../sections.js';
import { STANDINGS } from '../verdict.js';
import type { SizeBudget } from './budget.js';
import { inline, paragraphs, table } from './syntax.js';

const FIRST_ROWS = 20;

export function planOverview(
  report: Report,
  outlines: readonly ApiOutline[],
  budget: SizeBudget,
): () => string {
  const touched = outlines.filter(isTouched);
  const isMany = outlines.length > 1;
  const standings = STANDINGS.filter(
    (standing) => report.summary[standing] > 0 || !['undecided', 'accepted'].includes(standing),
  );
  const hasReach = touched.some(({ affected }) => affected > 0);
  const row = (name: string, counts: string[], reach: string, version: string): string[] => [
    ...(isMany ? [name] : []),
    ...counts,
    ...(hasReach ? [reach] : []),
    version,
  ];
  const countsOf = (summary: Summary): string[] => standings.map((key) => String(summary[key]));
  const titles = standings.map((standing) => `${WORDS[standing].icon} ${WORDS[standing].label}`);
  const head = row('API', titles, 'Operations affected', 'Version');
  const align = head.map((title) => (title === 'API' || title === 'Version' ? 'l' : 'r'));
  const rows = touched.map(({ api, summary, affected }, index) => ({
    isShown: isMany ? budget.step(index < FIRST_ROWS ? 'first rows' : 'rows') : () => true,
    cells: row(
      inline(nameOf(api.name)),
      countsOf(summary),
      api.operations > 0 ? `${affected} of ${api.operations}` : '',
      inline(versionMessage(api)),
    ),
  }));

  return () => {
    if (touched.length === 0) return '';
    const shown = rows.filter(({ isShown }) => isShown()).map(({ cells }) => cells);
    const hidden = rows.length - shown.length;
    const hasTotal = touched.length > 1 || hidden > 0;
    const total = hasTotal ? [row('**Total**', countsOf(report.summary), '', '')] : [];
    const remarks = [
      hidden > 0 && `The total includes ${plural(hidden, 'API')} with no row here.`,
      untouchedRemark(outlines.length, touched.length),
    ];
    return paragraphs([
      table([head, ...shown, ...total], align),
      remarks.filter(Boolean).join(' '),
    ]);
  };
}

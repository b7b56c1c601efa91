/** The report as JUnit XML: a suite for each API, a case for each change, failed if it blocks. */

import { groupBy } from '../base/group-by.js';
import { acceptanceMessage } from './advice.js';
import { descriptionLines } from './annotations.js';
import { unmatchedMessage } from './consumers.js';
import { markup, messageText } from './escape.js';
import { addressOf } from './locations.js';
import type { RenderOptions } from './options.js';
import type { Report, ReportedChange } from './report.js';
import { isListed } from './sections.js';
import { blocks, displayLevelOf } from './verdict.js';

export function renderJunit(report: Report, options: RenderOptions): string {
  const fails = (change: ReportedChange): boolean => blocks(displayLevelOf(change), options.failOn);
  // A failure is listed whatever is filtered, or the file would pass where the check does not.
  const listed = report.changes.filter((change) => isListed(change, options) || fails(change));
  const byApi = groupBy(listed, ({ api }) => api);
  const totals = (
    changes: readonly ReportedChange[],
    tests: number,
    skipped = 0,
  ): Record<string, number> => ({
    tests,
    failures: changes.filter(fails).length,
    errors: 0,
    skipped: skipped + changes.filter(({ accepted }) => accepted).length,
  });
  const suites = report.apis.flatMap(({ name }) => {
    const changes = byApi.get(name) ?? [];
    // Some CI servers take a file with no test in it for a failure.
    const cases =
      changes.length > 0
        ? changes.map((change) => caseOf(change, fails(change)))
        : [`    <testcase${attributes({ classname: name, name: 'No breaking changes' })}/>`];
    const head = `  <testsuite${attributes({ name, ...totals(changes, cases.length) })}>`;
    return [head, ...cases, '  </testsuite>'];
  });
  const unmatched = messageText(unmatchedMessage(report));
  const skipped = unmatched ? 1 : 0;
  if (unmatched) {
    suites.push(
      `  <testsuite${attributes({ name: 'Consumers', ...totals([], 1, 1) })}>`,
      `    <testcase${attributes({ classname: 'Consumers', name: unmatched })}><skipped/></testcase>`,
      '  </testsuite>',
    );
  }
  const tests = listed.length + report.apis.length - byApi.size + skipped;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'api-compat', ...totals(listed, tests, skipped) })}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}

function caseOf(change: ReportedChange, fails: boolean): string {
  const message = messageText(change.message);
  const position = change.new ?? change.old;
  const head = attributes({
    classname: `${change.api}.${change.rule}`,
    name: `${message} [${change.id}]`,
    file: position?.file,
    line: position?.line,
  });
  if (change.level === 'info' && !change.accepted && !change.baselines)
    return `    <testcase${head}/>`;
  const description = [...descriptionLines(change), ...(position ? [addressOf(position)] : [])]
    .map(markup)
    .join('\n');
  let body = `<system-out>${description}</system-out>`;
  if (fails)
    body = `<failure${attributes({ type: change.level, message })}>${description}</failure>`;
  else if (change.accepted) {
    body = `<skipped${attributes({ message: messageText(acceptanceMessage(change.accepted)) })}/>`;
  }
  return `    <testcase${head}>\n      ${body}\n    </testcase>`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${markup(String(value))}"`))
    .join('');
}

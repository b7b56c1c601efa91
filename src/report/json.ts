/** The report as JSON. It may run to tens of megabytes, so it is made a few changes at a time. */

import { printableJson } from './escape.js';
import type { RenderOptions } from './options.js';
import type { Report, ReportedChange } from './report.js';
import { isListed } from './sections.js';

/** Counted in changes and their affected messages. V8 frees text of about this size cheaply. */
const ENTRIES_A_PART = 200;

/** No string in JSON holds a line break, so this is found only at the top level. */
const OPENING = '\n  "changes": [';
const CLOSING = '\n  ]\n}';

/** Joined, the parts are the report with an indentation of two spaces. */
export function* jsonInParts(report: Report, options: RenderOptions): Generator<string> {
  const changes = report.changes.filter((change) => isListed(change, options));
  const frame = `${printableJson({ ...report, changes: [] }, 2)}\n`;
  const inList = frame.indexOf(OPENING) + OPENING.length;
  yield frame.slice(0, inList);
  let part: ReportedChange[] = [];
  let entries = 0;
  for (const [index, change] of changes.entries()) {
    part.push(change);
    entries += 1 + change.affects.length;
    const isLast = index === changes.length - 1;
    if (entries < ENTRIES_A_PART && !isLast) continue;
    // Adding the comma to the text would copy all of it.
    yield printableJson({ changes: part }, 2).slice(1 + OPENING.length, -CLOSING.length);
    yield isLast ? '\n  ' : ',';
    [part, entries] = [[], 0];
  }
  yield frame.slice(inList);
}

import { affectsMessage, explanationOf, remedyOf } from './advice.js';
import { evidenceMessages } from './consumers.js';
import { messageText, plainTitle, withoutCommands } from './escape.js';
import { exampleOf } from './example.js';
import { operationsOf } from './item.js';
import { isInRepository } from './locations.js';
import type { Report, ReportedChange } from './report.js';
import { gapLine } from './sources.js';
import { blocks, DISPLAY_LEVELS, displayLevelOf } from './verdict.js';

/** A remark on a line of the new side. `level` is in the words of GitHub's checks API. */
export interface Annotation {
  readonly path: string;
  readonly line: number;
  readonly column?: number;
  readonly level: 'failure' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
}

/**
 * One for each change above info, the worst first. A change that has no line in the repository,
 * such as one in a file behind a URL, goes on the first line of its API's root file.
 */
export function annotationsOf(report: Report): Annotation[] {
  const roots = new Map(report.apis.map((api) => [api.name, api.newFile ?? api.oldFile]));
  const rank = (change: ReportedChange): number => DISPLAY_LEVELS.indexOf(displayLevelOf(change));
  // A file that several APIs share would otherwise get the same remark once for each.
  const annotations = new Map<string, Annotation>();
  const changes = report.changes.filter(({ level }) => level !== 'info');
  for (const change of changes.sort((a, b) => rank(a) - rank(b))) {
    const position = change.new && isInRepository(change.new.file) ? change.new : undefined;
    const path = position?.file ?? roots.get(change.api);
    if (path === undefined || !isInRepository(path)) continue;
    const gap = gapLine(change.old, position);
    const line = gap ?? position?.line ?? 1;
    const column = gap === undefined ? position?.column : undefined;
    const key = `${change.id} ${line} ${path}`;
    if (annotations.has(key)) continue;
    annotations.set(key, {
      path,
      line,
      ...(column === undefined ? {} : { column }),
      level: levelOf(change),
      title: plainTitle(change.message),
      message: withoutCommands(descriptionLines(change).join('\n')),
    });
  }
  return [...annotations.values()];
}

function levelOf(change: ReportedChange): Annotation['level'] {
  if (change.accepted) return 'notice';
  return blocks(change.level) ? 'failure' : 'warning';
}

/** The full description of one change, as lines of plain text. */
export function descriptionLines(change: ReportedChange): string[] {
  const example = exampleOf(change);
  const operations = operationsOf([change]);
  const remedy = remedyOf(change);
  const sentences = (...messages: (string | false | undefined)[]): string[] =>
    messages.flatMap((message) => (message ? messageText(message) : []));
  return [
    ...sentences(
      `${change.message}.`,
      explanationOf(change),
      ...evidenceMessages([change]),
      example?.caption,
    ),
    ...(example?.lines ?? []).map((line) => `  ${line}`),
    ...sentences(
      operations.size > 0 && `${affectsMessage(operations)}.`,
      remedy && `Fix: ${remedy}`,
      `Rule ${change.rule}, id ${change.id}.`,
    ),
  ];
}

/**
 * Moves a report's new positions from the test merge to the head commit. Annotations are shown on
 * the head, whose lines differ once the base branch has edited the same file.
 */
import { debug } from '@actions/core';
import { groupBy } from '../base/group-by.js';
import { locatePointers } from '../document/positions.js';
import type { Position, Report } from '../report/report.js';
import type { CheckContext } from './check-context.js';
import { explainFailure } from './github.js';

function positionsToMove({ changes }: Report, { revisions, trigger }: CheckContext): Position[] {
  if (revisions.newCommit === trigger.commit) return [];
  return changes.flatMap((each) => (each.level === 'info' ? [] : (each.new ?? [])));
}

/** Asks early for what `withLinesOfHead` will need, so that the wait is shared with other requests. */
export function prepareLinesOfHead(report: Report, context: CheckContext): void {
  if (positionsToMove(report, context).length > 0)
    context.history.tree(context.trigger.commit).catch(() => undefined);
}

export async function withLinesOfHead(report: Report, context: CheckContext): Promise<Report> {
  try {
    const moved = await movedPositions(positionsToMove(report, context), context);
    if (moved.size === 0) return report;
    const changes = report.changes.map((each) => ({
      ...each,
      new: moved.get(each.new) ?? each.new,
    }));
    return { ...report, changes };
  } catch (error) {
    debug(`Annotations keep the lines of the test merge: ${explainFailure(error)}`);
    return report;
  }
}

async function movedPositions(
  all: readonly Position[],
  { revisions, history, trigger }: CheckContext,
): Promise<Map<Position | undefined, Position>> {
  const moved = new Map<Position | undefined, Position>();
  for (const [file, positions] of groupBy(all, ({ file }) => file)) {
    const head = await history.tree(trigger.commit);
    if (head.files.get(file)?.id === revisions.newTree.files.get(file)?.id) continue;
    const bytes = await head.read(file);
    if (!bytes) continue;
    const pointers = positions.map(({ pointer }) => pointer);
    const lines = locatePointers(bytes, file, pointers);
    for (const [index, position] of positions.entries()) {
      moved.set(position, { ...position, ...lines[index] });
    }
  }
  return moved;
}

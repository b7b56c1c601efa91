import { locatePointers } from '../document/positions.js';
import type { Position, Report } from '../report/report.js';
import type { Tree } from '../source/git/tree.js';

/**
 * The report with its new positions moved from the trial merge to the head commit. Annotations are
 * shown on the head, whose lines differ once the base branch has edited the same file.
 */
export async function withLinesOfHead(report: Report, merged: Tree, head: Tree): Promise<Report> {
  const byFile = new Map<string, Position[]>();
  for (const { new: position, level } of report.changes) {
    if (!position || level === 'info') continue;
    const { file } = position;
    if (head.files.get(file)?.id === merged.files.get(file)?.id) continue;
    if (!byFile.get(file)?.push(position)) byFile.set(file, [position]);
  }
  const moved = new Map<Position | undefined, Position>();
  for (const [file, positions] of byFile) {
    const bytes = await head.read(file);
    if (!bytes) continue;
    const lines = locatePointers(
      bytes,
      file,
      positions.map(({ pointer }) => pointer),
    );
    for (const [index, position] of positions.entries()) {
      moved.set(position, { ...position, ...lines[index] });
    }
  }
  const changes = report.changes.map((each) => ({ ...each, new: moved.get(each.new) ?? each.new }));
  return { ...report, changes };
}

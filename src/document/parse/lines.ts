import { MalformedError } from '../../base/errors.js';

/** From 1; a column counts UTF-16 code units, as editors and SARIF do. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** Converts offsets to lines and columns in one pass. Call the result with ascending offsets. */
function lineCounter(text: string): (offset: number) => LineAndColumn {
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset) => {
    while (end !== -1 && end < offset) {
      line++;
      start = end + 1;
      end = text.indexOf('\n', start);
    }
    return { line, column: offset - start + 1 };
  };
}

export function malformedAt(
  reason: string,
  file: string,
  text: string,
  offset: number,
): MalformedError {
  return new MalformedError(reason, { file, ...lineCounter(text)(offset) });
}

export function positionsAt(text: string, offsets: readonly number[]): LineAndColumn[] {
  const positionAt = lineCounter(text);
  const rising = Int32Array.from(offsets).sort();
  const positions = new Map<number, LineAndColumn>();
  for (const offset of rising) positions.set(offset, positionAt(offset));
  return offsets.map((offset) => positions.get(offset) as LineAndColumn);
}

import { printableJson } from './escape.js';
import type { RenderOptions } from './options.js';
import { isListed } from './outline.js';
import type { Affected, Report, ReportedChange } from './report.js';

const NO_CHANGES = '\n  "changes": []';
const OPENING = '{\n  "changes": [';
const CLOSING = '\n  ]\n}';
const AFFECTS = '\n      "affects": ';
const FEW_AFFECTS = 8;
/** How many entries of `affects` make a piece: its text then dies young, and is cheap to collect. */
const AFFECTS_A_PIECE = 250;
const PLAIN_PATH = /^[\w$.*[\]-]*$/;

/** Most of a large report is `affects`, whose entries repeat. So their text is put together here. */
class AffectsWriter {
  private readonly openings = new Map<string, Map<string, string>>();

  textOf(affects: readonly Affected[]): string {
    return `[${affects.map(this.entryOf).join(',')}\n      ]`;
  }

  private readonly entryOf = ({ operation, in: place, path }: Affected): string => {
    const opening = this.openings.get(operation)?.get(place) ?? this.open(operation, place);
    if (path === undefined) return `${opening}\n        }`;
    const quoted = PLAIN_PATH.test(path) ? `"${path}"` : printableJson(path);
    return `${opening},\n          "path": ${quoted}\n        }`;
  };

  private open(operation: string, place: string): string {
    const opening = `\n        {\n          "operation": ${printableJson(operation)},\n          "in": ${printableJson(place)}`;
    this.openings.set(operation, (this.openings.get(operation) ?? new Map()).set(place, opening));
    return opening;
  }
}

/** The JSON report in pieces, so that one of many megabytes can be written without being held whole. */
export function* jsonPieces(report: Report, options: RenderOptions): Generator<string> {
  const changes = report.changes.filter((change) => isListed(change, options));
  const frame = `${printableJson({ ...report, changes: [] }, 2)}\n`;
  const gap = frame.indexOf(NO_CHANGES) + NO_CHANGES.length - 1;
  yield frame.slice(0, gap);
  const writer = new AffectsWriter();
  let batch: ReportedChange[] = [];
  let size = 0;
  for (const [index, change] of changes.entries()) {
    batch.push(change);
    size += change.affects.length + 5;
    const isLast = index === changes.length - 1;
    if (size < AFFECTS_A_PIECE && !isLast) continue;
    const text = textOf(batch, writer);
    yield isLast ? `${text}\n  ` : `${text},`;
    [batch, size] = [[], 0];
  }
  yield frame.slice(gap);
}

/** No string holds a line break, so the indentation tells a change's own `affects` from any other. */
function textOf(changes: readonly ReportedChange[], writer: AffectsWriter): string {
  const isLong = ({ affects }: ReportedChange): boolean => affects.length > FEW_AFFECTS;
  const long = changes.filter(isLong);
  const bare = changes.map((change) => (isLong(change) ? { ...change, affects: 0 } : change));
  const text = printableJson({ changes: bare }, 2).slice(OPENING.length, -CLOSING.length);
  if (long.length === 0) return text;
  return text.split(`${AFFECTS}0`).reduce((before, after, index) => {
    return before + AFFECTS + writer.textOf(long[index - 1]?.affects ?? []) + after;
  });
}

import { printableJson } from './escape.js';
import type { RenderOptions } from './options.js';
import type { Affected, Report, ReportedChange } from './report.js';
import { isListed } from './sections.js';

const NO_CHANGES = '\n  "changes": []';
const OPENING = '{\n  "changes": [';
const CLOSING = '\n  ]\n}';
const AFFECTS = '\n      "affects": ';
const FEW_AFFECTS = 8;
const CHANGES_AT_ONCE = 20;
const AFFECTS_AT_ONCE = 100;
/** A piece of about this length dies young, and its memory is used again. */
const PIECE_LENGTH = 24_000;
const PLAIN_PATH = /^[\w$.*[\]-]*$/;

/** Most of a large report is `affects`, whose entries repeat. So their text is put together here. */
class AffectsWriter {
  private readonly openings = new Map<string, Map<string, string>>();

  *textsOf(affects: readonly Affected[]): Generator<string> {
    for (let start = 0; start < affects.length; start += AFFECTS_AT_ONCE) {
      const entries = affects.slice(start, start + AFFECTS_AT_ONCE).map(this.entryOf);
      yield (start === 0 ? '[' : ',') + entries.join(',');
    }
    yield '\n      ]';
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
  const writer = new AffectsWriter();
  let piece = frame.slice(0, gap);
  for (let start = 0; start < changes.length; start += CHANGES_AT_ONCE) {
    const end = start + CHANGES_AT_ONCE;
    for (const text of textsOf(changes.slice(start, end), writer)) {
      piece += text;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
    piece += end < changes.length ? ',' : '\n  ';
  }
  yield piece + frame.slice(gap);
}

/** No string holds a line break, so the indentation tells a change's own `affects` from any other. */
function* textsOf(changes: readonly ReportedChange[], writer: AffectsWriter): Generator<string> {
  const isLong = ({ affects }: ReportedChange): boolean => affects.length > FEW_AFFECTS;
  const long = changes.filter(isLong);
  const bare = changes.map((change) => (isLong(change) ? { ...change, affects: 0 } : change));
  const text = printableJson({ changes: bare }, 2).slice(OPENING.length, -CLOSING.length);
  for (const [index, before] of text.split(`${AFFECTS}0`).entries()) {
    const change = long[index];
    yield change ? before + AFFECTS : before;
    if (change) yield* writer.textsOf(change.affects);
  }
}

import type { ComparisonResult } from '../compare/core/result.js';
import { printableJson } from '../report/escape.js';
import { mergedDocument } from '../report/merged/document.js';
import type { Report } from '../report/report.js';
import { type Arguments, usageError } from './arguments.js';
import { verdictOn, writeOutput } from './output.js';

export async function writeMerged(
  comparisons: readonly ComparisonResult[],
  report: Report,
  args: Arguments,
): Promise<void> {
  const [only, ...others] = comparisons;
  if (!only || others.length > 0) {
    throw usageError(
      `--format merged takes one API and not ${comparisons.length}, so name its spec`,
    );
  }
  const document = await mergedDocument(only, report, args.markKey);
  writeOutput(verdictOn(report), args, () => `${printableJson(document, 2)}\n`);
}

/** Results that go through the runner and need no token: outputs, the job summary and the log. */

import { appendFileSync, closeSync, mkdtempSync, openSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import type { Annotation } from '../report/annotations.js';
import { renderChangelog } from '../report/changelog/render.js';
import { withoutCommands } from '../report/escape.js';
import { jsonInParts } from '../report/json.js';
import type { Bump } from '../report/report.js';
import { tagIn } from '../source/git/revisions.js';
import { context } from './job-context.js';
import type { Outcome } from './outcome.js';
import { withoutToken } from './token.js';

/** The runner drops a summary over 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000;
/** The runner shows ten of each level, and the verdict needs one of them. */
const ANNOTATIONS_PER_LEVEL = 9;
const LONGEST_LOG = 60_000;
const BUMPS: readonly Bump[] = ['major', 'minor', 'patch'];
const COMMANDS = { failure: core.error, warning: core.warning, notice: core.notice };

export function setOutputs({ report, render, wholeText }: Outcome): void {
  core.setOutput('verdict', report?.verdict ?? 'error');
  if (!report) return;
  const bump = BUMPS.find((each) => report.apis.some((api) => api.suggestedBump === each));
  core.setOutput('breaking', report.summary.breaking);
  core.setOutput('warnings', report.summary.warning);
  core.setOutput('suggested-bump', bump ?? 'none');
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'api-compat-'));
  const version = tagIn(context.ref);
  // The folder is new and ends with the job, so there is nothing to protect, nor to flush to disk.
  const write = (output: string, name: string, parts: Iterable<string>): void => {
    const file = openSync(join(folder, name), 'w');
    for (const part of parts) writeFileSync(file, part);
    closeSync(file);
    core.setOutput(output, join(folder, name));
  };
  write('report-json', 'report.json', jsonInParts(report, {}));
  write('report-markdown', 'report.md', [wholeText()]);
  write('report-html', 'report.html', [render('html')]);
  write('changelog', 'changelog.md', [renderChangelog(report, { version })]);
}

export function writeSummary({ report, render, wholeText }: Outcome): void {
  const fullReport = report && { text: "the files in this step's outputs" };
  const fits = Buffer.byteLength(wholeText()) <= SUMMARY_BYTES;
  appendToSummary(fits ? wholeText() : render('markdown', { maxBytes: SUMMARY_BYTES, fullReport }));
}

export function appendToSummary(text: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) appendFileSync(path, withoutToken(text));
}

export function logReport({ report, render }: Outcome): void {
  if (!report) return;
  const text = render('text');
  const rest = '\n... The job summary has more.';
  const isLong = text.length > LONGEST_LOG;
  core.info(isLong ? text.slice(0, text.lastIndexOf('\n', LONGEST_LOG)) + rest : text);
}

export function annotateInLog(annotations: readonly Annotation[]): void {
  for (const [level, command] of Object.entries(COMMANDS)) {
    const shown = annotations
      .filter((each) => each.level === level)
      .slice(0, ANNOTATIONS_PER_LEVEL);
    for (const { path, line, title, message } of shown) {
      command(withoutCommands(message), { file: path, startLine: line, title });
    }
  }
}

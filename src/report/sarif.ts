/** The report as SARIF 2.1.0, for code scanning. Safe changes are no findings, so they are left out. */

import { HOME_URL } from '../base/home.js';
import { isUrl } from '../base/paths.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Level } from '../rules/rule.js';
import { acceptanceMessage } from './advice.js';
import { descriptionLines } from './annotations.js';
import { unmatchedMessage } from './consumers.js';
import { messageText, printableJson, urlPath } from './escape.js';
import type { RenderOptions } from './options.js';
import type { Position, Report, ReportedApi, ReportedChange } from './report.js';
import { isListed } from './sections.js';

const LEVELS: Readonly<Record<Level, string>> = {
  breaking: 'error',
  undecided: 'error',
  warning: 'warning',
  info: 'note',
};

export function renderSarif(report: Report, options: RenderOptions): string {
  const changes = report.changes.filter(
    (change) => change.level !== 'info' && isListed(change, options),
  );
  const rules = new Map(changes.map(({ rule, docs }) => [rule, docs]));
  const indexes = new Map([...rules.keys()].map((rule, index) => [rule, index]));
  const apis = new Map(report.apis.map((api) => [api.name, api]));
  const driver = {
    name: 'api-compat',
    informationUri: HOME_URL,
    rules: [...rules].map(([id, docs]) => ruleOf(id, docs)),
  };
  const text = literally(messageText(unmatchedMessage(report)));
  const notices = [{ level: 'warning', message: { text } }];
  const run = {
    tool: { driver },
    ...(text && {
      invocations: [{ executionSuccessful: true, toolExecutionNotifications: notices }],
    }),
    columnKind: 'utf16CodeUnits',
    results: changes.map((change) => ({
      ruleId: change.rule,
      ruleIndex: indexes.get(change.rule),
      ...resultOf(change, apis.get(change.api)),
    })),
    properties: {
      verdict: report.verdict,
      summary: report.summary,
      base: report.base,
      leftOut: report.leftOut,
    },
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0' };
  return `${printableJson({ ...log, runs: [run] }, 2)}\n`;
}

function ruleOf(id: string, helpUri: string): object {
  const rule = findRule(id);
  if (!rule) return { id, helpUri };
  return {
    id,
    shortDescription: { text: literally(rule.title) },
    fullDescription: { text: literally(rule.reason) },
    help: { text: literally(rule.remedy ?? rule.reason) },
    helpUri,
    defaultConfiguration: { level: LEVELS[rule.level] },
  };
}

function resultOf(change: ReportedChange, owner: ReportedApi | undefined): object {
  const root = owner?.newFile ?? owner?.oldFile;
  const position = change.new ?? change.old ?? (root ? { file: root, pointer: '' } : undefined);
  const { accepted, api, id, level, baselines } = change;
  return {
    // GitHub ignores suppressions, and would fail its check on an error.
    level: accepted ? 'note' : LEVELS[level],
    // `[text](target)` would be read as a link.
    message: { text: literally(descriptionLines(change).join('\n')).replaceAll('](', '\\](') },
    locations: position ? [locationOf(position)] : [],
    partialFingerprints: { 'changeId/v1': id, 'apiChangeId/v1': `${id}:${owner?.acceptAs ?? api}` },
    suppressions: accepted && [
      { kind: 'external', status: 'accepted', justification: acceptanceMessage(accepted) },
    ],
    properties: { api, level, baselines },
  };
}

/** Braces would be read as placeholders. */
function literally(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function locationOf({ file, line, column }: Position): object {
  return {
    physicalLocation: {
      artifactLocation: { uri: uriOf(file) },
      region: line === undefined ? undefined : { startLine: line, startColumn: column },
    },
  };
}

function uriOf(file: string): string {
  if (isUrl(file) && URL.canParse(file)) {
    const { protocol, host, pathname } = new URL(file);
    return `${protocol}//${host}${urlPath(pathname).replace(/%25(?=[\da-f]{2})/gi, '%')}`;
  }
  if (/^[a-z]:\//i.test(file)) return `file:///${file.slice(0, 2)}${urlPath(file.slice(2))}`;
  return `${file.startsWith('/') ? 'file://' : ''}${urlPath(file)}`;
}

/**
 * A JSON report that was stored by 0.1.0 has no structured fields. They are recovered here from its
 * text, and only here, so that it renders as it did.
 */

import { spansOf } from '../base/text.js';
import { moveOf, versionFacts } from '../policy/versions.js';
import { findRule } from '../rules/catalogue/index.js';
import type {
  Acceptance,
  Affected,
  Report,
  ReportedApi,
  ReportedChange,
  ReportedSite,
} from './report.js';

const OPERATION_KINDS = [
  [/^webhook /, 'webhook'],
  [/^(?:send|receive) /, 'exchange'],
  [/^(?:query|mutation|subscription) /, 'graphql'],
  [/^(?:back|for)ward compatibility$/, 'guarantee'],
] as const;

type Lacking<T, Key extends keyof T> = Omit<T, Key> & Partial<Pick<T, Key>>;

interface StoredChange extends Lacking<Omit<ReportedChange, 'accepted'>, 'edit'> {
  accepted?: Lacking<Acceptance, 'by'>;
}

/** The report of this or any earlier release. */
export interface StoredReport extends Omit<Report, 'changes'> {
  changes: StoredChange[];
}

export function withStructure(report: StoredReport): Report {
  if (report.changes.every(({ edit }) => edit !== undefined)) return report as Report;
  return {
    ...report,
    apis: report.apis.map(structuredApi),
    changes: report.changes.map(structured),
  };
}

function structuredApi(api: ReportedApi): ReportedApi {
  return { ...api, ...versionFacts(moveOf(api.oldVersion, api.newVersion), api.suggestedBump) };
}

function structured(change: StoredChange): ReportedChange {
  const { subject, message, hint = '', accepted } = change;
  const words = [message, hint]
    .flatMap(spansOf)
    .filter(({ text, isCode }) => !isCode || !subject.includes(text));
  const isLabel = /^approved (?:with the label|in pull request) /.test(accepted?.reason ?? '');
  return {
    ...change,
    edit: JSON.stringify([change.rule, words.map(({ text }) => text)]),
    isApiWide: message.startsWith('The API ') || undefined,
    property: /\.([^.]+)$/.exec(subject)?.[1],
    successor: /rename[d ]+to `([^`]+)`/.exec(hint)?.[1],
    witness:
      change.rule.startsWith('graphql-') && change.witness
        ? { ...change.witness, isQuery: true }
        : change.witness,
    passesWith: isTolerable(change) ? ['tolerant'] : undefined,
    site: change.affects[0] && siteOf(change.affects[0]),
    accepted: accepted && {
      ...accepted,
      by: accepted.inherited ? 'history' : isLabel ? 'label' : 'config',
    },
  };
}

function isTolerable({ rule, consumers = [] }: StoredChange): boolean {
  const isOnlyCalled = consumers.every(({ evidence }) => evidence === 'calls');
  return isOnlyCalled && findRule(rule)?.presets?.tolerant === 'warning';
}

function siteOf({ operation, in: name }: Affected): ReportedSite {
  const operationKind = OPERATION_KINDS.find(([pattern]) => pattern.test(operation))?.[1] ?? 'http';
  const [, method, path] = /^([A-Z]+) (\/.*)$/.exec(operation) ?? [];
  const status = /(?:^| )response (\d{3}|\dXX|default)(?: |$)/i.exec(name)?.[1];
  const location = /(?:^| )(\w+) parameter/.exec(name)?.[1];
  const isSent = /^(?:send|forward) /.test(operation) !== name.startsWith('reply');
  const kind =
    name === 'operation'
      ? name
      : location
        ? 'parameter'
        : / headers$/.test(name)
          ? 'headers'
          : 'body';
  return {
    operationKind,
    kind: /\bbinding ws\./.test(name) ? 'handshake' : kind,
    direction: isSent || status ? 'response' : 'request',
    method,
    path,
    status,
    location,
    mediaType: /(?:^| )([\w*.+-]+\/[\w*.+-]+(?:;.*)?)$/s.exec(name)?.[1],
    isInCallback: name.startsWith('callback ') || undefined,
  };
}

/** Which changes, of which APIs, a call of `accept` means. */
import { InputError } from '../base/errors.js';
import { listOf, plural } from '../base/prose.js';
import { matchesName } from '../policy/glob.js';
import { blockersOf } from '../report/accepting.js';
import type { Report, ReportedApi, ReportedChange } from '../report/report.js';
import type { FailOn } from '../report/verdict.js';
import type { AcceptRequest } from './accept-request.js';

export interface AcceptTarget {
  readonly id: string;
  /** Absent when no API is known. The entry then covers them all. */
  readonly api: string | undefined;
  /** Absent when there are no changes in which to look the id up. */
  readonly change?: ReportedChange;
}

export function targetsOf(
  request: AcceptRequest,
  report: Report | undefined,
  failOn: FailOn | undefined,
): AcceptTarget[] {
  if (!report) return request.ids.map((id) => ({ id, api: request.api }));
  const apis = new Map(apisMeant(request.api, report).map((api) => [api.name, api.acceptAs]));
  const changes = report.changes.filter(({ api }) => apis.has(api));
  const targetOf = (change: ReportedChange): AcceptTarget => ({
    id: change.id,
    api: apis.get(change.api),
    change,
  });
  const known = new Set(changes.map(({ id }) => id));
  const unknown = report.changes.length > 0 ? request.ids.filter((id) => !known.has(id)) : [];
  if (unknown.length > 0) {
    throw new InputError(
      `no change ${request.api ? `of ${request.api}` : 'here'} has the id ${listOf(unknown, 'or')}. Run api-compat to see the ids; if the report came from another comparison, give accept the same specs or --base`,
    );
  }
  const named = request.ids.map((id) => {
    const found = changes.filter((change) => change.id === id).map(targetOf);
    return theOnly(found.length > 0 ? found : [...apis.values()].map((api) => ({ id, api })), id);
  });
  const blockers = request.all ? blockersOf({ ...report, changes }, failOn) : [];
  const all = [...named, ...withRule(blockers, request.rules).map(targetOf)];
  return [...new Map(all.map((target) => [`${target.id} ${target.api}`, target])).values()];
}

/** `--api` takes what an entry would say, or else the report's name or a root file. */
export function apisMeant(text: string | undefined, { apis }: Report): ReportedApi[] {
  if (text === undefined) return apis;
  const meant =
    apis.find(({ acceptAs }) => acceptAs === text) ??
    apis.find(({ name, newFile, oldFile }) => [name, newFile, oldFile].includes(text));
  if (meant) return [meant];
  const known = apis.map(({ name, acceptAs = name }) => acceptAs);
  throw new InputError(`--api ${text} names no API here. Give ${listOf(known, 'or')}`);
}

function theOnly(candidates: readonly AcceptTarget[], id: string): AcceptTarget {
  const [first = { id, api: undefined }] = candidates;
  const apis = [...new Set(candidates.flatMap(({ api }) => api ?? []))];
  if (apis.length < 2) return first;
  const why = first.change ? 'is a change in several APIs' : 'cannot be looked up here';
  throw new InputError(`${id} ${why}. Say which API you mean with --api: ${listOf(apis, 'or')}`);
}

function withRule(blockers: ReportedChange[], rules: AcceptRequest['rules']): ReportedChange[] {
  const chosen = blockers.filter(
    ({ rule }) => rules?.some((glob) => matchesName(glob, rule)) ?? true,
  );
  if (chosen.length > 0 || blockers.length === 0) return chosen;
  const found = [...new Set(blockers.map(({ rule }) => rule))].sort();
  throw new InputError(
    `no blocking change has the rule ${listOf(rules ?? [], 'or')}. What blocks has ${plural(found.length, 'rule')}: ${found.join(', ')}`,
  );
}

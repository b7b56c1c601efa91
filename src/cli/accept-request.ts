/** What a call of `api-compat accept` asks for: which changes, of which APIs. */
import { existsSync } from 'node:fs';
import { InputError } from '../base/errors.js';
import { listOf, plural } from '../base/prose.js';
import { matchesName } from '../policy/glob.js';
import { blockersOf } from '../report/accepting.js';
import type { Report, ReportedApi, ReportedChange } from '../report/report.js';
import type { FailOn } from '../report/verdict.js';
import { type Arguments, usageError } from './arguments.js';

export interface AcceptRequest extends Pick<Arguments, 'api' | 'rules' | 'reason' | 'until'> {
  readonly ids: readonly string[];
  /** None, one spec of the repository, or the old and the new one. */
  readonly specs: readonly string[];
  readonly all: boolean;
  /** Undefined leaves an entry as it is. */
  readonly correction: boolean | undefined;
  readonly prune: boolean;
  readonly date: string;
}

export function acceptRequestOf(args: Arguments): AcceptRequest {
  const { api, rules, until, prune = false } = args;
  const { date = new Date().toISOString().slice(0, 10) } = args;
  const operands = args.operands.flatMap((operand) =>
    /^[0-9a-f,]+$/i.test(operand) ? operand.split(',').filter(Boolean) : operand,
  );
  const isId = (operand: string): boolean => /^[0-9a-f]+$/i.test(operand) && !existsSync(operand);
  const ids = operands.filter(isId).map((id) => id.toLowerCase());
  const specs = operands.filter((operand) => !isId(operand));
  const all = args.all === true || rules !== undefined;
  const reason = args.reason?.trim();
  const correction = args['no-correction'] ? false : args.correction;

  const wrong = ids.find((id) => id.length !== 12);
  if (wrong) throw usageError(`"${wrong}" is not a change's id, which has 12 hex digits`);
  if (specs.length > 2) {
    throw usageError(
      'accept takes ids, and either one spec or <old> <new>; put a reason in quotes',
    );
  }
  const adds = all || ids.length > 0;
  if (!adds && !prune) throw usageError('accept needs ids, --all, --rule RULE or --prune');
  if (adds && !reason) throw usageError('accept needs --reason, to say why the change may be made');
  if (!adds && (reason || until)) throw usageError('--reason and --until go with ids or --all');
  if (!adds && correction !== undefined) {
    throw usageError('--correction and --no-correction go with ids or --all');
  }
  if (args.correction && !correction) {
    throw usageError('--correction and --no-correction exclude each other');
  }
  if (!prune && args.tags !== undefined) throw usageError('--tags goes with --prune');
  if (until && until < date) throw usageError(`--until ${until} has already passed`);
  if (prune && specs.length === 1) {
    throw usageError('--prune has to see every change, so name no spec');
  }
  return { ids, specs, api, all, rules, prune, reason, until, correction, date };
}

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

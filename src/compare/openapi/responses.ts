import { type Pair, pairOf, type Side } from '../../base/old-new.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Response, Responses, StatusEntry } from '../../model/openapi/api.js';
import { isExtension } from '../../model/reader-context.js';
import { phrase, within } from '../../model/subject.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { compareAnnotations, compareOverrides, fields } from '../core/annotations.js';
import { type Finding, nodesOf, type Visit } from '../core/context.js';
import { compareMessages, movedTo } from './bodies.js';
import { compareLinks } from './links.js';
import { compareParameters } from './parameters/parameters.js';

const RESPONSE_FIELDS = fields('headers', 'content', 'links', 'schema');

const BODILESS = /^[23]04$/;

function rangeOf(status: string): string {
  return `${status[0]}XX`;
}

/** The entry that applies to a status or range which has none of its own. */
function coverOf(status: string, { byStatus }: Responses): string | undefined {
  return [rangeOf(status), 'default'].find((key) => byStatus.has(key));
}

function hasBody({ byStatus }: Responses, status: string): boolean {
  return (byStatus.get(status)?.response?.content?.types.length ?? 0) > 0;
}

/** An operation that has no 2xx succeeds by redirecting or by switching protocols. */
function isSuccess(status: string, { byStatus }: Responses): boolean {
  if (status.startsWith('2')) return true;
  return /^[13]/.test(status) && ![...byStatus.keys()].some((other) => other.startsWith('2'));
}

export function compareResponses(visit: Visit, responses: Pair<Responses>): void {
  if (!responses.old.complete || !responses.new.complete) return;
  const maps = pairOf(responses, ({ node, place }) => ({
    node,
    place: within(place, 'the responses'),
  }));
  // Without a map of responses, the node is the operation's.
  if (maps.old.node.key === 'responses' && maps.new.node.key === 'responses') {
    compareAnnotations(visit, maps, (field) => !isExtension(field));
  }
  const [before, after] = [responses.old.byStatus, responses.new.byStatus];
  const removed: string[] = [];
  for (const status of before.keys()) {
    if (after.has(status)) compareEntries(visit, responses, { old: status, new: status });
    else removed.push(status);
  }
  const added = [...after.keys()].filter((status) => !before.has(status));
  if (removed.length + added.length === 0) return;
  const compare = visit.clientSends ? compareServerStatuses : compareSubscriberStatuses;
  compare(visit, responses, { old: removed, new: added });
}

function visitOf(visit: Visit, status: string): Visit {
  return visit.answer(`response ${status}`, { status });
}

function reportStatus(
  visit: Visit,
  rule: RuleId,
  responses: Pair<Responses>,
  [side, status]: [Side, string],
  finding?: Partial<Finding>,
): void {
  const isGone = side === 'old';
  const { place, byStatus } = responses[side];
  visitOf(visit, status).report(rule, within(place, 'response', status), {
    message: `response ${code(status)} was ${isGone ? 'removed from' : 'added to'} ${phrase(place)}`,
    [isGone ? 'before' : 'after']: status,
    ...nodesOf(responses),
    [side]: byStatus.get(status)?.node,
    ...finding,
  });
}

/** A status that the key stands for and that the other side has no entry for. */
function witnessFor(status: string, other: Responses): Finding['witness'] {
  const first = status === 'default' ? 500 : Number(status.replaceAll('X', '0'));
  let value = first;
  while (!/^\d+$/.test(status) && other.byStatus.has(String(value))) value++;
  return Number.isNaN(first) || (status === 'default' && other.byStatus.has('5XX'))
    ? undefined
    : { value };
}

function compareServerStatuses(
  visit: Visit,
  responses: Pair<Responses>,
  only: Pair<string[]>,
): void {
  const uncovered = new Set<string>();
  const losesSuccess = only.old.some(
    (status) => /^2\d\d$/.test(status) && !responses.new.byStatus.has('2XX'),
  );
  for (const status of only.new) {
    const cover = coverOf(status, responses.old);
    // A status that cannot have a body is not what a `default` with one describes.
    const isBodiless =
      cover === 'default' && BODILESS.test(status) && hasBody(responses.old, cover);
    // Old clients wait for the success that went, and take what `default` describes for a failure.
    const isReplacement = cover === 'default' && status.startsWith('2') && losesSuccess;
    if (cover === undefined || isBodiless || isReplacement) uncovered.add(status);
    else {
      const detail = `Old clients read it as ${code(cover)}.`;
      reportStatus(visit, 'covered-status-added', responses, ['new', status], { detail });
      compareEntries(visit, responses, { old: cover, new: status });
    }
  }
  const replacements = [...uncovered].filter((status) => /^[23]/.test(status));
  const hasSuccess = [...responses.new.byStatus.keys()].some((status) =>
    isSuccess(status, responses.new),
  );
  for (const status of only.old) {
    const succeeds = isSuccess(status, responses.old);
    const cover = coverOf(status, responses.new);
    // A `default` that was always there, or stands beside a success, has not taken the status over.
    const isTakenOver =
      cover === 'default'
        ? only.new.includes(cover) && !(succeeds && hasSuccess)
        : cover !== undefined;
    const isNarrowed = only.new.some((other) => coverOf(other, responses.old) === status);
    if (cover !== undefined && isTakenOver)
      compareEntries(visit, responses, { old: status, new: cover });
    if (!succeeds && !isTakenOver)
      reportStatus(visit, 'error-status-removed', responses, ['old', status]);
    else if (isTakenOver || isNarrowed) {
      const detail = isTakenOver
        ? `${code(cover ?? '')} now describes it.`
        : 'Statuses within it take its place.';
      reportStatus(visit, 'covered-status-removed', responses, ['old', status], { detail });
    } else if (replacements[0] === undefined) {
      reportStatus(visit, 'success-status-removed', responses, ['old', status], {
        detail: 'Old clients wait for it as a sign of success.',
      });
    } else {
      for (const replacement of replacements) uncovered.delete(replacement);
      reportStatus(visit, 'success-status-replaced', responses, ['old', status], {
        message: `${phrase(responses.new.place)} now answers ${listOf(replacements.map(code), 'or')} instead of ${code(status)}`,
        detail: `Old clients wait for ${code(status)} as a sign of success.`,
        after: replacements.join(', '),
        new: responses.new.byStatus.get(replacements[0])?.node,
        witness: witnessFor(replacements[0], responses.old),
      });
    }
  }
  for (const status of uncovered) {
    const succeeds = /^[23]/.test(status);
    const matters = succeeds || visit.contracts.recorder.model === 'strict';
    const alarm = {
      detail: 'Old clients do not expect this status.',
      witness: witnessFor(status, responses.old),
    };
    reportStatus(
      visit,
      succeeds ? 'success-status-added' : 'error-status-added',
      responses,
      ['new', status],
      matters ? alarm : {},
    );
  }
}

/** The answers to a callback or webhook: old clients choose the status, and the server must know it. */
function compareSubscriberStatuses(
  visit: Visit,
  responses: Pair<Responses>,
  only: Pair<string[]>,
): void {
  for (const status of only.old) {
    const cover = coverOf(status, responses.new);
    if (cover !== undefined) {
      reportStatus(visit, 'covered-status-removed', responses, ['old', status], {
        detail: `${code(cover)} now describes it.`,
      });
      compareEntries(visit, responses, { old: status, new: cover });
    } else if (isSuccess(status, responses.old)) {
      reportStatus(visit, 'subscriber-status-removed', responses, ['old', status], {
        detail:
          'Old subscribers still answer with it, and the server no longer takes it for success.',
        witness: witnessFor(status, responses.new),
      });
    } else reportStatus(visit, 'error-status-removed', responses, ['old', status]);
  }
  for (const status of only.new) {
    reportStatus(visit, 'subscriber-status-added', responses, ['new', status]);
    const cover = coverOf(status, responses.old);
    if (cover !== undefined) compareEntries(visit, responses, { old: cover, new: status });
  }
}

function compareEntries(outer: Visit, responses: Pair<Responses>, statuses: Pair<string>): void {
  const entry = (side: Side): StatusEntry | undefined =>
    responses[side].byStatus.get(statuses[side]);
  const before = entry('old')?.response;
  const after = entry('new')?.response;
  if (!before || !after) return;
  // The media types of a response in Swagger's style are written outside it, in any dialect.
  const isWhole =
    outer.contracts.apis.new.schemas.dialect !== 'swagger-2.0' && !after.node.get('schema');
  if (isWhole && outer.isUntouched(entry('old')?.node, entry('new')?.node)) return;
  const isSameEntry = statuses.old === statuses.new;
  const status =
    isSameEntry || coverOf(statuses.new, responses.old) === statuses.old
      ? statuses.new
      : statuses.old;
  const visit = visitOf(
    isSameEntry
      ? outer
      : outer.because(`The old spec describes this response under ${code(statuses.old)}.`),
    status,
  );
  const written = { old: before, new: after };
  const place = within(responses.new.place, 'response', status);
  const pair = visit.isRepointed(written)
    ? pairOf(written, (one) => placedAt(one, place))
    : written;
  compareParameters(
    visit,
    pairOf(pair, ({ headers }) => headers),
    { owners: pair },
  );
  // HTTP gives these no body, whatever the spec lists.
  const isBodiless =
    (isSameEntry && BODILESS.test(status)) || responses.new.node.parent?.key === 'head';
  if (!isBodiless) {
    const messages = pairOf(pair, ({ node, place, content }) => ({
      node,
      place,
      content,
      required: true,
    }));
    compareMessages(visit, messages, isSameEntry);
  }
  if (!isSameEntry) return;
  compareLinks(visit, pair);
  compareAnnotations(visit, pair, RESPONSE_FIELDS);
  compareOverrides(visit, { old: entry('old')?.node, new: entry('new')?.node }, place);
}

function placedAt(response: Response, place: Response['place']): Response {
  const { headers } = response;
  const all = headers.all.map((header) => ({ ...header, listedIn: { ...header.listedIn, place } }));
  return { ...movedTo(response, place), headers: { ...headers, all } };
}

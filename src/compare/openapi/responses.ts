import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { pairByKey } from '../../base/pairing.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Response, Responses, StatusEntry } from '../../model/openapi/api.js';
import { isExtension } from '../../model/reader-context.js';
import { phrase, within } from '../../model/subject.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { compareAnnotations, compareOverrides, fields } from '../core/annotations.js';
import { type ChangeDetails, type ComparisonContext, nodesOf } from '../core/context.js';
import { compareBodies, withSubject } from './bodies.js';
import { compareLinks } from './links.js';
import { compareParameters } from './parameters/parameters.js';

const RESPONSE_FIELDS = fields('headers', 'content', 'links', 'schema');

const BODILESS = /^[23]04$/;

function rangeOf(status: string): string {
  return `${status[0]}XX`;
}

/**
 * The key that applies to a status without its own entry: its range, such as `4XX`, or `default`.
 */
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

export function compareResponses(context: ComparisonContext, responses: OldNew<Responses>): void {
  if (!responses.old.complete || !responses.new.complete) return;
  const maps = mapSides(responses, ({ node, subject }) => ({
    node,
    subject: within(subject, 'the responses'),
  }));
  // Without a map of responses, the node is the operation's.
  if (maps.old.node.key === 'responses' && maps.new.node.key === 'responses') {
    compareAnnotations(context, maps, (field) => !isExtension(field));
  }
  const statuses = mapSides(responses, ({ byStatus }) => [...byStatus.keys()]);
  const { kept, removed, added } = pairByKey(statuses, (status) => status);
  for (const pair of kept) compareEntries(context, responses, pair);
  if (removed.length + added.length === 0) return;
  const compare = context.clientSends ? compareServerStatuses : compareSubscriberStatuses;
  compare(context, responses, { old: removed, new: added });
}

function enterResponse(context: ComparisonContext, status: string): ComparisonContext {
  return context.enterOpposite(`response ${status}`, { status });
}

function reportStatus(
  context: ComparisonContext,
  rule: RuleId,
  responses: OldNew<Responses>,
  [side, status]: [Side, string],
  details?: Partial<ChangeDetails>,
): void {
  const isGone = side === 'old';
  const { subject, byStatus } = responses[side];
  enterResponse(context, status).report(rule, within(subject, 'response', status), {
    message: `response ${code(status)} was ${isGone ? 'removed from' : 'added to'} ${phrase(subject)}`,
    [isGone ? 'before' : 'after']: status,
    ...nodesOf(responses),
    [side]: byStatus.get(status)?.node,
    ...details,
  });
}

/** A concrete status for a key such as `4XX`, which the other side does not list. */
function witnessFor(status: string, other: Responses): ChangeDetails['witness'] {
  const first = status === 'default' ? 500 : Number(status.replaceAll('X', '0'));
  let value = first;
  while (!/^\d+$/.test(status) && other.byStatus.has(String(value))) value++;
  return Number.isNaN(first) || (status === 'default' && other.byStatus.has('5XX'))
    ? undefined
    : { value };
}

/**
 * Reports the statuses that only one side has, where the server answers and old clients must cope.
 */
function compareServerStatuses(
  context: ComparisonContext,
  responses: OldNew<Responses>,
  unmatched: OldNew<string[]>,
): void {
  const uncovered = new Set<string>();
  const losesSuccess = unmatched.old.some(
    (status) => /^2\d\d$/.test(status) && !responses.new.byStatus.has('2XX'),
  );
  for (const status of unmatched.new) {
    const cover = coverOf(status, responses.old);
    // A `default` with a body does not describe 204 or 304, which have none.
    const isBodiless =
      cover === 'default' && BODILESS.test(status) && hasBody(responses.old, cover);
    // Old clients expect the removed 2xx, and treat whatever falls under `default` as a failure.
    const isReplacement = cover === 'default' && status.startsWith('2') && losesSuccess;
    if (cover === undefined || isBodiless || isReplacement) uncovered.add(status);
    else {
      const detail = `Old clients read it as ${code(cover)}.`;
      reportStatus(context, 'covered-status-added', responses, ['new', status], { detail });
      compareEntries(context, responses, { old: cover, new: status });
    }
  }
  const replacements = [...uncovered].filter((status) => /^[23]/.test(status));
  const hasSuccess = [...responses.new.byStatus.keys()].some((status) =>
    isSuccess(status, responses.new),
  );
  for (const status of unmatched.old) {
    const succeeds = isSuccess(status, responses.old);
    const cover = coverOf(status, responses.new);
    // `default` takes a status over only if it is new, and takes a success only if no other is
    // left.
    const isTakenOver =
      cover === 'default'
        ? unmatched.new.includes(cover) && !(succeeds && hasSuccess)
        : cover !== undefined;
    const isNarrowed = unmatched.new.some((other) => coverOf(other, responses.old) === status);
    if (cover !== undefined && isTakenOver)
      compareEntries(context, responses, { old: status, new: cover });
    if (!succeeds && !isTakenOver)
      reportStatus(context, 'error-status-removed', responses, ['old', status]);
    else if (isTakenOver || isNarrowed) {
      const detail = isTakenOver
        ? `${code(cover ?? '')} now describes it.`
        : 'Statuses within it take its place.';
      reportStatus(context, 'covered-status-removed', responses, ['old', status], { detail });
    } else if (replacements[0] === undefined) {
      reportStatus(context, 'success-status-removed', responses, ['old', status], {
        detail: 'Old clients wait for it as a sign of success.',
      });
    } else {
      for (const replacement of replacements) uncovered.delete(replacement);
      reportStatus(context, 'success-status-replaced', responses, ['old', status], {
        message: `${phrase(responses.new.subject)} now answers ${listOf(replacements.map(code), 'or')} instead of ${code(status)}`,
        detail: `Old clients wait for ${code(status)} as a sign of success.`,
        after: replacements.join(', '),
        new: responses.new.byStatus.get(replacements[0])?.node,
        witness: witnessFor(replacements[0], responses.old),
      });
    }
  }
  for (const status of uncovered) {
    const succeeds = /^[23]/.test(status);
    const matters = succeeds || context.state.recorder.model === 'strict';
    const alarm = {
      detail: 'Old clients do not expect this status.',
      witness: witnessFor(status, responses.old),
    };
    reportStatus(
      context,
      succeeds ? 'success-status-added' : 'error-status-added',
      responses,
      ['new', status],
      matters ? alarm : {},
    );
  }
}

/** The same for a callback or webhook, where old clients answer and the server must cope. */
function compareSubscriberStatuses(
  context: ComparisonContext,
  responses: OldNew<Responses>,
  unmatched: OldNew<string[]>,
): void {
  for (const status of unmatched.old) {
    const cover = coverOf(status, responses.new);
    if (cover !== undefined) {
      reportStatus(context, 'covered-status-removed', responses, ['old', status], {
        detail: `${code(cover)} now describes it.`,
      });
      compareEntries(context, responses, { old: status, new: cover });
    } else if (isSuccess(status, responses.old)) {
      reportStatus(context, 'subscriber-status-removed', responses, ['old', status], {
        detail:
          'Old subscribers still answer with it, and the server no longer takes it for success.',
        witness: witnessFor(status, responses.new),
      });
    } else reportStatus(context, 'error-status-removed', responses, ['old', status]);
  }
  for (const status of unmatched.new) {
    reportStatus(context, 'subscriber-status-added', responses, ['new', status]);
    const cover = coverOf(status, responses.old);
    if (cover !== undefined) compareEntries(context, responses, { old: cover, new: status });
  }
}

function compareEntries(
  outer: ComparisonContext,
  responses: OldNew<Responses>,
  statuses: OldNew<string>,
): void {
  const entry = (side: Side): StatusEntry | undefined =>
    responses[side].byStatus.get(statuses[side]);
  const before = entry('old')?.response;
  const after = entry('new')?.response;
  if (!before || !after) return;
  // No shortcut for a Swagger-style response: its media types are in `produces`, outside the node.
  const isSelfContained =
    outer.state.apis.new.schemas.dialect !== 'swagger-2.0' && !after.node.get('schema');
  if (isSelfContained && outer.equality.isUnchanged(entry('old')?.node, entry('new')?.node)) return;
  const isSameEntry = statuses.old === statuses.new;
  const status =
    isSameEntry || coverOf(statuses.new, responses.old) === statuses.old
      ? statuses.new
      : statuses.old;
  const context = enterResponse(
    isSameEntry
      ? outer
      : outer.withRemark(`The old spec describes this response under ${code(statuses.old)}.`),
    status,
  );
  const written = { old: before, new: after };
  const subject = within(responses.new.subject, 'response', status);
  const pair = context.isRepointed(written)
    ? mapSides(written, (one) => responseWithSubject(one, subject))
    : written;
  compareParameters(
    context,
    mapSides(pair, ({ headers }) => headers),
    { owners: pair },
  );
  // HTTP gives these no body, whatever the spec lists.
  const isBodiless =
    (isSameEntry && BODILESS.test(status)) || responses.new.node.parent?.key === 'head';
  if (!isBodiless) {
    const messages = mapSides(pair, ({ node, subject, content }) => ({
      node,
      subject,
      content,
      required: true,
    }));
    compareBodies(context, messages, isSameEntry);
  }
  if (!isSameEntry) return;
  compareLinks(context, pair);
  compareAnnotations(context, pair, RESPONSE_FIELDS);
  compareOverrides(context, { old: entry('old')?.node, new: entry('new')?.node }, subject);
}

function responseWithSubject(response: Response, subject: Response['subject']): Response {
  const { headers } = response;
  const all = headers.all.map((header) => ({
    ...header,
    listedIn: { ...header.listedIn, subject },
  }));
  return { ...withSubject(response, subject), headers: { ...headers, all } };
}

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
import { BODILESS, coverOf, hasBody, hasSuccess, isOnlyNamed, isSuccess } from './statuses.js';

const RESPONSE_FIELDS = fields('headers', 'content', 'links', 'schema');

const ONLY_NAMED = `An error status lists no body, so it was read as having that of the ${code('default')} or range beside it.`;

/** Deleting an entry whose `$ref` leads nowhere is a repair. The reference has its own warning. */
function isDanglingEntry(status: string, { byStatus }: Responses): boolean {
  return byStatus.get(status)?.response === undefined;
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

function enterResponse(
  context: ComparisonContext,
  status: string,
  isSpecialCase?: boolean,
): ComparisonContext {
  return context.enterOpposite(`response ${status}`, { kind: 'response', status, isSpecialCase });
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
  const lacksBody = (status: string): boolean =>
    responses.new.byStatus.get(status)?.response?.content?.types.length === 0;
  for (const status of unmatched.new) {
    const cover = coverOf(status, responses.old);
    // A `default` with a body does not describe 204 or 304, which have none. Beside a success it
    // describes the failures, and so no other 2xx or 3xx without a body either.
    const isBodiless =
      cover === 'default' &&
      hasBody(responses.old, cover) &&
      /^[23]/.test(status) &&
      (BODILESS.test(status) || (lacksBody(status) && hasSuccess(responses.old)));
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
  for (const status of unmatched.old) {
    const succeeds = isSuccess(status, responses.old);
    const cover = coverOf(status, responses.new);
    // `default` takes a status over only if it is new, and takes a success only if no other is
    // left.
    const isTakenOver =
      cover === 'default'
        ? unmatched.new.includes(cover) && !(succeeds && hasSuccess(responses.new))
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
      if (isDanglingEntry(status, responses.old)) continue;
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
      if (isDanglingEntry(status, responses.old)) continue;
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
  // A first success, or one within `2XX`, is the answer that old clients were getting all along.
  const isSpecialCase =
    !isSameEntry &&
    status === statuses.new &&
    responses.new.byStatus.has(statuses.old) &&
    (!isSuccess(status, responses.new) ||
      (statuses.old === 'default' && hasSuccess(responses.old)));
  const context = enterResponse(
    isSameEntry
      ? outer
      : outer.withRemark(`The old spec describes this response under ${code(statuses.old)}.`),
    status,
    isSpecialCase && outer.clientSends,
  );
  const written = { old: before, new: after };
  const subject = within(responses.new.subject, 'response', status);
  const pair = context.isRepointed(written)
    ? mapSides(written, (one) => responseWithSubject(one, subject))
    : written;
  const specific = status === statuses.new ? 'new' : 'old';
  const isPartial =
    !isSameEntry &&
    context.state.recorder.model === 'practical' &&
    isOnlyNamed(status, responses[specific]);
  const headers = mapSides(pair, (response) => response.headers);
  const listed = { ...headers[specific], complete: false };
  compareParameters(context, isPartial ? { ...headers, [specific]: listed } : headers, {
    owners: pair,
  });
  // Old clients do expect a body for a 204 that falls under their `2XX`.
  const isBodiless =
    (isSameEntry ? BODILESS.test(status) : status.startsWith('1')) ||
    responses.new.node.parent?.key === 'head';
  if (isPartial && !isBodiless) {
    if (hasBody(responses.old, statuses.old) || hasBody(responses.new, statuses.new))
      context.assume(specific, written[specific].node, ONLY_NAMED);
  } else if (!isBodiless) {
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

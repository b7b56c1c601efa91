/** Reports the parameters and headers that only one side has: removed, added, moved or renamed. */

import { groupBy } from '../../../base/group-by.js';
import type { OldNew, Side } from '../../../base/old-new.js';
import type { Rename } from '../../../base/renames/find-renames.js';
import { successorFinder } from '../../../base/renames/successor.js';
import { code } from '../../../base/text.js';
import { canonical } from '../../../document/json/equality.js';
import type { Element } from '../../../model/element.js';
import type { Parameter } from '../../../model/openapi/api.js';
import { sharedKey } from '../../../model/openapi/api.js';
import { label, phrase, type Subject, within } from '../../../model/subject.js';
import type { ComparisonContext } from '../../core/context.js';
import { nodesOf } from '../../core/context.js';
import type { ChangeDraft } from '../../core/recorder.js';
import { renameHint, succeededBy } from '../../core/renames.js';
import { retirementOf } from '../../core/retirement.js';
import { enterParameter, listEntrySubject } from './naming.js';
import { findRenamedParameters } from './renames.js';
import { findQueryFormatChange, reportQueryFormatChange } from './spread-objects.js';
import { isSentUnasked, isTransportHeader } from './transport-headers.js';

export function reportUnmatchedParameters(
  context: ComparisonContext,
  all: OldNew<readonly Parameter[]>,
  listed: OldNew<Parameter[]>,
  owners: OldNew<Element>,
): void {
  const { recorder } = context.state;
  const unmatched: OldNew<Parameter[]> = { old: [], new: [] };
  for (const one of listed.old) {
    if (!isTransportHeader(one, context.site)) unmatched.old.push(one);
    else recorder.record(asTransport(draftRemoval(context, one, owners)));
  }
  for (const one of listed.new) {
    const isMet = one.required && context.clientSends && isSentUnasked(one, context.site);
    if (!isMet) unmatched.new.push(one);
    else recorder.record(asTransport(draftAddition(context, one, owners)));
  }
  const added = new Set(unmatched.new);
  const formatChange = findQueryFormatChange(unmatched);
  if (formatChange) {
    reportQueryFormatChange(enterParameter(context, formatChange.new), formatChange);
    added.delete(formatChange.new);
  }
  const byName = groupBy(unmatched.new, ({ name }) => name.toLowerCase());
  const successorOf = successorFinder(unmatched.old, unmatched.new, signatureOf);
  const removed: Parameter[] = [];
  for (const parameter of unmatched.old) {
    if (formatChange && parameter.location.startsWith('query')) continue;
    const moved = byName
      .get(parameter.name.toLowerCase())
      ?.find(({ location }) => location !== parameter.location);
    if (moved && context.clientSends && !moved.ignored && added.delete(moved)) {
      reportMove(context, { old: parameter, new: moved });
    } else removed.push(parameter);
  }
  const renames = findRenamedParameters(context, all, { old: removed, new: [...added] });
  for (const parameter of removed) {
    const removal = draftRemoval(context, parameter, owners, successorOf(parameter));
    const rename = renames.get(parameter);
    if (rename) added.delete(rename.new);
    recorder.record(rename ? draftRename(context, rename, removal, owners) : removal);
  }
  for (const parameter of added) recorder.record(draftAddition(context, parameter, owners));
}

function asTransport(draft: ChangeDraft): ChangeDraft {
  const detail = 'HTTP libraries send and read it, whether or not the spec lists it.';
  return { ...draft, rule: 'transport-header-changed', detail, retirement: undefined };
}

/** A removed and an added parameter with the same signature suggest a rename. */
function signatureOf({ location, schema, required }: Parameter): string {
  const { node, kind } = schema;
  return canonical([
    location,
    required,
    (kind === 'inline' ? node.get('type')?.value : kind === 'any' ? null : node.value) ?? null,
  ]);
}

/**
 * A shared parameter that the other side uses nowhere is one change, however many lists have it.
 * Otherwise the list changed, and `tail` names its owner: " from `GET /crates`".
 */
function subjectOfUnmatched(
  context: ComparisonContext,
  parameter: Parameter,
  other: Side,
): { subject: Subject; tail: (word: string) => string } {
  const { subject, listedIn } = parameter;
  if (subject.definedAt && !context.state.apis[other].sharedInUse.has(sharedKey(parameter))) {
    return { subject, tail: () => '' };
  }
  return {
    subject: listEntrySubject(parameter),
    tail: (word) => ` ${word} ${phrase(listedIn.subject)}`,
  };
}

function nearestList({ node }: Element): Element['node'] {
  return node.get('parameters') ?? node.get('headers') ?? node;
}

function draftRemoval(
  context: ComparisonContext,
  parameter: Parameter,
  owners: OldNew<Element>,
  successor?: Parameter,
): ChangeDraft {
  const { subject, tail } = subjectOfUnmatched(context, parameter, 'new');
  const fromServer = parameter.required
    ? 'required-response-header-removed'
    : 'response-header-removed';
  const rule = context.clientSends ? 'parameter-removed' : fromServer;
  const details = {
    'parameter-removed': 'Old clients may still send it, and it no longer has an effect.',
    'required-response-header-removed': 'Old clients count on getting it.',
    'response-header-removed': 'Old clients that read it no longer get it.',
  };
  return enterParameter(context, parameter).draft(
    parameter.ignored ? 'unclassified-change' : rule,
    subject,
    {
      message: `${label(subject)} was removed${tail('from')}`,
      detail: parameter.ignored ? IGNORED : details[rule],
      ...succeededBy(successor?.name),
      before: parameter.name,
      old: subject.definedAt ? parameter.node : parameter.listedIn.node,
      new: nearestList(owners.new),
      retirement: parameter.ignored ? undefined : retirementOf(parameter),
    },
  );
}

const IGNORED =
  'OpenAPI ignores a header of this name: media types and security schemes describe it.';

function draftAddition(
  context: ComparisonContext,
  parameter: Parameter,
  owners: OldNew<Element>,
): ChangeDraft {
  const { subject, tail } = subjectOfUnmatched(context, parameter, 'old');
  const fromClient = parameter.required ? 'required-parameter-added' : 'optional-parameter-added';
  const rule = context.clientSends ? fromClient : 'response-header-added';
  const detail = rule === 'required-parameter-added' ? 'Old clients do not send it.' : undefined;
  return enterParameter(context, parameter).draft(
    parameter.ignored ? 'unclassified-change' : rule,
    subject,
    {
      message: `${parameter.required ? 'required' : 'optional'} ${label(subject)} was added${tail('to')}`,
      detail: parameter.ignored ? IGNORED : detail,
      after: parameter.name,
      old: nearestList(owners.old),
      new: subject.definedAt ? parameter.node : parameter.listedIn.node,
    },
  );
}

function draftRename(
  context: ComparisonContext,
  rename: Rename<Parameter>,
  removal: ChangeDraft,
  owners: OldNew<Element>,
): ChangeDraft {
  const { subject, tail } = subjectOfUnmatched(context, rename.old, 'new');
  const addition = draftAddition(context, rename.new, owners);
  const harm = rename.new.required ? 'their requests are refused' : 'it has no effect';
  return enterParameter(context, rename.old).draft(
    context.clientSends ? 'parameter-renamed' : 'response-header-renamed',
    subject,
    {
      message: `${label(subject)}${tail('of')} was renamed to ${code(rename.new.name)}`,
      detail: context.clientSends
        ? `Old clients send it under the old name, so ${harm}.`
        : 'Old clients look for it under the old name.',
      hint: renameHint(rename.reasons),
      before: rename.old.name,
      after: rename.new.name,
      old: removal.old,
      new: addition.new,
      retirement: removal.retirement,
      parts: [removal, addition],
    },
  );
}

export function reportMove(context: ComparisonContext, pair: OldNew<Parameter>): void {
  const { required, location } = pair.new;
  const subject = pair.new.subject.definedAt
    ? pair.old.subject
    : within(pair.new.listedIn.subject, pair.old.subject.noun, pair.old.name);
  const place = location === 'formData' ? 'the form in the request body' : code(`in: ${location}`);
  enterParameter(context, pair.old).report(
    required ? 'required-parameter-moved' : 'parameter-moved',
    subject,
    {
      message: `${phrase(subject)} moved to ${place}`,
      detail: `Old clients send it in the old place, so ${required ? 'their requests are refused' : 'it has no effect'}.`,
      before: pair.old.location,
      after: location,
      ...nodesOf(pair, 'in'),
      // Old clients do not send the new one, so no deprecation excuses requiring it.
      retirement: required ? undefined : retirementOf(pair.old),
    },
  );
}

/** The messages that travel one way on one channel. */

import { type Pair, pairOf, type Side } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Message, MessageSchema } from '../../model/asyncapi/application.js';
import type { Part } from '../../model/element.js';
import { covers } from '../../model/media-type.js';
import { textOf } from '../../model/reader-context.js';
import { label, type Place, phrase, within } from '../../model/subject.js';
import type { Witness } from '../../rules/change.js';
import { identityOf, idOf } from '../../rules/change-id.js';
import type { SchemaInput } from '../../schema/index.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { Visit } from '../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS, retirementOf } from '../core/deprecation.js';
import { Recorder } from '../core/recorder.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { compareBindings, compareLocations } from './bindings.js';
import { matchMessages } from './match-messages.js';

const MESSAGE_FIELDS = fields(
  ...['payload', 'headers', 'schemaFormat', 'contentType', 'correlationId', 'bindings'],
  ...['traits', 'messageId', ...DEPRECATION_FIELDS],
);

/** `owners` list the messages. */
export function compareMessages(
  visit: Visit,
  lists: Pair<readonly Message[]>,
  owners: Pair<Part>,
): void {
  const split = splitMessage(visit, lists);
  if (split) compareSplit(entering(visit, split.whole), split);
  const rest = pairOf(lists, (list) =>
    list.filter((message) => message !== split?.whole && !split?.parts.includes(message)),
  );
  const { pairs, removed, added } = matchMessages(visit, rest, (pair) =>
    isHarmless(visit, (trial) => compareContent(trial, pair)),
  );
  for (const pair of pairs) {
    const inside = entering(visit, pair.new);
    compareContent(inside, pair);
    // A message that only stands in for another has its own prose.
    if (pairs.some((other) => other !== pair && (other.old === pair.old || other.new === pair.new)))
      continue;
    compareDeprecation(inside, pair, 'schema-deprecated');
    compareAnnotations(inside, pair, MESSAGE_FIELDS);
  }
  const flow = visit.clientSends ? 'received' : 'sent';
  const { place } = owners.new;
  const placeOf = (message: Message, side: Side): Place =>
    within(place, 'message', message.names[0] ?? `#${lists[side].indexOf(message) + 1}`);
  for (const message of removed) {
    const at = placeOf(message, 'old');
    entering(visit, message).report(`${flow}-message-removed`, at, {
      message: `${label(at)} is no longer ${visit.clientSends ? 'accepted' : 'sent'} by ${phrase(place)}`,
      old: message.node,
      new: owners.new.node,
      retirement: retirementOf(message),
      witness: visit.clientSends ? witnessOf(visit, message, lists.new) : undefined,
    });
  }
  for (const message of added) {
    const at = placeOf(message, 'new');
    // An old operation without messages promised nothing about them.
    const rule =
      lists.old.length === 0 && !visit.clientSends
        ? 'documentation-changed'
        : (`${flow}-message-added` as const);
    entering(visit, message).report(rule, at, {
      message: `${label(at)} is now ${visit.clientSends ? 'accepted' : 'sent'} by ${phrase(place)}`,
      old: owners.old.node,
      new: message.node,
      witness: rule === 'sent-message-added' ? witnessOf(visit, message, lists.old) : undefined,
    });
  }
}

/** A message of the sender's whose payload is a union, and the receiver's messages that share it out. */
interface Split {
  readonly whole: Message;
  readonly parts: readonly Message[];
}

function pairWith(visit: Visit, sent: Message, known: Message): Pair<Message> {
  return visit.clientSends ? { old: sent, new: known } : { old: known, new: sent };
}

function splitMessage(visit: Visit, lists: Pair<readonly Message[]>): Split | undefined {
  const [sent, known] = [lists[visit.sender], lists[visit.receiver]];
  const areNamesakes = (a: Message, b: Message): boolean =>
    a.names.some((name) => b.names.includes(name));
  for (const whole of sent) {
    const payload = whole.payload.foreignFormat ? undefined : whole.payload.node?.follow();
    if (!payload?.get('oneOf') && !payload?.get('anyOf')) continue;
    const parts = known.filter(
      (part) =>
        !part.payload.foreignFormat &&
        !sent.some((other) => other !== whole && areNamesakes(other, part)),
    );
    const takesAll = (part: Message): boolean =>
      isHarmless(visit, (trial) => compareContent(trial, pairWith(visit, whole, part)));
    if (parts.length < 2 || parts.some(takesAll)) continue;
    const split = { whole, parts };
    const isKept = parts.some((part) => areNamesakes(part, whole));
    if (!isKept || isHarmless(visit, (trial) => compareSplit(trial, split))) return split;
  }
  return undefined;
}

function compareSplit(visit: Visit, { whole, parts }: Split): void {
  const members = parts.map(payloadOf);
  const sent = payloadOf(whole);
  const known: SchemaInput = { kind: 'some', node: members[0]?.node ?? sent.node, members };
  const [before, after] = visit.clientSends ? [sent, known] : [known, sent];
  visit.enter('payload').compareSchemas(before, after, 'json');
  for (const part of parts) compareEnvelope(visit, pairWith(visit, whole, part));
}

function entering(visit: Visit, { names: [name] }: Message): Visit {
  const flow = visit.clientSends ? 'received' : 'sent';
  return visit.enter(`${flow} message${name === undefined ? '' : ` ${name}`}`, {
    messages: `${flow} messages`,
  });
}

/** A payload of the sender's that none of the receiver's messages allows. */
function witnessOf(visit: Visit, sent: Message, known: readonly Message[]): Witness | undefined {
  if ([sent, ...known].some(({ payload }) => payload.foreignFormat)) return undefined;
  const sample = visit.queries(visit.sender).sample(payloadOf(sent));
  if (typeof sample === 'string') return undefined;
  const { value } = sample;
  const receiver = visit.queries(visit.receiver);
  const isRefused = known.every(
    (message) => receiver.accepts(payloadOf(message), value, 'json') === false,
  );
  return isRefused ? { value, example: value } : undefined;
}

function isHarmless(visit: Visit, compare: (trial: Visit) => void): boolean {
  const { contracts, site } = visit;
  const recorder = new Recorder(contracts.recorder.model);
  const schemas = createSchemaChecks(
    pairOf(contracts.apis, (api) => api.schemas),
    recorder,
  );
  compare(new Visit({ ...contracts, recorder, schemas }, site));
  schemas.finish();
  return recorder.changes().every(({ level }) => level === 'info');
}

function payloadOf({ payload, node }: Message): SchemaInput {
  return payload.node ? { kind: 'schema', node: payload.node } : { kind: 'any', node };
}

/** Headers are an object, whether or not their schema says so. */
function headersOf({ headers, node }: Message): SchemaInput {
  const object: SchemaInput = { kind: 'fields', node: headers.node ?? node, fields: [] };
  if (!headers.node) return object;
  const written: SchemaInput = { kind: 'schema', node: headers.node };
  const isTyped = headers.node.follow()?.get('type') !== undefined;
  return isTyped ? written : { kind: 'all', node: headers.node, members: [written, object] };
}

function compareContent(visit: Visit, messages: Pair<Message>): void {
  compareSchemasOf(visit, messages, 'payload');
  compareEnvelope(visit, messages);
}

function compareSchemasOf(
  visit: Visit,
  messages: Pair<Message>,
  part: 'payload' | 'headers',
): void {
  const inputOf = part === 'payload' ? payloadOf : headersOf;
  const schemas = pairOf(messages, (message) => message[part]);
  const inside = visit.enter(part);
  if (schemas.old.foreignFormat || schemas.new.foreignFormat)
    compareForeign(inside, schemas, messages, part);
  else if (schemas.old.node || schemas.new.node) {
    inside.compareSchemas(inputOf(messages.old), inputOf(messages.new), 'json');
  }
}

/** All of a message but its payload. */
function compareEnvelope(visit: Visit, messages: Pair<Message>): void {
  compareSchemasOf(visit, messages, 'headers');
  compareContentTypes(visit, messages);
  const ids = pairOf(messages, ({ node }) => node.get('correlationId'));
  compareLocations(visit, ids, messages, within(messages.new.place, 'the correlation id'));
  compareBindings(visit, messages);
}

function compareForeign(
  visit: Visit,
  schemas: Pair<MessageSchema>,
  messages: Pair<Message>,
  part: string,
): void {
  const { old, new: next } = schemas;
  const isSame =
    old.foreignFormat === next.foreignFormat && visit.contracts.equality.holds(old.node, next.node);
  if (isSame) return;
  const place = within(messages.new.place, `the ${part}`);
  visit.report('message-schema-unread', place, {
    message: `${phrase(place)} changed`,
    detail: `Whether that is safe could not be decided: ${code(next.foreignFormat ?? old.foreignFormat ?? '')} is not read.`,
    // Accepting one edit must not accept the next.
    before: fingerprintOf(old),
    after: fingerprintOf(next),
    old: old.node ?? messages.old.node,
    new: next.node ?? messages.new.node,
  });
}

function fingerprintOf({ node, foreignFormat = 'JSON Schema' }: MessageSchema): string {
  const content = node?.follow()?.value ?? null;
  return `${foreignFormat} ${idOf(identityOf({ rule: '', subject: '', after: content }))}`;
}

function compareContentTypes(visit: Visit, messages: Pair<Message>): void {
  const types = pairOf(messages, ({ contentType }) => textOf(contentType));
  const { old: before, new: after } = types;
  if (before === after) return;
  const [sent, accepted] = [types[visit.sender], types[visit.receiver]];
  const isBreak = sent !== undefined && accepted !== undefined && !covers(accepted, sent);
  const isDefault =
    messages.old.node.get('contentType') === undefined && !messages.new.node.get('contentType');
  const place = isDefault
    ? { noun: 'the default content type' }
    : within(messages.new.place, 'the content type');
  visit.report(isBreak ? 'message-content-type-changed' : 'documentation-changed', place, {
    message: `${phrase(place)} ${after === undefined ? 'is no longer stated' : `is now ${code(after)}`}`,
    detail: isBreak
      ? `Old clients ${visit.clientSends ? 'send' : 'expect'} ${code(before ?? '')}.`
      : undefined,
    before,
    after,
    ...pairOf(messages, ({ contentType, node }) => contentType ?? node),
  });
}

/** Compares the messages that are sent in one direction on one channel. */

import { groupBy } from '../../base/group-by.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Message } from '../../model/asyncapi/application.js';
import type { Element } from '../../model/element.js';
import { covers } from '../../model/media-type.js';
import { textOf } from '../../model/reader-context.js';
import { label, phrase, type Subject, within } from '../../model/subject.js';
import type { Witness } from '../../rules/change.js';
import type { SchemaInput } from '../../schema/index.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { ComparisonContext } from '../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS } from '../core/deprecation.js';
import { Recorder } from '../core/recorder.js';
import { retirementOf } from '../core/retirement.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { compareBindings, compareLocations } from './bindings.js';
import { compareForeignSchemas } from './foreign-schemas.js';
import { matchMessages } from './match-messages.js';

const MESSAGE_FIELDS = fields(
  ...['payload', 'headers', 'schemaFormat', 'contentType', 'correlationId', 'bindings'],
  ...['traits', 'messageId', ...DEPRECATION_FIELDS],
);

/** `owners` are the operations or replies that list the messages. Returns the removed ones. */
export function compareMessages(
  context: ComparisonContext,
  lists: OldNew<readonly Message[]>,
  owners: OldNew<Element>,
): Message[] {
  const split = findSplit(context, lists);
  if (split) compareSplit(enterMessage(context, split.union), split);
  const rest = mapSides(lists, (list) =>
    list.filter((message) => message !== split?.union && !split?.variants.includes(message)),
  );
  const { pairs, removed, added } = matchMessages(context, rest, (pair) =>
    isHarmless(context, (trial) => compareContent(trial, pair)),
  );
  const pairsOf = {
    old: groupBy(pairs, ({ old }) => old),
    new: groupBy(pairs, (pair) => pair.new),
  };
  for (const pair of pairs) {
    const inside = enterMessage(context, pair.new);
    compareContent(inside, pair);
    // A message that is in several pairs is only a substitute, so its documentation is not
    // compared.
    if (pairsOf.old.get(pair.old)?.[1] || pairsOf.new.get(pair.new)?.[1]) continue;
    compareDeprecation(inside, pair, 'schema-deprecated');
    compareAnnotations(inside, pair, MESSAGE_FIELDS);
  }
  const { subject } = owners.new;
  const subjectOf = (message: Message, side: Side): Subject =>
    within(subject, 'message', message.names[0] ?? `#${lists[side].indexOf(message) + 1}`);
  const witnessOf = witnessFinder(context, lists[context.receiver], owners.new);
  for (const message of removed) {
    const messageSubject = subjectOf(message, 'old');
    const rule = context.clientSends ? 'received-message-removed' : 'sent-message-removed';
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${label(messageSubject)} is no longer ${context.clientSends ? 'accepted' : 'sent'} by ${phrase(subject)}`,
      old: message.node,
      new: owners.new.node,
      retirement: retirementOf(message),
      witness: context.clientSends ? witnessOf(message) : undefined,
    });
  }
  for (const message of added) {
    const messageSubject = subjectOf(message, 'new');
    // An old operation without messages promised nothing about them.
    const sentRule = lists.old.length === 0 ? 'documentation-changed' : 'sent-message-added';
    const rule = context.clientSends ? 'received-message-added' : sentRule;
    enterMessage(context, message).report(rule, messageSubject, {
      message: `${label(messageSubject)} is now ${context.clientSends ? 'accepted' : 'sent'} by ${phrase(subject)}`,
      old: owners.old.node,
      new: message.node,
      witness: rule === 'sent-message-added' ? witnessOf(message) : undefined,
    });
  }
  return removed;
}

/**
 * A sender's message whose payload is a union, and the receiver's messages that cover its variants.
 */
interface Split {
  readonly union: Message;
  readonly variants: readonly Message[];
}

function pairWith(context: ComparisonContext, sent: Message, known: Message): OldNew<Message> {
  return context.clientSends ? { old: sent, new: known } : { old: known, new: sent };
}

function findSplit(
  context: ComparisonContext,
  lists: OldNew<readonly Message[]>,
): Split | undefined {
  const [sent, known] = [lists[context.sender], lists[context.receiver]];
  const areNamesakes = (a: Message, b: Message): boolean =>
    a.names.some((name) => b.names.includes(name));
  for (const union of sent) {
    const payload = union.payload.foreignFormat ? undefined : union.payload.node?.follow();
    if (!payload?.get('oneOf') && !payload?.get('anyOf')) continue;
    const variants = known.filter(
      (variant) =>
        !variant.payload.foreignFormat &&
        !sent.some((other) => other !== union && areNamesakes(other, variant)),
    );
    const takesAll = (variant: Message): boolean =>
      isHarmless(context, (trial) => compareContent(trial, pairWith(context, union, variant)));
    if (variants.length < 2 || variants.some(takesAll)) continue;
    const split = { union, variants };
    const isKept = variants.some((variant) => areNamesakes(variant, union));
    if (!isKept || isHarmless(context, (trial) => compareSplit(trial, split))) return split;
  }
  return undefined;
}

function compareSplit(context: ComparisonContext, { union, variants }: Split): void {
  const members = variants.map(payloadOf);
  const sent = payloadOf(union);
  const known: SchemaInput = { kind: 'some', node: members[0]?.node ?? sent.node, members };
  const [before, after] = context.clientSends ? [sent, known] : [known, sent];
  context.enter('payload', { kind: 'body' }).compareSchemas(before, after, 'json');
  for (const variant of variants) compareEnvelope(context, pairWith(context, union, variant));
}

function enterMessage(context: ComparisonContext, { names: [name] }: Message): ComparisonContext {
  const flow = context.clientSends ? 'received' : 'sent';
  return context.enter(`${flow} message${name === undefined ? '' : ` ${name}`}`, {
    kind: 'message',
    messages: `${flow} messages`,
  });
}

/** Returns a search for a payload that a message allows, and none of the `known` messages does. */
function witnessFinder(
  context: ComparisonContext,
  known: readonly Message[],
  { node }: Element,
): (sent: Message) => Witness | undefined {
  const isForeign = ({ payload }: Message): boolean => !!payload.foreignFormat;
  if (known.some(isForeign)) return () => undefined;
  const anyKnown: SchemaInput = { kind: 'some', node, members: known.map(payloadOf) };
  return (sent) => {
    if (isForeign(sent)) return undefined;
    const sample = context.queries(context.sender).sample(payloadOf(sent));
    if (typeof sample === 'string') return undefined;
    const { value } = sample;
    const isAccepted = context.queries(context.receiver).accepts(anyKnown, value, 'json');
    return isAccepted === false ? { value, example: value } : undefined;
  };
}

/** Runs a comparison without recording it, and returns whether it found nothing above info. */
function isHarmless(
  context: ComparisonContext,
  compare: (trial: ComparisonContext) => void,
): boolean {
  const { state, site } = context;
  const recorder = new Recorder(state.recorder.model);
  const schemas = createSchemaChecks(
    mapSides(state.apis, (api) => api.schemas),
    recorder,
  );
  compare(new ComparisonContext({ ...state, recorder, schemas }, site));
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

function compareContent(context: ComparisonContext, messages: OldNew<Message>): void {
  compareSchemasOf(context, messages, 'payload');
  compareEnvelope(context, messages);
}

function compareSchemasOf(
  context: ComparisonContext,
  messages: OldNew<Message>,
  field: 'payload' | 'headers',
): void {
  const inputOf = field === 'payload' ? payloadOf : headersOf;
  const schemas = mapSides(messages, (message) => message[field]);
  const inside = context.enter(field, { kind: field === 'payload' ? 'body' : field });
  if (schemas.old.foreignFormat || schemas.new.foreignFormat)
    compareForeignSchemas(inside, schemas, messages, field);
  else if (schemas.old.node || schemas.new.node) {
    inside.compareSchemas(inputOf(messages.old), inputOf(messages.new), 'json');
  }
}

/** Compares everything in a message except its payload. */
function compareEnvelope(context: ComparisonContext, messages: OldNew<Message>): void {
  compareSchemasOf(context, messages, 'headers');
  compareContentTypes(context, messages);
  const ids = mapSides(messages, ({ node }) => node.get('correlationId'));
  compareLocations(context, ids, messages, within(messages.new.subject, 'the correlation id'));
  compareBindings(context, messages);
}

function compareContentTypes(context: ComparisonContext, messages: OldNew<Message>): void {
  const types = mapSides(messages, ({ contentType }) => textOf(contentType));
  const { old: before, new: after } = types;
  if (before === after) return;
  const [sent, accepted] = [types[context.sender], types[context.receiver]];
  const isBreak = sent !== undefined && accepted !== undefined && !covers(accepted, sent);
  const isDefault =
    messages.old.node.get('contentType') === undefined && !messages.new.node.get('contentType');
  const subject = isDefault
    ? { noun: 'the default content type' }
    : within(messages.new.subject, 'the content type');
  context.report(isBreak ? 'message-content-type-changed' : 'documentation-changed', subject, {
    message: `${phrase(subject)} ${after === undefined ? 'is no longer stated' : `is now ${code(after)}`}`,
    detail: isBreak
      ? `Old clients ${context.clientSends ? 'send' : 'expect'} ${code(before ?? '')}.`
      : undefined,
    before,
    after,
    ...mapSides(messages, ({ contentType, node }) => contentType ?? node),
  });
}

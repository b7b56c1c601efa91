/** Protocol bindings, and the `location`s that point into a message. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { literal } from '../../document/json/stringify.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { isExtension, membersOf, textOf } from '../../model/reader-context.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import { quotableValue } from '../core/annotations.js';
import type { ComparisonContext } from '../core/context.js';

/** The fields that say where a message goes. */
const ROUTES = new Set([
  ...['kafka.topic', 'amqp.is', 'amqp.exchange.name', 'amqp.exchange.vhost', 'amqp.queue.name'],
  ...['amqp.queue.vhost', 'http.method', 'ws.method', 'sns.name', 'sqs.queue.name'],
  ...['jms.destination', 'anypointmq.destination', 'ibmmq.queue.objectName', 'ibmmq.topic.string'],
  ...['pulsar.namespace', 'pulsar.tenant'],
]);

/** The fields that hold a schema. A handshake is always sent by the client. */
const SCHEMAS = new Map<string, 'handshake' | 'message'>([
  ['ws.query', 'handshake'],
  ['ws.headers', 'handshake'],
  ['http.query', 'message'],
  ['http.headers', 'message'],
  ['kafka.key', 'message'],
]);

const DEEPEST_SETTING = 3;

/** Flattens bindings into settings with dotted names, such as `amqp.queue.durable`. */
function settingsOf(node: Node | undefined, path: readonly string[] = []): [string, Node][] {
  return membersOf(node).flatMap(([key, member]): [string, Node][] => {
    if (key === 'bindingVersion' || key === 'description' || isExtension(key)) return [];
    const name = [...path, key].join('.');
    const isGroup = isObject(member.follow()?.value) && !SCHEMAS.has(name);
    return isGroup && path.length < DEEPEST_SETTING
      ? settingsOf(member, [...path, key])
      : [[name, member]];
  });
}

/** A Kafka key may be written in Avro, which looks like JSON Schema until its `type` is read. */
function isJsonSchema(node: Node | undefined): node is Node {
  const schema = node?.follow();
  const type = schema?.get('type')?.value;
  const isAvro = /^(?:record|enum|fixed|map|bytes|int|long|float|double)$/.test(String(type));
  return isObject(schema?.value) && !isAvro && !schema.get('schemaFormat');
}

export function compareBindings(context: ComparisonContext, elements: OldNew<Element>): void {
  const settings = mapSides(elements, ({ node }) => new Map(settingsOf(node.get('bindings'))));
  for (const [name, before, after] of pairEntries(settings)) {
    const role = SCHEMAS.get(name);
    if (
      role &&
      isJsonSchema(after) &&
      (isJsonSchema(before) || (!before && name !== 'kafka.key'))
    ) {
      const facts =
        role === 'handshake'
          ? ({ kind: 'handshake', direction: 'request', messages: 'handshakes' } as const)
          : ({ kind: 'binding' } as const);
      context
        .enter(`binding ${name}`, facts)
        .compareSchemas(
          before
            ? { kind: 'schema', node: before }
            : { kind: 'fields', node: elements.old.node, fields: [] },
          { kind: 'schema', node: after },
          name === 'kafka.key' ? 'json' : 'text',
        );
      continue;
    }
    if (context.equality.areEqual(before, after)) continue;
    const { subject } = elements.new;
    const [from, to] = [before, after].map((node) => quotableValue(node?.follow()?.value));
    const isRerouted = ROUTES.has(name) && before !== undefined && after !== undefined;
    context.report(
      isRerouted ? 'binding-route-changed' : 'binding-changed',
      within(subject, 'binding', name),
      {
        message: `the binding ${code(name)} of ${phrase(subject)} ${before && after ? changeText(from, to) : `was ${after ? 'added' : 'removed'}`}`,
        before: from,
        after: to,
        old: before ?? elements.old.node,
        new: after ?? elements.new.node,
      },
    );
  }
}

function changeText(from: Json | undefined, to: Json | undefined): string {
  return from === undefined || to === undefined
    ? 'changed'
    : `went from ${literal(from)} to ${literal(to)}`;
}

/**
 * Compares the `location` fields of `holders`. A side without one is reported at its `owners` node.
 */
export function compareLocations(
  context: ComparisonContext,
  holders: OldNew<Node | undefined>,
  owners: OldNew<Element>,
  subject: Subject,
): void {
  const nodes = mapSides(holders, (holder) => holder?.follow()?.get('location'));
  const { old: before, new: after } = mapSides(nodes, textOf);
  if (before === after) return;
  const outcome = after === undefined ? 'no longer has a location' : `is now at ${code(after)}`;
  context.report(
    before === undefined ? 'documentation-changed' : 'message-location-changed',
    subject,
    {
      message: `${phrase(subject)} ${outcome}`,
      detail: before === undefined ? undefined : `Old clients use ${code(before)}.`,
      before,
      after,
      old: nodes.old ?? owners.old.node,
      new: nodes.new ?? owners.new.node,
    },
  );
}

/** Protocol bindings, and the `location`s that point into a message. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { literal } from '../../document/json/stringify.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { keySchemaOf } from '../../model/asyncapi/read-application.js';
import { qualifierOf, SCHEMA_SETTINGS, settingsOf } from '../../model/asyncapi/route.js';
import type { Element } from '../../model/element.js';
import { textOf } from '../../model/reader-context.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import { quotableValue } from '../core/annotations.js';
import type { ComparisonContext } from '../core/context.js';
import { compareForeignSchemas } from './foreign-schemas.js';

/** `isCompared` is true for a setting that the caller has compared as a part of the route. */
export function compareBindings(
  context: ComparisonContext,
  elements: OldNew<Element>,
  isCompared?: (setting: string) => boolean,
): void {
  const settings = mapSides(elements, ({ node }) => settingsOf(node));
  for (const [name, before, after] of pairEntries(settings)) {
    if (
      isCompared?.(name) ||
      compareAsSchemas(context, elements, name, { old: before, new: after })
    )
      continue;
    if (context.equality.areEqual(before, after)) continue;
    const { subject } = elements.new;
    const route = mapSides(settings, (all) => qualifierOf(all, name));
    const isRoute =
      route.old !== undefined && route.new !== undefined && !isOwnQueue(context, settings, name);
    const rule = route.old === route.new ? 'documentation-changed' : 'binding-route-changed';
    const [from, to] = isRoute
      ? [route.old, route.new]
      : [before, after].map((node) => quotableValue(node?.follow()?.value));
    const isReplaced = (before && after) || (isRoute && from !== to);
    context.report(isRoute ? rule : 'binding-changed', within(subject, 'binding', name), {
      message: `the binding ${code(name)} of ${phrase(subject)} ${isReplaced ? changeText(from, to) : `was ${after ? 'added' : 'removed'}`}`,
      before: from,
      after: to,
      old: before ?? elements.old.node,
      new: after ?? elements.new.node,
    });
  }
}

/** Clients that publish to a named exchange do not know the queue from which the application reads. */
function isOwnQueue(
  context: ComparisonContext,
  settings: OldNew<ReadonlyMap<string, Node>>,
  name: string,
): boolean {
  const isBehindExchange = (all: ReadonlyMap<string, Node>): boolean =>
    qualifierOf(all, 'amqp.is') === 'routingKey' && !!qualifierOf(all, 'amqp.exchange.name');
  return (
    name === 'amqp.queue.name' &&
    context.clientSends &&
    isBehindExchange(settings.old) &&
    isBehindExchange(settings.new)
  );
}

/** Returns false if the setting is not a schema, or there is nothing to compare it with. */
function compareAsSchemas(
  context: ComparisonContext,
  elements: OldNew<Element>,
  name: string,
  nodes: OldNew<Node | undefined>,
): boolean {
  const role = SCHEMA_SETTINGS.get(name);
  const isKey = name === 'kafka.key';
  if (!role || !nodes.new || (isKey && !nodes.old)) return false;
  const inside = context.enter(
    `binding ${name}`,
    role === 'handshake'
      ? { kind: 'handshake', direction: 'request', messages: 'handshakes' }
      : { kind: 'binding' },
  );
  const schemas = mapSides(nodes, (node) =>
    isKey ? keySchemaOf(node) : { node, foreignFormat: undefined },
  );
  const format = schemas.old.foreignFormat ?? schemas.new.foreignFormat;
  if (format) {
    // `type: string` is both Avro and JSON Schema, so one side's format is the other's too.
    const foreign = mapSides(schemas, ({ node, foreignFormat = format }) => ({
      node,
      foreignFormat,
    }));
    compareForeignSchemas(inside, foreign, elements, 'key');
    return true;
  }
  const [before, after] = [schemas.old.node, schemas.new.node];
  if (!after || [before ?? after, after].some((node) => !isObject(node.follow()?.value)))
    return false;
  inside.compareSchemas(
    before
      ? { kind: 'schema', node: before }
      : { kind: 'fields', node: elements.old.node, fields: [] },
    { kind: 'schema', node: after },
    isKey ? 'json' : 'text',
  );
  return true;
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

import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { jsonEqual } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { referencedNodes } from '../../document/reach.js';
import type { MessageSchema } from '../../model/asyncapi/application.js';
import { AVRO, readAvro } from '../../model/asyncapi/avro.js';
import type { Element } from '../../model/element.js';
import { phrase, type Subject, subjectName, subjectScope, within } from '../../model/subject.js';
import { identityOf, idOf } from '../../rules/change-id.js';
import { contentsOf } from '../core/as-written.js';
import type { ComparisonContext } from '../core/context.js';
import { compareAvro } from './avro.js';

/** Of the languages other than JSON Schema only Avro is analysed. In the rest, any edit is undecided. */
export function compareForeignSchemas(
  context: ComparisonContext,
  schemas: OldNew<MessageSchema>,
  messages: OldNew<Element>,
  field: string,
): void {
  const { old, new: next } = schemas;
  const isSame =
    old.foreignFormat === next.foreignFormat && context.equality.areEqual(old.node, next.node);
  if (isSame) return;
  const subject = within(messages.new.subject, `the ${field}`);
  const inputs = [old, next].flatMap(({ node, foreignFormat }) => [node?.address, foreignFormat]);
  // Many channels may carry one message.
  context.compareShared([...inputs, subjectName(subject), subjectScope(subject)], () =>
    compareEdited(context, schemas, messages, subject),
  );
}

function compareEdited(
  context: ComparisonContext,
  schemas: OldNew<MessageSchema>,
  messages: OldNew<Element>,
  subject: Subject,
): void {
  const { old, new: next } = schemas;
  const types = mapSides(schemas, ({ node, foreignFormat }) =>
    node && foreignFormat === AVRO ? readAvro(node) : undefined,
  );
  if (typeof types.old === 'object' && typeof types.new === 'object') {
    compareAvro(context, { old: types.old, new: types.new }, subject);
    return;
  }
  const [from, to] = [old, next].map(({ node, foreignFormat }) =>
    foreignFormat ? code(foreignFormat) : node ? 'JSON Schema' : 'no schema',
  );
  const invalid = (['new', 'old'] as const).find((side) => typeof types[side] === 'string');
  let reason = from === to ? `${to} is not read` : `it went from ${from} to ${to}`;
  if (invalid) reason = `the ${invalid} schema cannot be read as Avro, since ${types[invalid]}`;
  const fingerprints = fingerprintsOf(schemas);
  context.report('message-schema-unread', subject, {
    message: `${phrase(subject)} changed`,
    detail: `Whether that is safe could not be decided: ${reason}.`,
    // Accepting one edit must not accept the next.
    before: fingerprints.old,
    after: fingerprints.new,
    old: old.node ?? messages.old.node,
    new: next.node ?? messages.new.node,
  });
}

/**
 * A hash of each side's schema, which goes into the change's id. The keys beside a top `$ref` are
 * hashed only if they differ, so that stored ids stay valid.
 */
function fingerprintsOf(schemas: OldNew<MessageSchema>): OldNew<string> {
  const contents = contentsOf(mapSides(schemas, ({ node }) => node?.follow()));
  const siblings = mapSides(schemas, ({ node }) => keysBesideReferences(node));
  const areSiblingsSame = jsonEqual(siblings.old, siblings.new);
  const fingerprint = (side: Side): string => {
    const { foreignFormat = 'JSON Schema' } = schemas[side];
    const target = contents[side];
    const content = areSiblingsSame ? target : { target, siblings: siblings[side] };
    return `${foreignFormat} ${idOf(identityOf({ rule: '', subject: '', after: content }))}`;
  };
  return { old: fingerprint('old'), new: fingerprint('new') };
}

/** What `follow` passes over: each key beside a `$ref`, with its value and all that it refers to. */
function keysBesideReferences(start: Node | undefined): Json[] {
  const found: Json[] = [];
  // A chain that cannot be followed may be a loop.
  let link = start?.follow() && start;
  while (link?.reference !== undefined) {
    for (const [key, member] of link.entries().sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (key !== '$ref')
        found.push([key, ...[member, ...referencedNodes(member)].map(({ value }) => value)]);
    }
    link = link.resolve(link.reference);
  }
  return found;
}

/**
 * Finds the idioms to name in the report's notes: those in the definitions that differ between the
 * two sides. The reader cannot say, since what it reads depends on the shortcuts and on the search.
 */
import { oncePer } from '../../../base/once.js';
import type { Document } from '../../../document/document.js';
import { isObject, type Json } from '../../../document/json/value.js';
import type { Node } from '../../../document/node.js';
import { SUBSCHEMA_MAPS, SUBSCHEMAS } from '../../../document/refs/grammar.js';
import type { SchemaContext, SchemaInput } from '../../input.js';
import { DIALECTS } from '../dialects.js';
import { asMeant } from './table.js';

/** The schemas that were walked, and the targets of which `isChanged` was asked. */
const progressIn = oncePer((_: Document) => ({ seen: new Set<Json>(), asked: new Set<Node>() }));

function nodesOf(input: SchemaInput): Node[] {
  if (input.kind === 'schema' || input.kind === 'inline') return [input.node];
  if (input.kind === 'fields') return input.fields.flatMap(({ schema }) => nodesOf(schema));
  return 'members' in input ? input.members.flatMap(nodesOf) : [];
}

/** Notes each idiom once for the document, where it is first met. */
export function noteIdioms(
  input: SchemaInput,
  { document, dialect }: SchemaContext,
  isChanged: (definition: Node) => boolean,
): void {
  const { seen, asked } = progressIn(document);
  const queue = nodesOf(input);
  for (const node of queue) {
    const { value, reference } = node;
    if (!isObject(value) || seen.size === seen.add(value).size) continue;
    asMeant(node, DIALECTS[dialect], (idiom) => document.assume(node, idiom.note, 'general'));
    const target = reference === undefined ? undefined : node.resolve(reference);
    const isFirstUse = target && !seen.has(target.value) && asked.size < asked.add(target).size;
    if (isFirstUse && isChanged(target)) queue.push(target);
    for (const key in value) {
      const child = SUBSCHEMA_MAPS.has(key) || SUBSCHEMAS.has(key) ? node.get(key) : undefined;
      if (!child) continue;
      if (SUBSCHEMA_MAPS.has(key)) child.forEach((member) => void queue.push(member));
      else
        for (const member of Array.isArray(child.value) ? child.items() : [child])
          queue.push(member);
    }
  }
}

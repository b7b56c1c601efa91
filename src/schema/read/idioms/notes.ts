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
  const add = (node: Node): void => void queue.push(node);
  // A level at a time. Each is dropped when it is done, so that most nodes are short-lived.
  while (queue.length > 0) {
    for (const node of queue.splice(0)) {
      const { value, reference } = node;
      if (!isObject(value) || seen.has(value)) continue;
      asMeant(node, DIALECTS[dialect], (idiom) => document.assume(node, idiom.note, 'general'));
      const target = reference === undefined ? undefined : node.resolve(reference);
      const isFirstUse = target && !seen.has(target.value) && asked.size < asked.add(target).size;
      if (isFirstUse && isChanged(target)) queue.push(target);
      const { length } = queue;
      for (const key in value) {
        const member = value[key];
        if (typeof member !== 'object') continue;
        if (SUBSCHEMA_MAPS.has(key)) node.get(key)?.forEach(add);
        else if (!SUBSCHEMAS.has(key)) continue;
        else if (Array.isArray(member)) node.get(key)?.items().forEach(add);
        else add(node.get(key) as Node);
      }
      // Most schemas have no members, and looking at one again costs less than remembering it.
      if (queue.length > length) seen.add(value);
    }
  }
}

/** Joins the files of one side into a single value, so that the two sides can be merged. */

import { isUrl, relativeName } from '../../base/paths.js';
import type { Document } from '../../document/document.js';
import { fileRootsOf } from '../../document/file-set.js';
import { isObject, type Json, type JsonObject, setMember } from '../../document/json/value.js';
import { kindOf } from '../../document/kind.js';
import type { Node } from '../../document/node.js';
import { type Path, pathOf, referenceTo } from '../../document/pointer.js';
import { mappingEntries } from '../../document/refs/discriminator.js';
import type { Position } from '../report.js';
import type { SingleValue } from './merged-node.js';

/** The root file, with the others under `filesKey` and each reference made a pointer from the top. */
export async function asSingleValue(document: Document, filesKey: string): Promise<SingleValue> {
  if (kindOf(document) === 'graphql')
    return (await import('./graphql.js')).schemaAsSingleValue(document);
  const { root, files } = document;
  const rootName = root.file.name;
  const keyOf = (file: string): string =>
    isUrl(file) && !isUrl(rootName) ? file : relativeName(file, rootName);
  const prefixOf = (file: string): Path => (file === rootName ? [] : [filesKey, keyOf(file)]);
  const pathTo = ({ file, pointer }: Position): Path => [...prefixOf(file), ...pathOf(pointer)];
  if (files.size === 1) return { value: root.value, pathTo };

  const pointerTo = (target: Node): Json =>
    referenceTo([...prefixOf(target.file.name), ...target.path]).$ref as Json;

  function copy(node: Node): Json {
    const { value, reference } = node;
    if (Array.isArray(value)) return node.items().map(copy);
    if (!isObject(value)) return value;
    const object = Object.fromEntries(node.entries().map(([key, member]) => [key, copy(member)]));
    const referenced = reference !== undefined && node.resolve(reference);
    if (referenced) object.$ref = pointerTo(referenced);
    for (const { tag, target } of node.key === 'discriminator'
      ? mappingEntries(node, undefined)
      : []) {
      const holder = tag === undefined ? object : (object.mapping as JsonObject);
      if (target) setMember(holder, tag ?? 'defaultMapping', pointerTo(target));
    }
    return object;
  }

  const others: JsonObject = {};
  for (const top of fileRootsOf(document)) {
    if (top.file !== root.file) setMember(others, keyOf(top.file.name), copy(top));
  }
  return { value: { ...(copy(root) as JsonObject), [filesKey]: others }, pathTo };
}

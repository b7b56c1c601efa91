/** Joins the files of one side into a single value, so that the two sides can be merged. */

import { isUrl, relativeName } from '../../base/paths.js';
import type { Document } from '../../document/document.js';
import { topsOf } from '../../document/file-set.js';
import { isObject, type Json, type JsonObject, setMember } from '../../document/json/value.js';
import { kindOf } from '../../document/kind.js';
import type { Node } from '../../document/node.js';
import { type Path, pathOf, referenceTo } from '../../document/pointer.js';
import type { Position } from '../report.js';
import type { SingleValue } from './single-value.js';

/** The root file, with the others under `filesKey` and each reference made a pointer from the top. */
export async function asSingleValue(document: Document, filesKey: string): Promise<SingleValue> {
  if (kindOf(document) === 'graphql') return (await import('./graphql.js')).wholeSchema(document);
  const { root, files } = document;
  const rootName = root.file.name;
  const keyOf = (file: string): string =>
    isUrl(file) && !isUrl(rootName) ? file : relativeName(file, rootName);
  const prefixOf = (file: string): Path => (file === rootName ? [] : [filesKey, keyOf(file)]);
  const pathTo = ({ file, pointer }: Position): Path => [...prefixOf(file), ...pathOf(pointer)];
  if (files.size === 1) return { value: root.value, pathTo };

  function copy(node: Node): Json {
    const { value } = node;
    if (Array.isArray(value)) return node.items().map(copy);
    if (isObject(value)) {
      return Object.fromEntries(node.entries().map(([key, member]) => [key, copy(member)]));
    }
    const target = typeof value === 'string' && isReference(node) && node.parent?.resolve(value);
    if (!target) return value;
    return referenceTo([...prefixOf(target.file.name), ...target.path]).$ref ?? value;
  }

  const others: JsonObject = {};
  for (const top of topsOf(document)) {
    if (top.file !== root.file) setMember(others, keyOf(top.file.name), copy(top));
  }
  return { value: { ...(copy(root) as JsonObject), [filesKey]: others }, pathTo };
}

function isReference({ key, parent }: Node): boolean {
  if (key === '$ref') return true;
  if (key === 'defaultMapping') return parent?.key === 'discriminator';
  return parent?.key === 'mapping' && parent.parent?.key === 'discriminator';
}

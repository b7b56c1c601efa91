/** Whatever no other module compares: prose, extensions, and fields that we do not know. */

import type { OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { isExtension } from '../../model/reader-context.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import type { ComparisonContext } from './context.js';

export const DOCUMENTATION = new Set([
  'summary',
  'description',
  'externalDocs',
  'example',
  'examples',
  'tags',
  'title',
  'name',
  'termsOfService',
  'contact',
  'license',
  '$comment',
  'bearerFormat',
  'x-example',
  'x-examples',
  'x-codeSamples',
  'x-code-samples',
]);

const SCHEMA_EXTENSIONS = new Set(['x-nullable', 'x-extensible-enum', 'x-ms-enum']);

/** Among the fields of a Swagger 2.0 parameter stand its schema's keywords, which the engine compares. */
export function isInlineKeyword(field: string): boolean {
  const isAnnotation = isExtension(field) || field === 'description' || field.startsWith('example');
  return !isAnnotation || SCHEMA_EXTENSIONS.has(field);
}

/** Says which fields of an object are compared elsewhere. */
export type Handled = (field: string) => boolean;

export function fields(...names: string[]): Handled {
  const known = new Set(names);
  return (field) => known.has(field);
}

export function compareAnnotations(
  context: ComparisonContext,
  parts: OldNew<Element>,
  handled: Handled,
): void {
  const before = isObject(parts.old.node.value) ? parts.old.node.value : {};
  const after = isObject(parts.new.node.value) ? parts.new.node.value : {};
  for (const field in before) {
    const isSameText = typeof before[field] !== 'object' && before[field] === after[field];
    if (!isSameText && !handled(field)) compareField(context, parts, field);
  }
  for (const field in after) {
    const isNew = !Object.hasOwn(before, field);
    if (isNew && !handled(field)) compareField(context, parts, field);
  }
}

/** Since 3.1, a reference may bring its own summary and description. */
export function compareOverrides(
  context: ComparisonContext,
  entries: OldNew<Node | undefined>,
  subject: Subject,
): void {
  const { old, new: next } = entries;
  if (old?.reference === undefined || next?.reference === undefined) return;
  const parts = { old: { node: old, subject }, new: { node: next, subject } };
  compareAnnotations(context, parts, (field) => field === '$ref');
}

function compareField(context: ComparisonContext, parts: OldNew<Element>, field: string): void {
  const before = parts.old.node.get(field);
  const after = parts.new.node.get(field);
  if (context.equality.areEqual(before, after) || (saysNothing(before) && saysNothing(after)))
    return;
  const { subject } = parts.new;
  const otherwise = isExtension(field) ? 'extension-changed' : 'unclassified-change';
  const verb = before && after ? 'changed in' : after ? 'was added to' : 'was removed from';
  context.report(
    DOCUMENTATION.has(field) ? 'documentation-changed' : otherwise,
    within(subject, '', field),
    {
      message: `${code(field)} ${verb} ${phrase(subject)}`,
      before: briefly(before?.follow()?.value),
      after: briefly(after?.follow()?.value),
      old: before ?? parts.old.node,
      new: after ?? parts.new.node,
    },
  );
}

function saysNothing(node: Node | undefined): boolean {
  const value = node?.value ?? '';
  return value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

/** Examples and the like can be huge; the report points at them instead of quoting them. */
export function briefly(value: Json | undefined): Json | undefined {
  const isFlat = (item: Json | undefined): boolean => !isObject(item) && !Array.isArray(item);
  return (Array.isArray(value) ? value.every(isFlat) : isFlat(value)) ? value : undefined;
}

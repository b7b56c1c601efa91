/** Compares the fields that no other module does: documentation, extensions and unknown fields. */

import type { OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { isExtension } from '../../model/reader-context.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import { ENUM_NAME_KEYWORDS } from '../../schema/index.js';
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

const SCHEMA_EXTENSIONS = new Set([
  'x-nullable',
  'x-extensible-enum',
  'x-ms-enum',
  ...ENUM_NAME_KEYWORDS,
]);

/** A Swagger 2.0 parameter holds its schema's keywords itself. The engine compares those. */
export function isInlineKeyword(field: string): boolean {
  const isAnnotation = isExtension(field) || field === 'description' || field.startsWith('example');
  return !isAnnotation || SCHEMA_EXTENSIONS.has(field);
}

/** Says which fields of an object are compared elsewhere. */
export type FieldTest = (field: string) => boolean;

export function fields(...names: string[]): FieldTest {
  const known = new Set(names);
  return (field) => known.has(field);
}

export function compareAnnotations(
  context: ComparisonContext,
  elements: OldNew<Element>,
  handled: FieldTest,
): void {
  const before = isObject(elements.old.node.value) ? elements.old.node.value : {};
  const after = isObject(elements.new.node.value) ? elements.new.node.value : {};
  for (const field in before) {
    const isSameText = typeof before[field] !== 'object' && before[field] === after[field];
    if (!isSameText && !handled(field)) compareField(context, elements, field);
  }
  for (const field in after) {
    const isNew = !Object.hasOwn(before, field);
    if (isNew && !handled(field)) compareField(context, elements, field);
  }
}

/** Compares the `summary` and `description` that OpenAPI 3.1 allows beside a `$ref`. */
export function compareOverrides(
  context: ComparisonContext,
  entries: OldNew<Node | undefined>,
  subject: Subject,
): void {
  const { old, new: next } = entries;
  if (old?.reference === undefined || next?.reference === undefined) return;
  const elements = { old: { node: old, subject }, new: { node: next, subject } };
  compareAnnotations(context, elements, (field) => field === '$ref');
}

function compareField(context: ComparisonContext, elements: OldNew<Element>, field: string): void {
  const before = elements.old.node.get(field);
  const after = elements.new.node.get(field);
  if (context.equality.areEqual(before, after) || (isEmpty(before) && isEmpty(after))) return;
  const { old, new: next } = context.state.apis;
  if ((before && old.isUnread?.(before)) || (after && next.isUnread?.(after))) return;
  const { subject } = elements.new;
  const otherwise = isExtension(field) ? 'extension-changed' : 'unclassified-change';
  const verb = before && after ? 'changed in' : after ? 'was added to' : 'was removed from';
  context.report(
    DOCUMENTATION.has(field) ? 'documentation-changed' : otherwise,
    within(subject, '', field),
    {
      form: verb,
      message: `${code(field)} ${verb} ${phrase(subject)}`,
      before: quotableValue(before?.follow()?.value),
      after: quotableValue(after?.follow()?.value),
      old: before ?? elements.old.node,
      new: after ?? elements.new.node,
    },
  );
}

function isEmpty(node: Node | undefined): boolean {
  const value = node?.value ?? '';
  return value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

/**
 * The value if it is a scalar or a list of scalars. Larger ones, such as examples, are not quoted.
 */
export function quotableValue(value: Json | undefined): Json | undefined {
  const isFlat = (item: Json | undefined): boolean => !isObject(item) && !Array.isArray(item);
  return (Array.isArray(value) ? value.every(isFlat) : isFlat(value)) ? value : undefined;
}

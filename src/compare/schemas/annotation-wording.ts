/** The wording of differences in a schema's notes: defaults, deprecation, XML names and prose. */

import { code } from '../../base/text.js';
import { literal } from '../../document/json/stringify.js';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import { isExtension } from '../../model/reader-context.js';
import type { Difference } from '../../schema/index.js';
import { briefly, DOCUMENTATION } from '../core/annotations.js';
import { inTime, type Wording, type WordingContext } from './statement.js';

type AnnotationDifference = Extract<Difference, { kind: 'annotation' }>;

/** Undefined where the two spellings mean the same. */
export function stateNote(
  { key, values }: AnnotationDifference,
  situation: WordingContext,
): Wording | undefined {
  const { direction, it } = situation;
  const [before, after] = inTime(values, direction);
  if (key === 'default') return stateDefault(it, before, after);
  if (key === 'deprecated' || key === 'x-deprecated') {
    if ((before === true) === (after === true)) return undefined;
    return after === true
      ? { rule: 'schema-deprecated', message: `${it} is now deprecated` }
      : { rule: 'deprecation-withdrawn', message: `${it} is no longer deprecated` };
  }
  if (
    (key === 'enum' || key === 'x-extensible-enum') &&
    Array.isArray(before) &&
    Array.isArray(after)
  ) {
    return {
      rule: 'open-enum-changed',
      message: `The known values of ${it} changed`,
      before,
      after,
    };
  }
  const verb =
    before === undefined ? 'was added to' : after === undefined ? 'was removed from' : 'changed in';
  const otherwise = isExtension(key) ? 'extension-changed' : 'unclassified-change';
  return {
    rule: DOCUMENTATION.has(key) ? 'documentation-changed' : otherwise,
    message: `${code(key)} ${verb} ${it}`,
    before: briefly(before),
    after: briefly(after),
    aspect: key,
  };
}

function stateDefault(
  it: string,
  before: Json | undefined,
  after: Json | undefined,
): Wording | undefined {
  // Generators write `default: null` for a value that may simply be left out.
  if ((before ?? null) === null && (after ?? null) === null) return undefined;
  // A default of `true` for a string that becomes `"true"` is a repair of its quotes.
  if (typeof before !== 'object' && String(before) === after) return undefined;
  if (before === undefined) {
    return {
      rule: 'schema-default-added',
      message: `${it} now defaults to ${literal(after ?? null)}`,
      after,
    };
  }
  const message =
    after === undefined
      ? `${it} no longer defaults to ${literal(before)}`
      : `The default of ${it} went from ${literal(before)} to ${literal(after)}`;
  return { rule: 'schema-default-changed', message, before, after };
}

/** What decides how a value is written; a prefix is only spelling. */
function xmlForm(xml: Json | undefined, ownName: string | undefined): string {
  const { name, namespace, attribute, wrapped, nodeType }: JsonObject = isObject(xml) ? xml : {};
  const kind = attribute === true ? 'attribute' : (nodeType ?? 'element');
  const isWrapper = wrapped === true;
  return [
    isWrapper ? 'wrapping element' : kind,
    name ?? ownName,
    ...(namespace === undefined ? [] : ['in', namespace]),
  ].join(' ');
}

export function stateXml(
  { values }: AnnotationDifference,
  { direction, it, at }: WordingContext,
): Wording | undefined {
  const owner = (at.sender ?? at.receiver)?.parent;
  const isList = owner?.get('items') !== undefined;
  const named = owner?.key === 'items' ? owner.parent : owner;
  const [before, after] = inTime(values, direction).map((xml) => {
    const fields = isObject(xml) ? xml : {};
    if (!isList) return xmlForm({ ...fields, wrapped: false }, named?.key);
    // A list has no element of its own unless it is wrapped, so its name does not travel.
    const isWrapped = fields.wrapped === true || fields.nodeType === 'element';
    return isWrapped ? xmlForm({ ...fields, wrapped: true }, named?.key) : 'bare list';
  }) as [string, string];
  if (before === after) return undefined;
  const message = `In XML, ${it} went from ${code(before)} to ${code(after)}`;
  return { rule: 'xml-name-changed', message, before, after };
}

/** Words differences in a schema's annotations: defaults, deprecation, XML and documentation. */

import { code } from '../../base/text.js';
import { literal } from '../../document/json/stringify.js';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import { impliedRootName } from '../../model/openapi/xml-root.js';
import { isExtension } from '../../model/reader-context.js';
import type { Retirement } from '../../rules/change.js';
import { type Difference, otherRole, type Role } from '../../schema/index.js';
import { DOCUMENTATION, quotableValue } from '../core/annotations.js';
import { deprecationMessage, sunsetMessage, wordShortenedNotice } from '../core/deprecation.js';
import { retirementOf, saysDeprecated } from '../core/retirement.js';
import { beforeAndAfter, oldRole, type Wording, type WordingContext } from './wording-context.js';

type AnnotationDifference = Extract<Difference, { kind: 'annotation' }>;

/** Undefined if the old and new values mean the same. */
export function wordAnnotation(
  { key, values }: AnnotationDifference,
  context: WordingContext,
): Wording | undefined {
  const { direction, subject } = context;
  const [before, after] = beforeAndAfter(values, direction);
  if (key === 'default') return wordDefault(subject, before, after);
  if (key === 'deprecated' || key === 'x-deprecated') {
    const [was, deprecated] = beforeAndAfter(context.at, direction).map(saysDeprecated);
    if (was === deprecated) return undefined;
    const { sunset } = retirementsAt(context)[1];
    const message = deprecationMessage(subject, { deprecated: !!deprecated, sunset });
    return deprecated
      ? { rule: 'schema-deprecated', message, form: sunset }
      : { rule: 'deprecation-withdrawn', message };
  }
  if (key === 'x-sunset') return wordSunset(before, after, context);
  if (
    (key === 'enum' || key === 'x-extensible-enum') &&
    Array.isArray(before) &&
    Array.isArray(after)
  ) {
    return {
      rule: 'open-enum-changed',
      message: `The known values of ${subject} changed`,
      before,
      after,
    };
  }
  const verb =
    before === undefined ? 'was added to' : after === undefined ? 'was removed from' : 'changed in';
  const otherwise = isExtension(key) ? 'extension-changed' : 'unclassified-change';
  return {
    rule: DOCUMENTATION.has(key) ? 'documentation-changed' : otherwise,
    message: `${code(key)} ${verb} ${subject}`,
    before: quotableValue(before),
    after: quotableValue(after),
    aspect: key,
    form: verb,
  };
}

/** What the old and the new schema announce. */
function retirementsAt({ direction, at, near }: WordingContext): [Retirement, Retirement] {
  const on = (role: Role): Retirement => retirementOf({ node: at[role]?.parent ?? near[role] });
  return [on(oldRole(direction)), on(otherRole(oldRole(direction)))];
}

/** Undefined where the date comes or goes with the deprecation, whose message says so. */
function wordSunset(
  before: Json | undefined,
  after: Json | undefined,
  context: WordingContext,
): Wording | undefined {
  const [old, next] = retirementsAt(context);
  const promised = typeof before === 'string' ? before : undefined;
  const values = { before: quotableValue(before), after: quotableValue(after) };
  const shortened = wordShortenedNotice(context.subject, promised, next);
  if (shortened) return { ...shortened, rule: 'sunset-brought-forward', ...values };
  if (old.deprecated !== next.deprecated) return undefined;
  return {
    rule: 'sunset-changed',
    message: sunsetMessage(context.subject, next.sunset),
    ...values,
  };
}

function wordDefault(
  subject: string,
  before: Json | undefined,
  after: Json | undefined,
): Wording | undefined {
  // Generators write `default: null` for a value that may simply be left out.
  if ((before ?? null) === null && (after ?? null) === null) return undefined;
  // Going from `true` to `"true"` only fixes the quoting.
  if (typeof before !== 'object' && String(before) === after) return undefined;
  if (before === undefined) {
    return {
      rule: 'schema-default-added',
      message: `${subject} now defaults to ${literal(after ?? null)}`,
      after,
    };
  }
  const message =
    after === undefined
      ? `${subject} no longer defaults to ${literal(before)}`
      : `The default of ${subject} went from ${literal(before)} to ${literal(after)}`;
  return { rule: 'schema-default-changed', message, before, after };
}

/** How a value appears in XML, such as `attribute id`. A namespace prefix makes no difference. */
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

/** `isRoot` says that the schema is that of a whole body. */
export function wordXml(
  { values }: AnnotationDifference,
  { direction, subject, at, near }: WordingContext,
  isRoot: boolean,
): Wording | undefined {
  const owner = (at.sender ?? at.receiver)?.parent;
  const isList = owner?.get('items') !== undefined;
  const named = owner?.key === 'items' ? owner.parent : owner;
  const formOf = (role: Role, ownName: string | undefined): string => {
    const xml = values[role];
    const fields = isObject(xml) ? xml : {};
    if (!isList) return xmlForm({ ...fields, wrapped: false }, ownName);
    // An unwrapped list has no element of its own, so its name is never sent.
    const isWrapped = fields.wrapped === true || fields.nodeType === 'element';
    return isWrapped ? xmlForm({ ...fields, wrapped: true }, ownName) : 'bare list';
  };
  const nameOn = (role: Role): string | undefined => {
    const xml = values[role];
    if (isObject(xml) && typeof xml.name === 'string') return xml.name;
    if (!isRoot) return named?.key;
    const schema = (at[role]?.parent ?? near[role]).follow();
    return schema && impliedRootName(schema);
  };
  const roles = [oldRole(direction), otherRole(oldRole(direction))];
  // An inline schema implies no root element name, so it takes that of the other side.
  const [before = '', after = ''] = roles.map((role) =>
    formOf(role, nameOn(role) ?? nameOn(otherRole(role))),
  );
  if (before === after) return undefined;
  const message = `In XML, ${subject} went from ${code(before)} to ${code(after)}`;
  return { rule: 'xml-name-changed', message, before, after };
}

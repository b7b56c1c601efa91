/** Compares how the fields of a form and the parts of a multipart body are encoded. */

import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Element } from '../../model/element.js';
import { covers, FORM, isJson, wireOf } from '../../model/media-type.js';
import type { Encoding, Encodings, MediaType, Parameters } from '../../model/openapi/api.js';
import { FORM_FIELD } from '../../model/openapi/wire-text.js';
import { phrase, within } from '../../model/subject.js';
import type { SchemaInput } from '../../schema/index.js';
import { compareAnnotations, fields, isInlineKeyword, quotableValue } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { compareSerialization, shapesOf, type TextValue } from './parameters/serialization.js';

const NO_HEADERS = { all: [], complete: true };
const NO_ENCODINGS: Encodings = new Map();

const IGNORED_STYLE = `OpenAPI 3.0 ignores ${code('style')}, ${code('explode')} and ${code('allowReserved')} in a multipart body, so they were left out.`;

interface Container extends Element {
  readonly schema: SchemaInput;
  readonly encodings: Encodings;
}

interface FormField extends TextValue {
  readonly encoding: Encoding | undefined;
}

/** `compareParameters`. It is passed in because it calls this module too: a header may have `content`. */
type CompareHeaders = (
  context: ComparisonContext,
  headers: OldNew<Parameters>,
  options: { owners: OldNew<Element> },
) => void;

export function compareEncodings(
  context: ComparisonContext,
  types: OldNew<MediaType>,
  compareHeaders: CompareHeaders,
): void {
  if (types.old.encodings.size + types.new.encodings.size === 0) return;
  const { name } = types[context.sender];
  const isMultipart = wireOf(name) === 'multipart';
  if (isMultipart || covers(FORM, name)) compareFields(context, types, isMultipart, compareHeaders);
}

function compareFields(
  context: ComparisonContext,
  containers: OldNew<Container>,
  isMultipart: boolean,
  compareHeaders: CompareHeaders,
): void {
  const schemasOn = (side: Side): Map<string, SchemaInput> =>
    new Map(
      context
        .queries(side)
        .possibleFields(containers[side].schema)
        .map(({ name, schema }) => [name, schema]),
    );
  const schemas = { old: schemasOn('old'), new: schemasOn('new') };
  for (const [name] of pairEntries(mapSides(containers, ({ encodings }) => encodings))) {
    const fieldOn = (side: Side): FormField | undefined => {
      const { node, subject, encodings, schema: containerSchema } = containers[side];
      const isPositional = /^\[(\d+|\*)\]$/.test(name);
      const schema =
        schemas[side].get(name) ?? (isPositional ? itemAt(containerSchema, name) : undefined);
      const encoding = encodings.get(name) ?? (isPositional ? encodings.get('[*]') : undefined);
      const mediaType = isMultipart ? undefined : encoding?.contentTypes?.[0];
      return (
        schema && {
          node: encoding?.node ?? node,
          subject: within(subject, 'field', name),
          name,
          location: 'form',
          schema,
          serialization: encoding?.serialization ?? { ...FORM_FIELD, mediaType },
          allowEmptyValue: encoding?.allowEmptyValue ?? false,
          encoding,
        }
      );
    };
    const [before, after] = [fieldOn('old'), fieldOn('new')];
    // An added or removed field is reported with the schema.
    if (!before || !after) continue;
    compareField(context, { old: before, new: after }, isMultipart, compareHeaders);
  }
}

function compareField(
  context: ComparisonContext,
  written: OldNew<FormField>,
  isMultipart: boolean,
  compareHeaders: CompareHeaders,
): void {
  const fields = isMultipart
    ? withJsonParts(context, withoutIgnoredStyles(context, written))
    : written;
  if (!restatesDefault(context, fields)) compareSerialization(context, fields);
  if (fields.old.encoding && fields.new.encoding)
    compareAnnotations(context, fields, isInlineKeyword);
  if (!isMultipart) return;
  comparePartTypes(context, fields);
  const headers = mapSides(fields, ({ encoding }) => encoding?.headers ?? NO_HEADERS);
  compareHeaders(context.enter(`part ${fields.new.name}`, { kind: 'body' }), headers, {
    owners: fields,
  });
  const nested = mapSides(fields, (field) => ({
    ...field,
    encodings: field.encoding?.nested ?? NO_ENCODINGS,
  }));
  if (nested.old.encodings.size + nested.new.encodings.size > 0)
    compareFields(context, nested, true, compareHeaders);
}

/**
 * OpenAPI 3.0 ignores a part's `style`, `explode` and `allowReserved`. They still count against a
 * style in another version, since converters carry them over.
 */
function withoutIgnoredStyles(
  context: ComparisonContext,
  written: OldNew<FormField>,
): OldNew<FormField> {
  const styled = (['old', 'new'] as const).filter((side) => written[side].encoding?.serialization);
  const ignores = (side: Side): boolean =>
    context.state.apis[side].schemas.dialect === 'openapi-3.0';
  if (styled.length === 0 || !styled.every(ignores)) return written;
  const { subject } = written.new;
  for (const key of ['style', 'explode', 'allowReserved']) {
    const values = mapSides(written, ({ encoding }) =>
      quotableValue(encoding?.node.get(key)?.value),
    );
    if (values.old === values.new) continue;
    const side = values.new === undefined ? 'old' : 'new';
    context.assume(side, written[side].node, IGNORED_STYLE);
    context.report('unclassified-change', within(subject, '', key), {
      message: `${code(key)} changed in ${phrase(subject)}`,
      before: values.old,
      after: values.new,
      ...nodesOf(written, key),
    });
  }
  return mapSides(written, (field) => ({
    ...field,
    serialization: FORM_FIELD,
    encoding: field.encoding && { ...field.encoding, serialization: undefined },
  }));
}

/**
 * In multipart, an object without a `style` is one JSON part. Spells that out if only one side has
 * a style.
 */
function withJsonParts(context: ComparisonContext, fields: OldNew<FormField>): OldNew<FormField> {
  const plain = (['old', 'new'] as const).filter((side) => !fields[side].encoding?.serialization);
  const [side] = plain;
  if (!side || plain.length > 1) return fields;
  const field = fields[side];
  if (!shapesOf(field.schema, context.queries(side)).has('object')) return fields;
  const mediaType = field.encoding?.contentTypes?.[0] ?? 'application/json';
  return { ...fields, [side]: { ...field, serialization: { ...FORM_FIELD, mediaType } } };
}

/**
 * Whether one side only spells out JSON for an object, which some OpenAPI versions take as the
 * default.
 */
function restatesDefault(context: ComparisonContext, fields: OldNew<FormField>): boolean {
  const [declared, undeclared] = fields.old.encoding
    ? [fields.old, fields.new]
    : [fields.new, fields.old];
  if (undeclared.encoding || !isJson(declared.serialization.mediaType ?? '')) return false;
  return shapesOf(fields.new.schema, context.queries('new')).has('object');
}

function itemAt({ node }: SchemaInput, position: string): SchemaInput {
  const list = node.follow();
  const item = list?.get('prefixItems')?.get(position.slice(1, -1)) ?? list?.get('items');
  return item ? { kind: 'schema', node: item } : { kind: 'any', node };
}

/** The types that a part has when its encoding does not say. */
function defaultTypes(context: ComparisonContext, { schema }: FormField, side: Side): string[] {
  const queries = context.queries(side);
  const item = shapesOf(schema, queries).has('array') ? itemAt(schema, '[*]') : schema;
  if (shapesOf(item, queries).has('object')) return ['application/json'];
  // A receiver that declares no type for text or bytes accepts any `Content-Type`.
  if (side === context.receiver) return ['*/*'];
  const node = item.node.follow();
  const mediaType = node?.get('contentMediaType')?.value;
  if (typeof mediaType === 'string') return [mediaType];
  const type = node?.get('type')?.value;
  const isBytes =
    type === undefined ||
    type === 'file' ||
    node?.get('format')?.value === 'binary' ||
    node?.get('contentEncoding');
  return [isBytes ? 'application/octet-stream' : 'text/plain'];
}

function comparePartTypes(context: ComparisonContext, fields: OldNew<FormField>): void {
  const declared = mapSides(fields, ({ encoding }) => encoding?.contentTypes);
  if (declared.old?.join() === declared.new?.join()) return;
  const typesOn = (side: Side): readonly string[] =>
    declared[side] ?? defaultTypes(context, fields[side], side);
  const [sent, received] = [typesOn(context.sender), typesOn(context.receiver)];
  const refused = sent.filter(
    (type) =>
      !received.some(
        (range) => covers(range, type) || (!declared[context.receiver] && isJson(type)),
      ),
  );
  const { subject } = fields.new;
  const now = declared.new ? listOf(declared.new.map(code), 'or') : 'of the default type';
  context.report(
    refused.length > 0 ? 'part-media-type-changed' : 'serialization-relaxed',
    subject,
    {
      message: `${phrase(subject)} is now ${now}`,
      detail:
        refused.length > 0
          ? `${context.clientSends ? 'Old clients' : 'The server'} may send it as ${listOf(refused.map(code), 'or')}.`
          : undefined,
      before: declared.old && [...declared.old],
      after: declared.new && [...declared.new],
      witness: refused[0] === undefined ? undefined : { value: `Content-Type: ${refused[0]}` },
      ...nodesOf(fields, 'contentType'),
    },
  );
}
export const MEDIA_TYPE_FIELDS = fields(
  'schema',
  'itemSchema',
  'encoding',
  'prefixEncoding',
  'itemEncoding',
);

/** Translates Swagger 2.0 into OpenAPI 3's styles, request bodies and content maps. */
import type { Node } from '../../document/node.js';
import type { SchemaInput } from '../../schema/index.js';
import type { Element } from '../element.js';
import { FORM, isForm, MULTIPART_FORM } from '../media-type.js';
import { textOf } from '../reader-context.js';
import { THE_API, within } from '../subject.js';
import type { Content, Encoding, Parameter, RequestBody, Serialization } from './api.js';

const DELIMITED = new Map([
  ['ssv', { style: 'spaceDelimited', delimiter: ' ' }],
  ['tsv', { style: 'tabDelimited', delimiter: '\t' }],
  ['pipes', { style: 'pipeDelimited', delimiter: '|' }],
]);

export function swaggerSerialization(parameter: Node, location: string): Serialization {
  const formatOf = (node: Node): string => textOf(node.get('collectionFormat')) ?? 'csv';
  const innerDelimiters: string[] = [];
  for (let items = parameter.get('items'); items?.get('items'); items = items.get('items')) {
    innerDelimiters.push(DELIMITED.get(formatOf(items))?.delimiter ?? ',');
  }
  const plain = location === 'path' || location === 'header' ? 'simple' : 'form';
  const format = formatOf(parameter);
  return {
    style: DELIMITED.get(format)?.style ?? plain,
    explode: format === 'multi',
    innerDelimiters,
  };
}

/** The body that `in: body` or `in: formData` parameters make up. */
export function swaggerBody(
  parameters: readonly Parameter[],
  operation: Element,
  root: Node,
  complete: boolean,
): RequestBody | undefined {
  const subject = within(operation.subject, 'the request body');
  const body = parameters.find(({ location }) => location === 'body');
  if (body) {
    const element = { node: body.node, subject: body.subject.definedAt ? body.subject : subject };
    return {
      ...element,
      required: body.required,
      content: swaggerContent('consumes', element, body.schema, operation, root),
    };
  }
  const node = operation.node.get('parameters') ?? operation.node;
  if (parameters.length === 0) return undefined;
  if (!complete) return { node, subject, required: false, content: undefined };
  const fields = parameters.map(({ name, required, schema }) => ({ name, required, schema }));
  const hasFile = parameters.some((field) => textOf(field.node.get('type')) === 'file');
  const content = swaggerContent(
    'consumes',
    { node, subject },
    { kind: 'fields', node, fields },
    operation,
    root,
  );
  const forms = content.types.filter(({ name }) => isForm(name));
  const assumed = content.types
    .slice(0, 1)
    .map((type) => ({ ...type, name: hasFile ? MULTIPART_FORM : FORM }));
  const encodings = new Map(parameters.map((field) => [field.name, encodingOf(field)]));
  return {
    node,
    subject,
    required: fields.some((field) => field.required),
    content: {
      ...content,
      types: (forms.length > 0 ? forms : assumed).map((type) => ({ ...type, encodings })),
    },
  };
}

function encodingOf({ node, serialization, allowEmptyValue }: Parameter): Encoding {
  const headers = { all: [], complete: true };
  return {
    node,
    serialization,
    contentTypes: undefined,
    allowEmptyValue,
    headers,
    nested: new Map(),
  };
}

/** One schema under each type that the operation, or else the root, lists; JSON if neither does. */
export function swaggerContent(
  field: 'consumes' | 'produces',
  message: Element,
  schema: SchemaInput,
  operation: Element,
  root: Node,
): Content {
  const own = operation.node.get(field)?.follow();
  const list = own ?? root.get(field)?.follow();
  const listings = list && typeof list.value === 'string' ? [list] : (list?.items() ?? []);
  const types = (listings.length > 0 ? listings : [undefined]).map((listing) => ({
    ...message,
    name: textOf(listing) ?? 'application/json',
    listing: listing ?? message.node,
    schema,
    itemSchema: undefined,
    encodings: new Map(),
  }));
  const noun = field === 'consumes' ? 'the request body' : 'the responses';
  const inherited = {
    noun: field === 'consumes' ? 'the requests of the API' : 'the responses of the API',
    parent: THE_API,
  };
  return {
    node: list ?? message.node,
    subject: own ? within(operation.subject, noun) : inherited,
    types,
  };
}

/** The body of a response that has `examples` and no schema. */
export function exampleContent(
  response: Element,
  operation: Element,
  root: Node,
): Content | undefined {
  const { node } = response;
  const examples = node.get('examples')?.entries() ?? [];
  if (examples.length === 0 || node.get('content')) return undefined;
  const listed = swaggerContent('produces', response, { kind: 'any', node }, operation, root);
  const shown = listed.types
    .slice(0, 1)
    .flatMap((type) => examples.map(([name]) => ({ ...type, name })))
    .filter(({ name }) => !listed.types.some((type) => type.name === name));
  return { ...listed, types: [...listed.types, ...shown], isInferred: true };
}

/** The fields of OpenAPI's and Swagger's objects, as far as `UnreadFinder` needs to know them. */

export type ObjectType =
  | 'root'
  | 'pathItem'
  | 'operation'
  | 'parameter'
  | 'header'
  | 'body'
  | 'response'
  | 'mediaType'
  | 'server'
  | 'variable';

/** `of` is a list or a map. `schema` also stands for any other content whose fields are not listed. */
export type FieldType = ObjectType | 'text' | 'flag' | 'schema' | { readonly of: FieldType };

/** Null for a field that is documentation, or is walked elsewhere. */
type Fields = Readonly<Record<string, FieldType | null>>;

function all(type: FieldType | null, names: string): Fields {
  return Object.fromEntries(names.split(' ').map((name) => [name, type]));
}

const DOCUMENTATION = all(null, 'summary description externalDocs example examples tags title');

const HEADER: Fields = {
  ...DOCUMENTATION,
  ...all('flag', 'required deprecated explode allowEmptyValue allowReserved'),
  ...all('text', 'name in style collectionFormat'),
  // Swagger 2.0 has the keywords of the schema here.
  ...all('schema', 'schema type format items default enum pattern multipleOf uniqueItems nullable'),
  ...all('schema', 'maximum minimum exclusiveMaximum exclusiveMinimum'),
  ...all('schema', 'maxLength minLength maxItems minItems'),
  content: { of: 'mediaType' },
};

export const FIELDS: Readonly<Record<ObjectType, Fields>> = {
  root: {
    ...DOCUMENTATION,
    ...all(
      null,
      'openapi swagger info components definitions parameters responses securityDefinitions',
    ),
    ...all('text', 'host basePath'),
    ...all({ of: 'text' }, 'schemes consumes produces'),
    ...all({ of: 'pathItem' }, 'paths x-ms-paths webhooks'),
    servers: { of: 'server' },
    security: 'schema',
  },
  pathItem: {
    ...DOCUMENTATION,
    parameters: { of: 'parameter' },
    servers: { of: 'server' },
    additionalOperations: { of: 'operation' },
  },
  operation: {
    ...DOCUMENTATION,
    ...all({ of: 'text' }, 'schemes consumes produces'),
    operationId: null,
    deprecated: 'flag',
    parameters: { of: 'parameter' },
    requestBody: 'body',
    responses: { of: 'response' },
    callbacks: { of: { of: 'pathItem' } },
    servers: { of: 'server' },
    security: 'schema',
  },
  parameter: HEADER,
  header: HEADER,
  body: { ...DOCUMENTATION, required: 'flag', content: { of: 'mediaType' } },
  response: {
    ...DOCUMENTATION,
    links: null,
    schema: 'schema',
    headers: { of: 'header' },
    content: { of: 'mediaType' },
  },
  mediaType: {
    ...DOCUMENTATION,
    ...all('schema', 'schema itemSchema encoding prefixEncoding itemEncoding'),
  },
  server: { ...DOCUMENTATION, name: null, url: 'text', variables: { of: 'variable' } },
  variable: { ...DOCUMENTATION, default: 'text', enum: { of: 'text' } },
};

/** The fields that only the other version has, and that the readers therefore pass over. */
export const IGNORED_IN: Record<'swagger' | 'openapi', Partial<Record<ObjectType, string[]>>> = {
  swagger: { root: ['servers'], parameter: ['style', 'explode'] },
  openapi: {
    root: ['host', 'basePath', 'schemes'],
    operation: ['schemes'],
    parameter: ['collectionFormat'],
  },
};

/**
 * The little that loading knows of OpenAPI and JSON Schema: whether the keys of an object are
 * keywords or the author's names. A property may be called `example`; an example is data.
 */

/**
 * What an object's keys are: `keywords` in a schema or operation, `names` in a map such as
 * `properties`, and `patterns` in `paths` and `responses`, where `x-` starts an extension. `links`
 * is a map of Link Objects, and `link` is one of them, whose values are data.
 */
export type Keys = 'keywords' | 'names' | 'patterns' | 'links' | 'link';

const DATA = new Set(['example', 'examples', 'default', 'enum', 'const']);

const MAP_KEYWORDS = new Map<string, Keys>([
  ...[
    '$defs',
    'additionalOperations',
    'callbacks',
    'channels',
    'content',
    'definitions',
    'dependencies',
    'dependentSchemas',
    'encoding',
    'headers',
    'mediaTypes',
    'messages',
    'messageTraits',
    'operations',
    'parameters',
    'pathItems',
    'patternProperties',
    'properties',
    'requestBodies',
    'schemas',
    'securityDefinitions',
    'securitySchemes',
    'variables',
    'webhooks',
    'x-webhooks',
  ].map((key) => [key, 'names'] as const),
  ['paths', 'patterns'],
  ['x-ms-paths', 'patterns'],
  ['x-amazon-apigateway-any-method', 'keywords'],
  ['responses', 'patterns'],
  ['links', 'links'],
]);

/** What the keys under `key` are; undefined when its value is data or an extension. */
export function keysUnder(keys: Keys, key: string): Keys | undefined {
  switch (keys) {
    case 'names':
      return 'keywords';
    case 'patterns':
      return key.startsWith('x-') ? undefined : 'keywords';
    case 'links':
      return 'link';
    case 'link':
      return undefined;
    case 'keywords':
      return (
        MAP_KEYWORDS.get(key) ?? (DATA.has(key) || key.startsWith('x-') ? undefined : 'keywords')
      );
  }
}

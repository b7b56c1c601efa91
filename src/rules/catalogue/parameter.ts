import type { Rule } from '../rule.js';

export const parameterRules = {
  'required-parameter-added': {
    level: 'breaking',
    kind: 'add',
    title: 'A required parameter was added',
    reason: 'Old clients do not send it. A `default` does not make it optional.',
    remedy: 'Make it optional, and let the server assume a value.',
  },
  'optional-parameter-added': {
    level: 'info',
    kind: 'add',
    title: 'An optional parameter was added',
    reason: 'Old clients leave it out.',
  },
  'parameter-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A parameter was removed',
    reason: 'Old clients may still send it, and it no longer has an effect.',
    remedy: 'Keep supporting it, marked `deprecated`, until no client needs it.',
  },
  'parameter-renamed': {
    level: 'breaking',
    kind: 'update',
    title: 'A parameter was renamed',
    reason: 'Old clients send it under the old name, which no longer has an effect.',
    remedy: 'Accept both names, with the old one marked `deprecated`, until no client needs it.',
  },
  'parameter-became-required': {
    level: 'breaking',
    kind: 'update',
    title: 'A parameter became required',
    reason: 'Old clients may leave it out.',
    remedy: 'Keep it optional, and let the server assume a value.',
  },
  'parameter-became-optional': {
    level: 'info',
    kind: 'update',
    title: 'A parameter became optional',
    reason: 'Old clients still send it.',
  },
  'required-parameter-moved': {
    level: 'breaking',
    kind: 'update',
    title: 'A parameter moved to another location, where it is required',
    reason: 'Old clients send it in the old place, so their requests are refused.',
    remedy: 'Accept it in both places, as optional parameters.',
  },
  'parameter-moved': {
    level: 'breaking',
    kind: 'update',
    title: 'A parameter moved to another location, where it is optional',
    reason: 'Old clients send it in the old place, where it has no effect.',
    remedy:
      'Accept it in both places, with the old one marked `deprecated`, until no client needs it.',
  },
  'path-parameter-renamed': {
    level: 'info',
    kind: 'update',
    title: 'A placeholder in a path was renamed',
    reason: 'The URL is the same.',
  },
  'parameter-deprecated': {
    level: 'info',
    kind: 'update',
    category: 'deprecation',
    title: 'A parameter or header was deprecated',
    reason: 'It still works.',
  },
  'serialization-changed': {
    level: 'breaking',
    kind: 'update',
    title: 'A parameter, header or form field is written differently',
    reason:
      'The same value becomes other text, or the same text is read as another value. A change of `style`, `explode`, `collectionFormat` or `content` that leaves the text alone is not reported. Swagger 2.0 separates items by commas, which in OpenAPI 3 takes `explode: false`.',
    remedy: 'Keep the old style, and offer the new one under another name.',
  },
  'serialization-relaxed': {
    level: 'info',
    kind: 'update',
    title: 'A value may be written in more ways',
    reason: 'All that was sent before is still understood.',
  },
  'empty-value-refused': {
    level: 'breaking',
    kind: 'update',
    title: '`allowEmptyValue` was withdrawn',
    reason: 'Old clients may send the name without a value.',
    remedy: 'Keep `allowEmptyValue: true`.',
  },
  'reserved-characters-refused': {
    level: 'warning',
    kind: 'update',
    title: '`allowReserved` was withdrawn',
    reason:
      'Old clients send characters such as `/` and `+` unescaped. Most servers still read them, but need not.',
    remedy: 'Keep `allowReserved: true`.',
  },
  'response-header-added': {
    level: 'info',
    kind: 'add',
    title: 'The server sends a new header',
    reason:
      'Old clients ignore it. The rules for response headers also hold for the parameters of callbacks and webhooks.',
  },
  'response-header-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'An optional header is no longer sent',
    reason: 'Old clients that read it lose what it told them.',
    remedy: 'Keep sending it, marked `deprecated`, until no client needs it.',
  },
  'required-response-header-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A required header is no longer sent',
    reason: 'Old clients count on getting it.',
    remedy: 'Keep sending it, marked `deprecated`, until no client needs it.',
  },
  'response-header-renamed': {
    level: 'breaking',
    kind: 'update',
    title: 'A header that the server sends was renamed',
    reason: 'Old clients look for it under the old name.',
    remedy: 'Send both names, with the old one marked `deprecated`, until no client needs it.',
  },
  'response-header-became-optional': {
    level: 'breaking',
    kind: 'update',
    title: 'A header that the server sends became optional',
    reason: 'Old clients count on getting it.',
    remedy: 'Keep it required.',
  },
  'response-header-became-required': {
    level: 'info',
    kind: 'update',
    title: 'A header that the server sends became required',
    reason: 'Old clients were ready for it.',
  },
} as const satisfies Record<string, Rule>;

/** Rules for what is inside schemas. A `request` is any message that the client sends. */

import type { Rule } from '../rule.js';
import type { Direction } from '../site.js';

/** Limits that break one side when tightened and the other when loosened. */
const CONSTRAINTS = {
  range: 'The range of a number',
  'multiple-of': 'The step (`multipleOf`) of a number',
  length: 'The length of a string',
  pattern: 'The pattern of a string',
  format: 'The format of a value',
  'item-count': 'The number of items',
  'unique-items': 'The uniqueness of items',
  contains: 'What a list must contain',
  'property-count': 'The number of properties',
  'property-names': 'The rule for property names or name patterns',
  dependency: 'A dependency between properties',
  condition: 'A condition (`not`, `if`, `unevaluated…`, a choice of required properties)',
} as const;

export type Constraint = keyof typeof CONSTRAINTS;

function tightened(what: string): Rule {
  return {
    level: 'breaking',
    kind: 'update',
    title: `${what} was tightened in a request`,
    reason: 'Old clients may send a value that is now refused.',
    remedy: 'Keep accepting the old values, or apply the new limit to a new property or operation.',
  };
}

function loosened(what: string): Rule {
  return {
    level: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: `${what} was loosened in a response`,
    reason: 'Old clients may get a value that the old spec ruled out.',
    remedy: 'Keep to the old limit here, and put the wider values in a new property.',
  };
}

function raised(what: string): Rule {
  return { ...loosened(what), presets: { tolerant: 'warning' } };
}

const constraintRules = {
  'request-range-tightened': tightened(CONSTRAINTS.range),
  'response-range-loosened': raised(CONSTRAINTS.range),
  'request-multiple-of-tightened': tightened(CONSTRAINTS['multiple-of']),
  'response-multiple-of-loosened': loosened(CONSTRAINTS['multiple-of']),
  'request-length-tightened': tightened(CONSTRAINTS.length),
  'response-length-loosened': raised(CONSTRAINTS.length),
  'request-pattern-tightened': tightened(CONSTRAINTS.pattern),
  'response-pattern-loosened': loosened(CONSTRAINTS.pattern),
  'request-format-tightened': tightened(CONSTRAINTS.format),
  'response-format-loosened': loosened(CONSTRAINTS.format),
  'request-item-count-tightened': tightened(CONSTRAINTS['item-count']),
  'response-item-count-loosened': raised(CONSTRAINTS['item-count']),
  'request-unique-items-tightened': tightened(CONSTRAINTS['unique-items']),
  'response-unique-items-loosened': loosened(CONSTRAINTS['unique-items']),
  'request-contains-tightened': tightened(CONSTRAINTS.contains),
  'response-contains-loosened': loosened(CONSTRAINTS.contains),
  'request-property-count-tightened': tightened(CONSTRAINTS['property-count']),
  'response-property-count-loosened': raised(CONSTRAINTS['property-count']),
  'request-property-names-tightened': tightened(CONSTRAINTS['property-names']),
  'response-property-names-loosened': loosened(CONSTRAINTS['property-names']),
  'request-dependency-tightened': tightened(CONSTRAINTS.dependency),
  'response-dependency-loosened': loosened(CONSTRAINTS.dependency),
  'request-condition-tightened': tightened(CONSTRAINTS.condition),
  'response-condition-loosened': loosened(CONSTRAINTS.condition),
};

function undecided(direction: Direction): Rule {
  return {
    level: 'undecided',
    kind: 'update',
    title: `A ${direction} schema changed in a way that could not be decided`,
    reason:
      'It could neither be proved safe nor shown to break. The report says what prevented that.',
    remedy:
      'Review the change yourself and accept it, or simplify the part of the schema that the report names.',
  };
}

function safe(kind: Rule['kind'], title: string, reason: string): Rule {
  return { level: 'info', kind, title, reason };
}

const STILL_ACCEPTED = 'All that old clients send is still accepted.';
const STILL_EXPECTED = 'All that the server now sends was allowed before.';
const DEPRECATE_FIRST = 'Keep it, marked `deprecated`, until no client needs it.';

const requestRules = {
  'request-type-changed': {
    level: 'breaking',
    kind: 'update',
    title: 'A request no longer accepts a type',
    reason: 'Old clients send values of the old type.',
    remedy: 'Accept both types, or add a new property of the new type.',
  },
  'request-type-widened': safe(
    'update',
    'The type in a request changed compatibly',
    STILL_ACCEPTED,
  ),
  'request-became-not-nullable': {
    level: 'breaking',
    kind: 'update',
    takesAway: true,
    title: 'A request no longer accepts null',
    reason: 'Old clients may send null.',
    remedy: 'Keep accepting null, and treat it like an absent value.',
  },
  'request-became-nullable': safe('update', 'A request now accepts null', STILL_ACCEPTED),
  'request-enum-value-removed': {
    sweep: 'values',
    level: 'breaking',
    kind: 'remove',
    takesAway: true,
    title: 'A value was removed from an enum in a request',
    reason: 'Old clients may still send it.',
    remedy: 'Keep accepting the value, and map it to its successor.',
  },
  'request-open-enum-value-removed': {
    level: 'warning',
    kind: 'remove',
    title: 'An open enum in a request lost a known value',
    reason: 'The schema still allows the value, but the server may no longer understand it.',
    remedy: 'Keep listing the value, and map it to its successor.',
  },
  'request-enum-value-added': safe(
    'add',
    'A value was added to an enum in a request',
    STILL_ACCEPTED,
  ),
  'request-enum-added': {
    level: 'breaking',
    kind: 'add',
    releaseNotes: 'changed',
    title: 'A request is now limited to a list of values',
    reason: 'Old clients may send any other.',
    remedy:
      'List the values under `x-extensible-enum`, which documents them without refusing others.',
  },
  'request-constraint-changed': safe(
    'update',
    'A limit in a request changed compatibly',
    STILL_ACCEPTED,
  ),
  'request-unknown-format-added': {
    level: 'warning',
    strictLevel: 'undecided',
    kind: 'add',
    releaseNotes: 'changed',
    title: 'A request gained a format with no defined meaning',
    reason: 'Nothing says which of the old values it refuses.',
    remedy:
      'If the format only documents what was always true, nothing breaks. Say what it allows with `pattern`.',
  },
  'request-required-property-added': {
    level: 'breaking',
    kind: 'add',
    example: 'missing-property',
    title: 'A required property was added to a request',
    reason: 'Old clients do not send it.',
    remedy:
      'Make it optional, and let the server assume a value. A `default` alone does not do that.',
  },
  'request-property-became-required': {
    level: 'breaking',
    kind: 'update',
    example: 'missing-property',
    title: 'A request property became required',
    reason: 'Old clients may leave it out.',
    remedy:
      'Keep it optional, and let the server assume a value. A `default` alone does not do that.',
  },
  'request-property-became-optional': safe(
    'update',
    'A request property became optional',
    'Old clients still send it.',
  ),
  'request-property-added': {
    ...safe('add', 'An optional property was added to a request', 'Old clients leave it out.'),
    releaseNotes: 'new-property',
  },
  'request-property-constrained': {
    level: 'breaking',
    kind: 'add',
    title: 'A new request property limits a name that could hold anything',
    reason: 'In the strict model, the old schema allowed any value under that name.',
    remedy: 'Close request objects with `additionalProperties: false`, or use the practical model.',
  },
  'request-property-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A property was removed from a request',
    reason: 'Old clients may still send it, and it no longer has an effect.',
    remedy: DEPRECATE_FIRST,
  },
  'request-property-refused': {
    level: 'breaking',
    kind: 'remove',
    title: 'A request now refuses a property',
    reason: 'Old clients may still send it, and the object allows no properties but its own.',
    remedy: DEPRECATE_FIRST,
  },
  'request-object-closed': {
    level: 'warning',
    kind: 'update',
    title: 'A request object that lists its properties now limits the others',
    reason: 'Only clients that send names which the spec never had are refused.',
    remedy: 'Ignore unknown properties, or check first that no client sends any.',
  },
  'request-free-form-typed': {
    level: 'warning',
    kind: 'update',
    title: 'A free-form object in a request gained properties with schemas',
    reason: 'Old clients may send another kind of value under one of those names.',
    remedy: 'If the schemas only describe what was always expected, nothing breaks.',
  },
  'request-additional-properties-refused': {
    level: 'breaking',
    kind: 'update',
    title: 'A request now refuses properties that it does not list',
    reason: 'The old object let clients send properties with any name.',
    remedy: 'Keep `additionalProperties` as it was.',
  },
  'request-variant-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A variant was removed from a request',
    reason: 'Old clients may still send it, and no other variant accepts it.',
    remedy: DEPRECATE_FIRST,
  },
  'request-variant-absorbed': {
    level: 'breaking',
    kind: 'remove',
    title: 'A removed request variant now passes for another',
    reason: 'It is still accepted, but its own properties no longer have an effect.',
    remedy: DEPRECATE_FIRST,
  },
  'request-passes-as-other-variant': {
    level: 'warning',
    kind: 'update',
    title: 'A request is now valid only as another variant',
    reason:
      'Its own variant refuses it. The union accepts it because another variant overlaps it, ignores the property or allows anything, which the server may not do.',
    remedy: 'Keep accepting the old values, or tell the variants apart with a required tag.',
  },
  'request-contradiction-changed': {
    level: 'warning',
    kind: 'update',
    title: 'A request schema that contradicts itself changed',
    reason:
      'As written it allows no value there, so nothing valid is lost. As it was meant, the change may break clients.',
    remedy:
      'Remove the contradiction. The usual one is a closed member of `allOf`, which refuses the properties of the others.',
  },
  'request-variant-added': safe('add', 'A variant was added to a request', STILL_ACCEPTED),
  'request-variants-overlap': {
    level: 'warning',
    strictLevel: 'breaking',
    kind: 'update',
    title: 'A request now matches two branches of a `oneOf`',
    reason: 'A server that validates `oneOf` strictly refuses it.',
    remedy: 'Use `anyOf`, or give each branch a tag or a required property of its own.',
  },
  'request-schema-narrowed': {
    level: 'breaking',
    kind: 'update',
    title: 'A request schema accepts less, through several keywords together',
    reason: 'Old clients may send the value shown, and it is now refused.',
    remedy: 'Change the schema until it accepts the example.',
  },
  'request-schema-undecided': undecided('request'),
} as const satisfies Record<string, Rule>;

const responseRules = {
  'response-type-changed': {
    level: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response can have a new type',
    reason: 'Old clients expect the old type.',
    remedy: 'Keep the old type here, and add a new property of the new type.',
  },
  'response-type-narrowed': safe(
    'update',
    'The type in a response changed compatibly',
    STILL_EXPECTED,
  ),
  'response-became-nullable': {
    level: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response can now be null',
    reason: 'Old clients do not expect null.',
    remedy: 'Leave the property out instead, if it is optional, or send an empty value.',
  },
  'response-became-not-nullable': safe('update', 'A response is no longer null', STILL_EXPECTED),
  'response-enum-value-added': {
    level: 'breaking',
    kind: 'add',
    harm: 'growth',
    presets: { tolerant: 'warning' },
    title: 'A value was added to an enum in a response',
    reason: 'Old clients do not know it, and generated ones often fail to parse it.',
    remedy:
      'Send the value only to clients that ask for it. Or first replace `enum` with `x-extensible-enum`, which tells clients to expect more values, and add the value in a later pull request.',
  },
  'response-constant-changed': {
    sweep: 'values',
    level: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A constant in a response, or every value of an enum, was replaced',
    reason: 'Old clients never get a value that they know, even if they tolerate new ones.',
    remedy: 'Keep the old value here, and put the new one in a new property.',
  },
  'response-enum-opened': {
    level: 'warning',
    kind: 'update',
    harm: 'growth',
    title: 'An enum in a response was declared open',
    reason: 'Later values will not block, and clients built before this may not expect them.',
    remedy: 'Give clients time to be generated again before you add a value.',
  },
  'response-enum-value-removed': safe(
    'remove',
    'A value was removed from an enum in a response',
    STILL_EXPECTED,
  ),
  'response-enum-removed': {
    level: 'breaking',
    kind: 'remove',
    harm: 'weaker-response',
    releaseNotes: 'changed',
    title: 'A response is no longer limited to a list of values',
    reason: 'Old clients know only the listed values.',
    remedy: 'Keep the list here, and put other values in a new property.',
  },
  'response-constraint-changed': safe(
    'update',
    'A limit in a response changed compatibly',
    STILL_EXPECTED,
  ),
  'response-unknown-format-removed': {
    level: 'warning',
    strictLevel: 'undecided',
    kind: 'remove',
    harm: 'weaker-response',
    releaseNotes: 'changed',
    title: 'A response lost a format with no defined meaning',
    reason: 'Old clients may parse the value by that format.',
    remedy: 'Keep the format if the values are still the same.',
  },
  'response-required-property-removed': {
    level: 'breaking',
    kind: 'remove',
    example: 'missing-property',
    title: 'A required property was removed from a response',
    reason: 'Old clients count on it.',
    remedy: DEPRECATE_FIRST,
  },
  'response-property-became-optional': {
    level: 'breaking',
    kind: 'update',
    takesAway: true,
    harm: 'weaker-response',
    example: 'missing-property',
    title: 'A response property became optional',
    reason: 'Old clients count on it.',
    remedy: 'Keep sending it, with an empty value where there is none.',
  },
  'response-property-became-required': safe(
    'update',
    'A response property became required',
    STILL_EXPECTED,
  ),
  'response-property-added': {
    ...safe('add', 'A property was added to a response', 'Old clients ignore it.'),
    releaseNotes: 'new-property',
  },
  'response-property-removed': {
    level: 'breaking',
    kind: 'remove',
    title: 'An optional property was removed from a response',
    reason: 'Old clients that read it lose its data.',
    remedy: DEPRECATE_FIRST,
  },
  'response-property-unconstrained': {
    level: 'breaking',
    kind: 'remove',
    harm: 'weaker-response',
    title: 'The name of a removed response property can now hold anything',
    reason: 'In the strict model, an open object may carry any value under that name.',
    remedy:
      'Keep the property in the spec, or close the object with `additionalProperties: false`.',
  },
  'response-forbidden-property-added': {
    level: 'breaking',
    kind: 'add',
    harm: 'weaker-response',
    title: 'A response can have a property that the old spec ruled out',
    reason: 'The old schema forbade the name. In the strict model, so does every closed object.',
    remedy: 'Use another name, or send the property only to clients that ask for it.',
  },
  'response-closed-object-extended': {
    level: 'warning',
    kind: 'add',
    harm: 'growth',
    presets: { tolerant: 'info' },
    title: 'A closed response object can have more properties',
    reason:
      'Clients that validate responses refuse it. Most do not: generators close objects by default.',
    remedy: 'Leave `additionalProperties: false` out of objects that will grow.',
  },
  'response-additional-properties-loosened': {
    level: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response object can have other properties that the old spec ruled out',
    reason: 'Old clients expect only what `additionalProperties` described.',
    remedy:
      'Keep the schema under `additionalProperties`, marked `deprecated`, until no client needs it.',
  },
  'response-map-removed': {
    level: 'breaking',
    kind: 'remove',
    harm: 'weaker-response',
    title: 'A response object no longer describes other properties',
    reason: 'Old clients that read them lose their data.',
    remedy: 'Keep the schema under `additionalProperties`.',
  },
  'response-variant-added': {
    level: 'breaking',
    kind: 'add',
    harm: 'growth',
    presets: { tolerant: 'warning' },
    title: 'A variant was added to a response',
    reason: 'Old clients do not know it, and no old variant describes it.',
    remedy: 'Send the variant only to clients that ask for it, or from a new operation.',
  },
  'response-variant-removed': safe(
    'remove',
    'A variant was removed from a response',
    STILL_EXPECTED,
  ),
  'response-passes-as-other-variant': {
    level: 'warning',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response is now valid only as another variant',
    reason:
      'Its own old variant refuses it. The union accepts it because another variant overlaps it, ignores the property or allows anything, so clients may lose data.',
    remedy: 'Keep to the old values, or send the new ones under a new name.',
  },
  'response-contradiction-changed': {
    level: 'warning',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response schema that contradicts itself changed',
    reason:
      'As written it allows no value there, so nothing valid is lost. As it was meant, the change may break clients.',
    remedy:
      'Remove the contradiction. The usual one is a closed member of `allOf`, which refuses the properties of the others.',
  },
  'response-variant-covered': {
    level: 'warning',
    kind: 'add',
    harm: 'growth',
    title: 'A new response variant passes for an old one',
    reason:
      'Old clients accept it, but take it for another variant and drop what they do not know.',
    remedy:
      'Send the variant only to clients that ask for it, or tell the variants apart with a required tag.',
  },
  'response-variants-overlap': {
    level: 'warning',
    strictLevel: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response now matches two branches of the old `oneOf`',
    reason: 'A client that validates `oneOf` strictly refuses it.',
    remedy: 'Give each branch a tag or a required property of its own.',
  },
  'response-schema-widened': {
    level: 'breaking',
    kind: 'update',
    harm: 'weaker-response',
    title: 'A response schema allows more, through several keywords together',
    reason: 'Old clients may get the value shown, which the old spec ruled out.',
    remedy: 'Change the schema until it rules out the example.',
  },
  'response-schema-undecided': { ...undecided('response'), harm: 'weaker-response' },
} as const satisfies Record<string, Rule>;

/** One change for both directions: the data is lost whoever sends it. */
const moveRules = {
  'property-renamed': {
    level: 'breaking',
    kind: 'update',
    joins: 'rename',
    title: 'A property was renamed',
    reason:
      'What old clients send under the old name is dropped or refused, and what they read under it is gone.',
    remedy: 'Keep both names, with the old one marked `deprecated`, until no client needs it.',
  },
  'envelope-added': {
    level: 'breaking',
    kind: 'add',
    joins: 'envelope',
    title: 'Properties moved into a new object, such as `data`',
    reason: 'Old clients send and read them outside that object.',
    remedy: 'Keep them where they were too, marked `deprecated`, or offer a new operation.',
  },
  'envelope-removed': {
    level: 'breaking',
    kind: 'remove',
    joins: 'envelope',
    title: 'Properties moved out of an object, such as `data`, that was removed',
    reason: 'Old clients send and read them inside that object.',
    remedy: 'Keep the object too, marked `deprecated`, or offer a new operation.',
  },
} as const satisfies Record<string, Rule>;

const noteRules = {
  'schema-default-changed': {
    level: 'warning',
    kind: 'update',
    title: 'A default changed or was removed',
    reason: 'A client that leaves the value out gets another result.',
    remedy: 'Keep the default, and let new clients send the new value.',
  },
  'schema-default-added': {
    ...safe('add', 'A default was added', 'It documents what happens when the value is left out.'),
    releaseNotes: 'changed',
  },
  'schema-deprecated': {
    ...safe('update', 'A property or a schema was deprecated', 'It still works.'),
    category: 'deprecation',
  },
  'open-enum-changed': safe(
    'update',
    'The values of an open enum changed',
    'The list was declared open, so clients expect others.',
  ),
  'enum-members-renumbered': {
    level: 'breaking',
    kind: 'update',
    title: 'The named members of an enum have other values',
    reason: 'No value is refused, but old clients take a value for another member.',
    remedy: 'Keep the value of each member, and give new members new values.',
  },
  'quoted-number-changed': {
    level: 'warning',
    kind: 'update',
    title: 'A number gained a spelling in quotes, or that spelling was pinned down',
    reason:
      'A generator upgrade does this with no change to the server. If the server did change, old clients may break.',
    remedy: 'Check that the server still reads and writes the same text.',
  },
  'xml-name-changed': {
    level: 'breaking',
    kind: 'update',
    title: 'A value is written differently in XML',
    reason: 'Old clients write and look for the old element or attribute.',
    remedy: 'Keep the `xml` object as it was.',
  },
} as const satisfies Record<string, Rule>;

export const schemaRules = {
  ...requestRules,
  ...responseRules,
  ...constraintRules,
  ...moveRules,
  ...noteRules,
};

/** An OpenAPI schema as plain JSON Schema, adapted here and not by the engine, for Ajv, the oracle. */
import { stringify } from '../../src/document/json/stringify.js';

const IN_MAPS = ['properties', 'patternProperties'];
const IN_LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const ALONE = ['items', 'additionalProperties', 'not'];
const COPIED = [
  ...['type', 'enum', 'const', 'required', 'pattern', 'multipleOf', 'uniqueItems', 'format'],
  ...['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems'],
  ...['minProperties', 'maxProperties'],
];

export function childSchemas(node) {
  return [
    ...IN_MAPS.flatMap((key) => node.get(key)?.entries() ?? []).map(([, child]) => child),
    ...IN_LISTS.flatMap((key) => node.get(key)?.items() ?? []),
    ...ALONE.flatMap((key) => node.get(key) ?? []),
  ];
}

function hiddenNames(node, flag) {
  const schema = node.follow();
  const own = (schema.get('properties')?.entries() ?? []).filter(([, property]) =>
    [property, property.follow(), ...(property.follow().get('allOf')?.items() ?? [])].some(
      (part) => part.get(flag)?.value === true || part.follow().get(flag)?.value === true,
    ),
  );
  const inherited = schema.get('allOf')?.items() ?? [];
  return [...own.map(([name]) => name), ...inherited.flatMap((part) => hiddenNames(part, flag))];
}

function withTag(variant, option, discriminator) {
  const tags = (discriminator.get('mapping')?.entries() ?? [])
    .filter(([, target]) => target.resolve(target.value)?.follow()?.value === option.follow().value)
    .map(([tag]) => tag);
  const name = discriminator.get('propertyName').value;
  const either = tags.flatMap((tag) => [tag, ...(/^\d+$/.test(tag) ? [Number(tag)] : [])]);
  return tags.length > 0
    ? { allOf: [variant], required: [name], properties: { [name]: { enum: either } } }
    : variant;
}

/** With `loosely`, `oneOf` is read as `anyOf`, as in the practical model. */
export function plainSchema(root, direction, loosely) {
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly';
  const [names, $defs] = [new Map(), {}];
  const adapt = (node, outerHidden = []) => {
    if (typeof node.value === 'boolean') return node.value;
    const schema =
      node.reference === undefined ? inline(node, outerHidden) : referenceTo(node, outerHidden);
    return node.get('nullable')?.value === true ? { anyOf: [schema, { type: 'null' }] } : schema;
  };
  const referenceTo = (node, hidden) => {
    const target = node.resolve(node.reference);
    if (hidden.length > 0) return adapt(target, hidden);
    if (!names.has(target.value)) {
      const name = `S${names.size}`;
      names.set(target.value, name);
      $defs[name] = adapt(target);
    }
    return { $ref: `#/$defs/${names.get(target.value)}` };
  };
  const inline = (node, outerHidden) => {
    const hidden = [...outerHidden, ...hiddenNames(node, flag)];
    const schema = {};
    for (const [key, child] of node.entries()) {
      const shown = child.entries().filter(([name]) => !hidden.includes(name));
      if (COPIED.includes(key)) schema[key] = JSON.parse(stringify(child.value));
      if (ALONE.includes(key)) schema[key] = adapt(child);
      if (IN_MAPS.includes(key))
        schema[key] = Object.fromEntries(shown.map(([name, n]) => [name, adapt(n)]));
      if (IN_LISTS.includes(key)) {
        const discriminator = key.endsWith('Of') && key !== 'allOf' && node.get('discriminator');
        const members = child.items().map((member) => {
          const variant = adapt(member, key === 'allOf' ? hidden : []);
          return discriminator ? withTag(variant, member, discriminator) : variant;
        });
        if (key === 'oneOf' && loosely) schema.not = { not: { anyOf: members } };
        else schema[key] = members;
      }
    }
    // Ajv refuses to compile an empty list.
    if (schema.enum?.length === 0) return false;
    schema.required = [schema.required ?? []].flat().filter((name) => !hidden.includes(name));
    return schema;
  };
  return { allOf: [adapt(root)], $defs };
}

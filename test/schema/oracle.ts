/** Ajv as the independent oracle, and the product's answer for a schema inside an API. */
import { Validator } from '@cfworker/json-schema';
import Ajv from 'ajv/dist/2020';
import { compareDocuments } from '../../src/compare/documents.js';
import { standaloneDocument } from '../../src/document/standalone.js';

const OPTIONS = {
  strict: false,
  meta: false,
  validateSchema: false,
  validateFormats: false,
  ownProperties: true,
  code: { optimize: false },
};

/**
 * Ajv's verdict on a value, and a second validator's for where Ajv strays from the specification: it
 * counts what failed branches evaluate, and skips `contains` beside `prefixItems` in a short list.
 */
export function oraclesFor(schema) {
  // An instance keeps all that it has ever compiled.
  const validate = new Ajv(OPTIONS).compile(schema);
  const second = new Validator(structuredClone(schema), '2020-12', false);
  const secondOpinion = (value) => second.validate(value).valid;
  const first = (value) => {
    try {
      return validate(value);
    } catch {
      return secondOpinion(value);
    }
  };
  return [first, secondOpinion];
}

/** Which oracles find that the sender allows the value and the receiver refuses it. */
export function breakTest(sender, receiver) {
  const [senders, receivers] = [oraclesFor(sender), oraclesFor(receiver)];
  const holds = (value) => (index) => senders[index](value) && !receivers[index](value);
  return {
    confirms: (value) => [0, 1].some(holds(value)),
    agreeOn: (value) => [0, 1].every(holds(value)),
  };
}

/** `$ref: '#'` leads to the schema itself, and `$defs` become components. */
export function apiWith(schema, direction) {
  const text = JSON.stringify(schema)
    .replaceAll('"$ref":"#"', '"$ref":"#/$defs/Root"')
    .replaceAll('#/$defs/', '#/components/schemas/');
  const { $defs, ...Root } = JSON.parse(text);
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Root' } } };
  const post =
    direction === 'request'
      ? { requestBody: { required: true, content }, responses: { 204: {} } }
      : { responses: { 200: { content } } };
  return {
    openapi: '3.1.0',
    info: { title: 'Depot', version: '1' },
    paths: { '/crates': { post } },
    components: { schemas: { Root, ...$defs } },
  };
}

/** A validator knows no idioms, so the product must read the schema by its letter too. */
export function literalDocument(value) {
  return Object.assign(standaloneDocument(value), { isLiteralForOracle: true });
}

/** The changes above info when one schema is sent and the other receives it, both without idioms. */
export function alarms(sender, receiver, direction = 'request', model = 'practical') {
  const inTime = direction === 'request' ? [sender, receiver] : [receiver, sender];
  const [before, after] = inTime.map((schema) => literalDocument(apiWith(schema, direction)));
  return compareDocuments(before, after, { model })
    .changes.filter(({ level }) => level !== 'info')
    .map((change) => (LOSSES.includes(change.rule) ? { ...change, level: 'warning' } : change));
}

/** These block though no value is refused, so a validator cannot confirm them. */
const LOSSES = [
  'request-property-removed',
  'request-variant-absorbed',
  'response-property-removed',
  'response-map-removed',
];

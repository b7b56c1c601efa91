/** Pacts that Pact's own library wrote (see write-pacts.mjs), with PactFlow's comparator as a judge. */
import { readFileSync } from 'node:fs';
import { Comparator } from '@pactflow/openapi-pact-comparator';
import { describe, expect, test } from 'vitest';
import { schemaErrorsOf } from '../report/report-schema.js';
import { compareTexts } from '../support/specs.js';
import { depot, evidenceIn, TEXT } from './depot.js';

const EDITS = [
  ['breaking operation-removed: * refused', ({ paths }) => delete paths['/crates/{id}']],
  ['breaking operation-removed:', ({ paths }) => delete paths['/pallets']],
  [
    'breaking request-enum-value-removed: * refused',
    ({ Order }) => Order.properties.wood.enum.splice(1, 1),
  ],
  ['breaking request-enum-value-removed: * calls', ({ Order }) => Order.properties.wood.enum.pop()],
  [
    'breaking request-enum-value-removed: * refused',
    ({ list }) => list.parameters[0].schema.enum.shift(),
  ],
  [
    'breaking request-range-tightened: * refused',
    ({ list }) => Object.assign(list.parameters[1].schema, { maximum: 49 }),
  ],
  [
    'breaking request-range-tightened: * calls',
    ({ list }) => Object.assign(list.parameters[1].schema, { maximum: 50 }),
  ],
  [
    'breaking request-range-tightened: * refused',
    ({ id }) => Object.assign(id.schema, { minimum: 8 }),
  ],
  [
    'breaking request-length-tightened: * refused',
    ({ Order }) => Object.assign(Order.properties.label, { maxLength: 13 }),
  ],
  [
    'breaking request-length-tightened: * calls',
    ({ Order }) => Object.assign(Order.properties.label, { maxLength: 14 }),
  ],
  [
    'breaking request-property-became-required: * refused',
    ({ Order }) => Order.required.push('rush'),
  ],
  [
    'breaking request-property-became-required: * calls',
    ({ Order }) => Order.required.push('label'),
  ],
  [
    'breaking parameter-became-required: * refused',
    ({ list }) => Object.assign(list.parameters[2], { required: true }),
  ],
  [
    'breaking parameter-became-required: * calls',
    ({ list }) => Object.assign(list.parameters[0], { required: true }),
  ],
  ['breaking response-property-removed: * needs', ({ Crate }) => delete Crate.properties.note],
  ['breaking response-property-removed: * calls', ({ Crate }) => delete Crate.properties.colour],
  [
    'breaking response-type-changed: * needs',
    ({ Crate }) => Object.assign(Crate.properties, { id: TEXT }),
  ],
  [
    'breaking response-type-changed: * calls',
    ({ Crate }) => Object.assign(Crate.properties.colour, { type: 'integer' }),
  ],
  [
    'breaking success-status-replaced: * needs',
    ({ create }) => Object.assign(create, { responses: { 200: create.responses[201] } }),
  ],
];

/** The comparator knows no base paths. */
async function errorsOf(file, spec) {
  const oas = JSON.parse(spec);
  oas.paths = Object.fromEntries(
    Object.entries(oas.paths).map(([path, item]) => [`/v1${path}`, item]),
  );
  const errors = [];
  for await (const result of new Comparator(oas).compare(JSON.parse(readFileSync(file, 'utf8')))) {
    if (result.type === 'error') errors.push(result.message);
  }
  return errors;
}

describe.each(['v2', 'v3', 'v4'])('a pact of %s', (name) => {
  const file = `test/fixtures/pacts/${name}-depot.json`;

  test.each(EDITS)('%s (edit %#)', async (expected, edit) => {
    const report = await compareTexts(depot(), depot(edit), { consumers: file });
    expect(evidenceIn(report)).toEqual([expected.replace('*', name)]);
    const isHit = /refused|needs/.test(expected);
    expect((await errorsOf(file, depot(edit))).length > 0).toBe(isHit);
  });

  test('is counted, and the evidence names its file, line and interaction', async () => {
    const report = await compareTexts(depot(), depot(EDITS[2][1]), { consumers: file });
    expect(report.consumers).toEqual([{ name, interactions: 3, matched: 3 }]);
    const [{ line, ...evidence }] = report.changes[0].consumers;
    expect(evidence).toEqual({
      name,
      evidence: 'refused',
      interactions: 1,
      file,
      interaction: 'an order for a crate',
    });
    expect(
      readFileSync(file, 'utf8')
        .split('\n')
        .slice(line, line + 2)
        .join(),
    ).toContain('an order for a crate');
    expect(report.notes.map(({ message }) => message)).toEqual(
      name === 'v4' ? [`\`${file}\` holds 1 message. Only HTTP interactions are read.`] : [],
    );
    expect(schemaErrorsOf(report)).toEqual([]);
  });
});

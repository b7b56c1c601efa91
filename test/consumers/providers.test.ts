/** Which API a pact is evidence for. */
import { expect, test } from 'vitest';
import { localProject } from '../support/local-project.js';
import { compareWith, depot, evidenceIn, pact } from './depot.js';

const withProvider = (name, text) => JSON.stringify({ ...JSON.parse(text), provider: { name } });
const needsNote = (provider) =>
  withProvider(provider, pact('mobile', ['GET /v1/crates', {}, { body: [{ note: 'Fragile' }] }]));
const WITHOUT_NOTE = depot(({ Crate }) => delete Crate.properties.note);
const WEB = { 'web.json': pact('web', ['GET /v1/pallets']) };
const HIT = 'breaking response-property-removed: mobile needs';
const notesOf = ({ notes }) => notes.map(({ message }) => message).join('\n');

test.each([
  ['depot-service', WEB, HIT, /^$/],
  ['DepotAPIv2', WEB, HIT, /^$/],
  ['warehouse', {}, HIT, /were taken to be for `Depot`/],
  [
    'warehouse',
    WEB,
    'breaking response-property-removed:',
    /`mobile` with `warehouse` was not used/,
  ],
])('a pact with %s is never dropped in silence: %#', async (provider, others, expected, note) => {
  const files = { 'mobile.json': needsNote(provider), ...others };
  const report = await compareWith(files, depot(), WITHOUT_NOTE, {
    config: { 'consumers-complete': true },
  });
  expect(evidenceIn(report)).toEqual([expected]);
  expect(notesOf(report)).toMatch(note);
});

test.each([
  ['has', () => undefined, 'breaking response-property-removed:'],
  ['lacks', ({ paths }) => delete paths['/crates'], HIT],
])(
  'a pact with another API of the repository, which %s the operation',
  async (_, edit, expected) => {
    const billing = depot((parts) => {
      parts.spec.info.title = 'Billing';
      edit(parts);
    });
    const project = localProject({
      'a.json': depot(),
      'b.json': billing,
      'pacts/mobile.json': needsNote('Billing'),
    });
    project.write({ 'a.json': WITHOUT_NOTE });
    expect(evidenceIn(await project.report(['--consumers', 'pacts/*.json']))).toEqual([expected]);
  },
);

test('a change cannot hide a pact by giving it another provider', async () => {
  const project = localProject({
    'a.json': depot(),
    'pacts/mobile.json': needsNote('depot'),
    'pacts/web.json': WEB['web.json'],
  });
  project.write({ 'a.json': WITHOUT_NOTE, 'pacts/mobile.json': needsNote('Billing') });
  expect(evidenceIn(await project.report(['--consumers', 'pacts/*.json']))).toEqual([HIT]);
});

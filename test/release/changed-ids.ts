/** Pairs of specs for which the first release gave other ids. */
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { specText } from '../support/specs.js';

const inline = (setting, sides, root?) =>
  sides.map((side) => ({ text: specText(setting, side, root) }));

function verdict(file, name) {
  const pair = load(readFileSync(`test/fixtures/verdicts/${file}.yaml`, 'utf8'))[name];
  return inline(pair.in, [pair.old, pair.new], pair.root);
}

const WOODS = { type: 'string', enum: ['oak'] };
const PAIRS = {
  issuer: verdict('security', 'one of two issuers is dropped'),
  bodiless: verdict('messages', 'a bodiless success is added beside a default for errors'),
  xml: verdict('messages', 'an XML root is inlined under another name'),
  sunset: verdict('sunsets', "a request property's sunset is brought forward"),
  hidden: ['', '@inaccessible'].map((mark) => ({ text: `type Query { a: Int b: Int ${mark} }` })),
  untyped: inline('request', [{ properties: { a: {} } }, { type: 'string' }]),
  nullable: inline('response', [
    { type: 'string' },
    { anyOf: [{ type: 'string' }, { nullable: true }] },
  ]),
  constant: inline('response', [{ const: 'cm' }, { const: 'mm' }]),
  opened: inline('response', [
    WOODS,
    { ...WOODS, enum: ['oak', 'ash'], 'x-extensible-enum': true },
  ]),
};

/** One of the above, or a folder of test/cases. */
export function pairOf(name) {
  return PAIRS[name] ?? ['old', 'new'].map((side) => `test/cases/${name}/${side}/openapi.yaml`);
}

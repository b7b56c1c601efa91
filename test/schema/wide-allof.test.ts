/** An `allOf` so wide that examples are built and checked through an index of its members. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { Validator } from '../../src/schema/formula/validate.js';
import { isSubschema } from '../../src/schema/is-subschema.js';
import { withoutShortcuts } from '../support/shortcuts.js';
import { alarms, breakTest } from './oracle.js';

/** Every tenth property has the type `edited`. */
function wide(count, edited, more = []) {
  const members = Array.from({ length: count }, (_, at) => ({
    type: 'object',
    properties: { [`p${at}`]: { type: at % 10 === 9 ? edited : 'boolean' } },
  }));
  return { allOf: [...members, ...more] };
}

const MORE = {
  'nothing else': [],
  'required names': [{ required: ['p30', 'p2'] }],
  'a second schema for an edited property': [{ properties: { p9: { minimum: 7 } } }],
  'a least number of properties': [{ minProperties: 3 }],
  'a choice of required names': [{ anyOf: [{ required: ['p5'] }, { required: ['p6'] }] }],
  'a dependency': [{ dependentRequired: { p19: ['p20'] } }],
  'a pattern': [{ patternProperties: { '^p.9$': { maximum: -3 } } }],
};

test.each(Object.keys(MORE))(
  'with %s, each example holds and is that of a full search',
  async (name) => {
    const [sender, receiver] = ['number', 'integer'].map((type) => wide(40, type, MORE[name]));
    const { confirms } = breakTest(sender, receiver);
    for (const model of ['practical', 'strict']) {
      const examples = () =>
        alarms(sender, receiver, 'request', model).map(({ witness }) => witness.example);
      expect(examples().map(confirms)).toEqual([true, true, true, true]);
      expect(JSON.stringify(examples())).toBe(JSON.stringify(await withoutShortcuts(examples)));
    }
  },
);

test.each([
  [{ p3: true, other: 1 }, [], 'yes'],
  [{ p3: true, p39: 0.5 }, [], 'no'],
  ['text', [], 'no'],
  [{}, [{ required: ['p1'] }], 'no'],
  [{}, [{ type: 'string', properties: { p1: {} } }], 'no'],
  [{ p3: true }, [{ properties: { p1: {} }, additionalProperties: false }], 'no'],
  [{ p3: true }, [{ not: { required: ['p3'] } }], 'no'],
])('is %j valid, beside %j? %s', (value, more, verdict) => {
  expect(isSubschema({ const: value }, wide(40, 'integer', more)).verdict).toBe(verdict);
});

test('the work grows with the members, not with members times edits', () => {
  const checks = vi.spyOn(Validator.prototype, 'accepts');
  onTestFinished(() => checks.mockRestore());
  const workFor = (count) => {
    checks.mockClear();
    expect(alarms(wide(count, 'number'), wide(count, 'integer'))).toHaveLength(count / 10);
    return checks.mock.calls.length;
  };
  expect(workFor(400)).toBeLessThan(4.5 * workFor(100));
});

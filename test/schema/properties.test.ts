import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SchemaComparison } from '../../src/schema/diff/comparison.js';
import { not } from '../../src/schema/formula/schema.js';
import { isSubschema } from '../../src/schema/is-subschema.js';
import { hasUnquotedValues, pair, runs, schema, subschemasOf, value } from './arbitraries.js';
import { arrayPair, objectPair } from './dense-arbitraries.js';
import { alarms, breakTest, literalDocument } from './oracle.js';
import { REWRITES } from './rewrites.js';

const LONG = 3_600_000;
const values = fc.sample(value, { numRuns: 300, seed: 1 });
const apiPair = pair.filter((schemas) => !hasUnquotedValues(schemas));

function verdictOf(changes) {
  if (changes.some(({ level }) => level === 'breaking')) return 'no';
  return changes.some(({ level }) => level === 'undecided') ? 'unknown' : 'yes';
}

/** Whether the practical model has a value that `a` sends and `b` refuses. */
function practicalSearch(a, b, way) {
  const [sender, receiver] = [a, b].map((root) => ({
    document: literalDocument(root),
    dialect: 'openapi-3.1',
  }));
  const { prover, readers } = new SchemaComparison({ sender, receiver }, way, 'practical');
  const { kind } = prover.solver.find([
    readers.sender.schemaAt(sender.document.root),
    not(readers.receiver.schemaAt(receiver.document.root)),
  ]);
  return kind;
}

describe('isSubschema', { timeout: LONG }, () => {
  it('gives a witness that holds, or a yes that no value refutes', () => {
    const verdicts = { yes: 0, no: 0, unknown: 0 };
    const property = fc.property(pair, ([a, b]) => {
      const result = isSubschema(a, b);
      const { confirms, agreeOn } = breakTest(a, b);
      verdicts[result.verdict]++;
      if (result.verdict === 'no') expect(confirms(result.witness)).toBe(true);
      if (result.verdict === 'yes') expect(values.find(agreeOn)).toBeUndefined();
    });
    fc.assert(property, runs(500));
    expect(verdicts.unknown * 100).toBeLessThan(Math.min(verdicts.yes, verdicts.no));
  });

  it('holds a schema to be a subschema of itself, and of a union with it', () => {
    const property = fc.property(schema, (a) => {
      expect(isSubschema(a, structuredClone(a)).verdict).toBe('yes');
      const inUnion = JSON.stringify({ anyOf: [false, a] }).replaceAll('"#"', '"#/anyOf/1"');
      expect(isSubschema(a, JSON.parse(inUnion)).verdict).toBe('yes');
    });
    fc.assert(property, runs(200));
  });

  it('accepts exactly the values that the oracles accept', () => {
    const property = fc.property(schema, value, (a, given) => {
      const { confirms, agreeOn } = breakTest({ const: given }, a);
      if (isSubschema({ const: given }, a).verdict === 'no') expect(confirms(given)).toBe(true);
      else expect(agreeOn(given)).toBe(false);
    });
    fc.assert(property, runs(200));
  });
});

describe('the causes found in an API', { timeout: LONG }, () => {
  it('agree with isSubschema in the strict model, each with a whole example that holds', () => {
    const property = fc.property(apiPair, fc.constantFrom('request', 'response'), ([a, b], way) => {
      const changes = alarms(a, b, way, 'strict');
      const { verdict } = isSubschema(a, b);
      if (verdict !== 'unknown') expect(verdictOf(changes)).toBe(verdict);
      const breaks = changes.filter(({ level }) => level === 'breaking');
      const { confirms } = breaks.length > 0 ? breakTest(a, b) : {};
      for (const { witness } of breaks) expect(confirms(witness.example)).toBe(true);
    });
    fc.assert(property, runs(400));
  });

  it('agree with one search of the whole schemas in the practical model', () => {
    const property = fc.property(apiPair, fc.constantFrom('request', 'response'), ([a, b], way) => {
      const kind = practicalSearch(a, b, way);
      if (kind !== 'unknown')
        expect(verdictOf(alarms(a, b, way))).toBe(kind === 'none' ? 'yes' : 'no');
    });
    fc.assert(property, runs(400));
  });

  it.each(Object.entries({ objects: objectPair, lists: arrayPair }))(
    'miss no break and make up none in %s whose keywords bear on each other',
    (_, densePair) => {
      let breaks = 0;
      const property = fc.property(
        densePair,
        fc.constantFrom('request', 'response'),
        ([a, b], way) => {
          const [whole, told] = [isSubschema(a, b).verdict, verdictOf(alarms(a, b, way, 'strict'))];
          if (whole !== 'unknown') expect([whole, 'unknown']).toContain(told);
          const practical = alarms(a, b, way);
          for (const { level, witness } of practical)
            if (level === 'breaking') expect(witness.example).toBeDefined();
          // A search may happen on a name that a pattern under `not` allows, and that nobody declares.
          if (!JSON.stringify(a).includes('"not"') && practicalSearch(a, b, way) === 'found')
            expect(verdictOf(practical)).not.toBe('yes');
          if (told === 'no') breaks++;
        },
      );
      // Shrinking may wander into searches that run to their limit.
      fc.assert(property, { ...runs(300), endOnFailure: true });
      expect(breaks).toBeGreaterThan(runs(300).numRuns / 10);
    },
  );

  it.each(Object.keys(REWRITES))('are none when %s', (name) => {
    const rewritten = schema
      .filter((original) => !hasUnquotedValues(original))
      .map((original) => {
        const [copy, $defs] = [structuredClone(original), {}];
        const define = (part) => {
          const key = `Part${Object.keys($defs).length}`;
          $defs[key] = part;
          return { $ref: `#/$defs/${key}` };
        };
        for (const part of subschemasOf(copy)) REWRITES[name](part, define);
        return [original, { ...copy, $defs }, JSON.stringify(copy) !== JSON.stringify(original)];
      })
      .filter(([, , isChanged]) => isChanged);
    let undecided = 0;
    const property = fc.property(rewritten, ([original, rewrite]) => {
      const outcomes = [];
      for (const [a, b] of [
        [original, rewrite],
        [rewrite, original],
      ]) {
        outcomes.push(isSubschema(a, b).verdict);
        for (const direction of ['request', 'response']) {
          for (const model of ['practical', 'strict']) {
            outcomes.push(...alarms(a, b, direction, model).map(({ level }) => level));
          }
        }
      }
      // Recursion through an overlapping `oneOf` or `unevaluated*` can be past the search's limits.
      const text = JSON.stringify(original);
      const mayRunOut = text.includes('"#"') && /"oneOf"|"unevaluated/.test(text);
      const allowed = mayRunOut ? ['yes', 'unknown', 'undecided'] : ['yes'];
      expect(outcomes.filter((outcome) => !allowed.includes(outcome))).toEqual([]);
      if (outcomes.some((outcome) => outcome !== 'yes')) undecided++;
    });
    // Shrinking a schema that has to stay rewritable takes minutes.
    fc.assert(property, { ...runs(20), endOnFailure: true });
    expect(undecided).toBeLessThan(runs(20).numRuns / 100);
  });
});

import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { CASES } from '../support/cases.js';
import { bothWays } from '../support/shortcuts.js';

const OUTCOMES = {
  compatible: ['warning', 'safe'],
  blocks: ['breaking', 'undecided'],
  noticed: ['breaking', 'warning'],
};

test.each(CASES)('$name', async ({ label, sides, options }) => {
  const { maxChanges = Infinity, mentions = [] } = label;
  const report = await bothWays(() => compare(...sides, options));
  const { verdict, summary, changes } = report;
  const quiet = summary.warning > 0 ? 'warning' : 'safe';
  const allowed = OUTCOMES[label.expect] ?? [label.expect];
  expect(allowed, label.why).toContain(verdict === 'compatible' ? quiet : verdict);
  const alarms = changes.filter(({ level }) => level !== 'info');
  expect(alarms.length, 'changes above info').toBeLessThanOrEqual(maxChanges);
  const text = alarms.flatMap(({ message, detail, hint }) => [message, detail, hint]).join('\n');
  for (const words of mentions) expect(text).toContain(words);
  expect([...new Set(changes.map(({ rule }) => rule))].sort()).toEqual(label.rules);
});

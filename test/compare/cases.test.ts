import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { bothWays } from '../support/shortcuts.js';

const folder = fileURLToPath(new URL('../cases', import.meta.url));
const names = readdirSync(folder).filter((name) => name !== 'README.md');

const OUTCOMES = {
  compatible: ['warning', 'safe'],
  blocks: ['breaking', 'undecided'],
  noticed: ['breaking', 'warning'],
};

test.each(names)('%s', async (name) => {
  const label = JSON.parse(readFileSync(join(folder, name, 'case.json'), 'utf8'));
  const [before, after] = ['old', 'new'].map((side) => join(folder, name, side, 'openapi.yaml'));
  const { model, preset, maxChanges = Infinity, mentions = [] } = label;
  const run = () => compare(before, after, { model, preset, date: '2026-06-01' });
  const report = await bothWays(run);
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

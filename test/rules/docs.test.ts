/** Writes docs/rules.md when run with `-u`, and otherwise fails if that page is stale. */
import { readFileSync } from 'node:fs';
import { markdownTable } from 'markdown-table';
import { expect, test } from 'vitest';
import { areas, catalogue, docsUrl } from '../../src/rules/catalogue/index.js';

const INTRODUCTION = `# Rules

<!-- Generated from src/rules by \`npx vitest run test/rules/docs -u\`. -->

Every change in a report names one of these rules. *Request* and *response* go by who sends: the client or the server. A webhook's payload therefore counts as a response. [What counts as breaking](semantics.md) explains the levels and the two models.`;

function levelOf({ level, strictLevel }) {
  return strictLevel && strictLevel !== level ? `${level} (strict: ${strictLevel})` : level;
}

function entry([id, rule]) {
  const remedy = rule.remedy ? [`**To stay compatible:** ${rule.remedy}`] : [];
  return [`### ${id}`, `${rule.title}. Level: ${levelOf(rule)}.`, rule.reason, ...remedy];
}

function section([title, rules]) {
  const entries = Object.entries(rules);
  const rows = entries.map(([id, rule]) => [`[${id}](#${id})`, levelOf(rule), rule.title]);
  const table = markdownTable([['Rule', 'Level', 'Situation'], ...rows], {
    alignDelimiters: false,
  });
  return [`## ${title}`, table, ...entries.flatMap(entry)];
}

const page = `${[INTRODUCTION, ...Object.entries(areas).flatMap(section)].join('\n\n')}\n`;

test('docs/rules.md is what the catalogue says', async () => {
  await expect(page).toMatchFileSnapshot('../../docs/rules.md');
});

test('each rule is in one area, and its link leads to its entry', () => {
  const listed = Object.values(areas).flatMap(Object.keys);
  expect(listed.toSorted()).toEqual(Object.keys(catalogue).sort());
  for (const id of listed) expect(page).toContain(`\n### ${new URL(docsUrl(id)).hash.slice(1)}\n`);
});

test('every rule that can rise above info has a remedy', () => {
  const lacking = Object.entries(catalogue).filter(
    ([, { level, strictLevel = level, remedy }]) =>
      (level !== 'info' || strictLevel !== 'info') && !remedy,
  );
  expect(lacking.map(([id]) => id)).toEqual([]);
});

test.each(['semantics.md', 'migrating.md'])('docs/%s links only to rules that exist', (name) => {
  const text = readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
  const linked = [...text.matchAll(/\(rules\.md#([\w-]+)\)/g)].map((match) => match[1]);
  expect(linked.length).toBeGreaterThan(0);
  expect(linked.filter((id) => !Object.hasOwn(catalogue, id))).toEqual([]);
});

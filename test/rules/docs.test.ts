/** Writes docs/rules.md when run with `-u`, and otherwise fails if that page is stale. */
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { mergeSettings } from '../../src/policy/config/layers.js';
import { COUNTERPARTS as OASDIFF } from '../../src/policy/config/oasdiff-checks.js';
import { COUNTERPARTS as SWAGGER_DIFF } from '../../src/policy/config/swagger-diff.js';
import { PRESET_NAMES } from '../../src/policy/settings.js';
import { areas, catalogue, docsUrl } from '../../src/rules/catalogue/index.js';
import { table } from '../support/manual.js';

const INTRODUCTION = `# Rules

<!-- Generated from src/rules by \`npx vitest run test/rules/docs -u\`. -->

Every change in a report names one of these rules. *Request* and *response* go by who sends: the client or the server. A webhook's payload therefore counts as a response. See also [the levels](reports.md#levels) and [the two models](semantics.md#the-two-models).`;

const link = (id) => `[${id}](#${id})`;
const links = (ids) => ids.map(link).join(', ');

function levelOf({ level, strictLevel }) {
  return strictLevel && strictLevel !== level ? `${level} (strict: ${strictLevel})` : level;
}

function entry([id, rule]) {
  const remedy = rule.remedy ? [`**To stay compatible:** ${rule.remedy}`] : [];
  return [`### ${id}`, `${rule.title}. Level: ${levelOf(rule)}.`, rule.reason, ...remedy];
}

function section([title, rules]) {
  const entries = Object.entries(rules);
  const rows = entries.map(([id, rule]) => [link(id), levelOf(rule), rule.title]);
  return [`## ${title}`, table(['Rule', 'Level', 'Situation'], rows), ...entries.flatMap(entry)];
}

function presets() {
  const under = PRESET_NAMES.filter((preset) => preset !== 'deprecate-first').map((preset) => ({
    preset,
    levels: mergeSettings([{ preset }]).rules,
  }));
  const rows = Object.entries(catalogue)
    .map(([id, { level }]) => [link(id), level, ...under.map(({ levels }) => levels[id] ?? level)])
    .filter(([, ...levels]) => new Set(levels).size > 1);
  return [
    '## Presets',
    'These rules have another level under a [preset](adopting.md#choose-a-policy). Under `sdk`, a removal also blocks after a deprecation.',
    table(['Rule', 'No preset', ...under.map(({ preset }) => `\`${preset}\``)], rows),
  ];
}

function otherTools() {
  const listed = load(readFileSync('test/rules/other-tools.yaml', 'utf8'));
  const tools = [
    ['oasdiff', OASDIFF.map((row) => [[...row.errors, ...row.others].join(', '), links(row.ours)])],
    ['swagger-diff 0.6', SWAGGER_DIFF.map((row) => [row[0].join(', '), links(row[1])])],
    ...Object.entries(listed).map(([tool, rules]) => [
      tool,
      Object.entries(rules).map(([id, ours]) => [
        id,
        ours.replace(/\[(.+?)\]/g, (_, our) => link(our)),
      ]),
    ]),
  ];
  return [
    '## Rules of other tools',
    'The levels are ours, so a change that another tool blocks may be safe here. api-smart-diff has classes in place of rules, which correspond to the `category` of a change.',
    ...tools.flatMap(([tool, rows]) => [`### ${tool}`, table(['There', 'Here'], rows)]),
  ];
}

const parts = [
  INTRODUCTION,
  ...Object.entries(areas).flatMap(section),
  ...presets(),
  ...otherTools(),
];
const page = `${parts.join('\n\n')}\n`;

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

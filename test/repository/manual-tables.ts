/** The manual's reference tables, made from the source. */
import { load } from 'js-yaml';
import { LIMITS } from '../../src/base/limits.js';
import { WORK_LIMITS } from '../../src/base/work-limits.js';
import { read, table } from '../support/manual.js';

const action = load(read('action.yml'));
const config = JSON.parse(read('schemas/config.schema.json'));
const perApi = config.properties.apis.items.properties;

/** Where the manual says more about an input or a key. */
const HOMES = {
  accept: 'accepting.md#in-the-config',
  'accept-label': 'accepting.md#with-the-label',
  'allowed-hosts': 'formats.md#references',
  apis: 'adopting.md#a-monorepo',
  approvers: 'accepting.md#approvers',
  base: 'releasing.md#baselines',
  compatibility: 'formats.md#json-schema',
  consumers: 'deprecating.md#consumers',
  'consumers-complete': 'deprecating.md#consumers',
  exclude: 'adopting.md#which-specs-are-checked',
  generate: 'builds.md#generated-specs',
  headers: 'releasing.md#urls',
  hosts: 'releasing.md#urls',
  lifecycle: 'deprecating.md#sunset-dates',
  model: 'semantics.md#the-two-models',
  modules: 'extensions.md#extensions',
  preset: 'adopting.md#choose-a-policy',
  spec: 'adopting.md#which-specs-are-checked',
  validate: 'formats.md#flaws-in-a-spec',
  versioning: 'releasing.md#versions',
};

const code = (text) => `\`${text}\``;

/** The descriptions are plain text, in which Markdown would take `*` for emphasis. */
const asMarkdown = (text) =>
  text.replace(
    /(`.*?`)|"(.*?)"|([\w/]*[*$][\w*]*)/g,
    (_, span, quoted, word) => span ?? code(quoted ?? word),
  );

function described(heading, members) {
  const rows = members
    .filter(([, { description }]) => description)
    .map(([name, member]) => {
      const values = member.enum ?? member.anyOf?.[0].enum;
      const meaning = asMarkdown(member.description);
      return [
        HOMES[name] ? `[${code(name)}](${HOMES[name]})` : code(name),
        values ? `${meaning} Values: ${values.map(code).join(', ')}.` : meaning,
      ];
    });
  return table([heading, 'Meaning'], rows);
}

const keys = Object.entries(config.properties);
const count = (number) => number.toLocaleString('en');

const TABLES = {
  inputs: described('Input', Object.entries(action.inputs)),
  outputs: described('Output', Object.entries(action.outputs)),
  keys: described(
    'Key',
    keys.filter(([name]) => !perApi[name]),
  ),
  settings: described(
    'Key',
    keys.filter(([name]) => perApi[name]),
  ),
  ignore: described('Selector', Object.entries(config.definitions.ignore.properties)),
  limits: table(
    ['Limit', 'Value', 'Past it'],
    [
      ['Size of a file', `${LIMITS.fileBytes / 2 ** 20} MB`, 'Error'],
      ['Files in a spec', count(LIMITS.files), 'Error'],
      ['Levels of nesting', count(LIMITS.nesting), 'Error'],
      ['Values that YAML aliases repeat', count(LIMITS.aliasedValues), 'Error'],
      ['Parts of operations that `$ref` repeats', count(LIMITS.repeatedParts), 'Error'],
      ['Steps of search', count(WORK_LIMITS.steps), 'Further edits may be undecided'],
      ['Pairs of schemas that differ', count(WORK_LIMITS.pairs), 'The comparison stops'],
      [
        'Schemas between changes and their messages',
        count(WORK_LIMITS.traced),
        'The comparison stops',
      ],
      [
        'Changes above `info`, times the messages that they affect',
        count(WORK_LIMITS.uses),
        'The comparison is incomplete',
      ],
      [
        'Members of lists that are compared again',
        count(WORK_LIMITS.members),
        'The comparison is incomplete, unless the edits are safe',
      ],
      [
        'Rounds of checks in `deprecations`',
        `${WORK_LIMITS.removalRounds}, or ${count(WORK_LIMITS.removalKeys)} divided by the spec's keys if that is more`,
        'What is left is listed as not removable',
      ],
    ],
  ),
};

/** The page with a fresh table under each comment such as `<!--inputs-->`. */
export const withTables = (page) =>
  page.replace(
    /^<!--(\w+)-->\n(?:\n(?:\|.*\n)+)?/gm,
    (_, name) => `<!--${name}-->\n\n${TABLES[name].trim()}\n`,
  );

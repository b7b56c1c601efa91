/** The files that `init` writes. */
import { dump } from 'js-yaml';
import { DOCS_URL, HOME_REF, HOME_REPOSITORY } from '../base/home.js';
import type { Config } from '../policy/settings.js';

export const WORKFLOW_FILE = '.github/workflows/api-compat.yml';

/** The manual's workflow for forks listens to this name. */
export function workflowText(runsCommands: boolean): string {
  const setUp = '      # Here, install what the "generate" commands of the config need.\n';
  return `name: API compatibility
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
permissions: { contents: read, pull-requests: write, checks: write }
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
${runsCommands ? setUp : ''}      - uses: ${HOME_REPOSITORY}@${HOME_REF}
`;
}

export function yamlOf(config: Config): string {
  return dump(config, { lineWidth: -1 });
}

/** Settings that were read from another tool's config. */
export interface CarriedOver {
  readonly file: string;
  readonly config: Config;
}

/** `specs` are examples for the list under `apis`. */
export function configText(specs: readonly string[], carried?: CarriedOver): string {
  const written = (path: string): string =>
    /^[a-z_][\w./-]*$/i.test(path) ? path : JSON.stringify(path);
  const { 'fail-on': failOn = 'breaking', ...others } = carried?.config ?? {};
  const hasOthers = carried && Object.keys(others).length > 0;
  const rest = [
    '# versioning: semver\n',
    others.rules ? '' : '# rules:\n#   operation-id-changed: breaking\n',
    others.ignore ? '' : '# ignore:\n#   - extensions: x-internal\n',
    hasOthers ? `\n# From ${carried.file}:\n${yamlOf(others)}` : '',
  ];
  return `# yaml-language-server: $schema=https://raw.githubusercontent.com/${HOME_REPOSITORY}/${HOME_REF}/schemas/config.schema.json
# Every key is explained at ${DOCS_URL}/configuration.md
version: 1

# Every spec in the repository is checked, also one that is added later. To leave some out:
# exclude: [examples]

# With a list like this, only the specs on it are checked, and each can have settings of its own.
# apis:
${specs.map((path) => `#   - spec: ${written(path)}`).join('\n')}

# Whatever is removed must have been marked deprecated in an earlier change. If your clients allow
# new enum values and variants in responses:
# preset: tolerant

model: practical
fail-on: ${failOn}

${rest.join('')}`;
}

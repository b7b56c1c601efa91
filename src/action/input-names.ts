/** The names of the inputs, and those that compaREST and oasdiff give them. */
import { getInput } from '@actions/core';
import { InputError } from '../base/errors.js';
import { nearestName } from '../base/suggest.js';
import { code } from '../base/text.js';

/** Each input with its other names. A test holds this against action.yml. */
const INPUTS = {
  spec: ['new', 'revision'],
  base: ['old'],
  headers: [],
  generate: [],
  config: [],
  model: [],
  preset: [],
  consumers: [],
  'consumers-complete': [],
  'fail-on': [],
  comment: [],
  'check-name': [],
  name: ['project_name'],
  footer: [],
  sha: [],
  'accept-label': [],
  approvers: [],
  validate: [],
  'allowed-hosts': [],
  token: ['github_token'],
  repo: [],
} as const;

export type InputName = keyof typeof INPUTS;

export const INPUT_NAMES: readonly string[] = Object.entries(INPUTS).flat(2);

/** The value under any of the input's names, or the empty string. */
export function inputValue(name: InputName): string {
  const [first = name, ...others] = [name, ...INPUTS[name]].filter((each) => getInput(each));
  const other = others.find((each) => getInput(each) !== getInput(first));
  if (other === undefined) return getInput(first);
  throw new InputError(
    `"${first}" and "${other}" are names of one input, but have different values; keep one`,
  );
}

/** No error, because a job's own variable `INPUT_DIR` looks the same as an input `dir`. */
export function remarksOnUnknownInputs(): string[] {
  return Object.entries(process.env).flatMap(([variable, value]) => {
    const name = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
    if (!name || !value || INPUT_NAMES.includes(name)) return [];
    const guess = nearestName(name, INPUT_NAMES);
    const advice = guess ? ` Did you mean ${code(guess)}?` : '';
    return `There is no input ${code(name)}, so it had no effect.${advice}`;
  });
}

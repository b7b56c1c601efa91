/** Checks of option values, shared by the front ends. `name` is the option as the user spells it. */

import { InputError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import { listed, PRESET_NAMES, type Settings } from '../policy/settings.js';

export const MODELS = ['practical', 'strict'] as const;
export const COMPATIBILITIES = ['backward', 'forward', 'full'] as const;

export function checkedChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((known) => known === value);
  if (choice !== undefined || value === undefined) return choice;
  const known = listOf(choices, 'or', choices.length);
  throw new InputError(`${name} must be ${known}, not ${JSON.stringify(value)}`);
}

export function checkedPresets(name: string, value: unknown): Settings['preset'] {
  return listed(value).flatMap((one) => checkedChoice(name, one, PRESET_NAMES) ?? []);
}

export function checkedDate(name: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (new Date(`${value}T00:00:00Z`).toJSON()?.slice(0, 10) === value) return value;
  throw new InputError(`${name} must be a day written as YYYY-MM-DD, not ${JSON.stringify(value)}`);
}

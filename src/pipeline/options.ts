/** The options that the front ends share. `name` is an option as the user spells it. */

import { InputError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { type DocumentKind, kindOf } from '../document/kind.js';
import { NO_POLICY, type Policy } from '../policy/policy.js';
import { listed, PRESET_NAMES, type Settings } from '../policy/settings.js';
import type { Report } from '../report/report.js';
import { type ApiInput, type RunOptions, run } from './run.js';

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

interface GivenOptions {
  readonly compatibility?: string;
  readonly validate?: boolean;
  readonly consumers?: unknown;
  readonly consumersComplete?: boolean;
}

type Option = keyof GivenOptions;

/** Names an option as the front end's user writes it. `dashed` is its name as a flag or an input. */
type Spelling = (dashed: string, option: Option) => string;

/** An option that can affect none of the inputs is refused. A config may set it all the same. */
const ONLY_FOR = [
  ['compatibility', ['json-schema'], 'a stand-alone JSON Schema'],
  ['validate', ['openapi'], 'an OpenAPI spec'],
  ['consumers', ['openapi', 'graphql'], 'an OpenAPI spec or a GraphQL schema'],
] satisfies [Option, DocumentKind[], string][];

function isSet(value: unknown): boolean {
  return listed(value).some(Boolean);
}

export function refuseCompleteWithoutConsumers(
  { consumers, consumersComplete }: GivenOptions,
  policy: Policy,
  spell: Spelling,
): void {
  const configured = [policy.forApi([]), ...policy.apis, ...policy.gateways];
  if (!consumersComplete || isSet(consumers) || configured.some((one) => isSet(one.consumers)))
    return;
  throw new InputError(
    `${spell('consumers-complete', 'consumersComplete')} has no effect without consumers. Name them with ${spell('consumers', 'consumers')} or in the config`,
  );
}

/** Runs with the options that the user has `given`. Throws once the last API has shown its kind. */
export async function runRefusingIdle(
  apis: readonly ApiInput[],
  options: RunOptions,
  given: GivenOptions,
  spell: Spelling,
): Promise<Report> {
  refuseCompleteWithoutConsumers(given, options.policy ?? NO_POLICY, spell);
  const seen: (DocumentKind | undefined)[] = [];
  const onCompared = (comparison: ComparisonResult): void => {
    options.onCompared?.(comparison);
    const document = comparison.new ?? comparison.old;
    if (seen.push(document && kindOf(document)) < apis.length || seen.includes(undefined)) return;
    for (const [option, kinds, noun] of ONLY_FOR) {
      if (!isSet(given[option]) || kinds.some((kind) => seen.includes(kind))) continue;
      throw new InputError(`${spell(option, option)} has no effect here: it is only for ${noun}`);
    }
  };
  return run(apis, { ...options, onCompared });
}

interface RepeatableComparison extends Pick<Settings, 'model' | 'preset' | 'compatibility'> {
  /** One spec of the repository, or the old and the new one. */
  readonly operands: readonly string[];
  readonly base?: readonly string[];
  readonly target?: string;
  readonly config?: string;
  readonly generate?: string;
  readonly consumers?: readonly string[];
  readonly consumersComplete?: boolean;
  readonly failOn?: string;
}

/** A URL's user or query may hold a token, and so may a command. Neither is repeated. */
function withoutSecrets(text: string): string {
  return /:\/\/.*[?@]/.test(text) ? 'URL' : text;
}

/** The arguments that repeat a comparison, for the `accept` command that a report suggests. */
export function repeatArguments(comparison: RepeatableComparison): string[] {
  const { operands, base, target, config, generate, model, preset, compatibility } = comparison;
  const flags = {
    base,
    target,
    config,
    generate: generate && 'COMMAND',
    model,
    preset,
    compatibility,
    consumers: comparison.consumers,
    'fail-on': comparison.failOn === 'warning' ? 'warning' : undefined,
  };
  return [
    ...operands,
    ...Object.entries(flags).flatMap(([name, values]) =>
      listed<string>(values).flatMap((value) => [`--${name}`, value]),
    ),
    ...(comparison.consumersComplete ? ['--consumers-complete'] : []),
  ].map(withoutSecrets);
}

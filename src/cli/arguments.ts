import { parseArgs } from 'node:util';
import { InputError } from '../base/errors.js';
import { nearestName } from '../base/suggest.js';
import {
  COMPATIBILITIES,
  checkedChoice,
  checkedDate,
  checkedPresets,
  MODELS,
} from '../pipeline/options.js';
import type { Settings } from '../policy/settings.js';
import { FORMATS, type Format, type RenderOptions } from '../report/options.js';
import type { FailOn } from '../report/verdict.js';
import type { Model } from '../rules/rule.js';

const FLAGS = {
  format: { type: 'string' },
  output: { type: 'string' },
  config: { type: 'string' },
  base: { type: 'string', multiple: true },
  generate: { type: 'string' },
  header: { type: 'string', multiple: true },
  compatibility: { type: 'string' },
  model: { type: 'string' },
  preset: { type: 'string', multiple: true },
  'fail-on': { type: 'string' },
  'only-breaking': { type: 'boolean' },
  silent: { type: 'boolean' },
  style: { type: 'string' },
  view: { type: 'string' },
  'mark-key': { type: 'string' },
  validate: { type: 'boolean' },
  date: { type: 'string' },
  'allow-host': { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

export interface Arguments {
  readonly operands: readonly string[];
  readonly format?: Format | 'merged';
  readonly output?: string;
  readonly config?: string;
  readonly base?: readonly string[];
  readonly generate?: string;
  readonly headers?: readonly string[];
  readonly compatibility?: (typeof COMPATIBILITIES)[number];
  readonly model?: Model;
  readonly preset?: Settings['preset'];
  readonly failOn?: FailOn;
  readonly onlyBreaking?: boolean;
  readonly silent?: boolean;
  readonly style?: RenderOptions['style'];
  readonly view?: RenderOptions['view'];
  readonly markKey?: string;
  readonly validate?: boolean;
  readonly date?: string;
  readonly allowedHosts?: readonly string[];
  readonly help?: boolean;
  readonly version?: boolean;
}

export function usageError(reason: string): InputError {
  return new InputError(`${reason}. See api-compat --help.`);
}

/** The strict mode of `parseArgs` finds the same mistakes, but its messages are for programmers. */
function checkFlags(args: string[]): void {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const guess = nearestName(name, Object.keys(FLAGS));
      throw usageError(`unknown option ${rawName}${guess ? ` (did you mean --${guess}?)` : ''}`);
    }
    const takesValue = FLAGS[name as keyof typeof FLAGS].type === 'string';
    const lacksValue = !value || (!inlineValue && /^-./.test(value));
    if (takesValue && lacksValue) throw usageError(`${rawName} needs a value`);
    if (!takesValue && value !== undefined) throw usageError(`${rawName} takes no value`);
  }
}

function commaSeparated(values: readonly string[] | undefined): string[] | undefined {
  return values?.flatMap((value) => value.split(/\s*,\s*/));
}

export function parseArguments(args: string[]): Arguments {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  return {
    operands: positionals,
    format: checkedChoice('--format', values.format, [...FORMATS, 'merged']),
    output: values.output,
    config: values.config,
    base: values.base,
    generate: values.generate,
    headers: values.header,
    compatibility: checkedChoice('--compatibility', values.compatibility, COMPATIBILITIES),
    model: checkedChoice('--model', values.model, MODELS),
    preset: checkedPresets('--preset', commaSeparated(values.preset)),
    failOn: checkedChoice('--fail-on', values['fail-on'], ['breaking', 'warning', 'never']),
    onlyBreaking: values['only-breaking'],
    silent: values.silent,
    style: checkedChoice('--style', values.style, ['folding', 'headers']),
    view: checkedChoice('--view', values.view, ['change', 'operation']),
    markKey: values['mark-key'],
    validate: values.validate,
    date: checkedDate('--date', values.date),
    allowedHosts: commaSeparated(values['allow-host']),
    help: values.help,
    version: values.version,
  };
}

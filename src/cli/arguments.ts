import { extname } from 'node:path';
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
import { FLAGS, type Flag } from './flags.js';

type FlagValues = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

/** The flags whose values are checked, or go by another name. */
interface CheckedFlags {
  readonly operands: readonly string[];
  /** Those that were given. */
  readonly flags: readonly Flag[];
  /** The old and the new spec, when flags name them. There are no operands then. */
  readonly pair?: readonly [string, string];
  readonly format?: Format | 'merged';
  readonly headers?: readonly string[];
  readonly compatibility?: (typeof COMPATIBILITIES)[number];
  readonly model?: Model;
  readonly preset?: Settings['preset'];
  readonly consumersComplete?: boolean;
  readonly failOn?: FailOn;
  readonly onlyBreaking?: boolean;
  readonly style?: RenderOptions['style'];
  readonly view?: RenderOptions['view'];
  readonly markKey?: string;
  readonly allowedHosts?: readonly string[];
  readonly rules?: readonly string[];
  readonly last?: number;
}

export type Arguments = CheckedFlags & Readonly<Omit<FlagValues, keyof CheckedFlags>>;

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
    const takesValue = FLAGS[name as Flag].type === 'string';
    const lacksValue = !value || (!inlineValue && /^-./.test(value));
    if (name === 'reason' && !value) {
      throw usageError('--reason is empty: say between the quotes why the change may be made');
    }
    if (takesValue && lacksValue) throw usageError(`${rawName} needs a value`);
    if (!takesValue && value !== undefined) throw usageError(`${rawName} takes no value`);
  }
}

function commaSeparated(values: readonly string[] | undefined): string[] | undefined {
  return values?.flatMap((value) => value.split(/\s*,\s*/));
}

function checkedCount(name: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^0*[1-9]\d*$/.test(value)) return Number(value);
  throw usageError(`${name} must be a whole number above 0, not ${JSON.stringify(value)}`);
}

/** The value that several names of one option agree on. */
function agreed(what: string, values: readonly (string | undefined)[]): string | undefined {
  const [value, other] = new Set(values.filter((each) => each !== undefined));
  if (other === undefined) return value;
  throw usageError(`${what} is given twice, as "${value}" and as "${other}"`);
}

function pairOf(values: FlagValues, operands: readonly string[]): Arguments['pair'] {
  const old = agreed('the old spec', [values.old, values['old-api'], values.client].flat());
  const next = agreed('the new spec', [values.new, values['new-api'], values.server].flat());
  if (old === undefined && next === undefined) return undefined;
  if (old !== undefined && next !== undefined && operands.length === 0) return [old, next];
  throw usageError(
    '--old (-c, --client, --old-api) and --new (-s, --server, --new-api) go together, with no command or other spec',
  );
}

function styleOf(values: FlagValues): Arguments['style'] {
  const style = agreed('the style', [
    values.style,
    values['header-style'] ? 'headers' : undefined,
    values['folding-block-quotes-style'] ? 'folding' : undefined,
  ]);
  return checkedChoice('--style', style, ['folding', 'headers']);
}

/** compaREST's styles are for the Markdown that it prints. */
function formatNameOf(values: FlagValues): string | undefined {
  const hasStyle = values['header-style'] || values['folding-block-quotes-style'];
  return values.format?.toLowerCase() ?? (hasStyle && !values.output ? 'markdown' : undefined);
}

/** `comparest -c old -s new -o report` writes `report.html`, and later steps look for that. */
function outputFileOf({ output, client, format }: FlagValues): string | undefined {
  if (!output || !client || format || extname(output) || /^-$|^\/dev\//.test(output)) return output;
  return `${output}.html`;
}

export function parseArguments(args: string[]): Arguments {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.all && values['only-breaking']) {
    throw usageError('--all and --only-breaking exclude each other');
  }
  return {
    ...values,
    operands: positionals,
    flags: Object.keys(values) as Flag[],
    pair: pairOf(values, positionals),
    format: checkedChoice('--format', formatNameOf(values), [...FORMATS, 'merged']),
    output: outputFileOf(values),
    headers: values.header,
    compatibility: checkedChoice('--compatibility', values.compatibility, COMPATIBILITIES),
    model: checkedChoice('--model', values.model, MODELS),
    preset: checkedPresets('--preset', commaSeparated(values.preset)),
    consumersComplete: values['consumers-complete'],
    failOn: checkedChoice('--fail-on', values['fail-on'], ['breaking', 'warning', 'never']),
    onlyBreaking: values['only-breaking'],
    style: styleOf(values),
    view: checkedChoice('--view', values.view, ['change', 'operation']),
    markKey: values['mark-key'],
    date: checkedDate('--date', values.date),
    allowedHosts: commaSeparated(values['allow-host']),
    until: checkedDate('--until', values.until),
    rules: commaSeparated(values.rule),
    last: checkedCount('--last', values.last),
  };
}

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

const FLAGS = {
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  config: { type: 'string' },
  base: { type: 'string', multiple: true },
  target: { type: 'string' },
  generate: { type: 'string' },
  header: { type: 'string', multiple: true },
  compatibility: { type: 'string' },
  model: { type: 'string' },
  preset: { type: 'string', multiple: true },
  consumers: { type: 'string', multiple: true },
  'consumers-complete': { type: 'boolean' },
  'fail-on': { type: 'string' },
  'only-breaking': { type: 'boolean' },
  silent: { type: 'boolean' },
  style: { type: 'string' },
  view: { type: 'string' },
  'mark-key': { type: 'string' },
  validate: { type: 'boolean' },
  date: { type: 'string' },
  'allow-host': { type: 'string', multiple: true },
  reason: { type: 'string' },
  until: { type: 'string' },
  rule: { type: 'string', multiple: true },
  api: { type: 'string' },
  prune: { type: 'boolean' },
  tags: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
  // The flags of other tools.
  old: { type: 'string', multiple: true },
  'old-api': { type: 'string', multiple: true },
  client: { type: 'string', multiple: true, short: 'c' },
  new: { type: 'string', multiple: true },
  'new-api': { type: 'string', multiple: true },
  server: { type: 'string', multiple: true, short: 's' },
  all: { type: 'boolean' },
  'header-style': { type: 'boolean' },
  'folding-block-quotes-style': { type: 'boolean' },
  // The exit status always gives the verdict.
  'signal-exit-code': { type: 'boolean' },
} as const;

export type Flag = keyof typeof FLAGS;

type FlagValues = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export interface Arguments {
  readonly operands: readonly string[];
  /** Those that were given. */
  readonly flags: readonly Flag[];
  /** The old and the new spec, when flags name them. There are no operands then. */
  readonly pair?: readonly [string, string];
  readonly format?: Format | 'merged';
  readonly output?: string;
  readonly config?: string;
  readonly base?: readonly string[];
  readonly target?: string;
  readonly generate?: string;
  readonly headers?: readonly string[];
  readonly compatibility?: (typeof COMPATIBILITIES)[number];
  readonly model?: Model;
  readonly preset?: Settings['preset'];
  readonly consumers?: readonly string[];
  readonly consumersComplete?: boolean;
  readonly failOn?: FailOn;
  readonly onlyBreaking?: boolean;
  readonly silent?: boolean;
  readonly style?: RenderOptions['style'];
  readonly view?: RenderOptions['view'];
  readonly markKey?: string;
  readonly validate?: boolean;
  readonly date?: string;
  readonly allowedHosts?: readonly string[];
  readonly reason?: string;
  readonly until?: string;
  readonly all?: boolean;
  readonly rules?: readonly string[];
  readonly api?: string;
  readonly prune?: boolean;
  readonly tags?: string;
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
    operands: positionals,
    flags: Object.keys(values) as Flag[],
    pair: pairOf(values, positionals),
    format: checkedChoice('--format', formatNameOf(values), [...FORMATS, 'merged']),
    output: outputFileOf(values),
    config: values.config,
    base: values.base,
    target: values.target,
    generate: values.generate,
    headers: values.header,
    compatibility: checkedChoice('--compatibility', values.compatibility, COMPATIBILITIES),
    model: checkedChoice('--model', values.model, MODELS),
    preset: checkedPresets('--preset', commaSeparated(values.preset)),
    consumers: values.consumers,
    consumersComplete: values['consumers-complete'],
    failOn: checkedChoice('--fail-on', values['fail-on'], ['breaking', 'warning', 'never']),
    onlyBreaking: values['only-breaking'],
    silent: values.silent,
    style: styleOf(values),
    view: checkedChoice('--view', values.view, ['change', 'operation']),
    markKey: values['mark-key'],
    validate: values.validate,
    date: checkedDate('--date', values.date),
    allowedHosts: commaSeparated(values['allow-host']),
    reason: values.reason,
    until: checkedDate('--until', values.until),
    all: values.all,
    rules: commaSeparated(values.rule),
    api: values.api,
    prune: values.prune,
    tags: values.tags,
    help: values.help,
    version: values.version,
  };
}

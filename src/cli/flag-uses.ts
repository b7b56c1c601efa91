/** Where each flag has an effect. Elsewhere it is an error, so that nobody relies on it in vain. */
import { listOf } from '../base/prose.js';
import { FORMATS } from '../report/options.js';
import { type Arguments, type Flag, usageError } from './arguments.js';
import { formatOf } from './output.js';

interface FlagUse {
  /** `check` also stands for `<old> <new>` and `[spec]`. */
  readonly commands: readonly string[];
  readonly formats?: readonly ReturnType<typeof formatOf>[];
}

const CHECK = { commands: ['check'] };
const ACCEPT = { commands: ['accept'] };
const JUDGING = { commands: ['check', 'accept'] };
const COMPARING = { commands: ['check', 'accept', 'changelog'] };
const READING = { commands: [...COMPARING.commands, 'snapshot'] };
const WRITING = { commands: ['check', 'changelog', 'snapshot'] };

const USES: Record<Exclude<Flag, 'help' | 'version'>, FlagUse> = {
  format: { commands: [...WRITING.commands, 'explain', 'rules'] },
  output: WRITING,
  config: READING,
  header: READING,
  'allow-host': READING,
  silent: READING,
  base: COMPARING,
  target: COMPARING,
  generate: COMPARING,
  compatibility: COMPARING,
  model: { commands: [...COMPARING.commands, 'rules'] },
  preset: COMPARING,
  consumers: COMPARING,
  'consumers-complete': COMPARING,
  date: COMPARING,
  'fail-on': JUDGING,
  validate: JUDGING,
  all: JUDGING,
  'only-breaking': { ...CHECK, formats: FORMATS },
  style: { ...CHECK, formats: ['markdown'] },
  view: { ...CHECK, formats: ['text', 'markdown'] },
  'mark-key': { ...CHECK, formats: ['merged'] },
  reason: ACCEPT,
  until: ACCEPT,
  rule: ACCEPT,
  api: ACCEPT,
  prune: ACCEPT,
  tags: { commands: ['changelog', 'accept'] },
  // The flags of other tools go with every format, as they do there.
  old: CHECK,
  'old-api': CHECK,
  client: CHECK,
  new: CHECK,
  'new-api': CHECK,
  server: CHECK,
  'header-style': CHECK,
  'folding-block-quotes-style': CHECK,
  'signal-exit-code': CHECK,
};

export function refuseIdleFlags(command: string, args: Arguments): void {
  for (const flag of args.flags) {
    if (flag === 'help' || flag === 'version') continue;
    const { commands, formats } = USES[flag];
    if (!commands.includes(command)) {
      throw usageError(`--${flag} goes with api-compat ${listOf(commands, 'or')}`);
    }
    if (formats && !formats.includes(formatOf(args))) {
      throw usageError(`--${flag} goes with --format ${listOf(formats, 'or', formats.length)}`);
    }
  }
}

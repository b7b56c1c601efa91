/** The flags, and where each has an effect. Elsewhere it is an error, so that nobody relies on it in vain. */
import { FORMATS } from '../report/options.js';

/** `check` also stands for `<old> <new>` and `[spec]`. */
const CHECK = { commands: ['check'] };
const ACCEPT = { commands: ['accept'] };
const JUDGING = { commands: ['check', 'accept', 'replay'] };
const WITH_BASELINE = { commands: ['check', 'accept', 'changelog'] };
const COMPARING = { commands: [...WITH_BASELINE.commands, 'deprecations', 'replay'] };
const READING = { commands: [...COMPARING.commands, 'snapshot'] };
const WRITING = { commands: ['check', 'changelog', 'deprecations', 'snapshot', 'replay'] };

export const FLAGS = {
  format: { type: 'string', commands: [...WRITING.commands, 'explain', 'rules'] },
  output: { type: 'string', short: 'o', ...WRITING },
  config: { type: 'string', ...READING },
  base: { type: 'string', multiple: true, ...WITH_BASELINE },
  target: { type: 'string', ...WITH_BASELINE },
  generate: { type: 'string', commands: [...WITH_BASELINE.commands, 'deprecations'] },
  header: {
    type: 'string',
    multiple: true,
    commands: [...WITH_BASELINE.commands, 'deprecations', 'snapshot'],
  },
  compatibility: { type: 'string', ...COMPARING },
  model: { type: 'string', commands: [...COMPARING.commands, 'rules'] },
  preset: { type: 'string', multiple: true, ...COMPARING },
  consumers: { type: 'string', multiple: true, ...COMPARING },
  'consumers-complete': { type: 'boolean', ...COMPARING },
  'fail-on': { type: 'string', ...JUDGING },
  'only-breaking': { type: 'boolean', ...CHECK, formats: FORMATS },
  silent: { type: 'boolean', ...READING },
  style: { type: 'string', ...CHECK, formats: ['markdown'] },
  view: { type: 'string', ...CHECK, formats: ['text', 'markdown', 'html'] },
  'mark-key': { type: 'string', ...CHECK, formats: ['merged'] },
  validate: { type: 'boolean', ...JUDGING },
  date: { type: 'string', ...COMPARING },
  'allow-host': { type: 'string', multiple: true, ...READING },
  reason: { type: 'string', ...ACCEPT },
  until: { type: 'string', ...ACCEPT },
  correction: { type: 'boolean', ...ACCEPT },
  'no-correction': { type: 'boolean', ...ACCEPT },
  rule: { type: 'string', multiple: true, ...ACCEPT },
  api: { type: 'string', ...ACCEPT },
  prune: { type: 'boolean', ...ACCEPT },
  tags: { type: 'string', commands: ['changelog', 'accept'] },
  last: { type: 'string', commands: ['replay'] },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
  // The flags of other tools go with every format, as they do there.
  old: { type: 'string', multiple: true, ...CHECK },
  'old-api': { type: 'string', multiple: true, ...CHECK },
  client: { type: 'string', multiple: true, short: 'c', ...CHECK },
  new: { type: 'string', multiple: true, ...CHECK },
  'new-api': { type: 'string', multiple: true, ...CHECK },
  server: { type: 'string', multiple: true, short: 's', ...CHECK },
  all: { type: 'boolean', commands: ['check', 'accept'] },
  'header-style': { type: 'boolean', ...CHECK },
  'folding-block-quotes-style': { type: 'boolean', ...CHECK },
  // The exit status always gives the verdict.
  'signal-exit-code': { type: 'boolean', ...CHECK },
} as const;

export type Flag = keyof typeof FLAGS;

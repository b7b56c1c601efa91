import { existsSync } from 'node:fs';
import { CommandError, InputError, NotFoundError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import { nearestName } from '../base/suggest.js';
import { withoutEarlyExit } from '../pipeline/early-exit.js';
import { watchHeap } from '../pipeline/watch-heap.js';
import { quotedOutput } from '../report/escape.js';
import { trackInputs } from '../source/inputs.js';
import { VERSION } from '../version.js';
import { type Arguments, parseArguments, usageError } from './arguments.js';
import { compareCommand } from './compare.js';
import { FLAGS } from './flags.js';
import { HELP } from './help.js';
import { formatOf, print, printError } from './output.js';

watchHeap();
trackInputs();

type Command = (args: Arguments) => Promise<number>;

const loadCheck = async (): Promise<Command> => (await import('./check.js')).checkCommand;

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['accept', async () => (await import('./accept.js')).acceptCommand],
  ['changelog', async () => (await import('./changelog.js')).changelogCommand],
  ['check', loadCheck],
  ['deprecations', async () => (await import('./deprecations.js')).deprecationsCommand],
  ['explain', async () => (await import('./rules.js')).explainCommand],
  ['init', async () => (await import('./init.js')).initCommand],
  ['replay', async () => (await import('./replay.js')).replayCommand],
  ['rules', async () => (await import('./rules.js')).rulesCommand],
  ['snapshot', async () => (await import('./snapshot.js')).snapshotCommand],
]);

async function main(argv: string[]): Promise<number> {
  const args = parseArguments(argv);
  if (args.help || args.version) {
    print(args.help ? HELP : `${VERSION}\n`);
    return 0;
  }
  const [name = '', ...operands] = args.operands;
  refuseIdleFlags(COMMANDS.has(name) ? name : 'check', args);
  if (args.pair) return compareCommand({ ...args, operands: args.pair });
  const command = await COMMANDS.get(name)?.();
  if (command) return command({ ...args, operands });
  const fallback = operands.length > 0 ? compareCommand : await loadCheck();
  return fallback(args).catch((error: unknown) => {
    throw withCommandHint(error, name);
  });
}

function refuseIdleFlags(command: string, args: Arguments): void {
  for (const flag of args.flags) {
    if (flag === 'help' || flag === 'version') continue;
    const { commands, formats }: { commands: readonly string[]; formats?: readonly string[] } =
      FLAGS[flag];
    if (!commands.includes(command)) {
      throw usageError(`--${flag} goes with api-compat ${listOf(commands, 'or')}`);
    }
    if (formats && !formats.includes(formatOf(args))) {
      throw usageError(`--${flag} goes with --format ${listOf(formats, 'or', formats.length)}`);
    }
  }
}

/** A mistyped command such as `chek` is parsed as a spec's name, so "not found" gets a suggestion. */
function withCommandHint(error: unknown, name: string): unknown {
  if (!(error instanceof NotFoundError) || !/^[a-z]+$/.test(name) || existsSync(name)) return error;
  const guess = nearestName(name, [...COMMANDS.keys()]);
  return usageError(
    `there is no command or spec ${name}${guess ? ` (did you mean ${guess}?)` : ''}`,
  );
}

function reportFailure(error: unknown): number {
  if (error instanceof CommandError) process.stderr.write(quotedOutput(error.output));
  if (error instanceof InputError) printError(error.message);
  else if (process.env.API_COMPAT_DEBUG) console.error(error);
  else printError(`internal error: ${error}. Please report it; API_COMPAT_DEBUG=1 shows more.`);
  // Node's own exit code for a crash is 1, which would read as "blocked by a change".
  return 2;
}

void withoutEarlyExit(() => main(process.argv.slice(2)))
  .catch(reportFailure)
  .then((status) => {
    // Set last of all, so that an extension's own `process.exitCode` does not replace it.
    process.once('beforeExit', () => {
      process.exitCode = status;
    });
  });

/** Runs a user's command to its end, and leaves none of its processes behind. */
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { win32 } from 'node:path';
import { findProgram } from '../disk/programs.js';

const MOST_OUTPUT = 20_000;
const IS_WINDOWS = process.platform === 'win32';
/** A process that left the command's group may hold its output open for ever. */
const LAST_OUTPUT_MS = 1000;

export interface CommandResult {
  /** Never quotes the command, which may hold a secret. */
  readonly failure?: string;
  readonly output: string;
}

export interface CommandOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** In milliseconds. */
  readonly timeout?: number;
}

/** For one command at a time. */
export class CommandRunner {
  private child?: ChildProcess;

  constructor(private readonly root: string) {}

  async run(command: string, options: CommandOptions): Promise<CommandResult> {
    // Node's own error for this would quote the command.
    if (command.includes('\0')) return { failure: 'holds a null character', output: '' };
    const lines = command.trim().split(/\r?\n/);
    const { program, args } = process.platform === 'win32' ? inCmd(lines) : inSh(lines, this.root);
    const child = spawn(program, args, {
      ...options,
      killSignal: 'SIGKILL',
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: !IS_WINDOWS,
      windowsHide: true,
      windowsVerbatimArguments: true,
    });
    this.child = child;
    const streams = [child.stdout, child.stderr];
    let output = '';
    for (const stream of streams) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        // Drop whole lines, because the runner would not mask half a secret.
        if (output.length > MOST_OUTPUT) output = output.slice(-MOST_OUTPUT).replace(/^.*\n?/, '');
      });
    }
    child.on('exit', () => {
      this.stop();
      for (const stream of streams) setTimeout(() => stream.destroy(), LAST_OUTPUT_MS).unref();
    });
    return new Promise((resolve) => {
      child.on('error', ({ message }) => resolve({ failure: `did not start: ${message}`, output }));
      child.on('close', (status, signal) => {
        const failure = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
        resolve(status === 0 ? { output } : { failure, output });
      });
    });
  }

  /**
   * Kills the command's whole process group: a server left running would answer for the other side
   * too.
   */
  stop(): void {
    const { pid } = this.child ?? {};
    this.child = undefined;
    try {
      if (pid !== undefined) process.kill(IS_WINDOWS ? pid : -pid, 'SIGKILL');
    } catch {
      // The processes have already exited.
    }
  }
}

interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
}

/** Makes a shell run every line of a command, and stop at the first that fails. */
const PREAMBLE =
  'set -e; if (set -o pipefail) 2>/dev/null; then set -o pipefail; fi; line_ended() { return "$1"; }; ';

/**
 * `cmd /c` ends at the first line break. A batch file would end at the first line that starts
 * another one, such as `npm`. So the lines become one.
 */
export function inCmd(lines: readonly string[]): Invocation {
  const commands = lines
    .join('\n')
    .replaceAll('^\n', '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !/^(?:$|::|@?rem(?:\s|$))/i.test(line));
  const joined = commands.map((line) => (commands.length > 1 ? `(${line})` : line)).join(' && ');
  const program = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
  return { program, args: ['/d', '/s', '/c', `"${joined}"`] };
}

/** `root` is the repository, which must not supply the shell. */
function inSh(lines: readonly string[], root: string): Invocation {
  // The `sh` of Debian and Ubuntu has no `pipefail`. With these flags, bash behaves like it.
  const bash = findProgram('bash', root);
  const [program, flags] = bash ? [bash, ['--posix', '-O', 'xpg_echo']] : ['/bin/sh', []];
  const endsCommand = (index: number): boolean => {
    const input = `{ :\n${lines.slice(0, index + 1).join('\n')}\n}`;
    return spawnSync(program, ['-n'], { input, env: {} }).status === 0;
  };
  // `set -e` overlooks a failure to the left of `&&`, so each line's status is passed to it again.
  const checked = lines.map((line, index) =>
    index < lines.length - 1 && endsCommand(index) ? `${line}\nline_ended $?` : line,
  );
  return { program, args: [...flags, '-c', PREAMBLE + checked.join('\n')] };
}

/** Runs a user's command to its end, and leaves none of its processes behind. */
import { type ChildProcess, spawn } from 'node:child_process';
import { invocationOf } from './shell.js';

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
    const { program, args } = invocationOf(command, this.root);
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

/** Runs the command that writes a spec: in the working tree, or in a temporary checkout. */
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandError } from '../base/errors.js';
import { directorySource } from '../source/disk/files.js';
import { CHECKED_OUT_AT, checkOut } from '../source/git/checkout.js';
import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';

const MOST_OUTPUT = 20_000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';
/** A process that left the command's group may hold its output open for ever. */
const LAST_OUTPUT_MS = 1000;
/** Git sets these for a hook, and they would point the command at the wrong files. */
const GIT_LOCATION = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;

export interface Checkout {
  /** The revision's name, for errors. */
  readonly name: string;
  readonly tree: Tree;
}

interface CommandResult {
  readonly failure?: string;
  readonly output: string;
}

interface WorkingDirectory {
  readonly folder: string;
  /** By command. */
  readonly outcomes: Map<string, CommandResult>;
}

/** Call `close` when the specs have been read. A signal that ends the process does so too. */
export class Generator {
  private readonly workingTree: WorkingDirectory;
  private readonly checkouts = new Map<Tree, WorkingDirectory>();
  private child?: ChildProcess;

  constructor(
    root: string,
    private readonly env: NodeJS.ProcessEnv,
    private readonly trustedRoot?: string,
  ) {
    this.workingTree = { folder: root, outcomes: new Map() };
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** `specs` are the files that the command must write. Without `checkout`, in the working tree. */
  async generate(command: string, specs: readonly string[], checkout?: Checkout): Promise<Source> {
    const { folder, outcomes } = checkout ? await this.checkedOut(checkout.tree) : this.workingTree;
    const outcome = outcomes.get(command) ?? (await this.run(command, folder));
    outcomes.set(command, outcome);
    // In the working tree, an incremental build may leave a spec as it is.
    const isWritten = (path: string): boolean =>
      existsSync(path) && !(checkout && statSync(path).mtimeMs === CHECKED_OUT_AT.getTime());
    const unwritten = specs.find((spec) => !isWritten(join(folder, spec)));
    const fault = outcome.failure ?? (unwritten && `did not write ${unwritten}`);
    if (!fault) return directorySource(folder);
    const where = checkout ? `a checkout of ${checkout.name}` : 'the working tree';
    throw new CommandError(`in ${where}, the command "${command}" ${fault}`, outcome.output);
  }

  close(): void {
    this.stopCommand();
    for (const { folder } of this.checkouts.values()) {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  private async checkedOut(tree: Tree): Promise<WorkingDirectory> {
    const known = this.checkouts.get(tree);
    if (known) return known;
    const folder = mkdtempSync(join(this.env.RUNNER_TEMP ?? tmpdir(), 'api-compat-checkout-'));
    const directory = { folder, outcomes: new Map() };
    this.checkouts.set(tree, directory);
    await checkOut(tree, folder, this.workingTree.folder, this.trustedRoot);
    return directory;
  }

  private run(command: string, cwd: string): Promise<CommandResult> {
    const variables = Object.entries(this.env).filter(([name]) => !GIT_LOCATION.test(name));
    const child = spawn(command, {
      cwd,
      env: Object.fromEntries(variables),
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    this.child = child;
    const streams = [child.stdout, child.stderr];
    let output = '';
    for (const stream of streams) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        // Drop whole lines, because the runner would not mask half a secret.
        if (output.length > MOST_OUTPUT) output = output.slice(-MOST_OUTPUT).replace(/^.*\n/, '');
      });
    }
    child.on('exit', () => {
      this.stopCommand();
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
  private stopCommand(): void {
    const { pid } = this.child ?? {};
    this.child = undefined;
    try {
      if (pid !== undefined) process.kill(HAS_PROCESS_GROUPS ? -pid : pid, 'SIGKILL');
    } catch {
      // The processes have already exited.
    }
  }
}

/** Runs commands in the working tree and in temporary folders, and knows which files each wrote. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { withoutGitLocation } from '../git/process.js';
import { withPythonKeptTo } from './python.js';
import { relocated } from './relocate.js';
import { type CommandOptions, type CommandResult, CommandRunner } from './runner.js';
import type { WorkingCopy } from './working-copy.js';

/** A file's time comes from a coarser clock than ours. */
const CLOCK_TICK_MS = 20;

export interface Build extends CommandResult {
  readonly folder: string;
  readonly milliseconds: number;
  /** Whether the file, or one in the folder of this name, was written since the command started. */
  wrote(name: string): boolean;
}

/** For one build at a time. */
export class Builds {
  private readonly runner: CommandRunner;
  private readonly folders: string[] = [];
  private home?: string;

  constructor(
    private readonly workingCopy: WorkingCopy,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.runner = new CommandRunner(workingCopy.root);
  }

  /** An empty folder, which `close` removes. */
  newFolder(): string {
    this.home ??= mkdtempSync(join(this.env.RUNNER_TEMP ?? tmpdir(), 'api-compat-'));
    const folder = join(this.home, `checkout-${this.folders.length + 1}`);
    mkdirSync(folder);
    this.folders.push(folder);
    return folder;
  }

  /** `folder` is the root, or one from `newFolder`. */
  async run(
    command: string,
    folder: string,
    options: Partial<CommandOptions> = {},
  ): Promise<Build> {
    const env = { ...(await this.environmentIn(folder)), ...options.env };
    await setTimeout(CLOCK_TICK_MS);
    const start = Date.now();
    await setTimeout(CLOCK_TICK_MS);
    const result = await this.runner.run(command, { ...options, cwd: folder, env });
    const wrote = (name: string): boolean => isWrittenSince(start, join(folder, name));
    return { ...result, folder, milliseconds: Date.now() - start, wrote };
  }

  close(): void {
    this.runner.stop();
    if (this.home) rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  private async environmentIn(folder: string): Promise<NodeJS.ProcessEnv> {
    const { workingCopy, home } = this;
    const { root } = workingCopy;
    const inherited = withoutGitLocation(this.env);
    if (home === undefined) return inherited;
    const isTracked = await workingCopy.trackedTest();
    const env = folder === root ? inherited : relocated(inherited, { root, isTracked }, folder);
    // Also in the working tree: the build of a checkout may have installed that.
    const others = [root, ...this.folders].filter((other) => other !== folder);
    return withPythonKeptTo(folder, others, join(home, 'python'), env);
  }
}

/** A file may be dated in the future, and a change of its mode is no write. So both times count. */
function isWrittenSince(start: number, path: string): boolean {
  if (!existsSync(path)) return false;
  const stats = statSync(path);
  if (!stats.isDirectory()) return Math.min(stats.mtimeMs, stats.ctimeMs) >= start;
  return readdirSync(path).some((name) => isWrittenSince(start, join(path, name)));
}

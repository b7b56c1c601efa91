/**
 * Runs the command that writes a spec, in the working tree or in a temporary checkout, and makes
 * sure that the spec is that command's work on that side's code.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError, ForbiddenError } from '../base/errors.js';
import { keptIn } from '../base/once.js';
import { limitConcurrency } from '../base/tasks.js';
import { type Build, Builds } from '../source/command/builds.js';
import { emptyPlaceOf, WorkingCopy } from '../source/command/working-copy.js';
import { directorySource, isFile, realPathIn } from '../source/disk/files.js';
import { checkOut } from '../source/git/checkout.js';
import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';
import type { CommandEnvironment } from './project.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const INSTALLED = /(?:^|\/)node_modules\//;
const NEEDS_NO_CODE =
  'also writes it in an empty folder, so it cannot tell the two sides apart; make it build and run the code in its working directory';

export interface Checkout {
  /** The revision's name, for errors. */
  readonly name: string;
  readonly tree: Tree;
}

/** The code of one side. */
interface BuildSite {
  readonly folder: string;
  /** Each fills an empty folder with that code again. They are tried in order. */
  readonly copiers: readonly ((folder: string) => Promise<void>)[];
  /** By command. */
  readonly builds: Map<string, Build>;
}

/** Call `close` when the specs have been read. A signal that ends the process does so too. */
export class Generator {
  private readonly workingCopy: WorkingCopy;
  private readonly builds: Builds;
  private readonly sites = new Map<Tree | undefined, BuildSite>();
  /** By the first build of a command, those that were repeated for a file that it left alone. */
  private readonly rebuilds = new Map<Build, Build[]>();
  private readonly firstResults = new Map<string, { site: BuildSite; bytes?: Buffer }>();
  private readonly buildsOfNothing = new Map<string, Promise<Build>>();
  /** Builds may need the same port or cache, so one runs at a time. */
  private readonly inTurn = limitConcurrency(1);

  constructor({ root, env, trustedRoot }: CommandEnvironment) {
    this.workingCopy = new WorkingCopy(root, trustedRoot);
    this.builds = new Builds(this.workingCopy, env);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** `specs` are the files that the command must write. Without `checkout`, in the working tree. */
  generate(command: string, specs: readonly string[], checkout?: Checkout): Promise<Source> {
    return this.inTurn(async () => {
      const where = checkout ? `a checkout of ${checkout.name}` : 'the working tree';
      // The command's text may hold a secret, and errors are posted.
      const fault = (reason: string, { output }: Build): CommandError =>
        new CommandError(`in ${where}, the "generate" command for ${specs[0]} ${reason}`, output);
      const site = await this.siteOf(checkout?.tree);
      const first = site.builds.get(command) ?? (await this.builds.run(command, site.folder));
      site.builds.set(command, first);
      if (first.failure) throw fault(first.failure, first);

      const build = await this.buildThatWrites(specs, command, site, first);
      if (!build) {
        throw fault(`did not write ${specs.find((spec) => !first.wrote(spec))}`, first);
      }
      const ofNothing =
        this.repeatsOtherSide(specs, site, build) &&
        (await keptIn(this.buildsOfNothing, command, () =>
          this.buildOfNothing(command, specs, build),
        ));
      if (ofNothing && succeeds(ofNothing, specs)) throw fault(NEEDS_NO_CODE, ofNothing);
      return checkout
        ? directorySource(build.folder)
        : this.ownFiles(build, (name) =>
            this.inTurn(() => this.buildThatWrites([name], command, site, first)),
          );
    });
  }

  close(): void {
    this.builds.close();
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  private async siteOf(tree: Tree | undefined): Promise<BuildSite> {
    const known = this.sites.get(tree);
    if (known) return known;
    const { root, trustedRoot } = this.workingCopy;
    const folder = tree ? this.builds.newFolder() : root;
    const copiers: BuildSite['copiers'] = tree
      ? [(target) => checkOut(tree, target, root, trustedRoot)]
      : [
          (target) => this.workingCopy.copySources(target),
          // With a baseline outside git, the command never had to do without ignored files.
          (target) => this.workingCopy.copyAll(target),
        ];
    if (tree) await copiers[0]?.(folder);
    const site = { folder, copiers, builds: new Map() };
    this.sites.set(tree, site);
    return site;
  }

  /**
   * A build that leaves a file alone may be up to date, or may no longer write it. A build in a
   * copy without that file and without the build's caches tells which, and risks no file of the user's.
   */
  private async buildThatWrites(
    names: readonly string[],
    command: string,
    site: BuildSite,
    first: Build,
  ): Promise<Build | undefined> {
    const rebuilds = keptIn(this.rebuilds, first, () => []);
    const known = [first, ...rebuilds].find((build) => names.every(build.wrote));
    // Only a file that was there before can be up to date.
    if (known || !names.every((name) => existsSync(join(first.folder, name)))) return known;
    for (const copy of site.copiers) {
      const folder = this.builds.newFolder();
      await copy(folder);
      for (const name of names) emptyPlaceOf(name, folder);
      const build = await this.builds.run(command, folder);
      if (build.failure) continue;
      // The build may have put it there with its old date, from a cache.
      const wrote = (name: string): boolean =>
        names.includes(name) ? existsSync(join(folder, name)) : build.wrote(name);
      const rebuild = { ...build, wrote };
      rebuilds.push(rebuild);
      return names.every(wrote) ? rebuild : undefined;
    }
    return undefined;
  }

  /** Equal specs are usual, but are also the only sign that both sides ran the same code. */
  private repeatsOtherSide(specs: readonly string[], site: BuildSite, build: Build): boolean {
    const repeated = specs.filter((spec) => {
      const bytes = contentOf(build, spec);
      const other = this.firstResults.get(spec);
      if (!other) this.firstResults.set(spec, { site, bytes });
      return other?.site !== site && bytes && other?.bytes?.equals(bytes);
    });
    return repeated.length > 0;
  }

  /** Fails, unless the command runs an installed program, an image or a server from elsewhere. */
  private buildOfNothing(command: string, specs: readonly string[], real: Build): Promise<Build> {
    const folder = this.builds.newFolder();
    for (const spec of specs) emptyPlaceOf(spec, folder);
    return this.builds.run(command, folder, {
      // It may wait for a server that cannot start.
      timeout: 2 * real.milliseconds + 2000,
      // `npx` would fetch a stranger's package in place of the project's own.
      env: { npm_config_yes: 'false' },
    });
  }

  /** The working tree also holds secrets such as `.env`, and what earlier builds left. */
  private ownFiles(build: Build, rebuild: (name: string) => Promise<Build | undefined>): Source {
    const source = directorySource(build.folder);
    const read: Source['read'] = async (name) => {
      const [bytes, path] = [await source.read(name), realPathIn(build.folder, name)];
      if (!bytes || build.wrote(name) || INSTALLED.test(path)) return bytes;
      if ((await this.workingCopy.trackedTest())(path)) return bytes;
      const rebuilt = await rebuild(name);
      if (rebuilt) return directorySource(rebuilt.folder).read(name);
      const reason =
        'git does not track the file and "generate" did not write it, so it is not read';
      throw new ForbiddenError(reason, { file: name });
    };
    return { ...source, read };
  }
}

function succeeds(build: Build, specs: readonly string[]): boolean {
  return !build.failure && specs.some((spec) => contentOf(build, spec)?.length);
}

function contentOf({ folder }: Build, name: string): Buffer | undefined {
  const path = join(folder, name);
  return isFile(path) ? readFileSync(path) : undefined;
}

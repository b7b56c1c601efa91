import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { InputError, UnavailableError } from '../../base/errors.js';
import { once } from '../../base/once.js';
import { repositoryOf } from '../disk/files.js';
import { ObjectReader } from './objects.js';
import { type GitOptions, gitIn, outputOf, type StartGit } from './process.js';
import { type Contents, entryOf, type Listing, type Tree, treeOf } from './tree.js';

/**
 * A read-only view of a local clone. Methods return undefined for what the clone lacks, which is
 * usual in a shallow or partial one. `close` ends its `git cat-file` process.
 */
export class Repository implements Contents {
  private readonly git: StartGit;
  private readonly objects: ObjectReader;
  private readonly submodules = new Map<string, Promise<Repository | undefined>>();
  private readonly trees = new Map<string, Promise<Tree | undefined>>();
  private gitFolder?: Promise<string | undefined>;
  private present?: Promise<ReadonlySet<string> | undefined>;

  private constructor(
    readonly root: string,
    private readonly options: GitOptions,
  ) {
    this.git = gitIn(root, options);
    this.objects = new ObjectReader(this.git);
  }

  /** The repository that `directory` lies in. Throws a GitError if there is one that git cannot read. */
  static async open(directory: string, options: GitOptions = {}): Promise<Repository | undefined> {
    if (!existsSync(directory)) return undefined;
    try {
      const root = await outputOf(gitIn(directory, options), ['rev-parse', '--show-toplevel']);
      return root ? new Repository(root.replace(/\r?\n$/, ''), options) : undefined;
    } catch (error) {
      if (repositoryOf(resolve(directory)) === undefined) return undefined;
      throw error;
    }
  }

  /** The repository whose root is `directory` itself. */
  static async at(directory: string, options: GitOptions = {}): Promise<Repository | undefined> {
    return existsSync(join(directory, '.git')) ? Repository.open(directory, options) : undefined;
  }

  /** What a command prints, or undefined when it fails. */
  output(...args: string[]): Promise<string | undefined> {
    return this.run(...args).catch(() => undefined);
  }

  /** Like `output`, for a command that must not fail. */
  run(...args: string[]): Promise<string> {
    return outputOf(this.git, args);
  }

  /** The commit that a branch, tag or other revision names. */
  async resolve(revision: string): Promise<string | undefined> {
    if (revision.startsWith('-')) return undefined;
    return (await this.output('rev-parse', '--verify', '--quiet', `${revision}^{commit}`))?.trim();
  }

  /** The commit that was checked out when this was first called. */
  readonly head = once(() => this.resolve('HEAD'));

  /**
   * Parses the commit object, because git's commands hide the parents at a shallow clone's
   * boundary.
   */
  async parents(commit: string): Promise<string[] | undefined> {
    const bytes = await this.object(commit);
    if (!bytes) return undefined;
    const [header = ''] = new TextDecoder().decode(bytes).split('\n\n', 1);
    return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
  }

  /** Undefined in a shallow clone too, where git may name an older commit than the true one. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    const isShallow = await this.output('rev-parse', '--is-shallow-repository');
    if (isShallow?.trim() !== 'false') return undefined;
    return (await this.output('merge-base', '--', one, other))?.trim();
  }

  async list(commit: string): Promise<Listing | undefined> {
    const text = await this.output('ls-tree', '-r', '-z', '--full-tree', commit);
    if (text === undefined) return undefined;
    const rows = text.matchAll(/(\d+) \w+ ([0-9a-f]+)\t([^\0]+)\0/g);
    return new Map([...rows].map(([, mode = '', id = '', path = '']) => [path, entryOf(mode, id)]));
  }

  /** The files of a commit, as a Source. */
  tree(commit: string): Promise<Tree | undefined> {
    const tree =
      this.trees.get(commit) ?? this.list(commit).then((files) => files && treeOf(files, this));
    this.trees.set(commit, tree);
    return tree;
  }

  async object(id: string): Promise<Uint8Array | undefined> {
    this.present ??= this.objectsOfPartialClone();
    const present = await this.present;
    return present && !present.has(id) ? undefined : this.objects.read(id);
  }

  async blob(id: string, path: string): Promise<Uint8Array> {
    const bytes = await this.object(id);
    if (!bytes)
      throw new InputError('this version of the file is not in the clone', { file: path });
    return bytes;
  }

  async submodule(folder: string, commit: string): Promise<Tree | undefined> {
    const opened =
      this.submodules.get(folder) ?? Repository.at(join(this.root, folder), this.options);
    this.submodules.set(folder, opened);
    return (await opened)?.tree(commit);
  }

  async inSubmodule(folder: string, commit: string, path: string): Promise<Uint8Array | undefined> {
    const tree = await this.submodule(folder, commit);
    if (!tree) throw missingSubmodule(folder, commit, path);
    return tree.read(path);
  }

  async lfsObject(hash: string): Promise<Uint8Array | undefined> {
    this.gitFolder ??= this.output('rev-parse', '--git-common-dir');
    const store = resolve(this.root, (await this.gitFolder)?.trim() ?? '.git', 'lfs', 'objects');
    return readFile(join(store, hash.slice(0, 2), hash.slice(2, 4), hash)).catch(() => undefined);
  }

  async close(): Promise<void> {
    this.objects.close();
    for (const submodule of this.submodules.values()) await (await submodule)?.close();
  }

  /**
   * Lists the objects of an offline partial clone. `git cat-file --batch` exits when asked for an
   * object that it may not fetch, so only these are requested.
   */
  private async objectsOfPartialClone(): Promise<ReadonlySet<string> | undefined> {
    if (!this.options.offline) return undefined;
    const marks = '^(remote\\..*\\.promisor|extensions\\.partialclone)$';
    if (!(await this.output('config', '--get-regexp', marks))) return undefined;
    const all = ['--batch-all-objects', '--unordered', '--batch-check=%(objectname)'];
    return new Set((await this.output('cat-file', ...all))?.split('\n'));
  }
}

export function missingSubmodule(folder: string, commit: string, path: string): InputError {
  return new UnavailableError(
    `the file lies in a submodule whose commit ${commit.slice(0, 7)} is not checked out; ` +
      'clone the submodule with its history',
    { file: `${folder}/${path}` },
  );
}

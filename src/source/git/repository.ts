import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { keptIn, once } from '../../base/once.js';
import { repositoryOf } from '../disk/files.js';
import { ObjectReader } from './objects.js';
import { type GitOptions, gitIn, outputOf, type StartGit } from './process.js';
import type { ChangeMessage } from './revisions.js';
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

  /** What a command prints without its last line break, or undefined when it fails. */
  output(...args: string[]): Promise<string | undefined> {
    return this.run(...args).then(
      (text) => text.trimEnd(),
      () => undefined,
    );
  }

  /** Like `output`, for a command that must not fail. */
  run(...args: string[]): Promise<string> {
    return outputOf(this.git, args);
  }

  /** The tracked files, and those that `flags` add. */
  async listed(...flags: string[]): Promise<string[]> {
    return [...new Set((await this.run('ls-files', '-z', '--cached', ...flags)).match(/[^\0]+/g))];
  }

  /** True too where git cannot say. */
  async isShallow(): Promise<boolean> {
    return (await this.output('rev-parse', '--is-shallow-repository')) !== 'false';
  }

  /** The commit that a branch, tag or other revision names. */
  async resolve(revision: string): Promise<string | undefined> {
    if (revision.startsWith('-')) return undefined;
    return this.output('rev-parse', '--verify', '--quiet', `${revision}^{commit}`);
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
    return (await this.isShallow()) ? undefined : this.output('merge-base', '--', one, other);
  }

  /** Of the commits that `head` has, and `base` and the `others` lack. The latest first. */
  async messages(
    base: string,
    head: string,
    ...others: string[]
  ): Promise<ChangeMessage[] | undefined> {
    const range = [head, '--not', base, ...others, '--'];
    const format = ['--topo-order', '--encoding=UTF-8', '--format=%P%n%B%x00'];
    const log = await this.output('rev-list', ...format, ...range);
    if (log === undefined) return undefined;
    const messages: ChangeMessage[] = [];
    for (const [, commit = '', listed = '', text = ''] of log.matchAll(
      /commit (\w+)\n(.*)\n([^\0]*)\0/g,
    )) {
      const parents = listed ? listed.split(' ') : ((await this.parents(commit)) ?? []);
      // Where a shallow clone ends, git cannot tell which commits `base` has too.
      if (!listed && parents.some((parent) => parent !== base)) return undefined;
      messages.push({ commit, parents, text });
    }
    return messages;
  }

  async list(commit: string): Promise<Listing | undefined> {
    const text = await this.output('ls-tree', '-r', '-z', '--full-tree', commit);
    if (text === undefined) return undefined;
    const rows = text.matchAll(/(\d+) \w+ ([0-9a-f]+)\t([^\0]+)\0/g);
    return new Map([...rows].map(([, mode = '', id = '', path = '']) => [path, entryOf(mode, id)]));
  }

  /** The files of a commit, as a Source. */
  tree(commit: string): Promise<Tree | undefined> {
    return keptIn(this.trees, commit, () =>
      this.list(commit).then((files) => files && treeOf(files, this)),
    );
  }

  /** For a walk through history, which would otherwise keep the listing of every commit. */
  forgetTreesBut(commit: string): void {
    for (const other of this.trees.keys()) if (other !== commit) this.trees.delete(other);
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
    const open = () => Repository.at(join(this.root, folder), this.options);
    return (await keptIn(this.submodules, folder, open))?.tree(commit);
  }

  async lfsObject(hash: string): Promise<Uint8Array | undefined> {
    this.gitFolder ??= this.output('rev-parse', '--git-common-dir');
    const store = resolve(this.root, (await this.gitFolder) ?? '.git', 'lfs', 'objects');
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

import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Keeps the settings of whoever runs the tests out of them. */
export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: process.platform === 'win32' ? 'NUL' : '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** Tests start git thousands of times, and their repositories need not outlast them. */
const THROWAWAY = {
  GIT_CONFIG_PARAMETERS:
    "'maintenance.auto=false' 'gc.auto=0' 'core.fsync=none' 'fastimport.unpackLimit=0'",
  // `Origin` reads and writes refs as files.
  GIT_DEFAULT_REF_FORMAT: 'files',
};

export function gitBytes(cwd, args, input?) {
  const env = { PATH: process.env.PATH, ...GIT_ENV, ...THROWAWAY };
  return execFileSync('git', args, { cwd, env, input, stdio: 'pipe', maxBuffer: 2 ** 30 });
}

export function git(cwd, ...args) {
  return gitBytes(cwd, args).toString().trim();
}

function init(path, objectFormat, config) {
  mkdirSync(path, { recursive: true });
  git(path, 'init', '-q', '--template=', '-b', 'unborn', `--object-format=${objectFormat}`);
  appendFileSync(join(path, '.git/config'), config);
}

/** A real repository that others clone from. Its own HEAD stays detached. */
export class Origin {
  readonly #commits = new Set();

  constructor(
    readonly path,
    objectFormat = 'sha1',
  ) {
    init(path, objectFormat, '[uploadpack]\nallowAnySHA1InWant = true\nallowFilter = true\n');
  }

  #read(ref) {
    const file = join(this.path, '.git', ref);
    return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  }

  /** The last commit of a branch, or undefined. */
  tip(branch) {
    return this.#read(`refs/heads/${branch}`);
  }

  /** The commit that a revision names, or undefined. */
  resolve(revision) {
    if (this.#commits.has(revision)) return revision;
    if (revision.startsWith('refs/heads/')) return this.#read(revision);
    try {
      return git(this.path, 'rev-parse', '--verify', `${revision}^{commit}`);
    } catch {
      return undefined;
    }
  }

  /**
   * Commits to a branch, on top of `from` if given. A file is text, bytes, `null` to delete it,
   * `{ link }` for a symbolic link or `{ submodule }` for a pinned commit.
   */
  commit(
    branch,
    files,
    { from = this.tip(branch), date = new Date(), message = `Change ${branch}` } = {},
  ) {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
    const changes = Object.entries(files).flatMap(([path, file]) => {
      if (file === null) return [`D ${path}\n`];
      if (file.submodule) return [`M 160000 ${file.submodule} ${path}\n`];
      const isLink = Object.hasOwn(file, 'link');
      return [`M ${isLink ? 120000 : 100644} inline ${path}\n`, ...data(isLink ? file.link : file)];
    });
    const stream = [
      `commit refs/heads/${branch}\nmark :1\n`,
      `committer test <test@example.com> ${Math.floor(date.getTime() / 1000)} +0000\n`,
      ...data(message),
      from ? `from ${from}\n` : '',
      ...changes,
      '\nget-mark :1\n',
    ];
    const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
    const commit = gitBytes(this.path, ['fast-import', '--quiet', '--force'], input)
      .toString()
      .trim();
    this.#commits.add(commit);
    return commit;
  }

  /** Merges `head` into `base`, and points `ref` at the result. */
  merge(ref, base, head) {
    git(this.path, 'checkout', '-q', '--force', '--detach', base);
    git(this.path, 'merge', '-q', '--no-ff', '-m', 'Merge', head);
    const [commit, file] = [this.#read('HEAD'), join(this.path, '.git', ref)];
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${commit}\n`);
    this.#commits.add(commit);
    return commit;
  }

  /**
   * Clones one commit in the steps that actions/checkout takes. Depth 0 is all history. `url` is
   * what the clone then takes its origin to be.
   */
  checkOut(path, commit, { depth = 1, sparse = undefined, config = {}, url = undefined } = {}) {
    const source = pathToFileURL(this.path).href;
    const branches = '+refs/heads/*:refs/remotes/origin/*';
    const remote = `[remote "origin"]\nurl = ${url ?? source}\nfetch = ${branches}\n`;
    init(path, commit.length > 40 ? 'sha256' : 'sha1', remote);
    for (const [key, value] of Object.entries(config)) git(path, 'config', key, value);
    const run = (...args) => git(path, '-c', `url.${source}.insteadOf=${url ?? source}`, ...args);
    const extent = depth
      ? ['--no-tags', `--depth=${depth}`, 'origin']
      : ['origin', branches, '+refs/tags/*:refs/tags/*'];
    run('fetch', '-q', ...(sparse ? ['--filter=blob:none'] : []), ...extent, commit);
    if (sparse) run('sparse-checkout', 'set', '--cone', ...sparse);
    run('checkout', '-q', '--force', commit);
  }
}

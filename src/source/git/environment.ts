/** Git tells a hook where its repository is. In any other folder, those variables mislead. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { repositoryOf } from '../disk/files.js';

const LOCATION =
  /^GIT_(?:DIR|COMMON_DIR|(?:IMPLICIT_)?WORK_TREE|PREFIX|OBJECT_DIRECTORY|(?:INDEX|GRAFT|SHALLOW)_FILE)$/i;

export function withoutGitLocation(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATION.test(name)));
}

/** The variables with which git finds the repository that `directory` lies in. */
export function environmentFor(directory: string): NodeJS.ProcessEnv {
  const root = repositoryOf(resolve(directory));
  // Without a `.git`, only the variables can name a repository.
  if (root === undefined) return process.env;
  const env = withoutGitLocation(process.env);
  const named = process.env.GIT_INDEX_FILE;
  // `git commit -a` and `git commit FILE` stage into an index of their own.
  const index = named && resolve(repositoryOf(process.cwd()) ?? root, named);
  return index && isIndexOf(root, index) ? { ...env, GIT_INDEX_FILE: index } : env;
}

function isIndexOf(root: string, index: string): boolean {
  try {
    const dotGit = join(root, '.git');
    const folder = statSync(dotGit).isFile()
      ? resolve(root, readFileSync(dotGit, 'utf8').replace('gitdir:', '').trim())
      : dotGit;
    return realpathSync.native(folder) === realpathSync.native(dirname(index));
  } catch {
    return false;
  }
}

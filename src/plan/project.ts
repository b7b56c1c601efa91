import type { ParseCache } from '../document/parse/parse.js';
import type { BaselineRef } from '../policy/baselines.js';
import type { Commits } from '../source/git/revisions.js';
import type { Tree } from '../source/git/tree.js';
import type { Network } from '../source/http/download.js';
import type { Spec } from '../source/source.js';

export interface BaselineFile {
  readonly spec: Spec;
  /** The commit that holds it, if one does. */
  readonly commit?: string;
}

/** Where, and with which variables, `generate` commands run. */
export interface CommandEnvironment {
  /** The root of the working tree. */
  readonly root: string;
  /** False when the working tree does not hold the change under test. */
  readonly isCheckedOut: boolean;
  readonly env: NodeJS.ProcessEnv;
  /** Submodules under it are read even if they belong to another user. */
  readonly trustedRoot?: string;
}

/** A repository with a change under test, as a front end sees it. Paths start at its root. */
export interface Project {
  readonly newTree: Tree;
  readonly commits: Commits;
  readonly network: Network;
  /** What the report calls the default baseline, such as `origin/main`. */
  baseName(): Promise<string>;
  /** The commit that a local working tree is on. */
  readonly head?: string | undefined;
  /** Set for a commit from history, where a spec that is listed today may not exist yet. */
  readonly isPast?: boolean;
  /** Holds what earlier checks have parsed. */
  readonly cache?: ParseCache;
  /** Set in CI, where edits to the working tree come from the job and not from the change. */
  readonly commitUnderTest?: string | undefined;
  /** Set where the report is published, and an untracked file may hold a secret. */
  readonly hidesUntrackedFiles?: boolean;
  /** The file that a bare name stands for. Undefined when it is to be read as a revision. */
  baselineFile(name: string): Promise<BaselineFile | undefined>;
  /**
   * The commit that the change under test starts from. What already differs there from `baseline`
   * does not block. Undefined when the change must answer for every difference.
   */
  startCommit?(baseline: BaselineRef): Promise<string | undefined>;
  /** Whether a break needs their label, even if it is declared. */
  hasApprovers?(): Promise<boolean>;
  /** Throws where no command may run. */
  commandEnvironment(): Promise<CommandEnvironment>;
}

/** The inputs or flags that the user gave. Each overrides the config. */
export interface PlanRequest {
  /** Paths, folders, globs and the names of the config's APIs. A leading `!` excludes. */
  readonly specs: readonly string[];
  readonly base: readonly string[];
  readonly generate?: string;
  /** The paths that the specs had before they moved, for a commit from history. */
  readonly formerNames?: readonly string[];
}

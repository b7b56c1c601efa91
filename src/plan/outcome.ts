import type { LeftOutFile } from '../report/report.js';

export type Obstacle = 'lfs' | 'submodule' | 'template' | 'untracked' | 'unplanned';

/** What becomes of a changed file that is or may be an API description. */
export type FileOutcome = { readonly file: string } & (
  | { readonly outcome: 'compared' }
  | { readonly outcome: 'left-out'; readonly reason: LeftOutFile['reason'] | 'asked' }
  | {
      readonly outcome: 'not-compared';
      readonly obstacle: Obstacle;
      /** The files that are at fault, if not this one. */
      readonly others?: readonly string[];
      /** Hashes of the content that was not compared. */
      readonly before?: string | undefined;
      readonly after?: string | undefined;
    }
);

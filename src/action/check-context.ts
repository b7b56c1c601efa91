import type { ConfigHistory } from './config.js';
import type { Trigger } from './event.js';
import type { GitHub } from './github.js';
import type { History } from './history.js';
import type { ActionInputs } from './inputs.js';
import type { Revisions } from './revisions.js';

/** What a run knows before it reads the config. */
export interface CheckContext {
  readonly github: GitHub;
  readonly history: History;
  /** As the workflow gives them, without any config's values. */
  readonly inputs: ActionInputs;
  readonly trigger: Trigger;
  readonly revisions: Revisions;
  readonly configs: ConfigHistory;
}

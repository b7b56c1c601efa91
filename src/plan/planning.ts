import type { ApiInput } from '../pipeline/run.js';
import type { BaselineRef } from '../policy/baselines.js';
import type { ApiPolicy, Policy, PolicyNote } from '../policy/policy.js';
import type { Generated } from './generated.js';
import type { OpenBaseline } from './open-baseline.js';
import type { Project } from './project.js';

export interface CheckPlan {
  readonly apis: readonly ApiInput[];
  /** For the report: what was left out, and why. */
  readonly notes: readonly PolicyNote[];
}

/** Shared by the planning of tracked specs, generated specs and gateways. */
export interface Planning {
  readonly project: Project;
  readonly policy: Policy;
  readonly generated: Generated;
  /** The baselines that have been opened so far, by how they are written. */
  readonly opened: ReadonlyMap<string, OpenBaseline>;
  /** The baselines of an API as they are written. There is always one. */
  basesOf(settings: ApiPolicy): string[];
  commandOf(settings: ApiPolicy): string | undefined;
  /** Each baseline is fetched once, and only if an API needs it. */
  open(text: string): Promise<OpenBaseline>;
  /** The baseline as the report names it. Undefined if the API has only the default baseline. */
  refOf(baseline: OpenBaseline, settings: ApiPolicy): BaselineRef | undefined;
}

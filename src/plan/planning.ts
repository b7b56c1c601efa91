/** What every step of planning shares: the project, its config, and the baselines. */

import { InputError } from '../base/errors.js';
import type { ApiInput } from '../pipeline/run.js';
import type { BaselineRef } from '../policy/baselines.js';
import type { ApiPolicy, Policy } from '../policy/policy.js';
import { listed } from '../policy/settings.js';
import { MERGE_BASE, parseBaseline } from '../source/git/baseline.js';
import { NO_COMMIT, resolveRevision, specAt } from '../source/git/revisions.js';
import { type Tree, treeOf } from '../source/git/tree.js';
import { shownUrl } from '../source/http/download.js';
import { urlSpec } from '../source/http/url.js';
import type { Spec } from '../source/source.js';
import { GeneratedSides } from './generated-sides.js';
import type { PlanRequest, Project } from './project.js';
import { Reaches } from './reach.js';
import type { Selection } from './selection.js';

/** Either a revision's tree, which has the old version of every spec, or a single spec. */
export type OpenBaseline = BaselineRef &
  ({ readonly tree: Tree; readonly spec?: never } | { readonly spec: Spec; readonly tree?: never });

export interface PlannedApi extends ApiInput {
  /** The revision that the old side is read or built from. */
  readonly oldTree?: Tree | undefined;
  /** See `SpecPair.isMinor`. */
  readonly isMinor?: boolean | undefined;
}

export class Planning {
  /** The baselines that have been opened so far, by how they are written. */
  readonly opened = new Map<string, OpenBaseline>();

  constructor(
    readonly request: PlanRequest,
    readonly project: Project,
    readonly policy: Policy,
    readonly selection: Selection,
    readonly generated = new GeneratedSides(project),
    readonly reaches = new Reaches(project.cache),
  ) {}

  /** The same check, with one commit as the baseline of every API. */
  async against(commit: string): Promise<Planning> {
    const { project, policy, selection, generated, reaches } = this;
    const request = { ...this.request, base: [MERGE_BASE] };
    const other = new Planning(request, project, policy, selection, generated, reaches);
    const tree = await project.commits.tree(commit);
    other.opened.set(MERGE_BASE, { name: MERGE_BASE, commit, tree });
    return other;
  }

  /** The baselines of an API as they are written. There is always one. */
  basesOf(settings: ApiPolicy): string[] {
    const given = this.request.base.length > 0 ? this.request.base : listed(settings.base);
    return given.length > 0 ? [...new Set(given)] : [MERGE_BASE];
  }

  commandOf(settings: ApiPolicy): string | undefined {
    return this.request.generate ?? settings.generate;
  }

  /** Each baseline is fetched once, and only if an API needs it. */
  async open(text: string): Promise<OpenBaseline> {
    const baseline = this.opened.get(text) ?? (await openBaseline(text, this.project));
    this.opened.set(text, baseline);
    return baseline;
  }

  /** One comparison for each of an API's baselines. */
  async againstEach(
    settings: ApiPolicy,
    sidesOf: (baseline: OpenBaseline) => Promise<ApiInput>,
  ): Promise<PlannedApi[]> {
    const apis: PlannedApi[] = [];
    for (const text of this.basesOf(settings)) {
      const baseline = await this.open(text);
      apis.push({ ...(await sidesOf(baseline)), ...this.tie(baseline, settings) });
    }
    return apis;
  }

  /** The fields that tie an API to a baseline. The report names it unless it is only the default. */
  tie({ name, commit, tree }: OpenBaseline, settings: ApiPolicy): PlannedApi {
    const isDefault = this.basesOf(settings).every((text) => text === MERGE_BASE);
    return { settings, oldTree: tree, baseline: isDefault ? undefined : { name, commit } };
  }
}

export function specsOn(side: 'old' | 'new', api: ApiInput): Spec[] {
  return api.services?.[side].map(({ spec }) => spec) ?? [api[side] ?? []].flat();
}

export async function openBaseline(text: string, project: Project): Promise<OpenBaseline> {
  const { commits, network } = project;
  const baseline = parseBaseline(text);
  if (baseline.kind === 'url') {
    return { name: shownUrl(text), spec: await urlSpec(baseline.address, network) };
  }
  if (baseline.kind === 'maven') {
    const { mavenSpec } = await import('../source/http/maven.js');
    return mavenSpec(baseline.address, network);
  }
  const { revision, path } = baseline;
  if (revision.kind === 'named' && path === undefined) {
    const file = await project.baselineFile(text);
    if (file) return { name: text, ...file };
    if ((await commits.resolve(text)) === undefined) {
      throw new InputError(`the baseline "${text}" is not a branch, tag, commit or file`);
    }
  }
  const resolved = await resolveRevision(revision, commits);
  if (revision.kind === 'latest-tag' && resolved.commit === NO_COMMIT) {
    return { name: resolved.name, tree: treeOf(new Map(), project.newTree) };
  }
  if (path !== undefined) return specAt(resolved, path, commits);
  return { ...resolved, tree: await commits.tree(resolved.commit) };
}

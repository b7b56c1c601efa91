import { InputError } from '../base/errors.js';
import type { BaselineRef } from '../policy/baselines.js';
import { parseBaseline } from '../source/git/baseline.js';
import { resolveRevision, specAt } from '../source/git/revisions.js';
import type { Tree } from '../source/git/tree.js';
import { shownUrl } from '../source/http/download.js';
import { urlSpec } from '../source/http/url.js';
import type { Spec } from '../source/source.js';
import type { Project } from './project.js';

/** Either a revision's tree, which has the old version of every spec, or a single spec. */
export type OpenBaseline = BaselineRef &
  ({ readonly tree: Tree; readonly spec?: never } | { readonly spec: Spec; readonly tree?: never });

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
  if (path !== undefined) return specAt(revision, path, commits);
  if (revision.kind === 'named') {
    const file = await project.baselineFile(text);
    if (file) return { name: text, ...file };
    if ((await commits.resolve(text)) === undefined) {
      throw new InputError(`the baseline "${text}" is not a branch, tag, commit or file`);
    }
  }
  const resolved = await resolveRevision(revision, commits);
  return { ...resolved, tree: await commits.tree(resolved.commit) };
}

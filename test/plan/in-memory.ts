/** A check of a repository that is only two lists of files, so that no process is started. */
import { createHash } from 'node:crypto';
import { run } from '../../src/pipeline/run.js';
import { withServices } from '../../src/plan/configs.js';
import { withPlan } from '../../src/plan/plan.js';
import { readPolicy } from '../../src/policy/config/read.js';
import { NO_POLICY } from '../../src/policy/policy.js';
import { treeOf } from '../../src/source/git/tree.js';

export const CONFIG = '.api-compat.yml';
export const hashOf = (text) => createHash('sha256').update(text).digest('hex');

/** A file that is `null` is absent. */
function treeWith(all) {
  const files = Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null));
  const texts = new Map(Object.values(files).map((text) => [hashOf(text), text]));
  const listing = Object.entries(files).map(([path, text]) => [
    path,
    { id: hashOf(text), kind: 'file' },
  ]);
  return treeOf(new Map(listing), { blob: async (id) => Buffer.from(texts.get(id)) });
}

export async function checkInMemory(before, after, { specs = [] } = {}) {
  const [oldTree, newTree] = [treeWith(before), treeWith(after)];
  const host = { source: newTree };
  const top = after[CONFIG] ? await readPolicy([CONFIG], host) : NO_POLICY;
  const policy = await withServices(top, newTree, host);
  const commits = { mergeBase: async () => 'base', tree: async () => oldTree };
  const project = { newTree, commits, baseName: async () => 'main' };
  return withPlan({ specs, base: [] }, project, policy, async (plan) => ({
    outcomes: plan.outcomes,
    report: await run(plan.apis, plan.options),
  }));
}
